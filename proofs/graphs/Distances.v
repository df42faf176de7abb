(* What the checks of DistanceCheck.v accept is true. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Listing LevelCheck
  Levels BreadthCheck Breadth Graphs DistanceCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* Two walks to one centre make a walk between their starts. *)
Lemma through_centre (R : realFieldType) d (P : 'rV[R]_d -> Prop) u v centre k l :
  walk (edge P) u centre k -> walk (edge P) v centre l -> walk (edge P) u v (k + l).
Proof. by move=> there /(walk_rev (@edge_sym _ _ P)); apply: walk_cat. Qed.

Section Distances.
Variables (R : realFieldType) (d : nat) (P : 'rV[R]_d -> Prop) (g : graph) (rays : seq zvector).
Hypothesis G : is_graph P g rays.
Notation vertex_at := (vertex_at R d g).
Let edges := edges_represented G.

Lemma locate_sound x h i : locate d g x h = Found i ->
  i \in numbers g /\ point_of R d x = vertex_at i.
Proof.
case/refusal=> + [<-]; rewrite is_numberE => /andP[gi].
by rewrite (same_pointE R (place_is_point G gi)) ?point_vector_is_point // point_vectorE => /eqP.
Qed.

(* Levels that pass both tests are the distances from the one vertex of level 0. *)
Lemma distances_from level goal i : check_distances g any_step level (Z.eqb goal) = Accepted ->
  i \in numbers g -> distance P (vertex_at i) (vertex_at goal) (Z.to_nat (level i)).
Proof.
move=> ok gi; have /refusal[down _] := ok.
have [j gj [/Z.eqb_eq E path]] := walk_down edges down gi; rewrite {goal}E in ok down *.
have [|_ least] := check_distances_sound edges (goals := eq (vertex_at j)) _ ok gi.
  by move=> m gm; split=> [/(vertex_at_inj G gj gm)|/Z.eqb_eq->] // /Z.eqb_eq.
split; [exact: (is_vertex G) | exact: (is_vertex G) | split=> // k other].
by apply: least; exists (vertex_at j).
Qed.

Theorem check_distance_sound u v k h : check_distance d g u v k h = Accepted ->
  holds P (Distance u v k).
Proof.
case/going_on=> i /locate_sound[gi /= ->] /going_on[j /locate_sound[_ ->] /going_on[[] ok]].
by case/refusal=> /Z.eqb_eq<- _; apply: distances_from.
Qed.

(* Of two vertices, one is a source of the search, or both are near to the centre. *)
Theorem check_diameter_at_most_sound k h : check_diameter_at_most g k h = Accepted ->
  holds P (DiameterAtMost k).
Proof.
case/refusal=> _ /refusal[down /refusal[searched _]]; rewrite [holds _ _]/= => u v.
move=> /(vertexP G)[i gi ->] /(vertexP G)[j gj ->].
have near := all_within_sound edges (numbered G) searched; set level := levels_in _ in down near.
have [far|near_j] := boolP (k <? 2 * level j)%ZZ; first exact: near.
have [far|near_i] := boolP (k <? 2 * level i)%ZZ.
  by have [l short /(walk_rev (@edge_sym _ _ P))] := near i j gi far gj; exists l.
have [_ _ [/Z.eqb_eq<- from_i]] := walk_down edges down gi.
have [_ _ [/Z.eqb_eq<- from_j]] := walk_down edges down gj.
eexists; last exact: through_centre from_i from_j.
by move/Z.ltb_spec0: near_i; move/Z.ltb_spec0: near_j => ? ?; apply/ssrnat.leP; rewrite -plusE; lia.
Qed.

Theorem check_diameter_sound k h : check_diameter g k h = Accepted -> holds P (Diameter k).
Proof.
case/going_on=> -[] ok /refusal[/hasP[i gi /Z.eqb_eq E] /check_diameter_at_most_sound upper].
by split=> //; have := distances_from ok gi; rewrite E => far; do 2 eexists; apply: far.
Qed.

(** * Given paths *)

Lemma locate_each_sound points hs path : locate_each d g points hs = Found path ->
  all (mem (numbers g)) path /\ map (point_of R d) points = map vertex_at path.
Proof.
elim: points hs path => [|x points IH] hs path; first by case=> <-.
case/going_on=> i /locate_sound[gi E] /going_on[rest /IH[listed Erest] [<-]].
by rewrite /= gi listed E Erest.
Qed.

(* The allowed arcs may stand for any kind of step. *)
Theorem check_walk_sound step allowed points h : represents vertex_at g step allowed ->
  check_walk d g allowed points h = Accepted ->
  (forall v, v \in map (point_of R d) points -> vertex P v) /\
  steps step (map (point_of R d) points).
Proof.
move=> represented /going_on[path /locate_each_sound[listed ->] /refusal[joined _]].
split=> [_ /mapP[i /(allP listed)/(is_vertex G) + ->] //|].
case: path listed joined => // i path; elim: path i => // j path IH i /andP[gi listed].
case/andP=> /andP[ij ok] /(IH _ listed) rest; split=> //; exact: (arc_step represented).
Qed.

(** * Improving edges *)

(* The integer vector c stands for the objective a, up to a positive factor. *)
Definition stands_for (c : zvector) (a : 'rV[R]_d) :=
  is_direction d c /\ exists2 t, 0 < t & direction_at R d c = t *: a.

Lemma objective_vector c : stands_for (direction_vector d c) (point_of R d c).
Proof. by split; [apply: direction_vector_is_direction | apply: direction_vectorE]. Qed.

Section Objective.
Variables (c : zvector) (a : 'rV[R]_d).
Hypothesis objective : stands_for c a.

Lemma objective_value :
  exists2 t, 0 < t & forall y, num R (zdot c y) = t * dot a (direction_at R d y).
Proof.
case: objective => /andP[long /Z.eqb_eq flat] [t t0 E]; exists t => // y.
by rewrite (num_form R _ long) /= flat num0 mul0r sub0r E dotC dotNr opprK dotC dotZl.
Qed.

Lemma risesE i j : i \in numbers g -> j \in numbers g ->
  rises g c i j = (dot a (vertex_at i) < dot a (vertex_at j)).
Proof.
move=> /(place_is_point G) p /(place_is_point G) q; have [t t0 E] := objective_value.
rewrite /rises /is_lower (num_lt R) !numM !E (direction_point R p) (direction_point R q).
rewrite -!/(vertex_at _); move: (vertex_at i) (vertex_at j) => u v.
rewrite !dotZr -!(mulrA t) ltr_pmul2l // mulrAC [X in _ < X]mulrC mulrA ltr_pmul2l //.
by rewrite mulr_gt0 // (scale_pos R p, scale_pos R q).
Qed.

(* The arcs that rise are the improving edges. *)
Lemma improving_represented : represents vertex_at g (improves P a) (rises g c).
Proof.
have closed := around_numbers edges; split=> // i y gi; rewrite /improves (steps_are edges _ gi).
split=> [[[j ij [_ ->]] up]|[j ij [up ->]]]; first by exists j; rewrite // risesE // (closed i).
by split; [exists j | rewrite -risesE // (closed i)].
Qed.

(* Where no ray improves, the best vertex is the best point. *)
Lemma best_vertex best : all (fun r => zdot c r <=? 0)%ZZ rays -> best \in numbers g ->
  ~~ has (rises g c best) (numbers g) -> maximiser P a (vertex_at best).
Proof.
move=> /allP no_ray gb /hasPn none; split; first exact: (is_inside G).
apply: (from_vertices G) => [i gi|u v t le_u le_v t0 t1|x r t le /no_ray].
- by rewrite leNgt -risesE // none.
- rewrite dotDr (dotZr _ (1 - t)) (dotZr _ t) [X in _ <= X](mixed t).
  by rewrite ler_add // ler_wpmul2l.
have [s s0 E] := objective_value; rewrite (num_le R) num0 E pmulr_rle0 // => falls t0.
by rewrite dotDr (dotZr _ t) ler_naddr // mulr_ge0_le0.
Qed.

Lemma check_best_sound best : check_best g rays c best = Accepted ->
  best \in numbers g /\ maximiser P a (vertex_at best).
Proof.
case/refusal=> no_ray /refusal[]; rewrite is_numberE => /andP[gb none] _.
by split; last exact: best_vertex.
Qed.

(* The levels that check_climbs finds are the monotone distances. *)
Lemma check_climbs_sound h level i : check_climbs g rays c h = Found level -> i \in numbers g ->
  monotone_distance P a (vertex_at i) (Z.to_nat (level i)).
Proof.
case/going_on=> -[] /check_best_sound[gb [Pbest best]] /going_on[[] ok [<-]] gi.
split; first exact: (is_vertex G).
apply: (check_distances_sound improving_represented _ ok gi) => j gj.
rewrite risesE // -leNgt; split=> [[_]|high]; first exact.
by split=> [|y /best/le_trans]; [apply: (is_inside G) | apply].
Qed.

Lemma highest_level level k : is_highest_level g level k ->
  (forall i, i \in numbers g -> (level i <= k)%ZZ) /\ exists2 i, i \in numbers g & level i = k.
Proof.
by case/andP=> /allP below /hasP[i gi /Z.eqb_eq E]; split=> [j /below/Z.leb_le|] //; exists i.
Qed.

Theorem check_monotone_distance_sound v k h : check_monotone_distance d g rays c v k h = Accepted ->
  monotone_distance P a (point_of R d v) (Z.to_nat k).
Proof.
case/going_on=> i /locate_sound[gi ->] /going_on[level ok /refusal[/Z.eqb_eq<- _]].
exact: check_climbs_sound ok gi.
Qed.

Theorem check_monotone_diameter_sound k h : check_monotone_diameter g rays c k h = Accepted ->
  monotone_diameter P a (Z.to_nat k).
Proof.
case/going_on=> level /check_climbs_sound least /refusal[/highest_level[below [i gi E]] _].
split; last by exists (vertex_at i); rewrite -E; apply: least.
move=> _ /(vertexP G)[j gj ->]; have [_ [path _]] := least j gj.
by exists (Z.to_nat (level j)) => //; apply/ssrnat.leP; have := below j gj; lia.
Qed.

(* Some improving path is as long as the highest level, and each edge of any uses up a level. *)
Theorem check_monotone_height_sound k h : check_monotone_height g c k h = Accepted ->
  monotone_height P a (Z.to_nat k).
Proof.
case/refusal=> down /refusal[falls /refusal[/highest_level[below [i gi E]] _]]; split.
  have [j _ [_]] := walk_down improving_represented down gi; rewrite E => path.
  by exists (vertex_at i), (vertex_at j); split=> //; apply: (is_vertex G).
move=> l [_ [v [/(vertexP G)[j gj ->] /(walk_drop improving_represented falls gj)[m gm [_ long]]]]].
by apply/ssrnat.leP; have := below j gj; have [+ _] := descends_level down gm; lia.
Qed.

End Objective.
End Distances.
