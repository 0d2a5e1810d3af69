(** RePair, Naive-MR-RePair and MR-RePair, as the paper defines them.

    This file and Statements.v are all that a reader has to check: neither holds a proof. Counts
    are overlapping, and sizes leave out the rules for terminals. *)
From Coq Require Export Arith NArith List.
Export ListNotations.

(** * Texts *)

(** Symbols are numbers without bound, in binary so that the checker of runs can compute with them.
    Lengths, positions and frequencies are of type [nat]. *)
Notation symbol := N (only parsing).
Notation text := (list N) (only parsing).

Definition text_eq_dec : forall a b : text, {a = b} + {a <> b} := list_eq_dec N.eq_dec.

(** The word [w] occurs in [t] at position [i], counted from 0. *)
Definition occurs_at (w t : text) (i : nat) : Prop :=
  exists before after, t = before ++ w ++ after /\ length before = i.

Fixpoint starts_with (w t : text) : bool :=
  match w, t with
  | [], _ => true
  | x :: w', y :: t' => if N.eqb x y then starts_with w' t' else false
  | _ :: _, [] => false
  end.

(** The number of positions of [t] at which [w] occurs: [aaa] holds [aa] twice. *)
Fixpoint frequency (w t : text) : nat :=
  match t with
  | [] => 0
  | _ :: rest => (if starts_with w t then 1 else 0) + frequency w rest
  end.

(** Each of the two lists is a renaming of the other, so the renaming is one to one. *)
Definition isomorphic {A B} (a : list A) (b : list B) : Prop :=
  exists there back, map there a = b /\ map back b = a.

(** * Pairs and maximal repeats *)

Definition some_pair_repeats (t : text) : Prop := exists x y, 2 <= frequency [x; y] t.

(** A most frequent pair, which occurs at least twice. *)
Definition top_pair (t p : text) : Prop :=
  length p = 2 /\ 2 <= frequency p t /\ forall x y, frequency [x; y] t <= frequency p t.

Definition top_frequency (t : text) (f : nat) : Prop :=
  exists p, top_pair t p /\ frequency p t = f.

(** A repeat of two symbols or more, each of whose extensions by one symbol is rarer. *)
Definition maximal_repeat (t r : text) : Prop :=
  2 <= length r /\ 2 <= frequency r t /\
  forall x, frequency (x :: r) t < frequency r t /\ frequency (r ++ [x]) t < frequency r t.

(** A most frequent maximal repeat. *)
Definition top_repeat (t r : text) : Prop :=
  maximal_repeat t r /\ forall r', maximal_repeat t r' -> frequency r' t <= frequency r t.

(** * Replacing a word *)

(** [replaces w v k t t']: [t'] is [t] with [v] in place of [k] occurrences of [w] that do not
    overlap. Such a choice of occurrences is a placement. *)
