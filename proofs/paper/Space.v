(** Real inner product spaces: norms, subspaces, projections and nearest points. *)
From Paper Require Export Sums.

(** A vector is determined by its inner products, so the laws of a vector space follow from these. *)
Record space := {
  vector :> Type;
  zero : vector;
  add : vector -> vector -> vector;
  scale : R -> vector -> vector;
  #[canonical=no] dot : vector -> vector -> R;
  dot_comm : forall x y, dot x y = dot y x;
  dot_zero : forall x, dot zero x = 0;
  dot_add : forall x y z, dot (add x y) z = dot x z + dot y z;
  dot_scale : forall a x y, dot (scale a x) y = a * dot x y;
  dot_nonneg : forall x, 0 <= dot x x;
  dot_definite : forall x y, dot (add x (scale (-1) y)) (add x (scale (-1) y)) = 0 -> x = y }.
Arguments zero {_}. Arguments add {_}. Arguments scale {_}. Arguments dot {_}.
Arguments dot_comm {_}. Arguments dot_nonneg {_}.

Notation "a · x" := (scale a x) (at level 40, left associativity).
Notation "x ⊕ y" := (add x y) (at level 50, left associativity).
Notation "x ⊖ y" := (add x (scale (-1) y)) (at level 50, left associativity).
Notation "⟨ x , y ⟩" := (dot x y) (format "⟨ x ,  y ⟩").

Definition norm {V : space} (x : V) := sqrt ⟨x, x⟩.
Notation "‖ x ‖" := (norm x) (at level 20, x at level 50, format "‖ x ‖").

Lemma dot_zero_r (V : space) (x : V) : ⟨x, zero⟩ = 0.
Proof. now rewrite dot_comm, dot_zero. Qed.

Lemma dot_add_r (V : space) (x y z : V) : ⟨z, x ⊕ y⟩ = ⟨z, x⟩ + ⟨z, y⟩.
Proof. now rewrite !(dot_comm z), dot_add. Qed.

Lemma dot_scale_r (V : space) a (x y : V) : ⟨y, a · x⟩ = a * ⟨y, x⟩.
Proof. now rewrite !(dot_comm y), dot_scale. Qed.

