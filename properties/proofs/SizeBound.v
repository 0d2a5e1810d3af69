(** No RePair run is larger than 4n / 3, and no two differ by more than n. A step adds 2 to the
    rules, so the size grows only if it makes a single replacement, of xx in xxx. *)
From MRRePair Require Import Lines.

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

Lemma square_count x t : 1 <= frequency [x; x] t -> frequency [x; x] t < count x t.
Proof.
  induction t as [|y t IH]; [easy|]. pose proof (pair_le_second_in_tail x x y t).
  rewrite frequency_cons in *. cbn [starts_with count_occ] in *.
  destruct (N.eqb_spec x y), N.eq_dec; try congruence; lia.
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

(** Each symbol whose square repeats adds at most 1. A step that makes such a symbol has at least
    three replacements, and so saves 1. *)
Lemma size_by_squares t n :
  has_size Widest t n ->
  forall xs, (forall x, 2 <= frequency [x; x] t -> In x xs) -> n <= length t + length xs.
Proof.
  induction 1 as [|v t w t' n Fresh [P (k & R & Fits)] _ IH]; intros xs Listed; [lia|].
  destruct (top_pair_symbols _ _ P) as (a & b & -> & _), P as (_ & Twice & _).
  pose proof (pair_fits_half _ _ _ _ Fits). pose proof (replaces_length _ _ _ _ _ R).
  assert (Still : forall x, 2 <= frequency [x; x] t' ->
                    x = v /\ 3 <= k \/ In x xs /\ (k = 1 -> [a; b] <> [x; x])).
  { intros x Hx. destruct (N.eq_dec x v) as [->|Old]; [left|right].
    - pose proof (square_count v t'). pose proof (replaces_count _ _ _ _ _ v R) as C.
      rewrite (proj1 (count_occ_not_In N.eq_dec t v) Fresh) in C. destruct (N.eq_dec v v); lia.
    - pose proof (squares_fall _ _ _ _ _ _ x R Old). split; [apply Listed; lia|].
      destruct text_eq_dec as [[= -> ->]|]; [lia|easy]. }
  assert (3 <= k \/ k = 2 \/ k = 1) as [Many|[-> | ->]] by lia.
  - enough (n <= length t' + length (v :: xs)) by lengths.
    apply IH. intros x [[-> _]|[? _]]%Still; simpl; auto.
  - enough (n <= length t' + length xs) by lengths. apply IH. intros x [|[]]%Still; [lia|easy].
  - destruct (most_takes_all [a; b] v 1 t t') as [|[-> _]%pair_overlaps_itself]; try easy; [lia|].
    pose proof (remove_length_lt N.eq_dec xs a (Listed a Twice)).
    enough (n <= length t' + length (remove N.eq_dec a xs)) by lengths.
    apply IH. intros x [|[? Other]]%Still; [lia|]. apply in_in_remove; [|easy].
    intros ->. now apply Other.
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

Lemma four_thirds t n : has_size Widest t n -> 3 * n <= 4 * length t.
Proof.
  intros H. set (xs := nodup N.eq_dec (filter (fun x => 3 <=? count x t) t)).
  assert (n <= length t + length xs).
  { apply size_by_squares; auto. intros x Twice. pose proof (square_count x t).
    apply nodup_In, filter_In. rewrite (count_occ_In N.eq_dec), Nat.leb_le. lia. }
  enough (sum (fun _ => 3) xs <= length t) by (rewrite sum_constant in *; lia).
  rewrite <- (counts_within_length xs t) by apply NoDup_nodup. apply sum_le.
  now intros x [_ ?%Nat.leb_le]%nodup_In%filter_In.
Qed.

Theorem size_bounds : size_bounds_statement.
Proof.
  split.
  - intros t g R. apply four_thirds, has_size_iff. eauto.
  - intros t d (n & (xs & <- & All)%symbols_within_size & Large)%sizes_differ_iff.
    enough (length xs + d <= length t + length xs) by lia. apply (size_by_squares _ _ Large).
    intros x Twice. apply All, (frequency_incl [x; x]); [lia|apply in_eq].
Qed.
