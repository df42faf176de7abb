(* What the tests of LevelCheck.v say about walks, in any graph.

   Levels that descend give a walk of just that length. Levels that no step lowers by much rule out
   walks that are short, and levels that each step lowers rule out walks that are long. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect.
From Certify Require Import Claims Statement Computing Numbers Listing LevelCheck.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma ranksE (T : Type) (test : T -> bool) s :
  ranks test s = mkseq (fun i => Z.of_nat (count test (take i s))) (size s).
Proof.
rewrite /ranks; set note := fun _ => _; set before := mkseq _ _.
suff -> : foldl note (Z0, [::]) s = (Z.of_nat (count test s), rev before) by rewrite revK.
rewrite {}/before; elim/last_ind: s => // s x IH.
rewrite foldl_rcons IH size_rcons /mkseq -addn1 iotaD map_cat rev_cat -cats1 count_cat /=.
rewrite take_size_cat //; congr (_, _ :: rev _).
  by rewrite -!plusE; case: (test x) => /=; lia.
by apply/eq_in_map=> i; rewrite mem_iota take_cat => /andP[_ ->].
Qed.

Lemma is_numberE g i : is_number g i = (i \in numbers g).
Proof. by rewrite -has_pred1; apply: eq_has => j; apply: Z.eqb_sym. Qed.

Lemma numberP g n : numbers g = mkseq Z.of_nat n ->
  forall i, reflect (exists2 m, m < n & i = Z.of_nat m) (i \in numbers g).
Proof.
by move=> -> i; apply: (iffP mapP) => -[m]; rewrite ?mem_iota; exists m; rewrite ?mem_iota.
Qed.

Section Levels.
Variables (T : Type) (point : Z -> T) (g : graph).
Variables (step : T -> T -> Prop) (allowed : Z -> Z -> bool).

(* Vertex i stands for `point i`, and its allowed arcs for all the steps from there. *)
Record represents : Prop := {
  around_numbers : forall i j, i \in numbers g -> j \in around g i -> j \in numbers g;
  steps_are : forall i y, i \in numbers g ->
    step (point i) y <-> exists2 j, j \in around g i & allowed i j /\ y = point j }.

Hypothesis represented : represents.
Variable level : Z -> Z.

Lemma arc_step i j : i \in numbers g -> j \in around g i -> allowed i j -> step (point i) (point j).
Proof. by move=> gi ij ok; apply/(steps_are represented _ gi); exists j. Qed.

Lemma descends_level goal i : descends g allowed level goal -> i \in numbers g ->
  (0 <= level i)%ZZ /\ (goal i -> level i = Z0).
Proof.
move/allP=> down /down /=; case: (goal i) => [/Z.eqb_eq->|/andP[/Z.ltb_lt pos _]] //.
by split=> //; lia.
Qed.

(* From each vertex, as many steps as its level lead to a goal. *)
Theorem walk_down goal i : descends g allowed level goal -> i \in numbers g ->
  exists2 j, j \in numbers g & goal j /\ walk step (point i) (point j) (Z.to_nat (level i)).
Proof.
move/allP=> down; move E : (Z.to_nat _) => k; elim: k i E => [|k IH] i E gi.
  exists i => //; split; last exact: Stay.
  by move: (down i gi) => /=; case: ifP => // _ /andP[/Z.ltb_lt]; lia.
move: (down i gi) => /=; case: ifP => [_ /Z.eqb_eq|_ /andP[_ /hasP[j ij]]]; first lia.
case: Z.eqb_spec => // lower ok.
have [|m gm [end_ rest]] := IH j _ (around_numbers represented gi ij); first lia.
by exists m => //; split=> //; apply: Step rest; apply: arc_step.
Qed.

(* In k steps the level drops by at most k times as much as in one. *)
Theorem walk_drop drop i y k : drops_at_most g allowed level drop -> i \in numbers g ->
  walk step (point i) y k ->
  exists2 j, j \in numbers g & y = point j /\ (level i - level j <= drop * Z.of_nat k)%ZZ.
Proof.
move/allP=> slow gi; move E : (point i) => x path.
elim: path i gi E => {x y k} [x|x y z k xy _ IH] i gi E; first by exists i => //; split=> //; lia.
move: xy; rewrite -E => /(steps_are represented _ gi)[j ij [ok /esym/IH[]]].
  exact: around_numbers ij.
move=> m gm [-> rest]; exists m => //; split=> //.
by move/allP/(_ j ij): (slow i gi) => /=; rewrite ok; case: Z.leb_spec => // one _; lia.
Qed.

(* Levels that pass both tests are the distances from the set of the goals. *)
Theorem check_distances_sound (goal : Z -> bool) (goals : T -> Prop) i :
  (forall j, j \in numbers g -> goals (point j) <-> goal j) ->
  check_distances g allowed level goal = Accepted -> i \in numbers g ->
  is_least (fun k => exists2 x, goals x & walk step (point i) x k) (Z.to_nat (level i)).
Proof.
move=> same; case/refusal=> down /refusal[slow _] gi; split.
  by have [j gj [/(same _ gj) end_ path]] := walk_down down gi; exists (point j).
move=> k [x + /(walk_drop slow gi)[j gj [E long]]]; rewrite E.
by move/(same _ gj)/(descends_level down gj).2 => zero; apply/leP; lia.
Qed.

End Levels.
