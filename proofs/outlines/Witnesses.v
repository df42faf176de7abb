(* What check_witnessed accepts is true. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers WitnessCheck Outlines.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem check_witnessed_sound R d forms f h : outlined R d forms ->
  check_witnessed d forms f h = Accepted -> holds (solutions R d forms) f.
Admitted.

(* A polytope has no ray and no line. *)
Lemma bounded_directions R d forms : outlined R d forms -> bounded (solutions R d forms) ->
  holds (solutions R d forms) (Rays 0) /\ holds (solutions R d forms) (Lines 0).
Admitted.
