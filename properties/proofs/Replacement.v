(** Placements: what replacing a word does to a text, and how large a placement can be. *)
From MRRePair Require Export Occurrences.

Lemma replaces_prefix w v k u t t' : replaces w v k t t' -> replaces w v k (u ++ t) (u ++ t').
Proof. intros H. induction u; [exact H|now constructor]. Qed.

Lemma replaces_none w v t : replaces w v 0 t t.
Proof. induction t; now constructor. Qed.

Lemma replaces_length w v k t t' : replaces w v k t t' -> length t + k = length t' + k * length w.
Proof. induction 1; lengths. Qed.

Lemma replaces_in w v k t t' x : replaces w v k t t' -> In x t' -> x = v \/ In x t.
Proof. induction 1; simpl; rewrite ?in_app_iff; intuition. Qed.

Lemma replaces_below w v k t t' : replaces w v k t t' -> below v t -> below (N.succ v) t'.
Proof. intros R B x [->|Hx%B]%(replaces_in _ _ _ _ _ _ R); lia. Qed.

Lemma below_fresh v t : below v t -> ~ In v t.
Proof. intros B H%B. lia. Qed.

Lemma replaces_count w v k t t' x :
  replaces w v k t t' ->
  count_occ N.eq_dec t' x + k * count_occ N.eq_dec w x =
  count_occ N.eq_dec t x + (if N.eq_dec v x then k else 0).
Proof. induction 1; simpl; rewrite ?count_occ_app; repeat destruct N.eq_dec; lia. Qed.

Lemma replaces_map (rename : symbol -> symbol) w v k t t' :
  replaces w v k t t' -> replaces (map rename w) (rename v) k (map rename t) (map rename t').
Proof. induction 1; rewrite ?map_app; now constructor. Qed.

Lemma replaces_substitute w v k t t' : replaces w v k t t' -> ~ In v t -> substitute v w t' = t.
Proof.
  unfold substitute.
  induction 1 as [|x k t t' R IH|k t t' R IH]; simpl; intros Fresh; [reflexivity| |].
  - destruct (N.eqb_spec x v); [tauto|]. rewrite IH; tauto.
  - rewrite in_app_iff in Fresh. rewrite N.eqb_refl, IH; tauto.
Qed.

