(** The exponential cone, and its dual, which is the same cone in other coordinates. *)
From Conecert Require Export Faces Enclosure.

Definition exponential (starred : bool) : cone := if starred then ExpDual else Exp.

Definition in_exp (a b c : R) := (0 < b /\ b * exp (c / b) <= a) \/ (b = 0 /\ 0 <= a /\ c <= 0).

Lemma member_exp d s : member (exponential d) s <->
  if d then in_exp (s 0%nat) (- s 2%nat) (s 2%nat - s 1%nat) else in_exp (s 0%nat) (s 1%nat) (s 2%nat).
Proof.
  destruct d; [|easy]. unfold in_exp. simpl. destruct (Req_dec (s 2%nat) 0) as [Z|Z]; [lra|].
  replace ((s 2%nat - s 1%nat) / - s 2%nat) with (s 1%nat / s 2%nat - 1) by (field; lra). lra.
Qed.

(** The cone is cut out by its tangent planes. *)
Definition above_tangents (a b c : R) := 0 <= a /\ 0 <= b /\ forall t, exp t * (b * (1 - t) + c) <= a.

Lemma in_exp_tangents a b c : in_exp a b c <-> above_tangents a b c.
Proof.
  split.
  - intros [[B A]|(-> & A & C)].
    + pose proof (exp_pos (c / b)). repeat split; try nra. intros t. eapply Rle_trans, A.
      replace (c / b) with (t + (c / b - t)) by ring. rewrite exp_plus.
      replace (b * (1 - t) + c) with (b * (1 + (c / b - t))) by (field; lra).
      pose proof (exp_ineq1_le (c / b - t)). assert (0 < b * exp t) by (pose proof (exp_pos t); nra). nra.
    + repeat split; try lra. intros t. pose proof (exp_pos t). nra.
  - intros (A & [B|<-] & H); [left|right]; repeat split; auto.
    + specialize (H (c / b)). replace (b * (1 - c / b) + c) with b in H by (field; lra). lra.
    + enough (0 <= - c) by lra. apply (slope_nonneg a). intros t Ht. specialize (H (ln t)). rewrite exp_ln in H; lra.
Qed.

Lemma exp_pairing a b c x y z : in_exp a b c -> in_exp x y z ->
  0 <= a * x - b * y - b * z - c * y /\
  (a * x - b * y - b * z - c * y = 0 ->
   (b = 0 -> a <> 0 \/ c <> 0 -> y = 0 /\ 0 <= x /\ z <= 0) /\ (0 < b -> c = 0 -> z = 0 /\ x = y /\ 0 <= y)).
Proof.
  intros P Q. pose proof (proj1 (in_exp_tangents _ _ _) Q) as (X & Y & H). split.
  - destruct P as [[B A]|(-> & A & C)]; [|nra]. specialize (H (- (c / b))). rewrite exp_Ropp in H.
    pose proof (exp_pos (c / b)). apply (Rmult_le_compat_l (b * exp (c / b))) in H; [|nra].
    replace (b * exp (c / b) * (_ * _)) with (b * y + b * z + c * y) in H by (field; lra). nra.
  - intros Z. split.
    + intros -> N. destruct P as [|(_ & A & C)]; [lra|]. destruct Q as [[Q1 Q2]|]; [|lra].
      assert (0 < x) by (pose proof (exp_pos (z / y)); nra). destruct N; nra.
    + intros B ->. destruct P as [[_ A]|]; [|lra]. unfold Rdiv in A. rewrite Rmult_0_l, exp_0 in A.
      assert (L : x <= y + z) by nra. destruct Q as [[Q1 Q2]|]; [|lra].
      assert (z = z / y * y) by (field; lra). destruct (Req_dec (z / y) 0) as [E|E].
      * rewrite E, exp_0 in *. lra.
      * apply exp_ineq1 in E. nra.
Qed.

Lemma exponential_pairing d y s : member (exponential (negb d)) y -> member (exponential d) s -> 0 <= dot 3 y s.
Proof.
  intros Y%member_exp S%member_exp. destruct d; destruct (exp_pairing _ _ _ _ _ _ Y S) as [P _]; cbn; lra.
Qed.

Definition triple {X} (a b c : X) (i : nat) : X := if i =? 0 then a else if i =? 1 then b else c.

Lemma exponential_polar d s :
  (forall y, member (exponential (negb d)) y -> 0 <= dot 3 s y) -> member (exponential d) s.
Proof.
  intros H. assert (G : forall x y z, (forall a b c, in_exp a b c -> 0 <= a * x - b * y - b * z - c * y) ->
    in_exp x y z).
  { intros x y z G. apply in_exp_tangents. pose proof (G 1 0 0 ltac:(right; lra)).
    pose proof (G 0 0 (-1) ltac:(right; lra)).
    repeat split; try lra. intros t.
    specialize (G (exp (- t)) 1 (- t) ltac:(left; replace (- t / 1) with (- t) by field; lra)).
    pose proof (exp_pos t). apply (Rmult_le_pos (exp t)) in G; [|lra]. rewrite exp_Ropp in G. field_simplify in G; lra.
    }
  apply member_exp. destruct d; apply G; intros a b c M.
  - specialize (H (triple a b c) M). cbn in H. lra.
  - specialize (H (triple a (- b - c) (- b))). rewrite member_exp in H. cbn in H.
    replace (- - b) with b in H by ring. replace (- b - (- b - c)) with c in H by ring. apply H in M. lra.
Qed.

Lemma between_ends s e t : Rabs (t - s) <= e -> exists l, 0 <= l <= 1 /\ t = l * (s - e) + (1 - l) * (s + e).
Proof.
  intros H%Rabs_between. destruct (Req_dec e 0); [exists 0; lra|]. exists ((s + e - t) / (2 * e)).
  assert ((s + e - t) / (2 * e) * (2 * e) = s + e - t) by (field; lra). split; [nra|lra].
