(* The main theorem of the paper, over any ordered field.

   The paper adds one row at a time, each time to a rock that is more concentrated than the next.
   Here all rows get their heights at once: 0 in the simplex, and N^-(i+1) for any other row i,
   with one large N. Growth.v says how large, and Tilted.v has the properties of that rock. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Certify Require Import Statement Vectors Growth Tilted.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* A halfspace that holds a ball holds its centre strictly. *)
Lemma center_strictly_inside (R : realFieldType) d (a o : 'rV[R]_d) (b epsilon : R) :
  a != 0 -> 0 < epsilon -> (forall x, dot (x - o) (x - o) < epsilon ^+ 2 -> dot a x <= b) ->
  dot a o < b.
Proof.
move=> /matrix0Pn[i [j]] + e0 ball; rewrite ord1 => aj.
have small := eventually_small (dot a a) 1 (exprn_gt0 2 e0).
have [N [N0 near]] := eventually_some (eventually_and (eventually_above 0) small).
apply: lt_le_trans (ball (N^-1 *: a + o) _); last by rewrite addrK dotZl dotZr mulrA mulrC.
rewrite dotDr dotZr ltr_addr mulr_gt0 ?invr_gt0 // /dot (bigD1 j) //= ltr_paddr //.
  by apply: sumr_ge0 => k _; apply: sqr_ge0.
by rewrite -expr2 exprn_even_gt0.
Qed.

Section Powers.
Variables (R : realFieldType) (simplex : seq nat) (N : R).
Hypothesis N_large : 1 < N.

Definition power_height i := if i \in simplex then 0 else N^-1 ^+ i.+1.

Let N_pos : 0 < N := lt_trans ltr01 N_large.
Let ratio_pos : 0 < N^-1. Proof. by rewrite invr_gt0. Qed.
Let ratio_lt1 : N^-1 < 1. Proof. by rewrite invf_lt1. Qed.

Lemma power_height_ge0 i : 0 <= power_height i.
Proof. by rewrite /power_height; case: ifP; rewrite // exprn_ge0 // ltW. Qed.

Lemma power_height_eq0 i : (power_height i == 0) = (i \in simplex).
Proof. by rewrite /power_height; case: ifP; rewrite ?eqxx // gt_eqF // exprn_gt0. Qed.

Lemma power_height_le i : power_height i <= N^-1.
Proof. by rewrite /power_height; case: ifP => _; rewrite ?ler_iexpr // ltW. Qed.

Lemma power_heights_apart growth i j : growth < N -> i != j ->
  power_height i <= power_height j -> 0 < power_height j ->
  growth * power_height i < power_height j.
Proof.
rewrite /power_height => slow ij; case: (j \in simplex); first by rewrite ltxx.
case: ifP => _; first by rewrite mulr0.
rewrite ler_iexpn2l // ltnS => ji _; apply: (@lt_le_trans _ _ (N * N^-1 ^+ i.+1)).
  by rewrite ltr_pmul2r ?exprn_gt0.
by rewrite exprS mulVKf ?lt0r_neq0 // ler_iexpn2l // ltn_neqAle eq_sym ij.
Qed.

End Powers.

Theorem rock_extension_exists : rock_extension_theorem.
Proof.
move=> R d S o epsilon P _ nonzero [_ [/subseqP[chosen _ ->] count closed]] e0 ball.
pose simplex := mask chosen (iota 0 (size S)).
rewrite (given_rows S) -map_mask -/simplex size_map in count closed.
have [|growth large dominated] := growth_exists (normals S o) (normals S o ++ axes R d).
  by rewrite addn1.
(* N is above the growth, and 1/N is small against each slack and against epsilon. *)
have below i : i \in iota 0 (size S) -> eventually (fun N => 1 * N^-1 ^+ 1 < slack S o i).
  rewrite mem_iota => /(mem_nth (0, 0)) iS; apply: eventually_small; rewrite subr_gt0.
  by apply: center_strictly_inside (nonzero _ iS) e0 _ => x /ball; apply.
have near := eventually_small (growth ^+ 2 *+ (d + 1)) 1 (exprn_gt0 2 e0).
have /eventually_some[N [fast [{}below {}near]]] :=
  eventually_and (eventually_above growth) (eventually_and (eventually_all below) near).
have N1 := le_lt_trans large fast; pose t := power_height simplex N.
have good : good_heights S o t simplex growth.
  split=> //.
  - exact: mask_subseq.
  - exact: power_height_ge0.
  - exact: power_height_eq0.
  - by move=> i /below; rewrite mul1r; apply/le_lt_trans/power_height_le.
  by move=> i j; apply: power_heights_apart.
exists (tilts S o t).
  by split=> [|_ /mapP[i /(tilt_pos good) ? ->] //]; rewrite size_map size_iota.
split.
- exact: rock_bounded good.
- exact: rock_projects good.
- exact: rock_has_top good.
- by apply: (rock_concentrated good e0 (power_height_le simplex N1)); rewrite exprMn -mulrnAl.
exact: rock_simple good.
Qed.
