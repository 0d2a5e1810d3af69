(** A checker that accepts exactly the runs.

    Under the narrow reading, the rules fix each working text. Under the widest, the grammar tells
    the placements: the text after a step is the start rule with all later rules undone. *)
From MRRePair Require Export StepChecker.

(** The top frequency, given that it is at most [bound]. Within a phase, the chosen word meets the
    bound, and the other pairs need no counting. *)
Definition top_given (bound : nat) (t w : text) : nat :=
  if (2 <=? length w) &&& (frequency w t =? bound) then bound else top t.

Lemma top_given_spec bound t w : pairs_at_most t bound -> top_given bound t w = top t.
Proof.
  intros Bound%top_le. unfold top_given. pose proof (word_le_top t w).
  destruct (Nat.leb_spec 2 (length w)), (Nat.eqb_spec (frequency w t) bound); lia.
Qed.

(** As [expand], but cut off at [limit] symbols: a wrong grammar can derive an enormous text. *)
Fixpoint expand_up_to (limit : nat) (v : symbol) (ws : list text) (t : text) : text :=
  match ws with
  | [] => t
  | w :: later => firstn limit (substitute v w (expand_up_to limit (N.succ v) later t))
  end.

Lemma steps_expand_up_to limit how alg v t ws t' :
  steps how alg v t ws t' -> below v t -> length t <= limit -> expand_up_to limit v ws t' = t.
Proof.
  induction 1 as [|v t w t1 ws t' S1 _ IH]; intros B Fits; [reflexivity|]. cbn [expand_up_to].
  pose proof (step_shortens _ _ _ _ _ _ S1).
  rewrite IH, (step_substitute _ _ _ _ _ _ S1 B);
    [now apply firstn_all2|eauto using step_below|lia].
Qed.

(** The working text after the rule [v -> w], if its placement is legal. *)
Definition next_text (how : reading) (v : symbol) (t w : text) (later : list text) (final : text)
    : option text :=
  match how with
  | Narrow => Some (replace_all w v t)
  | Widest =>
      let t' := expand_up_to (length t) (N.succ v) later final in
      if same (substitute v w t') t &&& (length t' =? length (replace_all w v t))
      then Some t' else None
  end.

Lemma next_text_sound how alg v t w later final t' :
  may_choose how alg t w -> next_text how v t w later final = Some t' -> step how alg v t w t'.
Proof.
  intros C E. split; [exact C|]. apply chosen_top_word in C. destruct how; cbn [next_text] in E.
  - destruct same eqn:Undone; [|easy]. destruct Nat.eqb eqn:Short; [|easy]. injection E as <-.
    apply same_spec in Undone. apply Nat.eqb_eq in Short. apply most_iff; [apply C|].
    split; [|exact Short]. eexists. rewrite <- Undone at 1. apply substitute_replaces.
  - apply leftmost_iff; [now apply (top_word_not_nil t)|congruence].
Qed.

Lemma next_text_complete how alg v t w later final t' :
  below v t -> step how alg v t w t' -> steps how alg (N.succ v) t' later final ->
  next_text how v t w later final = Some t'.
Proof.
  intros B S1 Later. pose proof S1 as [T%chosen_top_word R]. destruct how; cbn [next_text].
  - rewrite (steps_expand_up_to _ _ _ _ _ _ _ Later), (step_substitute _ _ _ _ _ _ S1)
      by eauto using step_below, Nat.lt_le_incl, step_shortens.
    apply most_iff in R as [_ ->]; [|apply T]. now rewrite (proj2 (same_spec t t)), Nat.eqb_refl.
  - apply leftmost_iff in R as ->; [reflexivity|now apply (top_word_not_nil t)].
Qed.

Fixpoint check_steps how alg (bound : nat) (v : symbol) (t : text) (ws : list text) (final : text)
    : bool :=
  match ws with
  | [] => same t final
  | w :: later =>
      let f := top_given bound t w in
      is_choice how alg f t w &&&
      match next_text how v t w later final with
      | Some t' => check_steps how alg f (N.succ v) t' later final
      | None => false
      end
  end.

Lemma check_steps_spec how alg final ws : forall bound v t,
  below v t -> pairs_at_most t bound ->
  check_steps how alg bound v t ws final = true <-> steps how alg v t ws final.
Proof.
  induction ws as [|w ws IH]; intros bound v t B Bound; cbn [check_steps].
  - rewrite same_spec. split; [intros ->; constructor|now inversion 1].
  - rewrite top_given_spec, both_true, is_choice_spec by exact Bound.
    assert (Top : pairs_at_most t (top t)) by now apply top_le. split.
    + intros [C Ok]. destruct next_text as [t'|] eqn:E; [|easy].
      apply (next_text_sound _ _ _ _ _ _ _ _ C) in E.
      apply IH in Ok; eauto using steps_cons, step_below, step_pairs_at_most.
    + inversion_clear 1 as [|? ? ? t' ? ? S1 Later]. split; [apply S1|].
      rewrite (next_text_complete _ _ _ _ _ _ _ _ B S1 Later).
      apply IH; eauto using step_below, step_pairs_at_most.
Qed.

Definition is_below (v : symbol) (t : text) : bool := forallb (fun x => x <? v)%N t.

Lemma is_below_spec v t : is_below v t = true <-> below v t.
Proof. unfold is_below. rewrite forallb_forall. now setoid_rewrite N.ltb_lt. Qed.

Definition check_run (how : reading) (alg : algorithm) (t : text) (g : grammar) : bool :=
  is_below (first_variable g) t &&&
  check_steps how alg (length t) (first_variable g) t (rules g) (start g) &&&
  (top (start g) <=? 1).

Lemma check_run_spec how alg t g : check_run how alg t g = true <-> run how alg t g.
Proof.
  unfold check_run, run. rewrite !both_true, is_below_spec, Nat.leb_le, top_le, no_repeat_iff.
  assert (Bound : pairs_at_most t (length t)).
  { intros x y. rewrite pair_le_first. apply count_occ_bound. }
  pose proof (fun B => check_steps_spec how alg (start g) (rules g) _ (first_variable g) t B Bound).
  tauto.
Qed.

Theorem decide_run : decide_run_statement.
Proof.
  intros how alg t g. destruct (check_run how alg t g) eqn:E; [left|right];
    rewrite <- check_run_spec; congruence.
Defined.
