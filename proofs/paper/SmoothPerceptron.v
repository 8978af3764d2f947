(** The smooth perceptron (Algorithm 7): ‖Pz‖² ≤ 8/(t + 1)². *)
From Paper Require Export Cut Smoothing.

Section SmoothPerceptron.
Context {V : algebra} {laws : euclidean V}.
Variables (L : V -> Prop) (P : V -> V) (HP : projects L P).
Implicit Types z u y : V.
Notation r := (INR (rank V)).

(** (μ, u, z) is the state after t steps. In the update of u, y is u_μ(Pu), where the paper prints u_μ(Pz). *)
Inductive smooth_perceptron : nat -> R -> V -> V -> Prop :=
| smooth_start z : smoothed_minimizer 2 (P centre) z -> smooth_perceptron 0 2 centre z
| smooth_step t μ u z y y' :
    let θ := 2 / (INR t + 3) in
    let u' := (1 - θ) · (u ⊕ θ · z) ⊕ θ ^ 2 · y in
    let μ' := (1 - θ) * μ in
    smooth_perceptron t μ u z -> smoothed_minimizer μ (P u) y -> smoothed_minimizer μ' (P u') y' ->
    smooth_perceptron (S t) μ' u' ((1 - θ) · z ⊕ θ · y').

Lemma smooth_parameter t μ u z : smooth_perceptron t μ u z -> μ = 4 / ((INR t + 1) * (INR t + 2)).
Proof.
  induction 1 as [|t μ u z y y' θ u' μ' _ IH]; [simpl; lra|].
  unfold μ', θ. rewrite IH, S_INR. field. generalize (pos_INR t). lra.
Qed.

Lemma step_sizes t μ u z : smooth_perceptron t μ u z ->
  let θ := 2 / (INR t + 3) in 0 < μ /\ 0 < θ < 1 /\ θ ^ 2 <= (1 - θ) * μ.
Proof.
  intros ->%smooth_parameter θ. pose proof (pos_INR t).
  assert (θ * (INR t + 3) = 2) by (unfold θ; field; lra).
  split; [apply Rdiv_lt_0_compat; nra|]. split; [split; nra|].
  replace ((1 - θ) * _) with (θ ^ 2 + θ ^ 2 / (INR t + 2)) by (unfold θ; field; lra).
  enough (0 < θ ^ 2 / (INR t + 2)) by lra. apply Rdiv_lt_0_compat; nra.
Qed.

(** ½‖Pz‖² ≤ φ_μ(u), where y = u_μ(Pu) attains the minimum in φ_μ. *)
Definition excessive_gap μ u z y := ⟨P z, P z⟩ / 2 <= - ⟨P u, P u⟩ / 2 + smoothed_cost μ (P u) y.

Lemma gap_start z : excessive_gap 2 centre z z.
Proof.
  unfold excessive_gap, smoothed_cost. generalize (projection_shrinks HP (z ⊖ centre)) (dot_nonneg (z ⊖ centre)).
  rewrite (projection_dot HP z), (projection_add HP), (projection_scale HP). expand. lra.
Qed.

(** The new gap is the sum of the old one and of the five terms that are listed, all nonnegative. *)
Lemma gap_step θ μ u z y y' : 0 < μ /\ 0 < θ < 1 /\ θ ^ 2 <= (1 - θ) * μ ->
  smoothed_minimizer μ (P u) y -> spectraplex y' -> excessive_gap μ u z y ->
  excessive_gap ((1 - θ) * μ) ((1 - θ) · (u ⊕ θ · z) ⊕ θ ^ 2 · y) ((1 - θ) · z ⊕ θ · y') y'.
Proof.
  intros (Hμ & Hθ & Hstep) Hy Hy' Hgap. assert (H1 : 0 <= 1 - θ) by lra.
  generalize (Rmult_le_compat_l _ _ _ H1 Hgap)
    (Rmult_le_compat_l _ _ _ H1 (smoothed_growth _ _ _ _ Hμ Hy Hy'))
    (Rmult_le_compat_r _ _ _ (dot_nonneg (y' ⊖ y)) Hstep)
    (Rmult_le_compat_l _ _ _ (square_nonneg θ) (projection_shrinks HP (y' ⊖ y)))
    (Rmult_le_pos (θ * (1 - θ)) _ ltac:(nra) (dot_nonneg (P u ⊖ (1 - θ) · P z ⊖ θ · P y)))
    (Rmult_le_pos (θ ^ 2 * (1 - θ)) _ ltac:(nra) (dot_nonneg (P z ⊖ P y))).
  unfold excessive_gap. generalize (smoothed_cost μ (P u) y). intros cost. unfold smoothed_cost.
  rewrite !(projection_dot HP y'). generalize ⟨y' ⊖ y, y' ⊖ y⟩ ⟨y' ⊖ centre, y' ⊖ centre⟩. intros d d'.
  repeat rewrite ?(projection_add HP), ?(projection_scale HP). expand. lra.
Qed.

Lemma smooth_invariant t μ u z : smooth_perceptron t μ u z ->
  spectraplex z /\ forall y, spectraplex y -> excessive_gap μ u z y.
Proof.
  assert (Hmin : forall μ u z y, smoothed_minimizer μ (P u) y -> excessive_gap μ u z y ->
                 forall y', spectraplex y' -> excessive_gap μ u z y').
  { unfold excessive_gap. intros ? ? ? y [_ H] ? y' ?%H. lra. }
  induction 1 as [z Hz|t μ' u' z' y y' θ u'' μ'' Hrun%step_sizes [Hz IH] Hy Hy'].
  - split; [apply Hz | apply (Hmin _ _ _ z Hz), gap_start].
  - fold θ in Hrun. split; [apply spectraplex_convex; [easy | apply Hy' | cbv zeta in Hrun; lra]|].
    apply (Hmin _ _ _ y' Hy'), gap_step; [easy | easy | apply Hy' | apply IH, Hy].
Qed.

(** Lemma 1(b). *)
Theorem smooth_gap t μ u z y : smooth_perceptron t μ u z -> smoothed_minimizer μ (P u) y ->
  μ = 4 / ((INR t + 1) * (INR t + 2)) /\ ‖P z‖ ^ 2 / 2 <= - ‖P u‖ ^ 2 / 2 + smoothed_cost μ (P u) y.
Proof.
  intros H [Hy _]. split; [now apply smooth_parameter in H|].
  generalize (proj2 (smooth_invariant _ _ _ _ H) y Hy). unfold excessive_gap. rewrite <- !norm_square. lra.
Qed.

Theorem smooth_rate t μ u z :
  smooth_perceptron t μ u z -> ~ interior (P u) -> ‖P z‖ ^ 2 <= 8 / (INR t + 1) ^ 2.
Proof.
  intros H Hu. destruct (step_sizes _ _ _ _ H) as [Hμ _]. pose proof (pos_INR t).
  destruct (minimizer_exists (P u)) as [s Hs], (smoothed_minimizer_exists μ (P u) Hμ) as [y Hy].
  destruct (smooth_gap _ _ _ _ y H Hy) as [E Hgap]. apply (Rle_trans _ μ).
  - generalize (smoothing_error _ _ _ _ Hμ Hs Hy) (minimizer_separates _ _ Hs Hu) (square_nonneg (‖P u‖)). lra.
  - rewrite E. apply Rmult_le_compat; [lra | apply Rlt_le, Rinv_0_lt_compat; nra | lra |].
    apply Rinv_le_contravar; nra.
Qed.

Theorem smooth_steps t μ u z : smooth_perceptron t μ u z -> ~ interior (P u) ->
  (8 * sqrt 2 * r ^ 2 - 1 <= INR t -> stopping_rule (/ (4 * r)) P z) /\
  (6 * r * sqrt (2 * r) - 1 <= INR t -> stopping_rule (/ (3 * sqrt r)) P z).
Proof.
  intros H Hu. destruct (smooth_invariant _ _ _ _ H) as [Hz _]. pose proof rank_ge_1. pose proof (pos_INR t).
  assert (Hk : forall k, 0 <= k -> k - 1 <= INR t -> k ^ 2 * ⟨P z, P z⟩ <= 8).
  { intros k ? ?. replace 8 with ((INR t + 1) ^ 2 * (8 / (INR t + 1) ^ 2)) by (field; lra).
    apply Rmult_le_compat; [nra | apply dot_nonneg | nra |].
    generalize (smooth_rate _ _ _ _ H Hu). rewrite <- norm_square. lra. }
  split; intros Ht%Hk.
  - apply general_rule_holds; [easy|]. rewrite !Rpow_mult_distr, pow2_sqrt in Ht; lra.
  - generalize (sqrt_pos 2) (square_nonneg r). nra.
  - apply orthant_rule_holds; [easy|]. rewrite !Rpow_mult_distr, pow2_sqrt in Ht; lra.
  - generalize (sqrt_pos (2 * r)). nra.
Qed.

Theorem smooth_goes_on t : exists μ u z, smooth_perceptron t μ u z.
Proof.
  induction t as [|t (μ & u & z & H)].
  - destruct (smoothed_minimizer_exists 2 (P centre)) as [z ?]; [lra|]. eauto using smooth_start.
  - destruct (step_sizes _ _ _ _ H) as (Hμ & Hθ & _). set (θ := 2 / _) in Hθ.
    destruct (smoothed_minimizer_exists μ (P u) Hμ) as [y Hy].
    destruct (smoothed_minimizer_exists ((1 - θ) * μ) (P ((1 - θ) · (u ⊕ θ · z) ⊕ θ ^ 2 · y))) as [y' Hy']; [nra|].
    do 3 eexists. exact (smooth_step t μ u z y y' H Hy Hy').
Qed.
End SmoothPerceptron.
