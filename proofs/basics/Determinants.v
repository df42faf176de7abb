(* Hadamard's inequality and Cramer's rule: a vector on which some rows of full rank are small is
   small on every row, and in every coordinate. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix mxalgebra.
From Certify Require Import Statement Vectors Pivots.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Determinants.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types a b g y : point.

Lemma dot_entry k (B : 'M[R]_(k, n)) a i : (B *m a^T) i 0 = dot (row i B) a.
Proof. by rewrite mxE; apply: eq_bigr => j _; rewrite !mxE. Qed.

Lemma dot_null a b : dot a a = 0 -> dot b a = 0.
Proof.
move/(psumr_eq0P (fun j _ => sqr_ge0 (a 0 j))) => zero; apply: big1 => j _.
by have /eqP := zero j isT; rewrite sqrf_eq0 => /eqP->; rewrite mulr0.
Qed.

(* Hadamard's inequality. Take the first row out of the others: that keeps the determinant, and
   shortens them. *)
Lemma gram k (A : 'M[R]_(k, n)) : \det (A *m A^T) <= \prod_i dot (row i A) (row i A).
Proof.
elim: k A => [|k IH]; first by move=> A; rewrite det_mx00 big_ord0.
rewrite -[k.+1]/(1 + k)%N => A; rewrite -[A]vsubmxK; move: (usubmx A) (dsubmx A) => a B {A}.
pose w : 'cV_k := \col_i (dot (row i B) a / dot a a); pose C := B - w *m a.
have rowC i : row i B = row i C + w i 0 *: a.
  by apply/rowP=> j; rewrite /C; move: (w) => v; rewrite !mxE big_ord1 subrK.
have orth i : dot (row i C) a = 0.
  have [/dot_null //|a0] := eqVneq (dot a a) 0.
  by rewrite -(canLR (addrK _) (rowC i)) dotBl dotZl mxE divfK ?subrr.
have Ca : C *m a^T = 0 by apply/colP=> i; rewrite dot_entry orth mxE.
have E : col_mx a B = block_mx 1%:M 0 w 1%:M *m col_mx a C.
  by rewrite mul_block_col !mul1mx mul0mx addr0 addrC subrK.
rewrite [in X in X <= _]E trmx_mul mulmxA -(mulmxA _ (col_mx a C)) !det_mulmx det_tr det_lblock.
rewrite !det1 !mulr1 mul1r tr_col_mx mul_col_row Ca det_ublock det_mx11 dot_entry.
rewrite big_split_ord big_ord1 rowKu !row_id; apply: ler_wpmul2l; first exact: dot_ge0.
apply: le_trans (IH C) _; apply: ler_prod => i _; rewrite dot_ge0 rowKd rowC.
rewrite dotDl !(dotDr _ (row i C)) !dotZl !dotZr (dotC a) orth mulr0 addr0 add0r ler_addl.
by rewrite mulrA mulr_ge0 ?dot_ge0 // -expr2 sqr_ge0.
Qed.

(* Cramer's rule: det B times g is a combination of the rows of B. *)
Lemma cramer (B : 'M[R]_n) g y :
  \det B * dot g y = \sum_k \det (\matrix_i (if i == k then g else row i B)) * dot (row k B) y.
Proof.
have -> : \det B * dot g y = ((g *m \adj B) *m (B *m y^T)) 0 0.
  by rewrite mulmxA -(mulmxA g) mul_adj_mx mul_mx_scalar dot_entry row_id dotZl.
rewrite mxE; apply: eq_bigr => k _; rewrite dot_entry (expand_det_row _ k) mxE; congr (_ * _).
apply: eq_bigr => j _; rewrite !mxE eqxx; congr (_ * (_ * \det _)).
by apply/matrixP=> i l; rewrite !mxE eq_sym (negPf (neq_lift _ _)) mxE.
Qed.

Definition is_integer (x : R) := exists z : int, x = z%:~R.

Lemma integerD x x' : is_integer x -> is_integer x' -> is_integer (x + x').
Proof. by move=> [p ->] [q ->]; exists (p + q); rewrite intrD. Qed.

Lemma integerN x : is_integer x -> is_integer (- x).
Proof. by move=> [p ->]; exists (- p); rewrite mulrNz. Qed.

Lemma integerM x x' : is_integer x -> is_integer x' -> is_integer (x * x').
Proof. by move=> [p ->] [q ->]; exists (p * q); rewrite intrM. Qed.

Lemma integer_sum (I : Type) (s : seq I) (f : I -> R) :
  (forall i, is_integer (f i)) -> is_integer (\sum_(i <- s) f i).
Proof. by move=> each; apply: (big_ind is_integer) => //; [exists 0 | apply: integerD]. Qed.

Lemma integer_ge1 x : is_integer x -> x != 0 -> 1 <= `|x|.
Proof. by move=> [z ->]; rewrite intr_eq0 -intr_norm ler1z -gtz0_ge1 normr_gt0. Qed.

Lemma integer_det (B : 'M[R]_n) : (forall i j, is_integer (B i j)) -> is_integer (\det B).
Proof.
move=> whole; apply: integer_sum => s; apply: integerM.
  by exists ((-1) ^+ perm.odd_perm s); rewrite rmorph_sign.
by apply: (big_ind is_integer) => //; [exists 1 | apply: integerM].
Qed.

Lemma det_integral (B : 'M[R]_n) : (forall i j, exists z : int, B i j = z%:~R) ->
  \det B != 0 -> 1 <= `|\det B|.
Proof. by move/integer_det/integer_ge1. Qed.

(* The rows F become integral when column j is multiplied by units_j. Those whose squared length
   is above the threshold make no product of n lengths larger than the bound. *)
Variables (F : seq point) (units : point) (threshold bound : R).
Let excess a := if threshold < dot a a then dot a a / threshold else 1.
Hypotheses (threshold_pos : 0 < threshold) (bound_pos : 0 < bound).
Hypothesis units_pos : 0 < \prod_j units 0 j.
Hypothesis whole : forall a j, a \in F -> exists z : int, a 0 j * units 0 j = z%:~R.
Hypothesis hadamard : threshold ^+ n * \prod_(a <- F) excess a <= bound ^+ 2.

(* The vectors that may be rows of a determinant: those of F, and any short one. *)
Definition modest a := (a \in F) || (dot a a <= threshold).

Lemma excess_ge1 a : 1 <= excess a.
Proof. by rewrite /excess; case: ifP => // /ltW; rewrite ler_pdivl_mulr // mul1r. Qed.

Lemma excess_product s : uniq s -> all modest s ->
  \prod_(a <- s) excess a <= \prod_(a <- F) excess a.
Proof.
rewrite /modest; elim: s (F) => [|a s IH] G /=.
  move=> _ _; rewrite big_nil; apply: (big_ind (>= 1)) => // [x y|a _]; last exact: excess_ge1.
  exact: mulr_ege1.
case/andP=> fresh us /andP[/orP[aG|short] rest]; rewrite big_cons; last first.
  by rewrite {1}/excess ltNge short mul1r IH.
rewrite (big_rem a aG) ler_wpmul2l ?(le_trans ler01 (excess_ge1 a)) // IH //.
apply/allP=> b bs; case/orP: (allP rest b bs) => [|->]; rewrite ?orbT //.
by rewrite (perm_mem (perm_to_rem aG)) inE => /orP[/eqP ba|-> //]; rewrite -ba bs in fresh.
Qed.

Lemma det_bound (B : 'M[R]_n) : (forall i, modest (row i B)) -> `|\det B| <= bound.
Proof.
move=> small; have [->|regular] := eqVneq (\det B) 0; first by rewrite normr0 ltW.
rewrite -ler_sqr ?nnegrE ?normr_ge0 ?(ltW bound_pos) // real_normK ?num_real // expr2.
rewrite -{2}det_tr -det_mulmx; apply: le_trans (gram B) (le_trans _ hadamard).
apply: (@le_trans _ _ (\prod_i (threshold * excess (row i B)))).
  apply: ler_prod => i _; rewrite dot_ge0 /excess /=.
  by case: (ltrP threshold); rewrite ?mulr1 // mulrC divfK ?lt0r_neq0.
rewrite big_split prodr_const card_ord ler_pmul2l ?exprn_gt0 //.
rewrite -(big_map (fun i => row i B) xpredT) excess_product //; last first.
  by apply/allP=> _ /mapP[i _ ->].
rewrite map_inj_uniq ?index_enum_uniq // => i j /rowP same; apply: contraNeq regular => ij.
by apply/eqP/(determinant_alternate ij) => k; have := same k; rewrite !mxE.
Qed.

(* Write g by n independent rows of T. Each coefficient is a quotient of two determinants. *)
Theorem controlled_by (T : seq point) g y (size : R) :
  {subset T <= F} -> rigid T -> modest g -> (forall a, a \in T -> `|dot a y| <= size) ->
  `|dot g y| <= n%:R * (\prod_j units 0 j * bound) * size.
Proof.
move=> TF stiff mg small.
have [[full _]|[e + /stiff e0]] := full_or_not T; last by rewrite e0 eqxx.
have := fullrowsub_unit full; rewrite unitmxE unitfE; set B := rowsub _ _ => regular.
have BT i : row i B \in T by rewrite row_rowsub rowK mem_nth.
have big : 1 <= `|\det B| * \prod_j units 0 j.
  rewrite -(gtr0_norm units_pos) -normrM -det_diag -det_mulmx det_integral //.
    by move=> i j; have := whole j (TF _ (BT i)); rewrite mul_mx_diag [B]lock !mxE.
  by rewrite det_mulmx det_diag mulf_neq0 // lt0r_neq0.
apply: le_trans (ler_pemull (normr_ge0 _) big) _.
rewrite mulrAC -normrM cramer (mulrCA n%:R) -mulrA [X in X <= _]mulrC ler_pmul2l // -mulrA.
rewrite mulr_natl -[n in _ *+ n]card_ord -sumr_const; apply: le_trans (ler_norm_sum _ _ _) _.
apply: ler_sum => k _; rewrite normrM ler_pmul ?small ?det_bound // => i.
by rewrite rowK; case: ifP => // _; rewrite /modest TF.
Qed.

End Determinants.
