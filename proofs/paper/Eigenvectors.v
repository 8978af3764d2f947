(** The spectral theorem for real symmetric matrices. *)
From Paper Require Export Matrices.
From Paper Require Import QuadraticForms.

Section Eigenvectors.
Context {n : nat}.
Implicit Types (X : sym n) (x y : vec n).

Definition bounded_below X (λ : R) := forall x, λ * ⟨x, x⟩ <= ⟨x, act X x⟩.

Lemma form_vec_of X f : form n X f = ⟨vec_of f, act X (vec_of f)⟩ /\ squares n f = ⟨@vec_of n f, vec_of f⟩.
Proof.
  split; apply sum_ext; intros; rewrite vec_of_coordinate by easy; [|easy].
  apply f_equal, sum_ext. intros. now rewrite vec_of_coordinate.
Qed.

Lemma null_vector X x : bounded_below X 0 -> ⟨x, act X x⟩ = 0 -> act X x = zero.
Proof.
  intros H Hx. assert (Hy : forall y, 0 <= ⟨act X x, y⟩).
  { intros y. apply (nonneg_slope _ ⟨y, act X y⟩); [generalize (H y); lra|]. intros θ _.
    generalize (H (x ⊕ θ · y)) (act_self_adjoint X x y). rewrite act_add, act_scale. expand. intros ? E.
    rewrite <- E in *. lra. }
  apply vector_ext. intros y. generalize (Hy y) (Hy ((-1) · y)). expand. lra.
Qed.

Lemma diagonal_bound X λ i : bounded_below X λ -> (i < n)%nat -> λ <= X i i.
Proof.
  intros H Hi. generalize (H (basis i)). rewrite basis_orthonormal, kronecker_same, dot_basis, act_basis by easy. lra.
Qed.

Lemma best_lower_bound X : (0 < n)%nat -> exists λ, bounded_below X λ /\ forall μ, bounded_below X μ -> μ <= λ.
Proof.
  intros Hn. destruct (form_bounded n X) as [k Hk]. assert (H : bounded_below X k) by (intros x; apply Hk).
  destruct (completeness (bounded_below X)) as (λ & Hupper & Hleast); [|now exists k|].
  - exists (X O O). intros μ ?. now apply diagonal_bound.
  - exists λ. split; [|easy]. intros x. destruct (dot_nonneg x) as [Hx|Hx]; [|generalize (H x); rewrite <- Hx; lra].
    assert (⟨x, act X x⟩ / ⟨x, x⟩ * ⟨x, x⟩ = ⟨x, act X x⟩) by (field; lra).
    enough (λ <= ⟨x, act X x⟩ / ⟨x, x⟩) by nra. apply Hleast. intros μ Hμ. generalize (Hμ x). nra.
Qed.

Lemma least_eigenvector X : (0 < n)%nat -> exists λ x, bounded_below X λ /\ ⟨x, x⟩ = 1 /\ act X x = λ · x.
Proof.
  intros (λ & Hλ & Hbest)%(best_lower_bound X). set (Y := X ⊖ λ · identity).
  assert (E : forall x, act Y x = act X x ⊖ λ · x) by (intros; unfold Y; now rewrite add_act, !scale_act, identity_act).
  assert (HY : bounded_below Y 0) by (intros x; generalize (Hλ x); rewrite E; expand; lra).
  destruct (null_or_coercive n (entry Y) (entry_comm Y)) as [(f & Hf & Hnull)|(k & Hk & H)].
  - intros f. rewrite (proj1 (form_vec_of Y f)). generalize (HY (vec_of f)). lra.
  - destruct (form_vec_of Y f) as [E1 E2]. rewrite E1 in Hnull. rewrite E2 in Hf. set (x := vec_of f) in *.
    exists λ, (/ ‖x‖ · x). split; [easy|]. split; [now apply normalize|]. apply vector_ext. intros w.
    generalize (f_equal (fun y => / ‖x‖ * ⟨y, w⟩) (null_vector Y x HY Hnull)). rewrite E, act_scale. expand. lra.
  - exfalso. pose proof (Rinv_0_lt_compat k Hk). enough (λ + / k <= λ) by lra. apply Hbest. intros x.
    assert (Hx : ⟨x, x⟩ <= k * ⟨x, act Y x⟩) by apply (H x). revert Hx. rewrite E. expand. intros.
    apply (Rmult_le_reg_l k); [easy|]. field_simplify; lra.
Qed.

