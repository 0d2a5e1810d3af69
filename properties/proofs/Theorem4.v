(** Theorem 4, on the text (uw)^n u with n = 2^(m+1) - 1.

    RePair builds uw from the left, and then halves a run of its variable m times. Naive-MR-RePair
    has no choice: the one top repeat is uwu, and its one largest placement leaves a text of the
    same form. *)
From MRRePair Require Import Renaming StepChecker.

Lemma power_S {A} (w : list A) n : power w (S n) = w ++ power w n.
Proof. reflexivity. Qed.

Lemma power_S_last {A} (w : list A) n : power w (S n) = power w n ++ w.
Proof.
  induction n as [|n IH]; [apply app_nil_r|]. rewrite (power_S w (S n)), IH at 1. apply app_assoc.
Qed.

Lemma count_power x w n : count x (power w n) = n * count x w.
Proof. induction n; [reflexivity|]. rewrite power_S, count_occ_app. lia. Qed.

Lemma in_power (x : symbol) w n : In x (power w n) -> In x w.
Proof. now intros (? & ->%repeat_spec & H)%in_concat. Qed.

Lemma periodic_pairs p n u : NoDup p -> pairs_at_most (power p n ++ [u]) n.
Proof.
  intros Distinct x y. rewrite pair_le_first_in_front, count_power.
  pose proof (proj1 (NoDup_count_occ N.eq_dec p) Distinct x). nia.
Qed.

Definition periods (m : nat) : nat := 2 ^ (m + 1) - 1.

Lemma periods_S m : periods (S m) = S (2 * periods m) /\ 1 <= periods m.
Proof. unfold periods. rewrite !Nat.add_1_r. simpl. pose proof (Nat.pow_nonzero 2 m). lia. Qed.

Lemma power_odd {A} (w : list A) k : power w (S (2 * S k)) = w ++ w ++ power w (S (2 * k)).
Proof. now replace (2 * S k) with (S (S (2 * k))) by lia. Qed.

(** * RePair *)

Lemma halving_step y z tail k :
  NoDup (y :: tail) -> 1 <= k ->
  step Narrow RePair z (power [y] (S (2 * k)) ++ tail) [y; y] (power [z] k ++ y :: tail).
Proof.
  intros Distinct Hk.
  assert (Bound : forall n, 1 <= n -> pairs_at_most (power [y] (S n) ++ tail) n).
  { intros n Hn a b.
    rewrite (pair_le_second_in_tail a b y (power [y] n ++ tail)), count_occ_app, count_power.
    pose proof (proj1 (NoDup_count_occ N.eq_dec _) Distinct b). simpl in *.
    destruct N.eq_dec; lia. }
  assert (Many : forall n, n <= frequency [y; y] (power [y] (S n) ++ tail)).
  { induction n as [|n IH]; [lia|]. change (power _ _ ++ _) with ([y; y] ++ power [y] n ++ tail).
    rewrite frequency_after_word. now apply le_n_S. }
  split.
  - repeat split; [|intros a b]; rewrite <- Many; [lia|apply Bound; lia].
  - clear - Distinct.
    induction k as [|k IH]; [|rewrite power_odd; now apply (leftmost_here [y; y])].
    apply (all_is_leftmost _ _ _ _ _ (replaces_none _ _ _)); [easy|].
    rewrite (pair_le_second_in_tail y y y tail). apply NoDup_cons_iff in Distinct as [New _].
    now rewrite (proj1 (count_occ_not_In _ _ _) New).
Qed.

Lemma size_of_run m : forall y tail,
  NoDup (y :: tail) -> has_size Narrow (power [y] (periods m) ++ tail) (3 * m + 1 + length tail).
Proof.
  induction m as [|m IH]; intros y tail Distinct;
    [now apply (size_over _ (y :: tail)), distinct_no_repeat|].
  destruct (periods_S m) as [-> Positive], (fresh_exists (y :: tail)) as [z Fresh%below_fresh].
  replace (3 * S m + 1 + length tail) with (2 + (3 * m + 1 + length (y :: tail))) by lengths.
  eapply (size_step _ z); [|now apply halving_step|now apply IH, NoDup_cons].
  intros [[->|[]]%in_power|H]%in_app_or; apply Fresh; simpl; auto.
Qed.

Lemma size_of_periodic u m rest : forall x,
  1 <= m -> NoDup (x :: rest) -> (rest = [] -> x <> u) ->
  has_size Narrow (power (x :: rest) (periods m) ++ [u]) (2 * length rest + (3 * m + 2)).
