(* The double description method, as a check: these generators leave nothing of the cone out.

   The check starts from a simplicial cone and cuts it by one row after another. It never asks
   which rays are adjacent. Hints name some successors for each ray that is cut off, and the check
   is that these are enough. Covering.v has the argument, and DoubleDescription.v applies it. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table Bitsets.

Local Open Scope Z_scope.

(** * Long lists *)

Definition filtered {T : Type} (test : T -> bool) (s : seq T) :=
  rev (foldl (fun done x => if test x then x :: done else done) [::] s).

Definition flattened {T : Type} (lists : seq (seq T)) :=
  rev (foldl (fun done s => catrev s done) [::] lists).

(* Each member of s with the next of the others, or with the default if none is left. *)
Definition paired {S T : Type} (default : T) (s : seq S) (others : seq T) :=
  let next state x := ((x, head default state.2) :: state.1, behead state.2) in
  rev (foldl next ([::], others) s).1.

(** * Rays *)

(* A vector, and the set of the rows so far on which it is 0. *)
Record ray := Ray { heading : zvector; zeros : Z }.

(* A ray with the value of the next row on it. *)
Notation valued := (Z * ray)%type.

Definition combined (a : Z) (x : zvector) (b : Z) (y : zvector) : zvector :=
  [seq a * p.1 + b * p.2 | p <- zip x y].

Definition reduced (y : zvector) : zvector :=
  let divisor := foldl Z.gcd 0 y in if 1 <? divisor then [seq x / divisor | x <- y] else y.

(* Where the row is 0 between u, on which it is positive, and v, on which it is negative. *)
Definition crossing (u v : valued) : ray :=
  Ray (reduced (combined u.1 (heading v.2) (- v.1) (heading u.2)))
      (Z.land (zeros u.2) (zeros v.2)).

(** * Cutting by a row *)

(* The rays that are cut off are ranked by their value for each unit of height. Any form will do
   as the height, but successors need to exist only if it is positive on the cone. *)
Definition height_of (height : zvector) (w : ray) :=
  let value := zdot (heading w) height in if 0 <? value then value else 1.

Definition may_succeed (height : zvector) (v : valued) :=
  let below := height_of height v.2 in
  fun w : valued => if 0 <=? w.1 then true else v.1 * height_of height w.2 <? w.1 * below.

(* Each ray that is cut off, with those of its hinted successors that may succeed it. *)
Definition successors (height : zvector) (rays : seq valued) (hinted : seq (seq Z)) :=
  let by_position := tabulate rays in
  mapped (fun p => (p.1, filtered (may_succeed height p.1) (mapped (lookup p.1 by_position) p.2)))
         (paired [::] (filtered (fun v => v.1 <? 0) rays) hinted).

(* The rows that one leaves on the way from v to w. *)
Definition left_behind (v w : ray) := Z.lxor (zeros v) (Z.land (zeros v) (zeros w)).

(* For each v that is cut off and each inner u, some successor of v is 0 on all rows on which both
   are. The u for which w fails lie on a row that w leaves behind; one bitset holds them all. *)
Definition enough (width : nat) (inner : seq valued) (outer : seq (valued * seq valued)) :=
  let relevant := foldl (fun rows p => Z.lor rows (zeros p.1.2)) 0 outer in
  let on_row := columns width (mapped (fun u => Z.land relevant (zeros u.2)) inner) in
  let everyone := Z.shiftl 1 (counted xpredT inner) - 1 in
  let still_failing v failing (w : valued) := Z.land failing (meeting on_row (left_behind v w.2)) in
  all (fun p => foldl (still_failing p.1.2) everyone p.2 =? 0) outer.

(* The rays after the row, which comes after `width` others: first those that stay, and then the
   crossings towards inner successors, in the order of the hints. *)
Definition rays_after (width : nat) (rays : seq valued) (outer : seq (valued * seq valued)) :=
  let this_row := Z.shiftl 1 (Z.of_nat width) in
  let on_it w := Ray (heading w) (Z.lor (zeros w) this_row) in
  let staying (w : valued) := if w.1 =? 0 then on_it w.2 else w.2 in
  let crossings p := mapped (fun u => on_it (crossing u p.1)) (filtered (fun u => 0 <? u.1) p.2) in
  flattened (mapped staying (filtered (fun w => 0 <=? w.1) rays) :: mapped crossings outer).

(* The hint of a cut is Group [Integers [the row's position]; Group lists]. For each ray that is
   cut off, in their order, a list has the positions of its successors among all rays. *)
Fixpoint check_cuts (row_at : Z -> zvector) (height : zvector) (width : nat) (rays : seq ray)
    (cuts : seq hint) : result (seq ray) :=
  if cuts is h :: later then
    let row := row_at (integer (part h 0)) in
    let rays := mapped (fun w => (zdot row (heading w), w)) rays in
    let outer := successors height rays (vectors (part h 1)) in
    need enough width (filtered (fun u => 0 <? u.1) rays) outer
      or "a ray that is cut off has too few successors" ;;
    check_cuts row_at height width.+1 (rays_after width rays outer) later
  else Found rays.

(** * The whole method *)

(* Form i is positive on vector i, and 0 on the others. *)
Definition are_dual (n : nat) (forms basis : seq zvector) :=
  let agree i j := let value := zdot (nth [::] forms i) (nth [::] basis j) in
                   if i == j then 0 <? value else value =? 0 in
  all (fun i => all (agree i) (iota 0 n.+1)) (iota 0 n.+1).

Definition starting_ray (starting : seq zvector) (y : zvector) :=
  Ray y (bitset (fun row => zdot row y =? 0) starting).

(* The hint is Group [start; Integers height; Group cuts; Integers positions].
   - The start is Group [Integers the positions of some rows; rays; forms; lines]. Those rows and
     then the forms are dual to the rays and then the lines.
   - A row that cuts nothing off may be left out of the cuts.
   - The positions say where the generators have the last rays, the lines, and their opposites. *)
Definition check_complete (n : nat) (rows generators : seq zvector) (h : hint) : verdict :=
  let row_at := lookup (nseq n.+1 0) (tabulate rows) in
  let start := part h 0 in
  let starting := mapped row_at (integers (part start 0)) in
  let rays := vectors (part start 1) in
  let lines := vectors (part start 3) in
  let forms := starting ++ vectors (part start 2) in
  let basis := rays ++ lines in
  need [&& size rays == size starting, size basis == n.+1, all (has_length n) basis
         & all (has_length n) forms] or "the start of a double description has the wrong size" ;;
  need are_dual n forms basis or "a double description does not start from dual bases" ;;
  need all (fun line => all (fun row => zdot row line =? 0) rows) lines
    or "a line of a cone leaves a row" ;;
  get last <- check_cuts row_at (integers (part h 1)) (size starting)
                         (map (starting_ray starting) rays) (parts (part h 2)) ;;
  let generator_at := lookup [::] (tabulate generators) in
  let found := flattened [:: mapped heading last; lines; map negated lines] in
  need all (fun p => generator_at p.2 == p.1) (paired 0 found (integers (part h 3)))
    or "a ray or line of a cone is not among the generators" ;;
  Accepted.
