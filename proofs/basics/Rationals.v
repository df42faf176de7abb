(* Clearing denominators keeps the meaning of points, directions and rows. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Rationals.
Variables (R : realFieldType) (n : nat).

Lemma denominator_pos q : 0 < num R (denominator q).
Proof. by rewrite -num_pos. Qed.

Lemma ratioE q : ratio R q = num R (numerator q) / num R (denominator q).
Proof. by []. Qed.
Lemma ratio_whole z : ratio R (whole z) = num R z.
Proof. by rewrite /ratio /= num1 divr1. Qed.

Lemma ratioN q : ratio R (QArith_base.Qopp q) = - ratio R q.
Proof. by rewrite /ratio /= numN mulNr. Qed.

Lemma ratioD p q : ratio R (QArith_base.Qplus p q) = ratio R p + ratio R q.
Proof.
rewrite !ratioE addf_div ?lt0r_neq0 ?denominator_pos //.
by rewrite -!numM -numD.
Qed.

Lemma ratioM p q : ratio R (QArith_base.Qmult p q) = ratio R p * ratio R q.
Proof. by rewrite !ratioE mulf_div -!numM. Qed.

Lemma ratio_le p q : QArith_base.Qle_bool p q = (ratio R p <= ratio R q).
Proof.
rewrite !ratioE ler_pdivr_mulr ?denominator_pos // mulrAC ler_pdivl_mulr ?denominator_pos //.
by rewrite -!numM -num_le.
Qed.

Lemma common_denominatorP s : (0 < common_denominator s)%ZZ /\
  forall j, (j < size s)%N -> (denominator (nth (whole 0) s j) | common_denominator s)%ZZ.
Proof.
elim/last_ind: s => // s q [pos divides].
rewrite /common_denominator foldl_rcons -/(common_denominator s); split=> [|j].
  have := Z.lcm_nonneg (common_denominator s) (denominator q).
  by have := Z.lcm_eq_0 (common_denominator s) (denominator q); rewrite /denominator; lia.
rewrite size_rcons ltnS nth_rcons; case: ltngtP => // [/divides earlier|_] _.
  exact: Z.divide_trans earlier (Z.divide_lcm_l _ _).
exact: Z.divide_lcm_r.
Qed.

Lemma common_denominator_pos s : 0 < num R (common_denominator s).
Proof. by rewrite -num_pos; apply/Z.ltb_lt; case: (common_denominatorP s). Qed.

Lemma clearedE s j : num R (nth Z0 (cleared s) j) = num R (common_denominator s) * entry_of R s j.
Proof.
rewrite /cleared /entry_of; have [small|large] := ltnP j (size s); last first.
  by rewrite !nth_default ?size_map // num0 mulr0.
rewrite !(nth_map (whole 0)) //; have [_ /(_ j small)[k ->]] := common_denominatorP s.
rewrite Z.div_mul // !numM ratioE mulrACA divff ?lt0r_neq0 ?denominator_pos //.
by rewrite mulr1 mulrC.
Qed.

Lemma cleared_length q s : size s = n -> has_length n (cleared (q :: s)).
Proof. by rewrite /has_length size_map => <-. Qed.

Lemma cleared_head q s :
  num R (head Z0 (cleared (q :: s))) = num R (common_denominator (q :: s)) * ratio R q.
Proof. exact: (clearedE (q :: s) 0). Qed.

Lemma cleared_tail q s :
  direction_at R n (cleared (q :: s)) = num R (common_denominator (q :: s)) *: point_of R n s.
Proof. by apply/rowP=> j; rewrite !mxE nth_behead clearedE. Qed.

Lemma size_fitted s : size (fitted n s) = n.
Proof. by rewrite size_takel // size_cat size_nseq leq_addl. Qed.

Lemma point_of_fitted s : point_of R n (fitted n s) = point_of R n s.
Proof.
apply/rowP=> j; rewrite !mxE /entry_of map_take nth_take // map_cat nth_cat map_nseq nth_nseq.
by rewrite ratio_whole num0 if_same; case: ltnP => // large; rewrite nth_default.
Qed.

Lemma point_of_opposite s : point_of R n (map QArith_base.Qopp s) = - point_of R n s.
Proof.
apply/rowP=> -[j small]; rewrite !mxE /entry_of /=.
by elim: s j {small} => [|q s IH] [|j] /=; rewrite ?oppr0 ?ratioN.
Qed.

Lemma point_vector_is_point x : is_point n (point_vector n x).
Proof.
rewrite /is_point cleared_length ?size_fitted //.
have [/Z.ltb_lt] := common_denominatorP (whole 1 :: fitted n x).
by rewrite /point_vector /cleared map_cons [head _ _]/head Z.mul_1_l Z.div_1_r.
Qed.

Lemma point_vectorE x : point_at R n (point_vector n x) = point_of R n x.
Proof.
rewrite /point_at cleared_head cleared_tail ratio_whole num1 mulr1 point_of_fitted.
by rewrite scalerK ?lt0r_neq0 ?common_denominator_pos.
Qed.

Lemma direction_vector_is_direction r : is_direction n (direction_vector n r).
Proof. by rewrite /is_direction cleared_length ?size_fitted. Qed.

Lemma direction_vectorE r :
  exists2 t, 0 < t & direction_at R n (direction_vector n r) = t *: point_of R n r.
Proof.
rewrite cleared_tail point_of_fitted.
by eexists; last reflexivity; apply: common_denominator_pos.
Qed.

Lemma form_vector_length a b : has_length n (form_vector n a b).
Proof. by rewrite cleared_length // size_map size_fitted. Qed.

Lemma form_vectorE a b : exists2 t, 0 < t &
  inequality R n (form_vector n a b) = (t *: point_of R n a, t * ratio R b).
Proof.
rewrite /inequality cleared_head cleared_tail point_of_opposite point_of_fitted scalerN opprK.
by eexists; last reflexivity; apply: common_denominator_pos.
Qed.

Lemma same_pointE p q : is_point n p -> is_point n q ->
  same_point p q = (point_at R n p == point_at R n q).
Proof.
move=> pp pq; have /lt0r_neq0 p0 := scale_pos R pp; have /lt0r_neq0 q0 := scale_pos R pq.
have entries j : (nth Z0 (behead p) j * head Z0 q =? nth Z0 (behead q) j * head Z0 p)%ZZ =
    ((num R (head Z0 p))^-1 * num R (nth Z0 (behead p) j) ==
     (num R (head Z0 q))^-1 * num R (nth Z0 (behead q) j)).
  by rewrite ![_^-1 * _]mulrC eqr_div // -!numM -num_eq.
case: p q pp pq entries {p0 q0} => [|h p] [|k q] // /andP[/eqP[sp] _] /andP[/eqP[sq] _] /= entries.
rewrite /same_point /= Z.mul_comm Z.eqb_refl all2E sp sq eqxx /=.
apply/(all_nthP (Z0, Z0))/eqP; rewrite size_zip sp sq minnn.
  move=> same; apply/rowP=> j; rewrite !mxE; apply/eqP; rewrite -entries.
  by have := same j (ltn_ord j); rewrite nth_zip ?sp.
move=> /rowP same j small; rewrite nth_zip ?sp //= entries.
by have := same (Ordinal small); rewrite !mxE => ->.
Qed.

Lemma coordinateE (x : 'rV[R]_n) (j : 'I_n) : coordinate x j.+1 = x 0 j.
Proof.
rewrite -[RHS]dot_unit; congr dot; apply/rowP=> i.
by rewrite !mxE eqSS eqxx.
Qed.

Lemma squared_distanceE free (x y : 'rV[R]_n) : all_variables n free ->
  squared_distance free x y = dot (x - y) (x - y).
Proof.
rewrite /squared_distance -(perm_big _ (permEl (perm_sort leq free))) => /eqP-> /=.
rewrite (iotaDl 1 0) big_map -{1}[n]subn0 -/(index_iota 0 n) big_mkord.
by apply: eq_bigr => j _; rewrite add1n coordinateE.
Qed.

End Rationals.
