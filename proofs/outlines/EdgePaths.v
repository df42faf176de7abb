(* What check_path accepts is a path along edges. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Pivots Interiors RankCheck
  Ranks PathCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* If the rows that u and v share, with one more normal a, leave no direction free, and v lies on
   a new row, then v is basic like u, and they span an edge. *)
Lemma step_along_edge (R : realFieldType) n (S : seq ('rV[R]_n * R)) u v a s :
  basic S u -> polyhedron S v -> s \in S -> tight v s -> ~~ tight u s ->
  (forall e, dot a e = 0 ->
     (forall r, r \in S -> tight u r -> tight v r -> dot r.1 e = 0) -> e = 0) ->
  basic S v /\ edge (polyhedron S) u v.
Proof.
move=> bu Pv sS sv su stiff.
have shared r : tight u r -> tight v r -> dot r.1 (v - u) = 0.
  by move=> /eqP ru /eqP rv; rewrite dotBr ru rv subrr.
have new : dot s.1 (v - u) != 0 by rewrite dotBr (eqP sv) subr_eq0 eq_sym.
have moves : v - u != 0 by apply: contra_neq new => ->; rewrite dot0r.
have along e : (forall r, r \in S -> tight u r -> tight v r -> dot r.1 e = 0) ->
    exists t, e = t *: (v - u).
  move=> flat; exists (dot a e / dot a (v - u)); apply/subr0_eq/stiff => [|r rS ru rv].
    rewrite dotBr dotZr divfK ?subrr //.
    by apply: contra_neq moves => /stiff; apply=> r _; apply: shared.
  by rewrite dotBr dotZr flat // shared // mulr0 subrr.
have bv : basic S v.
  split=> // e flat; have [r rS _|t E] := along e; first exact: flat.
  by have /eqP := flat s sS sv; rewrite E dotZr mulf_eq0 (negPf new) orbF => /eqP->; apply: scale0r.
split=> //; have := line_edge bu moves ltr01; rewrite scale1r (addrC u) subrK; apply=> // e flat.
by apply: along => r rS ru rv; rewrite flat ?shared.
Qed.

Lemma steps_both (T : Type) (step : T -> T -> Prop) (test : rel T) s :
  steps step s -> sorted test s -> steps (fun u v => step u v /\ test u v) s.
Proof. by case: s => // u s; elim: s u => // v s IH u [uv /IH rest] /andP[? /rest]. Qed.

Section Paths.
Variables (R : realFieldType) (d : nat) (forms : seq zvector).
Hypothesis sized : all (has_length d) forms.
Notation S := (system R d forms).
Notation P := (solutions R d forms).
Notation at_ := (point_at R d).

Definition lies_on x f := tight x (inequality R d f).

Lemma incidencesP p u : is_point d p -> incidences forms p = Found u ->
  P (at_ p) /\ u = map (lies_on (at_ p)) forms.
Proof using sized.
move=> pp; rewrite /incidences all_map; case: allP => // feasible [<-]; split.
  by move=> _ /mapP[f ff ->]; rewrite -slack_ge0 ?(allP sized) //; apply: feasible.
by rewrite -map_comp; apply/eq_in_map=> f /(allP sized) len; apply: slack_eq0.
Qed.

Lemma check_step_sound u v h : basic S u -> P v ->
  check_step d forms (map (lies_on u) forms) (map (lies_on v) forms) h = Accepted ->
  basic S v /\ edge P u v.
Proof.
move=> bu Pv; rewrite /check_step /in_first_only /in_both !zip_map -!map_comp has_map count_map.
case: hasP => // -[s /(map_f (inequality R d)) sS /andP[sv su]].
have step := step_along_edge bu Pv sS sv su.
case: ifP => [|_]; last first.
  rewrite -filter_mask; case: ifP => // full _.
  apply: (step (inequality R d (integers (part h 0))).1) => e ae flat.
  apply: (full_rank_rigid full) => [f /[!inE] /eqP-> //|f].
  by rewrite mem_filter => /andP[/andP[fu fv] ff]; rewrite flat ?map_f.
rewrite -size_filter; case E : (filter _ _) => [|left []] // _ _.
apply: (step (inequality R d left).1) => e ae flat; apply: bu.2 => _ /mapP[f ff ->] fu.
have [fv|off] := boolP (lies_on v f); first by rewrite flat ?map_f.
by have /[!inE] /eqP-> : f \in [:: left] by rewrite -E mem_filter ff andbT; apply/andP.
Qed.

Lemma check_steps_sound u points hs : basic S u -> all (is_point d) points ->
  check_steps d forms (map (lies_on u) forms) points hs = Accepted ->
  (forall v, v \in u :: map at_ points -> vertex P v) /\ steps (edge P) (u :: map at_ points).
Proof using sized.
elim: points u hs => [|p points IH] u hs bu.
  by split=> // v /[!inE] /eqP->; apply: basic_is_vertex.
case/andP=> pp rest /=; case E : incidences => [on|] //; have [Pv ->] := incidencesP pp E.
case step : check_step => [[]|] //; have [bv uv] := check_step_sound bu Pv step.
case/(IH _ _ bv rest)=> vertices edges.
by split=> // v /predU1P[->|/vertices //]; apply: basic_is_vertex.
Qed.

(* Each point is a vertex, and an edge joins it to the next. *)
Theorem check_path_sound points h : all (is_point d) points ->
  check_path d forms points h = Accepted ->
  (forall v, v \in map at_ points -> vertex P v) /\ steps (edge P) (map at_ points).
Proof using sized.
case: points => // p points /andP[pp rest]; rewrite /check_path.
case E : incidences => [on|] //; have [Pu ->] := incidencesP pp E; case: ifP => // full.
apply: check_steps_sound rest; split=> // e flat; apply: (full_rank_rigid full) => // f.
by rewrite -filter_mask mem_filter => /andP[fu ff]; rewrite flat ?map_f.
Qed.

(* The objective grows from each point to the next. *)
Lemma is_rising_sound c points : is_direction d c -> all (is_point d) points ->
  is_rising c points ->
  sorted (fun u v => dot (direction_at R d c) u < dot (direction_at R d c) v) (map at_ points).
Proof.
case/andP=> len /Z.eqb_eq zero are_points; rewrite /is_rising mappedE !sorted_map.
apply: (sub_in_sorted _ are_points) => p q pp qq.
rewrite /= (num_lt R) !numM !(num_form R _ len) !dot_normal /= zero num0 !mul0r !sub0r !opprK.
rewrite (direction_point R pp) (direction_point R qq); move: (at_ p) (at_ q) => u v.
rewrite !dotZr !(mulrAC _ (dot _ _)).
by rewrite (mulrC (num R (head _ q))) ltr_pmul2l // mulr_gt0 // (scale_pos R (n := d)).
Qed.

End Paths.
