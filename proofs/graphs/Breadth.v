(* The search of BreadthCheck.v succeeds only if each source is near to all vertices. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect.
From Certify Require Import Claims Statement Computing Numbers Table Listing LevelCheck Levels
  BreadthCheck.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma union_bit sets first others bit : Z.testbit (union sets first others) bit =
  Z.testbit first bit || has (fun j => Z.testbit (sets j) bit) others.
Proof. by elim: others first => [|j others IH] first /=; rewrite ?orbF // IH Z.lor_spec orbA. Qed.

(* Those that pass a test have different ranks. *)
Lemma count_take_lt (T : Type) (x0 : T) (test : T -> bool) s i j :
  i < j <= size s -> test (nth x0 s i) -> count test (take i s) < count test (take j s).
Proof.
case/andP=> ij js passes; rewrite -(subnKC ij) takeD count_cat ltn_addr //.
by rewrite (take_nth x0) ?(leq_trans ij) // -cats1 count_cat /= passes addn1.
Qed.

Section Search.
Variables (T : Type) (point : Z -> T) (step : T -> T -> Prop) (g : graph) (n : nat).
Hypothesis represented : represents point g step any_step.
Hypothesis numbered : numbers g = mkseq Z.of_nat n.

Let numberP := numberP numbered.

Definition within (k : nat) (i j : Z) := exists2 l, l <= k & walk step (point i) (point j) l.

Lemma lookup_mkseq (f : nat -> Z) m : m < n -> lookup Z0 (tabulate (mkseq f n)) (Z.of_nat m) = f m.
Proof. by move=> mn; rewrite lookupE Nat2Z.id nth_mkseq //; case: Z.ltb_spec => //; lia. Qed.

Lemma storedE f i : i \in numbers g -> stored g f i = f i.
Proof. by case/numberP=> m mn ->; rewrite /stored mappedE numbered -map_comp lookup_mkseq. Qed.

(* The invariant: after t rounds, only vertices within t edges of the source s hold its bit. *)
Definition spread (s bit : Z) (t : nat) (sets : Z -> Z) :=
  forall i, i \in numbers g -> Z.testbit (sets i) bit -> within t i s.

Lemma within_more k l i j : k <= l -> within k i j -> within l i j.
Proof. by move=> kl [m mk path]; exists m => //; apply: leq_trans kl. Qed.

Lemma round_spread s bit t full sets : spread s bit t sets -> spread s bit t.+1 (round g full sets).
Proof.
move=> before i gi; have own := within_more (leqnSn t) (before i gi _).
rewrite /round storedE //; case: ifP => _ //; rewrite union_bit => /orP[//|/hasP[j ij]].
case/(before j (around_numbers represented gi ij)) => l short path.
by exists l.+1 => //; apply: Step path; apply: (arc_step represented).
Qed.

Lemma fills_sound s bit fuel k full sets t i : fills g fuel k full sets -> Z.testbit full bit ->
  spread s bit t sets -> i \in numbers g -> within (t + Z.to_nat k) i s.
Proof.
move=> + wanted + gi; have filled (final : Z -> Z) r more :
    all (fun j => final j =? full)%ZZ (numbers g) -> spread s bit r final -> within (r + more) i s.
  move/allP/(_ i gi)/Z.eqb_eq=> E /(_ i gi).
  by rewrite E => /(_ wanted); apply/within_more/leq_addr.
elim: fuel k sets t => [|_ fuel IH] k sets t /=; case: ifP => [+ _|_] //; try exact: filled.
case: Z.ltb_spec => // pos /IH rest /(round_spread (full := full))/rest.
by apply: within_more; apply/leP; rewrite -!plusE; lia.
Qed.

(* A source whose rank lies in the block has a bit of its own there. *)
Lemma search_block_sound k (source : Z -> bool) rank start width s i :
  search_block g k source rank start width -> s \in numbers g -> source s ->
  (0 <= rank s - start < width)%ZZ ->
  (forall j, j \in numbers g -> source j -> rank j = rank s -> j = s) ->
  i \in numbers g -> within (Z.to_nat k) i s.
Proof.
rewrite /search_block; cbv zeta => filled gs is_source [/Z.leb_le low /Z.ltb_lt high] own.
apply: (fills_sound (bit := (rank s - start)%ZZ) (t := 0) filled).
  rewrite union_bit; apply/orP; right; apply/hasP; exists s => //.
  by rewrite storedE // is_source low high Z.shiftl_1_l; apply/Z.pow2_bits_true/Z.leb_le.
move=> j gj; rewrite storedE //; case: and3P => [[sj /Z.leb_le pos _]|_]; last by rewrite Z.bits_0.
rewrite Z.shiftl_1_l Z.pow2_bits_eqb // => /Z.eqb_eq same.
by rewrite (own j) //; [exists 0 => //; apply: Stay | lia].
Qed.

(* Each source lies in some block, so it is within k edges of every vertex. *)
Theorem all_within_sound k (source : Z -> bool) s i : all_within g k source ->
  s \in numbers g -> source s -> i \in numbers g -> within (Z.to_nat k) i s.
Proof.
rewrite /all_within ranksE countedE; cbv zeta; set rank := lookup _ _; set width := block_width g.
move=> /allP blocks gs is_source; have /numberP[m mn E] := gs.
have size_n : size (numbers g) = n by rewrite numbered size_mkseq.
have rankE a : a < n -> rank (Z.of_nat a) = Z.of_nat (count source (take a (numbers g))).
  by move=> an; rewrite /rank size_n lookup_mkseq.
have grows a b : a < b <= n -> source (Z.of_nat a) ->
    (count source (take a (numbers g)) < count source (take b (numbers g)))%coq_nat.
  move=> abn sa; apply/ltP/(count_take_lt (x0 := Z0)); rewrite ?size_n // numbered nth_mkseq //.
  by case/andP: abn; apply: leq_trans.
have wide : (0 < width)%ZZ by rewrite /width /block_width; lia.
have ranked : (0 <= rank s < Z.of_nat (count source (numbers g)))%ZZ.
  have := grows m n; rewrite mn leqnn -size_n take_size -E => /(_ isT is_source).
  by rewrite E rankE //; lia.
have /leP := count_size source (numbers g); rewrite size_n => few.
have parts := Z.div_mod (rank s) width; have rest := Z.mod_pos_bound (rank s) _ wide.
have /blocks : (rank s / width)%ZZ \in numbers g.
  by apply/numberP; exists (Z.to_nat (rank s / width)); [apply/ltP|]; nia.
case: Z.ltb_spec => [_ /search_block_sound|]; last lia.
apply=> //; first lia.
move=> _ /numberP[a an ->] sa; rewrite E !rankE // in is_source *.
case: (ltngtP a m) => [am|ma|-> //].
  by have := grows a m; rewrite am (ltnW mn) => /(_ isT sa); lia.
by have := grows m a; rewrite ma (ltnW an) => /(_ isT is_source); lia.
Qed.

End Search.
