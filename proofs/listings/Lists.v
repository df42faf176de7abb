(* What it means that a listing is that of a polyhedron. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Bitsets Listing.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Lists.
Variables (R : realFieldType) (d : nat) (forms : seq zvector) (l : listing).
Notation P := (solutions R d forms).

Definition spots := [seq point_at R d (place v) | v <- nodes l].
Definition spot (i : nat) := nth 0 spots i.
Definition node_at (i : nat) := nth no_node (nodes l) i.

(* The graph, where there is no line. *)
Record lists_graph : Prop := {
  spots_uniq : uniq spots;
  vertices_are : forall x, vertex P x <-> x \in spots;
  edge_ends : forall x y, edge P x y -> vertex P x;
  neighbours_uniq : forall i, uniq (neighbours (node_at i));
  neighbours_range : forall i k, k \in neighbours (node_at i) ->
    (0 <= k < Z.of_nat (size (nodes l)))%ZZ;
  edges_are : forall i j, (i < size (nodes l))%N -> (j < size (nodes l))%N ->
    edge P (spot i) (spot j) <-> Z.of_nat j \in neighbours (node_at i);
  tight_rows_ge0 : forall i, (0 <= tight_rows (node_at i))%ZZ;
  tight_rows_are : forall i k, (i < size (nodes l))%N ->
    has_bit (tight_rows (node_at i)) k = nth false (map (tight (spot i)) (system R d forms)) k }.

Record lists : Prop := {
  places_are_points : all (fun v => is_point d (place v)) (nodes l);
  rays_are_directions : all (is_direction d) (rays l);
  lines_are_directions : all (is_direction d) (lines l);
  generates : same_set P
    (generated spots (map (direction_at R d) (rays l)) (map (direction_at R d) (lines l)));
  counts_rays : exactly (same_ray P) (size (rays l)) (extreme_ray P);
  counts_minimal_faces :
    exactly (fun x y => along_line P (x - y)) (size (nodes l)) (on_minimal_face P);
  has_graph : lines l = [::] -> lists_graph }.

End Lists.
