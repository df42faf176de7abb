(* Raising the bounds of integer rows by the powers of a small number makes them generic, and keeps
   each feasible basis feasible.

   Take a basis B of the rows through a point. By Cramer's rule, det B times the slack of any row
   in their span is a polynomial in rho with integer coefficients. Its constant term is that
   multiple of the slack before the perturbation, and it has at most d + 1 other terms, whose
   coefficients are minors. So its lowest term outweighs all the others. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum ssrint zmodp matrix.
From Certify Require Import Statement Vectors Pivots Determinants.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Polynomials with few terms, which are listed as (exponent, coefficient) *)

Section Polynomials.
Variables (R : realFieldType) (rho bound : R) (most : nat).
Hypotheses (rho_pos : 0 < rho) (rho_le1 : rho <= 1) (bound_ge0 : 0 <= bound).
Hypothesis rho_small : most%:R * bound * rho < 1.
Implicit Type terms : seq (nat * R).

Definition value terms := \sum_(t <- terms) t.2 * rho ^+ t.1.

(* The terms above the exponent k add up to less than rho^k. *)
Lemma higher_terms terms k : (size terms <= most)%N ->
  (forall t, t \in terms -> `|t.2| <= bound /\ (t.2 != 0 -> (k < t.1)%N)) ->
  `|value terms| < rho ^+ k.
Proof.
move=> few each; apply: le_lt_trans (ler_norm_sum _ _ _) _.
apply: (@le_lt_trans _ _ (\sum_(t <- terms) bound * rho ^+ k.+1)).
  rewrite !big_seq; apply: ler_sum => t /each[small high].
  have [->|/high kt] := eqVneq t.2 0; first by rewrite mul0r normr0 mulr_ge0 // exprn_ge0 // ltW.
  by rewrite normrM ler_pmul // normrX gtr0_norm // ler_wiexpn2l // ltW.
rewrite big_const_seq count_predT iter_addr_0 -mulr_natl exprS !mulrA gtr_pmull ?exprn_gt0 //.
by apply: le_lt_trans rho_small; rewrite ler_pmul2r // ler_wpmul2r // ler_nat.
Qed.

(* So rho is no root, unless all coefficients are 0. *)
Lemma no_root terms : (size terms <= most)%N -> uniq (unzip1 terms) ->
  (forall t, t \in terms -> `|t.2| <= bound /\ is_integer t.2) ->
  has (fun t => t.2 != 0) terms -> value terms != 0.
Proof.
move=> few once each; rewrite has_filter => /(greatest (fun t => - t.1%:R : R))[low].
rewrite mem_filter => /andP[low0 there] lowest; have split_off := perm_to_rem there.
have /andP[fresh _] : uniq (unzip1 (low :: rem low terms)).
  by rewrite -(perm_uniq (perm_map _ split_off)).
have : `|value (rem low terms)| < rho ^+ low.1.
  apply: higher_terms => [|t other]; first by rewrite size_rem // (leq_trans (leq_pred _)).
  have /each[small _] := mem_rem other; split=> // t0; rewrite ltn_neqAle; apply/andP; split.
    by apply: contraNneq fresh => ->; apply: map_f.
  by rewrite -(ler_nat R) -ler_opp2 lowest // mem_filter t0 (mem_rem other).
apply: contraTneq; rewrite /value (big_rem low there) => /eqP; rewrite /= addrC addr_eq0 => /eqP->.
rewrite -leNgt normrN normrM normrX (gtr0_norm rho_pos) ler_pmull ?exprn_gt0 //.
by apply: integer_ge1 low0; case: (each low there).
Qed.

End Polynomials.

(** * Bases *)

Section Bases.
Variables (R : realFieldType) (d : nat).
Notation point := 'rV[R]_d.
Implicit Types (B : 'M[R]_d) (g : point).

Definition exchanged B k g : 'M[R]_d := \matrix_i (if i == k then g else row i B).

(* B has as many independent rows of T as there are, and is filled up with unit vectors. *)
Record adapted (T : seq point) B : Prop := {
  regular : \det B != 0;
  from_rows : forall k, row k B \in T \/ row k B = delta_mx 0 k;
  no_exchange : forall g k, g \in T -> row k B \notin T -> \det (exchanged B k g) = 0 }.

(* Start from the unit vectors, and exchange them for rows of T while that is possible. *)
Lemma adapted_exists T : exists B, adapted T B.
Proof.
have : \det (1%:M : 'M[R]_d) != 0 by rewrite det1 oner_neq0.
have : forall k, row k (1%:M : 'M[R]_d) \in T \/ row k (1%:M : 'M[R]_d) = delta_mx 0 k.
  by move=> k; right; rewrite row1.
move: 1%:M => B; pose filler B k := row k B \notin T.
have [n] := ubnP (count (filler B) (enum 'I_d)); elim: n B => // n IH B few rows det0.
have [/existsP[k /andP[out /hasP[g gT better]]]|/existsPn none] :=
  boolP [exists k, filler B k && has (fun g => \det (exchanged B k g) != 0) T]; last first.
  exists B; split=> // g k gT out.
  by move: (none k); rewrite /filler out => /hasPn/(_ g gT)/negPn/eqP.
apply: IH better => [|i]; last by rewrite rowK; case: ifP => _; [left | apply: rows].
rewrite -ltnS; apply: leq_trans few; apply: (@count_lt _ _ _ _ k) => [|i _|]; rewrite ?mem_enum //.
  by rewrite /filler rowK; case: ifP; rewrite ?gT.
by rewrite out /filler rowK eqxx gT.
Qed.

Lemma solvable B (values : 'I_d -> R) : \det B != 0 ->
  exists y, forall k, dot (row k B) y = values k.
Proof.
move=> det0; exists (invmx B *m \col_k values k)^T => k.
by rewrite -dot_entry trmxK mulKVmx ?mxE // unitmxE unitfE.
Qed.

End Bases.

(** * The perturbation. Rows count from 0, so row i is raised by rho^(i+1). *)

Section Perturbation.
Variables (R : realFieldType) (d m : nat) (A : nat -> 'rV[R]_d) (b : nat -> R) (rho bound : R).
Notation positions := (iota 0 m).

(* The rows (A i, b i) are integral, and rho is small against the minors of their normals. *)
Record small_powers : Prop := {
  integer_normals : forall i j, is_integer (A i 0 j);
  integer_bounds : forall i, is_integer (b i);
  minors_bounded : forall B : 'M_d,
    (forall k, row k B \in map A positions \/ row k B = delta_mx 0 k) -> `|\det B| <= bound;
  ratio_pos : 0 < rho;
  ratio_small : d.+1%:R * bound * rho < 1 }.

Hypothesis H : small_powers.

Definition given_slack x i := b i - dot (A i) x.
Definition raised_slack x i := b i + rho ^+ i.+1 - dot (A i) x.
Definition through x := [seq i <- positions | raised_slack x i == 0].

Lemma bound_ge1 : 1 <= bound.
Proof. by rewrite -normr1 -(det1 R d) (minors_bounded H) // => k; right; rewrite row1. Qed.

Lemma ratio_le1 : rho <= 1.
Proof.
apply/ltW/(le_lt_trans _ (ratio_small H)).
by rewrite ler_pmull ?(ratio_pos H) // mulr_ege1 ?bound_ge1 ?ler1n.
Qed.

Let bound_ge0 : 0 <= bound := le_trans ler01 bound_ge1.

(* B is a basis of the raised rows through v, and x is where they meet before they are raised. *)
Section Basis.
Variables (v x : 'rV[R]_d) (B : 'M[R]_d).
Let T := map A (through v).
Let used k := row k B \in T.
Let origin k := nth 0%N (through v) (index (row k B) T).
Let basis := [seq origin k | k <- enum 'I_d & used k].
Let minor j k := \det (exchanged B k (A j)).
Hypothesis fits : adapted T B.

Definition unraised y :=
  forall k, dot (row k B) (v - y) = if used k then rho ^+ (origin k).+1 else 0.

Lemma unraised_exists : exists y, unraised y.
Proof.
have [y solves] := solvable (fun k => if used k then rho ^+ (origin k).+1 else 0) (regular fits).
by exists (v - y) => k; rewrite subKr.
Qed.

Hypothesis moved : unraised x.

(* Row j is a combination of the rows through v. *)
Definition spanned j := forall k, ~~ used k -> minor j k = 0.

Lemma originP k : used k -> origin k \in through v /\ row k B = A (origin k).
Proof.
move=> there; have lt : (index (row k B) T < size (through v))%N.
  by rewrite -(size_map A) index_mem.
by rewrite mem_nth // -(nth_map _ 0) // nth_index.
Qed.

Lemma basis_uniq : uniq basis.
Proof.
rewrite map_inj_in_uniq => [|k l]; first exact/filter_uniq/enum_uniq.
rewrite !(mem_filter used).
move=> /andP[/originP[_ kE] _] /andP[/originP[_ lE] _] same; apply: contraNeq (regular fits) => kl.
have /rowP equal : row k B = row l B by rewrite kE lE same.
by apply/eqP/(determinant_alternate kl) => i; have := equal i; rewrite !mxE.
Qed.

Lemma basis_size : (size basis <= d)%N.
Proof. by rewrite size_map size_filter -[X in (_ <= X)%N]size_enum_ord count_size. Qed.

Lemma coefficient_ok (C : 'M_d) :
  (forall k, row k C \in map A positions \/ row k C = delta_mx 0 k) ->
  `|\det C| <= bound /\ is_integer (\det C).
Proof.
move=> rows; split; first exact: (minors_bounded H).
apply: integer_det => k j; have -> : C k j = row k C 0 j by rewrite mxE.
case: (rows k) => [/mapP[i _ ->]|->]; first exact: (integer_normals H).
by rewrite mxE; eexists (Posz _).
Qed.

Lemma basis_rows k : row k B \in map A positions \/ row k B = delta_mx 0 k.
Proof.
case: (from_rows fits k) => [/mapP[i + ->]|]; last by right.
by rewrite mem_filter => /andP[_ /(map_f A)]; left.
Qed.

Lemma minor_ok j k : j \in positions -> `|minor j k| <= bound /\ is_integer (minor j k).
Proof.
move=> jp; apply: coefficient_ok => i; rewrite rowK.
by case: ifP => _; [left; apply: map_f | apply: basis_rows].
Qed.

(* The polynomial of row j, without its constant term. *)
Let terms j := (j.+1, \det B) :: [seq ((origin k).+1, - minor j k) | k <- enum 'I_d & used k].

Lemma termsE j : \det B * (raised_slack v j - given_slack x j) = value rho (terms j).
Proof.
have -> : raised_slack v j - given_slack x j = rho ^+ j.+1 - dot (A j) (v - x).
  rewrite /raised_slack /given_slack dotBr !opprB (addrC (b j)) (addrAC _ (b j)).
  by rewrite -[LHS]addrA (addrC (b j)) subrK addrAC addrA.
rewrite mulrBr cramer /value big_cons big_map big_filter big_enum_cond -sumrN [in RHS]big_mkcond.
congr (_ + _); apply: eq_bigr => k _; rewrite moved /=.
by case: (used k); rewrite ?mulNr // mulr0 oppr0.
Qed.

Lemma terms_size j : (size (terms j) <= d.+1)%N.
Proof. by have := basis_size; rewrite /= !size_map. Qed.

Lemma terms_ok j t : j \in positions -> t \in terms j -> `|t.2| <= bound /\ is_integer t.2.
Proof.
move=> jp /predU1P[->|/mapP[k _ ->]]; first exact/coefficient_ok/basis_rows.
by have [small /integerN] := minor_ok k jp; rewrite /= normrN.
Qed.

(* The constant term is an integer: in Cramer's rule for x, only the given bounds occur. *)
Lemma constant_term j : j \in positions -> spanned j -> is_integer (\det B * given_slack x j).
Proof.
move=> jp span; rewrite mulrBr cramer; apply: integerD.
  exact: integerM (coefficient_ok basis_rows).2 (integer_bounds H j).
apply/integerN/integer_sum => k; rewrite -/(minor j k).
have [there|/span->] := boolP (used k); last by exists 0; rewrite mul0r.
apply: integerM (minor_ok k jp).2 _; have := moved k; rewrite there dotBr.
have [+ ->] := originP there; rewrite mem_filter subr_eq0 => /andP[/eqP<- _] /eqP.
by rewrite addrAC -subr_eq0 addrK subr_eq0 => /eqP<-; apply: (integer_bounds H).
Qed.

(* A slack that is not 0 at x is changed too little to lose its sign at v. *)
Lemma slack_near j : j \in positions -> spanned j -> given_slack x j != 0 ->
  `|raised_slack v j - given_slack x j| < `|given_slack x j|.
Proof.
move=> jp span off; rewrite -(@ltr_pmul2l _ `|\det B|) ?normr_gt0 ?(regular fits) // -!normrM.
apply: lt_le_trans (integer_ge1 (constant_term jp span) (mulf_neq0 (regular fits) off)).
rewrite termsE; apply: (higher_terms (ratio_pos H) ratio_le1 bound_ge0 (ratio_small H) (k := 0)).
  exact: terms_size.
by move=> t /[dup] /(terms_ok jp)[small _] /predU1P[tE|/mapP[k _ tE]]; split; rewrite // tE.
Qed.

Lemma through_given j : j \in through v -> given_slack x j = 0.
Proof.
move=> jT; have span : spanned j by move=> k; apply/(no_exchange fits)/map_f.
move: jT; rewrite mem_filter => /andP[/eqP on jp]; apply/eqP/negPn/negP=> /(slack_near jp span).
by rewrite on sub0r normrN ltxx.
Qed.

(* For a row outside the basis, the polynomial has a term of its own. *)
Lemma through_basis : {subset through v <= basis}.
Proof.
move=> j /[dup] /through_given zero; rewrite mem_filter => /andP[/eqP on jp].
have /eqP := termsE j; rewrite on zero subrr mulr0 eq_sym; apply: contraTT => fresh.
apply: (no_root (ratio_pos H) ratio_le1 bound_ge0 (ratio_small H) (terms_size j)) => [|t|].
- have -> : unzip1 (terms j) = map succn (j :: basis) by rewrite /= /unzip1 -!map_comp.
  by rewrite (map_inj_uniq succn_inj) /= fresh basis_uniq.
- exact: terms_ok.
by rewrite /= (regular fits).
Qed.

(* If the rows through v have full rank, B needs no unit vector. *)
Lemma rigid_spans j : rigid T -> spanned j.
Proof.
move=> stiff k out; have [w dual] := solvable (fun i => (i == k)%:R) (regular fits).
have /eqP := dual k; rewrite (stiff w) ?dot0r ?eqxx 1?eq_sym ?oner_eq0 // => g gT.
apply: (mulfI (regular fits)); rewrite cramer mulr0 big1 // => i _; rewrite dual.
by case: eqP => [->|_]; rewrite ?mulr0 // (no_exchange fits) ?mul0r.
Qed.

Lemma few_through : (size (through v) <= d)%N.
Proof.
exact: leq_trans (uniq_leq_size (filter_uniq _ (iota_uniq _ _)) through_basis) basis_size.
Qed.

End Basis.

(* No point lies on more than d of the raised rows. *)
Theorem powers_generic v : (size (through v) <= d)%N.
Proof.
have [B fits] := adapted_exists (map A (through v)).
by have [x moved] := unraised_exists fits; apply: few_through fits moved.
Qed.

(* The rows through a vertex of the raised system meet in a solution of the given one. *)
Theorem powers_keep_bases v : rigid (map A (through v)) ->
  (forall i, i \in positions -> 0 <= raised_slack v i) ->
  exists2 x, forall i, i \in positions -> 0 <= given_slack x i
           & forall i, i \in through v -> given_slack x i = 0.
Proof.
move=> stiff feasible; have [B fits] := adapted_exists (map A (through v)).
have [x moved] := unraised_exists fits; exists x => [i ip|]; last exact: through_given fits moved.
rewrite leNgt; apply/negP=> negative.
have := slack_near fits moved ip (rigid_spans fits i stiff) (ltr0_neq0 negative).
rewrite (ltr0_norm negative) => /(le_lt_trans (ler_norm _)).
by rewrite gtr_addr ltNge feasible.
Qed.

End Perturbation.
