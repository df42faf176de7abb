(* What the integers of TowerCheck.v mean in an ordered field: the rows, the heights, the simplex
   and the bound on determinants. Together they are the hypotheses of Stacked.v. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Conic LinearCheck Linear.
From Certify Require Import Pivots Determinants Layers Rescaled Stacked TowerCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* Levels can be compared, so that they can be members of a list. *)
Definition fields (l : level) := (base_form l, to_rock l, slope l, to_whole l, height l, weight l).
Lemma fields_inj : injective fields.
Proof. by move=> [? ? ? ? ? ?] [? ? ? ? ? ?] [-> -> -> -> -> ->]. Qed.
Canonical level_eqType := EqType level (InjEqMixin fields_inj).

(** * Heights in ascending order *)

Lemma pairwise_either (T : eqType) (r : rel T) s x y :
  pairwise r s -> x \in s -> y \in s -> x != y -> r x y || r y x.
Proof.
elim: s => //= z s IH /andP[/allP first /IH {}IH] /predU1P[->|xs] /predU1P[->|ys]; rewrite ?eqxx //.
- by rewrite first.
- by rewrite (first x) ?orbT.
exact: IH.
Qed.

(* If each height outgrows the one before it, it outgrows all lower ones. *)
Lemma outgrows_all growth s l m : (1 <= growth)%ZZ ->
  {in s, forall l, (0 <=? height l)%ZZ} -> sorted (outgrows growth) (map height s) ->
  l \in s -> m \in s -> l != m -> (height l <=? height m)%ZZ -> (0 <? height m)%ZZ ->
  (growth * height l <? height m)%ZZ.
Proof.
have E u v : outgrows growth u v <-> (u = 0 /\ v = 0 \/ growth * u < v)%ZZ.
  by rewrite /is_true /outgrows Bool.orb_true_iff Bool.andb_true_iff !Z.eqb_eq Z.ltb_lt.
move=> big pos; rewrite sorted_map (@sorted_pairwise_in _ (mem s)) ?allss //; last first.
  by move=> v u w /pos/Z.leb_le v0 /pos/Z.leb_le u0 _ /E uv /E vw; apply/E; nia.
move=> pw ls ms /(pairwise_either pw ls ms) /orP[] /E either /Z.leb_le le /Z.ltb_lt m0;
  by apply/Z.ltb_lt; nia.
Qed.

Section Integers.
Variable R : realFieldType.
Notation num := (num R).

Lemma num_of_nat k : num (Z.of_nat k) = k%:R.
Proof. by rewrite (@num_diff R _ k 0) ?subr0 //; lia. Qed.

Lemma num_integral z : exists k : int, num z = k%:~R.
Proof. by exists (Posz (Z.to_nat z) - Posz (Z.to_nat (- z))); rewrite mulrzBr. Qed.

