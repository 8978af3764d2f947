(** Finite sums and products of real numbers, over the indices 0 .. n-1. *)
From Coq Require Export Rbase Rfunctions R_sqrt Lra Lia.
Global Open Scope R_scope.

Fixpoint sum (n : nat) (f : nat -> R) : R :=
  match n with O => 0 | S k => sum k f + f k end.

Fixpoint product (n : nat) (f : nat -> R) : R :=
  match n with O => 1 | S k => product k f * f k end.

Definition kronecker (i j : nat) : R := if Nat.eq_dec i j then 1 else 0.

Lemma kronecker_same i : kronecker i i = 1.
Proof. unfold kronecker. now destruct Nat.eq_dec. Qed.

Lemma kronecker_other i j : i <> j -> kronecker i j = 0.
Proof. unfold kronecker. now destruct Nat.eq_dec. Qed.

Lemma kronecker_comm i j : kronecker i j = kronecker j i.
Proof. unfold kronecker. do 2 destruct Nat.eq_dec; congruence. Qed.

Lemma square_nonneg a : 0 <= a ^ 2.
Proof. nra. Qed.

(** * Sums *)

Lemma sum_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof. induction n; simpl; intros H; [easy|]. rewrite IHn, H; auto. Qed.

Lemma sum_add n f g : sum n (fun i => f i + g i) = sum n f + sum n g.
Proof. induction n; simpl; lra. Qed.

Lemma sum_scale n a f : sum n (fun i => a * f i) = a * sum n f.
Proof. induction n; simpl; lra. Qed.

Lemma sum_scale_r n a f : sum n (fun i => f i * a) = sum n f * a.
Proof. induction n; simpl; lra. Qed.

Lemma sum_const n a : sum n (fun _ => a) = INR n * a.
Proof. induction n; [simpl | rewrite S_INR; simpl]; lra. Qed.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof. intros H. rewrite (sum_ext _ _ _ H), sum_const. ring. Qed.

(** Proves an equation between linear combinations of sums, term by term. *)
Ltac termwise :=
  repeat first [rewrite <- sum_add | rewrite <- sum_scale | rewrite <- sum_scale_r];
  apply sum_ext.

Lemma sum_swap n m f :
  sum n (fun i => sum m (fun j => f i j)) = sum m (fun j => sum n (fun i => f i j)).
Proof. induction n; simpl; [now rewrite sum_zero | now rewrite sum_add, IHn]. Qed.

Lemma sum_single n i f :
  (i < n)%nat -> (forall j, (j < n)%nat -> j <> i -> f j = 0) -> sum n f = f i.
Proof.
  induction n; simpl; intros Hi H; [lia|]. destruct (Nat.eq_dec i n) as [->|].
  - rewrite sum_zero; [ring|]. intros. apply H; lia.
  - rewrite IHn, (H n); auto; [ring | lia].
Qed.

Lemma sum_kronecker n i f : (i < n)%nat -> sum n (fun j => kronecker i j * f j) = f i.
Proof.
  intros. rewrite (sum_single n i), kronecker_same; [ring | easy |].
  intros. rewrite kronecker_other by auto. ring.
Qed.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lra|]. apply Rplus_le_compat; auto. Qed.

Lemma sum_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum n f.
Proof. intros H. apply sum_le in H. rewrite sum_const in H. lra. Qed.

Lemma term_le_sum n f i : (forall j, (j < n)%nat -> 0 <= f j) -> (i < n)%nat -> f i <= sum n f.
Proof.
  intros H Hi. rewrite <- (sum_kronecker n i f Hi). apply sum_le. intros j Hj.
  specialize (H j Hj). unfold kronecker. destruct Nat.eq_dec; lra.
Qed.

Lemma sum_squares_nonneg n x : 0 <= sum n (fun i => x i * x i).
Proof. apply sum_nonneg. intros. nra. Qed.

Lemma square_le_sum n x i : (i < n)%nat -> x i * x i <= sum n (fun j => x j * x j).
Proof. apply (term_le_sum n (fun j => x j * x j)). intros. nra. Qed.

Lemma positive_term n f : 0 < sum n f -> exists i, (i < n)%nat /\ 0 < f i.
Proof.
  induction n; simpl; intros H; [lra|]. destruct (Rlt_dec 0 (f n)); [now exists n; auto|].
  destruct IHn as (i & ? & ?); [lra | exists i; auto].
