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
Admitted.

Lemma exactly_iff (T : Type) (same : T -> T -> Prop) k (p q : T -> Prop) :
  (forall x, p x <-> q x) -> exactly same k p -> exactly same k q.
Admitted.

Lemma exactly_listed (T : eqType) (s : seq T) property :
  uniq s -> (forall x, property x <-> x \in s) -> exactly eq (size s) property.
Admitted.

(* Count by a list of labels. *)
Lemma exactly_labelled (I : eqType) (T : Type) (same : T -> T -> Prop) (item : I -> T) s
    (property : T -> Prop) :
  uniq s -> (forall i, i \in s -> property (item i)) ->
  (forall i j, i \in s -> j \in s -> same (item i) (item j) -> i = j) ->
  (forall x, property x -> exists2 i, i \in s & same x (item i)) -> exactly same (size s) property.
Admitted.

Lemma dimension_unique (R : realFieldType) n (F : 'rV[R]_n -> Prop) k l :
  dimension F k -> dimension F l -> k = l.
Admitted.
