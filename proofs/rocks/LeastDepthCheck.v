(* Two vertices that share few facets bound the depth of every simple rock extension with a single
   top. The working system has passed check_outline, so its rows are the facets. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing RankCheck PathCheck Chart.

Local Open Scope Z_scope.

(* For each form, whether the vertex x lies on it. The hint is that of has_full_rank for those. *)
Definition check_vertex (n : nat) (c : chart) (forms : seq zvector) (x : coordinates) (h : hint)
    : result bitseq :=
  let d := size (kept c) in
  need in_image n c point_vector x or "a far point does not satisfy the equations of the chart" ;;
  if incidences forms (point_vector d (kept_part n c x)) is Found on then
    need has_full_rank d [::] (mask on forms) h or "a far point is not shown to be a vertex" ;;
    Found on
  else Refused "a far point violates a row".

(* The depth may be up to (d + 1 - shared) / 2, rounded up. The hint is
   Group [the hint of check_vertex for u; that for v]. *)
Definition check_least_depth (n : nat) (c : chart) (forms : seq zvector) (u v : coordinates)
    (shared depth : Z) (h : hint) : verdict :=
  get on_u <- check_vertex n c forms u (part h 0) ;;
  get on_v <- check_vertex n c forms v (part h 1) ;;
  need counted id (in_both on_u on_v) =? shared
    or "the far vertices share another number of facets" ;;
  need 2 * depth <=? Z.of_nat (size (kept c)) + 2 - shared
    or "the far vertices do not force that depth" ;;
  Accepted.
