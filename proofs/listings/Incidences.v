(* What the tests of ListingCheck.v on sets of rows say about the generators of a cone. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Computing Vectors Numbers Table Bitsets Conic.
From Certify Require Import Listing ListingCheck Skeleton Corners.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * Bits and loops *)

Lemma same_bits a b : has_bit a =1 has_bit b -> a = b.
Proof. by move=> E; apply: Z.bits_inj' => i /Z2Nat.id <-; apply: E. Qed.

Lemma bit_of_zero r : has_bit Z0 r = false.
Proof. exact: Z.testbit_0_l. Qed.

Lemma bit_of_without a b r : has_bit (without a b) r = has_bit a r && ~~ has_bit b r.
Proof. by rewrite /has_bit Z.lxor_spec Z.land_spec; do 2!case: Z.testbit. Qed.

Lemma bit_of_single k r : has_bit (Z.shiftl 1 (Z.of_nat k)) r = (r == k).
Proof.
rewrite /has_bit Z.shiftl_1_l Z.pow2_bits_eqb; last lia.
by apply/Z.eqb_spec/eqP; lia.
Qed.

Lemma bit_of_everyone n r : (r < n)%N -> has_bit (Z.shiftl 1 (Z.of_nat n) - 1) r.
Proof. by move/ssrnat.ltP=> rn; apply: Z.ones_spec_low; lia. Qed.

Lemma bit_of_all (f : Z -> Z) start s r :
  has_bit (foldl (fun left x => Z.land left (f x)) start s) r =
  has_bit start r && all (fun x => has_bit (f x) r) s.
Proof.
by elim: s start => [|x s IH] start /=; rewrite ?andbT // IH andbA /has_bit Z.land_spec.
Qed.

Lemma all_numbered_nth (T : Type) (x : T) test s start i :
  all_numbered test start s -> (i < size s)%N -> test (start + Z.of_nat i)%ZZ (nth x s i).
Proof.
elim: s start i => // y s IH start i; rewrite [all_numbered _ _ _]/=; case: ifP => // first /IH rest.
by case: i => [|i /rest]; rewrite ?Z.add_0_r // Nat2Z.inj_succ -Z.add_1_l Z.add_assoc (Z.add_comm start).
Qed.

Lemma positionsE k n : traject (Z.add 1) (Z.of_nat k) n = map Z.of_nat (iota k n).
Proof. by elim: n k => // n IH k; rewrite trajectS Z.add_1_l -Nat2Z.inj_succ IH. Qed.

(* A corner need not be tested for exits_apart: each of its exits is a single row of its own. *)
Lemma corner_exits_apart d n sets u :
  is_corner d (traject (Z.add 1) Z0 n) sets u -> exits_apart sets u.
Proof.
rewrite /is_corner /exits_apart (positionsE 0) filter_map -map_comp => /andP[_ /eqP->].
apply/andP; split.
  by apply/mapP=> -[k _ E]; have := bit_of_zero k; rewrite E bit_of_single eqxx.
have outside k l : k != l -> ~~ is_subset (Z.shiftl 1 (Z.of_nat k)) (Z.shiftl 1 (Z.of_nat l)).
  by apply: contra => /is_subsetP/(_ k); rewrite !bit_of_single; apply.
rewrite pairwise_map; apply: pairwise_filter; have := iota_uniq 0 n; rewrite uniq_pairwise.
apply: sub_pairwise => k l kl; apply/andP; split; first exact: outside.
by rewrite Z.land_comm; apply: outside; rewrite eq_sym.
Qed.

