(* Facts about generators, without their facets. *)

From Coq Require Import ZArith.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Optional Table LinearCheck ChartCheck LevelCheck
  ListedCheck ExtremePointCheck EdgeCheck.

Local Open Scope Z_scope.

Section Span.
Variables (n : nat) (points rays lines : seq coordinates).

(* The hint is Group [a chart; the positions of d + 1 generators; the hint of is_nonsingular]. *)
Definition check_span_dimension (k : Z) (h : hint) : verdict :=
  get c <- check_chart n (part h 0) ;;
  get given <- working_generators n c points rays lines ;;
  let d := size (kept c) in
  let square := map (lookup [::] (tabulate given)) (integers (part h 1)) in
  need k =? Z.of_nat d or "the dimension is not that of the chart" ;;
  need is_nonsingular d square (part h 2) or "the generators do not span the chart" ;;
  Accepted.

Definition has_direction := has (fun r => ~~ all is_zero (take n r)) (rays ++ lines).

(* `given` are the generators as vectors. The hint for a ray combines it from them. *)
Definition check_span_fact (given : seq zvector) (f : fact) (h : hint) : verdict :=
  match f with
  | Dimension k => check_span_dimension k h
  | Vertices k => check_vertex_count n points rays lines k h
  | Edges k =>
      need k =? 0 or "the hints have no graph" ;; check_holds_line n points rays lines h
  | SameAs (Generators points' rays' lines') =>
      check_same_cone given (generator_vectors n points' rays' lines') h
  | Bounded => need ~~ has_direction or "a ray or a line is not 0" ;; Accepted
  | Unbounded => need has_direction or "all rays and lines are 0" ;; Accepted
  | Optimum a value =>
      let form := form_vector n a value in
      need holds_on given form or "a generator is better than the optimum" ;;
      need has (fun x => zdot form (point_vector n x) =? 0) points
        or "no point attains the optimum" ;;
      Accepted
  | ImprovingRay a ray =>
      let r := direction_vector n ray in
      need is_combination (tabulate given) r h or "the ray is no combination of the generators" ;;
      need zdot (form_vector n a (whole 0)) r <? 0 or "the ray does not improve the objective" ;;
      Accepted
  | _ => Refused "the fact needs the facets of the generators"
  end.

Definition is_about_graph (f : fact) := match f with
  | Vertices _ | Edges _ | Path _ | ImprovingPath _ _ | Maximiser _ _ | Distance _ _ _ | Diameter _
  | DiameterAtMost _ | MonotoneDistance _ _ _ | MonotoneDiameter _ _ | MonotoneHeight _ _ => true
  | _ => false end.

(* The hint is Group [a group with a part for each fact; that of check_span_graph, or none]. *)
Definition check_span (facts : seq fact) (h : hint) : verdict :=
  if points is [::] then Refused "the generators have no point" else
  let given := generator_vectors n points rays lines in
  let directions := proper_directions n rays lines in
  get found <- if_hinted (check_span_graph n points rays lines) (part h 1) ;;
  let check_fact f h :=
    match found, is_about_graph f with
    | Some g, true => check_graph_fact n directions g f h
    | _, _ => check_span_fact given f h
    end in
  check_each check_fact facts (parts (part h 0)).

End Span.
