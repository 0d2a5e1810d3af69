(** The witnesses and the refutations. Each is one text, on which the kernel runs the checker. *)
From MRRePair Require Import Enumeration.

Local Notation a := 0%N.
Local Notation b := 1%N.
Local Notation c := 2%N.
Local Notation X := 3%N.
Local Notation Y := 4%N.
Local Notation Z := 5%N.

(** * aaabab: to take ab gives the size 6, and to take aa gives 7 *)

Definition ab_first := grammar_with X [[a; b]] [a; a; a; b; a; b].
Definition aa_first := grammar_with X [[a; a]; [a; b]] [a; a; a; b; a; b].

Example aaabab_sizes : size ab_first = 6 /\ size aa_first = 7.
Proof. now split. Qed.

Theorem remark_1 : remark_1_statement.
Proof. exists [a; a; a; b; a; b], ab_first, aa_first. split; [check|split; [check|apply le_n]]. Qed.

Theorem theorem_6 : theorem_6_statement.
Proof. exists [a; a; a; b; a; b], ab_first, aa_first. split; [check|split; [check|apply le_n]]. Qed.

(** * aaababababa: within the one top repeat aba, ab gives the size 9, and ba gives 10 *)

Definition overlapping : text := [a; a; a; b; a; b; a; b; a; b; a].
Definition by_ab := grammar_with X [[a; b]; [X; X]] overlapping.
Definition by_ba := grammar_with X [[b; a]; [X; X]; [a; a]] overlapping.

Example overlapping_sizes : size by_ab = 9 /\ size by_ba = 10.
Proof. now split. Qed.

Lemma overlapping_has_nothing_to_select : nothing_to_select overlapping.
Proof.
  intros v ws t' cuts Ps (_ & [r R] & _)%corollary_1. exists r. split; [exact R|]. intros r' R'.
  assert (exists u, below u overlapping /\ steps Widest RePair u overlapping ws t') as (u & B & Ss).
  { pose proof (phases_steps _ _ _ _ _ _ _ Ps). destruct Ps as [? t|? ? ? ? ? ? ? [B _]]; [|eauto].
    destruct (fresh_exists t). eauto using steps_nil. }
  destruct (always_sound (fun _ t => length (top_repeats t) <=? 1) X overlapping)
    with (2 := B) (3 := Ss)
    as (f & F & One%Nat.leb_le); [vm_compute; reflexivity|].
  destruct (renaming_back f F) as (back & Back & E & _).
  rewrite <- (E t'), <- (E r) in R. rewrite <- (E t'), <- (E r') in R'.
  apply (top_repeat_renamed _ Back), in_top_repeats in R, R'. rewrite <- (E r), <- (E r').
  destruct top_repeats as [|? []]; [easy| |lengths]. now destruct R as [<-|[]], R' as [<-|[]].
Qed.

Theorem theorem_2_literal : theorem_2_literal_statement.
Proof.
  exists overlapping, by_ab, by_ba. split; [exact overlapping_has_nothing_to_select|].
  split; [check|split; [check|apply le_n]].
Qed.

Theorem theorem_5_literal : theorem_5_literal_statement.
Proof.
  exists overlapping, by_ab, by_ba. split; [exact overlapping_has_nothing_to_select|].
  split; [check|split; [check|apply le_n]].
Qed.

(** * aabbcaabca: after ab and ca, each of the repeats aab and bca has a symbol of the other *)

Definition cyclic : text := [a; a; b; b; c; a; a; b; c; a].

Lemma cyclic_repeats r : top_repeat cyclic r -> r = [a; a; b] \/ r = [b; c; a].
Proof. intros R%in_top_repeats. vm_compute in R. intuition auto. Qed.

Lemma cyclic_phase : phase Narrow RePair X cyclic [[a; b]; [c; a]] [a; X; b; Y; X; Y].
Proof.
  split; [now apply is_below_spec|]. exists 2. split; [now apply top_frequency_iff|].
  do 2 (eapply while_step;
        [now apply top_frequency_iff|split; [now apply is_choice_spec|now apply leftmost_iff]|]).
  apply while_over. now intros [_ E]%top_frequency_iff.
Qed.

Lemma shrinks_length t t' : shrinks t t' -> t' = t \/ length t' < length t.
Proof.
  induction 1 as [|w v k t t1 t' L R _ IH]; [now left|].
  destruct k; [|apply replaces_length in R; right; destruct IH as [->|]; nia].
  replace t with t1; [exact IH|]. clear - R. remember 0 as k. induction R; [|f_equal|]; auto; easy.
Qed.

Theorem theorem_1_literal : theorem_1_literal_statement.
Proof.
  exists cyclic, X, [[a; b]; [c; a]], [a; X; b; Y; X; Y]. split; [|split; [exact cyclic_phase|]].
  - intros r i j [-> | ->]%cyclic_repeats Hi%in_positions Hj%in_positions; try easy; simpl in *;
      lia.
  - (* One repeat leaves six symbols, in another pattern. Any more would leave too few. *)
    intros r u t1 t2 R Most Rest%shrinks_length (there & back & E1 & E2).
    apply in_largest_placements in Most; [|apply R].
    apply cyclic_repeats in R as [-> | ->]; destruct Most as [<-|[]], Rest as [->|Short];
      try (subst t2; simpl in Short; lia); injection E1; injection E2; congruence.
Qed.

(** * Ten times four cubed: RePair can be more than twice as large as MR-RePair

    For each triple (p, q, r) of numbers under 4, the half has A_p B_q C_r D_p and a new symbol. *)

Section AnyOrder.
  Local Open Scope N_scope.
  Let four := [0; 1; 2; 3].
  Let table (entry : N -> N -> text) := flat_map (fun p => map (entry p) four) four.
  Let half := concat (table (fun p q =>
    flat_map (fun r => [p; 4 + q; 8 + r; 12 + p; 16 + 16 * p + 4 * q + r]) four)).

  Definition twice : text := half ++ half.

  (** Joins the word, from the left and pair by pair, with variables from [v] on. *)
  Fixpoint joined (v : symbol) (first : symbol) (rest : text) : list text :=
    match rest with
    | [] => []
    | x :: later => [first; x] :: joined (N.succ v) v later
    end.

  (** RePair takes the pairs BC, and then what is left of the half. *)
  Definition middle_first : grammar :=
    let bc := table (fun q r => [4 + q; 8 + r]) in
    let left := applied 80 bc half in
    grammar_with 80 (bc ++ joined 96 (hd 0 left) (tl left)) twice.

  (** MR-RePair takes AB and CD, and then what is left of the half. *)
  Definition ends_first : grammar :=
    let ends := table (fun p q => [p; 4 + q]) ++ table (fun r p => [8 + r; 12 + p]) in
    grammar_with 80 (ends ++ [applied 80 ends half]) twice.
End AnyOrder.

Example twice_sizes : length twice = 640 /\ size middle_first = 544 /\ size ends_first = 258.
Proof. vm_compute. auto. Qed.

Theorem theorem_5_any_order : theorem_5_any_order_statement.
Proof.
  exists twice, middle_first, ends_first. split; [check|split; [check|]].
  destruct twice_sizes as (_ & -> & ->). now apply Nat.ltb_lt.
Qed.
