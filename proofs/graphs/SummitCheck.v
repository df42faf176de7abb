(* The facts about a rock that its graph shows: on its top, and on the polytope below it.
   Hints are laid out as in DistanceCheck.v. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Bitsets Listing LevelCheck DistanceCheck.

Local Open Scope Z_scope.

Section Summit.
Variables (d : nat) (g : graph).

(* The direction in which the variable z grows. *)
Definition upward (z : nat) : zvector := 0 :: [seq if j == z then 1 else 0 | j <- iota 1 d].
Definition on_base (up : zvector) (i : Z) := zdot up (place_of g i) =? 0.

(* The hint is Group [levels; top], with the lengths of rising paths to the top. *)
Definition check_top rays (up : zvector) (top : coordinates) (depth : Z) (h : hint) : verdict :=
  let level := levels_in (part h 0) in
  get goal <- locate d g top (part h 1) ;;
  need all (fun r => zdot up r <? 0) rays or "a ray does not fall" ;;
  need descends g (rises g up) level (Z.eqb goal) or "a vertex has no rising path to the top" ;;
  need all (fun i => level i <=? depth) (numbers g) or "a rising path is longer than the depth" ;;
  Accepted.

(* The hint is a highest vertex. *)
Definition check_tops rays (up : zvector) (k : Z) (h : hint) : verdict :=
  let best := integer h in
  need all (fun r => zdot up r <=? 0) rays or "a ray rises" ;;
  need is_number g best && ~~ has (rises g up best) (numbers g)
    or "the hint names no highest vertex" ;;
  need counted (fun i => ~~ rises g up i best) (numbers g) =? k
    or "the number of tops is another" ;;
  Accepted.

(* The hint is Group [levels; top; v], with the distances from the top. *)
Definition check_shares_facets (top : coordinates) (shared steps : Z) (h : hint) : verdict :=
  let level := levels_in (part h 0) in
  let v := integer (part h 2) in
  get goal <- locate d g top (part h 1) ;;
  need is_number g v &&
       (popcount (Z.land (tight_rows (node_of g v)) (tight_rows (node_of g goal))) =? shared)
    or "the vertex in the hint shares another number of facets with the top" ;;
  need drops_at_most g any_step level 1 or "an edge skips a level on the way to the top" ;;
  need steps <=? level v - level goal or "the vertex in the hint is nearer to the top" ;;
  Accepted.

(** * How far the raised vertices are from the top. These checks take no hint. *)

(* The vector from q to p, times both denominators. *)
Definition difference (p q : zvector) : zvector :=
  [seq x.1 * head 0 q - x.2 * head 0 p | x <- zip p q].

(* The sign of `squared` less the squared distance of p from q. *)
Definition margin (squared : rational) (p q : zvector) :=
  let y := difference p q in let scale := head 0 p * head 0 q in
  Z.sgn (numerator squared * (scale * scale) - denominator squared * zdot y y).

(* The margin of each vertex. On the base it counts as positive. *)
Definition check_margins (z : nat) (free : variables) (top : coordinates) (squared : rational) :=
  let up := upward z in let q := point_vector d top in
  need all_variables d free or "lengths are not measured in all working variables" ;;
  Found (mapped (fun i => if on_base up i then 1 else margin squared (place_of g i) q) (numbers g)).

Definition check_concentrated z free top (epsilon : rational) : verdict :=
  need 0 <? numerator epsilon or "epsilon is not positive" ;;
  get margins <- check_margins z free top (QArith_base.Qmult epsilon epsilon) ;;
  need all (Z.ltb 0) margins or "a raised vertex is not within epsilon of the top" ;;
  Accepted.

Definition check_reach z free top (squared : rational) : result (seq Z) :=
  get margins <- check_margins z free top squared ;;
  need all (Z.leb 0) margins or "a raised vertex is farther from the top" ;;
  Found margins.

Definition check_farthest z free top (squared : rational) : verdict :=
  get margins <- check_reach z free top squared ;;
  need has (Z.eqb 0) margins or "no raised vertex is that far from the top" ;;
  Accepted.

(** * A perturbation *)

(* The form of a row as it was given, and with its shift. *)
Definition both_forms (r : shifted_row) :=
  let: Shifted a b shift := r in (form_vector d a b, form_vector d a (QArith_base.Qplus b shift)).

Definition follows_row (v x : zvector) (r : zvector * zvector) :=
  let slack := zdot r.1 x in if 0 <? slack then ~~ (zdot r.2 v =? 0) else slack =? 0.

(* The hint has for each vertex the point that its rows meet in before they are shifted. *)
Definition check_keeps_bases (forms : seq zvector) (rows : seq shifted_row) (h : hint) : verdict :=
  let unshifted := lookup [::] (tabulate (vectors h)) in
  let pairs := mapped both_forms rows in
  need all (fun i => let x := unshifted i in is_point d x && all (fun f => 0 <=? zdot f x) forms)
           (numbers g)
    or "the hint for a basis is no point of the polyhedron" ;;
  need all (fun i => all (follows_row (place_of g i) (unshifted i)) pairs) (numbers g)
    or "a basis is not feasible without the shifts" ;;
  Accepted.

End Summit.
