(** Under any placement, GSDRP reaches 7n / 16. One run treats the six lines alike, and so builds
    the line once. The other places aa and bb differently in each, until few pairs repeat. *)
From MRRePair Require Import Weave.

Local Notation a := 0%N.
Local Notation b := 1%N.
Local Notation A := 2%N.
Local Notation B := 3%N.
Local Notation C := 4%N.
Local Notation D := 5%N.
Local Notation E := 6%N.
Local Notation F := 7%N.
Local Notation G := 8%N.

(** The rules for A to G of the small run, which ends each block as G. *)
Definition alike_rules : list text := [[a; b]; [A; b]; [B; b]; [C; a]; [D; a]; [E; A]; [F; F]].

(** Those of the large run, and what it leaves of the six blocks. *)
Definition unlike_rules : list text := [[b; b]; [a; a]; [b; a]; [a; b]; [a; A]; [b; B]; [B; C]].
Definition unlike_blocks : list text :=
  [[E; C; G; A; C; B; b];
   [E; C; G; b; A; B; D];
   [D; A; a; G; b; A; B; D];
   [D; A; a; G; A; F; D];
   [E; F; a; C; A; F; D];
   [E; F; a; C; A; C; B; b]].

Lemma woven_is_weave m : woven_text m = weave m (repeat woven_block 6).
Proof. reflexivity. Qed.

Lemma woven_length m : length (woven_text m) = 96 * m + 6.
Proof. rewrite woven_is_weave, length_weave. change (6 + m * 96 = 96 * m + 6). lia. Qed.

Lemma small_run m : 1 <= m -> has_size Widest (woven_text m) (16 * m + 10).
Proof.
  intros Positive. replace (16 * m + 10) with (2 * m * 7 + (2 * (m - 1) + 12)) by lia.
  apply (weave_stages m (repeat [G] 6) _ alike_rules A); [reflexivity..|].
  change (weave m _) with (lines (repeat tt 6) (fun _ => copies_of m (seq 0 m) [G])).
  replace (copies_of _ _ _) with (map (fun j => letter m j G) (seq 0 m))
    by (induction (seq 0 m); simpl; f_equal; assumption).
  assert (Distinct : NoDup (map (fun j => letter m j G) (seq 0 m)))
    by (apply NoDup_map_on; [unfold letter; lia|apply seq_NoDup]).
  assert (Large : forall y, In y (map (fun j => letter m j G) (seq 0 m)) -> (6 <= y)%N)
    by (intros y (j & <- & _)%in_map_iff; apply letter_large).
  pose proof (map_length (fun j => letter m j G) (seq 0 m)) as L. rewrite seq_length in L.
  destruct (map _ (seq 0 m)) as [|x rest]; [lengths|].
  replace (m - 1) with (length rest) by lengths.
  now apply size_of_equal_lines.
Qed.

Lemma large_run m : exists n, has_size Widest (woven_text m) n /\ n >= 58 * m + 6.
Proof.
  destruct (size_exists (weave m unlike_blocks)) as [n Rest]. exists (2 * m * 7 + n). split.
  - now apply (weave_stages m unlike_blocks n unlike_rules A).
  - apply size_of_rare_pairs in Rest; [|apply weave_bounded; auto]. rewrite length_weave in Rest.
    change (6 + m * 44 <= n) in Rest. lia.
Qed.

Lemma padded t d extra :
  sizes_differ_by Widest t d -> exists s, length s = extra + length t /\ sizes_differ_by Widest s d.
Proof.
  intros Gap. induction extra as [|k (s & L & (n & Small & Large)%sizes_differ_iff)];
    [now exists t|].
  destruct (fresh_exists s) as [x New%below_fresh]. exists (x :: s). split; [lengths|].
  apply sizes_differ_iff. exists (S n). split; now apply size_with_new_symbol.
Qed.

Theorem gsdrp_woven : gsdrp_woven_statement.
Proof.
  split.
  - intros m Positive. split; [apply woven_length|]. split; [now apply has_size_iff, small_run|].
    destruct (large_run m) as (n & (g & R & <-)%has_size_iff & Large). eauto.
  - intros n. pose proof (Nat.mul_div_le (n - 6) 96 ltac:(easy)) as Fits.
    set (m := (n - 6) / 96) in *. destruct (Nat.eq_dec m 0) as [->|Positive].
    + exists (repeat a n), 0. split; [apply repeat_length|]. split; [|lia].
      destruct (run_exists Widest RePair (repeat a n)) as [g R]. now exists g, g.
    + destruct (large_run m) as (large & H & Large). set (d := large - (16 * m + 10)).
      destruct (padded (woven_text m) d (n - (96 * m + 6))) as (t & L & Gap).
      * apply sizes_differ_iff. exists (16 * m + 10). split; [apply small_run; lia|].
        now replace (_ + d) with large by lia.
      * exists t, d. rewrite woven_length in L. repeat split; [lia|exact Gap|lia].
Qed.
