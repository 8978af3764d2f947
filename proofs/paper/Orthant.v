(** The orthant is a symmetric cone, and Algorithm 1 keeps the paper's bound on it. *)
From Paper Require Export Vectors Method.

Program Definition vec_mul {n} (x y : vec n) : vec n := {| coordinate i := x i * y i |}.
Next Obligation. rewrite beyond by easy. ring. Qed.

Canonical Structure orthant n : algebra := {|
  elements := vectors n;
  rank := n;
  mul := vec_mul;
  e := vec_of (fun _ => 1);
  det x := product n x;
  interior x := forall i, (i < n)%nat -> 0 < x i |}.

Section Orthant.
Context {n : nat}.
Implicit Types x c : vec n.

Ltac coordinates := apply vec_ext; intros; simpl; unfold basis; rewrite ?vec_of_coordinate by easy.

Instance orthant_product : product_laws (orthant n).
Proof. split; intros; [coordinates | coordinates | apply sum_ext; intros; simpl]; ring. Qed.

Lemma primitive_iff c : primitive c <-> exists i, (i < n)%nat /\ c = basis i.
Proof.
  split.
  - intros [H H1]. destruct (single_one n c) as (i & Hi & E).
    + intros j _. exact (f_equal (fun x => x j) H).
    + rewrite <- H1. apply sum_ext. intros. simpl. rewrite vec_of_coordinate by easy. ring.
    + exists i. split; [easy|]. coordinates. auto.
  - intros (i & Hi & ->). split.
    + coordinates. unfold kronecker. destruct Nat.eq_dec; ring.
    + unfold trace. rewrite (dot_basis n) by easy. now apply (vec_of_coordinate (fun _ => 1)).
Qed.

Lemma basis_frame : frame (@basis n).
Proof.
  split; [|split].
  - intros i Hi. apply primitive_iff. now exists i.
  - intros. coordinates. unfold kronecker. do 2 destruct Nat.eq_dec; (lia || ring).
  - apply vec_ext. intros. rewrite basis_combination by easy. symmetry. now apply (vec_of_coordinate (fun _ => 1)).
Qed.

Lemma basis_decomposition x : x = combination n x basis.
Proof. apply vec_ext. intros. now rewrite basis_combination. Qed.

(** D = I + a·eᵢeᵢᵀ, the rescaling of Algorithm 1. *)
Definition stretch (a : R) (i : nat) x : vec n := x ⊕ (a * x i) · basis i.

Lemma stretch_coordinate a i x j : (j < n)%nat -> stretch a i x j = (1 + a * kronecker i j) * x j.
Proof.
  intros. simpl. unfold basis. rewrite vec_of_coordinate by easy. unfold kronecker.
  destruct Nat.eq_dec as [->|]; ring.
Qed.

Lemma stretch_det a i x : (i < n)%nat -> det (stretch a i x) = (1 + a) * det x.
Proof.
  intros. cbn [det orthant]. rewrite (product_ext _ _ _ (stretch_coordinate a i x)), product_mul.
  rewrite (product_single n i), kronecker_same; [change (fun j => x j) with (coordinate x); ring | easy |].
  intros. rewrite kronecker_other by auto. ring.
Qed.

Lemma stretch_interior a i x : -1 < a -> interior (stretch a i x) <-> interior x.
Proof.
  intros. split; intros Hx j Hj; generalize (Hx j Hj); rewrite stretch_coordinate by easy;
    unfold kronecker; destruct Nat.eq_dec; nra.
Qed.

Lemma rescale_stretch a i x : rescale a (basis i) x = stretch (2 * a + a ^ 2) i x.
Proof. coordinates. unfold kronecker. destruct Nat.eq_dec as [->|]; ring. Qed.

Theorem orthant_det_rescale a c x : primitive c -> det (rescale a c x) = (1 + a) ^ 2 * det x.
Proof. intros (i & Hi & ->)%primitive_iff. rewrite rescale_stretch, stretch_det by easy. ring. Qed.

Hypothesis Hn : (0 < n)%nat.

Theorem orthant_euclidean : euclidean (orthant n).
Proof.
  split; [apply orthant_product | easy | ..].
  - intros x. exists basis, (coordinate x). auto using basis_frame, basis_decomposition.
  - intros. simpl. now rewrite product_mul, product_const.
  - intros x. split.
    + intros Hx c (i & Hi & ->)%primitive_iff. rewrite dot_comm, (dot_basis n); auto.
    + intros H i Hi. rewrite <- (dot_basis n), dot_comm by easy. now apply H, basis_frame.
  - intros c x (i & Hi & ->)%primitive_iff. rewrite (dot_basis n) by easy.
    coordinates. unfold kronecker. destruct Nat.eq_dec as [->|]; ring.
  - intros. now apply orthant_det_rescale.
  - intros a c x Ha (i & Hi & ->)%primitive_iff. rewrite rescale_stretch. apply stretch_interior. nra.
Qed.
Existing Instance orthant_euclidean.

(** * The general notions are the familiar ones *)

Lemma orthant_cone x : cone x <-> forall i, (i < n)%nat -> 0 <= x i.
Proof. rewrite (basis_decomposition x) at 1. apply (cone_combination x basis basis_frame). Qed.

Lemma orthant_positive_part x : positive_part x (combination n (fun i => Rmax (x i) 0) basis).
Proof. rewrite (basis_decomposition x) at 1. apply (positive_part_spectral x basis basis_frame). Qed.

Lemma orthant_leading x i :
  (i < n)%nat -> (forall j, (j < n)%nat -> x j <= x i) -> greatest_eigenvalue x (x i) /\ leading_idempotent x (basis i).
Proof.
  intros Hi H. pose proof (proj1 basis_frame i Hi). assert (x ∘ basis i = x i · basis i).
  { coordinates. unfold kronecker. destruct Nat.eq_dec as [->|]; ring. }
  enough (greatest_eigenvalue x (x i)) by (split; [|split]; eauto). split; [now exists (basis i)|].
  intros μ (c & Hc & <-%eigenvalue_dot); [|easy]. apply primitive_iff in Hc as (j & Hj & ->).
  rewrite dot_comm, (dot_basis n); auto.
Qed.

(** * Algorithm 1 *)

Theorem orthant_gain_at_point a i x : 0 < a -> (i < n)%nat -> interior x ->
  let ε := x i / ‖x‖ in let b := 2 * a + a ^ 2 in
  depth (stretch a i x) = (1 + a) / sqrt (1 + b * ε ^ 2) ^ n * depth x.
Proof.
  intros Ha Hi Hx ε b. pose proof (interior_norm_pos x Hx).
  assert (0 < 1 + b * ε ^ 2) by (generalize (square_nonneg ε); assert (0 < b) by (unfold b; nra); nra).
  apply (depth_ratio x); [easy | now apply sqrt_lt_R0 | now apply stretch_det |].
  cbn [elements orthant]. unfold norm. rewrite <- sqrt_mult_alt by lra. f_equal. unfold stretch. expand.
  rewrite ?(dot_comm x (basis i)), basis_orthonormal, kronecker_same, (dot_basis n), <- norm_square by easy.
  unfold ε, b. cbn [elements orthant] in *. field. lra.
Qed.

Definition algorithm1 : @algorithm (orthant n) := fun L D => exists P (z : vec n) i,
  projects L P /\ cone z /\ z <> zero /\ stopping_rule (/ (3 * sqrt (INR n))) P z /\
  (i < n)%nat /\ (forall j, (j < n)%nat -> z j <= z i) /\ D = stretch 1 i.

Theorem algorithm1_gains : always_gains algorithm1.
Proof.
  intros L D (P & z & i & HP & Hz & Hz0 & Hstop & Hi & Hmax & ->).
  destruct (stopping_rule_cuts _ P z (basis i) Hz Hz0 Hstop) as (ρ & w & Hcut); [now apply orthant_leading|].
  split; [split; intros; coordinates; ring|]. split; [intros; apply stretch_interior; lra|].
  intros x HL Hx. rewrite orthant_gain_at_point by (easy || lra).
  apply Rmult_le_compat_r; [now apply Rlt_le, depth_range|].
  generalize (cut_bounds_solutions _ _ _ _ _ _ _ x HP Hcut HL Hx) (orthant_constant n Hn).
  rewrite dot_comm, (dot_basis n) by easy. set (ε := / (3 * _)). set (η := _ / ‖_‖). intros Hε Hgain.
  pose proof (interior_norm_pos x Hx). pose proof (Hx i Hi). cbn [elements orthant] in *.
  assert (η * ‖x‖ = coordinate x i) by (unfold η; field; lra). assert (0 < η <= ε) by (split; nra).
  apply (Rle_trans _ (2 / sqrt (1 + 3 * ε ^ 2) ^ n)); [lra|]. apply Rmult_le_compat_l; [lra|].
  apply Rinv_le_contravar; [apply pow_lt, sqrt_lt_R0; nra|].
  apply pow_incr. split; [apply sqrt_pos | apply sqrt_le_1_alt; nra].
Qed.

Theorem algorithm1_bound : solves_within_bound algorithm1.
Proof. apply gains_bound_rescalings, algorithm1_gains. Qed.
End Orthant.
