(** Six lines, each of which is a block written [m] times over disjoint alphabets. RePair can take
    the same steps in each copy, one copy after another. So a computation on the six blocks shows
    that the steps are legal for every [m]. *)
From MRRePair Require Export Lines.

(** * Checks on the blocks *)

(** The pair at the seam between two copies of a block. *)
Definition seam (block : text) : text := [last block 0%N; hd 0%N block].

Definition pairs_within (f : nat) (blocks : list text) : bool :=
  forallb (fun p => sum (frequency p) blocks <=? f) (flat_map pairs blocks).

(** No pair within the copies, and none between two of them, occurs more than [f] times. *)
Definition bounded (f : nat) (blocks : list text) : bool :=
  pairs_within f blocks && pairs_within f (map seam blocks).

(** The rule [v -> w] is a legal step that leads to the blocks [after]. *)
Definition is_stage (v : symbol) (w : text) (after : list text) : bool :=
  let before := map (substitute v w) after in
  let f := sum (frequency w) before in
  (length w =? 2) && (2 <=? f) && bounded f before &&
  forallb (fun block => let old := substitute v w block in
    (count v old =? 0) && (length block =? length (replace_all w v old))) after.

Fixpoint are_stages (v : symbol) (ws : list text) (final : list text) : bool :=
  match ws with
  | [] => true
  | w :: later =>
      is_stage v w (map (expand (N.succ v) later) final) && are_stages (N.succ v) later final
  end.

Lemma pairs_within_sound f blocks a b :
  pairs_within f blocks = true -> sum (frequency [a; b]) blocks <= f.
Proof.
  intros All. destruct (sum_positive (frequency [a; b]) blocks) as [->|(block & ? & ?)]; [lia|].
  apply Nat.leb_le, (proj1 (forallb_forall _ _) All), in_flat_map. exists block.
  now rewrite in_pairs.
Qed.

