(** Isomorphic lists, and sums over the distinct members of a list. *)
From Coq Require Import Permutation.
From MRRePair Require Export Definitions Lists.

Definition injective_on {A B} (g : A -> B) (l : list A) : Prop :=
  forall x y, In x l -> In y l -> g x = g y -> x = y.

Lemma isomorphic_refl {A} (a : list A) : isomorphic a a.
Proof. exists (fun x => x), (fun x => x). now rewrite map_id. Qed.

Lemma isomorphic_sym {A B} (a : list A) (b : list B) : isomorphic a b -> isomorphic b a.
Proof. intros (there & back & E1 & E2). now exists back, there. Qed.

Lemma isomorphic_trans {A B C} (a : list A) (b : list B) (c : list C) :
  isomorphic a b -> isomorphic b c -> isomorphic a c.
Proof.
  intros (f1 & g1 & E1 & E2) (f2 & g2 & E3 & E4). exists (fun x => f2 (f1 x)), (fun x => g1 (g2 x)).
  now rewrite <- (map_map f1), <- (map_map g2), E1, E4.
Qed.

Lemma isomorphic_length {A B} (a : list A) (b : list B) : isomorphic a b -> length a = length b.
Proof. intros (there & _ & <- & _). now rewrite map_length. Qed.

Lemma isomorphic_map {B} (eq_dec : forall x y : B, {x = y} + {x <> y}) (g : symbol -> B) t :
  injective_on g t -> isomorphic t (map g t).
Proof.
  intros Inj.
  exists g, (fun b => match find (fun x => if eq_dec (g x) b then true else false) t with
                      | Some x => x
                      | None => 0%N
                      end).
  split; [reflexivity|]. rewrite map_map. apply map_fixes. intros x Hx. destruct find as [y|] eqn:E.
  - apply find_some in E as [Hy E]. destruct eq_dec; [auto|easy].
  - apply (find_none _ _ E) in Hx. now destruct eq_dec.
Qed.

Lemma undone_injective {A B} (there : A -> B) back l :
  map back (map there l) = l -> injective_on there l.
Proof. rewrite map_map, map_fixes. intros H x y Hx%H Hy%H E. congruence. Qed.

Section Sums.
  Context {A : Type} (eq_dec : forall x y : A, {x = y} + {x <> y}) (g : A -> nat).

  Lemma count_nodup l x : count_occ eq_dec (nodup eq_dec l) x = min 1 (count_occ eq_dec l x).
  Proof.
    pose proof (proj1 (NoDup_count_occ eq_dec _) (NoDup_nodup eq_dec l) x).
    pose proof (nodup_In eq_dec l x) as I. rewrite !(count_occ_In eq_dec) in I. lia.
  Qed.

  Lemma count_filter keep l x :
    count_occ eq_dec (filter keep l) x = if keep x then count_occ eq_dec l x else 0.
  Proof.
    induction l as [|y l IH]; simpl; [now destruct keep|].
    destruct (keep y) eqn:K; simpl; rewrite IH; destruct (eq_dec y x) as [<-|]; now rewrite ?K.
  Qed.

  (** A sum depends only on how often each member with a term other than 0 is there. *)
  Lemma sum_by_counts l1 l2 :
    (forall x, g x <> 0 -> count_occ eq_dec l1 x = count_occ eq_dec l2 x) ->
    list_sum (map g l1) = list_sum (map g l2).
  Proof.
    assert (Drop : forall l, list_sum (map g l) = list_sum (map g (filter (fun x => 0 <? g x) l))).
    { induction l as [|x l IH]; simpl; [reflexivity|].
      destruct (Nat.ltb_spec 0 (g x)); simpl; lia. }
    intros H. rewrite (Drop l1), (Drop l2).
    apply Permutation_list_sum, Permutation_map, (Permutation_count_occ eq_dec). intros x.
    rewrite !count_filter. destruct (Nat.ltb_spec 0 (g x)); [apply H|]; lia.
  Qed.
End Sums.

Lemma nodup_map {A B} eq_a eq_b (g : A -> B) l :
  injective_on g l -> nodup eq_b (map g l) = map g (nodup eq_a l).
Proof.
  unfold injective_on. induction l as [|x l IH]; simpl; intros Inj; [reflexivity|].
  rewrite IH by auto.
  destruct (in_dec eq_a) as [I|I], (in_dec eq_b) as [J|J]; try reflexivity.
  - destruct J. now apply in_map.
  - apply in_map_iff in J as (y & E & Hy). rewrite (Inj y x) in Hy; tauto.
Qed.