Proof.
  induction rest as [|y rest IH]; intros x Hm Distinct Differ.
  - replace (_ + _) with (3 * m + 1 + length [u]) by lengths. apply size_of_run.
    repeat constructor; simpl; intuition auto.
  - destruct (fresh_exists (u :: x :: y :: rest)) as [v Fresh%below_fresh].
    replace (_ + _) with (2 + (2 * length rest + (3 * m + 2))) by lengths.
    apply (size_step _ v _ [x; y] (power (v :: rest) (periods m) ++ [u])).
    + intros [H%in_power|H]%in_app_or; simpl in *; tauto.
    + apply (step_by_count _ _ (periods m)); [|reflexivity| |now apply periodic_pairs].
      * clear. induction (periods m) as [|n IH]; [apply replaces_none|].
        rewrite !power_S, <- !app_assoc. now apply (replaces_here [x; y]), replaces_prefix.
      * destruct m as [|m]; [lia|]. pose proof (periods_S m). lia.
    + simpl in Fresh. apply IH; [exact Hm| |intuition auto].
      apply NoDup_cons_iff in Distinct as [_ [_ Distinct]%NoDup_cons_iff]. constructor; tauto.
Qed.

(** * Naive-MR-RePair *)

Lemma frequency_pair_at_symbol a b s x t :
  frequency [a; b] (s ++ x :: t) = frequency [a; b] (s ++ [x]) + frequency [a; b] (x :: t).
Proof.
  induction s as [|y s IH]; cbn [app]; [simpl; now destruct (a =? x)%N|].
  rewrite !(frequency_cons _ y), IH. destruct s; cbn [starts_with app]; lia.
Qed.

Lemma placement_without_first x w v k t t' :
  replaces (x :: w) v k t t' -> ~ In x t' -> t' = replace_all (x :: w) v t.
Proof.
  intros R Absent. apply leftmost_iff; [easy|].
  induction R as [|y|]; constructor; auto using in_cons. simpl in *.
  destruct (N.eqb_spec x y); intuition congruence.
Qed.

