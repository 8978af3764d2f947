(** The smoothed minimum u_μ(v): it exists, and is a projection on the spectraplex. *)
From Coq Require Import Ranalysis1 Rsqrt_def.
From Paper Require Export Cone.

(** The level σ at which the parts of λ above it sum to 1. *)
Lemma threshold_exists n (λ : nat -> R) : (0 < n)%nat -> exists σ, sum n (fun i => Rmax (λ i - σ) 0) = 1.
Proof.
  intros Hn. destruct (greatest_term n λ Hn) as (k & Hk & Hmax).
  set (excess m σ := sum m (fun i => Rmax (λ i - σ) 0)).
  assert (Hcont : forall m, continuity (excess m)).
  { induction m; [now apply continuity_const|]. apply (continuity_plus (excess m)); [easy|].
    intros σ ε Hε. exists ε. split; [easy|]. intros τ [_ H]. revert H. simpl. unfold R_dist, Rmax, Rabs.
    repeat destruct Rle_dec; repeat destruct Rcase_abs; lra. }
  destruct (IVT_cor (fun σ => excess n σ - 1) (λ k - 1) (λ k)) as (σ & _ & H).
  - apply (continuity_minus (excess n)); [easy | now apply continuity_const].
  - lra.
  - assert (excess n (λ k) = 0) by (apply sum_zero; intros i Hi%Hmax; apply Rmax_right; lra).
    enough (1 <= excess n (λ k - 1)) by nra.
    eapply Rle_trans; [|apply (term_le_sum _ _ k); auto using Rmax_r]. cbv beta. rewrite Rmax_left; lra.
  - exists σ. unfold excess in H. lra.
Qed.

Section Smoothing.
Context {V : algebra} {laws : euclidean V}.
Implicit Types u v y : V.

Definition smoothed_cost (μ : R) v y := ⟨y, v⟩ + μ / 2 * ⟨y ⊖ centre, y ⊖ centre⟩.

(** u is u_μ(v). *)
Definition smoothed_minimizer μ v u :=
  spectraplex u /\ forall y, spectraplex y -> smoothed_cost μ v u <= smoothed_cost μ v y.

Theorem smoothed_minimizer_projects μ v u :
  0 < μ -> smoothed_minimizer μ v u <-> nearest spectraplex (centre ⊖ / μ · v) u.
Proof.
  intros Hμ. set (p := centre ⊖ / μ · v).
  assert (E : forall y, smoothed_cost μ v y - smoothed_cost μ v u = μ / 2 * (⟨y ⊖ p, y ⊖ p⟩ - ⟨u ⊖ p, u ⊖ p⟩)).
  { intros. unfold smoothed_cost, p. expand. field. lra. }
  split; intros [Hu H]; (split; [easy|]); intros y Hy; generalize (H y Hy) (E y); rewrite norm_le_iff; nra.
Qed.

Lemma smoothed_growth μ v u y : 0 < μ -> smoothed_minimizer μ v u -> spectraplex y ->
  smoothed_cost μ v u + μ / 2 * ⟨y ⊖ u, y ⊖ u⟩ <= smoothed_cost μ v y.
Proof.
  intros Hμ H Hy. apply smoothed_minimizer_projects, nearest_iff in H; [|apply spectraplex_convex | easy].
  apply Rminus_le, Ropp_le_cancel. rewrite Ropp_0.
  apply (Rle_trans _ _ _ (Rmult_le_pos μ _ (Rlt_le _ _ Hμ) (proj2 H y Hy))), Req_le.
  unfold smoothed_cost. expand. field. lra.
Qed.

(** The nearest point of Δ to v is (v - σe)⁺, at the level σ that gives it trace 1. *)
Lemma nearest_spectraplex_exists v : exists u, nearest spectraplex v u.
Proof.
  destruct (spectral v) as (c & λ & Hc & -> & _). destruct (threshold_exists _ λ rank_pos) as [σ Hσ].
  pose proof (positive_part_spectral (fun i => λ i - σ) c Hc) as H. rewrite <- (frame_trace Hc) in Hσ.
  set (u := combination _ (fun i => Rmax _ 0) c) in *. exists u.
  replace (combination _ (fun i => λ i - σ) c) with (combination (rank V) λ c ⊖ σ · e) in H.
  - apply nearest_iff in H as [Hu H]; [|apply cone_convex]. apply nearest_iff; [apply spectraplex_convex|].
    split; [easy|]. intros q [Hq H1]. generalize (H q Hq). unfold trace in *. expand. rewrite H1, Hσ. lra.
  - apply vector_ext. intros. rewrite <- (proj2 (proj2 Hc)). expand. rewrite !dot_combination.
    termwise. intros. ring.
Qed.

Theorem smoothed_minimizer_exists μ v : 0 < μ -> exists u, smoothed_minimizer μ v u.
Proof.
  intros. destruct (nearest_spectraplex_exists (centre ⊖ / μ · v)) as [u ?].
  exists u. now apply smoothed_minimizer_projects.
Qed.

(** Lemma 1(a), with μ/2 for the paper's μ. At v = Pz, the difference is φ_μ(z) - φ(z). *)
Theorem smoothing_error μ v u y : 0 < μ -> minimizer v u -> smoothed_minimizer μ v y ->
  0 <= smoothed_cost μ v y - ⟨u, v⟩ <= μ / 2.
Proof.
  intros Hμ [Hu Hmin] [Hy Hsmooth]. assert (⟨u ⊖ centre, u ⊖ centre⟩ <= 1).
  { pose proof rank_ge_1. assert (0 < / INR (rank V)) by (apply Rinv_0_lt_compat; lra).
    assert (E : forall z : V, spectraplex z -> ⟨z, centre⟩ = / INR (rank V)).
    { intros z [_ H1]. unfold centre, trace in *. expand. rewrite H1. ring. }
    generalize (E u Hu) (E _ centre_spectraplex) (spectraplex_norm u Hu). expand. lra. }
  generalize (Hmin y Hy) (Hsmooth u Hu) (dot_nonneg (y ⊖ centre)). unfold smoothed_cost. split; nra.
Qed.
End Smoothing.
