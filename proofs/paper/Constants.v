(** The numbers behind the gain of 1.5, at every rank. *)
From Paper Require Export Sums.

Lemma power_bound n x : 0 <= x -> (1 + x) ^ n * (2 - INR n * x) <= 2 + INR n * x.
Proof.
  intros Hx. induction n; [simpl; lra|]. rewrite S_INR. simpl pow.
  assert (Hs : 0 <= INR n * x) by (generalize (pos_INR n); nra).
  assert (Hp : 1 <= (1 + x) ^ n) by (apply pow_R1_Rle; lra).
  replace ((INR n + 1) * x) with (INR n * x + x) by ring.
  set (s := INR n * x) in *. set (p := (1 + x) ^ n) in *.
  destruct (Rle_dec 2 (s + x)); [assert (0 <= (1 + x) * p) by nra; nra|].
  apply (Rmult_le_reg_r (2 - s)); [lra|].
  apply (Rmult_le_compat_l ((1 + x) * (2 - (s + x)))) in IHn; [|nra].
  assert (0 <= x * (s * s + x * (2 + s))) by (apply Rmult_le_pos; nra). lra.
Qed.

Lemma gain_bound n x s g :
  0 <= x -> INR n * x <= s < 2 -> 0 <= g -> g * (2 - s) / (2 + s) <= g / (1 + x) ^ n.
Proof.
  intros Hx Hs Hg. assert (0 <= s) by (generalize (pos_INR n); nra).
  assert (0 < (1 + x) ^ n) by (apply pow_lt; lra).
  assert ((1 + x) ^ n * (2 - s) <= 2 + s) by (generalize (power_bound n x Hx); nra).
  apply (Rmult_le_reg_r ((1 + x) ^ n * (2 + s))); [nra|]. field_simplify; nra.
Qed.

Theorem rational_constant r ε : (0 < r)%nat -> 0 <= ε <= 7 / (25 * INR r) ->
  let a := 5 / 12 in 1511 / 1000 < (1 + a) ^ 2 / (1 + (2 * a + a ^ 2) * ε) ^ r.
Proof.
  intros Hr%lt_0_INR Hε a. assert (INR r * (7 / (25 * INR r)) = 7 / 25) by (field; lra).
  eapply Rlt_le_trans; [|apply (gain_bound r _ (203 / 720))]; unfold a; nra.
Qed.

Lemma paper_stretch : let a := sqrt 2 - 1 in 0 < a /\ (1 + a) ^ 2 = 2 /\ 2 * a + a ^ 2 = 1.
Proof. generalize (sqrt_sqrt 2) (sqrt_pos 2). cbv zeta. nra. Qed.

Theorem paper_constant r : (0 < r)%nat ->
  let a := sqrt 2 - 1 in 14 / 9 <= (1 + a) ^ 2 / (1 + (2 * a + a ^ 2) * / (4 * INR r)) ^ r.
Proof.
  intros Hr%lt_0_INR. cbv zeta. destruct paper_stretch as (_ & -> & ->).
  assert (INR r * / (4 * INR r) = 1 / 4) by (field; lra).
  eapply Rle_trans; [|apply (gain_bound r _ (1 / 4))]; nra.
Qed.

Lemma orthant_tolerance n : (0 < n)%nat ->
  let ε := / (3 * sqrt (INR n)) in 0 < ε /\ INR n * ε ^ 2 = 1 / 9.
Proof.
  intros Hn%lt_0_INR. pose proof (sqrt_lt_R0 _ Hn). split; [apply Rinv_0_lt_compat; lra|].
  rewrite <- (sqrt_sqrt (INR n)) at 1 by lra. field. lra.
Qed.

(** With a = 1, so that 1 + a = 2 and b = 3. *)
Theorem orthant_constant n : (0 < n)%nat -> 22 / 13 <= 2 / sqrt (1 + 3 * (/ (3 * sqrt (INR n))) ^ 2) ^ n.
Proof.
  intros [Hε E]%orthant_tolerance. set (ε := / _) in *.
  apply (Rle_trans _ (2 / (1 + 3 / 2 * ε ^ 2) ^ n)).
  - eapply Rle_trans; [|apply (gain_bound n _ (1 / 6))]; nra.
  - assert (0 < sqrt (1 + 3 * ε ^ 2)) by (apply sqrt_lt_R0; nra).
    apply Rmult_le_compat_l; [lra|]. apply Rinv_le_contravar; [now apply pow_lt|].
    apply pow_incr. split; [lra|]. rewrite <- (sqrt_square (1 + 3 / 2 * ε ^ 2)) by nra.
    apply sqrt_le_1_alt. nra.
Qed.
