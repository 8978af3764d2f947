(** A product of symmetric cones is a symmetric cone. *)
From Paper Require Export Cone.

Program Definition pairs (U V : space) : space := {|
  vector := U * V;
  zero := (zero, zero);
  add x y := (fst x ⊕ fst y, snd x ⊕ snd y);
  scale a x := (a · fst x, a · snd x);
  dot x y := ⟨fst x, fst y⟩ + ⟨snd x, snd y⟩ |}.
Next Obligation. simpl. expand. ring. Qed.
Next Obligation. simpl. expand. ring. Qed.
Next Obligation. simpl. expand. ring. Qed.
Next Obligation. simpl. expand. ring. Qed.
Next Obligation. apply Rplus_le_le_0_compat; apply dot_nonneg. Qed.
Next Obligation.
  simpl in H. apply Rplus_eq_R0 in H as [? ?]; try apply dot_nonneg. f_equal; now apply dot_definite.
Qed.

Definition direct_product (U V : algebra) : algebra := {|
  elements := pairs U V;
  rank := rank U + rank V;
  mul x y := (fst x ∘ fst y, snd x ∘ snd y);
  e := (e, e);
  det x := det (fst x) * det (snd x);
  interior x := interior (fst x) /\ interior (snd x) |}.

Section Block.
Context {V : algebra} {laws : euclidean V}.

Lemma mul_zero (x : V) : x ∘ zero = zero.
Proof. apply (linear_zero (mul x)), self_adjoint_linear, dot_mul. Qed.

Lemma zero_mul (x : V) : zero ∘ x = zero.
Proof. now rewrite mul_comm, mul_zero. Qed.

Lemma quadratic_zero (x : V) : quadratic zero x = zero.
Proof. unfold quadratic. rewrite !zero_mul. apply vector_ext. intros. expand. ring. Qed.

Lemma rescale_zero a (x : V) : rescale a zero x = x.
Proof. rewrite rescale_expand, quadratic_zero, zero_mul. apply vector_ext. intros. expand. ring. Qed.

Lemma small_idempotent (c : V) : c ∘ c = c -> trace c < 1 -> c = zero.
Proof.
  destruct (spectral c) as (d & λ & Hd & -> & _). rewrite (frame_square Hd), (frame_trace Hd). intros E H.
  assert (Hλ : forall i, (i < rank V)%nat -> λ i * λ i = λ i).
  { intros i Hi. generalize (f_equal (fun x => ⟨x, d i⟩) E).
    now rewrite !coefficient by (easy || now apply frame_orthonormal). }
  apply vector_ext. intros. rewrite dot_combination, dot_zero. apply sum_zero. intros i Hi.
  assert (λ i <= sum (rank V) λ) by (apply term_le_sum; [intros j ?%Hλ; nra | easy]).
  replace (λ i) with 0 by (generalize (Hλ i Hi); nra). ring.
Qed.
End Block.

Definition append {A} (n : nat) (f g : nat -> A) i := if lt_dec i n then f i else g (i - n)%nat.

Lemma sum_split n m f : sum (n + m) f = sum n f + sum m (fun i => f (n + i)%nat).
Proof. induction m; [rewrite Nat.add_0_r | rewrite Nat.add_succ_r]; simpl; lra. Qed.

Lemma product_split n m f : product (n + m) f = product n f * product m (fun i => f (n + i)%nat).
Proof. induction m; [rewrite Nat.add_0_r | rewrite Nat.add_succ_r]; simpl; rewrite ?IHm; ring. Qed.

Lemma append_left {A} n (f g : nat -> A) i : (i < n)%nat -> append n f g i = f i.
Proof. unfold append. now destruct lt_dec. Qed.

Lemma append_right {A} n (f g : nat -> A) i : append n f g (n + i) = g i.
Proof. unfold append. destruct lt_dec; [|f_equal]; lia. Qed.

Section Product.
Context {U V : algebra} (HU : euclidean U) (HV : euclidean V).
Notation W := (direct_product U V).

Instance product_product : product_laws W.
Proof.
  split; simpl; [intros; f_equal; apply mul_comm | intros []; now rewrite !e_mul | intros; now rewrite !dot_mul].
Qed.

