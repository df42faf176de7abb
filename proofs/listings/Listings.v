(* What check_listing finds is the listing of the polyhedron. *)

From Coq Require Import ZArith Lia.
From mathcomp Require Import all_ssreflect ssralg ssrnum zmodp matrix vector.
From Certify Require Import Claims Statement Computing Vectors Numbers Table Bitsets Conic.
From Certify Require Import ConeCheck DoubleDescription Outlines Listing ListingCheck Lists.
From Certify Require Import Skeleton Slices LowFaces Corners Incidences.

Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Arguments refusal {T test reason rest value}.
Arguments going_on {S T first rest value}.

Lemma appendedE (T : Type) (s t : seq T) : appended s t = s ++ t.
Proof. by rewrite /appended catrevE revK. Qed.

Section Listings.
Variables (R : realFieldType) (d : nat) (forms : seq zvector).
Hypothesis lengths : all (has_length d) forms.

Notation P := (solutions R d forms).
Notation rows := (cone_rows d forms).
Notation A := (denses R d rows).
Notation dense := (dense R (1 + d)).

(** * The cone over the polyhedron *)

Lemma rows_lengths : all (has_length d) rows.
Proof. by rewrite all_rcons lengths /has_length /= size_nseq eqxx. Qed.

Lemma row_value a y : a \in rows -> num R (zdot a y) = dot (dense a) (dense y).
Proof. by move/(allP rows_lengths)/eqP/num_zdot. Qed.

Lemma finite_formE : dense (finite_form d) = at_point 0.
Proof.
rewrite dense_homogeneous num1; congr homogeneous.
by apply/rowP=> j; rewrite !mxE nth_nseq if_same num0.
Qed.

Lemma height_in_rows : at_point 0 \in A.
Proof. by rewrite -finite_formE map_f // mem_rcons mem_head. Qed.

