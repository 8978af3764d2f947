(** The determinant of a matrix's first n rows and columns, and that it is multiplicative. *)
From Paper Require Export Sums.

Definition matrix := nat -> nat -> R.
Definition transpose (A : matrix) : matrix := fun i j => A j i.
Definition times (n : nat) (A B : matrix) : matrix := fun i j => sum n (fun k => A i k * B k j).

(** The j-th number, counted from 0, that is not k. *)
Definition skip (k j : nat) : nat := if lt_dec j k then j else S j.

(** Laplace's expansion along row 0. *)
Fixpoint determinant (n : nat) (A : matrix) : R :=
  match n with
  | O => 1
  | S m => sum (S m) (fun k => (-1) ^ k * A O k * determinant m (fun i j => A (S i) (skip k j)))
  end.

Lemma laplace m A :
  determinant (S m) A = sum (S m) (fun k => (-1) ^ k * A O k * determinant m (fun i j => A (S i) (skip k j))).
Proof. reflexivity. Qed.

Ltac indices := unfold skip in *; repeat (destruct lt_dec || destruct Nat.eq_dec); subst; try easy; try lia.

Lemma determinant_ext n A B :
  (forall i j, (i < n)%nat -> (j < n)%nat -> A i j = B i j) -> determinant n A = determinant n B.
Proof.
  revert A B. induction n; intros A B H; [easy|]. rewrite !laplace. apply sum_ext. intros k Hk.
  rewrite H by lia. f_equal. apply IHn. intros. apply H; indices.
Qed.

Lemma determinant_scale n a A : determinant n (fun i j => a * A i j) = a ^ n * determinant n A.
Proof.
  revert A. induction n; intros; [simpl; ring|]. rewrite !laplace. termwise. intros. rewrite IHn. simpl. ring.
Qed.

Lemma product_shift n f : product (S n) f = f O * product n (fun i => f (S i)).
Proof. induction n; simpl in *; [|rewrite IHn]; ring. Qed.

Lemma determinant_diagonal n λ : determinant n (fun i j => kronecker i j * λ i) = product n λ.
Proof.
  revert λ. induction n; intros; [easy|]. rewrite laplace, (sum_single _ O), product_shift, <- IHn.
  - rewrite kronecker_same. f_equal; [ring|]. apply determinant_ext. intros. unfold kronecker. indices.
  - lia.
  - intros. rewrite kronecker_other by auto. ring.
Qed.

Lemma determinant_identity n : determinant n kronecker = 1.
Proof.
  rewrite <- (pow1 n), <- product_const, <- determinant_diagonal. apply determinant_ext. intros. ring.
Qed.

(** * Alternating multilinear forms in the rows of a matrix *)

Definition with_row (A : matrix) (k : nat) (v : nat -> R) : matrix := fun i => if Nat.eq_dec i k then v else A i.
Definition push (v : nat -> R) (A : matrix) : matrix := fun i => match i with O => v | S i => A i end.

Record alternating (n : nat) (f : matrix -> R) := {
  form_ext : forall A B, (forall i j, (i < n)%nat -> A i j = B i j) -> f A = f B;
  form_linear : forall k A a v w, (k < n)%nat ->
    f (with_row A k (fun j => v j + a * w j)) = f (with_row A k v) + a * f (with_row A k w);
  form_adjacent : forall k A, (S k < n)%nat -> (forall j, A k j = A (S k) j) -> f A = 0 }.
Arguments form_ext {n f}. Arguments form_linear {n f}. Arguments form_adjacent {n f}.

Lemma sum_pair n k f :
  (S k < n)%nat -> (forall j, (j < n)%nat -> j <> k -> j <> S k -> f j = 0) -> sum n f = f k + f (S k).
Proof.
  intros Hk H. rewrite <- (sum_kronecker n k f), <- (sum_kronecker n (S k) f) by lia. termwise. intros j Hj.
  unfold kronecker. indices; [ring | ring | rewrite H by auto; ring].
Qed.

Lemma determinant_linear n : forall k A a v w, (k < n)%nat ->
  determinant n (transpose (with_row A k (fun j => v j + a * w j))) =
  determinant n (transpose (with_row A k v)) + a * determinant n (transpose (with_row A k w)).
Proof.
  induction n; intros k A a v w Hk; [lia|]. rewrite !laplace. termwise. intros l Hl.
  set (M := fun i j => A (skip l i) (S j)). destruct (Nat.eq_dec l k) as [->|Hlk].
  - assert (Hminor : forall u, determinant n (fun i j => transpose (with_row A k u) (S i) (skip k j)) =
                               determinant n (transpose M)).
    { intros. apply determinant_ext. intros. unfold transpose, with_row, M.
      destruct Nat.eq_dec as [E|]; [revert E|]; indices. }
    rewrite !Hminor. unfold transpose at 1 3 5, with_row. indices. ring.
  - assert (exists k', (k' < n)%nat /\ skip l k' = k) as (k' & Hk' & E).
    { destruct (lt_dec k l); [exists k | exists (pred k)]; unfold skip; destruct lt_dec; lia. }
    assert (Hminor : forall u, determinant n (fun i j => transpose (with_row A k u) (S i) (skip l j)) =
                               determinant n (transpose (with_row M k' (fun j => u (S j))))).
    { intros. apply determinant_ext. intros. unfold transpose, with_row, M.
      do 2 destruct Nat.eq_dec; try easy; exfalso; revert E; [revert n0 e | revert n0 e]; indices. }
    rewrite !Hminor, (IHn k' M a (fun j => v (S j)) (fun j => w (S j))) by easy.
    unfold transpose at 1 4 6, with_row at 1 4 6. destruct Nat.eq_dec; [easy | ring].
Qed.

Lemma determinant_adjacent n : forall k A, (S k < n)%nat -> (forall i, A i k = A i (S k)) -> determinant n A = 0.
Proof.
  induction n; intros k A Hk H; [lia|]. rewrite laplace, (sum_pair _ k); [|easy|].
  - rewrite H, (determinant_ext n _ (fun i j => A (S i) (skip (S k) j))); [simpl; ring|].
    intros i j _ _. indices. now replace j with k by lia.
  - intros l Hl ? ?. destruct (lt_dec k l); [rewrite (IHn k) | destruct k; [lia | rewrite (IHn k)]];
      try ring; try lia; intros; indices.
Qed.

Lemma determinant_alternating n : alternating n (fun A => determinant n (transpose A)).
Proof.
  split; [|apply determinant_linear|].
  - intros A B H. apply determinant_ext. intros. now apply H.
  - intros k A. apply (determinant_adjacent n k (transpose A)).
Qed.

Section Form.
Context {n f} (Hf : alternating n f).
Ltac rows := apply (form_ext Hf); intros; unfold with_row; indices.

Lemma form_swap k A B : (S k < n)%nat -> B k = A (S k) -> B (S k) = A k ->
  (forall i, i <> k -> i <> S k -> B i = A i) -> f B = - f A.
Proof.
  intros Hk H1 H2 H3. set (g v w := f (with_row (with_row A k v) (S k) w)).
  assert (E : forall v w, g v w = f (with_row (with_row A (S k) w) k v)) by (intros; rows).
  assert (Z : forall v, g v v = 0) by (intros; apply (form_adjacent Hf k); intros; unfold with_row; indices).
  replace (f A) with (g (A k) (A (S k))) by rows.
  replace (f B) with (g (A (S k)) (A k)) by (rows; now rewrite ?H1, ?H2, ?H3).
  generalize (Z (fun j => A k j + 1 * A (S k) j)). unfold g at 1. rewrite (form_linear Hf) by easy.
  rewrite <- !(eq_refl : g _ _ = f _). rewrite !(E (fun j => _ + _)), !(form_linear Hf), <- !E, !Z by lia. lra.
Qed.

Lemma form_row_to_front k : forall A, (k < n)%nat -> f (push (A k) (fun i => A (skip k i))) = (-1) ^ k * f A.
Proof.
  induction k; intros A Hk.
  - rewrite Rmult_1_l. apply (form_ext Hf). now intros [|].
  - set (B := with_row (with_row A k (A (S k))) (S k) (A k)).
    transitivity (f (push (B k) (fun i => B (skip k i)))).
    + apply (form_ext Hf). intros [|i] j _; unfold push, B, with_row; indices. now replace i with k by lia.
    + rewrite IHk, (form_swap k A B); [simpl; ring | ..]; intros; unfold B, with_row; indices.
Qed.

Lemma form_repeated k A : (S k < n)%nat -> A O = A (S k) -> f A = 0.
Proof.
  intros Hk E. apply (Rmult_eq_reg_l ((-1) ^ S k)); [|apply pow_nonzero; lra].
  rewrite <- form_row_to_front, (form_adjacent Hf O); [ring | lia | | easy]. intros. simpl. now rewrite <- E.
Qed.

(** Adding multiples of row 0 to the next m rows changes nothing. *)
Lemma form_eliminate v A c m : (m < n)%nat ->
  f (push v (fun i j => if lt_dec i m then A i j + c i * v j else A i j)) = f (push v A).
Proof.
  induction m; intros Hm; [apply (form_ext Hf); now intros [|]|]. rewrite <- IHm by lia.
  set (B := push v (fun i j => if lt_dec i m then _ else _)).
  transitivity (f (with_row B (S m) (fun j => A m j + c m * v j))).
  - apply (form_ext Hf). intros [|i] j _; unfold with_row, B, push; indices. now replace i with m by lia.
  - rewrite (form_linear Hf), (form_repeated m (with_row B (S m) v)), Rmult_0_r, Rplus_0_r;
      [|unfold with_row; indices..].
    apply (form_ext Hf). intros [|i] j _; unfold with_row, B, push; indices. now replace i with m by lia.
Qed.

Lemma form_sum a B A m : (0 < n)%nat ->
  f (push (fun j => sum m (fun k => a k * B k j)) A) = sum m (fun k => a k * f (push (B k) A)).
Proof.
  intros Hn. assert (H : forall b v w, f (push (fun j => v j + b * w j) A) = f (push v A) + b * f (push w A)).
  { assert (E : forall v, f (push v A) = f (with_row (push (B O) A) O v))
      by (intros; apply (form_ext Hf); now intros [|]).
    intros. rewrite !E. now apply (form_linear Hf). }
  induction m; simpl; [|now rewrite H, IHm].
  transitivity (f (push (fun j => B O j + -1 * B O j) A)); [|rewrite H; ring].
  apply (form_ext Hf). intros [|]; simpl; intros; ring.
Qed.
End Form.

Lemma alternating_push n f v : alternating (S n) f -> alternating n (fun A => f (push v A)).
Proof.
  intros Hf. split.
  - intros A B H. apply (form_ext Hf). intros [|] ? ?; [easy | apply H; lia].
  - intros k A. assert (E : forall u, f (push v (with_row A k u)) = f (with_row (push v A) (S k) u)).
    { intros. apply (form_ext Hf). intros [|] ? ?; unfold with_row, push; indices. }
    intros. rewrite !E. apply (form_linear Hf). lia.
  - intros k A ? ?. apply (form_adjacent Hf (S k)); [lia | easy].
Qed.

Lemma sum_skip n k f : (k <= n)%nat -> sum (S n) f = sum n (fun j => f (skip k j)) + f k.
Proof.
  induction 1 as [|n Hk IH].
  - simpl. f_equal. apply sum_ext. intros. indices.
  - simpl in *. rewrite IH. replace (skip k n) with (S n) by indices. ring.
Qed.

Lemma form_times n : forall f A B, alternating n f -> f (times n A B) = determinant n A * f B.
Proof.
  induction n; intros f A B Hf; [rewrite Rmult_1_l; apply (form_ext Hf); lia|].
  rewrite (form_ext Hf _ (push (fun j => sum (S n) (fun k => A O k * B k j)) (fun i => times (S n) A B (S i))))
    by now intros [|].
  rewrite (form_sum Hf), laplace by lia. termwise. intros k Hk.
  set (M := fun i j => A (S i) (skip k j)). set (B' := fun i => B (skip k i)).
  replace (f (push _ _)) with (f (push (B k) (times n M B'))).
  - rewrite (IHn _ M B' (alternating_push n f (B k) Hf)). unfold B'. rewrite (form_row_to_front Hf) by easy. ring.
  - rewrite <- (form_eliminate Hf _ _ (fun i => A (S i) k) n) by lia. apply (form_ext Hf).
    intros [|i] j Hi; [easy|]. unfold push, times. rewrite (sum_skip n k) by lia. destruct lt_dec; [easy | lia].
Qed.

Lemma determinant_transpose n A : determinant n (transpose A) = determinant n A.
Proof.
  rewrite <- (Rmult_1_r (determinant n A)), <- (determinant_identity n).
  rewrite (determinant_ext n kronecker (transpose kronecker)) by (intros; apply kronecker_comm).
  rewrite <- (form_times n _ A kronecker (determinant_alternating n)). apply determinant_ext. intros i j Hi _.
  unfold transpose, times. rewrite <- (sum_kronecker n i (A j) Hi). termwise. intros. rewrite kronecker_comm. ring.
Qed.

Theorem determinant_times n A B : determinant n (times n A B) = determinant n A * determinant n B.
Proof.
  rewrite <- determinant_transpose, <- (determinant_transpose n B).
  exact (form_times n _ A B (determinant_alternating n)).
Qed.
