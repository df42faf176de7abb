(* What check_listed accepts is true. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Facets Listing
  Lists Outlines LevelCheck Graphs Counts Distances SummitCheck Summits ListedCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma check_count_sound (T : Type) (test : T -> bool) s k :
  check_count (counted test s) k = Accepted -> Z.to_nat k = count test s.
Proof. by case/refusal=> /Z.eqb_eq<- _; rewrite countedE Nat2Z.id. Qed.

Lemma arc_countE g : arc_count g = Z.of_nat (sumn [seq size (around g i) | i <- numbers g]).
Proof.
rewrite /arc_count; elim/last_ind: (numbers g) => // s i IH.
by rewrite foldl_rcons IH map_rcons sumn_rcons countedE count_predT Nat2Z.inj_add.
Qed.

Theorem check_graph_fact_sound (R : realFieldType) d (P : 'rV[R]_d -> Prop) g rays f h :
  is_graph P g rays -> check_graph_fact d rays g f h = Accepted -> holds P f.
Proof.
move=> G; have objective := objective_vector R d; case: f => //.
- move=> k /check_count_sound /= ->; apply: (count_vertices G) => // i /(is_vertex G).
  by split.
- move=> k /refusal[/Z.eqb_eq + _]; rewrite arc_countE => twice; have := count_edges G.
  by congr exactly; rewrite -multE; lia.
- move=> c x /going_on[i /(locate_sound G)[_ /= ->]].
  by case/(check_best_sound G (objective c)).
- by move=> points; apply: (check_walk_sound G (edges_represented G)).
- by move=> c points; apply: (check_walk_sound G (improving_represented G (objective c))).
- by move=> u v k; apply: (check_distance_sound G).
- by move=> k; apply: (check_diameter_sound G).
- by move=> k; apply: (check_diameter_at_most_sound G).
- by move=> c v k; apply: (check_monotone_distance_sound G).
- by move=> c k; apply: (check_monotone_diameter_sound G).
by move=> c k; apply: (check_monotone_height_sound G).
Qed.

Theorem check_on_graph_sound R d forms g rays f h :
  outlined R d forms -> is_graph (solutions R d forms) g rays /\ has_rows R d forms g ->
  check_on_graph d forms rays g f h = Accepted -> holds (solutions R d forms) f.
Proof.
case=> long outline [G on_rows]; have := check_graph_fact_sound (f := f) (h := h) G.
rewrite /check_on_graph; move: (check_graph_fact _ _ _ _ _) => found.
case: f => //.
- move=> _ /refusal[/allP each _]; apply/(simpleP outline) => _ /(vertexP G)[i gi ->].
  by move/Z.eqb_eq: (each i gi); rewrite /facets_at (popcount_rows on_rows) // => /Nat2Z.inj.
- move=> k _ /check_count_sound /= ->; apply: (count_vertices G) => [x []|i gi] //.
  rewrite (degenerateE G) // /facets_at (popcount_rows on_rows) //.
  by split=> [/ssrnat.ltP more|/Z.ltb_lt more]; [apply/Z.ltb_lt | apply/ssrnat.ltP]; lia.
- by move=> rows _; apply: (check_keeps_bases_sound G).
- by move=> z top depth _; apply: (check_top_sound G).
- by move=> z free top epsilon _; apply: (check_concentrated_sound G).
- by move=> z free top length _ /going_on[margins /(check_reach_sound G)]; rewrite ratioM.
- by move=> z free top squared _; apply: (check_farthest_sound G).
- by move=> z k _; apply: (check_tops_sound G).
- move=> z k _ /check_count_sound /= ->; apply: (count_vertices G) => [x []|i gi] //.
  by rewrite (on_baseE G) //; split=> [[_ /eqP]|/eqP] //; split=> //; apply: (is_vertex G).
by move=> top shared steps _; apply: (check_shares_facets_sound G).
Qed.

(* With lines, a listing shows only the rays and the minimal faces. Without, it has a graph. *)
Theorem check_listed_sound R d forms l f h : outlined R d forms -> lists R d forms l ->
  check_listed d forms l f h = Accepted -> holds (solutions R d forms) f.
Proof.
move=> outline listed; have G := graph_of_listing listed.
have on_graph no_lines := check_on_graph_sound (f := f) (h := h) outline (G no_lines).
rewrite /check_listed; move: (check_on_graph _ _ _ _ _ _) on_graph => found.
case: f; try by case: (lines l) => [|? ?]; intros; [auto | discriminate].
- by case: (lines l) G => // /(_ erefl)[/is_bounded + _]; case: (rays l) => // /(_ erefl).
- by move=> k _ /check_count_sound /= ->; rewrite count_predT; apply: counts_rays.
by move=> k _ /check_count_sound /= ->; rewrite count_predT; apply: counts_minimal_faces.
Qed.
