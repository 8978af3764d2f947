(* Finds hints for large sparse matrices: Cholesky's method in fixed point, by least degree. Nothing is trusted. *)

module Table = Hashtbl.Make (struct
  type t = int
  let equal = Int.equal
  let hash i = i
end)

module Queue = Set.Make (struct
  type t = int * int
  let compare (d, i) (e, j) = if d <> e then Int.compare d e else Int.compare i j
end)

(* A pivot, its diagonal entry of L, and the rest of its column. *)
type column = { pivot : int; root : Z.t; below : (int * Z.t) array }

(* Below this order the dense search is as quick. *)
let least_order = 200

(* A sparse multiplication costs the search and the check together about this many dense ones. *)
let overhead = 12.

(* [entries] is the lower triangle. [root] takes a pivot, and gives 0 to leave its index out. *)
let cholesky n entries bits root =
  let diagonal = Array.make n Z.zero and near = Array.init n (fun _ -> Table.create 4) in
  let cell i j =
    try Table.find near.(i) j
    with Not_found -> let cell = ref Z.zero in Table.add near.(i) j cell; Table.add near.(j) i cell; cell
  in
  let put (i, j, a) =
    let a = Number.floor (Number.times_power_of_two a (2 * bits)) in
    if i = j then diagonal.(i) <- a else cell i j := a
  in
  List.iter put entries;
  let key i = (Table.length near.(i), i) in
  let budget = if n > Search.largest_order then infinity else (float n ** 3.) /. 6. /. overhead in
  let rec eliminate queue work columns =
    match Queue.min_elt_opt queue with
    | None -> columns
    | Some (degree, k) ->
        if work +. ((float degree ** 3.) /. 6.) > budget then raise Search.Give_up;
        let others = List.sort (fun (i, _) (j, _) -> Int.compare i j) (List.of_seq (Table.to_seq near.(k))) in
        let queue = List.fold_left (fun q (i, _) -> Queue.remove (key i) q) (Queue.remove (degree, k) queue) others in
        List.iter (fun (i, _) -> Table.remove near.(i) k) others;
        Table.reset near.(k);
        let root = root diagonal.(k) in
        let below =
          if Z.sign root = 0 then [||] else Array.of_list (List.map (fun (i, a) -> (i, Z.div !a root)) others)
        in
        let update p (i, a) =
          diagonal.(i) <- Z.sub diagonal.(i) (Z.mul a a);
          for q = 0 to p - 1 do
            let cell = cell i (fst below.(q)) in
            cell := Z.sub !cell (Z.mul a (snd below.(q)))
          done
        in
        Array.iteri update below;
        let queue = List.fold_left (fun q (i, _) -> Queue.add (key i) q) queue others in
        eliminate queue (work +. (float (degree * degree) /. 2.)) ({ pivot = k; root; below } :: columns)
  in
  let live = List.filter_map (fun (i, j, _) -> if i = j then Some (key i) else None) entries in
  eliminate (Queue.of_list live) 0. []

(* The diagonal is lowered by this many units in the last place. *)
let shifted n entries bits shift =
  try Some (cholesky n entries bits (Search.lowered_root shift bits)) with Exit -> None

(* The kernel vector of a pivot that was left out. The last pivot's column comes first. *)
let kernel_vector columns exponents bits f =
  let v = Table.create 16 in
  Table.add v f (Z.shift_left Z.one bits);
  let entry { pivot; root; below } =
    let term rest (i, a) = match Table.find_opt v i with Some x -> Z.sub rest (Z.mul a x) | None -> rest in
    let rest = Array.fold_left term Z.zero below in
    if Z.sign rest = 0 then None
    else (
      Table.add v pivot (Z.div rest root);
      Some (pivot, Search.unscaled (Table.find v pivot) (exponents.(pivot) - exponents.(f)) bits))
  in
  List.filter (fun (_, a) -> not (Number.is_zero a)) (List.filter_map entry columns)

let hint (ops : 'a Proved.arithmetic) n exponents bits columns vectors : 'a Proved.sparse_hint =
  let kept = Array.make n false and kernel = Array.make n [] and scale = Array.make n (ops.of_Q Number.one) in
  let terms number = List.map (fun (i, a) -> (Z.of_int i, ops.of_Q (number a))) in
  let column { pivot; root; below } =
    kept.(pivot) <- true;
    scale.(pivot) <- ops.of_Q (Number.times_power_of_two Number.one (exponents.(pivot) + bits));
    terms Number.of_z (List.merge (fun (i, _) (j, _) -> Int.compare i j) [ (pivot, root) ] (Array.to_list below))
  in
  let factor = Array.of_list (List.map column columns) and at values i = values.(Z.to_int i) in
  List.iter (fun (f, v) -> kernel.(f) <- terms Fun.id v) vectors;
  { sparse_kept = at kept; sparse_kernel = at kernel; sparse_scale = at scale;
    sparse_width = Z.of_int (Array.length factor); sparse_factor = at factor }

(* The lower triangle, scaled so that the diagonal is near 1, and the exponents that scale it. *)
let read (ops : 'a Proved.arithmetic) n rows =
  let count = ref 0 and exponents = Array.make n 0 in
  let row i =
    let terms = List.filter (fun (_, a) -> not (ops.is_zero a)) (Proved.sorted ops (rows (Z.of_int i))) in
    count := !count + List.length terms;
    if !count > (n * n / 8) + (8 * n) then raise Search.Give_up;
    (match List.assoc_opt (Z.of_int i) terms with
    | Some a -> exponents.(i) <- Search.exponent (ops.guess_rational a)
    | None -> if terms <> [] then raise Search.Give_up);
    let scaled (j, a) =
      let j = Z.to_int j in
      if j > i then None
      else Some (i, j, Number.times_power_of_two (ops.guess_rational a) (exponents.(i) + exponents.(j)))
    in
    List.filter_map scaled terms
  in
  let entries = ref [] in
  for i = 0 to n - 1 do entries := List.rev_append (row i) !entries done;
  (!entries, exponents)

let attempts ops n rows =
  let entries, exponents = read ops n rows in
  let attempt bits ~singular () =
    let vectors =
      if not singular then []
      else
        let columns = cholesky n entries bits (Search.root_unless_tiny bits) in
        let vector c =
          if Z.sign c.root = 0 then Some (c.pivot, kernel_vector columns exponents bits c.pivot) else None
        in
        List.filter_map vector columns
    in
    let left_out = Table.of_seq (List.to_seq vectors) in
    let part = List.filter (fun (i, j, _) -> not (Table.mem left_out i || Table.mem left_out j)) entries in
    match shifted n part bits (4 * n) with
    | Some columns -> Some (hint ops n exponents bits columns vectors)
    | None -> if singular && Option.is_none (shifted n part bits (-16 * n)) then raise Search.Give_up else None
  in
  [| attempt 60 ~singular:false; attempt 256 ~singular:true; attempt 256 ~singular:false; attempt 2048 ~singular:true |]

let advice ops : 'a Proved.advice =
  let plan n rows = if Z.to_int n < least_order then [||] else attempts ops (Z.to_int n) rows in
  List.map (fun attempt -> Proved.FromRows attempt) (Search.in_turn plan)