Inductive replaces (w : text) (v : symbol) : nat -> text -> text -> Prop :=
| replaces_nil : replaces w v 0 [] []
| replaces_keep x k t t' : replaces w v k t t' -> replaces w v k (x :: t) (x :: t')
| replaces_here k t t' : replaces w v k t t' -> replaces w v (S k) (w ++ t) (v :: t').

(** No placement of [w] in [t] has more than [k] occurrences. *)
Definition fits_at_most (w t : text) (k : nat) : Prop :=
  forall v k' t', replaces w v k' t t' -> k' <= k.

(** The paper's "every occurrence, or as many as possible when there are overlaps". *)
Definition replaces_most (w : text) (v : symbol) (t t' : text) : Prop :=
  exists k, replaces w v k t t' /\ fits_at_most w t k.

(** The placement from left to right, which keeps a symbol only if [w] does not begin there. *)
Inductive replaces_leftmost (w : text) (v : symbol) : text -> text -> Prop :=
| leftmost_nil : replaces_leftmost w v [] []
| leftmost_keep x t t' :
    starts_with w (x :: t) = false ->
    replaces_leftmost w v t t' -> replaces_leftmost w v (x :: t) (x :: t')
| leftmost_here t t' : replaces_leftmost w v t t' -> replaces_leftmost w v (w ++ t) (v :: t').

(** * Steps *)

Inductive algorithm := RePair | Naive | MRRePair.

(** Under both readings of the paper, a step may take any of the tied words. Under the widest, it
    may also take any largest placement and trim either end. Under the narrow one, it replaces from
    left to right and trims the first symbol. Theorems about all runs use the widest reading, and
    refutations the narrow one, so that neither rests on a convention. *)
Inductive reading := Widest | Narrow.

(** Step 3 of MR-RePair applies: [r] is longer than 2, and begins and ends with the same symbol. *)
Definition needs_trim (r : text) : Prop := exists x middle, middle <> [] /\ r = x :: middle ++ [x].

Definition trims_to (how : reading) (r w : text) : Prop :=
  (~ needs_trim r /\ w = r) \/
  (needs_trim r /\ (w = tl r \/ (how = Widest /\ w = removelast r))).

(** The algorithm may replace the word [w] next, when its working text is [t]. *)
Definition may_choose (how : reading) (alg : algorithm) (t w : text) : Prop :=
  match alg with
  | RePair => top_pair t w
  | Naive => top_repeat t w
  | MRRePair => exists r, top_repeat t r /\ trims_to how r w
  end.

(** One step makes the rule [v -> w], and turns the working text [t] into [t']. *)
Definition step (how : reading) (alg : algorithm) (v : symbol) (t w t' : text) : Prop :=
  may_choose how alg t w /\
  match how with
  | Widest => replaces_most w v t t'
  | Narrow => replaces_leftmost w v t t'
  end.

(** [steps how alg v t ws t']: some steps lead from [t] to [t']. They make the rules [ws], for the
    variables [v], [v + 1], and so on. *)
Inductive steps (how : reading) (alg : algorithm) : symbol -> text -> list text -> text -> Prop :=
| steps_nil v t : steps how alg v t [] t
| steps_cons v t w t1 ws t' :
    step how alg v t w t1 -> steps how alg (N.succ v) t1 ws t' -> steps how alg v t (w :: ws) t'.

(** * Grammars and runs *)

(** Rule [k] defines the symbol [first_variable + k], as in the C++ type [Grammar]. Smaller symbols
    are terminals. *)
Record grammar := { first_variable : symbol; rules : list text; start : text }.

Definition total_length (ws : list text) : nat := length (concat ws).

Definition size (g : grammar) : nat := total_length (rules g) + length (start g).

Definition substitute (v : symbol) (w t : text) : text :=
  flat_map (fun x => if N.eqb x v then w else [x]) t.

(** Undoes in [t] the rules [ws] for the variables [v], [v + 1], and so on, the last rule first. *)
Fixpoint expand (v : symbol) (ws : list text) (t : text) : text :=
  match ws with
  | [] => t
  | w :: later => substitute v w (expand (N.succ v) later t)
  end.

Definition derives (g : grammar) (t : text) : Prop :=
  expand (first_variable g) (rules g) (start g) = t.

(** All symbols of [t] are less than [v], so [v] and its successors are new. *)
Definition below (v : symbol) (t : text) : Prop := forall x, In x t -> (x < v)%N.

(** The algorithm can make the grammar [g] from [t]. It stops when no pair repeats. *)
Definition run (how : reading) (alg : algorithm) (t : text) (g : grammar) : Prop :=
  below (first_variable g) t /\
  steps how alg (first_variable g) t (rules g) (start g) /\
  ~ some_pair_repeats (start g).

(** * Phases *)

(** Steps are taken for as long as the top frequency is [f]. *)
Inductive steps_while (how : reading) (alg : algorithm) (f : nat)
  : symbol -> text -> list text -> text -> Prop :=
| while_over v t : ~ top_frequency t f -> steps_while how alg f v t [] t
| while_step v t w t1 ws t' :
    top_frequency t f -> step how alg v t w t1 ->
    steps_while how alg f (N.succ v) t1 ws t' -> steps_while how alg f v t (w :: ws) t'.

(** A phase is all the steps at one top frequency. It makes the rules [ws], and turns [t] into
    [t']. *)
Definition phase (how : reading) (alg : algorithm) (v : symbol) (t : text) (ws : list text)
    (t' : text) : Prop :=
  below v t /\ exists f, top_frequency t f /\ steps_while how alg f v t ws t'.

(** Each symbol of [t'] stands for a piece of the text at the start of the phase. The cut is the
    list of these pieces. *)
Definition cut (v : symbol) (ws : list text) (t' : text) : list text :=
  map (fun x => expand v ws [x]) t'.

(** The first variable that is still free after the rules [ws]. *)
Definition next_variable (v : symbol) (ws : list text) : symbol := (v + N.of_nat (length ws))%N.

(** [phases how alg v t ws t' cuts]: whole phases lead from [t] to [t'] and make the rules [ws]. For
    each phase, [cuts] lists the lengths of its pieces. *)
Inductive phases (how : reading) (alg : algorithm)
  : symbol -> text -> list text -> text -> list (list nat) -> Prop :=
| phases_nil v t : phases how alg v t [] t []
| phases_cons v t ws t1 later t' cuts :
    phase how alg v t ws t1 -> phases how alg (next_variable v ws) t1 later t' cuts ->
    phases how alg v t (ws ++ later) t' (map (@length _) (cut v ws t1) :: cuts).

Definition run_with_cuts (alg : algorithm) (t : text) (g : grammar) (cuts : list (list nat))
    : Prop :=
  run Widest alg t g /\ phases Widest alg (first_variable g) t (rules g) (start g) cuts.

(** Two runs on [t] are in step if each of their phases cuts at the same places. This is the paper's
    "same MR-order". *)
Definition in_step (t : text) (alg1 : algorithm) (g1 : grammar) (alg2 : algorithm) (g2 : grammar)
    : Prop :=
  exists cuts, run_with_cuts alg1 t g1 cuts /\ run_with_cuts alg2 t g2 cuts.
