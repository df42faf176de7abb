(* What generators show without their facets: dimension, boundedness, vertices, and optima. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Vectors Numbers Rationals Conic
  LinearCheck Linear Recession Images Transport ChartCheck ChartMap Descriptions ExtremePointCheck
  ExtremePoints Optional Counting Listed EdgeCheck SpanGraphs SpanCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Geometry.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (x r : point) (P : point -> Prop) (s points rays lines : seq point).

(* Some of the vectors are a basis of what they span. *)
Lemma basis_among s : exists b, [/\ {subset b <= s}, free b & {subset s <= <<b>>%VS}].
Proof.
elim: s => [|x s [b [bs independent spanning]]]; first by exists [::]; rewrite nil_free.
have [old|new] := boolP (x \in <<b>>%VS).
  by exists b; split=> // y => [/bs ys|/predU1P[->|/spanning] //]; rewrite inE ys orbT.
exists (x :: b); split=> [y||y /predU1P[->|/spanning]]; rewrite ?free_cons ?new //.
- by rewrite !inE => /orP[->|/bs->]; rewrite ?orbT.
- exact/memv_span/mem_head.
- by rewrite span_cons; apply/subvP/addvSr.
Qed.

(* If only 0 is orthogonal to the steps from x to some other points, then P has full dimension. *)
Lemma dimension_by_steps P x s : P x -> (forall r, r \in s -> P (x + r)) ->
  (forall a, (forall r, r \in s -> dot a r = 0) -> a = 0) -> dimension P n.
Proof.
move=> Px steps only_zero; split; last by move/spans_le; rewrite ltnn.
have [b [bs independent spanning]] := basis_among s.
have everything y : y \in <<b>>%VS.
  have : conic (s ++ map -%R s) y.
    apply: farkas => a inner; rewrite (only_zero a) ?dot0l // => r rs; apply/le_anti.
    by rewrite -oppr_ge0 -dotNr !(dotC a) !inner // mem_cat ?(map_f _ rs) ?rs ?orbT.
  elim=> [|u g t _ ub + _]; first exact: mem0v.
  by rewrite mem_cat => /orP[/spanning|/mapP[r /spanning + ->]] => ?; rewrite memvD ?memvZ ?memvN.
exists x, (map (+%R x) b); split=> //; first by move=> _ /mapP[r /bs/steps + ->].
  have full : <<b>>%VS = fullv by apply/vspaceP => y; rewrite everything memvf.
  by rewrite size_map -(eqP independent) full dimvf /Vector.dim /= mul1n.
by rewrite -map_comp map_id_in // => r _ /=; rewrite addrC addKr.
Qed.

(* The same for the polyhedron at height 1 in a cone, by the generators of that cone. *)
Lemma dimension_by_cone P (G : seq 'rV[R]_(1 + n)) x :
  (forall y, P y <-> conic G (homogeneous 1 y)) -> P x ->
  (forall g, g \in G -> 0 <= dot (homogeneous 1 0) g) ->
  (forall a, (forall g, g \in G -> dot g a = 0) -> a = 0) -> dimension P n.
Proof.
move=> coneE Px upper only_zero; pose height (g : 'rV[R]_(1 + n)) := dot (homogeneous 1 0) g.
have heightE h y : height (homogeneous h y) = h.
  by rewrite /height dot_homogeneous dot0l addr0 mul1r.
have positive g : g \in G -> 0 < 1 + height g by move/upper; apply: ltr_spaddl ltr01.
pose step g := (1 + height g)^-1 *: (rsubmx g - height g *: x).
apply: (@dimension_by_steps _ x (map step G)) => // [_ /mapP[g gG ->]|a orthogonal].
  apply/coneE; have h0 := positive g gG.
  suff -> : homogeneous 1 (x + step g) = (1 + height g)^-1 *: (homogeneous 1 x + g).
    by apply/conic_scale/conic_add/conic_mem => //; [rewrite invr_ge0 ltW | apply/coneE].
  apply: (canRL (scalerK (lt0r_neq0 h0))); move: h0; rewrite /step.
  have [h [y ->]] := homogeneous_onto g; rewrite heightE => /lt0r_neq0 h0.
  rewrite /homogeneous row_mxKr scale_row_mx add_row_mx scalerDr scalerKV //; congr row_mx.
    by apply/rowP => j; rewrite !mxE mulr1.
  by rewrite scalerDl scale1r addrACA subrr addr0.
suff /(congr1 rsubmx) : homogeneous (- dot a x) a = 0 by rewrite row_mxKr linear0.
apply: only_zero => g gG; move/eqP: (orthogonal _ (map_f step gG)).
rewrite dotZr mulf_eq0 invr_eq0 gt_eqF ?positive //=; have [h [y ->]] := homogeneous_onto g.
by rewrite heightE row_mxKr dot_homogeneous dotBr dotZr mulrN addrC (dotC y) => /eqP.
Qed.

Lemma generated_bounded points rays lines :
  all (pred1 0) (rays ++ lines) -> bounded (generated points rays lines).
Proof.
rewrite all_cat => /andP[/allP no_rays /allP no_lines].
exists (\sum_(p <- points) \sum_j `|p 0 j|) => x j.
elim=> [p given|u v y _ Bu _ Bv [t /andP[t0 t1] ->]|y r t _ By /no_rays/eqP-> _|
        y r t _ By /no_lines/eqP->]; rewrite ?scaler0 ?addr0 //.
  rewrite (big_rem _ given) (bigD1 j) //= -addrA ler_addl addr_ge0 ?sumr_ge0 // => q _.
  exact: sumr_ge0.
rewrite !mxE mulrBr addrCA -{1}[u 0 j]mul1r -mulrBl; apply: le_trans (ler_norm_add _ _) _.
rewrite !normrM (ger0_norm t0) (@ger0_norm _ (1 - t)) ?subr_ge0 //.
apply: le_trans (ler_add (ler_wpmul2l t0 Bv) (ler_wpmul2l _ Bu)) _; first by rewrite subr_ge0.
by rewrite -mulrDl addrC subrK mul1r.
Qed.

End Geometry.

(* No generator has a negative height. *)
Lemma generators_upper (R : realFieldType) n points rays lines g :
  g \in denses R n (generator_vectors n points rays lines) -> 0 <= dot (homogeneous 1 0) g.
Proof.
case/mapP=> y + ->; rewrite dense_homogeneous dot_homogeneous dot0l addr0 mul1r.
have level s z : z \in map (direction_vector n) s -> head Z0 z = Z0.
  elim: s => // r s IH /predU1P[->|//].
  by have /andP[_ /Z.eqb_eq] := direction_vector_is_direction n r.
rewrite /generator_vectors mappedE !mem_cat -orbA.
case/or4P=> [/level->|/level->|/mapP[z /level + ->]|]; rewrite ?num0 //.
  by case: z => [|h z /= ->]; rewrite num0.
elim: points => // x s IH /predU1P[->|//]; exact/ltW/scale_pos/(point_vector_is_point n).
Qed.

Section Sound.
Variables (R : realFieldType) (n : nat) (points rays lines : seq coordinates) (x : 'rV[R]_n).
Notation P := (@described R n (Generators points rays lines)).
Notation given := (generator_vectors n points rays lines).
Hypothesis Px : P x.

(* The generators lie in a chart of dimension d, and d + 1 of them are independent. *)
Lemma check_span_dimension_sound k h :
  check_span_dimension n points rays lines k h = Accepted -> dimension P (Z.to_nat k).
Proof.
rewrite /check_span_dimension; case built : check_chart => [c|] //.
case found : working_generators => [working|] //; case: Z.eqb_spec => // ->.
case: ifP => // /(is_nonsingular_sound R)[_ /allP lengths _ only_zero] _.
have charted := check_chart_sound built.
have [points' [rays' [lines' [E image]]]] := working_generators_sound R charted found.
rewrite Nat2Z.id; apply/(dimension_onto (chart_inverse R charted) image).
have /image[y Qy _] := Px.
apply: dimension_by_cone (generator_vectorsP _ _ _) Qy (@generators_upper _ _ _ _ _) _.
rewrite -E => a orthogonal; apply: only_zero => _ /mapP[g chosen ->]; apply/orthogonal/map_f.
case/mapP: chosen (lengths _ chosen) => i _ ->; rewrite lookupE; case: ifP => // _.
by case: (ltnP (Z.to_nat i) (size working)) => [/(mem_nth _)->|/(nth_default _)->].
Qed.

Lemma has_directionE : has_direction n rays lines =
  ~~ all (pred1 0) (map (point_of R n) rays ++ map (point_of R n) lines).
Proof. by rewrite -map_cat all_map -has_predC; apply: eq_has => r; rewrite (all_zeroE R). Qed.

Lemma unbounded_sound : has_direction n rays lines -> ~ bounded P.
Proof.
rewrite has_directionE => /allPn[r listed /eqP moves] bound.
apply/moves/(bounded_recedes Px bound) => y t Py t0; move: listed; rewrite mem_cat => /orP[] listed.
  exact: AlongRay.
exact: AlongLine.
Qed.

Lemma optimum_sound a value (form := form_vector n a value) : holds_on given form ->
  has (fun p => (zdot form (point_vector n p) =? 0)%ZZ) points -> holds P (Optimum a value).
Proof.
have length : has_length n form := form_vector_length n a value.
move=> valid /(has_nthP [::])[i ip]; set p := nth _ _ _.
rewrite (slack_eq0 R length (point_vector_is_point n p)) point_vectorE /tight.
have [t /lt0r_neq0 t0 ->] := form_vectorE R n a value; rewrite dotZl => /eqP/(mulfI t0) attained.
exists (point_of R n p) => //; split.
  by apply: GivenPoint; rewrite -(nth_map _ 0) // mem_nth ?size_map.
by move=> y /generator_vectorsP/(holds_on_sound length valid); rewrite obeys_form attained.
Qed.

Lemma improving_ray_sound a ray h (r := direction_vector n ray) :
  is_combination (tabulate given) r h -> (zdot (form_vector n a (whole 0)) r <? 0)%ZZ ->
  holds P (ImprovingRay a ray).
Proof.
have /andP[_ /Z.eqb_eq level] : is_direction n r := direction_vector_is_direction n ray.
move/(is_combination_sound R n); rewrite -[dense _ _ _]scale1r => /direction_recedes.
rewrite scale1r (num_lt R) (num_form R _ (form_vector_length n a _)).
rewrite level num0 mulr0 sub0r oppr_lt0.
have [k k0 ->] := direction_vectorE R n ray; have [l l0 ->] := form_vectorE R n a (whole 0).
by rewrite dotZl dotZr !pmulr_rgt0 //; split=> //; exists x.
Qed.

Lemma check_span_fact_sound f h :
  check_span_fact n points rays lines given f h = Accepted -> holds P f.
Proof.
case: f; rewrite /check_span_fact; try discriminate.
- by case: ifP => //; rewrite has_directionE negbK => /generated_bounded + _; apply.
- by case: ifP => // /unbounded_sound.
- by move=> k; apply: check_span_dimension_sound.
- by move=> k; apply: check_vertex_count_sound.
- move=> k /refusal[/Z.eqb_eq-> /(check_holds_line_sound R)[r along moves]].
  by apply: exactly_none => e [_]; apply: line_no_segment along moves.
- by case=> // points' rays' lines'; apply: check_same_cone_sound.
- move=> a value; case: ifP => // valid; case: ifP => // attained _.
  exact: optimum_sound valid attained.
- move=> a ray; case: ifP => // combined; case: ifP => // better _.
  exact: improving_ray_sound combined better.
Qed.

End Sound.

(* Each fact that check_span accepts holds for the polyhedron that the generators give. *)
Theorem check_span_sound R n points rays lines facts h :
  check_span n points rays lines facts h = Accepted ->
  List.Forall (holds (@described R n (Generators points rays lines))) facts.
Proof.
case: points => // p points; rewrite /check_span.
have Pp : described (Generators (p :: points) rays lines) (point_of R n p).
  exact/GivenPoint/mem_head.
case/going_on=> found built; apply: check_each_sound => f k.
have plain := check_span_fact_sound Pp (f := f) (h := k).
case: found built => // g built; have G := check_span_graph_sound R (if_hinted_sound built erefl).
by case: is_about_graph => //; apply: check_graph_fact_sound G.
Qed.
