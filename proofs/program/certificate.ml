(* Reads a certificate's claims. Whatever is made of them here, the checker accepts only what is true of the model. *)
open Source

type 'a context = {
  version : int;
  model : Proved.model;
  numbers : 'a Search.numbers;
  number : Json.t -> 'a;
  hints : Hints.t;
  search : bool;
}

let version json = Json.required "format" (Json.choice [ ("conic-certificate/1", 1); ("conic-certificate/2", 2) ]) json

let reading json : Problem.reading =
  Json.only ~version:(version json) [ "format"; "numbers"; "relaxed"; "claims"; "nearby"; "field" ] json;
  { binary64 = Json.default "numbers" (Json.choice [ ("decimal", false); ("binary64", true) ]) false json;
    relaxed = Json.default "relaxed" Json.bool false json }

let own_search c = if c.search then Sparse.advice c.numbers.ops @ Search.advice c.numbers else []

let lookup c length entries =
  let zero = c.numbers.ops.of_Q Number.zero in
  if 16 * List.length entries >= length then (
    let values = Array.make length zero in
    List.iter (fun (i, a) -> values.(i) <- a) entries;
    fun i -> if i < length then values.(i) else zero)
  else
    let values = Hashtbl.of_seq (List.to_seq entries) in
    fun i -> Option.value (Hashtbl.find_opt values i) ~default:zero

