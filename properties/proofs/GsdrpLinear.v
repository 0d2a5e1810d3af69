(** GSDRP is linear in the length. The sizes of aaababbb range from 8 to 10, by computation, and
    sizes add up over disjoint alphabets. *)
From MRRePair Require Import Disjoint Enumeration.

(** From left to right, RePair reaches the sizes [low] and [high]. No placement goes beyond them. *)
Definition sizes_span (t : text) (low high : nat) : Prop :=
  has_size Narrow t low /\ has_size Narrow t high /\
  forall n, has_size Widest t n -> low <= n <= high.

Definition gadget (a b : symbol) : text := [a; a; a; b; a; b; b; b].

Lemma repair_rules_length how v t ws t' :
  steps how RePair v t ws t' -> total_length ws = 2 * length ws.
Proof.
  induction 1 as [|? ? ? ? ? ? [[L _] _]]; [reflexivity|]. rewrite total_length_cons. lengths.
Qed.

Lemma first_gadget_sizes : sizes_span (gadget 0 1) 8 10.
Proof.
  split; [|split]; [apply has_size_iff..|intros n (g & (B & Ss & Over) & <-)%has_size_iff].
  - exists (grammar_with 2 [[0; 1]]%N (gadget 0 1)). split; [check|reflexivity].
  - exists (grammar_with 2 [[0; 0]; [1; 1]]%N (gadget 0 1)). split; [check|reflexivity].
  - pose (in_range n t := (2 <=? top t) || (8 <=? 2 * n + length t) && (2 * n + length t <=? 10)).
    destruct (always_sound in_range 2 (gadget 0 1)) with (2 := B) (3 := Ss) as (f & F & Ok);
      [vm_compute; reflexivity|].
    apply no_repeat_iff, (pairs_at_most_renamed f F), top_le in Over. unfold in_range in Ok.
    rewrite orb_true_iff, andb_true_iff, !Nat.leb_le, map_length in Ok.
    unfold size. rewrite (repair_rules_length _ _ _ _ _ Ss). lia.
Qed.

Lemma gadget_sizes a b : a <> b -> sizes_span (gadget a b) 8 10.
Proof.
  intros Differ. destruct first_gadget_sizes as (Low & High & Range).
  assert (There : isomorphic (gadget 0 1) (gadget a b)).
  { exists (fun x => if x =? 0 then a else b)%N, (fun x => if a =? x then 0 else 1)%N. simpl.
    now rewrite N.eqb_refl, (proj2 (N.eqb_neq a b)). }
  assert (Back : isomorphic (gadget a b) (gadget 0 1))
    by (destruct There as (f & g & ? & ?); now exists g, f).
  split; [|split]; eauto using has_size_isomorphic.
Qed.

Lemma copies_sizes alphabets :
  NoDup (flat_map (fun '(a, b) => [a; b]) alphabets) ->
  sizes_span (copies alphabets) (8 * length alphabets) (10 * length alphabets).
Proof.
  induction alphabets as [|[a b] rest IH]; intros Distinct.
  - pose proof (size_over Narrow [] (distinct_no_repeat _ (NoDup_nil _))) as Empty.
    split; [|split]; [exact Empty..|].
    inversion 1 as [|? ? ? ? ? _ [(_ & Twice & _) _]]; simpl in *; lia.
  - simpl in Distinct. apply NoDup_cons_iff in Distinct as [Na [Nb Distinct]%NoDup_cons_iff].
    destruct (IH Distinct) as (Low & High & Range).
    destruct (gadget_sizes a b) as (Low1 & High1 & Range1); [intros ->; apply Na, in_eq|].
    assert (D : disjoint (gadget a b) (copies rest)).
    { intros x Hx ([c d] & Listed & Hx')%in_flat_map.
      assert (In x (flat_map (fun '(a, b) => [a; b]) rest))
        by (apply in_flat_map; exists (c, d); simpl in *; tauto).
      simpl in Hx, Na. intuition congruence. }
    change (copies _) with (gadget a b ++ copies rest). cbn [length].
    rewrite !Nat.mul_succ_r, !(Nat.add_comm (_ * _)). split; [|split]; [now apply sizes_merge..|].
    intros n (n1 & n2 & H1%Range1 & H2%Range & ->)%sizes_split; [lia|exact D].
Qed.

(** Any text of [extra] symbols will do to begin with. Each gadget in front adds 2 to the gap. *)
Lemma padded_copies extra k :
  exists t, length t = 8 * k + extra /\ sizes_differ_by Narrow t (2 * k).
Proof.
  induction k as [|k (t & L & (n & Small & Large)%sizes_differ_iff)].
  - exists (repeat 0%N extra). split; [apply repeat_length|].
    destruct (run_exists Narrow RePair (repeat 0%N extra)) as [g R]. now exists g, g.
  - destruct (fresh_exists t) as [v B], (gadget_sizes v (N.succ v)) as (Low & High & _); [lia|].
    assert (D : disjoint (gadget v (N.succ v)) t) by (intros x Hx Old%B; simpl in Hx; lia).
    exists (gadget v (N.succ v) ++ t). split; [lengths|]. apply sizes_differ_iff. exists (8 + n).
    replace (8 + n + 2 * S k) with (10 + (n + 2 * k)) by lia. split; now apply sizes_merge.
Qed.

Theorem gsdrp_linear : gsdrp_linear_statement.
Proof.
  intros how. split.
  - intros alphabets (Low & High & Range)%copies_sizes. split.
    + apply narrow_sizes_differ, sizes_differ_iff. exists (8 * length alphabets).
      now rewrite <- Nat.mul_add_distr_r.
    + intros d (g1 & g2 & R1%widen_run & R2%widen_run & E).
      setoid_rewrite has_size_iff in Range.
      destruct (Range (size g1)); [eauto|]. destruct (Range (size g2)); [eauto|lia].
  - intros n. destruct (padded_copies (n mod 8) (n / 8)) as (t & L & Gap). exists t.
    split; [now rewrite L, <- Nat.div_mod|now apply narrow_sizes_differ].
Qed.

Example two_copies : gsdrp Widest [0; 0; 0; 1; 0; 1; 1; 1; 2; 2; 2; 3; 2; 3; 3; 3]%N 4.
Proof.
  apply (proj1 (gsdrp_linear Widest) [(0, 1); (2, 3)]%N). simpl. repeat constructor; simpl; lia.
Qed.
