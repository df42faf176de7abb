(* The only code of certify-proved that is not extracted. It reads a claim and hints from standard
   input, calls the proved function, and prints the claim if that accepts it.
   Exit codes: 0 proved, 1 refused, 2 unreadable. ../docs/proved.md has the syntax. *)

let line_number = ref 0
let next_line () = incr line_number; read_line ()
let words line = List.filter (( <> ) "") (String.split_on_char ' ' line)
let map f items = List.rev (List.rev_map f items)

let integer word =
  let digits = if String.starts_with ~prefix:"-" word then String.sub word 1 (String.length word - 1) else word in
  if digits <> "" && String.for_all (fun c -> '0' <= c && c <= '9') digits then Z.of_string word
  else failwith "expected an integer"

(** The claim is one line: a term in Coq's syntax, with spaces between all of its words. *)

type term = Word of string | Applied of term list | Listed of term list

(* The terms up to the next closing bracket or semicolon, and the words from there on. *)
let rec terms found = function
  | "(" :: rest ->
      (match terms [] rest with
       | inner, ")" :: rest -> terms (Applied inner :: found) rest
       | _ -> failwith "expected )")
  | "[" :: "]" :: rest -> terms (Listed [] :: found) rest
  | "[" :: rest -> let list, rest = members [] rest in terms (list :: found) rest
  | ([] | (")" | "]" | ";") :: _) as rest -> List.rev found, rest
  | word :: rest -> terms (Word word :: found) rest

and members found rest =
  let inner, rest = terms [] rest in
  let found = (match inner with [ term ] -> term | _ -> Applied inner) :: found in
  match rest with
  | ";" :: rest -> members found rest
  | "]" :: rest -> Listed (List.rev found), rest
  | _ -> failwith "expected ; or ]"

let list_of read = function Listed items -> map read items | _ -> failwith "expected a list"

let whole = function
  | Word word | Applied [ Word word ] -> integer word
  | _ -> failwith "expected an integer"

let natural term : Extracted.nat =
  let k = whole term in
  if Z.sign k < 0 || Z.gt k (Z.of_int 1_000_000) then failwith "expected a number from 0 to 1,000,000";
  List.fold_left (fun n () -> Extracted.S n) Extracted.O (List.init (Z.to_int k) ignore)

let rational term : Extracted.q = match term with
  | Applied [ p; Word "#"; q ] when Z.sign (whole q) > 0 -> { qnum = whole p; qden = whole q }
  | _ -> { qnum = whole term; qden = Z.one }

let point = list_of rational
let points = list_of point
let variables = list_of natural

let row : term -> Extracted.row = function
  | Applied [ Word "AtMost"; a; b ] -> AtMost (point a, rational b)
  | Applied [ Word "Equal"; a; b ] -> Equal (point a, rational b)
  | _ -> failwith "expected a row"

let shifted_row : term -> Extracted.shifted_row = function
  | Applied [ Word "Shifted"; a; b; shift ] -> Shifted (point a, rational b, rational shift)
  | _ -> failwith "expected a shifted row"

let description : term -> Extracted.description = function
  | Applied [ Word "Rows"; rows ] -> Rows (list_of row rows)
  | Applied [ Word "Generators"; ps; rays; lines ] -> Generators (points ps, points rays, points lines)
  | _ -> failwith "expected rows or generators"

let fact : term -> Extracted.fact = function
  | Word "Bounded" -> Bounded
  | Word "Unbounded" -> Unbounded
  | Word "Simple" -> Simple
  | Applied (Word name :: arguments) -> (match name, arguments with
      | "Dimension", [ k ] -> Dimension (whole k)
      | "Facets", [ k ] -> Facets (whole k)
      | "Vertices", [ k ] -> Vertices (whole k)
      | "Edges", [ k ] -> Edges (whole k)
      | "Rays", [ k ] -> Rays (whole k)
      | "Lines", [ k ] -> Lines (whole k)
      | "MinimalFaces", [ k ] -> MinimalFaces (whole k)
      | "DegenerateVertices", [ k ] -> DegenerateVertices (whole k)
      | "SameAs", [ other ] -> SameAs (description other)
      | "Free", [ free ] -> Free (variables free)
      | "StrictlyBelow", [ a; b ] -> StrictlyBelow (point a, rational b)
      | "OnlyPointOn", [ rows; x ] -> OnlyPointOn (list_of row rows, point x)
      | "Optimum", [ c; value ] -> Optimum (point c, rational value)
      | "Maximiser", [ c; x ] -> Maximiser (point c, point x)
      | "ImprovingRay", [ c; ray ] -> ImprovingRay (point c, point ray)
      | "Path", [ vs ] -> Path (points vs)
      | "ImprovingPath", [ c; vs ] -> ImprovingPath (point c, points vs)
      | "Distance", [ u; v; k ] -> Distance (point u, point v, whole k)
      | "Diameter", [ k ] -> Diameter (whole k)
      | "DiameterAtMost", [ k ] -> DiameterAtMost (whole k)
      | "MonotoneDistance", [ c; v; k ] -> MonotoneDistance (point c, point v, whole k)
      | "MonotoneDiameter", [ c; k ] -> MonotoneDiameter (point c, whole k)
      | "MonotoneHeight", [ c; k ] -> MonotoneHeight (point c, whole k)
      | "ProjectionOf", [ rows ] -> ProjectionOf (list_of row rows)
      | "HoldsBall", [ free; o; radius ] -> HoldsBall (variables free, point o, rational radius)
      | "Inradius", [ free; o; q ] -> Inradius (variables free, point o, rational q)
      | "KeepsBases", [ rows ] -> KeepsBases (list_of shifted_row rows)
      | "LeastDepth", [ u; v; shared; depth ] -> LeastDepth (point u, point v, whole shared, whole depth)
      | "Top", [ z; top; depth ] -> Top (natural z, point top, whole depth)
      | "Concentrated", [ z; free; top; q ] -> Concentrated (natural z, variables free, point top, rational q)
      | "Reach", [ z; free; top; q ] -> Reach (natural z, variables free, point top, rational q)
      | "Farthest", [ z; free; top; q ] -> Farthest (natural z, variables free, point top, rational q)
      | "Tops", [ z; k ] -> Tops (natural z, whole k)
      | "BaseVertices", [ z; k ] -> BaseVertices (natural z, whole k)
      | "SharesFacets", [ top; shared; steps ] -> SharesFacets (point top, whole shared, whole steps)
      | "SimpleIfBaseIs", [ z ] -> SimpleIfBaseIs (natural z)
      | _ -> failwith "expected a fact")
  | _ -> failwith "expected a fact"

let entries : term -> Extracted.entry list = list_of (function
  | Applied [ Word "Entry"; position; value ] -> Extracted.Entry (whole position, rational value)
  | _ -> failwith "expected an entry")

let sparse_row : term -> Extracted.sparse_row = function
  | Applied [ Word "SparseAtMost"; a; b ] -> SparseAtMost (entries a, rational b)
  | Applied [ Word "SparseEqual"; a; b ] -> SparseEqual (entries a, rational b)
  | _ -> failwith "expected a sparse row"

let answer : term -> Extracted.answer = function
  | Applied [ Word "Optimal"; value; x; ys ] -> Optimal (rational value, entries x, entries ys)
  | Applied [ Word "Infeasible"; ys; negative ] -> Infeasible (entries ys, rational negative)
  | Applied [ Word "WithoutEnd"; x; ray ] -> WithoutEnd (entries x, entries ray)
  | _ -> failwith "expected an answer"

let affine_map : term -> Extracted.affine_map = function
  | Word "Identity" | Applied [ Word "Identity" ] -> Identity
  | Applied [ Word "Affine"; offset; matrix ] -> Affine (point offset, points matrix)
  | _ -> failwith "expected a map"

let relation : term -> Extracted.relation = function
  | Word "Inside" -> Inside
  | Word "Covers" -> Covers
  | Applied [ Word "NotInside"; x; y; a; b ] -> NotInside (point x, point y, point a, rational b)
  | Applied [ Word "NotCovers"; y; a; b ] -> NotCovers (point y, point a, rational b)
  | _ -> failwith "expected a relation"

let claim line : Extracted.claim = match terms [] (words line) with
  | [ Word "Polyhedron"; n; given; facts ], [] -> Polyhedron (natural n, description given, list_of fact facts)
  | [ Word "Program"; n; rows; c; outcome ], [] -> Program (whole n, list_of sparse_row rows, entries c, answer outcome)
  | [ Word "Comparison"; n; first; f; m; second; relations ], [] ->
      Comparison (natural n, description first, affine_map f, natural m, description second,
                  list_of relation relations)
  | _ -> failwith "expected Polyhedron, Program or Comparison, with its arguments"

(** A hint is a line of integers, or a group of hints between the lines "(" and ")". *)

(* The integers that the line has before `stop`, and then those `found`. Nothing rests on what a
   hint says, so any form that Zarith reads will do. *)
let rec integers line stop found =
  if stop <= 0 then found else
  let pos = match String.rindex_from_opt line (stop - 1) ' ' with Some space -> space + 1 | None -> 0 in
  integers line (pos - 1) (if pos = stop then found else Z.of_substring line ~pos ~len:(stop - pos) :: found)

let rec hint line : Extracted.hint =
  if line = "(" then Group (group []) else
  try Integers (integers line (String.length line) []) with Invalid_argument _ -> failwith "expected an integer"

and group found = match next_line () with
  | ")" -> List.rev found
  | line -> group (hint line :: found)

let () =
  let unreadable cause = Printf.eprintf "standard input, line %d: %s\n" !line_number cause; exit 2 in
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 18; space_overhead = 400 };
  try
    let line = next_line () in
    let claimed = claim line in
    match Extracted.check claimed (hint (next_line ())) with
    | Found () -> print_endline "proved"; print_endline line
    | Refused reason -> print_endline ("refused: " ^ reason); exit 1
  with Failure cause -> unreadable cause
     | End_of_file -> unreadable "the input ends early"
