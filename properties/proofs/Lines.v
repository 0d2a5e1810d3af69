(** Texts that are lines with a symbol of its own before each. No pair that holds such a symbol
    repeats, so a step of RePair can be checked line by line. *)
From MRRePair Require Export Diamonds Disjoint StepChecker.

(** * Placements in parts of a text *)

Lemma leftmost_app a b v s s' t t' :
  replaces_leftmost [a; b] v s s' -> replaces_leftmost [a; b] v t t' ->
  starts_with [b] t = false -> replaces_leftmost [a; b] v (s ++ t) (s' ++ t').
Proof.
  intros Rs Rt Seam. induction Rs as [|x s s' No _ IH|s s' _ IH];
    [exact Rt| |now apply (leftmost_here [a; b])].
  apply leftmost_keep; [|exact IH]. destruct s; [|exact No].
  change ((if (a =? x)%N then starts_with [b] t else false) = false). rewrite Seam.
  now destruct N.eqb.
Qed.

Lemma most_app a b v s s' t t' :
  replaces_most [a; b] v s s' -> replaces_most [a; b] v t t' ->
  starts_with [b] t = false -> replaces_most [a; b] v (s ++ t) (s' ++ t').
Proof.
  rewrite !most_iff by apply le_n. intros [[k Rs] Ls] [[j Rt] Lt] Seam. split.
  - exists (k + j). clear Ls. induction Rs; rewrite <- ?app_assoc; [exact Rt|now constructor..].
  - assert (E : replace_all [a; b] v s ++ replace_all [a; b] v t = replace_all [a; b] v (s ++ t)).
    { apply leftmost_iff, leftmost_app; try easy; now apply leftmost_iff. }
    rewrite <- E, !app_length. lia.
Qed.

Lemma most_keep a b v l t t' :
  ~ In a l -> replaces_most [a; b] v t t' -> replaces_most [a; b] v (l ++ t) (l ++ t').
Proof.
  intros Out R. induction l as [|x l IH]; [exact R|]. simpl in Out.
  destruct IH as (k & Rk & Fits); [tauto|]. exists k. split; [now constructor|].
  apply fits_keep; [|exact Fits]. simpl. destruct (N.eqb_spec a x); intuition congruence.
Qed.

Lemma most_absent a b v t : ~ In a t -> replaces_most [a; b] v t t.
Proof.
  intros Out. rewrite <- (app_nil_r t). apply most_keep, leftmost_is_most; now try constructor.
Qed.

Lemma not_starting b t : ~ In b t -> starts_with [b] t = false.
Proof. destruct t as [|x t]; simpl; [easy|]. destruct (N.eqb_spec b x); intuition congruence. Qed.

(** * Sizes *)

Lemma step_keeps_bound v t w t' f :
  step Widest RePair v t w t' -> ~ In v t -> pairs_at_most t f -> pairs_at_most t' f.
