(** The pieces at the end of a RePair phase, read off the invariant of PhaseInvariant.v. *)
From MRRePair Require Export Overlaps PhaseInvariant.

Lemma pieces_are_a_placement w v pieces :
  exists s, replaces w v (count_occ text_eq_dec pieces w) (concat pieces) s.
Proof.
  induction pieces as [|p pieces [s R]]; simpl; [eauto using replaces_nil|].
  destruct text_eq_dec as [->|]; eauto using replaces_prefix, replaces_here.
Qed.

Lemma in_words w pieces : In w (words pieces) <-> In w pieces /\ 2 <= length w.
Proof. unfold words. now rewrite nodup_In, filter_In, Nat.leb_le. Qed.

(** Let the piece of [x] always be followed by [bc], and let a symbol whose piece begins with [bc]
    hold every occurrence of [bc]. Then one and the same symbol follows each [x]: either that
    symbol, or [b]. *)
Lemma one_follower e t x b c :
  (forall y, e y <> []) -> In x t ->
  frequency (e x) (flat_map e t) <= frequency (e x ++ [b; c]) (flat_map e t) ->
  (forall y, In y t -> e y = [y] \/
     (2 <= length (e y) /\
      forall rest, e y = [b; c] ++ rest -> frequency [b; c] (flat_map e t) <= count t y)) ->
  exists y, count t x <= frequency [x; y] t.
