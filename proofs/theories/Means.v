(** Weighted geometric means, and the geometry of the power cone that they define. *)
From Conecert Require Export Lorentz Enclosure.

Definition mean (k : nat) (al a : vector) : R := product k (fun i => power (a i) (al i)).

Lemma mean_cases k al a : (mean k al a = 0 /\ exists i, (i < k)%nat /\ a i <= 0)
  \/ (mean k al a = exp (sum k (fun i => al i * ln (a i))) /\ forall i, (i < k)%nat -> 0 < a i).
Proof.
  unfold mean. induction k as [|k [[E (i & ? & ?)]|[E P]]]; simpl; rewrite ?E.
  - right. rewrite exp_0. split; auto; lia.
  - left. split; [ring|eauto].
  - unfold power. destruct Rlt_dec; [right|left].
    + rewrite exp_plus. split; auto. intros i Hi. destruct (Nat.eq_dec i k) as [->|]; auto. apply P. lia.
    + split; [ring|]. exists k. split; auto. lra.
Qed.

Lemma mean_nonneg k al a : 0 <= mean k al a.
Proof. destruct (mean_cases k al a) as [[-> _]|[-> _]]; [lra|apply Rlt_le, exp_pos]. Qed.

Lemma mean_positive k al a : (forall i, (i < k)%nat -> 0 < a i) -> mean k al a = exp (sum k (fun i => al i * ln (a i))).
Proof. intros P. destruct (mean_cases k al a) as [[_ (i & Hi & ?)]|[]]; auto. specialize (P i Hi). lra. Qed.

Lemma mean_ext k al a b : (forall i, (i < k)%nat -> a i = b i) -> mean k al a = mean k al b.
Proof. unfold mean. induction k; simpl; intros E; auto. rewrite IHk, E; auto. Qed.

Lemma ln_le x y : 0 < x -> x <= y -> ln x <= ln y.
Proof. intros X [H| ->]; [now apply Rlt_le, ln_increasing|lra]. Qed.

