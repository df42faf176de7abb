(* Points with one more coordinate in front: the z of a rock, or the y of its prism.
   `homogeneous z x` of Conic.v is the point (z, x). *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Computing Vectors Numbers Conic.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Notation lifted := homogeneous.
Arguments refusal {T test reason rest value}.

Section Layers.
Variables (R : realFieldType) (n : nat).
Implicit Types (x y : 'rV[R]_n) (t w z : R).

Lemma liftedD z x w y : lifted z x + lifted w y = lifted (z + w) (x + y).
Proof. by rewrite /homogeneous add_row_mx raddfD. Qed.

Lemma liftedZ t z x : t *: lifted z x = lifted (t * z) (t *: x).
Proof. by rewrite /homogeneous scale_row_mx scalemx_const. Qed.

Lemma liftedN z x : - lifted z x = lifted (- z) (- x).
Proof. by rewrite -scaleN1r liftedZ mulN1r scaleN1r. Qed.

Lemma lifted0 : lifted 0 0 = 0 :> 'rV[R]_(1 + n).
Proof. exact: row_mx0. Qed.

Lemma lifted_inj z x w y : lifted z x = lifted w y -> z = w /\ x = y.
Proof. by case/eq_row_mx=> /rowP/(_ 0); rewrite !mxE. Qed.

Lemma first_axis : axis 1 = lifted 1 (0 : 'rV[R]_n).
Proof. by apply/rowP=> j; rewrite !mxE; case: splitP => k ->; rewrite !mxE ?ord1. Qed.

Lemma first_coordinate z x : dot (axis 1) (lifted z x) = z.
Proof. by rewrite first_axis dot_homogeneous dot0l mul1r addr0. Qed.

Lemma dense_cons c s : dense R (1 + n) (c :: s) = lifted (num R c) (dense R n s).
Proof. exact: dense_homogeneous. Qed.

Lemma dense_zeros k : dense R n (nseq k Z0) = 0.
Proof. by apply/rowP=> j; rewrite !mxE nth_nseq if_same num0. Qed.

Lemma inequality_cons b c s :
  inequality R (1 + n) [:: b, c & s] = (lifted (- num R c) (- dense R n s), num R b).
Proof. by rewrite /inequality /direction_at dense_cons liftedN. Qed.

End Layers.
