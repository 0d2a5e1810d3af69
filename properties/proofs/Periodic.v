(** RePair, from left to right, on a text l p^n r whose parts l, p and r have no symbol twice.

    While p has two symbols or more, the top pairs are those within p, and a step shortens p. Then
    the text has one run of a symbol, which each step halves. *)
From MRRePair Require Export Disjoint StepChecker.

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

(** Proves that symbols are distinct from the hypotheses [Distinct] and [Fresh], by counting. *)
Ltac distinct Distinct Fresh :=
  let s := fresh "s" in
  apply (NoDup_count_occ N.eq_dec); intros s;
  apply (count_occ_not_In N.eq_dec) in Fresh;
  apply (fun H => proj1 (NoDup_count_occ N.eq_dec _) H s) in Distinct;
  revert Distinct Fresh; repeat (progress (rewrite ?count_occ_app; cbn [count_occ]));
  repeat destruct N.eq_dec; subst; lia.

Lemma fresh_in_periodic (v : symbol) l p n r : ~ In v (l ++ p ++ r) -> ~ In v (l ++ power p n ++ r).
Proof. rewrite !in_app_iff. pose proof (in_power v p n). tauto. Qed.

Lemma replaces_in_period w v l p1 p2 n r :
  replaces w v n (l ++ power (p1 ++ w ++ p2) n ++ r) (l ++ power (p1 ++ v :: p2) n ++ r).
Proof.
  apply replaces_prefix. induction n as [|n IH]; [apply replaces_none|].
  rewrite !power_S, <- !app_assoc. now apply replaces_prefix, replaces_here, replaces_prefix.
Qed.

Lemma frequency_in_period a b l p1 p2 n r :
  n <= frequency [a; b] (l ++ power (p1 ++ [a; b] ++ p2) n ++ r).
Proof. eapply (fits_frequency [a; b] _ ltac:(easy) 0%N), replaces_in_period. Qed.

(** If a pair occurs only once in each period, a step replaces it in each. *)
Lemma step_in_period a b v l p1 p2 n r t' :
  let t := l ++ power (p1 ++ [a; b] ++ p2) n ++ r in
  replaces_leftmost [a; b] v t t' -> frequency [a; b] t <= n ->
  t' = l ++ power (p1 ++ v :: p2) n ++ r.
Proof.
  intros t ->%leftmost_iff Few; [|easy]. symmetry. apply leftmost_iff; [easy|].
  now apply (all_is_leftmost _ _ _ _ _ (replaces_in_period _ _ _ _ _ _ _)).
Qed.

(** A run goes on while a pair repeats. *)
Lemma next_step t size v a b :
  has_size Narrow t size -> ~ In v t -> 2 <= frequency [a; b] t ->
  exists x y t' rest, frequency [a; b] t <= frequency [x; y] t /\
    replaces_leftmost [x; y] v t t' /\ has_size Narrow t' rest /\ size = 2 + rest.
