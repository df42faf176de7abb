(* Short steps from a point of a polyhedron, and the dimensions that they show. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra vector.
From Certify Require Import Statement Vectors Pivots.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Interiors.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (a c e v x : point) (S : seq (point * R)) (T : seq point) (F : point -> Prop).

Lemma dot_self_eq0 e : dot e e = 0 -> e = 0.
Proof.
move=> zero; apply/rowP=> j; apply/eqP; rewrite mxE -sqrf_eq0; apply/eqP.
by apply: (psumr_eq0P _ zero) => // i _; apply: sqr_ge0.
Qed.

(* Fewer than n normals leave a direction free. *)
Lemma free_direction T : (size T < n)%N -> exists2 e, e != 0 & forall a, a \in T -> dot a e = 0.
Proof.
have [[/eqP full _]|//] := full_or_not T.
by have := rank_leq_row (stack T); rewrite full ltnNge => ->.
Qed.

Lemma rigid_size T : rigid T -> (n <= size T)%N.
Proof. by move=> stiff; rewrite leqNgt; apply/negP=> /free_direction[e /eqP e0 /stiff]. Qed.

(* A short step in any direction keeps the strict inequalities strict. *)
Lemma short_step S x e : exists2 t, 0 < t &
  forall s, s \in S -> dot s.1 x < s.2 -> dot s.1 (x + t *: e) < s.2.
Proof.
pose speed (s : point * R) := dot s.1 e / (s.2 - dot s.1 x).
have pos : 0 < 1 + \sum_(s <- S) `|speed s| by rewrite ltr_paddr ?sumr_ge0.
exists (1 + \sum_(s <- S) `|speed s|)^-1 => [|s sS strict]; first by rewrite invr_gt0.
rewrite dotDr dotZr -ltr_subr_addl ltr_pdivr_mull // -ltr_pdivr_mulr ?subr_gt0 //.
by rewrite (big_rem s) //= ltr_spaddl // ler_paddr ?sumr_ge0 // ler_norm.
Qed.

Lemma basic_is_vertex S v : basic S v -> vertex (polyhedron S) v.
Proof.
case=> Pv stiff; pose J := filter (tight v) S; exists (\sum_(r <- J) r.1) => x.
apply: iff_trans (rows_face x (mem_subseq (filter_subseq _ _)) Pv (filter_all _ _)) _.
split=> [[_ /allP on]|->]; last by rewrite filter_all.
apply/subr0_eq/stiff => r rS rv.
by rewrite dotBr (eqP rv) (eqP (on r _)) ?subrr // mem_filter rv.
Qed.

(* If F has room at x in each direction that is orthogonal to T, then it has at least the
   dimension n - |T|. *)
Lemma spans_orthogonal F T x k : F x ->
  (forall e, (forall a, a \in T -> dot a e = 0) -> exists2 t, 0 < t & F (x + t *: e)) ->
  (k + size T <= n)%N -> spans F k.
Proof.
move=> Fx room few; exists x; elim: k few => [|k IH] few; first by exists [::]; rewrite nil_free.
have [ys [_ Fy sz fr]] := IH (ltnW few); set X := map _ _ in fr.
have [|e e0 across] := @free_direction (X ++ T); first by rewrite size_cat size_map sz.
have [a aT|t t0 Fe] := room e; first by rewrite across // mem_cat aT orbT.
exists (x + t *: e :: ys); split; rewrite /= ?sz //; first by move=> y /predU1P[->|/Fy].
rewrite free_cons fr andbT addrC addKr rpredZeq (gt_eqF t0) /=.
apply: contra e0 => /(@coord_span _ _ _ (in_tuple X)) E; apply/eqP/dot_self_eq0.
by rewrite {2}E dot_sumr big1 // => i _; rewrite dotZr dotC across ?mulr0 // mem_cat mem_nth.
Qed.

(* Among points of a face, some point of it lies only on the rows that they all lie on. *)
Lemma middle_point S c x xs :
  maximiser (polyhedron S) c x -> (forall y, y \in xs -> maximiser (polyhedron S) c y) ->
  exists2 z, maximiser (polyhedron S) c z &
    forall s, s \in S -> tight z s -> all (fun y => tight y s) (x :: xs).
Proof.
move=> bx; elim: xs => [_|y xs IH best]; first by exists x => //= s _ ->.
have [u us|z [Pz bz] on] := IH; first by apply/best/predU1P; right.
have [Py b_y] := best y (mem_head _ _); have two : 0 < 2%:R :> R by rewrite ltr0n.
have twice a : dot a (2%:R^-1 *: (y + z)) *+ 2 = dot a y + dot a z.
  by rewrite -[LHS]mulr_natl dotZr mulVKf ?lt0r_neq0 // dotDr.
exists (2%:R^-1 *: (y + z)) => [|s sS /eqP sm].
  split=> [s sS|u Pu]; rewrite -(@ler_pmuln2r _ 2) // twice mulr2n.
    exact: ler_add (Py s sS) (Pz s sS).
  exact: ler_add (b_y u Pu) (bz u Pu).
have [_] := leif_add (leif_eq (Py s sS)) (leif_eq (Pz s sS)).
by rewrite -twice {1}sm eqxx => /esym/andP[sy /(on s sS)/andP[sx rest]]; apply/and3P.
Qed.

End Interiors.
