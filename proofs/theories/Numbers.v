(** The arithmetic that the checker needs, and sparse linear forms over it. *)
From Conecert Require Export Tables.

(** A test that says yes must be right; one that says no may only have failed to tell. The guesses obey no law. *)
Class Arithmetic (T : Type) := {
  of_Q : Q -> T; add : T -> T -> T; mul : T -> T -> T; opp : T -> T;
  is_zero : T -> bool; is_positive : T -> bool;
  guess_inverse : T -> T;
  guess_rational : T -> Q;
  guess_log : Z -> T -> Q (** to that many bits *) }.

Class Embedding (T : Type) {arithmetic : Arithmetic T} := {
  real : T -> R;
  real_of_Q : forall q, real (of_Q q) = Q2R q;
  real_add : forall a b, real (add a b) = real a + real b;
  real_mul : forall a b, real (mul a b) = real a * real b;
  real_opp : forall a, real (opp a) = - real a;
  is_zero_true : forall a, is_zero a = true -> real a = 0;
  is_positive_true : forall a, is_positive a = true -> 0 < real a }.

Section Operations.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Definition of_Z (z : Z) : T := of_Q (z # 1).
  Definition zero : T := of_Q 0.
  Definition one : T := of_Q 1.
  Definition sub (a b : T) : T := add a (opp b).
  Definition half (a : T) : T := mul (of_Q (1 # 2)) a.
  Definition is_nonneg (a : T) : bool := is_zero a ||| is_positive a.
  Definition is_nonzero (a : T) : bool := is_positive a ||| is_positive (opp a).
  Definition at_most (a b : T) : bool := is_nonneg (sub b a).
  Definition less (a b : T) : bool := is_positive (sub b a).
  Definition equal (a b : T) : bool := is_zero (sub a b).

  (** |a|, or something larger where the sign of a cannot be told. *)
  Definition magnitude (a : T) : T :=
    if is_nonneg a then a else if is_positive (opp a) then opp a else add one (mul a a).

  Fixpoint total (n : nat) (f : nat -> T) : T := match n with O => zero | S k => add (total k f) (f k) end.
  Definition scalar (n : nat) (u v : nat -> T) : T := total n (fun i => mul (u i) (v i)).
  Definition drop (k : nat) (s : nat -> T) : nat -> T := fun i => s (k + i)%nat.

  (** A linear form is a list of indices with coefficients. *)
  Fixpoint apply (l : list (nat * T)) (x : nat -> T) : T :=
    match l with [] => zero | (i, a) :: rest => add (mul a (x i)) (apply rest x) end.
  Fixpoint nonzeros (n : nat) (f : nat -> T) : list (nat * T) :=
    match n with O => [] | S k => let a := f k in if is_zero a then nonzeros k f else (k, a) :: nonzeros k f end.
End Operations.

Section Laws.
  Context {T : Type} `{embedding : Embedding T}.

  Definition reals (x : nat -> T) : vector := fun i => real (x i).
  Definition reals2 (M : nat -> nat -> T) : matrix := fun i j => real (M i j).

  Lemma real_of_Z z : real (of_Z z) = IZR z.
  Proof. unfold of_Z. rewrite real_of_Q. unfold Q2R. simpl. lra. Qed.
  Lemma real_zero : real zero = 0.
  Proof. apply (real_of_Z 0). Qed.
  Lemma real_one : real one = 1.
  Proof. apply (real_of_Z 1). Qed.
  Lemma real_sub a b : real (sub a b) = real a - real b.
  Proof. unfold sub. now rewrite real_add, real_opp. Qed.
  Lemma real_half a : real (half a) = real a / 2.
  Proof. unfold half. rewrite real_mul, real_of_Q. unfold Q2R. simpl. lra. Qed.
  Lemma real_total n f : real (total n f) = sum n (fun i => real (f i)).
  Proof. induction n; simpl; [apply real_zero|]. now rewrite real_add, IHn. Qed.
  Lemma real_scalar n u v : real (scalar n u v) = dot n (reals u) (reals v).
  Proof. unfold scalar. rewrite real_total. apply sum_ext. intros. apply real_mul. Qed.
  Lemma reals_drop k s : reals (drop k s) = from k (reals s).
  Proof. easy. Qed.

  Lemma is_nonneg_true a : is_nonneg a = true -> 0 <= real a.
  Proof. intros [H%is_zero_true|H%is_positive_true]%either; lra. Qed.
  Lemma is_nonzero_true a : is_nonzero a = true -> real a <> 0.
  Proof. intros [H%is_positive_true|H%is_positive_true]%either; rewrite ?real_opp in H; lra. Qed.
  Lemma at_most_true a b : at_most a b = true -> real a <= real b.
  Proof. intros H%is_nonneg_true. rewrite real_sub in H. lra. Qed.
  Lemma less_true a b : less a b = true -> real a < real b.
  Proof. intros H%is_positive_true. rewrite real_sub in H. lra. Qed.
  Lemma equal_true a b : equal a b = true -> real a = real b.
  Proof. intros H%is_zero_true. rewrite real_sub in H. lra. Qed.

  Lemma magnitude_bound a : Rabs (real a) <= real (magnitude a).
  Proof.
    apply Rabs_between. unfold magnitude. destruct is_nonneg eqn:E; [apply is_nonneg_true in E; lra|].
    destruct (is_positive (opp a)) eqn:F; [apply is_positive_true in F; rewrite real_opp in *; lra|].
    rewrite real_add, real_mul, real_one. nra.
  Qed.

  Fixpoint applied (l : list (nat * T)) (x : vector) : R :=
    match l with [] => 0 | (i, a) :: rest => real a * x i + applied rest x end.

  Lemma real_apply l x : real (apply l x) = applied l (reals x).
  Proof. induction l as [|[i a] l IH]; simpl; [apply real_zero|]. now rewrite real_add, real_mul, IH. Qed.

  Lemma applied_app a b x : applied (a ++ b) x = applied a x + applied b x.
  Proof. induction a as [|[]]; simpl; lra. Qed.

  Lemma applied_nonzeros n f x : applied (nonzeros n f) x = dot n (reals f) x.
  Proof.
    unfold dot, reals. induction n; simpl; auto. destruct is_zero eqn:E; simpl; [|lra].
    rewrite (is_zero_true _ E). lra.
  Qed.
End Laws.

#[export] Hint Rewrite @real_of_Z @real_zero @real_one @real_sub @real_half @real_scalar @real_total @real_apply
  @real_of_Q @real_add @real_mul @real_opp @reals_drop : real.

(** Turns each test that has succeeded into what it says of the reals. *)
Ltac tests :=
  repeat match goal with
  | H : _ &&& _ = true |- _ => apply both in H; destruct H
  | H : is_zero _ = true |- _ => apply is_zero_true in H; autorewrite with real in H
  | H : is_positive _ = true |- _ => apply is_positive_true in H; autorewrite with real in H
  | H : is_nonneg _ = true |- _ => apply is_nonneg_true in H; autorewrite with real in H
  | H : is_nonzero _ = true |- _ => apply is_nonzero_true in H; autorewrite with real in H
  | H : at_most _ _ = true |- _ => apply at_most_true in H; autorewrite with real in H
  | H : less _ _ = true |- _ => apply less_true in H; autorewrite with real in H
  | H : equal _ _ = true |- _ => apply equal_true in H; autorewrite with real in H
  end.

(** Takes the test H, which has succeeded at every index, at the index i. *)
Ltac at_index H i := let E := fresh "E" in
  pose proof (all_true _ _ H i ltac:(auto; lia)) as E; cbv beta in E; tests.
