(* Why the double description method leaves nothing out, with no word of adjacency or rank.

   A ray covers a vector if it is 0 on each row on which the vector is. If some rays cover every
   vector of a cone, they generate it, up to its lines. `covering_cut` says when rays still cover
   a cone after one more row. *)

From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Statement Vectors Conic.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Covering.
Variables (R : realFieldType) (N : nat).
Notation vector := 'rV[R]_N.
Implicit Types (A W : seq vector) (a c r u v w x y z : vector).

(* The flat vectors make up the lines of the cone. Its other vectors point outward. *)
Definition flat A y := all (fun a => dot a y == 0) A.
Definition outward A y := inside A y /\ ~~ flat A y.

Definition covers A w y := all (fun a => (dot a y == 0) ==> (dot a w == 0)) A.
Definition covering A W := forall y, outward A y -> exists2 w, w \in W & covers A w y.

Lemma coversP A w y : reflect {in A, forall a, dot a y = 0 -> dot a w = 0} (covers A w y).
Proof.
apply: (iffP allP) => zero a /zero; first by move=> /implyP on /eqP/on/eqP.
by move=> on; apply/implyP=> /eqP/on->.
Qed.

Lemma covers_trans A x w y : covers A w x -> covers A x y -> covers A w y.
Proof. by move=> /coversP wx /coversP xy; apply/coversP=> a aA /(xy a aA)/(wx a aA). Qed.

Lemma inside_rcons A r y : inside (rcons A r) y <-> 0 <= dot r y /\ inside A y.
Proof.
split=> [ins|[ry ins] a]; last by rewrite mem_rcons => /predU1P[->|/ins].
by split=> [|a aA]; apply: ins; rewrite mem_rcons inE ?eqxx // aA orbT.
Qed.

Lemma outward_rcons A r y : outward A y -> 0 <= dot r y -> outward (rcons A r) y.
Proof.
by case=> ins out ry; split; [apply/inside_rcons | rewrite /flat all_rcons negb_and out orbT].
Qed.

(* A positive combination of two vectors of the cone is 0 just where both are. *)
Lemma combination_eq0 a u v s t : 0 < s -> 0 < t -> 0 <= dot a u -> 0 <= dot a v ->
  (dot a (s *: u + t *: v) == 0) = (dot a u == 0) && (dot a v == 0).
Proof.
move=> s0 t0 au av; rewrite dotDr !dotZr paddr_eq0 ?pmulr_rge0 //.
by rewrite !mulf_eq0 (gt_eqF s0) (gt_eqF t0).
Qed.

Lemma combination_outward A u v s t :
  0 < s -> 0 < t -> outward A u -> inside A v -> outward A (s *: u + t *: v).
Proof.
move=> s0 t0 [Au out] Av; split=> [a aA|].
  by rewrite dotDr !dotZr addr_ge0 // pmulr_rge0 // ?Au ?Av.
apply: contra out => /allP zero; apply/allP=> a aA.
by move: (zero a aA); rewrite combination_eq0 ?Au ?Av // => /andP[].
Qed.

(* Subtract as much of a covering ray as the cone allows: one more row becomes 0. *)
Lemma subtract_ray A w y : inside A y -> outward A w -> covers A w y ->
  exists2 t, 0 < t & let x := y - t *: w in [/\ inside A x, covers A x y & ~~ covers A y x].
Proof.
move=> Ay [Aw out] /coversP wy; pose rising := [seq a <- A | 0 < dot a w].
have [|b] := @greatest _ _ (fun a => - (dot a y / dot a w)) rising.
  case/allPn: out => a aA aw; rewrite -has_filter; apply/hasP; exists a => //.
  by rewrite lt_def aw Aw.
rewrite mem_filter => /andP[bw bA] least.
have by0 : 0 < dot b y by rewrite lt_def Ay // andbT; apply: contraTneq bw => /wy->; rewrite ?ltxx.
exists (dot b y / dot b w); first exact: divr_gt0.
split.
- move=> a aA; rewrite dotBr dotZr subr_ge0; have := Aw a aA.
  rewrite le0r => /predU1P[->|aw]; first by rewrite mulr0 Ay.
  by rewrite -ler_pdivl_mulr // -ler_opp2 least // mem_filter aw.
- by apply/coversP=> a aA ay; rewrite dotBr dotZr ay (wy a) // mulr0 subr0.
- by apply/allPn; exists b; rewrite // dotBr dotZr divfK ?subrr ?eqxx gt_eqF.
Qed.

Section Covered.
Variables A W : seq vector.
Hypotheses (rays_outward : forall w, w \in W -> outward A w) (covered : covering A W).

(* Each vector of the cone arises from a flat one by adding rays that cover it. *)
Lemma covering_ind (P : vector -> Prop) : (forall z, flat A z -> P z) ->
  (forall y w t, w \in W -> 0 < t -> covers A w y -> covers A (y - t *: w) y ->
                 P (y - t *: w) -> P y) ->
  forall y, inside A y -> P y.
