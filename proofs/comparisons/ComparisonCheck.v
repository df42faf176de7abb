(* Whether the image of one polyhedron lies in a second, or covers it.

   Each of the two sides is a description with a map, and that of the second is the identity. The
   checks work on the cones over the polyhedra, where an affine map is linear. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck ChartCheck.

Local Open Scope Z_scope.

(** * Maps *)

(* The rows of an integer matrix that acts on homogeneous vectors, or None for the identity. *)
Definition linear_map := option (seq zvector).

Definition clears (k : Z) (s : coordinates) := all (fun q => k mod denominator q =? 0) s.
Definition times (k : Z) (s : coordinates) := [seq numerator q * (k / denominator q) | q <- s].

(* The first row keeps the height. *)
Definition homogeneous_rows (n m : nat) (offset : coordinates) (matrix : seq coordinates) :=
  (whole 1 :: fitted n [::]) ::
  [seq nth (whole 0) offset i :: fitted n (nth [::] matrix i) | i <- iota 0 m].

(* The hint is a common denominator of the map's numbers. *)
Definition check_map (n m : nat) (f : affine_map) (h : hint) : result linear_map :=
  if f is Affine offset matrix then
    let rows := homogeneous_rows n m offset matrix in
    let k := integer h in
    need (0 <? k) && all (clears k) rows or "the hint is no common denominator of the map" ;;
    Found (Some (map (times k) rows))
  else Found None.

(* The image of a point or direction. *)
Definition pushed (f : linear_map) (y : zvector) : zvector :=
  if f is Some rows then [seq zdot row y | row <- rows] else y.

(* The total, plus each factor times its row. *)
Fixpoint plus_rows (total factors : zvector) (rows : seq zvector) : zvector :=
  match factors, rows with
  | y :: factors, row :: rows =>
      plus_rows (if y =? 0 then total else plus_multiple total y row) factors rows
  | _, _ => total
  end.

(* The form in n variables that has at each vector the value of this form at its image. *)
Definition pulled (n : nat) (f : linear_map) (form : zvector) : zvector :=
  if f is Some rows then plus_rows (nseq n.+1 0) form rows else form.

(** * One polyhedron *)

(* The vectors lie in the cone over it. Generators need the hint of all_combinations. *)
Definition all_members (n : nat) (given : description) (ys : seq zvector) (h : hint) : bool :=
  match given with
  | Rows rows =>
      let forms := finite_form n :: sides n rows in
      all (fun y => has_length n y && holds_on forms y) ys
  | Generators points rays lines => all_combinations (generator_vectors n points rays lines) ys h
  end.

(* The forms hold on it. Rows need the hint of all_implied. *)
Definition all_valid (n : nat) (given : description) (forms : seq zvector) (h : hint) : bool :=
  match given with
  | Rows rows => all_implied n (sides n rows) forms h
  | Generators points rays lines =>
      let generators := generator_vectors n points rays lines in
      all (fun form => has_length n form && holds_on generators form) forms
  end.

(* The hint is that of all_valid, for 0 <= -1. *)
Definition is_empty (n : nat) (given : description) (h : hint) :=
  all_valid n given [:: negated (finite_form n)] h.

(** * The two sides *)

(* The image of a polyhedron in `width` variables. *)
Record side := Side { width : nat; source : description; mapping : linear_map }.

(* The forms hold on the image. The hint is that of is_empty, or of all_valid for the forms pulled
   back. *)
Definition hold_on_side (s : side) (forms : seq zvector) (h : hint) :=
  is_empty (width s) (source s) h
  || all_valid (width s) (source s) (mapped (pulled (width s) (mapping s)) forms) h.

(* The vectors lie in the cone over the image. The hint is Group [preimages; their hint for
   all_members; the hint of all_combinations, which gives the vectors from the images of these]. *)
Definition lie_in_side (s : side) (ys : seq zvector) (h : hint) :=
  let preimages := vectors (part h 0) in
  all_members (width s) (source s) preimages (part h 1)
  && all_combinations (mapped (pushed (mapping s)) preimages) ys (part h 2).

Definition by_rows := 0.
Definition by_generators := 1.

(* The hint is the number of a method, and then the hint for it. Any other number says that the
   inner side is empty. *)
Definition check_inclusion (inner outer : side) (h : hint) : verdict :=
  let method := integer (part h 0) in
  if method =? by_rows then
    if outer is Side m (Rows rows) None then
      need hold_on_side inner (sides m rows) (part h 1)
        or "a row does not hold on the side that should lie within it" ;;
      Accepted
    else Refused "the outer side has no rows"
  else if method =? by_generators then
    if inner is Side n (Generators points rays lines) f then
      let generators := mapped (pushed f) (generator_vectors n points rays lines) in
      need lie_in_side outer generators (part h 1)
        or "a generator does not lie in the side that should hold it" ;;
      Accepted
    else Refused "the inner side has no generators"
  else
    need is_empty (width inner) (source inner) (part h 1) or "the inner side is not empty" ;;
    Accepted.

(* The point x of the polyhedron goes to y. The hint is Group [that of all_members, for x; that
   of all_combinations, which gives y from the image of x]. *)
Definition check_preimage (m : nat) (s : side) (x y : coordinates) (h : hint) : verdict :=
  let p := point_vector (width s) x in
  need all_members (width s) (source s) [:: p] (part h 0)
    or "the point does not lie in its polyhedron" ;;
  need all_combinations [:: pushed (mapping s) p] [:: point_vector m y] (part h 1)
    or "the point has another image" ;;
  Accepted.

(* The hint is that of hold_on_side. *)
Definition check_separation (m : nat) (s : side) (y a : coordinates) (b : rational) (h : hint)
    : verdict :=
  let form := form_vector m a b in
  need hold_on_side s [:: form] h
    or "the inequality does not hold on the side that lacks the point" ;;
  need zdot form (point_vector m y) <? 0 or "the point does not break the inequality" ;;
  Accepted.

(* The hint of a point is Group [that of check_preimage; that of check_separation]. *)
Definition check_relation (first : side) (m : nat) (given : description) (r : relation) (h : hint)
    : verdict :=
  let second := Side m given None in
  match r with
  | Inside => check_inclusion first second h
  | Covers => check_inclusion second first h
  | NotInside x y a b =>
      get _ <- check_preimage m first x y (part h 0) ;;
      check_separation m second y a b (part h 1)
  | NotCovers y a b =>
      get _ <- check_preimage m second y y (part h 0) ;;
      check_separation m first y a b (part h 1)
  end.

(** * The other description of a polyhedron, read from a hint *)

(* Each numerator is followed by its denominator. *)
Fixpoint fractions (zs : seq Z) : coordinates :=
  if zs is p :: q :: rest then QArith_base.Qmake p (Z.to_pos q) :: fractions rest else [::].

(* For rows, the hint is Group [points; rays; lines]. For generators, it is
   Group [inequalities; equations], and each of these is b followed by a. *)
Definition other_description (given : description) (h : hint) : description :=
  let listed i := mapped fractions (vectors (part h i)) in
  let rows kind i := mapped (fun s => kind (behead s) (head (whole 0) s) : row) (listed i) in
  if given is Rows _ then Generators (listed 0%N) (listed 1%N) (listed 2%N)
  else Rows (rows AtMost 0%N ++ rows Equal 1%N).
