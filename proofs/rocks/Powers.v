(* What the checks of PowersCheck.v establish. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Outlines PowersCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem check_generic_sound R d forms h x : all (has_length d) forms ->
  check_generic d forms h = Accepted ->
  solutions R d forms x -> (count (tight x) (system R d forms) <= d)%N.
Admitted.

Theorem check_powers_sound R d forms f h : outlined R d forms ->
  check_powers d forms f h = Accepted -> holds (solutions R d forms) f.
Admitted.
