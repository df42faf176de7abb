(* What the checks of PowersCheck.v establish: the rows that they accept meet the hypotheses of
   Perturbation.v, and the working rows are positive multiples of the raised ones. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Pivots Determinants
  Facets Outlines Perturbation PowersCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Local Arguments refusal {T test reason rest value}.
Local Arguments going_on {S T first rest value}.

Lemma all2_nth (S T : Type) (test : S -> T -> bool) s t x y : all2 test s t ->
  size s = size t /\ forall i, (i < size s)%N -> test (nth x s i) (nth y t i).
Proof.
elim: s t => [|s1 s IH] [|t1 t] //= /andP[first /IH[-> rest]].
by split=> // -[|i] //; apply: rest.
Qed.

Section Powers.
Variables (R : realFieldType) (d : nat).
Notation num := (num R).
Notation ratio := (ratio R).
Notation inequality := (inequality R d).

(** * From the checker's integers to the field *)

Lemma num_is_integer z : is_integer (num z).
Proof. by exists (Posz (Z.to_nat z) - Posz (Z.to_nat (- z))); rewrite mulrzBr. Qed.

Lemma num_product_of s : num (product_of s) = \prod_(x <- s) num x.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil ?big_cons /= ?num1 // numM IH. Qed.

Lemma dense_times k s : dense R d (map (Z.mul k) s) = num k *: dense R d s.
Proof.
apply/rowP=> j; rewrite !mxE -numM; congr num.
by elim: s (j : nat) => [|x s IH] [|i] //=; lia.
Qed.

Lemma squared_normalE f : has_length d f ->
  num (squared_normal f) = dot (inequality f).1 (inequality f).1.
Proof.
move=> /eqP length; rewrite (@num_zdot R d) ?size_behead ?length //=.
by rewrite dotNr (dotC (- _)) dotNr opprK.
Qed.

(* The bound holds for each determinant whose rows are normals or unit vectors. *)
Lemma bounds_products_sound given threshold bound (B : 'M[R]_d) : all (has_length d) given ->
  bounds_products d (map squared_normal given) threshold bound ->
  (forall k, let a := matrix.row k B in
     a \in [seq (inequality f).1 | f <- given] \/ a = delta_mx 0 k) ->
  `|\det B| <= num bound.
Proof.
move=> /allP lengths /and3P[t0]; rewrite (num_pos R) (num_le R) => bound0 enough rows.
have t1 : 1 <= num threshold by rewrite -num1 -num_le; apply/Z.leb_le; move/Z.ltb_lt: t0; lia.
rewrite (num_pos R) in t0.
apply: (@det_bound _ _ [seq (inequality f).1 | f <- given] _ _ t0 bound0) => [|k]; last first.
  by rewrite /modest; case: (rows k) => ->; rewrite // dot_unit mxE !eqxx t1 orbT.
move: enough; rewrite !numM !num_product_of big_nseq iter_mulr_1 (big_map (fun=> threshold)).
rewrite !big_filter !big_map -ler_pdivr_mulr; last exact: prodr_gt0.
rewrite -mulrA -prodf_div big_mkcond; congr (_ * _ <= _); apply: eq_big_seq => f /lengths length.
by rewrite (num_lt R) squared_normalE.
Qed.

Lemma size_powers power rho m : size (powers_from power rho m) = m.
Proof. by elim: m power => //= m IH power; rewrite IH. Qed.

Lemma nth_powers power rho m i : (i < m)%N ->
  ratio (nth (whole 0) (powers_from power rho m) i) = ratio power * ratio rho ^+ i.
Proof.
elim: m power i => // m IH power [_|i /IH E]; first by rewrite mulr1.
by rewrite [LHS]E (ratioM R power rho) (exprS (ratio rho)) [RHS]mulrA.
Qed.

(* The factor ties a working form to its raised row. *)
Lemma raised_formE given shift factor f : (0 <? factor)%ZZ ->
  raised_form given shift = map (Z.mul factor) f -> exists2 t, 0 < t &
  inequality f = (t *: (inequality given).1, t * ((inequality given).2 + ratio shift)).
Proof.
rewrite (num_pos R) => pos; case: f => // f0 f []; have den := denominator_pos R shift.
rewrite -/(Z.mul (denominator shift) _) => /(congr1 num) + /(congr1 (dense R d)).
rewrite numD !numM !dense_times => bounds normals.
exists ((num factor)^-1 * num (denominator shift)); first by rewrite mulr_gt0 ?invr_gt0.
rewrite /inequality /direction_at [(_, _).1]/= [(_, _).2]/= scalerN -scalerA normals -mulrA.
rewrite scalerK ?lt0r_neq0 // mulrDr ratioE [_ * (_ / _)]mulrC divfK ?lt0r_neq0 //.
by rewrite bounds mulKf ?lt0r_neq0.
Qed.

(** * What check_raised finds *)

Section Found.
Variables (forms : seq zvector) (shifted : seq (zvector * rational)).
Notation m := (size forms).

Definition shifted_at i := nth ([::], whole 0) shifted i.
Let A i := (inequality (shifted_at i).1).1.
Let b i := (inequality (shifted_at i).1).2.

(* Working row i is a positive multiple of the given row i, raised by rho^(i+1). *)
Record raised_by (rho bound : R) : Prop := {
  one_each : size shifted = m;
  is_small : small_powers m A b rho bound;
  shift_is_power : forall i, (i < m)%N -> ratio (shifted_at i).2 = rho ^+ i.+1;
  is_multiple : forall i, (i < m)%N -> exists2 t, 0 < t &
    inequality (nth [::] forms i) = (t *: A i, t * (b i + rho ^+ i.+1)) }.

Lemma check_raised_sound h :
  check_raised d forms h = Found shifted -> exists rho bound, raised_by rho bound.
Proof.
rewrite /check_raised; move: (QArith_base.Qmake _ _) (integer (part h 1)) => rho threshold.
move: (nth Z0 _ 1) (vectors _) (integers _) => bound given factors.
case/refusal=> /and3P[/eqP sg /eqP sf lengths] /refusal[hadamard /refusal[/andP[pos small]]].
case/refusal=> + [E]; rewrite E => /(all2_nth ([::], whole 0) (Z0, [::]))[_ tied].
have sized : size shifted = m by rewrite -E size_zip size_powers minnn.
have atE i : shifted_at i = (nth [::] given i, nth (whole 0) (powers_from rho rho m) i).
  by rewrite /shifted_at -E nth_zip ?size_powers // sg.
have power i : (i < m)%N -> ratio (shifted_at i).2 = ratio rho ^+ i.+1.
  by move=> im; rewrite atE nth_powers // exprS.
exists (ratio rho), (num bound); split=> // [|i im]; last first.
  move: (tied i); rewrite sized nth_zip // -power // => /(_ im)/andP[factor /eqP].
  exact: raised_formE.
have den := denominator_pos R rho; split=> [i j|i|B rows||].
- by rewrite !mxE; apply/integerN/num_is_integer.
- exact: num_is_integer.
- apply: bounds_products_sound lengths hadamard _.
  suff -> : [seq (inequality f).1 | f <- given] = map A (iota 0 m) by [].
  by rewrite -[in LHS](mkseq_nth [::] given) sg -map_comp; apply: eq_map => i; rewrite /A atE.
- by rewrite ratioE divr_gt0 // -num_pos.
move: small; rewrite (num_lt R) !numM (@num_diff R (Z.of_nat _) d.+1 0) ?subr0; last by lia.
by rewrite ratioE mulrA ltr_pdivr_mulr // mul1r.
Qed.

Variables (rho bound : R).
Hypothesis raised : raised_by rho bound.

Lemma systemE : system R d forms = [seq inequality (nth [::] forms i) | i <- iota 0 m].
Proof. by rewrite -[in LHS](mkseq_nth [::] forms) /system -map_comp. Qed.

Lemma tightE x i : i \in iota 0 m ->
  tight x (inequality (nth [::] forms i)) = (raised_slack A b rho x i == 0).
Proof.
rewrite mem_iota => /(is_multiple raised)[t t0 ->].
by rewrite /tight dotZl (inj_eq (mulfI (lt0r_neq0 t0))) subr_eq0 eq_sym.
Qed.

Lemma solutionsE x :
  solutions R d forms x <-> forall i, i \in iota 0 m -> 0 <= raised_slack A b rho x i.
Proof.
have E i : i \in iota 0 m -> let s := inequality (nth [::] forms i) in
    (dot s.1 x <= s.2) = (0 <= raised_slack A b rho x i).
  by rewrite mem_iota => /(is_multiple raised)[t t0 ->]; rewrite /= dotZl ler_pmul2l // subr_ge0.
rewrite /solutions systemE; split=> [Px i im|Px _ /mapP[i im ->]]; last by rewrite E ?Px.
by rewrite -E //; apply/Px/mapP; exists i.
Qed.

Lemma raised_generic x : (count (tight x) (system R d forms) <= d)%N.
Proof.
apply: leq_trans (powers_generic (is_small raised) x).
by rewrite systemE count_map size_filter; apply: count_le => i /(tightE x)<-.
Qed.

Lemma vertex_rigid v : vertex (solutions R d forms) v -> rigid (map A (through m A b rho v)).
Proof.
case/basic_of_vertex=> _ stiff e zero; apply: stiff; rewrite systemE => _ /mapP[i im ->].
rewrite tightE // => on; move: (im); rewrite mem_iota => /(is_multiple raised)[t _ ->].
by rewrite dotZl zero ?mulr0 // map_f // mem_filter on.
Qed.

Lemma has_valueE q z : has_value q z -> ratio q = num z.
Proof. by move/Z.eqb_eq=> E; rewrite ratioE E numM mulfK // lt0r_neq0 // denominator_pos. Qed.

Lemma states_rowE a bound_i shift r : states_row d (Shifted a bound_i shift) r ->
  [/\ point_of R d a = (inequality r.1).1, ratio bound_i = (inequality r.1).2
    & ratio shift = ratio r.2].
Proof.
case/and3P=> /(all2_nth (whole 0) Z0)[sizes normal] /has_valueE -> /Z.eqb_eq cross; split=> //.
  apply/rowP=> j; have lt : (j < size (fitted d a))%N.
    by rewrite size_takel // size_cat size_nseq leq_addl.
  move/has_valueE: (normal j lt); rewrite (nth_map Z0); last by rewrite sizes size_map in lt.
  rewrite numN !mxE => <-; rewrite nth_take // nth_cat /entry_of.
  case: ltnP => [?|?]; first exact: nth_map.
  by rewrite nth_nseq if_same ratio_whole num0 nth_default // size_map.
by apply/eqP; rewrite !ratioE eqr_div ?lt0r_neq0 ?denominator_pos // -!numM cross.
Qed.

Lemma raised_keeps_bases rows :
  all2 (states_row d) rows shifted -> holds (solutions R d forms) (KeepsBases rows).
Proof.
pose none := Shifted [::] (whole 0) (whole 0).
case/(all2_nth none ([::], whole 0)); rewrite (one_each raised) => sized stated /= v vv.
have /solutionsE feasible := (basic_of_vertex vv).1.
have [x inside on] := powers_keep_bases (is_small raised) (vertex_rigid vv) feasible.
exists x.
  apply/solutionsE=> i /inside/le_trans; apply; rewrite ler_add2r ler_addl exprn_ge0 // ltW //.
  exact: ratio_pos (is_small raised).
apply/(all_nthP none) => i lt; case: nth (stated i lt) => a c shift /states_rowE[].
rewrite sized in lt; have im : i \in iota 0 m by rewrite mem_iota.
rewrite /follows => -> -> ->; rewrite (shift_is_power raised) // -subr_ge0 inside //.
apply/implyP=> /eqP tight_v; rewrite eq_sym -subr_eq0; apply/eqP/on.
by rewrite mem_filter im /raised_slack tight_v subrr eqxx.
Qed.

End Found.
End Powers.

(* No solution lies on more than d rows. *)
Theorem check_generic_sound R d forms h x : all (has_length d) forms ->
  check_generic d forms h = Accepted ->
  solutions R d forms x -> (count (tight x) (system R d forms) <= d)%N.
Proof.
move=> _ /going_on[shifted /(check_raised_sound R)[rho [bound raised]] _] _.
exact: raised_generic raised x.
Qed.

(* A system that is raised by powers is simple, and keeps its feasible bases. *)
Theorem check_powers_sound R d forms f h : outlined R d forms ->
  check_powers d forms f h = Accepted -> holds (solutions R d forms) f.
Proof.
case=> lengths /has_interior[o inside]; case: f => // [generic|rows].
  apply: simple_by_rows inside _ => v /basic_of_vertex[Pv _].
  exact: check_generic_sound lengths generic Pv.
case/going_on=> shifted /(check_raised_sound R)[rho [bound raised]] /refusal[stated _].
exact: raised_keeps_bases raised _ stated.
Qed.
