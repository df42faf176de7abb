(* A list whose members are found by their positions, counted from 0, in logarithmic time. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(** * Folding a list as a balanced tree *)

Section Balanced.
Context {T A : Type}.

(* `node start middle lower x higher` is the value of a stretch of the list from the position
   `start` on. It has x at the position `middle`, between two stretches with these values. *)
Variables (empty : A) (node : Z -> Z -> A -> T -> A -> A).

Record progress := Progress { folded : A; next_position : Z; unread : seq T }.

(* Fold the first 2^depth - 1 members, or all if there are fewer. *)
Fixpoint fold_front (depth : nat) (start : Z) (s : seq T) : progress :=
  if depth is d.+1 then
    let lower := fold_front d start s in
    if unread lower is x :: rest then
      let middle := next_position lower in
      let: Progress higher stop rest := fold_front d (middle + 1) rest in
      Progress (node start middle (folded lower) x higher) stop rest
    else lower
  else Progress empty start s.

Definition balanced (s : seq T) : A :=
  folded (fold_front (Z.to_nat (Z.log2 (counted xpredT s))).+1 0 s).

End Balanced.

(** * Tables *)

Inductive search_tree (T : Type) :=
| Tip
| Fork (lower : search_tree T) (position : Z) (member : T) (higher : search_tree T).
Arguments Tip {T}.
Arguments Fork {T}.

(* The last member at a position up to i. *)
Fixpoint last_up_to {T : Type} (default : T) (t : search_tree T) (i : Z) : T :=
  if t is Fork lower position x higher then
    if i <? position then last_up_to default lower i else last_up_to x higher i
  else default.

Record table (T : Type) := Tabulated { table_size : Z; table_tree : search_tree T }.
Arguments Tabulated {T}.
Arguments table_size {T}.
Arguments table_tree {T}.

Definition tabulate {T : Type} (s : seq T) : table T :=
  Tabulated (counted xpredT s) (balanced Tip (fun _ middle lower => Fork lower middle) s).

Definition lookup {T : Type} (default : T) (t : table T) (i : Z) : T :=
  if i <? table_size t then last_up_to default (table_tree t) i else default.

Lemma lookupE (T : Type) (default : T) s i :
  lookup default (tabulate s) i = if i <? 0 then default else nth default s (Z.to_nat i).
Admitted.
