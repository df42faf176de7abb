(* What check_complete accepts is complete. Dual bases give a simplicial cone that its rays cover,
   the cuts keep that so, and rays that cover a cone generate it together with its lines. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Table Bitsets Vectors Numbers Conic.
From Certify Require Import Linear ConeCheck Covering Successors Cuts.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** * A simplicial cone, with lines *)

Section Simplicial.
Variables (R : realFieldType) (N : nat) (A across rays lines : seq 'rV[R]_N).
Let form i := (A ++ across)`_i.
Let basis i := (rays ++ lines)`_i.

Hypotheses (one_for_each_row : size rays = size A) (full : size (rays ++ lines) = N).
Hypothesis dual : forall i j, (i < N)%N -> (j < N)%N ->
  if i == j then 0 < dot (form i) (basis j) else dot (form i) (basis j) == 0.

(* The forms give the coordinates of a vector, since a left inverse is a right inverse too. *)
Lemma expansion y : y = \sum_(i < N) (dot (form i) y / dot (form i) (basis i)) *: basis i.
Proof.
pose B := \matrix_(i < N) basis i.
pose F := \matrix_(j < N, i < N) (form i 0 j / dot (form i) (basis i)).
have coordinateE x i : (x *m F) 0 i = dot (form i) x / dot (form i) (basis i).
  by rewrite mxE [dot _ x]dotC mulr_suml; apply: eq_bigr => j _; rewrite mxE mulrA.
have /mulmx1C inverse : B *m F = 1%:M.
  apply/row_matrixP=> j; apply/rowP=> i; rewrite row_mul rowK coordinateE !mxE eq_sym -val_eqE /=.
  have := dual (ltn_ord i) (ltn_ord j); case: eqP => [-> pos|_ /eqP->]; last exact: mul0r.
  by rewrite divff ?gt_eqF.
rewrite -[LHS]mulmx1 -inverse mulmxA mulmx_sum_row.
by apply: eq_bigr => i _; rewrite coordinateE rowK.
Qed.

(* The flat vectors are combinations of the lines. *)
Lemma flat_ind (P : 'rV[R]_N -> Prop) : P 0 -> (forall x y, P x -> P y -> P (x + y)) ->
  (forall line t, line \in lines -> P (t *: line)) -> forall z, flat A z -> P z.
Proof.
move=> zero sum along z /allP flat_z; rewrite (expansion z); apply: big_ind => // i _.
rewrite {1}/form {2}/basis !nth_cat one_for_each_row; case: ltnP => [short|long].
  by rewrite (eqP (flat_z _ (mem_nth 0 short))) mul0r scale0r.
by apply/along/mem_nth; rewrite ltn_subLR // -one_for_each_row -size_cat full.
Qed.

Lemma dual_rays i j : (i < size A)%N -> (j < size A)%N ->
  if i == j then 0 < dot A`_i rays`_j else dot A`_i rays`_j == 0.
Proof.
have few k : (k < size A)%N -> (k < N)%N.
  by move=> /(ltn_addr (size lines)); rewrite -one_for_each_row -size_cat full.
move=> iA jA; have := dual (few i iA) (few j jA).
by rewrite /form /basis !nth_cat one_for_each_row iA jA.
Qed.

Lemma simplicial_outward w : w \in rays -> outward A w.
Proof.
case/(nthP 0)=> j; rewrite one_for_each_row => jA <-; split.
  by move=> a /(nthP 0)[i iA <-]; have := dual_rays iA jA; case: ifP => [_ /ltW|_ /eqP->].
by apply/allPn; exists A`_j; rewrite ?mem_nth // gt_eqF //; have := dual_rays jA jA; rewrite eqxx.
Qed.

(* A vector that is not 0 on some row is covered by the ray of that row. *)
Lemma simplicial_covering : covering A rays.
Proof.
move=> y [_ /allPn[a /(nthP 0)[j jA <-] /eqP off]].
exists rays`_j; first by rewrite mem_nth ?one_for_each_row.
apply/coversP=> b /(nthP 0)[i iA <-]; have := dual_rays iA jA.
by case: eqP => [-> _ /off|_ /eqP].
Qed.

End Simplicial.

(** * The check *)

Section Start.
Variables (R : realFieldType) (n : nat).
Notation denses := (denses R n).

Lemma are_dualP forms basis : all (has_length n) forms -> are_dual n forms basis ->
  forall i j, (i < 1 + n)%N -> (j < 1 + n)%N ->
  let value := dot (denses forms)`_i (denses basis)`_j in if i == j then 0 < value else value == 0.
Proof.
move=> /allP lengths /allP dual i j.
have nthE s k : (denses s)`_k = dense R (1 + n) (nth [::] s k).
  by elim: s k => [|y s IH] [|k] //=; rewrite dense_nil.
rewrite -!(mem_iota 0 n.+1 _ : _ = (_ < 1 + n)%N) => /dual/allP agree /agree.
rewrite /= (num_pos R) (num_eq R) num0 !nthE.
have [short|long] := ltnP i (size forms); first by rewrite (@zdotE R n) // lengths ?mem_nth.
by rewrite (nth_default _ long) dense_nil dot0l num0.
Qed.

Lemma starting_rayP starting y : all (has_length n) starting -> has_length n y ->
  outward (denses starting) (dense R (1 + n) y) ->
  ray_of (denses starting) (starting_ray starting y).
Proof.
move=> /allP lengths length out; split=> // [|i]; first exact: bitset_ge0.
rewrite bitsetE -map_comp; congr (nth _ _ _); apply/eq_in_map=> row /lengths long /=.
by rewrite (num_eq R) num0 (zdotE _ _ long).
Qed.

Lemma generator_conic generators i :
  conic (denses generators) (dense R (1 + n) (lookup [::] (tabulate generators) i)).
Proof.
have /predU1P[->|listed] := lookup_mem [::] generators i; last exact/conic_mem/map_f.
by rewrite dense_nil; apply: ConicZero.
Qed.

Lemma line_conic G line t : conic G (dense R (1 + n) line) ->
  conic G (dense R (1 + n) (negated line)) -> conic G (t *: dense R (1 + n) line).
Proof.
rewrite dense_negated => forward backward.
have [t0|/ltW t0] := lerP 0 t; first exact: conic_scale.
by rewrite -[t]opprK scaleNr -scalerN; apply: conic_scale; rewrite ?oppr_ge0.
Qed.

End Start.

(* Each vector on which no row is negative is a nonnegative combination of the generators. *)
Theorem check_complete_sound R n rows generators h :
  all (has_length n) rows -> all (has_length n) generators ->
  check_complete n rows generators h = Accepted ->
  complete (denses R n rows) (denses R n generators).
Proof.
move=> /allP row_lengths _; rewrite /check_complete; set row_at := lookup _ (tabulate rows).
set starting := mapped row_at _; move: (vectors (part _ 1)) (vectors (part _ 3)) => rays lines.
move: (vectors _) => across; case: and4P => // -[/eqP same /eqP full basis_lengths lengths].
case: ifP => // /(are_dualP R lengths) dual; case: allP => // level.
case cuts: check_cuts => [last|//]; case: allP => // among _; set G := denses R n generators.
rewrite /denses !map_cat -!/(denses _ _ _) in dual.
have {}same : size (denses R n rays) = size (denses R n starting) by rewrite !size_map.
have {}full : size (denses R n rays ++ denses R n lines) = (1 + n)%N by rewrite -map_cat size_map.
pose given := [pred r | r \in 0 :: denses R n rows].
have row_given i : has_length n (row_at i) /\ given (dense R (1 + n) (row_at i)).
  have /predU1P[E|row] := lookup_mem (nseq n.+1 Z0) rows i; last first.
    by rewrite row_lengths //= inE map_f ?orbT.
  rewrite /row_at E /has_length size_nseq; split=> //; apply/predU1l/rowP=> j.
  by rewrite !mxE nth_nseq if_same num0.
(* The start. *)
have on_lines r z : given r -> flat (denses R n starting) z -> dot r z = 0.
  case/predU1P=> [-> _|/mapP[row is_row ->]]; first exact: dot0l.
  move: z; apply: (flat_ind same full dual) => [|x y|y t /mapP[line /level/allP zero ->]].
  - exact: dot0r.
  - by rewrite dotDr => -> ->; rewrite addr0.
  by rewrite dotZr -zdotE ?row_lengths //; have /Z.eqb_eq-> := zero row is_row; rewrite num0 mulr0.
have start : describes (denses R n starting) (map (starting_ray starting) rays).
  split; last by rewrite -map_comp; apply: simplicial_covering same full dual.
  move: lengths basis_lengths; rewrite !all_cat => /andP[lengths _] /andP[/allP ray_lengths _].
  move=> w /mapP[y is_ray ->]; apply: starting_rayP; rewrite ?ray_lengths //.
  by apply: (simplicial_outward same full dual); apply: map_f.
(* The cuts. *)
rewrite -(size_map (dense R (1 + n))) in cuts.
have [more others [last_rays covered]] := check_cuts_sound row_given on_lines start cuts.
(* The end. *)
have generated y : y \in map heading last ++ lines ++ map negated lines -> conic G (dense R _ y).
  move: among; rewrite flattenedE /= cats0 mappedE => among.
  rewrite -[_ ++ _](paired_firsts Z0 _ (integers (part h 3))) => /mapP[p /among/eqP<- ->].
  exact: generator_conic.
move=> y Ay; apply: (covering_complete _ covered).
- by move=> x /mapP[w /last_rays/ray_outward out ->].
- by move=> x /mapP[w is_last ->]; apply: generated; rewrite mem_cat map_f.
- move=> z; rewrite /flat all_cat => /andP[flat_z _]; move: z flat_z.
  apply: (flat_ind same full dual) => [|x z|x t /mapP[line is_line ->]].
  + exact: ConicZero.
  + exact: conic_add.
  by apply: line_conic; apply: generated; rewrite !mem_cat ?is_line ?(map_f negated) ?orbT.
have /allP all_given : all given (denses R n starting ++ more).
  by rewrite all_cat others andbT /starting mappedE !all_map; apply/allP=> i _; case: (row_given i).
by move=> a /all_given/predU1P[->|/Ay]; rewrite ?dot0l.
Qed.
