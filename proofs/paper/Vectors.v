(** ℝⁿ with the dot product. *)
From Coq Require Import Eqdep_dec FunctionalExtensionality.
From Paper Require Export Space.

(** The coordinates from n on are 0, so that vectors with the same n coordinates are equal. *)
Record vec (n : nat) := { coordinate :> nat -> R; beyond : forall i, (n <= i)%nat -> coordinate i = 0 }.
Arguments coordinate {n}. Arguments beyond {n}.

Lemma real_proofs_equal (a b : R) (p q : a = b) : p = q.
Proof. apply UIP_dec, Req_EM_T. Qed.

Section Vectors.
Context {n : nat}.
Implicit Types x y : vec n.

Lemma vec_ext x y : (forall i, (i < n)%nat -> x i = y i) -> x = y.
Proof.
  destruct x as [x Hx], y as [y Hy]. simpl. intros H. assert (x = y) as ->.
  { extensionality i. destruct (le_lt_dec n i); [now rewrite Hx, Hy | auto]. }
  f_equal. extensionality i. extensionality Hi. apply real_proofs_equal.
Qed.

Program Definition vec_of (f : nat -> R) : vec n := {| coordinate i := if le_lt_dec n i then 0 else f i |}.
Next Obligation. destruct le_lt_dec; [easy | lia]. Qed.

Lemma vec_of_coordinate f i : (i < n)%nat -> vec_of f i = f i.
Proof. simpl. destruct le_lt_dec; [lia | easy]. Qed.

Program Definition vec_zero : vec n := {| coordinate i := 0 |}.
Program Definition vec_add x y : vec n := {| coordinate i := x i + y i |}.
Next Obligation. rewrite !beyond by easy. ring. Qed.
Program Definition vec_scale a x : vec n := {| coordinate i := a * x i |}.
Next Obligation. rewrite beyond by easy. ring. Qed.
End Vectors.
Global Opaque vec_of.

Program Canonical Structure vectors n : space := {|
  vector := vec n; zero := vec_zero; add := vec_add; scale := vec_scale;
  dot x y := sum n (fun i => x i * y i) |}.
Next Obligation. termwise. intros. ring. Qed.
Next Obligation. apply sum_zero. intros. ring. Qed.
Next Obligation. termwise. intros. ring. Qed.
Next Obligation. termwise. intros. ring. Qed.
Next Obligation. apply sum_squares_nonneg. Qed.
Next Obligation.
  apply vec_ext. intros i Hi%(square_le_sum n (fun i => x i + -1 * y i)). rewrite H in Hi. nra.
Qed.

(** The unit vector eᵢ. *)
Definition basis {n} (i : nat) : vec n := vec_of (kronecker i).

Lemma dot_basis n i (x : vec n) : (i < n)%nat -> ⟨basis i, x⟩ = x i.
Proof.
  intros Hi. rewrite <- (sum_kronecker n i x Hi). apply sum_ext. intros. unfold basis. now rewrite vec_of_coordinate.
Qed.

Lemma basis_orthonormal n : orthonormal n (@basis n).
Proof. intros i j ? ?. rewrite dot_basis, kronecker_comm by easy. now apply vec_of_coordinate. Qed.

Lemma combination_coordinate n k λ (c : nat -> vec n) i :
  coordinate (combination k λ c) i = sum k (fun j => λ j * c j i).
Proof. induction k; simpl; [easy | now rewrite <- IHk]. Qed.

Lemma basis_combination n λ i : (i < n)%nat -> coordinate (combination n λ (@basis n)) i = λ i.
Proof. intros. rewrite <- dot_basis, dot_comm by easy. now apply coefficient; [apply basis_orthonormal|]. Qed.

Lemma sum_cauchy_schwarz n x y :
  sum n (fun i => x i * y i) ^ 2 <= sum n (fun i => x i * x i) * sum n (fun i => y i * y i).
Proof.
  assert (E : forall f g, sum n (fun i => f i * g i) = ⟨@vec_of n f, vec_of g⟩).
  { intros. apply sum_ext. intros. now rewrite !vec_of_coordinate. }
  rewrite !E, <- Rsqr_pow2. apply cauchy_schwarz_square.
Qed.
