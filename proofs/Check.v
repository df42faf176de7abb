(* The checker: one function from a claim and untrusted hints to a verdict.

   A chart leads from the user's polyhedron to a working system of full dimension, with one row for
   each facet. Each fact is pulled back to that system, and its hint names the method that settles
   it there. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims WellFormed Computing Optional Listing OutlineCheck
  WitnessCheck ListingCheck ListedCheck ChartCheck TowerCheck PrismCheck PowersCheck
  LeastDepthCheck ProgramCheck SpanCheck ComparisonCheck.

Local Open Scope Z_scope.

(** * The working system *)

(* What is established once, and serves several facts. *)
Record survey := Survey { listed : option listing; towered : option tower }.

(* A tower has its outline from that of its base, whose numbers are much shorter. *)
Definition check_survey (d : nat) (forms : seq zvector) (h : hint) : result survey :=
  get t <- if_hinted (check_tower d forms) (part h 2) ;;
  get _ <- (if t is None then check_outline d forms (part h 0) else Accepted) ;;
  get l <- if_hinted (check_listing d forms) (part h 1) ;;
  Found (Survey l t).

(* The hint of a fact is the number of a method, and then the hint for that method. *)
Definition method_of (h : hint) := integer (part h 0).
Definition by_witness := 0.
Definition by_listing := 1.
Definition by_tower := 2.
Definition by_powers := 3.
Definition by_boundedness := 4.
Definition by_prism := 5.

Definition settle (d : nat) (forms : seq zvector) (s : survey) (f : fact) (h : hint) : verdict :=
  if method_of h =? by_listing then
    if listed s is Some l then check_listed d forms l f (part h 1)
    else Refused "the hints list no vertices"
  else if method_of h =? by_tower then
    if towered s is Some t then check_on_tower d forms t f (part h 1)
    else Refused "the hints have no tower"
  else if method_of h =? by_powers then check_powers d forms f (part h 1)
  else check_witnessed d forms f (part h 1).

(* If the working system is a prism, the hints may survey the Q below it. *)
Definition check_below (d : nat) (forms : seq zvector) (h : hint) : result (seq zvector * survey) :=
  need (0 < d)%N or "a prism has a variable" ;;
  get below <- check_prism d.-1 forms ;;
  get s <- check_survey d.-1 below h ;;
  Found (below, s).

Definition settle_with_prism (d : nat) (forms : seq zvector) (s : survey)
    (q : option (seq zvector * survey)) (f : fact) (h : hint) : verdict :=
  if method_of h =? by_prism then
    if q is Some (below, of_q) then
      get facts <- below_prism d.-1 f (part h 1) ;;
      check_each (settle d.-1 below of_q) facts (parts (part h 2))
    else Refused "the hints have no prism"
  else settle d forms s f h.

Definition holds_in_polytopes (f : fact) :=
  match f with Rays k | Lines k => k =? 0 | _ => false end.

Definition settle_working (d : nat) (forms : seq zvector) (s : survey)
    (q : option (seq zvector * survey)) (f : fact) (h : hint) : verdict :=
  if method_of h =? by_boundedness then
    need holds_in_polytopes f or "the fact does not follow from boundedness" ;;
    settle_with_prism d forms s q Bounded (part h 1)
  else settle_with_prism d forms s q f h.

(** * The user's polyhedron *)

Definition check_polyhedron (n : nat) (given : description) (facts : seq fact) (h : hint) : verdict :=
  get c <- check_chart n (part h 0) ;;
  let d := size (kept c) in
  let forms := factored_vectors (part h 1) in
  get s <- check_survey d forms (part h 2) ;;
  get q <- if_hinted (check_below d forms) (part h 3) ;;
  get _ <- check_description n c forms (listed s) given (part h 4) ;;
  let check_fact f h :=
    match f with
    | SameAs other => check_description n c forms (listed s) other h
    | ProjectionOf rock => check_projection n c forms rock h
    | LeastDepth u v shared depth => check_least_depth n c forms u v shared depth h
    | _ => get g <- pulled_back n c f ;; settle_working d forms s q g h
    end in
  check_each check_fact facts (parts (part h 5)).

(** * Comparisons *)

(* The hint is empty, or Group [the other description; that of check_polyhedron for the two]. *)
Definition restated (n : nat) (given : description) (h : hint) : result description :=
  if parts h is [::] then Found given else
  let other := other_description given (part h 0) in
  get _ <- check_polyhedron n given [:: SameAs other] (part h 1) ;;
  Found other.

(* The hint is Group [that of check_map; a group with a part for each relation]. Such a part is
   Group [that of `restated`, for the second polyhedron; that of check_relation]. *)
Definition check_comparison (n : nat) (first : description) (f : affine_map) (m : nat)
    (second : description) (relations : seq relation) (h : hint) : verdict :=
  get z <- check_map n m f (part h 0) ;;
  let check_one r h :=
    get given <- restated m second (part h 0) ;;
    check_relation (Side n first z) m given r (part h 1) in
  check_each check_one relations (parts (part h 1)).

(** * Any claim *)

(* Hints of just one part are for generators whose facets are not known. *)
Definition check (claimed : claim) (h : hint) : verdict :=
  need well_formed claimed or "the claim is not well formed" ;;
  match claimed, parts h with
  | Polyhedron n (Generators points rays lines) facts, [:: span] =>
      check_span n points rays lines facts span
  | Polyhedron n given facts, _ => check_polyhedron n given facts h
  | Program n rows c outcome, _ => check_program n rows c outcome
  | Comparison n first f m second relations, _ => check_comparison n first f m second relations h
  end.
