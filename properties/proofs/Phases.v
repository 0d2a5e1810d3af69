(** The top frequency never rises, and so every run falls into phases. *)
From MRRePair Require Export Runs.

Definition pairs_at_most (t : text) (f : nat) : Prop := forall x y, frequency [x; y] t <= f.

Lemma top_frequency_spec t f :
  top_frequency t f <-> 2 <= f /\ pairs_at_most t f /\ exists x y, f <= frequency [x; y] t.
Proof.
  split.
  - intros ([|x [|y []]] & (L & F & H) & <-); try discriminate. eauto 6.
  - intros (F & H & x & y & Ge). exists [x; y]. unfold top_pair.
    replace (frequency [x; y] t) with f by (specialize (H x y); lia). auto.
Qed.

Lemma top_frequency_bound t f w : top_frequency t f -> 2 <= length w -> frequency w t <= f.
Proof. intros (_ & H & _)%top_frequency_spec. now apply pairs_bound_words. Qed.

Lemma top_word_frequency t f w : top_frequency t f -> top_word t w -> frequency w t = f.
Proof. intros (p & [P _]%top_pair_word & <-) W. now apply top_words_tie. Qed.

Lemma top_word_of_frequency t f w :
  top_frequency t f -> 2 <= length w -> f <= frequency w t -> top_word t w.
Proof. intros (p & [P _]%top_pair_word & <-). now apply top_word_by_frequency. Qed.

Lemma top_frequency_unique t f f' : top_frequency t f -> top_frequency t f' -> f' = f.
Proof. intros F (p & [P _]%top_pair_word & <-). now apply top_word_frequency. Qed.

Lemma top_frequency_repeats t f : top_frequency t f -> some_pair_repeats t.
Proof. intros (F & _ & x & y & H)%top_frequency_spec. exists x, y. lia. Qed.

Lemma top_frequency_or_not t f : top_frequency t f \/ ~ top_frequency t f.
Proof.
  destruct (top_pair_or_none t) as [[p P]|No]; [|right; now intros ?%top_frequency_repeats].
  destruct (Nat.eq_dec (frequency p t) f) as [E|Ne]; [left; now exists p|right].
  intros F. apply Ne, (top_frequency_unique t); [exact F|now exists p].
Qed.

(** * Frequencies never rise *)

Lemma steps_spell_something how alg v t ws t' x : steps how alg v t ws t' -> expand v ws [x] <> [].
Proof.
  intros H%steps_rules_long. apply expand_not_nil; [|easy].
  eapply Forall_impl, H. intros w L. apply not_nil_of_length. simpl in L. lia.
Qed.

(** A pair of a later text spells a word of the earlier one that is at least as frequent. *)
Lemma frequencies_never_rise how alg v t ws t' f :
  steps how alg v t ws t' -> below v t -> pairs_at_most t f -> pairs_at_most t' f.
Proof.
  intros Ss B H x y. pose proof (fun z => steps_spell_something _ _ _ _ _ _ z Ss) as Some.
  rewrite (frequency_image _ Some [x; y] t') by easy.
  rewrite <- (expand_by_symbol v ws t'), (steps_expand _ _ _ _ _ _ Ss B).
  apply pairs_bound_words; [exact H|apply (image_length _ Some [x; y])].
Qed.

Lemma while_steps how alg f v t ws t' : steps_while how alg f v t ws t' -> steps how alg v t ws t'.
Proof. induction 1; econstructor; eauto. Qed.

Lemma phase_steps how alg v t ws t' : phase how alg v t ws t' -> steps how alg v t ws t'.
Proof. now intros (_ & f & _ & W%while_steps). Qed.

Lemma phase_below how alg v t ws t' : phase how alg v t ws t' -> below (next_variable v ws) t'.
Proof. intros P. eapply steps_below; [eapply phase_steps, P|apply P]. Qed.

Lemma phase_concat how alg v t ws t' : phase how alg v t ws t' -> concat (cut v ws t') = t.
Proof. intros P. rewrite concat_cut. eapply steps_expand; [eapply phase_steps, P|apply P]. Qed.

Lemma phase_lowers how alg v t ws t' f x y :
  phase how alg v t ws t' -> top_frequency t f -> frequency [x; y] t' < f.
Proof.
  intros (B & f' & F' & W) F. rewrite (top_frequency_unique _ _ _ F F') in W.
  assert (Over : ~ top_frequency t' f) by (clear - W; now induction W).
  apply top_frequency_spec in F as (F & H & _). apply Nat.nle_gt. intros Ge.
  apply Over, top_frequency_spec. eauto 8 using frequencies_never_rise, while_steps.
Qed.

(** * A run is a sequence of phases *)

Lemma phases_steps how alg v t ws t' cuts :
  phases how alg v t ws t' cuts -> steps how alg v t ws t'.
Proof. induction 1; [constructor|eauto using steps_app, phase_steps]. Qed.

Lemma steps_split how alg f v t ws t' :
  steps how alg v t ws t' -> ~ some_pair_repeats t' ->
  exists first t1 later, ws = first ++ later /\ steps_while how alg f v t first t1 /\
                         steps how alg (next_variable v first) t1 later t'.
Proof.
  intros Ss Over. induction Ss as [v t|v t w t1 ws t' S Ss IH].
  - exists [], t, []. repeat constructor. now intros ?%top_frequency_repeats.
  - destruct (top_frequency_or_not t f).
    + destruct (IH Over) as (first & t2 & later & -> & W & Rest). exists (w :: first), t2, later.
      rewrite next_variable_cons. eauto using while_step.
    + exists [], t, (w :: ws). rewrite next_variable_nil. eauto using while_over, steps_cons.
Qed.

Lemma steps_have_phases how alg v t ws t' :
  below v t -> steps how alg v t ws t' -> ~ some_pair_repeats t' ->
  exists cuts, phases how alg v t ws t' cuts.
Proof.
  revert v t. induction ws as [ws IH] using (induction_ltof1 _ (@length _)). unfold ltof in IH.
  intros v t B Ss Over. destruct (top_pair_or_none t) as [[p P]|No].
  - assert (F : top_frequency t (frequency p t)) by now exists p.
    destruct (steps_split _ _ (frequency p t) _ _ _ _ Ss Over)
      as (first & t1 & later & -> & W & Rest).
    assert (Ph : phase how alg v t first t1) by (split; eauto).
    destruct (IH later) with (3 := Rest) as [cuts Ps]; eauto using phase_below, phases_cons.
    inversion W; subst; [contradiction|lengths].
  - destruct Ss as [|v t w t1 ws t' [(L & F & _) _]%step_facts]; [eauto using phases_nil|].
    destruct No.
    destruct (most_frequent_pair_exists t) as (x & y & H). exists x, y.
    now rewrite <- (pairs_bound_words _ _ _ H L).
Qed.

Theorem runs_have_phases : runs_have_phases_statement.
Proof.
  intros alg t g R. pose proof R as (B & Ss & Over).
  destruct (steps_have_phases _ _ _ _ _ _ B Ss Over) as [cuts Ps]. now exists cuts.
Qed.
