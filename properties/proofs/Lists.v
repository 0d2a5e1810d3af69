(** Facts about lists that the standard library lacks, and two tactics for concatenations. *)
From Coq Require Export Arith Lia List.
Export ListNotations.

(** Proves that two concatenations differ only in their brackets. *)
Ltac same_list := repeat (progress (simpl; rewrite <- ?app_assoc, ?app_nil_r)); reflexivity.

(** Linear arithmetic on the lengths of concatenations. *)
Ltac lengths := repeat (progress (simpl length in *; rewrite ?app_length in * )); lia.

Lemma app_eq_same_length {A} (l1 r1 l2 r2 : list A) :
  l1 ++ r1 = l2 ++ r2 -> length l1 = length l2 -> l1 = l2 /\ r1 = r2.
Proof.
  revert l2. induction l1 as [|x l1 IH]; intros [|y l2] E L; try discriminate; [auto|].
  injection E as -> E. injection L as L. destruct (IH _ E L) as [-> ->]. auto.
Qed.

Lemma app_eq_shorter {A} (l1 r1 l2 r2 : list A) :
  l1 ++ r1 = l2 ++ r2 -> length l1 <= length l2 -> exists m, l2 = l1 ++ m /\ r1 = m ++ r2.
Proof.
  revert l2. induction l1 as [|x l1 IH]; intros l2 E L; [exists l2; auto|].
  destruct l2 as [|y l2]; [lengths|]. injection E as -> E.
  destruct (IH _ E) as (m & -> & ->); [lengths|]. exists m. auto.
Qed.

Lemma not_nil_of_length {A} (l : list A) : 1 <= length l -> l <> [].
Proof. intros H ->. inversion H. Qed.

Lemma length_of_not_nil {A} (l : list A) : l <> [] -> 1 <= length l.
Proof. destruct l; [congruence|lengths]. Qed.

Lemma pair_at {A} (l : list A) k :
  k + 2 <= length l -> exists a x y b, l = a ++ [x; y] ++ b /\ length a = k.
Proof.
  intros H. pose proof (firstn_skipn k l) as E. pose proof (skipn_length k l) as L.
  destruct (skipn k l) as [|x [|y b]]; try lengths.
  exists (firstn k l), x, y, b. split; [auto|]. apply firstn_length_le. lia.
Qed.

Lemma NoDup_map_on {A B} (g : A -> B) l :
  (forall x y, In x l -> In y l -> g x = g y -> x = y) -> NoDup l -> NoDup (map g l).
Proof.
  intros Inj ND. induction ND as [|x l Hx ND IH]; simpl in *; constructor; [|auto].
  rewrite in_map_iff. intros (y & E & Hy). rewrite (Inj y x) in Hy; auto.
Qed.

Lemma NoDup_map_injective {A B} (g : A -> B) l x y :
  NoDup (map g l) -> In x l -> In y l -> g x = g y -> x = y.
Proof.
  induction l as [|z l IH]; simpl; [tauto|]. intros [Hz ND]%NoDup_cons_iff [->|Hx] [->|Hy] E; auto.
  - destruct Hz. rewrite E. now apply in_map.
  - destruct Hz. rewrite <- E. now apply in_map.
Qed.

Lemma map_fixes {A} (g : A -> A) l : map g l = l <-> forall x, In x l -> g x = x.
Proof. rewrite <- (map_id l) at 2. apply map_ext_in_iff. Qed.

Lemma greatest_in_list {A} (g : A -> nat) (default : A) l :
  exists x, forall y, In y l -> g y <= g x.
Proof.
  induction l as [|z l (x & IH)]; [now exists default|].
  destruct (le_lt_dec (g z) (g x)); [exists x|exists z]; intros y [<-|Hy%IH]; lia.
Qed.
