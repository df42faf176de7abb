(* The prism is Q times a segment, combinatorially. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Outlines PrismCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem below_prism_sound R d forms below f h gs :
  outlined R d.+1 forms -> check_prism d forms = Found below -> outlined R d below ->
  below_prism d f h = Found gs -> List.Forall (holds (solutions R d below)) gs ->
  holds (solutions R d.+1 forms) f.
Admitted.
