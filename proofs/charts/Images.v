(* The image of a set under a map, and how counts and walks pass to it. *)

From mathcomp Require Import all_ssreflect.
From Certify Require Import Statement.

Set Implicit Arguments.
Unset Strict Implicit.

(* A count passes along a relation under which the two sets, and their notions of sameness,
   correspond. *)
Lemma exactly_related (S T : Type) (related : S -> T -> Prop) (same : S -> S -> Prop)
    (same' : T -> T -> Prop) (p : S -> Prop) (q : T -> Prop) k :
  (forall s, p s -> exists2 t, q t & related s t) ->
  (forall t, q t -> exists2 s, p s & related s t) ->
  (forall s t s' t', related s t -> related s' t' -> same s s' <-> same' t t') ->
  exactly same k p -> exactly same' k q.
Proof.
move=> forth back sameE [item [good distinct every]].
have [item' good' rel] := fin_all_exists2 (fun i => forth _ (good i)).
exists item'; split=> // [i j /(sameE _ _ _ _ (rel i) (rel j))/distinct //|t /back[s]].
by case/every=> i si st; exists i; apply/(sameE _ _ _ _ st (rel i)).
Qed.

Section Images.
Variables (S T : Type) (f : S -> T).

(* q is the image of p. *)
Definition maps_onto (p : S -> Prop) (q : T -> Prop) :=
  forall t, q t <-> exists2 s, p s & t = f s.

Lemma onto_mem p q s : maps_onto p q -> p s -> q (f s).
Proof. by move=> pq ps; apply/pq; exists s. Qed.

Lemma onto_intro (p : S -> Prop) (q : T -> Prop) :
  (forall t, q t -> exists s, t = f s) -> (forall s, q (f s) <-> p s) -> maps_onto p q.
Proof.
move=> inside qp t; split=> [qt|[s /qp + ->] //].
by have [s ts] := inside t qt; exists s => //; apply/qp; rewrite -ts.
Qed.

Lemma onto_inside p q t : maps_onto p q -> q t -> exists s, t = f s.
Proof. by move=> pq /pq[s _ ->]; exists s. Qed.

Lemma onto_same p q q' : maps_onto p q -> maps_onto p q' -> forall t, q t <-> q' t.
Proof. by move=> pq pq' t; split=> [/pq/pq'|/pq'/pq]. Qed.

Lemma ontoE p q s : injective f -> maps_onto p q -> q (f s) <-> p s.
Proof. by move=> inj pq; split=> [/pq[s' ps' /inj->] //|]; apply: onto_mem. Qed.

Lemma onto_and p q (p' : S -> Prop) (q' : T -> Prop) : maps_onto p q ->
  (forall s, q' (f s) <-> p' s) -> maps_onto (fun s => p s /\ p' s) (fun t => q t /\ q' t).
Proof.
move=> pq E t; split=> [[/pq[s ps ->] /E]|[s [/(onto_mem pq) qs /E q's] ->] //].
by exists s.
Qed.

Lemma exactly_onto (same : S -> S -> Prop) (same' : T -> T -> Prop) p q k : maps_onto p q ->
  (forall s s', same' (f s) (f s') <-> same s s') -> exactly same k p -> exactly same' k q.
Proof.
move=> pq sameE; apply: (@exactly_related _ _ (fun s t => t = f s)) => [s ps|t /pq //|].
  by exists (f s); first exact: onto_mem ps.
by move=> s _ s' _ -> ->; apply: iff_sym.
Qed.

Lemma count_onto p q k : injective f -> maps_onto p q -> exactly eq k p -> exactly eq k q.
Proof. by move=> inj /exactly_onto; apply=> s s'; split=> [/inj|->]. Qed.

(** * Walks, where the steps from an image are the images of the steps *)

Variables (step : S -> S -> Prop) (step' : T -> T -> Prop).
Hypothesis steps_correspond : forall u, maps_onto (step u) (step' (f u)).

Lemma walk_onto u k : maps_onto (walk step u ^~ k) (walk step' (f u) ^~ k).
Proof.
move=> t; split=> [|[v + ->]]; last first.
  elim=> [x|x y z l /(onto_mem (steps_correspond x)) xy _]; [exact: Stay | exact: Step].
move E : (f u) => x path; elim: path u E => [y u <-|y z w l + _ IH u E].
  by exists u; first exact: Stay.
rewrite -E => /steps_correspond[v uv /esym/IH[v' vv' ->]].
by exists v'; first exact: Step vv'.
Qed.

Lemma steps_onto s : steps step s -> steps step' (map f s).
Proof. by elim: s => // u [|v s] // IH [/(onto_mem (steps_correspond u)) uv /IH]. Qed.

End Images.

Lemma is_least_iff (p q : nat -> Prop) k : (forall l, q l <-> p l) -> is_least p k -> is_least q k.
Proof. by move=> E [/E qk least]; split=> // l /E/least. Qed.

Lemma is_most_iff (p q : nat -> Prop) k : (forall l, q l <-> p l) -> is_most p k -> is_most q k.
Proof. by move=> E [/E qk most]; split=> // l /E/most. Qed.
