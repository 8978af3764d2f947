(** A rational below exp t, from (1 + t/N)^N with N = 2^p: p squarings, each rounded down. Nearly p bits are right. *)
From Conecert Require Export Numbers.

Fixpoint two_to (p : nat) : positive := match p with O => 1 | S p => 2 * two_to p end.

(** l is in units of 2^-bits. *)
Fixpoint square_down (p : nat) (bits l : Z) : Z :=
  match p with O => l | S p => square_down p bits (Z.shiftr (l * l) bits) end.

Definition exp_below (p : nat) (t : Q) : Q :=
  let N := two_to p in
  let start := (Zpos (N * N) + Z.min (Qnum t * Zpos N / Zpos (Qden t)) (Z.of_nat p * Zpos N))%Z in
  square_down p (Z.of_nat p + Z.of_nat p) (Z.max 0 start) # (N * N).

(** The precisions that are tried, in turn. *)
Definition at_some_precision (test : nat -> bool) : bool :=
  test 128%nat ||| test 256%nat ||| test (32 * 32)%nat ||| test (64 * 64)%nat.

Lemma at_some_precision_true test : at_some_precision test = true -> exists p, test p = true.
Proof. intros [[[H|H]%either|H]%either|H]%either; eauto. Qed.

Lemma exp_le x y : x <= y -> exp x <= exp y.
Proof. intros [H| ->]; [now apply Rlt_le, exp_increasing|lra]. Qed.

Lemma floor_le a d : IZR (a / Zpos d) * IZR (Zpos d) <= IZR a.
Proof. rewrite <- mult_IZR. apply IZR_le. rewrite Z.mul_comm. now apply Z.mul_div_le. Qed.

Lemma two_to_power p : Zpos (two_to p) = (2 ^ Z.of_nat p)%Z.
Proof. induction p; [easy|]. rewrite Nat2Z.inj_succ, Z.pow_succ_r, <- IHp by lia. easy. Qed.

Lemma square_down_sound U bits p : (0 <= bits)%Z -> Zpos U = (2 ^ bits)%Z ->
  forall l x, (0 <= l)%Z -> IZR l <= IZR (Zpos U) * exp x ->
  IZR (square_down p bits l) <= IZR (Zpos U) * exp (IZR (Zpos (two_to p)) * x).
Proof.
  intros Bits E. assert (0 < IZR (Zpos U)) by now apply IZR_lt.
  induction p; intros l x L B; cbn [square_down two_to]; [now rewrite Rmult_1_l|].
  rewrite Pos2Z.inj_mul, mult_IZR. replace (2 * _ * x) with (IZR (Zpos (two_to p)) * (x + x)) by ring.
  rewrite Z.shiftr_div_pow2, <- E by auto.
  apply IHp; [apply Z.div_pos; nia|]. rewrite exp_plus. pose proof (floor_le (l * l) U) as F. rewrite mult_IZR in F.
  apply IZR_le in L. apply Rmult_le_reg_r with (IZR (Zpos U)); auto. nra.
Qed.

Lemma exp_below_sound p t : Q2R (exp_below p t) <= exp (Q2R t).
Proof.
  unfold exp_below, Q2R at 1. cbn [Qnum Qden]. set (N := IZR (Zpos (two_to p))).
  assert (0 < N) by now apply IZR_lt. assert (0 < IZR (Zpos (Qden t))) by now apply IZR_lt.
  assert (U : IZR (Zpos (two_to p * two_to p)) = N * N) by now rewrite Pos2Z.inj_mul, mult_IZR.
  apply Rmult_le_reg_l with (N * N); [nra|]. replace (Q2R t) with (N * (Q2R t / N)) by (field; lra).
  rewrite <- U at 2. eapply Rle_trans; [|apply (square_down_sound _ (Z.of_nat p + Z.of_nat p))].
  - rewrite U, Rmult_comm, Rmult_assoc, Rinv_l, Rmult_1_r by nra. apply Rle_refl.
  - lia.
  - now rewrite Pos2Z.inj_mul, Z.pow_add_r, two_to_power by lia.
  - lia.
  - rewrite U. pose proof (exp_pos (Q2R t / N)). apply Z.max_case; [apply Rmult_le_pos; nra|].
    apply Rle_trans with (N * N * (1 + Q2R t / N)); [|apply Rmult_le_compat_l; [nra|apply exp_ineq1_le]].
    rewrite plus_IZR, U. eapply Rle_trans; [apply Rplus_le_compat_l, IZR_le, Z.le_min_l|].
    pose proof (floor_le (Qnum t * Zpos (two_to p)) (Qden t)) as F. rewrite mult_IZR in F. fold N in F.
    apply Rmult_le_reg_r with (IZR (Zpos (Qden t))); auto. unfold Q2R. field_simplify; lra.
Qed.

Lemma tiny_positive p : 0 < Q2R (1 # two_to p).
Proof. apply Rdiv_lt_0_compat; now apply IZR_lt. Qed.
