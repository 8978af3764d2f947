(** That a changed model is within a stated distance of the original. *)
From Conecert Require Export Forms.

(** New data for a model, and for each of A, b, c and Q the place of a largest entry of the old. *)
Record change := {
  new_A : list (nat * nat * Q); new_b : list (nat * Q); new_c : list (nat * Q); new_Q : list (nat * nat * Q);
  peak_A : nat * nat; peak_b : nat; peak_c : nat; peak_Q : nat * nat }.

Definition changed (m : model) (x : change) : model :=
  {| goal := goal m; variables := variables m; cones := cones m; c0 := c0 m;
     A_entries := new_A x; b_entries := new_b x; c_entries := new_c x; Q_entries := new_Q x |}.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Definition is_close (d : Q) (h w : nat) (M N : nat -> list (nat * Q)) (peak : nat * nat) : bool :=
    let (i, j) := peak in
    let a := if (i <? h) &&& (j <? w) then coefficient (index w (terms w (M i))) j else zero in
    let allowed := mul (of_Q d) (add one (if is_positive a then a else opp a)) in
    let change i := let l := terms w (N i) ++ times_form (opp one) (terms w (M i)) in
                    let t := index w l in apply l (coefficient t) in
    is_nonneg (of_Q d) &&& is_nonneg allowed &&& at_most (total h change) (mul allowed allowed).

  Definition is_within (d : Q) (m : model) (x : change) : bool :=
    let h := height (cones m) in
    let n := variables m in
    let matrices h M N := let M := index h (by_row M) in let N :=
      index h (by_row N) in is_close d h n (bucket M) (bucket N) in
    matrices h (A_entries m) (new_A x) (peak_A x)
    &&& is_close d 1 h (fun _ => b_entries m) (fun _ => new_b x) (0%nat, peak_b x)
    &&& is_close d 1 n (fun _ => c_entries m) (fun _ => new_c x) (0%nat, peak_c x)
    &&& matrices n (Q_entries m) (new_Q x) (peak_Q x).
End Check.

Lemma largest_bound n f : 0 <= largest n f /\ forall i, (i < n)%nat -> f i <= largest n f.
Proof.
  induction n as [|n [P B]]; simpl; [split; [lra|lia]|].
  pose proof (Rmax_l (largest n f) (f n)). pose proof (Rmax_r (largest n f) (f n)). split; [lra|].
  intros i Hi. destruct (Nat.eq_dec i n) as [->|]; auto. specialize (B i ltac:(lia)). lra.
Qed.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.

  Lemma is_close_sound d h w M N peak : is_close d h w M N peak = true ->
    close (Q2R d) h w (fun i => vector_of (M i)) (fun i => vector_of (N i)).
  Proof.
    destruct peak as [i j]. unfold is_close, close. set (a := if (i <? h) &&& _ then _ else _).
    set (size := if is_positive a then a else opp a). set (L := largest h _). intros H. tests.
    assert (A : Rabs (real a) <= L).
    { unfold a. indices; try (rewrite real_zero, Rabs_R0; apply largest_bound).
      rewrite real_coefficient, applied_terms, dot_unit by auto. eapply Rle_trans, (largest_bound h); eauto.
      now apply (largest_bound w (fun j => Rabs (vector_of (M i) j))). }
    apply Rabs_between in A. assert (real size <= L) by (unfold size; destruct (is_positive a); rewrite ?real_opp; lra).
    apply Rle_trans with (Q2R d * (1 + real size)); [|nra]. rewrite <- sqrt_square by auto. apply sqrt_le_1_alt.
    eapply Rle_trans; [|eassumption]. apply sum_le. intros k _. apply Req_le.
    set (l := terms w (N k) ++ _).
    assert (E : forall x, applied l x = dot w (fun j => vector_of (N k) j - vector_of (M k) j) x).
    { intros. unfold l. rewrite applied_app, applied_times_form, !applied_terms, real_opp, real_one. unfold dot.
      termwise. ring. }
    rewrite real_apply, E. apply sum_ext. intros. unfold reals. now rewrite real_coefficient, E, dot_unit.
  Qed.

  Theorem is_within_sound d m x : is_within d m x = true -> within_distance (Q2R d) m (changed m x).
  Proof.
    assert (E : forall h l, (fun i => vector_of (bucket (index h (by_row l)) i)) = matrix_of l).
    { intros. extensionality i. extensionality j. now rewrite bucket_index, by_row_select. }
    intros [[[A B]%both C]%both D]%both. apply is_close_sound in A, B, C, D. rewrite !E in A, D. now repeat split.
  Qed.
End Sound.
