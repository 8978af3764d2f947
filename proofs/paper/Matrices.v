(** Symmetric n × n matrices with the trace inner product, and their action on vectors. *)
From Coq Require Import FunctionalExtensionality.
From Paper Require Export Vectors.

Record sym (n : nat) := {
  entry :> nat -> nat -> R;
  entry_comm : forall i j, entry i j = entry j i;
  row_beyond : forall i j, (n <= i)%nat -> entry i j = 0 }.
Arguments entry {n}. Arguments entry_comm {n}. Arguments row_beyond {n}.

Section Operations.
Context {n : nat}.
Implicit Types (X Y : sym n) (u x : vec n).

Lemma sym_ext X Y : (forall i j, (i < n)%nat -> (j < n)%nat -> X i j = Y i j) -> X = Y.
Proof.
  destruct X as [X SX ZX], Y as [Y SY ZY]. simpl. intros H. assert (X = Y) as ->.
  { extensionality i. extensionality j. destruct (le_lt_dec n i); [now rewrite ZX, ZY|].
    destruct (le_lt_dec n j); [now rewrite SX, SY, ZX, ZY | auto]. }
  f_equal; repeat (apply functional_extensionality_dep; intro); apply real_proofs_equal.
Qed.

Program Definition sym_zero : sym n := {| entry i j := 0 |}.

Program Definition sym_add X Y : sym n := {| entry i j := X i j + Y i j |}.
Next Obligation. now rewrite !(entry_comm _ i). Qed.
Next Obligation. rewrite !row_beyond by easy. ring. Qed.

Program Definition sym_scale a X : sym n := {| entry i j := a * X i j |}.
Next Obligation. now rewrite entry_comm. Qed.
Next Obligation. rewrite row_beyond by easy. ring. Qed.

Program Definition identity : sym n := {| entry i j := if le_lt_dec n i then 0 else kronecker i j |}.
Next Obligation. unfold kronecker. do 2 destruct le_lt_dec; repeat destruct Nat.eq_dec; (easy || lia). Qed.
Next Obligation. destruct le_lt_dec; [easy | lia]. Qed.

Lemma identity_entry i j : (i < n)%nat -> identity i j = kronecker i j.
Proof. simpl. destruct le_lt_dec; [lia | easy]. Qed.

(** uuᵀ. *)
Program Definition outer u : sym n := {| entry i j := u i * u j |}.
Next Obligation. ring. Qed.
Next Obligation. rewrite beyond by easy. ring. Qed.

(** Xx. *)
Program Definition act X x : vec n := {| coordinate i := sum n (fun j => X i j * x j) |}.
Next Obligation. apply sum_zero. intros. rewrite row_beyond by easy. ring. Qed.
End Operations.
Global Opaque identity.

(** For symmetric X and Y, this sum is trace(XY). *)
Program Canonical Structure matrices n : space := {|
  vector := sym n; zero := sym_zero; add := sym_add; scale := sym_scale;
  dot X Y := sum n (fun i => sum n (fun j => X i j * Y i j)) |}.
Next Obligation. do 2 (termwise; intros). ring. Qed.
Next Obligation. do 2 (apply sum_zero; intros). ring. Qed.
Next Obligation. do 2 (termwise; intros). ring. Qed.
Next Obligation. do 2 (termwise; intros). ring. Qed.
Next Obligation. apply sum_nonneg. intros. apply sum_squares_nonneg. Qed.
Next Obligation.
  apply sym_ext. intros i j Hi Hj%(square_le_sum n (fun j => x i j + -1 * y i j)).
  eapply term_le_sum in Hi; [rewrite H in Hi | intros; apply sum_squares_nonneg]. cbv beta in Hi. nra.
Qed.

Section Action.
Context {n : nat}.
Implicit Types (X Y : sym n) (u x y : vec n).

Lemma act_self_adjoint X x y : ⟨act X x, y⟩ = ⟨x, act X y⟩.
Proof.
  simpl. transitivity (sum n (fun i => sum n (fun j => X i j * x j * y i))); [|rewrite sum_swap];
    do 2 (termwise; intros); [|rewrite entry_comm]; ring.
Qed.

Lemma act_add X x y : act X (x ⊕ y) = act X x ⊕ act X y.
Proof. apply (self_adjoint_linear (act X)), act_self_adjoint. Qed.

Lemma act_scale X a x : act X (a · x) = a · act X x.
Proof. apply (self_adjoint_linear (act X)), act_self_adjoint. Qed.

Lemma add_act X Y x : act (X ⊕ Y) x = act X x ⊕ act Y x.
Proof. apply vec_ext. intros. simpl. termwise. intros. ring. Qed.

Lemma scale_act a X x : act (a · X) x = a · act X x.
Proof. apply vec_ext. intros. simpl. termwise. intros. ring. Qed.

Lemma identity_act x : act identity x = x.
Proof.
  apply vec_ext. intros i Hi. rewrite <- (sum_kronecker n i x Hi). apply sum_ext. intros. now rewrite identity_entry.
Qed.

Lemma outer_act u x : act (outer u) x = ⟨u, x⟩ · u.
Proof. apply vec_ext. intros. simpl. termwise. intros. ring. Qed.

Lemma outers_act k λ (u : nat -> vec n) x :
  act (combination k λ (fun i => outer (u i))) x = combination k (fun i => λ i * ⟨u i, x⟩) u.
Proof.
  induction k; cbn [combination].
  - apply vec_ext. intros. apply sum_zero. intros. simpl. ring.
  - rewrite add_act, scale_act, outer_act, IHk. apply vector_ext. intros. expand. ring.
Qed.

Lemma dot_outer X u : ⟨X, outer u⟩ = ⟨u, act X u⟩.
Proof. simpl. do 2 (termwise; intros). ring. Qed.

Lemma act_basis X i j : (j < n)%nat -> act X (basis j) i = X i j.
Proof.
  intros Hj. rewrite <- (sum_kronecker n j (X i) Hj). apply sum_ext. intros.
  unfold basis. rewrite vec_of_coordinate by easy. ring.
Qed.

Lemma act_ext X Y : (forall x, act X x = act Y x) -> X = Y.
Proof. intros H. apply sym_ext. intros. now rewrite <- !act_basis, H. Qed.

Lemma dot_identity X : ⟨X, identity⟩ = sum n (fun i => X i i).
Proof.
  apply sum_ext. intros i Hi. rewrite <- (sum_kronecker n i (X i) Hi).
  apply sum_ext. intros. rewrite identity_entry by easy. ring.
Qed.

Lemma outer_trace u : ⟨outer u, identity⟩ = ⟨u, u⟩.
Proof. now rewrite dot_identity. Qed.
End Action.
