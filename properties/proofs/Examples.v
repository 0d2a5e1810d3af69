(** Concrete texts that meet the premises of the general theorems, so that none of them is true for
    want of cases. Each step is decided by the checker. *)
From Coq Require Import Ascii String.
From MRRePair Require Import Checker InStep.

Definition txt (s : string) : text := map N_of_ascii (list_ascii_of_string s).

(** In a rule, the digit [k] stands for the variable of rule [k], counted from 0. *)
Definition rhs (s : string) : text :=
  map (fun x => if x <? 58 then 256 + (x - 48) else x)%N (txt s).

Definition grammar_of (ws : list string) (s : string) : grammar :=
  {| first_variable := 256; rules := map rhs ws; start := rhs s |}.

(** * Checking a phase *)

Lemma checked_while alg f v t w ws t' :
  (2 <=? f) && (top t =? f) && is_choice Narrow alg (top t) t w = true ->
  steps_while Widest alg f (N.succ v) (replace_all w v t) ws t' ->
  steps_while Widest alg f v t (w :: ws) t'.
Proof.
  intros [[F%Nat.leb_le E%Nat.eqb_eq]%andb_prop C%is_choice_spec]%andb_prop.
  apply while_step; [now apply top_frequency_iff|]. apply (step_widen Narrow). split; [exact C|].
  apply leftmost_iff; [eapply top_word_not_nil, chosen_top_word, C|reflexivity].
Qed.

Lemma checked_over alg f v t t' : top t <> f -> t = t' -> steps_while Widest alg f v t [] t'.
Proof. intros Ne <-. constructor. now intros [_ E]%top_frequency_iff. Qed.

Ltac check_phase f :=
  split; [now apply is_below_spec|]; exists f; split;
    [apply top_frequency_iff; split; [lia|reflexivity]|];
  cbn [map rules grammar_of]; repeat (apply checked_while; [reflexivity|]);
  apply checked_over; [discriminate|reflexivity].

Lemma one_phase alg t g :
  check_run Widest alg t g = true -> phase Widest alg (first_variable g) t (rules g) (start g) ->
  run_with_cuts alg t g [map (@List.length _) (cut (first_variable g) (rules g) (start g))].
Proof.
  intros R%check_run_spec P. split; [exact R|]. rewrite <- (app_nil_r (rules g)) at 1.
  apply phases_cons; [exact P|constructor].
Qed.

Local Open Scope string_scope.

(** * The paper's example of two MR-orders *)

Definition two_orders : text := txt "abcdeabccde".

(** Lemma 2 and Corollary 1 speak of this text. *)
Example a_top_pair : some_pair_repeats two_orders /\ top_pair two_orders (txt "cd").
Proof. split; [now exists 99%N, 100%N|now apply (is_choice_spec Widest RePair)]. Qed.

(** The premises of Lemma 3, with an overlap of one symbol: its bound cannot be lowered. *)
Example top_repeats_that_overlap :
  top_repeat two_orders (txt "abc") /\ occurs_at (txt "abc") two_orders 0 /\
  top_repeat two_orders (txt "cde") /\ occurs_at (txt "cde") two_orders 2.
Proof.
  split; [now apply is_top_repeat_spec|]. split; [now apply occurs_at_0|].
  split; [now apply is_top_repeat_spec|]. now exists (txt "ab"), (txt "abccde").
Qed.

Definition from_left : grammar := grammar_of ["ab"; "0c"; "de"] "121c2".
Definition from_right : grammar := grammar_of ["de"; "bc"; "a1"] "202c0".
Definition at_once : grammar := grammar_of ["abc"; "de"] "010c1".

(** The premises of Theorem 1. The repeat [cde] loses its first symbol to [abc]. *)
Example a_repair_phase :
  phase Widest RePair 256 two_orders (rules from_left) (start from_left) /\
  cut 256 (rules from_left) (start from_left) = map txt ["abc"; "de"; "abc"; "c"; "de"].
Proof. split; [check_phase 2|reflexivity]. Qed.

(** The last part of Theorem 1, with each word named by its length. *)
Example replaced_at_once : isomorphic (start from_left) [3; 2; 3; 99; 2]%N.
Proof.
  destruct (proj1 a_repair_phase) as (_ & f & F & _).
  destruct (proj1 theorem_1_general _ _ _ _ f (proj1 a_repair_phase) F)
    as (_ & _ & _ & _ & _ & Iso).
  apply (Iso (fun w => N.of_nat (List.length w))); vm_compute.
  - intros w [<-|[<-|[]]]; intuition discriminate.
  - repeat constructor; simpl; intuition discriminate.
Qed.

Example an_mr_repair_phase : phase Widest MRRePair 256 two_orders (rules at_once) (start at_once).
Proof. check_phase 2. Qed.

(** The exception in Theorem 1 is needed: [aa] has frequency 4, and is a piece twice. *)
Example a_phase_on_a_square :
  phase Widest RePair 256 (txt "aaaaa") [txt "aa"] (rhs "00a") /\
  frequency (txt "aa") (txt "aaaaa") = 4.
Proof. split; [check_phase 4|reflexivity]. Qed.

Lemma from_left_cuts : run_with_cuts RePair two_orders from_left [[3; 2; 3; 1; 2]].
Proof. apply (one_phase _ _ from_left); [reflexivity|apply a_repair_phase]. Qed.

(** The premise of Theorem 2, for two runs that have only one rule in common. *)
Example repair_runs_in_step : in_step two_orders RePair from_left RePair from_right.
Proof.
  eexists. split; [exact from_left_cuts|].
  apply (one_phase _ _ from_right); [reflexivity|check_phase 2].
Qed.

(** The premise of Theorem 5. *)
Example mr_repair_in_step :
  in_step two_orders MRRePair at_once RePair from_left /\ size at_once = 10 /\ size from_left = 11.
Proof.
  repeat split. eexists. split; [|exact from_left_cuts].
  apply (one_phase _ _ at_once); [reflexivity|exact an_mr_repair_phase].
Qed.

(** Not all runs are in step. By Theorem 2 these two are not, since their sizes are 6 and 7. *)
Example runs_out_of_step :
  let t := txt "aaabab" in
  let g1 := grammar_of ["ab"] "aa00" in
  let g2 := grammar_of ["aa"; "ab"] "011" in
  run Narrow RePair t g1 /\ run Narrow RePair t g2 /\ ~ in_step t RePair g1 RePair g2.
Proof. repeat (split; [now apply check_run_spec|]). now intros H%theorem_2_in_step. Qed.

(** * The paper's figures on [abracadabra], whose sizes count five more rules for the terminals *)

Example abracadabra :
  let t := txt "abracadabra" in
  let rp := grammar_of ["ab"; "0r"; "1a"] "2cad2" in
  let naive := grammar_of ["abra"] "0cad0" in
  let mr := grammar_of ["abr"; "0a"] "1cad1" in
  run Narrow RePair t rp /\ run Narrow Naive t naive /\ run Widest MRRePair t mr /\
  map size [rp; naive; mr] = [11; 9; 10].
Proof. repeat (split; [now apply check_run_spec|]). reflexivity. Qed.

(** Figure 3 trims the last symbol, which only the widest reading allows. Neither allows no trim. *)
Example abracadabra_trims :
  let t := txt "abracadabra" in
  run Narrow MRRePair t (grammar_of ["bra"; "a0"] "1cad1") /\
  ~ run Narrow MRRePair t (grammar_of ["abr"; "0a"] "1cad1") /\
  ~ run Widest MRRePair t (grammar_of ["abra"] "0cad0").
Proof. cbv zeta. now rewrite <- !check_run_spec. Qed.
