(* What check_outline establishes. Every other check of a working system starts from it. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers OutlineCheck Facets.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition outlined (R : realFieldType) d (forms : seq zvector) :=
  all (has_length d) forms /\ irredundant (system R d forms).

Theorem check_outline_sound R d forms h : check_outline d forms h = Accepted -> outlined R d forms.
Admitted.
