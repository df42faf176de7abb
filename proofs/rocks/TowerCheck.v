(* A rock from its heights alone. z is the first variable, and the first row is z >= 0. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck PowersCheck.

Local Open Scope Z_scope.

Record tower := Tower { summit : zvector }.

Definition check_tower (d : nat) (forms : seq zvector) (h : hint) : result tower := Refused "no tower".

Definition check_on_tower (d : nat) (forms : seq zvector) (t : tower) (f : fact) (h : hint) : verdict :=
  Accepted.
