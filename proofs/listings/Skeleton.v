(* The faces of dimension 1 and 2 of a cone, from a complete list of generators with neighbours.

   A vector is `below` another if it lies on each row that the other lies on: so it is in the least
   face that holds the other. The least face that holds both u and v is that of u + v. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Conic.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Skeleton.
Variables (R : realFieldType) (N : nat).
Notation vector := 'rV[R]_N.
Variable A : seq vector.
Implicit Types (a f u v y z : vector) (i j k : nat).

Definition below y z := all (fun a => (dot a z == 0) ==> (dot a y == 0)) A.

(* No row tells y from z: they differ by a line of the cone. *)
Definition alike y z := forall a, a \in A -> dot a y = dot a z.

Lemma belowP y z : reflect (forall a, a \in A -> dot a z = 0 -> dot a y = 0) (below y z).
Proof.
apply: (iffP allP) => H a /H; first by move/implyP=> on /eqP/on/eqP.
by move=> on; apply/implyP=> /eqP/on->.
Qed.

Lemma not_below y z : ~~ below y z -> exists2 a, a \in A & dot a z = 0 /\ dot a y != 0.
Proof. by case/allPn=> a aA; rewrite negb_imply => /andP[/eqP]; exists a. Qed.

Lemma below_refl y : below y y.
Proof. exact/belowP. Qed.

Lemma below_trans y x z : below x y -> below y z -> below x z.
Proof. by move=> /belowP xy /belowP yz; apply/belowP=> a aA /(yz a aA)/(xy a aA). Qed.

Lemma alike_below t y z : alike y (t *: z) -> below y z.
Proof. by move=> E; apply/belowP=> a /E-> az; rewrite dotZr az mulr0. Qed.

Lemma insideD y z : inside A y -> inside A z -> inside A (y + z).
Proof. by move=> Ay Az a aA; rewrite dotDr addr_ge0 ?Ay ?Az. Qed.

Lemma insideZ t y : 0 <= t -> inside A y -> inside A (t *: y).
Proof. by move=> t0 Ay a aA; rewrite dotZr mulr_ge0 ?Ay. Qed.

Lemma on_both a u v : inside A u -> inside A v -> a \in A ->
  (dot a (u + v) == 0) = (dot a u == 0) && (dot a v == 0).
Proof. by move=> Au Av aA; rewrite dotDr paddr_eq0 ?Au ?Av. Qed.

Lemma below_addl u v : inside A u -> inside A v -> below u (u + v).
Proof. by move=> Au Av; apply/allP=> a aA; rewrite on_both //; apply/implyP=> /andP[]. Qed.

Lemma below_addr u v : inside A u -> inside A v -> below v (u + v).
Proof. by move=> Au Av; rewrite addrC below_addl. Qed.

Lemma below_add u v z : below u z -> below v z -> below (u + v) z.
Proof. by move=> /belowP uz /belowP vz; apply/belowP=> a aA az; rewrite dotDr uz ?vz ?addr0. Qed.

(* From z, a short step stays in the cone if it crosses none of the rows that z lies on. *)
Lemma short_step z y : inside A z -> (forall a, a \in A -> dot a z = 0 -> 0 <= dot a y) ->
  exists2 e, 0 < e & inside A (z + e *: y).
Proof.
move=> Az ok; pose s := 1 + \sum_(a <- A) `|dot a y / dot a z|.
have s0 : 0 < s by rewrite ltr_spaddl ?sumr_ge0.
exists s^-1 => [|a aA]; rewrite ?invr_gt0 // dotDr dotZr.
have [az|az] := eqVneq (dot a z) 0; first by rewrite az add0r mulr_ge0 ?ok ?invr_ge0 ?ltW.
have pos : 0 < dot a z by rewrite lt0r az Az.
rewrite -ler_subl_addr sub0r -mulrN ler_pdivr_mull // -ler_pdivr_mulr // mulNr.
apply: le_trans (ler_norm _) _; rewrite normrN /s (big_rem a) //= addrCA ler_addl.
by rewrite addr_ge0 ?sumr_ge0.
Qed.

Lemma step_back z y : inside A z -> below y z -> exists2 e, 0 < e & inside A (z - e *: y).
Proof.
move=> Az /belowP yz; have [|e e0] := @short_step z (- y) Az; last by rewrite scalerN; exists e.
by move=> a aA az; rewrite dotNr yz ?oppr0.
Qed.

(* A valid inequality that is tight at z is tight on the face of z. *)
Lemma tight_below f y z : (forall x, inside A x -> 0 <= dot f x) ->
  inside A y -> inside A z -> below y z -> dot f z = 0 -> dot f y = 0.
Proof.
move=> valid Ay Az /(step_back Az)[e e0 /valid] + fz.
by rewrite dotBr dotZr fz sub0r oppr_ge0 pmulr_rle0 // => le; apply/le_anti; rewrite le valid.
Qed.

(* The sum of the rows that z lies on is tight on just the face of z. *)
Lemma exposed z : exists f, forall y, inside A y -> 0 <= dot f y /\ (dot f y == 0) = below y z.
Proof.
exists (\sum_(a <- A | (a \in A) && (dot a z == 0)) a) => y Ay.
rewrite -big_filter dotC dot_sumr big_filter; under eq_bigr do rewrite dotC.
have pos a : (a \in A) && (dot a z == 0) -> 0 <= dot a y by case/andP=> /Ay.
by rewrite sumr_ge0 // psumr_eq0 //; split=> //; apply: eq_in_all => a ->.
Qed.

(** * Generators with their neighbours *)

Variables (G L : seq vector) (next : nat -> seq nat).
Notation M := (size G).

(* Seen from a generator, each other one has a neighbour below it, and no neighbour has another. *)
Record skeleton : Prop := {
  generator_inside : forall i, (i < M)%N -> inside A G`_i;
  line_alike : forall y, y \in L -> alike y 0;
  nothing_missing : complete A (G ++ L);
  next_listed : forall i k, (i < M)%N -> k \in next i -> (k < M)%N;
  next_leaves : forall i k, (i < M)%N -> k \in next i -> ~~ below G`_k G`_i;
  next_apart : forall i k l, (i < M)%N -> k \in next i -> l \in next i ->
    below G`_l (G`_i + G`_k) -> l = k;
  next_towards : forall i j, (i < M)%N -> (j < M)%N -> j != i ->
    exists2 k, k \in next i & below G`_k (G`_i + G`_j) }.

