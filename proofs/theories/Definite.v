(** Decides that a matrix is semidefinite, and finds its kernel, from a hint that nobody has to trust. *)
From Conecert Require Export Numbers Matrices.

(** A hint about a symmetric matrix G says:
    - G P = 0, where P is [kernel], and row i of P is that of the identity unless i is [kept];
    - on the kept indices, D G D - L L' is strictly diagonally dominant, where D is [scale] and L is [factor].
    Then G is semidefinite, and u'Gu = 0 only if u = P u. *)
Record hint (T : Type) := { kept : nat -> bool; kernel : nat -> nat -> T; scale : nat -> T; factor : nat -> list Z }.
Arguments kept {T}. Arguments kernel {T}. Arguments scale {T}. Arguments factor {T}.

(** Ways to propose a hint from the order and the entries of a matrix. They are tried in turn. *)
Definition advice (T : Type) := list (nat -> (nat -> nat -> T) -> option (hint T)).

Fixpoint integer_dot (acc : Z) (a b : list Z) : Z :=
  match a, b with x :: a, y :: b => integer_dot (acc + x * y) a b | _, _ => acc end.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Definition identity (i j : nat) : T := if i =? j then one else zero.

  Definition dominant (n : nat) (G : nat -> nat -> T) (h : hint T) : bool :=
    let rest := tabulate n (fun i => tabulate (S i) (fun j =>
      sub (mul (mul (scale h i) (scale h j)) (G i j)) (of_Z (integer_dot 0 (factor h i) (factor h j))))) in
    all n (fun i => is_positive (scale h i) &&&
      less (total n (fun j => if i =? j then zero else magnitude (get2 rest (max i j) (min i j)))) (get2 rest i i)).

  Definition confirms (n : nat) (G : nat -> nat -> T) (h : hint T) : bool :=
    all n (fun j => let column := nonzeros n (fun k => kernel h k j) in all n (fun i => is_zero (apply column (G i))))
    &&& all n (fun i => kept h i ||| all n (fun j => equal (kernel h i j) (identity i j)))
    &&& dominant n (fun i j => if kept h i &&& kept h j then G i j else identity i j) h.

  Fixpoint first_hint (test : hint T -> bool) (a : advice T) (n : nat) (G : nat -> nat -> T) : option (hint T) :=
    match a with
    | [] => None
    | propose :: rest =>
        match propose n G with
        | Some h => if test h then Some h else first_hint test rest n G
        | None => first_hint test rest n G
        end
    end.

  Definition find_kernel a n G : option (hint T) := first_hint (confirms n G) a n G.
  Definition is_semidefinite a n G : bool := if find_kernel a n G then true else false.
  Definition is_definite a n G : bool := if first_hint (dominant n G) a n G then true else false.

  (** The product M N, which costs n times the nonzeros of N. *)
  Definition multiply (n : nat) (M N : nat -> nat -> T) : table (table T) :=
    let columns := tabulate n (fun j => nonzeros n (fun k => N k j)) in
    tabulate2 n (fun i j => apply (get columns j) (M i)).
End Check.

Lemma integer_dot_sum a : forall b acc n, (length a <= n)%nat ->
  IZR (integer_dot acc a b) = IZR acc + sum n (fun k => IZR (nth k a 0%Z) * IZR (nth k b 0%Z)).
Proof.
  induction a as [|x a IH]; intros b acc n H; [|destruct b as [|y b]].
  1, 2: rewrite sum_zero; [simpl; ring|intros [|k] _; simpl; ring].
  destruct n; simpl in H; [lia|]. change (S n) with (1 + n)%nat. rewrite sum_split. simpl.
  rewrite (IH _ _ n), plus_IZR, mult_IZR by lia. ring.
Qed.

Lemma integer_dot_comm a : forall b acc, integer_dot acc a b = integer_dot acc b a.
Proof. induction a; intros [|y b] acc; simpl; auto. now rewrite IHa, Z.mul_comm. Qed.

Lemma gram_semidefinite n L : semidefinite n (fun i j => IZR (integer_dot 0 (L i) (L j))).
Proof.
  assert (exists w, forall i, (i < n)%nat -> (length (L i) <= w)%nat) as [w W].
  { induction n as [|n [w W]]; [exists 0%nat; lia|]. exists (w + length (L n))%nat. intros i Hi.
    destruct (Nat.eq_dec i n) as [->|]; [|specialize (W i)]; lia. }
  intros u. set (M := fun i k => IZR (nth k (L i) 0%Z)).
  replace (quadratic _ _ _) with (dot n u (times w M (times n (fun k i => M i k) u))).
  - rewrite times_transpose. apply squares_nonneg.
  - rewrite quadratic_times. apply sum_ext. intros i Hi. f_equal. unfold times at 1. rewrite times_transpose.
    apply sum_ext. intros j Hj. rewrite (integer_dot_sum _ _ _ w), Rplus_0_l; auto. f_equal. apply dot_comm.
Qed.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.

  Lemma dominant_sound n G h : is_symmetric (reals2 G) -> dominant n G h = true -> definite n (reals2 G).
  Proof.
    intros Sym H. unfold dominant, get2 in H. rewrite get_tabulate in H.
    set (rest := fun i j => sub (mul (mul (scale h i) (scale h j)) (G i j))
                                (of_Z (integer_dot 0 (factor h i) (factor h j)))).
    set (e := fun i j => real (if i =? j then zero else magnitude (rest (max i j) (min i j)))).
    set (d := reals (scale h)).
    assert (D : forall i, (i < n)%nat -> 0 < d i /\ sum n (e i) < real (rest i i)).
    { intros i Hi. pose proof (all_true _ _ H i Hi) as [A B%less_true]%both. split; [now apply is_positive_true|].
      rewrite get_tabulate, real_total in B. erewrite sum_ext; [exact B|]. intros. cbv beta. now rewrite get_tabulate. }
    assert (RS : forall i j, real (rest i j) = real (rest j i)).
    { intros. unfold rest. autorewrite with real. rewrite integer_dot_comm, (Sym i j : real _ = real _). ring. }
    exists (fun i => (real (rest i i) - sum n (e i)) / (d i * d i)). split.
    { intros i Hi. destruct (D i Hi). apply Rdiv_lt_0_compat; nra. }
    intros u. set (z := fun i => u i / d i).
    pose proof (gram_semidefinite n (factor h) z) as A. pose proof (quadratic_diagonal n (fun i => real (rest i i)) z).
    assert (B : - sum n (fun i => sum n (e i) * (z i * z i))
                <= quadratic n (fun i j => if i =? j then 0 else real (rest i j)) z).
    { apply quadratic_dominated; intros i j; unfold e.
      - now rewrite Nat.eqb_sym, Nat.max_comm, Nat.min_comm.
      - intros _ _. indices; [rewrite real_zero, Rabs_R0; lra|]. eapply Rle_trans, magnitude_bound.
        destruct (le_lt_dec i j); [rewrite Nat.max_r, Nat.min_l, RS by lia|rewrite Nat.max_l, Nat.min_r by lia]; lra. }
    match type of A with _ <= ?a => match type of B with - ?s <= ?b => match type of H0 with ?c = ?t =>
      replace (quadratic n (reals2 G) u) with (a + b + c); [replace (sum n _) with (t - s); [lra|]|] end end end.
    - rewrite sum_sub. apply sum_ext. intros i Hi. destruct (D i Hi). unfold z. field. lra.
    - unfold quadratic. termwise. destruct (D i), (D i0); auto.
      indices; subst; unfold rest, z, reals2; autorewrite with real; unfold d, reals in *; field; lra.
  Qed.

  Lemma real_identity i j : real (identity i j) = unit i j.
  Proof. unfold identity, unit. indices; now autorewrite with real. Qed.

  Definition fixed (n : nat) (P : matrix) (u : vector) := forall i, (i < n)%nat -> times n P u i = u i.

  Lemma confirms_sound n G h u : is_symmetric (reals2 G) -> confirms n G h = true ->
    0 <= quadratic n (reals2 G) u /\ (quadratic n (reals2 G) u = 0 -> fixed n (reals2 (kernel h)) u).
  Proof.
    intros Sym [[K I]%both D]%both. apply dominant_sound in D.
    2: { intros i j. unfold reals2, identity. rewrite (Nat.eqb_sym j i). destruct (kept h i), (kept h j); auto. apply Sym. }
    set (p := times n (reals2 (kernel h)) u). set (z := fun i => u i + -1 * p i).
    assert (GP : forall i, (i < n)%nat -> times n (reals2 G) p i = 0).
    { intros i Hi. unfold times, p. rewrite times_transpose, dot_comm. apply dot_zero. intros j Hj.
      at_index K j. at_index E i. now rewrite applied_nonzeros in E0. }
    assert (Z : forall i, (i < n)%nat -> kept h i = false -> z i = 0).
    { intros i Hi F. at_index I i. rewrite F in E. unfold z. replace (p i) with (u i); [ring|].
      rewrite <- (dot_unit n i u), dot_comm; auto. apply sum_ext. intros j Hj. at_index E j.
      unfold reals2. now rewrite E0, real_identity. }
    apply (definite_form _ _ z) in D. rewrite (quadratic_ext _ _ (reals2 G) z z) in D.
    - unfold z in D at 1 2. rewrite quadratic_line, times_symmetric, (quadratic_times _ _ p), !dot_zero in D; auto.
      destruct D as [D1 D2]. split; [lra|]. intros Q i Hi. specialize (D2 ltac:(lra) i Hi). unfold z, p in D2. lra.
    - intros i j Hi Hj. unfold reals2. destruct (kept h i) eqn:A; [|rewrite (Z i); auto; ring].
      destruct (kept h j) eqn:B; [|rewrite (Z j); auto]; ring.
  Qed.

  Lemma first_hint_passes test (a : advice T) n G h : first_hint test a n G = Some h -> test h = true.
  Proof. induction a as [|p a]; simpl; [easy|]. destruct (p n G) as [k|]; auto. destruct (test k) eqn:E; auto. congruence. Qed.

  Lemma is_semidefinite_sound a n G :
    is_symmetric (reals2 G) -> is_semidefinite a n G = true -> semidefinite n (reals2 G).
  Proof.
    unfold is_semidefinite, find_kernel. intros Sym. destruct first_hint eqn:E; [|easy]. intros _ u.
    apply first_hint_passes in E. now apply (confirms_sound n G h u).
  Qed.

  Lemma is_definite_sound a n G : is_symmetric (reals2 G) -> is_definite a n G = true -> definite n (reals2 G).
  Proof.
    unfold is_definite. intros Sym. destruct first_hint eqn:E; [|easy]. intros _.
    apply first_hint_passes in E. now apply (dominant_sound n G h).
  Qed.

  Lemma real_multiply n M N :
    reals2 (get2 (multiply n M N)) = fun i j => dot n (fun k => reals2 N k j) (reals2 M i).
  Proof.
    extensionality i. extensionality j. unfold multiply, reals2.
    now rewrite get2_tabulate2, get_tabulate, real_apply, applied_nonzeros.
  Qed.

  Lemma times_multiply n M N u : times n (reals2 (get2 (multiply n M N))) u = times n (reals2 M) (times n (reals2 N) u).
  Proof. extensionality i. rewrite real_multiply. symmetry. apply times_transpose. Qed.
End Sound.
