(* Sets of positions as the bits of an integer, and a table of incidences by its columns. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table.

Local Open Scope Z_scope.

Definition has_bit (set : Z) (i : nat) := Z.testbit set (Z.of_nat i).

Definition is_subset (a b : Z) := Z.land a b =? a.

(** * From a list to a set *)

(* The `width` bits of `lower`, then one more bit, and then those of `higher`. *)
Definition joined (width lower : Z) (bit : bool) (higher : Z) :=
  Z.lor lower (Z.shiftl (if bit then 2 * higher + 1 else 2 * higher) width).

Definition bitset {T : Type} (test : T -> bool) (s : seq T) : Z :=
  balanced 0 (fun start middle lower x higher => joined (middle - start) lower (test x) higher) s.

(** * From a set to a list *)

(* Put the positions of the bits, raised by the offset, before `rest`. Halving the set again and
   again keeps the numbers short. *)
Fixpoint positions_from (depth : nat) (offset set : Z) (rest : seq Z) : seq Z :=
  if set <=? 0 then rest else
  let top := Z.log2 set in
  if depth is d.+1 then
    if set =? Z.shiftl 1 top then offset + top :: rest else
    let half := (top + 1) / 2 in
    let higher := Z.shiftl set (- half) in
    positions_from d offset (Z.land set (Z.shiftl 1 half - 1))
      (positions_from d (offset + half) higher rest)
  else offset :: rest.

Definition bit_positions (set : Z) : seq Z :=
  positions_from (Z.to_nat (Z.log2 (Z.log2 set))).+1 0 set [::].

Definition popcount (set : Z) : Z := counted xpredT (bit_positions set).

(** * Columns *)

(* A list of sets as a tree, in which each stretch knows the union of its sets. *)
Inductive stretch :=
| NoSets
| Stretch (union : Z) (width : Z) (lower : stretch) (set : Z) (higher : stretch).

Definition union_of (t : stretch) := if t is Stretch union _ _ _ _ then union else 0.

Definition stretch_of : seq Z -> stretch :=
  balanced NoSets (fun start middle lower set higher =>
    Stretch (Z.lor (union_of lower) (Z.lor set (union_of higher))) (middle - start) lower set higher).

Fixpoint column_of (t : stretch) (i : Z) : Z :=
  if t is Stretch union width lower set higher then
    if Z.testbit union i
    then joined width (column_of lower i) (Z.testbit set i) (column_of higher i) else 0
  else 0.

Fixpoint columns_from (t : stretch) (i : Z) (width : nat) (done : seq Z) : seq Z :=
  if width is w.+1 then columns_from t (i + 1) w (column_of t i :: done) else rev done.

(* Column i, for i below `width`, has the positions of the sets that hold i. *)
Definition columns (width : nat) (sets : seq Z) : table Z :=
  tabulate (columns_from (stretch_of sets) 0 width [::]).

(* The positions of the sets that meet this one. *)
Definition meeting (cs : table Z) (set : Z) : Z :=
  foldl (fun met i => Z.lor met (lookup 0 cs i)) 0 (bit_positions set).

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
