(** Texts of the shape of Theorem 3: the blocks B_i once each, then the blocks L_i and the blocks
    R_i, f - 1 times each, with a diamond before each of these. Lengths, counts and frequencies in
    such a text are sums over i. *)
From MRRePair Require Export PairCounts.

Definition sum {A} (c : A -> nat) (l : list A) : nat := list_sum (map c l).

Lemma sum_cons {A} (c : A -> nat) x l : sum c (x :: l) = c x + sum c l.
Proof. reflexivity. Qed.

Lemma sum_app {A} (c : A -> nat) l1 l2 : sum c (l1 ++ l2) = sum c l1 + sum c l2.
Proof. unfold sum. now rewrite map_app, list_sum_app. Qed.

Lemma sum_power {A} (c : A -> nat) l n : sum c (power l n) = n * sum c l.
Proof. unfold power. induction n; [reflexivity|]. simpl. rewrite sum_app. lia. Qed.

Lemma sum_constant {A} k (l : list A) : sum (fun _ => k) l = length l * k.
Proof. induction l; [reflexivity|]. rewrite sum_cons. lengths. Qed.

Lemma sum_le {A} (c d : A -> nat) l : (forall x, In x l -> c x <= d x) -> sum c l <= sum d l.
Proof.
  induction l; intros H; [easy|]. rewrite !sum_cons.
  apply Nat.add_le_mono; auto using in_eq, in_cons.
Qed.

Lemma term_le_sum {A} (c : A -> nat) l x : In x l -> c x <= sum c l.
Proof. intros (l1 & l2 & ->)%in_split. rewrite sum_app, sum_cons. lia. Qed.

Lemma sum_positive {A} (c : A -> nat) l : sum c l = 0 \/ exists x, In x l /\ 1 <= c x.
Proof.
  induction l as [|x l [IH|(y & ? & ?)]]; [now left| |eauto using in_cons]. rewrite sum_cons, IH.
  destruct (c x) eqn:E; [now left|right]. exists x. split; [apply in_eq|lia].
Qed.

(** A sum in which at most one term is not zero. *)
Lemma sum_of_one {A} (c : A -> nat) (owns : A -> Prop) l bound :
  NoDup l -> (forall x y, In x l -> In y l -> owns x -> owns y -> x = y) ->
  (forall x, In x l -> c x = 0 \/ c x <= bound /\ owns x) -> sum c l <= bound.
Proof.
  induction 1 as [|x l New _ IH]; intros Unique Terms; [apply Nat.le_0_l|]. rewrite sum_cons.
  destruct (Terms x (in_eq _ _)) as [->|[Le Own]]; [apply IH; auto using in_cons|].
  destruct (sum_positive c l) as [->|(y & Hy & ?)]; [lia|].
  destruct (Terms y) as [|[_ Other]]; [now right|lia|]. rewrite (Unique x y) in New; simpl; tauto.
Qed.

Lemma length_with_diamonds d blocks :
  length (with_diamonds d blocks) = sum (fun b => S (length b)) blocks.
Proof.
  revert d. induction blocks as [|b bs IH]; intros d; [reflexivity|]. simpl.
  now rewrite app_length, IH.
Qed.

Definition among (d : symbol) (n : nat) (x : symbol) : Prop := (d <= x < d + N.of_nat n)%N.

Lemma count_with_diamonds x blocks : forall d,
  let inside := sum (fun b => count x b) blocks in
  count x (with_diamonds d blocks) = inside /\ ~ among d (length blocks) x \/
  count x (with_diamonds d blocks) = S inside /\ among d (length blocks) x.
Proof.
  unfold among. induction blocks as [|b bs IH]; intros d; [left; split; [reflexivity|lengths]|].
  specialize (IH (N.succ d)). cbn [with_diamonds count_occ length] in *.
  rewrite sum_cons, count_occ_app.
  cbv zeta in *. destruct N.eq_dec; lia.
Qed.

Lemma frequency_with_diamonds a b blocks : forall d s,
  ~ among d (length blocks) a -> ~ among d (length blocks) b ->
  frequency [a; b] (s ++ with_diamonds d blocks) =
  frequency [a; b] s + sum (frequency [a; b]) blocks.
