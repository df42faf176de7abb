(* What Check.v accepts is valid. Each method has its own theorem, and this file joins them. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect ssralg ssrnum matrix.
From Certify Require Import Claims WellFormed Statement Computing Optional Numbers Listing Lists
  Outlines Witnesses Listings Listed ChartCheck Charts TowerCheck Towers PrismCheck Prisms
  Powers LeastDepths Programs SpanFacts Comparisons Check.

Set Implicit Arguments.
Unset Strict Implicit.

Section Working.
Variable R : realFieldType.

(* What a survey of a working system has established. *)
Record surveyed d forms (s : survey) : Prop := {
  is_outlined : outlined R d forms;
  is_listed : forall l, listed s = Some l -> lists R d forms l;
  is_towered : forall t, towered s = Some t -> is_tower R d forms t }.

Lemma check_survey_sound d forms h s : check_survey d forms h = Found s -> surveyed d forms s.
Proof.
rewrite /check_survey; case tower : (if_hinted (check_tower d forms)) => [t|] //.
case checked : (if t is None then _ else _) => [[]|] //.
case listing : if_hinted => [l|] // [<-].
have outline : outlined R d forms.
  case: t tower checked => [t found _|_ /(check_outline_sound R) //].
  by have [] := check_tower_sound R (if_hinted_sound found erefl).
split=> // found; first by move/(if_hinted_sound listing)/(check_listing_sound outline).
by case/(if_hinted_sound tower)/(check_tower_sound R).
Qed.

Lemma settle_sound d forms s f h : surveyed d forms s ->
  settle d forms s f h = Accepted -> holds (solutions R d forms) f.
Proof.
case=> outline listing tower; rewrite /settle; case: ifP => _.
  by case: listed listing => // l /(_ l erefl); apply: check_listed_sound.
case: ifP => _; first by case: towered tower => // t /(_ t erefl); apply: check_on_tower_sound.
by case: ifP => _; [apply: check_powers_sound | apply: check_witnessed_sound].
Qed.

(* The hints have no Q, or the working system is the prism over it. *)
Definition lies_below d forms (q : option (seq zvector * survey)) :=
  forall below of_q, q = Some (below, of_q) ->
  [/\ 0 < d, check_prism d.-1 forms = Found below & surveyed d.-1 below of_q].

Lemma check_below_sound d forms h q :
  if_hinted (check_below d forms) h = Found q -> lies_below d forms q.
Proof.
move=> found below of_q /(if_hinted_sound found) /refusal[d0 /going_on[rows prism]].
by case/going_on=> s /check_survey_sound known [<- <-].
Qed.

Lemma settle_with_prism_sound d forms s q f h : surveyed d forms s -> lies_below d forms q ->
  settle_with_prism d forms s q f h = Accepted -> holds (solutions R d forms) f.
Proof.
move=> known; rewrite /settle_with_prism; case: ifP => [_|_ _]; last exact: settle_sound.
case: q => // -[below of_q] /(_ _ _ erefl)[]; case: d known => // d known _ prism q_known.
case/going_on=> facts follows each.
apply: below_prism_sound (is_outlined known) prism (is_outlined q_known) follows _.
by apply: check_each_sound each => g k; apply: settle_sound.
Qed.

Lemma settle_working_sound d forms s q f h : surveyed d forms s -> lies_below d forms q ->
  settle_working d forms s q f h = Accepted -> holds (solutions R d forms) f.
Proof.
move=> known below; rewrite /settle_working; case: ifP => _; last exact: settle_with_prism_sound.
case/refusal=> trivial /(settle_with_prism_sound known below).
case/(bounded_directions (is_outlined known)) => no_rays no_lines.
by case: f trivial => // k /Z.eqb_eq->.
Qed.

Lemma check_polyhedron_sound n given facts h : check_polyhedron n given facts h = Accepted ->
  List.Forall (holds (@described R n given)) facts.
Proof.
case/going_on=> c /check_chart_sound chart /going_on[s /check_survey_sound known].
case/going_on=> q /check_below_sound below; have outline := is_outlined known.
have described_by := check_description_sound chart outline (is_listed known).
case/going_on=> -[] /described_by image; apply: check_each_sound => f k.
have pulled g : (get g' <- pulled_back n c g ;;
    settle_working (size (kept c)) (factored_vectors (part h 1)) s q g' k) = Accepted ->
    holds (@described R n given) g.
  case/going_on=> g' /(pulled_back_sound chart outline image) follows.
  by move/(settle_working_sound known below).
case: f; try by move=> *; apply: pulled.
- by move=> other /described_by; apply: presents_same image.
- by move=> rock; apply: (check_projection_sound chart outline image).
by move=> u v shared depth; apply: (check_least_depth_sound chart outline image).
Qed.

Lemma restated_sound n given h other :
  restated n given h = Found other -> same_set (@described R n given) (described other).
Proof.
rewrite /restated; case: parts => [[<-] //|_ _].
by case/going_on=> -[] /check_polyhedron_sound/(@List.Forall_inv _ _ _ _) same [<-].
Qed.

Lemma check_comparison_sound n first f m second relations h : map_fits n m f ->
  check_comparison n first f m second relations h = Accepted ->
  List.Forall (related (@described R n first) (applied m f) (described second)) relations.
Proof.
move=> fits /going_on[z found]; apply: check_each_sound => r k /going_on[other /restated_sound].
exact: check_relation_sound fits found.
Qed.

End Working.

Theorem check_sound claimed h : check claimed h = Accepted -> valid claimed.
Proof.
case/refusal=> formed accepted; split=> //; move: formed accepted.
case: claimed => [n given facts _|n rows c outcome _|n first f m second relations]; first last.
- by case/and4P=> _ fits _ _ accepted R; apply: check_comparison_sound accepted.
- by case/check_program_sound.
move=> + R; case: given => [rows|points rays lines] /=; first exact: check_polyhedron_sound.
by case: parts => [|span [|? ?]]; [|exact: check_span_sound|]; exact: check_polyhedron_sound.
Qed.
