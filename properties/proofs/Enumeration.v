(** Lists that hold every placement, every top repeat and every working text of RePair. With them, a
    fact about all runs on one short text is a computation. *)
From MRRePair Require Export Checker Renaming.

(** All ways to replace some occurrences, after [skip] symbols have been dropped. *)
Fixpoint placements (skip : nat) (w : text) (v : symbol) (t : text) : list text :=
  match t, skip with
  | [], _ => [[]]
  | _ :: rest, S k => placements k w v rest
  | x :: rest, 0 =>
      map (cons x) (placements 0 w v rest) ++
      if starts_with w t then map (cons v) (placements (pred (length w)) w v rest) else []
  end.

Definition largest_placements (w : text) (v : symbol) (t : text) : list text :=
  filter (fun t' => length t' =? length (replace_all w v t)) (placements 0 w v t).

Lemma in_largest_placements w v t t' :
  2 <= length w -> replaces_most w v t t' -> In t' (largest_placements w v t).
Proof.
  intros L [[k R] Short]%most_iff; [|exact L]. apply filter_In. split; [|now apply Nat.eqb_eq].
  assert (Skip : forall u s, placements (length u) w v (u ++ s) = placements 0 w v s)
    by (induction u; auto).
  clear Short. induction R as [|x k t t' _ IH|k t t' _ IH]; [now left| |].
  - apply in_or_app. left. now apply in_map.
  - pose proof (starts_with_app w t) as Yes. destruct w as [|x w]; [lengths|].
    cbn [placements app length pred] in *. rewrite Yes, Skip. apply in_or_app. right.
    now apply in_map.
Qed.

Definition top_repeats (t : text) : list text :=
  let spans := list_prod (seq 0 (length t)) (seq 1 (length t)) in
  let factors := map (fun '(i, n) => firstn n (skipn i t)) spans in
  nodup text_eq_dec (filter (is_top_repeat (top t) t) factors).

Lemma in_top_repeats t r : top_repeat t r -> In r (top_repeats t).
Proof.
  intros T. apply nodup_In, filter_In. split; [|now apply is_top_repeat_spec].
  apply top_repeat_word in T. destruct (top_word_occurs _ _ T) as (a & b & ->), T as [L _].
  apply in_map_iff. exists (length a, length r). split; [|apply in_prod; apply in_seq; lengths].
  rewrite skipn_app, skipn_all, Nat.sub_diag. simpl.
  rewrite firstn_app, firstn_all, Nat.sub_diag. apply app_nil_r.
Qed.

(** The working texts after [n] steps of RePair, with variables from [v] on. *)
Fixpoint after_steps (n : nat) (v : symbol) (t : text) : list text :=
  match n with
  | 0 => [t]
  | S m =>
      let chosen := nodup text_eq_dec (filter (is_top_word (top t) t) (pairs t)) in
      flat_map (after_steps m (N.succ v)) (flat_map (fun p => largest_placements p v t) chosen)
  end.

Lemma in_after_steps v t ws t' :
  steps Widest RePair v t ws t' -> forall f u, renaming f -> below v t -> below u (map f t) ->
  exists g, renaming g /\ In (map g t') (after_steps (length ws) u (map f t)).
Proof.
  induction 1 as [|v t w t1 ws t' S1 _ IH]; intros f u F Bv Bu; [exists f; simpl; auto|].
  destruct (step_copied Widest f v u t w t1) as (g & G & S2); auto using below_fresh.
  destruct (IH g (N.succ u)) as (h & H & Found); eauto using step_below.
  exists h. split; [exact H|]. apply in_flat_map. exists (map g t1). split; [|exact Found].
  destruct S2 as [[T L]%top_pair_word R]. apply in_flat_map. exists (map g w).
  split; [|apply in_largest_placements; [lia|exact R]].
  apply nodup_In, filter_In. rewrite in_pairs, is_top_word_spec. split; [destruct T; lia|exact T].
Qed.

(** [test n t'] holds of each working text [t'] that RePair reaches from [t] in [n] steps. *)
Definition always (test : nat -> text -> bool) (v : symbol) (t : text) : bool :=
  is_below v t &&& forallb (fun n => forallb (test n) (after_steps n v t)) (seq 0 (S (length t))).

Lemma always_sound test u t :
  always test u t = true -> forall v ws t', below v t -> steps Widest RePair v t ws t' ->
  exists f, renaming f /\ test (length ws) (map f t') = true.
Proof.
  intros [Bu%is_below_spec All]%both_true v ws t' Bv Ss.
  destruct (in_after_steps _ _ _ _ Ss _ u renaming_id Bv) as (f & F & Found); rewrite map_id in *;
    auto.
  exists f. split; [exact F|]. revert Found. apply forallb_forall.
  apply (proj1 (forallb_forall _ _) All), in_seq. destruct (runs_end _ _ _ _ _ _ Bv Ss). lia.
Qed.

(** The grammar that has the rules [ws], each applied from left to right. *)
Fixpoint applied (v : symbol) (ws : list text) (t : text) : text :=
  match ws with
  | [] => t
  | w :: later => applied (N.succ v) later (replace_all w v t)
  end.

Definition grammar_with (v : symbol) (ws : list text) (t : text) : grammar :=
  {| first_variable := v; rules := ws; start := applied v ws t |}.

(** Proves by computation that a given grammar is a run. *)
Ltac check := apply check_run_spec; vm_compute; reflexivity.
