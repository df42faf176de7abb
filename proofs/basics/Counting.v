(* How to count with `exactly`. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma exactly_unique (T : Type) (same : T -> T -> Prop) k l property :
  (forall x y, same x y -> same y x) -> (forall x y z, same x y -> same y z -> same x z) ->
  exactly same k property -> exactly same l property -> k = l.
Proof.
move=> sym trans.
wlog suff : k l / exactly same k property -> exactly same l property -> (k <= l)%N.
  by move=> le ek el; apply/anti_leq; rewrite !le.
case=> a [pa differ _] [b [_ _ onto]]; have [f same_as] := fin_all_exists (fun i => onto _ (pa i)).
rewrite -(card_ord k) -(card_ord l); apply: (leq_card f) => i j E.
by apply/differ/(trans _ _ _ (same_as i))/sym; rewrite E.
Qed.

(* Count by a list of labels. *)
Lemma exactly_labelled (I : eqType) (T : Type) (same : T -> T -> Prop) (item : I -> T) s
    (property : T -> Prop) :
  uniq s -> (forall i, i \in s -> property (item i)) ->
  (forall i j, i \in s -> j \in s -> same (item i) (item j) -> i = j) ->
  (forall x, property x -> exists2 i, i \in s & same x (item i)) -> exactly same (size s) property.
Proof.
move=> /(tuple_uniqP (in_tuple s)) inj holds differ onto; have mem i := mem_tnth i (in_tuple s).
exists (fun i => item (tnth (in_tuple s) i)); split=> [i|i j E|x /onto[a]].
- exact/holds/mem.
- exact/inj/(differ _ _ (mem i) (mem j)).
by case/(tnthP (in_tuple s))=> i ->; exists i.
Qed.

Lemma exactly_none (T : Type) (same : T -> T -> Prop) (property : T -> Prop) :
  (forall x, ~ property x) -> exactly same 0 property.
Proof.
move=> none; have item : 'I_0 -> T by case.
by exists item; split=> [[]|[]|x /none].
Qed.

(* Some of a set of affinely independent points are affinely independent. *)
Lemma spans_fewer (R : realFieldType) n (F : 'rV[R]_n -> Prop) k l :
  (k <= l)%N -> spans F l -> spans F k.
Proof.
move=> kl [x [ys [Fx Fy sz]]]; rewrite -(cat_take_drop k ys) map_cat => /catl_free fr.
by exists x, (take k ys); split; rewrite ?size_takel ?sz // => y /mem_take/Fy.
Qed.

Lemma dimension_unique (R : realFieldType) n (F : 'rV[R]_n -> Prop) k l :
  dimension F k -> dimension F l -> k = l.
Proof.
case=> Fk k_most [Fl l_most]; case: (ltngtP k l) => // lt.
  by case: k_most; apply: spans_fewer Fl.
by case: l_most; apply: spans_fewer Fk.
Qed.
