(* An injective affine map keeps all of a polyhedron's geometry: its faces, dimension, facets,
   directions without end, and paths. Throughout, P is the image of Q, and F that of G. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Images.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Any affine map *)

Section Affine.
Variables (R : realFieldType) (d n : nat) (A : 'M[R]_(d, n)) (o : 'rV[R]_n).

Definition affine y := o + y *m A.

Lemma affineB u v : affine u - affine v = (u - v) *m A.
Proof. by rewrite /affine (addrC o) addrKA mulmxBl. Qed.

Lemma affine_move y t r : affine (y + t *: r) = affine y + t *: (r *m A).
Proof. by rewrite /affine mulmxDl addrA scalemxAl. Qed.

(* The objective c on the image is the objective c *m A^T, up to a constant. *)
Lemma dot_mulmx c y : dot c (y *m A) = dot (c *m A^T) y.
Proof.
have E m (u v : 'rV[R]_m) : dot u v = (u *m v^T) 0 0.
  by rewrite mxE; apply: eq_bigr => j _; rewrite mxE.
by rewrite !E trmx_mul mulmxA.
Qed.

Lemma dot_affine c y : dot c (affine y) = dot c o + dot (c *m A^T) y.
Proof. by rewrite dotDr dot_mulmx. Qed.

Lemma segment_onto u v : maps_onto affine (segment u v) (segment (affine u) (affine v)).
Proof.
move=> x; split=> [[t t01 ->]|[_ [t t01 ->] ->]].
  by exists (u + t *: (v - u)); [exists t | rewrite affine_move affineB].
by exists t; rewrite // affine_move affineB.
Qed.

(* The images of the generators generate the image. *)
Lemma generated_onto points rays lines : maps_onto affine (generated points rays lines)
  (generated (map affine points) (map (mulmx^~ A) rays) (map (mulmx^~ A) lines)).
Proof.
move=> x; split=> [|[y + ->]].
  elim=> [_ /mapP[y /GivenPoint Qy ->]|_ _ z _ [u Qu ->] _ [v Qv ->] /segment_onto[y uv ->]|
          _ _ t _ [y Qy ->] /mapP[r ray ->] t0|_ _ t _ [y Qy ->] /mapP[r line ->]].
  - by exists y.
  - by exists y; first exact: Between uv.
  - by exists (y + t *: r); [apply: AlongRay | rewrite affine_move].
  - by exists (y + t *: r); [apply: AlongLine | rewrite affine_move].
elim=> [u given|u v w _ Pu _ Pv /(onto_mem (segment_onto u v))|u r t _ Pu ray t0|u r t _ Pu line].
- exact/GivenPoint/map_f.
- exact: Between.
- by rewrite affine_move; apply: AlongRay (map_f _ ray) t0.
- by rewrite affine_move; apply: AlongLine (map_f _ line).
Qed.

Lemma free_mulmx (s : seq 'rV[R]_d) : free (map (mulmx^~ A) s) -> free s.
Proof.
rewrite /free size_map => /eqP E; rewrite eqn_leq dim_span -E.
rewrite -(eq_map (lfunE [linear of mulmxr A])) -limg_span.
by rewrite -(limg_ker_dim (linfun (mulmxr A)) <<s>>) leq_addl.
Qed.

Lemma bounded_affine (Q : 'rV[R]_d -> Prop) (P : 'rV[R]_n -> Prop) :
  (forall x, P x -> exists2 y, Q y & x = affine y) -> bounded Q -> bounded P.
Proof.
move=> PQ [M bound]; exists (\sum_j (`|o 0 j| + \sum_i `|M| * `|A i j|)) => _ j /PQ[y Qy ->].
rewrite (bigD1 j) //= ler_paddr //.
  by apply: sumr_ge0 => k _; rewrite addr_ge0 ?sumr_ge0 // => i _; apply: mulr_ge0.
rewrite !mxE; apply: le_trans (ler_norm_add _ _) _; rewrite ler_add2l.
apply: le_trans (ler_norm_sum _ _ _) _; apply: ler_sum => i _.
by rewrite normrM ler_wpmul2r //; apply: le_trans (bound _ _ Qy) (ler_norm _).
Qed.

End Affine.

(** * A map with a left inverse keeps dimension and boundedness *)

Section Dimension.
Variables (R : realFieldType) (d n : nat) (A : 'M[R]_(d, n)) (B : 'M[R]_(n, d)) (o : 'rV[R]_n).
Hypothesis AB : A *m B = 1%:M.
Notation f := (affine A o).

Lemma linearK : cancel (mulmx^~ A : 'rV_d -> _) (mulmx^~ B).
Proof. by move=> y; rewrite -mulmxA AB mulmx1. Qed.

Lemma affineK : cancel f (affine B (- (o *m B))).
Proof. by move=> y; rewrite /affine mulmxDl addKr linearK. Qed.

Lemma affine_inj : injective f.
Proof. exact: can_inj affineK. Qed.

Variables (G : 'rV[R]_d -> Prop) (F : 'rV[R]_n -> Prop).
Hypothesis GF : maps_onto f G F.

Lemma spans_onto k : spans F k <-> spans G k.
Proof.
split=> [[_ [xs [/GF[y Gy ->] Fxs <- independent]]]|[y [ys [Gy Gys <- independent]]]].
  exists y, (map (affine B (- (o *m B))) xs); split; rewrite ?size_map //.
    by move=> _ /mapP[_ /Fxs/GF[u Gu ->] ->]; rewrite affineK.
  apply: (@free_mulmx _ _ _ A); rewrite -!map_comp; congr (free _): independent.
  by apply/eq_in_map => _ /Fxs/GF[u _ ->] /=; rewrite affineK affineB.
exists (f y), (map f ys); split; rewrite ?size_map //; first exact: onto_mem GF Gy.
  by move=> _ /mapP[u /Gys Gu ->]; apply: onto_mem GF Gu.
apply: (@free_mulmx _ _ _ B); rewrite -!map_comp; congr (free _): independent.
by apply: eq_map => u /=; rewrite affineB linearK.
Qed.

Lemma dimension_onto k : dimension F k <-> dimension G k.
Proof. by split=> -[/spans_onto enough no_more]; split=> // /spans_onto. Qed.

Lemma bounded_onto : bounded F <-> bounded G.
Proof.
split; last by apply: bounded_affine => x /GF; apply.
apply: (@bounded_affine _ _ _ B (- (o *m B))) => y /(onto_mem GF) Fy.
by exists (f y); rewrite ?affineK.
Qed.

End Dimension.

Section Transport.
Variables (R : realFieldType) (d n : nat) (A : 'M[R]_(d, n)) (B : 'M[R]_(n, d)) (o : 'rV[R]_n).
Hypothesis AB : A *m B = 1%:M.
Notation f := (affine A o).
Notation pulled c := (c *m A^T).
Variables (Q : 'rV[R]_d -> Prop) (P : 'rV[R]_n -> Prop).
Hypothesis QP : maps_onto f Q P.
Let inj := affine_inj (o := o) AB.

(** * Faces *)

Lemma maximiser_onto c : maps_onto f (maximiser Q (pulled c)) (maximiser P c).
Proof.
apply: (onto_and QP) => y; split=> [best u /(onto_mem QP)/best|best _ /QP[u /best + ->]].
  by rewrite !dot_affine ler_add2l.
by rewrite !dot_affine ler_add2l.
Qed.

(* Each objective on Q is pulled back from one on P, so the two have the same faces. *)
Lemma face_onto G F : maps_onto f G F -> face P F <-> face Q G.
Proof.
move=> GF; split=> -[c E].
  exists (pulled c) => y.
  by split=> [/(onto_mem (maximiser_onto c))/E|/(onto_mem GF)/E];
    [move/(ontoE _ inj GF) | move/(ontoE _ inj (maximiser_onto c))].
exists (c *m B^T) => x; have := maximiser_onto (c *m B^T).
rewrite -mulmxA -trmx_mul AB trmx1 mulmx1 => best.
by split=> [/best[y /E Gy ->]|/GF[y /E Gy ->]]; apply: onto_mem Gy.
Qed.

Lemma face_inside F x : face P F -> F x -> exists y, x = f y.
Proof. by case=> c E /E[/(onto_inside QP)]. Qed.

Lemma vertex_onto : maps_onto f (vertex Q) (vertex P).
Proof.
apply: onto_intro => [x /face_inside|v]; first exact.
by apply: face_onto => x; split=> [->|[_ -> //]]; exists v.
Qed.

Lemma edge_onto u : maps_onto f (edge Q u) (edge P (f u)).
Proof.
apply: onto_intro => [x [_ /face_inside]|v]; first by apply; apply: segment_right.
by split=> -[differ /(face_onto (segment_onto A o u v))]; split=> //; [move=> E | move/inj];
  rewrite // E in differ.
Qed.

Lemma edges_onto :
  maps_onto (fun e => (f e.1, f e.2)) (fun e => edge Q e.1 e.2) (fun e => edge P e.1 e.2).
Proof.
move=> [x x']; split=> [/= joined|[[u v] /(onto_mem (edge_onto _)) + ->] //].
have [u E] := face_inside joined.2 (segment_left x x').
by move: joined; rewrite E => /edge_onto[v uv ->]; exists (u, v).
Qed.

Lemma facet_onto G F : maps_onto f G F -> facet P F <-> facet Q G.
Proof.
move=> GF; split=> -[/(face_onto GF) is_face [k []]].
  by move=> /(dimension_onto AB QP) whole /(dimension_onto AB GF) part; split=> //; exists k.
by move=> /(dimension_onto AB QP) whole /(dimension_onto AB GF) part; split=> //; exists k.
Qed.

(* The facets of P are the images of those of Q, and hold the images of the same points. *)
Lemma facets_holding_onto ys k : facets_holding P (map f ys) k <-> facets_holding Q ys k.
Proof.
pose in_Q G := facet Q G /\ forall y, y \in ys -> G y.
pose in_P F := facet P F /\ forall x, x \in map f ys -> F x.
have forth G : in_Q G -> exists2 F, in_P F & maps_onto f G F.
  pose F x := exists2 y, G y & x = f y; have GF : maps_onto f G F by [].
  case=> /(facet_onto GF) is_facet held; exists F => //.
  by split=> // _ /mapP[y /held Gy ->]; exists y.
have back F : in_P F -> exists2 G, in_Q G & maps_onto f G F.
  case=> is_facet held; have GF : maps_onto f (F \o f) F.
    by apply: onto_intro => // x; apply: face_inside is_facet.1.
  by exists (F \o f) => //; split=> [|y /(map_f f)/held //]; apply/(facet_onto GF).
have same G F G' F' : maps_onto f G F -> maps_onto f G' F' -> same_set G G' <-> same_set F F'.
  move=> GF GF'; split=> E x.
    by split=> [/GF|/GF'] [y /E Gy ->]; apply: onto_mem Gy.
  by split=> [/(onto_mem GF)/E/(ontoE _ inj GF')|/(onto_mem GF')/E/(ontoE _ inj GF)].
split; last exact: exactly_related forth back same.
by apply: exactly_related back forth _ => F G F' G' GF GF'; apply: iff_sym; apply: same.
Qed.

Lemma simple_onto : simple P <-> simple Q.
Proof.
split=> [is_simple v k /(onto_mem vertex_onto) + /(dimension_onto AB QP)|is_simple x k].
  by move=> /is_simple/[apply]/(facets_holding_onto [:: v]).
case/vertex_onto=> v /is_simple + -> /(dimension_onto AB QP) => /[apply].
by move/facets_holding_onto.
Qed.

Lemma degenerate_onto : maps_onto f (degenerate_vertex Q) (degenerate_vertex P).
Proof.
apply: (onto_and vertex_onto) => v.
by split=> -[k [l [/(dimension_onto AB QP) ? /(facets_holding_onto [:: v]) ? ?]]]; exists k, l.
Qed.

(** * Paths *)

Lemma improves_onto c u : maps_onto f (improves Q (pulled c) u) (improves P c (f u)).
Proof. by apply: (onto_and (edge_onto u)) => v; rewrite !dot_affine ltr_add2l. Qed.

Lemma edge_walk_onto u v k : walk (edge P) (f u) (f v) k <-> walk (edge Q) u v k.
Proof. exact: ontoE inj (walk_onto edge_onto u k). Qed.

Lemma distance_onto u v k : distance Q u v k -> distance P (f u) (f v) k.
Proof.
case=> /(onto_mem vertex_onto) Vu /(onto_mem vertex_onto) Vv least; split=> //.
exact: is_least_iff (edge_walk_onto u v) least.
Qed.

Lemma diameter_at_most_onto k : diameter_at_most Q k -> diameter_at_most P k.
Proof.
move=> near _ _ /vertex_onto[u Vu ->] /vertex_onto[v Vv ->].
by have [l lk /edge_walk_onto] := near u v Vu Vv; exists l.
Qed.

Lemma diameter_onto k : diameter Q k -> diameter P k.
Proof.
by case=> /diameter_at_most_onto near [u [v /distance_onto far]]; split=> //; exists (f u), (f v).
Qed.

Lemma climbs_onto c v k : climbs P c (f v) k <-> climbs Q (pulled c) v k.
Proof.
have walks := walk_onto (improves_onto c) v k.
split=> [[_ /maximiser_onto[y best ->] /(ontoE _ inj walks)]|[y best /(onto_mem walks)]].
  by exists y.
by exists (f y); first exact: onto_mem (maximiser_onto c) best.
Qed.

Lemma monotone_distance_onto c v k :
  monotone_distance Q (pulled c) v k -> monotone_distance P c (f v) k.
Proof. by case=> /(onto_mem vertex_onto) Vv /(is_least_iff (climbs_onto c v)). Qed.

Lemma monotone_diameter_onto c k : monotone_diameter Q (pulled c) k -> monotone_diameter P c k.
Proof.
case=> near [v /monotone_distance_onto far]; split; last by exists (f v).
by move=> _ /vertex_onto[u /near[l lk /climbs_onto up] ->]; exists l.
Qed.

Lemma monotone_height_onto c k : monotone_height Q (pulled c) k -> monotone_height P c k.
Proof.
have walks := walk_onto (improves_onto c); apply: is_most_iff => l.
split=> [[_ [x [/vertex_onto[u Vu ->] /walks[v up _]]]]|[u [v [Vu /(onto_mem (walks u l)) up]]]].
  by exists u, v.
by exists (f u), (f v); split=> //; apply: onto_mem vertex_onto Vu.
Qed.

(** * Directions without end, which pass along the linear part of the map *)

Hypothesis nonempty : exists y, Q y.
Notation linear := (mulmx^~ A : 'rV[R]_d -> _).
Let linear_inj := can_inj (linearK AB).

(* A direction of P is the difference of two of its points, so it is an image too. *)
Lemma recedes_onto : maps_onto linear (recedes Q) (recedes P).
Proof.
apply: onto_intro => [r|r].
  have [y /(onto_mem QP) Py] := nonempty; case/(_ _ 1 Py ler01)/QP => u _ E.
  by exists (u - y); rewrite -(affineB A o) -E scale1r addrC addKr.
split=> [far y t /(onto_mem QP) Py t0|far _ t /QP[y Qy ->] t0].
  by apply/(ontoE _ inj QP); rewrite affine_move; apply: far.
by rewrite -affine_move; apply/(onto_mem QP)/far.
Qed.

Lemma along_line_onto : maps_onto linear (along_line Q) (along_line P).
Proof.
by apply: (onto_and recedes_onto) => r; rewrite -mulNmx; apply: ontoE linear_inj recedes_onto.
Qed.

Lemma along_lineE r : along_line P (r *m A) <-> along_line Q r.
Proof. exact: ontoE linear_inj along_line_onto. Qed.

Lemma lines_onto k : dimension (along_line P) k <-> dimension (along_line Q) k.
Proof.
apply: (dimension_onto (o := 0) AB) => x; rewrite /affine.
by split=> [/along_line_onto[r ? ->]|[r /along_lineE + ->]]; [exists r|]; rewrite ?add0r.
Qed.

Lemma same_ray_onto r s : same_ray P (r *m A) (s *m A) <-> same_ray Q r s.
Proof.
by split=> -[t t0 E]; exists t => //; move: E; rewrite scalemxAl -mulmxBl => /along_lineE.
Qed.

Lemma extreme_ray_onto : maps_onto linear (extreme_ray Q) (extreme_ray P).
Proof.
have recedesE r := ontoE r linear_inj recedes_onto.
apply: onto_intro => [r [/(onto_inside recedes_onto)] //|r].
split=> -[/recedesE far no_line extreme]; split=> //; try by move/along_lineE.
  move=> r1 r2 /recedesE far1 /recedesE far2 /(congr1 linear); rewrite mulmxDl.
  by case/(extreme _ _ far1 far2) => [/along_lineE|/same_ray_onto]; [left | right].
move=> _ _ /recedes_onto[r1 far1 ->] /recedes_onto[r2 far2 ->]; rewrite -mulmxDl => /linear_inj.
by case/(extreme _ _ far1 far2) => [/along_lineE|/same_ray_onto]; [left | right].
Qed.

Lemma on_minimal_face_onto : maps_onto f (on_minimal_face Q) (on_minimal_face P).
Proof.
apply: onto_intro => [x /face_inside|u].
  by apply; rewrite subrr; split=> y t; rewrite ?oppr0 scaler0 addr0.
apply: face_onto; apply: onto_intro => [x /along_line_onto[r _ E]|y]; last first.
  by rewrite affineB; apply: along_lineE.
by exists (u + 1 *: r); rewrite affine_move scale1r -E addrC subrK.
Qed.

End Transport.
