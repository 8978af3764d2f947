(** The main loop: each rescaling gains 1.5, so there are at most log_1.5(1/δ) of them. *)
From Paper Require Export Cut Constants.

Section Method.
Context {V : algebra} {laws : euclidean V}.
Implicit Types (L : V -> Prop) (D : V -> V).
Notation r := (INR (rank V)).

(** An algorithm is given by the rescalings that it may choose at each subspace. *)
Definition algorithm := (V -> Prop) -> (V -> V) -> Prop.

(** Algorithm 4, as the paper has it. *)
Definition algorithm4 : algorithm := fun L D => exists P z c,
  projects L P /\ cone z /\ z <> zero /\ stopping_rule (/ (4 * r)) P z /\ leading_idempotent z c /\
  D = rescale (sqrt 2 - 1) c.

(** Algorithm 4 with the constants that keep it rational. *)
Definition rational_algorithm4 : algorithm := fun L D => exists P z c ρ w,
  projects L P /\ cut (7 / (25 * r)) P z c ρ w /\ D = rescale (5 / 12) c.

(** A run from L has made N rescalings, and D is their composition. *)
Inductive run (step : algorithm) L : nat -> (V -> V) -> Prop :=
| run_start : run step L 0 (fun x => x)
| run_step N D D' : run step L N D -> step (image D L) D' -> run step L (S N) (fun x => D' (D x)).

Definition always_gains (step : algorithm) := forall L D, step L D -> gains (3 / 2) L D.

Theorem algorithm4_gains : always_gains algorithm4.
Proof.
  intros L D (P & z & c & HP & ? & ? & ? & ? & ->).
  destruct (stopping_rule_cuts (/ (4 * r)) P z c) as (ρ & w & Hcut); [easy..|].
  eapply gains_weaken; [|eapply cut_gains; [apply paper_stretch | exact HP | exact Hcut]].
  generalize (paper_constant _ rank_pos). cbv zeta. lra.
Qed.

Theorem rational_algorithm4_gains : always_gains rational_algorithm4.
Proof.
  intros L D (P & z & c & ρ & w & HP & Hcut & ->).
  apply (cut_gains (5 / 12) _ L) in Hcut; [|lra | easy]. revert Hcut. apply gains_weaken.
  assert (H : 0 < 7 / (25 * r)) by (generalize rank_ge_1; intros; apply Rdiv_lt_0_compat; lra).
  generalize (rational_constant _ _ rank_pos (conj (Rlt_le _ _ H) (Rle_refl _))). cbv zeta. lra.
Qed.

Lemma run_gains step L N D : always_gains step -> run step L N D -> gains ((3 / 2) ^ N) L D.
Proof.
  intros Hstep. induction 1 as [|N D D' _ ([Ha Hs] & Hi & Hg) ([Ha' Hs'] & Hi' & Hg')%Hstep].
  - repeat split; auto. intros. simpl. lra.
  - split; [split; congruence|]. split; [intros; now rewrite Hi'|]. intros x HL Hx.
    generalize (Hg x HL Hx) (Hg' (D x) ltac:(now exists x) ltac:(now apply Hi)). simpl. lra.
Qed.

(** N ≤ log_1.5(1/δ), said without the logarithm, which would bring in the axiom of excluded middle.
    And an interior point of the rescaled subspace comes from one of L. *)
Definition solves_within_bound (step : algorithm) := forall L δ N D,
  subspace L -> meets_interior L -> is_delta L δ -> run step L N D ->
  (3 / 2) ^ N <= 1 / δ /\
  forall y, image D L y -> interior y -> exists x, L x /\ interior x /\ D x = y.

Lemma gains_bound_rescalings step : always_gains step -> solves_within_bound step.
Proof.
  intros Hstep L δ N D HL (x0 & ? & Hx0) Hδ (_ & Hi & Hg)%run_gains; [|easy]. split.
  - assert (0 < δ) by (generalize (depth_range x0 Hx0) (depth_le_delta L δ x0); intuition lra).
    apply (Rmult_le_reg_r δ); [easy|]. replace (1 / δ * δ) with 1 by (field; lra).
    apply (delta_le L); [apply pow_lt; lra | easy |]. intros x Hx Hxi.
    apply (Rle_trans _ _ _ (Hg x Hx Hxi)). now apply depth_range, Hi.
  - intros y (x & ? & ->) ?. exists x. now rewrite <- Hi.
Qed.

Theorem algorithm4_bound : solves_within_bound algorithm4.
Proof. apply gains_bound_rescalings, algorithm4_gains. Qed.

Theorem rational_algorithm4_bound : solves_within_bound rational_algorithm4.
Proof. apply gains_bound_rescalings, rational_algorithm4_gains. Qed.

(** A basic procedure that meets its stopping rule always leaves a rescaling to make. *)
Theorem algorithm4_goes_on L P (z : V) :
  projects L P -> spectraplex z -> stopping_rule (/ (4 * r)) P z -> exists D, algorithm4 L D.
Proof.
  intros HP [Hz H1] H. destruct (leading_idempotent_exists z) as [c Hc].
  assert (z <> zero) by (intros ->; revert H1; unfold trace; expand; lra).
  eexists. exists P, z, c. eauto 6.
Qed.
End Method.