(** * The generators' sets of rows *)

Section Incidences.
Variables (R : realFieldType) (d : nat) (A G : seq 'rV[R]_(1 + d)) (gs : seq node).
Implicit Types i j k l r : nat.

Notation M := (size gs).
Let generator i := nth no_node gs i.
Let rows_of i := tight_rows (generator i).
Let sets := tabulate (mapped tight_rows gs).
Let exit i k := without (rows_of i) (rows_of k).

Definition next_to i := map Z.to_nat (neighbours (generator i)).

(* The nodes record the rows of A that the vectors G lie on, and name only listed neighbours. *)
Record records : Prop := {
  as_many : size G = M;
  recorded_inside : forall i, (i < M)%N -> inside A G`_i;
  recorded_ge0 : forall i, (i < M)%N -> (0 <= rows_of i)%ZZ;
  recorded_bits : forall i r, (i < M)%N ->
    has_bit (rows_of i) r = nth false [seq dot a G`_i == 0 | a <- A] r;
  recorded_range : forall i (k : Z), (i < M)%N -> k \in neighbours (generator i) ->
    (0 <= k < Z.of_nat M)%ZZ }.

Hypothesis H : records.

Lemma next_to_listed i k : (i < M)%N -> k \in next_to i -> (k < M)%N.
Proof. by move=> iM /mapP[z /(recorded_range H iM) ? ->]; apply/ssrnat.ltP; lia. Qed.

Lemma exitsE i : (i < M)%N -> exits sets (generator i) = map (exit i) (next_to i).
Proof.
move=> iM; rewrite /exits /sets !mappedE -map_comp; apply/eq_in_map=> k ki /=.
have [/Z.ltb_ge k0 _] := recorded_range H iM ki.
by rewrite lookupE k0 (nth_map no_node) // (next_to_listed iM) ?map_f.
Qed.

Lemma bit_in_range i r : (i < M)%N -> has_bit (rows_of i) r -> (r < size A)%N.
Proof.
by move=> iM; rewrite (recorded_bits H) //; case: ltnP => // big; rewrite nth_default ?size_map.
Qed.

Lemma bitE i r : (i < M)%N -> (r < size A)%N -> has_bit (rows_of i) r = (dot A`_r G`_i == 0).
Proof. by move=> iM rA; rewrite (recorded_bits H) // (nth_map 0). Qed.

Lemma exit_subset i j k : (i < M)%N -> (j < M)%N -> (k < M)%N ->
  is_subset (exit i k) (exit i j) = below A G`_k (G`_i + G`_j).
Proof.
move=> iM jM kM; have both := on_both (recorded_inside H iM) (recorded_inside H jM).
apply/is_subsetP/(all_nthP 0)=> sub r.
  move=> rA; have := sub r; rewrite both ?mem_nth // !bit_of_without !bitE //.
  by do 3!case: (_ == 0) => //; apply.
rewrite !bit_of_without => /andP[on]; have rA := bit_in_range iM on; have := sub r rA.
by rewrite both ?mem_nth // -!bitE // on; do 2!case: has_bit.
Qed.

(** * The test that all ways share *)

Section Apart.
Variable i : nat.
Hypothesis iM : (i < M)%N.

Lemma leaves_a_row k : Z0 \notin exits sets (generator i) -> k \in next_to i -> ~~ below A G`_k G`_i.
Proof.
rewrite exitsE // => + ki; apply: contra => /(all_nthP 0) low; apply/mapP; exists k => //.
apply: same_bits => r; rewrite bit_of_zero bit_of_without; apply/esym/andP=> -[on].
have rA := bit_in_range iM on; have := low r rA.
by rewrite -!bitE ?(next_to_listed iM ki) // on /= => ->.
Qed.

Hypothesis apart : pairwise incomparable (exits sets (generator i)).

Lemma next_to_uniq : uniq (next_to i).
Proof.
move: apart; rewrite exitsE // => /pairwise_uniq/map_uniq; apply=> a.
by rewrite /incomparable Z.land_diag Z.eqb_refl.
Qed.

Lemma neighbours_apart k l : k \in next_to i -> l \in next_to i -> below A G`_l (G`_i + G`_k) -> l = k.
Proof.
move=> ki li; rewrite -exit_subset ?(next_to_listed iM ki) ?(next_to_listed iM li) // /is_subset.
move: apart; rewrite exitsE // pairwise_map; elim: (next_to i) ki li => //= x s IH.
rewrite !inE => /predU1P[->|ks] /predU1P[->|ls] // /andP[/allP far]; last exact: IH.
  by case/andP: (far l ls) => _; rewrite Z.land_comm => /negPf->.
by case/andP: (far k ks) => /negPf->.
Qed.

End Apart.

(** * That no neighbour is missing *)

Definition leads_everywhere := forall i j, (i < M)%N -> (j < M)%N -> j != i ->
  exists2 k, k \in next_to i & below A G`_k (G`_i + G`_j).

Variable rows : seq zvector.
Hypothesis width : size rows = size A.

Theorem check_neighbours_sound : check_neighbours rows gs sets = Accepted -> leads_everywhere.
Proof.
rewrite /check_neighbours; case: ifP => // /(all_numbered_nth no_node) tests _ i j iM jM ji.
have /Z.eqb_eq/(congr1 (has_bit^~ j)) := tests i iM.
rewrite Z.add_0_l bit_of_single (negPf ji) bit_of_all countedE count_predT bit_of_everyone //.
rewrite exitsE // all_map => /allPn[k ki /=]; have kM := next_to_listed iM ki.
have range r : has_bit (exit i k) r -> (r < size rows)%N.
  by rewrite bit_of_without width => /andP[/(bit_in_range iM)].
rewrite meetingE //; last first.
  by apply/Z.lxor_nonneg; have := recorded_ge0 H iM; rewrite Z.land_nonneg; tauto.
rewrite mappedE (nth_map no_node) // => /hasPn off; exists k; rewrite // -exit_subset //.
apply/is_subsetP=> r left; have := off r; rewrite mem_iota left range // => /(_ isT).
by move: left; rewrite !bit_of_without => /andP[->].
Qed.

Section Simple.
Hypothesis simple : check_simple d rows gs sets = Accepted.

Let own i := filter (has_bit (rows_of i)) (iota 0 (size A)).

Local Lemma in_own i r : (i < M)%N -> (r \in own i) = has_bit (rows_of i) r.
Proof. by move=> iM; rewrite mem_filter mem_iota; apply/andb_idr/bit_in_range. Qed.

Local Lemma own_uniq i : uniq (own i).
Proof. exact/filter_uniq/iota_uniq. Qed.

(* The k-th neighbour leaves just the k-th row. *)
Lemma corner_exits i : (i < M)%N -> [/\ size (own i) = d, size (next_to i) = d &
  forall k r, (k < d)%N -> has_bit (exit i (nth 0%N (next_to i) k)) r = (r == nth 0%N (own i) k)].
Proof.
move=> iM; have := simple; rewrite /check_simple; case: ifP => // _.
case: ifP => // /(all_nthP no_node)/(_ i iM) + _.
rewrite /is_corner (positionsE 0) filter_map size_map width exitsE // -map_comp -/(own i).
case/andP=> /eqP sz /eqP E; have := congr1 size E; rewrite size_map [RHS]size_map sz => sz'.
split=> // k r kd; have := congr1 (nth Z0 ^~ k) E.
by rewrite (nth_map 0%N) ?sz' // [RHS](nth_map 0%N) ?sz // => ->; apply: bit_of_single.
Qed.

Lemma sets_differ i j : (i < M)%N -> (j < M)%N -> rows_of i = rows_of j -> i = j.
Proof.
move=> iM jM E; have := simple; rewrite /check_simple mappedE; case: ifP => // /sorted_uniq U _.
apply: (uniqP Z0 (U _ _)); rewrite ?inE ?size_map ?(nth_map no_node) //; last exact: Z.ltb_irrefl.
by move=> b a c /Z.ltb_lt ? /Z.ltb_lt ?; apply/Z.ltb_lt; lia.
Qed.

Theorem simple_leads_everywhere : leads_everywhere.
Proof.
move=> i j iM jM ji; have [sz sz' across] := corner_exits iM; have [szj _ _] := corner_exits jM.
have /allPn[r /(nthP 0%N)[k]] : ~~ all (mem (own j)) (own i).
  apply: contra ji => /allP/(uniq_min_size (own_uniq i))[|_ E]; first by rewrite sz szj.
  by apply/eqP/sets_differ/same_bits=> // r; rewrite -!in_own ?E.
rewrite sz => kd <- off; have ki : nth 0%N (next_to i) k \in next_to i by rewrite mem_nth ?sz'.
exists (nth 0%N (next_to i) k); rewrite // -exit_subset ?(next_to_listed iM ki) //.
by apply/is_subsetP=> s; rewrite across // bit_of_without => /eqP->; rewrite -!in_own ?mem_nth ?sz.
Qed.

Theorem simple_corner i : (i < M)%N -> corner A G`_i [seq G`_k | k <- next_to i].
Proof.
move=> iM; have [sz sz' across] := corner_exits iM; split=> [|k kd]; first by rewrite size_map.
have on : has_bit (rows_of i) (nth 0%N (own i) k) by rewrite -in_own ?mem_nth ?sz.
have rA := bit_in_range iM on; exists A`_(nth 0%N (own i) k); first exact: mem_nth.
split=> [|l ld]; first by apply/eqP; rewrite -bitE.
rewrite (nth_map 0%N) ?sz' // -bitE ?(next_to_listed iM (mem_nth _ _)) ?sz' //.
by rewrite (eq_sym l) -(nth_uniq 0%N _ _ (own_uniq i)) ?sz // -across // bit_of_without on negbK.
Qed.

End Simple.

End Incidences.
