(* Two witnesses from linear algebra: a combination of vectors, and their independence. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table.

Local Open Scope Z_scope.

(** * Combinations *)

(* total + y a, where entries that are missing are 0. *)
Fixpoint plus_multiple (total : zvector) (y : Z) (a : zvector) {struct a} : zvector :=
  if a is a1 :: a then
    (if a1 =? 0 then head 0 total else head 0 total + y * a1) :: plus_multiple (behead total) y a
  else total.

(* The terms bring the total to 0. *)
Fixpoint cancels (given : table zvector) (terms : seq Z) (total : zvector) : bool :=
  if terms is i :: y :: terms then
    if 0 <=? y then cancels given terms (plus_multiple total y (lookup [::] given i)) else false
  else all (fun z => z =? 0) total.

(* The hint is Group [Integers [k]; Integers [i1; y1; i2; y2; ...]], with k > 0 and each y >= 0:
   k times the target is y1 times the given vector at position i1, plus ... *)
Definition is_combination (given : table zvector) (target : zvector) (h : hint) : bool :=
  let k := integer (part h 0) in
  (0 <? k) && cancels given (integers (part h 1)) (plus_multiple [::] (- k) target).

(** * Independence *)

(* For this modulus, the rows times the columns make the identity matrix. *)
Definition are_inverse (modulus : Z) (rows inverse : seq zvector) : bool :=
  let numbered s := zip (iota 0 (size s)) s in
  let inverse := numbered inverse in
  all (fun '(i, a) =>
         let a := [seq z mod modulus | z <- a] in
         all (fun '(j, x) => zdot a x mod modulus =? (if eqn i j then 1 else 0)) inverse)
      (numbered rows).

(* These n + 1 vectors, each with n + 1 entries, are linearly independent. The hint is
   Group [Integers [modulus]; Group columns], with the columns of their matrix's inverse for that
   modulus. *)
Definition is_nonsingular (n : nat) (square : seq zvector) (h : hint) : bool :=
  let modulus := integer (part h 0) in
  let inverse := vectors (part h 1) in
  [&& size square == n.+1, all (has_length n) square, size inverse == n.+1, 1 <? modulus
    & are_inverse modulus square inverse].
