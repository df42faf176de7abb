(* Forms that leave no direction free. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing LinearCheck.

Local Open Scope Z_scope.

(* The first part of the hint has a 1 for each form that it chooses, and a 0 for the others. *)
Definition chosen (forms : seq zvector) (h : hint) :=
  mask (map (Z.eqb 1) (integers (part h 0))) forms.

(* The extra vectors and the chosen forms have d independent normals.
   The hint is Group [the choice; the hint of is_nonsingular]. *)
Definition has_full_rank (d : nat) (extra forms : seq zvector) (h : hint) :=
  is_nonsingular d (extra ++ finite_form d :: chosen forms h) (part h 1).
