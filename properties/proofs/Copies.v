(** Copies of a text over disjoint alphabets add up its difference of sizes. *)
From MRRePair Require Import Disjoint.

Lemma copy_apart (s t : text) : exists s', isomorphic s s' /\ disjoint s' t /\ length s' = length s.
Proof.
  destruct (fresh_exists t) as [v B]. exists (map (N.add v) s). repeat split.
  - exists (N.add v), (fun x => x - v)%N. rewrite map_map. split; [easy|]. apply map_fixes. lia.
  - intros x (y & <- & _)%in_map_iff Old%B. lia.
  - apply map_length.
Qed.

Lemma some_copies s d extra k :
  sizes_differ_by Narrow s d ->
  exists t, length t = length s * k + extra /\ sizes_differ_by Narrow t (d * k).
Proof.
  intros (low & Low & High)%sizes_differ_iff.
  induction k as [|k (t & L & (n & Small & Large)%sizes_differ_iff)].
  - exists (repeat 0%N extra). rewrite !Nat.mul_0_r. split; [apply repeat_length|].
    destruct (run_exists Narrow RePair (repeat 0%N extra)) as [g R]. now exists g, g.
  - destruct (copy_apart s t) as (s' & Same & Apart & Long). exists (s' ++ t). split; [lengths|].
    apply sizes_differ_iff. exists (low + n).
    replace (low + n + d * S k) with (low + d + (n + d * k)) by lia.
    split; apply sizes_merge; eauto using has_size_isomorphic.
Qed.

Theorem gsdrp_of_copies : gsdrp_of_copies_statement.
Proof.
  intros s d n Gap.
  destruct (some_copies s d (n mod length s) (n / length s) Gap) as (t & L & Sum).
  exists t. now rewrite L, <- Nat.div_mod_eq.
Qed.
