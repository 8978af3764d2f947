(** The perceptron and von Neumann schemes (Algorithms 5 and 6): ‖Pz‖² ≤ 1/t. *)
From Paper Require Export Cut.

Section Perceptron.
Context {V : algebra} {laws : euclidean V}.
Variables (L : V -> Prop) (P : V -> V) (HP : projects L P).
Implicit Types z u : V.
Notation r := (INR (rank V)).

(** z can be the iterate after t steps, from any start and with any choices. A run that also
    tests its stopping rule ends sooner, so its iterates are among these. *)
Inductive perceptron : nat -> V -> Prop :=
| perceptron_start z : spectraplex z -> perceptron 0 z
| perceptron_step t z u : perceptron t z -> spectraplex u -> ⟨u, P z⟩ <= 0 ->
    perceptron (S t) ((1 - / (INR t + 1)) · z ⊕ / (INR t + 1) · u).

Definition line_search z u (θ : R) :=
  0 <= θ <= 1 /\ forall η, 0 <= η <= 1 -> ‖P (z ⊕ θ · (u ⊖ z))‖ <= ‖P (z ⊕ η · (u ⊖ z))‖.

Inductive von_neumann : nat -> V -> Prop :=
| von_neumann_start z : spectraplex z -> von_neumann 0 z
| von_neumann_step t z u θ : von_neumann t z -> ~ interior (P z) -> minimizer (P z) u ->
    line_search z u θ -> von_neumann (S t) (z ⊕ θ · (u ⊖ z)).

Lemma toward z u θ : z ⊕ θ · (u ⊖ z) = (1 - θ) · z ⊕ θ · u.
Proof. apply vector_ext. intros. expand. ring. Qed.

Lemma step_size t : 0 <= / (INR t + 1) <= 1.
Proof. pose proof (pos_INR t). assert (/ (INR t + 1) * (INR t + 1) = 1) by (field; lra). split; nra. Qed.

Lemma averaging_step t z u : spectraplex u -> ⟨u, P z⟩ <= 0 -> INR t * ⟨P z, P z⟩ <= 1 ->
  let z' := (1 - / (INR t + 1)) · z ⊕ / (INR t + 1) · u in INR (S t) * ⟨P z', P z'⟩ <= 1.
