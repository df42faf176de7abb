(* What the witnesses of LinearCheck.v show. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Table LinearCheck Conic.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Arithmetic for a modulus *)

Lemma zdot_mod m a x : m <> Z0 -> (zdot [seq z mod m | z <- a] x mod m = zdot a x mod m)%ZZ.
Proof.
move=> m0; suff from s t : (s mod m = t mod m ->
    add_products s [seq z mod m | z <- a] x mod m = add_products t a x mod m)%ZZ by apply: from.
have skip (u z y : Z) : (if z =? 0 then u else u + z * y)%ZZ = (u + z * y)%ZZ.
  by case: Z.eqb_spec; lia.
elim: a x s t => [|z a IH] [|y x] s t same //=; apply: IH.
by rewrite !skip Z.add_mod // same Z.mul_mod_idemp_l // -Z.add_mod.
Qed.

Lemma are_inverseP m rows inverse i j : m <> Z0 -> are_inverse m rows inverse ->
  (i < size rows)%N -> (j < size inverse)%N ->
  (zdot (nth [::] rows i) (nth [::] inverse j) mod m)%ZZ = if i == j then 1%ZZ else Z0.
Proof.
have numbered (s : seq zvector) k : (k < size s)%N -> (k, nth [::] s k) \in zip (iota 0 (size s)) s.
  move=> small; apply/(nthP (0%N, [::])); exists k; rewrite ?size_zip ?size_iota ?minnn //.
  by rewrite nth_zip ?size_iota ?nth_iota.
move=> m0 /allP ok /numbered/ok/allP row /numbered/row/Z.eqb_eq.
by rewrite zdot_mod.
Qed.

