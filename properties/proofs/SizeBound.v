(** No RePair run is larger than 4n / 3, and no two differ by more than n. A step adds 2 to the
    rules, so the size grows only if it makes a single replacement, of xx in xxx. *)
From MRRePair Require Export Lines.

Lemma pair_fits_half a b t k : fits_at_most [a; b] t k -> frequency [a; b] t <= 2 * k.
Proof.
  intros Fits. destruct (leftmost_exists [a; b] 0%N t) as [t' R]; [easy|].
  enough (exists j, replaces [a; b] 0%N j t t' /\ frequency [a; b] t <= 2 * j)
    as (j & ?%Fits & ?) by lia.
  clear Fits. induction R as [|x t t' No _ (j & R & Le)|t t' _ (j & R & Le)].
  - exists 0. split; [constructor|reflexivity].
  - exists j. split; [now constructor|now rewrite frequency_cons, No].
  - exists (S j). split; [now constructor|]. cbn [app]. rewrite !frequency_cons.
    do 2 destruct starts_with; lia.
Qed.

Lemma in_tripled x t : In x (tripled t) <-> exists l r, t = l ++ [x; x; x] ++ r.
Proof.
  unfold tripled. rewrite nodup_In, filter_In, Nat.leb_le, <- frequency_positive by easy.
  split; [easy|]. intros H. split; [apply (frequency_incl _ _ H), in_eq|exact H].
Qed.

Lemma tripled_counts x t : In x (tripled t) -> 3 <= count x t /\ 2 <= frequency [x; x] t.
Proof.
  intros (l & r & ->)%in_tripled. rewrite <- frequency_suffix, count_occ_app. simpl.
  rewrite N.eqb_refl. destruct N.eq_dec; lia.
Qed.

Lemma squares_fall a b v k t t' x :
  replaces [a; b] v k t t' -> x <> v ->
  frequency [x; x] t' + (if text_eq_dec [a; b] [x; x] then k else 0) <= frequency [x; x] t.
Proof.
  intros R Old%N.eqb_neq. induction R as [|y k t t' R IH|k t t' _ IH].
  - now destruct text_eq_dec.
  - rewrite !frequency_cons.
    destruct R; cbn [starts_with app] in *; rewrite ?Old;
      repeat match goal with |- context [(?p =? ?q)%N] => destruct (p =? q)%N end; lia.
  - cbn [app]. rewrite !frequency_cons. cbn [starts_with]. rewrite Old.
    destruct text_eq_dec as [[= -> ->]|]; rewrite ?N.eqb_refl; lia.
Qed.

(** Each symbol x with xxx adds at most 1. A step that makes such a symbol has at least three
    replacements, and so saves 1. *)
Lemma size_by_tripled t n : pairing_size t n -> n <= length t + length (tripled t).
Proof.
  induction 1 as [|a b v t t' n Fresh Twice (k & R & Fits) _ IH]; [lia|].
  pose proof (pair_fits_half _ _ _ _ Fits). pose proof (replaces_length _ _ _ _ _ R).
  assert (Still : forall x, In x (tripled t') ->
                    x = v /\ 3 <= k \/ In x (tripled t) /\ (k = 1 -> [a; b] <> [x; x])).
  { intros x Hx. destruct (tripled_counts _ _ Hx), (N.eq_dec x v) as [->|Old]; [left|right].
    - pose proof (replaces_count _ _ _ _ _ v R) as C.
      rewrite (proj1 (count_occ_not_In N.eq_dec t v) Fresh) in C. destruct (N.eq_dec v v); lia.
    - pose proof (squares_fall _ _ _ _ _ _ x R Old).
      split; [|destruct text_eq_dec as [[= -> ->]|]; [lia|easy]].
      apply in_tripled in Hx as (l & r & ->). rewrite <- (replaces_substitute _ _ _ _ _ R Fresh).
      apply in_tripled. unfold substitute. rewrite !flat_map_app. cbn [flat_map].
      apply N.eqb_neq in Old as ->. now do 2 eexists. }
  assert (Within : forall xs, incl (tripled t') xs -> length (tripled t') <= length xs)
    by (intros xs; apply NoDup_incl_length, NoDup_nodup).
  assert (3 <= k \/ k = 2 \/ k = 1) as [Many|[-> | ->]] by lia.
  - enough (length (tripled t') <= length (v :: tripled t)) by lengths.
    apply Within. intros x [[-> _]|[? _]]%Still; simpl; auto.
  - enough (length (tripled t') <= length (tripled t)) by lengths.
    apply Within. intros x [|[]]%Still; [lia|easy].
  - destruct (most_takes_all [a; b] v 1 t t') as [|[-> Three]%pair_overlaps_itself];
      try easy; [lia|].
    apply frequency_positive, in_tripled, (remove_length_lt N.eq_dec) in Three; [|easy].
    enough (length (tripled t') <= length (remove N.eq_dec a (tripled t))) by lengths.
    apply Within. intros x [|[? Other]]%Still; [lia|]. apply in_in_remove; [|easy].
    intros ->. now apply Other.
Qed.

Lemma size_is_pairing t n : has_size Widest t n -> pairing_size t n.
Proof.
  induction 1 as [|v t w t' n Fresh [P R] _ IH]; [constructor|].
  destruct (top_pair_symbols _ _ P) as (a & b & -> & _), P as (_ & Twice & _).
  now apply (pairing_step a b v t t').
Qed.

(** A grammar holds each symbol of its text. *)
Lemma symbols_within_size t n : has_size Widest t n -> exists xs, length xs = n /\ incl t xs.
Proof.
  induction 1 as [t|v t w t' n _ [[L _] (k & R & _)] _ (xs & <- & All)]; [now exists t|].
  exists (w ++ xs). split; [lengths|]. apply (incl_tran (m := w ++ t')); [|now apply incl_app_app].
  clear - R. unfold incl. induction R; intros y; simpl; rewrite ?in_app_iff; simpl;
    try specialize (IHR y); rewrite ?in_app_iff in *; tauto.
Qed.

Lemma counts_within_length xs t : NoDup xs -> sum (fun x => count x t) xs <= length t.
Proof.
  intros Distinct. induction t as [|y t IH]; [cbn [count_occ]; rewrite sum_constant; lia|].
  pose proof (proj1 (NoDup_count_occ N.eq_dec xs) Distinct y).
  enough (sum (fun x => count x (y :: t)) xs = sum (fun x => count x t) xs + count y xs) by lengths.
  clear. induction xs as [|x xs IH]; [reflexivity|]. rewrite !sum_cons, IH. simpl.
  do 2 destruct N.eq_dec; lia.
Qed.

Lemma tripled_third t : 3 * length (tripled t) <= length t.
Proof.
  rewrite Nat.mul_comm, <- sum_constant, <- (counts_within_length (tripled t) t)
    by apply NoDup_nodup.
  apply sum_le. now intros x []%tripled_counts.
Qed.

Theorem size_bounds : size_bounds_statement.
Proof.
  split.
  - intros t g R. pose proof (tripled_third t).
    enough (size g <= length t + length (tripled t)) by lia.
    apply size_by_tripled, size_is_pairing, has_size_iff. eauto.
  - intros t d (n & Small & Large%size_is_pairing%size_by_tripled)%sizes_differ_iff.
    apply symbols_within_size in Small as (xs & <- & All).
    enough (length (tripled t) <= length xs) by lia. apply NoDup_incl_length; [apply NoDup_nodup|].
    intros x [? _]%nodup_In%filter_In. auto.
Qed.
