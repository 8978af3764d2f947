(** The cone of squares: it is self-dual, and what follows for eigenvalues, x⁺ and the spectraplex. *)
From Paper Require Export Algebra.

Section Cone.
Context {V : algebra} {laws : euclidean V}.
Implicit Types x y z u v p : V.
Notation r := (INR (rank V)).

Lemma rank_ge_1 : 1 <= r.
Proof. apply (le_INR 1), rank_pos. Qed.

Lemma primitive_cone (c : V) : primitive c -> cone c.
Proof. intros [H _]. now exists c. Qed.

Lemma primitive_spectraplex (c : V) : primitive c -> spectraplex c.
Proof. intros H. split; [now apply primitive_cone | apply H]. Qed.

Lemma primitive_mul_norm (c : V) x :
  primitive c -> 2 * ⟨c ∘ x, c ∘ x⟩ = ⟨x, c ∘ x⟩ + ⟨c, x⟩ * ⟨c, x⟩.
Proof.
  intros Hc. generalize (f_equal (dot x) (quadratic_primitive c x Hc)). unfold quadratic.
  rewrite (proj1 Hc), (dot_mul c x). expand. lra.
Qed.

Lemma cone_dot_primitive x (c : V) : cone x -> primitive c -> 0 <= ⟨x, c⟩.
Proof.
  intros [y ->] Hc. rewrite dot_mul, mul_comm.
  generalize (cauchy_schwarz_square c (c ∘ y)) (primitive_mul_norm c y Hc) (dot_nonneg (c ∘ y)).
  rewrite primitive_dot_mul, (primitive_unit c) by easy. lra.
Qed.

Lemma cone_combination λ (c : nat -> V) :
  frame c -> cone (combination (rank V) λ c) <-> forall i, (i < rank V)%nat -> 0 <= λ i.
Proof.
  intros Hc. split.
  - intros H i Hi. rewrite <- (coefficient _ λ c i (frame_orthonormal Hc) Hi).
    now apply cone_dot_primitive, Hc.
  - intros H. exists (combination (rank V) (fun i => sqrt (λ i)) c). rewrite (frame_square Hc).
    apply vector_ext. intros. rewrite !dot_combination. apply sum_ext. intros. rewrite sqrt_sqrt; auto.
Qed.

Lemma cone_iff x : cone x <-> forall c, primitive c -> 0 <= ⟨x, c⟩.
Proof.
  split; [intros; now apply cone_dot_primitive|]. intros H.
  destruct (spectral x) as (c & λ & Hc & -> & _). apply cone_combination; [easy|]. intros i Hi.
  rewrite <- (coefficient _ λ c i (frame_orthonormal Hc) Hi). now apply H, Hc.
Qed.

Lemma cone_dot x y : cone x -> cone y -> 0 <= ⟨x, y⟩.
Proof.
  intros Hx Hy. destruct (spectral x) as (c & λ & Hc & -> & _). rewrite cone_combination in Hx by easy.
  rewrite dot_combination. apply sum_nonneg. intros i Hi. apply Rmult_le_pos; [auto|].
  rewrite dot_comm. now apply cone_dot_primitive, Hc.
Qed.

Lemma cone_add x y : cone x -> cone y -> cone (x ⊕ y).
Proof. rewrite !cone_iff. intros Hx Hy c Hc. generalize (Hx c Hc) (Hy c Hc). expand. lra. Qed.

Lemma cone_scale a x : 0 <= a -> cone x -> cone (a · x).
Proof. rewrite !cone_iff. intros Ha Hx c Hc. generalize (Hx c Hc). expand. nra. Qed.

Lemma cone_convex : convex (@cone V).
Proof. intros x y θ ? ? ?. apply cone_add; apply cone_scale; (easy || lra). Qed.

(** * The interior *)

Lemma interior_cone x : interior x -> cone x.
Proof. rewrite interior_iff, cone_iff. auto using Rlt_le. Qed.

Lemma interior_scale a x : 0 < a -> interior x -> interior (a · x).
Proof. rewrite !interior_iff. intros Ha Hx c Hc. generalize (Hx c Hc). expand. nra. Qed.

Lemma interior_coefficient λ (c : nat -> V) i :
  frame c -> interior (combination (rank V) λ c) -> (i < rank V)%nat -> 0 < λ i.