Proof.
  unfold among.
  induction blocks as [|block bs IH]; intros d s Ha Hb; cbn [with_diamonds length] in *.
  - now rewrite app_nil_r, Nat.add_0_r.
  - destruct (frequency_pair_app a b s (d :: block ++ with_diamonds (N.succ d) bs))
      as [->|(_ & _ & ? & [= ? _])]; [|lia].
    rewrite frequency_cons, IH by lia. cbn [starts_with].
    destruct (N.eqb_spec a d); [lia|reflexivity].
Qed.

(** The pairs ab within a block, and the one that may end on its first symbol. *)
Definition reaching (a b : symbol) (block : text) : nat :=
  frequency [a; b] block + if starts_with [b] block then 1 else 0.

Lemma frequency_flat_map {A} a b (B : A -> text) l :
  frequency [a; b] (flat_map B l) <= sum (fun i => reaching a b (B i)) l.
Proof.
  induction l as [|i l IH] using rev_ind; [reflexivity|]. rewrite flat_map_app, sum_app, sum_cons.
  cbn [flat_map]. rewrite app_nil_r. unfold reaching at 2.
  destruct (frequency_pair_app a b (flat_map B l) (B i)) as [->|(-> & _ & rest & ->)]; [lia|].
  cbn [starts_with]. rewrite N.eqb_refl. lia.
Qed.

Lemma expand_with_diamonds v ws blocks : forall d,
  (d + N.of_nat (length blocks) <= v)%N ->
  expand v ws (with_diamonds d blocks) = with_diamonds d (map (expand v ws) blocks).
Proof.
  induction blocks as [|b bs IH]; intros d H; [apply expand_nil|].
  cbn [with_diamonds map length] in *.
  now rewrite expand_cons, expand_app, expand_terminal, IH by lia.
Qed.

Lemma map_power {A B} (g : A -> B) l n : map g (power l n) = power (map g l) n.
Proof. unfold power. induction n as [|n IH]; [reflexivity|]. simpl. now rewrite map_app, IH. Qed.

