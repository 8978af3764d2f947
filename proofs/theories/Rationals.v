(** Rationals that are never reduced. A sum keeps the least common denominator, which is cheap when, as in a solution
    of linear equations, the denominators are nearly the same. *)
From Conecert Require Export Numbers.

Definition q_is_zero (a : Q) : bool := (Qnum a =? 0)%Z.
Definition q_is_positive (a : Q) : bool := (0 <? Qnum a)%Z.
Definition q_mul (a b : Q) : Q := if q_is_zero a then a else if q_is_zero b then b else Qmult a b.

Definition q_add (a b : Q) : Q :=
  if q_is_zero a then b else if q_is_zero b then a else
  let (p, q) := (Zpos (Qden a), Zpos (Qden b)) in
  if (p =? q)%Z then (Qnum a + Qnum b) # Qden a else
  let g := Z.gcd p q in
  let q' := (q / g)%Z in
  (Qnum a * q' + Qnum b * (p / g)) # Z.to_pos (p * q').

Lemma q_is_zero_true a : q_is_zero a = true -> Q2R a = 0.
Proof. unfold q_is_zero, Q2R. intros ->%Z.eqb_eq. lra. Qed.

Lemma q_is_positive_true a : q_is_positive a = true -> 0 < Q2R a.
Proof. intros H%Z.ltb_lt. apply Rdiv_lt_0_compat; now apply IZR_lt. Qed.

Lemma q_mul_real a b : Q2R (q_mul a b) = Q2R a * Q2R b.
Proof.
  unfold q_mul. destruct (q_is_zero a) eqn:A; [rewrite (q_is_zero_true _ A); ring|].
  destruct (q_is_zero b) eqn:B; [rewrite (q_is_zero_true _ B); ring|]. apply Q2R_mult.
Qed.

Lemma q_add_real a b : Q2R (q_add a b) = Q2R a + Q2R b.
Proof.
  unfold q_add. destruct (q_is_zero a) eqn:A; [rewrite (q_is_zero_true _ A); ring|].
  destruct (q_is_zero b) eqn:B; [rewrite (q_is_zero_true _ B); ring|].
  rewrite <- Q2R_plus. apply Qeq_eqR. destruct a as [x p], b as [y q]. unfold Qeq, Qplus. cbn [Qnum Qden].
  destruct (Z.eqb_spec (Zpos p) (Zpos q)) as [[= ->]|_]; cbn [Qnum Qden]; rewrite Pos2Z.inj_mul; [ring|].
  destruct (Z.gcd_divide_l (Zpos p) (Zpos q)) as [u U], (Z.gcd_divide_r (Zpos p) (Zpos q)) as [v V].
  pose proof (Z.gcd_nonneg (Zpos p) (Zpos q)). set (g := Z.gcd _ _) in *. clearbody g.
  assert (g <> 0)%Z by (intros ->; lia). assert (0 < v)%Z by nia.
  replace (Zpos q / g)%Z with v by (rewrite V, Z.div_mul; lia).
  replace (Zpos p / g)%Z with u by (rewrite U, Z.div_mul; lia).
  rewrite Z2Pos.id by nia. rewrite U, V. ring.
Qed.

Definition rationals (log : Z -> Q -> Q) : Arithmetic Q := {|
  of_Q q := q; add := q_add; mul := q_mul; opp := Qopp; is_zero := q_is_zero; is_positive := q_is_positive;
  guess_inverse := Qinv; guess_rational q := q; guess_log := log |}.

Definition rationals_embed log : @Embedding Q (rationals log) :=
  Build_Embedding Q (rationals log) Q2R (fun _ => eq_refl) q_add_real q_mul_real Q2R_opp
    q_is_zero_true q_is_positive_true.
