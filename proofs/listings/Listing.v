(* A polyhedron's vertices with their neighbours, and its rays and lines. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing.

Local Open Scope Z_scope.

(* Bit i of `tight_rows` says whether the vertex lies on row i. Neighbours are named by their
   positions in the list of nodes. *)
Record node := Node { place : zvector; tight_rows : Z; neighbours : seq Z }.

(* With lines, the nodes are one point of each minimal face. *)
Record listing := Listing { nodes : seq node; rays : seq zvector; lines : seq zvector }.

Definition no_node := Node [::] 0 [::].
