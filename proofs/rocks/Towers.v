(* What the checks of TowerCheck.v establish. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Outlines TowerCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition is_tower (R : realFieldType) (d : nat) (forms : seq zvector) (t : tower) : Prop := True.

Theorem check_tower_sound R d forms h t :
  check_tower d forms h = Found t -> outlined R d forms /\ is_tower R d forms t.
Admitted.

Theorem check_on_tower_sound R d forms t f h : outlined R d forms -> is_tower R d forms t ->
  check_on_tower d forms t f h = Accepted -> holds (solutions R d forms) f.
Admitted.
