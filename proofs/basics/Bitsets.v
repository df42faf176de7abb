(* Sets of positions as the bits of an integer, and a table of incidences by its columns. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Certify Require Import Claims Computing Table.

Local Open Scope Z_scope.

Definition has_bit (set : Z) (i : nat) := Z.testbit set (Z.of_nat i).

Definition is_subset (a b : Z) := Z.land a b =? a.

(** * From a list to a set *)

(* The `width` bits of `lower`, then one more bit, and then those of `higher`. *)
Definition joined (width lower : Z) (bit : bool) (higher : Z) :=
  Z.lor lower (Z.shiftl (if bit then 2 * higher + 1 else 2 * higher) width).

Definition bitset {T : Type} (test : T -> bool) (s : seq T) : Z :=
  balanced 0 (fun start middle lower x higher => joined (middle - start) lower (test x) higher) s.

(** * From a set to a list *)

(* Put the positions of the bits, raised by the offset, before `rest`. Halving the set again and
   again keeps the numbers short. *)
Fixpoint positions_from (depth : nat) (offset set : Z) (rest : seq Z) : seq Z :=
  if set <=? 0 then rest else
  let top := Z.log2 set in
  if depth is d.+1 then
    if set =? Z.shiftl 1 top then offset + top :: rest else
    let half := (top + 1) / 2 in
    let higher := Z.shiftl set (- half) in
    positions_from d offset (Z.land set (Z.shiftl 1 half - 1))
      (positions_from d (offset + half) higher rest)
  else offset :: rest.

Definition bit_positions (set : Z) : seq Z :=
  positions_from (depth_for (Z.log2 set)) 0 set [::].

Definition popcount (set : Z) : Z := counted xpredT (bit_positions set).

(** * Columns *)

(* A list of sets as a tree, in which each stretch knows the union of its sets. *)
Inductive stretch :=
| NoSets
| Stretch (union : Z) (width : Z) (lower : stretch) (set : Z) (higher : stretch).

Definition union_of (t : stretch) := if t is Stretch union _ _ _ _ then union else 0.

Definition stretch_of : seq Z -> stretch :=
  balanced NoSets (fun start middle lower set higher =>
    let union := Z.lor (union_of lower) (Z.lor set (union_of higher)) in
    Stretch union (middle - start) lower set higher).

Fixpoint column_of (t : stretch) (i : Z) : Z :=
  if t is Stretch union width lower set higher then
    if Z.testbit union i
    then joined width (column_of lower i) (Z.testbit set i) (column_of higher i) else 0
  else 0.

Fixpoint columns_from (t : stretch) (i : Z) (width : nat) (done : seq Z) : seq Z :=
  if width is w.+1 then columns_from t (i + 1) w (column_of t i :: done) else rev done.

(* Column i, for i below `width`, has the positions of the sets that hold i. *)
Definition columns (width : nat) (sets : seq Z) : table Z :=
  tabulate (columns_from (stretch_of sets) 0 width [::]).

(* The positions of the sets that meet this one. *)
Definition meeting (cs : table Z) (set : Z) : Z :=
  foldl (fun met i => Z.lor met (lookup 0 cs i)) 0 (bit_positions set).

(** * What these compute *)

Lemma has_bit0 i : has_bit 0 i = false.
Proof. exact: Z.testbit_0_l. Qed.

Lemma is_subsetP a b : reflect (forall i, has_bit a i -> has_bit b i) (is_subset a b).
Proof.
apply: (iffP (Z.eqb_spec _ _)) => [<- i|sub]; first by rewrite /has_bit Z.land_spec => /andP[].
apply: Z.bits_inj' => i /Z2Nat.id <-; rewrite Z.land_spec; exact/andb_idr/sub.
Qed.

(* The set has just these bits, from the lowest on. *)
Definition has_bits (set : Z) (bits : seq bool) :=
  0 <= set /\ forall i, has_bit set i = nth false bits i.

Lemma has_no_bits : has_bits 0 [::].
Proof. by split=> // i; rewrite has_bit0 nth_nil. Qed.

Lemma joinedP a l bit b h : has_bits a l -> has_bits b h ->
  has_bits (joined (Z.of_nat (size l)) a bit b) (l ++ bit :: h).
Proof.
rewrite /joined (_ : (if bit then _ else _) = 2 * b + Z.b2z bit); last first.
  by case: bit; rewrite ?Z.add_0_r.
move=> [a0 low] [b0 high]; split=> [|i].
  by apply/Z.lor_nonneg; split=> //; apply/Z.shiftl_nonneg; case: bit; cbn [Z.b2z]; lia.
rewrite /has_bit Z.lor_spec [Z.testbit a _]low nth_cat; case: ltnP => side.
  by rewrite Z.shiftl_spec_low ?orbF //; move/ltP: side; lia.
rewrite nth_default // Z.shiftl_spec -?Nat2Z.inj_sub ?minusE; [|exact/leP | lia].
case: (i - _)%N => [|k]; first exact: Z.testbit_0_r.
by rewrite Nat2Z.inj_succ Z.testbit_succ_r; [apply: high | lia].
Qed.

Lemma bitsetP (T : Type) (test : T -> bool) s : has_bits (bitset test s) (map test s).
Proof.
apply: (balancedP _ _ (fun _ s set => has_bits set (map test s))) => [_|start l a x h b middle].
  exact: has_no_bits.
by rewrite Z.add_simpl_l map_cat -(size_map test); apply: joinedP.
Qed.

Lemma bitset_ge0 (T : Type) (test : T -> bool) s : 0 <= bitset test s.
Proof. exact: (bitsetP T test s).1. Qed.

Lemma bitsetE (T : Type) (test : T -> bool) s i :
  has_bit (bitset test s) i = nth false (map test s) i.
Proof. exact: (bitsetP T test s).2. Qed.

(* The positions that are listed are those of the bits, each once. *)
Lemma positions_fromP depth offset set rest : 0 <= set -> Z.log2 set < 2 ^ Z.of_nat depth ->
  exists2 s, positions_from depth offset set rest = s ++ rest &
    forall i, count_mem i s = Z.testbit set (i - offset).
Proof.
have none o r : exists2 s : seq Z, r = s ++ r & forall i, count_mem i s = Z.testbit 0 (i - o).
  by exists [::] => // i; rewrite Z.testbit_0_l.
have one o k r : 0 <= k ->
    exists2 s, o + k :: r = s ++ r & forall i, count_mem i s = Z.testbit (2 ^ k) (i - o).
  move=> k0; exists [:: o + k] => // i; rewrite Z.pow2_bits_eqb //= addn0; congr nat_of_bool.
  by apply/eqP/Z.eqb_spec; lia.
elim: depth offset set rest => [|d IH] offset set rest set0; cbn [positions_from].
all: case: Z.leb_spec => pos; first by rewrite (_ : set = 0); [move=> _; apply: none | lia].
  move=> /(@Z.log2_lt_pow2 _ 1 pos) small; have -> : set = 2 ^ 0 by lia.
  by rewrite -{1}[offset]Z.add_0_r; apply: one.
have top0 := Z.log2_nonneg set; rewrite !Z.shiftl_1_l; case: Z.eqb_spec => [E _|_].
  by move: (Z.log2 set) top0 E => k k0 ->; apply: one.
rewrite Nat2Z.inj_succ Z.pow_succ_r; last lia.
set half := _ / 2 => small; have halves : 2 * half <= Z.log2 set + 1 < 2 * half + 2.
  by rewrite /half; Z.div_mod_to_equations; lia.
rewrite Z.shiftl_opp_r Z.sub_1_r -Z.ones_equiv Z.land_ones; last lia.
have [||h -> high] := IH (offset + half) (Z.shiftr set half) rest.
- exact/Z.shiftr_nonneg.
- by rewrite Z.log2_shiftr //; lia.
have [low0 low_small] : 0 <= set mod 2 ^ half < 2 ^ half by apply: Z.mod_pos_bound; lia.
have [|l -> low] := IH offset _ (h ++ rest) low0.
  have [->|nonzero] := Z.eq_dec (set mod 2 ^ half) 0; first by rewrite [Z.log2 0]/=; lia.
  by move/Z.log2_lt_pow2: low_small; lia.
exists (l ++ h) => [|i]; rewrite ?catA // count_cat low high.
case: (Z.ltb_spec (i - offset) half) => side.
  by rewrite Z.mod_pow2_bits_low // (Z.testbit_neg_r (Z.shiftr _ _)) ?addn0 //; lia.
rewrite Z.mod_pow2_bits_high ?Z.shiftr_spec ?add0n; try lia.
by congr (nat_of_bool (Z.testbit _ _)); lia.
Qed.

Lemma bit_positionsE width set : 0 <= set -> (forall i, has_bit set i -> (i < width)%N) ->
  perm_eq (bit_positions set) [seq Z.of_nat i | i <- iota 0 width & has_bit set i].
Proof.
move=> set0 narrow; rewrite /bit_positions.
have [s -> times] := positions_fromP _ 0 set [::] set0 (depth_forP _).
apply/allP=> z _; apply/eqP; rewrite cats0 times Z.sub_0_r count_uniq_mem; last first.
  by rewrite (map_inj_uniq Nat2Z.inj) filter_uniq ?iota_uniq.
congr nat_of_bool; apply/idP/mapP=> [bit|[i + ->]]; last by rewrite mem_filter => /andP[].
case: (Z.ltb_spec z 0) => [neg|/Z2Nat.id E]; first by rewrite Z.testbit_neg_r in bit.
by exists (Z.to_nat z); rewrite // mem_filter mem_iota narrow /has_bit E ?bit.
Qed.

Lemma popcountE width set : 0 <= set -> (forall i, has_bit set i -> (i < width)%N) ->
  popcount set = Z.of_nat (count (has_bit set) (iota 0 width)).
Proof.
move=> set0 /(bit_positionsE _ _ set0)/perm_size.
by rewrite /popcount length_counted size_map size_filter => ->.
Qed.

Lemma column_ofP sets i :
  has_bits (column_of (stretch_of sets) i) [seq Z.testbit set i | set <- sets].
Proof.
pose stands_for (_ : Z) s t := has_bits (column_of t i) [seq Z.testbit set i | set <- s] /\
  Z.testbit (union_of t) i = has (Z.testbit^~ i) s.
suff [] : stands_for 0 sets (stretch_of sets) by [].
apply: balancedP => [start|start l a x h b middle [low in_low] [high in_high]].
  by split; [apply: has_no_bits | apply: Z.testbit_0_l].
rewrite /stands_for [column_of _ _]/= [union_of _]/= !Z.lor_spec in_low in_high.
rewrite -[_ || _](has_cat _ l (x :: h)); split=> //; case: ifPn => [_|].
  by rewrite Z.add_simpl_l map_cat -(size_map (Z.testbit^~ i)); apply: joinedP.
move: (l ++ _) => s none; split=> // k; rewrite has_bit0.
by elim: s k none => [|set s IH] [|k] //= /norP[/negPf // _ /IH].
Qed.

Lemma columnsE width sets i : (i < width)%N ->
  lookup 0 (columns width sets) (Z.of_nat i) = column_of (stretch_of sets) (Z.of_nat i).
Proof.
have all_columns t w k done : columns_from t (Z.of_nat k) w done =
    rev done ++ [seq column_of t (Z.of_nat j) | j <- iota k w].
  elim: w k done => [|w IH] k done; first by rewrite cats0.
  by rewrite [LHS]/= Z.add_1_r -Nat2Z.inj_succ IH rev_cons cat_rcons.
move=> small; rewrite lookupE (all_columns _ _ 0%N) Nat2Z.id (nth_map 0%N) ?size_iota ?nth_iota //.
by case: (i).
Qed.

Lemma meetingE width sets set k : 0 <= set -> (forall i, has_bit set i -> (i < width)%N) ->
  has_bit (meeting (columns width sets) set) k =
  has (fun i => has_bit set i && has_bit (nth Z0 sets k) i) (iota 0 width).
Proof.
move=> set0 /(bit_positionsE _ _ set0) listed; rewrite /meeting; set cs := columns _ _.
have -> s : has_bit (foldl (fun met i => Z.lor met (lookup 0 cs i)) 0 s) k =
    has (fun i => has_bit (lookup 0 cs i) k) s.
  elim/last_ind: s => [|s i IH]; first exact: has_bit0.
  by rewrite foldl_rcons has_rcons -IH orbC; apply: Z.lor_spec.
rewrite (perm_has _ listed) has_map !has_count count_filter; congr (0 < _)%N.
apply: eq_in_count => i; rewrite mem_iota /= andbC => small.
rewrite columnsE // (column_ofP _ _).2; congr (_ && _).
by elim: sets k {cs} => [|x sets IH] [|k] /=; rewrite ?has_bit0.
Qed.
