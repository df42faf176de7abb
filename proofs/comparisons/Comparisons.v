(* What the checks of ComparisonCheck.v show about two sides. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims WellFormed Statement Computing Vectors Numbers Rationals Conic
  Linear Transport ChartCheck Descriptions ComparisonCheck Maps.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * One polyhedron *)

Section Polyhedron.
Variables (R : realFieldType) (n : nat) (given : description).
Notation P := (@described R n given).

Lemma all_members_sound ys h x : all_members n given ys h ->
  conic (denses R n ys) (homogeneous 1 x) -> P x.
Proof.
case: given => [rows /allP members in_cone|points rays lines combined in_cone]; last first.
  exact/generator_vectorsP/(all_combinations_sound combined).
rewrite /= -obeys_sides; apply/solutionsP/solutions_inside => _ /mapP[form listed ->].
apply: conic_inside in_cone => _ /mapP[y /members/andP[/eqP length /allP valid] ->].
by rewrite -(num_zdot R _ length) -(num0 R) -num_le valid // inE listed orbT.
Qed.

Lemma all_valid_sound forms h x : all_valid n given forms h -> P x -> all (obeys x) forms.
Proof.
case: given => [rows implied Px|points rays lines valid /generator_vectorsP in_cone].
  by apply: all_implied_sound implied _; rewrite obeys_sides.
by apply: sub_all valid => form /andP[length valid]; apply: holds_on_sound valid in_cone.
Qed.

Lemma is_empty_sound h x : is_empty n given h -> ~ P x.
Proof.
move=> /all_valid_sound valid /valid; rewrite all_seq1 obeys_negated /= num1.
rewrite (_ : direction_at _ _ _ = 0) ?oppr0 ?dot0l ?ler10 //.
by apply/rowP=> j; rewrite !mxE nth_nseq if_same num0.
Qed.

End Polyhedron.

(** * Cones under a map *)

