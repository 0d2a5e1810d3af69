(** Over disjoint alphabets, RePair's sizes on a concatenation are the sums of those on the parts.

    The pair at the seam occurs once, so each step works in one part. A run on the whole thus falls
    into runs on the parts, and runs on the parts merge by falling frequency. *)
From MRRePair Require Export Renaming.

Definition disjoint (s t : text) : Prop := forall x, In x s -> ~ In x t.

Lemma frequency_disjoint a b s t :
  disjoint s t ->
  let in_s := frequency [a; b] s in let in_t := frequency [a; b] t in
  in_s + in_t <= frequency [a; b] (s ++ t) <= max 1 (max in_s in_t).
Proof.
  intros D. cbv zeta.
  assert (Za : In a s -> frequency [a; b] t = 0)
    by (intros H%D; apply (frequency_absent a); simpl; auto).
  destruct (frequency_pair_app a b s t) as [->|(-> & ->%Za & rest & ->)].
  - destruct (in_dec N.eq_dec a s) as [->%Za|Out]; [lia|].
    rewrite (frequency_absent a _ s); [lia|apply in_eq|exact Out].
  - rewrite (frequency_absent b _ s); [lia|simpl; auto|]. intros H%D. apply H, in_eq.
Qed.

Lemma pairs_at_most_disjoint s t f :
  disjoint s t -> 1 <= f -> pairs_at_most (s ++ t) f <-> pairs_at_most s f /\ pairs_at_most t f.
Proof.
  intros D Hf. pose proof (fun a b => frequency_disjoint a b s t D) as H. cbv zeta in H. split.
  - intros All. split; intros a b; specialize (H a b); specialize (All a b); lia.
  - intros [Hs Ht] a b. specialize (H a b). specialize (Hs a b). specialize (Ht a b). lia.
Qed.

Lemma top_pair_disjoint s t w :
  disjoint s t ->
  top_pair (s ++ t) w <->
  top_pair s w /\ pairs_at_most t (frequency w s) \/
  top_pair t w /\ pairs_at_most s (frequency w t).
Proof.
  intros D. destruct w as [|a [|b []]]; try (unfold top_pair; simpl length; lia).
  pose proof (frequency_disjoint a b s t D) as H. cbv zeta in H.
  pose proof (pairs_at_most_disjoint s t (frequency [a; b] (s ++ t)) D) as Both.
  unfold top_pair, pairs_at_most in *. split.
  - intros (L & Twice & [Hs Ht]%Both); [|lia].
    assert (frequency [a; b] s = frequency [a; b] (s ++ t) \/
            frequency [a; b] t = frequency [a; b] (s ++ t)) as [-> | ->] by lia; auto.
  - intros [[(L & Twice & Own) Other]|[(L & Twice & Own) Other]]; pose proof (Other a b);
      (split; [exact L|split; [lia|apply Both; [lia|]]]); split; intros x y;
      specialize (Own x y); specialize (Other x y); lia.
Qed.

Lemma top_pair_symbols t w : top_pair t w -> exists a b, w = [a; b] /\ In a t /\ In b t.
Proof.
  intros (L & Twice & _). destruct w as [|a [|b []]]; try discriminate. exists a, b.
  repeat split; apply (frequency_incl [a; b]); simpl In; auto; lia.
Qed.

(** * Replacing ab between a text without a and a text without b *)

