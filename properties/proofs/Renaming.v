(** RePair does not depend on what the symbols are called, nor on which new variables it takes. *)
From MRRePair Require Export PairCounts.

(** A permutation of all symbols. *)
Definition renaming (f : symbol -> symbol) : Prop :=
  exists back, (forall x, back (f x) = x) /\ (forall x, f (back x) = x).

Definition swap (a b x : symbol) : symbol := if (x =? a)%N then b else if (x =? b)%N then a else x.

Lemma swap_renaming a b : renaming (swap a b).
Proof.
  assert (forall x, swap a b (swap a b x) = x); [|now exists (swap a b)].
  intros x. unfold swap. destruct (N.eqb_spec x a); [|destruct (N.eqb_spec x b)];
    repeat match goal with |- context [(?p =? ?q)%N] => destruct (N.eqb_spec p q) end; congruence.
Qed.

Lemma renaming_id : renaming (fun x => x).
Proof. now exists (fun x => x). Qed.

Lemma renaming_injective f x y : renaming f -> f x = f y -> x = y.
Proof. intros (back & H & _) E. now rewrite <- (H x), E. Qed.

Lemma renaming_back f :
  renaming f ->
  exists back, renaming back /\ (forall t, map back (map f t) = t) /\
               forall t, map f (map back t) = t.
Proof.
  intros (back & H1 & H2). exists back. split; [now exists f|].
  split; intros t; rewrite map_map; now apply map_fixes.
Qed.

Lemma renaming_fresh f v t : renaming f -> ~ In v t -> ~ In (f v) (map f t).
Proof. now intros F Fresh (x & ->%(renaming_injective _ _ _ F) & H)%in_map_iff. Qed.

