(** Lemma 2, Corollary 1 and Lemma 3.

    A top word has two symbols or more and is as frequent as a top pair. Each pair in it occurs only
    where the word does. So a top repeat holds every top word with which it shares a pair, or else
    it could be extended; and two top repeats that share a pair are one. *)
From MRRePair Require Export Statements Occurrences.

Definition top_word (t w : text) : Prop :=
  2 <= length w /\ 2 <= frequency w t /\ forall x y, frequency [x; y] t <= frequency w t.

Lemma top_pair_word t p : top_pair t p <-> top_word t p /\ length p = 2.
Proof. unfold top_pair, top_word. intuition lia. Qed.

Lemma pairs_bound_words t f w :
  (forall x y, frequency [x; y] t <= f) -> 2 <= length w -> frequency w t <= f.
Proof.
  intros H L. destruct w as [|x [|y w]]; try lengths.
  rewrite <- (H x y). now apply (frequency_infix [] [x; y] w).
Qed.

Lemma top_word_greatest t w u : top_word t w -> 2 <= length u -> frequency u t <= frequency w t.
Proof. intros (_ & _ & H). now apply pairs_bound_words. Qed.

Lemma top_words_tie t w u : top_word t w -> top_word t u -> frequency w t = frequency u t.
Proof. intros W U. apply Nat.le_antisymm; apply top_word_greatest; auto; [apply W|apply U]. Qed.

Lemma top_word_by_frequency t w u :
  top_word t w -> 2 <= length u -> frequency w t <= frequency u t -> top_word t u.
Proof. intros (_ & F & H) L Le. repeat split; [lia..|]. intros x y. specialize (H x y). lia. Qed.

Lemma top_word_infix t a w b : top_word t (a ++ w ++ b) -> 2 <= length w -> top_word t w.
Proof.
  intros T L. apply (top_word_by_frequency _ _ _ T L), frequency_infix, not_nil_of_length. lia.
Qed.

Lemma top_word_occurs t w : top_word t w -> exists l r, t = l ++ w ++ r.
Proof. intros (L & F & _). apply frequency_positive; [apply not_nil_of_length|]; lia. Qed.

Lemma top_word_context t a w b l r :
  top_word t (a ++ w ++ b) -> 2 <= length w -> t = l ++ w ++ r ->
  exists l' r', l = l' ++ a /\ r = b ++ r'.
Proof.
  intros T L. apply forced_context; [apply not_nil_of_length; lia|now apply top_word_greatest].
Qed.

(** * Top pairs and top repeats exist *)

Lemma most_frequent_pair_exists t :
  exists x y, forall a b, frequency [a; b] t <= frequency [x; y] t.
Proof.
  destruct (greatest_in_list (fun p => frequency [fst p; snd p] t) (0, 0)%N (list_prod t t))
    as [[x y] H].
  exists x, y. intros a b.
  destruct (le_lt_dec 1 (frequency [a; b] t)) as [I%frequency_incl|]; [|lia].
  apply (H (a, b)), in_prod; apply I; simpl; auto.
Qed.

Lemma top_pair_or_none t : (exists p, top_pair t p) \/ ~ some_pair_repeats t.
Proof.
  destruct (most_frequent_pair_exists t) as (x & y & H).
  destruct (le_lt_dec 2 (frequency [x; y] t)); [left; now exists [x; y]|right].
  intros (a & b & F). specialize (H a b). lia.
Qed.

Lemma top_pair_exists t : some_pair_repeats t -> exists p, top_pair t p.
Proof. now destruct (top_pair_or_none t). Qed.

Lemma maximal_or_extensible t w :
  top_word t w ->
  maximal_repeat t w \/ exists x, top_word t ([x] ++ w ++ []) \/ top_word t ([] ++ w ++ [x]).
