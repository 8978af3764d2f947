(** Second-order cones, plain and rotated. *)
From Conecert Require Export Faces.

Definition lorentz (k : nat) (a b : R) (w : vector) := 0 <= a /\ 0 <= b /\ squares k w <= 2 * a * b.

(** Two members have a nonnegative product, which is 0 only on the ray of the second one's reflection. *)
Lemma lorentz_pairing k a b w a' b' v : lorentz k a b w -> lorentz k a' b' v ->
  0 <= a * a' + b * b' + dot k w v /\
  (a * a' + b * b' + dot k w v = 0 -> 0 < a' + b' ->
   exists t, 0 <= t /\ a = t * b' /\ b = t * a' /\ forall i, (i < k)%nat -> w i = - t * v i).
Proof.
  intros (A & B & W) (A' & B' & V). destruct B as [B|<-]; [destruct A' as [A'|<-]|].
  - pose proof (squares_mix k a' b w v) as M. pose proof (squares_nonneg k (fun i => a' * w i + b * v i)) as N.
    assert (0 <= a' * a' * (2 * a * b - squares k w)) by (apply Rmult_le_pos; nra).
    assert (0 <= b * b * (2 * a' * b' - squares k v)) by (apply Rmult_le_pos; nra).
    assert (AB : 0 < a' * b) by nra.
    assert (I : squares k (fun i => a' * w i + b * v i) <= 2 * (a' * b) * (a * a' + b * b' + dot k w v)) by lra.
    split; [nra|]. intros Z _. rewrite Z, Rmult_0_r in I. pose proof (squares_vanish _ _ I) as L. cbv beta in L.
    assert (Ray : forall i, (i < k)%nat -> w i = - (b / a') * v i).
    { intros i Hi. specialize (L i Hi). apply Rmult_eq_reg_l with a'; [|lra]. field_simplify; lra. }
    assert (D : a' * dot k w v = - b * squares k v).
    { unfold squares, dot. termwise. rewrite Ray; auto. field. lra. }
    assert (E : dot k w v = - (a * a' + b * b')) by lra. rewrite E in *.
    assert (F : b * b * (2 * a' * b' - squares k v) = 0) by lra.
    apply Rmult_integral in F as [F|F]; [nra|]. replace (squares k v) with (2 * a' * b') in D by lra.
    exists (b / a'). repeat split; auto; [apply Rlt_le, Rdiv_lt_0_compat; auto| |field; lra].
    apply Rmult_eq_reg_l with (a' * a'); [|nra]. field_simplify; lra.
  - assert (V0 := squares_vanish k v ltac:(lra)). rewrite dot_zero by auto. split; [nra|]. intros. nra.
  - assert (W0 := squares_vanish k w ltac:(lra)). rewrite dot_comm, dot_zero by auto. split; [nra|]. intros Z P.
    destruct A' as [A'|<-].
    + exists 0. repeat split; try nra. intros. rewrite W0; auto. ring.
    + exists (a / b'). assert (0 < / b') by (apply Rinv_0_lt_compat; lra). repeat split; try nra; [field; lra|].
      intros. rewrite W0, (squares_vanish k v); auto; lra.
Qed.

Definition second_order (rotated : bool) (n : nat) : cone := if rotated then Rsoc n else Soc n.
Definition head (rotated : bool) : nat := if rotated then 2 else 1.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Definition lorentz_box (strict rotated : bool) (n : nat) (s e : nat -> T) : bool :=
    let a := sub (s 0%nat) (e 0%nat) in
    let b := if rotated then sub (s 1%nat) (e 1%nat) else a in
    exceeds strict a zero &&& exceeds strict b zero &&&
    exceeds strict (mul (if rotated then add a a else a) b) (tail_bound n (head rotated) s e).

  Definition reflection (rotated : bool) (y : nat -> T) : nat -> T :=
    fun i => if i <? head rotated then y (head rotated - 1 - i)%nat else opp (y i).
End Check.

Lemma second_order_pairing rotated n y s : (head rotated <= n)%nat ->
  member (second_order rotated n) y -> member (second_order rotated n) s ->
  0 <= dot n y s
    /\ (dot n y s = 0 -> (exists i, (i < n)%nat /\ y i <> 0) -> exists t, 0 <= t /\ forall i, (i < n)%nat ->
    s i = t * if i <? head rotated then y (head rotated - 1 - i)%nat else - y i).
Proof.
  intros N Y S. rewrite dot_comm, (dot_split n (head rotated)) by auto.
  destruct rotated; cbn [head second_order member] in *; unfold dot at 1 3; cbn [sum].
  - destruct (lorentz_pairing _ _ _ _ _ _ _ S Y) as [P Z]. split; [lra|]. intros E (j & Hj & J).
    destruct Z as (t & ? & ? & ? & W); [lra| |].
    + apply Rnot_le_lt. intros C. apply J. destruct Y as (? & ? & Y). destruct j as [|[|j]]; try lra.
      apply (squares_vanish (n - 2) (from 2 y)); [nra|lia].
    + exists t. split; auto. intros [|[|i]] Hi; simpl; auto. specialize (W i ltac:(lia)). unfold from in W. simpl in W.
      lra.
  - destruct (lorentz_pairing (n - 1) (s 0%nat / 2) (s 0%nat) (from 1 s) (y 0%nat) (y 0%nat / 2) (from 1 y)) as [P Z];
      try (unfold lorentz; lra).
    split; [lra|]. intros E (j & Hj & J). destruct Z as (t & ? & ? & ? & W); [lra| |].
    + apply Rnot_le_lt. intros C. apply J. destruct j as [|j]; try lra.
      apply (squares_vanish (n - 1) (from 1 y)); [nra|lia].
    + exists t. split; auto. intros [|i] Hi; simpl; auto. specialize (W i ltac:(lia)). unfold from in W. simpl in W.
      lra.
Qed.

Lemma second_order_polar rotated n s : (head rotated <= n)%nat ->
  (forall y, member (second_order rotated n) y -> 0 <= dot n s y) -> member (second_order rotated n) s.
Proof.
  intros Hn H. set (k := head rotated) in *. set (N := squares (n - k) (from k s)).
  assert (N0 : 0 <= N) by apply squares_nonneg.
  assert (G : forall a b t, let u := fun i => if i =? 0 then a else b in
    (if rotated then 0 <= a /\ 0 <= b /\ t * t * N <= 2 * a * b else 0 <= a /\ t * t * N <= a * a) ->
    0 <= (if rotated then a * s 0%nat + b * s 1%nat else a * s 0%nat) + t * N).
  { intros a b t u M. specialize (H (glue k u (fun i => t * from k s i))).
    rewrite (dot_split n k), from_glue, dot_scale in H by auto. fold (squares (n - k) (from k s)) in H. fold N in H.
    destruct rotated; cbn [second_order member] in H; subst k; cbn [head] in *;
      rewrite from_glue, squares_scale in H; specialize (H M); cbn in H; lra. }
  destruct rotated; cbn [second_order member]; subst k; cbn [head] in *; fold N; cbv zeta in G; clearbody N.
  - pose proof (G 1 0 0 ltac:(lra)). pose proof (G 0 1 0 ltac:(lra)). repeat split; try lra.
    assert (L : forall t, 0 <= s 0%nat + t * t * N / 2 * s 1%nat - t * N).
    { intros t. assert (0 <= t * t * N) by (apply Rmult_le_pos; nra).
      specialize (G 1 (t * t * N / 2) (- t) ltac:(lra)). lra. }
    destruct (Req_dec (s 1%nat) 0) as [Z|Z].
    + rewrite Z in *. enough (0 <= - N) by lra. apply (slope_nonneg (s 0%nat)). intros t _. specialize (L t). lra.
    + specialize (L (/ s 1%nat)). apply (Rmult_le_pos (s 1%nat)) in L; [|lra].
      replace (s 1%nat * _) with (s 0%nat * s 1%nat - N / 2) in L by (field; lra). lra.
  - pose proof (G 1 0 0 ltac:(lra)). pose proof (sqrt_pos N). pose proof (sqrt_sqrt N N0).
    specialize (G (sqrt N) 0 (-1) ltac:(lra)). pose proof (Rle_0_sqr (s 0%nat - sqrt N)). unfold Rsqr in *. lra.
Qed.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.

  Lemma lorentz_box_sound strict rotated n s e : (head rotated <= n)%nat ->
    lorentz_box strict rotated n s e = true -> boxed strict (second_order rotated n) s e.
  Proof.
    intros N [[A B]%both C]%both. destruct (tail_bound_sound n (head rotated) s e) as [c W].
    set (a := sub (s 0%nat) (e 0%nat)) in *. set (b := if rotated then sub _ _ else a) in *.
    apply (room_exceeds _ _ _ 1) in A, B. apply (room_exceeds _ _ _ (c + 2 * real a + 2 * real b)) in C.
    apply (room_boxed _ _ _ _ _ (room_and _ _ _ A (room_and _ _ _ B C))). clear A B C.
    intros d t Hd (A & B & C) Box. replace (rows _) with n in Box by now destruct rotated.
    specialize (W d t Hd Box). pose proof (Box 0%nat ltac:(destruct rotated; simpl in N; lia)) as T0.
    apply Rabs_between in T0. rewrite real_zero, ?real_mul in *. unfold reals in T0.
    assert (real a - d <= t 0%nat) by (unfold a; rewrite real_sub; lra).
    destruct rotated; cbn [head second_order member] in *.
    - pose proof (Box 1%nat N) as T1. apply Rabs_between in T1. unfold reals in T1. rewrite real_add in C.
      assert (real b - d <= t 1%nat) by (unfold b; rewrite real_sub; lra).
      assert ((real a - d) * (real b - d) <= t 0%nat * t 1%nat) by (apply Rmult_le_compat; lra).
      pose proof (Rle_0_sqr d). unfold Rsqr in *. lra.
    - subst b. assert ((real a - d) * (real a - d) <= t 0%nat * t 0%nat) by (apply Rmult_le_compat; lra).
      assert (0 <= d * real a) by (apply Rmult_le_pos; lra). pose proof (Rle_0_sqr d). unfold Rsqr in *. lra.
  Qed.

  Lemma reflection_sound rotated n y s : (head rotated <= n)%nat ->
    member (second_order rotated n) (reals y) -> member (second_order rotated n) s ->
    dot n (reals y) s = 0 -> (exists i, (i < n)%nat /\ reals y i <> 0) -> on_flat n (Rays [reflection rotated y]) s.
  Proof.
    intros N Y S Z J. destruct (proj2 (second_order_pairing _ _ _ _ N Y S) Z J) as (t & Ht & R).
    exists t. split; auto. intros i Hi. rewrite R by auto. unfold reflection, reals.
    destruct (i <? _); rewrite ?real_opp; ring.
  Qed.
End Sound.
