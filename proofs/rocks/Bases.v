(* What a rock inherits from its base: its facets, and the number of rows at a vertex with z = 0.
   The rock has the rows z >= 0 and A_i x + a_i z <= b_i. The `sides` are the facets of the base,
   and the `added` rows miss the base. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra.
From Certify Require Import Statement Vectors Conic Pivots Facets Images Transport Layers Rescaled.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Leaving all rows but one *)

Section Leaving.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (a e x : point) (S : seq (point * R)) (T : seq point).

Definition stays x e (r : point * R) := tight x r && (dot r.1 e == 0).

(* After a short step, just those rows are tight that stay so. *)
Lemma step_inside S x e : polyhedron S x -> admits S x e ->
  exists2 y, forall r, stays x e r -> tight y r & forall r, r \in S -> ~~ strict y r -> stays x e r.
Proof.
move=> Px /(feasible_step Px)[t t0 Pt]; exists (x + t / 2%:R *: e) => r.
  by case/andP=> on /eqP flat; rewrite /tight dotDr dotZr flat mulr0 addr0.
move=> rS; rewrite -leNgt /stays /tight dotDr dotZr => reached.
suff flat : dot r.1 e = 0 by rewrite flat mulr0 addr0 in reached; rewrite flat eqxx eq_le Px ?reached.
have := le_trans (Pt r rS) reached; have := le_trans (Px r rS) reached.
rewrite dotDr dotZr {2}(splitr t) mulrDl addrA ler_addl ger_addl.
by rewrite pmulr_rge0 ?pmulr_rle0 ?divr_gt0 ?ltr0n // => up down; apply/le_anti/andP.
Qed.

Lemma alone_by_direction S x e s : polyhedron S x -> admits S x e -> stays x e s ->
  (count (stays x e) S <= 1)%N -> exists2 y, tight y s & alone S y.
Proof.
move=> Px /(step_inside Px)[y on only] /on ys few; exists y => //.
exact: leq_trans (count_le only) few.
Qed.

