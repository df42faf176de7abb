(* A system has full dimension, and one row for each facet. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

Definition is_interior (d : nat) (forms : seq zvector) (p : zvector) :=
  is_point d p && all (fun f => 0 <? zdot f p) forms.

(* p lies on f, which is the only one of the forms that is not positive there. *)
Definition is_alone_on (d : nat) (forms : seq zvector) (f p : zvector) :=
  [&& is_point d p, zdot f p =? 0 & counted (fun g => zdot g p <=? 0) forms =? 1].

(* The hint is Group [a point inside; Group [a point of each facet, in the order of the forms]]. *)
Definition check_outline (d : nat) (forms : seq zvector) (h : hint) : verdict :=
  need all (has_length d) forms or "a working row has the wrong length" ;;
  need is_interior d forms (integers (part h 0)) or "no point is shown strictly inside all rows" ;;
  need all2 (is_alone_on d forms) forms (vectors (part h 1))
    or "a working row is not shown to be a facet" ;;
  Accepted.
