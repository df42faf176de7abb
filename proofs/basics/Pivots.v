(* Steps along the edges of any polytope, simple or not, without a list of its vertices. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix mxalgebra.
From Certify Require Import Statement Vectors.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Lemma count_le (T : eqType) (p q : pred T) (s : seq T) :
  (forall y, y \in s -> p y -> q y) -> (count p s <= count q s)%N.
Proof.
move=> pq; rewrite (@eq_in_count _ p (predI p q)) => [|y /pq /=]; last by case: (p y) => // ->.
by apply: sub_count => y /andP[].
Qed.

Lemma count_lt (T : eqType) (p q : pred T) (s : seq T) x : x \in s ->
  (forall y, y \in s -> p y -> q y) -> q x && ~~ p x -> (count p s < count q s)%N.
Proof.
move=> xs pq /andP[qx /negPf px]; rewrite !(seq.permP (perm_to_rem xs)) /= qx px ltnS.
by apply: count_le => y /mem_rem/pq.
Qed.

Section Pivots.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (a c e f u v x : point) (r : point * R) (S : seq (point * R)) (T : seq point).

(** * Rank *)

(* The vectors T have full rank: only 0 is orthogonal to them all. *)
Definition rigid T := forall e, (forall a, a \in T -> dot a e = 0) -> e = 0.
Definition stack T : 'M_(size T, n) := \matrix_i T`_i.

Lemma stack_kernel T e : e *m (stack T)^T = 0 <-> forall a, a \in T -> dot a e = 0.
Proof.
have E i : (e *m (stack T)^T) 0 i = dot T`_i e.
  by rewrite mxE dotC; apply: eq_bigr => j _; rewrite !mxE.
split=> [zero a /(nthP 0)[i lt <-]|zero]; first by rewrite -(E (Ordinal lt)) zero mxE.
by apply/rowP=> i; rewrite E mxE zero // mem_nth.
Qed.

Lemma full_or_not T : row_full (stack T) /\ rigid T \/
  exists2 e, e != 0 & forall a, a \in T -> dot a e = 0.
Proof.
have [K|/rowV0Pn[e /sub_kermxP/stack_kernel]] := eqVneq (kermx (stack T)^T) 0; last first.
  by right; exists e.
left; split; first by move/eqP: K; rewrite kermx_eq0 /row_free mxrank_tr.
by move=> e /stack_kernel/sub_kermxP; rewrite K submx0 => /eqP.
Qed.

(** * Basic points *)

(* The rows that are tight at x stay so in the direction e. *)
Definition keeps S x e := forall r, r \in S -> tight x r -> dot r.1 e = 0.

(* x is a solution, and the rows through it have full rank. *)
Definition basic S x := polyhedron S x /\ forall e, keeps S x e -> e = 0.

(* Each direction runs into some row. *)
Definition blocked S := forall e, e != 0 -> has (fun r => 0 < dot r.1 e) S.

(* A short step from x in the direction e violates no row. *)
Definition admits S x e := forall r, r \in S -> tight x r -> dot r.1 e <= 0.

(* The tight rows that e keeps leave no other direction. *)
Definition line S x e := forall f,
  (forall r, r \in S -> tight x r -> dot r.1 e = 0 -> dot r.1 f = 0) -> exists t, f = t *: e.

Lemma keepsN S x e : keeps S x e -> keeps S x (- e).
Proof. by move=> k r rS on; rewrite dotNr k ?oppr0. Qed.

Lemma keeps_admits S x e : keeps S x e -> admits S x e.
Proof. by move=> k r rS on; rewrite k. Qed.

Lemma keeps_or_not S x : (forall e, keeps S x e -> e = 0) \/ exists2 e, e != 0 & keeps S x e.
Proof.
have [[_ stiff]|[e e0 zero]] := full_or_not [seq r.1 | r <- S & tight x r].
  by left=> e k; apply: stiff => _ /mapP[r + ->]; rewrite mem_filter => /andP[on /k]; apply.
by right; exists e => // r rS on; rewrite zero // map_f // mem_filter on.
Qed.

(* Go from x in the direction e until the first row stops it. *)
Lemma ratio_test S x e : polyhedron S x -> admits S x e -> has (fun r => 0 < dot r.1 e) S ->
  exists t r, [/\ 0 < t, polyhedron S (x + t *: e), r \in S, 0 < dot r.1 e & tight (x + t *: e) r].
Proof.
move=> Px ok; rewrite has_filter; pose room r := (r.2 - dot r.1 x) / dot r.1 e.
case/(greatest (fun r => - room r)) => r; rewrite mem_filter => /andP[up rS] least.
have t0 : 0 < room r.
  rewrite divr_gt0 // subr_gt0 lt_neqAle Px // andbT.
  by apply: contraTN up => /(ok r rS); rewrite leNgt.
exists (room r), r; split=> // [s sS|]; rewrite /tight dotDr dotZr.
  have [down|pos] := lerP (dot s.1 e) 0.
    by apply: le_trans (Px s sS); rewrite ger_addl pmulr_rle0.
  by rewrite -ler_subr_addl -ler_pdivl_mulr // -ler_opp2 least // mem_filter pos.
by rewrite divfK ?lt0r_neq0 // addrC subrK.
Qed.

Lemma feasible_step S x e : polyhedron S x -> admits S x e ->
  exists2 t, 0 < t & polyhedron S (x + t *: e).
Proof.
move=> Px ok; have [wall|/hasPn open] := boolP (has (fun r => 0 < dot r.1 e) S).
  by have [t [r [t0 Pw _ _ _]]] := ratio_test Px ok wall; exists t.
exists 1 => // r rS; apply: le_trans (Px r rS).
by rewrite scale1r dotDr ger_addl leNgt open.
Qed.

(* Each vertex of any polyhedron is basic. *)
Lemma basic_of_vertex S v : vertex (polyhedron S) v -> basic S v.
Proof.
case=> c E; have [Pv best] : maximiser (polyhedron S) c v by apply/E.
split=> // e; wlog up : e / 0 <= dot c e => [H k|k].
  case/orP: (le_total 0 (dot c e)) => [/H/(_ k) //|down].
  by apply/oppr_inj; rewrite oppr0; apply: H (keepsN k); rewrite dotNr oppr_ge0.
have [t t0 Pw] := feasible_step Pv (keeps_admits k).
have /eqP : v + t *: e = v.
  apply/E; split=> // y /best/le_trans; apply.
  by rewrite dotDr dotZr ler_addl pmulr_rge0.
by rewrite -subr_eq0 addrC addKr scaler_eq0 gt_eqF // => /eqP.
Qed.

Lemma vertex_basic S v : blocked S -> vertex (polyhedron S) v -> basic S v.
Proof. by move=> _ /basic_of_vertex. Qed.

(* A basic point is not inside a segment. *)
Lemma basic_end S u e (s t : R) : basic S u -> e != 0 -> 0 < t ->
  polyhedron S (u + t *: e) -> polyhedron S (u + s *: e) -> 0 <= s.
Proof.
move=> [_ stiff] e0 t0 Pt Ps; rewrite leNgt; apply: contra e0 => s0.
apply/eqP/stiff => r rS /eqP on; move: (Pt r rS) (Ps r rS).
by rewrite !dotDr !dotZr on !ger_addl pmulr_rle0 // nmulr_rle0 // => le ge; apply/le_anti/andP.
Qed.

(** * Edges *)

(* A pivot: follow a line of tight rows to the next basic point. *)
Lemma advance S u e : blocked S -> polyhedron S u -> e != 0 -> admits S u e -> line S u e ->
  exists2 t, 0 < t & basic S (u + t *: e).
Proof.
move=> wall Pu e0 ok one; have [t [r [t0 Pv rS up on]]] := ratio_test Pu ok (wall e e0).
exists t => //; split=> // f k; have [s sS su se|w fE] := one f.
  by apply: k; rewrite // /tight dotDr dotZr se mulr0 addr0.
have /eqP := k r rS on; rewrite fE dotZr mulf_eq0 (gt_eqF up) orbF => /eqP->.
exact: scale0r.
Qed.

(* The two ends of a pivot span an edge. *)
Lemma line_edge S u e t : basic S u -> e != 0 -> 0 < t -> basic S (u + t *: e) -> line S u e ->
  edge (polyhedron S) u (u + t *: e).
Proof.
move=> bu e0 t0 bv one; split.
  by apply/eqP; rewrite eq_sym -subr_eq0 addrC addKr scaler_eq0 (negPf e0) gt_eqF.
pose J := [seq r <- S | tight u r && (dot r.1 e == 0)].
have JS : {subset J <= S} by move=> r; rewrite mem_filter => /andP[].
have along w : all (tight (u + w *: e)) J.
  apply/allP=> r; rewrite mem_filter => /andP[/andP[on /eqP flat] _].
  by rewrite /tight dotDr dotZr flat mulr0 addr0.
exists (\sum_(r <- J) r.1) => x; apply: iff_trans (rows_face x JS bv.1 (along t)) _.
rewrite /segment (addrC _ (- u)) addKr; split=> [[Px /allP on]|[w /andP[w0 w1] ->]]; last first.
  rewrite scalerA; split=> // r rS; move: (bu.1 r rS) (bv.1 r rS); rewrite !dotDr !dotZr -mulrA.
  have [down + _|up _] := lerP (t * dot r.1 e) 0; apply: le_trans.
    by rewrite ger_addl mulr_ge0_le0.
  by rewrite ler_add2l ger_pmull.
have [r rS ru re|w /(canRL (subrK u))] := one (x - u).
  by rewrite dotBr (eqP ru) (eqP (on r _)) ?subrr // mem_filter ru re eqxx.
rewrite addrC => xE; rewrite xE in Px *; exists (w / t); last by rewrite scalerA divfK ?lt0r_neq0.
rewrite divr_ge0 ?(basic_end bu e0 t0 bv.1 Px) ?(ltW t0) //= ler_pdivr_mulr // mul1r -subr_ge0.
apply: (@basic_end S _ (- e) _ t bv); rewrite ?oppr_eq0 // scalerN.
  by rewrite addrK; apply: bu.1.
by rewrite scalerBl opprB addrACA subrr addr0.
Qed.

(* Any improving direction at a basic point can be turned into that of an edge. *)
Lemma improving_line S u c e : basic S u -> admits S u e -> dot c e = 1 ->
  exists f, [/\ admits S u f, dot c f = 1 & line S u f].
Proof.
move=> [_ stiff]; pose loose e r := tight u r && (dot r.1 e != 0).
have [k] := ubnP (count (loose e) S); elim: k e => // k IH e few ok ce.
pose J := [seq r.1 | r <- S & tight u r && (dot r.1 e == 0)].
have [[_ only]|[f f0 zero]] := full_or_not (c :: J).
  exists e; split=> // f kept; exists (dot c f); apply/subr0_eq/only => a.
  rewrite dotBr dotZr => /predU1P[->|/mapP[r + ->]]; first by rewrite ce mulr1 subrr.
  by rewrite mem_filter => /andP[/andP[on /eqP re] rS]; rewrite re kept // mulr0 subrr.
have /hasP[s sS /andP[su sf]] : has (loose f) S.
  apply: contraNT f0 => /hasPn flat; apply/eqP/stiff => r /flat + on.
  by rewrite /loose on negbK => /eqP.
wlog {sf} up : f {f0} zero / 0 < dot s.1 f.
  move=> H; case/orP: (lt_total sf) => [down|]; last exact: H.
  by apply: (H (- f)) => [a /zero|]; rewrite dotNr ?oppr_gt0 // => ->; rewrite oppr0.
have kept r : r \in S -> tight u r -> dot r.1 e = 0 -> dot r.1 f = 0.
  by move=> rS on re; rewrite zero // in_cons map_f ?orbT // mem_filter on re eqxx.
pose K := [seq (r.1, 0 : R) | r <- S & tight u r].
have inK r : r \in S -> tight u r -> (r.1, 0) \in K.
  by move=> rS on; apply/mapP; exists r; rewrite // mem_filter on.
have fromK q : q \in K -> exists r, [/\ r \in S, tight u r & q = (r.1, 0)].
  by case/mapP=> r; rewrite mem_filter => /andP[on rS] ->; exists r.
have [|||t [q [_ Pw /fromK[r [rS on ->]] /= rf /eqP /= re]]] := @ratio_test K e f.
- by move=> q /fromK[r [rS on ->]]; apply: (ok r).
- by move=> q /fromK[r [rS on ->]] /eqP/(kept r rS on) /= ->.
- by apply/hasP; exists (s.1, 0); rewrite ?inK.
apply: (IH (e + t *: f)) => [|p pS pu|]; last 2 first.
- exact: (Pw _ (inK p pS pu)).
- by rewrite dotDr dotZr (zero c) ?mem_head // mulr0 addr0.
rewrite -ltnS; apply: leq_trans few; rewrite ltnS; apply: (count_lt rS) => [p pS|]; rewrite /loose.
  case/andP=> pu; rewrite pu; apply: contra_neq => pe.
  by rewrite dotDr dotZr pe kept // mulr0 addr0.
by rewrite on re eqxx andbT; apply: contraTneq rf => /(kept r rS on)->; rewrite ltxx.
Qed.

(* The simplex method never sticks: a basic point that is not optimal has an improving edge. *)
Theorem improving_edge S u c y : blocked S -> basic S u -> polyhedron S y -> dot c u < dot c y ->
  exists v, [/\ basic S v, edge (polyhedron S) u v & dot c u < dot c v].
Proof.
move=> wall bu Py; rewrite -subr_gt0 -dotBr => gain.
have [r rS /eqP on||e [ok ce one]] := @improving_line S u c ((dot c (y - u))^-1 *: (y - u)) bu.
- by rewrite dotZr pmulr_rle0 ?invr_gt0 // dotBr on subr_le0 Py.
- by rewrite dotZr mulVf ?lt0r_neq0.
have e0 : e != 0 by apply: contra_eq_neq ce => ->; rewrite dot0r eq_sym oner_neq0.
have [t t0 bv] := advance wall bu.1 e0 ok one; exists (u + t *: e); split=> //.
  exact: line_edge.
by rewrite dotDr dotZr ce mulr1 ltr_addl.
Qed.

End Pivots.
