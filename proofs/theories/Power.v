(** The power cone, and its dual, which is the same cone with its first rows scaled. *)
From Conecert Require Export Means.

Definition power_cone (starred : bool) w n : cone := if starred then PowDual w n else Pow w n.

Fixpoint weight_total (w : list positive) (k : nat) : Z :=
  match k with O => 0 | S k => weight_total w k + Zpos (nth k w 1%positive) end.
Definition exponent (w : list positive) (i : nat) : Q :=
  Zpos (nth i w 1%positive) # Z.to_pos (weight_total w (length w)).
Definition unscale (starred : bool) w i : Q := if starred then weight_total w (length w) # nth i w 1%positive else 1.

Lemma weight_positive w i : 0 < weight w i.
Proof. now apply IZR_lt. Qed.

Lemma weight_total_real w k : IZR (weight_total w k) = sum k (weight w).
Proof. induction k; simpl; auto. now rewrite plus_IZR, IHk. Qed.

Section Weights.
  Variable w : list positive.
  Hypothesis some : (0 < length w)%nat.

  Lemma weights_positive : 0 < sum (length w) (weight w).
  Proof. eapply Rlt_le_trans, term_le_sum, some; intros; try apply Rlt_le; apply weight_positive. Qed.
  Lemma alpha_positive i : 0 < alpha w i.
  Proof. apply Rdiv_lt_0_compat; [apply weight_positive|apply weights_positive]. Qed.
  Lemma alpha_sum : sum (length w) (alpha w) = 1.
  Proof. unfold alpha, Rdiv. rewrite <- sum_mul_r. pose proof weights_positive. field. lra. Qed.

  Lemma exponent_real i : Q2R (exponent w i) = alpha w i.
  Proof.
    unfold Q2R, exponent. cbn [Qnum Qden]. rewrite Z2Pos.id, weight_total_real; auto.
    apply lt_IZR. rewrite weight_total_real. apply weights_positive.
  Qed.

  Lemma unscale_real d i : Q2R (unscale d w i) = if d then / alpha w i else 1.
  Proof.
    destruct d; unfold Q2R, alpha; cbn [unscale Qnum Qden]; [|lra]. rewrite weight_total_real. fold (weight w i).
    pose proof weights_positive. pose proof (weight_positive w i). field. lra.
  Qed.

  Lemma unscale_positive d i : 0 < Q2R (unscale d w i).
  Proof. rewrite unscale_real. destruct d; [apply Rinv_0_lt_compat, alpha_positive|lra]. Qed.

  Lemma unscale_pair d i x y : alpha w i * (x * Q2R (unscale d w i) * (y * Q2R (unscale (negb d) w i))) = x * y.
  Proof. rewrite !unscale_real. pose proof (alpha_positive i). destruct d; simpl; field; lra. Qed.

  Lemma member_power d n s : member (power_cone d w n) s <->
    in_power (length w) (alpha w) (n - length w) (fun i => s i * Q2R (unscale d w i)) (from (length w) s).
  Proof.
    unfold in_power. rewrite (mean_ext _ _ _ (fun i => if d then s i / alpha w i else s i))
      by (intros; rewrite unscale_real; destruct d; lra).
    pose proof (unscale_positive d) as U.
    destruct d; (split; intros [A B]; (split; [|exact B]); intros i Hi; specialize (A i Hi); specialize (U i); nra).
  Qed.

  Lemma power_dot d n s y : (length w <= n)%nat -> dot n s y =
    sum (length w) (fun i => alpha w i * (s i * Q2R (unscale d w i) * (y i * Q2R (unscale (negb d) w i))))
    + dot (n - length w) (from (length w) s) (from (length w) y).
  Proof. intros N. rewrite (dot_split n (length w)) by auto. f_equal. termwise. now rewrite unscale_pair. Qed.

  Lemma power_pairing d n y s : (length w <= n)%nat ->
    member (power_cone (negb d) w n) y -> member (power_cone d w n) s -> 0 <= dot n y s.
  Proof.
    intros N Y%member_power S%member_power. rewrite dot_comm, (power_dot d) by auto.
    apply (mean_pairing _ _ alpha_positive alpha_sum _ _ _ _ _ S Y).
  Qed.

  Lemma power_polar d n s : (length w <= n)%nat ->
    (forall y, member (power_cone (negb d) w n) y -> 0 <= dot n s y) -> member (power_cone d w n) s.
  Proof.
    intros N H. apply member_power, (mean_polar _ _ alpha_positive alpha_sum). intros b v [B1 B2].
    set (y := glue (length w) (fun i => b i / Q2R (unscale (negb d) w i)) v).
    assert (E : forall i, (i < length w)%nat -> y i * Q2R (unscale (negb d) w i) = b i).
    { intros. unfold y. rewrite glue_low by auto. pose proof (unscale_positive (negb d) i). field. lra. }
    specialize (H y). rewrite member_power, (power_dot d) in H by auto. unfold y at 2 4 in H. rewrite from_glue in H.
    erewrite sum_ext; [apply H|intros; cbv beta; now rewrite E].
    split; [intros; rewrite E; auto|]. now rewrite (mean_ext _ _ _ b).
  Qed.
