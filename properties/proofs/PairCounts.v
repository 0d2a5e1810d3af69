(** Bounds on the frequencies of pairs, and the steps of RePair that such bounds allow. *)
From MRRePair Require Export Phases.

Notation count x t := (count_occ N.eq_dec t x).

Lemma no_repeat_iff t : ~ some_pair_repeats t <-> pairs_at_most t 1.
Proof.
  split.
  - intros No x y. apply Nat.nlt_ge. intros H. apply No. now exists x, y.
  - intros H (x & y & Twice). specialize (H x y). lia.
Qed.

Lemma frequency_cons w x t :
  frequency w (x :: t) = (if starts_with w (x :: t) then 1 else 0) + frequency w t.
Proof. reflexivity. Qed.

Lemma frequency_pair_at_symbol a b s x t :
  frequency [a; b] (s ++ x :: t) = frequency [a; b] (s ++ [x]) + frequency [a; b] (x :: t).
Proof.
  induction s as [|y s IH]; cbn [app]; [simpl; now destruct (a =? x)%N|].
  rewrite !(frequency_cons _ y), IH. destruct s; cbn [starts_with app]; lia.
Qed.

Lemma pair_le_first a b t : frequency [a; b] t <= count a t.
Proof. rewrite <- frequency_single. now apply (frequency_infix [] [a] [b]). Qed.

Lemma pair_le_second a b t : frequency [a; b] t <= count b t.
Proof. rewrite <- frequency_single. now apply (frequency_infix [a] [b] []). Qed.

(** The first symbol of a text ends no pair, and the last begins none. *)
Lemma pair_le_second_in_tail a b x t : frequency [a; b] (x :: t) <= count b t.
Proof.
  revert x. induction t as [|y t IH]; intros x; [simpl; now destruct N.eqb|].
  rewrite frequency_cons. specialize (IH y). cbn [starts_with count_occ].
  destruct (a =? x)%N, (N.eqb_spec b y), N.eq_dec; lia.
Qed.

Lemma pair_le_first_in_front a b t x : frequency [a; b] (t ++ [x]) <= count a t.
Proof.
  rewrite <- frequency_rev, rev_unit, <- count_occ_rev by easy. apply pair_le_second_in_tail.
Qed.

Lemma frequency_absent x w t : In x w -> ~ In x t -> frequency w t = 0.
Proof. intros Hw Ht. pose proof (fun H => Ht (frequency_incl w t H x Hw)). lia. Qed.

Lemma distinct_no_repeat t : NoDup t -> ~ some_pair_repeats t.
Proof.
  intros H. apply no_repeat_iff. intros x y. rewrite pair_le_first. now apply NoDup_count_occ.
Qed.

(** A concatenation has the pairs of its parts, and one more at the seam. *)
Lemma frequency_pair_app a b s t :
  frequency [a; b] (s ++ t) = frequency [a; b] s + frequency [a; b] t \/
  frequency [a; b] (s ++ t) = S (frequency [a; b] s + frequency [a; b] t) /\
  In a s /\ exists rest, t = b :: rest.
Proof.
  induction s as [|x [|y s] IH]; [now left| |].
  - destruct t as [|y t]; [left; simpl; lia|]. cbn [app]. rewrite !(frequency_cons _ x).
    cbn [starts_with]. change (frequency [a; b] []) with 0.
    destruct (N.eqb_spec a x) as [->|], (N.eqb_spec b y) as [->|]; auto. right. simpl. eauto.
  - cbn [app] in *. rewrite !(frequency_cons _ x). cbn [starts_with].
    destruct IH as [->|(-> & I & E)]; [left; lia|right]. repeat split; [lia|now right|exact E].
Qed.

Lemma step_pairs_at_most how alg v t w t' f :
  step how alg v t w t' -> below v t -> pairs_at_most t f -> pairs_at_most t' f.
Proof. eauto using frequencies_never_rise, steps_cons, steps_nil. Qed.

Lemma substitute_replaces w v t : replaces w v (count v t) (substitute v w t) t.
Proof.
  induction t as [|x t IH]; simpl; [constructor|].
  destruct (N.eqb_spec x v) as [->|], N.eq_dec; try easy; now constructor.
