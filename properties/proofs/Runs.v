(** Every run ends, and its grammar derives the text. *)
From MRRePair Require Export Expansion TopWords.

(** * One step *)

Lemma needs_trim_or_not r : needs_trim r \/ ~ needs_trim r.
Proof.
  destruct r as [|x r]; [right; now intros (? & ? & _ & ?)|].
  destruct r as [|y m _] using rev_ind; [right; now intros (? & [|] & _ & ?)|].
  destruct (N.eq_dec x y) as [<-|], (text_eq_dec m []); [|left; now exists x, m|..];
    right; intros (? & ? & ? & [= -> [? ?]%app_inj_tail]); congruence.
Qed.

(** A trim takes one symbol from one end. *)
Lemma trims_to_cases how r w :
  trims_to how r w ->
  (~ needs_trim r /\ w = r) \/
  (2 <= length w /\ exists x, r = [x] ++ w ++ [] \/ r = [] ++ w ++ [x]).
Proof.
  intros [H|[(x & m & L%length_of_not_nil & ->) [->|[_ ->]]]]; [auto|right..].
  - split; [simpl; lengths|]. exists x. left. same_list.
  - rewrite app_comm_cons, removelast_last. split; [lengths|]. exists x. now right.
Qed.

Lemma chosen_top_word how alg t w : may_choose how alg t w -> top_word t w.
Proof.
  destruct alg; simpl; [now intros []%top_pair_word|apply top_repeat_word|].
  intros (r & T%top_repeat_word & [[_ ->]|(L & x & [->| ->])]%trims_to_cases);
    eauto using top_word_infix.
Qed.

Lemma top_word_not_nil t w : top_word t w -> w <> [].
Proof. intros [L _]. apply not_nil_of_length. lia. Qed.

Lemma step_widen how alg v t w t' : step how alg v t w t' -> step Widest alg v t w t'.
Proof.
  destruct how; [auto|]. intros [C R]. split.
  - destruct alg; auto. destruct C as (r & T & Trim). exists r. unfold trims_to in *. tauto.
  - eapply leftmost_is_most, R. eapply top_word_not_nil, chosen_top_word, C.
Qed.

Lemma step_facts how alg v t w t' :
  step how alg v t w t' -> top_word t w /\ exists k, replaces w v k t t' /\ fits_at_most w t k.
Proof. now intros [C%chosen_top_word R]%step_widen. Qed.

Lemma step_below how alg v t w t' : step how alg v t w t' -> below v t -> below (N.succ v) t'.
Proof. intros (_ & k & R & _)%step_facts. eapply replaces_below, R. Qed.

Lemma step_word_below how alg v t w t' : step how alg v t w t' -> below v t -> below v w.
Proof. intros ((_ & F & _) & _)%step_facts B x Hx. apply B, (frequency_incl w); [lia|exact Hx]. Qed.

Lemma step_substitute how alg v t w t' :
  step how alg v t w t' -> below v t -> substitute v w t' = t.
Proof. intros (_ & k & R & _)%step_facts B%below_fresh. eapply replaces_substitute; eauto. Qed.

Lemma step_shortens how alg v t w t' : step how alg v t w t' -> length t' < length t.
Proof.
  intros (T & k & R%replaces_length & F)%step_facts. pose proof T as (L & Twice & _).
  apply most_takes_some in F; [nia|now apply (top_word_not_nil t)|lia].
Qed.

Lemma step_exists how alg v t : some_pair_repeats t -> exists w t', step how alg v t w t'.
Proof.
  intros ([p P] & [r R] & _)%corollary_1.
  assert (exists w, may_choose Narrow alg t w) as [w C].
  { destruct alg; simpl; eauto.
    destruct (needs_trim_or_not r); [exists (tl r)|exists r]; exists r; unfold trims_to; auto. }
  destruct (leftmost_exists w v t) as [t' L]; [eapply top_word_not_nil, chosen_top_word, C|].
  exists w, t'. destruct how; [apply (step_widen Narrow)|]; now split.
Qed.

(** * Many steps *)

Lemma steps_app how alg v t ws t1 later t' :
  steps how alg v t ws t1 -> steps how alg (next_variable v ws) t1 later t' ->
  steps how alg v t (ws ++ later) t'.
Proof.
  induction 1; rewrite ?next_variable_nil, ?next_variable_cons; [auto|]. econstructor; eauto.
Qed.

Lemma steps_below how alg v t ws t' :
  steps how alg v t ws t' -> below v t -> below (next_variable v ws) t'.
Proof. induction 1; rewrite ?next_variable_nil, ?next_variable_cons; eauto using step_below. Qed.

Lemma steps_expand how alg v t ws t' : steps how alg v t ws t' -> below v t -> expand v ws t' = t.
Proof.
  induction 1 as [|v t w t1 ws t' S _ IH]; intros B; simpl; [reflexivity|].
  rewrite IH; eauto using step_below, step_substitute.
Qed.

Lemma steps_rules_long how alg v t ws t' :
  steps how alg v t ws t' -> Forall (fun w => 2 <= length w) ws.
Proof. induction 1 as [|? ? ? ? ? ? [[L _] _]%step_facts]; now constructor. Qed.

Lemma steps_can_finish how alg v t :
  exists ws t', steps how alg v t ws t' /\ ~ some_pair_repeats t'.
Proof.
  revert v. induction t as [t IH] using (induction_ltof1 _ (@length _)). intros v.
  destruct (top_pair_or_none t) as [([|x [|y []]] & L & F & _)|Over]; try discriminate.
  - destruct (step_exists how alg v t) as (w & t1 & S); [now exists x, y|].
    destruct (IH t1 (step_shortens _ _ _ _ _ _ S) (N.succ v)) as (ws & t' & Ss & Over).
    exists (w :: ws), t'. split; [econstructor|]; eauto.
  - exists [], t. split; [constructor|exact Over].
Qed.

Theorem runs_end : runs_end_statement.
Proof.
  intros how alg v t ws t' B Ss. split.
  - clear B. induction Ss as [|? ? ? ? ? ? S%step_shortens]; lengths.
  - destruct (steps_can_finish how alg (next_variable v ws) t') as (later & final & More & Over).
    exists later, final. repeat split; simpl; eauto using steps_app.
Qed.

Theorem runs_derive : runs_derive_statement.
Proof. intros how alg t g (B & Ss & _). eapply steps_expand; eauto. Qed.

Theorem narrow_runs_are_runs : narrow_runs_are_runs_statement.
Proof.
  intros alg t g (B & Ss & Over). repeat split; auto. clear B Over.
  induction Ss; econstructor; eauto using step_widen.
Qed.
