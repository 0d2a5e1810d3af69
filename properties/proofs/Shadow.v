(** RePair can follow any MR-RePair run, by building each of its rules pair by pair from the left.

    RePair spends more variables, so its working text is the other's only up to a renaming. *)
From MRRePair Require Export Distinct Overlaps Phases.

(** * Renaming *)

Lemma isomorphic_pairs_at_most (t s : text) f :
  isomorphic t s -> pairs_at_most t f -> pairs_at_most s f.
Proof. intros (_ & back & _ & <-) H x y. rewrite (frequency_map back) by easy. apply H. Qed.

Lemma isomorphic_top_frequency (t s : text) f :
  isomorphic t s -> top_frequency t f -> top_frequency s f.
Proof.
  intros Iso (F & H & x & y & Ge)%top_frequency_spec. apply top_frequency_spec.
  split; [exact F|]. split; [now apply (isomorphic_pairs_at_most t)|].
  destruct Iso as (there & _ & <- & _). exists (there x), (there y).
  rewrite Ge. now apply (frequency_map there [x; y]).
Qed.

Lemma isomorphic_repeats (t s : text) :
  isomorphic t s -> some_pair_repeats t -> some_pair_repeats s.
Proof.
  intros Iso [p P]%top_pair_exists.
  apply (top_frequency_repeats _ (frequency p t)), (isomorphic_top_frequency t _ _ Iso).
  now exists p.
Qed.

Lemma fits_renamed (there back : symbol -> symbol) w t k :
  map back (map there t) = t -> incl w t -> fits_at_most w t k ->
  fits_at_most (map there w) (map there t) k.
Proof.
  intros Et Sub Fits v n s R%(replaces_map back). rewrite Et in R.
  rewrite map_map, map_fixes in Et. rewrite map_map, (proj2 (map_fixes _ w)) in R; eauto.
Qed.

Definition update (rename : symbol -> symbol) (v u x : symbol) : symbol :=
  if N.eqb x v then u else rename x.

Lemma update_same rename v u : update rename v u v = u.
Proof. unfold update. now rewrite N.eqb_refl. Qed.

Lemma update_other rename v u x : (x < v)%N -> update rename v u x = rename x.
Proof. unfold update. destruct (N.eqb_spec x v); [lia|reflexivity]. Qed.

Lemma update_below rename v u t : below v t -> map (update rename v u) t = map rename t.
Proof. intros B. apply map_ext_in. auto using update_other. Qed.

(** * One rule *)

Lemma replaces_in_two p rest v u k t t' :
  replaces (p ++ rest) u k t t' -> exists t1, replaces p v k t t1 /\ replaces (v :: rest) u k t1 t'.
Proof.
  induction 1 as [|x k t t' _ (t1 & R1 & R2)|k t t' _ (t1 & R1 & R2)].
  - exists []. split; constructor.
  - exists (x :: t1). split; now constructor.
  - exists ((v :: rest) ++ t1). split; [|now constructor].
    rewrite <- app_assoc. now apply replaces_here, replaces_prefix.
Qed.

(** The rules [ws] of RePair lead from [t] to [t'] within a phase of frequency [f]. *)
Definition leads_to (f : nat) (v : symbol) (t : text) (ws : list text) (t' : text) : Prop :=
  forall later final, steps_while Widest RePair f (next_variable v ws) t' later final ->
                      steps_while Widest RePair f v t (ws ++ later) final.

(** Replacing the first pair of a top word leaves a shorter word of the top frequency. *)
Lemma build_word f k u t' rest : forall x y v t,
  let w := x :: y :: rest in
  top_frequency t f -> below v t -> f <= frequency w t -> u = (v + N.of_nat (length rest))%N ->
  replaces w u k t t' -> fits_at_most w t k -> (rest <> [] -> k = f) ->
  exists ws, length ws = S (length rest) /\ expand v ws [u] = w /\ leads_to f v t ws t'.
Proof.
  assert (Pair : forall t x y rest, top_frequency t f -> f <= frequency (x :: y :: rest) t ->
            top_pair t [x; y]).
  { intros t x y s F Ge. apply top_pair_word. split; [|reflexivity].
    apply (top_word_infix t [] [x; y] s), le_n.
    apply (top_word_of_frequency _ _ _ F); [lengths|exact Ge]. }
  induction rest as [|z rest IH]; intros x y v t w F B Ge Eu R Fits All;
    pose proof (Pair _ _ _ _ F Ge) as P.
  - rewrite N.add_0_r in Eu. subst u. exists [w]. split; [reflexivity|].
    split; [apply expand_first|].
    intros later final W. rewrite next_variable_cons, next_variable_nil in W.
    apply while_step with (3 := W); [exact F|]. split; [exact P|now exists k].
  - rewrite All in * by easy.
    destruct (replaces_in_two [x; y] (z :: rest) v _ _ _ _ R) as (t1 & R1 & R2).
    assert (First : step Widest RePair v t [x; y] t1).
    { split; [exact P|]. exists f. split; [exact R1|].
      rewrite <- (top_word_frequency _ _ [x; y] F) by now apply top_pair_word.
      now apply fits_frequency. }
    pose proof (fits_frequency (v :: z :: rest) t1 ltac:(easy) _ _ _ R2) as Ge1.
    pose proof (proj1 (top_frequency_spec _ _) F) as (Twice & AtMost & _).
    assert (F1 : top_frequency t1 f).
    { apply top_frequency_spec. split; [exact Twice|]. split.
      - eauto using frequencies_never_rise, steps_cons, steps_nil.
      - exists v, z. rewrite Ge1. now apply (frequency_infix [] [v; z] rest). }
    destruct (IH v z (N.succ v) t1) as (ws & L & Spelt & Leads); eauto using step_below;
      [lengths| |].
    { intros ? ? ? ->%fits_frequency; [|easy]. apply top_frequency_bound; [exact F1|lengths]. }
    exists ([x; y] :: ws). split; [lengths|]. split.
    + cbn [expand]. rewrite Spelt. apply (replaces_substitute [x; y] v 1 w).
      * apply (replaces_here [x; y] v 0 (z :: rest)), replaces_none.
      * intros I%(frequency_incl w t); [now apply below_fresh in I|lia].
    + intros later final W. rewrite next_variable_cons in W.
      apply (while_step _ _ _ _ _ _ t1); auto.
Qed.

(** RePair follows one step on the renamed text [map there t]. The renaming grows by one symbol: the
    variable [v] of MR-RePair becomes [u], the last variable that RePair makes. *)
Lemma shadow_step f v t w t1 there back v2 :
  top_frequency t f -> step Widest MRRePair v t w t1 -> below v t ->
  map back (map there t) = t -> below v2 (map there t) ->
  exists ws there1 back1,
    S (length ws) = length w /\ leads_to f v2 (map there t) ws (map there1 t1) /\
    map back1 (map there1 t1) = t1 /\ below (next_variable v2 ws) (map there1 t1) /\
    forall s, incl s t1 -> expand v2 ws (map there1 s) = map there (substitute v w s).
Proof.
  intros F St B Undo B2. pose proof (step_word_below _ _ _ _ _ _ St B) as Bw.
  destruct St as (C & k & R & Fits). pose proof (chosen_top_word _ _ _ _ C) as T.
  pose proof (top_word_not_nil _ _ T) as Hw. pose proof (top_word_frequency _ _ _ F T) as Fw.
  destruct T as (L & Twice & _). set (u := (v2 + N.of_nat (length w - 2))%N).
  pose proof (replaces_map (update there v u) _ _ _ _ _ R) as R2.
  rewrite update_same, (update_below _ _ _ w), (update_below _ _ _ t) in R2 by assumption.
  assert (exists ws, S (length ws) = length w /\ expand v2 ws [u] = map there w /\
                     leads_to f v2 (map there t) ws (map (update there v u) t1))
    as (ws & Lw & Spelt & Leads).
  { pose proof (fits_renamed there back w t k Undo (frequency_incl w t ltac:(lia)) Fits) as Fits2.
    pose proof (frequency_map there w t Hw) as Ge. rewrite Fw in Ge.
    destruct w as [|x [|y rest]]; try lengths.
    destruct (build_word f k u (map (update there v u) t1) (map there rest) (there x) (there y) v2
                (map there t)) as (ws & Lw & H); auto.
    - apply (isomorphic_top_frequency t); [now exists there, back|exact F].
    - rewrite map_length. subst u. lengths.
    - intros Long%length_of_not_nil. rewrite map_length in Long.
      destruct (most_takes_all _ _ _ _ _ Hw R Fits) as [|O]; [congruence|].
      apply (long_choice_never_overlaps _ _ C) in O; [easy|lengths].
    - exists ws. rewrite map_length in Lw. split; [lengths|exact H]. }
  assert (Old : forall x, In x t1 -> x = v \/ (x < v /\ there x < v2)%N /\ back (there x) = x).
  { rewrite map_map, map_fixes in Undo.
    intros x [|Hx]%(replaces_in _ _ _ _ _ _ R); auto 7 using in_map. }
  exists ws, (update there v u), (update back u v). repeat split; auto.
  - rewrite map_map. apply map_fixes. intros x [->|[[Lx Lt] E]]%Old; [now rewrite !update_same|].
    rewrite (update_other there), update_other; auto. lia.
  - replace (next_variable v2 ws) with (N.succ u) by (unfold next_variable; lia).
    apply (replaces_below _ _ _ _ _ R2). intros x Hx%B2. lia.
  - induction s as [|x s IH]; [intros _; apply expand_nil|]. intros [Hx Sub]%incl_cons_inv.
    change (x :: s) with ([x] ++ s) at 1. rewrite map_app, expand_app, (IH Sub). simpl.
    rewrite map_app. f_equal.
    destruct (Old x Hx) as [->|[[Lx Lt] _]]; [now rewrite update_same, N.eqb_refl|].
    rewrite update_other, expand_terminal by assumption.
    destruct (N.eqb_spec x v); [lia|reflexivity].
Qed.

(** * One phase, and a whole run *)

(** A rule of length [l] costs RePair [l - 1] rules. *)
Lemma shadow_steps f v t ws t' :
  steps_while Widest MRRePair f v t ws t' -> below v t ->
  forall there back v2, map back (map there t) = t -> below v2 (map there t) ->
  exists ws2 t2, steps_while Widest RePair f v2 (map there t) ws2 t2 /\ isomorphic t' t2 /\
                 cut v2 ws2 t2 = map (map there) (cut v ws t') /\
                 length ws2 + length ws = total_length ws.
Proof.
  induction 1 as [v t Over|v t w t1 ws t' F St W IH]; intros B there back v2 Undo B2.
  - assert (Iso : isomorphic t (map there t)) by now exists there, back.
    exists [], (map there t). repeat split; [|exact Iso|unfold cut; now rewrite !map_map].
    constructor. eauto using isomorphic_top_frequency, isomorphic_sym.
  - destruct (shadow_step _ _ _ _ _ _ _ _ F St B Undo B2)
      as (first & there1 & back1 & L & Leads & Undo1 & B1 & Spelt).
    apply (step_below _ _ _ _ _ _ St) in B.
    destruct (IH B _ _ _ Undo1 B1) as (later & t2 & W2 & Iso & Cut & Total).
    exists (first ++ later), t2. repeat split; auto; [|rewrite total_length_cons; lengths].
    transitivity (map (expand v2 first) (cut (next_variable v2 first) later t2)).
    { unfold cut. rewrite map_map. apply map_ext. intros x. apply expand_rules_app. }
    rewrite Cut. unfold cut. rewrite !map_map. apply map_ext_in. intros x Hx. apply Spelt.
    rewrite <- (steps_expand _ _ _ _ _ _ (while_steps _ _ _ _ _ _ _ W) B),
      (expand_by_symbol _ _ t').
    intros z Hz. apply in_flat_map. eauto.
Qed.

Lemma shadow_phase v t ws t' there back v2 :
  phase Widest MRRePair v t ws t' -> map back (map there t) = t -> below v2 (map there t) ->
  exists ws2 t2, phase Widest RePair v2 (map there t) ws2 t2 /\ isomorphic t' t2 /\
                 cut v2 ws2 t2 = map (map there) (cut v ws t') /\
                 length ws2 + length ws = total_length ws.
Proof.
  intros (B & f & F & W) Undo B2.
  destruct (shadow_steps _ _ _ _ _ W B _ _ _ Undo B2) as (ws2 & t2 & W2 & H).
  exists ws2, t2. split; [|exact H]. split; [exact B2|]. exists f. split; [|exact W2].
  apply (isomorphic_top_frequency t); [now exists there, back|exact F].
Qed.

Lemma shadow_phases v t ws t' cuts :
  phases Widest MRRePair v t ws t' cuts -> forall v2 s, isomorphic t s -> below v2 s ->
  exists ws2 s', phases Widest RePair v2 s ws2 s' cuts /\ isomorphic t' s' /\
                 length ws2 + length ws = total_length ws.
Proof.
  induction 1 as [|v t ws t1 later t' cuts P _ IH]; intros v2 s Iso B2.
  - exists [], s. auto using phases_nil.
  - destruct Iso as (there & back & <- & Undo).
    destruct (shadow_phase _ _ _ _ _ _ _ P Undo B2) as (ws2 & s1 & P2 & Iso1 & Cut & L1).
    destruct (IH _ _ Iso1 (phase_below _ _ _ _ _ _ P2)) as (later2 & s' & Ps & Iso' & L2).
    exists (ws2 ++ later2), s'. repeat split; [|exact Iso'|rewrite total_length_app; lengths].
    replace (map (@length _) (cut v ws t1)) with (map (@length _) (cut v2 ws2 s1));
      [now constructor|].
    rewrite Cut, map_map. apply map_ext, map_length.
Qed.

Lemma shadow_run t mr cuts :
  run_with_cuts MRRePair t mr cuts ->
  exists rp, run_with_cuts RePair t rp cuts /\ length (start rp) = length (start mr) /\
             length (rules rp) + length (rules mr) = total_length (rules mr).
Proof.
  intros ((B & _ & Over) & Ps).
  destruct (shadow_phases _ _ _ _ _ Ps _ _ (isomorphic_refl t) B)
    as (ws & s & Ps2 & Iso%isomorphic_sym & L).
  exists {| first_variable := first_variable mr; rules := ws; start := s |}.
  repeat split; simpl; eauto using phases_steps, isomorphic_length, isomorphic_repeats.
Qed.
