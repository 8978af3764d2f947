(* Hints that another program has found, by claim, vector and block. They are tried first, and not trusted. *)

type t = (int * int * int, Json.t) Hashtbl.t

let none () : t = Hashtbl.create 1
let whole = Json.below Problem.max_size

let read path : t =
  let json = Json.parse (Source.read path) in
  Json.required "format" (Json.choice [ ("conic-hints/1", ()) ]) json;
  let place hint =
    (Json.required "claim" whole hint, Json.required "vector" whole hint, Json.required "row" whole hint) in
  Hashtbl.of_seq (Seq.map (fun hint -> (place hint, hint)) (List.to_seq (Json.required "hints" Json.list json)))

let decode (ops : 'a Proved.arithmetic) n json =
  let array name read = Json.required name (fun j -> Array.of_list (List.map read (Json.list j))) json in
  let integer item = Number.floor (Json.number item) in
  let exponent item = Z.to_int (Z.rem (integer item) (Z.of_int (1 lsl 24))) in
  let keep = array "kept" (Json.below n) and exponents = array "exponents" exponent in
  let rows = array "factor" (fun row -> List.map integer (Json.list row)) in
  if Array.length exponents <> Array.length keep || Array.length rows <> Array.length keep then
    Source.refuse "a hint needs an exponent and a row for each kept index";
  let vectors = Json.required "kernel" (Json.matrix n n (fun a -> ops.of_Q (Json.number a))) json in
  Search.hint ops n { keep; vectors } exponents rows

let advice (hints : t) ops place : 'a Proved.advice =
  match Hashtbl.find_opt hints place with
  | Some json -> [ FromEntries (fun n _ -> Some (Source.at "the hints" (fun () -> decode ops (Z.to_int n) json))) ]
  | None -> []
