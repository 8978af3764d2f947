(** The theorem of Hahn and Banach in finitely many dimensions, and two of its consequences. *)
From Coq Require Import Classical.
From Conecert Require Export Matrices Cones.

Definition mix (a : R) (u : vector) (b : R) (v : vector) : vector := fun i => a * u i + b * v i.

Lemma dot_mix n y a u b v : dot n y (mix a u b v) = a * dot n y u + b * dot n y v.
Proof. unfold dot, mix. termwise. ring. Qed.

(** S is a convex set of perturbations p with their values v. If each perturbation can be reversed a little, a bound on
    the unperturbed values extends to one that is linear in p. One coordinate is added at a time. *)
Lemma separation n (S : vector -> R -> Prop) beta :
  (forall p v q w l, S p v -> S q w -> 0 <= l <= 1 -> S (mix l p (1 - l) q) (l * v + (1 - l) * w)) ->
  (forall p v, S p v -> exists l w, 0 < l /\ S (fun i => - l * p i) w) ->
  (forall p v, S p v -> (forall i, (i < n)%nat -> p i = 0) -> beta <= v) ->
  exists y, forall p v, S p v -> beta + dot n y p <= v.
Proof.
  intros Convex Reverse Base. set (Sk := fun k p v => S p v /\ forall i, (k <= i < n)%nat -> p i = 0).
  enough (G : forall k, exists y, forall p v, Sk k p v -> beta + dot k y p <= v).
  { destruct (G n) as [y Y]. exists y. intros. apply Y. split; auto; lia. }
  induction k as [|k [y Y]].
  { exists (fun _ => 0). intros p v [P Z]. cbn. rewrite Rplus_0_r. apply (Base p); auto. intros. apply Z. lia. }
  set (f := fun p v => v - beta - dot k y p).
  assert (Flat : forall p v, Sk (1 + k)%nat p v -> p k = 0 -> 0 <= f p v).
  { intros p v [P Z] K. unfold f. enough (beta + dot k y p <= v) by lra. apply Y. split; auto. intros i Hi.
    destruct (Nat.eq_dec i k) as [->|]; auto. apply Z. lia. }
  enough (exists c, forall p v, Sk (1 + k)%nat p v -> c * p k <= f p v) as [c C].
  { exists (glue k y (fun _ => c)). intros p v P. specialize (C p v P). unfold dot. cbn [sum].
    rewrite (sum_ext k _ (fun i => y i * p i)) by (intros; now rewrite glue_low). unfold glue, f, dot in *. indices.
    lra. }
  assert (Order : forall p v q w, Sk (1 + k)%nat p v -> Sk (1 + k)%nat q w -> 0 < p k -> q k < 0 ->
    f q w / q k <= f p v / p k).
  { intros p v q w [P ZP] [Q ZQ] A B. set (l := - q k / (p k - q k)).
    assert (L : l * (p k - q k) = - q k) by (unfold l; field; lra).
    assert (F : 0 <= f (mix l p (1 - l) q) (l * v + (1 - l) * w)).
    { apply Flat; [split; [apply Convex; auto; nra|]|]; unfold mix; [intros; rewrite ZP, ZQ; auto|]; lra. }
    apply (Rmult_le_pos ((p k - q k) / (p k * - q k))) in F; [|apply Rlt_le, Rdiv_lt_0_compat; nra].
    replace (_ * f _ _) with (f p v / p k - f q w / q k) in F; [lra|]. unfold f. rewrite dot_mix. unfold l. field. lra.
    }
  assert (Flip : forall p v, Sk (1 + k)%nat p v -> exists l q w, 0 < l /\ Sk (1 + k)%nat q w /\ q k = - l * p k).
  { intros p v [P Z]. destruct (Reverse p v P) as (l & w & L & Q). exists l, (fun i => - l * p i), w.
    repeat split; auto. intros. rewrite Z; auto. ring. }
  destruct (classic (exists p v, Sk (1 + k)%nat p v /\ 0 < p k)) as [(p0 & v0 & P0 & K0)|None].
  - destruct (completeness (fun x => exists q w, Sk (1 + k)%nat q w /\ q k < 0 /\ x = f q w / q k)) as
    (c & Upper & Least).
    + exists (f p0 v0 / p0 k). intros x (q & w & Q & K & ->). now apply Order.
    + destruct (Flip _ _ P0) as (l & q & w & ? & ? & ?). exists (f q w / q k), q, w. split; auto. split; auto. nra.
    + exists c. intros p v P. destruct (Rtotal_order (p k) 0) as [K|[K|K]].
      * replace (f p v) with (f p v / p k * p k) by (field; lra). enough (f p v / p k <= c) by nra. apply Upper. eauto.
      * specialize (Flat p v P K). nra.
      * replace (f p v) with (f p v / p k * p k) by (field; lra). enough (c <= f p v / p k) by nra. apply Least.
        intros x (q & w & Q & L & ->). now apply Order.
  - exists 0. intros p v P. rewrite Rmult_0_l. apply Flat; auto. destruct (Flip _ _ P) as (l & q & w & ? & ? & ?).
    destruct (Rtotal_order (p k) 0) as [K|[K|K]]; auto; destruct None; [exists q, w; split; auto; nra|eauto].
