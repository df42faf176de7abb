(* The checker's integer arithmetic means in R what it seems to. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(* These two take an accepting run of a check apart, one `need` or `get` at a time. *)
Lemma refusal (T : Type) (test : bool) reason rest (value : T) :
  (if test then rest else Refused reason) = Found value -> test /\ rest = Found value.
Proof. by case: test. Qed.

Lemma going_on (S T : Type) (first : result S) (rest : S -> result T) value :
  (get x <- first ;; rest x) = Found value -> exists2 x, first = Found x & rest x = Found value.
Proof. by case: first => // x; exists x. Qed.

Arguments refusal {T test reason rest value}.
Arguments going_on {S T first rest value}.

Lemma check_each_sound (T : Type) (check : T -> hint -> verdict) (good : T -> Prop) items hs :
  (forall item h, check item h = Accepted -> good item) ->
  check_each check items hs = Accepted -> List.Forall good items.
Proof.
move=> sound; elim: items hs => // item rest IH hs; rewrite [check_each _ _ _]/=.
by case E : check => [[]|] // /IH; constructor=> //; apply: sound E.
Qed.

Lemma mappedE (A B : Type) (f : A -> B) s : mapped f s = map f s.
Proof.
rewrite /mapped -[RHS]revK -[rev (map _ _)]cats0; congr rev.
by elim: s [::] => //= x s IH done; rewrite IH rev_cons cat_rcons.
Qed.

Lemma countedE (A : Type) (test : A -> bool) s : counted test s = Z.of_nat (count test s).
Proof.
rewrite -[RHS]Z.add_0_l /counted; elim: s Z0 => [|x s IH] total; first by rewrite Z.add_0_r.
by rewrite [LHS]/= IH [count _ (_ :: _)]/= -plusE; case: (test x); rewrite [nat_of_bool _]/=; lia.
Qed.

Section Numbers.
Variable R : realFieldType.
Notation num := (num R).

Definition dense n (s : seq Z) : 'rV[R]_n := \row_j num (nth Z0 s j).

Lemma num_diff z a b : z = (Z.of_nat a - Z.of_nat b)%ZZ -> num z = a%:R - b%:R.
Proof.
move=> E; apply/eqP; rewrite subr_eq addrAC eq_sym subr_eq -!natrD eqr_nat -!plusE.
by apply/eqP; lia.
Qed.

Lemma num0 : num Z0 = 0.
Proof. exact: subrr. Qed.

Lemma num1 : num 1%ZZ = 1.
Proof. exact: subr0. Qed.

Lemma numN x : num (- x)%ZZ = - num x.
Proof. by rewrite opprB; apply: num_diff; lia. Qed.

Lemma numD x y : num (x + y)%ZZ = num x + num y.
Proof. by rewrite addrACA -opprD -!natrD -!plusE; apply: num_diff; lia. Qed.

Lemma numB x y : num (x - y)%ZZ = num x - num y.
Proof. by rewrite -numN -numD. Qed.

Lemma numM x y : num (x * y)%ZZ = num x * num y.
Proof.
elim/Z.peano_ind: x => [|x IH|x IH]; first by rewrite num0 mul0r.
  by rewrite Z.mul_succ_l -Z.add_1_r !numD num1 IH [RHS]mulrDl mul1r.
by rewrite Z.mul_pred_l -Z.sub_1_r !numB num1 IH [RHS]mulrBl mul1r.
Qed.

Lemma num_le x y : (x <=? y)%ZZ = (num x <= num y).
Proof.
rewrite -subr_ge0 -numB subr_ge0 ler_nat.
by apply/Z.leb_spec0/ssrnat.leP; lia.
Qed.

Lemma num_lt x y : (x <? y)%ZZ = (num x < num y).
Proof. by rewrite Z.ltb_antisym num_le ltNge. Qed.

Lemma num_eq x y : (x =? y)%ZZ = (num x == num y).
Proof. by rewrite eq_le -!num_le; apply/Z.eqb_spec/andP; rewrite /is_true !Z.leb_le; lia. Qed.

Lemma num_pos x : (0 <? x)%ZZ = (0 < num x).
Proof. by rewrite num_lt num0. Qed.

Lemma num_zdot n a x : size a = n -> num (zdot a x) = dot (dense n a) (dense n x).
Proof.
move=> <-; rewrite -[RHS]add0r -num0 /zdot /dot.
under eq_bigr do rewrite !mxE.
elim: a x {1 2}Z0 => [|a1 a IH] [|x1 x] total /=; rewrite ?big_ord0 ?addr0 //.
  by rewrite big1 ?addr0 // => j _; rewrite nth_nil num0 mulr0.
rewrite IH big_ord_recl [RHS]addrA /=; congr (_ + _).
by case: Z.eqb_spec => [->|_]; rewrite ?num0 ?mul0r ?addr0 // numD numM.
Qed.

(** * Homogeneous vectors, as Computing.v describes them *)

Variable n : nat.
Implicit Types f p q y : zvector.

Definition direction_at y := dense n (behead y).
Definition point_at p := (num (head Z0 p))^-1 *: direction_at p.
Definition inequality f := (- direction_at f, num (head Z0 f)).
Definition system (forms : seq zvector) := map inequality forms.
Definition solutions (forms : seq zvector) := polyhedron (system forms).

Lemma scale_pos p : is_point n p -> 0 < num (head Z0 p).
Proof. by case/andP; rewrite num_pos. Qed.

Lemma direction_point p : is_point n p -> direction_at p = num (head Z0 p) *: point_at p.
Proof. by move/scale_pos=> pos; rewrite scalerA divff ?scale1r // gt_eqF. Qed.

Lemma num_form f y : has_length n f ->
  num (zdot f y) = (inequality f).2 * num (head Z0 y) - dot (inequality f).1 (direction_at y).
Proof.
move/eqP/num_zdot->; rewrite /= (dotC (- _)) dotNr opprK (dotC (direction_at y)) /dot big_ord_recl !mxE !nth0.
by congr (_ + _); apply: eq_bigr => j _; rewrite !mxE !nth_behead.
Qed.

(* A form at a point is the slack, times the point's denominator. *)
Lemma num_slack f p : has_length n f -> is_point n p ->
  num (zdot f p) = num (head Z0 p) * ((inequality f).2 - dot (inequality f).1 (point_at p)).
Proof. by move=> /num_form-> /direction_point->; rewrite dotZr [RHS]mulrBr [_.2 * _]mulrC. Qed.

Lemma slack_ge0 f p : has_length n f -> is_point n p ->
  (0 <=? zdot f p)%ZZ = (dot (inequality f).1 (point_at p) <= (inequality f).2).
Proof. by move=> sf pp; rewrite num_le num0 num_slack // (pmulr_rge0 _ (scale_pos pp)) subr_ge0. Qed.

Lemma slack_gt0 f p : has_length n f -> is_point n p ->
  (0 <? zdot f p)%ZZ = (dot (inequality f).1 (point_at p) < (inequality f).2).
Proof. by move=> sf pp; rewrite num_pos num_slack // (pmulr_rgt0 _ (scale_pos pp)) subr_gt0. Qed.

Lemma slack_eq0 f p : has_length n f -> is_point n p ->
  (zdot f p =? 0)%ZZ = tight (point_at p) (inequality f).
Proof.
by move=> sf pp; rewrite num_eq num0 num_slack // mulf_eq0 gt_eqF ?scale_pos // subr_eq0 eq_sym.
Qed.

End Numbers.

Arguments solutions : clear implicits.
