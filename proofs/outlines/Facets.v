(* The dimension and the facets of a system that has an interior point and needs each row. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Counting Pivots
  Interiors.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Facets.
Variables (R : realFieldType) (n : nat) (S : seq ('rV[R]_n * R)).
Notation P := (polyhedron S).

Record irredundant : Prop := {
  has_interior : exists x, forall s, s \in S -> dot s.1 x < s.2;
  rows_differ : uniq S;
  needs_each : forall s, s \in S ->
    exists2 x, tight x s & forall t, t \in S -> t != s -> dot t.1 x < t.2 }.

Lemma interior_dimension x : (forall s, s \in S -> dot s.1 x < s.2) -> dimension P n.
Proof.
move=> inside; split=> [|/spans_le]; last by rewrite ltnn.
have Px : P x by move=> s /inside/ltW.
apply: (@spans_orthogonal _ _ _ [::] _ _ Px) => [e _|]; last by rewrite addn0.
by apply: feasible_step => // s /inside/lt_eqF; rewrite /tight => ->.
Qed.

Definition on_row s x := P x /\ tight x s.

(* Some point lies on the row s, and strictly inside all others. *)
Definition needed s := exists2 x, tight x s & forall t, t \in S -> t != s -> dot t.1 x < t.2.

Lemma needed_point s : needed s -> exists2 x, on_row s x & forall t, t \in S -> tight x t -> t = s.
Proof.
case=> x on strict; exists x => [|t tS /eqP tx].
  by split=> // t tS; have [->|/(strict t tS)/ltW //] := eqVneq t s; rewrite (eqP on).
by apply/eqP/negPn/negP=> /(strict t tS); rewrite tx ltxx.
Qed.

Section Interior.
Variable o : 'rV[R]_n.
Hypothesis inside : forall s, s \in S -> dot s.1 o < s.2.

(* The interior point adds a dimension to the points on a row. *)
Lemma spans_off_row s k : s \in S -> spans (on_row s) k -> spans P k.+1.
Proof.
move=> sS; apply: (@spans_more _ _ _ _ _ s o) => // [t /inside/ltW //|].
by rewrite /tight lt_eqF ?inside.
Qed.

(* A row that is needed cuts out a facet. *)
Lemma needed_facet s : s \in S -> needed s -> facet P (on_row s).
Proof.
move=> sS /needed_point[x [Px on] only]; have full := interior_dimension inside; split.
  exists s.1 => y; split=> [[Py /(_ x Px)]|[Py /eqP sy]].
    by rewrite (eqP on) => le; split; rewrite // /tight eq_le le Py.
  by split=> // z Pz; rewrite sy Pz.
have /spans_le/prednK n1 : spans P 1.
  by apply: (spans_off_row sS); exists x, [::]; rewrite nil_free.
exists n.-1; rewrite /dimension n1; do 2!split=> //; last by move/(spans_off_row sS)/full.2.
apply: (@spans_orthogonal _ _ _ [:: s.1] x) => // [e /(_ _ (mem_head _ _)) se|]; last first.
  by rewrite addn1 n1.
have [r rS /(only r rS)->|t t0 Pt] := @feasible_step _ _ S x e Px; first by rewrite se.
by exists t => //; split; rewrite // /tight dotDr dotZr se mulr0 addr0.
Qed.

(* Each facet is cut out by a row: any row through the middle of its independent points. *)
Lemma facet_row F : facet P F -> exists2 s, s \in S & same_set F (on_row s).
Proof.
case=> [[c E] [k [[Pk P_most] [[x [ys [Fx Fys sz fr]]] F_most]]]].
have FP y : F y -> P y by case/E.
have [|y /Fys/E //|z [Pz best] middle] := @middle_point _ _ S c x ys; first exact/E.
have level y : P y -> dot c y = dot c z -> F y by move=> Py cy; apply/E; split; rewrite ?cy.
have /hasP[s sS /(middle s sS)/andP[sx /allP sys]] : has (tight z) S.
  apply/negPn/negP=> /hasPn loose; apply/F_most/(spans_sub _ Pk) => y Py.
  have [s /loose/negPf-> //|t t0 /best] := @feasible_step _ _ S z c Pz.
  rewrite dotDr dotZr ger_addl pmulr_rle0 // => le; apply: level => //.
  by rewrite (@dot_self_eq0 _ _ c) ?dot0l //; apply/le_anti; rewrite le dot_ge0.
have both : spans (fun y => F y /\ tight y s) k.
  by exists x, ys; split=> // y yys; split; [apply: Fys | apply: sys].
exists s => // y; split=> [Fy|[Py sy]].
  split; first exact: FP.
  by apply/negPn/negP=> off; apply/F_most/(spans_more _ Fy off both).
apply: level => //; apply/eqP/negPn/negP=> off; apply/P_most/(spans_off_row sS).
apply: (@spans_more _ _ _ _ _ (c, dot c z) y) both => // u [/E[Pu bu] su].
by split; rewrite // /tight eq_le /= best ?bu.
Qed.

(* If the rows through some points differ and are needed, they count the facets through them. *)
Lemma facets_by_rows xs : (forall x, x \in xs -> P x) ->
  let T := [seq s <- S | all (fun x => tight x s) xs] in
  uniq T -> (forall s, s \in T -> needed s) -> facets_holding P xs (size T).
Proof.
move=> Pxs T U all_needed; apply: (@exactly_labelled _ _ _ on_row) => // [s sT|s t sT|F].
- move: (sT); rewrite mem_filter => /andP[/allP on sS].
  split=> [|x xxs]; first exact/needed_facet/all_needed.
  by split; [apply: Pxs | apply: on].
- rewrite mem_filter => /andP[_ tS] E.
  by have [x /E[_ on] /(_ t tS on)] := needed_point (all_needed s sT).
case=> /facet_row[s sS E] Fxs; exists s; rewrite // mem_filter sS andbT.
by apply/allP=> x /Fxs/E[].
Qed.

(* A vertex on at most n rows lies on just n, and those differ and are needed. *)
Lemma few_rows_facets v : vertex P v -> (count (tight v) S <= n)%N -> facets_holding P [:: v] n.
Proof.
case/basic_of_vertex=> Pv stiff; rewrite -size_filter; set T := filter _ _ => few.
have inT s : s \in S -> tight v s -> s \in T by move=> sS on; rewrite mem_filter on.
have many : (n <= size (undup T))%N.
  rewrite -(size_map fst); apply: rigid_size => e flat; apply: stiff => s sS on.
  by rewrite flat // map_f // mem_undup inT.
have sz : size T = n by apply/anti_leq; rewrite few (leq_trans many) ?size_undup.
have U : uniq T by rewrite -[uniq T]negbK -ltn_size_undup sz -leqNgt.
have := @facets_by_rows [:: v]; rewrite /= (@eq_filter _ _ (tight v)) => [|s]; last exact: andbT.
rewrite -/T sz; apply=> // [x /[!inE] /eqP-> //|s sT].
have [|e e0 flat] := @free_direction _ _ (map fst (rem s T)).
  by rewrite size_map -[X in (_ < X)%N]sz (perm_size (perm_to_rem sT)).
have others t : t \in S -> tight v t -> t != s -> dot t.1 e = 0.
  by move=> tS on ts; rewrite flat // map_f // mem_rem_uniq // inE ts; apply: inT.
have se : dot s.1 e != 0.
  apply: contra_neq e0 => se; apply: stiff => t tS on.
  by have [->|] := eqVneq t s; last exact: others.
(* Head for the interior point, but move along e so as to stay on s. *)
pose w := o - v - (dot s.1 (o - v) / dot s.1 e) *: e.
have [h h0 strict] := short_step S v w; exists (v + h *: w) => [|t tS ts].
  move: sT; rewrite mem_filter => /andP[on _].
  by rewrite /tight dotDr dotZr dotBr dotZr divfK // subrr mulr0 addr0.
move: (Pv t tS); rewrite le_eqVlt => /orP[on|]; last exact: strict.
rewrite dotDr dotZr dotBr dotZr (others t) // mulr0 subr0 dotBr (eqP on).
by rewrite gtr_addl pmulr_rlt0 // subr_lt0 inside.
Qed.

End Interior.

Hypothesis H : irredundant.

Theorem full_dimension : dimension P n.
Proof using H. by have [x /interior_dimension] := has_interior H. Qed.

(* The facets through some points are as many as the rows through them. *)
Theorem facets_holding_rows xs : (forall x, x \in xs -> P x) ->
  facets_holding P xs (count (fun s => all (fun x => tight x s) xs) S).
Proof using H.
move=> Pxs; have [[o inside] U all_needed] := H; rewrite -size_filter.
apply: (facets_by_rows inside Pxs (filter_uniq _ U)) => s.
by rewrite mem_filter => /andP[_ /all_needed].
Qed.

(* P is simple just if each vertex lies on n rows. *)
Theorem simpleP : simple P <-> forall v, vertex P v -> count (tight v) S = n.
Proof using H.
have at_vertex v : vertex P v -> facets_holding P [:: v] (count (tight v) S).
  case/basic_of_vertex=> Pv _; rewrite -(eq_count (fun s => andbT (tight v s))).
  by apply: (@facets_holding_rows [:: v]) => x /[!inE] /eqP->.
split=> [is_simple v Vv|rows v k Vv /(dimension_unique full_dimension) <-].
  apply: exactly_unique (at_vertex v Vv) (is_simple v n Vv full_dimension).
    by move=> F G FG x; apply: iff_sym.
  by move=> F G K FG GK x; apply: iff_trans (GK x).
by have := at_vertex v Vv; rewrite rows.
Qed.

End Facets.

(* Any system with an interior point, and perhaps with rows that it does not need. *)
Theorem simple_by_rows (R : realFieldType) n (S : seq ('rV[R]_n * R)) x :
  (forall s, s \in S -> dot s.1 x < s.2) ->
  (forall v, vertex (polyhedron S) v -> (count (tight v) S <= n)%N) -> simple (polyhedron S).
Proof.
move=> inside few v k Vv /(dimension_unique (interior_dimension inside)) <-.
exact: (few_rows_facets inside Vv (few v Vv)).
Qed.