Section Power.
  Variables (k : nat) (al : vector).
  Hypothesis al_positive : forall i, 0 < al i.
  Hypothesis al_sum : sum k al = 1.

  (** The inequality of the means, with its case of equality. *)
  Lemma mean_product a b : (forall i, (i < k)%nat -> 0 <= a i /\ 0 <= b i) ->
    let M := mean k al a * mean k al b in let S := sum k (fun i => al i * (a i * b i)) in
    M <= S /\ (S <= M -> forall i, (i < k)%nat -> a i * b i = M).
  Proof.
    intros N M S. assert (Z : M = 0 -> M <= S /\ (S <= M -> forall i, (i < k)%nat -> a i * b i = M)).
    { intros ->. assert (P : forall i, (i < k)%nat -> 0 <= al i * (a i * b i)).
      { intros i Hi. destruct (N i Hi). specialize (al_positive i). apply Rmult_le_pos; nra. }
      split; [now apply sum_nonneg|]. intros L i Hi. pose proof (terms_vanish _ _ P L i Hi) as V.
      specialize (al_positive i). apply Rmult_integral in V. lra. }
    destruct (mean_cases k al a) as [[A _]|[A PA]]; [apply Z; unfold M; rewrite A; ring|].
    destruct (mean_cases k al b) as [[B _]|[B PB]]; [apply Z; unfold M; rewrite B; ring|]. clear Z.
    set (l := fun i => ln (a i) + ln (b i)). set (L := sum k (fun i => al i * l i)).
    assert (EM : M = exp L) by (unfold M, L, l; rewrite A, B, <- exp_plus; f_equal; termwise; ring).
    assert (MP : 0 < M) by (rewrite EM; apply exp_pos).
    assert (C : forall i, (i < k)%nat -> a i * b i = M * exp (l i - L)).
    { intros i Hi. rewrite EM, <- exp_plus, Rplus_minus. unfold l. rewrite exp_plus, !exp_ln; auto. }
    assert (P : forall i, (i < k)%nat -> 0 <= al i * (exp (l i - L) - (1 + (l i - L)))).
    { intros i _. pose proof (exp_ineq1_le (l i - L)). specialize (al_positive i). nra. }
    assert (D : M * sum k (fun i => al i * (exp (l i - L) - (1 + (l i - L)))) = S - M).
    { transitivity (S - M * (1 - L) * sum k al - M * sum k (fun i => al i * l i)); [|rewrite al_sum; fold L; ring].
      clearbody L M. unfold S. termwise. rewrite C; auto. ring. }
    pose proof (sum_nonneg _ _ P). split; [nra|]. intros LE i Hi.
    pose proof (terms_vanish _ _ P ltac:(nra) i Hi) as V. specialize (al_positive i). apply Rmult_integral in V.
    rewrite C by auto. destruct (Req_dec (l i - L) 0) as [->|E]; [rewrite exp_0; ring|]. apply exp_ineq1 in E. lra.
  Qed.

  Definition in_power (n : nat) (a w : vector) :=
    (forall i, (i < k)%nat -> 0 <= a i) /\ sqrt (squares n w) <= mean k al a.

  Lemma in_power_squares n a w : in_power n a w -> squares n w <= mean k al a * mean k al a.
  Proof. intros [_ H]. rewrite <- (sqrt_sqrt _ (squares_nonneg n w)). pose proof (sqrt_pos (squares n w)). nra. Qed.

  Lemma in_power_tail n a w : in_power n a w -> 0 < squares n w -> forall i, (i < k)%nat -> 0 < a i.
  Proof. intros H%in_power_squares P. destruct (mean_cases k al a) as [[E _]|[]]; auto. rewrite E in H. lra. Qed.

  Lemma mean_pairing n a w b v : in_power n a w -> in_power n b v ->
    let P := sum k (fun i => al i * (a i * b i)) + dot n w v in
    0 <= P /\ (P = 0 -> 0 < squares n v -> exists t, 0 <= t /\
      (forall i, (i < k)%nat -> a i * b i = t * squares n v) /\ forall i, (i < n)%nat -> w i = - t * v i).
  Proof.
    intros A B P. pose proof (in_power_squares _ _ _ A). pose proof (in_power_squares _ _ _ B).
    pose proof (mean_nonneg k al a). pose proof (mean_nonneg k al b).
    destruct (mean_product a b) as [M1 M2]; [intros; split; [apply A|apply B]; auto|].
    destruct (lorentz_pairing n (mean k al a / 2) (mean k al a) w (mean k al b) (mean k al b / 2) v) as [L1 L2];
      try (unfold lorentz; lra).
    unfold P. split; [lra|]. intros Z V. destruct L2 as (t & Ht & _ & _ & W); [lra|nra|].
    exists t. repeat split; auto. intros i Hi. rewrite M2; auto; [|lra].
    enough (dot n w v = - t * squares n v) by lra. unfold squares, dot. termwise. rewrite W; auto. ring.
  Qed.

  Lemma mean_polar n a w :
    (forall b v, in_power n b v -> 0 <= sum k (fun i => al i * (a i * b i)) + dot n w v) -> in_power n a w.
  Proof.
    intros H. assert (A : forall i, (i < k)%nat -> 0 <= a i).
    { intros i Hi. specialize (H (unit i) (fun _ => 0)). rewrite dot_zero, (sum_single k i) in H; auto.
      - unfold unit at 2 in H. rewrite Nat.eqb_refl in H. specialize (al_positive i).
        enough (0 <= al i * (a i * 1) + 0) by nra.
        apply H. split; [intros; unfold unit; indices; lra|]. unfold squares. rewrite dot_zero, sqrt_0; auto.
        apply mean_nonneg.
      - intros. unfold unit. indices. ring. }
    split; auto. pose proof (sqrt_sqrt _ (squares_nonneg n w)) as N. destruct (sqrt_pos (squares n w)) as [P|<-];
      [|apply mean_nonneg]. set (r := sqrt _) in *.
    assert (G : forall l, (forall i, (i < k)%nat -> a i <= exp (l i)) -> r <= exp (sum k (fun i => al i * l i))).
    { intros l B. pose proof (exp_pos (sum k (fun i => al i * l i))) as E. set (M := exp (sum _ _)) in *.
      specialize (H (fun i => exp (- l i)) (fun i => - / (M * r) * w i)). rewrite dot_scale in H.
      fold (squares n w) in H.
      assert (S : sum k (fun i => al i * (a i * exp (- l i))) <= sum k al).
      { termwise. specialize (B i H0). specialize (al_positive i). pose proof (exp_pos (- l i)).
        enough (a i * exp (- l i) <= 1) by nra. rewrite <- exp_0, <- (Rplus_opp_r (l i)), exp_plus. nra. }
      rewrite <- N in H. replace (- / (M * r) * (r * r)) with (- (r / M)) in H by (field; lra).
      replace r with (r / M * M) by (field; lra). enough (r / M <= 1) by nra. lapply H; [lra|].
      split; [intros; apply Rlt_le, exp_pos|]. rewrite squares_scale, <- N, mean_positive by (intros; apply exp_pos).
      replace (_ * (r * r)) with (/ M * / M) by (field; lra). rewrite sqrt_square by now apply Rlt_le, Rinv_0_lt_compat.
      unfold M. rewrite <- exp_Ropp. apply exp_le. termwise. rewrite ln_exp. lra. }
    destruct (mean_cases k al a) as [[_ (j & Hj & J)]|[-> Q]];
      [|apply (G (fun i => ln (a i))); intros; rewrite exp_ln; auto; lra].
    set (t := (ln r - 1 - dot k al a) / al j). specialize (G (fun i => a i + t * unit j i)). cbv beta in G.
    replace (sum k _) with (dot k al a + t * dot k al (unit j)) in G by (clearbody t; unfold dot; termwise; ring).
    rewrite dot_unit in G by auto. replace (dot k al a + t * al j) with (ln r - 1) in G
      by (unfold t; specialize (al_positive j); field; lra).
    pose proof (exp_increasing (ln r - 1) (ln r) ltac:(lra)) as I. rewrite exp_ln in I by auto. lapply G; [lra|].
    intros i Hi. unfold unit.
    indices; [subst; pose proof (exp_pos (a j + t * 1))|pose proof (exp_ineq1_le (a i + t * 0))]; lra.
  Qed.
End Power.
