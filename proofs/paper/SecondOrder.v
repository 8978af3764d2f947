(** The second-order cone and the rotated one are symmetric cones.
    Both are of rank 2, where the inner product and the identity determine the rest. *)
From Paper Require Export Algebra Vectors.

Section RankTwo.
Variables (W : space) (one : W).

Definition rank_two : algebra := {|
  elements := W;
  rank := 2;
  mul x y := / 2 · (⟨x, one⟩ · y ⊕ ⟨y, one⟩ · x ⊕ (⟨x, y⟩ - ⟨x, one⟩ * ⟨y, one⟩) · one);
  e := one;
  det x := (⟨x, one⟩ ^ 2 - ⟨x, x⟩) / 2;
  interior x := 0 < ⟨x, one⟩ /\ ⟨x, x⟩ < ⟨x, one⟩ ^ 2 |}.

Definition direction (g : W) := ⟨g, g⟩ = 2 /\ ⟨g, one⟩ = 0.
Hypotheses (Hone : ⟨one, one⟩ = 2) (Hdirection : exists g, direction g).

(** Expands inner products, and uses the values that the hypotheses give them. *)
Ltac evaluate :=
  unfold trace; cbn [elements rank mul e det interior rank_two combination product]; expand;
  repeat match goal with H : ⟨?x, ?y⟩ = _ |- _ => progress rewrite ?(@dot_comm W y x), H end.
Ltac same_vector := apply (@vector_ext W); intros; evaluate; field.

Instance rank_two_product : product_laws rank_two.
Proof. split; intros; [same_vector | same_vector | evaluate; field]. Qed.

Lemma rank_two_primitive (c : rank_two) : primitive c <-> @dot W c c = 1 /\ @dot W c one = 1.
Proof.
  split; [intros H; split; [apply (primitive_unit c H) | apply H]|]. intros [? ?]. split; [same_vector | easy].
Qed.

Lemma polar_form (x : W) : exists t m g, direction g /\ x = t · one ⊕ m · g.
Proof.
  set (y := x ⊖ (⟨x, one⟩ / 2) · one). exists (⟨x, one⟩ / 2).
  assert (Hy : ⟨y, one⟩ = 0) by (unfold y; evaluate; field).
  assert (E : x = (⟨x, one⟩ / 2) · one ⊕ y) by (unfold y; same_vector). clearbody y.
  destruct (dot_nonneg y) as [H|H].
  - set (m := sqrt (⟨y, y⟩ / 2)). assert (0 < m) by (apply sqrt_lt_R0; lra).
    assert (⟨y, y⟩ = 2 * (m * m)) by (unfold m; rewrite sqrt_sqrt; lra). clearbody m.
    exists m, (/ m · y). split; [split; evaluate; field; lra|]. rewrite E at 1. same_vector. lra.
  - destruct Hdirection as [g ?]. exists 0, g. split; [easy|]. rewrite E at 1.
    apply vector_ext. intros w. expand. rewrite (dot_null y w) by easy. ring.
Qed.

Lemma half_primitive s g : direction g -> s * s = 1 -> @primitive rank_two (/ 2 · (one ⊕ s · g)).
Proof. intros [? ?] ?. apply rank_two_primitive. split; evaluate; lra. Qed.

Lemma rank_two_interior (x : rank_two) : interior x <-> forall c, primitive c -> 0 < ⟨x, c⟩.
Proof.
  split.
  - intros [H1 H2] c [? ?]%rank_two_primitive.
    generalize (@cauchy_schwarz_square W (x ⊖ (@dot W x one / 2) · one) (c ⊖ / 2 · one)).
    evaluate. rewrite ?(@dot_comm W c x), ?(@dot_comm W one x). nra.
  - destruct (polar_form x) as (t & m & g & Hg & ->). intros H.
    generalize (H _ (half_primitive 1 g Hg ltac:(lra))) (H _ (half_primitive (-1) g Hg ltac:(lra))).
    destruct Hg. evaluate. split; nra.
Qed.

Lemma rank_two_quadratic (c x : rank_two) : primitive c -> quadratic c x = ⟨c, x⟩ · c.
Proof. intros [? ?]%rank_two_primitive. unfold quadratic. same_vector. Qed.

Lemma rank_two_rescale a (c x : rank_two) : primitive c ->
  det (rescale a c x) = (1 + a) ^ 2 * det x /\ trace (rescale a c x) = ⟨x, e ⊖ c⟩ + (1 + a) ^ 2 * ⟨x, c⟩.
Proof.
  intros Hc. rewrite rescale_expand, rank_two_quadratic by easy. apply rank_two_primitive in Hc as [? ?].
  split; evaluate; field.
Qed.

