(** Counting the occurrences of a word.

    One argument does all the work. If the occurrences of one word map one to one to occurrences of
    another, the first is no more frequent; and if it is just as frequent, the map misses none. *)
From MRRePair Require Export Definitions Lists.

Lemma starts_with_spec w t : starts_with w t = true <-> exists rest, t = w ++ rest.
Proof.
  revert t. induction w as [|x w IH]; intros t; simpl; [split; eauto|].
  destruct t as [|y t]; [split; [|intros [? ?]]; discriminate|].
  destruct (N.eqb_spec x y) as [->|]; [rewrite IH|]; split; try discriminate.
  - intros [r ->]. eauto.
  - intros [r [= ->]]. eauto.
  - intros [r ?]. congruence.
Qed.

Lemma starts_with_app w t : starts_with w (w ++ t) = true.
Proof. apply starts_with_spec. eauto. Qed.

Lemma occurs_at_0 w t : occurs_at w t 0 <-> starts_with w t = true.
Proof.
  rewrite starts_with_spec. split.
  - intros ([|] & r & -> & L); [now exists r|discriminate].
  - intros [r ->]. now exists [], r.
Qed.

Lemma occurs_at_S w x t i : occurs_at w (x :: t) (S i) <-> occurs_at w t i.
Proof.
  split.
  - intros ([|y l] & r & E & [= L]). injection E as _ ->. now exists l, r.
  - intros (l & r & -> & <-). now exists (x :: l), r.
Qed.

Lemma occurs_at_app w u t i : occurs_at w t i -> occurs_at w (u ++ t) (length u + i).
Proof. intros H. induction u; [exact H|now apply occurs_at_S]. Qed.

Lemma occurs_at_infix a w b t i : occurs_at (a ++ w ++ b) t i -> occurs_at w t (i + length a).
Proof. intros (l & r & -> & <-). exists (l ++ a), (b ++ r). split; [same_list|lengths]. Qed.

(** * The positions of a word *)

Fixpoint positions (w t : text) : list nat :=
  match t with
  | [] => []
  | _ :: rest => (if starts_with w t then [0] else []) ++ map S (positions w rest)
  end.

Lemma positions_length w t : length (positions w t) = frequency w t.
Proof.
  induction t; simpl; [reflexivity|]. rewrite app_length, map_length, IHt.
  now destruct starts_with.
Qed.

Lemma positions_NoDup w t : NoDup (positions w t).
Proof.
  induction t as [|x t IH]; simpl; [constructor|].
  apply (NoDup_map_on S) in IH; [|congruence]. destruct starts_with; [constructor|]; auto.
  rewrite in_map_iff. now intros (? & ? & _).
Qed.

Lemma in_positions w t i : w <> [] -> In i (positions w t) <-> occurs_at w t i.
Proof.
  intros Hw. revert i. induction t as [|x t IH]; intros i; simpl.
  - split; [easy|]. intros ([|] & r & E & _); [destruct w|]; easy.
  - rewrite in_app_iff, in_map_iff. destruct i as [|i].
    + rewrite occurs_at_0. destruct starts_with; simpl; [tauto|].
      split; [now intros [|(? & ? & _)]|easy].
    + rewrite occurs_at_S, <- IH. split; [|eauto].
      intros [H|(? & [= ->] & H)]; [|exact H]. destruct starts_with; now destruct H.
Qed.

Lemma frequency_positive w t : w <> [] -> 1 <= frequency w t <-> exists l r, t = l ++ w ++ r.
Proof.
  intros Hw. rewrite <- positions_length. split.
  - pose proof (fun i => in_positions w t i Hw) as H. destruct positions as [|i is]; [lengths|].
    destruct (proj1 (H i)) as (l & r & E & _); simpl; eauto.
  - intros (l & r & E). assert (H : In (length l) (positions w t)).
    { apply in_positions; [exact Hw|]. now exists l, r. }
    destruct positions; [easy|lengths].
Qed.

Lemma frequency_incl w t : 1 <= frequency w t -> incl w t.
Proof.
  intros H x Hx. apply frequency_positive in H as (l & r & ->); [|now intros ->].
  rewrite !in_app_iff. auto.
Qed.

Lemma frequency_fits w t : 1 <= frequency w t -> length w <= length t.
Proof. destruct w; [lengths|]. intros (? & ? & ->)%frequency_positive; [lengths|easy]. Qed.

