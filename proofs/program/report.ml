(* Puts the checker's facts into words. *)

let to_int = Z.to_int

open Proved

(* [show ~up] may round only in that direction. [rank] orders values, to choose which of several facts to print. *)
type 'a style = { show : up:bool -> 'a -> string; rank : 'a -> Q.t }

let count n noun = Printf.sprintf "%d %s%s" n noun (if n = 1 then "" else "s")

let problem (model : model) (reading : Problem.reading) =
  Printf.sprintf "%s a %s objective in %s, with %s in %s; numbers are %s%s"
    (if model.goal = Minimize then "minimize" else "maximize")
    (if model.q_entries = [] then "linear" else "quadratic")
    (count (to_int model.variables) "variable")
    (count (Problem.height model.cones) "row")
    (count (List.length model.cones) "block")
    (if reading.binary64 then "the nearest doubles" else "exact")
    (if reading.relaxed then "; any integrality is dropped" else "")

let side style (model : model) facts d =
  let name = if d = Primal then "primal" else "dual" and minimizes = (d = Primal) = (model.goal = Minimize) in
  let flag test words = if List.exists test facts then [ Printf.sprintf words name ] else [] in
  let best pick ~up words =
    let order a b = (if up then 1 else -1) * Q.compare (style.rank a) (style.rank b) in
    match List.sort order (List.filter_map pick facts) with
    | v :: _ -> [ Printf.sprintf words name (if up then "at most" else "at least") (style.show ~up v) ]
    | [] -> []
  in
  List.concat
    [ flag (function Infeasible e -> e = d | _ -> false) "the %s has no feasible point";
      flag (function StrictlyFeasible e -> e = d | _ -> false) "the %s has a strictly feasible point";
      flag (function NoInterior e -> e = d | _ -> false) "the %s has no strictly feasible point";
      flag (function Unbounded e -> e = d | _ -> false) "the %s is unbounded";
      best (function Attains (e, v) when e = d -> Some v | _ -> None) ~up:minimizes
        "some feasible point of the %s has objective %s %s";
      best (function Bound (e, v) when e = d -> Some v | _ -> None) ~up:(not minimizes)
        "every feasible point of the %s has objective %s %s" ]

let facts style model facts = List.concat_map (side style model facts) [ Primal; Dual ]
let rational = { show = Number.show; rank = Number.to_q }

let polynomial coefficients =
  let term k a =
    if Number.is_zero a then []
    else [ Q.to_string (Number.to_q a) ^ match k with 0 -> "" | 1 -> " theta" | _ -> Printf.sprintf " theta^%d" k ]
  in
  match List.concat (List.mapi term coefficients) with [] -> "0" | terms -> String.concat " + " terms

let algebraic (ops : q list arithmetic) =
  { show = (fun ~up:_ -> polynomial); rank = (fun a -> Number.to_q (ops.guess_rational a)) }

let root (k : field) =
  Printf.sprintf "where theta is a root of %s between %s and %s" (polynomial k.polynomial)
    (Number.show ~up:false (q_add k.centre (Number.neg k.width)))
    (Number.show ~up:true (q_add k.centre k.width))
