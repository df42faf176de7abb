(* Any polyhedron with a point is the image, under an injective affine map, of a system that has
   full dimension and one row for each facet. So what is known about such systems serves for a
   polyhedron whose rows no check has seen.

   `classically p` says that p may be assumed on the way to a decidable conclusion. It is a
   definition of ssreflect, and no axiom. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra.
From Certify Require Import Statement Vectors Pivots Interiors Facets Images Transport.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma classically_each (T : eqType) (p : T -> Prop) (s : seq T) :
  (forall x, x \in s -> classically (p x)) -> classically (forall x, x \in s -> p x).
Proof.
elim: s => [_|x s IH each]; first exact: classicW.
apply: classic_bind (each x (mem_head _ _)) => px.
apply: classic_bind (IH _) => [ps|y ys]; last by apply: each; rewrite inE ys orbT.
by apply: classicW => y /predU1P[->|/ps].
Qed.

(* If anything has the property, then something of least measure has it. *)
Lemma classically_least (T : Type) (measure : T -> nat) (p : T -> Prop) x : p x ->
  classically (exists2 y, p y & forall z, p z -> (measure y <= measure z)%N).
Proof.
move=> px b goal; have [k] := ubnP (measure x); elim: k x px => // k IH x px small.
apply/contraT=> not_b; case/negP: (not_b); apply: goal; exists x => // z pz.
by rewrite leqNgt; apply: contra not_b => less; apply: IH pz (leq_trans less small).
Qed.

Section Rows.
Variables (R : realFieldType) (n : nat).
Implicit Types (S : seq ('rV[R]_n * R)) (o x y : 'rV[R]_n).

Definition interior S o := forall s, s \in S -> dot s.1 o < s.2.

(* A point on as few rows as possible lies only on those that hold all of the polyhedron. *)
Lemma relative_interior S x : polyhedron S x -> classically (exists2 o, polyhedron S o &
  forall s y, s \in S -> tight o s -> polyhedron S y -> tight y s).
Proof.
move/(classically_least (measure := fun o => count (tight o) S)).
apply: classic_bind => -[o Po fewest].
apply: classicW; exists o => // s y sS on Py.
have flat u : polyhedron S u -> maximiser (polyhedron S) 0 u by split=> // w _; rewrite !dot0l.
have [_ /[!inE] /eqP->|m [/fewest + _] both] := @middle_point _ _ S 0 o [:: y] (flat o Po).
  exact: flat.
apply: contraTT => off; rewrite -ltnNge; apply: (count_lt sS) => [t tS /(both t tS)/andP[] //|].
by rewrite on; apply: contra off => /(both s sS)/and3P[].
Qed.

(* If y violates the row s alone, then s is needed: it cuts the segment from o to y. *)
Lemma violated_needed S s o y : interior S o -> s \in S -> polyhedron (rem s S) y ->
  s.2 < dot s.1 y -> needed S s.
Proof.
move=> inside sS others beyond; have near := inside s sS.
have rise : 0 < dot s.1 (y - o) by rewrite dotBr subr_gt0 (lt_trans near).
pose t := (s.2 - dot s.1 o) / dot s.1 (y - o).
have t0 : 0 < t by rewrite divr_gt0 // subr_gt0.
have t1 : t < 1 by rewrite ltr_pdivr_mulr // mul1r dotBr ltr_add2r.
exists (o + t *: (y - o)) => [|r rS other]; rewrite /tight dotDr dotZr.
  by rewrite divfK ?lt0r_neq0 // addrC subrK.
have ry : dot r.1 y <= r.2.
  by apply: others; move: rS; rewrite (perm_mem (perm_to_rem sS)) inE (negPf other).
rewrite -ltr_subr_addl; apply: (@le_lt_trans _ _ (t * (r.2 - dot r.1 o))).
  by rewrite ler_pmul2l // dotBr ler_add2r.
by rewrite gtr_pmull // subr_gt0 inside.
Qed.

(* Among the systems for one polyhedron that have o inside, a shortest one is irredundant. *)
Lemma irredundant_rows S o : interior S o ->
  classically (exists2 T, irredundant T & same_set (polyhedron T) (polyhedron S)).
Proof.
pose serves T := interior T o /\ same_set (polyhedron T) (polyhedron S).
move=> inside; have /(classically_least (measure := size)) : serves S by [].
apply: classic_bind => -[T [{}inside same] shortest].
have /classically_each : forall s, s \in T ->
    classically (exists2 y, polyhedron (rem s T) y & s.2 < dot s.1 y).
  move=> s sT [] // none; rewrite -(ltnn (size (rem s T))).
  rewrite -[(_).+1](perm_size (perm_to_rem sT)); apply: shortest.
  split=> [t /mem_rem/inside //|y]; apply: iff_trans (same y).
  split=> [Py t|Py t /mem_rem/Py //]; rewrite (perm_mem (perm_to_rem sT)).
  by case/predU1P=> [->|/Py //]; rewrite leNgt; apply/negP=> beyond; apply/notF/none; exists y.
apply: classic_bind => violated; apply: classicW; exists T => //; split=> [||s sT].
- by exists o.
- apply: count_mem_uniq => s; have [sT|/count_memPn //] := boolP (s \in T).
  rewrite (seq.permP (perm_to_rem sT)) /= eqxx; congr _.+1; apply/count_memPn.
  by have [y Py] := violated s sT; rewrite ltNge; apply/contra/Py.
by have [y] := violated s sT; apply: violated_needed inside sT.
Qed.

(* The directions that are orthogonal to T have a basis, the rows of A. *)
Lemma kernel_basis (T : seq 'rV[R]_n) : exists d (A : 'M_(d, n)) B, A *m B = 1%:M /\
  forall e, (forall a, a \in T -> dot a e = 0) <-> exists w, e = w *m A.
Proof.
pose K := kermx (stack T)^T; have /row_freeP[B AB] := row_base_free K.
exists (\rank K), (row_base K), B; split=> // e.
apply: iff_trans (iff_sym (stack_kernel T e)) _.
split=> [/sub_kermxP inK|/submxP]; first by apply/submxP; rewrite eq_row_base.
by rewrite eq_row_base => /sub_kermxP.
Qed.

(* P is a copy of the solutions of some system with the property. *)
Definition copy_of (property : forall d, seq ('rV[R]_d * R) -> Prop) (P : 'rV[R]_n -> Prop) :=
  exists d T (A : 'M_(d, n)) B o,
    [/\ property d T, A *m B = 1%:M & maps_onto (affine A o) (polyhedron T) P].

(* In coordinates for its affine hull, a polyhedron has an interior point. *)
Lemma full_copy S x : polyhedron S x -> classically
  (copy_of (fun d T => forall s, s \in T -> dot s.1 0 < s.2) (polyhedron S)).
Proof.
move/relative_interior; apply: classic_bind => -[o Po always]; apply: classicW.
have [d [A [B [AB kernel]]]] := kernel_basis [seq s.1 | s <- S & tight o s].
pose pulled (s : 'rV_n * R) := (s.1 *m A^T, s.2 - dot s.1 o).
exists d, [seq pulled s | s <- S & ~~ tight o s], A, B, o; split=> //.
  move=> _ /mapP[s + ->]; rewrite mem_filter dot0r subr_gt0 lt_neqAle => /andP[off /Po->].
  by rewrite andbT.
apply: onto_intro => [y Py|y].
  have [+ _] := kernel (y - o); case=> [_ /mapP[s + ->]|e E].
    rewrite mem_filter dotBr => /andP[on sS].
    by rewrite (eqP on) (eqP (always s y sS on Py)) subrr.
  by exists e; rewrite /affine -E addrC subrK.
split=> [Py _ /mapP[s + ->]|Ty s sS].
  by rewrite mem_filter ler_subr_addl -dot_affine => /andP[_ /Py].
have [on|off] := boolP (tight o s); last first.
  by rewrite dot_affine -ler_subr_addl (Ty (pulled s)) // map_f // mem_filter off.
have [_ flat] := kernel (y *m A); rewrite dotDr flat ?addr0 ?Po //; first by exists y.
by rewrite map_f // mem_filter on.
Qed.

End Rows.

Theorem irredundant_copy (R : realFieldType) n (P : 'rV[R]_n -> Prop) x :
  polyhedral P -> P x -> classically (copy_of (@irredundant R) P).
Proof.
case=> S same /same/full_copy; apply: classic_bind => -[d [T [A [B [o [inside AB onto]]]]]].
apply: classic_bind (irredundant_rows inside) => -[U needs_all UT].
apply: classicW; exists d, U, A, B, o; split=> // y.
by split=> [/same/onto[u /UT Uu ->]|[u /UT/(onto_mem onto)/same + ->] //]; exists u.
Qed.
