(* Cones by rows and by generators: Farkas's lemma, and the cone over a polyhedron. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Cones.
Variables (R : realFieldType) (N : nat).
Notation vector := 'rV[R]_N.
Implicit Types (A G : seq vector) (c y : vector).

(* y is a nonnegative combination of G. *)
Inductive conic G : vector -> Prop :=
| ConicZero : conic G 0
| ConicAdd y g t : conic G y -> g \in G -> 0 <= t -> conic G (y + t *: g).

Definition inside A y := forall a, a \in A -> 0 <= dot a y.

(* G generates all of the cone with the rows A, and perhaps more. *)
Definition complete A G := forall y, inside A y -> conic G y.

Lemma conic_mem G g : g \in G -> conic G g.
Admitted.
Lemma conic_add G x y : conic G x -> conic G y -> conic G (x + y).
Admitted.
Lemma conic_scale G t y : 0 <= t -> conic G y -> conic G (t *: y).
Admitted.
Lemma conic_trans G H y : (forall g, g \in G -> conic H g) -> conic G y -> conic H y.
Admitted.
Lemma conic_inside G c y : inside G c -> conic G y -> 0 <= dot c y.
Admitted.

Theorem farkas G y : (forall c, inside G c -> 0 <= dot c y) -> conic G y.
Admitted.

(* Rows and generators change places in the dual cone. *)
Theorem complete_dual A G : complete G A -> complete A G.
Admitted.

End Cones.

Section Homogeneous.
Variables (R : realFieldType) (n : nat).

Definition homogeneous (h : R) (x : 'rV[R]_n) : 'rV[R]_(1 + n) := row_mx (const_mx h) x.
Definition denses (ys : seq zvector) := map (dense R (1 + n)) ys.

Lemma dot_homogeneous h x k y : dot (homogeneous h x) (homogeneous k y) = h * k + dot x y.
Admitted.
Lemma homogeneous_onto y : exists h x, y = homogeneous h x.
Admitted.
Lemma dense_homogeneous y : dense R (1 + n) y = homogeneous (num R (head Z0 y)) (direction_at R n y).
Admitted.
Lemma solutions_inside forms x : solutions R n forms x <-> inside (denses forms) (homogeneous 1 x).
Admitted.

Theorem generatedP points rays lines x : generated points rays lines x <->
  conic (map (homogeneous 1) points ++ map (homogeneous 0) (rays ++ lines ++ map -%R lines))
        (homogeneous 1 x).
Admitted.

(* The same for integer vectors. *)
Theorem generated_vectors points rays lines x :
  all (is_point n) points -> all (is_direction n) rays -> all (is_direction n) lines ->
  generated (map (point_at R n) points) (map (direction_at R n) rays) (map (direction_at R n) lines) x
  <-> conic (denses (points ++ rays ++ lines ++ map negated lines)) (homogeneous 1 x).
Admitted.

End Homogeneous.
