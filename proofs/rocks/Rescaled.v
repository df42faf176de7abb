(* Multiplying rows by positive numbers changes nothing. A tower needs its rows at the scale at
   which their normals are short, and the working system has them at another. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Certify Require Import Statement Vectors Pivots Facets Images Transport.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma at_most_one (T : eqType) (p : pred T) (s : seq T) x y :
  (count p s <= 1)%N -> x \in s -> y \in s -> p x -> p y -> x = y.
Proof.
rewrite -size_filter => few xs ys px py.
have : (x \in filter p s) && (y \in filter p s) by rewrite !mem_filter px py xs.
by case: filter few => [|z []] // _; rewrite !inE => /andP[/eqP-> /eqP->].
Qed.

Section Rescaled.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (x : point) (r s : point * R) (S T : seq (point * R)) (P Q : point -> Prop).

(** * Irredundant systems, by counting *)

Definition strict x r := dot r.1 x < r.2.

(* x is strictly inside all rows but one. *)
Definition alone S x := (count (predC (strict x)) S <= 1)%N.

Lemma tight_not_strict x r : tight x r -> ~~ strict x r.
Proof. by rewrite /strict => /eqP->; rewrite ltxx. Qed.

Lemma irredundantP S : irredundant S <->
  (exists x, all (strict x) S) /\ forall s, s \in S -> exists2 x, tight x s & alone S x.
Proof.
split=> [[[o inside] once needed]|[[o /allP inside] needed]].
  split=> [|s /needed[x on others]]; first by exists o; apply/allP.
  exists x => //; apply: leq_trans (leq_b1 (s \in S)); rewrite -count_uniq_mem //.
  by apply: count_le => r rS; apply: contraR; apply: others.
split=> [||s sS]; first by exists o.
  apply: count_mem_uniq => s; have [sS|/count_memPn //] := boolP (s \in S).
  have [x /tight_not_strict on few] := needed s sS; apply/anti_leq.
  by rewrite -has_count has_pred1 sS (leq_trans _ few) //; apply: sub_count => _ /eqP->.
have [x on few] := needed s sS; exists x => // r rS; apply: contraNT => reached.
by apply/eqP/(at_most_one few) => //; apply: tight_not_strict.
Qed.

(** * Systems whose rows have the same signs everywhere *)

Definition sign_at x r := Num.sg (r.2 - dot r.1 x).
Definition alike S T := forall x, map (sign_at x) S = map (sign_at x) T.

Lemma sign_scaled x r k : 0 < k -> sign_at x (k *: r.1, k * r.2) = sign_at x r.
Proof. by move=> k0; rewrite /sign_at dotZl -mulrBr sgrM gtr0_sg ?mul1r. Qed.

Lemma strict_sign x r : strict x r = (0 < sign_at x r).
Proof. by rewrite sgr_gt0 subr_gt0. Qed.

Lemma tight_sign x r : tight x r = (sign_at x r == 0).
Proof. by rewrite sgr_eq0 subr_eq0 eq_sym. Qed.

Lemma alike_polyhedron S T : alike S T -> same_set (polyhedron S) (polyhedron T).
Proof.
have E U x : polyhedron U x <-> all (>= 0) (map (sign_at x) U).
  by rewrite all_map; split=> [Ux|/allP Ux r /Ux]; [apply/allP=> r /Ux|];
    rewrite /= sgr_ge0 subr_ge0.
by move=> ST x; split=> /E; [rewrite ST | rewrite -ST] => /E.
Qed.

Lemma alike_irredundant S T : alike S T -> irredundant S -> irredundant T.
Proof.
move=> ST /irredundantP[[o inside] needed]; apply/irredundantP; split.
  by exists o; move: inside; rewrite !(eq_all (strict_sign o)) -!(all_map (sign_at o) (> 0)) ST.
have same_size : size T = size S by rewrite -(size_map (sign_at o)) -ST size_map.
move=> _ /(nthP (0, 0))[i iT <-]; have iS : (i < size S)%N by rewrite -same_size.
have [x on few] := needed _ (mem_nth (0, 0) iS); exists x.
  by rewrite tight_sign -(nth_map _ 0) // -ST (nth_map (0, 0)) // -tight_sign.
have E U : count (predC (strict x)) U = count (predC (> 0)) (map (sign_at x) U).
  by rewrite count_map; apply: eq_count => r; rewrite /= strict_sign.
by rewrite /alone E -ST -E.
Qed.

(** * Equal sets *)

Lemma same_face P Q F : same_set P Q -> face P F -> face Q F.
Proof.
move=> PQ [c E]; exists c => x; apply: iff_trans (E x).
by split=> -[/PQ inside best]; split=> // y /PQ/best.
Qed.

Lemma same_simple P Q : same_set P Q -> simple P -> simple Q.
Proof.
move=> PQ; apply: (simple_onto (o := 0) (mulmx1 1%:M) _).2 => x.
have E y : affine 1%:M 0 y = y :> point by rewrite /affine add0r mulmx1.
by split=> [/PQ|[y /PQ + ->]]; [exists x|]; rewrite ?E.
Qed.

End Rescaled.
