(* The facts that need no list of vertices. The system has passed check_outline. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck RankCheck PathCheck.

Local Open Scope Z_scope.

Section Witnesses.
Variables (d : nat) (forms : seq zvector).

(* For a point this is to lie in the polyhedron, and for a direction it is to recede. *)
Definition obeys (y : zvector) := all (fun f => 0 <=? zdot f y) forms.

Definition is_implied (f : zvector) (h : hint) :=
  is_combination (tabulate (finite_form d :: forms)) f h.

(** * Directions without end *)

(* A direction that is not 0. *)
Definition is_heading (r : zvector) := is_direction d r && has (fun x => ~~ (x =? 0)) (behead r).

(* A direction along which no form changes. *)
Definition is_lineal (r : zvector) := is_direction d r && all (fun f => zdot f r =? 0) forms.

(* The form that is `bound` less the sum of the given forms. *)
Definition remainder (bound : Z) (given : seq zvector) : zvector :=
  foldr (fun f rest => [seq x.1 - x.2 | x <- zip rest f]) (bound :: nseq d 0) given.

(* The slacks of d independent rows have a bounded sum. The hint is
   Group [the hint of has_full_rank; the bound; the hint of is_combination]. *)
Definition check_bounded (h : hint) : verdict :=
  need has_full_rank d [::] forms (part h 0) or "the rows are not shown to have full rank" ;;
  need is_implied (remainder (integer (part h 1)) (chosen forms (part h 0))) (part h 2)
    or "the slacks are not shown to be bounded" ;;
  Accepted.

(* The hint is Group [Group [a basis of the lines]; the hint of has_full_rank]. *)
Definition check_lines (k : Z) (h : hint) : verdict :=
  let basis := vectors (part h 0) in
  need k =? Z.of_nat (size basis) or "the number of lines is another" ;;
  need all is_lineal basis or "a row changes along a line" ;;
  need has_full_rank d basis forms (part h 1) or "the lines are not shown to be a basis" ;;
  Accepted.

(* There is no vertex and no edge. The hint is the direction of a line. *)
Definition check_none (k : Z) (h : hint) : verdict :=
  need k =? 0 or "vertices and edges are counted only from a list" ;;
  need is_heading (integers h) && is_lineal (integers h) or "no line is shown" ;;
  Accepted.

(** * Objectives *)

(* A hint for a rational is Integers [numerator; denominator]. *)
Definition fraction (h : hint) : rational :=
  QArith_base.Qmake (integer h) (Z.to_pos (nth 1 (integers h) 1)).

(* The hint is that of is_combination. *)
Definition check_optimum (c : coordinates) (value : rational) (p : zvector) (h : hint) : verdict :=
  let f := form_vector d c value in
  need is_point d p && obeys p or "the optimal point is not in the polyhedron" ;;
  need zdot f p =? 0 or "the objective has another value at the optimal point" ;;
  need is_implied f h or "the rows are not shown to bound the objective by its value" ;;
  Accepted.

(* The hint is Group [a bound that is less than b; the hint of is_combination]. *)
Definition check_strict (a : coordinates) (b : rational) (h : hint) : verdict :=
  let lower := fraction (part h 0) in
  need ~~ QArith_base.Qle_bool b lower or "the bound that is shown is not strictly lower" ;;
  need is_implied (form_vector d a lower) (part h 1) or "the rows are not shown to imply a bound" ;;
  Accepted.

(** * Points and balls *)

Definition is_equation (r : row) := if r is Equal _ _ then true else false.
Definition form_of (r : row) := match r with AtMost a b | Equal a b => form_vector d a b end.

(* The hint is that of has_full_rank, for the equations. *)
Definition check_only_point (equations : seq row) (p : zvector) (h : hint) : verdict :=
  let given := map form_of equations in
  need all is_equation equations or "a row that fixes the point is no equation" ;;
  need obeys p or "the point is not in the polyhedron" ;;
  need all (fun f => zdot f p =? 0) given or "the point does not satisfy its equations" ;;
  need has_full_rank d [::] given h or "the equations are not shown to have full rank" ;;
  Accepted.

(* The slack at the center is at least the radius times the length of the normal. *)
Definition clears_ball (center : zvector) (radius : rational) (f : zvector) :=
  let slack := zdot f center * denominator radius in
  let reach := numerator radius * head 0 center in
  (0 <=? slack) && (reach * reach * zdot (behead f) (behead f) <=? slack * slack).

(* It has the sign of the squared slack at the center, less `squared` times the squared normal. *)
Definition clearance (center : zvector) (squared : rational) (f : zvector) :=
  let slack := zdot f center in let scale := head 0 center in
  slack * slack * denominator squared -
  scale * scale * (numerator squared * zdot (behead f) (behead f)).

Definition check_inradius (center : zvector) (squared : rational) : verdict :=
  need obeys center or "the center is not in the polyhedron" ;;
  need all (fun f => 0 <=? clearance center squared f) forms or "a row is nearer to the center" ;;
  need has (fun f => clearance center squared f =? 0) forms
    or "no row is that near to the center" ;;
  Accepted.

(** * All such facts *)

(* The hint of Unbounded is a direction, that of Optimum is Group [a point; a combination], and
   that of Maximiser is Group [the value; a combination]. *)
Definition check_witnessed (f : fact) (h : hint) : verdict :=
  match f with
  | Dimension k => need k =? Z.of_nat d or "the dimension is another" ;; Accepted
  | Facets k => need k =? Z.of_nat (size forms) or "the number of facets is another" ;; Accepted
  | Free free => need all_variables d free or "the free variables are others" ;; Accepted
  | Bounded => check_bounded h
  | Unbounded =>
      need is_heading (integers h) && obeys (integers h) or "no direction without end is shown" ;;
      Accepted
  | Lines k => check_lines k h
  | Vertices k | Edges k => check_none k h
  | StrictlyBelow a b => check_strict a b h
  | Optimum c value => check_optimum c value (integers (part h 0)) (part h 1)
  | Maximiser c x => check_optimum c (fraction (part h 0)) (point_vector d x) (part h 1)
  | ImprovingRay c ray =>
      let r := direction_vector d ray in
      need obeys r or "the ray leaves the polyhedron" ;;
      need 0 <? zdot (direction_vector d c) r or "the objective does not grow along the ray" ;;
      Accepted
  | OnlyPointOn equations x => check_only_point equations (point_vector d x) h
  | HoldsBall free center radius =>
      need all_variables d free or "the ball is not in the free variables" ;;
      need all (clears_ball (point_vector d center) radius) forms or "the ball crosses a row" ;;
      Accepted
  | Inradius free center squared =>
      need all_variables d free or "the inradius is not in the free variables" ;;
      check_inradius (point_vector d center) squared
  | Path points => check_path d forms (mapped (point_vector d) points) h
  | ImprovingPath c points =>
      let ps := mapped (point_vector d) points in
      need is_rising (direction_vector d c) ps or "a step of the path does not improve" ;;
      check_path d forms ps h
  | _ => Refused "no witness settles this fact"
  end.

End Witnesses.
