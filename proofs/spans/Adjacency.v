(* The neighbours that check_neighbours accepts are the adjacent generators of a cone. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Vectors Numbers Conic LinearCheck
  Linear Listing LevelCheck Levels ExtremePoints EdgeCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Positions in a list *)

Lemma ranks_of_all (T : Type) (s : seq T) : ranks xpredT s = mkseq Z.of_nat (size s).
Proof.
rewrite ranksE; apply/eq_in_map=> i; rewrite mem_iota => /andP[_ lt].
by rewrite count_predT size_take lt.
Qed.

Lemma is_belowE (T : Type) (s : seq T) i : is_below (counted xpredT s) i = (i \in ranks xpredT s).
Proof.
rewrite length_counted ranks_of_all; apply/andP/mapP=> [[/Z.leb_le low /Z.ltb_lt high]|[m]].
  by exists (Z.to_nat i); [rewrite mem_iota /= add0n; apply/ssrnat.ltP|]; lia.
by rewrite mem_iota /= add0n => /ssrnat.ltP small ->; split; [apply/Z.leb_le | apply/Z.ltb_lt]; lia.
Qed.

Lemma lookup_prefix (T : Type) (default : T) s rest :
  map (lookup default (tabulate (s ++ rest))) (ranks xpredT s) = s.
Proof.
rewrite ranks_of_all -map_comp -[RHS](mkseq_nth default); apply/eq_in_map=> m.
rewrite mem_iota => /andP[_ small]; rewrite /comp lookupE Nat2Z.id nth_cat small.
by case: Z.ltb_spec => //; lia.
Qed.

Lemma lookup_all (T : Type) (default : T) s :
  map (lookup default (tabulate s)) (ranks xpredT s) = s.
Proof. by have := lookup_prefix default s [::]; rewrite cats0. Qed.

(** * Linear maps *)

Section Maps.
Variables (R : realFieldType) (n : nat).
Notation dense := (dense R (1 + n)).

Lemma is_positive_multipleP y z :
  is_positive_multiple y z -> exists2 t, 0 < t & dense y = t *: dense z.
Proof.
case/and3P; rewrite !(num_pos R) => s0 t0 /eqP/(congr1 dense).
rewrite !plus_multipleE dense_nil !add0r => /(canRL (scalerK (lt0r_neq0 t0)))->.
by rewrite scalerA; eexists; last reflexivity; rewrite mulr_gt0 ?invr_gt0.
Qed.

