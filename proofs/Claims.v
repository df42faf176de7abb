(* What can be claimed: a polyhedron in the user's own numbers, and facts about it.
   Statement.v says what each claim means. *)

From Coq Require Import ZArith QArith_base.

Definition rational := Q.
Definition coordinates := list rational.
Definition variables := list nat.  (* counted from 1 *)

Bind Scope Q_scope with rational coordinates.
Bind Scope nat_scope with variables.

(* a·x <= b, or a·x = b. *)
Inductive row := AtMost (a : coordinates) (b : rational) | Equal (a : coordinates) (b : rational).

Inductive description :=
| Rows (rows : list row)
| Generators (points rays lines : list coordinates).

(* a·x <= b, and the amount by which a perturbation raises b. *)
Inductive shifted_row := Shifted (a : coordinates) (b shift : rational).

Inductive fact :=
(* Its shape. *)
| Bounded | Unbounded | Simple
| Dimension (k : Z) | Facets (k : Z) | Vertices (k : Z) | Edges (k : Z) | Rays (k : Z)
| Lines (k : Z) | MinimalFaces (k : Z) | DegenerateVertices (k : Z)
(* Another way to write it. *)
| SameAs (other : description)
(* Variables that fix a point of it, an inequality that it satisfies, and rows that fix a point. *)
| Free (js : variables)
| StrictlyBelow (a : coordinates) (b : rational)
| OnlyPointOn (equations : list row) (x : coordinates)
(* The objective c, which is maximised. *)
| Optimum (c : coordinates) (value : rational)
| Maximiser (c x : coordinates)
| ImprovingRay (c ray : coordinates)
(* Paths. *)
| Path (points : list coordinates)
| ImprovingPath (c : coordinates) (points : list coordinates)
| Distance (u v : coordinates) (k : Z)
| Diameter (k : Z) | DiameterAtMost (k : Z)
| MonotoneDistance (c v : coordinates) (k : Z)
| MonotoneDiameter (c : coordinates) (k : Z)
| MonotoneHeight (c : coordinates) (k : Z)
(* The polytope below a rock. *)
| ProjectionOf (rock : list row)
| HoldsBall (measured : variables) (center : coordinates) (radius : rational)
| Inradius (measured : variables) (center : coordinates) (squared_radius : rational)
| KeepsBases (rows : list shifted_row)
| LeastDepth (u v : coordinates) (shared depth : Z)
(* A rock, whose height is the variable z. *)
| Top (z : nat) (top : coordinates) (depth : Z)
| Concentrated (z : nat) (measured : variables) (top : coordinates) (epsilon : rational)
| Reach (z : nat) (measured : variables) (top : coordinates) (distance : rational)
| Farthest (z : nat) (measured : variables) (top : coordinates) (squared_distance : rational)
| Tops (z : nat) (k : Z)
| BaseVertices (z : nat) (k : Z)
| SharesFacets (top : coordinates) (shared at_least : Z)
| SimpleIfBaseIs (z : nat).

Arguments Generators (points rays lines)%Q.
Arguments Path points%Q.
Arguments ImprovingPath (c points)%Q.

(* A linear program is sparse: a vector lists its entries that are not 0, by their positions. *)
Inductive entry := Entry (position : Z) (value : rational).

Inductive sparse_row :=
| SparseAtMost (a : list entry) (b : rational)
| SparseEqual (a : list entry) (b : rational).

Inductive answer :=
| Optimal (value : rational) (x multipliers : list entry)
| Infeasible (multipliers : list entry) (negative : rational)  (* the rows add up to 0 <= negative *)
| WithoutEnd (x ray : list entry).

(* x goes to itself, or to offset + matrix·x. The matrix is listed by rows. *)
Inductive affine_map := Identity | Affine (offset : coordinates) (matrix : list coordinates).

Arguments Affine (offset matrix)%Q.

(* How the image of one polyhedron lies to a second. A point y of either is shown to be missing
   from the other by an inequality a·y <= b that it breaks. *)
Inductive relation :=
| Inside | Covers
| NotInside (x y a : coordinates) (b : rational)  (* y is the image of x *)
| NotCovers (y a : coordinates) (b : rational).

(* n is the number of variables. The map leads from n variables to m. *)
Inductive claim :=
| Polyhedron (n : nat) (given : description) (facts : list fact)
| Program (n : Z) (rows : list sparse_row) (c : list entry) (outcome : answer)
| Comparison (n : nat) (first : description) (map : affine_map) (m : nat) (second : description)
    (relations : list relation).
