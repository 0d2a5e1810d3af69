(** Theorems 1, 2 and 5. The end of a phase and its cost depend only on how it cuts the text. *)
From MRRePair Require Export PhaseEnd Shadow.

Theorem theorem_1_general : theorem_1_general_statement.
Proof.
  split.
  - intros v t ws t' f P F. destruct (phase_invariant _ _ _ _ _ P F) as [Inv _].
    pose proof (fun x => steps_spell_something _ _ _ _ _ _ x (phase_steps _ _ _ _ _ _ P)) as Some.
    split; [now apply phase_concat in P|]. unfold cut. split; [|split; [|split; [|split]]].
    + intros w. apply (word_comes_from_repeat t f); eauto using phase_lowers.
    + now apply (repeat_gives_one_word t f).
    + now apply (word_occurrences t f).
    + intros x y Hx Hy. split; [congruence|]. now apply (pieces_differ _ _ _ _ Inv).
    + now apply (ends_like_replacing_at_once t f).
  - intros v t ws t' P.
    destruct (shadow_phase v t ws t' (fun x => x) (fun x => x) v P)
      as (ws2 & t2 & P2 & Iso & Cut & _);
      rewrite ?map_id in *; [reflexivity|apply P|].
    exists ws2, t2. rewrite (map_ext _ _ (@map_id _)), map_id in Cut. auto.
Qed.

(** * The cost of a phase *)

(** The number of rules that RePair needs for these pieces. *)
Definition cost (pieces : list text) : nat :=
  list_sum (map (fun w => length w - 1) (nodup text_eq_dec pieces)).

Lemma cost_of_words pieces : list_sum (map (fun w => length w - 1) (words pieces)) = cost pieces.
Proof.
  apply (sum_by_counts text_eq_dec). intros w L. unfold words. rewrite !count_nodup, count_filter.
  destruct (Nat.leb_spec 2 (length w)); lia.
Qed.

Lemma repair_rules_are_pairs how v t ws t' :
  steps how RePair v t ws t' -> total_length ws = 2 * length ws.
Proof.
  induction 1 as [|? ? ? ? ? ? [[L _] _]]; [reflexivity|]. rewrite total_length_cons. lengths.
Qed.

Lemma phase_by_its_cut v t ws t' :
  phase Widest RePair v t ws t' ->
  isomorphic t' (cut v ws t') /\ total_length ws = 2 * cost (cut v ws t').
Proof.
  intros P. pose proof P as (_ & f & F & _).
  destruct (phase_invariant _ _ _ _ _ P F) as [Differ%pieces_differ Weight].
  split; [now apply (isomorphic_map text_eq_dec)|].
  rewrite (repair_rules_are_pairs _ _ _ _ _ (phase_steps _ _ _ _ _ _ P)), <- Weight.
  unfold cost, cut. now rewrite (nodup_map N.eq_dec), map_map.
Qed.

(** * Runs in step *)

Lemma cut_renamed (rename : symbol -> symbol) a : forall b,
  map (@length _) a = map (@length _) b -> map rename (concat a) = concat b ->
  map (map rename) a = b.
Proof.
  induction a as [|p a IH]; intros [|q b] [=] E; [reflexivity|]. simpl in *. rewrite map_app in E.
  apply app_eq_same_length in E as [-> E]; [f_equal; auto|now rewrite map_length].
Qed.

Lemma cuts_alike (a b : list text) :
  isomorphic (concat a) (concat b) -> map (@length _) a = map (@length _) b ->
  isomorphic a b /\ cost a = cost b.
Proof.
  intros (there & back & Ea & Eb) L. apply cut_renamed in Ea, Eb; auto.
  split; [now exists (map there), (map back)|]. subst b. unfold cost.
  rewrite (nodup_map text_eq_dec), map_map by eauto using undone_injective.
  f_equal. apply map_ext. intros w. now rewrite map_length.
Qed.

Lemma phases_in_step v t ws t' cuts :
  phases Widest RePair v t ws t' cuts ->
  forall v2 s ws2 s', phases Widest RePair v2 s ws2 s' cuts -> isomorphic t s ->
  isomorphic t' s' /\ total_length ws = total_length ws2.
Proof.
  induction 1 as [|v t ws t1 later t' cuts P _ IH]; intros v2 s all s' Ps Iso;
    inversion Ps as [|v2' s0 ws2 s1 later2 s0' cuts' P2 Ps2]; subst; [auto|].
  rewrite <- (phase_concat _ _ _ _ _ _ P), <- (phase_concat _ _ _ _ _ _ P2) in Iso.
  apply cuts_alike in Iso as [Iso Cost]; [|congruence].
  apply phase_by_its_cut in P as [Iso1 L1], P2 as [Iso2%isomorphic_sym L2].
  destruct (IH _ _ _ _ Ps2 (isomorphic_trans _ _ _ Iso1 (isomorphic_trans _ _ _ Iso Iso2)))
    as [End L].
  rewrite !total_length_app. split; [exact End|lia].
Qed.

Theorem theorem_2_in_step : theorem_2_in_step_statement.
Proof.
  split.
  - intros v t ws t' P. rewrite cost_of_words. now apply (phase_by_its_cut v t).
  - intros t g1 g2 (cuts & [_ Ps1] & [_ Ps2]). unfold size.
    now destruct (phases_in_step _ _ _ _ _ Ps1 _ _ _ _ Ps2 (isomorphic_refl t))
      as [->%isomorphic_length ->].
Qed.

Theorem theorem_5_in_step : theorem_5_in_step_statement.
Proof.
  split.
  - intros t mr [cuts Mr]%runs_have_phases. destruct (shadow_run _ _ _ Mr) as (rp & Rp & _).
    now exists rp, cuts.
  - intros t mr rp Ht (cuts & Mr & Rp).
    destruct (shadow_run _ _ _ Mr) as (shadow & Sh & Starts & Rules).
    rewrite (proj2 theorem_2_in_step t rp shadow) by now exists cuts.
    destruct Sh as [(_ & Pairs%repair_rules_are_pairs & _) _].
    assert (1 <= length (start mr)).
    { apply length_of_not_nil. intros E. apply Ht.
      rewrite <- (runs_derive _ _ _ _ (proj1 Mr)), E. apply expand_nil. }
    assert (2 * length (rules mr) <= total_length (rules mr)).
    { destruct Mr as [(_ & Long%steps_rules_long & _) _]. clear - Long.
      induction Long; rewrite ?total_length_cons; lengths. }
    unfold size. lia.
Qed.
