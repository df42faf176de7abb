(* A system whose bounds were raised by the powers of a small number.

   Row k of some given integer rows has its bound raised by rho^k, for k = 1, 2, ..., where
   0 < (d + 1)·H·rho < 1 and H is Hadamard's bound on the minors of the normals. The working forms
   are these raised rows, in the same order. Perturbation.v says what follows. *)

From Coq Require Import ZArith.
From Coq Require QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(** * Hadamard's bound *)

Definition product_of (factors : seq Z) := foldr Z.mul 1 factors.
Definition squared_normal (form : zvector) := zdot (behead form) (behead form).

(* No d of the squared lengths have a product above bound². Instead of sorting them, count each as
   the threshold times its excess over it. That is exact if the threshold is the d-th largest. *)
Definition bounds_products (d : nat) (lengths : seq Z) (threshold bound : Z) :=
  let long := filter (Z.ltb threshold) lengths in
  [&& 0 <? threshold, 0 <? bound &
      product_of (nseq d threshold) * product_of long <=?
      bound * bound * product_of [seq threshold | _ <- long]].

(** * The raised rows *)

Fixpoint powers_from (power rho : rational) (count : nat) : seq rational :=
  if count is rest.+1 then power :: powers_from (QArith_base.Qmult power rho) rho rest else [::].

(* The form of a row whose bound is raised by the shift, times the shift's denominator. *)
Definition raised_form (given : zvector) (shift : rational) : zvector :=
  denominator shift * head 0 given + numerator shift
  :: map (Z.mul (denominator shift)) (behead given).

(* The hint is Group [Integers [p; q]; Integers [threshold; H]; the given rows, as forms;
   Integers factors], where rho = p/q, and each raised form is its factor times a working form.
   The result lists the given rows with their shifts. *)
Definition check_raised (d : nat) (forms : seq zvector) (h : hint)
    : result (seq (zvector * rational)) :=
  let rho := QArith_base.Qmake (integer (part h 0)) (Z.to_pos (nth 0 (integers (part h 0)) 1)) in
  let threshold := integer (part h 1) in
  let bound := nth 0 (integers (part h 1)) 1 in
  let given := vectors (part h 2) in
  let factors := integers (part h 3) in
  need [&& size given == size forms, size factors == size forms & all (has_length d) given]
    or "the rows before the perturbation have the wrong number or length" ;;
  need bounds_products d (map squared_normal given) threshold bound
    or "the bound on the minors of the normals is too small" ;;
  need (0 <? numerator rho) && (Z.of_nat d.+1 * bound * numerator rho <? denominator rho)
    or "the ratio of the shifts is too large, or not positive" ;;
  let shifted := zip given (powers_from rho rho (size given)) in
  need all2 (fun r f => (0 <? f.1) && (raised_form r.1 r.2 == map (Z.mul f.1) f.2))
         shifted (zip factors forms)
    or "a row is not raised by its power of the ratio" ;;
  Found shifted.

(* No solution lies on more than d rows. The hint is that of check_raised. *)
Definition check_generic (d : nat) (forms : seq zvector) (h : hint) : verdict :=
  get _ <- check_raised d forms h ;; Accepted.

(** * The facts *)

Definition has_value (q : rational) (z : Z) := numerator q =? z * denominator q.

(* The claim states just this row and this shift. *)
Definition states_row (d : nat) (claimed : shifted_row) (r : zvector * rational) :=
  let: Shifted a b shift := claimed in
  [&& all2 has_value (fitted d a) (negated (behead r.1)), has_value b (head 0 r.1)
    & numerator shift * denominator r.2 =? numerator r.2 * denominator shift].

(* The facts Simple and KeepsBases. The hint is that of check_raised. *)
Definition check_powers (d : nat) (forms : seq zvector) (f : fact) (h : hint) : verdict :=
  match f with
  | Simple => check_generic d forms h
  | KeepsBases rows =>
      get shifted <- check_raised d forms h ;;
      need all2 (states_row d) rows shifted
        or "the stated rows and shifts are not those of the perturbation" ;;
      Accepted
  | _ => Refused "the fact does not follow from a perturbation"
  end.
