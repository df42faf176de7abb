(* A claim about polyhedra is well formed if it reads as it looks: each point and normal has n
   entries, its variables are distinct ones among 1, ..., n, and no count or length is negative.
   The checker accepts no other. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims.

Definition is_count (k : Z) := Z.leb 0 k.
Definition is_length (q : rational) := is_count (QArith_base.Qnum q).

Definition fits n (s : coordinates) := size s == n.
Definition row_fits n (r : row) := match r with AtMost a _ | Equal a _ => fits n a end.
Definition are_variables n (js : variables) := all (fun j => 0 < j <= n) js && uniq js.

Definition description_fits n (given : description) := match given with
  | Rows rows => all (row_fits n) rows
  | Generators points rays lines => [&& all (fits n) points, all (fits n) rays & all (fits n) lines]
  end.

Definition fact_fits n (f : fact) := match f with
  | Bounded | Unbounded | Simple => true
  | Dimension k | Facets k | Vertices k | Edges k | Rays k | Lines k | MinimalFaces k
  | DegenerateVertices k | Diameter k | DiameterAtMost k => is_count k
  | SameAs other => description_fits n other
  | Free js => are_variables n js
  | StrictlyBelow c _ | Optimum c _ => fits n c
  | OnlyPointOn equations x => all (row_fits n) equations && fits n x
  | Maximiser c x | ImprovingRay c x => fits n c && fits n x
  | Path points => all (fits n) points
  | ImprovingPath c points => fits n c && all (fits n) points
  | Distance u v k | MonotoneDistance u v k => [&& fits n u, fits n v & is_count k]
  | MonotoneDiameter c k | MonotoneHeight c k => fits n c && is_count k
  | ProjectionOf rock => all (row_fits n.+1) rock
  | HoldsBall js center radius | Inradius js center radius =>
      [&& are_variables n js, fits n center & is_length radius]
  | KeepsBases rows => all (fun r => let: Shifted a _ _ := r in fits n a) rows
  | LeastDepth u v shared depth => [&& fits n u, fits n v, is_count shared & is_count depth]
  | Top z top depth => [&& are_variables n [:: z], fits n top & is_count depth]
  | Concentrated z js top length | Reach z js top length | Farthest z js top length =>
      [&& are_variables n [:: z], are_variables n js, fits n top & is_length length]
  | Tops z k | BaseVertices z k => are_variables n [:: z] && is_count k
  | SharesFacets top shared at_least => [&& fits n top, is_count shared & is_count at_least]
  | SimpleIfBaseIs z => are_variables n [:: z]
  end.

Definition map_fits n m (map : affine_map) := match map with
  | Identity => n == m
  | Affine offset matrix => [&& fits m offset, size matrix == m & all (fits n) matrix]
  end.

Definition relation_fits n m (r : relation) := match r with
  | Inside | Covers => true
  | NotInside x y a _ => [&& fits n x, fits m y & fits m a]
  | NotCovers y a _ => fits m y && fits m a
  end.

Definition well_formed (claimed : claim) : bool := match claimed with
  | Polyhedron n given facts => description_fits n given && all (fact_fits n) facts
  | Program _ _ _ _ => true
  | Comparison n first map m second relations =>
      [&& description_fits n first, map_fits n m map, description_fits m second
        & all (relation_fits n m) relations]
  end.
