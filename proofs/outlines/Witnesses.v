(* What check_witnessed accepts is true. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Counting Conic
  Linear Pivots Interiors Facets Outlines RankCheck Ranks Recession PathCheck EdgePaths
  WitnessCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* The Cauchy-Schwarz inequality, for a ball or a distance that may be 0. *)
Lemma dot_at_most (R : realFieldType) n (c y : 'rV[R]_n) s e :
  0 <= s -> e * dot c c <= s * s -> dot y y <= e -> dot c y <= s.
Proof.
move=> s0 clear near; have [->|y0] := eqVneq y 0; first by rewrite dot0r.
have [->|c0] := eqVneq c 0; first by rewrite dot0l.
have pos (x : 'rV[R]_n) : x != 0 -> 0 < dot x x.
  by rewrite lt0r dot_ge0 andbT; apply/contra_neq/dot_self_eq0.
have e0 := lt_le_trans (pos y y0) near; apply: (dot_le _ e0 clear near).
by rewrite lt0r s0 andbT; apply: contraTneq clear => ->; rewrite mul0r -ltNge mulr_gt0 ?pos.
Qed.

Lemma square_between (R : realFieldType) (s q : R) : 0 <= s -> s * s < q ->
  exists2 t, s < t & t * t < q.
Proof.
move=> s0; rewrite -subr_gt0; set gap := q - _ => gap0.
have wide : gap < s + s + 1 + gap by rewrite ltr_addr ltr_paddl ?addr_ge0 ?ltr01.
have wide0 := lt_trans gap0 wide; pose e := gap / (s + s + 1 + gap).
have e0 : 0 < e by apply: divr_gt0.
exists (s + e); first by rewrite ltr_addl.
rewrite mulrDl mulrDr -addrA -ltr_subr_addl -/gap (mulrC s e) -mulrDr addrA.
rewrite -[X in _ < X](divfK (lt0r_neq0 wide0)) -/e ltr_pmul2l // ltr_paddr ?(ltW gap0) //.
by rewrite ltr_add2l ltr_pdivr_mulr // mul1r.
Qed.

(* An open ball about 0 reaches beyond a hyperplane that is nearer than its radius. *)
Lemma ball_crosses (R : realFieldType) n (c : 'rV[R]_n) s e : 0 <= s -> s * s < e * dot c c ->
  exists2 y, dot y y < e & s < dot c y.
Proof.
move=> s0 /(square_between s0)[t beyond near]; have c0 : 0 < dot c c.
  rewrite lt0r dot_ge0 andbT; apply: contraTneq near => ->.
  by rewrite mulr0 -leNgt -expr2 sqr_ge0.
exists ((t / dot c c) *: c); rewrite ?dotZl dotZr divfK ?lt0r_neq0 //.
by rewrite mulrAC ltr_pdivr_mulr.
Qed.

Section Witnesses.
Variables (R : realFieldType) (d : nat) (forms : seq zvector).
Hypothesis outline : outlined R d forms.
Notation P := (solutions R d forms).
Notation pt := (point_of R d).
Notation normal f := (inequality R d f).1.
Notation slack f x := ((inequality R d f).2 - dot (normal f) x).

Let sized f : f \in forms -> has_length d f := allP outline.1 f.

Lemma outlined_point : exists x, P x.
Proof. by have [x inside] := has_interior outline.2; exists x => s /inside/ltW. Qed.

Lemma obeys_point p : is_point d p -> obeys forms p -> P (point_at R d p).
Proof. by move=> pp /allP ok _ /mapP[f ff ->]; rewrite -slack_ge0 ?sized ?ok. Qed.

(** * Directions without end *)

Lemma rateE f r : has_length d f -> is_direction d r ->
  num R (zdot f r) = - dot (normal f) (direction_at R d r).
Proof. by move=> /num_form-> /andP[_ /Z.eqb_eq->]; rewrite num0 mulr0 sub0r. Qed.

Lemma obeys_direction r : is_direction d r -> obeys forms r -> recedes P (direction_at R d r).
Proof.
move=> dr /allP ok; apply: recedes_by_rows => _ /mapP[f ff ->].
by have := ok f ff; rewrite (num_le R) num0 rateE ?sized // oppr_ge0.
Qed.

Lemma is_heading_sound r : is_heading d r -> direction_at R d r != 0.
Proof.
case/andP=> /andP[/eqP len _] /(has_nthP Z0)[j]; rewrite size_behead len /= => lt.
by apply: contra => /eqP/rowP/(_ (Ordinal lt)); rewrite !mxE (num_eq R) num0 => ->.
Qed.

Lemma is_lineal_sound r : is_lineal d forms r -> along_line P (direction_at R d r).
Proof.
case/andP=> dr /allP flat; have [x Px] := outlined_point.
apply/(along_line_by_rows _ Px) => _ /mapP[f ff ->]; apply/eqP.
by have := flat f ff; rewrite (num_eq R) num0 rateE ?sized // oppr_eq0.
Qed.

(* The slack of the remainder is the bound less the slacks of the given forms. *)
Lemma remainderE bound given x : all (has_length d) given ->
  has_length d (remainder d bound given) /\
  slack (remainder d bound given) x = num R bound - \sum_(f <- given) slack f x.
Proof.
have slackE f : slack f x = dot (dense R (1 + d) f) (homogeneous 1 x).
  by rewrite dense_homogeneous dot_homogeneous dot_normal opprK mulr1.
elim: given => [_|f given IH /andP[/eqP len /IH[/eqP rest E]]].
  by rewrite big_nil dot_normal direction_constant dot0l !oppr0 /has_length /= size_nseq eqxx.
split; first by rewrite /has_length size_map size_zip rest len minnn.
rewrite big_cons [in RHS](addrC (slack f x)) [in RHS]opprD [RHS]addrA -E !slackE -dotBl.
congr (dot _ _); apply/rowP=> j.
by rewrite !mxE (nth_map (Z0, Z0)) ?nth_zip ?size_zip ?rest ?len ?minnn ?numB.
Qed.

(* Slacks are not negative, so each of the d is bounded, and they determine the point. *)
Lemma check_bounded_sound h : check_bounded d forms h = Accepted -> bounded P.
Proof.
rewrite /check_bounded; case: ifP => // full; case: ifP => // implied _.
pose J := chosen forms (part h 0).
apply: (@bounded_by_slacks _ _ _ (system R d J) (num R (integer (part h 1)))) => [|e flat|x Px].
- by move=> _ /mapP[f /mem_mask ff ->]; apply: map_f.
- by apply: (chosen_rigid full) => // f fJ; rewrite flat // !map_f.
have [_ E] := remainderE (integer (part h 1)) x (all_mask _ outline.1 : all _ J).
by rewrite big_map -subr_ge0 -E subr_ge0 (implied_form implied Px).
Qed.

(* The directions of the hint are a basis of those along which no row changes. *)
Lemma check_lines_sound k h : check_lines d forms k h = Accepted -> holds P (Lines k).
Proof.
rewrite /check_lines; case: Z.eqb_spec => // ->; case: allP => // lineal; case: ifP => // full _.
have [x Px] := outlined_point; rewrite /= Nat2Z.id -(size_map (direction_at R d)).
apply: (dimension_by_basis (fun e => along_line_by_rows e Px)).
- by move=> _ /mapP[r /lineal/is_lineal_sound line ->].
- by apply: (full_rank_free R full); apply/allP=> r /lineal/andP[].
move=> e /(along_line_by_rows _ Px) flat across; apply: (full_rank_rigid full) => f ff.
  by rewrite dot_normal across ?oppr0 ?map_f.
by rewrite flat ?map_f.
Qed.

Lemma check_none_sound k h : check_none d forms k h = Accepted ->
  holds P (Vertices k) /\ holds P (Edges k).
Proof.
rewrite /check_none; case: Z.eqb_spec => // ->.
case: andP => // -[/is_heading_sound moves /is_lineal_sound line] _.
split; apply: exactly_none => x; first exact: line_no_vertex line moves.
by case=> _; apply: line_no_segment line moves.
Qed.

(** * Objectives *)

Lemma is_implied_sound a b h x : is_implied d forms (form_vector d a b) h -> P x ->
  dot (pt a) x <= ratio R b.
Proof.
move=> implied Px; have := implied_form implied Px; have [t t0 ->] := form_vectorE R d a b.
by rewrite dotZl ler_pmul2l.
Qed.

Lemma tight_formE a b x :
  tight x (inequality R d (form_vector d a b)) = (dot (pt a) x == ratio R b).
Proof.
by have [t /lt0r_neq0 t0 ->] := form_vectorE R d a b; rewrite /tight dotZl (inj_eq (mulfI t0)).
Qed.

(* A feasible point on an implied form maximises its normal. *)
Lemma check_optimum_sound c value p h : check_optimum d forms c value p h = Accepted ->
  maximiser P (pt c) (point_at R d p) /\ dot (pt c) (point_at R d p) = ratio R value.
Proof.
rewrite /check_optimum; case: andP => // -[pp /(obeys_point pp) Pp].
rewrite (slack_eq0 R (form_vector_length d c value) pp) tight_formE.
case: eqP => // E; case: ifP => // implied _.
by do 2!split=> //; rewrite E => y; apply: is_implied_sound implied.
Qed.

Lemma check_strict_sound a b h : check_strict d forms a b h = Accepted ->
  holds P (StrictlyBelow a b).
Proof.
rewrite /check_strict (ratio_le R) -ltNge; case: ifP => // lower.
case: ifP => // implied _ /= x Px.
exact: le_lt_trans (is_implied_sound implied Px) lower.
Qed.

Lemma improving_ray_sound c ray : obeys forms (direction_vector d ray) ->
  (0 <? zdot (direction_vector d c) (direction_vector d ray))%ZZ -> holds P (ImprovingRay c ray).
Proof.
have dr := direction_vector_is_direction d ray.
have /andP[len _] := direction_vector_is_direction d c.
move/(obeys_direction dr); rewrite (num_pos R) rateE // dot_normal opprK.
have [s s0 ->] := direction_vectorE R d c; have [t t0 ->] := direction_vectorE R d ray.
rewrite dotZl dotZr !pmulr_rgt0 // => away up; split=> // [|x u Px u0]; first exact: outlined_point.
by rewrite -(divfK (lt0r_neq0 t0) u) -scalerA; apply: away; rewrite // divr_ge0 // ltW.
Qed.

Lemma point_vectors points : all (is_point d) (map (point_vector d) points).
Proof. by elim: points => //= x points ->; rewrite point_vector_is_point. Qed.

Lemma path_sound points h : check_path d forms (mapped (point_vector d) points) h = Accepted ->
  holds P (Path points).
Proof.
rewrite mappedE => ok; rewrite /= -(eq_map (point_vectorE R d)) map_comp.
apply: (check_path_sound R outline.1 _ ok).
exact: point_vectors.
Qed.

Lemma improving_path_sound c points : holds P (Path points) ->
  is_rising (direction_vector d c) (mapped (point_vector d) points) ->
  holds P (ImprovingPath c points).
Proof.
rewrite mappedE => -[vertices edges] rising; split=> //.
apply: (@steps_both _ _ (fun u v => dot (pt c) u < dot (pt c) v) _ edges).
rewrite -(eq_map (point_vectorE R d)) map_comp.
apply: sub_sorted (is_rising_sound R (direction_vector_is_direction d c) _ rising) => [u v|].
  by have [t t0 ->] := direction_vectorE R d c; rewrite !dotZl ltr_pmul2l.
exact: point_vectors.
Qed.

(** * Points and balls *)

Lemma equationsE equations (y : 'rV[R]_d) : all is_equation equations ->
  all (satisfies y) equations = all (lies_on y) (map (form_of d) equations).
Proof. by elim: equations => // -[] // a b rest IH /IH /= ->; rewrite /lies_on tight_formE. Qed.

Lemma check_only_point_sound equations x h :
  check_only_point d forms equations (point_vector d x) h = Accepted ->
  holds P (OnlyPointOn equations x).
Proof.
have pp := point_vector_is_point d x; rewrite /check_only_point.
case: ifP => // equal; case: ifP => // /(obeys_point pp); rewrite point_vectorE => Px.
case: allP => // on; case: ifP => // full _ /= y; rewrite equationsE //.
have {}on f : f \in map (form_of d) equations -> tight (pt x) (inequality R d f).
  move=> ff; rewrite -point_vectorE -slack_eq0 ?on //; move: f ff; apply/allP.
  by rewrite all_map; elim: (equations) => //= -[] a b rest ->; rewrite form_vector_length.
split=> [[_ /allP also]|->]; last by split=> //; apply/allP.
apply/subr0_eq/(full_rank_rigid full) => // f ff.
by rewrite dotBr (eqP (on f ff)) (eqP (also f ff)) subrr.
Qed.

(* A form that clears the ball holds at each of its points. *)
Lemma clears_ball_sound center radius f y : has_length d f -> is_point d center ->
  clears_ball center radius f ->
  dot (y - point_at R d center) (y - point_at R d center) <= ratio R radius ^+ 2 ->
  dot (normal f) y <= (inequality R d f).2.
Proof.
move=> len pc; have h0 := scale_pos R pc; have q0 := denominator_pos R radius.
rewrite /clears_ball !(num_le R) num0 !numM (num_slack R len pc).
rewrite (@num_zdot R d) ?size_behead ?(eqP len) // -/(direction_at R d f).
rewrite -[num R (numerator _)](divfK (lt0r_neq0 q0)) -ratioE -!expr2.
rewrite (mulrAC (num R (head _ center))) -(mulrA (ratio _ _)) (mulrC (ratio _ _)).
rewrite (mulrC (num R (denominator _))); move: (_ * num R (denominator _)) (mulr_gt0 h0 q0) => k k0.
rewrite pmulr_rge0 // !exprMn -(mulrA (k ^+ 2)) ler_pmul2l ?exprn_gt0 // => /andP[s0 clear] near.
rewrite -(ler_add2r (- dot (normal f) (point_at R d center))) -dotBr.
by apply: (dot_at_most s0 _ near); rewrite dot_normal dotNr opprK.
Qed.

Lemma holds_ball_sound free center radius : all_variables d free ->
  all (clears_ball (point_vector d center) radius) forms -> holds P (HoldsBall free center radius).
Proof.
move=> whole /allP clear.
have ball y : dot (y - pt center) (y - pt center) <= ratio R radius ^+ 2 -> P y.
  rewrite -point_vectorE => near _ /mapP[f ff ->].
  exact: clears_ball_sound (sized ff) (point_vector_is_point d center) (clear f ff) near.
split=> [|y]; first by apply: ball; rewrite subrr dot0r sqr_ge0.
rewrite (squared_distanceE _ _ whole) => /ball Py.
by exists y; rewrite // (squared_distanceE _ _ whole) subrr dot0r.
Qed.

Lemma clearanceE center squared f : has_length d f -> is_point d center ->
  let room := slack f (point_at R d center) in exists2 k, 0 < k &
  num R (clearance center squared f) =
  k * (room * room - ratio R squared * dot (normal f) (normal f)).
Proof.
move=> len pc room; have h0 := scale_pos R pc; have q0 := denominator_pos R squared.
rewrite numB !numM (num_slack R len pc) -/room (@num_zdot R d) ?size_behead ?(eqP len) //.
rewrite -/(direction_at R d f) dot_normal dotNr opprK.
rewrite -[num R (numerator _)](divfK (lt0r_neq0 q0)) -ratioE.
move: (num R (head _ _)) (num R (denominator _)) (ratio _ _) (dot _ _) room h0 q0.
move=> h q r a s h0 q0; exists (h * h * q); first by rewrite !mulr_gt0.
by rewrite mulrBr (mulrACA h s) (mulrAC (h * h)) (mulrC r) -(mulrA q) (mulrA (h * h) q).
Qed.

(* No row cuts the ball, and a larger one would cross the row that touches it. *)
Lemma check_inradius_sound free center squared : all_variables d free ->
  check_inradius forms (point_vector d center) squared = Accepted ->
  holds P (Inradius free center squared).
Proof.
have pc := point_vector_is_point d center; rewrite /holds -point_vectorE.
move=> whole /refusal[/(obeys_point pc) Po /refusal[/allP clear /refusal[/hasP[g gf touch] _]]].
have signs f (ff : f \in forms) := clearanceE squared (sized ff) pc.
move: (point_at _ _ _) Po signs => o Po signs.
have room f : f \in forms -> 0 <= slack f o by move=> ff; rewrite subr_ge0 Po ?map_f.
split=> // s s0; split=> [ball|small y]; last first.
  rewrite (squared_distanceE _ _ whole) => /ltW/le_trans/(_ small) near.
  exists y; last by rewrite (squared_distanceE _ _ whole) subrr dot0r.
  move=> _ /mapP[f ff ->]; rewrite -(ler_add2r (- dot (normal f) o)) -dotBr.
  apply: dot_at_most (room f ff) _ near; have [k k0 E] := signs f ff.
  by have := clear f ff; rewrite (num_le R) num0 E pmulr_rge0 // subr_ge0.
have [k k0 E] := signs g gf; move: touch; rewrite (num_eq R) num0 E mulf_eq0 (gt_eqF k0) orFb.
rewrite subr_eq0 => /eqP touch; have long : 0 < dot (normal g) (normal g).
  have [x /(_ _ (map_f _ gf))] := has_interior outline.2; rewrite lt0r dot_ge0 andbT.
  apply: contraTneq => /dot_self_eq0 zero; move/eqP: touch.
  by rewrite zero !dot0l mulr0 subr0 mulf_eq0 orbb => /eqP->; rewrite ltxx.
rewrite leNgt; apply/negP; rewrite -(ltr_pmul2r long) -touch => /(ball_crosses (room g gf))[y near].
have [|x Px] := ball (y + o); rewrite (squared_distanceE _ _ whole) ?addrK //.
by move/dot_self_eq0/subr0_eq=> xE; rewrite ltr_subl_addr -dotDr -xE ltNge Px ?map_f.
Qed.

End Witnesses.

(* Each fact that a witness settles holds for the working system. *)
Theorem check_witnessed_sound R d forms f h : outlined R d forms ->
  check_witnessed d forms f h = Accepted -> holds (solutions R d forms) f.
Proof.
move=> outline; have full := full_dimension outline.2.
case: f => //; rewrite /check_witnessed.
- exact: check_bounded_sound.
- case: andP => // -[heading ok] _ /= small; have [x Px] := outlined_point outline.
  have /eqP := is_heading_sound R heading; apply; apply: (bounded_recedes Px small).
  by apply: obeys_direction ok; case/andP: heading.
- by move=> k; case: Z.eqb_spec => // -> _; rewrite /= Nat2Z.id.
- move=> k; case: Z.eqb_spec => // -> _; rewrite /= Nat2Z.id -(size_map (inequality R d)).
  by rewrite -count_predT; apply: (@facets_holding_rows _ _ _ outline.2 [::]).
- by move=> k /(check_none_sound outline)[].
- by move=> k /(check_none_sound outline)[].
- by move=> k; apply: check_lines_sound.
- move=> free; case: ifP => // whole _; split=> [|x y _ _].
    by rewrite -(size_sort leq free) (eqP whole) size_iota.
  by rewrite (squared_distanceE _ _ whole) => /dot_self_eq0/subr0_eq.
- by move=> a b; apply: check_strict_sound.
- by move=> equations x; apply: check_only_point_sound.
- by move=> c value /(check_optimum_sound outline)[best E]; eexists; eassumption.
- by move=> c x /(check_optimum_sound outline)[]; rewrite point_vectorE.
- move=> c ray; case: ifP => // ok; case: ifP => // up _.
  exact: improving_ray_sound.
- by move=> points; apply: path_sound.
- move=> c points; case: ifP => // rising /(path_sound outline) edges.
  exact: improving_path_sound.
- move=> free center radius; case: ifP => // whole; case: ifP => // clear _.
  exact: holds_ball_sound.
by move=> free center squared /refusal[]; apply: check_inradius_sound.
Qed.

(* A polytope has no ray and no line. *)
Lemma bounded_directions R d forms : outlined R d forms -> bounded (solutions R d forms) ->
  holds (solutions R d forms) (Rays 0) /\ holds (solutions R d forms) (Lines 0).
Proof.
case/outlined_point=> x Px small; have zero := bounded_recedes Px small; split.
  by apply: exactly_none => r [/zero-> []]; apply: along_line0.
apply: (@dimension_by_basis _ _ _ _ [::] (fun e => along_line_by_rows e Px)) => // [|e [/zero //]].
exact: nil_free.
Qed.
