(* Approximations that the checker asks for and does not trust. *)

(* ln a, to about this many bits after the point: a = 2^k m, and ln m = 2 atanh((m - 1)/(m + 1)). *)
let log bits (a : Number.t) =
  if Z.sign a.qnum <= 0 then Number.zero
  else
    let p = Z.to_int bits + 32 in
    let twice_atanh top bottom =
      let x = Z.div (Z.shift_left top p) bottom in
      let square = Z.shift_right (Z.mul x x) p in
      let rec series sum term k =
        if Z.sign term = 0 then sum
        else series (Z.add sum (Z.div term (Z.of_int k))) (Z.shift_right (Z.mul term square) p) (k + 2)
      in
      Z.shift_left (series Z.zero x 1) 1
    in
    let k = Number.log2 a in
    let m = Number.times_power_of_two a (-k) in
    let sum = Z.add (twice_atanh (Z.sub m.qnum m.qden) (Z.add m.qnum m.qden)) (Z.mul (Z.of_int k) (twice_atanh Z.one (Z.of_int 3))) in
    Number.times_power_of_two (Number.of_z sum) (-p)

(* The first convergent of x's continued fraction that is within the tolerance. *)
let fraction x ~tolerance =
  let rec next (p0, q0) (p1, q1) top bottom =
    let a, rest = Z.ediv_rem top bottom in
    let p = Z.add (Z.mul a p1) p0 and q = Z.add (Z.mul a q1) q0 in
    (* The error is rest / (q * den x). *)
    if Z.leq (Z.mul rest (Q.den tolerance)) (Z.mul (Q.num tolerance) (Z.mul q (Q.den x))) then Q.make p q
    else next (p1, q1) (p, q) bottom rest
  in
  next (Z.zero, Z.one) (Z.one, Z.zero) (Q.num x) (Q.den x)
