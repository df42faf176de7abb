(* Each vertex is one of the listed points, and an objective shows that a point is a vertex. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Vectors Numbers Rationals Conic
  Counting Linear Recession ChartCheck Descriptions ExtremePointCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Geometry.
Variables (R : realFieldType) (n : nat) (P : 'rV[R]_n -> Prop).

(* x lies between no two other points. *)
Definition extreme x := P x /\ forall u w, P u -> P w -> segment u w x -> x = u \/ x = w.

Lemma vertex_is_extreme v : vertex P v -> extreme v.
Proof.
move=> corner; split=> [|u w]; last exact: vertex_extreme.
by case: corner => c /(_ v)[_ /(_ erefl)[]].
Qed.

Lemma extreme_midpoint x r : extreme (x + r) -> P x -> P (x + r + r) -> r = 0.
Proof.
case=> _ /[apply] /[apply] -[|E|E]; last 2 first.
- by apply: (addrI x); rewrite addr0.
- by apply: (addrI (x + r)); rewrite addr0 -E.
exists 2%:R^-1; first by rewrite invr_ge0 ler0n invf_le1 ?ltr0n ?ler1n.
by rewrite -(addrA x) (addrC x (r + r)) addrK -mulr2n -scaler_nat scalerK ?pnatr_eq0.
Qed.

Lemma extreme_is_listed points rays lines v :
  same_set P (generated points rays lines) -> extreme v -> v \in points.
Proof.
move=> same corner; have /same listed := corner.1.
elim: listed corner => [//|u w x /same Pu IHu /same Pw IHw between|x r t Px IH ray t0|
                        x r t Px IH line] corner.
- by case: (corner.2 _ _ Pu Pw between) => E; rewrite E in corner *; auto.
- suff still : t *: r = 0 by move: corner; rewrite still addr0.
  by apply: (extreme_midpoint corner); apply/same => //; do 2!apply: AlongRay => //.
suff still : t *: r = 0 by move: corner; rewrite still addr0.
by apply: (extreme_midpoint corner); apply/same => //; do 2!apply: AlongLine => //.
Qed.

(* From here on, P lies at height 1 in the cone of G. *)
Variable G : seq 'rV[R]_(1 + n).
Hypothesis coneE : forall x, P x <-> conic G (homogeneous 1 x).

Lemma cone_recedes r : conic G (homogeneous 0 r) -> recedes P r.
Proof.
move=> in_cone x t /coneE Px t0; apply/coneE; have := conic_add Px (conic_scale t0 in_cone).
by rewrite homogeneousZ homogeneousD mulr0 addr0.
Qed.

(* The form is 0 at v, and positive on each generator that is no multiple of v. *)
Lemma exposed_vertex form v : P v -> dot form (homogeneous 1 v) = 0 ->
  (forall g, g \in G -> 0 < dot form g \/ exists t, g = t *: homogeneous 1 v) -> vertex P v.
Proof.
move=> Pv at_v exposed.
have in_cone y : conic G y -> 0 < dot form y \/ exists t, y = t *: homogeneous 1 v.
  elim=> [|z g t _ IH /exposed of_g]; first by right; exists 0; rewrite scale0r.
  rewrite le0r => /predU1P[->|t0]; first by rewrite scale0r addr0.
  rewrite dotDr dotZr; case: IH of_g => [z0|[s ->]] [g0|[u ->]].
  - by left; rewrite addr_gt0 ?mulr_gt0.
  - by left; rewrite dotZr at_v !mulr0 addr0.
  - by left; rewrite dotZr at_v mulr0 add0r mulr_gt0.
  by right; exists (s + t * u); rewrite scalerA scalerDl.
have [b [a E]] := homogeneous_onto form.
have below x : P x -> dot (- a) x < dot (- a) v \/ x = v.
  case/coneE/in_cone => [|[t]]; [rewrite -at_v; left | right].
    by move: a0; rewrite E !dot_homogeneous ltr_add2l !(dotC (- a)) !dotNr ltr_opp2 !(dotC a).
  by move: p; rewrite homogeneousZ mulr1 => /homogeneous_inj[<- ->]; rewrite scale1r.
exists (- a) => x; split=> [[/below[less|//] /(_ v Pv)]|->]; first by rewrite leNgt less.
by split=> // y /below[/ltW|->].
Qed.

End Geometry.

Lemma all2_each (S : eqType) (T : Type) (test : S -> T -> bool) s t x :
  all2 test s t -> x \in s -> exists y, test x y.
Proof.
elim: s t => // x' s IH [|y t] //= /andP[passed /IH others] /predU1P[->|//].
by exists y.
Qed.

(** * Corners that their forms expose *)

Section Corners.
Variables (R : realFieldType) (n : nat) (directions corners : seq zvector).
Hypothesis are_points : all (is_point n) corners.
Notation point_at := (point_at R n).

Lemma is_nullP y : is_null y -> dense R (1 + n) y = 0.
Proof.
move=> /(all_nthP Z0) zeros; apply/rowP=> j; rewrite !mxE -(num0 R); congr num.
by case: (ltnP j (size y)) => [/zeros/Z.eqb_eq|/(nth_default Z0)].
Qed.

Lemma exposes_once v form : v \in corners -> exposes n directions corners v form ->
  [seq w <- corners | (zdot form w <=? 0)%ZZ] = [:: v].
Proof.
move=> listed /and4P[_ /Z.eqb_eq at_v /Z.eqb_eq + _]; rewrite countedE -size_filter.
have : v \in [seq w <- corners | (zdot form w <=? 0)%ZZ] by rewrite mem_filter at_v.
by case: filter => [|w [|w' s]] //; [rewrite inE => /eqP-> | rewrite /=; lia].
Qed.

Lemma exposes_vertex (P : 'rV[R]_n -> Prop) v form :
  (forall x, P x <-> conic (denses R n (directions ++ corners)) (homogeneous 1 x)) ->
  v \in corners -> exposes n directions corners v form -> vertex P (point_at v).
Proof.
move=> coneE listed exposed; have once := exposes_once listed exposed.
case/and4P: exposed => length at_v _ /allP rising; have is_v := allP are_points v listed.
have positive g : (0 <? zdot form g)%ZZ -> 0 < dot (dense R (1 + n) form) (dense R (1 + n) g).
  by rewrite (num_pos R) (num_zdot R _ (eqP length)).
apply: (exposed_vertex coneE (form := dense R (1 + n) form)).
- by apply/coneE/conic_point => //; apply/conic_mem/map_f; rewrite mem_cat listed orbT.
- by apply/eqP; rewrite dot_form subr_eq0 eq_sym -[_ == _](slack_eq0 R length is_v).
move=> _ /mapP[g + ->]; rewrite mem_cat => /orP[/rising/orP[/is_nullP->|/positive]|corner].
- by right; exists 0; rewrite scale0r.
- by left.
have [/positive|] := boolP (0 <? zdot form g)%ZZ; [by left | rewrite -Z.leb_antisym => low].
have : g \in [:: v] by rewrite -once mem_filter low.
by rewrite inE => /eqP->; right; rewrite dense_point //; eexists.
Qed.

(* A second copy of a corner would be counted. *)
Lemma exposed_distinct forms : all2 (exposes n directions corners) corners forms ->
  uniq (map point_at corners).
Proof.
move=> exposed; apply: count_mem_uniq => x.
have [listed|/count_memPn //] := boolP (x \in map point_at corners).
apply/eqP; rewrite eqn_leq -has_count has_pred1 listed andbT; case/mapP: listed => v listed ->.
have [form ok] := all2_each exposed listed; have once := exposes_once listed ok.
apply: leq_trans (eq_leq (congr1 size once)); rewrite size_filter count_map.
case/and4P: ok => length at_v _ _.
rewrite -(@eq_in_count _ (fun w => is_point n w && (point_at w == point_at v))).
  apply: sub_count => w /andP[is_w /eqP same]; move: at_v.
  rewrite (slack_eq0 R length (allP are_points v listed)) -same -slack_eq0 //.
  by move/Z.eqb_eq->.
by move=> w /(allP are_points)->.
Qed.

End Corners.

(** * The checks *)

Section Sound.
Variables (R : realFieldType) (n : nat) (points rays lines : seq coordinates).
Notation P := (@described R n (Generators points rays lines)).
Notation given := (generator_vectors n points rays lines).

Lemma check_same_cone_sound points' rays' lines' h :
  check_same_cone given (generator_vectors n points' rays' lines') h = Accepted ->
  same_set P (described (Generators points' rays' lines')).
Proof.
case/refusal=> forth /refusal[back _] x; split=> /generator_vectorsP in_cone.
  exact/generator_vectorsP/(all_combinations_sound back).
exact/generator_vectorsP/(all_combinations_sound forth).
Qed.

(* The corners are the vertices, each once. With the directions they generate P. *)
Lemma check_corners_sound h corners : check_corners n points rays lines h = Found corners ->
  [/\ all (is_point n) corners, uniq (map (point_at R n) corners),
      forall x, x \in map (point_at R n) corners -> vertex P x,
      forall x, extreme P x -> x \in map (point_at R n) corners
    & forall x, P x <->
        conic (denses R n (generator_vectors n [::] rays lines ++ corners)) (homogeneous 1 x)].
Proof.
rewrite /check_corners; move: (mapped (lookup _ _) _) => chosen.
case/refusal=> + /going_on[[] /check_same_cone_sound same [E]]; rewrite E => exposed.
have are_points : all (is_point n) corners by rewrite -E mappedE point_vectors_are_points.
have coneE x : P x <->
    conic (denses R n (generator_vectors n [::] rays lines ++ corners)) (homogeneous 1 x).
  apply: iff_trans (same x) (iff_trans (generator_vectorsP _ _ _ x) _).
  by rewrite -E /generator_vectors /cone_generators cats0 -catA.
split=> // [|_ /mapP[v listed ->]|x /(extreme_is_listed same)].
- exact: exposed_distinct exposed.
- by have [form] := all2_each exposed listed; apply: exposes_vertex.
by rewrite -E mappedE -map_comp (eq_map (point_vectorE R n)).
Qed.

Lemma check_vertices_sound k h :
  check_vertices n points rays lines k h = Accepted -> holds P (Vertices k).
Proof.
case/going_on=> corners /check_corners_sound[_ distinct vertices listed _].
case/refusal=> /Z.eqb_eq <- _; rewrite /holds length_counted Nat2Z.id -(size_map (point_at R n)).
by apply: (exactly_labelled (item := id)) => // v /vertex_is_extreme/listed; exists v.
Qed.

(* A direction in the cone of the generators is one without end. *)
Lemma direction_recedes r sign :
  conic (denses R n given) (sign *: dense R (1 + n) (direction_vector n r)) ->
  recedes P (sign *: point_of R n r).
Proof.
have /andP[_ /Z.eqb_eq level] : is_direction n (direction_vector n r).
  exact: direction_vector_is_direction.
rewrite dense_homogeneous level num0; have [t t0 ->] := direction_vectorE R n r => in_cone.
apply: (cone_recedes (generator_vectorsP points rays lines)).
move: in_cone => /(conic_scale (t := t^-1)); rewrite invr_ge0 ltW // => /(_ isT).
by rewrite scalerA mulrC -scalerA !homogeneousZ !mulr0 scalerK ?gt_eqF.
Qed.

Lemma check_holds_line_sound h :
  check_holds_line n points rays lines h = Accepted -> exists2 r, along_line P r & r != 0.
Proof.
rewrite /check_holds_line; move: (lookup _ _ _) => r; rewrite (all_zeroE R).
case/refusal=> moves /refusal[/(all_combinations_sound (R := R) (n := n)) combined _].
exists (point_of R n r) => //; split.
  rewrite -[point_of _ _ _]scale1r; apply/direction_recedes/combined/conic_mem.
  by rewrite scale1r mem_head.
rewrite -scaleN1r; apply/direction_recedes/combined/conic_mem.
by rewrite scaleN1r -dense_negated !inE eqxx orbT.
Qed.

Theorem check_vertex_count_sound k h :
  check_vertex_count n points rays lines k h = Accepted -> holds P (Vertices k).
Proof.
rewrite /check_vertex_count; case: Z.eqb_spec => [-> line|_]; last exact: check_vertices_sound.
have [r along moves] := check_holds_line_sound line.
by apply: exactly_none => v; apply: line_no_vertex along moves.
Qed.

End Sound.