Qed.

Lemma greatest_term n (f : nat -> R) :
  (0 < n)%nat -> exists i, (i < n)%nat /\ forall j, (j < n)%nat -> f j <= f i.
Proof.
  induction 1 as [|n _ (i & Hi & H)].
  - exists O. split; [lia|]. intros [|j] ?; [lra | lia].
  - destruct (Rle_dec (f n) (f i)); [exists i | exists n]; (split; [lia|]); intros j Hj;
      (destruct (Nat.eq_dec j n) as [->|]; [|assert (f j <= f i) by (apply H; lia)]; lra).
Qed.

Lemma single_one n f : (forall j, (j < n)%nat -> f j * f j = f j) -> sum n f = 1 ->
  exists i, (i < n)%nat /\ forall j, (j < n)%nat -> f j = kronecker i j.
Proof.
  intros H H1. destruct (positive_term n f) as (i & Hi & ?); [lra|]. exists i. split; [easy|].
  assert (f i = 1) by (specialize (H i Hi); nra).
  assert (Hrest : forall j, (j < n)%nat -> 0 <= f j + kronecker i j * -1).
  { intros j Hj. specialize (H j Hj). unfold kronecker. destruct Nat.eq_dec as [<-|]; nra. }
  intros j Hj. pose proof (term_le_sum _ _ j Hrest Hj) as Hle.
  rewrite sum_add, sum_kronecker in Hle by easy. specialize (Hrest j Hj). lra.
Qed.

(** * Products *)

Lemma product_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> product n f = product n g.
Proof. induction n; simpl; intros H; [easy|]. rewrite IHn, H; auto. Qed.

Lemma product_mul n f g : product n (fun i => f i * g i) = product n f * product n g.
Proof. induction n; simpl; [|rewrite IHn]; ring. Qed.

Lemma product_const n a : product n (fun _ => a) = a ^ n.
Proof. induction n; simpl; [|rewrite IHn]; ring. Qed.

Lemma product_pos n f : (forall i, (i < n)%nat -> 0 < f i) -> 0 < product n f.
Proof. induction n; simpl; intros H; [lra|]. apply Rmult_lt_0_compat; auto. Qed.

Lemma product_single n i f :
  (i < n)%nat -> (forall j, (j < n)%nat -> j <> i -> f j = 1) -> product n f = f i.
Proof.
  induction n; simpl; intros Hi H; [lia|]. destruct (Nat.eq_dec i n) as [->|].
  - rewrite (product_ext _ _ (fun _ => 1)), product_const, pow1; [ring|]. intros. apply H; lia.
  - rewrite IHn, (H n); auto; [ring | lia].
Qed.

Lemma power_above_tangent n a b :
  0 <= a -> 0 <= b -> b ^ n * ((INR n + 1) * a - INR n * b) <= a ^ S n.
Proof.
  intros Ha Hb. induction n; [simpl; lra|]. rewrite S_INR.
  assert (0 <= b ^ n * (INR n + 1) * (a - b) ^ 2).
  { pose proof (pos_INR n). pose proof (pow_le b n Hb). apply Rmult_le_pos; [nra | apply square_nonneg]. }
  apply (Rmult_le_compat_l a) in IHn; [|easy]. simpl pow in *. lra.
Qed.

(** The geometric mean is at most the arithmetic mean. *)
Lemma product_le_mean n f mean :
  (forall i, (i < n)%nat -> 0 <= f i) -> sum n f = INR n * mean -> product n f <= mean ^ n.
Proof.
  revert mean. induction n as [|n IH]; intros mean Hf Hsum; [simpl; lra|].
  pose proof (sum_nonneg _ _ Hf). pose proof (pos_INR n). rewrite S_INR in Hsum.
  assert (exists b, 0 <= b /\ sum n f = INR n * b) as (b & Hb & Eb).
  { destruct n as [|k]; [exists 0; simpl; lra|]. pose proof (lt_0_INR (S k) ltac:(lia)).
    assert (0 <= sum (S k) f) by (apply sum_nonneg; auto).
    assert (sum (S k) f = INR (S k) * (sum (S k) f / INR (S k))) by (field; lra).
    exists (sum (S k) f / INR (S k)). nra. }
  eapply Rle_trans; [|apply (power_above_tangent n mean b); nra].
  simpl in *. replace (_ - _) with (f n) by lra. apply Rmult_le_compat_r; auto.
Qed.