Lemma product_primitive (c : U) (d : V) :
  @primitive W (c, d) <-> (primitive c /\ d = zero) \/ (c = zero /\ primitive d).
Proof.
  unfold primitive, trace. simpl. split.
  - intros [[= Hc Hd] H]. rewrite ?Hc, ?Hd in *. destruct (Rlt_dec (trace c) 1) as [Hsmall|Hlarge].
    + right. apply small_idempotent in Hsmall as ->; [|easy]. rewrite dot_zero in H. repeat split; (easy || lra).
    + left. assert (d = zero) as -> by (apply small_idempotent; unfold trace in *; (easy || lra)).
      rewrite dot_zero in H. repeat split; (easy || lra).
  - intros [[[-> ->] ->]|[-> [-> ->]]]; rewrite zero_mul, dot_zero; (split; [easy | ring]).
Qed.

Definition joined (c : nat -> U) (d : nat -> V) : nat -> W :=
  append (rank U) (fun i => (c i, zero)) (fun i => (zero, d i)).

Lemma joined_combination λ c d : combination (rank W) λ (joined c d) =
  (combination (rank U) λ c, combination (rank V) (fun i => λ (rank U + i)%nat) d).
Proof.
  apply (@vector_ext W). intros w. rewrite dot_combination. simpl. rewrite sum_split, !dot_combination.
  unfold joined. f_equal; apply sum_ext; intros;
    [rewrite append_left by easy | rewrite append_right]; simpl; expand; ring.
Qed.

Lemma joined_frame c d : frame c -> frame d -> frame (joined c d).
Proof.
  intros (Hc & Hcc & Ec) (Hd & Hdd & Ed). split; [|split; [|now rewrite joined_combination, Ec, Ed]].
  - intros i Hi. simpl in Hi. unfold joined, append. destruct lt_dec; apply product_primitive; [auto|].
    right. split; [easy | apply Hd; lia].
  - simpl. intros i j ? ? ?. unfold joined, append.
    do 2 destruct lt_dec; simpl; now rewrite ?zero_mul, ?mul_zero, ?Hcc, ?Hdd by lia.
Qed.

Lemma product_rescale a (c x : U) (d y : V) : @rescale W a (c, d) (x, y) = (rescale a c x, rescale a d y).
Proof. reflexivity. Qed.

Theorem product_euclidean : euclidean W.
Proof.
  split.
  - apply product_product.
  - simpl. generalize (@rank_pos U _). lia.
  - intros [x y]. destruct (spectral x) as (c & λ & Hc & Ex & Dx), (spectral y) as (d & μ & Hd & Ey & Dy).
    exists (joined c d), (append (rank U) λ μ). split; [now apply joined_frame|]. split.
    + rewrite joined_combination, Ex, Ey.
      f_equal; apply vector_ext; intros; rewrite !dot_combination; apply sum_ext; intros;
        now rewrite ?append_right, ?append_left.
    + simpl. rewrite product_split, Dx, Dy. f_equal; apply product_ext; intros; now rewrite ?append_right, ?append_left.
  - intros. simpl. rewrite !det_scale, pow_add. ring.
  - intros [x y]. cbn [interior direct_product fst snd]. rewrite (interior_iff x), (interior_iff y). split.
    + intros [Hx Hy] [c d] [[H%Hx ->]|[-> H%Hy]]%product_primitive; simpl; expand; lra.
    + intros H. split; intros c Hc; [generalize (H (c, zero)) | generalize (H (zero, c))];
        rewrite product_primitive; simpl; expand; intuition lra.
  - intros [c d] [x y]. change (@quadratic W (c, d) (x, y)) with (quadratic c x, quadratic d y).
    intros [[H ->]|[-> H]]%product_primitive; rewrite quadratic_zero, quadratic_primitive by easy;
      simpl; f_equal; apply vector_ext; intros; expand; ring.
  - intros a [c d] [x y] Ha [[H ->]|[-> H]]%product_primitive;
      rewrite product_rescale, rescale_zero; cbn [det direct_product fst snd]; rewrite det_rescale by easy; ring.
  - intros a [c d] [x y] Ha [[H ->]|[-> H]]%product_primitive [? ?];
      rewrite product_rescale, rescale_zero; split; (easy || now apply interior_rescale).
Qed.
End Product.
