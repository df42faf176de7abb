(* What the checks of SummitCheck.v accept is true. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Rationals Facets Listing
  LevelCheck Levels Graphs Counts DistanceCheck Distances SummitCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Arithmetic.
Variables (R : realFieldType) (d : nat).
Notation num := (num R).
Notation point_at := (point_at R d).
Implicit Types p q : zvector.

Lemma upward_axis z : stands_for (upward d z) (axis z : 'rV[R]_d).
Proof.
split; first by rewrite /is_direction /has_length /= size_map size_iota eqxx.
exists 1; rewrite ?ltr01 // scale1r; apply/rowP=> j.
rewrite !mxE /= (nth_map 0%N) ?size_iota // nth_iota // add1n.
by case: (_ == z); rewrite ?num0 ?num1.
Qed.

Lemma squared_difference p q : is_point d p -> is_point d q ->
  num (zdot (difference p q) (difference p q)) =
  (num (head Z0 p) * num (head Z0 q)) ^+ 2 *
  dot (point_at p - point_at q) (point_at p - point_at q).
Proof.
move=> pp pq; have /andP[/eqP size_p _] := pp; have /andP[/eqP size_q _] := pq.
have size_y : size (difference p q) = d.+1 by rewrite size_map size_zip size_p size_q minnn.
have entry j : (j < d.+1)%N -> num (nth Z0 (difference p q) j) =
    num (nth Z0 p j) * num (head Z0 q) - num (nth Z0 q j) * num (head Z0 p).
  move=> jd; rewrite (nth_map (Z0, Z0)) ?size_zip ?nth_zip ?size_p ?size_q ?minnn //.
  by rewrite numB !numM.
have E : direction_at R d (difference p q) =
    num (head Z0 q) *: direction_at R d p - num (head Z0 p) *: direction_at R d q.
  by apply/rowP=> j; rewrite !mxE !nth_behead entry ?ltnS // ![_ * num (head _ _)]mulrC.
rewrite (num_form R (n := d)) /has_length ?size_y //= -nth0 entry // !nth0.
rewrite [num (head Z0 q) * num (head Z0 p)]mulrC subrr mul0r sub0r dotC dotNr opprK E.
rewrite (direction_point R pp) (direction_point R pq); move: (point_at p) (point_at q) => u v.
by rewrite !scalerA [num (head Z0 q) * _]mulrC -scalerBr dotZl dotZr mulrA.
Qed.

Lemma num_sgn x : num (Z.sgn x) = Num.sg (num x).
Proof.
case: x => [|x|x] /=; first by rewrite num0 sgr0.
  by rewrite num1 gtr0_sg // -num_pos.
by rewrite (numN R 1%ZZ) num1 ltr0_sg // -(num0 R) -num_lt.
Qed.

Lemma marginE squared p q : is_point d p -> is_point d q -> num (margin squared p q) =
  Num.sg (ratio R squared - dot (point_at p - point_at q) (point_at p - point_at q)).
Proof.
move=> pp pq; rewrite num_sgn numB !numM squared_difference // -expr2.
set scale := _ ^+ 2; have pos : 0 < num (denominator squared) by rewrite -num_pos.
have scale0 : 0 < scale by rewrite exprn_gt0 // mulr_gt0 // (scale_pos R pp, scale_pos R pq).
rewrite (mulrCA _ scale) (mulrC _ scale) -mulrBr sgrM gtr0_sg // mul1r.
rewrite -[num (numerator _)](divfK (lt0r_neq0 pos)) -ratioE (mulrC (ratio _ _)) -mulrBr.
by rewrite sgrM gtr0_sg // mul1r.
Qed.

(* The slack of a row of a claim has the sign that its form shows. *)
Lemma row_signs a b p : is_point d p -> let slack := zdot (form_vector d a b) p in
  (0 <? slack)%ZZ = (dot (point_of R d a) (point_at p) < ratio R b) /\
  (slack =? 0)%ZZ = (dot (point_of R d a) (point_at p) == ratio R b).
Proof.
move=> pp /=; have long := form_vector_length d a b.
rewrite (slack_gt0 R long pp) (slack_eq0 R long pp) /tight.
have [t t0 -> /=] := form_vectorE R d a b.
by rewrite dotZl ltr_pmul2l // (inj_eq (mulfI (lt0r_neq0 t0))).
Qed.

Lemma follows_rowE p q r : is_point d p -> is_point d q ->
  follows_row p q (both_forms d r) -> follows (point_at p) (point_at q) r.
Proof.
case: r => a b shift pp pq; rewrite /follows_row [both_forms _ _]/= [_.1]/= [_.2]/= /follows.
have [-> ->] := row_signs a b pq; have [_ ->] := row_signs a (QArith_base.Qplus b shift) pp.
by rewrite ratioD; case: (ltgtP _ (ratio R b)); rewrite ?implybT ?implybF.
Qed.

End Arithmetic.

Section Summits.
Variables (R : realFieldType) (d : nat) (forms : seq zvector) (g : graph) (rays : seq zvector).
Hypothesis G : is_graph (solutions R d forms) g rays.
Notation P := (solutions R d forms).
Notation vertex_at := (vertex_at R d g).

Lemma on_baseE z i : i \in numbers g ->
  on_base g (upward d z) i = (coordinate (vertex_at i) z == 0).
Proof.
move/(place_is_point G)=> p; have [t t0 E] := objective_value (upward_axis R d z).
rewrite /on_base (num_eq R) num0 E (direction_point R p) dotZr 2!mulf_eq0.
by rewrite (gt_eqF t0) (gt_eqF (scale_pos R p)).
Qed.

(** * The top *)

(* The tops are the vertices that are no lower than a highest one. *)
Theorem check_tops_sound z k h : check_tops g rays (upward d z) k h = Accepted ->
  holds P (Tops z k).
Proof.
case/refusal=> no_ray /refusal[]; rewrite is_numberE => /andP[gb none] /refusal[/Z.eqb_eq<- _].
have up := upward_axis R d z; have [Pbest best] := best_vertex G up no_ray gb none.
rewrite /holds countedE Nat2Z.id; apply: (count_vertices G) => [x []|i gi] //.
rewrite (risesE G up) // -leNgt; split=> [[_ [_]]|high]; first exact.
split; first exact: (is_vertex G).
by split=> [|y /best/le_trans]; [apply: (is_inside G) | apply].
Qed.

Definition is_under (a top x : 'rV[R]_d) := x = top \/ dot a x < dot a top.

Lemma under_le a top x : is_under a top x -> dot a x <= dot a top.
Proof. by case=> [->|/ltW]. Qed.

Lemma climb_under a x top k : walk (improves P a) x top k -> is_under a top x.
Proof.
elim=> [y|u v w l [_ up] _ /under_le rest]; [by left | right].
exact: lt_le_trans rest.
Qed.

(* If all other vertices lie under the top and all rays fall, all other points lie under it. *)
Lemma all_under a top : (forall i, i \in numbers g -> is_under a top (vertex_at i)) ->
  (forall r, r \in rays -> dot a (direction_at R d r) < 0) -> forall x, P x -> is_under a top x.
Proof.
move=> vertices falls.
apply: (from_vertices G) => // [u v t under_u under_v|x r t under /falls down].
  rewrite le_eqVlt => /predU1P[<- _|t0]; first by rewrite subr0 scale0r scale1r addr0.
  rewrite le_eqVlt => /predU1P[/esym/subr0_eq<-|t1]; first by rewrite subrr scale0r scale1r add0r.
  have lower : dot a u < dot a top \/ dot a v < dot a top -> is_under a top ((1 - t) *: u + t *: v).
    move=> one; right; rewrite dotDr !dotZr [X in _ < X](mixed t).
    case: one => lt; [apply: ltr_le_add | apply: ler_lt_add];
    by rewrite (ltr_pmul2l, ler_pmul2l) //; apply: under_le.
  case: under_u => [Eu|?]; last by apply: lower; left.
  case: under_v => [Ev|?]; last by apply: lower; right.
  by left; rewrite Eu Ev -scalerDl subrK scale1r.
rewrite le_eqVlt => /predU1P[<-|t0]; first by rewrite scale0r addr0.
by right; apply: lt_le_trans (under_le under); rewrite dotDr dotZr gtr_addl pmulr_rlt0.
Qed.

(* Rising paths put all vertices under the top, and join any two of them through it. *)
Theorem check_top_sound z top depth h : check_top d g rays (upward d z) top depth h = Accepted ->
  holds P (Top z top depth).
Proof.
case/going_on=> goal /(locate_sound G)[ggoal E] /refusal[/allP falls /refusal[down]].
case/refusal=> /allP shallow _; rewrite /= {}E; have up := upward_axis R d z.
have climb v : vertex P v ->
    exists2 k, (k <= Z.to_nat depth)%N & walk (improves P (axis z)) v (vertex_at goal) k.
  case/(vertexP G)=> i gi ->; have /Z.leb_le short := shallow i gi.
  have [_ _ [/Z.eqb_eq<- path]] := walk_down (improving_represented G up) down gi.
  by eexists; last exact: path; apply/ssrnat.leP; lia.
split=> //; first exact: (is_inside G).
  move=> x /(@all_under (axis z) (vertex_at goal))[|||//] //.
    by move=> i /(is_vertex G)/climb[k _ /climb_under].
  have [t t0 value] := objective_value up.
  by move=> r /falls; rewrite (num_lt R) num0 value pmulr_rlt0.
move=> u v /climb[k k_short from_u] /climb[l l_short from_v].
exists (k + l)%N; first by rewrite mul2n -addnn leq_add.
by apply: through_centre (walk_sub _ from_u) (walk_sub _ from_v) => x y [].
Qed.

Theorem check_shares_facets_sound top shared steps h :
  has_rows R d forms g -> irredundant (system R d forms) ->
  check_shares_facets d g top shared steps h = Accepted -> holds P (SharesFacets top shared steps).
Proof.
move=> rows outline /going_on[goal /(locate_sound G)[ggoal E] /refusal[]].
rewrite is_numberE => /andP[gv /Z.eqb_eq<-] /refusal[slow /refusal[/Z.leb_le far _]].
rewrite /= {}E; eexists; split; [exact: (is_vertex G gv) | exact: (shared_facets G) |].
move=> k /(walk_drop (edges_represented G) slow gv)[j gj [/(vertex_at_inj G ggoal gj)<- long]].
by apply/ssrnat.leP; lia.
Qed.

(** * How far the raised vertices are from the top *)

(* The margins are the signs for the raised vertices, and some more that are 1. *)
Lemma check_margins_sound z free top squared margins :
  check_margins d g z free top squared = Found margins ->
  let sign v := Num.sg (ratio R squared - squared_distance free v (point_of R d top)) in
  (forall v, raised_vertex P z v -> exists2 m, m \in margins & num R m = sign v) /\
  (Z0 \in margins -> exists2 v, raised_vertex P z v & sign v = 0).
Proof.
case/refusal=> all_free [<-] sign; rewrite mappedE.
have signE i : i \in numbers g ->
    num R (margin squared (place_of g i) (point_vector d top)) = sign (vertex_at i).
  move/(place_is_point G)=> p; rewrite (marginE R _ p) ?point_vector_is_point // point_vectorE.
  by rewrite /sign squared_distanceE.
split=> [_ [/(vertexP G)[i gi ->] /eqP/negPf raised]|/mapP[i gi]].
  by eexists; first exact: map_f gi; rewrite on_baseE // raised signE.
rewrite on_baseE //; case: eqP => // raised zero.
by exists (vertex_at i); [split=> //; apply: (is_vertex G) | rewrite -signE // -zero num0].
Qed.

Theorem check_concentrated_sound z free top epsilon :
  check_concentrated d g z free top epsilon = Accepted -> holds P (Concentrated z free top epsilon).
Proof.
case/refusal=> pos /going_on[margins /check_margins_sound[signs _] /refusal[/allP within _]] /=.
split; first by rewrite ratioE divr_gt0 // -num_pos.
by move=> v /signs[m /within]; rewrite (num_pos R) => /[swap]->; rewrite sgr_gt0 subr_gt0 ratioM.
Qed.

Theorem check_reach_sound z free top squared margins :
  check_reach d g z free top squared = Found margins ->
  reaches_at_most P z free (point_of R d top) (ratio R squared).
Proof.
case/going_on=> found /check_margins_sound[signs _] /refusal[/allP within _] v /signs[m /within].
by rewrite (num_le R) num0 => /[swap]->; rewrite sgr_ge0 subr_ge0.
Qed.

Theorem check_farthest_sound z free top squared :
  check_farthest d g z free top squared = Accepted -> holds P (Farthest z free top squared).
Proof.
case/going_on=> margins ok /refusal[/hasP[m + /Z.eqb_eq E] _]; rewrite -E.
case/going_on: (ok) => found /check_margins_sound[_ met] /refusal[_ [<-]] /met[v raised /eqP].
by rewrite sgr_eq0 subr_eq0 => /eqP far; split; [apply: check_reach_sound ok | exists v].
Qed.

(** * A perturbation *)

Theorem check_keeps_bases_sound rows h : all (has_length d) forms ->
  check_keeps_bases d g forms rows h = Accepted -> holds P (KeepsBases rows).
Proof.
move=> /allP long /refusal[/allP inside /refusal[/allP follow _]] /= _ /(vertexP G)[i gi ->].
move: (inside i gi) (follow i gi) => /=; move: (Table.lookup _ _ i) => x /andP[px /allP holds].
rewrite mappedE all_map => each; exists (point_at R d x).
  by move=> _ /mapP[f ff ->]; rewrite -slack_ge0 ?long ?holds.
by apply: sub_all each => r; apply: follows_rowE (place_is_point G gi) px.
Qed.

End Summits.
