(* The command line of the proved checker. *)
open Source

let usage =
  "Usage: conecert-proved [OPTION...] PROBLEM CERTIFICATE\n\
   Checks a certificate with a checker that is proved correct in Coq, and prints what it proves.\n\
   PROBLEM is a JSON model or an SDPA file. Either file may be gzipped.\n\
   Exit code: 0 valid, 1 invalid, 2 bad input."

let hints_path = ref None
let allowed = ref None
let exact = ref false
let search = ref true

let options =
  let distance text =
    match Number.rational text with
    | Some d when Z.sign d.qnum >= 0 -> allowed := Some d
    | _ -> raise (Arg.Bad (quote text ^ " is not a distance"))
  in
  Arg.align
    [ ("--nearby", Arg.String distance, "D Accept a certificate that speaks only of a problem within this distance");
      ("--hints", Arg.String (fun path -> hints_path := Some path), "FILE Try these hints first");
      ("--no-search", Arg.Clear search, " Look for no hints beyond those given");
      ("--exact", Arg.Set exact, " Read the problem's numbers exactly, whatever the certificate says") ]

let rationals = Proved.rationals Proved.logarithm

(* The facts in words, or why there are none. *)
let decide (c : 'a Certificate.context) style ~first items =
  let claims = Certificate.claims c ~first items in
  match Proved.verdicts c.numbers.ops c.model (Certificate.own_search c) claims with
  | None -> Error [ "a cone is too small for its kind, or the objective is not convex" ]
  | Some verdicts -> (
      let failure k verdict =
        if Option.is_none verdict then [ Printf.sprintf "claim %d is not accepted" (first + k) ] else []
      in
      match Proved.conclude verdicts with
      | Some facts -> Ok (Report.facts style c.model facts)
      | None -> Error (if items = [] then [ "there is no claim" ] else List.concat (List.mapi failure verdicts)))

(* A sign in a number field is told from an interval, which is narrowed until that works or these run out. *)
let root_bits = [ 256; 2048; 16384 ]

let decide_in field ~version ~hints ~first model items =
  let context numbers number = { Certificate.version; model; numbers; number; hints; search = !search } in
  let over field bits =
    let k = Field.isolate bits field in
    let ops = Proved.algebraic k (Proved.field_inverse k) Proved.logarithm in
    let number = function Json.List items -> List.map Json.number items | item -> [ Json.number item ] in
    if not (Proved.has_root k) then Error [ "the field's polynomial does not change sign at its root" ]
    else
      decide (context { ops; reduce = Field.reduce field } number) (Report.algebraic ops) ~first items
      |> Result.map (fun lines -> lines @ [ Report.root k ])
  in
  match field with
  | None ->
      decide (context { ops = rationals; reduce = Proved.lowest_terms } Json.number) Report.rational ~first items
  | Some field ->
      List.fold_left (fun result bits -> if Result.is_ok result then result else over field bits) (Error []) root_bits

(* A number of about three digits that is at least the square root. *)
let root_above square =
  if Q.sign square = 0 then Number.zero
  else
    let digits = max 0 (3 - (Number.log2 (Number.of_q square) * 15 / 100)) in
    let scaled = Q.mul square (Q.of_bigint (Number.power_of_ten (2 * digits))) in
    { qnum = Z.succ (Z.sqrt (Z.pred (Z.cdiv (Q.num scaled) (Q.den scaled)))); qden = Number.power_of_ten digits }

let nearby decide ~version ~alone model json =
  let change, square = Certificate.change ~version model json in
  let within d = Proved.is_within rationals d model change and distance = root_above square in
  let shown = Number.rounded ~up:true distance in
  if not (within distance) then Error [ "the distance of the nearby problem is not confirmed" ]
  else if alone && not (Option.fold !allowed ~none:false ~some:within) then
    Error [ Printf.sprintf "it speaks only of another problem, at distance %s, which --nearby must allow" shown ]
  else
    decide (Proved.changed model change) (Json.required "claims" Json.list json)
    |> Result.map (fun lines ->
        Printf.sprintf "for another problem, within distance %s:" shown :: List.map (( ^ ) "  ") lines)

let run problem certificate =
  let json = at certificate (fun () -> Json.parse (read certificate)) in
  let version, reading = at certificate (fun () -> (Certificate.version json, Certificate.reading json)) in
  let reading = { reading with binary64 = reading.binary64 && not !exact } in
  let model = at problem (fun () -> Problem.read reading problem) in
  let hints = match !hints_path with Some path -> at path (fun () -> Hints.read path) | None -> Hints.none () in
  let results () =
    let field = if version >= 2 then Json.optional "field" Field.read json else None in
    let decide = decide_in field ~version ~hints and own = Json.default "claims" Json.list [] json in
    let alone = own = [] && version >= 2 in
    match Json.optional "nearby" (nearby (decide ~first:(List.length own)) ~version ~alone model) json with
    | Some result when alone -> [ result ]
    | other -> decide ~first:0 model own :: Option.to_list other
  in
  let results = at certificate results in
  let valid = List.for_all Result.is_ok results in
  print_endline ("problem: " ^ Report.problem model reading);
  print_endline (if valid then "valid: it is proved that" else "invalid:");
  let lines = function Ok lines -> if valid then lines else [] | Error lines -> lines in
  List.iter (Printf.printf "  %s\n") (List.concat_map lines results);
  if valid then 0 else 1

(* Extracted code recurses as deep as a model is long, so the program starts itself again with all the stack it may
   have. *)
let enlarge_stack () =
  if Sys.getenv_opt "CONECERT_PROVED_STACK" = None then (
    Unix.putenv "CONECERT_PROVED_STACK" "set";
    let script = {|ulimit -S -s "$(ulimit -H -s)" 2>/dev/null; exec "$0" "$@"|} in
    Unix.execv "/bin/sh"
      (Array.append [| "sh"; "-c"; script; Sys.executable_name |] (Array.sub Sys.argv 1 (Array.length Sys.argv - 1))))

let () =
  enlarge_stack ();
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 21; space_overhead = 160 };
  let files = ref [] and fail cause = prerr_endline ("conecert-proved: " ^ cause); 2 in
  Arg.parse options (fun file -> files := file :: !files) usage;
  exit
    (match !files with
    | [ certificate; problem ] -> (
        try run problem certificate with
        | Refused cause -> fail cause
        | Stack_overflow | Out_of_memory -> fail "there is not enough memory or stack")
    | _ -> prerr_string (Arg.usage_string options usage); 2)
