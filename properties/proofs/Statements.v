(** What is proved, apart from every proof. The theorem [name] has the type [name_statement], and
    theorems.txt says which claim it settles. *)
From MRRePair Require Export Definitions.

(** * Runs *)

(** Every run ends: each step shortens the text, and steps can go on until no pair repeats. With no
    steps taken yet, this says that every text has a run. *)
Definition runs_end_statement : Prop :=
  forall how alg v t ws t', below v t -> steps how alg v t ws t' ->
    length ws + length t' <= length t /\
    exists later final,
      run how alg t {| first_variable := v; rules := ws ++ later; start := final |}.

Definition runs_derive_statement : Prop := forall how alg t g, run how alg t g -> derives g t.

(** So a theorem about the widest reading covers the narrow one, and a refutation under the narrow
    reading is one under the widest. *)
Definition narrow_runs_are_runs_statement : Prop :=
  forall alg t g, run Narrow alg t g -> run Widest alg t g.

(** Every run falls into phases, so the theorems on phases and on runs in step leave no run out. *)
Definition runs_have_phases_statement : Prop :=
  forall alg t g, run Widest alg t g -> exists cuts, run_with_cuts alg t g cuts.

(** * Top pairs and top repeats *)

(** Lemma 2: a pair is most frequent if and only if it occurs once in exactly one top repeat. Each
    direction is in its strongest form: such a pair occurs in no other top repeat at all, and any
    pair in any top repeat is most frequent. *)
Definition lemma_2_statement : Prop :=
  forall t x y, let p := [x; y] in
    (top_pair t p ->
       exists r, top_repeat t r /\ frequency p r = 1 /\
                 forall r', top_repeat t r' -> 1 <= frequency p r' -> r' = r) /\
    (forall r, top_repeat t r -> 1 <= frequency p r -> top_pair t p).

(** Corollary 1: if some pair repeats, there are top pairs and top repeats, all of one frequency. *)
Definition corollary_1_statement : Prop :=
  forall t, some_pair_repeats t ->
    (exists p, top_pair t p) /\ (exists r, top_repeat t r) /\
    forall p r, top_pair t p -> top_repeat t r -> frequency p t = frequency r t.

(** Lemma 3: two different occurrences of top repeats overlap by at most one symbol. *)
Definition lemma_3_statement : Prop :=
  forall t r1 i1 r2 i2,
    top_repeat t r1 -> occurs_at r1 t i1 -> top_repeat t r2 -> occurs_at r2 t i2 ->
    (r1, i1) <> (r2, i2) ->
    i1 + length r1 <= i2 + 1 \/ i2 + length r2 <= i1 + 1.

(** * Phases *)

(** The words of a phase are its distinct pieces of length 2 or more. *)
Definition words (pieces : list text) : list text :=
  nodup text_eq_dec (filter (fun w => 2 <=? length w) pieces).

(** The word [w] is the repeat [r] less at most one symbol at each end. *)
Definition gives (r w : text) : Prop :=
  exists head tail, r = head ++ w ++ tail /\ length head <= 1 /\ length tail <= 1.

(** The text in which all words have been replaced at once, each word [w] by [variable w]. *)
Definition replace_at_once (variable : text -> symbol) (pieces : list text) : text :=
  map (fun piece => match piece with [x] => x | _ => variable piece end) pieces.

