(* What the checks of ChartCheck.v establish: the user's polyhedron is the image of the working
   system, and each fact about it follows from the one that is pulled back. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Facets Listing Lists Outlines
  Images Transport ChartCheck Descriptions.
From Certify Require Export ChartMap.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * The facts that name points, rows or variables *)

Section Facts.
Variables (R : realFieldType) (n : nat) (c : chart).
Notation d := (size (kept c)).
Notation f := (@chart_map R n c).
Notation var := (working_variable c).
Variables (Q : 'rV[R]_d -> Prop) (P : 'rV[R]_n -> Prop).
Hypotheses (charted : is_chart n c) (QP : maps_onto f Q P).
Let inverse := chart_inverse R charted.
Let inj : injective f := affine_inj inverse.
Let vertices := vertex_onto inverse QP.

Lemma kept_distance free (x x' : 'rV[R]_n) : all (is_kept c) free -> squared_distance free x x' =
  squared_distance (map var free) (x *m selection R n c) (x' *m selection R n c).
Proof.
move/allP=> are_kept; rewrite /squared_distance big_map; apply: eq_big_seq => j /are_kept kept_j.
by rewrite -mulmxBl kept_coordinate.
Qed.

Lemma working_distance free u v : all (is_kept c) free ->
  squared_distance free (f u) (f v) = squared_distance (map var free) u v.
Proof. by move/kept_distance->; rewrite !chart_mapK. Qed.

Lemma free_onto free : all (is_kept c) free -> holds Q (Free (map var free)) -> holds P (Free free).
Proof.
move=> are_kept [/(dimension_onto inverse QP)]; rewrite size_map => sized determined.
split=> // _ _ /QP[u Qu ->] /QP[v Qv ->].
by rewrite working_distance // => /(determined _ _ Qu Qv)->.
Qed.

Lemma holds_ball_onto free o radius : all (is_kept c) free ->
  holds_ball Q (map var free) o radius -> holds_ball P free (f o) radius.
Proof.
move=> are_kept [/(onto_mem QP) Po ball]; split=> // x.
rewrite kept_distance // chart_mapK // => /ball[y /(onto_mem QP) Py same].
by exists (f y); rewrite // kept_distance // chart_mapK.
Qed.

Lemma inradius_onto free o squared : all (is_kept c) free ->
  inradius Q (map var free) o squared -> inradius P free (f o) squared.
Proof.
move=> are_kept [/(onto_mem QP) Po largest]; split=> // s /largest; apply: iff_trans.
split=> ball y.
  rewrite -working_distance // => /ball[_ /QP[x Qx ->]].
  by rewrite working_distance //; exists x.
rewrite kept_distance // chart_mapK // => /ball[x /(onto_mem QP) Px same].
by exists (f x); rewrite // kept_distance // chart_mapK.
Qed.

Lemma only_point_onto rows y :
  (forall u, Q u /\ all (satisfies u) (map (working_row n c) rows) <-> u = y) ->
  forall x, P x /\ all (satisfies x) rows <-> x = f y.
Proof.
move=> only x; split=> [[/QP[u Qu ->]]|->]; rewrite working_rowsE //.
  by move/(conj Qu)/only->.
by have /only[/(onto_mem QP)] := erefl y.
Qed.

Lemma keeps_bases_onto rows :
  holds Q (KeepsBases (map (working_shifted_row n c) rows)) -> holds P (KeepsBases rows).
Proof.
rewrite /holds => keeps _ /vertices[v /keeps[y /(onto_mem QP) Py follow] ->]; exists (f y) => //.
move: follow; rewrite all_map; apply: sub_all => -[a b shift].
have [normal bound] := substitutedE R charted a b.
by rewrite /= !dot_affine bound -normal -addrA ler_add2l !(inj_eq (addrI _)).
Qed.

Lemma path_onto (step : _ -> _ -> Prop) step' points :
  (forall u, maps_onto f (step u) (step' (f u))) -> all (in_image n c point_vector) points ->
  let ys := map (point_of R d) (mapped (kept_part n c) points) in
  let xs := map (point_of R n) points in
  (forall v, v \in ys -> vertex Q v) /\ steps step ys ->
  (forall v, v \in xs -> vertex P v) /\ steps step' xs.
Proof.
move=> correspond on_chart ys xs [corners /(steps_onto correspond)].
rewrite /xs (points_in_image R charted on_chart) -(mappedE _ points) => joined.
by split=> // _ /mapP[v /corners/(onto_mem vertices) + ->].
Qed.

(** ** Rocks, whose height z is a kept variable *)

Variable z : nat.
Hypothesis kept_z : is_kept c z.

Lemma has_top_onto top depth : has_top Q (var z) top depth -> has_top P z (f top) depth.
Proof.
case=> /(onto_mem QP) Ptop highest climb /(diameter_at_most_onto inverse QP) near; split=> //.
  move=> _ /QP[y Qy ->] other; rewrite !working_coordinate //.
  by apply: highest => // E; rewrite E in other.
move=> _ /vertices[v /climb[k short up] ->]; exists k => //.
apply: onto_mem (walk_onto (improves_onto inverse QP _) v k) _.
by rewrite working_axis.
Qed.

Lemma tops_onto : maps_onto f (fun v => vertex Q v /\ maximiser Q (axis (var z)) v)
  (fun v => vertex P v /\ maximiser P (axis z) v).
Proof.
apply: (onto_and vertices) => y; apply: iff_trans (ontoE y inj (maximiser_onto QP _)) _.
by rewrite working_axis.
Qed.

Lemma base_onto G F : maps_onto f G F -> maps_onto f (base G (var z)) (base F z).
Proof. by move/onto_and; apply=> y; rewrite working_coordinate. Qed.

Lemma raised_onto : maps_onto f (raised_vertex Q (var z)) (raised_vertex P z).
Proof. by apply: (onto_and vertices) => y; rewrite working_coordinate. Qed.

(* What is true of the distances from the raised vertices to the top. *)
Lemma raised_distances (test : R -> Prop) free top : all (is_kept c) free ->
  (forall v, raised_vertex Q (var z) v -> test (squared_distance (map var free) v top)) ->
  forall x, raised_vertex P z x -> test (squared_distance free x (f top)).
Proof. by move=> are_kept good _ /raised_onto[v /good + ->]; rewrite working_distance. Qed.

End Facts.

Section Sound.
Variables (R : realFieldType) (n : nat) (c : chart) (forms : seq zvector).
Notation d := (size (kept c)).
Hypotheses (charted : is_chart n c) (outline : outlined R d forms).
Implicit Type P : 'rV[R]_n -> Prop.

(* An accepted description is that of the image of the working system. *)
Theorem check_description_sound l given h :
  (forall found, l = Some found -> lists R d forms found) ->
  check_description n c forms l given h = Accepted -> presents c forms (@described R n given).
Proof using charted outline.
case: given => [rows _|points rays lines]; first exact: check_rows_sound.
by case: l => // l /(_ l erefl); apply: check_generators_sound.
Qed.

Theorem presents_same P P' : presents c forms P -> presents c forms P' -> same_set P P'.
Proof. exact: onto_same. Qed.

(* A rock projects onto its base, and that base is P. *)
Theorem check_projection_sound P rock h : presents c forms P ->
  check_projection n c forms rock h = Accepted -> holds P (ProjectionOf rock).
Proof using charted outline.
move=> image; rewrite /check_projection; case: rock => // floor others.
case: ifP => // flat; case: ifP => // /(tested_rock R flat) rock.
move/(check_rows_sound (R := R) charted) => base; have same := presents_same image base.
split=> // x.
exact: iff_trans (same x) (rock_projection x rock).
Qed.

(* Each fact follows from the one that is pulled back, as the chart is an injective affine map. *)
Theorem pulled_back_sound P f g : presents c forms P -> pulled_back n c f = Found g ->
  holds (solutions R d forms) g -> holds P f.
Proof using charted outline.
move=> QP; have AB := chart_inverse R charted.
have inj : injective (@chart_map R n c) := affine_inj AB.
have nonempty : exists y, solutions R d forms y.
  by have [y inner] := has_interior outline.2; exists y => s /inner/ltW.
have point := point_in_image R charted; have objective := working_objectiveE R charted.
rewrite /pulled_back; case: ifP => //; case: ifP => //.
case: f; rewrite /points_named /variables_named {2}/holds; try discriminate.
- (* Bounded *) by move=> _ _ [<-] /(bounded_onto AB QP).
- (* Unbounded *) by move=> _ _ [<-] + /(bounded_onto AB QP).
- (* Simple *) by move=> _ _ [<-] /(simple_onto AB QP).
- (* Dimension *) by move=> k _ _ [<-] /(dimension_onto AB QP).
- (* Facets *) by move=> k _ _ [<-] /(facets_holding_onto AB QP [::]).
- (* Vertices *) by move=> k _ _ [<-]; apply: count_onto inj (vertex_onto AB QP).
- (* Edges *) move=> k _ _ [<-]; apply: count_onto (edges_onto AB QP).
  by move=> [u v] [u' v'] [/inj-> /inj->].
- (* Rays *) move=> k _ _ [<-].
  exact: exactly_onto (extreme_ray_onto AB QP nonempty) (same_ray_onto AB QP nonempty).
- (* Lines *) by move=> k _ _ [<-] /(lines_onto AB QP nonempty).
- (* MinimalFaces *) move=> k _ _ [<-]; apply: exactly_onto (on_minimal_face_onto AB QP nonempty) _.
  by move=> u v; rewrite affineB; apply: (along_lineE AB QP nonempty).
- (* DegenerateVertices *) by move=> k _ _ [<-]; apply: count_onto inj (degenerate_onto AB QP).
- (* Free *) by move=> free are_kept _ [<-]; apply: free_onto.
- (* StrictlyBelow *) move=> a b _ _ [<-] below _ /QP[y /below + ->].
  by rewrite -subr_gt0 -same_slack // subr_gt0.
- (* OnlyPointOn *) move=> rows x _ /andP[/point E _] [<-] only; rewrite /holds E.
  exact: only_point_onto only.
- (* Optimum *) move=> a value _ _ [<-] [y]; have [-> E] := substitutedE R charted a value.
  move=> /(onto_mem (maximiser_onto QP _)) best attained.
  by eexists; first exact: best; rewrite dot_affine attained E.
- (* Maximiser *) move=> a x _ /andP[/point E _] [<-]; rewrite /holds E objective.
  exact: onto_mem (maximiser_onto QP _).
- (* ImprovingRay *) move=> a r _ _; case: ifP => // /(direction_in_image R charted) E [<-].
  rewrite /holds E objective dot_mulmx => -[[y /(onto_mem QP) Py] far better].
  by split=> //; [exists (chart_map n c y) | apply: onto_mem (recedes_onto AB QP nonempty) far].
- (* Path *) by move=> points _ on_chart [<-]; apply: path_onto (edge_onto AB QP) on_chart.
- (* ImprovingPath *) move=> a points _ on_chart [<-]; rewrite /holds objective.
  exact: path_onto (improves_onto AB QP _) on_chart.
- (* Distance *) move=> u v k _ /and3P[/point Eu /point Ev _] [<-]; rewrite /holds Eu Ev.
  exact: (distance_onto AB QP).
- (* Diameter *) by move=> k _ _ [<-]; apply: (diameter_onto AB QP).
- (* DiameterAtMost *) by move=> k _ _ [<-]; apply: (diameter_at_most_onto AB QP).
- (* MonotoneDistance *) move=> a v k _ /andP[/point E _] [<-]; rewrite /holds E objective.
  exact: (monotone_distance_onto AB QP).
- (* MonotoneDiameter *) move=> a k _ _ [<-]; rewrite /holds objective.
  exact: (monotone_diameter_onto AB QP).
- (* MonotoneHeight *) move=> a k _ _ [<-]; rewrite /holds objective.
  exact: (monotone_height_onto AB QP).
- (* HoldsBall *) move=> free o radius are_kept /andP[/point E _] [<-]; rewrite /holds E.
  exact: holds_ball_onto.
- (* Inradius *) move=> free o squared are_kept /andP[/point E _] [<-]; rewrite /holds E.
  exact: inradius_onto.
- (* KeepsBases *) by move=> rows _ _ [<-]; apply: keeps_bases_onto.
- (* Top *) move=> z top depth /andP[kept_z _] /andP[/point E _] [<-]; rewrite /holds E.
  exact: has_top_onto.
- (* Concentrated *) move=> z free top q /andP[kept_z are_kept] /andP[/point E _] [<-] [q0 near].
  by split; rewrite // E; apply: (raised_distances charted QP kept_z (test := <%R^~ _)).
- (* Reach *) move=> z free top q /andP[kept_z are_kept] /andP[/point E _] [<-]; rewrite /holds E.
  exact: (raised_distances charted QP kept_z (test := <=%R^~ _)).
- (* Farthest *) move=> z free top q /andP[kept_z are_kept] /andP[/point E _] [<-] [near [v]].
  move=> /(onto_mem (raised_onto charted QP kept_z)) raised far; rewrite /holds E.
  split; first exact: (raised_distances charted QP kept_z (test := <=%R^~ _)).
  by exists (chart_map n c v); rewrite ?working_distance.
- (* Tops *) move=> z k /andP[kept_z _] _ [<-].
  exact: count_onto inj (tops_onto charted QP kept_z).
- (* BaseVertices *) move=> z k /andP[kept_z _] _ [<-].
  exact: count_onto inj (base_onto charted kept_z (vertex_onto AB QP)).
- (* SharesFacets *) move=> top shared least _ /andP[/point E _] [<-] [v []]; rewrite /holds E.
  move=> /(onto_mem (vertex_onto AB QP)) Vv /(facets_holding_onto AB QP) sharing far.
  by exists (chart_map n c v); split=> // k /(edge_walk_onto AB QP)/far.
- (* SimpleIfBaseIs *) move=> z /andP[kept_z _] _ [<-] follows.
  by move/(simple_onto AB (base_onto charted kept_z QP))/follows/(simple_onto AB QP).
Qed.

End Sound.
