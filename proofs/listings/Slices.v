(* A polyhedron as the slice h = 1 of a cone: its faces, rays and lines in terms of `below`. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Conic Skeleton.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Notation at_point := (homogeneous 1).
Notation at_direction := (homogeneous 0).
Notation height := (dot (at_point 0)).

Section Slices.
Variables (R : realFieldType) (d : nat).
Notation point := 'rV[R]_d.
Implicit Types (c r x y : point) (z : 'rV[R]_(1 + d)) (h k t : R).

Lemma homogeneous_sub h k x y : homogeneous h x - homogeneous k y = homogeneous (h - k) (x - y).
Proof. by rewrite -scaleN1r homogeneousZ homogeneousD scaleN1r mulN1r. Qed.

Lemma heightE h x : height (homogeneous h x) = h.
Proof. by rewrite dot_homogeneous mul1r dot0l addr0. Qed.

Lemma at_point_step x t r : at_point (x + t *: r) = at_point x + t *: at_direction r.
Proof. by rewrite homogeneousZ homogeneousD mulr0 addr0. Qed.

Lemma at_direction_sub x y : at_direction (x - y) = at_point x - at_point y.
Proof. by rewrite homogeneous_sub subrr. Qed.

Lemma at_point_between x y t :
  at_point (x + t *: (y - x)) = (1 - t) *: at_point x + t *: at_point y.
Proof. by rewrite at_point_step at_direction_sub scalerBr scalerBl scale1r addrA addrAC. Qed.

Variables (A : seq 'rV[R]_(1 + d)) (P : point -> Prop).

Record is_slice : Prop := {
  height_is_row : at_point 0 \in A;
  in_slice : forall x, P x <-> inside A (at_point x);
  slice_inhabited : exists x, P x }.

Hypothesis H : is_slice.

Lemma point_inside x : P x -> inside A (at_point x).
Proof. by move/(in_slice H). Qed.

(* A point plus a vector of the cone is a multiple of a point. *)
Lemma pushed x z : P x -> inside A z ->
  exists y, exists2 h, 0 < h & P y /\ at_point x + z = h *: at_point y.
Proof.
move=> /point_inside Ax Az; have := Az _ (height_is_row H); have := insideD Ax Az.
have [h [r ->]] := homogeneous_onto z; rewrite heightE homogeneousD => sum h0.
have pos : 0 < 1 + h by rewrite ltr_spaddl ?ltr01.
have E : at_point ((1 + h)^-1 *: (x + r)) = (1 + h)^-1 *: homogeneous (1 + h) (x + r).
  by rewrite homogeneousZ mulVf ?gt_eqF.
exists ((1 + h)^-1 *: (x + r)), (1 + h); rewrite // E scalerKV ?gt_eqF //; split=> //.
by apply/(in_slice H); rewrite E; apply: insideZ; rewrite // invr_ge0 ltW.
Qed.

(** * Rays and lines *)

Lemma recedes_inside r : recedes P r <-> inside A (at_direction r).
Proof.
split=> [rec a aA|Ar x t /point_inside Ax t0]; last first.
  by apply/(in_slice H); rewrite at_point_step; apply/(insideD Ax)/insideZ.
have [x Px] := slice_inhabited H; rewrite leNgt; apply/negP=> falls.
have t0 : 0 <= (dot a (at_point x) + 1) / - dot a (at_direction r).
  by rewrite divr_ge0 ?oppr_ge0 ?(ltW falls) ?addr_ge0 ?ler01 ?(point_inside Px).
have := point_inside (rec x _ Px t0) aA; rewrite at_point_step dotDr dotZr invrN mulrN mulNr.
by rewrite divfK ?lt_eqF // subr_ge0 ger_addl ler10.
Qed.

Lemma along_line_alike h x y :
  along_line P (x - y) <-> alike A (homogeneous h x) (homogeneous h y).
Proof.
have E a (u v : point) :
    dot a (at_direction (u - v)) = dot a (homogeneous h u) - dot a (homogeneous h v).
  by rewrite -dotBr homogeneous_sub subrr.
rewrite /along_line opprB; split=> [[/recedes_inside xy /recedes_inside yx] a aA|xy].
  by apply/le_anti; rewrite -subr_ge0 -E yx // -subr_ge0 -E xy.
by split; apply/recedes_inside=> a aA; rewrite E xy ?subrr.
Qed.

Lemma along_line_flat r : along_line P r <-> alike A (at_direction r) 0.
Proof. by have := along_line_alike 0 r 0; rewrite subr0 [at_direction 0]row_mx0. Qed.

Lemma multiples_alike r1 r2 t :
  along_line P (r1 - t *: r2) <-> alike A (at_direction r1) (t *: at_direction r2).
Proof. by rewrite homogeneousZ mulr0; apply: along_line_alike. Qed.

(** * Faces *)

(* The form whose value at a point y is c·x - c·y. *)
Definition gap c x := homogeneous (dot c x) (- c).

Lemma gapE c x y : dot (gap c x) (at_point y) = dot c x - dot c y.
Proof. by rewrite dot_homogeneous mulr1 (dotC (- c)) dotNr (dotC y). Qed.

Lemma gap_ge0 c x z : maximiser P c x -> inside A z -> 0 <= dot (gap c x) z.
Proof.
case=> Px best /(pushed Px)[y [h h0 [Py /(congr1 (dot (gap c x)))]]].
by rewrite dotDr dotZr !gapE subrr add0r => ->; rewrite pmulr_rge0 // subr_ge0 best.
Qed.

Lemma gap_eq0 c x y : maximiser P c x ->
  maximiser P c y <-> P y /\ dot (gap c x) (at_point y) = 0.
Proof.
case=> Px best; rewrite gapE /maximiser; split=> [[Py also]|[Py /subr0_eq <-]] //.
by split=> //; apply/eqP; rewrite subr_eq0 eq_le also ?best.
Qed.

(* A face that holds x holds each point below x. *)
Lemma maximiser_below c x y : maximiser P c x -> P y -> below A (at_point y) (at_point x) ->
  maximiser P c y.
Proof.
move=> best Py low; apply/(gap_eq0 _ best); split=> //.
apply: (tight_below _ (point_inside Py) (point_inside best.1) low); last by rewrite gapE subrr.
by move=> z; apply: gap_ge0.
Qed.

(* The points below any vector make up a face, if there is one. *)
Lemma face_below z x F : P x -> below A (at_point x) z ->
  (forall y, P y /\ below A (at_point y) z <-> F y) -> face P F.
Proof.
move=> Px low FE; have [f] := exposed A z; have [b [c ->]] := homogeneous_onto f => Hf.
have [_] := Hf _ (point_inside Px); rewrite low => /eqP on.
have E : homogeneous b c = gap (- c) x.
  rewrite /gap opprK (dotC (- c)) dotNr (dotC x); congr homogeneous; apply/eqP.
  by rewrite -addr_eq0 -on dot_homogeneous mulr1.
rewrite E in Hf; have best : maximiser P (- c) x.
  by split=> // y /point_inside/Hf[]; rewrite gapE subr_ge0.
exists (- c) => y; apply: iff_trans (gap_eq0 _ best) (iff_trans _ (FE y)).
by split=> -[Py]; have [_ <-] := Hf _ (point_inside Py); move/eqP.
Qed.

(* If a segment is a face, then nothing else of P is below one of its ends. *)
Lemma end_of_edge x y : edge P x y -> ~~ below A (at_point y) (at_point x).
Proof.
case=> xy [c E]; have /E best := segment_left x y; have Ax := point_inside best.1.
have /E/(gap_eq0 _ best)[_ on] := segment_right x y.
apply/negP=> /(step_back Ax)[e e0 /(pushed best.1)[w [h h0 [Pw sum]]]].
have /E[t /andP[t0 _] wE] : maximiser P c w.
  apply/(gap_eq0 _ best); split=> //; apply: (mulfI (lt0r_neq0 h0)).
  by rewrite -dotZr -sum dotDr dotBr dotZr on gapE subrr !mulr0 subrr addr0.
(* The form f is 0 at x and positive at y. At w it would be both negative and not. *)
pose f := gap (x - y) x; have fx : dot f (at_point x) = 0 by rewrite gapE subrr.
have fy : 0 < dot f (at_point y).
  rewrite gapE -dotBr lt0r dot_ge0 andbT; apply: contra_notN xy.
  rewrite psumr_eq0 => [/allP zero|j _]; last exact: sqr_ge0.
  apply/subr0_eq/rowP=> j; rewrite [RHS]mxE; apply/eqP.
  by have := zero j (mem_index_enum j); rewrite /= mulf_eq0 orbb.
have : 0 <= dot f (h *: at_point w).
  by rewrite wE at_point_between dotZr dotDr !dotZr fx mulr0 add0r !mulr_ge0 // ltW.
by rewrite -sum dotDr dotBr dotZr fx !add0r oppr_ge0 pmulr_rle0 // leNgt fy.
Qed.

End Slices.