Definition eigenvectors X k (u : nat -> vec n) λ :=
  orthonormal k u /\ forall i, (i < k)%nat -> act X (u i) = λ i · u i.

(** Move the known eigenvalues to a level above the mean of all n. Then the least eigenvector is a new one. *)
Lemma next_eigenvector X k u λ : (k < n)%nat -> eigenvectors X k u λ ->
  exists μ x, ⟨x, x⟩ = 1 /\ act X x = μ · x /\ forall i, (i < k)%nat -> ⟨u i, x⟩ = 0.
Proof.
  intros Hk [Hu Hλ]. set (rest := ⟨X, identity⟩ - sum k λ). set (level := Rabs rest + 1).
  set (Y := X ⊕ combination k (fun i => level + -1 * λ i) (fun i => outer (u i))).
  destruct (least_eigenvector Y) as (μ & x & Hμ & Hx & E); [lia|]. assert (μ < level).
  { assert (H : INR n * μ <= ⟨Y, identity⟩).
    { rewrite dot_identity, <- sum_const. apply sum_le. intros. now apply diagonal_bound. }
    unfold Y in H. rewrite dot_add, dot_combination, (sum_ext k _ (fun i => level + -1 * λ i)) in H
      by (intros; rewrite outer_trace, Hu, kronecker_same by easy; ring).
    rewrite sum_add, sum_const, sum_scale in H. apply le_INR in Hk. rewrite S_INR in Hk.
    assert (rest < level /\ 0 < level) by (generalize (Rle_abs rest) (Rabs_pos rest); unfold level; lra).
    apply (Rmult_lt_reg_l (INR n)); [generalize (pos_INR k); lra | unfold rest in *; nra]. }
  unfold Y in E. rewrite add_act, outers_act in E. assert (Hnew : forall i, (i < k)%nat -> ⟨u i, x⟩ = 0).
  { intros i Hi. generalize (f_equal (fun y => ⟨y, u i⟩) E).
    rewrite dot_add, coefficient, act_self_adjoint, Hλ by easy. expand. nra. }
  exists μ, x. split; [easy|]. split; [|easy]. rewrite <- E. apply vector_ext. intros w.
  rewrite dot_add, dot_combination, sum_zero; [ring|]. intros. rewrite Hnew by easy. ring.
Qed.

Lemma eigenvectors_exist X k : (k <= n)%nat -> exists u λ, eigenvectors X k u λ.
Proof.
  induction k; intros Hk; [exists basis, (fun _ => 0); split; [intros ? ? ? | intros]; lia|].
  destruct IHk as (u & λ & H); [lia|]. destruct (next_eigenvector X k u λ Hk H) as (μ & x & Hx & E & Hnew).
  exists (fun i => if lt_dec i k then u i else x), (fun i => if lt_dec i k then λ i else μ). split.
  - intros i j ? ?. destruct (lt_dec i k), (lt_dec j k).
    + now apply H.
    + rewrite kronecker_other by lia. auto.
    + rewrite kronecker_other, dot_comm by lia. auto.
    + replace j with i by lia. now rewrite kronecker_same.
  - intros i _. destruct lt_dec; [now apply H | easy].
Qed.

Lemma outers_orthonormal k (u : nat -> vec n) : orthonormal k u -> orthonormal k (fun i => outer (u i)).
Proof.
  intros H i j ? ?. rewrite dot_outer, outer_act, dot_scale_r, (dot_comm (u j)), H by easy.
  unfold kronecker. destruct Nat.eq_dec; ring.
Qed.

Lemma outers_sum (u : nat -> vec n) : orthonormal n u -> combination n (fun _ => 1) (fun i => outer (u i)) = identity.
Proof.
  intros H. apply dot_definite. expand. rewrite dot_combinations by now apply outers_orthonormal.
  rewrite ?(dot_comm identity (combination _ _ _)), dot_combination, dot_identity.
  rewrite <- (sum_zero n (fun _ => 0)) by easy. termwise. intros.
  rewrite outer_trace, identity_entry, H, kronecker_same by easy. ring.
Qed.

Lemma eigenvectors_decompose X u λ : eigenvectors X n u λ -> X = combination n λ (fun i => outer (u i)).
Proof.
  intros [Hu Hλ]. apply act_ext. intros x. rewrite <- (identity_act (act X x)), <- (outers_sum u Hu), !outers_act.
  apply vector_ext. intros. rewrite !dot_combination. apply sum_ext. intros.
  rewrite <- act_self_adjoint, Hλ, dot_scale by easy. ring.
Qed.
End Eigenvectors.
