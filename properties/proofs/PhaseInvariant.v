(** What stays true through a RePair phase.

    Let the phase begin on [t0] with the top frequency [f], and let the symbol [x] stand for the
    piece [e x] of [t0]. Each new symbol in the working text stands for a top word of [t0], and
    holds all [f] of its occurrences. The one exception is a word [aa] where [t0] has [aaa]; its
    symbol holds as many as possible. A new symbol that takes part in a later step is used up by
    it. *)
From MRRePair Require Export Distinct Phases.

Notation count := (count_occ N.eq_dec).

Lemma square_rarer_than_symbol x t : frequency [x; x] t <= count t x - 1.
Proof.
  induction t as [|y t IH]; [reflexivity|]. simpl in *.
  destruct (N.eqb_spec x y), (N.eq_dec y x); try congruence; [|lia].
  destruct t as [|z t]; [simpl; lia|]. simpl in *.
  destruct (N.eqb_spec x z), (N.eq_dec z x); try congruence; lia.
Qed.

Lemma replaces_image (e : symbol -> text) w v k t t' :
  replaces w v k t t' -> e v = flat_map e w -> flat_map e t' = flat_map e t.
Proof. intros R E. induction R; rewrite ?flat_map_app; simpl; congruence. Qed.

(** If all occurrences of the image of [u] come from [u], so does each placement of the image. *)
Lemma fits_image e u t k :
  (forall x, e x <> []) -> u <> [] -> frequency (flat_map e u) (flat_map e t) <= frequency u t ->
  fits_at_most u t k -> fits_at_most (flat_map e u) (flat_map e t) k.