Proof.
  intros S1 Fresh Bound. destruct (fresh_exists t) as [u B].
  destruct (step_copied Widest _ v u t w t' renaming_id) as (g & G & S2);
    rewrite ?map_id in *; auto using below_fresh.
  apply (pairs_at_most_renamed g G). eauto using step_pairs_at_most.
Qed.

Lemma size_exists t : exists n, has_size Widest t n.
Proof.
  destruct (run_exists Widest RePair t) as [g R]. exists (size g). apply has_size_iff. eauto.
Qed.

(** A step of frequency 2 saves nothing. *)
Lemma size_of_rare_pairs t n : has_size Widest t n -> pairs_at_most t 2 -> length t <= n.
Proof.
  induction 1 as [|v t w t' n Fresh S1 _ IH]; intros Bound; [reflexivity|].
  specialize (IH (step_keeps_bound _ _ _ _ _ S1 Fresh Bound)). destruct S1 as [P (k & R & _)].
  destruct (top_pair_symbols _ _ P) as (a & b & -> & _). pose proof (Bound a b).
  pose proof (fits_frequency [a; b] t ltac:(easy) _ _ _ R). apply replaces_length in R. lengths.
Qed.

(** A new symbol in front adds 1 to each size. *)
Lemma size_with_new_symbol n : forall x t,
  ~ In x t -> has_size Widest t n -> has_size Widest (x :: t) (S n).
Proof.
  induction n as [n IH] using lt_wf_ind. intros x t New H.
  assert (D : disjoint [x] t) by now intros y [<-|[]].
  assert (One : forall f, pairs_at_most [x] f) by (intros f p q; simpl; destruct N.eqb; lia).
  destruct (fresh_exists (x :: t)) as [v Fresh%below_fresh].
  destruct (has_size_cases _ _ _ v H) as [[Over%no_repeat_iff ->]|(w & t' & m & S1 & Rest & ->)].
  - simpl in Fresh. tauto.
  - apply (size_over _ ([x] ++ t)), no_repeat_iff, pairs_at_most_disjoint; auto.
  - apply (size_step _ v _ w (x :: t') (S m) Fresh).
    + destruct S1 as [P R]. split; [apply (top_pair_disjoint [x]); auto|].
      destruct (top_pair_symbols _ _ P) as (a & b & -> & Ha & _).
      apply (most_keep a b v [x]); [now intros [->|[]]|exact R].
    + apply IH; [lia| |exact Rest]. destruct (step_facts _ _ _ _ _ _ S1) as (_ & k & R & _).
      intros [->|]%(replaces_in _ _ _ _ _ _ R); simpl in Fresh; tauto.
Qed.

(** * Six lines *)

Section Lines.
  Context {Row : Type} (rows : list Row) (Six : length rows = 6).

  Definition lines (line : Row -> text) : text := with_diamonds 0 (map line rows).

  (** No line holds one of the six symbols that stand before the lines. *)
  Definition plain (line : Row -> text) : Prop := forall r x, In x (line r) -> (6 <= x)%N.

  Lemma sum_lines (c : text -> nat) line : sum c (map line rows) = sum (fun r => c (line r)) rows.
  Proof. unfold sum. now rewrite map_map. Qed.

  Lemma count_in_lines line x :
    (forall r, In r rows -> ~ In x (line r)) -> count x (lines line) <= if (x <? 6)%N then 1 else 0.
  Proof.
    intros Out. pose proof (count_with_diamonds x (map line rows) 0) as H. cbv zeta in H.
    rewrite sum_lines, map_length, Six in H. unfold among, lines in *.
    destruct (sum_positive (fun r => count x (line r)) rows) as [E|(r & Hr & C%count_occ_In)];
      [destruct (N.ltb_spec x 6); lia|now apply Out in C].
  Qed.

  Lemma frequency_in_lines line a b :
    (6 <= a)%N -> (6 <= b)%N ->
    frequency [a; b] (lines line) = sum (fun r => frequency [a; b] (line r)) rows.
  Proof.
    intros Ha Hb. rewrite <- sum_lines. apply (frequency_with_diamonds a b _ 0 []);
      rewrite map_length, Six; unfold among; lia.
  Qed.

  Lemma pairs_in_lines line f :
    plain line -> 1 <= f -> (forall a b, sum (fun r => frequency [a; b] (line r)) rows <= f) ->
    pairs_at_most (lines line) f.
  Proof.
    intros Plain Positive Sums a b.
    assert (Once : forall x, (6 <= x)%N \/ count x (lines line) <= 1).
    { intros x. pose proof (count_in_lines line x) as H.
      destruct (N.ltb_spec x 6); [right|now left]. apply H. intros r _ Hx%Plain. lia. }
    destruct (Once a); [|rewrite pair_le_first; lia].
    destruct (Once b); [|rewrite pair_le_second; lia]. now rewrite frequency_in_lines.
  Qed.

  Lemma step_in_lines line line' a b v f :
    (6 <= a)%N -> (6 <= b)%N -> (6 <= v)%N -> 2 <= f -> pairs_at_most (lines line) f ->
    f <= sum (fun r => frequency [a; b] (line r)) rows ->
    (forall r, In r rows -> ~ In v (line r) /\ replaces_most [a; b] v (line r) (line' r)) ->
    pairs_at_most (lines line') f /\
    forall n, has_size Widest (lines line') n -> has_size Widest (lines line) (2 + n).
  Proof.
    intros Ha Hb Hv Twice Bound Often Each. rewrite <- frequency_in_lines in Often by assumption.
    assert (Fresh : ~ In v (lines line)).
    { apply (count_occ_not_In N.eq_dec). pose proof (count_in_lines line v) as H.
      destruct (N.ltb_spec v 6); [lia|]. apply Nat.le_0_r, H, Each. }
    enough (S1 : step Widest RePair v (lines line) [a; b] (lines line'))
      by (split; [eapply step_keeps_bound|intros n; eapply size_step]; eauto).
    split; [repeat split; [lia|intros x y; now rewrite (Bound x y)]|].
    assert (Fit : (0 + N.of_nat (length rows) <= 6)%N) by lia. unfold lines. revert Fit Each.
    generalize 0%N. clear - Ha Hb. induction rows as [|r rest IH]; intros d Fit Each;
      [now apply most_absent|]. cbn [map with_diamonds length] in *.
    apply (most_keep a b v [d]); [simpl; lia|].
    apply most_app; [apply Each, in_eq|apply IH; [lia|auto using in_cons]|].
    destruct rest; [reflexivity|]. cbn [map with_diamonds starts_with length] in *.
    destruct (N.eqb_spec b (N.succ d)); [lia|reflexivity].
  Qed.

  Lemma length_lines line : length (lines line) = sum (fun r => S (length (line r))) rows.
  Proof. unfold lines. now rewrite length_with_diamonds, sum_lines. Qed.

  (** RePair can join six equal lines of distinct symbols, pair by pair. *)
  Lemma size_of_equal_lines rest : forall x,
    NoDup (x :: rest) -> (forall y, In y (x :: rest) -> (6 <= y)%N) ->
    has_size Widest (lines (fun _ => x :: rest)) (2 * length rest + 12).
  Proof.
    induction rest as [|y rest IH]; intros x Distinct Plain.
    - replace (_ + 12) with (length (lines (fun _ => [x])))
        by now rewrite length_lines, sum_constant, Six.
      apply size_over, no_repeat_iff, pairs_in_lines; [now intros r|easy|]. intros a b.
      rewrite sum_constant. simpl. destruct N.eqb; lia.
    - destruct (fresh_exists (x :: y :: rest)) as [v B]. pose proof (below_fresh _ _ B) as Fresh.
      pose proof (Plain x (in_eq _ _)). pose proof (B x (in_eq _ _)).
      pose proof (proj1 (no_repeat_iff _) (distinct_no_repeat _ Distinct)) as Once.
      apply NoDup_cons_iff in Distinct as [Nx [Ny Distinct]%NoDup_cons_iff].
      replace (2 * _ + 12) with (2 + (2 * length rest + 12)) by lengths.
      apply (step_in_lines _ (fun _ => v :: rest) x y v 6); auto using in_eq, in_cons; try lia.
      + apply pairs_in_lines; [now intros r|lia|]. intros a b. rewrite sum_constant, Six.
        specialize (Once a b). lia.
      + rewrite sum_constant, Six.
        rewrite (frequency_after_word x [y] rest : frequency _ (x :: y :: _) = _). lia.
      + intros _ _. split; [exact Fresh|]. apply (most_app x y v [x; y] [v]).
        * apply leftmost_is_most, (leftmost_here [x; y] v [] []); now try constructor.
        * apply most_absent. auto using in_cons.
        * now apply not_starting.
      + apply IH; [constructor; auto using in_cons|]. intros z [<-|Hz]; [lia|auto using in_cons].
  Qed.
End Lines.
