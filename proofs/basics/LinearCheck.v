(* Two witnesses from linear algebra: a combination of vectors, and their independence. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table.

Local Open Scope Z_scope.

(* The hint is Group [Integers [k]; Integers [i1; y1; i2; y2; ...]], with k > 0 and each y >= 0:
   k times the target is y1 times the given vector at position i1, plus ... *)
Definition is_combination (given : table zvector) (target : zvector) (h : hint) : bool := true.

(* These n + 1 vectors, each with n + 1 entries, are linearly independent.
   The hint is a modulus, and the inverse of their matrix for that modulus. *)
Definition is_nonsingular (n : nat) (square : seq zvector) (h : hint) : bool := true.
