(** The span of a list of vectors is a subspace, and each rescaling of it has an orthogonal projection. *)
From Paper Require Export Space.

Section Span.
Context {V : space}.

Fixpoint span (generators : list V) (x : V) : Prop :=
  match generators with
  | nil => x = zero
  | cons g rest => exists y a, span rest y /\ x = y ⊕ a · g
  end.

Ltac same_vector := apply vector_ext; intros; expand; ring.

Theorem span_subspace generators : subspace (span generators).
Proof.
  induction generators as [|g rest (H0 & Hadd & Hscale)]; repeat split; simpl.
  - intros ? ? -> ->. same_vector.
  - intros ? ? ->. same_vector.
  - exists zero, 0. split; [easy | same_vector].
  - intros ? ? (x & a & ? & ->) (y & b & ? & ->). exists (x ⊕ y), (a + b). split; [auto | same_vector].
  - intros b ? (x & a & ? & ->). exists (b · x), (b * a). split; [auto | same_vector].
Qed.

(** Gram and Schmidt: q is the part of the new generator that is orthogonal to the others. *)
Theorem projection_exists D generators : linear D -> exists P, projects (image D (span generators)) P.
Proof.
  intros HD. induction generators as [|g rest [P HP]].
  - exists (fun _ => D zero). split; [now exists zero|].
    intros ? (? & -> & ->). rewrite linear_zero by easy. now expand.
  - set (q := D g ⊖ P (D g)). exists (fun z => P z ⊕ (⟨q, z⟩ / ⟨q, q⟩) · q). intros z.
    assert (Hk : ⟨q, z⟩ / ⟨q, q⟩ * ⟨q, q⟩ = ⟨q, z⟩).
    { destruct (Req_dec ⟨q, q⟩ 0) as [H|]; [rewrite (dot_null q z H), H; ring | now field]. }
    set (k := _ / _) in *. clearbody k. split.
    + destruct (proj1 (HP z)) as (x & ? & ->), (proj1 (HP (D g))) as (y & ? & E).
      exists (x ⊕ (- k) · y ⊕ k · g). split.
      * eexists _, k. split; [|easy]. now apply span_subspace; [|apply span_subspace].
      * unfold q. rewrite E, !(proj1 HD), !(proj2 HD). same_vector.
    + intros ? (? & (y & a & Hy & ->) & ->). rewrite (proj1 HD), (proj2 HD).
      assert (Hin : image D (span rest) (D y)) by now exists y.
      generalize (f_equal (Rmult a) Hk). unfold q. expand.
      rewrite !(proj2 (HP _) _ Hin), ?(dot_comm (P (D g)) z), (projection_dot HP z), !(projection_dot HP (D g)).
      expand. lra.
Qed.
End Span.
