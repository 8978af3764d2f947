(** Euclidean Jordan algebras, by the facts that the paper takes from their theory.
    Each kind of cone has a file that proves these facts for it. *)
From Paper Require Export Space.

Record algebra := {
  elements :> space;
  rank : nat;
  mul : elements -> elements -> elements;
  e : elements;
  det : elements -> R;
  interior : elements -> Prop (* Ω *) }.
Arguments mul {_}. Arguments e {_}. Arguments det {_}. Arguments interior {_}.

Notation "x ∘ y" := (mul x y) (at level 39, right associativity).

Section Definitions.
Context {V : algebra}.
Implicit Types x v z p : V.

Definition trace x := ⟨x, e⟩.

(** The closed cone Ω̄, and the spectraplex Δ with its centre ū. *)
Definition cone x := exists y : V, x = y ∘ y.
Definition spectraplex z := cone z /\ trace z = 1.
Definition centre : V := / INR (rank V) · e.

(** p is v⁺. *)
Definition positive_part v p := nearest cone v p.

Definition primitive (c : V) := c ∘ c = c /\ trace c = 1.

Definition frame (c : nat -> V) :=
  (forall i, (i < rank V)%nat -> primitive (c i)) /\
  (forall i j, (i < rank V)%nat -> (j < rank V)%nat -> i <> j -> c i ∘ c j = zero) /\
  combination (rank V) (fun _ => 1) c = e.

Definition eigenvalue z λ := exists c, primitive c /\ z ∘ c = λ · c.
Definition greatest_eigenvalue z λ := eigenvalue z λ /\ forall μ, eigenvalue z μ -> μ <= λ.

(** The quadratic map D_v, and the paper's rescaling, which has v = e + ac. *)
Definition quadratic v x := 2 · v ∘ (v ∘ x) ⊖ (v ∘ v) ∘ x.
Definition rescale (a : R) (c : V) := quadratic (e ⊕ a · c).
End Definitions.

Class product_laws (V : algebra) : Prop := {
  mul_comm : forall x y : V, x ∘ y = y ∘ x;
  e_mul : forall x : V, e ∘ x = x;
  dot_mul : forall x y z : V, ⟨x ∘ y, z⟩ = ⟨y, x ∘ z⟩ }.

Class euclidean (V : algebra) : Prop := {
  has_product_laws :> product_laws V;
  rank_pos : (0 < rank V)%nat;
  spectral : forall x : V,
    exists c λ, frame c /\ x = combination (rank V) λ c /\ det x = product (rank V) λ;
  det_scale : forall a (x : V), det (a · x) = a ^ rank V * det x;
  interior_iff : forall x : V, interior x <-> forall c, primitive c -> 0 < ⟨x, c⟩;
  quadratic_primitive : forall c x : V, primitive c -> quadratic c x = ⟨c, x⟩ · c;
  det_rescale : forall a (c x : V), -1 < a -> primitive c -> det (rescale a c x) = (1 + a) ^ 2 * det x;
  interior_rescale : forall a (c x : V), -1 < a -> primitive c -> interior x -> interior (rescale a c x) }.

Section Product.
Context {V : algebra} {laws : product_laws V}.
Implicit Types x y z w : V.

Lemma mul_e x : x ∘ e = x.
Proof. now rewrite mul_comm, e_mul. Qed.

Lemma mul_add x y z : x ∘ (y ⊕ z) = x ∘ y ⊕ x ∘ z.
Proof. apply (self_adjoint_linear (mul x)), dot_mul. Qed.

Lemma mul_scale a x y : x ∘ (a · y) = a · x ∘ y.
Proof. apply (self_adjoint_linear (mul x)), dot_mul. Qed.

Lemma add_mul x y z : (y ⊕ z) ∘ x = y ∘ x ⊕ z ∘ x.
Proof. now rewrite !(mul_comm _ x), mul_add. Qed.

Lemma scale_mul a x y : (a · y) ∘ x = a · y ∘ x.
Proof. now rewrite !(mul_comm _ x), mul_scale. Qed.

Lemma trace_mul x y : trace (x ∘ y) = ⟨x, y⟩.
Proof. unfold trace. now rewrite dot_mul, mul_e, dot_comm. Qed.

Lemma primitive_unit (c : V) : primitive c -> ⟨c, c⟩ = 1.
Proof. intros [H H1]. now rewrite <- trace_mul, H. Qed.

Lemma primitive_dot_mul (c : V) x : primitive c -> ⟨c, c ∘ x⟩ = ⟨c, x⟩.
Proof. intros [H _]. now rewrite <- dot_mul, H. Qed.

Lemma quadratic_self_adjoint w x y : ⟨quadratic w x, y⟩ = ⟨x, quadratic w y⟩.
Proof. unfold quadratic. expand. now rewrite !dot_mul. Qed.

Lemma rescale_expand a (c : V) x : rescale a c x = x ⊕ (2 * a) · c ∘ x ⊕ (a * a) · quadratic c x.
Proof.
  unfold rescale, quadratic.
  repeat rewrite ?add_mul, ?scale_mul, ?mul_add, ?mul_scale, ?e_mul, ?mul_e.
  apply vector_ext. intros. expand. ring.
Qed.

Section Frame.
Context {c : nat -> V} (Hc : frame c).

Lemma frame_mul i j : (i < rank V)%nat -> (j < rank V)%nat -> c i ∘ c j = kronecker i j · c i.
Proof.
  destruct Hc as (H1 & H2 & _). intros. apply vector_ext. intros. unfold kronecker.
  destruct Nat.eq_dec as [<-|]; [rewrite (proj1 (H1 i ltac:(easy))) | rewrite H2 by easy]; expand; ring.
Qed.

Lemma frame_orthonormal : orthonormal (rank V) c.
Proof.
  intros i j Hi Hj. rewrite <- trace_mul, frame_mul by easy.
  destruct (proj1 Hc i Hi) as [_ H]. unfold trace in *. expand. rewrite H. ring.
Qed.

Lemma frame_eigen λ i : (i < rank V)%nat -> combination (rank V) λ c ∘ c i = λ i · c i.
Proof.
  intros Hi. apply vector_ext. intros w. rewrite mul_comm, dot_mul, dot_combination. expand.
  rewrite <- (sum_kronecker _ i (fun j => λ j * ⟨c i, w⟩) Hi). apply sum_ext. intros.
  rewrite <- dot_mul, frame_mul by easy. expand. ring.
Qed.

Lemma frame_square λ :
  combination (rank V) λ c ∘ combination (rank V) λ c = combination (rank V) (fun i => λ i * λ i) c.
Proof.
  apply vector_ext. intros w. rewrite dot_mul, !dot_combination. apply sum_ext. intros.
  rewrite <- dot_mul, frame_eigen by easy. expand. ring.
Qed.

Lemma frame_trace λ : trace (combination (rank V) λ c) = sum (rank V) λ.
Proof.
  unfold trace. rewrite dot_combination. apply sum_ext. intros i Hi.
  fold (trace (c i)). rewrite (proj2 (proj1 Hc i Hi)). ring.
Qed.

Lemma frame_resolves x : sum (rank V) (fun i => ⟨c i, x⟩) = trace x.
Proof.
  unfold trace. rewrite (dot_comm x), <- (proj2 (proj2 Hc)), dot_combination.
  apply sum_ext. intros. ring.
Qed.
End Frame.
End Product.