Proof.
  intros H Fresh Twice.
  destruct (has_size_cases _ _ _ v H Fresh) as [[[] _]|(w & t' & rest & [P R] & Rest)];
    [now exists a, b|].
  destruct (top_pair_symbols _ _ P) as (x & y & -> & _). exists x, y, t', rest.
  split; [apply P|auto].
Qed.

Section Framed.
  Variables (l p r : text).
  Hypothesis Distinct : NoDup (l ++ p ++ r).

  Lemma count_framed x n :
    count x (l ++ power p n ++ r) <= 1 /\ ~ In x p \/
    count x (l ++ power p n ++ r) = n /\ In x p /\ ~ In x l /\ ~ In x r.
  Proof.
    pose proof (proj1 (NoDup_count_occ N.eq_dec _) Distinct x) as Once.
    rewrite !(count_occ_In N.eq_dec). rewrite !count_occ_app in *. rewrite count_power.
    destruct (count x p) as [|[]]; lia.
  Qed.

  Lemma repeated_pair_is_inside a b n :
    2 <= frequency [a; b] (l ++ power p n ++ r) ->
    In a p /\ In b p /\ frequency [a; b] (l ++ power p n ++ r) = frequency [a; b] (power p n) /\
    frequency [a; b] (l ++ power p n ++ r) <= n.
  Proof.
    intros Twice. pose proof (pair_le_first a b (l ++ power p n ++ r)).
    pose proof (pair_le_second a b (l ++ power p n ++ r)).
    destruct (count_framed a n) as [|(? & Ha & La & _)], (count_framed b n) as [|(_ & Hb & _ & Rb)];
      try lia.
    repeat split; [exact Ha|exact Hb| |lia].
    destruct (frequency_pair_app a b l (power p n ++ r)) as [->|]; [|tauto].
    destruct (frequency_pair_app a b (power p n) r) as [->|(_ & _ & ? & E)];
      [|rewrite E in Rb; destruct Rb; apply in_eq].
    rewrite (frequency_absent a _ l), (frequency_absent b _ r); auto using in_eq, in_cons. lia.
  Qed.
End Framed.

Lemma size_of_run m : forall l y r size,
  NoDup (l ++ [y] ++ r) -> has_size Narrow (l ++ power [y] (periods m) ++ r) size ->
  size = 3 * m + 1 + length l + length r.
Proof.
  induction m as [|m IH]; intros l y r size Distinct H.
  - change (power _ _) with [y] in H.
    inversion H as [|? ? ? ? ? _ [(L & Twice & _) _]]; subst; [lengths|].
    apply distinct_no_repeat, no_repeat_iff in Distinct.
    pose proof (pairs_bound_words _ _ w Distinct). simpl in *. lia.
  - destruct (periods_S m) as [E Positive]. rewrite E in H. set (k := periods m) in *.
    destruct (fresh_exists (l ++ [y] ++ r)) as [z Fresh%below_fresh].
    assert (Twice : 2 <= frequency [y; y] (l ++ power [y] (S (2 * k)) ++ r)).
    { destruct k; [lia|]. rewrite <- frequency_suffix, power_odd. simpl. rewrite N.eqb_refl. lia. }
    destruct (next_step _ _ z y y H) as (a & b & t' & rest & Top & R & Rest & ->);
      [now apply fresh_in_periodic|exact Twice|].
    destruct (repeated_pair_is_inside l [y] r Distinct a b (S (2 * k))) as ([<-|[]] & [<-|[]] & _);
      [lia|].
    assert (Halved : replaces_leftmost [y; y] z (power [y] (S (2 * k))) (power [z] k ++ [y])).
    { clear. induction k; [|rewrite power_odd; now apply (leftmost_here [y; y])].
      repeat constructor. simpl. now destruct N.eqb. }
    pose proof (NoDup_remove_2 _ _ _ Distinct) as Once. rewrite in_app_iff in Once.
    apply (leftmost_in_frame y y z l r), leftmost_iff in Halved; [|easy|tauto..].
    apply leftmost_iff in R; [|easy]. rewrite R, <- Halved, <- app_assoc in Rest.
    apply IH in Rest; [lengths|]. clear - Distinct Fresh. distinct Distinct Fresh.
Qed.

(** A pair that is not within the period occurs only between periods. *)
Lemma frequency_between_periods a b p n :
  frequency [a; b] p = 0 -> frequency [a; b] (power p (S n)) <= n.
Proof.
  intros Outside. induction n as [|n IH]; rewrite power_S; [now rewrite app_nil_r, Outside|].
  destruct (frequency_pair_app a b p (power p (S n))) as [->|[-> _]]; lia.
Qed.

Lemma size_of_periodic l r m k : forall p size,
  length p = S k -> NoDup (l ++ p ++ r) ->
  has_size Narrow (l ++ power p (periods (S m)) ++ r) size ->
  size = 2 * k + 3 * S m + 1 + length l + length r.
Proof.
  induction k as [|k IH]; intros p size L Distinct H.
  - destruct p as [|y []]; try discriminate. now apply size_of_run in H.
  - destruct (periods_S m) as [E Positive], (fresh_exists (l ++ p ++ r)) as [v Fresh%below_fresh].
    assert (exists x y, periods (S m) <= frequency [x; y] (l ++ power p (periods (S m)) ++ r))
      as (x & y & Many).
    { destruct p as [|x [|y q]]; try discriminate. exists x, y.
      apply (frequency_in_period x y l []). }
    destruct (next_step _ _ v x y H) as (a & b & t' & rest & Top & R & Rest & ->);
      [now apply fresh_in_periodic|lia|].
    destruct (repeated_pair_is_inside l p r Distinct a b (periods (S m))) as (_ & _ & Same & Few);
      [lia|].
    assert (Inside : 1 <= frequency [a; b] p).
    { pose proof (frequency_between_periods a b p (2 * periods m)) as Rare.
      rewrite <- E in Rare. lia. }
    apply frequency_positive in Inside as (p1 & p2 & ->); [|easy].
    rewrite (step_in_period _ _ _ _ _ _ _ _ _ R Few) in Rest.
    apply IH in Rest; [lia|clear - L; lengths|]. clear - Distinct Fresh. distinct Distinct Fresh.
Qed.
