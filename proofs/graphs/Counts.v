(* Counting the vertices and edges of a graph, and the facets at its vertices. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Counting Bitsets Facets
  Listing LevelCheck Levels Graphs.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma popcount_marks (T : Type) (test : T -> bool) s set : (0 <= set)%ZZ ->
  (forall k, has_bit set k = nth false (map test s) k) -> popcount set = Z.of_nat (count test s).
Proof.
move=> pos marks; rewrite (@popcountE (size (map test s))) // => [|k].
  by rewrite (eq_count marks) -(count_map _ id) -/(mkseq _ _) mkseq_nth count_map.
by rewrite marks; case: ltnP => // /(nth_default false)->.
Qed.

Lemma facets_holding_unique (R : realFieldType) d (P : 'rV[R]_d -> Prop) xs k l :
  facets_holding P xs k -> facets_holding P xs l -> k = l.
Proof. by apply: exactly_unique => [F G FG x|F G H FG GH x]; rewrite FG. Qed.

Section Counts.
Variables (R : realFieldType) (d : nat) (P : 'rV[R]_d -> Prop) (g : graph) (rays : seq zvector).
Hypothesis G : is_graph P g rays.
Notation vertex_at := (vertex_at R d g).

Lemma numbers_uniq : uniq (numbers g).
Proof. by rewrite (numbered G) mkseq_uniq //; apply: Nat2Z.inj. Qed.

(* The vertices with some property are counted by a test for it. *)
Theorem count_vertices (test : Z -> bool) (property : 'rV[R]_d -> Prop) :
  (forall x, property x -> vertex P x) ->
  (forall i, i \in numbers g -> property (vertex_at i) <-> test i) ->
  exactly eq (count test (numbers g)) property.
Proof.
move=> only_vertices tests; rewrite -size_filter.
apply: (exactly_labelled (item := vertex_at)) => [|i|i j|x has_it].
- by rewrite filter_uniq ?numbers_uniq.
- by rewrite mem_filter => /andP[passes /tests->].
- by rewrite !mem_filter => /andP[_ gi] /andP[_ gj]; apply: (vertex_at_inj G).
have /(vertexP G)[i gi E] := only_vertices x has_it.
by exists i; rewrite // mem_filter gi andbT; apply/tests; rewrite -?E.
Qed.

(* The lists of neighbours hold each edge once in each direction. *)
Theorem count_edges :
  exactly eq (sumn [seq size (around g i) | i <- numbers g]) (fun e => edge P e.1 e.2).
Proof.
have edges := edges_represented G; have closed := around_numbers edges.
rewrite -(size_allpairs_dep (fun i j : Z => (i, j))).
apply: (exactly_labelled (item := fun e : Z * Z => (vertex_at e.1, vertex_at e.2))).
- by apply: allpairs_uniq_dep numbers_uniq (around_uniq G) _ => -[? ?] [? ?] _ _ [-> ->].
- by move=> _ /allpairsPdep[i [j [gi ij ->]]]; apply: (arc_step edges).
- move=> _ _ /allpairsPdep[i [j [gi ij ->]]] /allpairsPdep[k [l [gk kl ->]]] /pair_equal_spec[].
  by move=> /(vertex_at_inj G gi gk)-> /(vertex_at_inj G (closed _ _ gi ij) (closed _ _ gk kl))->.
case=> x y /= xy; have /(vertexP G)[i gi E] := edge_vertex G xy.
move: xy; rewrite E => /(steps_are edges _ gi)[j ij [_ ->]].
by exists (i, j) => //; apply/allpairsPdep; exists i, j.
Qed.

Lemma is_bounded : rays = [::] -> bounded P.
Proof.
move=> no_rays; exists (\sum_(i <- numbers g) \sum_j `|vertex_at i 0 j|) => x j; move: x.
apply: (from_vertices G) => [i gi|u v t le_u le_v t0 t1|x r t _]; last by rewrite no_rays.
  rewrite (big_rem i) //= (bigD1 j) //= -addrA ler_addl addr_ge0 ?sumr_ge0 // => k _.
  exact: sumr_ge0.
rewrite !mxE [X in _ <= X](mixed t) (le_trans (ler_norm_add _ _)) // !normrM.
by rewrite (ger0_norm t0) (ger0_norm t1) ler_add // ler_wpmul2l.
Qed.

End Counts.

(** * Facets, where there is one for each row *)

Section Facets.
Variables (R : realFieldType) (d : nat) (forms : seq zvector) (g : graph) (rays : seq zvector).
Hypothesis G : is_graph (solutions R d forms) g rays.
Notation P := (solutions R d forms).
Notation S := (system R d forms).
Notation vertex_at := (vertex_at R d g).
Hypothesis rows : has_rows R d forms g.
Hypothesis outline : irredundant S.

Lemma popcount_rows i : i \in numbers g ->
  popcount (tight_rows (node_of g i)) = Z.of_nat (count (tight (vertex_at i)) S).
Proof. by move=> gi; apply: popcount_marks (rows_ge0 rows gi) _ => k; apply: (rows_are rows). Qed.

(* The facets that hold two vertices are the bits that their sets of rows have in common. *)
Theorem shared_facets i j : i \in numbers g -> j \in numbers g ->
  facets_holding P [:: vertex_at i; vertex_at j]
    (Z.to_nat (popcount (Z.land (tight_rows (node_of g i)) (tight_rows (node_of g j))))).
Proof.
move=> gi gj; set ends := [:: _; _].
rewrite (@popcount_marks _ (fun s => all (fun x => tight x s) ends) S) ?Nat2Z.id => [||k].
- by apply: facets_holding_rows => // x; rewrite !inE => /orP[]/eqP->; apply: (is_inside G).
- by apply/Z.land_nonneg; left; apply: (rows_ge0 rows).
rewrite /has_bit Z.land_spec -!/(has_bit _ _) !(rows_are rows) //.
by elim: (S) k => [|s others IH] [|k] //=; rewrite andbT.
Qed.

Lemma degenerateE i : i \in numbers g ->
  degenerate_vertex P (vertex_at i) <-> (d < count (tight (vertex_at i)) S)%N.
Proof.
move=> gi; have facets : facets_holding P [:: vertex_at i] (count (tight (vertex_at i)) S).
  rewrite -(@eq_count _ (fun s => all (fun x => tight x s) [:: vertex_at i])) => [|s].
    by apply: facets_holding_rows => // x; rewrite inE => /eqP->; apply: (is_inside G).
  exact: andbT.
have full := full_dimension outline.
split=> [[_ [e [k [/(dimension_unique full)<- /(facets_holding_unique facets)<-]]]] //|more].
by split; [apply: (is_vertex G) | exists d, (count (tight (vertex_at i)) S)].
Qed.

End Facets.
