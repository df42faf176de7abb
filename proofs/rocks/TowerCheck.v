(* A rock from its heights alone. z is the first variable, and the first row is z >= 0.

   Each other row is a positive multiple of A x + a z <= b, where A is integral. Its height is
   t = b - A·o - a, its slack at the top (1, o). The heights are 0 on the rows of a simplex, and
   each other one is so much above the next lower that no determinant of (A, b) makes up for it. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Certify Require Import Claims Computing Table LinearCheck OutlineCheck PowersCheck.

Local Open Scope Z_scope.

Definition times (k : Z) (y : zvector) := map (Z.mul k) y.

(* The rows of a tower are long, but mostly multiples of short vectors. So hints may write a
   vector as Group [Integers first; Integers [k]; Integers rest], for first ++ k·rest. *)
Definition factored_vectors (h : hint) : seq zvector :=
  mapped (fun v => if v is Integers y then y
                   else integers (part v 0) ++ times (integer (part v 1)) (integers (part v 2)))
         (parts h).

(** * The rows *)

(* N is a common denominator of the bounds b, and U one of the heights t. *)
Record level := Level {
  base_form : zvector;  (* a positive multiple of (b, -A) *)
  to_rock : Z;          (* the factor from there to the row of the rock, *)
  slope : Z;            (* which has this coefficient of z *)
  to_whole : Z;         (* the factor from there to N·(b, -A) *)
  height : Z;           (* U·t *)
  weight : Z }.         (* the row's multiplier, if it is one of the simplex *)

Definition rock_form (l : level) : zvector :=
  to_rock l * head 0 (base_form l) :: - slope l :: times (to_rock l) (behead (base_form l)).
Definition whole_form (l : level) : zvector := times (to_whole l) (base_form l).
Definition floor_form (n : nat) : zvector := 0 :: 1 :: nseq n 0.

Definition is_well_scaled (n : nat) (N : Z) (l : level) :=
  [&& has_length n (base_form l), 0 <? to_rock l, 0 <? to_whole l
    & all (fun x => x =? N * (x / N)) (behead (whole_form l))].

(* a + t = b - A·o, without denominators. *)
Definition has_its_height (N U : Z) (center : zvector) (l : level) :=
  (slope l * to_whole l * U + height l * (N * to_rock l)) * head 0 center
  =? zdot (whole_form l) center * (to_rock l * U).

(** * The simplex *)

Definition is_flat (l : level) := height l =? 0.

(* With positive weights, the normals add up to 0. *)
Definition is_balanced (n : nat) (simplex : seq level) :=
  let weighted := [seq times (weight l) (whole_form l) | l <- simplex] in
  all (fun l => 0 <? weight l) simplex &&
  all (fun j => foldr (fun y total => nth 0 y j + total) 0 weighted =? 0) (iota 1 n).

(** * The heights *)

Definition product (factors : seq Z) := foldr Z.mul 1 factors.
Definition squared_length (l : level) := let y := whole_form l in zdot y y.

(* No n + 1 rows (b, A), or unit vectors, have lengths whose product exceeds `hadamard`: each
   squared length counts as threshold / N², or as what it is if that is more. *)
Definition bounds_minors (n : nat) (N threshold hadamard : Z) (levels : seq level) :=
  let long := [seq x <- map squared_length levels | threshold <? x] in
  [&& 0 <? hadamard, N * N <=? threshold
    & product (nseq n.+1 threshold) * product long <=?
      hadamard * hadamard * product (nseq n.+1 (N * N)) * product [seq threshold | _ <- long]].

Definition outgrows (growth low high : Z) := (low =? 0) && (high =? 0) || (growth * low <? high).

(** * The base *)

(* The hint is Group [Integers [k]; a combination], which shows that k times the form is at least
   1 on the base. *)
Definition is_strictly_implied (n : nat) (base : seq zvector) (f : zvector) (h : hint) :=
  let k := integer (part h 0) in
  (0 <? k) && is_combination (tabulate (finite_form n :: base))
                             (k * head 0 f - 1 :: times k (behead f)) (part h 1).

(** * What is established *)

Record tower := Tower {
  summit : zvector;           (* the top *)
  most_steps : Z;             (* from a vertex up to the top *)
  reach_numerator : Z;        (* of a bound on the squared distance from there to a vertex *)
  reach_denominator : Z;      (* off the base *)
  base_forms : seq zvector }. (* one for each facet of the base *)

(* The hint is Group [Integers [to_rock; to_whole; height; weight]; Integers base_form]. *)
Definition read_level (form : zvector) (h : hint) :=
  let number := nth 0 (integers (part h 0)) in
  Level (integers (part h 1)) (number 0%N) (- nth 0 form 1) (number 1%N) (number 2%N) (number 3%N).

(* The hint is a group of:
   0. Integers [N; U; threshold; hadamard];
   1. the centre o, as a point;
   2. a level for each row but the first;
   3. the inverse of the rows N·(b, -A) of height 0, for is_nonsingular;
   4. the outline of the base;
   5. a hint for is_strictly_implied for each added row. Those come last, and are no facets of the
      base. *)
Definition check_tower (d : nat) (forms : seq zvector) (h : hint) : result tower :=
  let n := d.-1 in
  let number := nth 0 (integers (part h 0)) in
  let N := number 0%N in let U := number 1%N in let hadamard := number 3%N in
  let center := integers (part h 1) in
  let levels := [seq read_level p.1 p.2 | p <- zip (behead forms) (parts (part h 2))] in
  let sides := (size levels - size (parts (part h 5)))%N in
  let base := map base_form (take sides levels) in
  let added := drop sides levels in
  let simplex := filter is_flat levels in
  let growth := Z.of_nat n.+1 * (N * hadamard) in
  need [&& (0 < n)%N, is_point n center, 0 <? N & 0 <? U]
    or "a tower needs two variables, a centre and positive denominators" ;;
  need forms == floor_form n :: map rock_form levels
    or "the working rows are not those of the tower" ;;
  need all (is_well_scaled n N) levels
    or "a row of the tower is no positive multiple of one with an integer normal" ;;
  need all (fun l => 0 <? slope l) levels or "a coefficient of z is not positive" ;;
  need all (fun l => (0 <=? height l) && has_its_height N U center l) levels
    or "a height is negative, or is not the slack at the top" ;;
  need is_nonsingular n (map whole_form simplex) (part h 3)
    or "the rows of height 0 are no basis" ;;
  need is_balanced n simplex or "the rows of height 0 bound no simplex" ;;
  need bounds_minors n N (number 2%N) hadamard levels
    or "the bound on the determinants is too small" ;;
  need sorted (outgrows growth) (map height (sort (fun l m => height l <=? height m) levels))
    or "the heights do not grow fast enough" ;;
  get _ <- check_outline n base (part h 4) ;;
  need all is_flat added or "an added row is not one of the simplex" ;;
  need all2 (is_strictly_implied n base) (map base_form added) (parts (part h 5))
    or "an added row is not shown to miss the base" ;;
  let far := growth * foldr (fun l most => if most <? height l then height l else most) 0 levels in
  let spread := [seq head 0 center + Z.abs x | x <- 0 :: behead center] in
  Found (Tower (head 0 center :: head 0 center :: behead center)
               (counted (fun l => 0 <? height l) levels + 1)
               (far * far * zdot spread spread) (U * head 0 center * (U * head 0 center)) base).

(** * The facts *)

Definition check_summit (d : nat) (t : tower) (z : nat) (top : coordinates) : verdict :=
  need (z == 1%N) && same_point (point_vector d top) (summit t)
    or "the tower has another top, or another variable as its height" ;;
  Accepted.

(* `below` compares the bound on the squared distance with the square of the length. *)
Definition check_reach (d : nat) (t : tower) (below : Z -> Z -> bool) (free : variables)
    (length : rational) : verdict :=
  need all_variables d free or "a tower measures distances in all variables" ;;
  need below (reach_numerator t * (denominator length * denominator length))
             (numerator length * numerator length * reach_denominator t)
    or "the heights do not keep the vertices so close to the top" ;;
  Accepted.

(* Only Simple has a hint: that of check_generic for the base. *)
Definition check_on_tower (d : nat) (forms : seq zvector) (t : tower) (f : fact) (h : hint)
    : verdict :=
  match f with
  | Bounded => Accepted
  | Top z top depth =>
      get _ <- check_summit d t z top ;;
      need most_steps t <=? depth or "the depth is too small for so many heights" ;;
      Accepted
  | DiameterAtMost k =>
      need 2 * most_steps t <=? k or "the diameter is too small for so many heights" ;;
      Accepted
  | Concentrated z free top epsilon =>
      get _ <- check_summit d t z top ;;
      need 0 <? numerator epsilon or "epsilon is not positive" ;;
      check_reach d t Z.ltb free epsilon
  | Reach z free top length =>
      get _ <- check_summit d t z top ;;
      check_reach d t Z.leb free length
  | SimpleIfBaseIs z => need z == 1%N or "the base of a tower is where z is 0" ;; Accepted
  | Simple => check_generic d.-1 (base_forms t) h
  | _ => Refused "a tower does not settle the fact"
  end.
