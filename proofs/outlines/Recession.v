(* The directions in which a polyhedron has no end, and when there are none. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra vector.
From Certify Require Import Statement Vectors Pivots.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Recession.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (a e r x : point) (S J : seq (point * R)) (L T : seq point) (P : point -> Prop).

Lemma recedes_by_rows S r : (forall s, s \in S -> dot s.1 r <= 0) -> recedes (polyhedron S) r.
Proof.
move=> down x t Px t0 s sS; apply: le_trans (Px s sS).
by rewrite dotDr dotZr ger_addl mulr_ge0_le0 ?down.
Qed.

(* A linear function that is bounded above does not grow in a direction without end. *)
Lemma recedes_below P x r a b : P x -> recedes P r -> (forall y, P y -> dot a y <= b) ->
  dot a r <= 0.
Proof.
move=> Px away below; rewrite leNgt; apply/negP=> up.
have t0 : 0 <= (b + 1 - dot a x) / dot a r.
  by rewrite divr_ge0 ?(ltW up) // subr_ge0 ler_paddr ?below.
have := below _ (away x _ Px t0).
by rewrite dotDr dotZr divfK ?lt0r_neq0 // addrC subrK ger_addl ler10.
Qed.

Lemma along_line_by_rows S x r : polyhedron S x ->
  along_line (polyhedron S) r <-> forall s, s \in S -> dot s.1 r = 0.
Proof.
move=> Px; split=> [[forth back] s sS|flat].
  have below y : polyhedron S y -> dot s.1 y <= s.2 by apply.
  by apply/le_anti; rewrite -oppr_le0 -dotNr !(recedes_below Px _ below).
by split; apply: recedes_by_rows => s /flat; rewrite ?dotNr => ->; rewrite ?oppr0.
Qed.

Lemma along_line0 P : along_line P 0.
Proof. by split=> x t; rewrite ?oppr0 scaler0 addr0. Qed.

Lemma bounded_recedes P x r : P x -> bounded P -> recedes P r -> r = 0.
Proof.
move=> Px [M small] away; apply/rowP=> j; apply/le_anti; rewrite mxE -oppr_le0 -mulN1r -dot_unit.
rewrite -dotZl !(@recedes_below P x r _ M) // => y /(small y j); rewrite ?dotZl dot_unit.
  exact/le_trans/ler_norm.
by rewrite mulN1r -normrN; apply/le_trans/ler_norm.
Qed.

(* A face holds each line through any of its points. *)
Lemma face_along_line P (F : point -> Prop) x r t : face P F -> along_line P r -> F x -> 0 <= t ->
  F (x + t *: r).
Proof.
case=> c E [forth back] /E[Px best] t0; apply/E; split=> [|y /best/le_trans]; first exact: forth.
by apply; rewrite dotDr dotZr ler_addl mulr_ge0 // -oppr_le0 -dotNr (recedes_below Px back best).
Qed.

(* A polyhedron with a line has no bounded face, such as a vertex or an edge. *)
Lemma line_no_segment P r u v : along_line P r -> r != 0 -> ~ face P (segment u v).
Proof.
move=> line /eqP r0 is_face; apply/r0/(bounded_recedes (segment_left u v)) => [|x t].
  exists (\sum_j (`|u 0 j| + `|(v - u) 0 j|)) => _ j [t /andP[t0 t1] ->].
  rewrite (bigD1 j) //= ler_paddr ?sumr_ge0 // => [i _|]; first exact: addr_ge0.
  rewrite mxE; apply: le_trans (ler_norm_add _ _) _.
  by rewrite ler_add2l mxE normrM ger0_norm // ler_pimull.
exact: face_along_line is_face line.
Qed.

Lemma line_no_vertex P r v : along_line P r -> r != 0 -> ~ vertex P v.
Proof.
move=> line /eqP r0 is_face; apply/r0/(addrI v); rewrite addr0 -[r]scale1r.
exact: (face_along_line is_face line (erefl v) ler01).
Qed.

(* P is bounded if some rows that leave no direction free have a bounded sum of slacks. *)
Lemma bounded_by_slacks S J M : {subset J <= S} -> rigid (map fst J) ->
  (forall x, polyhedron S x -> \sum_(s <- J) (s.2 - dot s.1 x) <= M) -> bounded (polyhedron S).
Proof.
move=> JS stiff total; set T := map fst J in stiff.
have [[/row_fullP[B inverse] _]|[e /eqP e0 /stiff //]] := full_or_not T.
pose K := \sum_(s <- J) `|s.2| + M.
exists ((\sum_j \sum_i `|B j i|) * `|K|) => x j Px.
have small a : a \in T -> `|dot a x| <= `|K|.
  case/mapP=> s sJ ->; apply: le_trans (ler_norm K); rewrite -[dot _ _](subKr s.2).
  apply: le_trans (ler_norm_sub _ _) (ler_add _ _).
    by rewrite (big_rem s) //= ler_addl sumr_ge0.
  apply: le_trans (total x Px); rewrite ger0_norm ?subr_ge0 ?(Px s (JS s sJ)) //.
  rewrite (big_rem s) //= ler_addl big_seq sumr_ge0 // => t /mem_rem/JS/Px.
  by rewrite subr_ge0.
have -> : x 0 j = \sum_i B j i * dot T`_i x.
  rewrite -dot_unit -row1 -inverse row_mul mulmx_sum_row dotC dot_sumr.
  by apply: eq_bigr => i _; rewrite dotZr rowK mxE dotC.
apply: le_trans (ler_norm_sum _ _ _) _; rewrite (bigD1 j) //= mulrDl ler_paddr //.
  by rewrite mulr_ge0 // sumr_ge0 // => k _; apply: sumr_ge0.
by rewrite mulr_suml ler_sum // => i _; rewrite normrM ler_wpmul2l // small // mem_nth.
Qed.

(* Independent vectors L of a subspace are a basis, if only 0 is orthogonal to them within it. *)
Lemma dimension_by_basis (F : point -> Prop) J L :
  (forall e, F e <-> forall s, s \in J -> dot s.1 e = 0) -> (forall e, e \in L -> F e) -> free L ->
  (forall e, F e -> (forall a, a \in L -> dot a e = 0) -> e = 0) -> dimension F (size L).
Proof.
move=> E FL fr stiff; split.
  exists 0, L; split; rewrite ?(eq_map (@subr0 _)) ?map_id //.
  by apply/E=> s _; apply: dot0r.
case=> x [ys [/E Fx Fys sz]]; set X := map _ _ => /eqP dim.
pose against := linfun (@mulmxr R 1 _ _ (stack L)^T).
have := dimvS (subvf (against @: <<X>>)); rewrite dimvf /Vector.dim /= mul1n limg_dim_eq.
  by rewrite dim size_map sz ltnn.
apply/eqP; rewrite -subv0; apply/subvP=> e /memv_capP[/(@coord_span _ _ _ (in_tuple X)) eX].
rewrite memv_ker lfunE memv0 => /eqP/stack_kernel across; apply/eqP/stiff => //; apply/E=> s sJ.
rewrite eX dot_sumr big1 // => i _; have /mapP[y /Fys/E Fy ->] := mem_nth 0 (ltn_ord i).
by rewrite dotZr dotBr Fx // Fy // subrr mulr0.
Qed.

End Recession.
