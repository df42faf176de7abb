(* The facts that are read off a listing. Counts take no hint. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Bitsets Listing LevelCheck DistanceCheck SummitCheck.

Local Open Scope Z_scope.

Definition facets_at (g : graph) (i : Z) := popcount (tight_rows (node_of g i)).

(* Each edge counts at both of its ends. *)
Definition arc_count (g : graph) :=
  foldl (fun total i => total + counted (fun=> true) (around g i)) 0 (numbers g).

Definition check_count (found stated : Z) : verdict :=
  need found =? stated or "the listing gives another count" ;; Accepted.

(* The facts that need no facets. *)
Definition check_graph_fact (d : nat) (rays : seq zvector) (g : graph) (f : fact) (h : hint) :=
  match f with
  | Vertices k => check_count (counted (fun=> true) (numbers g)) k
  | Edges k => check_count (arc_count g) (2 * k)
  | Path points => check_walk d g any_step points h
  | ImprovingPath c points => check_walk d g (rises g (direction_vector d c)) points h
  | Maximiser c x => get i <- locate d g x h ;; check_best g rays (direction_vector d c) i
  | Distance u v k => check_distance d g u v k h
  | Diameter k => check_diameter g k h
  | DiameterAtMost k => check_diameter_at_most g k h
  | MonotoneDistance c v k => check_monotone_distance d g rays (direction_vector d c) v k h
  | MonotoneDiameter c k => check_monotone_diameter g rays (direction_vector d c) k h
  | MonotoneHeight c k => check_monotone_height g (direction_vector d c) k h
  | _ => Refused "the fact is not read off a graph"
  end.

Definition check_on_graph (d : nat) (forms rays : seq zvector) (g : graph) (f : fact) (h : hint) :=
  let dimension := Z.of_nat d in
  match f with
  | DegenerateVertices k =>
      check_count (counted (fun i => dimension <? facets_at g i) (numbers g)) k
  | BaseVertices z k => check_count (counted (on_base g (upward d z)) (numbers g)) k
  | Simple =>
      need all (fun i => facets_at g i =? dimension) (numbers g) or "a vertex is degenerate" ;;
      Accepted

  | Top z top depth => check_top d g rays (upward d z) top depth h
  | Tops z k => check_tops g rays (upward d z) k h
  | SharesFacets top shared steps => check_shares_facets d g top shared steps h
  | Concentrated z free top epsilon => check_concentrated d g z free top epsilon
  | Reach z free top length =>
      get _ <- check_reach d g z free top (QArith_base.Qmult length length) ;; Accepted
  | Farthest z free top squared => check_farthest d g z free top squared
  | KeepsBases rows => check_keeps_bases d g forms rows h
  | _ => check_graph_fact d rays g f h
  end.

Definition check_listed (d : nat) (forms : seq zvector) (l : listing) (f : fact) (h : hint)
    : verdict :=
  match f, lines l with
  | Rays k, _ => check_count (counted (fun=> true) (rays l)) k
  | MinimalFaces k, _ => check_count (counted (fun=> true) (nodes l)) k
  | _, _ :: _ => Refused "the polyhedron has a line"
  | Bounded, [::] => if rays l is [::] then Accepted else Refused "the polyhedron has a ray"
  | _, [::] => check_on_graph d forms (rays l) (graph_of l) f h
  end.