Section Frame.
  Variables (a b v : symbol) (l r : text).
  Hypotheses (Left : ~ In a l) (Right : ~ In b r).

  Lemma replaces_in_frame k s x :
    replaces [a; b] v k (l ++ s ++ r) x -> exists s', x = l ++ s' ++ r /\ replaces [a; b] v k s s'.
  Proof.
    revert x. induction l as [|y l' IH]; intros x R.
    - clear Left. simpl in *. remember (s ++ r) as t eqn:E. revert s E.
      induction R as [|y k t t' R IH|k t t' R IH]; intros s E.
      + destruct s, r; try easy. exists []. auto using replaces_nil.
      + destruct s as [|z s]; simpl in E.
        * exists []. assert (k = 0 /\ t' = t) as [-> ->]; [|auto using replaces_nil].
          assert (Absent : ~ In b t) by (subst r; auto using in_cons). clear - R Absent.
          induction R as [|? ? ? ? _ IH|]; [easy|destruct IH as [-> ->]|]; simpl in *; tauto.
        * injection E as <- E. destruct (IH s E) as (s' & -> & R'). exists (y :: s').
          auto using replaces_keep.
      + destruct s as [|y [|z s]]; simpl in E.
        * subst r. simpl in Right. tauto.
        * injection E as _ <-. simpl in Right. tauto.
        * injection E as <- <- E. destruct (IH s E) as (s' & -> & R'). exists (v :: s').
          split; [reflexivity|now apply (replaces_here [a; b])].
    - inversion R as [|? ? ? ? R'|]; subst; simpl in Left; [|tauto].
      apply IH in R' as (s' & -> & R'); [now exists s'|tauto].
  Qed.

  Lemma most_in_frame s x :
    replaces_most [a; b] v (l ++ s ++ r) x ->
    exists s', x = l ++ s' ++ r /\ replaces_most [a; b] v s s'.
  Proof.
    intros (k & (s' & -> & R)%replaces_in_frame & Fits). exists s'. split; [reflexivity|].
    exists k. split; [exact R|]. intros u j y Other.
    apply (Fits u j (l ++ y ++ r)), replaces_prefix.
    clear - Other. induction Other; rewrite <- ?app_assoc; [apply replaces_none|now constructor..].
  Qed.

  Lemma leftmost_in_frame s s' :
    replaces_leftmost [a; b] v s s' -> replaces_leftmost [a; b] v (l ++ s ++ r) (l ++ s' ++ r).
  Proof.
    intros R. induction l as [|y l' IH].
    - induction R as [|y t t' No _ IH|t t' _ IH]; [| |now apply (leftmost_here [a; b])].
      + apply (all_is_leftmost _ _ _ _ _ (replaces_none _ _ _)); [easy|].
        rewrite (frequency_absent b); simpl; auto.
      + apply leftmost_keep; [|exact IH]. destruct t; [|exact No].
        destruct r as [|z r']; [exact No|].
        simpl in *. destruct (a =? y)%N, (N.eqb_spec b z); intuition congruence.
    - simpl in Left. apply leftmost_keep; [|tauto]. simpl.
      destruct (N.eqb_spec a y); intuition congruence.
  Qed.
End Frame.

(** * Runs *)

Lemma step_keeps_disjoint how v s w s' t :
  step how RePair v s w s' -> ~ In v t -> disjoint s t -> disjoint s' t.
Proof. intros (_ & k & R & _)%step_facts Fresh D x [->|H]%(replaces_in _ _ _ _ _ _ R); auto. Qed.

Lemma disjoint_sym s t : disjoint s t -> disjoint t s.
Proof. intros D x Ht Hs. exact (D x Hs Ht). Qed.

Lemma sizes_split s t n :
  disjoint s t -> has_size Widest (s ++ t) n ->
  exists ns nt, has_size Widest s ns /\ has_size Widest t nt /\ n = ns + nt.
Proof.
  intros D H. remember (s ++ t) as whole eqn:E. revert s t E D.
  induction H as [whole Over|v whole w x n Fresh [P R] _ IH]; intros s t -> D.
  - apply no_repeat_iff, pairs_at_most_disjoint in Over as [Hs%no_repeat_iff Ht%no_repeat_iff];
      auto.
    exists (length s), (length t). auto using size_over, app_length.
  - rewrite in_app_iff in Fresh. pose proof (disjoint_sym _ _ D) as D'.
    apply top_pair_disjoint in P as [[P _]|[P _]]; [| |exact D];
      destruct (top_pair_symbols _ _ P) as (a & b & -> & Ha & Hb).
    + apply (most_in_frame a b v [] t) in R as (s' & -> & R); auto.
      assert (S1 : step Widest RePair v s [a; b] s') by now split.
      destruct (IH s' t) as (ns & nt & Hs & Ht & ->); eauto using step_keeps_disjoint.
      exists (2 + ns), nt. repeat split; [eapply size_step; eauto|exact Ht].
    + rewrite <- (app_nil_r t) in R. apply most_in_frame in R as (t' & -> & R); auto.
      assert (S1 : step Widest RePair v t [a; b] t') by now split.
      destruct (IH s t') as (ns & nt & Hs & Ht & ->);
        [same_list|eapply disjoint_sym, step_keeps_disjoint; eauto|].
      exists ns, (2 + nt). repeat split; [exact Hs|eapply size_step; eauto|lia].
Qed.

Lemma sizes_merge s t ns nt :
  disjoint s t -> has_size Narrow s ns -> has_size Narrow t nt ->
  has_size Narrow (s ++ t) (ns + nt).
Proof.
  remember (ns + nt) as n eqn:E. revert s t ns nt E. induction n as [n IH] using lt_wf_ind.
  intros s t ns nt -> D Hs Ht. pose proof (disjoint_sym _ _ D) as D'.
  destruct (fresh_exists (s ++ t)) as [v Fresh%below_fresh].
  assert (~ In v s /\ ~ In v t) as [Vs Vt] by (rewrite in_app_iff in Fresh; tauto).
  assert (In_s : forall w s' m, step Narrow RePair v s w s' -> has_size Narrow s' m -> ns = 2 + m ->
                   pairs_at_most t (frequency w s) -> has_size Narrow (s ++ t) (ns + nt)).
  { intros w s' m S1 Rest -> Turn. apply (size_step _ v _ w (s' ++ t) (m + nt) Fresh).
    - destruct S1 as [P R]. split; [apply top_pair_disjoint; auto|].
      destruct (top_pair_symbols _ _ P) as (a & b & -> & _ & Hb).
      apply (leftmost_in_frame a b v []); auto.
    - apply (IH (m + nt)) with m nt; eauto using step_keeps_disjoint. lia. }
  assert (In_t : forall w t' m, step Narrow RePair v t w t' -> has_size Narrow t' m -> nt = 2 + m ->
                   pairs_at_most s (frequency w t) -> has_size Narrow (s ++ t) (ns + nt)).
  { intros w t' m S1 Rest -> Turn. rewrite Nat.add_shuffle3.
    apply (size_step _ v _ w (s ++ t') _ Fresh).
    - destruct S1 as [P R]. split; [apply top_pair_disjoint; auto|].
      destruct (top_pair_symbols _ _ P) as (a & b & -> & Ha & _).
      rewrite <- (app_nil_r t), <- (app_nil_r t'). apply leftmost_in_frame; auto.
    - apply (IH (ns + m)) with ns m; eauto using disjoint_sym, step_keeps_disjoint. lia. }
  destruct (has_size_cases _ _ _ v Hs Vs) as [[Os%no_repeat_iff Es]|(ws & s' & ms & Ss & Rs & Es)],
           (has_size_cases _ _ _ v Ht Vt) as [[Ot%no_repeat_iff Et]|(wt & t' & mt & St & Rt & Et)].
  - rewrite Es, Et, <- app_length. now apply size_over, no_repeat_iff, pairs_at_most_disjoint.
  - apply (In_t _ _ _ St Rt Et). intros x y. rewrite (Os x y). destruct St as [(_ & ? & _) _]. lia.
  - apply (In_s _ _ _ Ss Rs Es). intros x y. rewrite (Ot x y). destruct Ss as [(_ & ? & _) _]. lia.
  - destruct (Nat.le_ge_cases (frequency ws s) (frequency wt t)) as [Le|Le];
      [apply (In_t _ _ _ St Rt Et)|apply (In_s _ _ _ Ss Rs Es)]; intros x y; rewrite <- Le;
      [apply Ss|apply St].
Qed.
