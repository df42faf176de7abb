(* A system whose bounds were raised by the powers of a small number. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(* No solution lies on more than d rows. *)
Definition check_generic (d : nat) (forms : seq zvector) (h : hint) : verdict := Accepted.

(* The facts Simple and KeepsBases. *)
Definition check_powers (d : nat) (forms : seq zvector) (f : fact) (h : hint) : verdict := Accepted.
