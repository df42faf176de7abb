(* A rock extension whose heights grow fast. Cut it back to the rows below some height: each vertex
   off the base then satisfies all higher rows strictly. So leaving a vertex's highest row leads
   upwards, to a vertex whose rows are all lower. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix.
From Certify Require Import Statement Vectors Pivots.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Heights.
Variables (R : realFieldType) (n : nat).
Notation point := 'rV[R]_n.
Variables (rows : seq (point * R)) (up top : point) (growth : R).
Implicit Types (e f g u v x y : point) (r s : point * R) (p : pred (point * R)).

(* The rows are those of the rock, without its floor z >= 0. Its top has z = 1. *)
Notation z := (dot up).
Definition room r := r.2 - dot r.1 top.  (* a row's height *)
Definition lowered r := r.1 + room r *: up.  (* its normal, if it were tilted to pass the top *)
Definition cut p := (- up, 0) :: filter p rows.  (* the floor, and only some of the rows *)

(* Where lowered rows of full rank are small, g is larger by at most the factor `growth`. *)
Definition controlled g := forall p y size, rigid (map lowered (filter p rows)) ->
  (forall r, r \in rows -> p r -> `|dot (lowered r) y| <= size) -> `|dot g y| <= growth * size.

(* The rows of height 0 form a cone that points down from the top. Each other height is more than
   `growth` times any smaller one. *)
Record tower : Prop := {
  top_height : z top = 1;
  growth_ge1 : 1 <= growth;
  room_ge0 : forall r, r \in rows -> 0 <= room r;
  rooms_apart : forall r s, r \in rows -> s \in rows -> r != s -> room r <= room s ->
    0 < room s -> growth * room r < room s;
  cone : forall e, 0 <= z e -> (forall r, r \in rows -> room r = 0 -> dot r.1 e <= 0) -> e = 0;
  rows_controlled : forall r, r \in rows -> controlled (lowered r) }.

Hypothesis H : tower.
Notation S := (cut predT).
Notation Q := (polyhedron S).

(** * The cuts and the top *)

Lemma slackE r x : r.2 - dot r.1 x = room r * z x - dot (lowered r) (x - top).
Proof.
rewrite dotDl dotZl !dotBr (top_height H) mulrBr mulr1 (addrC (_ - _) (_ - _)) -addrA opprD.
by rewrite addNKr opprD opprK !opprB /room addrA subrK.
Qed.

Lemma tight_lowered r x : tight x r -> dot (lowered r) (x - top) = room r * z x.
Proof. by move/eqP=> on; apply/esym/subr0_eq; rewrite -slackE on subrr. Qed.

Lemma in_cut p r : r \in rows -> p r -> r \in cut p.
Proof. by move=> rr pr; rewrite inE mem_filter pr rr orbT. Qed.

Lemma cut_cases p (goal : point * R -> Prop) :
  goal (- up, 0) -> (forall r, r \in rows -> p r -> goal r) -> forall r, r \in cut p -> goal r.
Proof.
by move=> floor other r; rewrite inE mem_filter => /predU1P[-> //|/andP[pr /other]]; apply.
Qed.

Lemma dot_floor x : dot (- up) x = - z x.
Proof. by rewrite dotC dotNr dotC. Qed.

Lemma off_floor x : 0 < z x -> tight x (- up, 0) = false.
Proof. by move=> pos; rewrite /tight dot_floor oppr_eq0 gt_eqF. Qed.

Lemma above_floor p x : polyhedron (cut p) x -> 0 <= z x.
Proof. by move/(_ _ (mem_head _ _)); rewrite /= dot_floor oppr_le0. Qed.

Lemma cut_sub p : {subset cut p <= S}.
Proof. by apply: cut_cases => [|r rr _]; rewrite ?mem_head ?in_cut. Qed.

(* A cut that keeps the rows of height 0 is bounded. *)
Lemma cut_blocked p : (forall r, room r = 0 -> p r) -> blocked (cut p).
Proof.
move=> simplex e; apply: contraNT => /hasPn flat; apply/eqP/(cone H) => [|r rr /simplex pr].
  by have := flat _ (mem_head _ _); rewrite /= dot_floor oppr_gt0 leNgt.
by rewrite leNgt flat ?in_cut.
Qed.

Lemma top_inside : Q top.
Proof.
apply: cut_cases => [|r /(room_ge0 H)]; last by rewrite subr_ge0.
by rewrite /= dot_floor (top_height H) lerN10.
Qed.

Lemma top_highest x : Q x -> 1 <= z x -> x = top.
Proof.
move=> Qx high; apply/subr0_eq/(cone H) => [|r rr /subr0_eq on]; rewrite dotBr.
  by rewrite (top_height H) subr_ge0.
by rewrite -on subr_le0 Qx ?in_cut.
Qed.

(** * The vertices off the base *)

Lemma lowered_rigid p v : basic (cut p) v -> 0 < z v ->
  rigid (map lowered (filter (predI p (tight v)) rows)).
Proof.
move=> [_ stiff] pos y zero; have E : y + z y *: (v - top) = 0.
  apply: stiff; apply: cut_cases => [|r rr pr on]; first by rewrite off_floor.
  have /eqP : dot (lowered r) y = 0 by rewrite zero // map_f // mem_filter /= pr on.
  by rewrite dotDr dotZr dotBr (eqP on) dotDl dotZl mulrC => /eqP.
have /eqP := congr1 z E; rewrite dot0r dotDr dotZr dotBr (top_height H) mulrBr mulr1 addrC subrK.
by rewrite mulf_eq0 (gt_eqF pos) orbF => /eqP y0; rewrite y0 scale0r addr0 in E.
Qed.

(* Such a vertex is near the top, in proportion to the greatest height of a row through it. *)
Lemma highest_row p v : basic (cut p) v -> 0 < z v -> exists s,
  [/\ s \in rows, p s, tight v s, forall r, r \in rows -> p r -> tight v r -> room r <= room s
    & forall g, controlled g -> `|dot g (v - top)| <= growth * (room s * z v)].
Proof.
move=> bv pos; have stiff := lowered_rigid bv pos.
have [|s] := greatest room (s := filter (predI p (tight v)) rows).
  apply: contraTneq pos => none; rewrite (stiff v) ?dot0r ?ltxx // => a.
  by rewrite none.
rewrite mem_filter => /andP[/andP[ps on] sr] best.
have {}best r : r \in rows -> p r -> tight v r -> room r <= room s.
  by move=> rr pr rv; rewrite best // mem_filter /= pr rv.
exists s; split=> // g; apply; first exact: stiff.
move=> r rr /andP[pr rv]; rewrite tight_lowered // ger0_norm ?ler_pmul2r ?best //.
by rewrite pmulr_lge0 ?(room_ge0 H).
Qed.

Definition below s r := room r < room s.

(* So it is too near the top to reach any row that was cut away. *)
Lemma strictly_inside s v r : 0 < room s -> basic (cut (below s)) v -> 0 < z v ->
  r \in rows -> room s <= room r -> dot r.1 v < r.2.
Proof.
move=> s0 bv pos rr high; have [q [qr low _ _ small]] := highest_row bv pos.
have qlow := lt_le_trans low high; rewrite -subr_gt0 slackE subr_gt0.
apply: le_lt_trans (ler_norm _) (le_lt_trans (small _ (rows_controlled H rr)) _).
rewrite mulrA ltr_pmul2r // (rooms_apart H) ?(ltW qlow) ?(lt_le_trans s0) //.
by apply: contraTneq qlow => ->; rewrite ltxx.
Qed.

(* One step from the vertex v, whose highest row is s. *)
Section Step.
Variables (v : point) (s : point * R).
Hypotheses (bv : basic S v) (pos : 0 < z v) (sr : s \in rows) (on : tight v s) (s0 : 0 < room s).
Hypothesis highest : forall r, r \in rows -> tight v r -> room r <= room s.
Notation lower := (cut (below s)).

Lemma inside_lower : polyhedron lower v.
Proof. by move=> r /cut_sub/bv.1. Qed.

Lemma other_rows r : r \in S -> tight v r -> r = s \/ r \in lower.
Proof.
move: r; apply: cut_cases => [|r rr _ rv]; first by rewrite off_floor.
have [|rs] := eqVneq r s; [by left | right; apply: (in_cut rr)].
apply: le_lt_trans (rooms_apart H rr sr rs (highest rr rv) s0).
by rewrite ler_pemull ?(room_ge0 H) ?(growth_ge1 H).
Qed.

(* The other rows through v leave just a line, on which e leads away from s. *)
Lemma leaving_direction : exists e, [/\ keeps lower v e, dot s.1 e < 0
  & forall f, keeps lower v f -> exists t, f = t *: e].
Proof.
have stiff f : keeps lower v f -> dot s.1 f = 0 -> f = 0.
  by move=> k sf; apply: bv.2 => r rS rv; case: (other_rows rS rv) => [->|/k]; last apply.
have [only|[e e0 k]] := keeps_or_not lower v.
  by have := strictly_inside s0 (conj inside_lower only) pos sr (lexx _); rewrite (eqP on) ltxx.
have {e0} se : dot s.1 e != 0 by apply: contra_neq e0; apply: stiff.
wlog {se} down : e k / dot s.1 e < 0.
  move=> goal; case/orP: (lt_total se) => [|rise]; first exact: goal.
  by apply: (goal _ (keepsN k)); rewrite dotNr oppr_lt0.
exists e; split=> // f kf; exists (dot s.1 f / dot s.1 e).
apply/subr0_eq/stiff => [r rl rv|]; rewrite dotBr dotZr.
  by rewrite (kf r) // (k r) // mulr0 subrr.
by rewrite divfK ?subrr ?ltr0_neq0.
Qed.

(* That edge rises, keeps the other rows through v, and ends on rows lower than s. *)
Lemma rising_edge : exists u, [/\ basic S u, edge Q v u, z v < z u,
  forall r, r \in rows -> tight u r -> room r < room s
  & forall r, r \in rows -> r != s -> tight v r -> tight u r].
Proof.
have [e [k down one]] := leaving_direction.
have e0 : e != 0 by apply: contraTneq down => ->; rewrite dot0r ltxx.
have wall : blocked lower by apply: cut_blocked => r; rewrite /below => ->.
have straight : line lower v e by move=> f kf; apply: one => r rl rv; apply: kf (k r rl rv).
(* Backwards, the row s is violated at the next vertex, which must so lie in the base. *)
have rise : 0 < z e.
  have [|f kf|t t0 bw] := advance wall inside_lower _ (keeps_admits (keepsN k)).
  - by rewrite oppr_eq0.
  - have [r rl rv|t ->] := one f; first exact: kf (keepsN k rl rv).
    by exists (- t); rewrite scaleNr scalerN opprK.
  rewrite ltNge; apply/negP=> flat; have [] := negP (negbT (lt_gtF down)).
  have := strictly_inside s0 bw _ sr (lexx _); rewrite !dotDr !dotZr !dotNr (eqP on).
  by rewrite gtr_addl pmulr_rlt0 // oppr_lt0; apply; rewrite ltr_paddr // pmulr_rge0 // oppr_ge0.
have [t t0 bu] := advance wall inside_lower e0 (keeps_admits k) straight.
have higher : z v < z (v + t *: e) by rewrite dotDr dotZr ltr_addl mulr_gt0.
have strict := strictly_inside s0 bu (lt_trans pos higher).
have bSu : basic S (v + t *: e).
  split=> [|f kf]; last by apply: bu.2 => r /cut_sub/kf.
  apply: cut_cases => [|r rr _]; first exact/bu.1/mem_head.
  by have [/(strict r rr)/ltW //|low] := lerP (room s) (room r); apply/bu.1/in_cut.
exists (v + t *: e); split=> // [|r rr /eqP ru|r rr /eqP rs rv].
- by apply: line_edge => // f kf; apply: straight => r /cut_sub/kf.
- by rewrite ltNge; apply/negP=> /(strict r rr); rewrite ru ltxx.
have [//|rl] := other_rows (@in_cut predT r rr isT) rv.
by rewrite /tight dotDr dotZr (k r) // mulr0 addr0.
Qed.

Lemma step_up : exists u, [/\ basic S u, edge Q v u, z v < z u
  & forall r, r \in rows -> tight u r -> room r < room s].
Proof. by have [u [? ? ? ? _]] := rising_edge; exists u. Qed.

End Step.

(** * Paths to the top *)

Notation rising := (fun u v => edge Q u v /\ z u < z v).
Let raised r := 0 < room r.

(* Each step gives up a row of positive height for good. *)
Lemma climb_off_base v : basic S v -> 0 < z v ->
  exists2 k, (k <= count raised rows)%N & walk rising v top k.
Proof.
pose under v r := raised r && has (fun s => tight v s && (room r <= room s)) rows.
move=> bv pos; suff [k few w] : exists2 k, (k <= count (under v) rows)%N & walk rising v top k.
  by exists k => //; apply: leq_trans few (sub_count _ _) => r /andP[].
have [m] := ubnP (count (under v) rows); elim: m v bv pos => // m IH v bv pos few.
have [s [sr _ on best _]] := highest_row bv pos; have [flat|s0] := lerP (room s) 0.
  exists 0%N => //; suff -> : v = top by apply: Stay.
  apply/subr0_eq/(lowered_rigid bv pos) => _ /mapP[r + ->]; rewrite mem_filter => /andP[rv rr].
  suff zero : room r = 0 by rewrite tight_lowered // zero mul0r.
  by apply/le_anti; rewrite (room_ge0 H) // (le_trans (best r rr isT rv)).
have [u [bu vu higher low]] := step_up bv pos sr on s0 (fun r rr => best r rr isT).
have less : (count (under u) rows < count (under v) rows)%N.
  apply: (count_lt sr) => [r _ /andP[r0 /hasP[q qr /andP[qu rq]]]|]; rewrite /under /raised.
    rewrite [_ < _]r0; apply/hasP; exists s; rewrite // on.
    exact/(le_trans rq)/ltW/low.
  rewrite s0 /=; apply/andP; split; first by apply/hasP; exists s; rewrite // on /=.
  by apply/hasPn=> r rr; rewrite negb_and -ltNge -implybE; apply/implyP/low.
have [k short w] := IH u bu (lt_trans pos higher) (leq_trans less few).
by exists k.+1; [apply: leq_ltn_trans less | apply: Step w].
Qed.

Lemma is_basic v : vertex Q v -> basic S v.
Proof. exact/vertex_basic/cut_blocked. Qed.

(* From the base it takes one more step, along any edge that rises. *)
Theorem climb v : vertex Q v -> exists2 k, (k <= (count raised rows).+1)%N & walk rising v top k.
Proof.
move/is_basic=> bv; have [base|pos] := lerP (z v) 0; last first.
  by have [k few w] := climb_off_base bv pos; exists k => //; apply: leqW.
have [//||u [bu vu higher]] := improving_edge (c := up) (cut_blocked _) bv top_inside.
  by rewrite (top_height H) (le_lt_trans base ltr01).
have [k few w] := climb_off_base bu (le_lt_trans (above_floor bv.1) higher).
by exists k.+1 => //; apply: Step w.
Qed.

Lemma at_most_top x : Q x -> z x <= 1.
Proof.
move=> Qx; case/orP: (le_total (z x) 1) => // /(top_highest Qx)->.
by rewrite (top_height H).
Qed.

(* All vertices off the base are near the top, if all heights are small. *)
Theorem near_top v g most : vertex Q v -> z v != 0 -> controlled g ->
  (forall r, r \in rows -> room r <= most) -> `|dot g (v - top)| <= growth * most.
Proof.
move=> /is_basic bv off cg low; have pos : 0 < z v by rewrite lt0r off (above_floor bv.1).
have [s [sr _ _ _ /(_ g cg)/le_trans]] := highest_row bv pos; apply.
rewrite ler_pmul2l ?(lt_le_trans ltr01 (growth_ge1 H)) //; apply: le_trans (low s sr).
by rewrite ler_pimulr ?(room_ge0 H) ?(at_most_top bv.1).
Qed.

(* No vertex off the base lies on more rows than the top does: on the way up, each step leaves
   one row and meets another. *)
Theorem rows_off_base v : uniq [seq r <- rows | 0 < room r] -> vertex Q v -> 0 < z v ->
  (count (tight v) rows <= count (fun r => room r <= 0)%R rows)%N.
Proof.
move=> once /is_basic; pose under v r := has (fun s => tight v s && (room r <= room s)) rows.
have [m] := ubnP (count (under v) rows); elim: m v => // m IH v few bv pos.
have [s [sr _ on best _]] := highest_row bv pos; have [flat|s0] := lerP (room s) 0.
  by apply: count_le => r rr /(best r rr isT)/le_trans; apply.
have [u [bu _ higher low kept]] := rising_edge bv pos sr on s0 (fun r rr => best r rr isT).
apply: leq_trans (IH u _ bu (lt_trans pos higher)); last first.
  rewrite -ltnS; apply: leq_trans few; apply: (count_lt sr) => [r _ /hasP[q qr /andP[qu rq]]|].
    by apply/hasP; exists s; rewrite // on; apply/(le_trans rq)/ltW/low.
  apply/andP; split; first by apply/hasP; exists s; rewrite // on /=.
  by apply/hasPn=> r rr; rewrite negb_and -ltNge -implybE; apply/implyP/low.
have /hasP[q qr /andP[qu qv]] : has (fun q => tight u q && ~~ tight v q) rows.
  apply: contraTT (higher) => /hasPn same; rewrite (subr0_eq (bu.2 (u - v) _)) ?ltxx //.
  apply: cut_cases => [|r /same + _ ru]; first by rewrite off_floor // (lt_trans pos).
  by rewrite ru negbK dotBr (eqP ru) => /eqP->; rewrite subrr.
have single : (count_mem s rows <= 1)%N.
  apply: leq_trans (leq_b1 (s \in [seq r <- rows | 0 < room r])).
  rewrite -count_uniq_mem // count_filter.
  by apply: sub_count => r /= /eqP->; rewrite eqxx.
apply: (@leq_trans (count (predI (tight v) (predC1 s)) rows + count_mem s rows)).
  rewrite -count_predUI; apply: leq_trans (leq_addr _ _); apply: sub_count => r /= ->.
  exact: orNb.
apply: leq_trans (leq_add (leqnn _) single) _; rewrite addn1.
by apply: (count_lt qr) => [r rr /andP[rv rs]|] /=; [apply: kept | rewrite qu (negPf qv)].
Qed.

End Heights.