(** A renaming can send a symbol outside the text to any symbol outside the text's image. *)
Lemma renaming_extend f t v u :
  renaming f -> ~ In v t -> ~ In u (map f t) ->
  exists g, renaming g /\ map g t = map f t /\ g v = u.
Proof.
  intros F Hv%(renaming_fresh f _ _ F) Hu. exists (fun x => swap (f v) u (f x)). repeat split.
  - destruct F as (b1 & ? & ?), (swap_renaming (f v) u) as (b2 & ? & ?).
    exists (fun x => b1 (b2 x)). split; congruence.
  - apply map_ext_in. intros x Hx%(in_map f). unfold swap.
    destruct (N.eqb_spec (f x) (f v)), (N.eqb_spec (f x) u); congruence.
  - unfold swap. now rewrite N.eqb_refl.
Qed.

Lemma isomorphic_renaming (s t : text) : isomorphic s t -> exists f, renaming f /\ t = map f s.
Proof.
  intros (there & back & <- & Back). rewrite map_map, map_fixes in Back.
  induction s as [|x s IH]; [eauto using renaming_id|].
  destruct IH as (f & F & E); [auto using in_cons|]. simpl.
  destruct (in_dec N.eq_dec x s) as [Old|New].
  - exists f. split; [exact F|]. f_equal; [|exact E]. now apply (proj1 map_ext_in_iff E).
  - destruct (renaming_extend f s x (there x) F New) as (g & G & ? & ?);
      [|exists g; split; congruence].
    rewrite <- E. intros (y & Same & Hy)%in_map_iff. apply New.
    rewrite <- (Back x), <- Same, Back; auto using in_eq, in_cons.
Qed.

Section Renamed.
  Variables (f : symbol -> symbol) (F : renaming f).

  Lemma starts_with_renamed w t : starts_with (map f w) (map f t) = starts_with w t.
  Proof.
    revert t. induction w as [|x w IH]; intros [|y t]; simpl; auto.
    destruct (N.eqb_spec (f x) (f y)) as [E%(renaming_injective _ _ _ F)|], (N.eqb_spec x y);
      congruence.
  Qed.

  Lemma frequency_renamed w t : frequency (map f w) (map f t) = frequency w t.
  Proof.
    induction t as [|x t IH]; [reflexivity|]. cbn [map]. rewrite !frequency_cons, IH.
    now rewrite <- (starts_with_renamed w (x :: t)).
  Qed.

  Lemma pairs_at_most_renamed t k : pairs_at_most (map f t) k <-> pairs_at_most t k.
  Proof.
    split; intros H x y; [rewrite <- frequency_renamed; apply H|].
    pose proof F as (back & _ & E). rewrite <- (E x), <- (E y), <- (H (back x) (back y)).
    now rewrite <- (frequency_renamed _ t).
  Qed.

  Lemma maximal_repeat_renamed t r : maximal_repeat (map f t) (map f r) <-> maximal_repeat t r.
  Proof.
    assert (Extended : forall x,
      frequency (f x :: map f r) (map f t) = frequency (x :: r) t /\
      frequency (map f r ++ [f x]) (map f t) = frequency (r ++ [x]) t).
    { intros x. now rewrite <- !(frequency_renamed _ t), map_app. }
    unfold maximal_repeat. rewrite map_length, frequency_renamed.
    split; intros (L & Twice & Rarer); (split; [exact L|split; [exact Twice|]]); intros x.
    - destruct (Extended x) as [<- <-]. apply Rarer.
    - pose proof F as (back & _ & E). rewrite <- (E x). destruct (Extended (back x)) as [-> ->].
      apply Rarer.
  Qed.

  Lemma top_repeat_renamed t r : top_repeat (map f t) (map f r) -> top_repeat t r.
  Proof.
    intros [M Best]. split; [exact (proj1 (maximal_repeat_renamed _ _) M)|].
    intros r' M'%maximal_repeat_renamed%Best. now rewrite !frequency_renamed in M'.
  Qed.

  Lemma step_renamed how v t w t' :
    step how RePair v t w t' -> step how RePair (f v) (map f t) (map f w) (map f t').
  Proof.
    intros [(L & Twice & Best) R]. split.
    - simpl. unfold top_pair. rewrite map_length, frequency_renamed.
      repeat split; auto. now apply pairs_at_most_renamed.
    - destruct how.
      + destruct R as (k & R & Fits). exists k. split; [now apply replaces_map|].
        destruct (renaming_back f F) as (back & _ & E & _). intros u k' s R'%(replaces_map back).
        rewrite !E in R'. eapply Fits, R'.
      + clear Twice Best. induction R as [|x t t' No|]; rewrite ?map_app; constructor; auto.
        now rewrite <- starts_with_renamed in No.
  Qed.
End Renamed.

(** A step can be copied on a renamed text, with any new variable. *)
Lemma step_copied how f v u t w t' :
  renaming f -> ~ In v t -> ~ In u (map f t) -> step how RePair v t w t' ->
  exists g, renaming g /\ step how RePair u (map f t) (map g w) (map g t').
Proof.
  intros F Hv Hu S1. destruct (renaming_extend f t v u F Hv Hu) as (g & G & <- & <-).
  exists g. auto using step_renamed.
Qed.

(** * Sizes, without the numbering of variables *)

Inductive has_size (how : reading) : text -> nat -> Prop :=
| size_over t : ~ some_pair_repeats t -> has_size how t (length t)
| size_step v t w t' n :
    ~ In v t -> step how RePair v t w t' -> has_size how t' n -> has_size how t (2 + n).

Lemma has_size_renamed how t n :
  has_size how t n -> forall f, renaming f -> has_size how (map f t) n.
Proof.
  induction 1 as [t Over|v t w t' n Fresh S1 _ IH]; intros f F.
  - rewrite <- (map_length f). constructor.
    now apply no_repeat_iff, pairs_at_most_renamed, no_repeat_iff.
  - apply (size_step how (f v) _ (map f w) (map f t')); auto using renaming_fresh, step_renamed.
Qed.

Lemma has_size_cases how t n u :
  has_size how t n -> ~ In u t ->
  ~ some_pair_repeats t /\ n = length t \/
  exists w t' m, step how RePair u t w t' /\ has_size how t' m /\ n = 2 + m.
Proof.
  intros [s Over|v s w s' m Hv S1 Rest] Hu; [auto|right]. rewrite <- (map_id s) in Hu |- *.
  destruct (step_copied _ _ _ _ _ _ _ renaming_id Hv Hu S1) as (g & G & S2).
  eauto 7 using has_size_renamed.
Qed.

Lemma has_size_iff how t n : has_size how t n <-> exists g, run how RePair t g /\ size g = n.
Proof.
  split.
  - destruct (fresh_exists t) as [v B]. intros H.
    enough (exists ws final, steps how RePair v t ws final /\ ~ some_pair_repeats final /\
              total_length ws + length final = n) as (ws & final & ? & ? & ?)
      by now exists {| first_variable := v; rules := ws; start := final |}.
    revert v t B H. induction n as [n IH] using lt_wf_ind. intros v t B H.
    destruct (has_size_cases _ _ _ v H) as [[Over ->]|(w & t' & m & S1 & Rest & ->)];
      [now apply below_fresh|exists [], t; auto using steps_nil|].
    destruct (IH m) with (v := N.succ v) (t := t') as (ws & final & Ss & Over & <-);
      [lia|eauto using step_below|exact Rest|].
    exists (w :: ws), final. repeat split; [econstructor; eauto|exact Over|].
    rewrite total_length_cons. destruct S1 as [[-> _] _]. reflexivity.
  - intros ([v ws final] & (B & Ss & Over) & <-). unfold size. simpl in *.
    induction Ss as [|v t w t1 ws t' S1 _ IH]; [now constructor|].
    rewrite total_length_cons, <- Nat.add_assoc. pose proof S1 as [[-> _] _].
    apply (size_step how v t w t1); eauto using below_fresh, step_below.
Qed.

Lemma has_size_isomorphic how (s t : text) n :
  isomorphic s t -> has_size how s n -> has_size how t n.
Proof. intros (f & F & ->)%isomorphic_renaming H. now apply has_size_renamed. Qed.

Lemma sizes_differ_iff how t d :
  sizes_differ_by how t d <-> exists n, has_size how t n /\ has_size how t (n + d).
Proof.
  setoid_rewrite has_size_iff. split.
  - intros (g1 & g2 & R1 & R2 & E). exists (size g2). split; eauto.
  - intros (n & (g2 & R2 & <-) & (g1 & R1 & E)). now exists g1, g2.
Qed.

Lemma narrow_sizes_differ how t d : sizes_differ_by Narrow t d -> sizes_differ_by how t d.
Proof. intros (g1 & g2 & R1 & R2 & E). exists g1, g2. auto using narrow_run. Qed.