Qed.

(** If B B' - rho rho' is semidefinite, then B u = rho for some u in the unit cube. *)
Lemma short_solution m n (B : matrix) rho : semidefinite m (fun k l => dot n (B k) (B l) - rho k * rho l) ->
  exists u, (forall j, (j < n)%nat -> -1 <= u j <= 1) /\ forall k, (k < m)%nat -> dot n (B k) u = rho k.
Proof.
  intros P. set (Bt := times m (fun j k => B k j)).
  destruct (separation n (fun p v => exists z, sum n (fun j => Rabs (p j + Bt z j)) - dot m rho z <= v) 0) as [u U].
  - intros p v q w l [a A] [b C] L. exists (mix l a (1 - l) b). rewrite dot_mix.
    enough (sum n (fun j => Rabs (mix l p (1 - l) q j + Bt (mix l a (1 - l) b) j))
            <= l * sum n (fun j => Rabs (p j + Bt a j)) + (1 - l) * sum n (fun j => Rabs (q j + Bt b j))) by nra.
    termwise. pose proof (proj1 (Rabs_between (p i + Bt a i) _) (Rle_refl _)).
    pose proof (proj1 (Rabs_between (q i + Bt b i) _) (Rle_refl _)). apply Rabs_between.
    replace (Bt (mix l a (1 - l) b) i) with (l * Bt a i + (1 - l) * Bt b i) by (symmetry; apply dot_mix). unfold mix.
    nra.
  - intros p v _. exists 1. eexists. split; [lra|]. exists p. apply Rle_refl.
  - intros p v [z Z] O. rewrite (sum_ext n _ (fun j => Rabs (Bt z j))) in Z by (intros; now rewrite O, Rplus_0_l).
    specialize (P z). replace (quadratic _ _ _) with (squares n (Bt z) - dot m rho z * dot m rho z) in P.
    + assert (G : 0 <= sum n (fun j => Rabs (Bt z j))
                  /\ squares n (Bt z) <= sum n (fun j => Rabs (Bt z j)) * sum n (fun j => Rabs (Bt z j))); [|nra].
      clear. unfold squares, dot. induction n; simpl; [lra|]. unfold Rabs at 2 4 6. destruct Rcase_abs; nra.
    + unfold squares, Bt. rewrite <- (times_transpose m n B z). unfold times at 1. unfold dot at 1 3, quadratic.
      rewrite sum_mul_r, sum_sub. apply sum_ext. intros k _. rewrite times_transpose.
      unfold dot at 1 2, times. termwise. change (fun j => B i j) with (B i). rewrite (dot_comm n (B i)). ring.
  - exists u. split.
    + intros j Hj. assert (G : forall a, a * u j <= Rabs a).
      { intros a. specialize (U (fun i => a * unit j i) (Rabs a)). rewrite dot_scale, dot_unit, Rplus_0_l in U by auto.
        apply U. exists (fun _ => 0). unfold Bt, times. rewrite dot_zero, (sum_single n j); auto; intros;
          rewrite dot_zero by auto; unfold unit; indices; rewrite ?Rmult_1_r, ?Rmult_0_r, Rplus_0_r, ?Rabs_R0; lra. }
      pose proof (G 1) as A. pose proof (G (-1)) as C. unfold Rabs in A, C. do 2 destruct Rcase_abs; lra.
    + intros k Hk. assert (G : forall a, 0 + - a * dot n u (B k) <= - a * rho k).
      { intros a. rewrite <- dot_scale. apply U. exists (fun i => a * unit k i). unfold Bt, times.
        rewrite dot_scale, dot_unit, sum_zero; auto; [lra|]. intros. rewrite dot_scale, dot_unit, <- Rabs_R0; auto.
        f_equal. ring. }
      pose proof (G 1). pose proof (G (-1)). rewrite dot_comm. lra.