Proof.
  intros T. pose proof T as (L & F & _).
  destruct (greatest_in_list (fun x => max (frequency (x :: w) t) (frequency (w ++ [x]) t)) 0%N t)
    as [x H].
  destruct (le_lt_dec (frequency w t) (frequency (x :: w) t)).
  { right. exists x. left. rewrite app_nil_r.
    apply (top_word_by_frequency _ _ _ T); [lengths|easy]. }
  destruct (le_lt_dec (frequency w t) (frequency (w ++ [x]) t)).
  { right. exists x. right. apply (top_word_by_frequency _ _ _ T); [lengths|easy]. }
  left. split; [exact L|]. split; [exact F|]. intros y. specialize (H y).
  split; apply Nat.nle_gt; intros Le; enough (In y t) as Hy%H by lia.
  - apply (frequency_incl (y :: w)); [lia|now left].
  - apply (frequency_incl (w ++ [y])); [lia|apply in_elt].
Qed.

Lemma top_word_extends t w :
  top_word t w -> exists a b, top_repeat t (a ++ w ++ b) /\ top_word t (a ++ w ++ b).
Proof.
  induction w as [w IH] using (induction_ltof1 _ (fun w : text => length t - length w)).
  unfold ltof in IH. intros T.
  assert (Grow : forall c d, top_word t (c ++ w ++ d) -> length c + length d = 1 ->
                   exists a b, top_repeat t (a ++ w ++ b) /\ top_word t (a ++ w ++ b)).
  { intros c d T' L. destruct (IH (c ++ w ++ d)) as (a & b & H); [|exact T'|].
    - destruct T' as (_ & F & _). pose proof (frequency_fits (c ++ w ++ d) t). lengths.
    - exists (a ++ c), (d ++ b). now rewrite <- !app_assoc in *. }
  destruct (maximal_or_extensible t w T) as [M|(x & [T'|T'])]; [|now apply (Grow _ _ T')..].
  exists [], []. simpl. rewrite app_nil_r. split; [split|]; auto.
  intros r (L & _). now apply top_word_greatest.
Qed.

Lemma top_repeat_word t r : top_repeat t r -> top_word t r.
Proof.
  intros ((L & F & _) & Best). destruct (most_frequent_pair_exists t) as (x & y & H).
  pose proof (pairs_bound_words _ _ r H L).
  destruct (top_word_extends t [x; y]) as (a & b & (M & _) & T); [repeat split; auto; lia|].
  apply (top_word_by_frequency _ _ _ T); auto.
Qed.

(** * Top repeats share no pair *)

(** A top word that reached out of the repeat would do so at each occurrence, and extend it. *)
Lemma top_repeat_covers t a p b c d :
  top_repeat t (a ++ p ++ b) -> top_word t (c ++ p ++ d) -> 2 <= length p ->
  length c <= length a /\ length d <= length b.
Proof.
  intros R T L. pose proof (top_repeat_word _ _ R) as W. destruct R as ((_ & _ & Max) & _).
  assert (Hr : a ++ p ++ b <> []) by (apply not_nil_of_length; lengths).
  assert (Around : forall l r, t = l ++ (a ++ p ++ b) ++ r ->
                     exists l' r', l ++ a = l' ++ c /\ b ++ r = d ++ r').
  { intros l r E. apply (top_word_context t c p d); auto. rewrite E. same_list. }
  split; apply Nat.nlt_ge; intros Longer.
  - destruct (nth_split c 0%N (n := length c - length a - 1)) as (c1 & c2 & E & L1); [lia|].
    set (x := nth _ _ _) in E. clearbody x. subst c.
    destruct (Max x) as [Rarer _]. apply Nat.lt_nge in Rarer. apply Rarer.
    rewrite <- (app_nil_r (a ++ p ++ b)) at 2. apply (frequency_in_context [x] _ [] t Hr).
    intros l r (l' & _ & E & _)%Around. exists (l' ++ c1), r. split; [|reflexivity].
    apply (app_eq_same_length l a _ c2); [rewrite E; same_list|].
    apply (f_equal (@length _)) in E. lengths.
  - destruct (nth_split d 0%N Longer) as (d1 & d2 & E & L1).
    set (x := nth _ _ _) in E. clearbody x. subst d.
    destruct (Max x) as [_ Rarer]. apply Nat.lt_nge in Rarer. apply Rarer.
    apply (frequency_in_context [] _ [x] t Hr).
    intros l r (_ & r' & _ & E)%Around. exists l, (d2 ++ r'). split; [same_list|].
    apply (app_eq_same_length b r d1); [rewrite E; same_list|lia].
Qed.

Lemma top_repeats_share_no_pair t a p b c d :
  top_repeat t (a ++ p ++ b) -> top_repeat t (c ++ p ++ d) -> 2 <= length p -> a = c /\ b = d.
Proof.
  intros R1 R2 L. pose proof (top_repeat_word _ _ R1) as W1.
  pose proof (top_repeat_word _ _ R2) as W2.
  pose proof (top_repeat_covers _ _ _ _ _ _ R1 W2 L).
  pose proof (top_repeat_covers _ _ _ _ _ _ R2 W1 L).
  destruct (top_word_occurs _ _ W1) as (l & r & E).
  destruct (top_word_context t c p d (l ++ a) (b ++ r)) as (l' & r' & El & Er); auto.
  { rewrite E. same_list. }
  split; [apply (app_eq_same_length _ _ _ _ El)|apply (app_eq_same_length _ _ _ _ Er); lia].
  apply (f_equal (@length _)) in El. lengths.
Qed.

Theorem lemma_2 : lemma_2_statement.
Proof.
  intros t x y p. assert (Hp : p <> []) by easy. split.
  - intros [T _]%top_pair_word. destruct (top_word_extends _ _ T) as (a & b & R & _).
    exists (a ++ p ++ b). split; [exact R|]. split; [apply Nat.le_antisymm|].
    + apply frequency_at_most_once; [exact Hp|].
      enough (forall i, occurs_at p (a ++ p ++ b) i -> i = length a) as H
        by now intros i j ->%H ->%H.
      intros i (c & d & E & <-). pose proof R as R'. rewrite E in R'.
      now destruct (top_repeats_share_no_pair _ _ _ _ _ _ R R') as [-> _].
    + apply frequency_positive; eauto.
    + intros r R' (c & d & ->)%frequency_positive; [|exact Hp].
      now destruct (top_repeats_share_no_pair _ _ _ _ _ _ R R') as [-> ->].
  - intros r T%top_repeat_word (a & b & ->)%frequency_positive; [|exact Hp].
    apply top_pair_word. split; [|reflexivity]. now apply (top_word_infix _ _ _ _ T).
Qed.

Theorem corollary_1 : corollary_1_statement.
Proof.
  intros t [p P]%top_pair_exists. split; [eauto|]. split.
  - apply top_pair_word in P as [(a & b & R & _)%top_word_extends _]. eauto.
  - intros q r [Q _]%top_pair_word R%top_repeat_word. now apply top_words_tie.
Qed.

Theorem lemma_3 : lemma_3_statement.
Proof.
  intros t r1 i1 r2 i2 R1 O1 R2 O2 Differ.
  destruct (le_lt_dec (i1 + length r1) (i2 + 1)); [auto|].
  destruct (le_lt_dec (i2 + length r2) (i1 + 1)); [auto|]. destruct Differ.
  pose proof R1 as ((L1 & _) & _). pose proof R2 as ((L2 & _) & _).
  (* Both occurrences hold the pair at position [max i1 i2]. *)
  destruct (pair_at r1 (i2 - i1)) as (a & x & y & b & -> & La); [lia|].
  destruct (pair_at r2 (i1 - i2)) as (c & x' & y' & d & -> & Lc); [lia|].
  apply occurs_at_infix in O1 as (before1 & after1 & E1 & B1), O2 as (before2 & after2 & E2 & B2).
  rewrite E1 in E2. apply app_eq_same_length in E2 as [_ [= <- <- _]]; [|lia].
  destruct (top_repeats_share_no_pair _ _ _ _ _ _ R1 R2) as [-> ->]; [reflexivity|]. f_equal. lia.
Qed.
