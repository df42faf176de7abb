(* The user's rows or generators describe the image of the working system under the chart. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Vectors Numbers Rationals Conic
  LinearCheck Linear Listing Lists Outlines Images Transport ChartCheck ChartMap.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma all_combinations_each given targets h : all_combinations given targets h ->
  forall t, t \in targets -> exists k, is_combination (tabulate given) t k.
Proof.
rewrite /all_combinations; elim: targets (parts h) => // t rest IH [|k ks] //=.
by case/andP=> combined /IH others u /predU1P[->|/others //]; exists k.
Qed.

Lemma all_combinations_sound (R : realFieldType) n given targets h :
  all_combinations given targets h ->
  forall y, conic (denses R n targets) y -> conic (denses R n given) y.
Proof.
move=> /all_combinations_each each y; apply: conic_trans => _ /mapP[t /each[k +] ->].
exact: is_combination_sound.
Qed.

(** * Rows and generators as integer vectors *)

Section Vectors.
Variables (R : realFieldType) (n : nat).
Implicit Types (x : 'rV[R]_n) (f : zvector).

Definition obeys x f := dot (inequality R n f).1 x <= (inequality R n f).2.

Lemma solutionsP forms x : reflect (solutions R n forms x) (all (obeys x) forms).
Proof. by apply: (iffP allP) => [good _ /mapP[f /good + ->]|good f /(map_f _)/good]. Qed.

Lemma obeys_negated x f :
  obeys x (negated f) = ((inequality R n f).2 <= dot (inequality R n f).1 x).
Proof.
have opposite j : num R (nth Z0 (negated f) j) = - num R (nth Z0 f j).
  by rewrite -numN; congr num; elim: f j => [|z f IH] [|j] /=.
rewrite /obeys /= -!nth0 opposite ler_oppr !(dotC _ x) -dotNr opprK; congr (_ <= dot x _).
by apply/rowP => j; rewrite !mxE !nth_behead opposite.
Qed.

Lemma obeys_form x a b : obeys x (form_vector n a b) = (dot (point_of R n a) x <= ratio R b).
Proof. by rewrite /obeys; have [t t0 ->] := form_vectorE R n a b; rewrite dotZl ler_pmul2l. Qed.

Lemma obeys_sides x rows : all (obeys x) (sides n rows) = all (satisfies x) rows.
Proof.
elim: rows => //= r rows <-; rewrite all_cat; congr andb.
case: r => a b; first by rewrite all_seq1 obeys_form.
rewrite /sides_of; have [t t0] := form_vectorE R n a b; move: (form_vector n a b) => f E.
by rewrite /= obeys_negated /obeys E dotZl !ler_pmul2l // andbT eq_le.
Qed.

Lemma all_implied_sound forms targets h x : all_implied n forms targets h ->
  all (obeys x) forms -> all (obeys x) targets.
Proof.
move=> /all_combinations_each each /solutionsP solves; apply/allP => t /each[k combined].
exact: implied_form combined solves.
Qed.

Lemma cone_generatorsP points rays lines x :
  all (is_point n) points -> all (is_direction n) rays -> all (is_direction n) lines ->
  generated (map (point_at R n) points) (map (direction_at R n) rays)
    (map (direction_at R n) lines) x <->
  conic (denses R n (cone_generators points rays lines)) (homogeneous 1 x).
Proof.
move=> are_points are_rays are_lines.
apply: iff_trans (generated_vectors x are_points are_rays are_lines) _.
have same : cone_generators points rays lines =i points ++ rays ++ both_signs lines.
  by move=> y; rewrite /cone_generators catA mem_cat orbC -mem_cat.
by split; apply: conic_trans => _ /mapP[y listed ->]; apply/conic_mem/map_f; rewrite ?same // -same.
Qed.

(* Rays and lines may be scaled. *)
Lemma generated_scaled (T : Type) (f g : T -> 'rV[R]_n) points rays lines x :
  (forall r, exists2 t, 0 < t & f r = t *: g r) ->
  generated points (map f rays) (map f lines) x -> generated points (map g rays) (map g lines) x.
Proof.
move=> scaled.
have multiple s v : v \in map f s -> exists2 w, w \in map g s & exists2 t, 0 < t & v = t *: w.
  elim: s => //= r s IH /predU1P[->|/IH[w ws E]]; first by exists (g r); rewrite ?mem_head.
  by exists w; rewrite // inE ws orbT.
elim=> [y /GivenPoint //|u v y _ Pu _ Pv|y r t _ Py /multiple[w ray [k k0 ->]] t0|
        y r t _ Py /multiple[w line [k _ ->]]]; first exact: Between.
  by rewrite scalerA; apply: AlongRay ray (mulr_ge0 t0 (ltW k0)).
by rewrite scalerA; apply: AlongLine.
Qed.

Lemma point_vectors_are_points points : all (is_point n) (map (point_vector n) points).
Proof. by elim: points => //= p s ->; rewrite point_vector_is_point. Qed.

(* A point is generated just if it lies in the cone of the generators' vectors. *)
Lemma generator_vectorsP points rays lines x : described (Generators points rays lines) x <->
  conic (denses R n (generator_vectors n points rays lines)) (homogeneous 1 x).
Proof.
have directions s : all (is_direction n) (map (direction_vector n) s).
  by elim: s => //= r s ->; rewrite direction_vector_is_direction.
have are_points := point_vectors_are_points points.
rewrite /generator_vectors mappedE.
apply: iff_trans (cone_generatorsP x are_points (directions rays) (directions lines)).
rewrite -!map_comp (eq_map (point_vectorE R n) points).
split; apply: generated_scaled => r /=; have [t t0 ->] := direction_vectorE R n r; last by exists t.
by exists t^-1; rewrite ?invr_gt0 // scalerK ?gt_eqF.
Qed.

Lemma holds_on_sound given f x : has_length n f -> holds_on given f ->
  conic (denses R n given) (homogeneous 1 x) -> obeys x f.
Proof.
move=> /eqP length /allP valid in_cone; suff /solutionsP/andP[] : solutions R n [:: f] x by [].
apply/solutions_inside => a; rewrite inE => /eqP->; apply: conic_inside in_cone.
by move=> _ /mapP[y /valid + ->]; rewrite (num_le R) num0 (num_zdot R _ length) dotC.
Qed.

Lemma is_zeroE q : is_zero q = (ratio R q == 0).
Proof.
by rewrite /is_zero (num_eq R) num0 ratioE mulf_eq0 invr_eq0 (gt_eqF (denominator_pos R q)) orbF.
Qed.

Lemma entry_ofE a j : entry_of R a j = ratio R (nth (whole 0) a j).
Proof. by rewrite /entry_of; elim: a j => [|q a IH] [|j] //=; rewrite /ratio num0 mul0r. Qed.

Lemma all_zeroE a : all is_zero (take n a) = (point_of R n a == 0).
Proof.
apply/(all_nthP (whole 0))/eqP => [zero|/rowP zero j].
  apply/rowP => j; rewrite !mxE entry_ofE -(nth_take _ (ltn_ord j)); apply/eqP; rewrite -is_zeroE.
  by case: (ltnP j (size (take n a))) => [/zero //|/(nth_default _)->].
rewrite size_take -/(minn _ _) leq_min => /andP[jn _].
by have := zero (Ordinal jn); rewrite !mxE nth_take // is_zeroE entry_ofE => ->.
Qed.

End Vectors.

(** * Descriptions *)

Section Descriptions.
Variables (R : realFieldType) (n : nat) (c : chart).
Notation d := (size (kept c)).
Hypothesis charted : is_chart n c.

(* The rows imply the chart's equations, and in the chart they are equivalent to the forms. *)
Lemma check_rows_sound forms rows h :
  check_rows n c forms rows h = Accepted -> presents c forms (@described R n (Rows rows)).
Proof.
rewrite /check_rows; case: ifP => // equations; case: ifP => // back; case: ifP => // forth _.
apply: onto_intro => [x /= solves|y]; last first.
  rewrite /= working_rowsE // -obeys_sides.
  by split=> [/(all_implied_sound back)/solutionsP|/solutionsP/(all_implied_sound forth)].
exists (x *m selection R n c); rewrite /chart_map /affine -[chart_origin _ _ _]scale1r.
apply: in_image_if => // e ec.
have : all (obeys x) (both_signs (unzip2 (solved c))).
  by case: (solved c) equations => // ? ? /all_implied_sound; apply; rewrite obeys_sides.
rewrite all_cat => /andP[/allP/(_ _ (map_f snd ec)) le /allP/(_ _ (map_f _ (map_f snd ec)))].
rewrite obeys_negated mulr1 => ge; have /= <- := le_anti (introT andP (conj le ge)).
by rewrite -dotDl addNr dot0l.
Qed.

(* The user's generators are the images of those that working_generators finds. *)
Lemma working_generators_sound points rays lines given :
  working_generators n c points rays lines = Found given -> exists points' rays' lines',
  given = generator_vectors d points' rays' lines' /\
  maps_onto (chart_map n c) (described (Generators points' rays' lines'))
    (@described R n (Generators points rays lines)).
Proof.
rewrite /working_generators all_cat mappedE.
case: ifP => // /and3P[on_points on_rays on_lines] [<-].
do 3!eexists; split; first by [].
have directions s : all (in_image n c direction_vector) s -> map (point_of R n) s =
    map (mulmx^~ (chart_matrix R n c)) (map (point_of R d) (map (kept_part n c) s)).
  by elim: s => //= r s IH /andP[/(direction_in_image R charted)-> /IH->].
rewrite /= (points_in_image R charted on_points) (directions _ on_rays) (directions _ on_lines).
exact: generated_onto.
Qed.

(* The generators satisfy the forms, and they generate the listing, which generates all. *)
Lemma check_generators_sound forms l points rays lines h :
  outlined R d forms -> lists R d forms l ->
  check_generators n c forms l points rays lines h = Accepted ->
  presents c forms (@described R n (Generators points rays lines)).
Proof.
move=> [/allP lengths _] listed; rewrite /check_generators mappedE.
case found : working_generators => [given|] //; case: ifP => // /allP valid.
case: ifP => // combined _.
have [points' [rays' [lines' [E image]]]] := working_generators_sound found.
suff same : same_set (solutions R d forms) (described (Generators points' rays' lines')).
  by move=> x; split=> [/image[y /same ? ->]|[y /same/(onto_mem image) + ->] //]; exists y.
move=> y; apply: iff_trans (iff_sym (generator_vectorsP _ _ _ y)); rewrite -E.
split=> [/(generates listed)|in_cone]; last first.
  by apply/solutionsP/allP => f in_forms; apply: holds_on_sound in_cone; auto.
have are_points : all (is_point d) (map place (nodes l)).
  by rewrite all_map; apply: places_are_points listed.
rewrite /spots (map_comp (point_at R d) place).
move/(cone_generatorsP y are_points (rays_are_directions listed) (lines_are_directions listed)).
exact: all_combinations_sound combined _.
Qed.

End Descriptions.

(** * The polyhedron below a rock *)

Section Rock.
Variables (R : realFieldType) (n : nat).

Lemma point_over a : point_of R (n + 1) a = over (point_of R n a) (entry_of R a n).
Proof.
by apply/rowP => j; rewrite !mxE; case: splitP => k ->; rewrite !mxE // ord1 addn0.
Qed.

Lemma dot_over (a x : 'rV[R]_n) s t : dot (over a s) (over x t) = dot a x + s * t.
Proof.
rewrite /dot big_split_ord big_ord1 !row_mxEr !mxE; congr (_ + _).
by apply: eq_bigr => j _; rewrite !row_mxEl.
Qed.

Lemma tested_rock floor others :
  is_floor n floor -> all (is_tilted n) others -> is_rock R n (floor :: others).
Proof.
case: floor => // a b /and3P[]; rewrite (all_zeroE R) (is_zeroE R) => /eqP flat.
move=> /Z.eqb_eq down /eqP b0 tilted; split=> //.
  by rewrite point_over flat entry_ofE ratioE down numN mulNr divff // gt_eqF ?denominator_pos.
apply: sub_all tilted => -[] a' _ /=; rewrite entry_ofE -?is_zeroE //.
by rewrite (num_pos R) => up; rewrite ratioE divr_gt0 ?denominator_pos.
Qed.

(* Going down keeps a rock's rows, so its projection is its base. *)
Lemma rock_projection rows (x : 'rV[R]_n) : is_rock R n rows ->
  described (Rows rows) x <-> exists height, described (Rows rows) (over x height).
Proof.
move=> rock; split=> [below|[t]].
  by exists 0; apply: sub_all below => -[] a b; rewrite /= point_over dot_over mulr0 addr0.
case: rows rock => // -[] // a b others [floor b0 tilted] /= /andP[].
rewrite floor b0 dot_over dot0l add0r mulN1r oppr_le0 => t0 above.
move: floor; rewrite point_over => /eq_row_mx[-> _]; rewrite dot0l lexx /=.
elim: others tilted above => //= r others IH /andP[tilt /IH others_hold] /andP[+ /others_hold->].
case: r tilt => a' b' tilt; rewrite andbT /= point_over dot_over.
  by apply: le_trans; rewrite ler_addl mulr_ge0 // ltW.
by rewrite (eqP tilt) mul0r addr0.
Qed.

End Rock.
