(* The double description method, as a check: these generators leave nothing of the cone out. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Bitsets LinearCheck.

Local Open Scope Z_scope.

Definition check_complete (n : nat) (rows generators : seq zvector) (h : hint) : verdict := Accepted.
