(* What check_least_depth accepts is true.

   Let u and v be vertices of P that share k facets. Each face of P through both has dimension at
   least d - k. A face of Q that also holds the top has one more. If Q is simple, the walk from u
   to the top and down to v stays in a face of dimension at most twice the depth. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Pivots Interiors
  Facets Outlines Ranks PathCheck EdgePaths Images Transport Chart ChartMap Descriptions Tilted
  SimpleWalks LeastDepthCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Apart.
Variable R : realFieldType.

(* Each face through the vertices u and v has dimension at least j. *)
Definition apart n (P : 'rV[R]_n -> Prop) u v j := [/\ vertex P u, vertex P v &
  forall c, maximiser P c u -> maximiser P c v -> spans (maximiser P c) j].

Lemma apart_onto d n (A : 'M[R]_(d, n)) B o Q P u v j :
  A *m B = 1%:M -> maps_onto (affine A o) Q P ->
  apart Q u v j -> apart P (affine A o u) (affine A o v) j.
Proof.
move=> AB onto [Vu Vv wide]; split=> [||c]; try exact: onto_mem (vertex_onto AB onto) _.
have best := maximiser_onto onto c; have back y := ontoE y (affine_inj (o := o) AB) best.
by move=> /back cu /back cv; apply/(spans_onto AB best)/wide.
Qed.

Lemma vertex_inside n (P : 'rV[R]_n -> Prop) v : vertex P v -> P v.
Proof. by case=> c E; have [] : maximiser P c v by apply/E. Qed.

(* The bound, for a Q in z >= 0 whose base has two vertices that are j apart. *)
Lemma depth_from_base n (Q : 'rV[R]_n -> Prop) z u v j top depth :
  polyhedral Q -> simple Q -> (forall x, Q x -> 0 <= coordinate x z) -> apart (base Q z) u v j ->
  has_top Q z top depth -> 0 < coordinate top z -> (j < depth + depth)%N.
Proof.
move=> rows is_simple above [Bu Bv wide] [Qtop _ climb _] raised.
have [[Qu u0] [Qv v0]] := (vertex_inside Bu, vertex_inside Bv).
have floor : face Q (base Q z).
  have fall x : dot (- axis z) x = - coordinate x z by rewrite dotC dotNr dotC.
  exists (- axis z) => x; split=> [[Qx /(_ u Qu)]|[Qx x0]].
    by rewrite !fall u0 ler_opp2 => low; split=> //; apply/le_anti; rewrite low above.
  by split=> // y /above; rewrite !fall x0 ler_opp2.
have Vu := vertex_of_face rows floor Bu; have Vv := vertex_of_face rows floor Bv.
have edges x k : walk (improves Q (axis z)) x top k -> walk (edge Q) x top k.
  by apply: walk_sub => ? ? [].
have [k short_up /edges up] := climb u Vu.
have [l short_down /edges/(walk_rev (@edge_sym _ _ Q)) down] := climb v Vv.
apply: (walk_in_small_face rows is_simple Vu Qtop Qv up down) => -[c [[_ cu] ctop [_ cv] small]].
apply: leq_trans (leq_add short_up short_down); apply: small.
apply: (@spans_more _ _ (maximiser (base Q z) c) _ _ (axis z, 0) top) => //.
- move=> x [[Qx /eqP x0] /(_ u (conj Qu u0)) high].
  by split=> //; split=> // y /cu/le_trans; apply.
- exact: lt0r_neq0.
by apply: wide; split=> // y [Qy _]; [apply: cu | apply: cv].
Qed.

(* Two vertices of P that are j apart force a depth of (j + 1) / 2, rounded up. *)
Theorem apart_needs_depth n (P : 'rV[R]_n -> Prop) u v j least :
  apart P u v j -> (least + least <= j.+2)%N -> needs_depth P least.
Proof.
move=> far few Q o height depth [rows above slice] is_simple raised top.
pose A : 'M[R]_(n, n + 1) := row_mx 1%:M 0.
have AB : A *m col_mx 1%:M 0 = 1%:M by rewrite mul_row_col mulmx1 mulmx0 addr0.
have placed x : affine A 0 x = over x 0 by rewrite /affine add0r mul_mx_row mulmx1 mulmx0.
have onto : maps_onto (affine A 0) P (base Q n.+1).
  apply: onto_intro => [p []|x]; rewrite /base /coordinate.
    by have [x [z ->]] := over_onto p; rewrite height_over => _ ->; exists x.
  by rewrite placed height_over; split=> [[/slice]|/slice].
suff deep : (j < depth + depth)%N.
  by move/ssrnat.leP: few; move/ssrnat.leP: deep; rewrite -!plusE => ? ?; apply/ssrnat.leP; lia.
apply: depth_from_base rows is_simple _ (apart_onto AB onto far) top _ => [p|].
  by have [x [z ->]] := over_onto p; rewrite /coordinate height_over; apply: above.
by rewrite /coordinate height_over.
Qed.

End Apart.

(** * The bound speaks of the rocks that certify writes *)

Lemma rows_are_polyhedral R n rows : polyhedral (@described R n (Rows rows)).
Proof.
pose sides r := let pt := point_of R n in match r with
  | AtMost a b => [:: (pt a, ratio R b)]
  | Equal a b => [:: (pt a, ratio R b); (- pt a, - ratio R b)] end.
exists (flatten (map sides rows)) => x; apply: iff_trans (iff_sym (rwP allP)).
suff -> : all (fun s => dot s.1 x <= s.2) (flatten (map sides rows)) = all (satisfies x) rows by [].
elim: rows => //= -[] a b rows /= -> //.
by rewrite (dotC (- _)) dotNr ler_opp2 (dotC x) eq_le andbA.
Qed.

(* Whatever passes as a rock over P, flat or not, is among the Q of needs_depth. *)
Theorem rock_stands_on (R : realFieldType) n (P : 'rV[R]_n -> Prop) rows :
  holds P (ProjectionOf rows) -> stands_on P (described (Rows rows)).
Proof.
case=> rock projects; split=> [|x z|x]; first exact: rows_are_polyhedral.
  case: rows rock {projects} => // -[] // a b others [floor b0 _] /andP[/=].
  by rewrite floor b0 dot_over dot0l add0r mulN1r oppr_le0.
apply: iff_trans (projects x) (iff_trans (iff_sym (rock_projection x rock)) _).
rewrite /= (@eq_all _ (satisfies (over x 0)) (satisfies x)) // => -[] a b /=;
  by rewrite point_over dot_over mulr0 addr0.
Qed.

(* So what is claimed of a simple rock, whose top has the height 1, cannot undercut the bound. *)
Corollary rock_meets_bound (R : realFieldType) n (P : 'rV[R]_n -> Prop) rows least top depth :
  let Q := @described R (n + 1) (Rows rows) in
  needs_depth P least -> holds P (ProjectionOf rows) -> holds Q Simple ->
  holds Q (Top n.+1 top depth) -> entry_of R top n = 1 -> (least <= Z.to_nat depth)%N.
Proof.
move=> Q bound /rock_stands_on stands is_simple + height; rewrite /holds point_over height.
exact: bound stands is_simple ltr01.
Qed.

(** * The check *)

Section Check.
Variables (R : realFieldType) (n : nat) (c : chart) (forms : seq zvector).
Notation d := (size (kept c)).
Notation S := (system R d forms).
Hypotheses (charted : is_chart n c) (outline : outlined R d forms).

Lemma check_vertex_sound x h on : check_vertex n c forms x h = Found on -> exists y,
  [/\ point_of R n x = chart_map n c y, vertex (polyhedron S) y & on = map (lies_on y) forms].
Proof.
case/refusal=> /(point_in_image R charted)->; case E : incidences => [found|] //.
have [] := incidencesP R outline.1 (point_vector_is_point _ _) E; rewrite point_vectorE => Py ->.
case/refusal=> full [<-]; eexists; split=> //; apply: basic_is_vertex.
split=> // e flat; apply: (full_rank_rigid full) => // f.
by rewrite -filter_mask mem_filter => /andP[on_f ff]; rewrite flat ?map_f.
Qed.

Theorem check_least_depth_sound (P : 'rV[R]_n -> Prop) u v shared depth h : presents c forms P ->
  check_least_depth n c forms u v shared depth h = Accepted ->
  holds P (LeastDepth u v shared depth).
Proof.
move=> onto; have AB := chart_inverse R charted; rewrite /holds.
case/going_on=> _ /check_vertex_sound[{}u [-> Vu ->]].
case/going_on=> _ /check_vertex_sound[{}v [-> Vv ->]].
have -> : counted id (in_both (map (lies_on u) forms) (map (lies_on v) forms)) =
    Z.of_nat (count (on_both u v) S) by rewrite countedE /in_both zip_map !count_map.
case/refusal=> /Z.eqb_eq<- /refusal[/Z.leb_le few _]; rewrite Nat2Z.id.
split; try exact: onto_mem (vertex_onto AB onto) _.
  apply/(facets_holding_onto AB onto [:: u; v]).
  rewrite (@eq_count _ _ (fun s => all (fun x => tight x s) [:: u; v])) => [|s].
    by apply: (facets_holding_rows outline.2) => x /[!inE] /orP[] /eqP->; apply: vertex_inside.
  by rewrite /= andbT.
have [many|fewer] := ltnP d (count (on_both u v) S).
  by rewrite (_ : Z.to_nat depth = 0%N) //; move/ssrnat.ltP: many; lia.
have far : apart (polyhedron S) u v (d - count (on_both u v) S).
  split=> // a au av; apply: (face_spans (S := S) _ au av); first by exists a.
  by rewrite subnK.
apply: apart_needs_depth (apart_onto AB onto far) _.
by apply/ssrnat.leP; rewrite -plusE -minusE; lia.
Qed.

End Check.
