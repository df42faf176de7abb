(* The checker as OCaml. Each directive here is trusted, and there is no other: those of
   ExtrOcamlBasic for booleans, lists, pairs and options, those of ExtrOcamlNativeString for the
   reasons of refusals, and the ones below, which make Coq's integers Zarith's. *)

From Coq Require Import ZArith Extraction ExtrOcamlBasic ExtrOcamlNativeString.
From Certify Require Import Check.

Extract Inductive positive => "Zarith.t"
  [ "(fun p -> Zarith.succ (Zarith.shift_left p 1))" "(fun p -> Zarith.shift_left p 1)" "Zarith.one" ]
  "(fun odd even one p -> if Zarith.equal p Zarith.one then one () else (if Zarith.is_odd p then odd else even) (Zarith.shift_right p 1))".
Extract Inductive Z => "Zarith.t" [ "Zarith.zero" "" "Zarith.neg" ]
  "(fun zero positive negative z -> let sign = Zarith.sign z in if sign = 0 then zero () else if sign > 0 then positive z else negative (Zarith.neg z))".

Extract Inlined Constant Pos.mul => "Zarith.mul".
Extract Inlined Constant Z.add => "Zarith.add".
Extract Inlined Constant Z.sub => "Zarith.sub".
Extract Inlined Constant Z.mul => "Zarith.mul".
Extract Inlined Constant Z.opp => "Zarith.neg".
Extract Inlined Constant Z.abs => "Zarith.abs".
Extract Inlined Constant Z.gcd => "Zarith.gcd".
Extract Inlined Constant Z.eqb => "Zarith.equal".
Extract Inlined Constant Z.ltb => "Zarith.lt".
Extract Inlined Constant Z.leb => "Zarith.leq".
Extract Inlined Constant Z.land => "Zarith.logand".
Extract Inlined Constant Z.lor => "Zarith.logor".
Extract Inlined Constant Z.lxor => "Zarith.logxor".
Extract Constant Z.compare => "fun x y -> if Zarith.equal x y then Eq else if Zarith.lt x y then Lt else Gt".
Extract Constant Z.div => "fun x y -> if Zarith.sign y = 0 then Zarith.zero else Zarith.fdiv x y".
Extract Constant Z.modulo => "fun x y -> if Zarith.sign y = 0 then x else Zarith.sub x (Zarith.mul y (Zarith.fdiv x y))".
Extract Constant Z.log2 => "fun x -> if Zarith.sign x > 0 then Zarith.of_int (Zarith.log2 x) else Zarith.zero".
Extract Constant Z.testbit => "fun x i -> Zarith.sign i >= 0 && Zarith.testbit x (Zarith.to_int i)".
Extract Constant Z.shiftl =>
  "fun x k -> if Zarith.sign k >= 0 then Zarith.shift_left x (Zarith.to_int k) else Zarith.shift_right x (Zarith.to_int (Zarith.neg k))".

Extraction "extracted.ml" check.
