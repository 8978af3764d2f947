(** Polynomials in a root theta of p. A number is 0 if its remainder by p is, and positive if it is so all over a short
    interval that holds theta. Neither test needs p to be irreducible to be right. *)
From Conecert Require Export Rationals.

Fixpoint poly_add (a b : list Q) : list Q :=
  match a, b with x :: a', y :: b' => q_add x y :: poly_add a' b' | [], _ => b | _, [] => a end.
Definition poly_scale (c : Q) (a : list Q) : list Q := map (q_mul c) a.

Fixpoint trim (a : list Q) : list Q :=
  match a with [] => [] | x :: rest => match trim rest with [] => if q_is_zero x then [] else [x] | r => x :: r end end.

Fixpoint poly_at (x : Q) (a : list Q) : Q :=
  match a with [] => 0 | a0 :: rest => q_add a0 (q_mul x (poly_at x rest)) end.

Definition q_abs (a : Q) : Q := if q_is_positive a then a else Qopp a.

(** theta is a root of [polynomial] within [width] of [centre]. *)
Record field := { polynomial : list Q; centre : Q; width : Q }.

Section Field.
  Variable k : field.

  Definition times_root (a : list Q) : list Q :=
    let p := polynomial k in
    let top := nth (length p - 1) (0%Q :: a) 0%Q in
    trim (poly_add (0%Q :: a) (poly_scale (Qopp (q_mul top (Qinv (last p 0%Q)))) p)).

  Fixpoint field_mul (a b : list Q) : list Q :=
    match a with [] => [] | a0 :: rest => poly_add (poly_scale a0 b) (times_root (field_mul rest b)) end.

  Definition field_is_zero (a : list Q) : bool := forallb q_is_zero (field_mul a [1%Q]).

  (** How far a polynomial can be, on the interval, from its value at the centre. *)
  Fixpoint deviation (a : list Q) : Q :=
    match a with
    | [] => 0
    | _ :: rest => q_add (q_mul (width k) (q_abs (poly_at (centre k) rest)))
                         (q_mul (q_add (q_abs (centre k)) (width k)) (deviation rest))
    end.
  Definition lower_end (a : list Q) : Q := q_add (poly_at (centre k) a) (Qopp (deviation a)).

  Definition algebraic (inverse : list Q -> list Q) (log : Z -> Q -> Q) : Arithmetic (list Q) := {|
    of_Q q := [q]; add := poly_add; mul := field_mul; opp := map Qopp;
    is_zero := field_is_zero; is_positive a := q_is_positive (lower_end a);
    guess_inverse := inverse;
    guess_rational a := lower_end (field_mul a [1%Q]);
    guess_log p a := log p (poly_at (centre k) a) |}.

  (** The polynomial changes sign on the interval. *)
  Definition has_root : bool :=
    q_is_positive (width k) &&&
    negb (q_is_positive (q_mul (poly_at (q_add (centre k) (Qopp (width k))) (polynomial k))
                               (poly_at (q_add (centre k) (width k)) (polynomial k)))).

  Definition is_root (theta : R) := at_root theta (polynomial k) = 0 /\ Rabs (theta - Q2R (centre k)) <= Q2R (width k).
End Field.

Ltac rationals := rewrite ?q_add_real, ?q_mul_real, ?Q2R_opp, ?RMicromega.Q2R_0, ?RMicromega.Q2R_1.

Lemma poly_at_real x a : Q2R (poly_at x a) = at_root (Q2R x) a.
Proof. induction a; simpl; rationals; congruence. Qed.

Lemma poly_add_real t a : forall b, at_root t (poly_add a b) = at_root t a + at_root t b.
Proof. induction a; intros [|y b]; simpl; rationals; rewrite ?IHa; ring. Qed.

Lemma poly_scale_real t c a : at_root t (poly_scale c a) = Q2R c * at_root t a.
Proof. induction a; simpl; rationals; rewrite ?IHa; ring. Qed.

Lemma trim_real t a : at_root t (trim a) = at_root t a.
Proof.
  induction a as [|x a IH]; simpl; auto. rewrite <- IH. destruct (trim a); auto.
  destruct q_is_zero eqn:E; auto. rewrite (q_is_zero_true _ E). simpl. ring.
