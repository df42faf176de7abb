(* The rock over the rows A_i x <= b_i with the heights t_i, in any ordered field. A simplex of
   height 0 and a bound on determinants meet the hypotheses of Heights.v. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Certify Require Import Statement Vectors Conic Pivots Facets Heights Layers Rescaled Bases.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* Where some of the vectors F, of full rank, are small, g is larger by at most `growth`. *)
Definition bounded_by (R : realFieldType) n (F : seq 'rV[R]_n) (growth : R) g :=
  forall T y size, {subset T <= F} -> rigid T -> (forall w, w \in T -> `|dot w y| <= size) ->
  `|dot g y| <= growth * size.

Section Stacked.
Variables (R : realFieldType) (n : nat) (I : eqType) (L : seq I).
Variables (A : I -> 'rV[R]_n) (a b t weight : I -> R) (o : 'rV[R]_n) (growth : R).
Implicit Types (x : 'rV[R]_n) (e g p y : 'rV[R]_(1 + n)).

Let raise i := (lifted (a i) (A i), b i).
Let whole_row i := lifted (b i) (A i).
Let simplex := [seq i <- L | t i == 0].
Let foot := lifted 0 o.
Notation up := (axis 1 : 'rV[R]_(1 + n)).
Notation top := (lifted 1 o).
Notation rows := (map raise L).
Notation S := ((- up, 0) :: rows).

Record stacked : Prop := {
  slope_pos : forall i, i \in L -> 0 < a i;
  height_ge0 : forall i, i \in L -> 0 <= t i;
  height_is_slack : forall i, i \in L -> a i + t i = b i - dot (A i) o;
  simplex_size : size simplex = n.+1;
  simplex_rigid : rigid (map whole_row simplex);
  weight_ge1 : forall i, i \in simplex -> 1 <= weight i;
  balanced : \sum_(i <- simplex) weight i *: A i = 0;
  growth_large : 1 <= growth;
  heights_apart : forall i j, i \in L -> j \in L -> i != j -> t i <= t j -> 0 < t j ->
    growth * t i < t j;
  rows_bounded : forall i, i \in L -> bounded_by (map whole_row L) growth (whole_row i);
  units_bounded : forall g, dot g g = 1 -> bounded_by (map whole_row L) growth g }.

Hypothesis H : stacked.

(** * The simplex *)

Let in_simplex i : i \in simplex -> i \in L /\ t i = 0.
Proof. by rewrite mem_filter => /andP[/eqP]. Qed.

(* The weighted slacks of the simplex have a constant sum, which bounds each of them. With z = 0,
   this is about directions. *)
Lemma simplex_bound z x j : (forall i, i \in simplex -> dot (A i) x <= b i * z) ->
  `|x 0 j| <= growth * ((\sum_(i <- simplex) weight i * b i) * z).
Proof.
move=> inside; have value i : dot (whole_row i) (lifted z (- x)) = b i * z - dot (A i) x.
  by rewrite dot_homogeneous dotNr.
have -> : `|x 0 j| = `|dot (lifted 0 (delta_mx 0 j)) (lifted z (- x))|.
  by rewrite dot_homogeneous mul0r add0r dotNr dot_unit normrN.
apply: (units_bounded H _ _ (simplex_rigid H)) => [|_ /mapP[i /in_simplex[iL _] ->]|_ /mapP[i iS ->]].
- by rewrite dot_homogeneous mul0r add0r dot_unit mxE !eqxx.
- exact: map_f.
have -> : (\sum_(k <- simplex) weight k * b k) * z =
    \sum_(k <- simplex) weight k * (b k * z - dot (A k) x).
  rewrite -[LHS]subr0 -[X in _ - X](dot0r x) -(balanced H) dot_sumr mulr_suml -sumrB.
  by apply: eq_bigr => k _; rewrite dotZr dotC mulrBr mulrA.
rewrite value ger0_norm ?subr_ge0 ?inside // (big_rem i iS) /= ler_paddr //.
  rewrite big_seq sumr_ge0 // => k /mem_rem kS.
  by rewrite mulr_ge0 ?subr_ge0 ?inside ?(le_trans ler01 (weight_ge1 H kS)).
by rewrite ler_pemull ?subr_ge0 ?inside ?(weight_ge1 H).
Qed.

(* The rows of the simplex leave no direction from the top that does not fall. *)
Lemma simplex_cone e : 0 <= dot up e -> (forall i, i \in simplex -> dot (raise i).1 e <= 0) -> e = 0.
Proof.
have [z [x ->]] := homogeneous_onto e; rewrite first_coordinate => z0 down.
have pos i : i \in simplex -> 0 < a i by case/in_simplex=> /(slope_pos H).
have x0 : x = 0.
  apply/rowP=> j; apply/eqP; rewrite mxE -normr_le0.
  apply: le_trans (@simplex_bound 0 x j _) _ => [i iS|]; last by rewrite !mulr0.
  by rewrite mulr0 (le_trans _ (down i iS)) // dot_homogeneous ler_addr pmulr_rge0 ?pos.
have [i iS] : exists i, i \in simplex.
  by case: simplex (simplex_size H) => // i ? _; exists i; rewrite mem_head.
have := down i iS; rewrite dot_homogeneous x0 dot0r addr0 pmulr_rle0 ?pos // => z1.
by rewrite (@le_anti _ _ z 0) ?z0 ?z1 ?lifted0.
Qed.

(** * The hypotheses of Heights.v *)

(* Determinants are taken of the rows (b_i, A_i), which `shear` turns into (b_i - A_i·o, A_i). *)
Let shear g := g - dot g foot *: up.

Lemma lifted_shift z x w : lifted z x + w *: up = lifted (z + w) x.
Proof. by rewrite first_axis liftedZ liftedD mulr1 scaler0 addr0. Qed.

Lemma roomE i : i \in L -> room top (raise i) = t i.
Proof.
move/(height_is_slack H) => E.
by rewrite /room /= dot_homogeneous mulr1 (addrC (a i)) opprD addrA -E addrC addKr.
Qed.

Lemma loweredE i : i \in L -> lowered up top (raise i) = shear (whole_row i).
Proof.
move=> iL; rewrite /lowered roomE // /shear -scaleNr !lifted_shift (height_is_slack H) //.
by rewrite dot_homogeneous mulr0 add0r.
Qed.

Lemma dot_shear g y : dot (shear g) y = dot g (y - dot up y *: foot).
Proof. by rewrite dotBl dotBr dotZl dotZr mulrC. Qed.

Lemma shear_controlled g : bounded_by (map whole_row L) growth g ->
  controlled rows up top growth (shear g).
Proof.
move=> small keep y size stiff near; rewrite dot_shear.
apply: (small [seq whole_row i | i <- L & keep (raise i)]).
- by move=> _ /mapP[i + ->]; rewrite mem_filter => /andP[_ /map_f->].
- move=> e zero; pose f := e + dot up e *: foot; have back : f - dot up f *: foot = e.
    by rewrite /f dotDr dotZr first_coordinate mulr0 addr0 addrK.
  rewrite -back (stiff f); first by rewrite dot0r scale0r subr0.
  rewrite filter_map => _ /mapP[_ /mapP[i kept ->] ->].
  by rewrite loweredE ?(mem_subseq (filter_subseq _ _) kept) // dot_shear back zero // map_f.
move=> _ /mapP[i + ->]; rewrite mem_filter => /andP[kept iL].
by rewrite -dot_shear -loweredE // near // map_f.
Qed.

Lemma stacked_tower : tower rows up top growth.
Proof.
split.
- exact: first_coordinate.
- exact: growth_large H.
- by move=> _ /mapP[i iL ->]; rewrite roomE ?(height_ge0 H).
- move=> _ _ /mapP[i iL ->] /mapP[j jL ->] differ; rewrite !roomE //; apply: (heights_apart H) => //.
  by apply: contra_neq differ => ->.
- move=> e rising down; apply: simplex_cone => // i /in_simplex[iL t0].
  by apply: down; rewrite ?roomE // map_f.
by move=> _ /mapP[i iL ->]; rewrite loweredE //; apply/shear_controlled/(rows_bounded H).
Qed.

Let whole_cut : cut rows up predT = S.
Proof. by rewrite /cut filter_predT. Qed.

Let count_rooms (test : pred R) : count (test \o room top) rows = count (test \o t) L.
Proof. by rewrite count_map; apply: eq_in_count => i /roomE /= ->. Qed.

(** * Rows at the vertices off the base *)

(* The top lies on just the rows of the simplex, so each of them is a facet. *)
Theorem simplex_alone i : i \in L -> t i = 0 -> exists2 y, tight y (raise i) & alone S y.
Proof.
have at_top r : tight top r = (room top r == 0) by rewrite subr_eq0 eq_sym.
have listed k : k \in L -> raise k \in S by move=> kL; rewrite inE map_f ?orbT.
move=> iL t0; apply: (@alone_near_corner _ _ _ top); rewrite ?listed ?at_top ?roomE ?t0 //.
  split=> [|e]; first by rewrite -whole_cut; apply: top_inside stacked_tower.
  wlog rising : e / 0 <= dot up e => [goal kept|kept].
    case/orP: (le_total 0 (dot up e)) => [/goal/(_ kept) //|down].
    by apply/oppr_inj; rewrite oppr0; apply: goal (keepsN kept); rewrite dotNr oppr_ge0.
  by apply: simplex_cone => // k /in_simplex[kL k0]; rewrite kept ?listed // at_top roomE ?k0.
rewrite -cat1s count_cat [count _ [:: _]]/= off_floor ?first_coordinate ?ltr01 //.
by rewrite (eq_count at_top rows) (count_rooms (eq_op^~ 0)) -size_filter; apply: (simplex_size H).
Qed.

Theorem raised_rows v : uniq S -> raised_vertex (polyhedron S) 1 v ->
  (count (tight v) S <= 1 + n)%N.
Proof.
case/andP=> _ once [+ /eqP off]; rewrite -{1}whole_cut => Vv.
have pos : 0 < dot up v by rewrite lt0r off (above_floor (basic_of_vertex Vv).1).
rewrite -cat1s count_cat [count _ [:: _]]/= off_floor //.
apply: leq_trans (rows_off_base stacked_tower (filter_uniq _ once) Vv pos) _.
rewrite (count_rooms (<= 0)) add1n -(simplex_size H) size_filter; apply: count_le => i iL /= t0.
by rewrite eq_le t0 (height_ge0 H).
Qed.

(** * The rock, by whatever rows it is given *)

Variable Q : 'rV[R]_(1 + n) -> Prop.
Hypothesis same : same_set Q (polyhedron S).

Let same_cut : same_set Q (polyhedron (cut rows up predT)).
Proof. by rewrite whole_cut. Qed.

Theorem stacked_bounded : bounded Q.
Proof.
exists (Num.max 1 (growth * ((\sum_(i <- simplex) weight i * b i) * 1))) => p j /same_cut.
have [z [x -> Qp]] := homogeneous_onto p.
move: (above_floor Qp) (at_most_top stacked_tower Qp); rewrite first_coordinate => z0 z1.
rewrite le_maxr mxE; case: splitP => k _; first by rewrite mxE ger0_norm ?z1.
rewrite simplex_bound ?orbT // => i /in_simplex[iL _].
rewrite mulr1; apply: le_trans (Qp (raise i) (in_cut _ (map_f _ iL) isT)).
by rewrite dot_homogeneous ler_addr pmulr_rge0 ?(slope_pos H).
Qed.

(* Each step up leaves a row of positive height for good, or else the floor. *)
Theorem stacked_top depth : (count (fun i => 0 < t i)%R L < depth)%N -> has_top Q 1 top depth.
Proof.
move=> deep; have climbs v : vertex Q v -> exists2 k, (k <= depth)%N & walk (improves Q up) v top k.
  case/(same_face same_cut)/(climb stacked_tower) => k short way; exists k.
    by apply: leq_trans short _; rewrite (count_rooms (> 0)).
  apply: walk_sub way => p q [[differ joined] higher]; split=> //; split=> //.
  by apply: same_face joined => y; apply: iff_sym.
split=> // [|p /same_cut Qp differ|u v /climbs[k ku up_u] /climbs[l lv up_v]].
- exact/same_cut/(top_inside stacked_tower).
- by rewrite /coordinate first_coordinate ltNge; apply/negP=> /(top_highest stacked_tower Qp).
have along w j : walk (improves Q up) w top j -> walk (edge Q) w top j by apply: walk_sub => p q [].
exists (k + l)%N; first by rewrite mul2n -addnn leq_add.
exact: walk_cat (along _ _ up_u) (walk_rev (@edge_sym _ _ Q) (along _ _ up_v)).
Qed.

Lemma coordinate_bound v most j : raised_vertex Q 1 v -> (forall i, i \in L -> t i <= most) ->
  `|(v - top) 0 j| <= growth * most * (1 + `|foot 0 j|).
Proof.
move=> [/(same_face same_cut) Vv /eqP off] low.
have small g : dot g g = 1 -> `|dot (shear g) (v - top)| <= growth * most.
  move/(units_bounded H)/shear_controlled => cg; apply: (near_top stacked_tower Vv) => //.
  by move=> _ /mapP[i iL ->]; rewrite roomE ?low.
have -> : (v - top) 0 j = dot (shear (delta_mx 0 j)) (v - top) + foot 0 j * dot up (v - top).
  by rewrite dotBl dotZl !dot_unit subrK.
rewrite mulrDr mulr1; apply: le_trans (ler_norm_add _ _) (ler_add _ _).
  by rewrite small // dot_unit mxE !eqxx.
rewrite normrM mulrC ler_wpmul2r //; have := small up.
by rewrite /shear first_coordinate scale0r subr0 {2}first_axis first_coordinate; apply.
Qed.

(* How far a vertex off the base can be from the top, if no height exceeds `most`. *)
Theorem stacked_reach v most : raised_vertex Q 1 v -> (forall i, i \in L -> t i <= most) ->
  dot (v - top) (v - top) <= (growth * most) ^+ 2 * \sum_j (1 + `|lifted 0 o 0 j|) ^+ 2.
Proof.
move=> Vv low; rewrite mulr_sumr; apply: ler_sum => j _; have small := coordinate_bound j Vv low.
by rewrite -exprMn -expr2 -real_normK ?num_real // ler_sqr ?nnegrE // (le_trans _ small).
Qed.

End Stacked.
