(* The graph of a listing, and levels: an integer for each vertex, which the hints give.
   Two tests on levels bound the lengths of all walks, one from above and one from below. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Listing.

Local Open Scope Z_scope.

(* For each member, how many of those before it pass the test. *)
Definition ranks {T : Type} (test : T -> bool) (s : seq T) : seq Z :=
  let note '(total, done) x := (if test x then total + 1 else total, total :: done) in
  rev (foldl note (0, [::]) s).2.

(** * Vertices are named by their numbers 0, 1, 2, ... *)

Record graph := Graph { numbers : seq Z; node_of : Z -> node }.

Definition graph_of (l : listing) :=
  Graph (ranks (fun=> true) (nodes l)) (lookup no_node (tabulate (nodes l))).

Definition around (g : graph) (i : Z) := neighbours (node_of g i).
Definition place_of (g : graph) (i : Z) := place (node_of g i).
Definition is_number (g : graph) (i : Z) := has (Z.eqb i) (numbers g).

(** * Levels *)

(* The hint is Integers [level of vertex 0; level of vertex 1; ...]. *)
Definition levels_in (h : hint) : Z -> Z := lookup 0 (tabulate (integers h)).

(* A walk steps from a vertex i to a neighbour j only if that is `allowed`. *)
Definition any_step (i j : Z) := true.

Section Levels.
Variables (g : graph) (allowed : Z -> Z -> bool) (level : Z -> Z).

(* The goals have level 0. Each other vertex lies higher, and has a step to the next level down. *)
Definition descends (goal : Z -> bool) :=
  all (fun i => let own := level i in
         if goal i then own =? 0 else
         (0 <? own) &&
         has (fun j => if level j =? own - 1 then allowed i j else false) (around g i))
      (numbers g).

(* No step goes down by more than `drop` levels. *)
Definition drops_at_most (drop : Z) :=
  all (fun i => let least := level i - drop in
         all (fun j => if least <=? level j then true else ~~ allowed i j) (around g i))
      (numbers g).

(* Each level is the least number of steps to a goal. *)
Definition check_distances (goal : Z -> bool) : verdict :=
  need descends goal or "the levels do not lead down to the end of the paths" ;;
  need drops_at_most 1 or "an edge skips a level" ;;
  Accepted.

End Levels.
