(* What it means that a graph is that of a polyhedron. That of a listing without lines is. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Table Bitsets Listing Lists
  LevelCheck Levels.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma mixed (R : ringType) (t x : R) : x = (1 - t) * x + t * x.
Proof. by rewrite -mulrDl subrK mul1r. Qed.

Section Graphs.
Variables (R : realFieldType) (d : nat) (P : 'rV[R]_d -> Prop).

Definition vertex_at (g : graph) (i : Z) := point_at R d (place_of g i).

(* All that the facts on a graph rest on. *)
Record is_graph (g : graph) (rays : seq zvector) : Prop := {
  numbered : numbers g = mkseq Z.of_nat (size (numbers g));
  place_is_point : forall i, i \in numbers g -> is_point d (place_of g i);
  vertex_at_inj : {in numbers g &, injective (vertex_at g)};
  vertexP : forall x, vertex P x <-> exists2 i, i \in numbers g & x = vertex_at g i;
  edge_vertex : forall x y, edge P x y -> vertex P x;
  edges_represented : represents (vertex_at g) g (edge P) any_step;
  around_uniq : forall i, i \in numbers g -> uniq (around g i);
  ray_is_direction : all (is_direction d) rays;
  is_generated : same_set P
    (generated (map (vertex_at g) (numbers g)) (map (direction_at R d) rays) [::]) }.

Variables (g : graph) (rays : seq zvector).
Hypothesis G : is_graph g rays.

Lemma is_vertex i : i \in numbers g -> vertex P (vertex_at g i).
Proof. by move=> gi; apply/(vertexP G); exists i. Qed.

Lemma is_inside i : i \in numbers g -> P (vertex_at g i).
Proof. by move=> gi; apply/(is_generated G)/GivenPoint/map_f. Qed.

(* What holds at the vertices, and is kept between two points and along the rays, holds in P. *)
Lemma from_vertices (good : 'rV[R]_d -> Prop) :
  (forall i, i \in numbers g -> good (vertex_at g i)) ->
  (forall u v t, good u -> good v -> 0 <= t -> 0 <= 1 - t -> good ((1 - t) *: u + t *: v)) ->
  (forall x r t, good x -> r \in rays -> 0 <= t -> good (x + t *: direction_at R d r)) ->
  forall x, P x -> good x.
Proof.
move=> given between along x /(is_generated G).
elim=> {x} [_ /mapP[i /given ? ->] //|u v _ _ gu _ gv [t /andP[t0 t1] ->]|x r t _ gx|//].
  have := between u v t gu gv t0; rewrite subr_ge0 scalerBl scale1r scalerBr.
  by rewrite addrAC addrA; apply.
by case/mapP=> s rs ->; apply: along.
Qed.

End Graphs.

Section Listings.
Variables (R : realFieldType) (d : nat) (forms : seq zvector).
Notation P := (solutions R d forms).
Notation S := (system R d forms).
Notation vertex_at := (vertex_at R d).

(* Each node knows the rows that its vertex lies on. *)
Record has_rows (g : graph) : Prop := {
  rows_ge0 : forall i, i \in numbers g -> (0 <= tight_rows (node_of g i))%ZZ;
  rows_are : forall i k, i \in numbers g ->
    has_bit (tight_rows (node_of g i)) k = nth false (map (tight (vertex_at g i)) S) k }.

(* From the positions of Lists.v to the integers that the checks name vertices by. *)
Theorem graph_of_listing l : lists R d forms l -> lines l = [::] ->
  is_graph P (graph_of l) (rays l) /\ has_rows (graph_of l).
Proof.
move=> listed no_lines; have known := has_graph listed no_lines.
set g := graph_of l; pose n := size (nodes l).
have numbersE : numbers g = mkseq Z.of_nat n.
  rewrite /= ranksE; apply/eq_in_map=> i; rewrite mem_iota => /andP[_ lt].
  by rewrite count_predT size_take lt.
have numberP i : reflect (exists2 m, (m < n)%N & i = Z.of_nat m) (i \in numbers g).
  exact: numberP numbersE i.
have nodeE m : node_of g (Z.of_nat m) = node_at l m.
  by rewrite /= lookupE Nat2Z.id; case: Z.ltb_spec => //; lia.
have spotE m : (m < n)%N -> vertex_at g (Z.of_nat m) = spot R d l m.
  by move=> mn; rewrite /vertex_at /place_of nodeE /spot (nth_map no_node).
have spotsE : map (vertex_at g) (numbers g) = spots R d l.
  rewrite -[RHS](mkseq_nth 0) size_map numbersE -map_comp.
  by apply/eq_in_map=> m; rewrite mem_iota => /andP[_ /spotE].
have vertices x : vertex P x <-> exists2 i, i \in numbers g & x = vertex_at g i.
  by rewrite (vertices_are known) -spotsE; split=> /mapP.
have closed i j : i \in numbers g -> j \in around g i -> j \in numbers g.
  case/numberP=> m _ ->; rewrite /around nodeE => /(neighbours_range known) range.
  by apply/numberP; exists (Z.to_nat j); [apply/ssrnat.ltP; rewrite /n|]; lia.
have edges i j : i \in numbers g -> j \in numbers g ->
    edge P (vertex_at g i) (vertex_at g j) <-> j \in around g i.
  case/numberP=> a an -> /numberP[b bn ->]; rewrite !spotE // /around nodeE.
  exact: (edges_are known).
split; last first.
  split=> [_ /numberP[m mn ->]|_ k /numberP[m mn ->]]; rewrite nodeE; first by case: known.
  by rewrite spotE // (tight_rows_are known).
split=> //; try by move=> ? /numberP[m mn ->]; rewrite /around nodeE; case: known.
- by rewrite numbersE size_mkseq.
- move=> _ /numberP[m mn ->]; rewrite /place_of nodeE.
  exact: (all_nthP no_node (places_are_points listed)).
- move=> _ _ /numberP[a an ->] /numberP[b bn ->] /eqP.
  by rewrite !spotE // nth_uniq ?(spots_uniq known) ?size_map // => /eqP->.
- exact: edge_ends known.
- split=> // i y gi; split=> [iy|[j ij [_ ->]]]; last by apply/edges=> //; apply: closed ij.
  have /vertices[j gj E] := edge_ends known (edge_sym iy).
  by exists j => //; apply/edges; rewrite -?E.
- exact: rays_are_directions listed.
by have := generates listed; rewrite no_lines spotsE.
Qed.

End Listings.
