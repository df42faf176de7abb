(* What the lists and bitsets of ConeCheck.v say about successors. No geometry is needed here. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Bitsets Numbers ConeCheck.

Set Implicit Arguments.
Unset Strict Implicit.

(** * Lists *)

Lemma filteredE (T : Type) (test : T -> bool) s : filtered test s = filter test s.
Proof.
rewrite /filtered -[RHS]revK -[rev (filter _ _)]cats0; congr rev.
by elim: s [::] => //= x s IH done; rewrite IH; case: (test x); rewrite // rev_cons cat_rcons.
Qed.

Lemma flattenedE (T : Type) (lists : seq (seq T)) : flattened lists = flatten lists.
Proof.
rewrite /flattened -[RHS]revK -[rev (flatten _)]cats0; congr rev.
by elim: lists [::] => //= s lists IH done; rewrite IH catrevE rev_cat catA.
Qed.

Lemma paired_firsts (S T : Type) (default : T) (s : seq S) others :
  map fst (paired default s others) = s.
Proof.
rewrite /paired map_rev -[RHS]revK -[rev s]cats0 -[X in _ ++ X]/(map (@fst S T) [::]); congr rev.
by elim: s [::] others => //= x s IH done others; rewrite IH rev_cons cat_rcons.
Qed.

Lemma lookup_mem (T : eqType) (default : T) s i : lookup default (tabulate s) i \in default :: s.
Proof.
rewrite lookupE; case: ifP => _; first exact: mem_head.
have [short|long] := ltnP (Z.to_nat i) (size s); last by rewrite nth_default ?mem_head.
by rewrite inE mem_nth ?orbT.
Qed.

Lemma ray_as_pair : cancel (fun w => (heading w, zeros w)) (fun p => Ray p.1 p.2).
Proof. by case. Qed.
Canonical ray_eqType := EqType ray (CanEqMixin ray_as_pair).

(** * Successors *)

Section Successors.
Variables (height : zvector) (rays : seq valued) (hinted : seq (seq Z)).

(* Each ray that is cut off has a list of successors, whatever the hints are. *)
Lemma successors_firsts :
  map fst (successors height rays hinted) = [seq v <- rays | (v.1 <? 0)%ZZ].
Proof. by rewrite /successors mappedE -map_comp -filteredE -[RHS](paired_firsts [::] _ hinted). Qed.

Lemma successors_mem p w : p \in successors height rays hinted -> w \in p.2 ->
  [/\ p.1 \in rays, (p.1.1 <? 0)%ZZ, w \in rays & may_succeed height p.1 w].
Proof.
move=> listed; have := map_f fst listed; rewrite successors_firsts mem_filter => /andP[].
move: listed; rewrite /successors mappedE => /mapP[[v positions] _ ->] /= cut_off old.
rewrite filteredE mappedE mem_filter => /andP[may /mapP[i _ wi]]; split=> //.
by rewrite wi; have /predU1P[->|] := lookup_mem v rays i.
Qed.

End Successors.

(** * Enough successors *)

(* A set of positions below the width. *)
Definition within (width : nat) (set : Z) :=
  (0 <= set)%ZZ /\ forall i, has_bit set i -> (i < width)%N.

Lemma left_behindE v w i :
  has_bit (left_behind v w) i = has_bit (zeros v) i && ~~ has_bit (zeros w) i.
Proof. by rewrite /has_bit Z.lxor_spec Z.land_spec; do 2!case: Z.testbit. Qed.

Lemma left_behind_within width v w : within width (zeros v) -> within width (left_behind v w).
Proof.
case=> v0 short; split=> [|i]; last by rewrite left_behindE => /andP[/short].
by apply/Z.lxor_nonneg; rewrite Z.land_nonneg; tauto.
Qed.

Lemma union_bit (T : Type) (f : T -> Z) s start i :
  has_bit (foldl (fun set x => Z.lor set (f x)) start s) i =
  has_bit start i || has (fun x => has_bit (f x) i) s.
Proof. by elim: s start => [|x s IH] start /=; rewrite ?orbF // IH /has_bit Z.lor_spec orbA. Qed.

Lemma intersection_bit (T : Type) (f : T -> Z) s start i :
  has_bit (foldl (fun set x => Z.land set (f x)) start s) i =
  has_bit start i && all (fun x => has_bit (f x) i) s.
Proof. by elim: s start => [|x s IH] start /=; rewrite ?andbT // IH /has_bit Z.land_spec andbA. Qed.

(* What the test on bitsets means for one inner ray u and one ray that is cut off. *)
Lemma enoughP width inner outer u p : enough width inner outer -> u \in inner -> p \in outer ->
  within width (zeros p.1.2) -> exists2 w, w \in p.2 &
  forall i, has_bit (zeros u.2) i -> has_bit (zeros p.1.2) i -> has_bit (zeros w.2) i.
Proof.
move=> /allP none is_inner is_outer short; have /Z.eqb_eq := none p is_outer.
move/(congr1 (has_bit^~ (index u inner))); rewrite intersection_bit [RHS]Z.testbit_0_l.
rewrite countedE count_predT Z.sub_1_r -/(Z.ones _) {1}/has_bit Z.ones_spec_low /=; last first.
  by split; [apply: Zle_0_nat | apply/inj_lt/ssrnat.ltP; rewrite index_mem].
case/negbT/allPn=> w successor; have [ge0 bounded] := left_behind_within w.2 short.
rewrite meetingE // mappedE (nth_map u) ?index_mem // nth_index // => /hasPn misses.
exists w => // i ui vi; apply: contraT => wi; have := misses i.
rewrite mem_iota short.2 // left_behindE vi wi /has_bit Z.land_spec -!/(has_bit _ _) ui union_bit.
by move=> /(_ isT); rewrite /= andbT negb_or => /andP[_ /hasP[]]; exists p.
Qed.