Lemma num_norm z : num (Z.abs z) = `|num z|.
Proof.
have [[/Z.leb_le + ->]|[/Z.ltb_lt + ->]] := Z.abs_spec z.
  by rewrite (num_le R) num0 => /ger0_norm.
by rewrite (num_lt R) num0 numN => /ltr0_norm.
Qed.

Lemma num_product s : num (product s) = \prod_(x <- s) num x.
Proof. by elim: s => [|x s IH]; rewrite ?big_nil ?big_cons /= ?num1 // numM IH. Qed.

Lemma num_power k x : num (product (nseq k x)) = num x ^+ k.
Proof. by rewrite num_product big_nseq iter_mulr_1. Qed.

Lemma nth_times k s j : nth Z0 (times k s) j = (k * nth Z0 s j)%ZZ.
Proof. by elim: s j => [|x s IH] [|j] //=; lia. Qed.

Lemma dense_times n k s : dense R n (times k s) = num k *: dense R n s.
Proof. by apply/rowP=> j; rewrite !mxE nth_times numM. Qed.

End Integers.

(** * One row *)

Section Rows.
Variables (R : realFieldType) (n : nat) (N U : Z) (center : zvector).
Notation num := (num R).
Hypotheses (N_pos : 0 < num N) (U_pos : 0 < num U) (is_center : is_point n center).
Implicit Types l : level.

(* The row is A x + a z <= b, and has the height t. *)
Let scale l := num (to_whole l) / num N.
Definition normal_of l := scale l *: (inequality R n (base_form l)).1.
Definition bound_of l := scale l * (inequality R n (base_form l)).2.
Definition slope_of l := scale l / num (to_rock l) * num (slope l).
Definition height_of l := num (height l) / num U.
Notation whole_row := (fun l => lifted (bound_of l) (normal_of l)).

Lemma factors_pos l : is_well_scaled n N l -> 0 < scale l /\ 0 < num (to_rock l).
Proof. by case/and4P=> _; rewrite !(num_pos R) => k0 c0 _; rewrite divr_gt0. Qed.

Lemma base_sign l x : is_well_scaled n N l ->
  sign_at x (normal_of l, bound_of l) = sign_at x (inequality R n (base_form l)).
Proof. by case/factors_pos=> pos _; apply: sign_scaled. Qed.

Lemma rock_sign l y : is_well_scaled n N l ->
  sign_at y (lifted (slope_of l) (normal_of l), bound_of l) =
  sign_at y (inequality R (1 + n) (rock_form l)).
Proof.
case/factors_pos=> c0 k0; rewrite -[RHS](sign_scaled _ _ (divr_gt0 c0 k0)); congr sign_at.
rewrite inequality_cons [_.1]/= [_.2]/= liftedZ numN opprK dense_times -scalerN scalerA numM.
by rewrite (mulrA _ _ (num (head _ _))) divfK ?lt0r_neq0.
Qed.

Lemma whole_formE l :
  dense R (1 + n) (whole_form l) = num N *: lifted (bound_of l) (- normal_of l).
Proof.
rewrite dense_times dense_homogeneous /normal_of -scalerN opprK -liftedZ scalerA.
by rewrite mulrC divfK ?lt0r_neq0.
Qed.

Lemma whole_form_size l : is_well_scaled n N l -> size (whole_form l) = (1 + n)%N.
Proof. by case/andP=> /eqP; rewrite size_map. Qed.

Lemma normal_entry l j : num (nth Z0 (whole_form l) (nat_of_ord j).+1) = - num N * normal_of l 0 j.
Proof.
have /rowP/(_ (rshift 1 j)) := whole_formE l; rewrite 2!mxE row_mxEr mxE => ->.
by rewrite mulrN mulNr.
Qed.

Lemma normal_integral l j : is_well_scaled n N l -> exists k : int, normal_of l 0 j = k%:~R.
Proof.
move=> good; have /and4P[_ _ _ /(all_nthP Z0)/(_ j)] := good.
rewrite size_behead whole_form_size // nth_behead => /(_ (ltn_ord j))/Z.eqb_eq/(congr1 num).
rewrite normal_entry numM mulNr -mulrN => /(mulfI (lt0r_neq0 N_pos))/(canRL (@opprK _))->.
by rewrite -numN; apply: num_integral.
Qed.

Lemma has_its_heightE l : is_well_scaled n N l -> has_its_height N U center l ->
  slope_of l + height_of l = bound_of l - dot (normal_of l) (point_at R n center).
Proof.
move=> good /Z.eqb_eq/(congr1 num); have [_ k0] := factors_pos good.
rewrite !numM numD !numM (num_zdot R _ (whole_form_size good)) whole_formE dense_homogeneous.
rewrite direction_point // dotZl dot_homogeneous dotZr (dotC (- _)) dotNr (dotC _ (normal_of l)).
rewrite (mulrC (bound_of l)) -mulrDr (mulrCA (num N)) -(mulrA (num (head _ _))) [LHS]mulrC.
move/(mulfI (lt0r_neq0 (scale_pos R is_center))) => E.
have -> : slope_of l = num (slope l) * num (to_whole l) / (num N * num (to_rock l)).
  by rewrite /slope_of /scale mulrC invfM !mulrA.
rewrite addf_div ?mulf_neq0 ?lt0r_neq0 // E; move: (bound_of l - _) => slack.
by rewrite (mulrC _ slack) -(mulrA slack) (mulrA (num N)) mulfK // !mulf_neq0 ?lt0r_neq0.
Qed.

(** * All rows *)

Variable L : seq level.
Hypothesis good : {in L, forall l, is_well_scaled n N l}.

Lemma simplexE : [seq l <- L | height_of l == 0] = filter is_flat L.
Proof.
by apply: eq_filter => l; rewrite mulf_eq0 invr_eq0 (gt_eqF U_pos) orbF -(num0 R) -num_eq.
Qed.

Lemma nonsingular_rigid s h : is_nonsingular n (map whole_form s) h ->
  size s = n.+1 /\ rigid (map whole_row s).
Proof.
case/(is_nonsingular_sound R); rewrite size_map => square _ _ stiff; split=> // e.
have [z [x -> zero]] := homogeneous_onto e.
suff: lifted z (- x) = lifted 0 0.
  by case/lifted_inj=> -> /(canRL (@opprK _))->; rewrite oppr0 lifted0.
rewrite lifted0; apply: stiff => _ /mapP[_ /mapP[l ls ->] ->].
rewrite whole_formE dotZl dot_homogeneous dotNr dotC dotNr opprK dotC -dot_homogeneous.
by rewrite zero ?mulr0 // (map_f whole_row).
Qed.

Lemma is_balancedE s : is_balanced n s ->
  (forall l, l \in s -> 1 <= num (weight l)) /\ \sum_(l <- s) num (weight l) *: normal_of l = 0.
Proof.
case/andP=> /allP pos /allP zero; split=> [l /pos/Z.ltb_lt w0|].
  by rewrite -(num1 R) -num_le; apply/Z.leb_le; lia.
apply/rowP=> j; apply: (@mulfI _ (- num N)); first by rewrite oppr_eq0 lt0r_neq0.
have /zero/Z.eqb_eq total : j.+1 \in iota 1 n by rewrite mem_iota add1n !ltnS /=.
rewrite summxE mulr_sumr mxE mulr0 -[RHS](num0 R) -[in RHS]total.
elim: (s) => [|l rest IH]; rewrite ?big_nil ?num0 // big_cons IH numD; congr (_ + _).
by rewrite nth_times numM normal_entry mxE mulrCA.
Qed.

(* Hadamard's inequality and Cramer's rule give the growth that the heights need. *)
Lemma bounds_minorsE threshold hadamard g : bounds_minors n N threshold hadamard L ->
  g \in map whole_row L \/ dot g g = 1 ->
  bounded_by (map whole_row L) (num (Z.of_nat n.+1 * (N * hadamard))) g.
Proof.
case/and3P; rewrite (num_pos R) !(num_le R) !numM => h0 least large.
have NN : 0 < num N * num N by rewrite mulr_gt0.
pose tau := num threshold / (num N * num N).
have tau1 : 1 <= tau by rewrite ler_pdivl_mulr // mul1r.
have least0 : 0 < num threshold := lt_le_trans NN least.
have length l : l \in L -> dot (whole_row l) (whole_row l) = num (squared_length l) / (num N * num N).
  move=> /good/whole_form_size/(num_zdot R)->; rewrite whole_formE dotZl dotZr mulrA.
  by rewrite [RHS]mulrC mulKf ?lt0r_neq0 // !dot_homogeneous dotNr (dotC (- _)) dotNr opprK.
pose units := lifted (num N) (const_mx 1 : 'rV_n).
have all_units : \prod_j units 0 j = num N.
  by rewrite big_split_ord big_ord1 row_mxEl mxE big1 /= ?mulr1 // => j _; rewrite row_mxEr mxE.
move=> member T y size; rewrite num_of_nat -all_units => TF stiff.
apply: (controlled_by (lt_le_trans ltr01 tau1) h0 _ _ _ TF stiff); first by rewrite all_units.
- move=> _ j /mapP[l lL ->]; rewrite 2!mxE; case: splitP => k _; rewrite !(mxE const_mx_key).
    by rewrite mulrAC divfK ?lt0r_neq0 // -numM; apply: num_integral.
  by rewrite mulr1; apply/normal_integral/good.
- move: large; rewrite !num_power !num_product !numM.
  rewrite (big_map (fun=> threshold)) !big_filter !big_map /= => large.
  rewrite big_seq (eq_bigr (fun l => if (threshold <? squared_length l)%ZZ
    then num (squared_length l) / num threshold else 1)) => [|l /length->]; last first.
    by rewrite ltr_pmul2r ?invr_gt0 // -num_lt invf_div mulrA divfK ?lt0r_neq0.
  rewrite -big_seq -big_mkcond /= prodf_div expr_div_n mulf_div.
  rewrite ler_pdivr_mulr; last by apply: mulr_gt0; [apply: exprn_gt0 | apply: prodr_gt0].
  by rewrite mulrA !(exprS _ n).
by rewrite /modest; case: member => ->; rewrite ?tau1 ?orbT.
Qed.

(* The tests of check_tower, up to that of the growth, give the hypotheses of Stacked.v. *)
Theorem levels_stacked threshold hadamard inverse order :
  let growth := (Z.of_nat n.+1 * (N * hadamard))%ZZ in
  all (fun l => 0 <? slope l)%ZZ L ->
  all (fun l => (0 <=? height l)%ZZ && has_its_height N U center l) L ->
  is_nonsingular n (map whole_form (filter is_flat L)) inverse -> is_balanced n (filter is_flat L) ->
  bounds_minors n N threshold hadamard L -> sorted (outgrows growth) (map height (sort order L)) ->
  stacked L normal_of slope_of bound_of height_of (fun l => num (weight l)) (point_at R n center)
    (num growth).
Proof.
move=> growth /allP slopes /allP heights /nonsingular_rigid[square stiff] /is_balancedE[heavy sum0].
move=> minors ascending; have big : (1 <= growth)%ZZ.
  by case/andP: minors N_pos => /Z.ltb_lt h0 _; rewrite -num_pos => /Z.ltb_lt N0; rewrite /growth; nia.
split; rewrite ?simplexE //.
- move=> l lL; have [c0 k0] := factors_pos (good lL).
  by apply: mulr_gt0; [apply: divr_gt0 | rewrite -num_pos slopes].
- by move=> l /heights/andP[+ _]; rewrite (num_le R) num0 => t0; rewrite divr_ge0 // ltW.
- by move=> l lL; case/andP: (heights l lL) => _; apply/has_its_heightE/good.
- by rewrite -(num1 R) -num_le; apply/Z.leb_le.
- move=> l m lL mL differ; rewrite pmulr_lgt0 ?invr_gt0 // mulrA ler_pmul2r ?ltr_pmul2r ?invr_gt0 //.
  rewrite -numM -num_le -num_pos -num_lt; apply: (outgrows_all big _ ascending); rewrite ?mem_sort //.
  by move=> k; rewrite mem_sort => /heights/andP[].
- by move=> l lL; apply: (bounds_minorsE minors); left; apply: (map_f whole_row).
by move=> g one; apply: (bounds_minorsE minors); right.
Qed.

End Rows.