Section Shape.
  Variables (f : nat) (d : symbol).

  Let blocks (L R : nat -> text) :=
    power (map L (seq 0 f)) (f - 1) ++ power (map R (seq 0 f)) (f - 1).
  Definition shape (B L R : nat -> text) : text :=
    flat_map B (seq 0 f) ++ with_diamonds d (blocks L R).
  Definition diamonds : nat := f * ((f - 1) * 2).

  Lemma sum_blocks (b : nat -> nat) c L R :
    sum b (seq 0 f) + sum c (blocks L R) =
    sum (fun i => b i + (f - 1) * (c (L i) + c (R i))) (seq 0 f).
  Proof.
    unfold blocks. rewrite sum_app, !sum_power. generalize (f - 1). intros k.
    clear. induction (seq 0 f); [cbn; lia|]. cbn [map]. rewrite !sum_cons. lia.
  Qed.

  Lemma length_blocks L R : length (blocks L R) = diamonds.
  Proof.
    pose proof (sum_blocks (fun _ => 0) (fun _ => 1) L R) as H.
    rewrite !sum_constant, seq_length in H. unfold diamonds. lia.
  Qed.

  Lemma length_shape B L R :
    length (shape B L R) =
    sum (fun i => length (B i) + (f - 1) * (S (length (L i)) + S (length (R i)))) (seq 0 f).
  Proof.
    unfold shape.
    rewrite app_length, length_with_diamonds, <- (sum_blocks _ (fun b => S (length b))). f_equal.
    induction (seq 0 f) as [|i l IH]; [reflexivity|]. simpl. now rewrite app_length, IH.
  Qed.

  Lemma count_shape x B L R :
    let inside :=
      sum (fun i => count x (B i) + (f - 1) * (count x (L i) + count x (R i))) (seq 0 f) in
    count x (shape B L R) = inside \/ count x (shape B L R) = S inside /\ among d diamonds x.
  Proof.
    unfold shape.
    rewrite count_occ_app, <- (sum_blocks _ (fun b => count x b)), <- (length_blocks L R).
    replace (count x (flat_map B _)) with (sum (fun i => count x (B i)) (seq 0 f)).
    - destruct (count_with_diamonds x (blocks L R) d) as [[-> _]|[-> ?]]; cbv zeta; auto.
    - induction (seq 0 f) as [|i l IH]; [reflexivity|]. simpl. now rewrite count_occ_app, <- IH.
  Qed.

  Lemma count_shape_ge x B L R :
    sum (fun i => count x (B i) + (f - 1) * (count x (L i) + count x (R i))) (seq 0 f) <=
    count x (shape B L R).
  Proof. destruct (count_shape x B L R); lia. Qed.

  Lemma count_outside_blocks x B L R :
    (forall i, i < f -> ~ In x (B i ++ L i ++ R i)) ->
    count x (shape B L R) = 0 \/ count x (shape B L R) = 1 /\ among d diamonds x.
  Proof.
    intros Out. pose proof (count_shape x B L R) as H. cbv zeta in H.
    match type of H with
    | _ = sum ?c ?l \/ _ => destruct (sum_positive c l) as [E|(i & Hi%in_seq & ?)]
    end.
    - now rewrite E in H.
    - specialize (Out i ltac:(lia)). rewrite (count_occ_not_In N.eq_dec), !count_occ_app in Out.
      nia.
  Qed.

  Lemma below_shape v B L R :
    (d + N.of_nat diamonds <= v)%N -> (forall i, i < f -> below v (B i ++ L i ++ R i)) ->
    below v (shape B L R).
  Proof.
    intros Hv Blocks x Hx%(count_occ_In N.eq_dec).
    destruct (N.lt_ge_cases x v) as [|Large]; [assumption|].
    destruct (count_outside_blocks x B L R); [intros i Hi H%(Blocks i Hi)| |unfold among in *]; lia.
  Qed.

  (** At most so many pairs ab end in the blocks of index [i], if neither symbol is a diamond. *)
  Definition load (B L R : nat -> text) (a b : symbol) (i : nat) : nat :=
    reaching a b (B i) + (f - 1) * (frequency [a; b] (L i) + frequency [a; b] (R i)).

  Lemma pairs_in_shape B L R bound :
    1 <= bound -> (forall i x, i < f -> In x (B i ++ L i ++ R i) -> ~ among d diamonds x) ->
    (forall a b, sum (load B L R a b) (seq 0 f) <= bound) -> pairs_at_most (shape B L R) bound.
  Proof.
    intros Positive Plain Loads a b.
    assert (Once : forall x, count x (shape B L R) <= 1 \/ ~ among d diamonds x).
    { intros x. assert (among d diamonds x \/ ~ among d diamonds x) as [Hx|]
        by (unfold among; lia); [left|auto].
      destruct (count_outside_blocks x B L R); [|lia..]. intros i Hi H. exact (Plain i x Hi H Hx). }
    destruct (Once a); [rewrite pair_le_first; lia|].
    destruct (Once b); [rewrite pair_le_second; lia|].
    unfold shape. rewrite frequency_with_diamonds by now rewrite length_blocks.
    rewrite <- (Loads a b). unfold load. rewrite <- sum_blocks.
    apply Nat.add_le_mono_r, frequency_flat_map.
  Qed.

  Lemma expand_shape v ws B L R B' L' R' :
    (d + N.of_nat diamonds <= v)%N ->
    (forall i, i < f ->
       expand v ws (B' i) = B i /\ expand v ws (L' i) = L i /\ expand v ws (R' i) = R i) ->
    expand v ws (shape B' L' R') = shape B L R.
  Proof.
    intros Hv Blocks. unfold shape.
    rewrite expand_app, expand_with_diamonds by now rewrite length_blocks.
    assert (Each : forall i, In i (seq 0 f) -> i < f) by (intros i H%in_seq; lia). f_equal.
    - induction (seq 0 f) as [|i l IH]; [apply expand_nil|]. simpl. rewrite expand_app.
      f_equal; [apply Blocks|apply IH]; auto using in_eq, in_cons.
    - unfold blocks. rewrite map_app, !map_power, !map_map.
      do 3 f_equal; apply map_ext_in; intros i H%Each; now apply Blocks.
  Qed.
End Shape.
