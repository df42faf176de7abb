(* Which of the listed points are vertices, without the facets of their hull. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table ChartCheck.

Local Open Scope Z_scope.

(* The hint has a part for all_combinations in each of the two tests. *)
Definition check_same_cone (given others : seq zvector) (h : hint) : verdict :=
  need all_combinations given others (part h 0)
    or "a generator is no combination of the given ones" ;;
  need all_combinations others given (part h 1)
    or "a given generator is no combination of the others" ;;
  Accepted.

Definition is_null (y : zvector) := all (fun z => z =? 0) y.

(* The form is 0 at the corner v. It is positive at each other corner, and on each direction that
   is not 0. *)
Definition exposes (n : nat) (directions corners : seq zvector) (v form : zvector) :=
  [&& has_length n form, zdot form v =? 0, counted (fun w => zdot form w <=? 0) corners =? 1
    & all (fun r => is_null r || (0 <? zdot form r)) directions].

Section Vertices.
Variables (n : nat) (points rays lines : seq coordinates).

(* The hint is Group [the positions of the vertices among the points; a form that exposes each;
   the hint of check_same_cone, for the generators with these points alone]. *)
Definition check_corners (h : hint) : result (seq zvector) :=
  let chosen := mapped (lookup [::] (tabulate points)) (integers (part h 0)) in
  let corners := mapped (point_vector n) chosen in
  let directions := generator_vectors n [::] rays lines in
  need all2 (exposes n directions corners) corners (vectors (part h 1))
    or "an objective does not single out its vertex" ;;
  get _ <- check_same_cone (generator_vectors n points rays lines)
             (generator_vectors n chosen rays lines) (part h 2) ;;
  Found corners.

Definition check_vertices (k : Z) (h : hint) : verdict :=
  get corners <- check_corners h ;;
  need counted xpredT corners =? k or "the number of vertices is another" ;;
  Accepted.

(* The hint is Group [the position of a ray or line; all_combinations for both of its signs]. *)
Definition check_holds_line (h : hint) : verdict :=
  let r := lookup [::] (tabulate (rays ++ lines)) (integer (part h 0)) in
  let signed := both_signs [:: direction_vector n r] in
  need ~~ all is_zero (take n r) or "the direction of the line is 0" ;;
  need all_combinations (generator_vectors n points rays lines) signed (part h 1)
    or "the generators do not give the line" ;;
  Accepted.

(* A line shows that there is no vertex. *)
Definition check_vertex_count (k : Z) (h : hint) : verdict :=
  if k =? 0 then check_holds_line h else check_vertices k h.

End Vertices.
