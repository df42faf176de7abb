(* A list whose members are found by their positions, counted from 0, in logarithmic time. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

Lemma length_counted (T : Type) (s : seq T) : counted xpredT s = Z.of_nat (size s).
Proof.
rewrite /counted; elim/last_ind: s => // s x IH.
by rewrite foldl_rcons IH size_rcons Nat2Z.inj_succ.
Qed.

(* So many halvings bring k below 1. *)
Definition depth_for (k : Z) : nat := (Z.to_nat (Z.log2 k)).+1.

Lemma depth_forP k : k < 2 ^ Z.of_nat (depth_for k).
Proof.
rewrite Nat2Z.inj_succ Z2Nat.id; last exact: Z.log2_nonneg.
by case: k => // p; apply Z.log2_spec.
Qed.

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
  folded (fold_front (depth_for (counted xpredT s)) 0 s).

(* What holds for no members, and is kept by each node, holds for the whole list. *)
Variable stands_for : Z -> seq T -> A -> Prop.
Hypothesis for_empty : forall start, stands_for start [::] empty.
Hypothesis for_node : forall start l a x h b, let middle := start + Z.of_nat (size l) in
  stands_for start l a -> stands_for (middle + 1) h b ->
  stands_for start (l ++ x :: h) (node start middle a x b).

Lemma fold_frontP depth start s : let p := fold_front depth start s in exists front,
  [/\ s = front ++ unread p, next_position p = start + Z.of_nat (size front),
      stands_for start front (folded p)
    & unread p = [::] \/ Z.of_nat (size front) + 1 = 2 ^ Z.of_nat depth].
Proof.
elim: depth start s => [|d IH] start s.
  by exists [::]; split; rewrite /= ?Z.add_0_r //; right.
rewrite Nat2Z.inj_succ Z.pow_succ_r; last lia.
rewrite [fold_front _ _ _]/=; have [l] := IH start s.
case: (fold_front d start s) => a middle [|x rest]; cbn [unread next_position folded].
  by case=> *; exists l; split=> //; left.
case=> -> -> low [//|full]; have [h] := IH (start + Z.of_nat (size l) + 1) rest.
case: fold_front => b stop left; cbn [unread next_position folded] => -[-> -> high ended].
exists (l ++ x :: h); rewrite -catA size_cat [size (_ :: _)]/= -plusE.
by split; [| lia | apply: for_node | case: ended; [left | right; lia]].
Qed.

Lemma balancedP s : stands_for 0 s (balanced s).
Proof.
have := depth_forP (counted xpredT s); rewrite /balanced {1}length_counted.
have [front [E _ good [ended|<-]]] := fold_frontP (depth_for (counted xpredT s)) 0 s.
  by move=> _; rewrite {1}E ended cats0.
rewrite {1}E size_cat -plusE => short.
by rewrite {1}E (@size0nil _ (unread _)) ?cats0 //; lia.
Qed.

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

Lemma last_up_toE (T : Type) (default : T) s i :
  last_up_to default (table_tree (tabulate s)) i = last default (take (Z.to_nat (i + 1 - 0)) s).
Proof.
move: default; pose stands_for start (s : seq T) t :=
  forall x, last_up_to x t i = last x (take (Z.to_nat (i + 1 - start)) s).
apply: (balancedP _ _ stands_for) => // start l a x h b middle low high default /=.
case: Z.ltb_spec => side; first by rewrite low takel_cat //; apply/leP; lia.
have -> : Z.to_nat (i + 1 - start) = (size l + (Z.to_nat (i + 1 - (middle + 1))).+1)%N.
  by rewrite -plusE; lia.
by rewrite high take_cat ltnNge leq_addr addKn last_cat.
Qed.

(* Only this is needed about tables. *)
Lemma lookupE (T : Type) (default : T) s i :
  lookup default (tabulate s) i = if i <? 0 then default else nth default s (Z.to_nat i).
Proof.
rewrite /lookup last_up_toE [table_size _]length_counted.
case: (Z.ltb_spec i 0) => sign.
  by rewrite (_ : Z.to_nat _ = 0%N) ?take0 ?if_same //; lia.
case: Z.ltb_spec => range; last by rewrite nth_default //; apply/leP; lia.
rewrite (_ : Z.to_nat _ = (Z.to_nat i).+1); last lia.
by rewrite (take_nth default) ?last_rcons //; apply/ltP; lia.
Qed.
