(* From the user's polyhedron and its facts to the working system, along a chart. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck Listing.
From Certify Require Export Chart.

Local Open Scope Z_scope.

(* The hint is a group, with a hint of is_combination for each target. *)
Definition all_combinations (given targets : seq zvector) (h : hint) :=
  all2 (is_combination (tabulate given)) targets (parts h).

Definition both_signs (ys : seq zvector) := ys ++ map negated ys.

(** * Rows *)

Definition sides_of (n : nat) (r : row) := match r with
  | AtMost a b => [:: form_vector n a b]
  | Equal a b => both_signs [:: form_vector n a b] end.

Definition sides (n : nat) (rows : seq row) := flatten (map (sides_of n) rows).

(* Each target is a combination of h >= 0, at position 0, and of the forms after it. *)
Definition all_implied (n : nat) (forms : seq zvector) := all_combinations (finite_form n :: forms).

(* The hint has a part for all_implied in each of the three tests. *)
Definition check_rows (n : nat) (c : chart) (forms : seq zvector) (rows : seq row) (h : hint)
    : verdict :=
  let d := size (kept c) in
  let working := sides d (map (working_row n c) rows) in
  need (if solved c is [::] then true
        else all_implied n (sides n rows) (both_signs (unzip2 (solved c))) (part h 0))
    or "an equation of the chart does not follow from the rows" ;;
  need all_implied d working forms (part h 1) or "a working row does not follow from the rows" ;;
  need all_implied d forms working (part h 2) or "a row does not follow from the working rows" ;;
  Accepted.

(** * Generators *)

(* The generators of the cone over the polyhedron. The points, which may be many, come last. *)
Definition cone_generators (points rays lines : seq zvector) := rays ++ both_signs lines ++ points.

Definition generator_vectors (n : nat) (points rays lines : seq coordinates) :=
  cone_generators (mapped (point_vector n) points) (map (direction_vector n) rays)
    (map (direction_vector n) lines).

Definition holds_on (ys : seq zvector) (form : zvector) := all (fun y => 0 <=? zdot form y) ys.

(* Generators that lie in the image of the chart, as vectors in the working variables. *)
Definition working_generators (n : nat) (c : chart) (points rays lines : seq coordinates)
    : result (seq zvector) :=
  need all (in_image n c point_vector) points && all (in_image n c direction_vector) (rays ++ lines)
    or "a generator does not satisfy the equations of the chart" ;;
  let keep := kept_part n c in
  Found (generator_vectors (size (kept c)) (mapped keep points) (map keep rays) (map keep lines)).

(* The hint combines each generator of the listing from those of the user. *)
Definition check_generators (n : nat) (c : chart) (forms : seq zvector) (l : listing)
    (points rays lines : seq coordinates) (h : hint) : verdict :=
  get given <- working_generators n c points rays lines ;;
  let listed := cone_generators (mapped place (nodes l)) (Listing.rays l) (Listing.lines l) in
  need all (holds_on given) forms or "a generator violates a working row" ;;
  need all_combinations given listed h or "the generators do not give all of the working system" ;;
  Accepted.

(* The description is that of the image of the working system. Generators need its listing. *)
Definition check_description (n : nat) (c : chart) (forms : seq zvector) (l : option listing)
    (given : description) (h : hint) : verdict :=
  match given, l with
  | Rows rows, _ => check_rows n c forms rows h
  | Generators points rays lines, Some l => check_generators n c forms l points rays lines h
  | _, None => Refused "generators need a listing of the working system"
  end.

(** * The polyhedron below a rock *)

Definition is_zero (q : rational) := numerator q =? 0.
Definition height_coefficient (n : nat) (a : coordinates) := nth (whole 0) a n.

Definition is_floor (n : nat) (r : row) :=
  if r is AtMost a b then
    let last := height_coefficient n a in
    [&& all is_zero (take n a), numerator last =? - denominator last & is_zero b]
  else false.

Definition is_tilted (n : nat) (r : row) := match r with
  | AtMost a _ => 0 <? numerator (height_coefficient n a)
  | Equal a _ => is_zero (height_coefficient n a) end.

(* In n variables the rows have no z. The hint is that of check_rows for them. *)
Definition check_projection (n : nat) (c : chart) (forms : seq zvector) (rock : seq row) (h : hint)
    : verdict :=
  need (if rock is floor :: _ then is_floor n floor else false)
    or "the first row of the rock is not z >= 0" ;;
  need all (is_tilted n) (behead rock) or "a row of the rock has a wrong coefficient of z" ;;
  check_rows n c forms rock h.

(** * Facts *)

Definition points_named (f : fact) : seq coordinates := match f with
  | OnlyPointOn _ x | Maximiser _ x | MonotoneDistance _ x _ | HoldsBall _ x _ | Inradius _ x _
  | Top _ x _ | Concentrated _ _ x _ | Reach _ _ x _ | Farthest _ _ x _ | SharesFacets x _ _ =>
      [:: x]
  | Distance u v _ => [:: u; v]
  | Path points | ImprovingPath _ points => points
  | _ => [::] end.

Definition variables_named (f : fact) : variables := match f with
  | Free free | HoldsBall free _ _ | Inradius free _ _ => free
  | Top z _ _ | Tops z _ | BaseVertices z _ | SimpleIfBaseIs z => [:: z]
  | Concentrated z free _ _ | Reach z free _ _ | Farthest z free _ _ => z :: free
  | _ => [::] end.

(* A fact about the working system, from which this one follows. *)
Definition pulled_back (n : nat) (c : chart) (f : fact) : result fact :=
  need all (in_image n c point_vector) (points_named f)
    or "a point does not satisfy the equations of the chart" ;;
  need all (is_kept c) (variables_named f) or "a variable is not kept by the chart" ;;
  let keep := kept_part n c in
  let objective := working_objective n c in
  let var := working_variable c in
  match f with
  | Bounded | Unbounded | Simple | Dimension _ | Facets _ | Vertices _ | Edges _ | Rays _ | Lines _
  | MinimalFaces _ | DegenerateVertices _ | Diameter _ | DiameterAtMost _ => Found f
  | SameAs _ | ProjectionOf _ | LeastDepth _ _ _ _ =>
      Refused "the fact is not one of the working system"
  | Free free => Found (Free (map var free))
  | StrictlyBelow a b => let s := substituted n c a b in Found (StrictlyBelow s.1 s.2)
  | OnlyPointOn rows x => Found (OnlyPointOn (map (working_row n c) rows) (keep x))
  | Optimum a value => let s := substituted n c a value in Found (Optimum s.1 s.2)
  | Maximiser a x => Found (Maximiser (objective a) (keep x))
  | ImprovingRay a ray =>
      need in_image n c direction_vector ray
        or "a ray does not satisfy the equations of the chart" ;;
      Found (ImprovingRay (objective a) (keep ray))
  | Path points => Found (Path (mapped keep points))
  | ImprovingPath a points => Found (ImprovingPath (objective a) (mapped keep points))
  | Distance u v k => Found (Distance (keep u) (keep v) k)
  | MonotoneDistance a v k => Found (MonotoneDistance (objective a) (keep v) k)
  | MonotoneDiameter a k => Found (MonotoneDiameter (objective a) k)
  | MonotoneHeight a k => Found (MonotoneHeight (objective a) k)
  | HoldsBall free center radius => Found (HoldsBall (map var free) (keep center) radius)
  | Inradius free center squared => Found (Inradius (map var free) (keep center) squared)
  | KeepsBases rows => Found (KeepsBases (map (working_shifted_row n c) rows))
  | Top z top depth => Found (Top (var z) (keep top) depth)
  | Concentrated z free top q => Found (Concentrated (var z) (map var free) (keep top) q)
  | Reach z free top q => Found (Reach (var z) (map var free) (keep top) q)
  | Farthest z free top q => Found (Farthest (var z) (map var free) (keep top) q)
  | Tops z k => Found (Tops (var z) k)
  | BaseVertices z k => Found (BaseVertices (var z) k)
  | SharesFacets top shared least => Found (SharesFacets (keep top) shared least)
  | SimpleIfBaseIs z => Found (SimpleIfBaseIs (var z))
  end.