(* The determinant is 1 for the modulus m. *)
Lemma det_near_identity k (m : nat) (C : 'M[int]_k) : (1 < m)%N -> \det (1%:M + m%:R *: C) != 0.
Proof.
move=> m1; apply: contra_neq (oner_neq0 [ringType of 'Z_m]) => /(congr1 (intr : int -> 'Z_m)).
rewrite -det_map_mx map_mxD map_mxZ map_mx1 rmorph_nat char_Zp //.
by rewrite scale0r addr0 det1.
Qed.

Section Linear.
Variables (R : realFieldType) (n : nat).

(** * Combinations *)

Lemma dense_nil k : dense R k [::] = 0.
Proof. by apply/rowP=> j; rewrite !mxE nth_nil num0. Qed.

Lemma plus_multipleE k total y a :
  dense R k (plus_multiple total y a) = dense R k total + num R y *: dense R k a.
Proof.
apply/rowP=> -[j small]; rewrite !mxE /= -numM -numD; congr num.
elim: a total j {small} => [|z a IH] total j /=; first by rewrite nth_nil; lia.
case: j => [|j] /=; last by rewrite IH nth_behead.
by rewrite !nth0 /=; case: Z.eqb_spec => [->|_]; rewrite ?Z.mul_0_r ?Z.add_0_r.
Qed.

Lemma cancels_conic given terms total : cancels (tabulate given) terms total ->
  conic (denses R n given) (- dense R (1 + n) total).
Proof.
have zero s : all (fun z => z =? 0)%ZZ s -> conic (denses R n given) (- dense R (1 + n) s).
  move=> /(all_nthP Z0) zeros; rewrite (_ : dense _ _ _ = 0) ?oppr0; first exact: ConicZero.
  apply/rowP=> j; rewrite !mxE -(num0 R); congr num.
  by case: (ltnP j (size s)) => [/zeros/Z.eqb_eq|/(nth_default Z0)].
have member i : conic (denses R n given) (dense R (1 + n) (lookup [::] (tabulate given) i)).
  rewrite lookupE; case: ifP => _; first by rewrite dense_nil; apply: ConicZero.
  have [small|large] := ltnP (Z.to_nat i) (size given); first exact/conic_mem/map_f/mem_nth.
  by rewrite nth_default // dense_nil; apply: ConicZero.
have [k] := ubnP (size terms); elim: k terms total => // k IH [|i [|y terms]] total.
1,2: by move=> _ /zero.
move=> /ltnW short; rewrite [cancels _ _ _]/= (num_le R) num0; case: ifP => // y0 /(IH _ _ short).
by move/conic_add/(_ (conic_scale y0 (member i))); rewrite plus_multipleE opprD subrK.
Qed.

(* The target lies in the cone of the given vectors. *)
Theorem is_combination_sound given target h : is_combination (tabulate given) target h ->
  conic (denses R n given) (dense R (1 + n) target).
Proof.
case/andP; rewrite (num_pos R) => pos /cancels_conic.
rewrite plus_multipleE dense_nil add0r numN scaleNr opprK => scaled.
by rewrite -[dense _ _ _](scalerK (lt0r_neq0 pos)); apply: conic_scale; rewrite ?invr_ge0 ?ltW.
Qed.

(* A combination of the forms and of h >= 0 holds on their solutions. *)
Corollary implied_form forms f h x : is_combination (tabulate (finite_form n :: forms)) f h ->
  solutions R n forms x -> dot (inequality R n f).1 x <= (inequality R n f).2.
Proof.
move=> /is_combination_sound combined /solutions_inside ok; rewrite -subr_ge0 -dot_form dotC.
apply: conic_inside combined => a /predU1P[->|/ok //].
rewrite dot_form /= num1 /direction_at (_ : dense _ _ _ = 0) ?oppr0 ?dot0l ?subr0 ?ler01 //.
by apply/rowP=> j; rewrite !mxE nth_nseq if_same num0.
Qed.

(** * Independence *)

Definition matrix_of (rows : seq zvector) := \matrix_(i < 1 + n) dense R (1 + n) (nth [::] rows i).

(* The product with the inverse is the identity plus m times a matrix of integers. *)
Lemma inverse_unit square inverse m : size square = n.+1 -> all (has_length n) square ->
  size inverse = n.+1 -> (1 <? m)%ZZ -> are_inverse m square inverse -> matrix_of square \in unitmx.
Proof.
move=> rows /(all_nthP [::]) lengths columns /Z.ltb_lt m1 ok.
pose product (i j : 'I_(1 + n)) := zdot (nth [::] square i) (nth [::] inverse j).
pose int_of z : int := (Z.to_nat z)%:R - (Z.to_nat (- z))%:R.
have int_ofE z : (int_of z)%:~R = num R z by rewrite rmorphB !rmorph_nat.
pose C := \matrix_(i, j) int_of (product i j / m)%ZZ.
suff E : matrix_of square *m (matrix_of inverse)^T = map_mx intr (1%:M + (Z.to_nat m)%:R *: C).
  have /(det_near_identity C) : (1 < Z.to_nat m)%N by apply/ssrnat.ltP; lia.
  by rewrite -(intr_eq0 R) -det_map_mx -E det_mulmx mulf_eq0 unitmxE unitfE => /norP[].
apply/matrixP=> i j; transitivity (num R (product i j)).
  rewrite (num_zdot R _ (eqP (lengths i _))) ?rows // mxE.
  by apply: eq_bigr => k _; rewrite !mxE.
have m0 : m <> Z0 by lia.
rewrite (Z.div_mod (product i j) m m0) (are_inverseP m0 ok) ?rows ?columns //.
rewrite numD numM addrC !mxE rmorphD rmorphM /= int_ofE !rmorph_nat val_eqE.
rewrite (@num_diff R m (Z.to_nat m) 0) ?subr0; last lia.
by case: (i == j); rewrite ?num0 ?num1.
Qed.

(* The vectors are a basis, so only 0 is orthogonal to them all. *)
Theorem is_nonsingular_sound square h : is_nonsingular n square h ->
  [/\ size square = n.+1, all (has_length n) square, free (denses R n square)
    & forall y, (forall a, a \in denses R n square -> dot a y = 0) -> y = 0].
Proof.
case/and5P=> /eqP rows lengths /eqP columns m1 inverse.
have := inverse_unit rows lengths columns m1 inverse; set A := matrix_of square => regular.
have rowA (i : 'I_(1 + n)) : matrix.row i A = (denses R n square)`_i.
  by rewrite rowK (nth_map [::]) ?rows.
have sized : size (denses R n square) == (1 + n)%N by rewrite size_map rows.
split=> // [|y orthogonal].
  apply/(@freeP _ _ _ (Tuple sized)) => k /= zero i.
  suff /rowP/(_ i) : \row_j k j = 0 by rewrite !mxE.
  apply: (can_inj (mulmxK regular)); rewrite mul0mx mulmx_sum_row -[RHS]zero.
  by apply: eq_bigr => j _; rewrite mxE rowA.
apply/trmx_inj/(can_inj (mulKmx regular)); rewrite trmx0 mulmx0; apply/colP=> i.
rewrite !mxE -[RHS](orthogonal (matrix.row i A)); last by rewrite rowA mem_nth ?(eqP sized).
by apply: eq_bigr => j _; rewrite !mxE.
Qed.

End Linear.
