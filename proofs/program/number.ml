(* Exact rationals, read from text and written as text. *)

type t = Proved.q = { qnum : Z.t; qden : Z.t }

let of_z z = { qnum = z; qden = Z.one }
let zero = of_z Z.zero
let one = of_z Z.one
let to_q a = Q.make a.qnum a.qden

(* Coq's denominators are positive, and Zarith's may be 0. *)
let of_q q = if Q.is_real q then { qnum = Q.num q; qden = Q.den q } else raise Division_by_zero

let is_zero a = Z.sign a.qnum = 0
let neg a = { a with qnum = Z.neg a.qnum }
let max_exponent = 10_000

let power_of_ten =
  let known = Array.init 64 (Z.pow (Z.of_int 10)) in
  fun k -> if k < Array.length known then known.(k) else Z.pow (Z.of_int 10) k

let is_digit c = c >= '0' && c <= '9'
let is_digits s = s <> "" && String.for_all is_digit s
let after s k = String.sub s k (String.length s - k)

let split_sign s =
  if String.starts_with ~prefix:"-" s then (true, after s 1)
  else (false, if String.starts_with ~prefix:"+" s then after s 1 else s)

let cut s separators =
  match List.find_map (String.index_opt s) separators with
  | Some k -> (String.sub s 0 k, Some (after s (k + 1)))
  | None -> (s, None)

(* A whole number with an optional sign, short enough to be a size or an index. *)
let integer text =
  let negative, digits = split_sign text in
  if is_digits digits && String.length digits <= 12 then
    Some (if negative then -int_of_string digits else int_of_string digits)
  else None

(* Such as -1.5e-3 or 2D0. *)
let decimal text =
  let negative, unsigned = split_sign text in
  let mantissa, exponent = cut unsigned [ 'e'; 'E'; 'd'; 'D' ] in
  let whole, fraction = cut mantissa [ '.' ] in
  let fraction = Option.value fraction ~default:"" in
  match Option.fold exponent ~none:(Some 0) ~some:integer with
  | Some e when abs e <= max_exponent && is_digits (whole ^ fraction) ->
      let size = Z.of_string_base 10 (whole ^ fraction) and scale = String.length fraction - e in
      let n = if negative then Z.neg size else size in
      Some (if scale >= 0 then { qnum = n; qden = power_of_ten scale } else of_z (Z.mul n (power_of_ten (-scale))))
  | _ -> None

(* A decimal, or a fraction such as -7/12. *)
let rational text =
  match cut text [ '/' ] with
  | _, None -> decimal text
  | top, Some bottom ->
      let negative, digits = split_sign top in
      if is_digits digits && is_digits bottom && String.exists (( <> ) '0') bottom then
        let a = { qnum = Z.of_string_base 10 digits; qden = Z.of_string_base 10 bottom } in
        Some (if negative then neg a else a)
      else None

let times_power_of_two a k =
  if k >= 0 then { a with qnum = Z.shift_left a.qnum k } else { a with qden = Z.shift_left a.qden (-k) }

let floor a = Z.fdiv a.qnum a.qden

(* The k with 2^k <= |a| < 2^(k+1), for a that is not 0. *)
let log2 a =
  let k = Z.numbits a.qnum - Z.numbits a.qden in
  let b = times_power_of_two a (-k) in
  if Z.lt (Z.abs b.qnum) b.qden then k - 1 else k

(* The nearest double, with ties to even; none if that is infinite. *)
let binary64 a =
  if is_zero a then Some a
  else
    let last_place = max (log2 a - 52) (-1074) in
    let b = times_power_of_two a (-last_place) in
    let low, rest = Z.ediv_rem b.qnum b.qden in
    let side = Z.compare (Z.shift_left rest 1) b.qden in
    let nearest = if side > 0 || (side = 0 && Z.is_odd low) then Z.succ low else low in
    if Z.numbits nearest + last_place > 1024 then None
    else Some (of_q (to_q (times_power_of_two (of_z nearest) last_place)))

let shown_digits = 20

let rec without_last_zeros s =
  if String.ends_with ~suffix:"0" s then without_last_zeros (String.sub s 0 (String.length s - 1)) else s

(* A decimal that is rounded up or down. *)
let rounded ~up a =
  if is_zero a then "0"
  else
    let scale = shown_digits - 1 - int_of_float (Float.floor (float (log2 a) *. log10 2.)) in
    let divide = if up then Z.cdiv else Z.fdiv in
    let n = divide (Z.mul a.qnum (power_of_ten (max scale 0))) (Z.mul a.qden (power_of_ten (max (-scale) 0))) in
    let digits = Z.to_string (Z.abs n) and sign = if Z.sign n < 0 then "-" else "" in
    let point digits k =
      match without_last_zeros (after digits k) with
      | "" -> sign ^ String.sub digits 0 k
      | fraction -> sign ^ String.sub digits 0 k ^ "." ^ fraction
    in
    let whole = String.length digits - scale in
    if whole > 0 && scale >= 0 then point digits whole
    else if whole > -3 && scale >= 0 then point (String.make (1 - whole) '0' ^ digits) 1
    else Printf.sprintf "%se%d" (point digits 1) (whole - 1)

(* A short fraction as it is, and anything else as a decimal. *)
let show ~up a =
  let q = to_q a in
  if Z.numbits (Q.num q) <= 32 && Z.numbits (Q.den q) <= 12 then Q.to_string q else rounded ~up a