Qed.

Lemma q_not_positive a : q_is_positive a = false -> Q2R a <= 0.
Proof.
  intros H%Z.ltb_ge%IZR_le. assert (0 < / IZR (Zpos (Qden a))) by now apply Rinv_0_lt_compat, IZR_lt. unfold Q2R. nra.
Qed.

Lemma q_abs_real a : Q2R (q_abs a) = Rabs (Q2R a).
Proof.
  unfold q_abs. destruct q_is_positive eqn:E.
  - apply q_is_positive_true in E. rewrite Rabs_pos_eq; lra.
  - now rewrite Q2R_opp, Rabs_left1 by now apply q_not_positive.
Qed.

Theorem has_root_true k : has_root k = true -> exists theta, is_root k theta.
Proof.
  intros [W%q_is_positive_true S%negb_true_iff%q_not_positive]%both. revert S. rationals. rewrite !poly_at_real.
  rationals.
  intros S. apply (IVT_cor (fun t => at_root t (polynomial k))) in S as (t & B & Z); [| |lra].
  - exists t. split; auto. apply Rabs_between. lra.
  - clear. induction (polynomial k) as [|a p IH]; simpl; [now apply continuity_const|].
    apply (continuity_plus (fun _ => Q2R a)); [now apply continuity_const|].
    apply (continuity_mult id); auto. apply derivable_continuous, derivable_id.
Qed.

Section Root.
  Variables (k : field) (theta : R).
  Hypothesis root : is_root k theta.

  Lemma field_mul_real a b : at_root theta (field_mul k a b) = at_root theta a * at_root theta b.
  Proof.
    induction a; cbn [field_mul at_root]; [ring|]. unfold times_root.
    rewrite poly_add_real, trim_real, poly_add_real, !poly_scale_real, (proj1 root). cbn [at_root]. rewrite IHa.
    rationals. ring.
  Qed.

  Lemma deviation_bound a : Rabs (at_root theta a - at_root (Q2R (centre k)) a) <= Q2R (deviation k a).
  Proof.
    induction a as [|x a IH]; simpl; rationals; [apply Rabs_between; lra|]. rationals.
    rewrite !q_abs_real, poly_at_real.
    set (c := Q2R (centre k)) in *. pose proof (proj2 root) as W. fold c in W.
    replace (Q2R x + _ - _) with ((theta - c) * at_root c a + (c + (theta - c)) * (at_root theta a - at_root c a))
      by ring.
    eapply Rle_trans; [apply Rabs_triang|]. rewrite !Rabs_mult. pose proof (Rabs_triang c (theta - c)).
    apply Rplus_le_compat; apply Rmult_le_compat; auto using Rabs_pos; lra.
  Qed.

  Lemma field_of_Q q : at_root theta [q] = Q2R q.
  Proof. simpl. ring. Qed.

  Lemma field_opp a : at_root theta (map Qopp a) = - at_root theta a.
  Proof. induction a; simpl; rationals; rewrite ?IHa; ring. Qed.

  Lemma field_is_zero_true a : field_is_zero k a = true -> at_root theta a = 0.
  Proof.
    unfold field_is_zero. replace (at_root theta a) with (at_root theta (field_mul k a [1%Q]))
      by (rewrite field_mul_real, field_of_Q; rationals; ring).
    induction (field_mul k a _) as [|x l IH]; simpl; auto. intros [->%q_is_zero_true ->%IH]%andb_prop. ring.
  Qed.

  Lemma field_is_positive_true a : q_is_positive (lower_end k a) = true -> 0 < at_root theta a.
  Proof.
    intros H%q_is_positive_true. revert H. unfold lower_end. rationals. rewrite poly_at_real.
    pose proof (deviation_bound a) as D. apply Rabs_between in D. lra.
  Qed.

  Definition algebraic_embed inverse log : @Embedding _ (algebraic k inverse log) :=
    Build_Embedding _ (algebraic k inverse log) (at_root theta) field_of_Q
      (poly_add_real theta) field_mul_real field_opp
      field_is_zero_true field_is_positive_true.
End Root.
