(* The rock over a system S, for given heights. Row i is tilted so that it passes the point (o, 1)
   at the height t_i: its coefficient of z is its slack at o, less t_i. If the heights are small and
   grow fast, Heights.v applies, and gives all that the paper's theorem says of the rock. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Certify Require Import Statement Vectors Rationals Pivots Facets Heights Growth.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Points with a height as their last coordinate *)

Section Over.
Variables (R : realFieldType) (d : nat).
Implicit Types x y : 'rV[R]_d.

Lemma over_onto (p : 'rV[R]_(d + 1)) : exists x z, p = over x z.
Proof.
exists (lsubmx p), (rsubmx p 0 0); rewrite -[LHS]hsubmxK; congr row_mx.
by apply/rowP=> j; rewrite ord1 [RHS]mxE.
Qed.

Lemma dot_over x y a z : dot (over x a) (over y z) = dot x y + a * z.
Proof.
rewrite /dot big_split_ord big_ord1 !row_mxEr !mxE; congr (_ + _).
by apply: eq_bigr => j _; rewrite !row_mxEl.
Qed.

Lemma last_axis : axis d.+1 = over (0 : 'rV[R]_d) 1.
Proof.
apply/rowP=> j; rewrite !mxE eqSS; case: splitP => k ->; rewrite !mxE; first by rewrite ltn_eqF.
by rewrite ord1 addn0 eqxx.
Qed.

Lemma height_over x z : dot (axis d.+1) (over x z) = z.
Proof. by rewrite last_axis dot_over dot0l add0r mul1r. Qed.

Lemma over_add x z w : over x z + w *: axis d.+1 = over x (z + w).
Proof.
rewrite last_axis scale_row_mx add_row_mx scaler0 addr0; congr row_mx.
by apply/rowP=> j; rewrite !mxE mulr1.
Qed.

End Over.

(* A bounded polyhedron that has a point has no direction without end. *)
Lemma bounded_no_ray (R : realFieldType) d (S : seq ('rV[R]_d * R)) o e :
  bounded (polyhedron S) -> polyhedron S o -> (forall s, s \in S -> dot s.1 e <= 0) -> e = 0.
Proof.
move=> [M within] Po down; apply/rowP=> j; rewrite mxE; apply/eqP/negPn/negP.
rewrite -normr_gt0 => e0; have large := eventually_above ((M + `|o 0 j|) / `|e 0 j|).
have [N [N0]] := eventually_some (eventually_and (eventually_above 0) large).
apply/negP; rewrite -leNgt ler_pdivl_mulr // -ler_subl_addr -{1}(gtr0_norm N0) -normrM.
apply: le_trans (ler_sub_norm_add _ _) _; have := within (N *: e + o) j; rewrite !mxE; apply=> s sS.
by apply: le_trans (Po s sS); rewrite dotDr dotZr ger_addr pmulr_rle0 ?down.
Qed.

(** * The rock *)

Section Tilted.
Variables (R : realFieldType) (d : nat) (S : seq ('rV[R]_d * R)) (o : 'rV[R]_d).
Notation given i := (nth (0, 0) S i).
Notation positions := (iota 0 (size S)).
Notation up := (axis d.+1 : 'rV[R]_(d + 1)).
Notation top := (over o 1).

Definition slack i := (given i).2 - dot (given i).1 o.

(* The normals that the rows would have at height 0, and the axes. No height enters them. *)
Definition normals := [seq over (given i).1 (slack i) | i <- positions].
Definition axes : seq 'rV[R]_(d + 1) := [seq delta_mx 0 j | j <- enum 'I_(d + 1)].

Variables (t : nat -> R) (simplex : seq nat) (growth : R).

Definition tilts := [seq slack i - t i | i <- positions].
Let tilted i := (over (given i).1 (slack i - t i), (given i).2).
Let rows := map tilted positions.
Notation Q := (rock S tilts).

(* The rows at the positions `simplex` have height 0, and the other heights are far apart. *)
Record good_heights : Prop := {
  simplex_part : subseq simplex positions;
  simplex_size : size simplex = d.+1;
  simplex_bounded : bounded (polyhedron [seq given i | i <- simplex]);
  height_ge0 : forall i, 0 <= t i;
  height_eq0 : forall i, (t i == 0) = (i \in simplex);
  below_slack : forall i, i \in positions -> t i < slack i;
  heights_apart : forall i j, i != j -> t i <= t j -> 0 < t j -> growth * t i < t j;
  growth_large : 1 <= growth;
  growth_dominates : forall g, g \in normals ++ axes ->
    forall T, subseq T normals -> rigid T -> dominates T g growth }.

Hypothesis good : good_heights.

Lemma given_rows : S = [seq given i | i <- positions].
Proof. exact/esym/mkseq_nth. Qed.

Lemma givenP x : polyhedron S x <-> forall i, i \in positions -> dot (given i).1 x <= (given i).2.
Proof.
rewrite [in polyhedron S]given_rows; split=> [Px i ip|Px _ /mapP[i /Px ? ->] //].
exact/Px/(map_f (fun i => given i)).
Qed.

Lemma rockE : Q = polyhedron (cut rows up predT).
Proof.
rewrite /rock /cut filter_predT [X in zip X]given_rows zip_map -map_comp last_axis.
rewrite opp_row_mx oppr0; congr (polyhedron ((row_mx _ _, _) :: _)).
by apply/rowP=> j; rewrite !mxE.
Qed.

Lemma roomE i : room top (tilted i) = t i.
Proof. by rewrite /room /= dot_over mulr1 opprD addrA subKr. Qed.

Lemma loweredE : map (lowered up top) rows = normals.
Proof. by rewrite -map_comp; apply: eq_map => i; rewrite /= /lowered roomE over_add subrK. Qed.

Lemma tilt_pos i : i \in positions -> 0 < slack i - t i.
Proof. by rewrite subr_gt0; apply: (below_slack good). Qed.

Lemma is_controlled g : g \in normals ++ axes -> controlled rows up top growth g.
Proof.
move=> gG p y size stiff small; apply: (growth_dominates good gG _ stiff).
  by rewrite -loweredE map_subseq ?filter_subseq.
by move=> _ /mapP[r + ->]; rewrite mem_filter => /andP[pr /small]; apply.
Qed.

(* The rows of the simplex leave no direction from the top that does not fall. *)
Lemma simplex_cone x z : 0 <= z ->
  (forall i, i \in simplex -> dot (tilted i).1 (over x z) <= 0) -> over x z = 0.
Proof.
move=> z0 down; have inside := mem_subseq (simplex_part good).
have x0 : x = 0.
  apply: (bounded_no_ray (o := o) (simplex_bounded good)) => _ /mapP[i iS ->].
    by rewrite -subr_ge0 (le_trans (height_ge0 good i)) // ltW // (below_slack good) ?inside.
  by apply: le_trans (down i iS); rewrite dot_over ler_addl pmulr_rge0 ?tilt_pos ?inside.
have some : nth 0%N simplex 0 \in simplex by rewrite mem_nth ?(simplex_size good).
have := down _ some; rewrite dot_over x0 dot0r add0r pmulr_rle0 ?tilt_pos ?inside // => z1.
by rewrite (@le_anti _ _ z 0) ?z0 ?z1 // /over row_mx0.
Qed.

Lemma is_tower : tower rows up top growth.
Proof.
split.
- exact: height_over.
- exact: growth_large good.
- by move=> _ /mapP[i _ ->]; rewrite roomE (height_ge0 good).
- move=> _ _ /mapP[i _ ->] /mapP[j _ ->] differ; rewrite !roomE; apply: (heights_apart good).
  by apply: contra_neq differ => ->.
- move=> e; have [x [z ->]] := over_onto e; rewrite height_over => z0 down.
  apply: simplex_cone => // i iS; apply: down; first exact/map_f/(mem_subseq (simplex_part good)).
  by apply/eqP; rewrite roomE (height_eq0 good).
by move=> r rr; apply: is_controlled; rewrite mem_cat -loweredE map_f.
Qed.

Lemma count_simplex : count (fun r => room top r <= 0) rows = d.+1.
Proof.
rewrite -(simplex_size good) (subseq_uniqP (iota_uniq _ _) (simplex_part good)) size_filter.
rewrite count_map; apply: eq_count => i.
by rewrite /= roomE -(height_eq0 good) eq_le (height_ge0 good) andbT.
Qed.

(** * Its properties *)

(* The rock is an extension of the polyhedron, since each tilt is positive. *)
Theorem rock_projects x : polyhedron S x <-> exists z, Q (over x z).
Proof.
rewrite rockE; split=> [/givenP Px|[z Qx]].
  exists 0; apply: cut_cases => [|_ /mapP[i ip ->] _] /=.
    by rewrite dot_floor height_over oppr0.
  by rewrite dot_over mulr0 addr0 Px.
have := above_floor Qx; rewrite height_over => z0; apply/givenP=> i ip.
apply: le_trans (Qx (tilted i) _); last exact/in_cut/isT/map_f.
by rewrite dot_over ler_addl pmulr_rge0 ?tilt_pos.
Qed.

Theorem rock_bounded : bounded Q.
Proof.
have [M within] := simplex_bounded good; exists (Num.max M 1) => p j.
have [x [z ->]] := over_onto p => Qp; rewrite le_maxr mxE; case: splitP => k _.
  have /givenP Px : polyhedron S x by apply/rock_projects; exists z.
  by rewrite within // => _ /mapP[i /(mem_subseq (simplex_part good))/Px ? ->].
rewrite rockE in Qp; move: (above_floor Qp) (at_most_top is_tower Qp).
by rewrite height_over mxE => /ger0_norm-> ->; rewrite orbT.
Qed.

(* At most one step for each row outside the simplex, and one to leave the base. *)
Lemma rock_climbs v : vertex Q v ->
  exists2 k, (k <= size S - d)%N & walk (improves Q up) v top k.
Proof.
rewrite rockE => /(climb is_tower)[k short path]; exists k => //; apply: leq_trans short _.
have := count_predC (fun r => room top r <= 0) rows; rewrite count_simplex size_map size_iota => <-.
by rewrite addSnnS addKn ltnS; apply: sub_count => r; rewrite /= ltNge.
Qed.

Theorem rock_has_top : has_top Q d.+1 top (size S - d).
Proof.
split; [rewrite rockE | rewrite rockE => x Qx other | exact: rock_climbs |].
- exact: top_inside is_tower.
- by rewrite /coordinate height_over ltNge; apply/negP=> /(top_highest is_tower Qx).
have along u v k : walk (improves Q up) u v k -> walk (edge Q) u v k by apply: walk_sub => x y [].
move=> u v /rock_climbs[k ku /along rise] /rock_climbs[l lv /along/(walk_rev (@edge_sym _ _ _))].
by move/(walk_cat rise); exists (k + l)%N; rewrite // mul2n -addnn leq_add.
Qed.

(* Each coordinate of a vertex off the base is within growth·most of the top's. *)
Theorem rock_concentrated most epsilon : 0 < epsilon -> (forall i, t i <= most) ->
  (growth * most) ^+ 2 *+ (d + 1) < epsilon ^+ 2 -> concentrated Q d.+1 (iota 1 d.+1) top epsilon.
Proof.
move=> e0 low near; split=> // v []; rewrite rockE => vv /eqP off; apply: le_lt_trans near.
rewrite squared_distanceE; last first.
  by rewrite /Computing.all_variables addn1 (sorted_sort leq_trans (iota_sorted _ _)).
rewrite -[X in _ *+ X]card_ord -sumr_const; apply: ler_sum => j _.
have small : `|(v - top) 0 j| <= growth * most.
  rewrite -dot_unit; apply: (near_top is_tower vv off) => [|_ /mapP[i _ ->]]; last by rewrite roomE.
  by apply: is_controlled; rewrite mem_cat (map_f (delta_mx 0)) ?mem_enum ?orbT.
by rewrite -expr2 -real_normK ?num_real // ler_sqr ?nnegrE // (le_trans _ small).
Qed.

Lemma raised_rows_differ : uniq [seq r <- rows | 0 < room top r].
Proof.
rewrite filter_map map_inj_in_uniq ?filter_uniq ?iota_uniq // => i j _.
rewrite mem_filter /= roomE => /andP[pos _] /(congr1 (room top)); rewrite !roomE => same.
apply/eqP/negPn/negP=> /(heights_apart good); rewrite same => /(_ (lexx _) pos).
by rewrite gtr_pmull // ltNge (growth_large good).
Qed.

(* The rock is simple off its base in any case, and on its base if S is not degenerate. *)
Theorem rock_simple : (forall x, polyhedron S x -> (count (tight x) S <= d)%N) -> simple Q.
Proof.
move=> generic; rewrite rockE; apply: (@simple_by_rows _ _ _ (over o 2^-1)) => [|v vv].
  apply: cut_cases => [|_ /mapP[i ip ->] _] /=.
    by rewrite dot_floor height_over oppr_lt0 invr_gt0 ltr0n.
  rewrite dot_over -ltr_subr_addl; apply: (@lt_le_trans _ _ (slack i - t i)).
    by rewrite gtr_pmulr ?tilt_pos // invf_lt1 ?ltr0n ?ltr1n.
  by rewrite ger_addl oppr_le0 (height_ge0 good).
have [Qv _] := is_basic is_tower vv; rewrite /= filter_predT [X in (_ <= X)%N]addn1.
have := above_floor Qv; rewrite le0r => /predU1P[|pos]; last first.
  by rewrite off_floor // -count_simplex (rows_off_base is_tower raised_rows_differ).
have [x [z vE]] := over_onto v; rewrite vE height_over => z0; rewrite vE z0 in Qv *.
have /generic : polyhedron S x by apply/rock_projects; exists 0; rewrite rockE.
rewrite [X in count _ X]given_rows !count_map -(add1n d) => few; apply: leq_add (leq_b1 _) _.
by apply: leq_trans few; apply: sub_count => i; rewrite /= /tight dot_over mulr0 addr0.
Qed.

End Tilted.
