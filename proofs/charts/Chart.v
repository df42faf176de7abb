(* A chart: the affine map from the working variables to the user's, and how points, objectives
   and rows are carried back along it. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Certify Require Import Claims Computing Table.

Local Open Scope Z_scope.

(* The working variables are the user's `kept` ones, in this order. Each other variable j has an
   equation (j, e), which says that divisor * x_j = e_0 + the sum of e_i * x_i over the kept i. *)
Record chart := Chart {
  kept : variables;
  kept_numbers : seq Z;  (* the same, as integers *)
  divisor : Z;
  solved : seq (Z * zvector);
  (* The equations by columns: all e_0, and for each kept i all e_i. *)
  constant_column : zvector;
  kept_columns : seq (Z * zvector) }.

Definition chart_of (numbers : seq Z) (k : Z) (equations : seq (Z * zvector)) :=
  let tables := [seq tabulate e.2 | e <- equations] in
  let column i := [seq lookup 0 t i | t <- tables] in
  Chart (map Z.to_nat numbers) numbers k equations (column 0) [seq (i, column i) | i <- numbers].

(* The numbers are 1, ..., n in some order. *)
Definition numbers_variables (n : nat) (numbers : seq Z) :=
  let last := Z.of_nat n in
  if (size numbers == n) && all (fun j => j <=? last) numbers
  then sort leq (map Z.to_nat numbers) == iota 1 n else false.

(* As a form, the equation has -k at its own variable, and 0 at the others that are not kept. *)
Definition is_solved (n : nat) (k : Z) (dropped : seq Z) (e : Z * zvector) :=
  let entries := tabulate e.2 in
  has_length n e.2 && all (fun j => lookup 0 entries j =? if j =? e.1 then - k else 0) dropped.

(* The hint is Group [the kept variables; the others; [divisor]; Group (their equations)]. *)
Definition check_chart (n : nat) (h : hint) : result chart :=
  let numbers := integers (part h 0) in
  let equations := zip (integers (part h 1)) (vectors (part h 3)) in
  let dropped := unzip1 equations in
  let k := integer (part h 2) in
  need numbers_variables n (numbers ++ dropped)
    or "the chart does not name each variable once" ;;
  need 0 <? k or "the divisor of the chart is not positive" ;;
  need all (is_solved n k dropped) equations
    or "an equation of the chart is not solved for its variable" ;;
  Found (chart_of numbers k equations).

(* q + t / k in lowest terms, for k > 0. *)
Definition plus_fraction (q : rational) (t k : Z) : rational :=
  if t =? 0 then q else
  let above := numerator q * k + t * denominator q in
  let below := denominator q * k in
  let g := Z.gcd above below in
  QArith_base.Qmake (above / g) (Z.to_pos (below / g)).

Section CarryingBack.
Variables (n : nat) (c : chart).

(* The coordinates of x, by the numbers of their variables. *)
Definition by_number (x : coordinates) : Z -> rational :=
  lookup (whole 0) (tabulate (whole 0 :: take n x)).

(** * Points and directions lose the coordinates that are not kept *)

Definition kept_part (x : coordinates) : coordinates := map (by_number x) (kept_numbers c).

(* `vector` is point_vector or direction_vector. *)
Definition in_image (vector : nat -> coordinates -> zvector) (x : coordinates) :=
  if solved c is [::] then true else
  let y := vector n x in all (fun e => zdot e.2 y =? 0) (solved c).

(** * In objectives and rows, the equations replace those variables *)

(* a·x <= b in the working variables. *)
Definition substituted (a : coordinates) (b : rational) : coordinates * rational :=
  let entry := by_number a in
  let dropped := [seq entry e.1 | e <- solved c] in
  let weights := cleared dropped in
  let k := common_denominator dropped * divisor c in
  ([seq plus_fraction (entry i.1) (zdot weights i.2) k | i <- kept_columns c],
   plus_fraction b (- zdot weights (constant_column c)) k).

Definition working_objective (a : coordinates) := (substituted a (whole 0)).1.

Definition working_row (r : row) := match r with
  | AtMost a b => let s := substituted a b in AtMost s.1 s.2
  | Equal a b => let s := substituted a b in Equal s.1 s.2 end.

Definition working_shifted_row (r : shifted_row) :=
  let: Shifted a b shift := r in let s := substituted a b in Shifted s.1 s.2 shift.

(** * A kept variable gets a new number *)

Definition is_kept (j : nat) := Z.of_nat j \in kept_numbers c.
Definition working_variable (j : nat) := (index (Z.of_nat j) (kept_numbers c)).+1.

End CarryingBack.