(* n independent rows take any values. *)
Lemma any_values T (value : nat -> R) : rigid T -> size T = n ->
  exists e, forall i, (i < size T)%N -> dot T`_i e = value i.
Proof.
move=> stiff square; have [[full _]|[e + /stiff e0]] := full_or_not T; last by rewrite e0 eqxx.
have /row_freeP[B inverse] : row_free (stack T) by rewrite /row_free (eqP full) square.
pose column := \col_(i < size T) value i; exists (B *m column)^T => i iT.
have /colP/(_ (Ordinal iT)) : stack T *m (B *m column) = column by rewrite mulmxA inverse mul1mx.
rewrite [RHS]mxE mxE => <-; apply: eq_bigr => j _.
by rewrite [stack T _ _]mxE [_^T _ _]mxE.
Qed.

(* At a point on just n independent rows, each of them is a facet. *)
Lemma alone_near_corner S x s : basic S x -> count (tight x) S = n -> s \in S -> tight x s ->
  exists2 y, tight y s & alone S y.
Proof.
move=> [Px stiff] few sS on; have listed : s \in filter (tight x) S by rewrite mem_filter on.
have := perm_to_rem listed; move: (rem _ _) => others order.
have members r : r \in S -> tight x r -> r \in s :: others.
  by rewrite -(perm_mem order) mem_filter => -> ->.
have [f zero||e values] := @any_values (map fst (s :: others)) (fun i => - (0 < i)%N%:R).
- by apply: stiff => r rS rx; apply/zero/map_f/members.
- by rewrite size_map -(perm_size order) size_filter.
have flat : dot s.1 e = 0 by rewrite -oppr0 (values 0%N).
have down r : r \in others -> dot r.1 e < 0.
  by case/(map_f fst)/(nthP 0) => i few' <-; rewrite (values i.+1) // ltrN10.
apply: (alone_by_direction (e := e) Px) => [r rS /(members r rS)||].
- by case/predU1P=> [->|/down/ltW //]; rewrite flat.
- by rewrite /stays on flat eqxx.
rewrite (@eq_count _ _ (predI (fun r => dot r.1 e == 0) (tight x))) => [|r]; last exact: andbC.
rewrite -count_filter (seq.permP order) /= flat eqxx ltnS leqNgt -has_count.
by apply/hasPn=> r /down/ltr0_neq0.
Qed.

End Leaving.

(** * The base *)

Section Base.
Variables (R : realFieldType) (n : nat) (I : eqType) (sides added : seq I).
Variables (A : I -> 'rV[R]_n) (a b : I -> R).
Implicit Types x : 'rV[R]_n.

Let ground i := (A i, b i).
Let raise i := (lifted (a i) (A i), b i).
Notation floor := (- axis 1 : 'rV[R]_(1 + n), 0 : R).
Notation S := (floor :: map raise (sides ++ added)).
Notation P := (polyhedron (map ground sides)).
Notation Q := (polyhedron S).

Hypothesis facets : irredundant (map ground sides).
Hypothesis missed : forall i x, i \in added -> P x -> strict x (ground i).

Let on_ground i x : dot (raise i).1 (lifted 0 x) = dot (A i) x.
Proof. by rewrite dot_homogeneous mulr0 add0r. Qed.

Let on_floor z x : dot floor.1 (lifted z x) = - z.
Proof. by rewrite dotC dotNr dotC first_coordinate. Qed.

Let tight_ground i x : tight (lifted 0 x) (raise i) = tight x (ground i).
Proof. by rewrite /tight on_ground. Qed.

Lemma base_rows x : Q (lifted 0 x) <-> P x.
Proof.
split=> [Qx _ /mapP[i side ->]|Px r].
  by rewrite -on_ground (Qx (raise i)) // inE map_f ?orbT // mem_cat side.
case/predU1P=> [->|/mapP[i + ->]]; rewrite ?on_floor ?oppr0 // on_ground mem_cat.
by case/orP=> [/(map_f ground)/Px //|/missed/(_ Px)/ltW].
Qed.

Lemma base_count x : P x ->
  count (tight (lifted 0 x)) (map raise (sides ++ added)) = count (tight x) (map ground sides).
Proof.
move=> Px; rewrite !count_map (eq_count (tight_ground^~ x)) count_cat -[RHS]addn0; congr (_ + _)%N.
apply/eqP; rewrite -leqn0 leqNgt -has_count; apply/hasPn=> i /missed/(_ Px).
by apply: contraL; apply: tight_not_strict.
Qed.

(* Above a point inside the base lie points inside the rock, and the point itself is on the floor
   alone. *)
Lemma inside_base : exists2 x, P x & all (strict (lifted 0 x)) (map raise (sides ++ added)).
Proof.
have [x inside] := has_interior facets; have Px : P x by move=> r /inside/ltW.
exists x => //; apply/allP=> _ /mapP[i + ->]; rewrite /strict on_ground mem_cat.
by case/orP=> [/(map_f ground)/inside|/missed/(_ Px)].
Qed.

Lemma rock_interior : exists y, all (strict y) S.
Proof.
have [x /base_rows Qx /allP inside] := inside_base.
have rise r : r \in S -> tight (lifted 0 x) r -> dot r.1 (lifted 1 0) < 0.
  case/predU1P=> [-> _|/inside + /tight_not_strict/negP //]; by rewrite on_floor ltrN10.
have [r rS /(rise r rS)/ltW //|y _ only] := step_inside (e := lifted 1 0) Qx.
exists y; apply/allP=> r rS; apply/negPn/negP=> /(only r rS)/andP[/(rise r rS) + /eqP flat].
by rewrite flat ltxx.
Qed.

Lemma floor_alone : exists2 y, tight y floor & alone S y.
Proof.
have [x _ inside] := inside_base; exists (lifted 0 x); first by rewrite /tight on_floor oppr0.
rewrite /alone -cat1s count_cat; apply: (@leq_add _ _ 1 0); first exact: count_size.
by rewrite leqNgt -has_count has_predC inside.
Qed.

(* From inside a facet of the base, go up along its row. *)
Lemma side_alone i : i \in sides -> exists2 y, tight y (raise i) & alone S y.
Proof.
move=> listed; have side := map_f ground listed.
have [[o /allP/(_ _ side) inside] /(_ _ side)[x on few]] := (irredundantP _).1 facets.
have only r : r \in map ground sides -> ~~ strict x r -> r = ground i.
  by move=> rS reached; apply: (at_most_one few) => //; apply: tight_not_strict.
have Px : P x.
  by move=> r rS; have [/ltW //|/(only r rS)->] := boolP (strict x r); rewrite (eqP on).
pose e := lifted 1 (a i / (b i - dot (A i) o) *: (o - x)).
have flat : dot (raise i).1 e = 0.
  rewrite dot_homogeneous dotZr dotBr (eqP on) -(opprB (b i)) mulrN divfK ?mulr1 ?subrr //.
  by rewrite subr_eq0 gt_eqF.
have {}few : (count (tight (lifted 0 x)) (map raise (sides ++ added)) <= 1)%N.
  by rewrite base_count // (leq_trans _ few) //; apply/sub_count/tight_not_strict.
apply: (alone_by_direction (e := e) ((base_rows x).2 Px)) => [r||].
- case/predU1P=> [-> _|rS rx]; first by rewrite on_floor lerN10.
  suff -> : r = raise i by rewrite flat.
  apply: (at_most_one few) => //; rewrite ?tight_ground //.
  by rewrite map_f // mem_cat listed.
- by rewrite /stays tight_ground on flat eqxx.
rewrite -cat1s count_cat [count _ [:: _]]/= {1}/stays on_floor oppr_eq0 oner_eq0 andbF.
by apply: leq_trans few; apply: sub_count => r /andP[].
Qed.

(* Each row is a facet of the rock, if the added ones are. *)
Theorem rock_irredundant :
  (forall i, i \in added -> exists2 y, tight y (raise i) & alone S y) -> irredundant S.
Proof.
move=> needed; apply/irredundantP; split=> [|r]; first exact: rock_interior.
case/predU1P=> [->|/mapP[i + ->]]; first exact: floor_alone.
by rewrite mem_cat => /orP[/side_alone|/needed].
Qed.

(** * Simplicity *)

Lemma base_vertex x : vertex Q (lifted 0 x) -> vertex P x.
Proof.
case=> objective; have [k [c ->]] := homogeneous_onto objective => E.
have [/base_rows Px best] := (E _).2 erefl.
have value y : dot (lifted k c) (lifted 0 y) = dot c y by rewrite dot_homogeneous mulr0 add0r.
exists c => y; split=> [[/base_rows Qy /(_ x Px) better]|->].
  suff /E/lifted_inj[] : maximiser Q (lifted k c) (lifted 0 y) by [].
  by split=> // p /best/le_trans; apply; rewrite !value.
by split=> // p /base_rows/best; rewrite !value.
Qed.

(* A vertex in the base lies on the floor, and on the rows that it lies on there. *)
Theorem rock_simple : simple P ->
  (forall v, raised_vertex Q 1 v -> (count (tight v) S <= 1 + n)%N) -> simple Q.
Proof.
move=> /(simpleP facets) few raised; have [y /allP inside] := rock_interior.
apply: (simple_by_rows inside) => v Vv; have [|/eqP off] := eqVneq (coordinate v 1) 0; last first.
  exact: raised.
move: Vv; have [z [x -> +]] := homogeneous_onto v; rewrite /coordinate first_coordinate => + z0.
rewrite z0 => /base_vertex Vx; rewrite -cat1s count_cat leq_add ?count_size //.
by rewrite base_count ?few //; case/basic_of_vertex: Vx.
Qed.

(* The base is a copy of P. *)
Theorem base_simple : simple (base Q 1) -> simple P.
Proof.
have inverse : row_mx 0 1%:M *m col_mx (0 : 'rV[R]_n) 1%:M = 1%:M.
  by rewrite mul_row_col mul0mx add0r mulmx1.
apply: (simple_onto (o := 0) inverse _).1.
have E x : affine (row_mx 0 1%:M) 0 x = lifted 0 x by rewrite /affine add0r mul_mx_row mulmx0 mulmx1.
move=> p; split=> [[]|[x /base_rows Qx ->]]; last by rewrite E; split; last exact: first_coordinate.
have [z [x -> +]] := homogeneous_onto p; rewrite /coordinate first_coordinate => + z0.
by rewrite z0 -E => Qx; exists x => //; apply/base_rows; rewrite -E.
Qed.

End Base.
