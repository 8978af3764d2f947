(* The number field of a certificate, and the isolation of its root. Constant terms come first. *)
open Source

type t = { polynomial : Q.t list; low : Q.t; high : Q.t }

let rec trim = function [] -> [] | a :: rest -> ( match trim rest with [] when Q.sign a = 0 -> [] | rest -> a :: rest)
let scale c = List.map (Q.mul c)
let rec add a b = match (a, b) with x :: a, y :: b -> Q.add x y :: add a b | [], rest | rest, [] -> rest
let sign_at x p = Q.sign (List.fold_right (fun a rest -> Q.add a (Q.mul x rest)) p Q.zero)
let leading p = List.nth p (List.length p - 1)

let rec remainder a b =
  let gap = List.length a - List.length b in
  if gap < 0 then a
  else remainder (trim (add a (List.init gap (fun _ -> Q.zero) @ scale (Q.neg (Q.div (leading a) (leading b))) b))) b

(* By Sturm's theorem. *)
let count_roots { polynomial = p; low; high } =
  let rec chain a b = if b = [] then [ a ] else a :: chain b (scale Q.minus_one (remainder a b)) in
  let sequence = chain p (List.tl (List.mapi (fun k a -> Q.mul (Q.of_int k) a) p)) in
  let rec changes = function a :: (b :: _ as rest) -> Bool.to_int (a <> b) + changes rest | _ -> 0 in
  let at x = changes (List.filter (( <> ) 0) (List.map (sign_at x) sequence)) in
  at low - at high + Bool.to_int (sign_at low p = 0)

let read json =
  Json.only ~version:2 [ "polynomial"; "between" ] json;
  let numbers name = Json.required name (fun j -> List.map (fun a -> Number.to_q (Json.number a)) (Json.list j)) json in
  match (trim (numbers "polynomial"), numbers "between") with
  | (_ :: _ :: _ as polynomial), [ low; high ] when Q.lt low high ->
      let field = { polynomial; low; high } in
      if count_roots field <> 1 then refuse "the interval does not hold exactly one root";
      field
  | _ -> refuse "a field is a polynomial that is not constant, and two numbers in rising order"

(* Halves the interval this many times. *)
let rec isolate bits ({ polynomial; low; high } as k) : Proved.field =
  let centre = Q.div_2exp (Q.add low high) 1 in
  if bits = 0 then
    { polynomial = List.map Number.of_q polynomial;
      centre = Number.of_q centre;
      width = Number.of_q (Q.sub high centre) }
  else if sign_at low polynomial * sign_at centre polynomial <= 0 then isolate (bits - 1) { k with high = centre }
  else isolate (bits - 1) { k with low = centre }

let reduce k a = List.map Number.of_q (remainder (trim (List.map Number.to_q a)) k.polynomial)