Section Naive.
  Variables (u : symbol) (w : text).
  Hypothesis Distinct : NoDup (u :: w).
  Let text_of n := power (u :: w) n ++ [u].
  Let uwu := u :: w ++ [u].

  Lemma text_of_S n : exists rest, text_of n = u :: rest /\ text_of (S n) = uwu ++ rest.
  Proof using.
    unfold text_of, uwu. destruct n as [|n]; [exists []|exists (w ++ power (u :: w) n ++ [u])];
      split; rewrite ?power_S; same_list.
  Qed.

  Lemma uwu_is_top n : 2 <= n -> top_repeat (text_of n) uwu.
  Proof.
    intros Hn. assert (L : 2 <= length uwu) by (unfold uwu; lengths).
    assert (Many : n <= frequency uwu (text_of n)).
    { clear. induction n as [|n IH]; [lia|]. destruct (text_of_S n) as (rest & E & ->).
      unfold uwu at 1 2. rewrite frequency_after_word, <- app_assoc. apply le_n_S.
      rewrite <- frequency_suffix. now rewrite E in IH. }
    destruct (top_word_extends (text_of n) uwu) as (a & b & R & T).
    { repeat split; [lia..|]. intros x y. rewrite <- Many. now apply periodic_pairs. }
    (* The text begins and ends with uwu, so nothing extends it. *)
    destruct n as [|n]; [lia|]. destruct (text_of_S n) as (rest & _ & First).
    destruct (top_word_context _ _ _ _ [] rest T L First) as (? & ? & [_ ->]%eq_sym%app_eq_nil & _).
    destruct (top_word_context _ _ _ _ (power (u :: w) n) [] T L)
      as (? & ? & _ & [-> _]%eq_sym%app_eq_nil).
    { unfold text_of, uwu. rewrite power_S_last. same_list. }
    now rewrite app_nil_r in R.
  Qed.

  Lemma only_uwu_is_top n r : 2 <= n -> top_repeat (text_of n) r -> r = uwu.
  Proof.
    intros Hn R. destruct (top_repeat_word _ _ R) as (L & Twice & _).
    destruct r as [|x [|y r]]; try lengths.
    assert (In_r : 1 <= frequency [x; y] (x :: y :: r))
      by (apply frequency_positive; [|exists [], r]; easy).
    assert (In_uwu : 1 <= frequency [x; y] uwu).
    { rewrite (frequency_infix [] [x; y] r) in Twice by easy. apply Nat.lt_le_incl in Twice.
      clear - Twice.
      induction n as [|n IH]; [simpl in Twice; destruct (x =? u)%N; lia|].
      destruct (text_of_S n) as (rest & E & E'). rewrite E in IH.
      replace (text_of (S n)) with ((u :: w) ++ u :: rest) in Twice
        by (rewrite E'; unfold uwu; same_list).
      rewrite frequency_pair_at_symbol in Twice. change ((u :: w) ++ [u]) with uwu in Twice. lia. }
    destruct (lemma_2 (text_of n) x y) as [Unique Top].
    destruct (Unique (Top _ R In_r)) as (r' & _ & _ & Only).
    now rewrite (Only _ R In_r), (Only _ (uwu_is_top n Hn) In_uwu).
  Qed.

  (** Each occurrence takes two of the 2k + 2 symbols u, so a largest placement leaves none. *)
  Lemma naive_step v k r t' :
    1 <= k -> v <> u -> step Widest Naive v (text_of (S (2 * k))) r t' ->
    r = uwu /\ t' = power (v :: w) k ++ [v].
  Proof.
    intros Hk Differ [->%only_uwu_is_top (j & R & Fits)]; [|lia]. split; [reflexivity|].
    assert (Best : replaces uwu v (S k) (text_of (S (2 * k))) (power (v :: w) k ++ [v])).
    { clear. unfold text_of. induction k as [|k IH].
      - replace (power (u :: w) _ ++ _) with (uwu ++ []) by (unfold uwu, power; same_list).
        repeat constructor.
      - rewrite power_odd, (power_S (v :: w)), <- !app_assoc.
        change (_ ++ _ ++ ?rest ++ [u]) with ((u :: w) ++ [u] ++ w ++ rest ++ [u]).
        rewrite (app_assoc (u :: w)). now apply (replaces_here uwu), replaces_prefix. }
    assert (Forced : forall j t', replaces uwu v j (text_of (S (2 * k))) t' -> S k <= j ->
                       t' = replace_all uwu v (text_of (S (2 * k)))).
    { clear - Distinct Differ. intros j t' R Many. apply (placement_without_first _ _ _ _ _ _ R).
      apply (count_occ_not_In N.eq_dec). apply (replaces_count _ _ _ _ _ u) in R.
      apply NoDup_cons_iff in Distinct as [Once%(count_occ_not_In N.eq_dec) _].
      unfold text_of, uwu in R.
      rewrite count_occ_app, count_power, !count_occ_cons_eq, count_occ_app, count_occ_cons_eq,
        Once in R by easy.
      destruct (N.eq_dec v u); [easy|]. simpl in R. lia. }
    now rewrite (Forced _ _ R (Fits _ _ _ Best)), (Forced _ _ Best).
  Qed.
End Naive.

Lemma naive_size w m : forall u v ws final,
  NoDup (u :: w) -> below v (u :: w) ->
  steps Widest Naive v (power (u :: w) (periods m) ++ [u]) ws final -> ~ some_pair_repeats final ->
  total_length ws + length final = (length w + 2) * (m + 1).
Proof.
  induction m as [|m IH]; intros u v ws final Distinct B Ss Over%no_repeat_iff.
  - inversion Ss as [|? ? r ? ? ? [(L & Twice & _)%top_repeat_word _]]; subst;
      [unfold power; simpl; lengths|].
    pose proof (pairs_bound_words _ _ r (periodic_pairs _ 1 u Distinct) L).
    change (periods 0) with 1 in Twice. lia.
  - destruct (periods_S m) as [E Positive]. rewrite E in Ss.
    pose proof (below_fresh _ _ B) as Fresh.
    remember (power _ _ ++ _) as t eqn:Et in Ss.
    destruct Ss as [|v t r t1 ws final S1 Later]; subst t.
    + destruct (uwu_is_top u w Distinct (S (2 * periods m))) as [(L & Twice & _) _]; [lia|].
      pose proof (pairs_bound_words _ _ _ Over L). lia.
    + apply naive_step in S1 as [-> ->];
        [|exact Distinct|exact Positive|intros ->; apply Fresh, in_eq].
      apply IH in Later; [rewrite total_length_cons; lengths| | |now apply no_repeat_iff].
      * apply NoDup_cons_iff in Distinct. constructor; simpl in Fresh; tauto.
      * intros x [<-|H%(in_cons u)%B]; lia.
Qed.

Theorem theorem_4 : theorem_4_statement.
Proof.
  intros u w m Distinct Hw Hm t. split; [|split; [apply run_exists|]].
  - apply has_size_iff. replace (3 * m + 2 * length w + 2) with (2 * length w + (3 * m + 2)) by lia.
    now apply size_of_periodic.
  - intros how g (B & Ss & Over)%widen_run. apply naive_size with (3 := Ss); auto.
    intros x Hx. apply B, in_or_app. left. fold (periods m). destruct (periods_S m) as [_ Positive].
    destruct (periods m); [lia|]. rewrite power_S. apply in_or_app. now left.
Qed.

(** The paper's (abcd)^7 a, whose full sizes 18 and 19 count four rules for terminals. *)
Example abcd :
  let t := power [0; 1; 2; 3]%N 7 ++ [0%N] in
  (exists g, run Narrow RePair t g /\ size g = 14) /\ (exists g, run Narrow Naive t g) /\
  forall how g, run how Naive t g -> size g = 15.
Proof. apply (theorem_4 0%N [1; 2; 3]%N 2); [repeat constructor; simpl; lia|easy|lia]. Qed.
