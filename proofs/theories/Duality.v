(** How the two sides of a model bear on each other: steps, weak duality, rays and strong duality. *)
From Coq Require Import Classical.
From Conecert Require Export Separation.

Definition other (d : side) : side := match d with Primal => Dual | Dual => Primal end.

Lemma other_other d : other (other d) = d.
Proof. now destruct d. Qed.

Section Sides.
  Variable m : model.
  Notation n := (variables m).
  Notation Ks := (cones m).
  Notation A := (matrix_of (A_entries m)).
  Notation b := (vector_of (b_entries m)).
  Notation c := (vector_of (c_entries m)).
  Notation H := (hessian m).

  Definition convex := semidefinite n (fun i j => sign m * H i j).

  (** 1 for the side that minimizes, and -1 for the other. *)
  Definition orientation (d : side) : R := match d with Primal => sign m | Dual => - sign m end.

  Lemma as_good_oriented d u v : as_good m d u v <-> orientation d * u <= orientation d * v.
  Proof. unfold as_good, orientation, sign. destruct d, (goal m); lra. Qed.

  Lemma orientation_other d : orientation (other d) = - orientation d.
  Proof. destruct d; simpl; lra. Qed.

  Lemma sign_cases : sign m = 1 \/ sign m = -1.
  Proof. unfold sign. destruct (goal m); auto. Qed.

  Lemma hessian_symmetric : is_symmetric H.
  Proof. intros i j. unfold hessian. now rewrite Nat.max_comm, Nat.min_comm. Qed.

  Lemma cones_other d : cones_of m (other d) = map dual (cones_of m d).
  Proof. destruct d; simpl; now rewrite ?duals_duals. Qed.
  Lemma inner_side d u v : inner (cones_of m d) u v = inner Ks u v.
  Proof. destruct d; simpl; now rewrite ?inner_dual. Qed.
  Lemma height_side d : height (cones_of m d) = height Ks.
  Proof. destruct d; simpl; now rewrite ?height_dual. Qed.
  Lemma proper_side d : proper Ks -> proper (cones_of m d).
  Proof. destruct d; simpl; auto using proper_dual. Qed.

  (** A vector in the chain of side d has an image and a number, and its residuals must vanish. *)
  Definition residual (d : side) (z : vector) (j : nat) : R :=
    match d with Primal => inner Ks (fun i => A i j) z | Dual => dot n (H j) z end.
  Definition image (d : side) (z : vector) (i : nat) : R := match d with Primal => z i | Dual => dot n (A i) z end.
  Definition number (d : side) (z : vector) : R := match d with Primal => inner Ks b z | Dual => sign m * dot n c z end.
  Definition homogeneous (d : side) (z : vector) := forall j, (j < n)%nat -> residual d z j = 0.

  Lemma adjoint x y : inner Ks (fun i => dot n (A i) x) y = dot n x (fun j => inner Ks (fun i => A i j) y).
  Proof.
    transitivity (sum (height Ks) (fun i => sum n (fun j => multiplicity Ks i * A i j * x j * y i)));
      [inners; ring|]. rewrite sum_swap. apply sum_ext. intros. inners. ring.
  Qed.

  Lemma slack_pairing x y :
    inner Ks (slack m Primal x) y = dot n x (fun j => inner Ks (fun i => A i j) y) + inner Ks b y.
  Proof. rewrite <- adjoint, !inner_weighted, sum_add. apply sum_ext. intros. simpl. ring. Qed.

  Lemma dual_equations x p : equations m Dual p ->
    dot n x (fun j => inner Ks (fun i => A i j) p) = sign m * (dot n c x + dot n x (times n H (w_of m p))).
  Proof. intros E. unfold dot at 1 2 3. termwise. rewrite E by auto. unfold times. ring. Qed.

  Lemma step_identity d z p : equations m d p -> homogeneous d z -> inner Ks (image d z) (slack m d p) = number d z.
  Proof.
    destruct d; intros E Z.
    - rewrite inner_comm, slack_pairing, dot_zero by exact Z. apply Rplus_0_l.
    - unfold image. simpl. rewrite adjoint, dual_equations, times_symmetric, (dot_zero n (w_of m p));
        auto using hessian_symmetric. ring.
  Qed.

  Lemma gap d p q : convex -> equations m d p -> equations m (other d) q ->
    inner Ks (slack m (other d) q) (slack m d p) <= orientation d * (objective m d p - objective m (other d) q).
  Proof.
    intros C. assert (G : forall x y, equations m Dual y ->
      inner Ks (slack m Primal x) y <= sign m * (objective m Primal x - objective m Dual y)).
    { intros x y E. rewrite slack_pairing, dual_equations by auto. specialize (C (fun i => w_of m y i + -1 * x i)).
      replace (quadratic _ _ _) with (sign m * quadratic n H (fun i => w_of m y i + -1 * x i)) in C
        by (unfold quadratic; termwise; ring).
      rewrite quadratic_line in C by apply hessian_symmetric. cbn [objective].
      destruct sign_cases as [S|S]; rewrite S in *; lra. }
    destruct d; intros P Q; [rewrite inner_comm; now apply G|]. specialize (G q p P). cbn [other orientation].
    change (slack m Dual p) with p. lra.
  Qed.

  Hypothesis shape : proper Ks.

  Theorem weak_duality d p q : convex -> feasible m d p -> feasible m (other d) q ->
    orientation d * objective m (other d) q <= orientation d * objective m d p.
  Proof.
    intros C [E P] [F Q]. pose proof (gap d p q C E F). rewrite cones_other in Q.
    pose proof (pairing _ (proper_side d shape) _ _ Q P) as N. rewrite inner_side in N. lra.
  Qed.

  (** A vector of the other side's chain is a direction in which this side's points can move. *)
  Lemma move d p z : equations m d p -> homogeneous (other d) z ->
    each member (cones_of m d) (fun i => slack m d p i + image (other d) z i) ->
    exists q, feasible m d q /\ orientation d * objective m d q = orientation d * objective m d p + number (other d) z.
  Proof.
    intros E Z M. pose proof (proper_side d shape) as P. destruct d.
    - exists (fun i => p i + 1 * z i). repeat split.
      + apply (each_ext _ _ _ P M). intros. simpl. rewrite Rplus_assoc, (Rplus_comm (b i)), <- Rplus_assoc. f_equal.
        unfold dot. termwise. ring.
      + cbn [objective].
        rewrite quadratic_line, times_symmetric, (quadratic_times n H z), !(dot_zero _ _ (times n H z));
          auto using hessian_symmetric.
        replace (dot n c _) with (dot n c p + dot n c z) by (unfold dot; termwise; ring). simpl. lra.
    - set (q := glue (height Ks) (fun i => p i + z i) (w_of m p)). exists q.
      assert (W : w_of m q = w_of m p) by apply from_glue.
      assert (I : forall u, inner Ks u q = inner Ks u p + inner Ks u z)
        by (intros; inners; unfold q; rewrite glue_low; auto; ring).
      repeat split.
      + intros j Hj. rewrite W, I, <- (E j Hj). specialize (Z j Hj). simpl in Z. lra.
      + apply (each_ext _ _ _ P M). rewrite height_side. intros. now apply glue_low.
      + simpl. rewrite W, I. destruct sign_cases as [-> | ->]; lra.
  Qed.

  Lemma inner_linear u : is_linear (inner Ks u).
  Proof. intros s x t y. inners. unfold mix. ring. Qed.
  Lemma residual_linear d j : is_linear (fun z => residual d z j).
  Proof. destruct d; intros s x t y; [apply inner_linear|apply dot_mix]. Qed.
  Lemma image_linear d i : is_linear (fun z => image d z i).
  Proof. destruct d; intros s x t y; [easy|apply dot_mix]. Qed.
  Lemma number_linear d : is_linear (number d).
  Proof. destruct d; intros s x t y; [apply inner_linear|]. simpl. rewrite dot_mix. ring. Qed.

  Theorem improving_ray d p z : feasible m d p -> homogeneous (other d) z ->
    each member (cones_of m d) (image (other d) z) -> number (other d) z < 0 -> unbounded m d.
  Proof.
    intros [E M] Z R N v. set (r := orientation d * objective m d p - orientation d * v).
    set (t := Rabs r / - number (other d) z). pose proof (Rle_abs r). pose proof (Rabs_pos r).
    assert (Ht : t * number (other d) z = - Rabs r) by (unfold t; field; lra).
    destruct (move d p (mix t z 0 z)) as (q & F & O); auto.
    - intros j Hj. rewrite (residual_linear _ j), Z; auto. ring.
    - apply (cone_combination _ 1 t _ _ _ (proper_side d shape) M R); try nra. intros. rewrite (image_linear _ i). ring.
    - exists q. split; auto. apply as_good_oriented. rewrite O, number_linear. unfold r in *. lra.
  Qed.

  Theorem slater_unbounded d p : strictly_feasible m d p -> (forall q, ~ feasible m (other d) q) -> unbounded m d.
  Proof.
    intros [E S] None v. apply NNPP. intros Bounded.
    destruct (multipliers (cones_of m d) n (slack m d p) (image (other d)) (residual (other d)) (number (other d))
                (orientation d * v - orientation d * objective m d p)) as (y & u & Y & G);
      auto using proper_side, image_linear, residual_linear, number_linear.
    { intros z Z M. destruct (move d p z E Z M) as (q & F & O). apply Rnot_lt_le. intros L. apply Bounded.
      exists q. split; auto. apply as_good_oriented. lra. }
    rewrite <- cones_other in Y. setoid_rewrite inner_side in G. destruct d.
    - apply (None (glue (height Ks) y (fun j => - sign m * u j))). split.
      + intros j Hj. specialize (G (unit j)). unfold w_of.
        rewrite from_glue, dot_scale, (inner_ext _ _ _ y) by apply glue_low.
        rewrite (inner_ext _ _ _ (fun i => A i j)), inner_comm in G by (intros; now apply dot_unit).
        replace (dot n u _) with (dot n (H j) u) in G.
        * simpl in G. rewrite dot_unit in G by auto. destruct sign_cases as [X|X]; rewrite X in *; lra.
        * apply sum_ext. intros. simpl. rewrite dot_unit, hessian_symmetric; auto. ring.
      + apply (each_ext _ _ _ (proper_side Dual shape) Y). rewrite height_side. apply glue_low.
    - apply (None (fun j => -1 * u j)). split; [easy|]. apply polar; auto. intros z Z. cbn [other cones_of].
      rewrite slack_pairing, dot_comm, dot_scale, dot_comm. specialize (G z). pose proof (pairing _ shape _ _ Z Y) as N.
      rewrite inner_comm in N.
      change (inner Ks b z = inner Ks y z + dot n u (fun j => inner Ks (fun i => A i j) z)) in G. lra.
  Qed.
End Sides.
