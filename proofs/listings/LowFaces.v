(* The minimal faces, extreme rays, vertices and edges of a polyhedron, read off the skeleton of
   its cone. The generators of that are the points, and then the rays. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Counting Conic Skeleton Slices.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section LowFaces.
Variables (R : realFieldType) (d : nat).
Notation point := 'rV[R]_d.
Variables (A L : seq 'rV[R]_(1 + d)) (P : point -> Prop) (points rays : seq point).
Variable next : nat -> seq nat.
Implicit Types (c r x y : point) (i j k : nat).

Let G := map at_point points ++ map at_direction rays.
Notation p := (size points).

Hypotheses (slice : is_slice A P) (H : skeleton A G L next).

Local Lemma size_G : size G = (p + size rays)%N.
Proof. by rewrite size_cat !size_map. Qed.

Local Lemma point_listed i : (i < p)%N -> (i < size G)%N.
Proof. by rewrite size_G; apply: ltn_addr. Qed.

Local Lemma ray_listed j : (j < size rays)%N -> (p + j < size G)%N.
Proof. by rewrite size_G ltn_add2l. Qed.

Local Lemma pointE i : (i < p)%N -> G`_i = at_point points`_i.
Proof. by move=> ip; rewrite nth_cat size_map ip (nth_map 0). Qed.

Local Lemma rayE j : (j < size rays)%N -> G`_(p + j) = at_direction rays`_j.
Proof. by move=> jr; rewrite nth_cat size_map ltnNge leq_addr /= addKn (nth_map 0). Qed.

Local Lemma point_or_ray i : (i < size G)%N -> (i < p)%N \/ exists2 j, (j < size rays)%N & i = (p + j)%N.
Proof.
rewrite size_G; case: (ltnP i p) => [|/subnKC <-]; first by left.
by rewrite ltn_add2l; right; exists (i - p)%N.
Qed.

Lemma listed_in i : (i < p)%N -> P points`_i.
Proof. by move=> ip; apply/(in_slice slice); rewrite -pointE //; apply/(generator_inside H)/point_listed. Qed.

Lemma point_below x : P x -> exists2 i, (i < p)%N & below A (at_point points`_i) (at_point x).
Proof.
move/(point_inside slice)=> Ax.
have [|i] := generator_below H Ax (height_is_row slice); first by rewrite heightE oner_neq0.
case/point_or_ray=> [ip|[j jr ->]] []; first by rewrite pointE //; exists i.
by rewrite rayE // heightE eqxx.
Qed.

(** * Minimal faces *)

Lemma below_listed i y : (i < p)%N ->
  P y /\ below A (at_point y) (at_point points`_i) <-> along_line P (y - points`_i).
Proof.
move=> ip; apply: iff_trans (iff_sym (along_line_alike slice 1 _ _)).
split=> [[/(point_inside slice) Ay]|E].
  rewrite -{1}pointE // => /(generator_face H (point_listed ip) Ay)[t _]; rewrite pointE // => E.
  have := E _ (height_is_row slice); rewrite dotZr !heightE mulr1 => t1.
  by rewrite -t1 scale1r in E.
split; last by apply: (@alike_below _ _ _ 1); rewrite scale1r.
by apply/(in_slice slice)=> a aA; rewrite E ?(point_inside slice (listed_in ip)).
Qed.

Lemma listed_minimal i : (i < p)%N -> on_minimal_face P points`_i.
Proof.
move=> ip; apply: (face_below slice (listed_in ip) (below_refl _ _)) => y.
exact: below_listed.
Qed.

Lemma listed_differ i j : (i < p)%N -> (j < p)%N -> along_line P (points`_i - points`_j) -> i = j.
Proof.
move=> ip jp /(below_listed _ jp)[_]; rewrite -!pointE //.
exact: (generators_differ H) (point_listed jp) (point_listed ip).
Qed.

Lemma line_zero : along_line P 0.
Proof. by rewrite /along_line oppr0; split=> x t; rewrite scaler0 addr0. Qed.

Lemma listed_maximiser c x : maximiser P c x -> exists2 i, (i < p)%N & maximiser P c points`_i.
Proof.
move=> best; have [i ip low] := point_below best.1.
by exists i => //; apply: (maximiser_below slice best (listed_in ip)).
Qed.

Theorem minimal_face_count : exactly (fun x y => along_line P (x - y)) p (on_minimal_face P).
Proof.
rewrite -[p](size_iota 0); apply: (exactly_labelled (item := nth 0 points)).
- exact: iota_uniq.
- by move=> i; rewrite mem_iota; apply: listed_minimal.
- by move=> i j; rewrite !mem_iota; apply: listed_differ.
move=> x [c E]; have /listed_maximiser[i ip /E[]] : maximiser P c x.
  by apply/E; rewrite subrr; apply: line_zero.
by exists i; rewrite ?mem_iota //; split; rewrite -opprB ?opprK.
Qed.

(** * Extreme rays *)

Lemma listed_extreme j : (j < size rays)%N -> extreme_ray P rays`_j.
Proof.
move=> jr; have jG := ray_listed jr; split.
- by apply/(recedes_inside slice); rewrite -rayE //; apply: (generator_inside H).
- move/(along_line_flat slice); have [x /point_below[i ip _]] := slice_inhabited slice.
  rewrite -rayE // -[X in alike _ _ X](scale0r G`_i) => /alike_below.
  by move/(generators_differ H (point_listed ip) jG)=> E; rewrite -E ltnNge leq_addr in ip.