Qed.

Lemma exp_convex a a' b c b1 c1 b2 c2 l : 0 <= l <= 1 -> in_exp a b1 c1 -> in_exp a b2 c2 ->
  a <= a' -> b = l * b1 + (1 - l) * b2 -> c = l * c1 + (1 - l) * c2 -> in_exp a' b c.
Proof.
  rewrite !in_exp_tangents. intros L (? & ? & P) (? & ? & Q) A -> ->. repeat split; try nra.
  intros t. specialize (P t). specialize (Q t).
  apply (Rmult_le_compat_l l) in P; [|lra]. apply (Rmult_le_compat_l (1 - l)) in Q; lra.
Qed.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  (** a >= b exp(c/b) is tested as b <= a exp t, for a rational t <= -c/b. *)
  Definition exp_test (p : nat) (a b c : T) : bool :=
    is_nonneg a &&&
    (if is_zero b then at_most c zero else
     let t := guess_rational (opp (mul c (guess_inverse b))) in
     is_positive b &&& at_most (mul (of_Q t) b) (opp c) &&& at_most b (mul a (of_Q (exp_below p t)))).

  (** The cone is convex, so a box is in it if its corners are. *)
  Definition exp_box (starred : bool) (p : nat) (s e : nat -> T) : bool :=
    let a := sub (s 0%nat) (e 0%nat) in
    let corner b c := if starred then exp_test p a (opp c) (sub c b) else exp_test p a b c in
    let ends i (test : T -> bool) := test (sub (s i) (e i)) &&& test (add (s i) (e i)) in
    ends 1%nat (fun b => ends 2%nat (corner b)).

  (** A face that holds all that is orthogonal to y, which is in the dual cone and is not 0. *)
  Definition exp_boundary (starred : bool) (y : nat -> T) : face T :=
    let b := if starred then y 1%nat else opp (y 2%nat) in
    let c := if starred then y 2%nat else sub (y 2%nat) (y 1%nat) in
    if is_zero b then Rays [triple one zero zero; if starred then triple zero one zero else triple zero zero (opp one)]
    else if is_positive b
      &&& is_zero c then Rays [if starred then triple one (opp one) (opp one) else triple one one zero]
    else Whole.
End Check.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.

  Lemma exp_test_sound p a b c : exp_test p a b c = true -> in_exp (real a) (real b) (real c).
  Proof.
    intros [A H]%both. destruct (is_zero b) eqn:Z in H; [right; tests; lra|left]. clear Z. cbv zeta in H.
    set (t := guess_rational _) in H. tests. split; auto. pose proof (exp_below_sound p t).
    assert (L : exp (Q2R t) <= exp (- (real c / real b))).
    { apply exp_le, Rmult_le_reg_r with (real b); auto. field_simplify; lra. }
    rewrite exp_Ropp in L. pose proof (exp_pos (real c / real b)) as P.
    assert (M : real b <= real a * / exp (real c / real b)) by nra.
    apply (Rmult_le_compat_r (exp (real c / real b))) in M; [|lra]. field_simplify in M; lra.
  Qed.

  Lemma exp_box_sound d p s e t : exp_box d p s e = true -> in_box 3 (reals s) (reals e) t -> member (exponential d) t.
  Proof.
    intros [[A B]%both [C D]%both]%both Box. pose proof (Box 0%nat ltac:(lia)) as T0. apply Rabs_between in T0.
    destruct (between_ends _ _ _ (Box 1%nat ltac:(lia))) as (l & L & T1).
    destruct (between_ends _ _ _ (Box 2%nat ltac:(lia))) as (k & K & T2). apply member_exp. unfold reals in *.
    destruct d; apply exp_test_sound in A, B, C, D; autorewrite with real in A, B, C, D;
      pose proof (exp_convex _ _ _ _ _ _ _ _ k K A B (Rle_refl _) eq_refl eq_refl) as AB;
      pose proof (exp_convex _ _ _ _ _ _ _ _ k K C D (Rle_refl _) eq_refl eq_refl) as CD;
      apply (exp_convex _ _ _ _ _ _ _ _ l L AB CD); rewrite ?T1, ?T2; lra.
  Qed.

  Lemma exp_boundary_sound d y s : member (exponential (negb d)) (reals y) -> member (exponential d) s ->
    dot 3 (reals y) s = 0 -> (exists i, (i < 3)%nat /\ reals y i <> 0) -> on_flat 3 (exp_boundary d y) s.
  Proof.
    intros Y%member_exp S%member_exp Z (j & Hj & J). cbn in Z. unfold reals in *.
    assert (N : real (y 0%nat) <> 0 \/ real (y 1%nat) <> 0 \/ real (y 2%nat) <> 0)
      by (destruct j as [|[|[|j]]]; auto; lia).
    clear J. unfold exp_boundary.
    destruct d; destruct (proj2 (exp_pairing _ _ _ _ _ _ Y S) ltac:(lra)) as [Edge Ray];
      (destruct (is_zero _) eqn:B in |- *; [|clear B; destruct (is_positive _ &&& _) eqn:B in |- *; [|easy]]); tests.
    all: try (specialize (Edge ltac:(lra) ltac:(lra)); clear Ray);
      try (specialize (Ray ltac:(lra) ltac:(lra)); clear Edge).
    all: exists (s 0%nat); (split; [lra|]).
    1: exists (s 1%nat); (split; [lra|]).
    3: exists (- s 2%nat); (split; [lra|]).
    all: intros [|[|[|i]]] Hi; try lia; cbn [triple Nat.eqb]; autorewrite with real; lra.
  Qed.
End Sound.
