(* What check_listed accepts is true. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Listing Lists Outlines ListedCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem check_listed_sound R d forms l f h : outlined R d forms -> lists R d forms l ->
  check_listed d forms l f h = Accepted -> holds (solutions R d forms) f.
Admitted.
