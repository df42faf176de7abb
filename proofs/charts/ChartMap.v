(* The affine map that a chart stands for, and what the computations of Chart.v mean for it. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Vectors Numbers Rationals Images
  Transport Chart.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* What check_chart establishes. *)
Record is_chart (n : nat) (c : chart) : Prop := {
  chart_is_built : c = chart_of (kept_numbers c) (divisor c) (solved c);
  names_each_variable : perm_eq (kept c ++ [seq Z.to_nat e.1 | e <- solved c]) (iota 1 n);
  divisor_pos : (0 <? divisor c)%ZZ;
  equations_are_solved : all (is_solved n (divisor c) (unzip1 (solved c))) (solved c) }.

Theorem check_chart_sound n h c : check_chart n h = Found c -> is_chart n c.
Proof.
rewrite /check_chart; case: ifP => // named; case: ifP => // positive; case: ifP => // echelon [<-].
move: named; rewrite /numbers_variables; case: ifP => // _ /eqP sorted; split=> //=.
by rewrite -sorted perm_sym perm_sort map_cat -map_comp.
Qed.

(** * Coordinates, by their numbers from 1 *)

Section Coordinates.
Variables (R : realFieldType) (n : nat).
Implicit Types x y : 'rV[R]_n.

Lemma coordinate_row (entry : nat -> R) j :
  coordinate (\row_(i < n) entry i.+1) j = if j \in iota 1 n then entry j else 0.
Proof.
rewrite mem_iota; case: ifP => [|outside].
  by case: j => // j jn; rewrite (coordinateE _ (@Ordinal n j jn)) mxE.
rewrite /coordinate /dot big1 // => i _; rewrite !mxE.
by case: eqP outside => [<-|]; rewrite ?mul0r // add1n !ltnS ltn_ord.
Qed.

Lemma dot_coordinates x y : dot x y = \sum_(j <- iota 1 n) coordinate x j * coordinate y j.
Proof.
rewrite -[n in iota _ n](addKn 1) big_add1 big_mkord.
by apply: eq_bigr => j _; rewrite !coordinateE.
Qed.

Lemma same_dots x y : (forall a, dot a x = dot a y) -> x = y.
Proof. by move=> E; apply/rowP => j; rewrite -!dot_unit. Qed.

