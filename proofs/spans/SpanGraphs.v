(* Two vertices span an edge just if they are adjacent in the cone of the generators. So the graph
   that check_span_graph finds is that of the polyhedron. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Vectors Numbers Rationals Conic Listing
  LevelCheck Levels Graphs ChartCheck Descriptions ExtremePointCheck ExtremePoints EdgeCheck
  Adjacency.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Geometry.
Variables (R : realFieldType) (n : nat) (P : 'rV[R]_n -> Prop).

(* If an optimum lies between two points, and is not the second, then the first is optimal. *)
Lemma maximiser_between c u w t : maximiser P c (u + t *: (w - u)) -> P u -> P w -> 0 <= t < 1 ->
  maximiser P c u.
Proof.
case=> _ best Pu /best below /andP[t0 t1]; split=> // y /best/le_trans; apply.
move: below; rewrite dotDr dotZr ger_addl -ler_subl_addl -dotBr -subr_le0.
by rewrite -{1}[dot c _]mul1r -mulrBl pmulr_rle0 ?subr_gt0 //; apply: mulr_ge0_le0.
Qed.

Lemma edge_end_is_extreme x y : edge P x y -> extreme P x.
Proof.
case=> /eqP differ [c E]; have /E best := segment_left x y.
split=> [|u w Pu Pw]; first by case: best.
case=> t /andP[]; rewrite le0r le_eqVlt => /predU1P[-> _ ->|t0 /predU1P[-> ->|t1 X]].
- by left; rewrite scale0r addr0.
- by right; rewrite scale1r addrC subrK.
have /E[a /andP[a0 _] U] : maximiser P c u.
  by apply: (@maximiser_between c u w t); rewrite -?X ?(ltW t0).
have /E[b /andP[b0 _] W] : maximiser P c w.
  apply: (@maximiser_between c w u (1 - t)) => //.
    by rewrite scalerBl scale1r addrA (addrC w) subrK -scalerN opprB -X.
  by rewrite subr_ge0 ltW // ltr_subl_addr ltr_addl.
suff /eqP zero : a == 0 by left; rewrite U zero scale0r addr0.
have /eqP : ((1 - t) * a + t * b) *: (y - x) = 0.
  apply: (addrI x); rewrite addr0 [RHS]X U W opprD addrACA subrr add0r -scalerBl scalerA.
  by rewrite -[RHS]addrA -scalerDl mulrBl mul1r mulrBr addrA addrAC.
rewrite scaler_eq0 subr_eq0 (eq_sym y) (negPf differ) orbF.
rewrite paddr_eq0 ?mulr_ge0 ?subr_ge0 ?(ltW t0) ?(ltW t1) // mulf_eq0 subr_eq0 (gt_eqF t1).
by case/andP.
Qed.

Lemma segment_no_direction (u v r : 'rV[R]_n) :
  segment u v (u + r) -> segment u v (v + r) -> r = 0.
Proof.
case=> s /andP[s0 _] /addrI-> [t /andP[_ t1]].
rewrite -{1}(subrK u v) (addrC _ u) -addrA -{1}[v - u]scale1r -scalerDl => /addrI/eqP.
rewrite -subr_eq0 -scalerBl scaler_eq0 subr_eq0 => /orP[/eqP T|/eqP->]; last exact: scaler0.
by rewrite (@le_anti _ _ s 0) ?scale0r // s0 -(ger_addl 1) T t1.
Qed.

(* From here on, P lies at height 1 in the cone of G. *)
Variable G : seq 'rV[R]_(1 + n).
Hypothesis coneE : forall x, P x <-> conic G (homogeneous 1 x).

(* How far the objective c stays below its value at u. *)
Definition shortfall c u : 'rV[R]_(1 + n) := homogeneous (dot c u) (- c).

Lemma shortfallE c u h x : dot (shortfall c u) (homogeneous h x) = dot c u * h - dot c x.
Proof. by rewrite dot_homogeneous (dotC (- c)) dotNr (dotC x). Qed.

(* The form is 0 at u and v, and positive on each generator that is not in their cone. *)
Lemma exposed_segment form u v (spanned := fun y => exists a b,
    [/\ 0 <= a, 0 <= b & y = a *: homogeneous 1 u + b *: homogeneous 1 v]) :
  P u -> P v -> dot form (homogeneous 1 u) = 0 -> dot form (homogeneous 1 v) = 0 ->
  (forall g, g \in G -> 0 < dot form g \/ spanned g) -> face P (segment u v).
Proof.
move=> Pu Pv at_u at_v exposed.
have level y : spanned y -> dot form y = 0.
  by case=> a [b [_ _ ->]]; rewrite dotDr !dotZr at_u at_v !mulr0 addr0.
have in_cone y : conic G y -> 0 < dot form y \/ spanned y.
  elim=> [|z g t _ IH /exposed of_g]; first by right; exists 0, 0; rewrite !scale0r addr0.
  rewrite le0r => /predU1P[->|t0]; first by rewrite scale0r addr0.
  rewrite dotDr dotZr; case: IH of_g => [z0|of_z] [g0|of_g].
  - by left; rewrite addr_gt0 ?mulr_gt0.
  - by left; rewrite (level g) // mulr0 addr0.
  - by left; rewrite (level z) // add0r mulr_gt0.
  case: of_z of_g => a [b [a0 b0 ->]] [a' [b' [a0' b0' ->]]].
  right; exists (a + t * a'), (b + t * b'); rewrite !addr_ge0 ?mulr_ge0 ?(ltW t0) //.
  by rewrite scalerDr !scalerA addrACA !scalerDl.
have segmentE x : spanned (homogeneous 1 x) <-> segment u v x.
  have mix t : u + t *: (v - u) = (1 - t) *: u + t *: v.
    by rewrite scalerBl scale1r scalerBr addrA addrAC.
  split=> [[a [b [a0 b0]]]|[t /andP[t0 t1] ->]].
    rewrite !homogeneousZ homogeneousD !mulr1 => /homogeneous_inj[one ->].
    by exists b; rewrite ?mix one ?addrK // b0 ler_addr.
  by exists (1 - t), t; rewrite !homogeneousZ homogeneousD !mulr1 subrK subr_ge0 mix.
have [b [a E]] := homogeneous_onto form.
have value x : dot form (homogeneous 1 x) = dot (- a) u - dot (- a) x.
  rewrite -[LHS]subr0 -[X in _ - X = _]at_u E !dot_homogeneous opprD addrACA subrr add0r.
  by rewrite !(dotC (- a)) !dotNr opprK addrC !(dotC a).
have on_segment x : segment u v x -> dot (- a) u = dot (- a) x.
  by move/segmentE/level; rewrite value => /subr0_eq.
have below x : P x -> dot (- a) x < dot (- a) u \/ segment u v x.
  by case/coneE/in_cone => [|/segmentE]; [rewrite value subr_gt0; left | right].
exists (- a) => x; split=> [[/below[less|//] /(_ u Pu)]|between]; first by rewrite leNgt less.
split=> [|y /below[/ltW|/on_segment<-]]; rewrite -?(on_segment x) //.
have [s [t [s0 t0 X]]] := (segmentE x).2 between.
by apply/coneE; rewrite X; apply: conic_add; apply: conic_scale => //; apply/coneE.
Qed.

(* The objective of an edge is smaller at any other vertex, and falls along any direction. *)
Section Edge.
Variables (c u v : 'rV[R]_n).
Hypothesis optimal : forall x, maximiser P c x <-> segment u v x.

Let best_u := (optimal u).2 (segment_left u v).
Let best_v := (optimal v).2 (segment_right u v).

Lemma edge_is_level : dot c v = dot c u.
Proof. by apply/le_anti; rewrite (best_u.2 _ best_v.1) (best_v.2 _ best_u.1). Qed.

Lemma below_edge x : P x -> dot c u <= dot c x -> segment u v x.
Proof. by move=> Px high; apply/optimal; split=> // y /best_u.2/le_trans; apply. Qed.

Lemma vertex_below_edge w : vertex P w -> w <> u -> w <> v -> dot c w < dot c u.
Proof.
case/vertex_is_extreme=> Pw ends not_u not_v; rewrite ltNge; apply/negP=> /(below_edge Pw).
by case/(ends _ _ best_u.1 best_v.1).
Qed.

Lemma direction_below_edge r : recedes P r -> r != 0 -> dot c r < 0.
Proof.
move=> away; rewrite ltNge; apply: contra => rises; apply/eqP.
have moved x : P x -> P (x + r) by move/away/(_ ler01); rewrite scale1r.
apply: (@segment_no_direction u v); apply: below_edge; rewrite ?dotDr ?edge_is_level ?ler_addl //.
  exact/moved/best_u.1.
exact/moved/best_v.1.
Qed.

End Edge.
End Geometry.

(** * The graph *)

Section Graph.
Variables (R : realFieldType) (n : nat) (P : 'rV[R]_n -> Prop) (corners directions : seq zvector).
Notation gs := (numbered_generators corners directions).
Notation vertices := (ranks xpredT corners).
Notation vector_at := (vector_at R n corners directions).
Let spot (i : Z) := point_at R n (generator gs i).

Hypothesis are_points : all (is_point n) corners.
Hypothesis distinct : uniq (map (point_at R n) corners).
Hypothesis are_vertices : forall x, x \in map (point_at R n) corners -> vertex P x.
Hypothesis no_other : forall x, extreme P x -> x \in map (point_at R n) corners.
Hypothesis are_directions : all (is_direction n) directions.
Hypothesis are_proper : forall r, r \in directions -> dense R (1 + n) r != 0.
Hypothesis coneE : forall x, P x <-> conic (denses R n (corners ++ directions)) (homogeneous 1 x).

Lemma spotsE : map (point_at R n) corners = map spot vertices.
Proof. by rewrite (map_comp (point_at R n) (generator gs)) lookup_prefix. Qed.

Lemma generator_is_point i : i \in vertices -> is_point n (generator gs i).
Proof. by move/(map_f (generator gs)); rewrite lookup_prefix; apply/allP. Qed.

Lemma spot_inj : {in vertices &, injective spot}.
Proof.
move=> i j gi gj same; rewrite -(nth_index i gi) -(nth_index i gj); congr nth; apply/eqP.
rewrite -(nth_uniq 0 _ _ distinct) spotsE ?size_map ?index_mem //.
by rewrite !(nth_map i) ?index_mem // !nth_index // same.
Qed.

Lemma spot_is_vertex i : i \in vertices -> vertex P (spot i).
Proof. by move=> gi; apply: are_vertices; rewrite spotsE map_f. Qed.

Lemma vector_of_vertex i : i \in vertices ->
  exists2 t, 0 < t & vector_at i = t *: homogeneous 1 (spot i).
Proof. by move/generator_is_point=> p; eexists; [apply: scale_pos p | apply: dense_point]. Qed.

Lemma vector_of_direction k : k \in ranks xpredT (corners ++ directions) -> k \notin vertices ->
  exists r, [/\ vector_at k = homogeneous 0 r, recedes P r & r != 0].
Proof.
move=> gk; rewrite (verticesE _ directions) gk length_counted andTb => /Z.ltb_spec0 large.
have listed : generator gs k \in directions.
  move: gk; rewrite -is_belowE length_counted size_cat -plusE => /andP[_ /Z.ltb_lt small].
  rewrite /generator lookupE nth_cat; case: Z.ltb_spec => [|_]; first lia.
  case: ssrnat.ltP => [|late]; first lia.
  by apply: mem_nth; rewrite ltn_subLR -?plusE; [apply/ssrnat.ltP | apply/ssrnat.leP]; simpl; lia.
have /andP[_ /Z.eqb_eq level] := allP are_directions _ listed.
have E := dense_homogeneous R n (generator gs k); rewrite level num0 in E.
exists (direction_at R n (generator gs k)); split=> //.
  by apply: (cone_recedes coneE); rewrite -E; apply/conic_mem/map_f; rewrite mem_cat listed orbT.
by apply: contra_neq (are_proper listed) => zero; rewrite E zero; apply: row_mx0.
Qed.

Lemma adjacent_edge i j : i \in vertices -> j \in vertices ->
  adjacent R n corners directions i j -> edge P (spot i) (spot j).
Proof.
move=> gi gj [/eqP differ [form exposed]]; split; first by move/spot_inj => /(_ gi gj).
have at_end k : k \in vertices -> (k == i) || (k == j) -> dot form (homogeneous 1 (spot k)) = 0.
  move=> gk is_end; have := exposed k (vertex_position _ gk); rewrite is_end.
  by have [t /lt0r_neq0 t0 ->] := vector_of_vertex gk; rewrite dotZr -{1}(mulr0 t) => /(mulfI t0).
apply: (exposed_segment coneE (form := form)); rewrite ?at_end ?eqxx ?orbT //.
1,2: exact: (vertex_is_extreme (spot_is_vertex _)).1.
rewrite generatorsE => _ /mapP[k /exposed + ->]; case: orP => [[]/eqP-> _|]; last by left.
  by right; have [t /ltW t0 ->] := vector_of_vertex gi; exists t, 0; rewrite scale0r addr0.
by right; have [t /ltW t0 ->] := vector_of_vertex gj; exists 0, t; rewrite scale0r add0r.
Qed.

Lemma edge_adjacent i j : i \in vertices -> j \in vertices ->
  edge P (spot i) (spot j) -> adjacent R n corners directions i j.
Proof.
move=> gi gj [differ [c optimal]]; split; first by apply: contra_not_neq differ => ->.
exists (shortfall c (spot i)) => k listed; have [gk|other] := boolP (k \in vertices).
  have [t t0 ->] := vector_of_vertex gk; rewrite dotZr shortfallE mulr1.
  case: ifPn => [/orP[]/eqP->|/norP[/eqP not_i /eqP not_j]].
  1,2: by rewrite ?(edge_is_level optimal) subrr mulr0.
  rewrite pmulr_rgt0 // subr_gt0; apply: (vertex_below_edge optimal (spot_is_vertex gk)).
    by move/spot_inj => /(_ gk gi).
  by move/spot_inj => /(_ gk gj).
case: ifP => [/orP[]/eqP E|_]; try by move: other; rewrite E ?gi ?gj.
have [r [-> away moves]] := vector_of_direction listed other.
by rewrite shortfallE mulr0 sub0r oppr_gt0 (direction_below_edge optimal).
Qed.

Theorem graph_of_corners neighbours h (g := graph_on corners gs neighbours) :
  check_neighbours n gs g h = Accepted -> is_graph P g directions.
Proof.
move=> ok; have known i := check_neighbours_sound R (g := g) (i := i) erefl ok.
have numbered x : extreme P x -> exists2 i, i \in vertices & x = spot i.
  by move/no_other; rewrite spotsE => /mapP.
split=> //.
- by rewrite /= ranks_of_all size_mkseq.
- exact: generator_is_point.
- exact: spot_inj.
- by move=> x; split=> [/vertex_is_extreme/numbered|[i /spot_is_vertex + ->]].
- by move=> x y /edge_end_is_extreme/no_other/are_vertices.
- split=> [i j /known[_ are] /are[] //|i y gi]; have [_ are] := known i gi.
  split=> [iy|[j /are[gj ij] [_ ->]]]; last exact: adjacent_edge.
  have [j gj E] := numbered _ (edge_end_is_extreme (edge_sym iy)).
  by exists j => //; apply/are; split=> //; apply: edge_adjacent; rewrite -?E.
- by move=> i /known[].
move=> x; have := generated_vectors (lines := [::]) x are_points are_directions isT.
by rewrite spotsE !cats0 => E; apply: (iff_trans (coneE x) (iff_sym E)).
Qed.

End Graph.

Section Directions.
Variables (R : realFieldType) (n : nat) (rays lines : seq coordinates).

Lemma proper_are_directions : all (is_direction n) (proper_directions n rays lines).
Proof.
have given s : all (is_direction n) (map (direction_vector n) s).
  by elim: s => //= r s ->; rewrite direction_vector_is_direction.
rewrite all_filter; apply: (@sub_all _ (is_direction n)) => [r is_r|]; first exact/implyP.
rewrite !all_cat !given andbT andTb all_map; apply: sub_all (given lines) => -[|h r] //.
by rewrite /= /is_direction /has_length /= size_map => /andP[-> /Z.eqb_eq->].
Qed.

Lemma proper_not_zero r : r \in proper_directions n rays lines -> dense R (1 + n) r != 0.
Proof.
move=> listed; have /andP[/eqP length _] := allP proper_are_directions r listed.
move: listed; rewrite mem_filter => /andP[+ _]; apply: contra => /eqP/rowP zero.
apply/(all_nthP Z0); rewrite length => j small.
by have := zero (Ordinal small); rewrite !mxE (num_eq R) num0 => ->.
Qed.

(* The direction 0 adds nothing to a cone. *)
Lemma proper_cone corners y :
  conic (denses R n (generator_vectors n [::] rays lines ++ corners)) y <->
  conic (denses R n (corners ++ proper_directions n rays lines)) y.
Proof.
split; apply: conic_trans => _ /mapP[r + ->]; rewrite mem_cat ?mem_filter => listed.
  have [/(is_nullP R n)->|proper] := boolP (is_null r); first exact: ConicZero.
  by apply/conic_mem/map_f; rewrite mem_cat mem_filter proper orbC.
by apply/conic_mem/map_f; rewrite mem_cat; case/orP: listed => [->|/andP[_ ->]]; rewrite ?orbT.
Qed.

End Directions.

Theorem check_span_graph_sound R n points rays lines h g :
  check_span_graph n points rays lines h = Found g ->
  is_graph (@described R n (Generators points rays lines)) g (proper_directions n rays lines).
Proof.
case/going_on=> corners /(check_corners_sound R)[are_points distinct vertices no_other coneE].
case/going_on=> -[] ok [<-]; apply: graph_of_corners ok => //.
- exact: proper_are_directions.
- exact: proper_not_zero.
by move=> x; apply: iff_trans (coneE x) (proper_cone _ _ _ _).
Qed.
