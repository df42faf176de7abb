(* Breadth-first search from many sources at once.

   Each source has a bit. After t rounds, a vertex holds the bits of the sources that are at most
   t edges away: in a round it adds its neighbours' bits to its own. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Listing LevelCheck.

Local Open Scope Z_scope.

Section Search.
Variable g : graph.

(* The same function on the vertices, with each value computed just once. *)
Definition stored (f : Z -> Z) : Z -> Z := lookup 0 (tabulate (mapped f (numbers g))).

Definition union (sets : Z -> Z) (first : Z) (others : seq Z) :=
  foldl (fun set j => Z.lor set (sets j)) first others.

Definition round (full : Z) (sets : Z -> Z) :=
  stored (fun i => let own := sets i in if own =? full then own else union sets own (around g i)).

(* All sets are full after at most k rounds, and at most one for each member of `fuel`. *)
Fixpoint fills (fuel : seq Z) (k full : Z) (sets : Z -> Z) : bool :=
  if all (fun i => sets i =? full) (numbers g) then true else
  if fuel is _ :: rest then
    if 0 <? k then fills rest (k - 1) full (round full sets) else false
  else false.

(* The search from the sources whose ranks are start, ..., start + width - 1. *)
Definition search_block (k : Z) (source : Z -> bool) (rank : Z -> Z) (start width : Z) :=
  let seeds := stored (fun i => let bit := rank i - start in
    if [&& source i, 0 <=? bit & bit <? width] then Z.shiftl 1 bit else 0) in
  fills (numbers g) k (union seeds 0 (numbers g)) seeds.

(* OCaml makes numbers of up to 16,000 bits in its minor heap, where those that are soon dropped
   cost little. And the sets of one round take about 64 MB at most. *)
Definition block_width := Z.max 62 (Z.min 16000 (536870912 / counted (fun=> true) (numbers g))).

(* Each source is at most k edges from every vertex. *)
Definition all_within (k : Z) (source : Z -> bool) :=
  let rank := lookup 0 (tabulate (ranks source (numbers g))) in
  let sources := counted source (numbers g) in
  let width := block_width in
  all (fun block => let start := block * width in
         if start <? sources then search_block k source rank start width else true) (numbers g).

End Search.
