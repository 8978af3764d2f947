(** What is proved of the checker. [holds] and [within_distance] are defined in Meaning.v. The claims, their hints and
    the guessing functions are arbitrary: nothing is assumed of them. *)
From Conecert Require Export Checker Nearby Algebraic.

Theorem rational_certificate : forall log m advice claims facts,
  @check _ (rationals log) m advice claims = Some facts -> Forall (holds Q2R m) facts.
Proof. intros log. exact (@check_sound _ _ (rationals_embed log)). Qed.

Theorem algebraic_certificate : forall k inverse log m advice claims facts,
  has_root k = true -> @check _ (algebraic k inverse log) m advice claims = Some facts ->
  (exists theta, is_root k theta) /\ forall theta, is_root k theta -> Forall (holds (at_root theta) m) facts.
Proof.
  intros k inverse log m advice claims facts R C. split; [now apply has_root_true|]. intros theta root.
  exact (@check_sound _ _ (algebraic_embed k theta root inverse log) _ _ _ _ C).
Qed.

Theorem nearby_model : forall log d m x,
  @is_within _ (rationals log) d m x = true -> within_distance (Q2R d) m (changed m x).
Proof. intros log. exact (@is_within_sound _ _ (rationals_embed log)). Qed.
