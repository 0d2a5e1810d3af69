(** Tests that compute, for each notion in the definition of a step. *)
From Coq Require Export Bool.
From MRRePair Require Export PairCounts.

(** The library's [&&] is a function, which a strict language would give both its arguments. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

Lemma both_true (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. apply andb_true_iff. Qed.

Definition same (a b : text) : bool := starts_with a b &&& (length a =? length b).

Lemma same_spec a b : same a b = true <-> a = b.
Proof.
  unfold same. rewrite both_true, starts_with_spec, Nat.eqb_eq. split.
  - intros [[[|x rest] ->] L]; [same_list|lengths].
  - intros ->. split; [exists []; same_list|reflexivity].
Qed.

(** * The top frequency *)

Fixpoint pairs (t : text) : list text :=
  match t with
  | x :: (y :: _) as rest => [x; y] :: pairs rest
  | _ => []
  end.

Lemma in_pairs p t : In p (pairs t) <-> length p = 2 /\ 1 <= frequency p t.
Proof.
  split.
  - induction t as [|x [|y t] IH]; [easy..|]. rewrite frequency_cons. intros [<-|H%IH]; [|lia].
    rewrite (starts_with_app [x; y] t : starts_with _ (x :: y :: t) = _). lengths.
  - intros [L F]. destruct p as [|x [|y []]]; try discriminate.
    apply frequency_positive in F as (l & r & ->); [|easy].
    induction l as [|z [|] IH]; [now left|now right..].
Qed.

Definition top (t : text) : nat := list_max (map (fun p => frequency p t) (pairs t)).

Lemma top_le t f : top t <= f <-> pairs_at_most t f.
Proof.
  unfold top. rewrite list_max_le, Forall_map, Forall_forall. split.
  - intros H x y. specialize (H [x; y]). rewrite in_pairs in H. lengths.
  - intros H p [L _]%in_pairs. apply pairs_bound_words; [exact H|lia].
Qed.

Lemma word_le_top t w : 2 <= length w -> frequency w t <= top t.
Proof. now apply pairs_bound_words, top_le. Qed.

Lemma top_word_iff t w : top_word t w <-> 2 <= length w /\ 2 <= top t /\ frequency w t = top t.
Proof.
  unfold top_word. fold (pairs_at_most t (frequency w t)). rewrite <- top_le.
  pose proof (word_le_top t w). lia.
Qed.

Lemma top_frequency_iff t f : top_frequency t f <-> 2 <= f /\ top t = f.
Proof.
  split.
  - intros (p & [T%top_word_iff _]%top_pair_word & <-). lia.
  - intros [Twice <-]. destruct (top_pair_or_none t) as [[p P]|No%no_repeat_iff%top_le]; [|lia].
    exists p. split; [exact P|]. now apply top_pair_word in P as [T%top_word_iff _].
Qed.

(** * Top repeats *)

(** The symbols that stand next to an occurrence of [r]. No other symbol can extend it. *)
Fixpoint neighbours (r t : text) : list symbol :=
  match t with
  | [] => []
  | x :: rest =>
      (if starts_with r rest then [x] else []) ++
      (if starts_with r t then [nth (length r) t x] else []) ++ neighbours r rest
  end.

Lemma in_neighbours r t x :
  1 <= frequency (x :: r) t \/ 1 <= frequency (r ++ [x]) t -> In x (neighbours r t).
Proof.
  induction t as [|y t IH]; [simpl; lia|]. rewrite !frequency_cons. cbn [neighbours].
  rewrite !in_app_iff. destruct (starts_with (x :: r)) eqn:Left.
  { apply starts_with_spec in Left as [rest [= -> ->]]. rewrite starts_with_app. simpl. auto. }
  destruct (starts_with (r ++ [x])) eqn:Right; [|auto].
  apply starts_with_spec in Right as [rest ->]. rewrite <- app_assoc, starts_with_app.
  right; left; left. apply nth_middle.
Qed.

(** In these tests, [f] stands for [top t], which is costly. *)
Definition is_top_word (f : nat) (t w : text) : bool :=
  (2 <=? length w) &&& (2 <=? f) &&& (frequency w t =? f).

Lemma is_top_word_spec t w : is_top_word (top t) t w = true <-> top_word t w.
Proof. unfold is_top_word. rewrite top_word_iff, !both_true, !Nat.leb_le, Nat.eqb_eq. tauto. Qed.

Definition is_top_repeat (f : nat) (t r : text) : bool :=
  is_top_word f t r &&&
  forallb (fun x => (frequency (x :: r) t <? f) &&& (frequency (r ++ [x]) t <? f))
    (nodup N.eq_dec (neighbours r t)).

Lemma is_top_repeat_spec t r : is_top_repeat (top t) t r = true <-> top_repeat t r.
Proof.
  unfold is_top_repeat. rewrite both_true, is_top_word_spec, top_word_iff, forallb_forall.
  setoid_rewrite both_true. setoid_rewrite Nat.ltb_lt. setoid_rewrite nodup_In. split.
  - intros [(L & Twice & F) Rarer]. split; [split; [exact L|split; [lia|]]|].
    + intros x. pose proof (fun H => Rarer x (in_neighbours r t x H)). lia.
    + intros r' [L' _]. rewrite F. now apply word_le_top.
  - intros T. pose proof (top_repeat_word _ _ T) as W%top_word_iff. split; [exact W|].
    intros x _. destruct W as (_ & _ & <-). apply T.
Qed.

(** * Trims *)

Definition is_bordered (r : text) : bool := (2 <? length r) &&& (hd 0 r =? last r 0)%N.

Lemma is_bordered_spec r : is_bordered r = true <-> needs_trim r.
Proof.
  unfold is_bordered. rewrite both_true, Nat.ltb_lt, N.eqb_eq. split.
  - destruct r as [|x r]; [lengths|]. destruct r as [|y m _] using rev_ind; [lengths|].
    rewrite (last_last (x :: m) : forall a d, last (x :: _) d = a). intros [L <-]. exists x, m.
    split; [apply not_nil_of_length; lengths|reflexivity].
  - intros (x & m & L%length_of_not_nil & ->). split; [lengths|]. symmetry.
    apply (last_last (x :: m)).
Qed.

Definition is_trim (how : reading) (r w : text) : bool :=
  if is_bordered r
  then same w (tl r) || match how with Widest => same w (removelast r) | Narrow => false end
  else same w r.

Lemma is_trim_spec how r w : is_trim how r w = true <-> trims_to how r w.
Proof.
  unfold is_trim, trims_to. rewrite <- is_bordered_spec.
  destruct (is_bordered r), how; rewrite ?orb_true_iff, !same_spec; intuition congruence.
Qed.

(** The repeats that a trim can turn into [w]. *)
Definition untrimmed (w : text) : list text := [w; last w 0%N :: w; w ++ [hd 0%N w]].

Lemma in_untrimmed how r w : trims_to how r w -> In r (untrimmed w).
Proof.
  intros [[_ ->]|[(x & m & _ & ->) [->|[_ ->]]]]; [now left|right; left|right; right; left].
  - simpl. now rewrite last_last.
  - now rewrite app_comm_cons, removelast_last.
Qed.

Definition is_choice (how : reading) (alg : algorithm) (f : nat) (t w : text) : bool :=
  match alg with
  | RePair => is_top_word f t w &&& (length w =? 2)
  | Naive => is_top_repeat f t w
  | MRRePair => existsb (fun r => is_trim how r w &&& is_top_repeat f t r) (untrimmed w)
  end.

Lemma is_choice_spec how alg t w : is_choice how alg (top t) t w = true <-> may_choose how alg t w.
Proof.
  destruct alg; unfold is_choice, may_choose.
  - now rewrite both_true, is_top_word_spec, Nat.eqb_eq, top_pair_word.
  - apply is_top_repeat_spec.
  - rewrite existsb_exists. setoid_rewrite both_true. setoid_rewrite is_trim_spec.
    setoid_rewrite is_top_repeat_spec.
    split; intros [r H]; exists r; intuition eauto using in_untrimmed.
Qed.

(** * Placements *)

(** Replaces from left to right, after it has dropped [skip] symbols. *)
Fixpoint replace_after (skip : nat) (w : text) (v : symbol) (t : text) : text :=
  match t, skip with
  | [], _ => []
  | _ :: rest, S k => replace_after k w v rest
  | x :: rest, 0 =>
      if starts_with w t then v :: replace_after (pred (length w)) w v rest
      else x :: replace_after 0 w v rest
  end.

Notation replace_all := (replace_after 0).

Lemma leftmost_iff w v t t' : w <> [] -> replaces_leftmost w v t t' <-> t' = replace_all w v t.
Proof.
  intros Hw.
  assert (Skip : forall u s, replace_after (length u) w v (u ++ s) = replace_all w v s)
    by (induction u; auto).
  assert (Only : forall t', replaces_leftmost w v t t' -> t' = replace_all w v t).
  { induction 1 as [|x s s' No _ ->|s s' _ ->]; [reflexivity|cbn [replace_after]; now rewrite No|].
    pose proof (starts_with_app w s) as Yes. destruct w as [|x w]; [easy|].
    cbn [replace_after app length pred] in *. now rewrite Yes, Skip. }
  split; [apply Only|]. intros ->. destruct (leftmost_exists w v t Hw) as [s R].
  now rewrite <- (Only s).
Qed.

(** Left to right is a largest placement, so the largest are those that leave a text as short. *)
Lemma most_iff w v t t' :
  2 <= length w ->
  replaces_most w v t t' <->
  (exists k, replaces w v k t t') /\ length t' = length (replace_all w v t).
Proof.
  intros L. assert (Hw : w <> []) by (apply not_nil_of_length; lia).
  destruct (leftmost_is_most w v t (replace_all w v t) Hw) as (most & M & Fits);
    [now apply leftmost_iff|].
  pose proof (replaces_length _ _ _ _ _ M). split.
  - intros (k & R & F). split; [eauto|]. apply F in M. pose proof (Fits _ _ _ R).
    apply replaces_length in R. replace k with most in R; lia.
  - intros [[k R] Short]. exists k. split; [exact R|]. apply replaces_length in R.
    replace k with most by nia. exact Fits.
Qed.
