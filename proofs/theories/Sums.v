(** Finite sums of reals, and the tactics that the other files use on them. *)
From Coq Require Export QArith Qreals Reals List Bool Lia Lra Psatz FunctionalExtensionality.
From Conecert Require Export Meaning.
Export ListNotations.
Open Scope R_scope.

(** Splits on every comparison of indices in the goal. *)
Ltac indices :=
  repeat match goal with
  | |- context [?a <? ?b] => destruct (Nat.ltb_spec a b); try lia
  | |- context [?a <=? ?b] => destruct (Nat.leb_spec a b); try lia
  | |- context [?a =? ?b] => destruct (Nat.eqb_spec a b); try lia
  end.

Lemma add_back n k : (n + k - n = k)%nat.
Proof. lia. Qed.

Lemma sum_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof. induction n; simpl; intros H; [easy|]. rewrite IHn, H; auto. Qed.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lra|]. apply Rplus_le_compat; auto. Qed.

Lemma sum_const n a : sum n (fun _ => a) = INR n * a.
Proof. induction n; [simpl; ring|]. rewrite S_INR. simpl. lra. Qed.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof. intros H. rewrite (sum_ext _ _ _ H), sum_const. ring. Qed.

Lemma sum_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum n f.
Proof. intros H. apply sum_le in H. rewrite sum_const in H. lra. Qed.

Lemma sum_add n f g : sum n f + sum n g = sum n (fun i => f i + g i).
Proof. induction n; simpl; lra. Qed.
Lemma sum_sub n f g : sum n f - sum n g = sum n (fun i => f i - g i).
Proof. induction n; simpl; lra. Qed.
Lemma sum_opp n f : - sum n f = sum n (fun i => - f i).
Proof. induction n; simpl; lra. Qed.
Lemma sum_mul_l n a f : a * sum n f = sum n (fun i => a * f i).
Proof. induction n; simpl; lra. Qed.
Lemma sum_mul_r n a f : sum n f * a = sum n (fun i => f i * a).
Proof. induction n; simpl; lra. Qed.

(** [gather] makes one sum of a linear combination of sums, and [termwise] compares such sums term by term. *)
Ltac gather := unfold Rdiv; repeat first
  [rewrite sum_mul_r | rewrite sum_mul_l | rewrite sum_opp | rewrite sum_add | rewrite sum_sub].
Ltac termwise := repeat (gather; first [apply sum_ext | apply sum_le]; intros ? ?); cbv beta.

Lemma sum_swap n k (f : nat -> nat -> R) :
  sum n (fun i => sum k (fun j => f i j)) = sum k (fun j => sum n (fun i => f i j)).
Proof. induction n; simpl; [now rewrite sum_zero|]. now rewrite IHn, sum_add. Qed.

Lemma sum_split n k f : sum (n + k) f = sum n f + sum k (fun i => f (n + i)%nat).
Proof. induction k; [rewrite Nat.add_0_r|rewrite Nat.add_succ_r]; simpl; lra. Qed.

Lemma sum_single n k f : (k < n)%nat -> (forall i, (i < n)%nat -> i <> k -> f i = 0) -> sum n f = f k.
Proof.
  induction n; simpl; intros Hk H; [lia|]. destruct (Nat.eq_dec k n) as [->|].
  - rewrite sum_zero; [lra|]. intros. apply H; lia.
  - rewrite IHn, (H n); auto; try lia. lra.
Qed.

Lemma term_le_sum n f k : (forall i, (i < n)%nat -> 0 <= f i) -> (k < n)%nat -> f k <= sum n f.
Proof.
  intros H Hk. apply Rle_trans with (sum n (fun i => if i =? k then f i else 0)).
  - rewrite (sum_single n k); auto; intros; indices; lra.
  - apply sum_le. intros. indices; auto; lra.
Qed.

Lemma terms_vanish n f :
  (forall i, (i < n)%nat -> 0 <= f i) -> sum n f <= 0 -> forall i, (i < n)%nat -> f i = 0.
Proof. intros H S i Hi. pose proof (term_le_sum n f i H Hi). specialize (H i Hi). lra. Qed.

Lemma Rabs_between a e : Rabs a <= e <-> - e <= a <= e.
Proof. unfold Rabs. destruct Rcase_abs; lra. Qed.

Lemma sum_abs n f g : (forall i, (i < n)%nat -> Rabs (f i) <= g i) -> Rabs (sum n f) <= sum n g.
Proof.
  intros H. apply Rabs_between. split; termwise; specialize (H i H0); apply Rabs_between in H; lra.
Qed.

Definition unit (k : nat) : vector := fun i => if i =? k then 1 else 0.