Lemma coordinate_axis i j : j \in iota 1 n -> coordinate (axis i : 'rV[R]_n) j = (j == i)%:R.
Proof. by rewrite (coordinate_row (fun j => (j == i)%:R)) => ->. Qed.

Lemma coordinate_lookup (y : zvector) j : Z.to_nat j \in iota 1 n ->
  coordinate (direction_at R n y) (Z.to_nat j) = num R (lookup Z0 (tabulate y) j).
Proof.
move=> inside; rewrite (coordinate_row (fun j => num R (nth Z0 (behead y) j.-1))) inside lookupE.
by move: inside; rewrite mem_iota nth_behead => /andP[]; case: j => // j /prednK->.
Qed.

Lemma by_numberE (a : coordinates) j :
  ratio R (by_number n a j) = coordinate (point_of R n a) (Z.to_nat j).
Proof.
have zero : ratio R (whole 0) = 0 by rewrite /ratio num0 mul0r.
rewrite (coordinate_row (fun j => entry_of R a j.-1)) /by_number lookupE mem_iota.
have -> : (if (j <? 0)%ZZ then whole 0 else nth (whole 0) (whole 0 :: take n a) (Z.to_nat j))
  = nth (whole 0) (whole 0 :: take n a) (Z.to_nat j) by case: j.
case: (Z.to_nat j) => //= i; rewrite add1n ltnS /entry_of; case: ltnP => [below|above].
  rewrite nth_take //; case: (ltnP i (size a)) => [?|?]; first by rewrite (nth_map (whole 0)).
  by rewrite !nth_default ?size_map.
by rewrite nth_default // size_take; case: ltnP => // /leq_trans->.
Qed.

Lemma plus_fractionE q t k : 0 < num R k ->
  ratio R (plus_fraction q t k) = ratio R q + num R t / num R k.
Proof.
move=> k0; rewrite /plus_fraction; case: Z.eqb_spec => [->|_]; first by rewrite num0 mul0r addr0.
have q0 := denominator_pos R q; rewrite [ratio R q]ratioE addf_div ?gt_eqF // -!numM -numD.
have : (0 <? denominator q * k)%ZZ by rewrite (num_pos R) numM mulr_gt0.
move: (_ + _)%ZZ (denominator q * k)%ZZ => above below /Z.ltb_lt positive.
have [[a Ea] [b Eb]] := (Z.gcd_divide_l above below, Z.gcd_divide_r above below).
move: (Z.gcd _ _) (Z.gcd_nonneg above below) Ea Eb positive => g g0 -> -> positive.
have nonzero : g <> Z0 by nia.
rewrite !Z.div_mul //.
rewrite /ratio [QArith_base.Qnum _]/= [QArith_base.Qden _]/= Z2Pos.id; last by nia.
have g_pos : 0 < num R g by rewrite -num_pos; apply/Z.ltb_lt; lia.
by rewrite !numM -mulf_div (divff (lt0r_neq0 g_pos)) mulr1.
Qed.

End Coordinates.

Section Map.
Variables (R : realFieldType) (n : nat) (c : chart).
Notation d := (size (kept c)).
Notation variable_of e := (Z.to_nat e.1).
Implicit Types (a x : 'rV[R]_n) (y : 'rV[R]_d) (e : Z * zvector).

(* x *m selection are the kept coordinates of x. *)
Definition selection : 'M[R]_(n, d) := (\matrix_i axis (nth 0%N (kept c) i))^T.

(* By its equation, a variable that is not kept is offset + slope·y. *)
Definition offset e := num R (head Z0 e.2) / num R (divisor c).
Definition slope e := (num R (divisor c))^-1 *: (direction_at R n e.2 *m selection).

Definition chart_origin : 'rV[R]_n := \sum_(e <- solved c) offset e *: axis (variable_of e).
Definition chart_matrix : 'M[R]_(d, n) :=
  (selection + \sum_(e <- solved c) (axis (variable_of e))^T *m slope e)^T.
Definition chart_map := affine chart_matrix chart_origin.

(* P is the image of the working system under the chart. *)
Definition presents (forms : seq zvector) (P : 'rV[R]_n -> Prop) : Prop :=
  maps_onto chart_map (solutions R d forms) P.

Lemma selectionE x i : (x *m selection) 0 i = coordinate x (nth 0%N (kept c) i).
Proof. by rewrite mxE; apply: eq_bigr => j _; rewrite !mxE mulrC. Qed.

Lemma dot_origin a :
  dot a chart_origin = \sum_(e <- solved c) coordinate a (variable_of e) * offset e.
Proof. by rewrite dot_sumr; apply: eq_bigr => e _; rewrite dotZr mulrC dotC. Qed.

Lemma pulledE a : a *m chart_matrix^T =
  a *m selection + \sum_(e <- solved c) coordinate a (variable_of e) *: slope e.
Proof.
rewrite trmxK mulmxDr mulmx_sumr; congr (_ + _); apply: eq_bigr => e _.
rewrite mulmxA [a *m _]mx11_scalar mul_scalar_mx mxE; congr (_ *: _).
by apply: eq_bigr => j _; rewrite mxE mulrC.
Qed.

Hypothesis charted : is_chart n c.

Let keptE : kept c = map Z.to_nat (kept_numbers c).
Proof. by rewrite {1}(chart_is_built charted). Qed.

Let distinct : [&& uniq (kept c), ~~ has (mem (kept c)) [seq variable_of e | e <- solved c]
                 & uniq [seq variable_of e | e <- solved c]].
Proof. by rewrite -cat_uniq (perm_uniq (names_each_variable charted)) iota_uniq. Qed.

Let kept_range j : j \in kept c -> j \in iota 1 n.
Proof. by rewrite -(perm_mem (names_each_variable charted)) mem_cat => ->. Qed.

Let dropped_range e : e \in solved c -> variable_of e \in iota 1 n.
Proof.
by move=> ec; rewrite -(perm_mem (names_each_variable charted)) mem_cat (map_f _ ec) orbT.
Qed.

Let divisor_gt0 : 0 < num R (divisor c).
Proof. by rewrite -num_pos (divisor_pos charted). Qed.

(** * Kept variables *)

(* In the chart, a kept variable is just a working variable. *)
Lemma kept_axis (i : 'I_d) (a := axis (nth 0%N (kept c) i)) :
  a *m chart_matrix^T = axis i.+1 /\ dot a chart_origin = 0.
Proof.
have /and3P[once /hasPn apart _] := distinct.
have zero e : e \in solved c -> coordinate a (variable_of e) = 0.
  move=> ec; rewrite coordinate_axis ?dropped_range //.
  by case: eqP (apart _ (map_f _ ec)) => // ->; rewrite /= mem_nth.
rewrite pulledE dot_origin !big_seq !big1 => [|e /zero->|e /zero->]; rewrite ?mul0r ?scale0r //.
split=> //; apply/rowP => k.
by rewrite addr0 selectionE coordinate_axis ?kept_range ?mem_nth // nth_uniq // mxE.
Qed.

(* The kept coordinates of the image of y are y, so the map is injective. *)
Lemma chart_mapK y : chart_map y *m selection = y.
Proof.
apply/rowP => i; rewrite selectionE /coordinate dot_affine.
by have [-> ->] := kept_axis i; rewrite add0r -coordinateE.
Qed.

Lemma chart_inverse : chart_matrix *m selection = 1%:M.
Proof.
apply/row_matrixP => k; rewrite !rowE mulmx1 mulmxA -[delta_mx 0 k]subr0 -(affineB _ chart_origin).
by rewrite mulmxBl !chart_mapK.
Qed.

Lemma kept_position j : is_kept c j ->
  exists2 i : 'I_d, nth 0%N (kept c) i = j & working_variable c j = i.+1.
Proof.
move=> is_in; have below : (index (Z.of_nat j) (kept_numbers c) < d)%N.
  by rewrite keptE size_map index_mem.
by exists (Ordinal below); rewrite //= keptE (nth_map Z0) ?index_mem // nth_index // Nat2Z.id.
Qed.

Lemma working_axis j : is_kept c j -> axis j *m chart_matrix^T = axis (working_variable c j).
Proof. by case/kept_position=> i + -> => <-; apply: (kept_axis i).1. Qed.

Lemma kept_coordinate j x : is_kept c j ->
  coordinate (x *m selection) (working_variable c j) = coordinate x j.
Proof. by case/kept_position=> i + -> => <-; rewrite coordinateE selectionE. Qed.

Lemma working_coordinate j y : is_kept c j ->
  coordinate (chart_map y) j = coordinate y (working_variable c j).
Proof. by move/kept_coordinate<-; rewrite chart_mapK. Qed.

(** * Points and directions *)

Lemma kept_partE (x : coordinates) : point_of R d (kept_part n c x) = point_of R n x *m selection.
Proof.
apply/rowP => -[i id]; rewrite selectionE mxE /entry_of /= -map_comp.
by rewrite keptE size_map in id *; rewrite !(nth_map Z0) //= by_numberE.
Qed.

Lemma dot_split a x : dot a x = dot (a *m selection) (x *m selection) +
  \sum_(e <- solved c) coordinate a (variable_of e) * coordinate x (variable_of e).
Proof.
rewrite dot_coordinates -(perm_big _ (names_each_variable charted)) big_cat big_map.
by congr (_ + _); rewrite (big_nth 0%N) big_mkord; apply: eq_bigr => i _; rewrite !selectionE.
Qed.

(* An equation gives its variable in terms of the kept ones. *)
Lemma equation_solved e (h : R) x : e \in solved c ->
  num R (head Z0 e.2) * h + dot (direction_at R n e.2) x = 0 ->
  coordinate x (variable_of e) = offset e * h + dot (slope e) (x *m selection).
Proof.
move=> ec; have /andP[_ /allP entries] := allP (equations_are_solved charted) e ec.
have entry e' : e' \in solved c -> coordinate (direction_at R n e.2) (variable_of e') =
    if (e'.1 =? e.1)%ZZ then - num R (divisor c) else 0.
  move=> e'c; rewrite coordinate_lookup ?dropped_range //.
  by have /Z.eqb_eq-> := entries _ (map_f fst e'c); case: ifP; rewrite ?numN ?num0.
rewrite dot_split (big_rem _ ec) /= entry // Z.eqb_refl big1_seq => [|e' /= other].
  rewrite addr0 addrA mulNr => /subr0_eq E; apply: (mulfI (lt0r_neq0 divisor_gt0)).
  by rewrite -E dotZl /offset mulrAC (mulrC _^-1) -mulrDl [RHS]mulrC divfK ?gt_eqF.
rewrite entry ?(mem_rem other) //; case: Z.eqb_spec => [same|_]; last exact: mul0r.
have /and3P[_ _] := distinct; rewrite (perm_uniq (perm_map _ (perm_to_rem ec))) /= -same.
by rewrite (map_f (fun e => variable_of e) other).
Qed.

(* What satisfies the equations lies in the image: a point if h = 1, and a direction if h = 0. *)
Lemma in_image_if (h : R) x :
  (forall e, e \in solved c -> num R (head Z0 e.2) * h + dot (direction_at R n e.2) x = 0) ->
  x = h *: chart_origin + x *m selection *m chart_matrix.
Proof.
move=> equations; apply: same_dots => a.
rewrite dot_split dotDr dotZr [in RHS]dot_mulmx pulledE dotDl [RHS]addrCA; congr (_ + _).
rewrite dot_origin mulr_sumr dotC dot_sumr -big_split; apply: eq_big_seq => e ec.
by rewrite (equation_solved ec (equations e ec)) dotZr mulrDr dotC mulrA (mulrC h).
Qed.

Lemma in_image_vector vector (x : coordinates) (v := vector n x) : in_image n c vector x ->
  direction_at R n v =
  num R (head Z0 v) *: chart_origin + direction_at R n v *m selection *m chart_matrix.
Proof.
move=> tested; apply: in_image_if => e ec.
have /andP[length _] := allP (equations_are_solved charted) e ec.
have : (zdot e.2 v =? 0)%ZZ.
  by move: tested ec; rewrite /in_image; case: solved => // ? ? /allP; apply.
by rewrite (num_eq R) num0 (num_form R _ length) /= dotC dotNr opprK dotC => /eqP.
Qed.

Lemma point_in_image (x : coordinates) : in_image n c point_vector x ->
  point_of R n x = chart_map (point_of R d (kept_part n c x)).
Proof.
have point := point_vector_is_point n x.
move/in_image_vector; rewrite (direction_point R point) point_vectorE -!scalemxAl -scalerDr.
by rewrite kept_partE; apply/scalerI/lt0r_neq0/(scale_pos R point).
Qed.

Lemma points_in_image (points : seq coordinates) : all (in_image n c point_vector) points ->
  map (point_of R n) points = map chart_map (map (point_of R d) (map (kept_part n c) points)).
Proof. by elim: points => //= x s IH /andP[/point_in_image-> /IH->]. Qed.

Lemma direction_in_image (r : coordinates) : in_image n c direction_vector r ->
  point_of R n r = point_of R d (kept_part n c r) *m chart_matrix.
Proof.
move/in_image_vector; have /andP[_ /Z.eqb_eq->] := direction_vector_is_direction n r.
have [t /lt0r_neq0 t0 ->] := direction_vectorE R n r.
by rewrite num0 scale0r add0r -!scalemxAl kept_partE; apply: scalerI.
Qed.

(** * Objectives and rows *)

(* `substituted` composes a·x with the map, and moves the constant into b. *)
Lemma substitutedE (a : coordinates) b (s := substituted n c a b) :
  point_of R d s.1 = point_of R n a *m chart_matrix^T /\
  ratio R b = dot (point_of R n a) chart_origin + ratio R s.2.
Proof.
rewrite {}/s /substituted; set dropped := map _ (solved c); set k := (_ * _)%ZZ.
have common := common_denominator_pos R dropped.
have k0 : 0 < num R k by rewrite numM mulr_gt0.
have weighted (column : _ -> Z) : num R (zdot (cleared dropped) (map column (solved c))) / num R k =
    \sum_(e <- solved c)
      coordinate (point_of R n a) (variable_of e) * (num R (column e) / num R (divisor c)).
  rewrite (@num_zdot _ (size (solved c))) ?size_map // mulr_suml (big_nth (Z0, [::])) big_mkord.
  apply: eq_bigr => i _; rewrite !mxE clearedE /entry_of -map_comp !(nth_map (Z0, [::])) //=.
  by rewrite by_numberE numM -(mulrA (num R _)) -mulf_div divff ?gt_eqF // mul1r mulrA.
rewrite [in kept_columns c](chart_is_built charted) [in constant_column c](chart_is_built charted).
rewrite [_.1]/= [_.2]/= -!map_comp; split; last first.
  rewrite plus_fractionE // numN mulNr weighted dot_origin addrCA -sumrB big1 ?addr0 // => e _.
  by rewrite /= lookupE /= nth0 subrr.
apply/rowP => i; have id : (i < size (kept_numbers c))%N by rewrite -(size_map Z.to_nat) -keptE.
have Ei : nth 0%N (kept c) i = Z.to_nat (nth Z0 (kept_numbers c) i).
  by rewrite -(nth_map _ 0%N) // -keptE.
rewrite pulledE [RHS]mxE selectionE summxE mxE /entry_of -map_comp (nth_map Z0) //=.
rewrite plus_fractionE // by_numberE -map_comp weighted Ei; congr (_ + _); apply: eq_bigr => e _.
rewrite 2!mxE selectionE Ei coordinate_lookup -?Ei ?kept_range ?mem_nth //.
by rewrite (mulrC _^-1).
Qed.

Lemma working_objectiveE (a : coordinates) :
  point_of R d (working_objective n c a) = point_of R n a *m chart_matrix^T.
Proof. exact: (substitutedE a _).1. Qed.

(* A row has the same slack in the user's variables and in the working ones. *)
Lemma same_slack (a : coordinates) b y (s := substituted n c a b) :
  ratio R b - dot (point_of R n a) (chart_map y) = ratio R s.2 - dot (point_of R d s.1) y.
Proof.
by have [-> ->] := substitutedE a b; rewrite dot_affine (addrC (dot _ chart_origin)) addrKA.
Qed.

Lemma working_rowsE rows y :
  all (satisfies (chart_map y)) rows = all (satisfies y) (map (working_row n c) rows).
Proof.
rewrite all_map; apply: eq_all => -[] a b; first by rewrite /= -subr_ge0 same_slack subr_ge0.
by rewrite /= eq_sym -subr_eq0 same_slack subr_eq0 eq_sym.
Qed.

End Map.

Arguments chart_map {R} n c y.
Arguments presents {R n} c forms P.
