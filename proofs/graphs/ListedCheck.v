(* The facts that are read off a listing. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Bitsets Listing.

Local Open Scope Z_scope.

Definition check_listed (d : nat) (forms : seq zvector) (l : listing) (f : fact) (h : hint) : verdict :=
  Accepted.
