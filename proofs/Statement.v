(* What a claim of Claims.v means, and the paper's theorem, with every definition that they use.
   Main.v proves that each claim which the checker accepts is `valid`, and proves the theorem. *)

From Coq Require Import ZArith.
From Coq Require List QArith_base.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims WellFormed.

Set Implicit Arguments.
Unset Strict Implicit.
Local Open Scope ring_scope.

(** * Counting *)

(* Exactly k things have the property, if those that are the `same` count as one. *)
Definition exactly (T : Type) (same : T -> T -> Prop) (k : nat) (property : T -> Prop) :=
  exists item : 'I_k -> T, [/\ forall i, property (item i),
    forall i j, same (item i) (item j) -> i = j
    & forall x, property x -> exists i, same x (item i)].

Definition is_least (property : nat -> Prop) k := property k /\ forall l, property l -> (k <= l)%N.
Definition is_most (property : nat -> Prop) k := property k /\ forall l, property l -> (l <= k)%N.

(* k steps lead from u to v. *)
Inductive walk (T : Type) (step : T -> T -> Prop) : T -> T -> nat -> Prop :=
| Stay u : walk step u u 0
| Step u v w k : step u v -> walk step v w k -> walk step u w k.+1.

(* A step leads from each member of the list to the next. *)
Fixpoint steps (T : Type) (step : T -> T -> Prop) (s : seq T) : Prop :=
  if s is u :: (v :: _) as rest then step u v /\ steps step rest else True.

(** * Polyhedra in R^n, for any ordered field R *)

Section Polyhedra.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Implicit Types (c r u v x y top : point) (P F : point -> Prop) (z k : nat).

Definition dot x y := \sum_j x 0 j * y 0 j.
Definition axis (j : nat) : point := \row_i (i.+1 == j)%:R.  (* j counts from 1 *)
Definition coordinate x j := dot (axis j) x.
Definition segment u v x := exists2 t, 0 <= t <= 1 & x = u + t *: (v - u).
Definition same_set P F := forall x, P x <-> F x.

(* The solutions of a list of inequalities (normal, bound). *)
Definition polyhedron (S : seq (point * R)) x : Prop := forall s, s \in S -> dot s.1 x <= s.2.
Definition polyhedral P := exists S, same_set P (polyhedron S).
Definition tight x (s : point * R) := dot s.1 x == s.2.

(* The convex hull of the points, plus the cone of the rays and the span of the lines. *)
Inductive generated (points rays lines : seq point) : point -> Prop :=
| GivenPoint x : x \in points -> generated points rays lines x
| Between u v x : generated points rays lines u -> generated points rays lines v ->
    segment u v x -> generated points rays lines x
| AlongRay x r t : generated points rays lines x -> r \in rays -> 0 <= t ->
    generated points rays lines (x + t *: r)
| AlongLine x r t : generated points rays lines x -> r \in lines ->
    generated points rays lines (x + t *: r).

(** ** Faces. P is one of them, a point has no facet, and an edge is bounded. *)

Definition maximiser P c x := P x /\ forall y, P y -> dot c y <= dot c x.
Definition face P F := exists c, forall x, maximiser P c x <-> F x.
Definition vertex P v := face P (fun x => x = v).
Definition edge P u v := u <> v /\ face P (segment u v).

(* F holds k + 1 affinely independent points; `free` is linear independence. *)
Definition spans F k := exists x (ys : seq point),
  [/\ F x, forall y, y \in ys -> F y, size ys = k & free [seq y - x | y <- ys]].
Definition dimension F k := spans F k /\ ~ spans F k.+1.
Definition facet P F := face P F /\ exists k, dimension P k.+1 /\ dimension F k.

(* Exactly k facets hold all of these points. *)
Definition facets_holding P (xs : seq point) k :=
  exactly same_set k (fun F => facet P F /\ forall x, x \in xs -> F x).

