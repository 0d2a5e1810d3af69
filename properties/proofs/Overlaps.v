(** Where a top word overlaps itself. By Lemma 3 it is then a whole top repeat that begins and ends
    alike. So MR-RePair replaces every occurrence of a word of three symbols or more. *)
From MRRePair Require Export Runs.

Lemma repeat_around t a w b i :
  top_repeat t (a ++ w ++ b) -> 2 <= length w -> occurs_at w t i ->
  exists j, occurs_at (a ++ w ++ b) t j /\ i = j + length a.
Proof.
  intros T%top_repeat_word L (l & r & E & <-).
  destruct (top_word_context _ _ _ _ _ _ T L E) as (l' & r' & -> & ->).
  exists (length l'). split; [|lengths]. exists l', r'. split; [rewrite E; same_list|reflexivity].
Qed.

Lemma repeat_occurrences_apart t r i j :
  top_repeat t r -> occurs_at r t i -> occurs_at r t j -> i < j -> i + length r <= j + 1.
Proof.
  intros R Hi Hj L. destruct (lemma_3 t r i r j) as [|]; auto; [intros [= ->]|]; lia.
Qed.

Lemma overlapping_is_whole t a w b :
  top_repeat t (a ++ w ++ b) -> 2 <= length w -> overlaps_itself w t -> a = [] /\ b = [].
Proof.
  intros R L (i & j & Hi & Hj & Near).
  apply (repeat_around _ _ _ _ _ R L) in Hi as (i' & Hi & ->), Hj as (j' & Hj & ->).
  pose proof (repeat_occurrences_apart _ _ _ _ R Hi Hj). destruct a, b; auto; lengths.
Qed.

Lemma overlapping_needs_trim t r :
  top_repeat t r -> overlaps_itself r t -> 2 < length r -> needs_trim r.
Proof.
  intros R (i & j & Hi & Hj & Near) L. pose proof (repeat_occurrences_apart _ _ _ _ R Hi Hj).
  destruct r as [|x m]; [lengths|]. destruct m as [|y m _] using rev_ind; [lengths|].
  destruct Hi as (l1 & r1 & -> & <-), Hj as (l2 & r2 & E & <-).
  destruct (app_eq_same_length (l1 ++ x :: m) (y :: r1) l2 ((x :: m ++ [y]) ++ r2)) as [_ [= -> _]];
    [rewrite <- E; same_list|lengths|].
  exists x, m. split; [apply not_nil_of_length; lengths|reflexivity].
Qed.

Lemma long_choice_never_overlaps t w :
  may_choose Widest MRRePair t w -> 2 < length w -> ~ overlaps_itself w t.
Proof.
  intros (r & R & [[No ->]|(L & x & [->| ->])]%trims_to_cases) Long O;
    [eauto using overlapping_needs_trim|..]; now destruct (overlapping_is_whole _ _ _ _ R L O).
Qed.

Lemma triple_overlaps x t : 1 <= frequency [x; x; x] t -> overlaps_itself [x; x] t.
Proof.
  intros (l & r & ->)%frequency_positive; [|easy]. exists (length l), (length (l ++ [x])).
  split; [now exists l, (x :: r)|]. split; [|lengths]. exists (l ++ [x]), r.
  split; [same_list|easy].
Qed.