Lemma rank_two_euclidean : euclidean rank_two.
Proof.
  split; [apply rank_two_product | simpl; lia | | | apply rank_two_interior | apply rank_two_quadratic | |].
  - intros x. destruct (polar_form x) as (t & m & g & Hg & ->).
    exists (fun i => / 2 · (one ⊕ (-1) ^ i · g)), (fun i => t + (-1) ^ i * m). pose proof Hg as [? ?].
    split; [split; [|split] | split]; [| |same_vector | same_vector | evaluate; field].
    + intros i _. apply half_primitive; [easy|]. rewrite <- Rpow_mult_distr, <- (pow1 i). f_equal. ring.
    + intros [|[|]] [|[|]] Hi Hj ?; simpl in Hi, Hj; try lia; same_vector.
  - intros. evaluate. field.
  - intros. now apply rank_two_rescale.
  - intros a c x Ha Hc Hx. destruct (rank_two_rescale a c x Hc) as [Hdet Htrace].
    assert (Hrest : primitive (e ⊖ c)).
    { apply rank_two_primitive in Hc as [? ?]. apply rank_two_primitive. split; evaluate; lra. }
    pose proof (proj1 (rank_two_interior x) Hx) as H. generalize (H _ Hc) (H _ Hrest). destruct Hx as [_ Hx].
    assert (0 < (1 + a) ^ 2) by nra. set (y := rescale a c x) in *. unfold trace in Htrace.
    cbn [elements e det interior rank_two] in *. split; nra.
Qed.
End RankTwo.

(** ℝⁿ with twice the dot product. *)
Program Definition doubled n : space := {|
  vector := vec n; zero := zero; add := add; scale := scale; dot x y := 2 * @dot (vectors n) x y |}.
Next Obligation. f_equal. apply (@dot_comm (vectors n)). Qed.
Next Obligation. rewrite sum_zero; intros; ring. Qed.
Next Obligation. termwise. intros. ring. Qed.
Next Obligation. termwise. intros. ring. Qed.
Next Obligation. generalize (sum_squares_nonneg n x). lra. Qed.
Next Obligation. apply (dot_definite (vectors n)). simpl. lra. Qed.

(** x₀ > ‖(x₁, …)‖, with e = (1, 0, …). *)
Definition second_order n := rank_two (doubled n) (basis 0).

(** x₀ + x₁ > 0 and 2x₀x₁ > ‖(x₂, …)‖², with e = (1, 1, 0, …). *)
Definition rotated n := rank_two (vectors n) (basis 0 ⊕ basis 1).

Ltac basis_products := expand; rewrite !basis_orthonormal by lia; unfold kronecker; simpl; lra.

Theorem second_order_euclidean n : (2 <= n)%nat -> euclidean (second_order n).
Proof. intros. apply rank_two_euclidean; [|exists (basis 1); split]; cbn [dot doubled]; basis_products. Qed.

Theorem rotated_euclidean n : (2 <= n)%nat -> euclidean (rotated n).
Proof. intros. apply rank_two_euclidean; [|exists (basis 0 ⊖ basis 1); split]; basis_products. Qed.

(** * In coordinates *)

Theorem second_order_coordinates n (x y : vec n) : (2 <= n)%nat ->
  let xy : vec n := @mul (second_order n) x y in
  xy O = ⟨x, y⟩ /\ (forall i, (0 < i < n)%nat -> xy i = x O * y i + y O * x i) /\
  @det (second_order n) x = x O ^ 2 - (⟨x, x⟩ - x O ^ 2) /\
  (@interior (second_order n) x <-> 0 < x O /\ ⟨x, x⟩ - x O ^ 2 < x O ^ 2).
Proof.
  intros Hn. cbn [mul det interior second_order rank_two dot doubled].
  rewrite !(@dot_comm (vectors n) _ (basis 0)), !dot_basis by lia. generalize ⟨x, y⟩ ⟨x, x⟩. intros s t.
  simpl. unfold basis. split; [|split; [intros i ? | split; lra]];
    rewrite vec_of_coordinate, ?kronecker_same, ?kronecker_other by lia; field.
Qed.

Theorem rotated_coordinates n (x : vec n) : (2 <= n)%nat ->
  let rest := ⟨x, x⟩ - x 0%nat ^ 2 - x 1%nat ^ 2 in
  @det (rotated n) x = x 0%nat * x 1%nat - rest / 2 /\
  (@interior (rotated n) x <-> 0 < x 0%nat + x 1%nat /\ rest < 2 * x 0%nat * x 1%nat).
Proof.
  intros Hn. cbn [det interior rotated rank_two].
  rewrite (@dot_comm (vectors n) x (_ ⊕ _)), dot_add, !dot_basis by lia. split; lra.
Qed.
