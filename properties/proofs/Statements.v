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
