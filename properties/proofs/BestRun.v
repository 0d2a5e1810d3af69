(** A RePair run can be smaller than every MR-RePair run. The kernel lists the runs of MR-RePair on
    one text. Their variables can have any names, since a step commutes with a renaming. *)
From MRRePair Require Import Enumeration.

Lemma needs_trim_map (f : symbol -> symbol) r : needs_trim r -> needs_trim (map f r).
Proof.
  intros (x & middle & Long & ->). exists (f x), (map f middle). simpl. rewrite map_app.
  split; [now destruct middle|reflexivity].
Qed.

Lemma mr_step_renamed f v t w t' :
  renaming f -> step Widest MRRePair v t w t' ->
  step Widest MRRePair (f v) (map f t) (map f w) (map f t').
Proof.
  intros F [(r & Top & Trim) (k & R & Fits)]. destruct (renaming_back f F) as (back & Back & E & _).
  split.
  - exists (map f r). split; [apply (top_repeat_renamed back Back); now rewrite !E|].
    destruct Trim as [[No ->]|[Yes Which]]; [left|right].
    + split; [|reflexivity]. intros H%(needs_trim_map back). now rewrite E in H.
    + split; [now apply needs_trim_map|].
      destruct Which as [->|[_ ->]]; [left; now destruct r|right].
      destruct r as [|x r _] using rev_ind; [easy|]. rewrite map_app. simpl.
      now rewrite !removelast_last.
  - exists k. split; [now apply replaces_map|]. intros u j s Other%(replaces_map back).
    rewrite !E in Other. eapply Fits, Other.
Qed.

Definition mr_choices (t : text) : list text :=
  filter (is_choice Widest MRRePair (top t) t)
         (flat_map (fun r => [r; tl r; removelast r]) (top_repeats t)).

(** Every run on [t] ends within [fuel] steps, and has at least the size [n]. *)
Fixpoint never_under (fuel : nat) (v : symbol) (t : text) (n : nat) : bool :=
  match fuel with
  | 0 => false
  | S less =>
      ((2 <=? top t) || (n <=? length t)) &&
      forallb (fun w => forallb (fun t' => never_under less (N.succ v) t' (n - length w))
                                (largest_placements w v t)) (mr_choices t)
  end.

Lemma never_under_sound v t ws final :
  steps Widest MRRePair v t ws final -> ~ some_pair_repeats final ->
  forall fuel f u n, renaming f -> below v t -> below u (map f t) ->
    never_under fuel u (map f t) n = true -> n <= total_length ws + length final.
Proof.
  induction 1 as [v t|v t w t1 ws t' S1 _ IH]; intros Over [|fuel] f u n F Bv Bu Ok; try easy;
    apply andb_true_iff in Ok as [Here Below].
  - apply no_repeat_iff, (pairs_at_most_renamed f F), top_le in Over.
    rewrite orb_true_iff, !Nat.leb_le, map_length in Here. lia.
  - destruct (renaming_extend f t v u F) as (g & G & Same & <-); auto using below_fresh.
    rewrite <- Same in *. pose proof (mr_step_renamed g _ _ _ _ G S1) as S2.
    enough (n - length (map g w) <= total_length ws + length t')
      by (rewrite total_length_cons, map_length in *; lia).
    apply (IH Over fuel g (N.succ (g v))); eauto using step_below. destruct S2 as [Choice R].
    rewrite forallb_forall in Below. specialize (Below (map g w)). rewrite forallb_forall in Below.
    apply Below; [|apply in_largest_placements; [apply (chosen_top_word _ _ _ _ Choice)|exact R]].
    apply filter_In. split; [|now apply is_choice_spec]. destruct Choice as (r & Top & Trim).
    apply in_flat_map. exists r. split; [now apply in_top_repeats|].
    unfold trims_to in Trim. simpl. intuition auto.
Qed.

Section Witness.
  Local Open Scope N_scope.
  Let a := 0. Let x := 1. Let b := 2. Let y := 3.

  (** The top repeats axb and bya overlap each other at both ends. RePair takes ax and by. *)
  Definition crossed : text := [a; x; b; b; y; a; b; y; a; b; y; a; x; b; a; x; b; a; x; b; y; a].
  Definition crossed_run : grammar := grammar_with 4 [[a; x]; [b; y]; [5; a]; [4; b]] crossed.
End Witness.

Theorem best_run : best_run_statement.
Proof.
  exists crossed, crossed_run. split; [check|]. intros mr (B & Ss & Over).
  change (17 <= size mr).
  apply (never_under_sound _ _ _ _ Ss Over 22 (fun s => s) 4%N 17 renaming_id B);
    [apply is_below_spec|]; vm_compute; reflexivity.
Qed.
