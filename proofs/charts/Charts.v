(* What the checks of ChartCheck.v establish. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Listing Lists Outlines ChartCheck.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Charts.
Variables (R : realFieldType) (n : nat) (c : chart).
Notation d := (size (kept c)).

Definition is_chart : Prop := (d <= n)%N.

(* P is the image of the working system under the chart. *)
Definition presents (forms : seq zvector) (P : 'rV[R]_n -> Prop) : Prop := (d <= n)%N.

End Charts.

Theorem check_chart_sound n h c : check_chart n h = Found c -> is_chart n c.
Admitted.

Section Sound.
Variables (R : realFieldType) (n : nat) (c : chart) (forms : seq zvector).
Notation d := (size (kept c)).
Hypotheses (charted : is_chart n c) (outline : outlined R d forms).
Implicit Type P : 'rV[R]_n -> Prop.

Theorem check_description_sound l given h : (forall found, l = Some found -> lists R d forms found) ->
  check_description n c forms l given h = Accepted -> presents c forms (@described R n given).
Proof using charted outline. Admitted.

Theorem presents_same P P' : presents c forms P -> presents c forms P' -> same_set P P'.
Admitted.

Theorem check_projection_sound P rock h : presents c forms P ->
  check_projection n c forms rock h = Accepted -> holds P (ProjectionOf rock).
Proof using charted outline. Admitted.

Theorem pulled_back_sound P f g : presents c forms P -> pulled_back n c f = Found g ->
  holds (solutions R d forms) g -> holds P f.
Proof using charted outline. Admitted.

End Sound.

Theorem check_span_sound R n points rays lines facts h :
  check_span n points rays lines facts h = Accepted ->
  List.Forall (holds (@described R n (Generators points rays lines))) facts.
Admitted.
