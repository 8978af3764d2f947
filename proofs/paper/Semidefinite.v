(** The positive semidefinite matrices are a symmetric cone, and Algorithm 3 keeps the paper's bound on it. *)
From Coq Require Import FunctionalExtensionality.
From Paper Require Export Eigenvectors Determinant Method.

(** (XY + YX)/2. *)
Program Definition sym_mul {n} (X Y : sym n) : sym n := {| entry i j := / 2 * (times n X Y i j + times n Y X i j) |}.
Next Obligation. unfold times. termwise. intros k _. rewrite !(entry_comm _ k). ring. Qed.
Next Obligation. unfold times. rewrite !sum_zero; intros; rewrite ?(row_beyond _ i) by easy; ring. Qed.

Canonical Structure semidefinite n : algebra := {|
  elements := matrices n;
  rank := n;
  mul := sym_mul;
  e := identity;
  det X := determinant n (entry X);
  interior X := forall x : vec n, 0 < ⟨x, x⟩ -> 0 < ⟨x, act X x⟩ |}.

Section Semidefinite.
Context {n : nat}.
Implicit Types (X Y Z c : sym n) (u x : vec n).

Lemma times_act X Y x i : sum n (fun j => times n X Y i j * x j) = act X (act Y x) i.
Proof.
  unfold times. simpl. transitivity (sum n (fun j => sum n (fun k => X i k * Y k j * x j))); [|rewrite sum_swap];
    do 2 (termwise; intros); ring.
Qed.

Lemma mul_act X Y x : act (X ∘ Y) x = / 2 · (act X (act Y x) ⊕ act Y (act X x)).
Proof.
  apply vec_ext. intros i _. change (act (X ∘ Y) x i = / 2 * (act X (act Y x) i + act Y (act X x) i)).
  rewrite <- !times_act. simpl. termwise. intros. ring.
Qed.

Ltac expand_action :=
  cbn [elements e semidefinite];
  repeat first [ rewrite mul_act | rewrite add_act | rewrite scale_act | rewrite identity_act
               | rewrite outer_act | rewrite act_add | rewrite act_scale ].

(** Proves an equation between matrices by applying both to a vector. *)
Ltac apply_to_vector := apply act_ext; intros ?x; expand_action; apply vector_ext; intros ?w; expand.

Definition triple_trace X Y Z := sum n (fun i => sum n (fun j => times n X Y i j * Z j i)).

Lemma triple_trace_cyclic X Y Z : triple_trace X Y Z = triple_trace Y Z X.
Proof.
  unfold triple_trace, times. rewrite (sum_swap n n (fun i j => _ * X j i)). apply sum_ext. intros i _.
  transitivity (sum n (fun j => sum n (fun k => X i k * Y k j * Z j i))); [|rewrite sum_swap];
    do 2 (termwise; intros); ring.
Qed.

Instance semidefinite_product : product_laws (semidefinite n).
Proof.
  split; [intros; apply_to_vector; field..|].
  assert (E : forall X Y Z, ⟨X ∘ Y, Z⟩ = / 2 * (triple_trace X Y Z + triple_trace Y X Z)).
  { intros. unfold triple_trace. simpl. termwise. intros i _. termwise. intros. rewrite (entry_comm Z i). ring. }
  intros X Y Z. rewrite (dot_comm Y), !E, (triple_trace_cyclic Z X Y), (triple_trace_cyclic Y X Z).
  apply f_equal, Rplus_comm.
Qed.

(** * Frames, determinants and primitive idempotents *)

Lemma outer_primitive u : ⟨u, u⟩ = 1 -> primitive (outer u).
Proof. intros H. split; [apply_to_vector; rewrite H; field | now rewrite <- H, <- outer_trace]. Qed.

Lemma outers_frame (u : nat -> vec n) : orthonormal n u -> frame (fun i => outer (u i)).
Proof.
  intros H. split; [|split; [|now apply outers_sum]].
  - intros i Hi. apply outer_primitive. now rewrite H, kronecker_same.
  - intros i j ? ? ?. transitivity (0 · outer (u i)); [|apply vector_ext; intros; expand; ring].
    apply_to_vector. rewrite H, kronecker_other by auto. ring.
Qed.

(** With the eigenvectors as the rows of U, X = UᵀΛU and UUᵀ = I. *)
Lemma det_eigenvalues X (u : nat -> vec n) λ : eigenvectors X n u λ -> det X = product n λ.
Proof.
  intros H. set (U := fun i => coordinate (u i)).
  transitivity (determinant n (times n (transpose U) (times n (fun i j => kronecker i j * λ i) U))).
  - apply determinant_ext. intros i j _ Hj. rewrite <- act_basis, (eigenvectors_decompose X u λ H) by easy.
    rewrite outers_act, combination_coordinate. apply sum_ext. intros k Hk. rewrite dot_comm, dot_basis by easy.
    unfold times. rewrite (sum_ext _ _ (fun l => kronecker k l * (λ k * U l j))), sum_kronecker
      by (easy || intros; ring).
    unfold transpose, U. ring.
  - generalize (determinant_ext n (times n U (transpose U)) kronecker (proj1 H)).
    rewrite !determinant_times, determinant_diagonal, determinant_identity.
    intros E%(f_equal (Rmult (product n λ))). lra.
Qed.

Lemma primitive_in_basis c :
  primitive c -> exists (u : nat -> vec n) i, orthonormal n u /\ (i < n)%nat /\ c = outer (u i).
Proof.
  intros [Hc H1]. destruct (eigenvectors_exist c n (le_n n)) as (u & λ & H).
  pose proof (eigenvectors_decompose c u λ H) as E. destruct H as [Hu Hλ].
  destruct (single_one n λ) as (i & Hi & Hone).
  - intros j Hj. generalize (f_equal (fun X => ⟨u j, act X (u j)⟩) Hc).
    rewrite mul_act, Hλ, act_scale, Hλ by easy. expand. rewrite Hu, kronecker_same by easy. lra.
  - now rewrite <- (frame_trace (outers_frame u Hu)), <- H1, E at 1.
  - exists u, i. do 2 (split; [easy|]). rewrite E. apply vector_ext. intros W.
    rewrite dot_combination, <- (sum_kronecker n i (fun j => ⟨outer (u j), W⟩) Hi).
    apply sum_ext. intros. now rewrite Hone.
Qed.

Theorem primitive_iff c : primitive c <-> exists u, ⟨u, u⟩ = 1 /\ c = outer u.
Proof.
  split; [|intros (u & ? & ->); now apply outer_primitive].
  intros (u & i & H & Hi & ->)%primitive_in_basis. exists (u i). now rewrite H, kronecker_same.
Qed.

(** * The rescaling is a congruence *)

(** I + a·uuᵀ. *)
Definition dilation (a : R) u : sym n := identity ⊕ a · outer u.

Lemma quadratic_act Y X x : act (quadratic Y X) x = act Y (act X (act Y x)).
Proof. unfold quadratic. expand_action. apply vector_ext. intros. expand. field. Qed.

Theorem rescale_congruence a u X i j : (j < n)%nat ->
  entry (rescale a (outer u) X) i j = times n (dilation a u) (times n X (dilation a u)) i j.
Proof.
  intros Hj. rewrite <- act_basis by easy. unfold rescale. rewrite quadratic_act.
  do 2 (apply sum_ext; intros; f_equal). now apply act_basis.
Qed.

Lemma det_dilation a (u : nat -> vec n) i : orthonormal n u -> (i < n)%nat -> det (dilation a (u i)) = 1 + a.
Proof.
  intros Hu Hi. rewrite (det_eigenvalues _ u (fun j => 1 + a * kronecker i j)).
  - rewrite (product_single n i), kronecker_same; [ring | easy |]. intros. rewrite kronecker_other by auto. ring.
  - split; [easy|]. intros j Hj. unfold dilation. rewrite add_act, scale_act, identity_act, outer_act, Hu by easy.
    apply vector_ext. intros. expand. unfold kronecker. destruct Nat.eq_dec as [->|]; ring.
Qed.

Theorem semidefinite_det_rescale a c X : primitive c -> det (rescale a c X) = (1 + a) ^ 2 * det X.
Proof.
  intros (u & i & Hu & Hi & ->)%primitive_in_basis. rewrite <- (det_dilation a u i Hu Hi).
  cbn [det semidefinite]. erewrite determinant_ext by (intros; now apply rescale_congruence).
  rewrite !determinant_times. change (fun i j => ?A i j) with A. ring.
Qed.

Lemma definite_iff X : interior X <-> forall c, primitive c -> 0 < ⟨X, c⟩.
Proof.
  split.
  - intros H c (u & Hu & ->)%primitive_iff. rewrite (@dot_outer n). apply H. lra.
  - intros H x Hx%normalize%outer_primitive%H. rewrite (@dot_outer n), act_scale, dot_scale, dot_scale_r in Hx.
    generalize (square_nonneg (/ ‖x‖)). nra.
Qed.

Lemma definite_rescale a c X : -1 < a -> primitive c -> interior X -> interior (rescale a c X).
Proof.
  intros Ha (u & Hu & ->)%primitive_iff HX x Hx. unfold rescale. rewrite quadratic_act, <- act_self_adjoint.
  apply HX. expand_action.
  generalize (cauchy_schwarz_square u x). expand. rewrite Hu. intros.
  assert (0 < (1 + a) ^ 2) by nra. destruct (Req_dec ⟨u, x⟩ 0) as [->|]; [lra|].
  assert (0 < ⟨u, x⟩ ^ 2) by nra. nra.
Qed.

Hypothesis Hn : (0 < n)%nat.

Theorem semidefinite_euclidean : euclidean (semidefinite n).
Proof.
  split; [apply semidefinite_product | easy | | | apply definite_iff | | | apply definite_rescale].
  - intros X. destruct (eigenvectors_exist X n (le_n n)) as (u & λ & H). exists (fun i => outer (u i)), λ.
    split; [apply outers_frame, H|]. split; [now apply eigenvectors_decompose | now apply (det_eigenvalues X u)].
  - intros. apply determinant_scale.
  - intros c X (u & _ & ->)%primitive_iff. rewrite dot_comm, (@dot_outer n). apply act_ext. intros x.
    rewrite quadratic_act. expand_action. apply vector_ext. intros. expand. ring.
  - intros. now apply semidefinite_det_rescale.
Qed.
Existing Instance semidefinite_euclidean.

(** * The general notions are the familiar ones *)

Lemma semidefinite_cone X : cone X <-> forall u, ⟨u, u⟩ = 1 -> 0 <= ⟨u, act X u⟩.
Proof.
  rewrite cone_iff. split.
  - intros H u Hu. rewrite <- (@dot_outer n). now apply H, outer_primitive.
  - intros H c (u & Hu & ->)%primitive_iff. rewrite (@dot_outer n). auto.
Qed.

Lemma eigenvector_idempotent X u λ : act X u = λ · u -> X ∘ outer u = λ · outer u.
Proof.
  intros H. apply act_ext. intros x. expand_action. rewrite <- act_self_adjoint, H.
  apply vector_ext. intros. expand. field.
Qed.

(** * Algorithm 3 *)

Definition algorithm3 : @algorithm (semidefinite n) := fun L D => exists P Z λ u,
  projects L P /\ cone Z /\ Z <> zero /\ stopping_rule (/ (4 * INR n)) P Z /\
  greatest_eigenvalue Z λ /\ ⟨u, u⟩ = 1 /\ act Z u = λ · u /\
  let M := dilation (sqrt 2 - 1) u in
  forall X i j, (i < n)%nat -> (j < n)%nat -> entry (D X) i j = times n M (times n X M) i j.

Theorem algorithm3_is_algorithm4 L D : algorithm3 L D -> algorithm4 L D.
Proof.
  intros (P & Z & λ & u & ? & ? & ? & ? & ? & ? & ? & HD). exists P, Z, (outer u). do 4 (split; [easy|]). split.
  - split; [now apply outer_primitive|]. exists λ. auto using eigenvector_idempotent.
  - extensionality X. apply sym_ext. intros. now rewrite HD, rescale_congruence.
Qed.

Theorem algorithm3_gains : always_gains algorithm3.
Proof. intros L D ?. now apply algorithm4_gains, algorithm3_is_algorithm4. Qed.

Theorem algorithm3_bound : solves_within_bound algorithm3.
Proof. apply gains_bound_rescalings, algorithm3_gains. Qed.
End Semidefinite.
