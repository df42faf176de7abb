(* What check_complete accepts is complete. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Conic ConeCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem check_complete_sound R n rows generators h :
  all (has_length n) rows -> all (has_length n) generators ->
  check_complete n rows generators h = Accepted -> complete (denses R n rows) (denses R n generators).
Admitted.
