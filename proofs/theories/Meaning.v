(** What a model, a cone and a claim mean over the real numbers. Nothing here speaks of checking.

    To read it: [f x y] is f(x, y); [fun i => e] is the function that takes i to e; [/\] is "and", [\/] "or", [~] "not"
    and [->] "implies"; [nat], [Q] and [R] are the naturals, rationals and reals, and [Q2R] reads a rational as a real.
    Indices start at 0. A vector has an entry at every index, and each definition says how many it looks at. *)
From Coq Require Import QArith Reals List.
Import ListNotations.
Open Scope R_scope.

Definition vector := nat -> R.
Definition matrix := nat -> nat -> R.

(** f 0 + ... + f (n - 1), and the same for products and maxima. *)
Fixpoint sum (n : nat) (f : nat -> R) : R := match n with O => 0 | S k => sum k f + f k end.
Fixpoint product (n : nat) (f : nat -> R) : R := match n with O => 1 | S k => product k f * f k end.
Fixpoint largest (n : nat) (f : nat -> R) : R := match n with O => 0 | S k => Rmax (largest k f) (f k) end.

Definition dot (n : nat) (u v : vector) : R := sum n (fun i => u i * v i).
Definition squares (n : nat) (u : vector) : R := dot n u u.
Definition from (k : nat) (s : vector) : vector := fun i => s (k + i)%nat.
Definition quadratic (n : nat) (M : matrix) (u : vector) : R := sum n (fun i => sum n (fun j => M i j * u i * u j)).
Definition trace_product (n : nat) (M N : matrix) : R := sum n (fun i => sum n (fun j => M i j * N i j)).
Definition semidefinite (n : nat) (M : matrix) : Prop := forall u, 0 <= quadratic n M u.

(** * Cones *)

Inductive cone :=
  | Zero (n : nat) | Free (n : nat) | Nonneg (n : nat) | Soc (n : nat) | Rsoc (n : nat) | Psd (n : nat) | Herm (n : nat)
  | Exp | ExpDual | Pow (weights : list positive) (n : nat) | PowDual (weights : list positive) (n : nat).

Definition triangle (n : nat) : nat := n * (n + 1) / 2.

Definition rows (K : cone) : nat :=
  match K with
  | Zero n | Free n | Nonneg n | Soc n | Rsoc n | Pow _ n | PowDual _ n => n
  | Psd n => triangle n
  | Herm n => n * n
  | Exp | ExpDual => 3
  end.

(** The rows of a [Psd] block are the entries (0,0), (0,1), (1,1), (0,2), ... of a symmetric matrix. *)
Definition symmetric (s : vector) : matrix := fun i j => s (triangle (max i j) + min i j)%nat.

(** Column j of a [Herm] block starts at row j^2. The matrix X + iY stands as the real matrix [X -Y; Y X]. *)
Definition re (s : vector) : matrix := fun i j => s (max i j * max i j + 2 * min i j)%nat.
Definition im (s : vector) : matrix := fun i j =>
  if i <? j then s (j * j + 2 * i + 1)%nat else if j <? i then - s (i * i + 2 * j + 1)%nat else 0.
Definition hermitian (n : nat) (s : vector) : matrix := fun i j =>
  if i <? n then (if j <? n then re s i j else - im s i (j - n)%nat)
  else (if j <? n then im s (i - n)%nat j else re s (i - n)%nat (j - n)%nat).

