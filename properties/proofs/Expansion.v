(** Undoing rules. *)
From MRRePair Require Export Replacement.

Lemma substitute_fresh v w t : ~ In v t -> substitute v w t = t.
Proof. apply (replaces_substitute w v 0), replaces_none. Qed.

Lemma expand_nil v ws : expand v ws [] = [].
Proof. revert v. induction ws as [|w ws IH]; intros v; simpl; now rewrite ?IH. Qed.

Lemma expand_app v ws a b : expand v ws (a ++ b) = expand v ws a ++ expand v ws b.
Proof.
  revert v. induction ws as [|w ws IH]; intros v; simpl; [reflexivity|].
  rewrite IH. apply flat_map_app.
Qed.

Lemma expand_by_symbol v ws t : expand v ws t = flat_map (fun x => expand v ws [x]) t.
Proof. induction t as [|x t IH]; simpl; [apply expand_nil|]. now rewrite <- IH, <- expand_app. Qed.

Lemma concat_cut v ws t : concat (cut v ws t) = expand v ws t.
Proof. now rewrite expand_by_symbol, flat_map_concat_map. Qed.

Lemma expand_below v ws t : below v t -> expand v ws t = t.
Proof.
  revert v. induction ws as [|w ws IH]; intros v B; simpl; [reflexivity|].
  rewrite IH; [now apply substitute_fresh, below_fresh|]. intros x Hx%B. lia.
Qed.

Lemma expand_terminal v ws x : (x < v)%N -> expand v ws [x] = [x].
Proof. intros H. apply expand_below. now intros y [<-|[]]. Qed.

Lemma expand_first v w ws : expand v (w :: ws) [v] = w.
Proof. simpl. rewrite expand_terminal by lia. simpl. now rewrite N.eqb_refl, app_nil_r. Qed.

Lemma next_variable_nil v : next_variable v [] = v.
Proof. apply N.add_0_r. Qed.

Lemma next_variable_cons v w ws : next_variable v (w :: ws) = next_variable (N.succ v) ws.
Proof. unfold next_variable. lengths. Qed.

Lemma next_variable_app v ws later :
  next_variable v (ws ++ later) = next_variable (next_variable v ws) later.
Proof. unfold next_variable. lengths. Qed.

Lemma expand_rules_app v ws later t :
  expand v (ws ++ later) t = expand v ws (expand (next_variable v ws) later t).
Proof.
  revert v. induction ws as [|w ws IH]; intros v; simpl; [now rewrite next_variable_nil|].
  now rewrite IH, next_variable_cons.
Qed.

Lemma expand_not_nil v ws t : Forall (fun w => w <> []) ws -> t <> [] -> expand v ws t <> [].
Proof.
  intros H Ht. revert v. induction H as [|w ws Hw _ IH]; intros v; simpl; [exact Ht|].
  specialize (IH (N.succ v)). destruct expand as [|x ?]; [easy|]. simpl.
  destruct (x =? v)%N; [destruct w|]; easy.
Qed.

Lemma total_length_app ws later : total_length (ws ++ later) = total_length ws + total_length later.
Proof. unfold total_length. now rewrite concat_app, app_length. Qed.

Lemma total_length_cons w ws : total_length (w :: ws) = length w + total_length ws.
Proof. apply app_length. Qed.
