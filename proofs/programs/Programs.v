(* What check_program accepts is the outcome of the linear program: weak duality. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers ProgramCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem check_program_sound n rows c outcome :
  check_program n rows c outcome = Accepted -> valid (Program n rows c outcome).
Admitted.
