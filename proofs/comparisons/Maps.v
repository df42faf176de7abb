(* The integer matrix of an affine map acts on the cone over a polyhedron as the map does. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Conic
  Linear Descriptions ComparisonCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Maps.
Variable R : realFieldType.

(* The integer map z is the matrix L, which is k times the affine map f made homogeneous. *)
Record acts_by n m (z : linear_map) (f : 'rV[R]_n -> 'rV[R]_m) L (k : R) : Prop := {
  factor_pos : 0 < k;
  at_point : forall x, homogeneous 1 x *m L = k *: homogeneous 1 (f x);
  pushedE : forall y, dense R (1 + m) (pushed z y) = dense R (1 + n) y *m L;
  pulledE : forall form, dense R (1 + n) (pulled n z form) = dense R (1 + m) form *m L^T }.

Definition represents n m z (f : 'rV[R]_n -> 'rV[R]_m) := exists L k, acts_by z f L k.

Lemma identity_represents n (f : 'rV[R]_n -> 'rV[R]_n) : f =1 id -> represents None f.
Proof.
by move=> same; exists 1%:M, 1; split=> [|x|y|form]; rewrite ?trmx1 ?mulmx1 ?same ?scale1r ?ltr01.
Qed.

Lemma applied_identity n : @applied R n n Identity =1 id.
Proof. by move=> x; apply/rowP=> i; rewrite mxE coordinateE. Qed.

(** * A matrix by its rows *)

Definition transposed n m (rows : seq zvector) : 'M[R]_(n, m) :=
  \matrix_(j, i) num R (nth Z0 (nth [::] rows i) j).

Lemma products_of_rows n m rows y : all (fun row => size row == n) rows ->
  dense R m [seq zdot row y | row <- rows] = dense R n y *m transposed n m rows.
Proof.
move=> /(all_nthP [::]) lengths; apply/rowP=> i; rewrite !mxE.
have [small|large] := ltnP i (size rows).
  rewrite (nth_map [::]) // (num_zdot R _ (eqP (lengths i small))) dotC.
  by apply: eq_bigr => j _; rewrite !mxE.
rewrite nth_default ?size_map // num0 big1 // => j _.
by rewrite !mxE (nth_default _ large) nth_nil num0 mulr0.
Qed.

Lemma plus_rowsE n total factors rows : dense R n (plus_rows total factors rows) =
  dense R n total + \sum_(i < size rows) num R (nth Z0 factors i) *: dense R n (nth [::] rows i).
Proof.
elim: factors rows total => [|y factors IH] rows total.
  by rewrite big1 ?addr0 // => i _; rewrite nth_nil num0 scale0r.
case: rows => [|row rows] /=; first by rewrite big_ord0 addr0.
rewrite IH big_ord_recl addrA /=; congr (_ + _).
by case: Z.eqb_spec => [->|_]; rewrite ?plus_multipleE // num0 scale0r addr0.
Qed.

Lemma combination_of_rows n m rows form : size rows = m ->
  dense R n (plus_rows (nseq n Z0) form rows) = dense R m form *m (transposed n m rows)^T.
Proof.
move=> <-; rewrite plus_rowsE; apply/rowP=> j; rewrite !mxE nth_nseq if_same num0 add0r summxE.
by apply: eq_bigr => i _; rewrite !mxE.
Qed.

(** * Clearing the denominators of a map *)

Lemma timesE k s j : clears k s -> num R (nth Z0 (times k s) j) = num R k * entry_of R s j.
Proof.
rewrite entry_ofE; elim: s j => [|q s IH] [|j] //=; rewrite ?ratio_whole ?num0 ?mulr0 //.
  case/andP=> /Z.eqb_eq /Z.div_exact exact _; rewrite [in RHS]exact // !numM ratioE.
  by rewrite [RHS]mulrC mulrA divfK // lt0r_neq0 ?denominator_pos.
by case/andP=> _ /IH.
Qed.

Lemma times_at_point n k b a (x : 'rV[R]_n) : clears k (b :: fitted n a) ->
  dot (dense R (1 + n) (times k (b :: fitted n a))) (homogeneous 1 x) =
  num R k * (ratio R b + dot (point_of R n a) x).
Proof.
move=> divides; rewrite dense_homogeneous dot_homogeneous mulr1 mulrDr -dotZl -point_of_fitted.
rewrite -nth0 timesE //; congr (_ + dot _ _).
by apply/rowP=> j; rewrite !mxE nth_behead timesE.
Qed.

Lemma rows_at_point n m offset matrix k (x : 'rV[R]_n) :
  let rows := homogeneous_rows n m offset matrix in all (clears k) rows ->
  homogeneous 1 x *m transposed (1 + n) (1 + m) (map (times k) rows) =
  num R k *: homogeneous 1 (applied m (Affine offset matrix) x).
Proof.
move=> rows /(all_nthP [::]) divides; apply/rowP=> i.
have small : (i < size rows)%N by rewrite /= size_map size_iota.
transitivity (dot (dense R (1 + n) (times k (nth [::] rows i))) (homogeneous 1 x)).
  by rewrite mxE dotC; apply: eq_bigr => j _; rewrite ![in X in _ * X]mxE (nth_map [::]) ?mxE.
rewrite 2![in RHS]mxE; case: splitP (divides i small) => i' ->; rewrite !mxE.
  rewrite ord1 => /times_at_point->; rewrite ratio_whole num1.
  by have /esym/eqP-> := all_zeroE R n [::]; rewrite dot0l addr0.
rewrite add1n [nth _ _ _]/= (nth_map 0%N) ?size_iota // nth_iota // => /times_at_point->.
by rewrite entry_ofE.
Qed.

Theorem affine_represents n m offset matrix h z :
  check_map n m (Affine offset matrix) h = Found z ->
  represents z (@applied R n m (Affine offset matrix)).
Proof.
case/refusal=> /andP[pos divides].
set rows := map _ _ => E; have <- : Some rows = z by case: E.
exists (transposed (1 + n) (1 + m) rows), (num R (integer h)); split=> [|x|y|form].
- by rewrite -num_pos.
- exact: rows_at_point.
- apply: products_of_rows; rewrite /= size_map size_fitted eqxx !all_map.
  by apply/allP=> i _; rewrite /= size_map size_fitted.
by apply: combination_of_rows; rewrite /= !size_map size_iota.
Qed.

End Maps.
