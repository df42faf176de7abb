(* A check that is run only if there is a hint for it. *)

From mathcomp Require Import ssreflect ssrfun seq.
From Certify Require Import Computing.

Set Implicit Arguments.
Unset Strict Implicit.

Definition if_hinted {T : Type} (check : hint -> result T) (h : hint) : result (option T) :=
  if parts h is [::] then Found None else get found <- check h ;; Found (Some found).

Lemma if_hinted_sound (T : Type) (check : hint -> result T) h answer found :
  if_hinted check h = Found answer -> answer = Some found -> check h = Found found.
Proof.
rewrite /if_hinted; case: parts => [[<-] //|_ _].
by case: (check h) => // x [<-] [->].
Qed.
