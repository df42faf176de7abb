(* From hints to a listing. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Bitsets LinearCheck ConeCheck Listing.

Local Open Scope Z_scope.

Definition check_listing (d : nat) (forms : seq zvector) (h : hint) : result listing :=
  Refused "no listing".