Hypothesis H : skeleton.
Let Ag := generator_inside H.

(* A vector of the cone is made of lines and of the generators below it. *)
Lemma face_induction z (Q : vector -> Prop) : inside A z -> Q 0 ->
  (forall x y, Q x -> alike y x -> Q y) ->
  (forall y i t, Q y -> (i < M)%N -> below G`_i z -> 0 <= t -> Q (y + t *: G`_i)) -> Q z.
Proof.
move=> /(nothing_missing H) Gz Q0 Qalike Qadd.
suff /(_ z Gz)[_] : forall y, conic (G ++ L) y -> inside A y /\ (below y z -> Q y).
  by apply; apply: below_refl.
move=> y; elim=> [|x g t _ [Ax IH]]; first by split=> // a _; rewrite dot0r.
rewrite mem_cat => /orP[/(nthP 0)[i iM <-] t0|/(line_alike H) flat _].
  have Atg := insideZ t0 (Ag iM); split=> [|low]; first exact: insideD.
  have Qx := IH (below_trans (below_addl Ax Atg) low).
  have [->|tn0] := eqVneq t 0; first by rewrite scale0r addr0.
  apply: Qadd => //; apply: below_trans (below_trans (below_addr Ax Atg) low).
  by apply: (@alike_below t^-1); rewrite scalerK.
have E : alike (x + t *: g) x by move=> a aA; rewrite dotDr dotZr flat // dot0r mulr0 addr0.
split=> [a aA|/belowP low]; first by rewrite E ?Ax.
by apply: Qalike (IH _) (E); apply/belowP=> a aA az; rewrite -E ?low.
Qed.

Lemma generator_below a z : inside A z -> a \in A -> dot a z != 0 ->
  exists2 i, (i < M)%N & below G`_i z /\ dot a G`_i != 0.
Proof.
move=> Az aA; pattern z at 1; apply: (face_induction Az); first by rewrite dot0r eqxx.
  by move=> x y IH ->.
