(** The checker: every claim must hold, and conclusions are drawn from them together. *)
From Conecert Require Export Claims.

Definition same_side (d e : side) : bool := match d, e with Primal, Primal | Dual, Dual => true | _, _ => false end.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.
  Variable m : model.

  (** One verdict for each claim, or nothing if a cone is malformed or the objective is not convex. *)
  Definition verdicts (convexity : advice T) (claims : list (claim T)) : option (list (option (list (fact T)))) :=
    let f := forms_of m in
    if forallb well_formed (cones m) &&& is_convex m f convexity then Some (map (check_claim m f) claims) else None.

  Definition implies (a b : fact T) : bool :=
    match a, b with
    | Attains d u, Attains e v => same_side d e &&& is_as_good m d u v
    | Bound d u, Bound e v => same_side d e &&& is_as_good m d v u
    | StrictlyFeasible d, StrictlyFeasible e | NoInterior d, NoInterior e | Infeasible d, Infeasible e
    | Unbounded d, Unbounded e => same_side d e
    | _, _ => false
    end.

  Definition together (a b : fact T) : list (fact T) :=
    match a, b with
    | Attains d _, UnboundedIfFeasible e => if same_side d e then [Unbounded d] else []
    | StrictlyFeasible d, Infeasible e => if same_side (other d) e then [Unbounded d] else []
    | _, _ => []
    end.

  Definition conclude (results : list (option (list (fact T)))) : option (list (fact T)) :=
    let facts := flat_map (fun r => match r with Some l => l | None => [] end) results in
    if (0 <? length results) &&& forallb passes results
    then Some (facts ++ flat_map (fun a => flat_map (together a) facts) facts) else None.

  Definition check (convexity : advice T) (claims : list (claim T)) : option (list (fact T)) :=
    match verdicts convexity claims with Some results => conclude results | None => None end.

  (** Whether the certificate is valid and each goal follows from it. *)
  Definition proves (convexity : advice T) (claims : list (claim T)) (goals : list (fact T)) : bool :=
    match check convexity claims with
    | Some facts => forallb (fun g => existsb (fun a => implies a g) facts) goals
    | None => false
    end.
End Check.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.
  Variable m : model.

  Lemma same_side_true d e : same_side d e = true -> e = d.
  Proof. now destruct d, e. Qed.

  Lemma together_sound a b c : proper (cones m) -> holds real m a -> holds real m b -> In c (together a b) ->
    holds real m c.
  Proof.
    intros P A B. destruct a, b; try easy; simpl; destruct same_side eqn:E; try easy; apply same_side_true in E as ->;
      intros [<-|[]]; destruct A as [p A].
    - apply (B p), A.
    - now apply (slater_unbounded m P d p).
  Qed.

  Theorem check_sound convexity claims facts : check m convexity claims = Some facts -> Forall (holds real m) facts.
  Proof.
    unfold check, verdicts, conclude. destruct (forallb well_formed _) eqn:W; [|easy].
    destruct is_convex eqn:C; [|easy].
    set (own := flat_map _ (map _ claims)). destruct (_ &&& forallb passes _); [|easy]. intros [= <-].
    pose proof (forms_of_represents m) as F. apply (is_convex_true _ _ F) in C.
    assert (P : proper (cones m)) by now apply Forall_forall, forallb_forall.
    assert (O : forall a, In a own -> holds real m a).
    { intros a (r & (c & E & _)%in_map_iff & I)%in_flat_map. destruct r; [|easy].
      exact (proj1 (Forall_forall _ _) (check_claim_sound m _ F P C _ _ E) a I). }
    apply Forall_forall. intros c [I|(a & A & (b & B & I)%in_flat_map)%in_flat_map]%in_app_or; auto.
    apply (together_sound a b); auto.
  Qed.

  Lemma implies_sound a b : implies m a b = true -> holds real m a -> holds real m b.
  Proof.
    destruct a, b; try easy; cbn [implies]; try (now intros ->%same_side_true);
      intros [->%same_side_true V%is_as_good_true]%both.
    - intros (p & P & G). exists p. split; auto. rewrite as_good_oriented in *. lra.
    - intros G p P. specialize (G p P). rewrite as_good_oriented in *. lra.
  Qed.

  Theorem proves_sound convexity claims goals : proves m convexity claims goals = true -> Forall (holds real m) goals.
  Proof.
    unfold proves. destruct check eqn:C; [|easy]. apply check_sound in C. rewrite forallb_forall, Forall_forall in *.
    intros H g (a & A & I)%H%existsb_exists. apply (implies_sound a); auto.
  Qed.
End Sound.