Proof.
  intros He (l0 & r0 & E0)%in_split Always Symbols.
  assert (Next : forall l r, t = l ++ x :: r -> exists s, flat_map e r = [b; c] ++ s).
  { intros l r E. destruct (forced_context [] _ _ _ (flat_map e l) (flat_map e r) (He x) Always)
      as (_ & s & _ & Es); [rewrite E; apply flat_map_app|eauto]. }
  (* After an [x] comes [b], or else a new symbol that comes after every [x]. *)
  assert (Short_or_all : forall l r, t = l ++ x :: r -> exists y r', r = y :: r' /\
            (y = b \/ forall l r, t = l ++ x :: r -> exists r', r = y :: r')).
  { intros l r E. destruct (Next _ _ E) as [s Es]. destruct r as [|y r']; [easy|]. exists y, r'.
    split; [reflexivity|]. simpl in Es. destruct (Symbols y) as [Old|[L All]].
    { rewrite E, in_app_iff. simpl. auto. }
    { rewrite Old in Es. injection Es. auto. }
    right. destruct (e y) as [|b' [|c' rest]] eqn:Ey; try lengths. injection Es as -> -> _.
    specialize (All rest eq_refl). rewrite <- frequency_single in All.
    assert (Image : flat_map e [y] = [b; c] ++ rest) by (simpl; now rewrite app_nil_r).
    (* The [bc] after any other [x] begins the piece of [y] too, and so is that of a [y]. *)
    intros l1 r1 E1. destruct (Next _ _ E1) as [s1 Es1].
    assert (Here : flat_map e t = flat_map e (l1 ++ [x]) ++ [b; c] ++ s1).
    { rewrite E1, <- Es1, <- flat_map_app. same_list. }
    destruct (forced_context [] [b; c] rest) with (3 := Here) as (_ & s2 & _ & ->); [easy| |].
    { rewrite All, (frequency_image e He [y] t), Image; easy. }
    destruct (image_aligned e He [y] t (flat_map e (l1 ++ [x])) s2) as (l2 & r2 & E2 & Same);
      [easy|rewrite Image, <- All; now apply (frequency_infix [] [b; c] rest)|now rewrite Image|].
    exists r2. apply (image_prefix e He (l1 ++ [x]) r1 l2); [|congruence].
    rewrite <- app_assoc. simpl in *. congruence. }
  destruct (Short_or_all _ _ E0) as (y & r' & -> & First). exists y.
  rewrite <- frequency_single. apply (frequency_in_context [] [x] [y]); [easy|]. intros l r E.
  enough (exists r', r = y :: r') as [r1 ->] by (exists l, r1; now rewrite app_nil_r).
  destruct First as [->|All]; [|eauto].
  destruct (Short_or_all _ _ E) as (z & r1 & -> & [->|All]); [eauto|].
  destruct (All _ _ E0) as [? [= -> _]]. eauto.
Qed.

(** The mirror image of [one_follower]. *)
Lemma one_leader e t x b c :
  (forall y, e y <> []) -> In x t ->
  frequency (e x) (flat_map e t) <= frequency ([b; c] ++ e x) (flat_map e t) ->
  (forall y, In y t -> e y = [y] \/
     (2 <= length (e y) /\
      forall rest, e y = rest ++ [b; c] -> frequency [b; c] (flat_map e t) <= count t y)) ->
  exists y, count t x <= frequency [y; x] t.
Proof.
  intros He Hx Always Symbols.
  assert (Mirror : flat_map (fun y => rev (e y)) (rev t) = rev (flat_map e t)).
  { clear. induction t as [|y t IH]; simpl; [reflexivity|].
    rewrite flat_map_app, rev_app_distr, IH. same_list. }
  destruct (one_follower (fun y => rev (e y)) (rev t) x c b) as [y H]; rewrite ?Mirror.
  - intros y. apply not_nil_of_length. rewrite rev_length. now apply length_of_not_nil.
  - now apply -> in_rev.
  - change [c; b] with (rev [b; c]). now rewrite <- rev_app_distr, !frequency_rev.
  - intros y [->|[L All]]%in_rev%Symbols; [auto|right]. rewrite rev_length. split; [exact L|].
    intros rest E%(f_equal (@rev _)). rewrite rev_involutive, rev_app_distr in E.
    rewrite count_occ_rev, (frequency_rev [b; c]); [eauto|easy].
  - exists y. now rewrite count_occ_rev, (frequency_rev [y; x]) in H.
Qed.

Section PhaseEnd.
  Variables (t0 : text) (f : nat) (e : symbol -> text) (t : text).
  Hypotheses (top : top_frequency t0 f) (e_not_nil : forall x, e x <> []).
  Hypothesis Inv : invariant t0 f e t.

  Lemma word_symbol w :
    In w (words (map e t)) -> exists x, w = e x /\ In x t /\ holds_word t0 f (e x) (count t x).
  Proof.
    intros [(x & <- & Hx)%in_map_iff L]%in_words. exists x.
    destruct (proj2 Inv x Hx) as [Old|]; [rewrite Old in L; lengths|auto].
  Qed.

  (** The symbol of a word holds as many of its occurrences as possible, so no other holds one. *)
  Lemma pieces_of_word x :
    holds_word t0 f (e x) (count t x) ->
    count_occ text_eq_dec (map e t) (e x) = count t x /\ forall y, In y t -> e y = e x -> y = x.
  Proof.
    intros (_ & Fits & _). destruct (pieces_are_a_placement (e x) 0%N (map e t)) as [s R].
    rewrite <- flat_map_concat_map, (proj1 Inv) in R. apply Fits in R.
    assert (Both : forall y, e y = e x ->
              count t x + (if N.eq_dec y x then 0 else count t y) <=
              count_occ text_eq_dec (map e t) (e x)).
    { clear. intros y E. induction t as [|z s IH]; simpl; destruct (N.eq_dec y x); try reflexivity;
        repeat destruct N.eq_dec; destruct text_eq_dec; lia || congruence. }
    split; [specialize (Both x eq_refl); lia|].
    intros y Hy%(count_occ_In N.eq_dec) E%Both. destruct N.eq_dec; lia.
  Qed.

  Lemma pieces_differ : injective_on e t.
  Proof.
    intros x y Hx Hy E. destruct (proj2 Inv y Hy) as [Oy|W]; [|now apply pieces_of_word].
    destruct (proj2 Inv x Hx) as [Ox|W]; [congruence|]. symmetry. now apply pieces_of_word.
  Qed.

  Lemma square_is_whole a w b :
    top_repeat t0 (a ++ w ++ b) -> crowded_square t0 w -> a = [] /\ b = [].
  Proof. intros R (x & -> & O%triple_overlaps). now apply (overlapping_is_whole _ _ _ _ R). Qed.

  (** A piece that shares a pair with a longer top repeat is no crowded square. *)
  Lemma sharing_piece a b c d y :
    top_repeat t0 (a ++ [b; c] ++ d) -> 1 <= length a + length d -> In y t ->
    e y = [y] \/
    (2 <= length (e y) /\
     forall l r, e y = l ++ [b; c] ++ r -> frequency [b; c] (flat_map e t) <= count t y).
  Proof.
    intros R Long [|([L _] & _ & All)]%(proj2 Inv); [auto|right]. split; [exact L|]. intros l r E.
    destruct All as [->|Square]; [rewrite (proj1 Inv); now apply top_frequency_bound|].
    replace (e y) with [b; c] in Square.
    - destruct (square_is_whole _ _ _ R Square) as [-> ->]. lengths.
    - destruct Square as (z & Ez%(f_equal (@length _)) & _). rewrite E in *.
      destruct l, r; auto; lengths.
  Qed.

  (** Were two symbols of the repeat left at one end, a pair of frequency [f] would be left too. *)
  Lemma word_comes_from_repeat w :
    (forall x y, frequency [x; y] t < f) -> In w (words (map e t)) ->
    exists r, top_repeat t0 r /\ gives r w.
  Proof.
    intros Over (x & -> & Hx & T & _ & All)%word_symbol. pose proof (proj1 T) as L.
    destruct (top_word_extends _ _ T) as (a & d & R & W). exists (a ++ e x ++ d).
    split; [exact R|]. exists a, d. split; [reflexivity|].
    destruct All as [All|Square]; [|destruct (square_is_whole _ _ _ R Square) as [-> ->]; auto].
    split; apply Nat.nlt_ge; intros Two.
    - destruct (pair_at a (length a - 2)) as (a' & b & c & [|] & -> & La); [lia| |lengths].
      rewrite <- !app_assoc in R, W.
      destruct (one_leader e t x b c) as [y H]; auto; [| |specialize (Over y x); lia].
      + rewrite (proj1 Inv). apply top_word_greatest; [|exact L].
        apply (top_word_infix _ a' _ d); [exact W|lengths].
      + intros y [|[Ly Share]]%(sharing_piece _ _ _ _ _ R); [auto|right|lengths].
        split; [exact Ly|]. intros rest. apply (Share rest []).
    - destruct d as [|b [|c d]]; try lengths.
      destruct (one_follower e t x b c) as [y H]; auto; [| |specialize (Over x y); lia].
      + rewrite (proj1 Inv). apply top_word_greatest; [|exact L].
        apply (top_word_infix _ a _ d); [now rewrite <- app_assoc|lengths].
      + rewrite app_assoc in R.
        intros y [|[Ly Share]]%(sharing_piece _ _ _ _ _ R); [auto|right|lengths].
        split; [exact Ly|]. apply (Share []).
  Qed.

  Lemma word_occurrences r w :
    top_repeat t0 r -> In w (words (map e t)) -> gives r w ->
    let k := count_occ text_eq_dec (map e t) w in
    frequency w t0 = f /\ fits_at_most w t0 k /\ (k = f \/ exists x, r = [x; x]).
  Proof.
    intros R (x & -> & Hx & W)%word_symbol (a & b & -> & _). rewrite (proj1 (pieces_of_word x W)).
    destruct W as (T & Fits & All). split; [now apply top_word_frequency|]. split; [exact Fits|].
    destruct All as [|Square]; [auto|right]. destruct (square_is_whole _ _ _ R Square) as [-> ->].
    destruct Square as (z & -> & _). now exists z.
  Qed.

  Lemma every_occurrence_is_a_piece x l r :
    2 <= length (e x) -> count t x = f -> t0 = l ++ e x ++ r ->
    exists l' r', t = l' ++ [x] ++ r' /\ l = flat_map e l'.
  Proof.
    intros L All E. apply (image_aligned e e_not_nil [x] t l r); [easy| |];
      simpl flat_map; rewrite app_nil_r, (proj1 Inv); [|exact E].
    rewrite frequency_single, All. now apply top_frequency_bound.
  Qed.

  (** Two words of one repeat would be pieces that overlap. *)
  Lemma repeat_gives_one_word r w1 w2 :
    top_repeat t0 r -> In w1 (words (map e t)) -> In w2 (words (map e t)) ->
    gives r w1 -> gives r w2 -> w1 = w2.
  Proof.
    intros R W1 W2 (a1 & b1 & E1 & La1 & _) (a2 & b2 & E2 & La2 & _).
    assert (Ordered : forall w1 w2 a1 b1 a2 b2, In w1 (words (map e t)) ->
              In w2 (words (map e t)) ->
              r = a1 ++ w1 ++ b1 -> r = a2 ++ w2 ++ b2 -> length a1 <= length a2 <= 1 -> w1 = w2);
      [|destruct (le_lt_dec (length a1) (length a2)); [|symmetry]; eapply Ordered; eauto; lia].
    clear - R Inv top e_not_nil.
    intros w1 w2 a1 b1 a2 b2 (x1 & -> & _ & [L1 _] & _ & All1)%word_symbol
      (x2 & -> & _ & [L2 _] & _ & All2)%word_symbol E1 E2 La.
    assert (Whole : forall a w b a' w' b', r = a ++ w ++ b -> r = a' ++ w' ++ b' ->
              crowded_square t0 w -> 2 <= length w' -> w = w').
    { intros a w b a' w' b' -> E Square L. destruct (square_is_whole _ _ _ R Square) as [-> ->].
      destruct Square as (z & -> & _). pose proof (f_equal (@length _) E).
      destruct a', b'; try lengths. now rewrite !app_nil_r in E. }
    destruct All1 as [All1|]; [|eauto]. destruct All2 as [All2|]; [|symmetry; eauto].
    destruct (top_word_occurs _ _ (top_repeat_word _ _ R)) as (l & s & E).
    destruct (every_occurrence_is_a_piece x1 (l ++ a1) (b1 ++ s)) as (l1 & r1 & T1 & P1);
      [easy..|rewrite E, E1; same_list|].
    destruct (every_occurrence_is_a_piece x2 (l ++ a2) (b2 ++ s)) as (l2 & r2 & T2 & P2);
      [easy..|rewrite E, E2; same_list|].
    rewrite T1 in T2. apply (f_equal (@length _)) in P1, P2.
    destruct (image_shorter e e_not_nil _ _ _ _ T2) as ([|z m] & -> & [= <- _]);
      [lengths|reflexivity|].
    rewrite flat_map_app in P2. simpl in P2. lengths.
  Qed.

  Lemma ends_like_replacing_at_once variable :
    (forall w, In w (words (map e t)) -> ~ In (variable w) t0) ->
    NoDup (map variable (words (map e t))) ->
    isomorphic t (replace_at_once variable (map e t)).
  Proof.
    intros Fresh Differ. unfold replace_at_once. rewrite map_map. apply (isomorphic_map N.eq_dec).
    assert (Name : forall x, In x t ->
              let name := match e x with [z] => z | _ => variable (e x) end in
              (name = x /\ In x t0) \/ (name = variable (e x) /\ In (e x) (words (map e t)))).
    { intros x Hx. destruct (proj2 Inv x Hx) as [Old|[[L _] _]]; [left|right]; split.
      - now rewrite Old.
      - rewrite <- (proj1 Inv). apply in_flat_map. exists x. rewrite Old. simpl. auto.
      - destruct (e x) as [|? []]; [reflexivity|lengths|reflexivity].
      - apply in_words. auto using in_map. }
    intros x y Hx Hy.
    destruct (Name x Hx) as [[-> Ix]|[-> Wx]], (Name y Hy) as [[-> Iy]|[-> Wy]]; intros E.
    - exact E.
    - destruct (Fresh _ Wy). now rewrite <- E.
    - destruct (Fresh _ Wx). now rewrite E.
    - apply pieces_differ; auto. now apply (NoDup_map_injective _ _ _ _ Differ).
  Qed.
End PhaseEnd.