Proof.
  intros Hu%spectraplex_norm Hsep IH z'. pose proof (pos_INR t).
  pose proof (projection_shrinks HP u). rewrite (projection_dot HP) in Hsep. rewrite S_INR.
  assert (E : (INR t + 1) * ((INR t + 1) * ⟨P z', P z'⟩) =
              INR t * (INR t * ⟨P z, P z⟩ + 2 * ⟨P u, P z⟩) + ⟨P u, P u⟩).
  { unfold z'. rewrite (projection_add HP), !(projection_scale HP). expand. field. lra. }
  apply (Rmult_le_reg_l (INR t + 1)); [lra|]. rewrite E. nra.
Qed.

Lemma perceptron_invariant t z : perceptron t z -> spectraplex z /\ INR t * ⟨P z, P z⟩ <= 1.
Proof.
  induction 1 as [z|t z u _ [? ?]]; [split; [easy | simpl; lra]|].
  split; [now apply spectraplex_convex, step_size | now apply averaging_step].
Qed.

Lemma von_neumann_invariant t z : von_neumann t z -> spectraplex z /\ INR t * ⟨P z, P z⟩ <= 1.
Proof.
  induction 1 as [z|t z u θ _ [? IH] Hz Hu [? Hθ]]; [split; [easy | simpl; lra]|].
  split; [rewrite toward; apply spectraplex_convex; (easy || apply Hu)|].
  eapply Rle_trans; [|apply (averaging_step t z u (proj1 Hu) (minimizer_separates _ _ Hu Hz) IH)].
  apply Rmult_le_compat_l; [apply pos_INR|]. rewrite <- toward. apply norm_le_iff, Hθ, step_size.
Qed.

Lemma invariant_rate t (v : V) : (1 <= t)%nat -> INR t * ⟨v, v⟩ <= 1 -> ‖v‖ ^ 2 <= 1 / INR t.
Proof. intros Ht%lt_0_INR. rewrite <- norm_square. intros. apply (Rmult_le_reg_l _ _ _ Ht). field_simplify; lra. Qed.

Theorem perceptron_rate t z : perceptron t z -> (1 <= t)%nat -> ‖P z‖ ^ 2 <= 1 / INR t.
Proof. intros [_ ?]%perceptron_invariant ?. now apply invariant_rate. Qed.

Theorem von_neumann_rate t z : von_neumann t z -> (1 <= t)%nat -> ‖P z‖ ^ 2 <= 1 / INR t.
Proof. intros [_ ?]%von_neumann_invariant ?. now apply invariant_rate. Qed.

Lemma invariant_stops t z : spectraplex z /\ INR t * ⟨P z, P z⟩ <= 1 ->
  (16 * r ^ 4 <= INR t -> stopping_rule (/ (4 * r)) P z) /\
  (9 * r ^ 3 <= INR t -> stopping_rule (/ (3 * sqrt r)) P z).
Proof.
  intros [Hz H]. pose proof (dot_nonneg (P z)).
  split; intros; [apply general_rule_holds | apply orthant_rule_holds]; (easy || nra).
Qed.

Theorem perceptron_steps t z : perceptron t z ->
  (16 * r ^ 4 <= INR t -> stopping_rule (/ (4 * r)) P z) /\
  (9 * r ^ 3 <= INR t -> stopping_rule (/ (3 * sqrt r)) P z).
Proof. intros. now apply invariant_stops, perceptron_invariant. Qed.

Theorem von_neumann_steps t z : von_neumann t z ->
  (16 * r ^ 4 <= INR t -> stopping_rule (/ (4 * r)) P z) /\
  (9 * r ^ 3 <= INR t -> stopping_rule (/ (3 * sqrt r)) P z).
Proof. intros. now apply invariant_stops, von_neumann_invariant. Qed.

(** * Each scheme can go on until it finds an interior point *)

Theorem perceptron_goes_on t z : perceptron t z -> ~ interior (P z) -> exists z', perceptron (S t) z'.
Proof. intros ? (u & ? & ?)%separation. eexists. now apply (perceptron_step t z u). Qed.

Lemma line_search_formula z u : ⟨u, P z⟩ <= 0 ->
  line_search z u ((⟨P z, P z⟩ - ⟨u, P z⟩) / (⟨P z, P z⟩ + ⟨P u, P u⟩ - 2 * ⟨u, P z⟩)).
Proof.
  rewrite (projection_dot HP u). intros Hsep. pose proof (dot_nonneg (P z)). pose proof (dot_nonneg (P u)).
  set (d := _ - 2 * _). set (θ := _ / d). assert (Hd : 0 <= d) by (unfold d; lra).
  assert (θ * d = ⟨P z, P z⟩ - ⟨P u, P z⟩ /\ 0 <= θ <= 1) as [E Hθ].
  { destruct Hd as [Hd|Hd].
    - assert (θ * d = ⟨P z, P z⟩ - ⟨P u, P z⟩) by (unfold θ; field; lra). unfold d in *. repeat split; nra.
    - unfold θ. replace (⟨P z, P z⟩ - _) with 0 by (unfold d in Hd; lra). lra. }
  split; [easy|]. intros η _. apply norm_le_iff. rewrite !toward, !(projection_add HP), !(projection_scale HP).
  expand. rewrite ?(dot_comm (P z) (P u)). apply (f_equal (Rmult (η - θ))) in E.
  generalize (Rmult_le_pos _ _ Hd (square_nonneg (η - θ))). clearbody θ. unfold d in *. lra.
Qed.

Theorem von_neumann_goes_on t z : von_neumann t z -> ~ interior (P z) -> exists z', von_neumann (S t) z'.
Proof.
  intros H H0. destruct (minimizer_exists (P z)) as [u Hu]. eexists.
  exact (von_neumann_step t z u _ H H0 Hu (line_search_formula z u (minimizer_separates _ _ Hu H0))).
Qed.
End Perceptron.
