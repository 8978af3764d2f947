(** Cuts: what a basic procedure learns when it finds no interior point, and what a rescaling gains from it. *)
From Paper Require Export Rescaling.

Section Cut.
Context {V : algebra} {laws : euclidean V}.
Implicit Types (x z c w : V) (L : V -> Prop) (P : V -> V).
Notation r := (INR (rank V)).

(** ‖(Pz)⁺‖ ≤ ε λ_max(z). *)
Definition stopping_rule (ε : R) P z :=
  exists p λ, positive_part (P z) p /\ greatest_eigenvalue z λ /\ ‖p‖ <= ε * λ.

(** c is an idempotent of z's greatest eigenvalue. *)
Definition leading_idempotent z c := primitive c /\ exists λ, greatest_eigenvalue z λ /\ z ∘ c = λ · c.

Definition cut (ε : R) P z c (ρ : R) w :=
  primitive c /\ 0 < ρ /\ cone (z ⊖ ρ · c) /\ cone w /\ ‖P z ⊕ w‖ <= ε * ρ.

Lemma small_projection_stops k P z :
  0 < k -> spectraplex z -> (k * r) ^ 2 * ⟨P z, P z⟩ <= 1 -> stopping_rule (/ k) P z.
Proof.
  intros Hk [_ H1] H. destruct (positive_part_exists (P z)) as [p Hp].
  destruct (greatest_eigenvalue_exists z) as [λ Hλ]. exists p, λ. do 2 (split; [easy|]).
  apply (Rle_trans _ _ _ (positive_part_shrinks _ _ Hp)). apply greatest_eigenvalue_mean in Hλ.
  pose proof rank_ge_1. rewrite <- norm_square in H. assert (k * r * ‖P z‖ <= 1) by nra.
  apply (Rmult_le_reg_l (k * r)); [nra|]. replace (k * r * (/ k * λ)) with (r * λ) by (field; lra). lra.
Qed.

Lemma general_rule_holds P z :
  spectraplex z -> 16 * r ^ 4 * ⟨P z, P z⟩ <= 1 -> stopping_rule (/ (4 * r)) P z.
Proof. intros. pose proof rank_ge_1. apply small_projection_stops; (easy || lra). Qed.

Lemma orthant_rule_holds P z :
  spectraplex z -> 9 * r ^ 3 * ⟨P z, P z⟩ <= 1 -> stopping_rule (/ (3 * sqrt r)) P z.
Proof.
  intros. pose proof rank_ge_1. apply small_projection_stops; [generalize (sqrt_lt_R0 r); lra | easy |].
  rewrite !Rpow_mult_distr, pow2_sqrt; lra.
Qed.

Lemma leading_idempotent_exists z : exists c, leading_idempotent z c.
Proof. destruct (greatest_eigenvalue_exists z) as [λ H]. destruct (proj1 H) as (c & ? & ?). exists c. split; eauto. Qed.

Lemma stopping_rule_cuts ε P z c :
  cone z -> z <> zero -> stopping_rule ε P z -> leading_idempotent z c -> exists ρ w, cut ε P z c ρ w.
Proof.
  intros Hz Hz0 (p & λ & Hp & Hλ & H) (Hc & μ & Hμ & E).
  replace μ with λ in E by (apply Rle_antisym; [apply Hμ, Hλ | apply Hλ, Hμ]).
  exists λ, (p ⊖ P z). split; [easy|]. repeat split.
  - now apply (greatest_eigenvalue_pos z).
  - now apply cone_minus_eigenvector.
  - now apply positive_part_above.
  - replace (P z ⊕ _) with p; [easy|]. apply vector_ext. intros. expand. ring.
Qed.

Theorem cut_bounds_solutions ε L P z c ρ w x :
  projects L P -> cut ε P z c ρ w -> L x -> interior x -> ⟨x, c⟩ <= ε * ‖x‖.
Proof.
  intros HP (_ & Hρ & Hz & Hw & Hε) HL Hx%interior_cone. apply (Rmult_le_reg_l ρ); [easy|].
  apply (Rmult_le_compat_l _ _ _ (norm_nonneg x)) in Hε.
  generalize (cone_dot _ _ Hx Hz) (cone_dot _ _ Hx Hw) (cauchy_schwarz x (P z ⊕ w)) (proj2 (HP z) x HL).
  expand. lra.
Qed.

Theorem cut_gains a ε L P z c ρ w : 0 < a -> projects L P -> cut ε P z c ρ w ->
  gains ((1 + a) ^ 2 / (1 + (2 * a + a ^ 2) * ε) ^ rank V) L (rescale a c).
Proof.
  intros Ha HP H. pose proof (proj1 H) as Hc. split; [|split].
  - apply self_adjoint_linear, quadratic_self_adjoint.
  - intros. apply rescale_interior_iff; [easy | lra].
  - intros x HL Hx. apply gain_at_point; [easy..|]. eapply cut_bounds_solutions; eauto.
Qed.
End Cut.