Proof.
move=> start step y; have [k] := ubnP (count (fun a => dot a y != 0) A).
elim: k y => // k IH y fewer Ay; have [/start //|out] := boolP (flat A y).
have [w wW wy] := covered (conj Ay out).
have [t t0 [Ax xy yx]] := subtract_ray Ay (rays_outward wW) wy.
apply: (step y w t) => //; apply: IH Ax; rewrite -ltnS; apply: leq_trans fewer.
rewrite ltnS; set x := y - _ in xy yx *.
suff : (count (fun a => dot a x != 0%R) A + ~~ covers A y x <= count (fun a => dot a y != 0%R) A)%N.
  by rewrite yx addn1.
elim: A xy => //= a B IHB /andP[on /IHB]; rewrite -/(covers B y x).
case: (dot a y == 0) (dot a x == 0) on => [] [] //= _; rewrite ?add0n ?add1n ?addn1 //.
exact/leq_trans/leq_addr.
Qed.

(* So the rays generate the cone, together with whatever generates its lines. *)
Theorem covering_complete G :
  (forall w, w \in W -> conic G w) -> (forall z, flat A z -> conic G z) -> complete A G.
Proof.
move=> rays lines; apply: covering_ind => // y w t /rays Gw /ltW t0 _ _ Gx.
by rewrite -(subrK (t *: w) y); apply/conic_add/conic_scale.
Qed.

(* If a form is 0 on the lines and positive on y, it is positive on some ray that covers y. *)
Lemma positive_cover c y : (forall z, flat A z -> dot c z = 0) -> inside A y -> 0 < dot c y ->
  exists2 u, u \in W & covers A u y /\ 0 < dot c u.
Proof.
move=> level; move: y; apply: covering_ind => [z /level->|y w t wW t0 wy xy IH cy].
  by rewrite ltxx.
have [cw|cw] := ltrP 0 (dot c w); first by exists w.
have [|u uW [ux cu]] := IH; last by exists u; rewrite // (covers_trans ux xy).
by rewrite dotBr dotZr subr_gt0 (le_lt_trans _ cy) // pmulr_rle0.
Qed.

(* The same holds if it is 0 on y, and negative on a ray that covers y. *)
Lemma opposite_cover c v y : (forall z, flat A z -> dot c z = 0) -> inside A y -> dot c y = 0 ->
  v \in W -> covers A v y -> dot c v < 0 -> exists2 u, u \in W & covers A u y /\ 0 < dot c u.
Proof.
move=> level Ay cy vW vy cv; have [t t0 [Ax xy _]] := subtract_ray Ay (rays_outward vW) vy.
have [|u uW [ux cu]] := positive_cover level Ax; last by exists u; rewrite // (covers_trans ux xy).
by rewrite dotBr dotZr cy subr_gt0 pmulr_rlt0.
Qed.

(* A cut by the row r. For each v that it cuts off and each u strictly inside, let some w cover all
   that both cover. Let w be a new ray on r, or else be cut off too, with a higher rank than v.
   Then the new rays cover the new cone: among the rays that cover a vector on r, follow the rank
   upward until a ray on r is reached. *)
Theorem covering_cut r (rank : vector -> R) after :
  (forall z, flat A z -> dot r z = 0) ->
  (forall w, w \in W -> 0 <= dot r w -> w \in after) ->
  (forall u v, u \in W -> v \in W -> 0 < dot r u -> dot r v < 0 ->
     exists2 w, forall y, covers A u y -> covers A v y -> covers A w y
       & w \in after /\ dot r w = 0 \/ [/\ w \in W, dot r w < 0 & rank v < rank w]) ->
  covering (rcons A r) after.
Proof.
move=> level stays successor y [/inside_rcons[ry Ay] not_flat].
have out : ~~ flat A y.
  by apply: contra not_flat => fy; rewrite /flat all_rcons level ?eqxx.
rewrite /covers; move: ry; rewrite le0r => /predU1P[ry|ry]; last first.
  have [u uW [uy /ltW ru]] := positive_cover level Ay ry.
  by exists u; rewrite ?stays // all_rcons gt_eqF.
pose candidates := [seq w <- W | covers A w y && (dot r w <= 0)].
have [|v] := @greatest _ _ rank candidates.
  rewrite -has_filter; apply/hasP; have [w wW wy] := covered (conj Ay out).
  have [rw|rw] := lerP (dot r w) 0; first by exists w; rewrite ?wy.
  have dotN x : dot (- r) x = - dot r x by rewrite dotC dotNr dotC.
  have [z /level rz|||v vW [vy]] := @opposite_cover (- r) w y _ Ay _ wW wy _;
    rewrite dotN ?rz ?ry ?oppr0 ?oppr_lt0 // oppr_gt0 => /ltW rv.
  by exists v; rewrite ?vy.
rewrite mem_filter le_eqVlt => /andP[/andP[vy /predU1P[rv|rv]] vW] highest.
  by exists v; rewrite ?stays ?all_rcons ?rv ?eqxx ?implybT.
have [u uW [uy ru]] := opposite_cover level Ay ry vW vy rv.
have [w /(_ y uy vy) wy [[new rw]|[wW /ltW rw]]] := successor u v uW vW ru rv.
  by exists w; rewrite // all_rcons rw eqxx implybT.
by rewrite ltNge highest // mem_filter wy rw.
Qed.

End Covered.
End Covering.
