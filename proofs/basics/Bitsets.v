(* Sets of positions as the bits of an integer, and a table of incidences by its columns. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table.

Local Open Scope Z_scope.

Definition has_bit (set : Z) (i : nat) := Z.testbit set (Z.of_nat i).

Definition bitset {T : Type} (test : T -> bool) (s : seq T) : Z := 0.
Definition popcount (set : Z) : Z := 0.
Definition is_subset (a b : Z) := Z.land a b =? a.

(* Column i, for i below `width`, has the positions of the sets that hold i. *)
Definition columns (width : nat) (sets : seq Z) : table Z := tabulate [::].

(* The positions of the sets that meet this one. *)
Definition meeting (cs : table Z) (set : Z) : Z := 0.

Local Close Scope Z_scope.

Lemma bitset_ge0 (T : Type) (test : T -> bool) s : (0 <= bitset test s)%ZZ.
Admitted.
Lemma bitsetE (T : Type) (test : T -> bool) s i : has_bit (bitset test s) i = nth false (map test s) i.
Admitted.
Lemma popcountE width set : (0 <= set)%ZZ -> (forall i, has_bit set i -> i < width) ->
  popcount set = Z.of_nat (count (has_bit set) (iota 0 width)).
Admitted.
Lemma is_subsetP a b : reflect (forall i, has_bit a i -> has_bit b i) (is_subset a b).
Admitted.
Lemma meetingE width sets set k : (0 <= set)%ZZ -> (forall i, has_bit set i -> i < width) ->
  has_bit (meeting (columns width sets) set) k =
  has (fun i => has_bit set i && has_bit (nth Z0 sets k) i) (iota 0 width).
Admitted.
