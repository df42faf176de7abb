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
Admitted.
Lemma ratioE q : ratio R q = num R (numerator q) / num R (denominator q).
Proof. by []. Qed.
Lemma ratio_whole z : ratio R (whole z) = num R z.
Admitted.
Lemma ratioN q : ratio R (QArith_base.Qopp q) = - ratio R q.
Admitted.
Lemma ratioD p q : ratio R (QArith_base.Qplus p q) = ratio R p + ratio R q.
Admitted.
Lemma ratioM p q : ratio R (QArith_base.Qmult p q) = ratio R p * ratio R q.
Admitted.
Lemma ratio_le p q : QArith_base.Qle_bool p q = (ratio R p <= ratio R q).
Admitted.
Lemma common_denominator_pos s : 0 < num R (common_denominator s).
Admitted.
Lemma clearedE s j : num R (nth Z0 (cleared s) j) = num R (common_denominator s) * entry_of R s j.
Admitted.

Lemma point_vector_is_point x : is_point n (point_vector n x).
Admitted.
Lemma point_vectorE x : point_at R n (point_vector n x) = point_of R n x.
Admitted.
Lemma direction_vector_is_direction r : is_direction n (direction_vector n r).
Admitted.
Lemma direction_vectorE r :
  exists2 t, 0 < t & direction_at R n (direction_vector n r) = t *: point_of R n r.
Admitted.
Lemma form_vector_length a b : has_length n (form_vector n a b).
Admitted.
Lemma form_vectorE a b : exists2 t, 0 < t &
  inequality R n (form_vector n a b) = (t *: point_of R n a, t * ratio R b).
Admitted.
Lemma same_pointE p q : is_point n p -> is_point n q ->
  same_point p q = (point_at R n p == point_at R n q).
Admitted.

Lemma coordinateE (x : 'rV[R]_n) (j : 'I_n) : coordinate x j.+1 = x 0 j.
Admitted.
Lemma squared_distanceE free (x y : 'rV[R]_n) : all_variables n free ->
  squared_distance free x y = dot (x - y) (x - y).
Admitted.

End Rationals.