(* Both are about facets, not rows. With a line there is no vertex, so P is simple. *)
Definition simple P := forall v d, vertex P v -> dimension P d -> facets_holding P [:: v] d.
Definition degenerate_vertex P v :=
  vertex P v /\ exists d k, [/\ dimension P d, facets_holding P [:: v] k & (d < k)%N].

(** ** Directions without end *)

Definition bounded P := exists M, forall x j, P x -> `|x 0 j| <= M.
Definition recedes P r := forall x t, P x -> 0 <= t -> P (x + t *: r).
Definition along_line P r := recedes P r /\ recedes P (- r).

(* Rays count up to positive factors and lines. If an extreme one is a sum of two, each of those is
   the same ray, or runs along a line. *)
Definition same_ray P r1 r2 := exists2 t, 0 < t & along_line P (r1 - t *: r2).
Definition extreme_ray P r := [/\ recedes P r, ~ along_line P r &
  forall r1 r2, recedes P r1 -> recedes P r2 -> r = r1 + r2 -> along_line P r1 \/ same_ray P r1 r].

(* x plus the lineality space is a face. *)
Definition on_minimal_face P x := face P (fun y => along_line P (y - x)).

(** ** Paths along edges *)

Definition distance P u v k := [/\ vertex P u, vertex P v & is_least (walk (edge P) u v) k].
Definition diameter_at_most P k := forall u v, vertex P u -> vertex P v ->
  exists2 l, (l <= k)%N & walk (edge P) u v l.
Definition diameter P k := diameter_at_most P k /\ exists u v, distance P u v k.

Definition improves P c u v := edge P u v /\ dot c u < dot c v.

(* k improving edges lead from v to an optimum. *)
Definition climbs P c v k := exists2 x, maximiser P c x & walk (improves P c) v x k.
Definition monotone_distance P c v k := vertex P v /\ is_least (climbs P c v) k.
Definition monotone_diameter P c k :=
  (forall v, vertex P v -> exists2 l, (l <= k)%N & climbs P c v l) /\
  exists v, monotone_distance P c v k.
Definition monotone_height P c :=
  is_most (fun k => exists u v, vertex P u /\ walk (improves P c) u v k).

(** ** Rocks, whose height is the variable z. Lengths are `measured` in the given variables: in all
       of them, unless P has equations that fix the others. *)

Definition squared_distance (measured : seq nat) x y :=
  \sum_(j <- measured) coordinate (x - y) j ^+ 2.

(* The only highest point. From each vertex, at most `depth` rising edges lead to it. *)
Definition has_top P z top depth := [/\ P top,
  forall x, P x -> x <> top -> coordinate x z < coordinate top z,
  forall v, vertex P v -> exists2 k, (k <= depth)%N & walk (improves P (axis z)) v top k
  & diameter_at_most P (2 * depth)].

Definition base P z x := P x /\ coordinate x z = 0.
Definition raised_vertex P z v := vertex P v /\ coordinate v z <> 0.

Definition concentrated P z measured top (epsilon : R) :=
  0 < epsilon /\ forall v, raised_vertex P z v -> squared_distance measured v top < epsilon ^+ 2.
Definition reaches_at_most P z measured top (squared : R) :=
  forall v, raised_vertex P z v -> squared_distance measured v top <= squared.

(* The shadow of P in the measured variables holds the closed ball. *)
Definition holds_ball P measured center (radius : R) := P center /\
  forall y, squared_distance measured y center <= radius ^+ 2 ->
  exists2 x, P x & squared_distance measured x y = 0.

(* It holds the open ball whose radius has the square s > 0 just if s <= squared. *)
Definition inradius P measured center (squared : R) := P center /\ forall s, 0 < s ->
  (forall y, squared_distance measured y center < s ->
   exists2 x, P x & squared_distance measured x y = 0) <-> s <= squared.

(* The vector (x, height). *)
Definition over x (height : R) : 'rV[R]_(n + 1) := row_mx x (const_mx height).

End Polyhedra.

Arguments axis {R n} j.

(** * All rock extensions of P at once *)

Section Extensions.
Variables (R : realFieldType) (n : nat) (P : 'rV[R]_n -> Prop).

(* Q is a polyhedron in one more variable z. It lies in z >= 0, and its slice z = 0 is P.
   Each rock extension of P is such a Q, whatever its rows. *)
Definition stands_on (Q : 'rV[R]_(n + 1) -> Prop) :=
  [/\ polyhedral Q, forall x z, Q (over x z) -> 0 <= z & forall x, P x <-> Q (over x 0)].

(* If such a Q is simple, and has a single top above P, then its depth is at least `least`. *)
Definition needs_depth (least : nat) := forall Q o height depth,
  stands_on Q -> simple Q -> 0 < height -> has_top Q n.+1 (over o height) depth ->
  (least <= depth)%N.

End Extensions.

(** * The main theorem of Kaibel and Kukharenko, "Rock Extensions with Linear Diameters" *)

(* Q = {(x, z) : A x + a z <= b, z >= 0}, where S lists the rows (A_i, b_i). *)
Definition rock (R : realFieldType) d (S : seq ('rV[R]_d * R)) (a : seq R) :=
  polyhedron ((over 0 (-1), 0) :: [seq (over s.1.1 s.2, s.1.2) | s <- zip S a]).

(* The paper assumes that the system is non-degenerate. Here only Q's simplicity needs that. *)
Definition rock_extension_theorem :=
  forall (R : realFieldType) (d : nat) (S : seq ('rV[R]_d * R)) (o : 'rV[R]_d) (epsilon : R),
  let P := polyhedron S in
  (0 < d)%N -> (forall s, s \in S -> s.1 != 0) ->
  (* Some d + 1 of the rows bound a simplex, and P holds the open ball about o. *)
  (exists simplex, [/\ subseq simplex S, size simplex = d.+1 & bounded (polyhedron simplex)]) ->
  0 < epsilon -> (forall x, dot (x - o) (x - o) < epsilon ^+ 2 -> P x) ->
  exists2 a, size a = size S /\ (forall t, t \in a -> 0 < t) &
    let Q := rock S a in let z := d.+1 in
    [/\ bounded Q, forall x, P x <-> exists height, Q (over x height),
        has_top Q z (over o 1) (size S - d),
        concentrated Q z (iota 1 d.+1) (over o 1) epsilon
      (* If no point of P lies on more than d rows, as in a non-degenerate system: *)
      & (forall x, P x -> (count (tight x) S <= d)%N) -> simple Q].

(** * What a claim means *)

Section Meaning.
Variable R : realFieldType.

Definition num (z : Z) : R := (Z.to_nat z)%:R - (Z.to_nat (Z.opp z))%:R.
Definition ratio (q : rational) := num (QArith_base.Qnum q) / num (Zpos (QArith_base.Qden q)).
Definition entry_of (s : coordinates) (j : nat) := nth 0 (map ratio s) j.
Definition point_of n (s : coordinates) : 'rV[R]_n := \row_j entry_of s j.

Definition satisfies n (x : 'rV[R]_n) (r : row) := match r with
  | AtMost a b => dot (point_of n a) x <= ratio b
  | Equal a b => dot (point_of n a) x == ratio b end.

Definition described n (given : description) : 'rV[R]_n -> Prop := match given with
  | Rows rows => fun x => all (satisfies x) rows
  | Generators points rays lines =>
      generated (map (point_of n) points) (map (point_of n) rays) (map (point_of n) lines) end.

(* In n variables and then z: the first row is z >= 0, no equation involves z, and each other row
   has a positive coefficient of z. *)
Definition is_rock n (rows : seq row) : Prop :=
  if rows is AtMost a b :: others then
    [/\ point_of (n + 1) a = over 0 (-1), ratio b = 0 & all (fun r => match r with
          | AtMost a _ => 0 < entry_of a n | Equal a _ => entry_of a n == 0 end) others]
  else False.

(* x satisfies the row as it was given, and lies on it if v lies on the shifted row. *)
Definition follows n (v x : 'rV[R]_n) (r : shifted_row) :=
  let: Shifted a b shift := r in let a := point_of n a in
  (dot a x <= ratio b) && ((dot a v == ratio b + ratio shift) ==> (dot a x == ratio b)).

Definition holds n (P : 'rV[R]_n -> Prop) (f : fact) : Prop :=
  let pt := point_of n in let natural := Z.to_nat in
  match f with
  | Bounded => bounded P
  | Unbounded => ~ bounded P
  | Simple => simple P
  | Dimension k => dimension P (natural k)
  | Facets k => facets_holding P [::] (natural k)
  | Vertices k => exactly eq (natural k) (vertex P)
  | Edges k => exactly eq (2 * natural k) (fun e => edge P e.1 e.2)  (* once in each direction *)
  | Rays k => exactly (same_ray P) (natural k) (extreme_ray P)
  | Lines k => dimension (along_line P) (natural k)
  | MinimalFaces k => exactly (fun x y => along_line P (x - y)) (natural k) (on_minimal_face P)
  | DegenerateVertices k => exactly eq (natural k) (degenerate_vertex P)

  | SameAs other => same_set P (described other)
  | Free js => dimension P (size js) /\
      forall x y, P x -> P y -> squared_distance js x y = 0 -> x = y
  | StrictlyBelow a b => forall x, P x -> dot (pt a) x < ratio b
  | OnlyPointOn equations x => forall y, P y /\ all (satisfies y) equations <-> y = pt x

  | Optimum c value => exists2 x, maximiser P (pt c) x & dot (pt c) x = ratio value
  | Maximiser c x => maximiser P (pt c) (pt x)
  | ImprovingRay c ray => [/\ exists x, P x, recedes P (pt ray) & 0 < dot (pt c) (pt ray)]

  | Path points => (forall v, v \in map pt points -> vertex P v) /\ steps (edge P) (map pt points)
  | ImprovingPath c points =>
      (forall v, v \in map pt points -> vertex P v) /\ steps (improves P (pt c)) (map pt points)
  | Distance u v k => distance P (pt u) (pt v) (natural k)
  | Diameter k => diameter P (natural k)
  | DiameterAtMost k => diameter_at_most P (natural k)
  | MonotoneDistance c v k => monotone_distance P (pt c) (pt v) (natural k)
  | MonotoneDiameter c k => monotone_diameter P (pt c) (natural k)
  | MonotoneHeight c k => monotone_height P (pt c) (natural k)

  | ProjectionOf rows =>
      is_rock n rows /\ forall x, P x <-> exists height, described (Rows rows) (over x height)
  | HoldsBall js center radius => holds_ball P js (pt center) (ratio radius)
  | Inradius js center squared => inradius P js (pt center) (ratio squared)
  (* If P has the shifted rows, this says that its feasible bases are feasible without shifts. *)
  | KeepsBases rows => forall v, vertex P v -> exists2 x, P x & all (follows v x) rows
  | LeastDepth u v shared depth => [/\ vertex P (pt u), vertex P (pt v),
      facets_holding P [:: pt u; pt v] (natural shared) & needs_depth P (natural depth)]

  | Top z top depth => has_top P z (pt top) (natural depth)
  | Concentrated z js top epsilon => concentrated P z js (pt top) (ratio epsilon)
  | Reach z js top length => reaches_at_most P z js (pt top) (ratio length ^+ 2)
  | Farthest z js top squared => reaches_at_most P z js (pt top) (ratio squared) /\
      exists2 v, raised_vertex P z v & squared_distance js v (pt top) = ratio squared
  | Tops z k => exactly eq (natural k) (fun v => vertex P v /\ maximiser P (axis z) v)
  | BaseVertices z k => exactly eq (natural k) (base (vertex P) z)
  (* Some vertex shares just so many facets with the top, and is at least so far from it. *)
  | SharesFacets top shared at_least => exists v, [/\ vertex P v,
      facets_holding P [:: v; pt top] (natural shared)
      & forall k, walk (edge P) v (pt top) k -> (natural at_least <= k)%N]
  | SimpleIfBaseIs z => simple (base P z) -> simple P
  end.

(** ** Linear programs, which maximise c·x. Positions count from 1. *)

Definition sparse_entry (s : seq entry) (j : nat) :=
  \sum_(e <- s) let: Entry position value := e in
                if Z.eqb position (Z.of_nat j.+1) then ratio value else 0.
Definition sparse n (s : seq entry) : 'rV[R]_n := \row_j sparse_entry s j.

(* (is an equation, normal, bound) *)
Definition sparse_meaning n (r : sparse_row) := match r with
  | SparseAtMost a b => (false, sparse n a, ratio b)
  | SparseEqual a b => (true, sparse n a, ratio b) end.

Definition solves n (rows : seq (bool * 'rV[R]_n * R)) x : Prop :=
  forall r, r \in rows -> if r.1.1 then dot r.1.2 x = r.2 else dot r.1.2 x <= r.2.

(* With these multipliers, of which only an equation's may be negative, the rows add up to
   c·x <= b. *)
Definition add_up n (rows : seq (bool * 'rV[R]_n * R)) (multipliers : seq entry) c b :=
  let y := sparse_entry multipliers in let r := nth (true, 0, 0) rows in
  [/\ forall i, (r i).1.1 || (0 <= y i),
      \sum_(i < size rows) y i *: (r i).1.2 = c & \sum_(i < size rows) y i * (r i).2 = b].

Definition answers n (rows : seq (bool * 'rV[R]_n * R)) c (outcome : answer) : Prop :=
  let P := solves rows in
  match outcome with
  | Optimal value x multipliers => [/\ maximiser P c (sparse n x),
      dot c (sparse n x) = ratio value & add_up rows multipliers c (ratio value)]
  | Infeasible multipliers negative =>
      [/\ forall x, ~ P x, ratio negative < 0 & add_up rows multipliers 0 (ratio negative)]
  | WithoutEnd x ray => [/\ P (sparse n x), recedes P (sparse n ray) & 0 < dot c (sparse n ray)]
  end.

(** ** The image of A under the map f, compared with B *)

Definition applied n m (map : affine_map) (x : 'rV[R]_n) : 'rV[R]_m := \row_i match map with
  | Identity => coordinate x i.+1
  | Affine offset matrix => entry_of offset i + dot (point_of n (nth [::] matrix i)) x end.

Definition image_of n m (f : 'rV[R]_n -> 'rV[R]_m) (A : 'rV[R]_n -> Prop) y :=
  exists2 x, A x & y = f x.

(* The inequality holds on all of P, and y breaks it. So y is not in P. *)
Definition separates m (a : 'rV[R]_m) (b : R) (P : 'rV[R]_m -> Prop) y :=
  (forall x, P x -> dot a x <= b) /\ b < dot a y.

Definition related n m (A : 'rV[R]_n -> Prop) f (B : 'rV[R]_m -> Prop) (r : relation) : Prop :=
  let pt := point_of m in
  match r with
  | Inside => forall y, image_of f A y -> B y
  | Covers => forall y, B y -> image_of f A y
  | NotInside x y a b =>
      [/\ A (point_of n x), pt y = f (point_of n x) & separates (pt a) (ratio b) B (pt y)]
  | NotCovers y a b => B (pt y) /\ separates (pt a) (ratio b) (image_of f A) (pt y)
  end.

End Meaning.

(* `well_formed` only rules out typing errors, such as a point with too few coordinates. *)
Definition valid (claimed : claim) : Prop := well_formed claimed /\ forall R : realFieldType,
  match claimed with
  | Polyhedron n given facts => List.Forall (holds (@described R n given)) facts
  | Program n rows c outcome => let n := Z.to_nat n in
      answers (map (sparse_meaning R n) rows) (sparse R n c) outcome
  | Comparison n first f m second relations =>
      List.Forall (related (@described R n first) (applied m f) (@described R m second)) relations
  end.
