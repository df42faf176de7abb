(* The crooked prism over Q: z/3 <= y <= 1 - z/3. Its variables are y, z and the others of Q. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(* The two rows that bound y, if Q has n variables beside z. *)
Definition lower_form (n : nat) : zvector := [:: 0, 3, -1 & nseq n 0].
Definition upper_form (n : nat) : zvector := [:: 3, -3, -1 & nseq n 0].

Definition with_y (f : zvector) : zvector := [:: head 0 f, 0 & behead f].
Definition without_y (f : zvector) : zvector := head 0 f :: drop 2 f.

(* The rows of Q in d variables, if these, in d + 1 variables, are those of its prism. *)
Definition check_prism (d : nat) (forms : seq zvector) : result (seq zvector) :=
  let below := map without_y (drop 2 forms) in
  need (0 < d)%N && (forms == [:: lower_form d.-1, upper_form d.-1 & map with_y below])
    or "the working rows are not those of a prism" ;;
  Found below.

(* Facts about Q, from which this one about its prism follows. Where z <= 1, the prism is Q times
   a segment. So the hint is Group [a top of Q with z = 1, as a point; Integers [its depth]]. *)
Definition below_prism (d : nat) (f : fact) (h : hint) : result (seq fact) :=
  let p := integers (part h 0) in
  let depth := integer (part h 1) in
  let top := Top 1 (whole 1 :: [seq QArith_base.Qmake x (Z.to_pos (head 0 p)) | x <- drop 2 p])
                 depth in
  match f with
  | Bounded => Found [:: Bounded]
  | Simple => Found [:: top; Simple]
  | Vertices k =>
      need k =? 2 * (k / 2) or "a prism has an even number of vertices" ;;
      Found [:: top; Vertices (k / 2)]
  | DiameterAtMost k =>
      need (0 <=? depth) && (2 * depth <? k)
        or "the diameter is not above twice the depth below the prism" ;;
      Found [:: top]
  | _ => Refused "the fact does not follow from those below the prism"
  end.