Lemma replaces_cons w v k x t t' :
  replaces w v k (x :: t) t' ->
  (exists s, replaces w v k t s) \/
  (exists k' rest s, k = S k' /\ x :: t = w ++ rest /\ replaces w v k' rest s).
Proof. inversion 1; subst; eauto 8. Qed.

(** * The largest placement *)

Lemma frequency_after_word x w t :
  frequency (x :: w) ((x :: w) ++ t) = S (frequency (x :: w) (w ++ t)).
Proof. simpl. now rewrite N.eqb_refl, starts_with_app. Qed.

Lemma fits_frequency w t : w <> [] -> fits_at_most w t (frequency w t).
Proof.
  intros Hw v k t' R. induction R; [reflexivity|simpl; lia|]. destruct w as [|x w]; [easy|].
  rewrite frequency_after_word. pose proof (frequency_suffix (x :: w) w t). lia.
Qed.

Lemma fits_keep w x t k :
  starts_with w (x :: t) = false -> fits_at_most w t k -> fits_at_most w (x :: t) k.
Proof.
  intros No F v k' t' [[s R]|(? & ? & ? & _ & E & _)]%replaces_cons; [eauto|].
  now rewrite E, starts_with_app in No.
Qed.

(** At most one occurrence of a placement begins within a stretch that is no longer than the
    word. *)
Lemma fits_here w u t k :
  length u <= length w -> fits_at_most w t k -> fits_at_most w (u ++ t) (S k).
Proof.
  intros L F v. induction u as [|x u IH]; intros k' t' R; [apply F in R; lia|].
  apply replaces_cons in R as [[s R]|(n & rest & s & -> & E & R)]; [eapply IH; [lengths|exact R]|].
  destruct (app_eq_shorter (x :: u) t w rest) as (m & _ & ->); auto.
  apply (replaces_prefix _ _ _ m), F in R. lia.
Qed.

Lemma leftmost_is_most w v t t' : w <> [] -> replaces_leftmost w v t t' -> replaces_most w v t t'.
Proof.
  intros Hw. induction 1 as [|x t t' No _ (k & R & F)|t t' _ (k & R & F)].
  - exists 0. split; [constructor|exact (fits_frequency w [] Hw)].
  - exists k. split; [now constructor|now apply fits_keep].
  - exists (S k). split; [now constructor|now apply fits_here].
Qed.

Lemma leftmost_exists w v t : w <> [] -> exists t', replaces_leftmost w v t t'.
Proof.
  intros Hw%length_of_not_nil. induction t as [t IH] using (induction_ltof1 _ (@length _)).
  unfold ltof in IH. destruct (starts_with w t) eqn:E.
  - apply starts_with_spec in E as [rest ->]. destruct (IH rest) as [t' R]; [lengths|].
    exists (v :: t'). now constructor.
  - destruct t as [|x t]; [exists []; constructor|]. destruct (IH t) as [t' R]; [lengths|].
    exists (x :: t'). now constructor.
Qed.

(** * Words that do not overlap themselves *)

Definition overlaps_itself (w t : text) : Prop :=
  exists i j, occurs_at w t i /\ occurs_at w t j /\ i < j < i + length w.

Lemma overlaps_prefix w u t : overlaps_itself w t -> overlaps_itself w (u ++ t).
Proof.
  intros (i & j & Hi & Hj & L). exists (length u + i), (length u + j).
  repeat split; auto using occurs_at_app; lia.
Qed.

Lemma frequency_skip w u t :
  frequency w (u ++ t) = frequency w t \/ exists j, j < length u /\ occurs_at w (u ++ t) j.
Proof.
  induction u as [|x u IH]; simpl; [auto|]. destruct starts_with eqn:E.
  - right. exists 0. split; [lia|now apply occurs_at_0].
  - destruct IH as [IH|(j & L & Hj)]; [auto|]. right. exists (S j).
    split; [lia|now apply occurs_at_S].
Qed.

Lemma leftmost_takes_all w v t t' :
  w <> [] -> replaces_leftmost w v t t' -> replaces w v (frequency w t) t t' \/ overlaps_itself w t.
Proof.
  intros Hw. induction 1 as [|x t t' No _ [R|O]|t t' _ [R|O]].
  - left. constructor.
  - left. simpl. rewrite No. now constructor.
  - right. now apply (overlaps_prefix w [x]).
  - destruct w as [|x w]; [easy|]. rewrite frequency_after_word.
    destruct (frequency_skip (x :: w) w t) as [->|(j & L & Hj)]; [left; now constructor|right].
    exists 0, (S j). split; [apply occurs_at_0, starts_with_app|].
    split; [now apply occurs_at_S|lengths].
  - right. now apply overlaps_prefix.
Qed.

(** A largest placement takes every occurrence, unless two of them overlap. *)
Lemma most_takes_all w v k t t' :
  w <> [] -> replaces w v k t t' -> fits_at_most w t k -> k = frequency w t \/ overlaps_itself w t.
Proof.
  intros Hw R%fits_frequency F; [|exact Hw]. destruct (leftmost_exists w v t Hw) as [s L].
  destruct (leftmost_takes_all _ _ _ _ Hw L) as [All%F|O]; [left; lia|auto].
Qed.

Lemma pair_overlaps_itself x y t : overlaps_itself [x; y] t -> y = x /\ 1 <= frequency [x; x; x] t.
Proof.
  intros (i & j & (l1 & r1 & -> & <-) & (l2 & r2 & E & <-) & L).
  destruct (app_eq_same_length (l1 ++ [x]) (y :: r1) l2 ([x; y] ++ r2)) as [_ [= -> ->]];
    [rewrite <- E; same_list|lengths|].
  split; [reflexivity|]. apply frequency_positive; [easy|]. now exists l1, r2.
Qed.

Lemma most_takes_some w k t : w <> [] -> 1 <= frequency w t -> fits_at_most w t k -> 1 <= k.
Proof.
  intros Hw (l & r & ->)%frequency_positive F; [|exact Hw].
  apply (F 0%N 1 (l ++ 0%N :: r)), replaces_prefix, replaces_here, replaces_none.
Qed.
