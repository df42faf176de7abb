(* Cones by rows and by generators: Farkas's lemma, and the cone over a polyhedron. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Cones.
Variables (R : realFieldType) (N : nat).
Notation vector := 'rV[R]_N.
Implicit Types (A G : seq vector) (c y : vector).

(* y is a nonnegative combination of G. *)
Inductive conic G : vector -> Prop :=
| ConicZero : conic G 0
| ConicAdd y g t : conic G y -> g \in G -> 0 <= t -> conic G (y + t *: g).

Definition inside A y := forall a, a \in A -> 0 <= dot a y.

(* G generates all of the cone with the rows A, and perhaps more. *)
Definition complete A G := forall y, inside A y -> conic G y.

Lemma conic_mem G g : g \in G -> conic G g.
Proof. by move=> gG; rewrite -[g]add0r -[g]scale1r; apply: ConicAdd (ConicZero _) gG ler01. Qed.

Lemma conic_add G x y : conic G x -> conic G y -> conic G (x + y).
Proof. by move=> Gx; elim=> [|z g t _ IH gG t0]; rewrite ?addr0 // addrA; apply: ConicAdd. Qed.

Lemma conic_scale G t y : 0 <= t -> conic G y -> conic G (t *: y).
Proof.
move=> t0; elim=> [|z g s _ IH gG s0]; first by rewrite scaler0; apply: ConicZero.
by rewrite scalerDr scalerA; apply: ConicAdd; rewrite ?mulr_ge0.
Qed.

Lemma conic_trans G H y : (forall g, g \in G -> conic H g) -> conic G y -> conic H y.
Proof.
move=> GH; elim=> [|z g t _ IH /GH Hg t0]; first exact: ConicZero.
exact/(conic_add IH)/conic_scale.
Qed.

Lemma conic_inside G c y : inside G c -> conic G y -> 0 <= dot c y.
Proof.
move=> Gc; elim=> [|z g t _ IH /Gc gc t0]; first by rewrite dot0r.
by rewrite dotDr dotZr addr_ge0 // mulr_ge0 // dotC.
Qed.

(* A vector lies in the cone, or a hyperplane separates it from the cone. If c separates y from
   all generators but g, project along g into the hyperplane of c, and decide there. *)
Lemma conic_or_separated G y : conic G y \/ exists2 c, inside G c & dot c y < 0.
Proof.
have [k] := ubnP (size G); elim: k G y => // k IH [|g G] y small.
  have [->|y0] := eqVneq y 0; [left; exact: ConicZero | right; exists (- y) => //].
  rewrite dotC dotNr oppr_lt0 lt0r dot_ge0 andbT; apply: contra_neq y0.
  move/(psumr_eq0P (fun j _ => sqr_ge0 (y 0 j))) => zero; apply/rowP=> j.
  by apply/eqP; rewrite mxE -sqrf_eq0 zero.
have more z : conic G z -> conic (g :: G) z.
  by apply: conic_trans => a aG; apply: conic_mem; rewrite inE aG orbT.
have [/more|[c Gc cy]] := IH G y small; first by left.
have [gc|gc] := lerP 0 (dot g c); first by right; exists c => // a /predU1P[->|/Gc].
pose flat z := z - (dot z c / dot g c) *: g.
have Gg : conic (g :: G) g by apply/conic_mem/mem_head.
have [|flat_y|[e Ge ey]] := IH (map flat G) (flat y); first by rewrite size_map.
  left; rewrite -[y](subrK ((dot y c / dot g c) *: g)); apply/conic_add/conic_scale/Gg.
    apply: conic_trans flat_y => _ /mapP[a aG ->]; rewrite /flat -scaleNr.
    apply/conic_add/conic_scale/Gg; first exact/more/conic_mem.
    by rewrite oppr_ge0 mulr_ge0_le0 ?Gc // invr_le0 ltW.
  by rewrite mulr_le0 ?invr_le0 ?ltW // dotC.
have adjoint z : dot z (e - (dot g e / dot g c) *: c) = dot (flat z) e.
  by rewrite dotBr dotBl dotZr dotZl mulrC mulrA mulrAC.
right; exists (e - (dot g e / dot g c) *: c); last by rewrite dotC adjoint dotC.
move=> a /predU1P[->|aG]; rewrite adjoint; last exact/Ge/map_f.
by rewrite /flat divff ?lt_eqF // scale1r subrr dot0l.
Qed.

(* Farkas's lemma. *)
Theorem farkas G y : (forall c, inside G c -> 0 <= dot c y) -> conic G y.
Proof. by case: (conic_or_separated G y) => // -[c Gc cy] /(_ c Gc); rewrite leNgt cy. Qed.

(* Rows and generators change places in the dual cone. *)
Theorem complete_dual A G : complete G A -> complete A G.
Proof.
move=> GA y Ay; apply: farkas => c /GA Ac.
by rewrite dotC; apply: conic_inside Ac.
Qed.

End Cones.

Section Homogeneous.
Variables (R : realFieldType) (n : nat).

Definition homogeneous (h : R) (x : 'rV[R]_n) : 'rV[R]_(1 + n) := row_mx (const_mx h) x.
Definition denses (ys : seq zvector) := map (dense R (1 + n)) ys.

Lemma dot_homogeneous h x k y : dot (homogeneous h x) (homogeneous k y) = h * k + dot x y.
Proof.
rewrite /dot big_split_ord big_ord1 !row_mxEl !mxE; congr (_ + _).
by apply: eq_bigr => j _; rewrite !row_mxEr.
Qed.

Lemma homogeneousD h x k y : homogeneous h x + homogeneous k y = homogeneous (h + k) (x + y).
Proof. by rewrite add_row_mx -raddfD. Qed.

Lemma homogeneousZ t h x : t *: homogeneous h x = homogeneous (t * h) (t *: x).
Proof. by rewrite scale_row_mx scalemx_const. Qed.

Lemma homogeneous_inj h x k y : homogeneous h x = homogeneous k y -> h = k /\ x = y.
Proof. by case/eq_row_mx=> /rowP/(_ 0); rewrite !mxE. Qed.

Lemma homogeneous_onto y : exists h x, y = homogeneous h x.
Proof.
rewrite -[y]hsubmxK; exists (lsubmx y 0 0), (rsubmx y); congr row_mx.
by apply/rowP=> j; rewrite ord1 [RHS]mxE.
Qed.

Lemma dense_homogeneous y :
  dense R (1 + n) y = homogeneous (num R (head Z0 y)) (direction_at R n y).
Proof.
apply/rowP=> j; rewrite !mxE; case: splitP => k ->; rewrite mxE ?nth_behead //.
by rewrite ord1 nth0.
Qed.

Lemma dense_point p : is_point n p ->
  dense R (1 + n) p = num R (head Z0 p) *: homogeneous 1 (point_at R n p).
Proof. by move=> pp; rewrite dense_homogeneous homogeneousZ mulr1 -direction_point. Qed.

Lemma conic_point G p : is_point n p ->
  conic G (dense R (1 + n) p) -> conic G (homogeneous 1 (point_at R n p)).
Proof.
move=> pp; have pos := scale_pos R pp; rewrite dense_point // => scaled.
by rewrite -[homogeneous _ _](scalerK (lt0r_neq0 pos)); apply: conic_scale; rewrite ?invr_ge0 ?ltW.
Qed.

Lemma dense_negated k y : dense R k (negated y) = - dense R k y.
Proof.
apply/rowP=> -[j small]; rewrite !mxE -numN /=; congr num.
by elim: y j {small} => [|z y IH] [|j] /=.
Qed.

(* A form at a point is the slack. *)
Lemma dot_form f x : dot (dense R (1 + n) f) (homogeneous 1 x) =
  (inequality R n f).2 - dot (inequality R n f).1 x.
Proof. by rewrite dense_homogeneous dot_homogeneous mulr1 /= !(dotC _ x) dotNr opprK. Qed.

Lemma solutions_inside forms x : solutions R n forms x <-> inside (denses forms) (homogeneous 1 x).
Proof.
have E f : (0 <= dot (dense R (1 + n) f) (homogeneous 1 x)) =
    (dot (inequality R n f).1 x <= (inequality R n f).2).
  by rewrite dot_form subr_ge0.
by split=> ok _ /mapP[f fs ->]; [rewrite E | rewrite -E]; apply/ok/map_f.
Qed.

(* A polyhedron is the section at height 1 of the cone over its generators. *)
Theorem generatedP points rays lines x : generated points rays lines x <->
  conic (map (homogeneous 1) points ++ map (homogeneous 0) (rays ++ lines ++ map -%R lines))
        (homogeneous 1 x).
Proof.
set G := _ ++ _; pose P := generated points rays lines.
have direction r : r \in rays ++ lines ++ map -%R lines -> conic G (homogeneous 0 r).
  by move=> listed; apply: conic_mem; rewrite mem_cat (map_f _ listed) orbT.
have moved u r t : conic G (homogeneous 1 u) -> conic G (homogeneous 0 r) -> 0 <= t ->
    conic G (homogeneous 1 (u + t *: r)).
  move=> Gu Gr /conic_scale/(_ Gr)/(conic_add Gu).
  by rewrite homogeneousZ homogeneousD mulr0 addr0.
split.
  elim=> {x} [x given|u v x _ Gu _ Gv [t /andP[t0 t1] ->]|x r t _ Gx ray|x r t _ Gx line].
  - by apply: conic_mem; rewrite mem_cat map_f.
  - rewrite -subr_ge0 in t1; have := conic_add (conic_scale t1 Gu) (conic_scale t0 Gv).
    by rewrite !homogeneousZ homogeneousD !mulr1 subrK scalerBl scale1r scalerBr addrAC addrA.
  - by apply: moved Gx (direction _ _); rewrite mem_cat ray.
  have [t0|/ltW t0] := lerP 0 t.
    by apply: moved Gx (direction _ _) t0; rewrite !mem_cat line orbT.
  rewrite -[t]opprK scaleNr -scalerN; apply: moved Gx (direction _ _) _; rewrite ?oppr_ge0 //.
  by rewrite !mem_cat map_f ?orbT.
(* Each vector of the cone is a direction of recession, or a multiple of a point. *)
suff parts y : conic G y -> (exists2 r, recedes P r & y = homogeneous 0 r) \/
    exists h u, [/\ 0 < h, P u & y = h *: homogeneous 1 u].
  case/parts=> [[r _ /homogeneous_inj[/eqP]]|[h [u [_ Pu]]]]; first by rewrite oner_eq0.
  by rewrite homogeneousZ mulr1 => /homogeneous_inj[<- ->]; rewrite scale1r.
have raised h u r : 0 < h ->
    h *: homogeneous 1 u + homogeneous 0 r = h *: homogeneous 1 (u + h^-1 *: r).
  by move=> h0; rewrite !homogeneousZ homogeneousD addr0 scalerDr scalerKV ?gt_eqF.
elim=> {y x} [|y g t _ IH gG].
  left; exists 0 => [x t Px _|]; first by rewrite scaler0 addr0.
  by rewrite /homogeneous row_mx0.
rewrite le0r => /predU1P[->|t0]; first by rewrite scale0r addr0.
move: gG; rewrite mem_cat => /orP[] /mapP[v listed ->].
  have Pv : P v by apply: GivenPoint.
  right; case: IH => [[r far ->]|[h [u [h0 Pu ->]]]].
    exists t, (v + t^-1 *: r); rewrite (addrC (homogeneous 0 r)) raised //; split=> //.
    by apply: far; rewrite // invr_ge0 ltW.
  have sum0 := addr_gt0 h0 t0; exists (h + t), (u + (t / (h + t)) *: (v - u)); split=> //.
    apply: Between Pu Pv _; exists (t / (h + t)) => //.
    by rewrite divr_ge0 ?ler_pdivr_mulr ?mul1r ?ler_addr ?ltW.
  rewrite !homogeneousZ homogeneousD !mulr1 scalerDr scalerA mulrC divfK ?gt_eqF //.
  by rewrite scalerDl scalerBr addrACA subrr addr0.
have far : recedes P (t *: v).
  move=> x s Px s0; rewrite scalerA; move: listed; rewrite !mem_cat.
  case/or3P=> [ray|line|/mapP[l line ->]]; last by rewrite scalerN -scaleNr; apply: AlongLine.
    exact: AlongRay Px ray (mulr_ge0 s0 (ltW t0)).
  exact: AlongLine.
rewrite homogeneousZ mulr0; case: IH => [[r away ->]|[h [u [h0 Pu ->]]]].
  left; exists (r + t *: v) => [x s Px s0|]; last by rewrite homogeneousD addr0.
  by rewrite scalerDr addrA; apply/far/s0/away.
right; exists h, (u + h^-1 *: (t *: v)); rewrite raised //; split=> //.
by apply: far; rewrite // invr_ge0 ltW.
Qed.

(* The same for integer vectors. *)
Theorem generated_vectors points rays lines x :
  all (is_point n) points -> all (is_direction n) rays -> all (is_direction n) lines ->
  generated (map (point_at R n) points) (map (direction_at R n) rays)
            (map (direction_at R n) lines) x
  <-> conic (denses (points ++ rays ++ lines ++ map negated lines)) (homogeneous 1 x).
Proof.
move=> /allP are_points are_rays are_lines; apply: iff_trans (generatedP _ _ _ _) _.
have negated_lines : all (is_direction n) (map negated lines).
  rewrite all_map; apply: sub_all are_lines => -[|z l] //.
  by rewrite /= /is_direction /has_length /= size_map; case: z.
have -> : map -%R (map (direction_at R n) lines) = map (direction_at R n) (map negated lines).
  by rewrite -!map_comp; apply: eq_map => l; rewrite /= /direction_at behead_map dense_negated.
rewrite -!map_cat /denses [map _ (points ++ _)]map_cat; set directions := rays ++ _.
have /allP are_directions : all (is_direction n) directions by rewrite !all_cat are_rays are_lines.
have -> : map (homogeneous 0) (map (direction_at R n) directions) = denses directions.
  rewrite -map_comp; apply/eq_in_map=> r /are_directions/andP[_ /Z.eqb_eq flat].
  by rewrite dense_homogeneous flat num0.
rewrite -map_comp; split; apply: conic_trans => g; rewrite mem_cat => /orP[/mapP[p listed ->]|far].
- by apply/(conic_point (are_points p listed))/conic_mem; rewrite mem_cat map_f.
- by apply: conic_mem; rewrite mem_cat far orbT.
- rewrite dense_point ?are_points //; apply: conic_scale; first exact/ltW/scale_pos/are_points.
  by apply: conic_mem; rewrite mem_cat (map_f _ listed).
by apply: conic_mem; rewrite mem_cat far orbT.
Qed.

End Homogeneous.