(** Expands the goal's inner products, and writes each pair of vectors in one order. *)
Ltac expand :=
  repeat first [ rewrite !dot_add | rewrite !dot_scale | rewrite !dot_add_r | rewrite !dot_scale_r
               | rewrite !dot_zero | rewrite !dot_zero_r ];
  repeat match goal with |- context [@dot ?V ?x ?y] =>
    tryif constr_eq x y then fail else
      match goal with |- context [⟨y, x⟩] => rewrite (@dot_comm V y x) end end.

Section Space.
Context {V : space}.
Implicit Types x y z w p v : V.

Lemma vector_ext x y : (forall w, ⟨x, w⟩ = ⟨y, w⟩) -> x = y.
Proof. intros H. apply dot_definite. rewrite dot_add, dot_scale, H. ring. Qed.

Lemma dot_null x y : ⟨x, x⟩ = 0 -> ⟨x, y⟩ = 0.
Proof. intros. replace x with (@zero V); [apply dot_zero | apply dot_definite; expand; lra]. Qed.

Lemma norm_nonneg x : 0 <= ‖x‖.
Proof. apply sqrt_pos. Qed.

Lemma norm_square x : ‖x‖ * ‖x‖ = ⟨x, x⟩.
Proof. apply sqrt_sqrt, dot_nonneg. Qed.

Lemma norm_le x a : 0 <= a -> ⟨x, x⟩ <= a * a -> ‖x‖ <= a.
Proof. rewrite <- norm_square. pose proof (norm_nonneg x). nra. Qed.

Lemma norm_le_iff x y : ‖x‖ <= ‖y‖ <-> ⟨x, x⟩ <= ⟨y, y⟩.
Proof. rewrite <- !norm_square. pose proof (norm_nonneg x). pose proof (norm_nonneg y). split; nra. Qed.

Lemma cauchy_schwarz_square x y : ⟨x, y⟩ * ⟨x, y⟩ <= ⟨x, x⟩ * ⟨y, y⟩.
Proof.
  destruct (dot_nonneg x) as [Hx|Hx]; [|rewrite (dot_null x y), <- Hx; lra].
  apply (Rmult_le_reg_l _ _ _ Hx). generalize (dot_nonneg (⟨x, x⟩ · y ⊖ ⟨x, y⟩ · x)). expand. lra.
Qed.

Lemma cauchy_schwarz x y : ⟨x, y⟩ <= ‖x‖ * ‖y‖.
Proof.
  apply Rsqr_incr_0_var; [|apply Rmult_le_pos; apply norm_nonneg].
  generalize (cauchy_schwarz_square x y). rewrite <- !norm_square. unfold Rsqr. lra.
Qed.

Lemma normalize x : 0 < ⟨x, x⟩ -> ⟨/ ‖x‖ · x, / ‖x‖ · x⟩ = 1.
Proof. expand. rewrite <- norm_square. intros. field. nra. Qed.

(** * Linear combinations *)

Fixpoint combination (n : nat) (λ : nat -> R) (c : nat -> V) : V :=
  match n with O => zero | S k => combination k λ c ⊕ λ k · c k end.

Lemma dot_combination n λ c w : ⟨combination n λ c, w⟩ = sum n (fun i => λ i * ⟨c i, w⟩).
Proof. induction n; simpl; expand; congruence. Qed.

Definition orthonormal (n : nat) (c : nat -> V) :=
  forall i j, (i < n)%nat -> (j < n)%nat -> ⟨c i, c j⟩ = kronecker i j.

Lemma coefficient n λ c i : orthonormal n c -> (i < n)%nat -> ⟨combination n λ c, c i⟩ = λ i.
Proof.
  intros H Hi. rewrite dot_combination, <- (sum_kronecker n i λ Hi).
  apply sum_ext. intros. rewrite H, kronecker_comm by easy. ring.
Qed.

Lemma dot_combinations n λ μ c :
  orthonormal n c -> ⟨combination n λ c, combination n μ c⟩ = sum n (fun i => λ i * μ i).
Proof. intros. rewrite dot_combination. apply sum_ext. intros. now rewrite dot_comm, coefficient. Qed.

(** * Subspaces and linear maps *)

Definition subspace (L : V -> Prop) :=
  L zero /\ (forall x y, L x -> L y -> L (x ⊕ y)) /\ (forall a x, L x -> L (a · x)).

Definition linear (D : V -> V) :=
  (forall x y, D (x ⊕ y) = D x ⊕ D y) /\ (forall a x, D (a · x) = a · D x).

Definition image (D : V -> V) (L : V -> Prop) y := exists x, L x /\ y = D x.

Lemma self_adjoint_linear D : (forall x y, ⟨D x, y⟩ = ⟨x, D y⟩) -> linear D.
Proof. intros H. split; intros; apply vector_ext; intros; expand; rewrite !H; now expand. Qed.

Lemma linear_zero D : linear D -> D zero = zero.
Proof.
  intros [_ H]. assert (E : forall x, 0 · x = zero) by (intros; apply vector_ext; intros; expand; ring).
  now rewrite <- (E zero), H, !E.
Qed.

Lemma image_subspace D L : linear D -> subspace L -> subspace (image D L).
Proof.
  intros HD (H0 & Hadd & Hscale). repeat split.
  - exists zero. now rewrite linear_zero.
  - intros ? ? (x & ? & ->) (y & ? & ->). exists (x ⊕ y). rewrite (proj1 HD). auto.
  - intros a ? (x & ? & ->). exists (a · x). rewrite (proj2 HD). auto.
Qed.

(** P is the orthogonal projection on L. *)
Definition projects (L : V -> Prop) (P : V -> V) :=
  forall z, L (P z) /\ forall x, L x -> ⟨x, P z⟩ = ⟨x, z⟩.

Section Projection.
Context {L P} (HP : projects L P).

Lemma projection_dot x y : ⟨x, P y⟩ = ⟨P x, P y⟩.
Proof. rewrite !(dot_comm _ (P y)). symmetry. apply HP, HP. Qed.

Lemma projection_linear : linear P.
Proof.
  apply self_adjoint_linear. intros x y.
  now rewrite (dot_comm (P x)), (projection_dot x), (projection_dot y), dot_comm.
Qed.

Lemma projection_add x y : P (x ⊕ y) = P x ⊕ P y.
Proof. apply projection_linear. Qed.

Lemma projection_scale a x : P (a · x) = a · P x.
Proof. apply projection_linear. Qed.

Lemma projection_shrinks x : ⟨P x, P x⟩ <= ⟨x, x⟩.
Proof. generalize (dot_nonneg (x ⊖ P x)) (projection_dot x x). expand. lra. Qed.
End Projection.

(** * Nearest points of convex sets *)

Definition convex (C : V -> Prop) :=
  forall x y θ, C x -> C y -> 0 <= θ <= 1 -> C ((1 - θ) · x ⊕ θ · y).

Definition nearest (C : V -> Prop) v p := C p /\ forall q, C q -> ‖p ⊖ v‖ <= ‖q ⊖ v‖.

Lemma nonneg_slope a b : 0 <= b -> (forall θ, 0 <= θ <= 1 -> 0 <= 2 * θ * a + θ * θ * b) -> 0 <= a.
Proof.
  intros Hb H. apply Rnot_lt_le. intros Ha. set (θ := a / (a - b)).
  assert (E : θ * (a - b) = a) by (unfold θ; field; lra).
  assert (0 < θ <= 1) by (split; nra). assert (2 * a + θ * b < 0) by nra.
  specialize (H θ). nra.
Qed.

Lemma nearest_iff C v p :
  convex C -> nearest C v p <-> C p /\ forall q, C q -> 0 <= ⟨q ⊖ p, p ⊖ v⟩.
Proof.
  intros HC. split; intros [Hp H]; (split; [easy|]); intros q Hq.
  - apply (nonneg_slope _ _ (dot_nonneg (q ⊖ p))). intros θ Hθ.
    generalize (H _ (HC p q θ Hp Hq Hθ)). rewrite norm_le_iff. expand. lra.
  - apply norm_le_iff. generalize (H q Hq) (dot_nonneg (q ⊖ p)). expand. lra.
Qed.
End Space.