Lemma frequency_at_most_once w t :
  w <> [] -> (forall i j, occurs_at w t i -> occurs_at w t j -> i = j) -> frequency w t <= 1.
Proof.
  intros Hw H. rewrite <- positions_length. pose proof (positions_NoDup w t) as ND.
  pose proof (fun i => in_positions w t i Hw) as P. destruct positions as [|i [|j ?]]; try lengths.
  apply NoDup_cons_iff in ND as [[] _]. left. apply H; apply P; simpl; auto.
Qed.

Lemma frequency_single x t : frequency [x] t = count_occ N.eq_dec t x.
Proof.
  induction t as [|y t IH]; simpl in *; [reflexivity|]. rewrite IH.
  destruct (N.eqb_spec x y), (N.eq_dec y x); simpl; congruence.
Qed.

Lemma frequency_suffix w u t : frequency w t <= frequency w (u ++ t).
Proof. induction u; simpl; lia. Qed.

(** * Comparing frequencies *)

Lemma occurrences_embed (move : nat -> nat) u s w t :
  u <> [] -> w <> [] ->
  (forall i, occurs_at u s i -> occurs_at w t (move i)) ->
  (forall i j, occurs_at u s i -> occurs_at u s j -> move i = move j -> i = j) ->
  frequency u s <= frequency w t /\
  (frequency w t <= frequency u s ->
   forall j, occurs_at w t j -> exists i, move i = j /\ occurs_at u s i).
Proof.
  intros Hu Hw Maps Inj. rewrite <- !positions_length, <- (map_length move (positions u s)).
  assert (ND : NoDup (map move (positions u s))).
  { apply NoDup_map_on, positions_NoDup. intros i j. rewrite !in_positions; auto. }
  assert (Sub : incl (map move (positions u s)) (positions w t)).
  { intros j (i & <- & Hi)%in_map_iff. apply in_positions, Maps, in_positions; auto. }
  split; [now apply NoDup_incl_length|]. intros L j Hj%in_positions; [|exact Hw].
  apply (NoDup_length_incl ND L Sub), in_map_iff in Hj as (i & E & Hi%in_positions); eauto.
Qed.

Lemma infix_not_nil (a w b : text) : w <> [] -> a ++ w ++ b <> [].
Proof. intros H%length_of_not_nil. apply not_nil_of_length. lengths. Qed.

Lemma frequency_infix a w b t : w <> [] -> frequency (a ++ w ++ b) t <= frequency w t.
Proof.
  intros Hw. apply (occurrences_embed (fun i => i + length a));
    eauto using infix_not_nil, occurs_at_infix; lia.
Qed.

(** If an extension is as frequent as the word, it surrounds each occurrence of the word. *)
Lemma forced_context a w b t l r :
  w <> [] -> frequency w t <= frequency (a ++ w ++ b) t -> t = l ++ w ++ r ->
  exists l' r', l = l' ++ a /\ r = b ++ r'.
