(* The answer to a sparse linear program. The claim holds its own witnesses, so there is no hint. *)

From Coq Require Import ZArith FMapPositive.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(** * Rationals *)

(* The sum over the least common denominator. The denominators of a solution are long, but share
   most of their factors, so their gcd is soon found and long sums stay short. *)
Definition short_sum (p q : rational) : rational :=
  let shared := Z.gcd (denominator p) (denominator q) in
  let for_p := denominator q / shared in
  let for_q := denominator p / shared in
  QArith_base.Qmake (numerator p * for_p + numerator q * for_q) (Z.to_pos (denominator p * for_p)).

Definition is_zero (q : rational) := numerator q =? 0.

(* total + p q *)
Definition plus_product (total p q : rational) :=
  if is_zero p then total else short_sum total (QArith_base.Qmult p q).

Notation at_most := QArith_base.Qle_bool.
Definition same_rational (p q : rational) := at_most p q && at_most q p.

(** * Sparse vectors *)

Definition in_range (n : Z) (a : seq entry) :=
  all (fun '(Entry position _) => (0 <? position) && (position <=? n)) a.

(* A vector whose entries are found by their positions, counted from 1. *)
Definition indexed := PositiveMap.t rational.
Definition no_entries : indexed := PositiveMap.empty rational.

Definition entry_at (x : indexed) (position : Z) : rational :=
  if PositiveMap.find (Z.to_pos position) x is Some value then value else whole 0.

(* x + y a *)
Definition plus_entries (x : indexed) (y : rational) (a : seq entry) : indexed :=
  foldl (fun x '(Entry position value) =>
    PositiveMap.add (Z.to_pos position) (plus_product (entry_at x position) y value) x) x a.

Definition indexed_of := plus_entries no_entries (whole 1).

Definition sparse_dot (a : seq entry) (x : indexed) : rational :=
  foldl (fun total '(Entry position value) => plus_product total (entry_at x position) value)
    (whole 0) a.

Definition vanishes (x : indexed) := all (fun e => is_zero e.2) (PositiveMap.elements x).

(** * Rows *)

Definition is_equation (r : sparse_row) := if r is SparseEqual _ _ then true else false.
Definition left_side (r : sparse_row) := let: (SparseAtMost a _ | SparseEqual a _) := r in a.
Definition right_side (r : sparse_row) := let: (SparseAtMost _ b | SparseEqual _ b) := r in b.

(* x satisfies the row if its right side is b. *)
Definition obeys (x : indexed) (r : sparse_row) (b : rational) :=
  (if is_equation r then same_rational else at_most) (sparse_dot (left_side r) x) b.

(* Add the rows, of which the first is at position i, times their multipliers in y. *)
Fixpoint add_rows (y : indexed) (i : Z) (rows : seq sparse_row) (normal : indexed)
    (bound : rational) : result (indexed * rational) :=
  if rows is r :: rows then
    let factor := entry_at y i in
    if is_zero factor then add_rows y (i + 1) rows normal bound else
    need is_equation r || (0 <=? numerator factor) or "an inequality has a negative multiplier" ;;
    add_rows y (i + 1) rows (plus_entries normal factor (left_side r))
      (plus_product bound factor (right_side r))
  else Found (normal, bound).

(* With these multipliers the rows add up to c·x <= b. *)
Definition check_sum (rows : seq sparse_row) (multipliers c : seq entry) (b : rational) : verdict :=
  need in_range (counted xpredT rows) multipliers or "a multiplier has no row" ;;
  get sum <- add_rows (indexed_of multipliers) 1 rows no_entries (whole 0) ;;
  need vanishes (plus_entries sum.1 (whole (-1)) c)
    or "the left sides add up to another vector" ;;
  need same_rational sum.2 b or "the right sides add up to another number" ;;
  Accepted.

Definition check_feasible (n : Z) (rows : seq sparse_row) (x : seq entry) : result indexed :=
  need in_range n x or "the point has an entry for no variable" ;;
  let x := indexed_of x in
  need all (fun r => obeys x r (right_side r)) rows or "the point violates a row" ;;
  Found x.

Definition check_program (n : Z) (rows : seq sparse_row) (c : seq entry) (outcome : answer)
    : verdict :=
  need all (fun r => in_range n (left_side r)) rows or "a row has an entry for no variable" ;;
  need in_range n c or "the objective has an entry for no variable" ;;
  match outcome with
  | Optimal value x multipliers =>
      get x <- check_feasible n rows x ;;
      need same_rational (sparse_dot c x) value or "the objective has another value at the point" ;;
      check_sum rows multipliers c value
  | Infeasible multipliers negative =>
      need numerator negative <? 0 or "the number that the rows add up to is not negative" ;;
      check_sum rows multipliers [::] negative
  | WithoutEnd x ray =>
      get _ <- check_feasible n rows x ;;
      need in_range n ray or "the ray has an entry for no variable" ;;
      let ray := indexed_of ray in
      need all (fun r => obeys ray r (whole 0)) rows or "the ray leaves the polyhedron" ;;
      need 0 <? numerator (sparse_dot c ray) or "the ray does not improve the objective" ;;
      Accepted
  end.
