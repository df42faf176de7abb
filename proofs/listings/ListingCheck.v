(* From hints to a listing.

   The polyhedron is the slice h = 1 of a cone. The hints name the generators of that cone, each
   with its neighbours. The check finds the rows that each generator lies on, and goes on from those
   sets alone. That no generator is missing is shown by the double description method, or for a
   simple polytope by the neighbours themselves. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Certify Require Import Claims Computing Table Bitsets ConeCheck Listing.

Local Open Scope Z_scope.

(* h >= 0 comes last, so that the forms keep their positions. *)
Definition cone_rows (d : nat) (forms : seq zvector) := rcons forms (finite_form d).

Definition appended {T : Type} (s t : seq T) := catrev (rev s) t.

(** * Generators, and the rows that they lie on *)

(* The set of the rows that are 0 at y, or -1 if some row is negative there. *)
Definition rows_at (rows : seq zvector) (y : zvector) : Z :=
  let values := mapped (fun a => zdot a y) rows in
  if all (fun t => 0 <=? t) values then bitset (fun t => t =? 0) values else -1.

(* A generator's hint is its d + 1 entries, and then the positions of its neighbours. *)
Definition read_generator (d : nat) (rows : seq zvector) (h : hint) : node :=
  let y := take d.+1 (integers h) in Node y (rows_at rows y) (drop d.+1 (integers h)).

(** * Neighbours *)

Definition without (a b : Z) := Z.lxor a (Z.land a b).

(* For each neighbour of u, the set of the rows that one leaves on the way from u to it. *)
Definition exits (sets : table Z) (u : node) : seq Z :=
  mapped (fun k => without (tight_rows u) (lookup 0 sets k)) (neighbours u).

Definition incomparable (a b : Z) := let c := Z.land a b in ~~ (c =? a) && ~~ (c =? b).

(* Each neighbour of u leaves a row, and none leaves all that another leaves. *)
Definition exits_apart (sets : table Z) (u : node) :=
  let ways_out := exits sets u in (0 \notin ways_out) && pairwise incomparable ways_out.

Fixpoint all_numbered {T : Type} (test : Z -> T -> bool) (i : Z) (s : seq T) : bool :=
  if s is x :: rest then if test i x then all_numbered test (i + 1) rest else false else true.

(* Of all the generators, just that at position i lies on a row of each of these sets. *)
Definition singled_out (cs : table Z) (everyone i : Z) (ways_out : seq Z) :=
  foldl (fun left set => Z.land left (meeting cs set)) everyone ways_out =? Z.shiftl 1 i.

(* u lies on d rows, and its k-th neighbour leaves just the k-th of them. *)
Definition is_corner (d : nat) (positions : seq Z) (sets : table Z) (u : node) :=
  let own := filter (Z.testbit (tight_rows u)) positions in
  (size own == d) && (exits sets u == map (Z.shiftl 1) own).

(** * The two ways to show that no generator and no neighbour is missing *)

Definition check_simple (d : nat) (rows : seq zvector) (gs : seq node) (sets : table Z) : verdict :=
  let positions := traject (Z.add 1) 0 (size rows) in
  need sorted Z.ltb (mapped tight_rows gs) or "the vertices' sets of rows do not ascend strictly" ;;
  need all (is_corner d positions sets) gs
    or "a vertex does not lie on just d rows, with a neighbour across each" ;;
  Accepted.

Definition check_neighbours (rows : seq zvector) (gs : seq node) (sets : table Z) : verdict :=
  let cs := columns (size rows) (mapped tight_rows gs) in
  let everyone := Z.shiftl 1 (counted xpredT gs) - 1 in
  need all_numbered (fun i u => singled_out cs everyone i (exits sets u)) 0 gs
    or "a generator lacks a neighbour, or is needless" ;;
  Accepted.

Definition by_bases := 0.
Definition by_rows := 1.

(* In any other way, rows and generators change places in the double description. *)
Definition check_nothing_missing (d : nat) (rows : seq zvector) (gs : seq node)
    (lines : seq zvector) (sets : table Z) (way : Z) (h : hint) : verdict :=
  if way =? by_bases then
    need all (fun u => is_point d (place u)) gs or "a polytope has no ray" ;;
    check_simple d rows gs sets
  else
    let generators := appended (mapped place gs) (lines ++ map negated lines) in
    need all (exits_apart sets) gs
      or "a neighbour leaves no row, or all that another neighbour leaves" ;;
    get _ <- check_neighbours rows gs sets ;;
    if way =? by_rows then check_complete d rows generators h
    else check_complete d generators rows h.

(** * The listing *)

(* A vertex keeps the neighbours that are vertices. *)
Definition among_first (count : Z) (u : node) :=
  Node (place u) (tight_rows u) [seq k <- neighbours u | k <? count].

(* The hint is Group [Integers [way]; points; rays; lines; the hint for check_complete].
   Positions count through the points and then the rays. *)
Definition check_listing (d : nat) (forms : seq zvector) (h : hint) : result listing :=
  let rows := cone_rows d forms in
  let points := mapped (read_generator d rows) (parts (part h 1)) in
  let rays := mapped (read_generator d rows) (parts (part h 2)) in
  let lines := vectors (part h 3) in
  let gs := appended points rays in
  let count := counted xpredT gs in
  let sets := tabulate (mapped tight_rows gs) in
  let point_count := counted xpredT points in
  need 0 <? point_count or "the listing has no point" ;;
  need [&& all (fun u => is_point d (place u)) points, all (fun u => is_direction d (place u)) rays
         & all (is_direction d) lines]
    or "a listed point, ray or line is malformed" ;;
  need all (fun u => 0 <=? tight_rows u) gs or "a listed point or ray violates a row" ;;
  need all (fun y => all (fun a => zdot a y =? 0) rows) lines or "a listed line crosses a row" ;;
  need all (fun u => all (fun k => (0 <=? k) && (k <? count)) (neighbours u)) gs
    or "a neighbour is not in the listing" ;;
  get _ <- check_nothing_missing d rows gs lines sets (integer (part h 0)) (part h 4) ;;
  Found (Listing (mapped (among_first point_count) points) (mapped place rays) lines).
