(* What check_outline establishes. Every other check of a working system starts from it. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers OutlineCheck Facets.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition outlined (R : realFieldType) d (forms : seq zvector) :=
  all (has_length d) forms /\ irredundant (system R d forms).

Lemma all2_each (A : eqType) (B : Type) (r : A -> B -> bool) s t :
  all2 r s t -> forall a, a \in s -> exists b, r a b.
Proof.
by elim: s t => [|a s IH] [|b t] //= /andP[ab /IH rest] x /predU1P[->|/rest //]; exists b.
Qed.

(* The points of the hint show that the system has an interior, and needs each of its rows. *)
Theorem check_outline_sound R d forms h : check_outline d forms h = Accepted -> outlined R d forms.
Proof.
rewrite /check_outline; case: ifP => // sized; case: ifP => // /andP[po /allP inside].
case: ifP => // /all2_each alone _.
have /allP len := sized; split=> //.
have once s : s \in system R d forms ->
    exists2 x, tight x s & count (fun t => t.2 <= dot t.1 x) (system R d forms) = 1%N.
  case/mapP=> f ff ->; have [p /and3P[pp on /Z.eqb_eq one]] := alone f ff.
  exists (point_at R d p); first by rewrite -slack_eq0 ?len.
  apply: Nat2Z.inj; rewrite -[RHS]one countedE count_map; congr Z.of_nat.
  by apply: eq_in_count => g gf; rewrite Z.leb_antisym (slack_gt0 R (len g gf) pp) -leNgt.
split=> [||s sS].
- exists (point_at R d (integers (part h 0))) => _ /mapP[f ff ->].
  by rewrite -slack_gt0 ?len ?inside.
- apply: count_mem_uniq => s; case: (boolP (s \in _)) => [sS|/count_memPn //].
  apply/anti_leq; rewrite -has_count has_pred1 sS andbT /=.
  have [x /eqP on /eq_leq] := once s sS; apply: leq_trans.
  by apply: sub_count => t /eqP->; rewrite on.
have [x on] := once s sS; rewrite (seq.permP (perm_to_rem sS)) /= (eqP on) lexx => -[none].
exists x => // t; rewrite (perm_mem (perm_to_rem sS)) => /predU1P[-> /eqP //|tS _].
by rewrite ltNge; move: t tS; apply/hasPn; rewrite has_count none.
Qed.