Proof.
  intros Hc H Hi. rewrite <- (coefficient _ λ c i (frame_orthonormal Hc) Hi).
  now apply interior_iff, Hc.
Qed.

Lemma interior_det_pos x : interior x -> 0 < det x.
Proof.
  destruct (spectral x) as (c & λ & Hc & -> & ->). intros.
  apply product_pos. intros. now apply (interior_coefficient λ c).
Qed.

Lemma interior_norm_pos x : interior x -> 0 < ‖x‖.
Proof.
  intros H. destruct (spectral x) as (c & _ & Hc & _). rewrite interior_iff in H.
  generalize (H _ (proj1 Hc O rank_pos)) (cauchy_schwarz x (c O)) (norm_nonneg (c O)). nra.
Qed.

(** * The spectraplex *)

Lemma spectraplex_convex : convex (@spectraplex V).
Proof.
  intros x y θ [? Hx] [? Hy] ?. split; [now apply cone_convex|].
  unfold trace in *. expand. rewrite Hx, Hy. ring.
Qed.

Lemma dot_e_e : ⟨e, @e V⟩ = r.
Proof.
  destruct (spectral e) as (c & _ & Hc & _). fold (trace (@e V)).
  rewrite <- (proj2 (proj2 Hc)), (frame_trace Hc), sum_const. ring.
Qed.

Lemma centre_spectraplex : spectraplex (@centre V).
Proof.
  pose proof rank_ge_1. unfold centre. split.
  - apply cone_scale; [apply Rlt_le, Rinv_0_lt_compat; lra | exists e; now rewrite e_mul].
  - unfold trace. expand. rewrite dot_e_e. field. lra.
Qed.

Lemma spectraplex_norm z : spectraplex z -> ⟨z, z⟩ <= 1.
Proof.
  destruct (spectral z) as (c & λ & Hc & -> & _). intros [H H1].
  rewrite cone_combination in H by easy. rewrite (frame_trace Hc) in H1.
  rewrite dot_combinations, <- H1 by now apply frame_orthonormal.
  apply sum_le. intros i Hi. generalize (term_le_sum _ _ i H Hi) (H i Hi). nra.
Qed.

(** * Extreme eigenvalues *)

Lemma spectraplex_maximum v :
  exists c λ, primitive c /\ v ∘ c = λ · c /\ ⟨v, c⟩ = λ /\ forall u, spectraplex u -> ⟨v, u⟩ <= λ.
Proof.
  destruct (spectral v) as (c & λ & Hc & -> & _). destruct (greatest_term _ λ rank_pos) as (i & Hi & H).
  exists (c i), (λ i). split; [now apply Hc|]. split; [now apply frame_eigen|].
  split; [now apply coefficient; [apply frame_orthonormal|]|]. intros u [Hu H1].
  rewrite <- (Rmult_1_r (λ i)), <- H1, <- (frame_resolves Hc), <- sum_scale, dot_combination.
  apply sum_le. intros j Hj. apply Rmult_le_compat_r; [|auto].
  rewrite dot_comm. now apply cone_dot_primitive, Hc.
Qed.