Qed.

(** A placement that takes every occurrence is the one from left to right. *)
Lemma all_is_leftmost w v k t t' :
  replaces w v k t t' -> w <> [] -> frequency w t <= k -> replaces_leftmost w v t t'.
Proof.
  intros R Hw. induction R as [|x k t t' R IH|k t t' R IH]; intros All; [constructor| |].
  - apply (fits_frequency w t Hw) in R. rewrite frequency_cons in All.
    destruct starts_with eqn:E; [lia|]. constructor; auto.
  - constructor. apply IH. destruct w as [|x w]; [easy|]. rewrite frequency_after_word in All.
    pose proof (frequency_suffix (x :: w) w t). lia.
Qed.

(** To replace a pair as many times as any pair occurs is a step of RePair. *)
Lemma step_by_count v w k t t' :
  replaces w v k t t' -> length w = 2 -> 2 <= k -> pairs_at_most t k -> step Narrow RePair v t w t'.
Proof.
  intros R L Twice Bound. assert (Hw : w <> []) by now intros ->.
  pose proof (fits_frequency w t Hw _ _ _ R). split.
  - repeat split; [exact L|lia|]. intros x y. now rewrite (Bound x y).
  - apply (all_is_leftmost _ _ _ _ _ R Hw), pairs_bound_words; [exact Bound|lia].
Qed.

Lemma expand_cons v ws x t : expand v ws (x :: t) = expand v ws [x] ++ expand v ws t.
Proof. apply (expand_app v ws [x]). Qed.

Lemma count_expand x v ws t : (x < v)%N -> count x t <= count x (expand v ws t).
Proof.
  intros Old. induction t as [|y t IH]; [simpl; lia|]. rewrite expand_cons, count_occ_app.
  simpl. destruct N.eq_dec as [->|]; [|lia]. rewrite expand_terminal, count_occ_cons_eq by easy.
  lia.
Qed.

(** The same for a list of rules, read backwards from the text that they lead to. *)
Lemma steps_by_count f t' ws v :
  2 <= f -> Forall (fun w => length w = 2) ws ->
  below v (expand v ws t') -> pairs_at_most (expand v ws t') f ->
  (forall i, i < length ws -> f <= count (v + N.of_nat i)%N t') ->
  steps Narrow RePair v (expand v ws t') ws t'.
Proof.
  intros Twice Pairs. revert v.
  induction Pairs as [|w ws L _ IH]; intros v B Bound Uses; [constructor|].
  assert (f <= count v (expand (N.succ v) ws t')).
  { rewrite <- count_expand by lia. rewrite <- (N.add_0_r v). apply (Uses 0). lengths. }
  assert (S1 : step Narrow RePair v (expand v (w :: ws) t') w (expand (N.succ v) ws t')).
  { apply (step_by_count v w _ _ _ (substitute_replaces w v (expand _ ws t')) L); [lia|].
    intros x y. now rewrite (Bound x y). }
  apply (steps_cons _ _ _ _ _ _ _ _ S1), IH; eauto using step_below, step_pairs_at_most.
  intros i Hi. rewrite (Uses (S i)) by lengths. apply Nat.eq_le_incl. f_equal. lia.
Qed.

Lemma fresh_exists t : exists v, below v t.
Proof.
  induction t as [|x t [v B]]; [now exists 0%N|]. exists (N.max v (N.succ x)).
  intros y [->|H%B]; lia.
Qed.

Lemma below_app v s t : below v (s ++ t) <-> below v s /\ below v t.
Proof. unfold below. setoid_rewrite in_app_iff. firstorder. Qed.

Lemma narrow_run how alg t g : run Narrow alg t g -> run how alg t g.
Proof. destruct how; [apply narrow_runs_are_runs|auto]. Qed.

Lemma widen_run how alg t g : run how alg t g -> run Widest alg t g.
Proof. destruct how; [auto|apply narrow_runs_are_runs]. Qed.

Lemma run_exists how alg t : exists g, run how alg t g.
Proof.
  destruct (fresh_exists t) as [v B], (steps_can_finish how alg v t) as (ws & final & H).
  now exists {| first_variable := v; rules := ws; start := final |}.
Qed.
