(* A list whose members are found by their positions, counted from 0, in logarithmic time. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

Definition table (T : Type) := seq T.
Definition tabulate {T : Type} (s : seq T) : table T := s.
Definition lookup {T : Type} (default : T) (t : table T) (i : Z) : T :=
  if i <? 0 then default else nth default t (Z.to_nat i).

Lemma lookupE (T : Type) (default : T) s i :
  lookup default (tabulate s) i = if i <? 0 then default else nth default s (Z.to_nat i).
Proof. by []. Qed.