(* A form after a matrix is a form. *)
Lemma pulled_back_form matrix (form : 'rV[R]_(1 + n)) :
  size matrix = n.+1 -> all (has_length n) matrix ->
  exists before, forall y, dot before (dense y) = dot form (dense (transformed matrix y)).
Proof.
move=> square /(all_nthP [::]) long.
exists (\sum_j form 0 j *: dense (nth [::] matrix j)) => y; rewrite dotC dot_sumr.
apply: eq_bigr => j _; have small : (j < size matrix)%N by rewrite square.
by rewrite dotZr mxE (nth_map [::]) // (num_zdot R _ (eqP (long _ small))) dotC.
Qed.

End Maps.

Section Adjacency.
Variables (R : realFieldType) (n : nat) (corners directions : seq zvector).
Notation gs := (numbered_generators corners directions).
Notation all_positions := (ranks xpredT (corners ++ directions)).
Notation vertices := (ranks xpredT corners).

Definition vector_at (k : Z) := dense R (1 + n) (generator gs k).

Definition exposed_by (form : 'rV[R]_(1 + n)) (i j : Z) := forall k, k \in all_positions ->
  if (k == i) || (k == j) then dot form (vector_at k) = 0 else 0 < dot form (vector_at k).

Definition adjacent (i j : Z) := i != j /\ exists form, exposed_by form i j.

Lemma generatorsE : denses R n (corners ++ directions) = map vector_at all_positions.
Proof. by rewrite (map_comp (dense R (1 + n)) (generator gs)) lookup_all. Qed.

Lemma verticesE k : (k \in vertices) = (k \in all_positions) && (k <? counted xpredT corners)%ZZ.
Proof.
rewrite -!is_belowE /is_below -andbA !length_counted size_cat -plusE; congr andb.
by apply/esym/andb_idl => /Z.ltb_lt small; apply/Z.ltb_lt; lia.
Qed.

Lemma vertex_position k : k \in vertices -> k \in all_positions.
Proof. by rewrite verticesE => /andP[]. Qed.

(** * One pair *)

Lemma exposes_pair_sound i j form :
  exposes_pair n gs i j form -> exposed_by (dense R (1 + n) form) i j.
Proof.
case/andP=> /eqP length /allP signs k /signs; cbv zeta.
by rewrite (num_eq R (zdot _ _)) (num_pos R) num0 (num_zdot R _ length); case: ifP => // _ /eqP.
Qed.

(* An exposing form would be negative on the combination. *)
Lemma covers_third_sound i j h form : i \in all_positions -> j \in all_positions ->
  covers_third gs i j h -> ~ exposed_by form i j.
Proof.
rewrite /covers_third; case: integers => [|k [|a [|b []]]] // gi gj.
case/and3P; rewrite is_belowE => gk /negPf third /(is_combination_sound R n) + exposed.
have := exposed k gk; rewrite [_ || _]third => positive.
have := exposed i gi; have := exposed j gj; rewrite !eqxx orbT orTb => at_j at_i.
move/(conic_inside (c := form)); rewrite !plus_multipleE dense_negated !dotDr !dotZr dotNr.
rewrite at_i at_j !mulr0 !addr0 oppr_ge0 leNgt positive generatorsE => nonnegative.
suff : false by []; apply: nonnegative => _ /mapP[l /exposed + ->].
by rewrite dotC; case: ifP => _ => [->|/ltW].
Qed.

Lemma settles_pair_sound i j h : i \in all_positions -> j \in all_positions ->
  settles_pair n gs i j h -> adjacent i j <-> is_form h.
Proof.
move=> gi gj; rewrite /settles_pair; case: is_form.
  by case/andP=> differ /exposes_pair_sound exposed; do 2!split=> //; eexists; apply: exposed.
move=> refuted; split=> // -[/negPf differ [form exposed]].
by move: refuted; rewrite [(_ =? _)%ZZ]differ => /(covers_third_sound gi gj)/(_ exposed).
Qed.

(** * Symmetries *)

(* If the images of two vertices are adjacent, so are they. *)
Record reflects_edges (image back : Z -> Z) : Prop := {
  image_vertex : forall i, i \in vertices -> image i \in vertices;
  imageK : {in vertices, cancel image back};
  adjacent_images : {in vertices &, forall i j, adjacent (image i) (image j) -> adjacent i j} }.

Definition automorphism (image : Z -> Z) :=
  exists2 back, reflects_edges image back & reflects_edges back image.

Lemma permutes_sound matrix image back :
  permutes n gs matrix image back -> reflects_edges image back.
Proof.
case/andP=> /andP[/eqP square long] /allP each.
have undone : {in all_positions, cancel image back} by move=> k /each/and4P[_ /Z.eqb_eq].
split=> [i|i /vertex_position/undone //|i j /vertex_position gi /vertex_position gj].
  by rewrite !verticesE => /andP[/each/and4P[]]; rewrite is_belowE => -> _ /eqP->.
case=> differ [form exposed]; split; first by apply: contra_neq differ => ->.
have [before E] := pulled_back_form form square long; exists before => k gk.
have /and4P[+ _ _ /(is_positive_multipleP R n)[t t0 scaled]] := each k gk.
rewrite is_belowE => /exposed; rewrite !(inj_in_eq (can_in_inj undone)) // E scaled dotZr.
by case: ifP => _ => [->|]; rewrite ?mulr0 ?pmulr_rgt0.
Qed.

Lemma is_symmetry_sound h : is_symmetry n gs h -> automorphism (function_in (part h 0)).
Proof. by case/andP=> /permutes_sound forth /permutes_sound; eexists; first exact: forth. Qed.

Lemma looked_up_automorphism symmetries s : all (is_symmetry n gs) symmetries ->
  automorphism (lookup id (tabulate [seq function_in (part h 0) | h <- symmetries]) s).
Proof.
have identity : automorphism id by exists id; split.
rewrite lookupE; case: ifP => // _; elim: symmetries (Z.to_nat s) => [|h rest IH] [|k] //.
  by case/andP=> /is_symmetry_sound.
by case/andP=> _ /(IH k).
Qed.

(** * The neighbours of a vertex *)

Variable g : graph.
Hypothesis numbersE : numbers g = vertices.

Definition has_its_neighbours (i : Z) :=
  uniq (around g i) /\ forall j, j \in around g i <-> j \in vertices /\ adjacent i j.

Lemma has_witnesses_sound i hs :
  i \in vertices -> has_witnesses n gs g i hs -> has_its_neighbours i.
Proof.
move=> /vertex_position gi /andP[/eqP E]; rewrite /has_its_neighbours E numbersE => /allP settled.
split=> [|j]; first by rewrite filter_uniq // ranks_of_all mkseq_uniq //; apply: Nat2Z.inj.
have witnessed gj := settles_pair_sound gi (vertex_position gj) (settled j gj).
rewrite mem_filter; split=> [/andP[form gj]|[gj /(witnessed gj)->]] //.
by split=> //; apply/(witnessed gj).
Qed.

Lemma neighbours_of_image image i : automorphism image -> i \in vertices ->
  around g (image i) = map image (around g i) -> has_its_neighbours i ->
  has_its_neighbours (image i).
Proof.
case=> back [forth undone pulled] [backwards redone pushed] gi E [distinct are].
rewrite /has_its_neighbours E; split=> [|l].
  by rewrite map_inj_in_uniq // => j k /are[gj _] /are[gk _]; apply: (can_in_inj undone).
split=> [/mapP[j /are[gj ij] ->]|[gl near]].
  by split; [|apply: pushed]; rewrite ?forth ?undone.
rewrite -(redone l gl); apply/map_f/are; split; first exact: backwards.
by apply: pulled; rewrite ?redone ?backwards.
Qed.

(* By induction on the depth. *)
Theorem check_neighbours_sound h i :
  check_neighbours n gs g h = Accepted -> i \in vertices -> has_its_neighbours i.
Proof.
case/refusal=> symmetries /refusal[+ _]; move: (function_in (part h 1)) => depth.
rewrite numbersE => reasons; have [k] := ubnP (Z.to_nat (depth i)).
elim: k i => // k IH i /ssrnat.ltP shallow gi.
have [reason] : exists reason, has_reason n gs g depth
    (tabulate [seq function_in (part s 0) | s <- parts (part h 0)]) i reason.
  exact: all2_each reasons gi.
case: reason => [[|parent [|s [|? ?]]]|hs]; try exact: has_witnesses_sound.
case/and4P; rewrite is_belowE mappedE => gp /andP[/Z.leb_le low /Z.ltb_lt less] /Z.eqb_eq E.
rewrite -E => /eqP moved; apply: (neighbours_of_image _ gp moved).
  exact: looked_up_automorphism.
by apply: IH gp; apply/ssrnat.ltP; lia.
Qed.

End Adjacency.
