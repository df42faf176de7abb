(* The crooked prism over Q. Its variables are y, z and the others of Q. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(* The rows of Q in d variables, if these, in d + 1 variables, are those of its prism. *)
Definition check_prism (d : nat) (forms : seq zvector) : result (seq zvector) := Refused "no prism".

(* Facts about Q, from which this one about its prism follows. *)
Definition below_prism (d : nat) (f : fact) (h : hint) : result (seq fact) := Refused "no fact".
