(* Each cut that ConeCheck.v accepts leads from rays that cover a cone to rays that cover the
   smaller one. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Bitsets Vectors Numbers Conic.
From Certify Require Import ConeCheck Covering Successors.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Cuts.
Variables (R : realFieldType) (n : nat).
Notation vector := 'rV[R]_(1 + n).
Notation dense := (dense R (1 + n)).
Notation num := (num R).
Let num_le := num_le R.
Let num_lt := num_lt R.
Let num_eq := num_eq R.
Let num_pos := num_pos R.
Implicit Types (A : seq vector) (row height : zvector).

(** * Rays as vectors *)

Definition vector_of (w : ray) := dense (heading w).

Lemma zdotE row y : has_length n row -> num (zdot row y) = dot (dense row) (dense y).
Proof. by move/eqP; apply: num_zdot. Qed.

Lemma dense_combined a x b y : size x = size y ->
  dense (combined a x b y) = num a *: dense x + num b *: dense y.
Proof.
move=> same; apply/rowP=> j; rewrite !mxE -!numM -numD; congr (Statement.num _ _).
by elim: x y (nat_of_ord j) same => [|x1 x IH] [|y1 y] [|k] //=; try lia; case=> /IH.
Qed.

Lemma gcd_divides y start x : x \in start :: y -> Z.divide (foldl Z.gcd start y) x.
Proof.
elim: y start x => [|y1 y IH] start x /=; first by rewrite inE => /eqP->; apply: Z.divide_refl.
have common := IH (Z.gcd start y1) _ (mem_head _ _).
case/predU1P=> [->|/predU1P[->|xy]]; last exact/IH/predU1r.
  exact: Z.divide_trans common (Z.gcd_divide_l _ _).
exact: Z.divide_trans common (Z.gcd_divide_r _ _).
Qed.

Lemma dense_reduced y : exists2 t, 0 < t & dense (reduced y) = t *: dense y.
Proof.
rewrite /reduced; case: Z.ltb_spec => [large|_]; last by exists 1; rewrite ?scale1r.
have positive : 0 < num (foldl Z.gcd Z0 y) by rewrite -num_pos; apply/Z.ltb_lt; lia.
exists (num (foldl Z.gcd Z0 y))^-1; first by rewrite invr_gt0.
apply/rowP=> j; rewrite !mxE; have [short|long] := ltnP j (size y); last first.
  by rewrite !nth_default ?size_map // num0 mulr0.
rewrite (nth_map Z0) //; have [|q ->] := @gcd_divides y Z0 (nth Z0 y j).
  by rewrite inE mem_nth ?orbT.
by rewrite Z.div_mul; [rewrite numM mulrC mulfK ?gt_eqF | lia].
Qed.

(* A ray of the cone with the rows A, which knows on which of them it is 0. *)
Record ray_of A (w : ray) : Prop := RayOf {
  ray_length : has_length n (heading w);
  ray_outward : outward A (vector_of w);
  zeros_ge0 : (0 <= zeros w)%ZZ;
  zerosE : forall i, has_bit (zeros w) i = nth false [seq dot a (vector_of w) == 0 | a <- A] i }.

(* These rays belong to the cone and cover it: what holds between two cuts. *)
Definition describes A (rays : seq ray) :=
  (forall w, w \in rays -> ray_of A w) /\ covering A (map vector_of rays).

Lemma zeros_within A w : ray_of A w -> within (size A) (zeros w).
Proof.
case=> _ _ ge0 bits; split=> // i; rewrite bits; apply: contraTltn => long.
by rewrite nth_default ?size_map.
Qed.

Lemma covers_by_zeros A u v w y : ray_of A u -> ray_of A v -> ray_of A w ->
  (forall i, has_bit (zeros u) i -> has_bit (zeros v) i -> has_bit (zeros w) i) ->
  covers A (vector_of u) y -> covers A (vector_of v) y -> covers A (vector_of w) y.
Proof.
move=> Au Av Aw both /coversP uy /coversP vy; apply/coversP=> a aA ay; apply/eqP.
move: (both (index a A)); rewrite !(@zerosE A) // !(nth_map a) ?index_mem // nth_index //.
by rewrite uy // vy // eqxx; apply.
Qed.

(* The crossing is a ray of the cone, and lies on the row. *)
Lemma crossingP A r (u v : valued) : ray_of A u.2 -> ray_of A v.2 ->
  num u.1 = dot r (vector_of u.2) -> num v.1 = dot r (vector_of v.2) ->
  (0 <? u.1)%ZZ -> (v.1 <? 0)%ZZ -> ray_of A (crossing u v) /\ dot r (vector_of (crossing u v)) = 0.
Proof.
move=> [/eqP lu [Au _] u0 bits_u] [/eqP lv out _ bits_v] ru rv.
rewrite !num_lt num0 -(oppr_gt0 (num v.1)) => inner outer.
have [t t0] := dense_reduced (combined u.1 (heading v.2) (- v.1) (heading u.2)).
rewrite dense_combined ?lu // numN scalerDr !scalerA.
rewrite -[dense (reduced _)]/(vector_of (crossing u v)) => E.
split; last by rewrite E dotDr !dotZr -ru -rv mulrN mulNr mulrAC subrr.
split=> [|||i].
- by rewrite /has_length /= /reduced; case: ifP; rewrite !size_map size_zip lu lv minnn.
- by rewrite E; apply: combination_outward; rewrite ?mulr_gt0.
- by apply/Z.land_nonneg; left.
rewrite /has_bit Z.land_spec -!/(has_bit _ _) bits_u bits_v.
have [short|long] := ltnP i (size A); last by rewrite !nth_default ?size_map.
have aA := mem_nth 0 short.
by rewrite !(nth_map 0) // E combination_eq0 ?mulr_gt0 ?Au ?out.1 // andbC.
Qed.

(** * One cut *)

Lemma ray_stays A r w : ray_of A w -> 0 < dot r (vector_of w) -> ray_of (rcons A r) w.
Proof.
case=> length out ge0 bits rw; split=> // [|i]; first exact/outward_rcons/ltW.
by rewrite bits map_rcons gt_eqF // nth_rcons_default.
Qed.

Lemma ray_on_row A r w : ray_of A w -> dot r (vector_of w) = 0 ->
  ray_of (rcons A r) (Ray (heading w) (Z.lor (zeros w) (Z.shiftl 1 (Z.of_nat (size A))))).
Proof.
case=> length out ge0 bits rw; split=> // [||i].
- by apply: outward_rcons; rewrite // rw.
- by apply/Z.lor_nonneg; rewrite Z.shiftl_nonneg; lia.
rewrite /has_bit Z.lor_spec -/(has_bit _ _) bits Z.shiftl_1_l Z.pow2_bits_eqb; last lia.
have -> : (Z.of_nat (size A) =? Z.of_nat i)%ZZ = (i == size A) by apply/Z.eqb_spec/eqP; lia.
rewrite map_rcons nth_rcons size_map rw eqxx.
by case: ltngtP => [|/ltnW long|]; rewrite ?orbF ?orbT // nth_default ?size_map.
Qed.

(* The rank by which `may_succeed` compares two rays that are cut off. *)
Definition rank height r (y : vector) :=
  dot r y / (if 0 < dot y (dense height) then dot y (dense height) else 1).

Lemma may_succeed_rank height r (v w : valued) :
  has_length n (heading v.2) -> has_length n (heading w.2) ->
  num v.1 = dot r (vector_of v.2) -> num w.1 = dot r (vector_of w.2) -> (w.1 <? 0)%ZZ ->
  may_succeed height v w -> rank height r (vector_of v.2) < rank height r (vector_of w.2).
Proof.
have positive x : 0 < num (height_of height x).
  by rewrite -num_pos /height_of; case: ifP.
have rankE x : has_length n (heading x) ->
    rank height r (vector_of x) = dot r (vector_of x) / num (height_of height x).
  by move=> length; rewrite /height_of num_pos (fun_if num) num1 zdotE.
move=> lv lw rv rw outer; rewrite /may_succeed Z.leb_antisym outer /= num_lt !numM !rankE // rv rw.
by rewrite ltr_pdivl_mulr // mulrAC ltr_pdivr_mulr.
Qed.

Section Cut.
Variables (A : seq vector) (row height : zvector) (rays : seq ray) (hinted : seq (seq Z)).
Let r := dense row.
Let values := mapped (fun w => (zdot row (heading w), w)) rays.
Let outer := successors height values hinted.
Let after := rays_after (size A) values outer.

Hypotheses (row_length : has_length n row) (before : describes A rays).

Lemma valuesP w : w \in values ->
  [/\ w.2 \in rays, ray_of A w.2 & num w.1 = dot r (vector_of w.2)].
Proof.
by rewrite /values mappedE => /mapP[x old ->]; split; [| apply: before.1 | apply: zdotE].
Qed.

Lemma values_onto y : y \in map vector_of rays -> exists2 w, w \in values & y = vector_of w.2.
Proof.
by case/mapP=> w old ->; exists (zdot row (heading w), w); rewrite // /values mappedE; apply: map_f.
Qed.

Lemma crossing_of p u : p \in outer -> u \in p.2 -> (0 <? u.1)%ZZ ->
  ray_of A (crossing u p.1) /\ dot r (vector_of (crossing u p.1)) = 0.
Proof.
move=> listed /(successors_mem listed)[/valuesP[_ Av rv] cut_off /valuesP[_ Au ru] _] inner.
exact: crossingP.
Qed.

Lemma after_rays w : w \in after -> ray_of (rcons A r) w.
Proof.
rewrite /after /rays_after flattenedE [flatten _]/= mem_cat !mappedE.
case/orP=> [/mapP[x]|/flatten_mapP[p listed]].
  rewrite filteredE mem_filter num_le => /andP[stays /valuesP[_ Ax rx]] ->.
  move: stays; rewrite num_eq num0 rx le0r; case: eqP => /= [on _|_ inner].
    exact: ray_on_row.
  exact: ray_stays.
rewrite mappedE filteredE => /mapP[u]; rewrite mem_filter => /andP[inner successor] ->.
by have [] := crossing_of listed successor inner; apply: ray_on_row.
Qed.

Lemma after_staying w : w \in values -> (0 <=? w.1)%ZZ -> vector_of w.2 \in map vector_of after.
Proof.
move=> old stays; rewrite /after /rays_after flattenedE [flatten _]/= map_cat mem_cat.
rewrite mappedE filteredE -map_comp; apply/orP; left; apply/mapP.
by exists w; rewrite ?mem_filter ?stays //=; case: ifP.
Qed.

Lemma after_crossing p u : p \in outer -> u \in p.2 -> (0 <? u.1)%ZZ ->
  vector_of (crossing u p.1) \in map vector_of after.
Proof.
move=> listed successor inner; rewrite /after /rays_after flattenedE [flatten _]/= map_cat mem_cat.
rewrite !mappedE map_flatten -!map_comp; apply/orP; right; apply/flatten_mapP; exists p => //=.
by rewrite mappedE filteredE -map_comp; apply/mapP; exists u; rewrite // mem_filter inner.
Qed.

(* With enough successors, the rays after the cut describe the smaller cone. *)
Lemma cut_sound : (forall z, flat A z -> dot r z = 0) ->
  enough (size A) (filtered (fun u : valued => 0 <? u.1)%ZZ values) outer ->
  describes (rcons A r) after.
Proof.
move=> level accepted; split; first exact: after_rays.
apply: (covering_cut _ before.2 (rank := rank height r)) => //.
- by move=> y /mapP[w /before.1/ray_outward out ->].
- move=> y /values_onto[w old ->]; have [_ _ <-] := valuesP old.
  by rewrite -(num0 R) -num_le; apply: after_staying.
move=> x y /values_onto[u old_u ->] /values_onto[v old_v ->].
have [_ Au <-] := valuesP old_u; have [_ Av rv] := valuesP old_v.
rewrite -num_pos -rv -{1}(num0 R) -num_lt => inner cut_off.
have /mapP[p listed vp] : v \in map fst outer by rewrite successors_firsts mem_filter cut_off.
have [||w successor] := enoughP (u := u) accepted _ listed; rewrite -?vp.
- by rewrite filteredE mem_filter inner.
- exact: zeros_within.
move=> both; have [_ _ old_w may] := successors_mem listed successor.
have [ray_w Aw rw] := valuesP old_w.
have [crosses|] := boolP (0 <? w.1)%ZZ.
  have [Ax on] := crossing_of listed successor crosses.
  exists (vector_of (crossing w p.1)); last by left; rewrite after_crossing.
  move=> z; apply: covers_by_zeros => // i ui vi.
  by rewrite /has_bit Z.land_spec -!/(has_bit _ _) -vp both.
rewrite num_pos -leNgt le_eqVlt => sign; exists (vector_of w.2) => [z|].
  exact: covers_by_zeros.
rewrite -rw; case/predU1P: sign => [on|negative].
  by left; rewrite after_staying // num_le num0 on.
right; rewrite map_f //; split=> //.
by apply: may_succeed_rank; rewrite ?(ray_length Av) ?(ray_length Aw) ?num_lt ?num0 // vp.
Qed.

End Cut.

(** * All cuts *)

(* The last rays describe a cone with the first rows and some more of the given ones. *)
Theorem check_cuts_sound (given : pred vector) row_at height cuts A rays last :
  (forall i, has_length n (row_at i) /\ given (dense (row_at i))) ->
  (forall r z, given r -> flat A z -> dot r z = 0) -> describes A rays ->
  check_cuts row_at height (size A) rays cuts = Found last ->
  exists2 more, all given more & describes (A ++ more) last.
Proof.
move=> rows; elim: cuts A rays => [|h cuts IH] A rays level before.
  by case=> <-; exists [::]; rewrite ?cats0.
have [length is_given] := rows (integer (part h 0)).
rewrite /=; case: ifP => // /(cut_sound length before (level _ ^~ is_given)) after.
rewrite -(size_rcons A (dense (row_at (integer (part h 0))))) => /IH[||more others] //.
  by move=> r z /level zero; rewrite /flat all_rcons => /andP[_ /zero].
by rewrite cat_rcons; exists (dense (row_at (integer (part h 0))) :: more); rewrite //= is_given.
Qed.

End Cuts.
