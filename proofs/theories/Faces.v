(** Faces, and how a vector cuts those that are polyhedral. *)
From Conecert Require Export Numbers.

(** All of a cone; the nonnegative vectors on some rows; the cone of some rays; or the sums of u u' with V u = u. *)
Inductive face (T : Type) := Whole | Live (f : table bool) | Rays (rs : list (nat -> T)) | Range (V : table (table T)).
Arguments Whole {T}. Arguments Live {T}. Arguments Rays {T}. Arguments Range {T}.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Definition cut_flat (n : nat) (F : face T) (y : nat -> T) : option (face T) :=
    match F with
    | Live f =>
        if all n (fun i => negb (get f i) ||| is_nonneg (y i))
        then Some (Live (tabulate n (fun i => get f i &&& negb (is_positive (y i))))) else None
    | Rays rs =>
        if forallb (fun r => is_nonneg (scalar n y r)) rs
        then Some (Rays (filter (fun r => negb (is_positive (scalar n y r))) rs)) else None
    | _ => None
    end.

  Definition first_rows (k : nat) : face T := Live (tabulate 0 (fun i => i <? k)).

  (** The most that the squares of rows k to n - 1 can add up to in the box s +- e. *)
  Definition tail_bound (n k : nat) (s e : nat -> T) : T :=
    total (n - k) (fun i => let a := add (magnitude (drop k s i)) (drop k e i) in mul a a).
End Check.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.

  Fixpoint combination (n : nat) (rs : list (nat -> T)) (s : vector) : Prop :=
    match rs with
    | [] => forall i, (i < n)%nat -> s i = 0
    | r :: rest => exists t, 0 <= t /\ combination n rest (fun i => s i - t * real (r i))
    end.

  Definition on_flat (n : nat) (F : face T) (s : vector) : Prop :=
    match F with
    | Live f => forall i, (i < n)%nat -> if get f i then 0 <= s i else s i = 0
    | Rays rs => combination n rs s
    | _ => True
    end.

  Lemma cut_flat_sound n F y F' s : cut_flat n F y = Some F' -> on_flat n F s ->
    0 <= dot n (reals y) s /\ (dot n (reals y) s = 0 -> on_flat n F' s).
  Proof.
    destruct F as [|f|rs|]; try easy; cbn [cut_flat].
    - destruct all eqn:A; [|easy]. intros [= <-] S.
      assert (P : forall i, (i < n)%nat -> 0 <= real (y i) * s i).
      { intros i Hi. specialize (S i Hi). at_index A i. destruct (get f i); simpl in E; tests; nra. }
      split; [now apply sum_nonneg|]. intros Z i Hi. rewrite get_tabulate.
      pose proof (terms_vanish _ _ P (Req_le _ _ Z) i Hi) as V. cbv beta in V. specialize (S i Hi).
      destruct (get f i); auto. destruct is_positive eqn:E; simpl; tests; nra.
    - destruct forallb eqn:A; [|easy]. intros [= <-]. cbn [on_flat]. revert s.
      induction rs as [|r rs IH]; simpl in *; intros s S; [rewrite dot_zero; auto; split; [lra|auto]|].
      apply andb_prop in A as [R A]. destruct S as (t & Ht & S). destruct (IH A _ S) as [I1 I2].
      replace (dot n (reals y) (fun i => s i - t * real (r i)))
        with (dot n (reals y) s - t * dot n (reals y) (reals r)) in *
        by (unfold dot, reals; termwise; ring).
      destruct (is_positive (scalar n y r)) eqn:E in |- *; tests; (split; [nra|]); intros Z; simpl.
      + assert (t = 0) as -> by nra. replace s with (fun i => s i - 0 * real (r i)); [apply I2; lra|].
        extensionality i. ring.
      + exists t. split; auto. apply I2. nra.
  Qed.

  Lemma tail_bound_real n k s e : real (tail_bound n k s e)
    = squares (n - k) (fun i => real (magnitude (s (k + i)%nat)) + real (e (k + i)%nat)).
  Proof. unfold tail_bound. rewrite real_total. apply sum_ext. intros. now autorewrite with real. Qed.

  (** Widening the box by d raises the bound by at most a constant times d. *)
  Lemma tail_bound_sound n k s e : exists c, forall d t, 0 <= d <= 1 ->
    in_box n (reals s) (fun i => real (e i) + d) t -> squares (n - k) (from k t) <= real (tail_bound n k s e) + c * d.
  Proof.
    exists (sum (n - k) (fun i => 2 * (real (magnitude (s (k + i)%nat)) + real (e (k + i)%nat)) + 1)).
    intros d t Hd B. rewrite tail_bound_real. unfold squares, dot, from. termwise.
    specialize (B (k + i)%nat ltac:(lia)). pose proof (magnitude_bound (s (k + i)%nat)) as M.
    apply Rabs_between in B, M. unfold reals in B. set (a := real (magnitude _) + _).
    assert (- (a + d) <= t (k + i)%nat <= a + d) by (unfold a; lra). nra.
  Qed.

  Lemma tail_bound_box n k s e t :
    in_box n (reals s) (reals e) t -> squares (n - k) (from k t) <= real (tail_bound n k s e).
  Proof.
    intros B. destruct (tail_bound_sound n k s e) as [c C]. eapply Rle_trans; [apply (C 0)|]; try lra.
    intros i Hi. rewrite Rplus_0_r. now apply B.
  Qed.

  (** What a test of a box shows: it is in the cone, and if the test was strict then so is a wider box. *)
  Definition boxed (strict : bool) (K : cone) (s e : nat -> T) :=
    exists d, (if strict then 0 < d else d = 0) /\
              forall t, in_box (rows K) (reals s) (fun i => real (e i) + d) t -> member K t.

  Definition exceeds (strict : bool) (a b : T) : bool := if strict then less b a else at_most b a.

  (** Room for a perturbation of size c d: for d = 0, or if strict for all small d. *)
  Definition room (strict : bool) (P : R -> Prop) := if strict then small P else P 0.

  Lemma room_exceeds strict a b c : exceeds strict a b = true -> room strict (fun d => real b + c * d <= real a).
  Proof.
    destruct strict; simpl; intros; tests; [|lra]. destruct (small_below c (real a - real b)) as (e & He & E); [lra|].
    exists e. split; auto. intros d Hd. specialize (E d Hd). lra.
  Qed.

  Lemma room_and strict P Q : room strict P -> room strict Q -> room strict (fun d => P d /\ Q d).
  Proof. destruct strict; [apply small_and|easy]. Qed.

  Lemma room_all strict n (P : nat -> R -> Prop) :
    (forall i, (i < n)%nat -> room strict (P i)) -> room strict (fun d => forall i, (i < n)%nat -> P i d).
  Proof. destruct strict; [apply small_all|easy]. Qed.

  Lemma room_boxed strict K s e (P : R -> Prop) : room strict P ->
    (forall d t, 0 <= d <= 1 -> P d -> in_box (rows K) (reals s) (fun i => real (e i) + d) t -> member K t) ->
    boxed strict K s e.
  Proof.
    destruct strict; simpl; intros S G.
    - destruct (small_some _ (small_and _ _ S (small_below 1 1 Rlt_0_1))) as (d & ? & ? & ?).
      exists d. split; auto. intros t. apply G; auto; lra.
    - exists 0. split; auto. intros t. apply G; auto; lra.
  Qed.
End Sound.
