(* Dot products, faces, paths and affine independence: facts about any polyhedron. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Walks.
Variables (T : Type) (step : T -> T -> Prop).

Lemma walk_cat u v w k l : walk step u v k -> walk step v w l -> walk step u w (k + l).
Proof. by elim=> // x y z j xy _ IH /IH; apply: Step. Qed.

Lemma walk_sub (other : T -> T -> Prop) u v k :
  (forall x y, step x y -> other x y) -> walk step u v k -> walk other u v k.
Proof. by move=> sub; elim=> [x|x y z j /sub xy _]; [apply: Stay | apply: Step]. Qed.

Lemma walk_rev u v k : (forall x y, step x y -> step y x) -> walk step u v k -> walk step v u k.
Proof.
move=> sym; elim=> [x|x y z j /sym yx _ IH]; first exact: Stay.
by rewrite -addn1; apply: walk_cat IH (Step yx (Stay _ _)).
Qed.

End Walks.

Lemma greatest (R : realFieldType) (T : eqType) (f : T -> R) (s : seq T) : s != [::] ->
  exists2 v, v \in s & forall u, u \in s -> f u <= f v.
Proof.
elim: s => // x [|y s] IH _; first by exists x => [|u]; rewrite inE // => /eqP->.
have [//|v vs best] := IH; case/orP: (le_total (f x) (f v)) => le.
  by exists v => [|u]; rewrite in_cons ?vs ?orbT // => /predU1P[->|/best].
by exists x => [|u]; rewrite in_cons ?eqxx // => /predU1P[->|/best/le_trans->].
Qed.

Section Vectors.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (c u v x y z : point) (P F G : point -> Prop).

Lemma dotC x y : dot x y = dot y x.
Proof. by apply: eq_bigr => j _; rewrite mulrC. Qed.

Lemma dotDr c x y : dot c (x + y) = dot c x + dot c y.
Proof. by rewrite -big_split; apply: eq_bigr => j _; rewrite mxE mulrDr. Qed.

Lemma dotZr c t x : dot c (t *: x) = t * dot c x.
Proof. by rewrite mulr_sumr; apply: eq_bigr => j _; rewrite mxE mulrCA. Qed.

Lemma dot0r c : dot c 0 = 0.
Proof. by rewrite -(scale0r 0) dotZr mul0r. Qed.

Lemma dotBr c x y : dot c (x - y) = dot c x - dot c y.
Proof. by rewrite dotDr -scaleN1r dotZr mulN1r. Qed.

Lemma dot_sumr c (I : Type) (s : seq I) (f : I -> point) :
  dot c (\sum_(i <- s) f i) = \sum_(i <- s) dot c (f i).
Proof. exact: (big_morph _ (dotDr c) (dot0r c)). Qed.

Lemma dot0l x : dot 0 x = 0.
Proof. by rewrite dotC dot0r. Qed.

Lemma dotDl x y c : dot (x + y) c = dot x c + dot y c.
Proof. by rewrite !(dotC _ c) dotDr. Qed.

Lemma dotBl x y c : dot (x - y) c = dot x c - dot y c.
Proof. by rewrite !(dotC _ c) dotBr. Qed.

Lemma dotZl t x c : dot (t *: x) c = t * dot x c.
Proof. by rewrite !(dotC _ c) dotZr. Qed.

Lemma dotNr c x : dot c (- x) = - dot c x.
Proof. by rewrite -scaleN1r dotZr mulN1r. Qed.

Lemma dot_unit j x : dot (delta_mx 0 j) x = x 0 j.
Proof.
rewrite /dot (bigD1 j) //= big1 ?addr0 => [|i /negPf ij]; first by rewrite mxE !eqxx mul1r.
by rewrite mxE ij andbF mul0r.
Qed.

Lemma dot_ge0 x : 0 <= dot x x.
Proof. by apply: sumr_ge0 => j _; apply: sqr_ge0. Qed.

(* The Cauchy-Schwarz inequality, without square roots. *)
Lemma dot_le c y (s e : R) :
  0 < s -> 0 < e -> e * dot c c <= s * s -> dot y y <= e -> dot c y <= s.
Proof.
move=> s0 e0 cs ye; have := dot_ge0 (s *: y - e *: c).
rewrite dotBl !dotBr !dotZl !dotZr (dotC y c) (mulrCA e s) opprB addrACA -opprD subr_ge0 => sq.
rewrite -(ler_pmul2l e0) -(ler_pmul2l s0) -(@ler_pmuln2r _ 2) // !mulr2n.
apply: le_trans sq (ler_add _ _); first by rewrite (mulrC e) !ler_pmul2l.
by rewrite (mulrCA s) ler_pmul2l.
Qed.

Lemma segment_left u v : segment u v u.
Proof. by exists 0; rewrite ?lexx ?ler01 // scale0r addr0. Qed.

Lemma segment_sym u v x : segment u v x -> segment v u x.
Proof.
case=> t /andP[t0 t1] ->; exists (1 - t); first by rewrite subr_ge0 t1 ler_subl_addr ler_addl.
by rewrite scalerBl scale1r [RHS]addrA (addrC v (u - v)) subrK -scalerN opprB.
Qed.

Lemma segment_right u v : segment u v v.
Proof. exact/segment_sym/segment_left. Qed.

Lemma edge_sym P u v : edge P u v -> edge P v u.
Proof.
case=> uv [c E]; split; first exact: nesym.
by exists c => x; split=> [/E/segment_sym|/segment_sym/E].
Qed.

Lemma vertex_extreme P w u v : vertex P w -> P u -> P v -> segment u v w -> w = u \/ w = v.
Proof.
case=> c E Pu Pv uvw; have [_ best] : maximiser P c w by apply/E.
wlog le : u v Pu Pv uvw / dot c v <= dot c u.
  move=> H; case/orP: (le_total (dot c v) (dot c u)); first exact: H.
  by case/(H v u Pv Pu (segment_sym uvw)); [right | left].
left; apply/esym/E; split=> // y /best /le_trans; apply.
by case: uvw => t /andP[t0 _] ->; rewrite dotDr dotZr dotBr ger_addl mulr_ge0_le0 // subr_le0.
Qed.

(* Rows that are tight together at some point cut out a face. *)
Lemma rows_face (S J : seq (point * R)) v x : {subset J <= S} -> polyhedron S v -> all (tight v) J ->
  maximiser (polyhedron S) (\sum_(r <- J) r.1) x <-> polyhedron S x /\ all (tight x) J.
Proof.
move=> JS Pv /allP Jv; set c := \sum_(r <- J) _.
have E y : dot c v - dot c y = \sum_(r <- J | r \in J) (r.2 - dot r.1 y).
  rewrite -dotBr dotC dot_sumr big_seq; apply: eq_bigr => r /Jv/eqP rv.
  by rewrite dotC dotBr rv.
have pos y : polyhedron S y -> forall r, r \in J -> 0 <= r.2 - dot r.1 y.
  by move=> Py r /JS/Py; rewrite subr_ge0.
have best y : polyhedron S y -> dot c y <= dot c v.
  by move=> Py; rewrite -subr_ge0 E; apply/sumr_ge0/pos.
split=> [[Px /(_ v Pv) vx]|[Px /allP on]]; split=> //.
  have : dot c v - dot c x == 0 by rewrite subr_eq0 eq_le vx best.
  rewrite E (psumr_eq0 _ (pos _ Px)) => /allP zero; apply/allP=> r rJ.
  by move: (zero r rJ); rewrite rJ subr_eq0 eq_sym.
suff <- : dot c v = dot c x by [].
by apply/subr0_eq; rewrite E big1 // => r /on/eqP->; rewrite subrr.
Qed.

Lemma spans_sub F G k : (forall x, F x -> G x) -> spans F k -> spans G k.
Proof. by move=> FG [x [ys [/FG Gx Fy sz fr]]]; exists x, ys; split=> // y /Fy/FG. Qed.

Lemma spans_le F k : spans F k -> (k <= n)%N.
Proof.
case=> x [ys [_ _ <- /eqP]]; rewrite size_map => <-.
by apply: leq_trans (dimvS (subvf _)) _; rewrite dimvf /Vector.dim /= mul1n.
Qed.

(* A point off a hyperplane that holds F adds a dimension. *)
Lemma spans_more F G k (r : point * R) y :
  (forall x, F x -> G x /\ tight x r) -> G y -> ~~ tight y r -> spans F k -> spans G k.+1.
Proof.
move=> FG Gy off [x [ys [/FG[Gx /eqP rx] Fy sz fr]]].
exists x, (y :: ys); split; rewrite /= ?sz //.
  by move=> z; rewrite inE => /predU1P[->|/Fy/FG[]].
rewrite free_cons fr andbT; apply: contra off; set X := map _ _.
move=> /(@coord_span _ _ _ (in_tuple X)) E; rewrite /tight -rx -subr_eq0 -dotBr E dot_sumr.
rewrite big1 // => i _; have /mapP[z /Fy/FG[_ /eqP rz] ->] := mem_nth 0 (ltn_ord i).
by rewrite dotZr dotBr rz rx subrr mulr0.
Qed.

End Vectors.