move=> r1 r2 /(recedes_inside slice) A1 /(recedes_inside slice) A2 sum.
have [|t] := generator_face H jG A1.
  by have := below_addl A1 A2; rewrite homogeneousD addr0 -sum rayE.
rewrite le0r rayE // => /predU1P[->|t0 /(multiples_alike slice)]; last by right; exists t.
by rewrite scale0r => /(along_line_flat slice); left.
Qed.

Lemma extreme_listed r : extreme_ray P r -> exists2 j, (j < size rays)%N & same_ray P r rays`_j.
Proof.
case=> /(recedes_inside slice) Ar crosses extreme.
have /not_below[a aA [_ ar]] : ~~ below A (at_direction r) 0.
  apply/negP=> /belowP flat; apply/crosses/(along_line_flat slice)=> a aA.
  by rewrite flat ?dot0r.
have [i] := generator_below H Ar aA ar; case/point_or_ray=> [ip|[j jr ->]] [].
  rewrite pointE // => /belowP/(_ _ (height_is_row slice) (heightE _ _))/eqP.
  by rewrite heightE oner_eq0.
have := generator_inside H (ray_listed jr); rewrite rayE // => Aj /(step_back Ar)[e e0 rest] aj.
have ejE : at_direction (e *: rays`_j) = e *: at_direction rays`_j.
  by rewrite homogeneousZ mulr0.
exists j => //; case: (extreme (e *: rays`_j) (r - e *: rays`_j)).
- by apply/(recedes_inside slice); rewrite ejE; apply: insideZ (ltW e0) Aj.
- by apply/(recedes_inside slice); rewrite -ejE homogeneous_sub subrr in rest.
- by rewrite addrC subrK.
- move/(along_line_flat slice)/(_ a aA)/eqP.
  by rewrite ejE dotZr dot0r mulf_eq0 (gt_eqF e0) (negPf aj).
case=> t t0 /(multiples_alike slice); rewrite ejE => E; exists (t^-1 * e).
  by rewrite mulr_gt0 ?invr_gt0.
by apply/(multiples_alike slice)=> b bA; rewrite -scalerA dotZr E // dotZr mulKf ?gt_eqF.
Qed.

Theorem ray_count : exactly (same_ray P) (size rays) (extreme_ray P).
Proof.
rewrite -[size rays](size_iota 0); apply: (exactly_labelled (item := nth 0 rays)).
- exact: iota_uniq.
- by move=> j; rewrite mem_iota; apply: listed_extreme.
- move=> i j; rewrite !mem_iota => ir jr [t _ /(multiples_alike slice)/alike_below].
  by rewrite -!rayE // => /(generators_differ H (ray_listed jr) (ray_listed ir))/addnI.
by move=> r /extreme_listed[j jr]; exists j; rewrite ?mem_iota.
Qed.

(** * Vertices and edges *)

Lemma points_uniq : uniq points.
Proof.
by apply/(uniqP 0)=> i j ip jp E; apply: listed_differ; rewrite // E subrr; apply: line_zero.
Qed.

Hypothesis no_lines : L = [::].

(* A sum of generators on which all rows are 0 has only such generators, and none is such. *)
Lemma alike_equal (y z : 'rV[R]_(1 + d)) : alike A y z -> y = z.
Proof.
have flat g : g \in G -> exists2 a, a \in A & dot a g != 0.
  case/(nthP 0)=> i /point_or_ray[ip|[j jr ->]] <-.
    by exists (at_point 0); rewrite ?(height_is_row slice) // pointE // heightE oner_neq0.
  have [_ crosses _] := listed_extreme jr; rewrite rayE //; apply/hasP/negPn/negP=> /hasPn on.
  by apply/crosses/(along_line_flat slice)=> a /on/negPn/eqP->; rewrite dot0r.
move=> E; apply/subr0_eq.
have on a : a \in A -> dot a (y - z) = 0 by move/E; rewrite dotBr => ->; rewrite subrr.
suff /(_ (y - z))[] : forall w, conic G w ->
    inside A w /\ ((forall a, a \in A -> dot a w = 0) -> w = 0).
- by rewrite -[G]cats0 -no_lines; apply: (nothing_missing H) => a /on->.
- by move=> _; apply.
move=> v {on E}; elim=> [|w g t _ [Aw IH] gG t0]; first by split=> // a _; rewrite dot0r.
have Atg : inside A (t *: g) by case/(nthP 0): gG => i /(generator_inside H) + <-; apply: insideZ.
split=> [|on]; first exact: insideD.
have [a aA ag] := flat g gG; have /eqP := belowP _ _ _ (below_addr Aw Atg) a aA (on a aA).
by rewrite dotZr mulf_eq0 (negPf ag) orbF => /eqP t_0; rewrite t_0 scale0r addr0 in on *; apply: IH.
Qed.

Lemma at_point_inj : injective (@homogeneous R d 1).
Proof. by move=> x y /eq_row_mx[]. Qed.

Theorem vertex_listed x : vertex P x <-> x \in points.
Proof.
split=> [[c E]|/(nthP 0)[i ip <-]].
  have /listed_maximiser[i ip /E <-] : maximiser P c x by apply/E.
  exact: mem_nth.
have [c E] := listed_minimal ip; exists c => y; apply: iff_trans (E y) _.
split=> [/(along_line_alike slice 1)/alike_equal/at_point_inj //|->].
by rewrite subrr; apply: line_zero.
Qed.

Theorem edge_starts_at_vertex x y : edge P x y -> vertex P x.
Proof.
move=> xy; have [_ [c E]] := xy; have /E best := segment_left x y.
have /E[Py _] := segment_right x y; have [i ip low] := point_below best.1.
have Vi : vertex P points`_i by apply/vertex_listed/mem_nth.
have /E/(vertex_extreme Vi best.1 Py)[<- //|iy] := maximiser_below slice best (listed_in ip) low.
by case/negP: (end_of_edge slice xy); rewrite -iy.
Qed.

Lemma neighbours_edge i j : (i < p)%N -> (j < p)%N -> j \in next i -> edge P points`_i points`_j.
Proof.
move=> ip jp ji; have iG := point_listed ip.
have [Ai Aj] := (generator_inside H iG, generator_inside H (point_listed jp)); split=> [E|].
  by have := next_leaves H iG ji; rewrite !pointE // E below_refl.
apply: (@face_below _ _ _ _ slice (G`_i + G`_j) _ _ (listed_in ip)) => [|y].
  by rewrite -pointE //; apply: below_addl.
split=> [[/(point_inside slice) Ay]|[t /andP[t0 t1] ->]].
  case/(neighbours_face H iG ji Ay)=> s [t [s0 t0 /alike_equal]]; rewrite !pointE // => E.
  have := congr1 height E; rewrite dotDr !dotZr !heightE !mulr1 => sum.
  exists t; first by rewrite t0 sum ler_addr.
  by apply: at_point_inj; rewrite at_point_between E [X in X - t]sum addrK.
split; [apply/(in_slice slice)|]; rewrite at_point_between -!pointE //.
  by apply: insideD; apply: insideZ; rewrite ?subr_ge0.
apply: below_add; [apply: below_trans (below_addl Ai Aj) | apply: below_trans (below_addr Ai Aj)].
  exact: (@alike_below _ _ _ (1 - t)).
exact: (@alike_below _ _ _ t).
Qed.

(* Some neighbour lies in the face of the edge. The way to it runs along the edge, so it is the
   other end. *)
Lemma edge_neighbours i j : (i < p)%N -> (j < p)%N -> edge P points`_i points`_j -> j \in next i.
Proof.
move=> ip jp [ends [c E]]; have [iG jG] := (point_listed ip, point_listed jp).
have ji : j != i by apply: contra_not_neq ends => ->.
have [k ki low] := next_towards H iG jG ji; have kG := next_listed H iG ki.
have Ag := generator_inside H; have /E best := segment_left points`_i points`_j.
have /E/(gap_eq0 _ best)[_] := segment_right points`_i points`_j; set f := gap _ _ => fj.
have fi : dot f G`_i = 0 by rewrite pointE // gapE subrr.
have fk : dot f G`_k = 0.
  apply: (tight_below _ (Ag _ kG) (insideD (Ag _ iG) (Ag _ jG)) low) => [z|].
    exact: (gap_ge0 slice).
  by rewrite dotDr fi pointE // fj addr0.
have [w [h h0 []]] := pushed slice best.1 (Ag _ kG); rewrite -pointE // => Pw sum.
have /E[t /andP[t0 t1] wE] : maximiser P c w.
  apply/(gap_eq0 _ best); split=> //; apply: (mulfI (lt0r_neq0 h0)).
  by rewrite -dotZr -sum dotDr fi fk addr0 mulr0.
rewrite wE at_point_between -!pointE // in sum.
have [t_0|tn0] := eqVneq t 0.
  case/negP: (next_leaves H iG ki); apply: below_trans (below_addr (Ag _ iG) (Ag _ kG)) _.
  by apply: (@alike_below _ _ _ h); rewrite sum t_0 subr0 scale1r scale0r addr0.
have /(no_third_generator H iG ki jG)[/eqP|-> //] : below A G`_j (G`_i + G`_k).
  apply/allP=> a aA; rewrite sum dotZr mulf_eq0 (gt_eqF h0) dotDr !dotZr.
  rewrite paddr_eq0 ?mulr_ge0 ?subr_ge0 ?Ag // (mulf_eq0 t) (negPf tn0).
  by apply/implyP=> /andP[].
by rewrite (negPf ji).
Qed.

End LowFaces.