(** A power cone's exponents are its weights over their sum. [power x a] is x^a, with 0^a = 0. *)
Definition weight (weights : list positive) (i : nat) : R := IZR (Zpos (nth i weights 1%positive)).
Definition alpha (weights : list positive) (i : nat) : R := weight weights i / sum (length weights) (weight weights).
Definition power (x a : R) : R := if Rlt_dec 0 x then Rpower x a else 0.

Definition member (K : cone) (s : vector) : Prop :=
  match K with
  | Zero n => forall i, (i < n)%nat -> s i = 0
  | Free n => True
  | Nonneg n => forall i, (i < n)%nat -> 0 <= s i
  | Soc n => 0 <= s 0%nat /\ squares (n - 1) (from 1 s) <= s 0%nat * s 0%nat
  | Rsoc n => 0 <= s 0%nat /\ 0 <= s 1%nat /\ squares (n - 2) (from 2 s) <= 2 * s 0%nat * s 1%nat
  | Psd n => semidefinite n (symmetric s)
  | Herm n => semidefinite (n + n) (hermitian n s)
  | Exp => (0 < s 1%nat /\ s 1%nat * exp (s 2%nat / s 1%nat) <= s 0%nat)
           \/ (s 1%nat = 0 /\ 0 <= s 0%nat /\ s 2%nat <= 0)
  | ExpDual => (s 2%nat < 0 /\ - s 2%nat * exp (s 1%nat / s 2%nat - 1) <= s 0%nat)
               \/ (s 2%nat = 0 /\ 0 <= s 0%nat /\ 0 <= s 1%nat)
  | Pow w n => let k := length w in (forall i, (i < k)%nat -> 0 <= s i) /\
      sqrt (squares (n - k) (from k s)) <= product k (fun i => power (s i) (alpha w i))
  | PowDual w n => let k := length w in (forall i, (i < k)%nat -> 0 <= s i) /\
      sqrt (squares (n - k) (from k s)) <= product k (fun i => power (s i / alpha w i) (alpha w i))
  end.

(** Slater's condition asks for the interior of every block but those of equations. *)
Definition interior (K : cone) (s : vector) : Prop :=
  match K with
  | Zero _ => member K s
  | _ => exists eps, 0 < eps /\ forall t, (forall i, (i < rows K)%nat -> Rabs (t i - s i) <= eps) -> member K t
  end.

Definition dual (K : cone) : cone :=
  match K with
  | Zero n => Free n | Free n => Zero n
  | Exp => ExpDual | ExpDual => Exp
  | Pow w n => PowDual w n | PowDual w n => Pow w n
  | _ => K
  end.

(** The dot product in which off-diagonal entries count twice. *)
Definition block_inner (K : cone) (u v : vector) : R :=
  match K with
  | Psd n => trace_product n (symmetric u) (symmetric v)
  | Herm n => trace_product (n + n) (hermitian n u) (hermitian n v) / 2
  | _ => dot (rows K) u v
  end.

(** Blocks take the rows in turn. *)
Fixpoint height (Ks : list cone) : nat := match Ks with [] => 0 | K :: rest => rows K + height rest end.
Fixpoint each (P : cone -> vector -> Prop) (Ks : list cone) (s : vector) : Prop :=
  match Ks with [] => True | K :: rest => P K s /\ each P rest (from (rows K) s) end.
Fixpoint inner (Ks : list cone) (u v : vector) : R :=
  match Ks with [] => 0 | K :: rest => block_inner K u v + inner rest (from (rows K) u) (from (rows K) v) end.

(** * Models

    primal: minimize x'Qx/2 + c'x + c0      subject to  A x + b in K
    dual:   maximize c0 - <b,y> - w'Qw/2    subject to  <A_j, y> = c_j + (Q w)_j,  y in the dual of K

    A model that maximizes has c, c0 and Q negated, and the values negated back. *)

Inductive sense := Minimize | Maximize.
Record model := {
  goal : sense; variables : nat; cones : list cone;
  A_entries : list (nat * nat * Q); b_entries : list (nat * Q);
  c_entries : list (nat * Q); c0 : Q; Q_entries : list (nat * nat * Q) }.

(** Entries that are not listed are 0, and those listed twice add up. Q is given by its upper triangle. *)
Fixpoint vector_of (l : list (nat * Q)) (i : nat) : R :=
  match l with [] => 0 | (k, a) :: rest => (if k =? i then Q2R a else 0) + vector_of rest i end.
Fixpoint matrix_of (l : list (nat * nat * Q)) (i j : nat) : R :=
  match l with [] => 0 | (k, h, a) :: rest => (if andb (k =? i) (h =? j) then Q2R a else 0) + matrix_of rest i j end.

Inductive side := Primal | Dual.

Section Problem.
  Variable m : model.
  Let n := variables m.
  Let A := matrix_of (A_entries m).
  Let b := vector_of (b_entries m).
  Let c := vector_of (c_entries m).
  Definition hessian : matrix := fun i j => matrix_of (Q_entries m) (min i j) (max i j).
  Definition sign : R := match goal m with Minimize => 1 | Maximize => -1 end.

  (** A primal point is x. A dual point is y followed by w, and w plays no part when Q is 0. *)
  Definition w_of (p : vector) : vector := from (height (cones m)) p.

  Definition slack (d : side) (p : vector) : vector :=
    match d with Primal => fun i => dot n (A i) p + b i | Dual => p end.
  Definition cones_of (d : side) : list cone := match d with Primal => cones m | Dual => map dual (cones m) end.
  Definition equations (d : side) (p : vector) : Prop :=
    match d with
    | Primal => True
    | Dual => forall j, (j < n)%nat -> inner (cones m) (fun i => A i j) p = sign * (c j + dot n (hessian j) (w_of p))
    end.
  Definition objective (d : side) (p : vector) : R :=
    match d with
    | Primal => quadratic n hessian p / 2 + dot n c p + Q2R (c0 m)
    | Dual => Q2R (c0 m) - sign * inner (cones m) b p - quadratic n hessian (w_of p) / 2
    end.

  Definition feasible (d : side) (p : vector) : Prop := equations d p /\ each member (cones_of d) (slack d p).
  Definition strictly_feasible (d : side) (p : vector) : Prop :=
    equations d p /\ each interior (cones_of d) (slack d p).

  (** The value u is at least as good as v, for this side. *)
  Definition as_good (d : side) (u v : R) : Prop :=
    match d, goal m with Primal, Minimize | Dual, Maximize => u <= v | _, _ => u >= v end.
  Definition unbounded (d : side) : Prop := forall v, exists p, feasible d p /\ as_good d (objective d p) v.
End Problem.

(** * What a certificate can establish *)

Inductive fact (number : Type) :=
  | Attains (d : side) (v : number) | StrictlyFeasible (d : side) | NoInterior (d : side) | Infeasible (d : side)
  | Bound (d : side) (v : number) | Unbounded (d : side) | UnboundedIfFeasible (d : side).
Arguments Attains {number}. Arguments StrictlyFeasible {number}. Arguments NoInterior {number}.
Arguments Infeasible {number}. Arguments Bound {number}. Arguments Unbounded {number}.
Arguments UnboundedIfFeasible {number}.

(** [real] says which real a number of the certificate stands for: it is [Q2R] or [at_root theta]. *)
Definition holds {number} (real : number -> R) (m : model) (f : fact number) : Prop :=
  match f with
  | Attains d v => exists p, feasible m d p /\ as_good m d (objective m d p) (real v)
  | StrictlyFeasible d => exists p, strictly_feasible m d p
  | NoInterior d => forall p, ~ strictly_feasible m d p
  | Infeasible d => forall p, ~ feasible m d p
  | Bound d v => forall p, feasible m d p -> as_good m d (real v) (objective m d p)
  | Unbounded d => unbounded m d
  | UnboundedIfFeasible d => forall p, feasible m d p -> unbounded m d
  end.

(** An algebraic number a0 + a1 theta + a2 theta^2 + ... is the list of its coefficients. *)
Fixpoint at_root (theta : R) (a : list Q) : R :=
  match a with [] => 0 | a0 :: rest => Q2R a0 + theta * at_root theta rest end.

(** * A nearby problem *)

Definition close (d : R) (h w : nat) (M N : matrix) : Prop :=
  sqrt (sum h (fun i => squares w (fun j => N i j - M i j)))
  <= d * (1 + largest h (fun i => largest w (fun j => Rabs (M i j)))).

Definition within_distance (d : R) (m m' : model) : Prop :=
  goal m' = goal m /\ variables m' = variables m /\ cones m' = cones m /\ c0 m' = c0 m /\
  close d (height (cones m)) (variables m) (matrix_of (A_entries m)) (matrix_of (A_entries m')) /\
  close d 1 (height (cones m)) (fun _ => vector_of (b_entries m)) (fun _ => vector_of (b_entries m')) /\
  close d 1 (variables m) (fun _ => vector_of (c_entries m)) (fun _ => vector_of (c_entries m')) /\
  close d (variables m) (variables m) (matrix_of (Q_entries m)) (matrix_of (Q_entries m')).
