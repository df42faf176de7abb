(* The factor by which the heights of a rock must grow, in any ordered field.

   Finitely many vectors have finitely many bases, and each basis writes a given vector with some
   coefficients. Any number that is large enough for them all will do. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra.
From Certify Require Import Statement Vectors Pivots.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Growth.
Variable R : realFieldType.
Implicit Types p q : R -> Prop.

(** * Properties of all large members of the field, which need not be integers *)

Definition eventually p := exists least, forall N, least <= N -> p N.

Lemma eventually_some p : eventually p -> exists N, p N.
Proof. by case=> N holds; exists N; apply: holds. Qed.

Lemma eventually_sub p q : (forall N, p N -> q N) -> eventually p -> eventually q.
Proof. by move=> pq [least holds]; exists least => N /holds/pq. Qed.

Lemma eventually_and p q : eventually p -> eventually q -> eventually (fun N => p N /\ q N).
Proof. by move=> [k kp] [l lq]; exists (Num.max k l) => N; rewrite le_maxl => /andP[/kp ? /lq]. Qed.

Lemma eventually_all (T : eqType) (s : seq T) (p : T -> R -> Prop) :
  (forall x, x \in s -> eventually (p x)) -> eventually (fun N => forall x, x \in s -> p x N).
Proof.
elim: s => [|y s IH] each; first by exists 0.
have others x (xs : x \in s) := each x (@mem_behead _ (y :: s) x xs).
have := eventually_and (each y (mem_head _ _)) (IH others).
by apply: eventually_sub => N [first rest] x /predU1P[->|/rest].
Qed.

Lemma eventually_subseqs (T : eqType) (s : seq T) (p : seq T -> R -> Prop) :
  (forall t, eventually (p t)) -> eventually (fun N => forall t, subseq t s -> p t N).
Proof.
elim: s p => [|y s IH] p each; first by apply: eventually_sub (each [::]) => N ? t /eqP->.
have := eventually_and (IH p each) (IH (fun t => p (y :: t)) (fun t => each _)).
apply: eventually_sub => N [without with_y] [_|x t /=]; first exact/without/sub0seq.
by case: eqP => [-> /with_y|_ /without].
Qed.

Lemma eventually_above c : eventually (fun N => c < N).
Proof. by exists (c + 1) => N; apply: lt_le_trans; rewrite ltr_addl. Qed.

Lemma eventually_small c e k : 0 < e -> eventually (fun N => c * N^-1 ^+ k.+1 < e).
Proof.
move=> e0; have := eventually_and (eventually_above 1) (eventually_above (c / e)).
apply: eventually_sub => N [N1 large]; have N0 := lt_trans ltr01 N1.
rewrite exprVn ltr_pdivr_mulr ?exprn_gt0 // -ltr_pdivr_mull // mulrC.
by apply: lt_le_trans large (ler_eexpr _ (ltW N1)).
Qed.

(** * The factor *)

Variable n : nat.
Notation point := 'rV[R]_n.

(* Where the vectors T are small, g is larger by at most this factor. *)
Definition dominates (T : seq point) (g : point) (factor : R) := forall y size,
  (forall a, a \in T -> `|dot a y| <= size) -> `|dot g y| <= factor * size.

Lemma rigid_dominates T g : (0 < n)%N -> eventually (fun N => rigid T -> dominates T g N).
Proof.
move=> n0; have [[full _]|[e e0 zero]] := full_or_not T; last first.
  by exists 0 => N _ /(_ e zero)/eqP; rewrite (negPf e0).
have /submxP[u ->] := submx_full g full; exists (\sum_i `|u 0 i|) => N large _ y size small.
have T0 : (0 < seq.size T)%N by rewrite (leq_trans n0) // -{1}(eqP full) rank_leq_row.
have size0 : 0 <= size := le_trans (normr_ge0 _) (small _ (mem_nth 0 T0)).
apply: le_trans (ler_wpmul2r size0 large); rewrite mulmx_sum_row dotC dot_sumr mulr_suml.
apply: le_trans (ler_norm_sum _ _ _) (ler_sum _ _) => i _.
by rewrite dotZr normrM ler_wpmul2l // dotC rowK small // mem_nth.
Qed.

(* One factor serves each part of F that has full rank, and each vector of G. *)
Theorem growth_exists (F G : seq point) : (0 < n)%N -> exists2 growth, 1 <= growth &
  forall g, g \in G -> forall T, subseq T F -> rigid T -> dominates T g growth.
Proof.
move=> n0; have each g (_ : g \in G) := eventually_subseqs F (fun T => rigid_dominates T g n0).
have [growth [/ltW]] := eventually_some (eventually_and (eventually_above 1) (eventually_all each)).
by exists growth.
Qed.

End Growth.
