(** Sparse rows: sums, products and transposes. Sorted indices make them short, and no proof relies on that. *)
From Conecert Require Export Numbers.

Section Check.
  Context {T : Type} {arithmetic : Arithmetic T}.

  Definition times_form (a : T) (l : list (nat * T)) := map (fun e => (fst e, mul a (snd e))) l.
  Definition coefficient (t : tree (list (nat * T))) (i : nat) : T := fold_right add zero (bucket t i).

  Fixpoint merge (a : list (nat * T)) : list (nat * T) -> list (nat * T) :=
    fix into b :=
      match a, b with
      | e :: a', f :: b' =>
          if fst e =? fst f then (fst e, add (snd e) (snd f)) :: merge a' b'
          else if fst e <? fst f then e :: merge a' b else f :: into b'
      | [], _ => b
      | _, [] => a
      end.

  (** The sum of a times row k, over the terms (k, a). It is taken by halves, so that each merge is of like lengths. *)
  Fixpoint combine_by (fuel : nat) (rows : nat -> list (nat * T)) (l : list (nat * T)) : list (nat * T) :=
    match fuel, l with
    | S fuel, _ :: _ :: _ =>
        let half := Nat.div2 (length l) in
        merge (combine_by fuel rows (firstn half l)) (combine_by fuel rows (skipn half l))
    | _, _ => flat_map (fun e => times_form (snd e) (rows (fst e))) l
    end.
  Definition combine_rows := combine_by depth.
  Definition sorted (l : list (nat * T)) := combine_rows (fun j => [(j, one)]) l.

  (** The columns of a matrix of k rows and about n columns. *)
  Definition transpose (k n : nat) (rows : nat -> list (nat * T)) : table (list (nat * T)) :=
    tabulate n (bucket (index n (flat_map (fun i => map (fun e => (fst e, (i, snd e))) (rows i)) (seq 0 k)))).
End Check.

Section Sound.
  Context {T : Type} `{embedding : Embedding T}.

  Lemma applied_times_form a l x : applied (times_form a l) x = real a * applied l x.
  Proof. induction l as [|[k v] l IH]; simpl; [|rewrite IH, real_mul]; ring. Qed.

  Lemma real_coefficient n l i : real (coefficient (index n l) i) = applied l (unit i).
  Proof.
    unfold coefficient. rewrite bucket_index. unfold select. induction l as [|[k a] l IH]; simpl; [apply real_zero|].
    unfold unit at 1. destruct (k =? i); simpl; rewrite ?real_add, IH; ring.
  Qed.

  Lemma applied_ext l x y : (forall e, In e l -> x (fst e) = y (fst e)) -> applied l x = applied l y.
  Proof. induction l as [|[k a] l IH]; simpl; intros E; auto. rewrite IH, (E (k, a) : _ -> x k = y k); auto. Qed.

  Lemma applied_scaled l c x : applied l (fun j => c * x j) = c * applied l x.
  Proof. induction l as [|[k a] l IH]; simpl; lra. Qed.

  Lemma applied_dense n l u :
    (forall j, (n <= j)%nat -> u j = 0) -> applied l u = dot n (fun j => applied l (unit j)) u.
  Proof.
    intros Z. induction l as [|[k a] l IH]; simpl; [now rewrite dot_comm, dot_zero|]. rewrite IH.
    replace (u k) with (dot n u (unit k)).
    - unfold dot, unit. termwise. rewrite (Nat.eqb_sym i k). ring.
    - destruct (le_lt_dec n k); [|now apply dot_unit]. rewrite Z, dot_zero; auto. intros. unfold unit. now indices.
  Qed.

  Lemma applied_filter (p : nat -> bool) l x :
    applied (filter (fun e => p (fst e)) l) x = applied l (fun j => if p j then x j else 0).
  Proof. induction l as [|[k a] l IH]; simpl; auto. destruct (p k); simpl; lra. Qed.

  Lemma applied_weighted (w : nat -> T) l x :
    applied (map (fun e => (fst e, mul (w (fst e)) (snd e))) l) x = applied l (fun j => real (w j) * x j).
  Proof. induction l as [|[k a] l IH]; simpl; auto. rewrite real_mul. lra. Qed.

  Lemma applied_merge x a : forall b, applied (merge a b) x = applied a x + applied b x.
  Proof.
    induction a as [|[i u] a IHa]; intros b; [destruct b; simpl; lra|]. induction b as [|[j v] b IHb]; [simpl; lra|].
    cbn [merge fst snd] in *. destruct (Nat.eqb_spec i j) as [->|_]; [|destruct (i <? j)]; cbn [applied];
      [rewrite IHa, real_add|rewrite IHa|rewrite IHb]; simpl; ring.
  Qed.

  Lemma applied_combine rows l x : applied (combine_rows rows l) x = applied l (fun k => applied (rows k) x).
  Proof.
    assert (Flat : forall l, applied (flat_map (fun e => times_form (snd e) (rows (fst e))) l) x
                             = applied l (fun k => applied (rows k) x)).
    { clear l. induction l as [|[k a] l IH]; simpl; auto. now rewrite applied_app, applied_times_form, IH. }
    unfold combine_rows. generalize depth. intros fuel. revert l.
    induction fuel; intros l; [apply Flat|]. destruct l as [|a [|b l]]; try apply Flat.
    cbn [combine_by]. now rewrite applied_merge, !IHfuel, <- applied_app, firstn_skipn.
  Qed.

  Lemma applied_sorted l x : applied (sorted l) x = applied l x.
  Proof. unfold sorted. rewrite applied_combine. apply applied_ext. intros. simpl. rewrite real_one. ring. Qed.

  Lemma applied_transpose k n rows j x :
    applied (get (transpose k n rows) j) x = dot k (fun i => applied (rows i) (unit j)) x.
  Proof.
    unfold transpose. rewrite get_tabulate, bucket_index. unfold select, dot. induction k; [easy|].
    rewrite seq_S, flat_map_app, filter_app, map_app, applied_app, IHk. simpl. f_equal. rewrite app_nil_r.
    induction (rows k) as [|[h a] l IH]; simpl; [ring|]. unfold unit at 1. destruct (h =? j); simpl; rewrite IH; ring.
  Qed.
End Sound.