Proof.
  intros He Hu F Fits v n s' R.
  assert (Back : forall s, replaces (flat_map e u) v n s s' ->
            forall done rest skipped, t = done ++ rest -> flat_map e rest = skipped ++ s ->
            exists t', replaces u v n rest t').
  { clear R. induction 1 as [|x n s s' _ IH|n s s' _ IH]; intros done rest skipped E Es.
    - eauto using replaces_none.
    - apply (IH done rest (skipped ++ [x]) E). rewrite Es. same_list.
    - assert (Whole : flat_map e t = (flat_map e done ++ skipped) ++ flat_map e u ++ s).
      { rewrite E, flat_map_app, Es. same_list. }
      destruct (image_aligned e He u t _ _ Hu F Whole) as (l & r & Et & El).
      destruct (image_shorter e He done rest l (u ++ r)) as (m & _ & ->);
        [congruence|rewrite <- El; lengths|].
      rewrite El, Et, !flat_map_app in Whole. do 2 apply app_inv_head in Whole.
      destruct (IH (l ++ u) r []) as [t' R]; [rewrite Et; same_list|exact Whole|].
      eauto using replaces_prefix, replaces_here. }
  destruct (Back _ R [] t []) as [t' R']; eauto.
Qed.

Section Invariant.
  Variables (t0 : text) (f : nat) (e : symbol -> text).
  Hypothesis top : top_frequency t0 f.
  Hypothesis e_not_nil : forall x, e x <> [].

  (** A word [aa] of which no placement takes all occurrences. *)
  Definition crowded_square (w : text) : Prop :=
    exists a, w = [a; a] /\ 1 <= frequency [a; a; a] t0.

  (** A symbol that occurs [k] times stands for the word [w]. *)
  Definition holds_word (w : text) (k : nat) : Prop :=
    top_word t0 w /\ fits_at_most w t0 k /\ (k = f \/ crowded_square w).

  Definition invariant (t : text) : Prop :=
    flat_map e t = t0 /\ forall x, In x t -> e x = [x] \/ holds_word (e x) (count t x).

  (** The sum of [|w| - 1] over the words so far. Each step adds 1 to it. *)
  Definition weight (t : text) : nat :=
    list_sum (map (fun x => length (e x) - 1) (nodup N.eq_dec t)).

  Lemma new_symbol_count t x : flat_map e t = t0 -> 2 <= length (e x) -> count t x <= f.
  Proof.
    intros E L. rewrite <- frequency_single, (frequency_image e e_not_nil [x] t), E by easy.
    apply top_frequency_bound; [exact top|simpl; lengths].
  Qed.

  (** One step puts [v] in place of [k] occurrences of the top pair [xy]. *)
  Section Step.
    Variables (t t' : text) (v x y : symbol) (k : nat).
    Hypotheses (Inv : invariant t) (Fresh : ~ In v t) (Spelt : e v = flat_map e [x; y]).
    Hypotheses (Top : frequency [x; y] t = f) (R : replaces [x; y] v k t t').
    Hypothesis Most : fits_at_most [x; y] t k.

    Let twice : 2 <= f := proj1 (proj1 (top_frequency_spec _ _) top).

    Lemma pair_in_text z : In z [x; y] -> In z t.
    Proof. apply frequency_incl. lia. Qed.

    (** A new symbol occurs at most [f] times, which is too few for [f] pairs of itself. *)
    Lemma all_or_old_square : k = f \/ (y = x /\ e x = [x] /\ 1 <= frequency [x; x; x] t).
    Proof.
      destruct (most_takes_all [x; y] v k t t') as [|[E O]%pair_overlaps_itself];
        [easy..|left; congruence|right].
      destruct Inv as [Et Symbols].
      destruct (Symbols x) as [|[[L _] _]]; [apply pair_in_text; now left|auto|].
      apply (new_symbol_count t x Et) in L. pose proof (square_rarer_than_symbol x t).
      rewrite E in Top. lia.
    Qed.

    Lemma count_variable : count t' v = k /\ 1 <= k /\ count t v = 0 /\ count [x; y] v = 0.
    Proof.
      pose proof (replaces_count _ _ _ _ _ v R) as C.
      rewrite (proj1 (count_occ_not_In N.eq_dec t v) Fresh) in *.
      rewrite (proj1 (count_occ_not_In N.eq_dec [x; y] v)) in * by auto using pair_in_text.
      destruct (N.eq_dec v v); [|easy].
      pose proof (most_takes_some [x; y] k t ltac:(easy) ltac:(lia) Most). lia.
    Qed.

    (** An earlier new symbol is left alone or used up. *)
    Lemma count_other z :
      z <> v -> 2 <= length (e z) ->
      (count [x; y] z = 0 /\ count t' z = count t z) \/
      (count [x; y] z = 1 /\ count t' z = 0 /\ 1 <= count t z).
    Proof.
      intros Ne L. pose proof (replaces_count _ _ _ _ _ z R) as C.
      destruct (N.eq_dec v z); [congruence|].
      destruct (in_dec N.eq_dec z [x; y]) as [I|I%(count_occ_not_In N.eq_dec)]; [right|left; lia].
      destruct all_or_old_square as [E|(E & Old & _)].
      - apply (count_occ_In N.eq_dec) in I. pose proof (new_symbol_count t z (proj1 Inv) L).
        assert (count [x; y] z = 1) as One by nia. rewrite One in *. lia.
      - assert (z = x) as -> by (simpl in I; intuition congruence). rewrite Old in L. lengths.
    Qed.

    Lemma variable_holds_word : holds_word (e v) k.
    Proof.
      destruct Inv as [Et _]. pose proof (image_length e e_not_nil [x; y]) as L.
      pose proof (frequency_image e e_not_nil [x; y] t ltac:(easy)) as Ge. rewrite Et, Top in Ge.
      rewrite Spelt. split; [now apply (top_word_of_frequency _ f)|]. split.
      - rewrite <- Et. apply fits_image; try easy. rewrite Et, Top. now apply top_frequency_bound.
      - destruct all_or_old_square as [|(E & Old & O)]; [auto|right]. exists x.
        rewrite (frequency_image e e_not_nil [x; x; x] t), Et in O by easy.
        simpl in *. now rewrite E, Old in *.
    Qed.

    Lemma step_keeps_invariant : invariant t'.
    Proof.
      split.
      - rewrite <- (proj1 Inv). exact (replaces_image _ _ _ _ _ _ R Spelt).
      - intros z Hz. destruct (N.eq_dec z v) as [->|Ne].
        { right. rewrite (proj1 count_variable). exact variable_holds_word. }
        destruct (replaces_in _ _ _ _ _ _ R Hz) as [|[Old|W]%(proj2 Inv)]; [easy|auto|right].
        apply (count_occ_In N.eq_dec) in Hz.
        destruct (count_other z Ne) as [[_ ->]|]; [apply W|exact W|lia].
    Qed.

    Lemma step_adds_weight : weight t' = S (weight t).
    Proof.
      pose proof (sum_by_counts N.eq_dec (fun x => length (e x) - 1)
                    ([x; y] ++ nodup N.eq_dec t') ([v] ++ nodup N.eq_dec t)) as Sum.
      pose proof (length_of_not_nil _ (e_not_nil x)).
      pose proof (length_of_not_nil _ (e_not_nil y)).
      lapply Sum; [unfold weight; simpl; rewrite Spelt; simpl; lengths|]. intros z L.
      rewrite !count_occ_app, !count_nodup. simpl (count [v] z).
      destruct (N.eq_dec v z) as [<-|Ne]; [pose proof count_variable|pose proof (count_other z)];
        lia.
    Qed.
  End Step.

  (** The rules [ws] for [v], [v + 1] and so on agree with [e]. *)
  Fixpoint spells (v : symbol) (ws : list text) : Prop :=
    match ws with
    | [] => True
    | w :: later => e v = flat_map e w /\ spells (N.succ v) later
    end.

  Lemma steps_keep_invariant v t ws t' :
    steps_while Widest RePair f v t ws t' -> below v t -> spells v ws -> invariant t ->
    invariant t' /\ weight t' = weight t + length ws.
  Proof.
    induction 1 as [|v t w t1 ws t' F S _ IH]; [auto|]. intros B [Spelt Later] Inv.
    pose proof (step_below _ _ _ _ _ _ S B) as B1. apply below_fresh in B.
    destruct S as ([W%(top_word_frequency _ _ _ F) L]%top_pair_word & k & R & Most).
    destruct w as [|x [|y []]]; try discriminate.
    destruct (IH B1 Later) as [Inv' ->]; [eapply step_keeps_invariant; eauto|].
    rewrite (step_adds_weight t t1 v x y k); auto. split; [exact Inv'|lengths].
  Qed.
End Invariant.

Lemma steps_spell how alg v t ws t' :
  steps how alg v t ws t' -> below v t -> spells (fun x => expand v ws [x]) v ws.
Proof.
  induction 1 as [|v t w t1 ws t' S _ IH]; intros B; [exact I|]. split.
  - rewrite <- expand_by_symbol, expand_first, expand_below; eauto using step_word_below.
  - specialize (IH (step_below _ _ _ _ _ _ S B)). revert IH. generalize (N.succ v) at 2 3.
    generalize ws at 2 4. intros later. induction later as [|u later IH]; [auto|].
    intros z [E Later]. split; [|auto]. rewrite <- expand_by_symbol in *. simpl. now rewrite E.
Qed.

Lemma phase_invariant v t ws t' f :
  phase Widest RePair v t ws t' -> top_frequency t f ->
  invariant t f (fun x => expand v ws [x]) t' /\ weight (fun x => expand v ws [x]) t' = length ws.
Proof.
  intros (B & f' & F' & W) F. rewrite (top_frequency_unique _ _ _ F F') in W.
  pose proof (while_steps _ _ _ _ _ _ _ W) as Ss.
  destruct (steps_keep_invariant t f (fun x => expand v ws [x])) with (3 := W) as [Inv ->];
    eauto using steps_spell, steps_spell_something.
  - split; [rewrite <- expand_by_symbol; now apply expand_below|auto using expand_terminal].
  - split; [exact Inv|]. unfold weight. rewrite (sum_by_counts N.eq_dec _ _ []); [reflexivity|].
    intros x L. apply count_occ_not_In. intros Hx%nodup_In%B. now rewrite expand_terminal in L.
Qed.
