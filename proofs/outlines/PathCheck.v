(* A path along edges, in a polyhedron that need be neither simple nor bounded.

   Only the first point is shown to be a vertex by linear algebra. If the rows that a vertex u
   shares with a point v leave just a line, and v lies on a row that u does not lie on, then v is
   a vertex and uv is an edge. They do leave just a line if v gives up only one row of u. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Certify Require Import Claims Computing RankCheck.

Local Open Scope Z_scope.

(* For each form, whether the point lies on it. This alone evaluates the forms. *)
Definition incidences (forms : seq zvector) (p : zvector) : result bitseq :=
  let slacks := [seq zdot f p | f <- forms] in
  need all (Z.leb 0) slacks or "a point of the path violates a row" ;;
  Found [seq s =? 0 | s <- slacks].

Definition in_both (u v : bitseq) := [seq b.1 && b.2 | b <- zip u v].
Definition in_first_only (u v : bitseq) := [seq b.1 && ~~ b.2 | b <- zip u v].

(* u and v are incidences. The hint matters only if v gives up several rows of u. It is
   Group [one extra vector; the hint of has_full_rank for the rows that they share]. *)
Definition check_step (d : nat) (forms : seq zvector) (u v : bitseq) (h : hint) : verdict :=
  need has id (in_first_only v u) or "a step of the path reaches no new row" ;;
  if count id (in_first_only u v) == 1%N then Accepted else
  need has_full_rank d [:: integers (part h 0)] (mask (in_both u v) forms) (part h 1)
    or "a step of the path is not shown to follow an edge" ;;
  Accepted.

Fixpoint check_steps (d : nat) (forms : seq zvector) (u : bitseq) (points : seq zvector)
    (hs : seq hint) : verdict :=
  if points is p :: rest then
    get v <- incidences forms p ;;
    get _ <- check_step d forms u v (head (Group [::]) hs) ;;
    check_steps d forms v rest (behead hs)
  else Accepted.

(* The hint is Group [the hint of has_full_rank for the rows of the first point;
   Group [a hint for each step]]. *)
Definition check_path (d : nat) (forms points : seq zvector) (h : hint) : verdict :=
  if points is p :: rest then
    get u <- incidences forms p ;;
    need has_full_rank d [::] (mask u forms) (part h 0)
      or "the path is not shown to start at a vertex" ;;
    check_steps d forms u rest (parts (part h 1))
  else Accepted.

(* The objective c, given as a direction, is greater at each point than at the one before. *)
Definition is_rising (c : zvector) (points : seq zvector) :=
  sorted (fun a b => a.1 * b.2 <? b.1 * a.2) (mapped (fun p => (zdot c p, head 0 p)) points).
