(* The prism is Q times a segment, combinatorially. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Conic Counting.
From Certify Require Import Facets Outlines Layers PrismCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * The set P of the points (y, q) with q in Q and w·q <= y <= 1 - w·q *)

Section Prism.
Variables (R : realFieldType) (d : nat) (w : 'rV[R]_d).
Variables (Q : 'rV[R]_d -> Prop) (P : 'rV[R]_(1 + d) -> Prop).
Implicit Types (upper : bool) (c q u v : 'rV[R]_d) (y : R).

Hypothesis prism : forall y q, P (lifted y q) <-> Q q /\ dot w q <= y <= 1 - dot w q.

Lemma prism_bounded : bounded Q -> bounded P.
Proof.
case=> M within; pose W := \sum_j `|w 0 j| * M; exists (Num.max (1 + W) M) => x j.
have [y [q -> /prism[Qq /andP[low high]]]] := homogeneous_onto x.
rewrite le_maxr mxE; case: splitP => k _; last by rewrite within ?orbT.
have /ler_normlP[least _] : `|dot w q| <= W.
  apply: le_trans (ler_norm_sum _ _ _) (ler_sum _ _) => i _.
  by rewrite normrM ler_wpmul2l ?within.
apply/orP; left; rewrite mxE ler_norml (le_trans high) ?ler_add2l // andbT ler_oppl.
by rewrite ler_paddl // (le_trans _ least) // ler_opp2.
Qed.

(* From here on the lower and the upper facet do not meet. *)
Hypothesis apart : forall q, Q q -> dot w q < 1 - dot w q.

Definition end_of upper q := if upper then 1 - dot w q else dot w q.
Definition corner upper q := lifted (end_of upper q) q.
Let outward upper : R := if upper then 1 else -1.

Lemma corner_inside upper q : Q q -> P (corner upper q).
Proof. by move=> Qq; apply/prism; case: upper; rewrite /= lexx (ltW (apart Qq)). Qed.

Lemma corner_inj upper other u v : Q u -> corner upper u = corner other v -> upper = other /\ u = v.
Proof.
move=> /apart + /lifted_inj[+ uv]; rewrite -uv.
by case: upper other => -[] //= + same; [rewrite same | rewrite -same]; rewrite ltxx.
Qed.

Lemma corner_between upper u v t :
  corner upper (u + t *: (v - u)) = corner upper u + t *: (corner upper v - corner upper u).
Proof.
rewrite /corner liftedN liftedD liftedZ liftedD; congr lifted.
case: upper; rewrite /= dotDr dotZr dotBr // opprD addrA -mulrN; congr (_ + _ * _).
by rewrite !opprB [RHS]addrC subrKA.
Qed.

(** ** Faces *)

(* An objective that ignores y is greatest above the best points of Q. *)
Lemma maximiser_level c y q :
  maximiser P (lifted 0 c) (lifted y q) <-> maximiser Q c q /\ P (lifted y q).
Proof.
split=> [[Px best]|[[_ best] Px]]; do ?split=> //; first by case/prism: Px.
  by move=> u /(corner_inside true)/best; rewrite !dot_homogeneous !mul0r !add0r.
move=> x; have [t [u -> /prism[/best]]] := homogeneous_onto x.
by rewrite !dot_homogeneous !mul0r !add0r.
Qed.

(* Any other objective is greatest on one of the two facets, where it is one of Q's. *)
Lemma maximiser_slanted upper k c y q : 0 < k ->
  maximiser P (lifted (k * outward upper) (c + k *: w)) (lifted y q) <->
  maximiser Q c q /\ y = end_of upper q.
Proof.
move=> k0; set objective := lifted _ _; pose gap t u := outward upper * (end_of upper u - t).
have value t u : dot objective (lifted t u) = dot c u + k * upper%:R - k * gap t u.
  rewrite dot_homogeneous dotDl dotZl addrCA -addrA -mulrA -mulrDr -mulrBr; congr (_ + _ * _).
  by rewrite /gap; case: (upper); rewrite /= ?mul1r ?mulN1r ?opprK ?add0r 1?addrC //
    -addrA -opprD subKr.
have gap0 u : gap (end_of upper u) u = 0 by rewrite /gap subrr mulr0.
have at_corner t u : P (lifted t u) -> dot objective (lifted t u) <= dot objective (corner upper u).
  case/prism=> _ /andP[low high]; rewrite !value gap0 ler_add2l ler_opp2 ler_pmul2l // /gap.
  by case: (upper); rewrite /= ?mul1r ?mulN1r ?opprB subr_ge0.
split=> [[Px best]|[[Qq best] ->]]; last first.
  split=> [|x]; first exact: corner_inside.
  have [t [u -> Px]] := homogeneous_onto x; apply: le_trans (at_corner _ _ Px) _.
  by rewrite !value !gap0 !ler_add2r best //; case/prism: Px.
have /prism[Qq _] := Px; split.
  split=> // u /(corner_inside upper)/best/le_trans/(_ (at_corner _ _ Px)).
  by rewrite !value !gap0 !ler_add2r.
have : dot objective (lifted y q) = dot objective (corner upper q).
  by apply/le_anti; rewrite at_corner // best //; apply: corner_inside.
rewrite !value => /addrI/oppr_inj/(mulfI (lt0r_neq0 k0))/mulfI same.
by apply/oppr_inj/(addrI (end_of upper q))/same; case: (upper); rewrite ?oppr_eq0 oner_eq0.
Qed.

Lemma corner_face upper F G : face Q F -> (forall x, G x <-> exists2 q, F q & x = corner upper q) ->
  face P G.
Proof.
move=> [c E] FG; exists (lifted (1 * outward upper) (c + 1 *: w)) => x.
have [y [q ->]] := homogeneous_onto x; apply: iff_trans (maximiser_slanted _ _ _ _ ltr01) _.
by split=> [[/E Fq ->]|/FG[u /E + /lifted_inj[-> ->]] //]; apply/FG; exists q.
Qed.

(* Each vertex of Q gives two of P, and P has no other. *)
Lemma prism_vertex x : vertex P x <-> exists upper, exists2 q, vertex Q q & x = corner upper q.
Proof.
split=> [[objective]|[upper [q /(corner_face (upper := upper)) + ->]]]; last first.
  by apply=> p; split=> [->|[_ ->] //]; exists q.
have [y [q ->]] := homogeneous_onto x; have [k [c ->]] := homogeneous_onto objective.
have [-> E|k0] := eqVneq k 0.
  have /maximiser_level[best _] := (E _).2 erefl.
  have both upper : corner upper q = lifted y q.
    by apply/E/maximiser_level; split; last exact: corner_inside best.1.
  by have [] := corner_inj best.1 (etrans (both true) (esym (both false))).
have -> : k = `|k| * outward (0 < k).
  by rewrite /outward; case: (ltrgt0P k) k0; rewrite ?mulr1 ?mulrN1 ?opprK.
rewrite -normr_gt0 in k0; rewrite -[c](subrK (`|k| *: w)) => E.
have /(maximiser_slanted _ _ _ _ k0)[best ->] := (E _).2 erefl.
exists (0 < k), q => //; exists (c - `|k| *: w) => u; split=> [also|-> //].
by have /E/lifted_inj[] := (maximiser_slanted (0 < k) _ _ _ k0).2 (conj also erefl).
Qed.

Lemma vertex_inside q : vertex Q q -> Q q.
Proof. by case=> c /(_ q)[_ /(_ erefl)[]]. Qed.

Lemma corner_edge upper u v : edge Q u v -> edge P (corner upper u) (corner upper v).
Proof.
case=> uv /(corner_face (upper := upper)) lift; split; first by case/lifted_inj.
apply: lift => x; split=> [[t t01 ->]|[_ [t t01 ->] ->]]; last by exists t; rewrite ?corner_between.
by exists (u + t *: (v - u)); [exists t | rewrite corner_between].
Qed.

(* The two corners above a vertex are joined. *)
Lemma upright_edge q : vertex Q q -> edge P (corner false q) (corner true q).
Proof.
move=> Vq; have Qq := vertex_inside Vq; split; first by case/(corner_inj Qq).
have := apart Qq; rewrite -subr_gt0; set length := _ - _ => long.
have between t : corner false q + t *: (corner true q - corner false q) =
    lifted (dot w q + t * length) q.
  by rewrite /corner liftedN liftedD liftedZ liftedD subrr scaler0 addr0.
have [c E] := Vq; exists (lifted 0 c) => x; split=> [|[t /andP[t0 t1] ->]].
  have [y [u -> /maximiser_level[/E-> /prism[_ /andP[low high]]]]] := homogeneous_onto x.
  exists ((y - dot w q) / length); last by rewrite between divfK ?lt0r_neq0 // addrC subrK.
  by rewrite divr_ge0 ?(ltW long) ?subr_ge0 //= ler_pdivr_mulr // mul1r ler_add2r.
rewrite between; apply/maximiser_level; split; first exact/E.
by apply/prism; rewrite ler_addl pmulr_lge0 // t0 -ler_subr_addl ger_pmull.
Qed.

(** ** Figures *)

Lemma prism_vertices k : exactly eq k (vertex Q) -> exactly eq (2 * k) (vertex P).
Proof.
case=> item [good distinct every].
have -> : (2 * k)%N = size (enum {: bool * 'I_k}) by rewrite -cardE card_prod card_bool card_ord.
apply: (exactly_labelled (item := fun p => corner p.1 (item p.2))); first exact: enum_uniq.
- by move=> p _; apply/prism_vertex; exists p.1, (item p.2).
- by move=> [b i] [c j] _ _ /(corner_inj (vertex_inside (good i)))[/= -> /distinct->].
by move=> _ /prism_vertex[upper [_ /every[i ->] ->]]; exists (upper, i); rewrite ?mem_enum.
Qed.

Lemma prism_diameter k : diameter_at_most Q k -> diameter_at_most P k.+1.
Proof.
move=> near _ _ /prism_vertex[from [u Vu ->]] /prism_vertex[to [v Vv ->]].
have [l short way] := near u v Vu Vv.
have {}way : walk (edge P) (corner to u) (corner to v) l.
  by elim: way => [q|p q r j /(corner_edge to) pq _]; [apply: Stay | apply: Step].
have [->|differ] := eqVneq from to; first by exists l => //; apply: leqW.
exists l.+1 => //; apply: Step way; have up := upright_edge Vu.
by case: from to differ => -[] differ; [discriminate | apply: edge_sym | apply: up | discriminate].
Qed.

End Prism.

(** * The rows that the check sees *)

Section Rows.
Variables (R : realFieldType) (n : nat) (below : seq zvector).
Notation forms := [:: lower_form n, upper_form n & map with_y below].
Notation Q := (solutions R (1 + n) below).
Notation P := (solutions R (1 + (1 + n)) forms).
Let three := num R 3%ZZ.
Let third : 'rV[R]_(1 + n) := three^-1 *: axis 1.

Let three_pos : 0 < three.
Proof. by rewrite -num_pos. Qed.

Lemma slanted_row b c y q : let r := inequality R (1 + (1 + n)) [:: b, c, (-1)%ZZ & nseq n Z0] in
  dot r.1 (lifted y q) = three * dot third q - num R c * y.
Proof.
rewrite inequality_cons dense_cons dense_zeros liftedN (numN R 1%ZZ) num1 opprK oppr0 -first_axis.
by rewrite /= dot_homogeneous dotZl mulVKf ?lt0r_neq0 // mulNr addrC.
Qed.

Lemma lower_slack y q : let r := inequality R (1 + (1 + n)) (lower_form n) in
  r.2 - dot r.1 (lifted y q) = three * (y - dot third q).
Proof. by cbv zeta; rewrite slanted_row /= num0 sub0r opprB mulrBr. Qed.

Lemma upper_slack y q : let r := inequality R (1 + (1 + n)) (upper_form n) in
  r.2 - dot r.1 (lifted y q) = three * (1 - dot third q - y).
Proof.
by cbv zeta; rewrite slanted_row (numN R 3%ZZ) mulNr opprK opprD addrA 2![in RHS]mulrBr mulr1.
Qed.

Lemma with_yE f y q :
  dot (inequality R (1 + (1 + n)) (with_y f)).1 (lifted y q) = dot (inequality R (1 + n) f).1 q.
Proof. by rewrite inequality_cons dot_homogeneous num0 oppr0 mul0r add0r. Qed.

Lemma prism_rows y q : P (lifted y q) <-> Q q /\ dot third q <= y <= 1 - dot third q.
Proof.
split=> [Px|[Qq /andP[low high]] _ /mapP[f + ->]].
  have on f : f \in forms -> _ := fun listed => Px _ (map_f (inequality R _) listed).
  split=> [_ /mapP[f fb ->]|]; first by rewrite -(with_yE f y) (on (with_y f)) // !inE map_f ?orbT.
  rewrite -subr_ge0 -(subr_ge0 y) -(pmulr_rge0 _ three_pos) -(pmulr_rge0 (_ - y) three_pos).
  by rewrite -lower_slack -upper_slack !subr_ge0 !on // !inE eqxx ?orbT.
case/predU1P=> [->|/predU1P[->|/mapP[g gb ->]]].
- by rewrite -subr_ge0 lower_slack pmulr_rge0 // subr_ge0.
- by rewrite -subr_ge0 upper_slack pmulr_rge0 // subr_ge0.
by rewrite with_yE; apply: (Qq _ (map_f _ gb)).
Qed.

(* Below a top with z = 1, the two rows that bound y do not meet. *)
Lemma facets_apart top depth : holds Q (Top 1 (whole 1 :: top) depth) ->
  forall q, Q q -> dot third q < 1 - dot third q.
Proof.
case=> _ highest _ _ q Qq; set summit := point_of _ _ _ in highest.
have one : coordinate summit 1 = 1.
  by rewrite (coordinateE summit ord0) mxE -(num1 R) -ratio_whole.
have low : coordinate q 1 <= 1.
  by rewrite -[X in _ <= X]one; have [->|/eqP/(highest q Qq)/ltW] := eqVneq q summit.
rewrite ltr_subr_addr dotZl -mulrDr ltr_pdivr_mull // mulr1.
by apply: le_lt_trans (ler_add low low) _; rewrite -(num1 R) -numD -num_lt.
Qed.

(* A corner lies on one row more than the vertex below it. *)
Lemma prism_simple : irredundant (system R (1 + n) below) ->
  irredundant (system R (1 + (1 + n)) forms) ->
  (forall q, Q q -> dot third q < 1 - dot third q) -> simple Q -> simple P.
Proof.
move=> facetsQ facetsP apart /(simpleP facetsQ) few; apply/(simpleP facetsP).
move=> _ /(prism_vertex prism_rows apart)[upper [q Vq ->]]; have gap := apart q (vertex_inside Vq).
have on r : tight (corner third upper q) r = (r.2 - dot r.1 (corner third upper q) == 0).
  by rewrite subr_eq0 eq_sym.
rewrite /system -[forms]/([:: lower_form n; upper_form n] ++ _) map_cat count_cat; congr (_ + _)%N.
  rewrite /= !on lower_slack upper_slack !mulf_eq0 (gt_eqF three_pos) !subr_eq0.
  by case: (upper); rewrite /= eqxx (gt_eqF gap).
by rewrite -[RHS](few q Vq) !count_map; apply: eq_count => f; rewrite /preim /SimplPred /tight;
  apply: (congr1 (eq_op^~ _) (with_yE _ _ _)).
Qed.

End Rows.

(* A fact about the prism follows from those that below_prism asks of Q. *)
Theorem below_prism_sound R d forms below f h gs :
  outlined R d.+1 forms -> check_prism d forms = Found below -> outlined R d below ->
  below_prism d f h = Found gs -> List.Forall (holds (solutions R d below)) gs ->
  holds (solutions R d.+1 forms) f.
Proof.
rewrite /check_prism; case: d => // n; move: (map without_y _) => rest [_ +].
case: eqP => // -> + [E] [_]; rewrite {}E => facetsP facetsQ.
have rows := @prism_rows R n below.
case: f => // [[<-]|[<-]|k /refusal[/Z.eqb_eq even [<-]]|k /refusal[/andP[low high] [<-]]];
  case/List.Forall_cons_iff=> first others.
- exact: prism_bounded rows first.
- exact: prism_simple facetsQ facetsP (facets_apart first) (List.Forall_inv others).
- have := prism_vertices rows (facets_apart first) (List.Forall_inv others).
  by congr exactly; rewrite -multE; lia.
have [_ _ _ /(prism_diameter rows (facets_apart first)) near] := first.
move=> u v /near/[apply] -[l short way]; exists l => //; apply: leq_trans short _.
by move/Z.leb_le: low; move/Z.ltb_lt: high => high low; apply/ssrnat.leP; rewrite -multE; lia.
Qed.
