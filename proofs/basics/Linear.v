(* What the witnesses of LinearCheck.v show. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Table LinearCheck Conic.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Linear.
Variables (R : realFieldType) (n : nat).

Theorem is_combination_sound given target h : is_combination (tabulate given) target h ->
  conic (denses R n given) (dense R (1 + n) target).
Admitted.

(* A combination of the forms and of h >= 0 holds on their solutions. *)
Corollary implied_form forms f h x : is_combination (tabulate (finite_form n :: forms)) f h ->
  solutions R n forms x -> dot (inequality R n f).1 x <= (inequality R n f).2.
Admitted.

Theorem is_nonsingular_sound square h : is_nonsingular n square h ->
  [/\ size square = n.+1, all (has_length n) square, free (denses R n square)
    & forall y, (forall a, a \in denses R n square -> dot a y = 0) -> y = 0].
Admitted.

End Linear.
