(* What has_full_rank shows. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Conic Linear RankCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Ranks.
Variables (R : realFieldType) (d : nat).
Notation normal f := (inequality R d f).1.

(* None of these forms changes in the direction e. *)
Definition level (forms : seq zvector) e := forall f, f \in forms -> dot (normal f) e = 0.

Lemma dot_normal f e : dot (normal f) e = - dot (direction_at R d f) e.
Proof. by rewrite dotC dotNr dotC. Qed.

Lemma direction_constant b : direction_at R d (b :: nseq d Z0) = 0.
Proof. by apply/rowP=> j; rewrite !mxE nth_nseq if_same num0. Qed.

(* The extra vectors and the chosen forms leave no direction free. *)
Lemma chosen_rigid extra forms h e : has_full_rank d extra forms h ->
  level extra e -> level (chosen forms h) e -> e = 0.
Proof.
move=> full flat_extra flat_chosen; have [_ _ _ only] := is_nonsingular_sound R full.
suff /(congr1 rsubmx) : homogeneous 0 e = 0 by rewrite row_mxKr linear0.
apply: only => _ /mapP[f + ->]; rewrite dense_homogeneous dot_homogeneous mulr0 add0r mem_cat.
move=> among; apply/oppr_inj; rewrite oppr0 -dot_normal.
case/or3P: among => [/flat_extra //|/eqP->|/flat_chosen //].
by rewrite dot_normal direction_constant dot0l oppr0.
Qed.

Corollary full_rank_rigid extra forms h e : has_full_rank d extra forms h ->
  level extra e -> level forms e -> e = 0.
Proof. by move=> full flat_extra flat; apply: (chosen_rigid full) => // f /mem_mask/flat. Qed.

(* Extra vectors that are directions are independent. *)
Lemma full_rank_free extra forms h : has_full_rank d extra forms h ->
  all (is_direction d) extra -> free (map (direction_at R d) extra).
Proof.
move=> full /allP directions; have [_ _ + _] := is_nonsingular_sound R full.
rewrite /denses map_cat => /catl_free.
pose lifted := linfun (@mulmxr R 1 d (1 + d) (row_mx 0 1%:M)).
have -> : map (dense R (1 + d)) extra = map lifted (map (direction_at R d) extra).
  rewrite -map_comp; apply/eq_in_map=> r /directions/andP[_ /Z.eqb_eq zero].
  by rewrite dense_homogeneous zero num0 /= lfunE /= mul_mx_row mulmx0 mulmx1.
rewrite /free -limg_span size_map => /eqP E.
by rewrite eqn_leq dim_span -E -[X in (_ <= X)%N](limg_ker_dim lifted) leq_addl.
Qed.

End Ranks.
