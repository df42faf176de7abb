(* What check_program accepts is the outcome of the linear program: weak duality. *)

From Coq Require Import ZArith FMapPositive Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals ProgramCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Local Arguments refusal {T test reason rest value}.

(** * Weak duality *)

Section Duality.
Variables (R : realFieldType) (n : nat) (rows : seq (bool * 'rV[R]_n * R)).

Lemma weak_duality multipliers c b x : add_up rows multipliers c b -> solves rows x -> dot c x <= b.
Proof.
case=> signs <- <- Px; rewrite dotC dot_sumr; apply: ler_sum => i _; rewrite dotZr dotC.
have := Px _ (mem_nth (true, 0, 0) (ltn_ord i)); have := signs i.
by case: ifP => [_ _ -> //|_ y0]; apply: ler_wpmul2l.
Qed.

Lemma solves_recedes ray : solves [seq (r.1, 0) | r <- rows] ray -> recedes (solves rows) ray.
Proof.
move=> along x t Px t0 r listed; move: (Px r listed) (along _ (map_f _ listed)).
rewrite dotDr dotZr /=; case: ifP => _; first by move=> -> ->; rewrite mulr0 addr0.
by move=> below down; apply: le_trans below; rewrite ger_addl mulr_ge0_le0.
Qed.

End Duality.

Section Programs.
Variable R : realFieldType.
Notation ratio := (ratio R).
Notation sparse_entry := (sparse_entry R).

(** * Rationals *)

Lemma ratio0 : ratio (whole 0) = 0.
Proof. by rewrite ratio_whole num0. Qed.

Lemma numerator_ge0 q : (0 <=? numerator q)%ZZ = (0 <= ratio q).
Proof. by rewrite (num_le R) num0 ratioE pmulr_lge0 // invr_gt0 denominator_pos. Qed.

Lemma numerator_gt0 q : (0 <? numerator q)%ZZ = (0 < ratio q).
Proof. by rewrite (num_pos R) ratioE pmulr_lgt0 // invr_gt0 denominator_pos. Qed.

Lemma is_zeroP q : is_zero q -> ratio q = 0.
Proof. by rewrite ratioE => /Z.eqb_eq->; rewrite num0 mul0r. Qed.

Lemma same_rationalE p q : same_rational p q = (ratio p == ratio q).
Proof. by rewrite eq_le -!ratio_le. Qed.

Lemma short_sumE p q : ratio (short_sum p q) = ratio p + ratio q.
Proof.
apply/eqP; rewrite -ratioD -same_rationalE /same_rational /short_sum.
case: p q => [a b] [c d]; rewrite /at_most /numerator /denominator.
cbn [QArith_base.Qnum QArith_base.Qden QArith_base.Qplus]; rewrite Pos2Z.inj_mul.
have := Z.gcd_nonneg (Zpos b) (Zpos d).
move: (Z.gcd _ _) (Z.gcd_divide_l (Zpos b) (Zpos d)) (Z.gcd_divide_r (Zpos b) (Zpos d)).
move=> g [k bE] [l dE] g0; have pos : (0 < g)%ZZ by case: g g0 bE {dE}; lia.
have [k0 l0] : (0 < k /\ 0 < l)%ZZ by split; apply/(Z.mul_pos_cancel_r _ _ pos); lia.
rewrite dE bE !Z.div_mul ?Z2Pos.id; try nia.
by apply/andP; split; apply/Z.leb_le/Z.eq_le_incl; ring.
Qed.

Lemma plus_productE total p q : ratio (plus_product total p q) = ratio total + ratio p * ratio q.
Proof.
rewrite /plus_product; case: ifP => [/is_zeroP->|_]; first by rewrite mul0r addr0.
by rewrite short_sumE ratioM.
Qed.

(** * Sparse vectors *)

(* Entry j, counted from 0. *)
Definition value_at (x : indexed) (j : nat) := ratio (entry_at x (Z.of_nat j.+1)).

Lemma no_entriesE j : value_at no_entries j = 0.
Proof. by rewrite /value_at /entry_at PositiveMap.gempty ratio0. Qed.

Lemma in_range_cons n position value a : in_range n (Entry position value :: a) ->
  exists k, [/\ position = Z.of_nat k.+1, (k < Z.to_nat n)%N, in_range n a & forall j,
    sparse_entry (Entry position value :: a) j = (j == k)%:R * ratio value + sparse_entry a j].
Proof.
case/andP=> /andP[/Z.ltb_lt low /Z.leb_le high] rest.
exists (Z.to_nat (position - 1)); split=> // [||j]; [lia | apply/ssrnat.ltP; lia |].
rewrite /Statement.sparse_entry big_cons mulr_natl mulrb; congr (_ + _).
by case: Z.eqb_spec; case: eqP => //; lia.
Qed.

Lemma plus_entriesE n x y a j : in_range n a ->
  value_at (plus_entries x y a) j = value_at x j + ratio y * sparse_entry a j.
Proof.
elim: a x => [|[position value] a IH] x.
  by rewrite /Statement.sparse_entry big_nil mulr0 addr0.
case/in_range_cons=> k [E _ /IH {}IH ->]; rewrite [plus_entries _ _ _]/= IH mulrDr addrA E.
congr (_ + _); rewrite {1}/value_at {1}/entry_at; have [->|/eqP other] := eqVneq j k.
  by rewrite PositiveMap.gss plus_productE mul1r.
by rewrite PositiveMap.gso ?mul0r ?mulr0 ?addr0 //; lia.
Qed.

Lemma indexed_ofE n a j : in_range n a -> value_at (indexed_of a) j = sparse_entry a j.
Proof. by move/plus_entriesE->; rewrite no_entriesE add0r ratio_whole num1 mul1r. Qed.

Lemma vanishesP x j : vanishes x -> value_at x j = 0.
Proof.
move/List.forallb_forall=> zero; rewrite /value_at /entry_at.
case E : PositiveMap.find => [q|]; last exact: ratio0.
exact/is_zeroP/(zero _ (PositiveMap.elements_correct _ _ E)).
Qed.

Variable width : Z.
Notation n := (Z.to_nat width).
Notation sparse := (sparse R n).
Notation meaning := (sparse_meaning R n).
Notation ranged rows := (all (fun r => in_range width (left_side r)) rows).

Lemma sparse_nil : sparse [::] = 0.
Proof. by apply/rowP=> j; rewrite !mxE /Statement.sparse_entry big_nil. Qed.

Lemma sparse_dotE a x : in_range width a -> in_range width x ->
  ratio (sparse_dot a (indexed_of x)) = dot (sparse a) (sparse x).
Proof.
move=> + range; rewrite -[X in _ -> _ = X]add0r -ratio0 /sparse_dot.
elim: a (whole 0) => [|[position value] a IH] total; first by rewrite sparse_nil dot0l addr0.
case/in_range_cons=> k [E small /IH {}IH entries].
have -> : sparse (Entry position value :: a) = ratio value *: delta_mx 0 (Ordinal small) + sparse a.
  by apply/rowP=> j; rewrite !mxE entries mulrC.
rewrite [foldl _ _ _]/= IH dotDl dotZl dot_unit mxE plus_productE E -(indexed_ofE _ range).
by rewrite -addrA mulrC.
Qed.

(** * Rows *)

Lemma meaningE r : meaning r = (is_equation r, sparse (left_side r), ratio (right_side r)).
Proof. by case: r. Qed.

Lemma obeysP rows x (b : sparse_row -> rational) : ranged rows -> in_range width x ->
  all (fun r => obeys (indexed_of x) r (b r)) rows ->
  solves [seq ((meaning r).1, ratio (b r)) | r <- rows] (sparse x).
Proof.
move=> + inside; elim: rows => // r rows IH /andP[range /IH {}IH] /andP[ok /IH {}IH].
move=> s /predU1P[->|/IH //]; move: ok; rewrite /obeys meaningE /= -sparse_dotE //.
by case: is_equation; rewrite ?same_rationalE ?(ratio_le R) // => /eqP.
Qed.

Lemma check_feasibleP rows x found : ranged rows -> check_feasible width rows x = Found found ->
  [/\ in_range width x, found = indexed_of x & solves (map meaning rows) (sparse x)].
Proof.
rewrite /check_feasible => range; case: ifP => // inside; case: ifP => // ok [<-].
split; [by [] | by [] |].
rewrite (@eq_map _ _ meaning (fun r => ((meaning r).1, ratio (right_side r)))); last by case.
exact: (obeysP (b := right_side) range inside ok).
Qed.

(* From the row at position k + 1 on, the signs are right and the sums are what they should be. *)
Lemma add_rowsP y k rows normal bound sum : ranged rows ->
  add_rows y (Z.of_nat k.+1) rows normal bound = Found sum ->
  let r := nth (true, 0, 0) (map meaning rows) in let factor i := value_at y (k + i) in
  [/\ forall i, (r i).1.1 || (0 <= factor i),
      forall j : 'I_n,
        value_at sum.1 j = value_at normal j + \sum_(i < size rows) factor i * (r i).1.2 0 j
    & ratio sum.2 = ratio bound + \sum_(i < size rows) factor i * (r i).2].
Proof.
elim: rows k normal bound => [|r rows IH] k normal bound.
  by move=> _ [<-]; split=> [i|j|]; rewrite ?nth_nil // big_ord0 addr0.
case/andP=> range /IH {}IH; cbn [add_rows]; rewrite Z.add_1_r -Nat2Z.inj_succ.
have later (T : Type) (f : nat -> T) i : f (k + bump 0 i)%N = f (k.+1 + i)%N by rewrite addSnnS.
case: ifP => [/is_zeroP zero /IH[signs left right]|_].
  split=> [[|i]|j|]; rewrite /= ?left ?right -?addSnnS ?signs ?big_ord_recl // addn0.
  - by rewrite [value_at y k]zero lexx orbT.
  - by rewrite [value_at y k]zero mul0r add0r; under [in RHS]eq_bigr do rewrite later.
  by rewrite [value_at y k]zero mul0r add0r; under [in RHS]eq_bigr do rewrite later.
case: ifP => // sign /IH[signs left right].
split=> [[|i]|j|]; rewrite /= ?left ?right -?addSnnS ?signs ?big_ord_recl //= addn0 meaningE.
- by rewrite -numerator_ge0.
- by rewrite (plus_entriesE _ _ _ range) mxE -addrA; under [in RHS]eq_bigr do rewrite later.
by rewrite plus_productE -addrA; under [in RHS]eq_bigr do rewrite later.
Qed.

Lemma check_sumP rows multipliers c b : ranged rows -> in_range width c ->
  check_sum rows multipliers c b = Accepted ->
  add_up (map meaning rows) multipliers (sparse c) (ratio b).
Proof.
move=> range goal /refusal[/indexed_ofE factors].
case E : add_rows => [sum|] // /refusal[/vanishesP zero /refusal[+ _]].
have [signs left right] := @add_rowsP _ 0 _ _ _ _ range E.
rewrite same_rationalE right ratio0 add0r => /eqP <-; rewrite /add_up size_map.
split=> [i||]; [by rewrite -factors; apply: signs | | by apply: eq_bigr => i _; rewrite factors].
apply/rowP=> j; rewrite summxE mxE; move: (zero j).
rewrite (plus_entriesE _ _ _ goal) left no_entriesE add0r ratio_whole (numN R 1%ZZ) num1 mulN1r.
by move/subr0_eq <-; apply: eq_bigr => i _; rewrite mxE factors.
Qed.

End Programs.

(* The answer is right, and its witnesses show so. *)
Theorem check_program_sound n rows c outcome :
  check_program n rows c outcome = Accepted -> valid (Program n rows c outcome).
Proof.
case/refusal=> range /refusal[goal] accepted; split=> // R; move: accepted.
case: outcome => [value x ys|ys negative|x ray].
- case E : check_feasible => [found|] //; have [inside -> Px] := check_feasibleP R range E.
  case/refusal; rewrite (same_rationalE R) (sparse_dotE R goal inside) => /eqP attained.
  move/(check_sumP R range goal) => sum; split=> //; split=> // y.
  by rewrite attained; apply: weak_duality sum.
- case/refusal; rewrite Z.ltb_antisym (numerator_ge0 R) => below.
  move/(check_sumP R range (isT : in_range n [::])); rewrite sparse_nil => sum.
  by split; rewrite ?ltNge // => x /(weak_duality sum); rewrite dot0l; apply/negP.
case E : check_feasible => [found|] //; have [_ _ Px] := check_feasibleP R range E.
case/refusal=> inside /refusal[along /refusal[+ _]].
have {}along := obeysP (R := R) (b := fun=> whole 0) range inside along.
rewrite (numerator_gt0 R) (sparse_dotE R goal inside) => better; split=> //.
by apply: solves_recedes; rewrite -map_comp; rewrite ratio0 in along.
Qed.
