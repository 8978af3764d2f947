(** Logarithms and inverses for the checker to confirm. Nothing is proved of them, and nothing needs to be. *)
From Conecert Require Export Algebraic.
Local Open Scope Z_scope.

(** 2 atanh(top/bottom) in units of 2^-bits, for a fraction of at most 1/3: each term gains three bits. *)
Definition twice_atanh (bits top bottom : Z) : Z :=
  let x := Z.shiftl top bits / bottom in
  let square := Z.shiftr (x * x) bits in
  let next '(sum, term, k) := (sum + term / k, Z.shiftr (term * square) bits, k + 2) in
  2 * fst (fst (Z.iter (bits / 3 + 1) next (0, x, 1))).

(** a = 2^k m with m between 1/2 and 2, and ln m = 2 atanh((m - 1)/(m + 1)). *)
Definition logarithm (precision : Z) (a : Q) : Q :=
  let bits := precision + 32 in
  let k := Z.log2 (Qnum a) - Z.log2 (Zpos (Qden a)) in
  let top := Z.shiftl (Qnum a) (Z.max 0 (- k)) in
  let bottom := Z.shiftl (Zpos (Qden a)) (Z.max 0 k) in
  if Qnum a <=? 0 then 0%Q
  else (twice_atanh bits (top - bottom) (top + bottom) + k * twice_atanh bits 1 3) # Z.to_pos (Z.shiftl 1 bits).

Definition lowest_terms (a : Q) : Q := let g :=
  Z.gcd (Qnum a) (Zpos (Qden a)) in (Qnum a / g) # Z.to_pos (Zpos (Qden a) / g).
Definition tidy (a : list Q) : list Q := trim (map lowest_terms a).

(** Euclid's algorithm, one leading term at a time. Modulo the field's polynomial, r = s a and r' = s' a. *)
Fixpoint euclid (fuel : nat) (r s r' s' : list Q) : list Q :=
  match fuel, r' with
  | O, _ | _, [] => []
  | _, [c] => tidy (poly_scale (Qinv c) s')
  | S fuel, _ =>
      if (length r <? length r')%nat then euclid fuel r' s' r s else
      let c := Qopp (q_mul (last r 0%Q) (Qinv (last r' 0%Q))) in
      let lower u v := tidy (poly_add u (repeat 0%Q (length r - length r') ++ poly_scale c v)) in
      euclid fuel (lower r r') (lower s s') r' s'
  end.

Definition field_inverse (k : field) (a : list Q) : list Q :=
  euclid (4 * (length (polynomial k) + length a)) (polynomial k) [] (tidy a) [1%Q].
