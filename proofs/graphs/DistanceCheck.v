(* Distances along edges, and along improving edges.

   In the layouts, `levels` is Integers [...] with one for each vertex, and a vertex is
   Integers [its number]. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Certify Require Import Claims Computing Listing LevelCheck BreadthCheck.

Local Open Scope Z_scope.

Section Distances.
Variables (d : nat) (g : graph).

(* The number of the vertex x, which the hint gives. *)
Definition locate (x : coordinates) (h : hint) : result Z :=
  let i := integer h in
  need is_number g i && same_point (place_of g i) (point_vector d x)
    or "the point is not the vertex that the hint names" ;;
  Found i.

(* The hint is Group [levels; u; v], with the distances from v. *)
Definition check_distance (u v : coordinates) (k : Z) (h : hint) : verdict :=
  let level := levels_in (part h 0) in
  get start <- locate u (part h 1) ;;
  get goal <- locate v (part h 2) ;;
  get _ <- check_distances g any_step level (Z.eqb goal) ;;
  need level start =? k or "the distance is another" ;;
  Accepted.

(* The hint is Group [levels; centre], with the distances from the centre. Vertices of level at
   most k / 2 are joined through the centre, so only the others are sources of a search. *)
Definition check_diameter_at_most (k : Z) (h : hint) : verdict :=
  let level := levels_in (part h 0) in
  need 0 <=? k or "a diameter is not negative" ;;
  need descends g any_step level (Z.eqb (integer (part h 1)))
    or "the levels do not lead down to the centre" ;;
  need all_within g k (fun i => k <? 2 * level i) or "two vertices are farther apart" ;;
  Accepted.

(* The hint is Group [levels; v; the hint for the upper bound], with the distances from v, which
   is one of two vertices that are farthest apart. *)
Definition check_diameter (k : Z) (h : hint) : verdict :=
  let level := levels_in (part h 0) in
  get _ <- check_distances g any_step level (Z.eqb (integer (part h 1))) ;;
  need has (fun i => level i =? k) (numbers g)
    or "no vertex is that far from the one in the hint" ;;
  check_diameter_at_most k (part h 2).

(** * Given paths *)

Fixpoint locate_each (points : seq coordinates) (hs : seq hint) : result (seq Z) :=
  if points is x :: rest then
    get i <- locate x (head (Group [::]) hs) ;;
    get path <- locate_each rest (behead hs) ;;
    Found (i :: path)
  else Found [::].

(* The hint is a group, with the vertex for each point. *)
Definition check_walk (allowed : Z -> Z -> bool) (points : seq coordinates) (h : hint) : verdict :=
  get path <- locate_each points (parts h) ;;
  need sorted (fun i j => (j \in around g i) && allowed i j) path
    or "a step of the path is no edge, or does not improve" ;;
  Accepted.

(** * An objective c, given as a direction *)

Definition is_lower (c p q : zvector) := zdot c p * head 0 q <? zdot c q * head 0 p.
Definition rises (c : zvector) (i j : Z) := is_lower c (place_of g i) (place_of g j).

Definition check_best (rays : seq zvector) (c : zvector) (best : Z) : verdict :=
  need all (fun r => zdot c r <=? 0) rays or "a ray improves the objective" ;;
  need is_number g best && ~~ has (rises c best) (numbers g)
    or "the hint names no optimal vertex" ;;
  Accepted.

(* The hint is Group [levels; an optimal vertex; ...]. The levels that it finds are the least
   numbers of improving edges that lead to an optimum. *)
Definition check_climbs (rays : seq zvector) (c : zvector) (h : hint) : result (Z -> Z) :=
  let level := levels_in (part h 0) in
  let best := integer (part h 1) in
  get _ <- check_best rays c best ;;
  get _ <- check_distances g (rises c) level (fun i => ~~ rises c i best) ;;
  Found level.

(* The hint is Group [levels; an optimal vertex; v]. *)
Definition check_monotone_distance rays (c : zvector) (v : coordinates) (k : Z) (h : hint) :=
  get start <- locate v (part h 2) ;;
  get level <- check_climbs rays c h ;;
  need level start =? k or "the monotone distance is another" ;;
  Accepted.

Definition is_highest_level (level : Z -> Z) (k : Z) :=
  all (fun i => level i <=? k) (numbers g) && has (fun i => level i =? k) (numbers g).

(* The hint is Group [levels; an optimal vertex]. *)
Definition check_monotone_diameter rays (c : zvector) (k : Z) (h : hint) : verdict :=
  get level <- check_climbs rays c h ;;
  need is_highest_level level k or "the monotone diameter is another" ;;
  Accepted.

(* The hint is Group [levels], with the length of the longest improving path from each vertex. *)
Definition check_monotone_height (c : zvector) (k : Z) (h : hint) : verdict :=
  let level := levels_in (part h 0) in
  need descends g (rises c) level (fun i => level i =? 0)
    or "no improving path is as long as a level says" ;;
  need drops_at_most g (rises c) (fun i => - level i) (-1)
    or "an improving edge does not lead to a lower level" ;;
  need is_highest_level level k or "the monotone height is another" ;;
  Accepted.

End Distances.