Lemma dot_comm n u v : dot n u v = dot n v u.
Proof. apply sum_ext. intros. ring. Qed.

Lemma dot_unit n k u : (k < n)%nat -> dot n u (unit k) = u k.
Proof. intros. unfold dot, unit. rewrite (sum_single n k); auto; intros; indices; ring. Qed.

Lemma dot_zero n u v : (forall i, (i < n)%nat -> v i = 0) -> dot n u v = 0.
Proof. intros H. apply sum_zero. intros. rewrite H; auto. ring. Qed.

Lemma dot_split n k u v : (k <= n)%nat -> dot n u v = dot k u v + dot (n - k) (from k u) (from k v).
Proof. intros. replace n with (k + (n - k))%nat at 1 by lia. apply sum_split. Qed.

Lemma squares_nonneg n u : 0 <= squares n u.
Proof. apply sum_nonneg. intros. nra. Qed.

Lemma squares_vanish n u : squares n u <= 0 -> forall i, (i < n)%nat -> u i = 0.
Proof. intros H i Hi. apply terms_vanish with (i := i) in H; auto; intros; nra. Qed.

Lemma squares_mix n a b u v :
  squares n (fun i => a * u i + b * v i) = a * a * squares n u + 2 * a * b * dot n u v + b * b * squares n v.
Proof. unfold squares, dot. termwise. ring. Qed.

Lemma from_from a b s : from b (from a s) = from (a + b) s.
Proof. extensionality i. unfold from. f_equal. lia. Qed.

(** A property of all small positive numbers. *)
Definition small (P : R -> Prop) := exists e, 0 < e /\ forall d, 0 < d <= e -> P d.

Lemma small_and P Q : small P -> small Q -> small (fun d => P d /\ Q d).
Proof.
  intros (a & Ha & A) (b & Hb & B). exists (Rmin a b). split; [now apply Rmin_pos|].
  pose proof (Rmin_l a b). pose proof (Rmin_r a b). split; [apply A|apply B]; lra.
Qed.

Lemma small_all n (P : nat -> R -> Prop) :
  (forall i, (i < n)%nat -> small (P i)) -> small (fun d => forall i, (i < n)%nat -> P i d).
Proof.
  induction n; intros H; [exists 1; split; [lra|lia]|].
  destruct (small_and _ _ (IHn ltac:(auto)) (H n ltac:(lia))) as (e & He & E).
  exists e. split; auto. intros d Hd i Hi. destruct (E d Hd). destruct (Nat.eq_dec i n) as [->|]; auto.
  apply H0. lia.
Qed.

Lemma small_below k c : 0 < c -> small (fun d => k * d < c).
Proof.
  intros Hc. pose proof (Rabs_pos k). pose proof (Rle_abs k).
  assert (0 < c / (Rabs k + 1)) by (apply Rdiv_lt_0_compat; lra).
  assert (c / (Rabs k + 1) * (Rabs k + 1) = c) by (field; lra).
  exists (c / (Rabs k + 1)). split; auto. intros. nra.
Qed.

Lemma small_some P : small P -> exists d, 0 < d /\ P d.
Proof. intros (e & He & E). exists e. split; [|apply E]; lra. Qed.

(** A linear function that is bounded below on a half-line does not fall along it. *)
Lemma slope_nonneg a b : (forall t, 0 < t -> 0 <= a + t * b) -> 0 <= b.
Proof.
  intros H. apply Rnot_lt_le. intros Hb. pose proof (Rabs_pos a). pose proof (Rle_abs a).
  specialize (H ((Rabs a + 1) / - b) ltac:(apply Rdiv_lt_0_compat; lra)).
  replace ((Rabs a + 1) / - b * b) with (- (Rabs a + 1)) in H by (field; lra). lra.
Qed.

(** The first k entries of u, and then v. *)
Definition glue (k : nat) (u v : vector) : vector := fun i => if i <? k then u i else v (i - k)%nat.

Lemma from_glue k u v : from k (glue k u v) = v.
Proof. extensionality i. unfold from, glue. indices. f_equal. lia. Qed.

Lemma glue_low k u v i : (i < k)%nat -> glue k u v i = u i.
Proof. intros. unfold glue. now indices. Qed.

Lemma squares_scale n a u : squares n (fun i => a * u i) = a * a * squares n u.
Proof. unfold squares, dot. termwise. ring. Qed.

Lemma dot_scale n a u v : dot n u (fun i => a * v i) = a * dot n u v.
Proof. unfold dot. termwise. ring. Qed.

Definition in_box (n : nat) (s e t : vector) := forall i, (i < n)%nat -> Rabs (t i - s i) <= e i.