move=> y i t IH iM low _; have [on|] := eqVneq (dot a G`_i) 0; last by exists i.
by rewrite dotDr dotZr on mulr0 addr0.
Qed.

Lemma only_generator i z : inside A z -> (forall j, (j < M)%N -> below G`_j z -> j = i) ->
  exists2 t, 0 <= t & alike z (t *: G`_i).
Proof.
move=> Az only; pattern z; apply: (face_induction Az); first by exists 0; rewrite ?scale0r.
  by move=> x y [t t0 E] yx; exists t => // a aA; rewrite yx ?E.
move=> y j s [t t0 E] jM /(only _ jM)-> s0; exists (t + s); first exact: addr_ge0.
by move=> a aA; rewrite scalerDl !dotDr E.
Qed.

Lemma generators_differ i j : (i < M)%N -> (j < M)%N -> below G`_j G`_i -> j = i.
Proof.
move=> iM jM low; apply/eqP/negPn/negP=> /(next_towards H iM jM)[k ki kij].
by case/negP: (next_leaves H iM ki); apply/(below_trans kij)/below_add/low/below_refl.
Qed.

(* Each generator spans a face, with the lines. *)
Theorem generator_face i y : (i < M)%N -> inside A y -> below y G`_i ->
  exists2 t, 0 <= t & alike y (t *: G`_i).
Proof.
move=> iM Ay low; apply: only_generator => // j jM jy.
exact: generators_differ (below_trans jy low).
Qed.

Section Neighbours.
Variables (i k : nat).
Hypotheses (iM : (i < M)%N) (ki : k \in next i).
Let kM := next_listed H iM ki.
Notation u := G`_i.
Notation v := G`_k.

(* The part of the face of u + v that lies on one more row of u holds no other generator. *)
Lemma on_further_row a z : a \in A -> dot a u = 0 -> dot a v != 0 ->
  inside A z -> below z (u + v) -> dot a z = 0 -> exists2 t, 0 <= t & alike z (t *: u).
Proof.
move=> aA au av Az low az; apply: only_generator => // j jM jz.
apply/eqP; apply: contraNT av => /(next_towards H iM jM)[l li lij].
have <- : l = k.
  apply: (next_apart H iM ki li); apply: below_trans lij (below_add _ (below_trans jz low)).
  exact: below_addl (Ag iM) (Ag kM).
by apply/eqP/(belowP _ _ lij) => //; rewrite dotDr au (belowP _ _ jz) ?addr0.
Qed.

(* Take off as much of v as the rows of u allow. What is left is a multiple of u. *)
Lemma in_plane y : inside A y -> below y (u + v) ->
  exists s, exists2 t, 0 <= t & alike y (s *: u + t *: v).
Proof.
move=> Ay /belowP low; pose left := [seq a <- A | (dot a u == 0) && (dot a v != 0)].
have [|a] := @greatest _ _ (fun a => - (dot a y / dot a v)) left.
  have [a aA [au av]] := not_below (next_leaves H iM ki).
  by rewrite -has_filter; apply/hasP; exists a; rewrite // au eqxx.
rewrite mem_filter => /andP[/andP[/eqP au av] aA]; set t := _ / dot a v => least.
have [|e e0 Az] := @short_step u (y - t *: v) (Ag iM).
  move=> b bA bu; rewrite dotBr dotZr subr_ge0.
  have [->|bv] := eqVneq (dot b v) 0; first by rewrite mulr0 Ay.
  rewrite -ler_pdivl_mulr ?lt0r ?bv ?Ag // -ler_opp2; apply: least.
  by rewrite mem_filter bu eqxx bv.
have [||s _ E] := on_further_row aA au av Az.
- apply/belowP=> b bA on; move/eqP: (on); rewrite (on_both (Ag iM) (Ag kM) bA).
  by case/andP=> /eqP bu /eqP bv; rewrite dotDr dotZr dotBr dotZr bu bv low // !(mulr0, subrr, addr0).
- by rewrite dotDr dotZr dotBr dotZr divfK // subrr mulr0 au addr0.
exists (e^-1 * (s - 1)), t => [|b /E]; first by rewrite divr_ge0 ?Ay ?Ag.
rewrite dotDr dotZr dotBr dotDr !dotZr -(mulrA e^-1) mulrBl mul1r => <-.
by rewrite (addrC (dot b u)) addrK mulKf ?gt_eqF // subrK.
Qed.

(* A generator and a neighbour span a face, with the lines. *)
Theorem neighbours_face y : inside A y -> below y (u + v) ->
  exists s t, [/\ 0 <= s, 0 <= t & alike y (s *: u + t *: v)].
Proof.
move=> Ay /(in_plane Ay)[s [t t0 E]]; exists s, t; split=> //.
have /not_below[a aA [av au]] : ~~ below u v.
  by apply: contra (next_leaves H iM ki) => /(generators_differ kM iM) <-; apply: below_refl.
by have := Ay a aA; rewrite E // dotDr !dotZr av mulr0 addr0 pmulr_lge0 // lt0r au Ag.
Qed.

Theorem no_third_generator j : (j < M)%N -> below G`_j (u + v) -> j = i \/ j = k.
Proof.
move=> jM /(neighbours_face (Ag jM))[s [t [s0 t0 E]]].
have [s_0|sn0] := eqVneq s 0; [right | left].
  by apply: generators_differ (@alike_below t _ _ _) => //; rewrite s_0 scale0r add0r in E.
apply/esym/generators_differ => //; apply/allP=> a aA; rewrite E //.
rewrite (on_both (insideZ s0 (Ag iM)) (insideZ t0 (Ag kM)) aA) dotZr mulf_eq0 (negPf sn0).
by apply/implyP=> /andP[].
Qed.

End Neighbours.

End Skeleton.
