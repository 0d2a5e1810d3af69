(** Theorem 3. All working texts that matter have the shape of Diamonds.v, with these blocks:

                          B_i            L_i      R_i      top frequency
    the text              l_i x y r_i    l_i x    y r_i    f
    after xy              l_i v r_i      l_i x    y r_i    f - 1
    and then the others   l_i v r_i      V_i      W_i      1
    the others first      V_i W_i        V_i      W_i      1

    Apart from xy, a pair belongs to the blocks of one index, so its frequency can be read off. *)
From MRRePair Require Import Diamonds Renaming.

Lemma expand_variable ws : forall v i,
  Forall (below v) ws -> i < length ws -> expand v ws [v + N.of_nat i]%N = nth i ws [].
Proof.
  induction ws as [|w ws IH]; intros v [|i] Old Hi; try lengths;
    [now rewrite N.add_0_r, expand_first|].
  apply Forall_inv_tail in Old.
  replace (v + N.of_nat (S i))%N with (N.succ v + N.of_nat i)%N by lia.
  cbn [expand nth]. rewrite IH; [|eapply Forall_impl, Old; intros u B x H%B; lia|lengths].
  apply substitute_fresh, below_fresh, Forall_nth; [exact Old|lengths].
Qed.

Section Runs.
  Variable f : nat.
  Hypothesis Three : 3 <= f.

  Local Notation x := 0%N.
  Local Notation y := 1%N.
  Local Notation l i := (N.of_nat (2 + i)).
  Local Notation r i := (N.of_nat (2 + f + i)).
  Local Notation d := (N.of_nat (2 + 2 * f)).
  (** The variables of l_i x and y r_i, where [u] is the first of them. *)
  Local Notation V u i := (u + N.of_nat i)%N.
  Local Notation W u i := (u + N.of_nat (f + i))%N.
  Local Notation others := (theorem_3_pairs f).

  (** The first variable. *)
  Let v := (d + N.of_nat (diamonds f))%N.

  Let with_pairs B := shape f d B (fun i => [l i; x]) (fun i => [y; r i]).
  Let with_variables u B := shape f d B (fun i => [V u i]) (fun i => [W u i]).

  Let initial := with_pairs (fun i => [l i; x; y; r i]).
  Let after_xy := with_pairs (fun i => [l i; v; r i]).
  Let end_xy_first := with_variables (N.succ v) (fun i => [l i; v; r i]).
  Let end_xy_last := with_variables v (fun i => [V v i; W v i]).

  (** * Frequencies *)

  Let indexed u s i := s = l i \/ s = r i \/ s = V u i \/ s = W u i.
  Let owns u a b i := indexed u b i \/ a = l i /\ (b = x \/ (d <= b < u)%N).

  Lemma loads_of_one_index u B L R a b bound :
    (d <= u)%N ->
    (forall i, i < f -> load f B L R a b i = 0 \/ load f B L R a b i <= bound /\ owns u a b i) ->
    sum (load f B L R a b) (seq 0 f) <= bound.
  Proof.
    intros Hu Terms. apply (sum_of_one _ (owns u a b)); [apply seq_NoDup| |].
    - intros i j Hi%in_seq Hj%in_seq. unfold owns, indexed. lia.
    - intros i Hi%in_seq. apply Terms. lia.
  Qed.

  (** Reads a load off its blocks, by comparing the pair with each of their symbols. *)
  Ltac read_off :=
    unfold load, reaching, owns, indexed; cbn [frequency starts_with];
    repeat match goal with
    | |- context [(?p =? ?q)%N] => destruct (N.eqb_spec p q) as [?|_]; [try (exfalso; lia)|]
    end;
    lia.
  Ltac by_loads := apply pairs_in_shape; [lia|unfold among; cbn [In app]; lia|intros a b].

  Lemma initial_pairs : pairs_at_most initial f.
  Proof.
    by_loads. assert (a = x /\ b = y \/ ~ (a = x /\ b = y)) as [[-> ->]|Other] by lia.
    - rewrite (sum_le _ (fun _ => 1)), sum_constant, seq_length; [lia|]. intros i _. read_off.
    - apply (loads_of_one_index v); [lia|]. intros i Hi. read_off.
  Qed.

  Lemma after_xy_pairs : pairs_at_most after_xy (f - 1).
  Proof. by_loads. apply (loads_of_one_index (N.succ v)); [lia|]. intros i Hi. read_off. Qed.

  Lemma end_xy_first_pairs : pairs_at_most end_xy_first 1.
  Proof. by_loads. apply (loads_of_one_index (N.succ v)); [lia|]. intros i Hi. read_off. Qed.

  Lemma end_xy_last_pairs : pairs_at_most end_xy_last 1.
  Proof. by_loads. apply (loads_of_one_index v); [lia|]. intros i Hi. read_off. Qed.

  (** * Steps *)

  Lemma others_length : length others = 2 * f.
  Proof. unfold theorem_3_pairs. rewrite app_length, !map_length, seq_length. lia. Qed.

  Lemma others_are_pairs : Forall (fun w => length w = 2 /\ below d w) others.
  Proof.
    apply Forall_app. split; apply Forall_map, Forall_forall; intros i Hi%in_seq;
      (split; [reflexivity|intros s; cbn [In]; lia]).
  Qed.

  Lemma expand_others u i :
    (d <= u)%N -> i < f -> expand u others [V u i] = [l i; x] /\ expand u others [W u i] = [y; r i].
  Proof.
    intros Hu Hi. assert (Old : Forall (below u) others).
    { eapply Forall_impl, others_are_pairs. intros w [_ B] s H%B. lia. }
    assert (Nth : forall g : nat -> text, nth i (map g (seq 0 f)) [] = g i).
    { intros g. now rewrite (nth_indep _ _ (g 0)), map_nth, seq_nth
        by now rewrite ?map_length, ?seq_length. }
    rewrite !expand_variable by (rewrite ?others_length; auto; lia). unfold theorem_3_pairs.
    rewrite app_nth1, app_nth2; rewrite ?map_length, ?seq_length; [|lia..].
    now rewrite (Nat.add_comm f), Nat.add_sub, !Nth.
  Qed.

  (** The other pairs make one phase, if each of their variables is [k] times in some B_i. *)
  Lemma take_others u k B B' :
    (v <= u)%N -> below u (with_pairs B) -> pairs_at_most (with_pairs B) (k + (f - 1)) ->
    (forall i, i < f ->
       expand u others (B' i) = B i /\ k <= count (V u i) (B' i) /\ k <= count (W u i) (B' i)) ->
    steps Narrow RePair u (with_pairs B) others (with_variables u B').
  Proof.
    intros Hu Old Bound Blocks. assert (E : expand u others (with_variables u B') = with_pairs B).
    { apply expand_shape; [exact Hu|]. intros i Hi.
      split; [now apply Blocks|apply expand_others; lia]. }
    rewrite <- E in *. apply (steps_by_count (k + (f - 1))); [lia| |exact Old|exact Bound|].
    { eapply Forall_impl, others_are_pairs. now intros w []. }
    rewrite others_length. intros j Hj.
    assert (exists i, i < f /\ (j = i \/ j = f + i)) as (i & Hi & Which)
      by (destruct (Nat.lt_ge_cases j f); [exists j|exists (j - f)]; lia).
    unfold with_variables. rewrite <- count_shape_ge, <- (term_le_sum _ _ i) by (apply in_seq; lia).
    destruct (Blocks i Hi) as (_ & ? & ?).
    cbn [count_occ]. destruct Which as [-> | ->]; repeat destruct N.eq_dec; try easy; lia.
  Qed.

  Lemma initial_below : below v initial.
  Proof. apply below_shape; [lia|]. intros i Hi s. cbn [In app]. lia. Qed.

  Lemma take_xy : steps Narrow RePair v initial [[x; y]] after_xy.
  Proof.
    assert (E : expand v [[x; y]] after_xy = initial).
    { apply expand_shape; [lia|]. intros i Hi. cbn [expand substitute flat_map].
      now rewrite N.eqb_refl, !(proj2 (N.eqb_neq _ v)) by lia. }
    rewrite <- E.
    apply (steps_by_count f); rewrite ?E; auto using initial_below, initial_pairs; [lia|].
    intros [|] Hi; [rewrite N.add_0_r|lengths]. apply (Nat.le_trans _ (sum (fun _ => 1) (seq 0 f))).
    { rewrite sum_constant, seq_length. lia. }
    unfold after_xy, with_pairs. rewrite <- count_shape_ge. apply sum_le. intros i _.
    rewrite <- Nat.le_add_r. apply count_occ_In. simpl. auto.
  Qed.

  Lemma xy_first :
    run Narrow RePair initial
      {| first_variable := v; rules := [x; y] :: others; start := end_xy_first |}.
  Proof.
    split; [exact initial_below|split; [|apply no_repeat_iff, end_xy_first_pairs]].
    apply (steps_app _ _ _ _ _ _ others _ take_xy).
    pose proof (steps_below _ _ _ _ _ _ take_xy initial_below) as Old.
    rewrite next_variable_cons, next_variable_nil in *.
    apply (take_others _ 0); [lia|exact Old|exact after_xy_pairs|]. intros i Hi.
    split; [|lia]. apply expand_below. intros s. cbn [In]. lia.
  Qed.

  Lemma xy_last :
    run Narrow RePair initial {| first_variable := v; rules := others; start := end_xy_last |}.
  Proof.
    split; [exact initial_below|split; [|apply no_repeat_iff, end_xy_last_pairs]].
    apply (take_others _ 1); [apply N.le_refl|exact initial_below| |].
    - replace (1 + (f - 1)) with f by lia. exact initial_pairs.
    - intros i Hi. split; [|split; apply count_occ_In; simpl; auto].
      cbn [first_variable]. rewrite expand_cons.
      now destruct (expand_others v i) as [-> ->]; [lia..|].
  Qed.

  (** * Sizes *)

  Lemma others_total : total_length others = 4 * f.
  Proof.
    replace (4 * f) with (2 * length others) by (rewrite others_length; lia).
    induction others_are_pairs as [|w ws [L _] _ IH]; [reflexivity|]. rewrite total_length_cons.
    lengths.
  Qed.

  Lemma two_runs :
    length initial = 6 * f * f - 2 * f /\
    (exists g, run Narrow RePair initial g /\ rules g = [x; y] :: others /\
               size g = 4 * f * f + 3 * f + 2) /\
    (exists g, run Narrow RePair initial g /\ rules g = others /\ size g = 4 * f * f + 2 * f).
  Proof.
    split; [|split; eexists; (split; [|split]);
             [exact xy_first|reflexivity| |exact xy_last|reflexivity|]];
      unfold size; cbn [rules start]; rewrite ?total_length_cons, ?others_total;
      unfold initial, end_xy_first, end_xy_last, with_pairs, with_variables; rewrite length_shape;
        cbn [length];
      rewrite sum_constant, seq_length; clear - Three; nia.
  Qed.
End Runs.

Theorem theorem_3 : theorem_3_statement.
Proof.
  intros f Three t. destruct (two_runs f Three) as (L & First & Last).
  change (shape _ _ _ _ _) with t in *.
  repeat split; auto.
  - intros how t' Same. destruct First as (g1 & R1 & _ & E1), Last as (g2 & R2 & _ & E2).
    apply narrow_sizes_differ, sizes_differ_iff. exists (size g2).
    split; apply (has_size_isomorphic _ _ _ _ Same), has_size_iff; [now exists g2|exists g1].
    split; [exact R1|lia].
  - rewrite L, Nat.pow_2_r. clear - Three. nia.
Qed.

Example three : length (theorem_3_text 3) = 48 /\ sizes_differ_by Widest (theorem_3_text 3) 5.
Proof. split; [reflexivity|]. apply (theorem_3 3 (le_n 3)). exists id, id. now rewrite map_id. Qed.