Qed.

Definition is_linear (f : vector -> R) := forall a u b v, f (mix a u b v) = a * f u + b * f v.

(** Strong duality under Slater's condition: if g is bounded below where E z = 0 and s + L z is in the cone, then g is
    a combination of E and of L with multipliers in the dual cone. *)
Lemma multipliers Ks k s (L E : vector -> vector) g beta : proper Ks -> each interior Ks s ->
  (forall i, is_linear (fun z => L z i)) -> (forall j, is_linear (fun z => E z j)) -> is_linear g ->
  (forall z, (forall j, (j < k)%nat -> E z j = 0) -> each member Ks (fun i => s i + L z i) -> beta <= g z) ->
  exists y u, each member (map dual Ks) y /\ forall z, g z = inner Ks y (L z) + dot k u (E z).
Proof.
  intros P Slater LL LE LG Bounded. set (h := height Ks). unfold is_linear in *.
  destruct (separation (h + k) (fun p v => exists z, each member Ks (fun i => s i + L z i - p i)
              /\ (forall j, (j < k)%nat -> E z j = p (h + j)%nat) /\ v = g z) beta) as [y Y].
  - intros p v q w l (a & A1 & A2 & ->) (b & B1 & B2 & ->) Hl. exists (mix l a (1 - l) b). repeat split; auto.
    + apply (cone_combination _ l (1 - l) _ _ _ P A1 B1); try lra. intros. rewrite LL. unfold mix. ring.
    + intros. rewrite LE, A2, B2; auto.
  - intros p v (z & Z1 & Z2 & _). destruct (small_some _ (step_back _ _ _ Slater Z1)) as (l & Hl & M).
    exists l, (g (mix (- l) z 0 z)). split; auto. exists (mix (- l) z 0 z). repeat split.
    + apply (each_ext _ _ _ P M). intros. rewrite LL. ring.
    + intros. rewrite LE, Z2; auto. ring.
  - intros p v (z & Z1 & Z2 & ->) O. apply Bounded; [intros; rewrite Z2, O; auto; lia|].
    apply (each_ext _ _ _ P Z1). intros. rewrite O by (unfold h; lia). ring.
  - set (y1 := fun i => y i / multiplicity Ks i).
    assert (G : forall z t a b, each member Ks t -> 0 <= a ->
      0 <= - beta - dot h y s + a * inner Ks y1 t + b * (g z - inner Ks y1 (L z) - dot k (from h y) (E z))).
    { intros z t a b T A. assert (I : forall v, inner Ks y1 v = dot h y v).
      { intros v. inners. unfold y1, multiplicity. destruct run_value; field. }
      specialize (Y (glue h (mix 1 s 1 (mix b (L z) (- a) t)) (fun j => b * E z j)) (g (mix b z 0 z))).
      rewrite (dot_split _ h), add_back, from_glue, dot_scale in Y by lia.
      replace (dot h y (glue _ _ _)) with (dot h y (mix 1 s 1 (mix b (L z) (- a) t))) in Y
        by (apply sum_ext; intros; now rewrite glue_low).
      rewrite !dot_mix in Y. rewrite !I. lapply Y; [rewrite LG; lra|]. exists (mix b z 0 z). repeat split.
      - apply (cone_combination _ a 0 _ _ _ P T T); try lra. intros. rewrite glue_low, LL by auto. unfold mix. ring.
      - intros. unfold glue. indices. rewrite add_back, LE. ring. }
    exists y1, (from h y). split.
    + apply polar_dual; auto. intros t T. apply (slope_nonneg (- beta - dot h y s)). intros a A.
      specialize (G t t a 0 T ltac:(lra)). lra.
    + intros z. specialize (G z (fun _ => 0) 0). pose proof (origin_member _ P) as O.
      set (r := g z - _ - _) in G. enough (0 <= r /\ 0 <= - r) by (unfold r in *; lra).
      split; apply (slope_nonneg (- beta - dot h y s)); intros b _;
        [specialize (G b O ltac:(lra))|specialize (G (- b) O ltac:(lra))]; lra.
Qed.