Lemma in_cone x : P x <-> inside A (at_point x).
Proof.
apply: iff_trans (solutions_inside _ _) _; rewrite /denses map_rcons finite_formE.
split=> Ax a; last by move=> aA; rewrite Ax // mem_rcons inE aA orbT.
by rewrite mem_rcons => /predU1P[->|/Ax //]; rewrite heightE ler01.
Qed.

(* A generator of the cone, with the height 1 if it is a point. *)
Definition normalised y :=
  if is_point d y then at_point (point_at R d y) else at_direction (direction_at R d y).

Lemma normalisedE y : is_point d y || is_direction d y ->
  exists2 t, 0 < t & dense y = t *: normalised y.
Proof.
rewrite dense_homogeneous /normalised; case: ifP => [py _|_ /andP[_ /Z.eqb_eq->]].
  exists (num R (head Z0 y)); first exact: scale_pos py.
  by rewrite homogeneousZ mulr1 -direction_point.
by exists 1; rewrite ?ltr01 // scale1r num0.
Qed.

(* `rows_at` finds that a generator is in the cone, and the rows that it lies on. *)
Lemma rows_at_sound y : is_point d y || is_direction d y -> (0 <=? rows_at rows y)%ZZ ->
  inside A (normalised y) /\
  forall r, has_bit (rows_at rows y) r = nth false [seq dot a (normalised y) == 0 | a <- A] r.
Proof.
case/normalisedE=> t t0 E; rewrite /rows_at mappedE all_map; case: allP => // ge0 _.
split=> [_ /mapP[a ar ->]|r].
  by have /= := ge0 a ar; rewrite (num_le R) num0 row_value // E dotZr pmulr_rge0.
rewrite bitsetE -!map_comp; congr nth; apply/eq_in_map=> a ar /=.
by rewrite (num_eq R) num0 row_value // E dotZr mulf_eq0 gt_eqF.
Qed.

Lemma negatedE y : dense (negated y) = - dense y.
Proof.
apply/rowP=> j; rewrite !mxE -numN; congr num.
by elim: y (j : nat) => [|x y IH] [].
Qed.

(** * A run of the check that accepts *)

Section Run.
Variables (points rays : seq node) (lines : seq zvector) (way : Z) (h : hint).

Notation gs := (points ++ rays).
Notation M := (size gs).
Notation sets := (tabulate (mapped tight_rows gs)).
Notation generator := (nth no_node gs).

Hypotheses
  (were_read : all (fun u => tight_rows u == rows_at rows (place u)) gs)
  (some_point : (0 < size points)%N)
  (are_points : all (fun u => is_point d (place u)) points)
  (are_rays : all (fun u => is_direction d (place u)) rays)
  (are_lines : all (is_direction d) lines)
  (feasible : all (fun u => 0 <=? tight_rows u)%ZZ gs)
  (parallel : all (fun y => all (fun a => zdot a y =? 0)%ZZ rows) lines)
  (in_range : all (fun u => all (fun k => (0 <=? k) && (k <? Z.of_nat M))%ZZ (neighbours u)) gs)
  (whole : check_nothing_missing d rows gs lines sets way h = Accepted).

Let G := map normalised (map place gs).
Let L := denses R d (lines ++ map negated lines).
Let spanning := map place gs ++ lines ++ map negated lines.
Let xs := [seq point_at R d (place u) | u <- points].
Let rs := map (direction_at R d) (map place rays).

Local Lemma size_G : size G = M.
Proof. by rewrite !size_map. Qed.

Local Lemma generatorE i : (i < M)%N -> G`_i = normalised (place (generator i)).
Proof. by move=> iM; rewrite /G -map_comp (nth_map no_node). Qed.

Local Lemma well_formed : all (fun y => is_point d y || is_direction d y) (map place gs).
Proof.
by rewrite all_map all_cat (sub_all _ are_points) ?(sub_all _ are_rays) // => u /= ->; rewrite ?orbT.
Qed.

Lemma points_then_rays : G = map at_point xs ++ map at_direction rs.
Proof.
rewrite /G /xs /rs !map_cat -!map_comp /normalised; congr cat.
  by elim: points are_points => //= u s IH /andP[-> /IH->].
elim: rays are_rays => //= u s IH /andP[/andP[_ /Z.eqb_eq h0] /IH->].
by rewrite /is_point h0 andbF.
Qed.

Lemma recorded : records A G gs.
Proof.
have ge0 := all_nthP no_node feasible.
have sound i : (i < M)%N -> inside A G`_i /\
    forall r, has_bit (tight_rows (generator i)) r = nth false [seq dot a G`_i == 0 | a <- A] r.
  move=> iM; have := ge0 i iM; have /eqP-> := all_nthP no_node were_read i iM.
  rewrite generatorE //; apply: rows_at_sound.
  by move: well_formed; rewrite all_map => /(all_nthP no_node); apply.
split=> [|i /sound[]|i /ge0/Z.leb_le|i r /sound[]|i k iM] //; first exact: size_G.
by move/(allP (all_nthP no_node in_range i iM))=> /andP[/Z.leb_le ? /Z.ltb_lt].
Qed.

(* Normalising the generators does not change what they generate. *)
Lemma same_cone y : conic (denses R d spanning) y <-> conic (G ++ L) y.
Proof.
have E := fun y yg => normalisedE (allP well_formed y yg).
rewrite /denses map_cat -/(denses _ _ (lines ++ _)) -/L.
split; apply: conic_trans => g; rewrite mem_cat => /orP[/mapP[z zg ->]|gL];
  try by apply: conic_mem; rewrite mem_cat gL orbT.
  by have [t /ltW t0 ->] := E z zg; apply/(conic_scale t0)/conic_mem; rewrite mem_cat map_f.
have [t t0 zE] := E z zg; rewrite -[normalised z](scalerK (lt0r_neq0 t0)) -zE.
by apply/conic_scale/conic_mem; rewrite ?invr_ge0 ?ltW // mem_cat map_f.
Qed.

Lemma simple_complete : all (fun u => is_point d (place u)) gs ->
  check_simple d rows gs sets = Accepted -> complete A (G ++ L).
Proof.
move=> /(all_nthP no_node) finite simple; apply: corners_complete height_in_rows _ _.
  by rewrite -size_eq0 size_G size_cat -lt0n ltn_addr.
move=> _ /(nthP 0)[i + <-]; rewrite size_G => iM; split; first exact: (recorded_inside recorded).
  by rewrite generatorE // /normalised finite // heightE.
exists [seq G`_k | k <- next_to gs i]; last exact: (simple_corner recorded (esym (size_map _ _))).
by move=> _ /mapP[k /(next_to_listed recorded iM) kM ->]; rewrite mem_nth ?size_G.
Qed.

Local Lemma apart : all (exits_apart sets) gs.
Proof.
move: whole; rewrite /check_nothing_missing; case: ifP => _ /refusal[] // _.
by case/refusal=> _ /refusal[corners _]; apply: sub_all corners => u /corner_exits_apart.
Qed.

Lemma all_there : complete A (G ++ L) /\ leads_everywhere A G gs.
Proof.
have width : size rows = size A by rewrite size_map.
move: whole; rewrite /check_nothing_missing; case: ifP => [_ /refusal[finite simple]|_].
  by split; [apply: simple_complete | apply: (simple_leads_everywhere recorded width)].
case/refusal=> _ /going_on[[]] /(check_neighbours_sound recorded width) leads.
rewrite appendedE mappedE -/spanning => run; split=> //.
suff all_of_it : complete A (denses R d spanning) by move=> y /all_of_it/same_cone.
have long : all (has_length d) spanning.
  rewrite all_cat (sub_all _ well_formed) => [|y /orP[]/andP[] //].
  by rewrite all_cat all_map !(sub_all _ are_lines) // => y /andP[]; rewrite /= /has_length ?size_map.
move: run; case: ifP => _ run; first exact: check_complete_sound rows_lengths long run.
exact/complete_dual/(check_complete_sound long rows_lengths run).
Qed.

Lemma is_skeleton : skeleton A G L (next_to gs).
Proof.
have far i (iM : (i < M)%N) := andP (all_nthP no_node apart i iM).
have flat y : y \in lines -> forall a, a \in A -> dot a (dense y) = 0.
  move=> /(allP parallel)/allP on _ /mapP[a ar ->].
  by rewrite -row_value //; have /Z.eqb_eq-> := on a ar; rewrite num0.
split; rewrite ?size_G.
- exact: (recorded_inside recorded).
- move=> _ /mapP[y + ->] a aA; rewrite dot0r mem_cat => /orP[/flat->|/mapP[z /flat on ->]] //.
  by rewrite negatedE dotNr on ?oppr0.
- exact: all_there.1.
- exact: (next_to_listed recorded).
- by move=> i k iM; apply: (leaves_a_row recorded iM (far i iM).1).
- by move=> i k l iM; apply: (neighbours_apart recorded iM (far i iM).2).
exact: all_there.2.
Qed.

Lemma cone_generated y : inside A y <-> conic (G ++ L) y.
Proof.
split=> [/all_there.1 //|Gy a aA]; apply: conic_inside Gy => g; rewrite dotC mem_cat.
case/orP=> [/(nthP 0)[i /(generator_inside is_skeleton) Ai <-]|/(line_alike is_skeleton)-> //].
  exact: Ai.
by rewrite dot0r.
Qed.

Lemma has_slice : is_slice A P.
Proof.
split; [exact: height_in_rows | exact: in_cone | exists xs`_0].
apply/in_cone/cone_generated/conic_mem.
by rewrite points_then_rays !mem_cat map_f // mem_nth // size_map.
Qed.

Local Lemma skeleton_of_P : skeleton A (map at_point xs ++ map at_direction rs) L (next_to gs).
Proof. by rewrite -points_then_rays; apply: is_skeleton. Qed.

Let found := Listing (map (among_first (Z.of_nat (size points))) points) (map place rays) lines.

Local Lemma spotsE : spots R d found = xs.
Proof. by rewrite /spots -map_comp. Qed.

Local Lemma nodeE i : node_at found i =
  if (i < size points)%N then among_first (Z.of_nat (size points)) (generator i) else no_node.
Proof.
rewrite /node_at nth_cat; case: ltnP => ip; first exact: nth_map.
by rewrite nth_default ?size_map.
Qed.

Local Lemma point_listed i : (i < size points)%N -> (i < M)%N.
Proof. by rewrite size_cat; apply: ltn_addr. Qed.

Lemma neighbour_kept i j : (i < size points)%N -> (j < size points)%N ->
  (Z.of_nat j \in neighbours (node_at found i)) = (j \in next_to gs i).
Proof.
move=> ip /ssrnat.ltP/inj_lt/Z.ltb_lt jp; rewrite nodeE ip mem_filter jp.
apply/idP/mapP=> [ji|[k ki ->]]; first by exists (Z.of_nat j); rewrite ?Nat2Z.id.
by have [k0 _] := recorded_range recorded (point_listed ip) ki; rewrite Z2Nat.id.
Qed.

Lemma tight_rows_found i k : (i < size points)%N ->
  has_bit (tight_rows (generator i)) k = nth false (map (tight xs`_i) (system R d forms)) k.
Proof.
move=> ip; rewrite (recorded_bits recorded) ?point_listed // points_then_rays.
rewrite nth_cat !size_map ip (nth_map 0 0) ?size_map // /denses !map_rcons finite_formE heightE.
rewrite oner_eq0 nth_rcons_default -!map_comp; congr nth; apply: eq_map => a /=.
by rewrite dense_homogeneous dot_homogeneous mulr1 /tight /= -scaleN1r dotZl mulN1r addr_eq0 eq_sym.
Qed.

Lemma graph_found : lines = [::] -> lists_graph R d forms found.
Proof.
move=> none; have no_lines : L = [::] by rewrite /L none.
split; rewrite /spot ?spotsE ?[size (nodes _)]size_map.
- exact: points_uniq has_slice skeleton_of_P.
- exact: vertex_listed has_slice skeleton_of_P no_lines.
- exact: edge_starts_at_vertex has_slice skeleton_of_P no_lines.
- move=> i; rewrite nodeE; case: ifP => // /point_listed iM; apply: filter_uniq.
  by have /andP[_ /(next_to_uniq recorded iM)/map_uniq] := all_nthP no_node apart i iM.
- move=> i k; rewrite nodeE; case: ifP => // /point_listed iM.
  by rewrite mem_filter => /andP[/Z.ltb_lt kp /(recorded_range recorded iM)[]].
- move=> i j ip jp; rewrite neighbour_kept //; split.
    by apply: (edge_neighbours has_slice skeleton_of_P); rewrite size_map.
  by apply: (neighbours_edge has_slice skeleton_of_P no_lines); rewrite size_map.
- by move=> i; rewrite nodeE; case: ifP => // /point_listed/(recorded_ge0 recorded).
by move=> i k ip; rewrite nodeE ip; apply: tight_rows_found.
Qed.

Theorem run_lists : lists R d forms found.
Proof.
split; rewrite ?spotsE ?all_map //; last exact: graph_found.
- move=> x; apply: iff_trans (in_cone x) (iff_trans (cone_generated _) (iff_sym _)).
  rewrite /xs (map_comp (point_at R d) place); apply: iff_trans (same_cone _).
  by rewrite /spanning map_cat -catA; apply: generated_vectors; rewrite ?all_map.
- by have := ray_count has_slice skeleton_of_P; rewrite size_map.
by have := minimal_face_count has_slice skeleton_of_P; rewrite !size_map.
Qed.

End Run.

End Listings.

Theorem check_listing_sound R d forms h l : outlined R d forms ->
  check_listing d forms h = Found l -> lists R d forms l.
Proof.
case=> lengths _; rewrite /check_listing appendedE !countedE !count_predT.
case/refusal=> /Z.ltb_lt some /refusal[/and3P[points rays lines]] /refusal[feasible].
case/refusal=> parallel /refusal[in_range] /going_on[[] whole [<-]].
rewrite (mappedE place) (mappedE (among_first _)).
apply: run_lists whole => //; last by apply/ssrnat.ltP; lia.
by rewrite !mappedE -map_cat all_map; elim: (_ ++ _) => //= x s ->; rewrite eqxx.
Qed.
