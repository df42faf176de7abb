(* The graph of a list of points, without the facets of their hull.

   The hints list the neighbours of each vertex. At some vertices a witness settles each pair. Any
   other vertex is the image of an earlier one under a symmetry, and so are its neighbours. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table LinearCheck ChartCheck Listing LevelCheck
  ExtremePointCheck.

Local Open Scope Z_scope.

Definition is_below (bound i : Z) := (0 <=? i) && (i <? bound).

(* The hint is Integers [the value at 0; the value at 1; ...]. *)
Definition function_in (h : hint) : Z -> Z := levels_in h.

(* The matrix is listed by rows. *)
Definition transformed (matrix : seq zvector) (y : zvector) := [seq zdot row y | row <- matrix].

Definition is_positive_multiple (y z : zvector) :=
  let s := zdot z y in let t := zdot z z in
  [&& 0 <? s, 0 <? t & plus_multiple [::] t y == plus_multiple [::] s z].

(* The generators have the positions 0, ..., total - 1. The first `count` are the vertices. *)
Record generators := Numbered { count_of : Z; total_of : Z; positions : seq Z;
                                vectors_of : table zvector }.

Definition numbered_generators (corners directions : seq zvector) :=
  let ys := corners ++ directions in
  Numbered (counted xpredT corners) (counted xpredT ys) (ranks xpredT ys) (tabulate ys).

Section Edges.
Variables (n : nat) (gs : generators).

Definition generator (k : Z) := lookup [::] (vectors_of gs) k.

(** * One pair *)

(* The form is 0 at the generators i and j, and positive at all others. *)
Definition exposes_pair (i j : Z) (form : zvector) :=
  has_length n form &&
  all (fun k => let value := zdot form (generator k) in
         if (k =? i) || (k =? j) then value =? 0 else 0 <? value) (positions gs).

(* The hint is Group [Integers [k; a; b]; that of is_combination]. It shows that a times generator i
   plus b times generator j is a third generator k, plus a combination of any. *)
Definition covers_third (i j : Z) (h : hint) :=
  if integers (part h 0) is [:: k; a; b] then
    let rest := plus_multiple (plus_multiple (negated (generator k)) a (generator i)) b
                  (generator j) in
    [&& is_below (total_of gs) k, ~~ ((k =? i) || (k =? j))
      & is_combination (vectors_of gs) rest (part h 1)]
  else false.

(* The witness for an edge is Integers [a form]. For any other pair it is a group. *)
Definition is_form (h : hint) := if h is Integers _ then true else false.

Definition settles_pair (i j : Z) (h : hint) :=
  if is_form h then ~~ (i =? j) && exposes_pair i j (integers h)
  else (i =? j) || covers_third i j h.

(** * Symmetries *)

(* The matrix takes each generator k to a positive multiple of the generator `image k`, and just
   the vertices to vertices. The function `back` undoes `image`. *)
Definition permutes (matrix : seq zvector) (image back : Z -> Z) :=
  (size matrix == n.+1) && all (has_length n) matrix &&
  all (fun k => let l := image k in
         [&& is_below (total_of gs) l, back l =? k, (l <? count_of gs) == (k <? count_of gs)
           & is_positive_multiple (transformed matrix (generator k)) (generator l)])
      (positions gs).

(* The hint is Group [the images; the matrix; the same two for the inverse]. *)
Definition is_symmetry (h : hint) :=
  let image := function_in (part h 0) in let back := function_in (part h 2) in
  permutes (vectors (part h 1)) image back && permutes (vectors (part h 3)) back image.

(** * The neighbours of one vertex *)

Variable g : graph.

(* The hint has a witness for each vertex j, in their order. *)
Definition has_witnesses (i : Z) (hs : seq hint) :=
  let witness := lookup (Group [::]) (tabulate hs) in
  (around g i == [seq j <- numbers g | is_form (witness j)]) &&
  all (fun j => settles_pair i j (witness j)) (numbers g).

(* The parent is less deep, so no vertex rests on itself. *)
Definition is_image_of (depth image : Z -> Z) (parent i : Z) :=
  [&& is_below (count_of gs) parent, is_below (depth i) (depth parent), image parent =? i
    & around g i == mapped image (around g parent)].

(* The reason is Integers [a parent; the position of a symmetry], or the group of the witnesses. *)
Definition has_reason (depth : Z -> Z) (images : table (Z -> Z)) (i : Z) (reason : hint) :=
  if reason is Integers [:: parent; s] then is_image_of depth (lookup id images s) parent i
  else has_witnesses i (parts reason).

(* The hint is Group [a group of symmetries; the depth of each vertex; a group of reasons]. *)
Definition check_neighbours (h : hint) : verdict :=
  let symmetries := parts (part h 0) in
  let images := tabulate [seq function_in (part s 0) | s <- symmetries] in
  let depth := function_in (part h 1) in
  need all is_symmetry symmetries or "a symmetry does not permute the generators" ;;
  need all2 (has_reason depth images) (numbers g) (parts (part h 2))
    or "the neighbours of a vertex follow neither from witnesses nor from a symmetry" ;;
  Accepted.

End Edges.

(** * The whole graph *)

Definition proper_directions (n : nat) (rays lines : seq coordinates) :=
  [seq r <- generator_vectors n [::] rays lines | ~~ is_null r].

(* No node knows any rows. *)
Definition graph_on (corners : seq zvector) (gs : generators) (neighbours : table (seq Z)) :=
  Graph (ranks xpredT corners) (fun i => Node (generator gs i) 0 (lookup [::] neighbours i)).

(* The hint is Group [that of check_corners; the neighbours of each; that of check_neighbours]. *)
Definition check_span_graph (n : nat) (points rays lines : seq coordinates) (h : hint)
    : result graph :=
  get corners <- check_corners n points rays lines (part h 0) ;;
  let gs := numbered_generators corners (proper_directions n rays lines) in
  let g := graph_on corners gs (tabulate (vectors (part h 1))) in
  get _ <- check_neighbours n gs g (part h 2) ;;
  Found g.
