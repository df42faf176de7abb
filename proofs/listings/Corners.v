(* A list of points of a simple polytope that holds each point's neighbours is complete. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Conic Skeleton Slices.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Corners.
Variables (R : realFieldType) (d : nat).
Notation vector := 'rV[R]_(1 + d).
Variable A : seq vector.
Implicit Types (a c u y : vector) (vs : seq vector).

(* u has d neighbours, and for each of them a row that it alone leaves. *)
Definition corner u vs := size vs = d /\ forall k, (k < d)%N ->
  exists2 a, a \in A & dot a u = 0 /\ forall l, (l < d)%N -> (dot a vs`_l == 0) = (l != k).

Section AtCorner.
Variables (u : vector) (vs : seq vector).
Hypotheses (H : corner u vs) (u1 : height u = 1).

Let mixed (w : 'I_d.+1 -> R) := \sum_i w i *: (u :: vs)`_i.

(* That row reads off the weight of its neighbour. *)
Lemma row_reads_weight (k : 'I_d) : exists2 a, a \in A &
  dot a vs`_k != 0 /\ forall w, dot a (mixed w) = w (lift ord0 k) * dot a vs`_k.
Proof.
have [a aA [au on]] := H.2 k (ltn_ord k); exists a => //; split=> [|w]; first by rewrite on ?eqxx.
rewrite dot_sumr big_ord_recl dotZr au mulr0 add0r (bigD1 k) //= big1 ?addr0 ?dotZr // => l lk.
by apply/eqP; rewrite dotZr mulf_eq0 on ?lk ?orbT.
Qed.

(* So u and its neighbours are independent, and they span the space. *)
Lemma corner_spans y : exists w, y = mixed w.
Proof.
have sz : size (u :: vs) == d.+1 by rewrite /= H.1.
suff /coord_basis/(_ (memvf y)) E : basis_of fullv (Tuple sz) by exists (coord (Tuple sz) ^~ y).
rewrite basisEfree subvf size_tuple dimvf /Vector.dim /= mul1n leqnn !andbT.
apply/(@freeP _ _ _ (Tuple sz))=> w; rewrite -/(mixed w) => zero.
have rest k : w (lift ord0 k) = 0.
  have [a _ [ak /(_ w)/esym/eqP]] := row_reads_weight k.
  by rewrite zero dot0r mulf_eq0 (negPf ak) orbF => /eqP.
move=> i; case: (unliftP ord0 i) => [k|] -> //; move/(congr1 height): zero.
rewrite dot_sumr big_ord_recl dotZr u1 mulr1 dot0r big1 ?addr0 // => k _.
by rewrite rest scale0r dot0r.
Qed.

(* A form that is 0 at u, and negative at no neighbour, is negative nowhere in the cone. *)
Lemma local_minimum c y : dot c u = 0 -> (forall v, v \in vs -> inside A v /\ 0 <= dot c v) ->
  inside A y -> 0 <= dot c y.
Proof.
move=> cu near; have [w ->] := corner_spans y => Ay.
rewrite dot_sumr big_ord_recl dotZr cu mulr0 add0r; apply: sumr_ge0 => k _.
have /near[Av cv] : vs`_k \in vs by rewrite mem_nth ?H.1.
have [a aA [ak E]] := row_reads_weight k; rewrite dotZr mulr_ge0 //.
by have := Ay a aA; rewrite E pmulr_lge0 // lt0r ak Av.
Qed.

End AtCorner.

(* A form is least at some listed point, and so that is its minimum on the polytope. *)
Theorem corners_complete G L : at_point 0 \in A -> G != [::] ->
  (forall u, u \in G -> [/\ inside A u, height u = 1 & exists2 vs, {subset vs <= G} & corner u vs]) ->
  complete A (G ++ L).
Proof.
move=> hA some HG y Ay; apply: farkas => c Gc.
have [u uG least] := greatest (fun u => - dot c u) some; have [_ u1 [vs sub cor]] := HG u uG.
have : 0 <= dot (c - dot c u *: at_point 0) y.
  apply: (local_minimum cor u1) Ay => [|v /sub vG]; rewrite dotBl dotZl.
    by rewrite u1 mulr1 subrr.
  by have [Av -> _] := HG v vG; rewrite mulr1 subr_ge0 -ler_opp2 least.
rewrite dotBl dotZl subr_ge0; apply: le_trans; rewrite mulr_ge0 ?Ay // dotC.
by apply: Gc; rewrite mem_cat uG.
Qed.

End Corners.
