(** GSDRP is at most E + T. SizeBound.v shows that no run loses more than T. No run saves more than
    E, because a step with k replacements saves k - 2, and lowers E by at least as much. *)
From MRRePair Require Import SizeBound Enumeration.

Lemma excess_cons x y t :
  excess (x :: y :: t) = (if 2 <=? frequency [x; y] (y :: t) then 1 else 0) + excess (y :: t).
Proof. reflexivity. Qed.

Ltac thresholds :=
  repeat match goal with |- context [2 <=? ?f] => destruct (Nat.leb_spec 2 f) end; lia.

(** * One step *)

Section Step.
  Variables a b v : symbol.

  (** A pair xy after the step stands where the pair [last_of x; first_of y] stood before. *)
  Let first_of x := if (x =? v)%N then a else x.
  Let last_of x := if (x =? v)%N then b else x.

  Lemma first_before k t y t' :
    replaces [a; b] v k t (y :: t') -> ~ In v t -> exists rest, t = first_of y :: rest.
  Proof.
    unfold first_of. inversion 1; subst; simpl; intros Fresh; [|rewrite N.eqb_refl; eauto].
    destruct (N.eqb_spec y v); [tauto|eauto].
  Qed.

  Lemma pairs_before k t t' x y :
    replaces [a; b] v k t t' -> ~ In v t ->
    frequency [x; y] t' <= frequency [last_of x; first_of y] t.
  Proof.
    intros R Fresh. rewrite <- (replaces_substitute _ _ _ _ _ R Fresh). unfold substitute.
    rewrite (frequency_image (fun z => if (z =? v)%N then [a; b] else [z]));
      [|intros z; now destruct N.eqb|easy].
    unfold first_of, last_of. cbn [flat_map]. destruct (x =? v)%N, (y =? v)%N.
    - now apply (frequency_infix [a] [b; a] [b]).
    - now apply (frequency_infix [a] [b; y] []).
    - now apply (frequency_infix [] [x; a] [b]).
    - reflexivity.
  Qed.

  Lemma excess_in_front k t t' x gain :
    replaces [a; b] v k t t' -> ~ In v t ->
    excess t' + gain <= excess t -> excess (x :: t') + gain <= excess (last_of x :: t).
  Proof.
    intros R Fresh Le. destruct t' as [|y t']; [now inversion R; subst|].
    pose proof (pairs_before _ _ _ x y R Fresh).
    destruct (first_before _ _ _ _ R Fresh) as [rest ->]. rewrite !excess_cons.
    thresholds.
  Qed.

  Lemma excess_falls k t t' :
    replaces [a; b] v k t t' -> ~ In v t -> excess t' + (k - 2) <= excess t.
  Proof.
    induction 1 as [|x k t t' R IH|k t t' R IH]; cbn [app In]; intros Fresh; [reflexivity| |].
    - replace x with (last_of x) at 2 by (unfold last_of; destruct (N.eqb_spec x v); tauto).
      apply (excess_in_front k); tauto.
    - assert (Le : excess (v :: t') + (k - 2) <= excess (last_of v :: t))
        by (apply (excess_in_front k); tauto).
      unfold last_of in Le. rewrite N.eqb_refl in Le.
      apply (replaces_keep _ _ b), fits_frequency in R; [|easy].
      rewrite excess_cons. thresholds.
  Qed.
End Step.

Lemma size_by_excess t n : pairing_size t n -> length t <= n + excess t.
Proof.
  induction 1 as [|a b v t t' n Fresh _ (k & R & _) _ IH]; [lia|].
  pose proof (excess_falls _ _ _ _ _ _ R Fresh). apply replaces_length in R. lengths.
Qed.

(** * From a prefix to the whole text *)

(** E is also the number of occurrences that come after two of the same pair. *)
Lemma excess_snoc t x y :
  excess (t ++ [x; y]) = excess (t ++ [x]) + if 2 <=? frequency [x; y] (t ++ [x]) then 1 else 0.
Proof.
  induction t as [|p t IH]; [simpl; now destruct (x =? x)%N, (x =? y)%N|].
  assert (exists q r s, t ++ [x; y] = q :: r /\ t ++ [x] = q :: s) as (q & r & s & Long & Short)
    by (destruct t; simpl; eauto).
  pose proof (frequency_pair_at_symbol p q t x [y]) as F. cbn [app]. rewrite Long, Short in *.
  rewrite !excess_cons, IH, F, (frequency_cons _ p), (frequency_cons _ x), (frequency_cons _ y []).
  cbn [starts_with]. change (frequency [p; q] []) with 0. rewrite (N.eqb_sym x), (N.eqb_sym y).
  destruct (p =? y)%N, (N.eqb_spec p x) as [->|], (N.eqb_spec q y) as [->|];
    thresholds.
Qed.

Lemma excess_app t rest : excess (t ++ rest) <= excess t + length rest.
Proof.
  induction rest as [|y rest IH] using rev_ind; [rewrite app_nil_r; lia|].
  rewrite app_assoc, app_length. destruct (t ++ rest) as [|x s _] using rev_ind; [simpl; lia|].
  rewrite <- app_assoc. cbn [app length]. rewrite excess_snoc. destruct Nat.leb; lia.
Qed.

(** A new xxx lies within the last two symbols of the prefix and the rest. *)
Lemma tripled_app t rest :
  3 * length (tripled (t ++ rest)) <= 3 * length (tripled t) + length rest + 2.
Proof.
  destruct (le_lt_dec (length t) 2); [pose proof (tripled_third (t ++ rest)); lengths|].
  destruct (pair_at t (length t - 2)) as (front & p & q & [|] & -> & L); [lia| |lengths]. clear.
  pose proof (tripled_third (p :: q :: rest)). rewrite app_nil_r.
  enough (length (tripled ((front ++ [p; q]) ++ rest)) <=
          length (tripled (front ++ [p; q]) ++ tripled (p :: q :: rest))) by lengths.
  apply NoDup_incl_length; [apply NoDup_nodup|]. intros x (l & r & E)%in_tripled.
  rewrite in_app_iff, !in_tripled. destruct (le_lt_dec (length front) (length l)).
  - rewrite <- app_assoc in E. apply app_eq_shorter in E as (m & _ & E); eauto.
  - symmetry in E. rewrite app_assoc in E. apply app_eq_shorter in E as (m & -> & _); [|lengths].
    left. exists l, m. same_list.
Qed.

Theorem gsdrp_bound : gsdrp_bound_statement.
Proof.
  split; [|repeat split].
  - intros t n H. pose proof (size_by_excess _ _ H). apply size_by_tripled in H. lia.
  - intros t g R. apply size_is_pairing, has_size_iff. eauto.
  - intros t d (n & Small%size_is_pairing & Large%size_is_pairing)%sizes_differ_iff.
    apply size_by_excess in Small. apply size_by_tripled in Large. lia.
  - intros t rest. pose proof (excess_app t rest). pose proof (tripled_app t rest).
    pose proof (Nat.mul_succ_div_gt (length rest + 2) 3). lia.
Qed.

(** Runs on aaababbb reach both ends, n - E = 8 and n + T = 10. *)
Example both_ends :
  let t := [0; 0; 0; 1; 0; 1; 1; 1]%N in
  excess t = 0 /\ length (tripled t) = 2 /\ pairing_size t 8 /\ pairing_size t 10.
Proof.
  intros t. destruct gsdrp_bound as (_ & Runs & _). repeat split.
  - apply (Runs t (grammar_with 2 [[0; 1]]%N t)). check.
  - apply (Runs t (grammar_with 2 [[0; 0]; [1; 1]]%N t)). check.
Qed.
