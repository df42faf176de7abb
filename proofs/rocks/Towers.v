(* What the checks of TowerCheck.v establish. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Conic Linear.
From Certify Require Import Facets Outlines Powers Layers Rescaled Bases Stacked TowerCheck TowerRows.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Towers.
Variable R : realFieldType.
Notation num := (num R).

(* Q is the rock, and P its base, in the variables after z. *)
Record is_tower (d : nat) (forms : seq zvector) (t : tower) : Prop := {
  Q := solutions R d forms;
  P := solutions R d.-1 (base_forms t);
  top := point_at R d (summit t);
  tower_bounded : bounded Q;
  summit_is_point : is_point d (summit t);
  tower_top : forall depth, (most_steps t <= depth)%ZZ -> has_top Q 1 top (Z.to_nat depth);
  most_steps_ge0 : (0 <= most_steps t)%ZZ;
  reach_denominator_pos : 0 < num (reach_denominator t);
  tower_reach : forall v, raised_vertex Q 1 v ->
    dot (v - top) (v - top) <= num (reach_numerator t) / num (reach_denominator t);
  base_outlined : outlined R d.-1 (base_forms t);
  base_is_copy : simple (base Q 1) -> simple P;
  tower_simple : simple P -> simple Q }.

(** * Small parts of check_tower *)

Lemma strictly_implied n base fs hs f x : all2 (is_strictly_implied n base) fs hs -> f \in fs ->
  solutions R n base x -> strict x (inequality R n f).
Proof.
elim: fs hs => [|g fs IH] [|h hs] //= /andP[/andP[k0 implied] /IH others].
case/predU1P=> [-> /(implied_form implied)|//]; rewrite (num_pos R) in k0.
rewrite /strict /inequality /direction_at /= dense_times -scalerN dotZl numB numM num1.
by rewrite -(ltr_pmul2l k0) => /le_lt_trans; apply; rewrite gtr_addl ltrN10.
Qed.

Lemma greatest_height L l : l \in L ->
  (height l <=? foldr (fun l most => if most <? height l then height l else most) 0 L)%ZZ.
Proof.
move=> listed; apply/Z.leb_le; elim: L listed => [|m L IH]; first by rewrite in_nil.
by rewrite in_cons => /orP[/eqP->|/IH] /=; case: Z.ltb_spec; lia.
Qed.

Lemma summitE n center : is_point n center ->
  point_at R (1 + n) [:: head Z0 center, head Z0 center & behead center] =
  lifted 1 (point_at R n center).
Proof.
by move/(scale_pos R) => pos; rewrite /point_at /direction_at dense_cons liftedZ mulVf ?lt0r_neq0.
Qed.

Lemma spreadE n center : is_point n center ->
  let spread := [seq head 0 center + Z.abs x | x <- 0 :: behead center]%ZZ in
  num (zdot spread spread) =
  num (head Z0 center) ^+ 2 * \sum_j (1 + `|lifted 0 (point_at R n center) 0 j|) ^+ 2.
Proof.
move=> is_center spread; have pos := scale_pos R is_center.
have length : size (Z0 :: behead center) = (1 + n)%N.
  by case/andP: is_center => /eqP E _; rewrite /= size_behead E.
rewrite (@num_zdot R (1 + n)) ?size_map // mulr_sumr; apply: eq_bigr => j _.
rewrite -exprMn -expr2 mxE (nth_map Z0) ?length // numD num_norm mulrDr mulr1; congr ((_ + _) ^+ 2).
rewrite -[X in _ = X * _](gtr0_norm pos) -normrM; congr `|_|.
rewrite mxE; case: splitP => k ->; rewrite ?ord1 !mxE ?num0 ?mulr0 //.
by rewrite mulVKf ?lt0r_neq0.
Qed.

(** * The tower *)

Section Checked.
Variables (n : nat) (N U growth : Z) (center : zvector) (sides added : seq level).
Notation L := (sides ++ added).
Notation forms := (floor_form n :: map rock_form L).
Notation base := (map base_form sides).
Notation A := (normal_of R n N).
Notation a := (slope_of R N).
Notation b := (bound_of R n N).
Notation t := (height_of R U).
Notation ground := (fun l => (A l, b l)).
Notation S := ((- axis 1, 0) :: [seq (lifted (a l) (A l), b l) | l <- L]).

Hypotheses (N_pos : 0 < num N) (U_pos : 0 < num U) (is_center : is_point n center).
Hypothesis good : {in L, forall l, is_well_scaled n N l}.
Hypothesis H : stacked L A a b t (fun l => num (weight l)) (point_at R n center) (num growth).
Hypothesis outline : outlined R n base.
Hypothesis flat : all is_flat added.
Hypothesis missed : forall f x, f \in map base_form added -> solutions R n base x ->
  strict x (inequality R n f).

Lemma base_alike : alike (system R n base) (map ground sides).
Proof.
move=> x; rewrite -!map_comp; apply/eq_in_map => l side.
by apply/esym/base_sign/good; rewrite // mem_cat side.
Qed.

Lemma rock_alike : alike S (system R (1 + n) forms).
Proof.
move=> y; rewrite /system !map_cons -!map_comp; congr (sign_at y _ :: _).
  by rewrite inequality_cons dense_zeros -liftedN num1 num0 first_axis.
by apply/eq_in_map => l /good; apply: rock_sign.
Qed.

Let facets := alike_irredundant base_alike outline.2.

Lemma added_strict l x : l \in added -> polyhedron (map ground sides) x -> strict x (ground l).
Proof.
move=> listed /(alike_polyhedron base_alike)/(missed (map_f _ listed)).
by rewrite !strict_sign base_sign // good // mem_cat listed orbT.
Qed.

Lemma rock_facets : irredundant S.
Proof.
apply: (rock_irredundant facets added_strict) => l listed.
apply: (simplex_alone H); first by rewrite mem_cat listed orbT.
by rewrite /height_of; have /Z.eqb_eq-> := allP flat l listed; rewrite num0 mul0r.
Qed.

Lemma checked_outlined : outlined R (1 + n) forms.
Proof.
split; last exact: alike_irredundant rock_alike rock_facets.
rewrite /= {1}/has_length /= size_nseq eqxx all_map; apply/allP=> l /good/andP[/eqP length _].
by rewrite /= /has_length /= size_map size_behead length.
Qed.

Lemma checked_tower most : {in L, forall l, (height l <=? most)%ZZ} ->
  let h := head Z0 center in let spread := [seq h + Z.abs x | x <- 0 :: behead center]%ZZ in
  is_tower (1 + n) forms
    (Tower [:: h, h & behead center] (counted (fun l => 0 <? height l) L + 1)
           (growth * most * (growth * most) * zdot spread spread) (U * h * (U * h)) base)%ZZ.
Proof.
move=> highest h spread; have h0 := scale_pos R is_center.
have rock := alike_polyhedron rock_alike; have same y := iff_sym (rock y).
have ground := alike_polyhedron base_alike.
split; cbn [summit most_steps reach_numerator reach_denominator base_forms]; rewrite ?summitE //.
- exact: stacked_bounded H _ same.
- by case/andP: is_center => /eqP length pos; rewrite /is_point /has_length /= size_behead length eqxx.
- move=> depth; rewrite countedE => deep; apply: (stacked_top H same).
  rewrite (@eq_count _ _ (fun l => 0 <? height l)%ZZ) => [|l].
    by apply/ssrnat.ltP; move: (count _ _) deep => k; lia.
  by rewrite pmulr_lgt0 ?invr_gt0 // (num_pos R).
- by rewrite countedE; lia.
- by rewrite !numM !mulr_gt0.
- move=> v Vv; apply: le_trans (stacked_reach H same (most := num most / num U) Vv _) _.
    by move=> l /highest; rewrite ler_pmul2r ?invr_gt0 // -num_le.
  rewrite !numM (spreadE is_center) -/h (mulrA (num growth)).
  move: (num growth * _) (\sum_j _) (num U) (num h) h0 => far total u k k0.
  rewrite expr_div_n (mulrACA u) (mulrC (k ^+ 2)) (mulrA (far * far)).
  by rewrite -(mulf_div _ (u * u)) divff ?mulf_neq0 ?lt0r_neq0 // mulr1 mulrAC.
- move=> simple_base; apply: same_simple (fun x => iff_sym (ground x)) _.
  apply: (base_simple (a := a) added_strict); apply: same_simple simple_base => y.
  by split=> -[/rock].
move/(same_simple ground)/(rock_simple (a := a) facets added_strict) => simple_rock.
by apply/(same_simple rock)/simple_rock => v; apply/(raised_rows H)/(rows_differ rock_facets).
Qed.

End Checked.

(* An accepted tower is a rock of which each row is a facet. *)
Theorem check_tower_sound d forms h t :
  check_tower d forms h = Found t -> outlined R d forms /\ is_tower d forms t.
Proof.
rewrite /check_tower; move: (map _ (zip _ _)) (_ - _)%N (integers (part h 1)) => L k center.
move: (integers (part h 0)) => numbers; case: d => // n; rewrite [n.+1.-1]/=.
case/refusal=> /and4P[_ is_center]; rewrite !(num_pos R) => N0 U0.
case/refusal=> /eqP-> /refusal[/allP good /refusal[slopes /refusal[heights /refusal[basis]]]].
case/refusal=> balance /refusal[minors /refusal[ascending]].
have H := levels_stacked N0 U0 is_center good slopes heights basis balance minors ascending.
case outline : OutlineCheck.check_outline => [[]|] //; move/(check_outline_sound R) in outline.
case/refusal=> flat /refusal[/strictly_implied missed /(congr1 (fun r => if r is Found s then s else t))<-].
move: (take k L) (drop k L) (cat_take_drop k L) outline flat missed good H => sides added <-.
move=> outline flat missed good H; split.
  exact: checked_outlined N0 good H outline flat missed.
exact: checked_tower N0 U0 is_center good H outline flat missed _ (@greatest_height _).
Qed.

(** * The facts *)

Lemma check_summit_sound d t z top : is_point d (summit t) -> check_summit d t z top = Accepted ->
  z = 1%N /\ point_of R d top = point_at R d (summit t).
Proof.
move=> is_top /refusal[/andP[/eqP-> +] _].
by rewrite (same_pointE R (point_vector_is_point d top) is_top) point_vectorE => /eqP.
Qed.

Lemma squared_ratio q : exists2 D, 0 < D &
  D = num (denominator q * denominator q) /\ ratio R q ^+ 2 = num (numerator q * numerator q) / D.
Proof.
exists (num (denominator q) ^+ 2); first by rewrite exprn_gt0 ?denominator_pos.
by rewrite ratioE expr_div_n !numM.
Qed.

Theorem check_on_tower_sound d forms t f h : outlined R d forms -> is_tower d forms t ->
  check_on_tower d forms t f h = Accepted -> holds (solutions R d forms) f.
Proof.
move=> _ [Q P top ? is_top climbs steps0 D0 near [sized facets] copy inherits].
case: f => //; rewrite /check_on_tower.
- move=> generic; have [x inside] := has_interior facets; apply/inherits/(simple_by_rows inside).
  by move=> v /Pivots.basic_of_vertex[+ _]; apply: check_generic_sound generic.
- move=> k /refusal[/Z.leb_le large _]; rewrite /holds => u v Vu Vv.
  have [_ _ _ /(_ u v Vu Vv)[l short way]] := climbs _ (Z.le_refl _); exists l => //.
  by apply: leq_trans short _; apply/ssrnat.leP; rewrite -multE; lia.
- move=> z x depth; case same : check_summit => [[]|] // /refusal[/Z.leb_le/climbs + _].
  by rewrite /holds; have [-> ->] := check_summit_sound is_top same.
- move=> z free x epsilon; case same : check_summit => [[]|] // /refusal[pos /refusal[every]].
  case/refusal=> close _; rewrite /holds; have [-> ->] := check_summit_sound is_top same.
  split=> [|v /near]; first by rewrite ratioE divr_gt0 ?denominator_pos // -num_pos.
  rewrite squared_distanceE // => /le_lt_trans; apply; have [D pos_D [E ->]] := squared_ratio epsilon.
  by rewrite ltr_pdivl_mulr // mulrAC ltr_pdivr_mulr // E -!numM -num_lt.
- move=> z free x length; case same : check_summit => [[]|] // /refusal[every /refusal[close _]].
  rewrite /holds; have [-> ->] := check_summit_sound is_top same; move=> v /near.
  rewrite squared_distanceE // => /le_trans; apply; have [D pos_D [E ->]] := squared_ratio length.
  by rewrite ler_pdivl_mulr // mulrAC ler_pdivr_mulr // E -!numM -num_le.
by move=> z /refusal[/eqP-> _]; rewrite /holds => simple_base; apply/inherits/copy.
Qed.

End Towers.
