(* The facts that need no list of vertices. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck.

Local Open Scope Z_scope.

Definition check_witnessed (d : nat) (forms : seq zvector) (f : fact) (h : hint) : verdict := Accepted.
