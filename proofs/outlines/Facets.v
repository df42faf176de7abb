(* The dimension and the facets of a system that has an interior point and needs each row. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Counting.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Facets.
Variables (R : realFieldType) (n : nat) (S : seq ('rV[R]_n * R)).
Notation P := (polyhedron S).

Record irredundant : Prop := {
  has_interior : exists x, forall s, s \in S -> dot s.1 x < s.2;
  rows_differ : uniq S;
  needs_each : forall s, s \in S ->
    exists2 x, tight x s & forall t, t \in S -> t != s -> dot t.1 x < t.2 }.

Lemma interior_dimension x : (forall s, s \in S -> dot s.1 x < s.2) -> dimension P n.
Admitted.

Hypothesis H : irredundant.

Theorem full_dimension : dimension P n.
Proof using H. Admitted.

Theorem facets_holding_rows xs : (forall x, x \in xs -> P x) ->
  facets_holding P xs (count (fun s => all (fun x => tight x s) xs) S).
Proof using H. Admitted.

Theorem simpleP : simple P <-> forall v, vertex P v -> count (tight v) S = n.
Proof using H. Admitted.

End Facets.

(* Any system with an interior point, and perhaps with rows that it does not need. *)
Theorem simple_by_rows (R : realFieldType) n (S : seq ('rV[R]_n * R)) x :
  (forall s, s \in S -> dot s.1 x < s.2) ->
  (forall v, vertex (polyhedron S) v -> (count (tight v) S <= n)%N) -> simple (polyhedron S).
Admitted.