Lemma conic_mulmx (R : realFieldType) n m (L : 'M[R]_(n, m)) G y :
  conic (map (mulmx^~ L) G) y <-> exists2 x, conic G x & y = x *m L.
Proof.
split=> [|[x + ->]].
  elim=> [|_ _ t _ [x in_cone ->] /mapP[g listed ->] t0].
    by exists 0; [apply: ConicZero | rewrite mul0mx].
  by exists (x + t *: g); [apply: ConicAdd | rewrite mulmxDl scalemxAl].
elim=> [|u g t _ in_cone listed t0]; first by rewrite mul0mx; apply: ConicZero.
by rewrite mulmxDl -scalemxAl; apply: ConicAdd (map_f _ listed) t0.
Qed.

Section Cones.
Variables (R : realFieldType) (n m : nat) (z : linear_map) (f : 'rV[R]_n -> 'rV[R]_m).
Hypothesis represented : represents z f.

Lemma obeys_pulled x form : obeys x (pulled n z form) = obeys (f x) form.
Proof.
have [L [k [k0 point _ pull]]] := represented.
rewrite /obeys -subr_ge0 -[RHS]subr_ge0 -!dot_form pull -dot_mulmx point dotZr.
exact: pmulr_rge0.
Qed.

(* The images of some vectors generate the image of their cone. *)
Lemma conic_pushed ys y : conic (denses R m (map (pushed z) ys)) (homogeneous 1 y) <->
  image_of f (fun x => conic (denses R n ys) (homogeneous 1 x)) y.
Proof.
have [L [k [k0 point push _]]] := represented; have /lt0r_neq0 nonzero := k0.
have -> : denses R m (map (pushed z) ys) = map (mulmx^~ L) (denses R n ys).
  by rewrite /denses -!map_comp; apply: eq_map.
split=> [/conic_mulmx[w in_cone]|[x in_cone ->]]; last first.
  apply/conic_mulmx; exists (k^-1 *: homogeneous 1 x).
    by apply: conic_scale; rewrite ?invr_ge0 ?ltW.
  by rewrite -scalemxAl point scalerK.
move=> image; have [h [x E]] := homogeneous_onto (k *: w).
suff h1 : h = 1.
  rewrite h1 in E; exists x; first by rewrite -E; apply: conic_scale (ltW k0) _.
  by move: (point x); rewrite -E -scalemxAl -image => /(scalerI nonzero)/homogeneous_inj[].
(* The map multiplies each height by k. *)
have : k *: homogeneous 1 y = (homogeneous 1 x + (h - 1) *: homogeneous 1 0) *m L.
  rewrite [_ *: homogeneous 1 0]homogeneousZ homogeneousD scaler0 addr0 mulr1 addrC subrK.
  by rewrite -E -scalemxAl -image.
rewrite mulmxDl -scalemxAl !point !homogeneousZ homogeneousD => /homogeneous_inj[+ _].
by rewrite mulr1 mulrBl mul1r addrC subrK -{1}[k]mul1r => /(mulIf nonzero).
Qed.

End Cones.

(* At height 1, the cone of a point has just that point. *)
Lemma conic_of_point (R : realFieldType) n x y :
  conic (denses R n [:: point_vector n x]) (homogeneous 1 y) <-> y = point_of R n x.
Proof.
have is_x := point_vector_is_point n x; rewrite -point_vectorE.
split=> [|->]; last exact/(conic_point is_x)/conic_mem/mem_head.
have multiple w : conic (denses R n [:: point_vector n x]) w ->
    exists t, w = t *: dense R (1 + n) (point_vector n x).
  elim=> [|u g t _ [s ->] /predU1P[->|//] _]; first by exists 0; rewrite scale0r.
  by exists (s + t); rewrite scalerDl.
case/multiple=> t; rewrite dense_point // scalerA homogeneousZ mulr1.
by case/homogeneous_inj=> <- ->; rewrite scale1r.
Qed.

(** * The two sides *)

Section Sides.
Variables (R : realFieldType) (m : nat).
Implicit Types (s inner outer : side) (X Y : 'rV[R]_m -> Prop).

(* X is the image of the side's polyhedron under f. *)
Record is_side s (f : 'rV[R]_(width s) -> 'rV[R]_m) X : Prop := {
  side_map : represents (mapping s) f;
  side_image : same_set X (image_of f (described (source s)));
  side_unmapped : mapping s = None -> width s = m /\ same_set X (described (source s)) }.
Arguments is_side : clear implicits.

Lemma unmapped_side given f X : f =1 id -> same_set X (described given) ->
  is_side (Side m given None) f X.
Proof.
move=> identity same; split=> //; first exact: identity_represents.
move=> y; split=> [/same|[x /same + ->]]; last by rewrite identity.
by exists y; rewrite ?identity.
Qed.

Lemma mapped_side n given f h z : map_fits n m f -> check_map n m f h = Found z ->
  is_side (Side n given z) (applied m f) (image_of (applied m f) (@described R n given)).
Proof.
case: f => [/eqP-> [<-]|offset matrix _ found].
  have identity := @applied_identity R m; apply: unmapped_side => // y.
  by split=> [[x + ->]|]; [rewrite identity | exists y; rewrite ?identity].
split=> //; first exact: affine_represents found.
by case/refusal: found => _ [<-].
Qed.

Lemma hold_on_side_sound s f X forms h y : is_side s f X ->
  hold_on_side s forms h -> X y -> all (obeys y) forms.
Proof.
case=> represented image _ + /image[x Px ->].
case/orP=> [/is_empty_sound/(_ Px) //|/all_valid_sound/(_ Px)].
by rewrite mappedE all_map; apply: sub_all => form; rewrite /= (obeys_pulled represented).
Qed.

Lemma lie_in_side_sound s f X ys h y : is_side s f X ->
  lie_in_side s ys h -> conic (denses R m ys) (homogeneous 1 y) -> X y.
Proof.
case=> represented image _ /andP[members combined] /(all_combinations_sound combined).
rewrite mappedE => /(conic_pushed represented)[x /(all_members_sound members) Px ->].
by apply/image; exists x.
Qed.

Lemma check_inclusion_sound inner f X outer g Y h : is_side inner f X -> is_side outer g Y ->
  check_inclusion inner outer h = Accepted -> forall y, X y -> Y y.
Proof.
move=> is_inner is_outer + y Xy; rewrite /check_inclusion; case: ifP => _.
  case: outer g is_outer => k [rows|//] [//|] g [_ _ /(_ erefl)[/= -> same]].
  case/refusal=> valid _; apply/same; rewrite /= -obeys_sides.
  exact: hold_on_side_sound is_inner valid Xy.
case: is_inner => represented /(_ y)[/(_ Xy)[x Px ->] _] _; case: ifP => _; last first.
  by case/refusal=> /is_empty_sound/(_ Px).
case: inner f represented x Px => n [//|points rays lines] z f represented x.
move=> /generator_vectorsP in_cone /refusal[members _]; apply: lie_in_side_sound is_outer members _.
by rewrite mappedE; apply/(conic_pushed represented); exists x.
Qed.

Lemma check_preimage_sound s f X x y h : is_side s f X -> check_preimage m s x y h = Accepted ->
  described (source s) (point_of R (width s) x) /\ point_of R m y = f (point_of R (width s) x).
Proof.
case=> represented _ _ /refusal[member /refusal[combined _]].
split; first exact/(all_members_sound member)/conic_of_point.
have /conic_of_point/(all_combinations_sound combined) := erefl (point_of R m y).
by case/(conic_pushed represented [:: _]) => _ /conic_of_point->.
Qed.

Lemma check_separation_sound s f X y a b h : is_side s f X ->
  check_separation m s y a b h = Accepted ->
  separates (point_of R m a) (ratio R b) X (point_of R m y).
Proof.
move=> known /refusal[valid /refusal[broken _]]; split=> [x|].
  by move/(hold_on_side_sound known valid); rewrite all_seq1 obeys_form.
rewrite ltNge -obeys_form -point_vectorE /obeys.
by rewrite -slack_ge0 ?form_vector_length ?point_vector_is_point // -Z.ltb_antisym.
Qed.

(* B may be described in any way. *)
Theorem check_relation_sound n first f k z B second r h :
  map_fits n m f -> check_map n m f k = Found z -> same_set B (described second) ->
  check_relation (Side n first z) m second r h = Accepted ->
  related (@described R n first) (applied m f) B r.
Proof.
move=> fits found same; have is_first := mapped_side first fits found.
have is_second := unmapped_side (frefl id) same.
case: r => [||x y a b|y a b].
- exact: check_inclusion_sound is_first is_second.
- exact: check_inclusion_sound is_second is_first.
- by case/going_on=> -[] /(check_preimage_sound is_first)[? ?] /(check_separation_sound is_second).
case/going_on=> -[] /(check_preimage_sound is_second)[/same By _].
by move/(check_separation_sound is_first).
Qed.

End Sides.