Proof.
  intros Hw F E.
  destruct (occurrences_embed (fun i => i + length a) (a ++ w ++ b) t w t) as [_ Onto];
    eauto using infix_not_nil, occurs_at_infix; [lia|].
  destruct (Onto F (length l)) as (i & L & l' & r' & E' & <-); [now exists l, r|].
  destruct (app_eq_same_length l (w ++ r) (l' ++ a) (w ++ b ++ r')) as [-> ->%app_inv_head];
    [rewrite <- E, E'; same_list|lengths|eauto].
Qed.

(** The converse of [forced_context]. *)
Lemma frequency_in_context a w b t :
  w <> [] -> (forall l r, t = l ++ w ++ r -> exists l' r', l = l' ++ a /\ r = b ++ r') ->
  frequency w t <= frequency (a ++ w ++ b) t.
Proof.
  intros Hw H. apply (occurrences_embed (fun i => i - length a)); auto using infix_not_nil.
  - intros i (l & r & E & <-). destruct (H _ _ E) as (l' & r' & -> & ->).
    exists l', r'. split; [rewrite E; same_list|lengths].
  - intros i j (? & ? & (? & ? & -> & _)%H & <-) (? & ? & (? & ? & -> & _)%H & <-). lengths.
Qed.

Lemma frequency_rev w t : w <> [] -> frequency (rev w) (rev t) = frequency w t.
Proof.
  assert (Rev : forall w : text, w <> [] -> rev w <> []).
  { intros u H%length_of_not_nil. apply not_nil_of_length. now rewrite rev_length. }
  assert (Le : forall w t, w <> [] -> frequency w t <= frequency (rev w) (rev t)).
  { clear w t. intros w t Hw. apply (occurrences_embed (fun i => length t - length w - i)); auto.
    - intros i (l & r & -> & <-). exists (rev r), (rev l).
      rewrite !rev_app_distr, rev_length. split; [same_list|lengths].
    - intros i j (l1 & r1 & E1%(f_equal (@length _)) & <-)
        (l2 & r2 & E2%(f_equal (@length _)) & <-).
      lengths. }
  intros Hw. apply Nat.le_antisymm; [|auto].
  rewrite <- (rev_involutive w), <- (rev_involutive t) at 2. auto.
Qed.

(** * A word in a text, and its image when each symbol [x] is spelt out as [e x] *)

Section Image.
  Variable e : symbol -> text.
  Hypothesis e_not_nil : forall x, e x <> [].

  Lemma image_length t : length t <= length (flat_map e t).
  Proof.
    induction t as [|x t IH]; simpl; [lia|]. pose proof (length_of_not_nil _ (e_not_nil x)).
    lengths.
  Qed.

  Lemma image_shorter l1 r1 l2 r2 :
    l1 ++ r1 = l2 ++ r2 -> length (flat_map e l1) <= length (flat_map e l2) ->
    exists m, l2 = l1 ++ m /\ r1 = m ++ r2.
  Proof.
    intros E L. apply app_eq_shorter; [exact E|].
    apply app_eq_app in E as (m & [[-> _]|[-> _]]); rewrite flat_map_app in L;
      pose proof (image_length m); lengths.
  Qed.

  (** Two prefixes of a text whose images are equally long are the same. *)
  Lemma image_prefix l1 r1 l2 r2 :
    l1 ++ r1 = l2 ++ r2 -> length (flat_map e l1) = length (flat_map e l2) -> l1 = l2 /\ r1 = r2.
  Proof.
    intros E L. destruct (image_shorter _ _ _ _ E) as (m & -> & ->); [lia|].
    apply app_eq_same_length; [exact E|]. rewrite flat_map_app in L.
    pose proof (image_length m). lengths.
  Qed.

  Lemma image_embeds u t :
    u <> [] ->
    frequency u t <= frequency (flat_map e u) (flat_map e t) /\
    (frequency (flat_map e u) (flat_map e t) <= frequency u t ->
     forall j, occurs_at (flat_map e u) (flat_map e t) j ->
       exists i, length (flat_map e (firstn i t)) = j /\ occurs_at u t i).
  Proof.
    assert (First : forall l r : text, firstn (length l) (l ++ r) = l).
    { induction l; simpl; congruence. }
    intros Hu. apply (occurrences_embed (fun i => length (flat_map e (firstn i t))));
      [exact Hu| | |].
    - apply not_nil_of_length. rewrite <- image_length. now apply length_of_not_nil.
    - intros i (l & r & -> & <-). rewrite First, !flat_map_app.
      now exists (flat_map e l), (flat_map e r).
    - intros i j (l1 & r1 & -> & <-) (l2 & r2 & E & <-). rewrite First, E, First.
      now intros [-> _]%(image_prefix _ _ _ _ E).
  Qed.

  Lemma frequency_image u t : u <> [] -> frequency u t <= frequency (flat_map e u) (flat_map e t).
  Proof. apply image_embeds. Qed.

  (** If the image is no more frequent than the word, each of its occurrences comes from the
      word. *)
  Lemma image_aligned u t l r :
    u <> [] -> frequency (flat_map e u) (flat_map e t) <= frequency u t ->
    flat_map e t = l ++ flat_map e u ++ r ->
    exists l' r', t = l' ++ u ++ r' /\ l = flat_map e l'.
  Proof.
    intros Hu F E.
    destruct (proj2 (image_embeds u t Hu) F (length l)) as (i & L & l' & r' & -> & <-).
    { now exists l, r. }
    exists l', r'. split; [reflexivity|].
    rewrite firstn_app, Nat.sub_diag, firstn_all, app_nil_r in L. rewrite flat_map_app in E.
    now destruct (app_eq_same_length _ _ _ _ E L).
  Qed.
End Image.

Lemma frequency_map (rename : symbol -> symbol) w t :
  w <> [] -> frequency w t <= frequency (map rename w) (map rename t).
Proof.
  assert (E : forall l, map rename l = flat_map (fun x => [rename x]) l) by now induction l.
  rewrite !E. now apply frequency_image.
Qed.