Section Weave.
  Variable m : nat.

  Lemma letter_injective i j x y : i < m -> j < m -> letter m i x = letter m j y -> i = j /\ x = y.
  Proof. unfold letter. intros Hi Hj E. assert (x = y) by nia. subst. lia. Qed.

  Lemma letter_large j x : (6 <= letter m j x)%N.
  Proof. unfold letter. lia. Qed.

  (** * One copy *)

  Section Copy.
    Variables (j : nat) (Small : j < m).
    Local Notation copy := (map (letter m j)).

    Lemma starts_with_copy w : forall t, starts_with (copy w) (copy t) = starts_with w t.
    Proof.
      induction w as [|x w IH]; intros [|y t]; cbn [map starts_with]; auto.
      destruct (N.eqb_spec (letter m j x) (letter m j y)) as [[_ E]%letter_injective|],
               (N.eqb_spec x y); auto; congruence.
    Qed.

    Lemma frequency_copy w t : frequency (copy w) (copy t) = frequency w t.
    Proof.
      induction t as [|x t IH]; [reflexivity|]. cbn [map]. rewrite !frequency_cons, IH.
      now rewrite <- (starts_with_copy w (x :: t)).
    Qed.

    Lemma replace_copy w v t : forall skip,
      replace_after skip (copy w) (letter m j v) (copy t) = copy (replace_after skip w v t).
    Proof.
      induction t as [|x t IH]; intros [|skip]; cbn [map replace_after]; auto.
      rewrite <- (starts_with_copy w (x :: t)), map_length, !IH. cbn [map].
      now destruct starts_with.
    Qed.
  End Copy.

  (** * A line *)

  Definition copies_of (js : list nat) (block : text) : text :=
    flat_map (fun j => map (letter m j) block) js.

  Lemma in_copies js block y :
    In y (copies_of js block) -> exists j x, In j js /\ In x block /\ y = letter m j x.
  Proof. intros (j & ? & (x & <- & ?)%in_map_iff)%in_flat_map. eauto. Qed.

  Lemma outside_copies i n j x block :
    i + n <= m -> j < m -> ~ i <= j < i + n -> ~ In (letter m j x) (copies_of (seq i n) block).
  Proof. intros Fit Hj Out (k & y & Hk%in_seq & _ & [E _]%letter_injective)%in_copies; lia. Qed.

  Lemma outside_copy i j x block :
    i < m -> j < m -> i <> j -> ~ In (letter m j x) (map (letter m i) block).
  Proof. now intros Hi Hj Differ (y & [E _]%letter_injective & _)%in_map_iff. Qed.

  Lemma frequency_in_copies j k a b block n : j < m -> k < m -> forall i, i + n <= m ->
    frequency [letter m j a; letter m k b] (copies_of (seq i n) block) <=
    frequency [a; b] (if j =? k then block else seam block).
  Proof.
    intros Hj Hk. induction n as [|n IH]; intros i Fit; [apply Nat.le_0_l|].
    cbn [seq copies_of flat_map]. fold (copies_of (seq (S i) n) block).
    set (p := [letter m j a; letter m k b]). set (rest := copies_of _ block).
    pose proof (frequency_pair_app (letter m j a) (letter m k b) (map (letter m i) block) rest)
      as Parts. fold p in Parts.
    destruct (Nat.eq_dec i j) as [->|Other].
    2: { assert (Out := outside_copy i j a block ltac:(lia) Hj Other).
         destruct Parts as [->|]; [|tauto].
         rewrite (frequency_absent _ p _ (in_eq _ _) Out). apply IH. lia. }
    assert (Out : forall x, ~ In (letter m j x) rest) by (intros x; apply outside_copies; lia).
    rewrite (frequency_absent _ p rest (in_eq _ _) (Out a)), Nat.add_0_r in Parts.
    destruct (Nat.eqb_spec j k) as [<-|Differ].
    - destruct Parts as [->|(_ & _ & r & E)]; [|destruct (Out b); rewrite E; apply in_eq].
      now rewrite <- (frequency_copy j Hj [a; b]).
    - assert (Zero : frequency p (map (letter m j) block) = 0)
        by (apply (frequency_absent (letter m k b)); [simpl; auto|now apply outside_copy]).
      destruct Parts as [->|(One & Ha & r & E)]; [lia|]. rewrite One, Zero in *.
      assert (hd 0%N block = b) as Head.
      { destruct block, n; try easy. injection E as [_ E]%letter_injective _; auto. lia. }
      enough (last block 0%N = a) as Last
        by (unfold seam; rewrite Head, Last; simpl; rewrite !N.eqb_refl; lia).
      destruct block as [|z front _] using rev_ind; [easy|]. rewrite last_last.
      rewrite map_app, <- app_assoc in One. cbn [map app] in One. unfold p in One.
      rewrite frequency_pair_at_symbol, frequency_cons in One. rewrite map_app in Zero. fold p in One.
      rewrite (frequency_absent _ p rest (in_eq _ _) (Out a)) in One. cbn [map] in Zero.
      rewrite Zero in One. cbn [p starts_with] in One.
      now destruct (N.eqb_spec (letter m j a) (letter m j z)) as [[_ ->]%letter_injective|].
  Qed.

  (** * Six lines *)

  Definition weave (blocks : list text) : text := lines blocks (copies_of (seq 0 m)).

  Lemma weave_bounded f blocks :
    length blocks = 6 -> 1 <= f -> bounded f blocks = true -> pairs_at_most (weave blocks) f.
  Proof.
    intros Six Positive [Inner Seams]%andb_true_iff. apply pairs_in_lines; auto.
    { intros r y (j & x & _ & _ & ->)%in_copies. apply letter_large. }
    intros x y.
    destruct (sum_positive (fun r => frequency [x; y] (copies_of (seq 0 m) r)) blocks)
      as [->|(r & _ & Both%frequency_incl)]; [lia|].
    destruct (in_copies _ _ _ (Both x (in_eq _ _))) as (j & a & Hj%in_seq & _ & ->).
    destruct (in_copies _ _ _ (Both y (in_cons _ _ _ (in_eq _ _)))) as (k & b & Hk%in_seq & _ & ->).
    rewrite (sum_le _ (fun r => frequency [a; b] (if j =? k then r else seam r)))
      by (intros; apply frequency_in_copies; lia).
    destruct (j =? k); [now apply pairs_within_sound|].
    rewrite <- sum_lines. now apply pairs_within_sound.
  Qed.

  Lemma weave_stage v w after n :
    length after = 6 -> is_stage v w after = true -> has_size Widest (weave after) n ->
    has_size Widest (weave (map (substitute v w) after)) (2 * m + n).
  Proof.
    unfold is_stage. set (f := sum _ _). rewrite !andb_true_iff, forallb_forall.
    intros Six [[[L%Nat.eqb_eq Twice%Nat.leb_le] Bound%weave_bounded] Each] Final;
      [|now rewrite map_length|lia].
    destruct w as [|a [|b []]]; try discriminate. set (undo := substitute v [a; b]) in *.
    (* The first i copies have taken the step, and the other k have not. *)
    pose (line i k r := copies_of (seq 0 i) r ++ copies_of (seq i k) (undo r)).
    enough (H : forall k i, i + k = m -> pairs_at_most (lines after (line i k)) f ->
                  has_size Widest (lines after (line i k)) (2 * k + n)).
    { unfold weave, lines in *. rewrite map_map in *. now apply (H m 0). }
    induction k as [|k IH]; intros i Total Now.
    { unfold lines, line. rewrite Nat.add_0_r in Total. subst i.
      now rewrite (map_ext _ (copies_of (seq 0 m))) by (intros; apply app_nil_r). }
    assert (Hi : i < m) by lia. replace (2 * S k + n) with (2 + (2 * k + n)) by lia.
    destruct (step_in_lines after Six (line i (S k)) (line (S i) k)
                (letter m i a) (letter m i b) (letter m i v) f) as [Next Step];
      auto using letter_large; [| |apply Step, IH; [lia|exact Next]].
    - unfold f. rewrite sum_lines. apply sum_le. intros r _. unfold line.
      rewrite <- (frequency_copy i Hi). cbn [seq copies_of flat_map map].
      rewrite <- frequency_suffix. edestruct frequency_pair_app as [->|[-> _]]; lia.
    - intros r [New%Nat.eqb_eq%count_occ_not_In Most%Nat.eqb_eq]%Each%andb_true_iff.
      unfold line. rewrite (seq_S i 0). unfold copies_of. rewrite flat_map_app.
      cbn [seq copies_of flat_map Nat.add]. rewrite app_nil_r, <- app_assoc. split.
      + rewrite !in_app_iff. intros [H|[(x & [_ ->]%letter_injective & H)%in_map_iff|H]]; auto;
          revert H; apply outside_copies; lia.
      + apply most_keep; [apply outside_copies; lia|].
        apply most_app; [|apply most_absent, outside_copies|apply not_starting, outside_copies];
          try lia.
        apply most_iff; [apply le_n|]. split.
        * eexists. apply (replaces_map (letter m i) [a; b]), substitute_replaces.
        * now rewrite (replace_copy i Hi [a; b]), !map_length.
  Qed.

  Lemma weave_stages final n ws : forall v,
    length final = 6 -> are_stages v ws final = true -> has_size Widest (weave final) n ->
    has_size Widest (weave (map (expand v ws) final)) (2 * m * length ws + n).
  Proof.
    induction ws as [|w ws IH]; intros v Six Legal Final.
    - cbn [expand length]. now rewrite map_id, Nat.mul_0_r.
    - apply andb_true_iff in Legal as [First Later]. cbn [expand]. rewrite <- map_map.
      replace (_ + n) with (2 * m + (2 * m * length ws + n)) by lengths.
      apply weave_stage; [now rewrite map_length|exact First|now apply IH].
  Qed.

  Lemma length_copies js block : length (copies_of js block) = length js * length block.
  Proof.
    induction js as [|j js IH]; [reflexivity|]. simpl. now rewrite app_length, map_length, IH.
  Qed.

  Lemma length_weave blocks : length (weave blocks) = length blocks + m * total_length blocks.
  Proof.
    unfold weave. rewrite length_lines. induction blocks as [|r rest IH]; [cbn; lia|].
    rewrite sum_cons, IH, length_copies, seq_length, total_length_cons. lengths.
  Qed.
End Weave.
