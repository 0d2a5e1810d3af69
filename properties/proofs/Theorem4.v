(** Theorem 4, on the text (uw)^n u with n = 2^(m+1) - 1.

    RePair works within w until it joins u to one end of w, and then Periodic.v applies.
    Naive-MR-RePair has no choice: the one top repeat is uwu, and its one largest placement leaves
    a text of the same form. *)
From MRRePair Require Import Periodic Checker.

Lemma power_rotated (u : symbol) w n : power (u :: w) n ++ [u] = u :: power (w ++ [u]) n.
Proof. induction n as [|n IH]; [reflexivity|]. rewrite !power_S, <- app_assoc, IH. same_list. Qed.

Lemma pair_is_in_uwu a b u w n :
  1 <= frequency [a; b] (power (u :: w) n ++ [u]) -> 1 <= frequency [a; b] (u :: w ++ [u]).
Proof.
  induction n as [|n IH]; [simpl; destruct (a =? u)%N; lia|].
  rewrite power_S, <- app_assoc. rewrite power_rotated in *. rewrite frequency_pair_at_symbol.
  cbn [app]. lia.
Qed.

(** * RePair *)

Lemma repair_size u m k : forall w size,
  length w = S k -> NoDup (u :: w) ->
  has_size Narrow (power (u :: w) (periods (S m)) ++ [u]) size ->
  size = 3 * S m + 2 * length w + 2.
Proof.
  induction k as [k IH] using lt_wf_ind. intros [|w1 w] size L Distinct H; [discriminate|].
  destruct (periods_S m) as [E Positive], (fresh_exists (u :: w1 :: w)) as [v Fresh%below_fresh].
  pose proof (frequency_in_period u w1 [] [] w (periods (S m)) [u]) as Many. cbn [app] in Many.
  destruct (next_step _ _ v u w1 H) as (a & b & t' & rest & Top & R & Rest & ->);
    [intros [?%in_power|[<-|[]]]%in_app_or; auto using in_eq|lia|].
  pose proof (periodic_pairs _ (periods (S m)) u Distinct a b) as Few.
  assert (Inside : 1 <= frequency [a; b] (u :: (w1 :: w) ++ [u]))
    by (apply (pair_is_in_uwu _ _ _ _ (periods (S m))); lia).
  apply frequency_positive in Inside as ([|? p1] & p2 & Split); [| |easy];
    clear E Positive Many Top H.
  - (* u joins the first symbol of w. *)
    injection Split as <- <- _. rewrite (step_in_period u w1 v [] [] w _ [u] _ R Few) in Rest.
    apply (size_of_periodic _ _ _ k) in Rest; [lengths|lengths|].
    clear - Distinct Fresh. distinct Distinct Fresh.
  - remember (w1 :: w) as whole eqn:Old. clear Old w1 w. injection Split as _ Split.
    destruct p2 as [|z p2 _] using rev_ind.
    + (* u joins the last symbol of w. *)
      rewrite power_rotated, <- (app_nil_r (power _ _)), Split in R, Few.
      rewrite (step_in_period a b v [u] p1 [] _ [] _ R Few) in Rest.
      rewrite (app_assoc p1 [a] [b] : p1 ++ [a; b] = _) in Split.
      apply app_inj_tail in Split as [-> _].
      apply (size_of_periodic _ _ _ k) in Rest; [lengths|lengths|].
      clear - Distinct Fresh. distinct Distinct Fresh.
    + (* The pair is within w. *)
      rewrite !app_comm_cons, app_assoc in Split. apply app_inj_tail in Split as [-> _].
      rewrite (step_in_period a b v [] (u :: p1) p2 _ [u] _ R Few) in Rest.
      apply (IH (length p1 + length p2)) in Rest; [lengths..|].
      clear - Distinct Fresh. distinct Distinct Fresh.
Qed.

(** * Naive-MR-RePair *)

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
    { apply (pair_is_in_uwu _ _ _ _ n). rewrite (frequency_infix [] [x; y] r) in Twice by easy.
      now apply Nat.lt_le_incl. }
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
  intros u w m Distinct Hw Hm t. split; [intros; apply run_exists|split].
  - intros g R. destruct m as [|m]; [lia|]. destruct w as [|x w]; [easy|].
    apply (repair_size u m (length w)); [reflexivity|exact Distinct|].
    apply has_size_iff. now exists g.
  - intros how g (B & Ss & Over)%widen_run. apply naive_size with (3 := Ss); auto.
    intros x Hx. apply B, in_or_app. left. fold (periods m). destruct (periods_S m) as [_ Positive].
    destruct (periods m); [lia|]. rewrite power_S. apply in_or_app. now left.
Qed.

(** The paper's (abcd)^7 a, whose full sizes 18 and 19 count four rules for terminals. *)
Example abcd :
  let t := power [0; 1; 2; 3]%N 7 ++ [0%N] in
  (forall g, run Narrow RePair t g -> size g = 14) /\
  (forall how g, run how Naive t g -> size g = 15).
Proof. apply (theorem_4 0%N [1; 2; 3]%N 2); [repeat constructor; simpl; lia|easy|lia]. Qed.

(** RePair's size needs the narrow reading. On (ab)^7 a it is 10, but another placement gives 9. *)
Example other_placement : exists g, run Widest RePair (power [0; 1]%N 7 ++ [0%N]) g /\ size g = 9.
Proof.
  exists {| first_variable := 2; rules := [[0; 1]; [2; 2]]; start := [3; 2; 3; 3; 0] |}%N.
  split; [now apply check_run_spec|reflexivity].
Qed.
