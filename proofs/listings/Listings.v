(* What check_listing finds is the listing of the polyhedron. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Listing ListingCheck Lists Outlines.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Theorem check_listing_sound R d forms h l : outlined R d forms ->
  check_listing d forms h = Found l -> lists R d forms l.
Admitted.