(* Adds the entries of the sum of v v' to a vector. *)
let with_gram c length vector json =
  Json.only ~version:2 [ "first"; "order"; "columns" ] json;
  let ops = c.numbers.ops in
  let first = Json.required "first" (Json.below length) json in
  let n = Json.required "order" (Json.below Problem.max_size) json in
  let count = n * (n + 1) / 2 in
  if first + count > length then refuse "it runs past the end of the vector";
  let columns =
    Json.required "columns" (fun j -> List.map (fun v -> lookup c n (Json.vector n c.number v)) (Json.list j)) json in
  fun row ->
    let k = row - first in
    if k < 0 || k >= count then vector row
    else
      let j = (Z.to_int (Z.sqrt (Z.of_int ((8 * k) + 1))) - 1) / 2 in
      let i = k - (j * (j + 1) / 2) in
      List.fold_left (fun sum v -> ops.add0 sum (ops.mul0 (v i) (v j))) (vector row) columns

let vector c length json =
  let plain json = lookup c length (Json.vector length c.number json) in
  let values =
    match json with
    | Json.Object members when c.version >= 2 && (List.mem_assoc "gram" members || List.mem_assoc "entries" members) ->
        Json.only ~version:2 [ "entries"; "gram" ] json;
        let entries = Json.default "entries" plain (lookup c length []) json in
        Json.default "gram" (fun parts -> List.fold_left (with_gram c length) entries (Json.list parts)) entries json
    | _ -> plain json
  in
  fun i -> values (Z.to_int i)

(* The rows of zero blocks, and the tight rows, which must be in nonneg blocks. *)
let exact_rows (model : Proved.model) tight =
  let marks = Bytes.make (Problem.height model.cones) ' ' in
  let mark first cone =
    Bytes.fill marks first (Problem.rows cone) (match cone with Proved.Zero _ -> '=' | Nonneg _ -> '>' | _ -> ' ');
    first + Problem.rows cone
  in
  ignore (List.fold_left mark 0 model.cones);
  List.iter (fun i -> if Bytes.get marks i <> '>' then refuse "row %d is tight, but not in a nonneg block" i) tight;
  List.iter (fun i -> Bytes.set marks i '=') tight;
  fun i -> Bytes.get marks (Z.to_int i) = '='

let side json = Json.required "side" (Json.choice Proved.[ ("primal", Primal); ("dual", Dual) ]) json

(* None for a chain that is empty, which proves nothing. *)
let claim c index json : 'a Proved.claim option =
  Json.only ~version:c.version [ "side"; "kind"; "point"; "chain"; "value"; "radius"; "tight" ] json;
  let side = side json and n = Z.to_int c.model.variables and h = Problem.height c.model.cones in
  let dual_point = if c.model.q_entries = [] then h else h + n in
  let own, other, step = if side = Primal then (n, dual_point, h) else (dual_point, n, n) in
  let witness k length json : 'a Proved.witness =
    { entries = vector c length json;
      hints = (fun row -> Hints.advice c.hints c.numbers.ops (index, k, Z.to_int row) @ own_search c) }
  in
  let second name read = if c.version >= 2 then Json.optional name read json else None in
  let point strict () =
    let tight = second "tight" (fun j -> List.map (Json.below h) (Json.list j)) in
    let radii = second "radius" (vector c own) in
    if Option.is_some tight && (strict || side = Dual || Option.is_none radii) then
      refuse "only a primal feasible claim with a radius has tight rows";
    let radius radii : 'a Proved.radius =
      { radii; exact = exact_rows c.model (Option.value tight ~default:[]); existence = own_search c }
    in
    let point = Json.required "point" (witness 0 own) json and value = Json.optional "value" c.number json in
    Some (Proved.PointClaim (side, strict, point, Option.map radius radii, value))
  in
  let chain last make () =
    let items = Json.required "chain" Json.list json in
    let read k item =
      at (Printf.sprintf "chain[%d]" k) (fun () -> witness k (if k = List.length items - 1 then last else step) item)
    in
    match List.rev (List.mapi read items) with [] -> None | last :: steps -> Some (make (List.rev steps) last)
  in
  let kinds =
    [ ("feasible", point false);
      ("strictly-feasible", point true);
      ("no-interior", chain step (fun steps last -> Proved.NoInteriorClaim (side, steps @ [ last ])));
      ("infeasible", chain step (fun steps last -> Proved.InfeasibleClaim (side, steps, last)));
      ("bound", chain other (fun steps last ->
          Proved.BoundClaim (side, steps, last, Json.required "value" c.number json))) ]
  in
  Json.required "kind" (Json.choice kinds) json ()

(* Claims are numbered from [first], so that those of a nearby problem follow the certificate's own. *)
let claims c ~first items =
  let read k item =
    at (Printf.sprintf "claim %d" (first + k)) (fun () ->
        Option.value (claim c (first + k) item) ~default:(Proved.NoInteriorClaim (side item, [])))
  in
  List.mapi read items

(* The data of the nearby model, and the square of its distance, which the checker confirms. *)
let change ~version (model : Proved.model) json : Proved.change * Q.t =
  Json.only ~version [ "A"; "b"; "c"; "Q"; "claims" ] json;
  let n = Z.to_int model.variables and h = Problem.height model.cones and square = ref Q.zero in
  let replace name read origin old =
    let listed = Json.default name read [] json in
    let given = Hashtbl.of_seq (List.to_seq listed) and before = Hashtbl.of_seq (List.to_seq old) in
    let size a = Q.abs (Number.to_q a) in
    let peak, largest =
      List.fold_left (fun (k, s) (key, a) -> if Q.gt (size a) s then (key, size a) else (k, s)) (origin, Q.zero) old in
    let add sum (key, a) =
      let d = Q.sub (Number.to_q a) (Number.to_q (Option.value (Hashtbl.find_opt before key) ~default:Number.zero)) in
      Q.add sum (Q.mul d d)
    in
    let scale = Q.add Q.one largest in
    square := Q.max !square (Q.div (List.fold_left add Q.zero listed) (Q.mul scale scale));
    (listed @ List.filter (fun (key, _) -> not (Hashtbl.mem given key)) old, peak)
  in
  let matrix read j = Problem.of_matrix (Problem.added_up (read Json.number j)) in
  let vector length j = Problem.of_vector (Json.vector length Json.number j) in
  let new_A, peak_A = replace "A" (matrix (Json.matrix h n)) (Z.zero, Z.zero) model.a_entries in
  let new_b, peak_b = replace "b" (vector h) Z.zero model.b_entries in
  let new_c, peak_c = replace "c" (vector n) Z.zero model.c_entries in
  let new_Q, peak_Q = replace "Q" (matrix (Problem.upper_triangle n)) (Z.zero, Z.zero) model.q_entries in
  ({ new_A; new_b; new_c; new_Q; peak_A; peak_b; peak_c; peak_Q }, !square)
