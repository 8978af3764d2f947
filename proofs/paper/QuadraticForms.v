(** A semidefinite quadratic form has a null vector or is bounded away from 0.
    This stands in for compactness in the proof that eigenvectors exist. *)
From Paper Require Export Vectors.

Definition form n (A : nat -> nat -> R) (x : nat -> R) := sum n (fun i => x i * sum n (fun j => A i j * x j)).
Definition squares n (x : nat -> R) := sum n (fun i => x i * x i).

Lemma form_bounded n A : exists k, forall x, k * squares n x <= form n A x.
Proof.
  exists (sum n (fun i => sum n (fun j => - Rabs (A i j)))). intros x. unfold form.
  rewrite <- sum_scale_r. apply sum_le. intros i Hi%(square_le_sum n x).
  rewrite <- sum_scale_r, <- sum_scale. apply sum_le. intros j Hj%(square_le_sum n x).
  fold (squares n x) in Hi, Hj. pose proof (square_nonneg (x i + x j)). pose proof (square_nonneg (x i - x j)).
  assert (- squares n x <= x i * x j <= squares n x) by lra. unfold Rabs. destruct Rcase_abs; nra.
Qed.

Section Elimination.
Variables (n : nat) (A : nat -> nat -> R).
Hypothesis symmetric : forall i j, A i j = A j i.

Definition border (x : nat -> R) := sum n (fun i => A n i * x i).
Definition extend (x : nat -> R) (t : R) i := if lt_dec i n then x i else t.
Definition schur i j := A i j - A n i * A n j / A n n.

Lemma form_last x : form (S n) A x = form n A x + 2 * x n * border x + A n n * x n ^ 2.
Proof.
  unfold form. simpl. fold (border x).
  rewrite (sum_ext _ _ (fun i => x i * sum n (fun j => A i j * x j) + x n * (A n i * x i))).
  - rewrite sum_add, sum_scale. unfold border. ring.
  - intros. rewrite (symmetric n). ring.
Qed.

Lemma form_schur x : form n schur x = form n A x + - / A n n * border x * border x.
Proof.
  unfold form. unfold border at 2. rewrite <- sum_scale, <- sum_add. apply sum_ext. intros.
  unfold border, schur, Rdiv. termwise. intros. ring.
Qed.

Lemma extended x t :
  form (S n) A (extend x t) = form n A x + 2 * t * border x + A n n * t ^ 2 /\
  squares (S n) (extend x t) = squares n x + t * t.
Proof.
  assert (E : forall i, (i < n)%nat -> extend x t i = x i) by (intros; unfold extend; now destruct lt_dec).
  assert (En : extend x t n = t) by (unfold extend; destruct lt_dec; [lia | easy]).
  rewrite form_last. unfold form, squares, border. simpl. rewrite En.
  split; repeat (f_equal; try (apply sum_ext; intros; rewrite E by easy)).
Qed.
End Elimination.

Lemma null_or_coercive n : forall A, (forall i j, A i j = A j i) -> (forall x, 0 <= form n A x) ->
  (exists x, 0 < squares n x /\ form n A x = 0) \/ (exists k, 0 < k /\ forall x, squares n x <= k * form n A x).
Proof.
  induction n; intros A Hsym Hpos; [right; exists 1; unfold squares, form; simpl; intuition lra|].
  assert (Hpivot : form (S n) A (extend n (fun _ => 0) 1) = A n n).
  { rewrite (proj1 (extended n A Hsym _ _)). unfold form, border. rewrite !sum_zero; intros; ring. }
  destruct (Hpos (extend n (fun _ => 0) 1)) as [Hp|Hp].
  2: { left. exists (extend n (fun _ => 0) 1). split; [|easy]. rewrite (proj2 (extended n A Hsym _ _)).
       generalize (sum_squares_nonneg n (fun _ => 0)). unfold squares. lra. }
  rewrite Hpivot in Hp. set (complete x := extend n x (- border n A x / A n n)).
  assert (E : forall x, form (S n) A (complete x) = form n (schur n A) x).
  { intros. unfold complete. rewrite (proj1 (extended n A Hsym _ _)), form_schur. field. lra. }
  destruct (IHn (schur n A)) as [(x & ? & ?)|(k & Hk & H)].
  - intros. unfold schur. rewrite (Hsym i j). field. lra.
  - intros. now rewrite <- E.
  - left. exists (complete x). rewrite E. unfold complete. rewrite (proj2 (extended n A Hsym _ _)). split; [nra | easy].
  - right. pose proof (Rinv_0_lt_compat _ Hp) as Hq. set (m := 1 + 2 * (/ A n n) ^ 2 * squares n (A n)).
    assert (0 < m) by (unfold m, squares; generalize (sum_squares_nonneg n (A n)) (square_nonneg (/ A n n)); nra).
    exists (m * k + 2 * / A n n). split; [nra|]. intros x. set (t := x n + border n A x / A n n).
    replace (form (S n) A x) with (form n (schur n A) x + A n n * t ^ 2)
      by (rewrite form_last, form_schur by easy; unfold t; field; lra).
    assert (squares (S n) x <= m * squares n x + 2 * t ^ 2).
    { generalize (Rmult_le_compat_l _ _ _ (square_nonneg (/ A n n)) (sum_cauchy_schwarz n (A n) x))
        (square_nonneg (t + border n A x / A n n)). unfold m, t, squares, border, Rdiv. simpl. lra. }
    assert (0 <= form n (schur n A) x) by now rewrite <- E.
    assert (m * squares n x <= m * (k * form n (schur n A) x)) by (apply Rmult_le_compat_l; [lra | easy]).
    assert (0 <= m * k * (A n n * t ^ 2)) by (generalize (square_nonneg t); intros; apply Rmult_le_pos; nra).
    assert (0 <= / A n n * form n (schur n A) x) by nra.
    assert (/ A n n * (A n n * t ^ 2) = t ^ 2) by (field; lra). lra.
Qed.