(** u is the paper's u(v). *)
Definition minimizer v u := spectraplex u /\ forall y, spectraplex y -> ⟨u, v⟩ <= ⟨y, v⟩.

Lemma minimizer_exists v : exists u, minimizer v u.
Proof.
  destruct (spectraplex_maximum ((-1) · v)) as (c & λ & Hc & _ & <- & H).
  exists c. split; [now apply primitive_spectraplex|]. intros y Hy. generalize (H y Hy).
  rewrite !(dot_comm _ v). expand. lra.
Qed.

Lemma minimizer_separates v u : minimizer v u -> ~ interior v -> ⟨u, v⟩ <= 0.
Proof.
  intros [_ H] Hv. apply Rnot_lt_le. intros Hu. apply Hv, interior_iff. intros c Hc.
  generalize (H c (primitive_spectraplex c Hc)). rewrite (dot_comm v). lra.
Qed.

Lemma separation v : ~ interior v -> exists u, spectraplex u /\ ⟨u, v⟩ <= 0.
Proof.
  intros. destruct (minimizer_exists v) as [u Hu]. exists u.
  split; [apply Hu | now apply minimizer_separates].
Qed.

Lemma eigenvalue_dot z (c : V) λ : primitive c -> z ∘ c = λ · c -> ⟨z, c⟩ = λ.
Proof. intros [_ H] E. rewrite <- trace_mul, E. unfold trace in *. expand. rewrite H. ring. Qed.

Lemma greatest_eigenvalue_exists z : exists λ, greatest_eigenvalue z λ.
Proof.
  destruct (spectraplex_maximum z) as (c & λ & Hc & E & _ & H). exists λ. split; [now exists c|].
  intros μ (d & Hd & Ed). rewrite <- (eigenvalue_dot z d μ) by easy. now apply H, primitive_spectraplex.
Qed.

Lemma greatest_eigenvalue_mean z λ : greatest_eigenvalue z λ -> trace z <= r * λ.
Proof.
  destruct (spectral z) as (c & μ & Hc & -> & _). intros [_ H].
  rewrite (frame_trace Hc), <- sum_const. apply sum_le. intros i Hi.
  apply H. exists (c i). split; [now apply Hc | now apply frame_eigen].
Qed.

Lemma greatest_eigenvalue_pos z λ : cone z -> z <> zero -> greatest_eigenvalue z λ -> 0 < λ.
Proof.
  destruct (spectral z) as (c & μ & Hc & -> & _). rewrite cone_combination by easy.
  intros Hμ Hz [_ H]. apply Rnot_le_lt. intros Hλ. apply Hz, vector_ext. intros w.
  rewrite dot_combination, dot_zero. apply sum_zero. intros i Hi.
  assert (μ i <= λ) by (apply H; exists (c i); split; [now apply Hc | now apply frame_eigen]).
  replace (μ i) with 0 by (specialize (Hμ i Hi); lra). ring.
Qed.

(** The rest w = z - λc has w∘c = 0. So where w has an eigenvalue other than 0, the idempotent
    is orthogonal to c, and sees the same in w as in z. *)
Lemma cone_minus_eigenvector z (c : V) λ : cone z -> primitive c -> z ∘ c = λ · c -> cone (z ⊖ λ · c).
Proof.
  intros Hz Hc E. destruct (spectral (z ⊖ λ · c)) as (d & μ & Hd & Ew & _).
  rewrite Ew. apply cone_combination; [easy|]. intros i Hi.
  generalize (coefficient _ μ d i (frame_orthonormal Hd) Hi) (f_equal (dot c) (frame_eigen Hd μ i Hi)).
  rewrite <- Ew, <- dot_mul, add_mul, !scale_mul, E, (proj1 Hc).
  generalize (cone_dot_primitive z (d i) Hz (proj1 Hd i Hi)). expand. intros ? ? ?.
  assert (H2 : μ i * ⟨c, d i⟩ = 0) by lra. destruct (Rmult_integral _ _ H2); nra.
Qed.

(** * The positive part *)

Lemma positive_part_spectral λ (c : nat -> V) : frame c ->
  positive_part (combination (rank V) λ c) (combination (rank V) (fun i => Rmax (λ i) 0) c).
Proof.
  intros Hc. apply nearest_iff; [apply cone_convex|].
  split; [apply cone_combination; auto using Rmax_r|]. intros q Hq.
  rewrite dot_comm, dot_add, dot_scale, !dot_combination, <- sum_scale, <- sum_add.
  apply sum_nonneg. intros i Hi. rewrite (dot_comm (c i)), dot_add, dot_scale.
  rewrite coefficient by (easy || now apply frame_orthonormal).
  generalize (cone_dot_primitive q _ Hq (proj1 Hc i Hi)). unfold Rmax. destruct Rle_dec; nra.
Qed.

Lemma positive_part_exists v : exists p, positive_part v p.
Proof. destruct (spectral v) as (c & λ & Hc & -> & _). eexists. now apply positive_part_spectral. Qed.

Lemma positive_part_above v p : positive_part v p -> cone (p ⊖ v).
Proof.
  intros [Hp H]%nearest_iff; [|apply cone_convex]. apply cone_iff. intros c Hc.
  generalize (H (p ⊕ c) (cone_add _ _ Hp (primitive_cone c Hc))). expand. lra.
Qed.

Lemma positive_part_shrinks v p : positive_part v p -> ‖p‖ <= ‖v‖.
Proof.
  intros [Hp H]%nearest_iff; [|apply cone_convex]. apply norm_le_iff.
  generalize (H (0 · p) (cone_scale 0 p (Rle_refl 0) Hp)) (dot_nonneg (p ⊖ v)). expand. lra.
Qed.
End Cone.
