(** The condition measure δ, and the depth of a point. *)
From Paper Require Export Cone.

Section Condition.
Context {V : algebra} {laws : euclidean V}.
Implicit Types (x y : V) (L : V -> Prop).
Notation r := (INR (rank V)).

Definition meets_interior L := exists x, L x /\ interior x.

(** δ is δ(L). The paper writes a maximum; a least upper bound asks less, as it need not be attained. *)
Definition is_delta L (δ : R) :=
  is_lub (fun d => exists x, L x /\ interior x /\ ⟨x, x⟩ = r /\ det x = d) δ.

Definition depth x := det x * (sqrt r / ‖x‖) ^ rank V.

Lemma det_le_1 x : interior x -> ⟨x, x⟩ = r -> det x <= 1.
Proof.
  destruct (spectral x) as (c & λ & Hc & -> & ->).
  rewrite dot_combinations by now apply frame_orthonormal. intros _ H.
  generalize (product_le_mean (rank V) (fun i => λ i * λ i) 1 ltac:(intros; nra) ltac:(lra)).
  rewrite product_mul, pow1. nra.
Qed.

Lemma normalized x : interior x ->
  let y := (sqrt r / ‖x‖) · x in interior y /\ ⟨y, y⟩ = r /\ det y = depth x.
Proof.
  intros Hx y. pose proof (interior_norm_pos x Hx). pose proof rank_ge_1. unfold y. repeat split.
  - apply interior_scale; [|easy]. apply Rdiv_lt_0_compat; [apply sqrt_lt_R0|]; lra.
  - expand. rewrite <- norm_square. rewrite <- (sqrt_sqrt r) at 3 by lra. field. lra.
  - rewrite det_scale. apply Rmult_comm.
Qed.

Lemma depth_range x : interior x -> 0 < depth x <= 1.
Proof. intros (? & ? & <-)%normalized. split; [now apply interior_det_pos | now apply det_le_1]. Qed.

Lemma depth_normalized x : ⟨x, x⟩ = r -> depth x = det x.
Proof.
  intros H. unfold depth, norm, Rdiv. rewrite H, Rinv_r, pow1; [ring|].
  apply Rgt_not_eq, sqrt_lt_R0. generalize rank_ge_1. lra.
Qed.

Lemma depth_le_delta L δ x : subspace L -> is_delta L δ -> L x -> interior x -> depth x <= δ.
Proof. intros (_ & _ & HL) [H _] Hx Hi%normalized. apply H. eexists. split; [apply HL, Hx | apply Hi]. Qed.

Lemma delta_le L δ g bound : 0 < g -> is_delta L δ ->
  (forall x, L x -> interior x -> g * depth x <= bound) -> g * δ <= bound.
Proof.
  intros Hg [_ H] Hb. assert (E : g * (bound / g) = bound) by (field; lra).
  enough (δ <= bound / g) by nra. apply H. intros d (x & Hx & Hi & Hn & <-).
  generalize (Hb x Hx Hi). rewrite depth_normalized by easy. nra.
Qed.

Theorem delta_exists L : subspace L -> meets_interior L -> exists δ, is_delta L δ /\ 0 < δ <= 1.
Proof.
  intros HL (x & Hx & Hi). assert (exists δ, is_delta L δ) as [δ Hδ].
  { edestruct completeness as [δ Hδ]; [| |exists δ; exact Hδ].
    - exists 1. intros d (y & _ & ? & ? & <-). now apply det_le_1.
    - exists (depth x). eexists. split; [apply HL, Hx | apply (normalized x Hi)]. }
  exists δ. split; [easy|]. split.
  - generalize (depth_range x Hi) (depth_le_delta L δ x HL Hδ Hx Hi). lra.
  - apply Hδ. intros d (y & _ & ? & ? & <-). now apply det_le_1.
Qed.

(** * Gains *)

Lemma depth_ratio x y g k :
  interior x -> 0 < k -> det y = g * det x -> ‖y‖ = k * ‖x‖ -> depth y = g / k ^ rank V * depth x.
Proof.
  intros Hx%interior_norm_pos Hk Hdet Hnorm. unfold depth. rewrite Hdet, Hnorm.
  replace (sqrt r / ‖x‖) with (k * (sqrt r / (k * ‖x‖))) by (field; lra).
  rewrite Rpow_mult_distr. field. apply pow_nonzero. lra.
Qed.

Lemma depth_gain x y g k : interior x -> interior y -> 0 <= g ->
  det y = g * det x -> ‖y‖ <= k * ‖x‖ -> g / k ^ rank V * depth x <= depth y.
Proof.
  intros Hx Hy Hg Hdet Hnorm. pose proof (interior_norm_pos x Hx). pose proof (interior_norm_pos y Hy).
  assert (E : ‖y‖ = ‖y‖ / ‖x‖ * ‖x‖) by (field; lra).
  assert (0 < ‖y‖ / ‖x‖ <= k) by (split; nra). rewrite (depth_ratio x y g (‖y‖ / ‖x‖)) by easy.
  apply Rmult_le_compat_r; [now apply Rlt_le, depth_range|]. apply Rmult_le_compat_l; [easy|].
  apply Rinv_le_contravar; [now apply pow_lt | apply pow_incr; lra].
Qed.

(** D is linear, keeps points in Ω and out of it, and multiplies each depth in L by g or more. *)
Definition gains (g : R) L (D : V -> V) :=
  linear D /\ (forall x, interior (D x) <-> interior x) /\
  forall x, L x -> interior x -> g * depth x <= depth (D x).

Lemma gains_weaken g g' L D : g <= g' -> gains g' L D -> gains g L D.
Proof.
  intros Hg (? & ? & H). split; [easy|]. split; [easy|]. intros x Hx Hi.
  generalize (H x Hx Hi) (depth_range x Hi). nra.
Qed.

Theorem delta_gain g L D δ δ' :
  0 < g -> subspace L -> gains g L D -> is_delta L δ -> is_delta (image D L) δ' -> g * δ <= δ'.
Proof.
  intros Hg HL (HD & Hi & H) Hδ Hδ'. apply (delta_le L); [easy..|]. intros x ? ?.
  apply (Rle_trans _ (depth (D x))); [auto|].
  apply (depth_le_delta (image D L)); [now apply image_subspace | easy | now exists x | now apply Hi].
Qed.
End Condition.
