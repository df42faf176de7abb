(* The hypotheses of the paper's theorem can be met, non-degeneracy included, in any ordered field.
   The segment x <= 1, -x <= 1, with the needless row x <= 2, has a simple rock of depth 2. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Certify Require Import Statement Vectors Existence.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Segment.
Variable R : realFieldType.

Let on_line (a : R) : 'rV[R]_1 := const_mx a.
Let ends := [:: (on_line 1, 1 : R); (on_line (-1), 1)].
Definition segment_rows := rcons ends (on_line 1, 2%:R).

Lemma dot_on_line a x : dot (on_line a) x = a * x 0 0.
Proof. by rewrite /dot big_ord1 mxE. Qed.

Lemma between_ends x : polyhedron ends x <-> `|x 0 0| <= 1.
Proof.
have -> : (`|x 0 0| <= 1) = all (fun s => dot s.1 x <= s.2) ends.
  by rewrite /= !dot_on_line mul1r mulN1r andbT ler_norml ler_oppl andbC.
by split=> /allP.
Qed.

Lemma segment_generic x : (count (tight x) segment_rows <= 1)%N.
Proof.
rewrite /= /tight !dot_on_line mul1r mulN1r /= eqr_oppLR.
have below k : (k%:R == -1 :> R) = false by rewrite gt_eqF // (lt_le_trans (ltrN10 R)) ?ler0n.
have [->|_] := eqVneq (x 0 0) 1; first by rewrite (below 1%N) (eqr_nat R 1 2).
by have [->|_] := eqVneq (x 0 0) 2%:R; [rewrite below | case: (_ == _)].
Qed.

Example segment_has_rock : exists a, let Q := rock segment_rows a in
  [/\ simple Q, has_top Q 2 (over 0 1) 2 & concentrated Q 2 [:: 1; 2]%N (over 0 1) 1].
Proof.
have [//|||||a _ [_ _ top near is_simple]] := @rock_extension_exists R 1%N segment_rows 0 1.
- have nonzero a : a != 0 -> on_line a != 0.
    by apply: contra_neq => /rowP/(_ 0); rewrite !mxE.
  by apply/allP; rewrite /= !nonzero ?oppr_eq0 ?oner_neq0.
- exists ends; split=> //; first exact: subseq_rcons.
  by exists 1 => x j /between_ends; rewrite (ord1 j).
- exact: ltr01.
- move=> x; rewrite subr0 /dot big_ord1 -expr2 -real_normK ?num_real // ltr_sqr ?nnegrE ?ler01 //.
  move=> /ltW within s; rewrite mem_rcons => /predU1P[->|]; last exact: (between_ends x).2.
  by rewrite dot_on_line mul1r (le_trans (ler_normlW within)) // ler1n.
by exists a; split=> //; apply: is_simple => x _; apply: segment_generic.
Qed.

End Segment.
