(* What all checks share: verdicts, hints, and integer vectors.

   The checks run in OCaml, on Zarith's integers, and in Coq's own virtual machine. For the first,
   a check never matches on the bits of an integer, never counts vertices in `nat`, and runs along
   a list of vertices only by tail recursion: `all`, `has`, `foldl`, `mapped`, `counted`. *)

From Coq Require Import ZArith.
From Coq Require String QArith_base.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Certify Require Import Claims.
Export String.StringSyntax.

Set Implicit Arguments.
Delimit Scope Z_scope with ZZ.
Local Open Scope Z_scope.

Canonical Z_eqType := EqType Z (EqMixin Z.eqb_spec).

(** * Verdicts *)

Inductive result (T : Type) := Found (value : T) | Refused (reason : String.string).
Arguments Refused {T} reason%string_scope.

Notation verdict := (result unit).
Notation Accepted := (Found tt).

Notation "'need' test 'or' reason ;; rest" := (if test then rest else Refused reason)
  (at level 200, test at level 99, reason at level 0, rest at level 200, only parsing).

(* Go on with what the first check found, unless it refused. *)
Notation "'get' x <- first ;; rest" :=
  (match first with Found x => rest | Refused reason => Refused reason end)
  (at level 200, x name, first at level 99, rest at level 200, only parsing).

(** * Long lists *)

Definition mapped (A B : Type) (f : A -> B) (s : seq A) :=
  rev (foldl (fun done x => f x :: done) [::] s).

Definition counted (A : Type) (test : A -> bool) (s : seq A) : Z :=
  foldl (fun total x => if test x then total + 1 else total) 0 s.

(** * Hints. Nothing is assumed about them, so a part that is missing reads as empty. *)

Inductive hint := Integers (values : seq Z) | Group (parts : seq hint).

Definition parts (h : hint) := if h is Group hs then hs else [::].
Definition part (h : hint) (i : nat) := nth (Group [::]) (parts h) i.
Definition integers (h : hint) := if h is Integers zs then zs else [::].
Definition integer (h : hint) := head 0 (integers h).
Definition vectors (h : hint) := mapped integers (parts h).

(* Each item is checked with the hint at its position. *)
Definition check_each {T : Type} (check : T -> hint -> verdict) :=
  fix each (items : seq T) (hs : seq hint) : verdict :=
    if items is item :: rest then
      get _ <- check item (head (Group [::]) hs) ;; each rest (behead hs)
    else Accepted.

(** * Homogeneous integer vectors

   In n variables a vector has n + 1 entries. As a point, h :: x is x / h, and as a direction it
   is 0 :: x. As a form, b :: -a is the inequality a·x <= b. So `zdot form point` is h times the
   slack. *)

Notation zvector := (seq Z).

Fixpoint add_products (total : Z) (a x : zvector) : Z :=
  match a, x with
  | a1 :: a, x1 :: x => add_products (if a1 =? 0 then total else total + a1 * x1) a x
  | _, _ => total
  end.

Definition zdot := add_products 0.
Definition negated (y : zvector) := map Z.opp y.

Definition has_length (n : nat) (y : zvector) := size y == n.+1.
Definition is_point (n : nat) (y : zvector) := has_length n y && (0 <? head 0 y).
Definition is_direction (n : nat) (y : zvector) := has_length n y && (head 0 y =? 0).

Definition same_point (p q : zvector) := all2 (fun x y => x * head 0 q =? y * head 0 p) p q.

(* h >= 0, which holds for points and directions. *)
Definition finite_form (n : nat) : zvector := 1 :: nseq n 0.

(** * From the rationals of a claim to such vectors *)

Definition numerator (q : rational) := QArith_base.Qnum q.
Definition denominator (q : rational) := Zpos (QArith_base.Qden q).
Definition whole (z : Z) : rational := QArith_base.Qmake z 1.

(* Just n coordinates: those that are missing are 0, as in Statement.v. *)
Definition fitted (n : nat) (s : coordinates) := take n (s ++ nseq n (whole 0)).

Definition common_denominator (s : coordinates) := foldl (fun k q => Z.lcm k (denominator q)) 1 s.

Definition cleared (s : coordinates) : zvector :=
  let k := common_denominator s in [seq numerator q * (k / denominator q) | q <- s].

Definition point_vector (n : nat) (x : coordinates) := cleared (whole 1 :: fitted n x).
Definition direction_vector (n : nat) (r : coordinates) := cleared (whole 0 :: fitted n r).
Definition form_vector (n : nat) (a : coordinates) (b : rational) :=
  cleared (b :: map QArith_base.Qopp (fitted n a)).

(* The variables are 1, ..., n in some order. *)
Definition all_variables (n : nat) (free : variables) := sort leq free == iota 1 n.
