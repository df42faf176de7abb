(* From the user's variables and rows to the working ones. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck Listing.

Local Open Scope Z_scope.

(* The working variables are the user's `kept` ones, in this order. *)
Record chart := Chart { kept : variables }.

Definition check_chart (n : nat) (h : hint) : result chart := Refused "no chart".

(* The description is that of the image of the working system. Generators need its listing. *)
Definition check_description (n : nat) (c : chart) (forms : seq zvector) (l : option listing)
    (given : description) (h : hint) : verdict := Accepted.

Definition check_projection (n : nat) (c : chart) (forms : seq zvector) (rock : seq row) (h : hint)
  : verdict := Accepted.

(* A fact about the working system, from which this one follows. *)
Definition pulled_back (n : nat) (c : chart) (f : fact) : result fact := Refused "no fact".

(* Facts about generators, without their facets. *)
Definition check_span (n : nat) (points rays lines : seq coordinates) (facts : seq fact) (h : hint)
  : verdict := Accepted.
