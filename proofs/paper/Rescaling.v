(** The rescaling D_v with v = e + ac: its formula, its norm, its inverse, and its gain at a point. *)
From Paper Require Export Condition.

Section Rescaling.
Context {V : algebra} {laws : euclidean V}.
Variables (c : V) (Hc : primitive c).
Implicit Types x : V.

Theorem rescale_formula a x : rescale a c x = x ⊕ (2 * a - a ^ 2) · c ∘ x ⊕ (2 * a ^ 2) · c ∘ (c ∘ x).
Proof. rewrite rescale_expand. unfold quadratic. rewrite (proj1 Hc). apply vector_ext. intros. expand. ring. Qed.

Lemma rescale_primitive a x : rescale a c x = x ⊕ (2 * a) · c ∘ x ⊕ (a * a * ⟨c, x⟩) · c.
Proof. rewrite rescale_expand, quadratic_primitive by easy. apply vector_ext. intros. expand. ring. Qed.

(** The last term is (trace(c∘x))², where the paper prints trace((c∘x)²). *)
Theorem rescale_norm a x : let b := 2 * a + a ^ 2 in
  ‖rescale a c x‖ ^ 2 = ‖x‖ ^ 2 + 2 * b * ⟨c, x ∘ x⟩ + b ^ 2 * ⟨c, x⟩ ^ 2.
Proof.
  cbv zeta. rewrite <- !(Rsqr_pow2 (norm _)). unfold Rsqr. rewrite !norm_square, rescale_primitive.
  rewrite <- (dot_mul x c), (mul_comm x c).
  generalize (primitive_mul_norm c x Hc) (primitive_dot_mul c x Hc) (primitive_unit c Hc). expand.
  intros E%(f_equal (Rmult (2 * a * a))) -> ->. lra.
Qed.

Lemma rescale_compose a a' x : rescale a' c (rescale a c x) = rescale (a + a' + a * a') c x.
Proof.
  rewrite !rescale_primitive, !mul_add, !mul_scale, (proj1 Hc). apply vector_ext. intros w.
  generalize (f_equal (fun y => 2 * a * a' * ⟨y, w⟩) (quadratic_primitive c x Hc)).
  unfold quadratic. rewrite (proj1 Hc). expand. rewrite primitive_dot_mul, (primitive_unit c) by easy. lra.
Qed.

Theorem rescale_inverse a x : -1 < a -> rescale (- a / (1 + a)) c (rescale a c x) = x.
Proof. intros. rewrite rescale_compose, rescale_primitive. apply vector_ext. intros. expand. field. lra. Qed.

Lemma rescale_interior_iff a x : -1 < a -> interior (rescale a c x) <-> interior x.
Proof.
  intros Ha. split; [|now apply interior_rescale]. intros H. rewrite <- (rescale_inverse a x Ha).
  apply interior_rescale; [|easy..]. assert (- a / (1 + a) * (1 + a) = - a) by (field; lra). nra.
Qed.

Lemma square_below x : cone x -> ⟨c, x ∘ x⟩ <= ‖x‖ * ⟨c, x⟩.
Proof.
  intros Hx. destruct (spectral x) as (d & λ & Hd & E & _). rewrite !(dot_comm c).
  assert (Hλ : forall i, (i < rank V)%nat -> λ i <= ‖x‖).
  { intros i Hi. generalize (cauchy_schwarz x (d i)). unfold norm at 2.
    rewrite (primitive_unit (d i)), sqrt_1 by now apply Hd.
    rewrite E at 1. rewrite coefficient by (easy || now apply frame_orthonormal). lra. }
  set (length := ‖x‖) in *. rewrite E in Hx |- *. rewrite cone_combination in Hx by easy.
  rewrite (frame_square Hd), !dot_combination, <- sum_scale. apply sum_le. intros i Hi.
  rewrite Rmult_assoc. apply Rmult_le_compat_r; [|auto]. apply Rmult_le_pos; [auto|].
  apply cone_dot_primitive; [now apply primitive_cone, Hd | easy].
Qed.

Theorem gain_at_point a ε x : 0 < a -> interior x -> ⟨x, c⟩ <= ε * ‖x‖ ->
  let b := 2 * a + a ^ 2 in
  ‖rescale a c x‖ <= (1 + b * ε) * ‖x‖ /\
  (1 + a) ^ 2 / (1 + b * ε) ^ rank V * depth x <= depth (rescale a c x).
Proof.
  intros Ha Hx Hε b. assert (Hb : 0 < b) by (unfold b; nra).
  assert (‖rescale a c x‖ <= (1 + b * ε) * ‖x‖).
  { apply (Rle_trans _ (‖x‖ + b * ⟨c, x⟩)); [|rewrite dot_comm; nra].
    pose proof (cone_dot_primitive x c (interior_cone x Hx) Hc) as H0. rewrite dot_comm in H0.
    apply norm_le; [generalize (norm_nonneg x); nra|]. rewrite <- norm_square.
    generalize (rescale_norm a x) (square_below x (interior_cone x Hx)). fold b. cbv zeta. nra. }
  split; [easy|]. apply depth_gain; try easy; [apply interior_rescale | nra | apply det_rescale]; (easy || lra).
Qed.
End Rescaling.
