(* In a simple polyhedron an edge leaves just one facet. So a walk along k edges stays in a face of
   dimension at most k. A face is written as the set of the maximisers of an objective c. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Pivots Interiors Facets Images Transport Irredundant.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma count_cover (T : Type) (p q r : pred T) s :
  (forall x, p x -> q x || r x) -> (count p s <= count q s + count r s)%N.
Proof. by move=> cover; rewrite -count_predUI (leq_trans _ (leq_addr _ _)) ?sub_count. Qed.

Section Faces.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (c e u v w x : point) (S : seq (point * R)) (P F G : point -> Prop).

Lemma face_same P G F : same_set P G -> face P F -> face G F.
Proof.
move=> same [c E]; exists c => x; apply: iff_trans (E x).
by split=> -[/same Px best]; split=> // y /same/best.
Qed.

(* A face goes on in each direction that keeps the rows through one of its points. *)
Lemma face_step S F x e : face (polyhedron S) F -> F x -> keeps S x e ->
  exists2 t, 0 < t & F (x + t *: e).
Proof.
case=> c E /E[Px best] kept; have [t t0 forth] := feasible_step Px (keeps_admits kept).
have [s s0 /best] := feasible_step Px (keeps_admits (keepsN kept)).
rewrite dotDr dotZr ger_addl pmulr_rle0 // dotNr oppr_le0 => up.
exists t => //; apply/E; split=> // y /best/le_trans; apply.
by rewrite dotDr dotZr ler_addl pmulr_rge0.
Qed.

(* A vertex of a face is a vertex of the polyhedron. *)
Lemma vertex_of_face P F v : polyhedral P -> face P F -> vertex F v -> vertex P v.
Proof.
case=> S same /(face_same same) is_face [c E]; have [Fv best] : maximiser F c v by apply/E.
apply: (face_same (fun x => iff_sym (same x))); apply: basic_is_vertex.
split=> [|e]; first by case: is_face Fv => a Fa /Fa[].
wlog up : e / 0 <= dot c e => [H kept|kept].
  case/orP: (le_total 0 (dot c e)) => [/H/(_ kept) //|down].
  by apply/oppr_inj; rewrite oppr0; apply: H (keepsN kept); rewrite dotNr oppr_ge0.
have [t t0 Fw] := face_step is_face Fv kept; have /eqP : v + t *: e = v.
  by apply/E; split=> // y /best/le_trans; apply; rewrite dotDr dotZr ler_addl pmulr_rge0.
by rewrite -subr_eq0 addrC addKr scaler_eq0 gt_eqF // => /eqP.
Qed.

Lemma edge_starts_at_vertex P u v : polyhedral P -> edge P u v -> vertex P u.
Proof.
move=> rows [_ /(vertex_of_face rows)]; apply; exists (u - v) => x.
have fall t : dot (u - v) (u + t *: (v - u)) = dot (u - v) u - t * dot (v - u) (v - u).
  by rewrite dotDr dotZr -mulrN (dotC _ (v - u)) -dotNr opprB.
split=> [[[t /andP[t0 _] ->] /(_ u (segment_left u v))]|->].
  rewrite fall ler_addl oppr_ge0 => le; suff -> : t *: (v - u) = 0 by rewrite addr0.
  apply/dot_self_eq0/le_anti; rewrite dot_ge0 andbT dotZl dotZr.
  exact: mulr_ge0_le0.
split=> [|_ [t /andP[t0 _] ->]]; first exact: segment_left.
by rewrite fall ger_addl oppr_le0 mulr_ge0 ?dot_ge0.
Qed.

(** * Bounds on the dimension of a face *)

Definition on_both u v (s : point * R) := tight u s && tight v s.
Definition on_first_only u v (s : point * R) := tight u s && ~~ tight v s.

(* A face through u and v loses at most one dimension for each row that they share. *)
Lemma face_spans S F u v k : face (polyhedron S) F -> F u -> F v ->
  (k + count (on_both u v) S <= n)%N -> spans F k.
Proof.
move=> is_face Fu Fv; have [c E] := is_face.
have [|_ /[!inE] /eqP->|m /E Fm both] := @middle_point _ _ S c u [:: v]; try exact/E.
rewrite -size_filter -(size_map fst); apply: (spans_orthogonal Fm) => e flat.
apply: face_step is_face Fm _ => s sS /(both s sS)/and3P[su sv _].
by rewrite flat // map_f // mem_filter /on_both su sv.
Qed.

Lemma segment_spans u v k : spans (segment u v) k -> (k <= 1)%N.
Proof.
case=> _ [ys [[s _ ->] on <- /eqP]]; rewrite size_map => <-.
apply: (@leq_trans (\dim <[v - u]>)); last by rewrite dim_vline leq_b1.
apply/dimvS/span_subvP=> _ /mapP[_ /on[t _ ->] ->].
by rewrite (addrC u) addrKA -scalerBl rpredZ // memv_line.
Qed.

(* If F lies on all rows through a basic point but those that are `left`, then these bound its
   dimension: their values fix a point of F. *)
Lemma spans_at_most S F u (left : pred (point * R)) k : basic S u ->
  (forall s x, s \in S -> tight u s -> ~~ left s -> F x -> tight x s) ->
  spans F k -> (k <= count left S)%N.
Proof.
case=> _ stiff on [x [ys [Fx Fys <- /eqP]]]; rewrite size_map; set X := map _ _ => <-.
pose L := [seq s.1 | s <- S & left s]; pose values := linfun (@mulmxr R 1 _ _ (stack L)^T).
rewrite -(@limg_dim_eq _ _ _ values).
  by rewrite (leq_trans (dimvS (subvf _))) // dimvf /Vector.dim /= mul1n size_map size_filter.
apply/eqP; rewrite -subv0; apply/subvP=> e /memv_capP[along].
rewrite memv_ker lfunE memv0 => /eqP/stack_kernel flat; apply/eqP/stiff => s sS su.
have [is_left|stays] := boolP (left s); first by rewrite flat // map_f // mem_filter is_left.
rewrite (@coord_span _ _ _ (in_tuple X) _ along) dot_sumr big1 // => i _.
have /mapP[y /Fys Fy ->] := mem_nth 0 (ltn_ord i).
by rewrite dotZr dotBr !(eqP (on s _ sS su stays _)) // subrr mulr0.
Qed.

(** * Walks *)

(* The three points lie in a face of dimension at most k. *)
Definition in_small_face P u w v k := exists c,
  [/\ maximiser P c u, maximiser P c w, maximiser P c v
    & forall j, spans (maximiser P c) j -> (j <= k)%N].

Section Irredundant.
Variable S : seq (point * R).
Notation P := (polyhedron S).
Hypotheses (needs_all : irredundant S) (is_simple : simple P).

Lemma edge_leaves_one u v : edge P u v -> (count (on_first_only u v) S <= 1)%N.
Proof.
move=> uv; have rows : polyhedral P by exists S.
have /(simpleP needs_all)/(_ u (edge_starts_at_vertex rows uv)) at_u := is_simple.
rewrite leqNgt; apply/negP=> two; suff /segment_spans : spans (segment u v) 2 by [].
apply: face_spans uv.2 (segment_left u v) (segment_right u v) _.
rewrite -[X in (_ <= X)%N]at_u -(size_filter (tight u)) -(count_predC (tight v)).
rewrite !count_filter addnC.
by apply: leq_add; [|apply: leq_trans two _]; apply: sub_count => s; rewrite /= andbC.
Qed.

Lemma walk_leaves_few u v k : walk (edge P) u v k -> (count (on_first_only u v) S <= k)%N.
Proof.
elim=> {u v k} [u|u w v k /edge_leaves_one one _ rest].
  by rewrite (eq_count (fun s => andbN (tight u s))) count_pred0.
apply: leq_trans (leq_add one rest); apply: count_cover => s.
by rewrite /on_first_only => /andP[-> ->]; case: tight.
Qed.

(* The face is cut out by the rows that all three points lie on. *)
Lemma irredundant_small_face u w v k l : vertex P u -> P w -> P v ->
  walk (edge P) u w k -> walk (edge P) w v l -> in_small_face P u w v (k + l).
Proof.
move=> /basic_of_vertex bu Pw Pv /walk_leaves_few first /walk_leaves_few second.
pose J := [seq s <- S | on_both u w s && tight v s].
have [Ju Jw Jv] : [/\ all (tight u) J, all (tight w) J & all (tight v) J].
  by split; apply/allP=> s; rewrite mem_filter => /andP[/andP[/andP[]]].
have E x := rows_face x (mem_subseq (filter_subseq _ _)) Pv Jv.
exists (\sum_(s <- J) s.1); split=> [|||j]; try by apply/E; split=> //; apply: bu.1.
move/(@spans_at_most S _ u (predU (on_first_only u w) (on_first_only w v)) _ bu) => few.
apply: leq_trans (few _) (leq_trans (count_cover _ _) (leq_add first second)) => // s x sS su.
move=> stays /E[_ /allP]; apply; move: stays.
by rewrite mem_filter /= /on_both /on_first_only su sS; do 2!case: tight.
Qed.

End Irredundant.
End Faces.

(* The same for any simple polyhedron, however it is written. *)
Theorem walk_in_small_face (R : realFieldType) n (P : 'rV[R]_n -> Prop) u w v k l :
  polyhedral P -> simple P -> vertex P u -> P w -> P v ->
  walk (edge P) u w k -> walk (edge P) w v l -> classically (in_small_face P u w v (k + l)).
Proof.
move=> rows is_simple Vu Pw Pv first second.
apply: classic_bind (irredundant_copy rows Pw) => -[d [S [A [B [o [needs_all AB onto]]]]]].
apply: classicW; move/(simple_onto AB onto): is_simple => is_simple.
move: Vu Pw Pv first second => /(vertex_onto AB onto)[{}u Vu ->] /onto[{}w Pw ->] /onto[{}v Pv ->].
move=> /(edge_walk_onto AB onto) first /(edge_walk_onto AB onto) second.
have [c [cu cw cv small]] := irredundant_small_face needs_all is_simple Vu Pw Pv first second.
have := maximiser_onto onto (c *m B^T); rewrite -mulmxA -trmx_mul AB trmx1 mulmx1 => best.
by exists (c *m B^T); split=> [|||j /(spans_onto AB best)/small //]; apply: onto_mem best _.
Qed.