(** Theorem 1, without its premise that no top repeat overlaps itself. *)
Definition theorem_1_general_statement : Prop :=
  (forall v t ws t' f, phase Widest RePair v t ws t' -> top_frequency t f ->
     let pieces := cut v ws t' in
     concat pieces = t /\
     (* Each word comes from a top repeat, and a repeat gives at most one word. *)
     (forall w, In w (words pieces) -> exists r, top_repeat t r /\ gives r w) /\
     (forall r w1 w2, top_repeat t r -> In w1 (words pieces) -> In w2 (words pieces) ->
        gives r w1 -> gives r w2 -> w1 = w2) /\
     (* A word has f occurrences. As many as possible are pieces: all, unless the repeat is xx. *)
     (forall r w, top_repeat t r -> In w (words pieces) -> gives r w ->
        let k := count_occ text_eq_dec pieces w in
        frequency w t = f /\ fits_at_most w t k /\ (k = f \/ exists x, r = [x; x])) /\
     (* Two pieces get one symbol if and only if they are equal. *)
     (forall x y, In x t' -> In y t' -> (x = y <-> expand v ws [x] = expand v ws [y])) /\
     (* So the phase ends isomorphic to replacing the words at once by distinct new variables. *)
     (forall variable,
        (forall w, In w (words pieces) -> ~ In (variable w) t) ->
        NoDup (map variable (words pieces)) ->
        isomorphic t' (replace_at_once variable pieces))) /\
  (* Every MR-RePair phase ends like some RePair phase. *)
  (forall v t ws t', phase Widest MRRePair v t ws t' ->
     exists ws_rp t_rp, phase Widest RePair v t ws_rp t_rp /\
                        cut v ws_rp t_rp = cut v ws t' /\ isomorphic t' t_rp).

(** Theorem 2: the rules of a RePair phase have the total length 2 * sum of (|w| - 1) over its
    words, and RePair runs that are in step have one size. *)
Definition theorem_2_in_step_statement : Prop :=
  (forall v t ws t', phase Widest RePair v t ws t' ->
     total_length ws = 2 * list_sum (map (fun w => length w - 1) (words (cut v ws t')))) /\
  (forall t g1 g2, in_step t RePair g1 RePair g2 -> size g1 = size g2).

(** Theorem 5: every MR-RePair run is in step with some RePair run, and every such pair of runs on a
    non-empty text has g_rp / 2 < g_mr <= g_rp. *)
Definition theorem_5_in_step_statement : Prop :=
  (forall t mr, run Widest MRRePair t mr -> exists rp, in_step t MRRePair mr RePair rp) /\
  (forall t mr rp, t <> [] -> in_step t MRRePair mr RePair rp ->
     size rp < 2 * size mr /\ size mr <= size rp).

(** * The checker of runs *)

(** A program that decides whether a grammar is a run. The tests hold it against the C++. *)
Definition decide_run_statement : Set :=
  forall how alg t g, {run how alg t g} + {~ run how alg t g}.

(** * Witnesses and refutations *)

Definition remark_1_statement : Prop :=
  exists t g1 g2, run Narrow RePair t g1 /\ run Narrow RePair t g2 /\ size g1 < size g2.

Definition theorem_6_statement : Prop :=
  exists t rp mr, run Narrow RePair t rp /\ run Narrow MRRePair t mr /\ size rp < size mr.

(** [shrinks t t']: [t'] comes from [t] by replacing any words of length 2 or more, anywhere. *)
Inductive shrinks : text -> text -> Prop :=
| shrinks_done t : shrinks t t
| shrinks_more w v k t t1 t' :
    2 <= length w -> replaces w v k t t1 -> shrinks t1 t' -> shrinks t t'.

(** Theorem 1 as worded is false. No top repeat overlaps itself, yet a RePair phase ends unlike any
    order of the repeats. An order replaces some repeat whole, and then what is left of the others:
    here, whatever it likes. *)
Definition theorem_1_literal_statement : Prop :=
  exists t v ws t',
    (forall r i j, top_repeat t r -> occurs_at r t i -> occurs_at r t j ->
       i < j -> i + length r <= j) /\
    phase Narrow RePair v t ws t' /\
    forall r u t1 t2, top_repeat t r -> replaces_most r u t t1 -> shrinks t1 t2 ->
      ~ isomorphic t' t2.

(** Every phase of every RePair run starts with just one top repeat. *)
Definition nothing_to_select (t : text) : Prop :=
  forall v ws t' cuts, phases Widest RePair v t ws t' cuts -> some_pair_repeats t' ->
    exists! r, top_repeat t' r.

(** Theorem 2 as worded is false. *)
Definition theorem_2_literal_statement : Prop :=
  exists t g1 g2, nothing_to_select t /\
    run Narrow RePair t g1 /\ run Narrow RePair t g2 /\ size g1 < size g2.

(** The upper bound of Theorem 5 as worded is false. *)
Definition theorem_5_literal_statement : Prop :=
  exists t rp mr, nothing_to_select t /\
    run Narrow RePair t rp /\ run Narrow MRRePair t mr /\ size rp < size mr.

(** Its lower bound is false for runs that are not in step. *)
Definition theorem_5_any_order_statement : Prop :=
  exists t rp mr, run Narrow RePair t rp /\ run Narrow MRRePair t mr /\ 2 * size mr < size rp.

(** * Families of texts *)

Definition power {A} (w : list A) (n : nat) : list A := concat (repeat w n).

(** Two RePair runs on [t] differ in size by [d]. *)
Definition sizes_differ_by (how : reading) (t : text) (d : nat) : Prop :=
  exists g1 g2, run how RePair t g1 /\ run how RePair t g2 /\ size g1 = size g2 + d.

(** The greatest size difference of RePair on [t] is [d]. *)
Definition gsdrp (how : reading) (t : text) (d : nat) : Prop :=
  sizes_differ_by how t d /\ forall d', sizes_differ_by how t d' -> d' <= d.

(** A copy of aaababbb for each pair (a, b) of symbols. *)
Definition copies (alphabets : list (symbol * symbol)) : text :=
  flat_map (fun '(a, b) => [a; a; a; b; a; b; b; b]) alphabets.

(** k copies over disjoint alphabets have GSDRP 2k. So some text of length n reaches 2 (n / 8). *)
Definition gsdrp_linear_statement : Prop :=
  forall how,
    (forall alphabets, NoDup (flat_map (fun '(a, b) => [a; b]) alphabets) ->
       gsdrp how (copies alphabets) (2 * length alphabets)) /\
    (forall n, exists t, length t = n /\ sizes_differ_by how t (2 * (n / 8))).

(** Each block gets a symbol of its own in front: [d], [d + 1], and so on. These are the paper's
    diamonds. *)
Fixpoint with_diamonds (d : symbol) (blocks : list text) : text :=
  match blocks with
  | [] => []
  | block :: rest => d :: block ++ with_diamonds (N.succ d) rest
  end.

(** The text B L^(f-1) R^(f-1) of Theorem 3, and its pairs l_i x and y r_i, with x = 0, y = 1. *)
Section Theorem3.
  Variable f : nat.
  Let l i := N.of_nat (2 + i).
  Let r i := N.of_nat (2 + f + i).
  Let lx := map (fun i => [l i; 0%N]) (seq 0 f).
  Let yr := map (fun i => [1%N; r i]) (seq 0 f).

  Definition theorem_3_pairs : list text := lx ++ yr.
  Definition theorem_3_text : text :=
    flat_map (fun i => [l i; 0; 1; r i]%N) (seq 0 f) ++
    with_diamonds (N.of_nat (2 + 2 * f)) (power lx (f - 1) ++ power yr (f - 1)).
End Theorem3.

(** Theorem 3. One run takes xy first. The other leaves it for last, when it is gone. Their gap
    f + 2 is (sqrt (6n + 1) + 13) / 6, whatever the symbols are called. *)
Definition theorem_3_statement : Prop :=
  forall f, 3 <= f ->
    let t := theorem_3_text f in
    length t = 6 * f * f - 2 * f /\
    (exists g, run Narrow RePair t g /\ rules g = [0; 1]%N :: theorem_3_pairs f /\
               size g = 4 * f * f + 3 * f + 2) /\
    (exists g, run Narrow RePair t g /\ rules g = theorem_3_pairs f /\
               size g = 4 * f * f + 2 * f) /\
    (forall how t', isomorphic t t' -> sizes_differ_by how t' (f + 2)) /\
    (6 * (f + 2) - 13) ^ 2 = 6 * length t + 1.

(** Theorem 4. As in the paper, m is positive and w is not empty. RePair has the paper's size under
    every tie order, if it replaces from left to right. *)
Definition theorem_4_statement : Prop :=
  forall u w m, NoDup (u :: w) -> w <> [] -> 1 <= m ->
    let t := power (u :: w) (2 ^ (m + 1) - 1) ++ [u] in
    (forall alg, exists g, run Narrow alg t g) /\
    (forall g, run Narrow RePair t g -> size g = 3 * m + 2 * length w + 2) /\
    (forall how g, run how Naive t g -> size g = (length w + 2) * (m + 1)).

(** * Records *)

(** The woven text has six equal lines, each after a symbol of its own. A line is a block, written
    [m] times over disjoint alphabets. In copy [j], the block's symbol [x] is [letter m j x]. *)
Definition letter (m j : nat) (x : symbol) : symbol := (6 + N.of_nat j + x * N.of_nat m)%N.
Definition woven_block : text := power [0; 1; 1; 1; 0; 0; 0; 1]%N 2.
Definition woven_text (m : nat) : text :=
  with_diamonds 0 (repeat (flat_map (fun j => map (letter m j) woven_block) (seq 0 m)) 6).

(** Under any placement, GSDRP reaches 42 for every 96 symbols, less a constant. *)
Definition gsdrp_woven_statement : Prop :=
  (forall m, 1 <= m ->
     length (woven_text m) = 96 * m + 6 /\
     (exists g, run Widest RePair (woven_text m) g /\ size g = 16 * m + 10) /\
     (exists g, run Widest RePair (woven_text m) g /\ size g >= 58 * m + 6)) /\
  (forall n, exists t d,
     length t = n /\ sizes_differ_by Widest t d /\ d + 4 >= 42 * ((n - 6) / 96)).

(** The difference on one text can be had once for each copy that fits into [n] symbols. *)
Definition gsdrp_of_copies_statement : Prop :=
  forall s d n, sizes_differ_by Narrow s d ->
    exists t, length t = n /\ sizes_differ_by Narrow t (d * (n / length s)).

(** No RePair run is larger than 4n / 3, and GSDRP is at most n. *)
Definition size_bounds_statement : Prop :=
  (forall t g, run Widest RePair t g -> 3 * size g <= 4 * length t) /\
  (forall t d, sizes_differ_by Widest t d -> d <= length t).

(** [pairing_size t n]: some steps turn [t] into a grammar of size [n]. Each replaces a largest
    placement of any pair that occurs twice or more, and they may stop at any time. *)
Inductive pairing_size : text -> nat -> Prop :=
| pairing_stop t : pairing_size t (length t)
| pairing_step a b v t t' n :
    ~ In v t -> 2 <= frequency [a; b] t -> replaces_most [a; b] v t t' ->
    pairing_size t' n -> pairing_size t (2 + n).

(** E counts all but two occurrences of each pair: here, those that two more follow. *)
Fixpoint excess (t : text) : nat :=
  match t with
  | x :: (y :: _) as rest => (if 2 <=? frequency [x; y] rest then 1 else 0) + excess rest
  | _ => 0
  end.

(** T counts the symbols x for which the text has xxx. *)
Definition tripled (t : text) : text :=
  nodup N.eq_dec (filter (fun x => 1 <=? frequency [x; x; x] t) t).

(** All such sizes, RePair's among them, lie between n - E and n + T. So GSDRP is at most E + T,
    and r more symbols raise that bound by at most r + (r + 2) / 3. *)
Definition gsdrp_bound_statement : Prop :=
  let bound t := excess t + length (tripled t) in
  (forall t n, pairing_size t n -> length t - excess t <= n <= length t + length (tripled t)) /\
  (forall t g, run Widest RePair t g -> pairing_size t (size g)) /\
  (forall t d, sizes_differ_by Widest t d -> d <= bound t) /\
  (forall t rest, bound (t ++ rest) <= bound t + length rest + (length rest + 2) / 3).

(** A RePair run can be smaller than every MR-RePair run. *)
Definition best_run_statement : Prop :=
  exists t rp, run Narrow RePair t rp /\ forall mr, run Widest MRRePair t mr -> size rp < size mr.
