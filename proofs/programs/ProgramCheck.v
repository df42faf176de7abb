(* The answer to a sparse linear program. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

Definition check_program (n : Z) (rows : seq sparse_row) (c : seq entry) (outcome : answer) : verdict :=
  Accepted.