End Weights.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Fixpoint raise (a : T) (n : nat) : T := match n with O => one | S n => mul a (raise a n) end.
  Fixpoint monomial (w : list positive) (a : nat -> T) (k : nat) : T :=
    match k with O => one | S k => mul (monomial w a k) (raise (a k) (Pos.to_nat (nth k w 1%positive))) end.

  (** Three ways to show that N is at most the weighted geometric mean of the positive numbers a. *)
  Definition by_least (w : list positive) (a : nat -> T) (N : T) : bool := all (length w) (fun i => at_most N (a i)).

  Definition by_logarithms (p : nat) (w : list positive) (a : nat -> T) (N : T) : bool :=
    let log x := of_Q (guess_log (Z.of_nat p) x) in
    let slack := of_Q (1 # two_to (Nat.div2 p)) in
    let above := guess_rational (add (log N) slack) in
    let minus_below := tabulate (length w) (fun i => guess_rational (sub slack (log (a i)))) in
    at_most N (of_Q (exp_below p above))
    &&& all (length w) (fun i => at_most one (mul (a i) (of_Q (exp_below p (get minus_below i)))))
    &&& at_most (of_Q above) (total (length w) (fun i => mul (of_Q (exponent w i)) (opp (of_Q (get minus_below i))))).

  Definition by_powers (w : list positive) (a : nat -> T) (N : T) : bool :=
    (weight_total w (length w) <=? 2000)%Z &&& at_most (monomial w (fun _ => N) (length w)) (monomial w a (length w)).

  Definition power_box (starred : bool) (w : list positive) (n p : nat) (s e : nat -> T) : bool :=
    let low i := mul (sub (s i) (e i)) (of_Q (unscale starred w i)) in
    let a i := mul (low i) (low i) in
    let N := tail_bound n (length w) s e in
    all (length w) (fun i => is_nonneg (low i)) &&&
    (is_zero N ||| (is_positive N &&& all (length w) (fun i => is_positive (low i))
                    &&& (by_least w a N ||| by_logarithms p w a N ||| by_powers w a N))).

  (** A face that holds all that is orthogonal to y, which is in the dual cone and is not 0. *)
  Definition power_boundary (w : list positive) (n : nat) (y : nat -> T) : face T :=
    let k := length w in
    let N := scalar (n - k) (drop k y) (drop k y) in
    let r := tabulate n (fun i =>
      if i <? k then mul (mul (of_Q (exponent w i)) N) (guess_inverse (y i)) else opp (y i)) in
    if is_zero N then first_rows k
    else if is_positive N &&& all k (fun i => equal (mul (y i) (guess_inverse (y i))) one) then Rays [get r]
    else Whole.
End Check.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.
  Variable w : list positive.
  Hypothesis some : (0 < length w)%nat.

  Lemma real_monomial a k : (forall i, (i < k)%nat -> 0 < real (a i)) ->
    real (monomial w a k) = exp (sum k (fun i => weight w i * ln (real (a i)))).
  Proof.
    induction k; intros P; simpl; [now rewrite exp_0, real_one|]. rewrite real_mul, IHk, exp_plus by auto. f_equal.
    unfold weight. rewrite <- positive_nat_Z, <- INR_IZR_INZ.
    fold (Rpower (real (a k)) (INR (Pos.to_nat (nth k w 1%positive)))).
    rewrite Rpower_pow by auto. induction (Pos.to_nat _); simpl; autorewrite with real; congruence.
  Qed.

  Lemma mean_test_sound p a N : 0 < real N -> (forall i, (i < length w)%nat -> 0 < real (a i)) ->
    by_least w a N ||| by_logarithms p w a N ||| by_powers w a N = true ->
    ln (real N) <= sum (length w) (fun i => alpha w i * ln (real (a i))).
  Proof.
    intros PN PA [[H|H]%either|H]%either; pose proof (alpha_positive w some) as AP.
    - rewrite <- (Rmult_1_l (ln _)), <- (alpha_sum w some). termwise. at_index H i.
      apply Rmult_le_compat_l; [apply Rlt_le, AP|now apply ln_le].
    - unfold by_logarithms in H. set (l := get _) in H. set (h := guess_rational _) in H. clearbody l h. tests.
      apply Rle_trans with (Q2R h).
      + rewrite <- (ln_exp (Q2R h)). apply ln_le; auto. pose proof (exp_below_sound p h). lra.
      + eapply Rle_trans; [eassumption|]. termwise. at_index H1 i. autorewrite with real. rewrite exponent_real by auto.
        apply Rmult_le_compat_l; [apply Rlt_le, AP|]. specialize (PA i H2). pose proof (exp_below_sound p (l i)).
        assert (L : 1 <= real (a i) * exp (Q2R (l i))) by (eapply Rle_trans, Rmult_le_compat_l; eauto; lra).
        apply (ln_le _ _ Rlt_0_1) in L.
        rewrite ln_1, ln_mult, ln_exp in L; auto using exp_pos. lra.
    - unfold by_powers in H. tests. rewrite !real_monomial in H0 by auto. apply ln_le in H0; [|apply exp_pos].
      rewrite !ln_exp, <- sum_mul_r in H0. pose proof (weights_positive w some) as W.
      apply Rmult_le_reg_l with (1 := W). eapply Rle_trans; [exact H0|]. unfold alpha. set (S := sum _ (weight w)) in *.
      clearbody S. termwise. apply Req_le. field. lra.
  Qed.

  Lemma power_box_sound d n p s e t : (length w <= n)%nat ->
    power_box d w n p s e = true -> in_box n (reals s) (reals e) t -> member (power_cone d w n) t.
  Proof.
    intros Hn [A H]%both Box. apply member_power; auto. pose proof (tail_bound_box n (length w) s e t Box) as N.
    set (low := fun i => mul (sub (s i) (e i)) (of_Q (unscale d w i))).
    assert (L : forall i, (i < length w)%nat -> real (low i) <= t i * Q2R (unscale d w i)).
    { intros i Hi. specialize (Box i ltac:(lia)). apply Rabs_between in Box. pose proof (unscale_positive w some d i).
      unfold low, reals in *. autorewrite with real. nra. }
    split. { intros i Hi. eapply Rle_trans, L; auto. apply is_nonneg_true, (all_true _ _ A i Hi). }
    eapply Rle_trans; [apply sqrt_le_1_alt, N|]. apply either in H as [Z|[[P Q]%both M]%both].
    - rewrite (is_zero_true _ Z), sqrt_0. apply mean_nonneg.
    - apply is_positive_true in P. assert (PL : forall i, (i < length w)%nat -> 0 < real (low i))
        by (intros i Hi; apply is_positive_true, (all_true _ _ Q i Hi)).
      apply (mean_test_sound p (fun i => mul (low i) (low i))) in M; auto.
      2: { intros i Hi. rewrite real_mul. specialize (PL i Hi). nra. }
      rewrite mean_positive by (intros; eapply Rlt_le_trans, L; auto). rewrite <- Rpower_sqrt by auto. apply exp_le.
      eapply Rle_trans; [apply Rmult_le_compat_l, M; lra|]. termwise. rewrite real_mul, ln_mult by auto.
      pose proof (ln_le _ _ (PL i H) (L i H)). pose proof (alpha_positive w some i). nra.
  Qed.

  Lemma power_boundary_sound d n y s : (length w <= n)%nat ->
    member (power_cone (negb d) w n) (reals y) -> member (power_cone d w n) s ->
    dot n (reals y) s = 0 -> (exists i, (i < n)%nat /\ reals y i <> 0) -> on_flat n (power_boundary w n y) s.
  Proof.
    intros Hn Y%member_power S%member_power Z (j & Hj & J); auto. unfold power_boundary. rewrite get_tabulate.
    rewrite dot_comm, (power_dot w some d) in Z by auto. pose proof (alpha_positive w some) as AP.
    pose proof (unscale_positive w some) as U. set (k := length w) in *.
    assert (Tail : forall (u : vector) i, (k <= i)%nat -> u i = from k u (i - k)%nat)
      by (intros; unfold from; f_equal; lia).
    destruct is_zero eqn:N; [|clear N; destruct (is_positive _ &&& all _ _) eqn:N; [|easy]]; tests.
    - pose proof (squares_vanish _ _ (Req_le _ _ N)) as V. rewrite dot_zero, Rplus_0_r in Z by auto.
      assert (Jk : (j < k)%nat) by (destruct (le_lt_dec k j); auto; rewrite Tail, V in J; [lra|lia..]).
      apply Req_le, terms_vanish with (i := j) in Z; auto.
      2: { intros i Hi. apply Rmult_le_pos; [apply Rlt_le, AP|apply Rmult_le_pos; [apply S|apply Y]; auto]. }
      rewrite unscale_pair in Z by auto. assert (SJ : s j = 0) by (apply Rmult_integral in Z; tauto).
      intros i Hi. rewrite get_tabulate. indices; [pose proof (proj1 S i H); specialize (U d i); nra|].
      rewrite Tail by auto. apply (squares_vanish (n - k)); [|lia]. apply Rnot_lt_le. intros P.
      pose proof (in_power_tail _ _ _ _ _ S P j Jk) as Q. cbv beta in Q. rewrite SJ in Q. lra.
    - destruct (proj2 (mean_pairing _ _ AP (alpha_sum w some) _ _ _ _ _ S Y) Z H) as (t & Ht & Head & Rest).
      exists t. split; auto. intros i Hi. indices; autorewrite with real.
      + at_index H0 i. rewrite exponent_real by auto. specialize (Head i H1).
        apply (f_equal (Rmult (alpha w i))) in Head. rewrite unscale_pair in Head by auto. unfold squares in Head.
        apply (f_equal (fun x => x * real (guess_inverse (y i)))) in Head. unfold reals in Head at 1.
        rewrite Rmult_assoc, E in Head. lra.
      + rewrite (Tail s), Rest, <- Tail by lia. unfold reals. ring.
  Qed.
End Sound.
