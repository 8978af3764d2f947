(* JSON whose numbers keep their digits. *)
open Source

type t = Null | Bool of bool | Digits of string | Text of string | List of t list | Object of (string * t) list

let max_depth = 100

let parse text =
  let k = ref 0 in
  let peek () = if !k < String.length text then text.[!k] else '\000' in
  let fail cause =
    let line = ref 1 in
    String.iteri (fun i c -> if i < !k && c = '\n' then incr line) text;
    refuse "line %d: %s" !line (if !k < String.length text then cause else "the file is cut short")
  in
  let take test =
    let start = !k in
    while test (peek ()) do incr k done;
    String.sub text start (!k - start)
  in
  let skip_blanks () = while (match peek () with ' ' | '\t' | '\r' | '\n' -> true | _ -> false) do incr k done in
  let accept c = skip_blanks (); peek () = c && (incr k; true) in
  let expect c = if not (accept c) then fail (Printf.sprintf "expected %C" c) in
  (* Only ASCII bears on what is proved, so any other escaped character is kept as its escape. *)
  let escape () =
    incr k;
    match text.[!k - 1] with
    | ('"' | '\\' | '/') as c -> String.make 1 c
    | ('b' | 'f' | 'n' | 'r' | 't') as c -> Printf.sprintf "\\%c" c
    | 'u' when !k + 4 <= String.length text -> (
        let hex = String.sub text !k 4 in
        k := !k + 4;
        match int_of_string_opt ("0x" ^ hex) with
        | Some code when not (String.contains hex '_') ->
            if code < 128 then String.make 1 (Char.chr code) else "\\u" ^ hex
        | _ -> fail "a bad escape")
    | _ -> fail "a bad escape"
  in
  let rec string parts =
    let parts = take (fun c -> c <> '"' && c <> '\\' && c >= ' ') :: parts in
    match peek () with
    | '"' -> incr k; String.concat "" (List.rev parts)
    | '\\' when !k + 1 < String.length text -> incr k; string (escape () :: parts)
    | _ -> fail "a string is not closed"
  in
  let sequence close item =
    let rec more items = if accept ',' then more (item () :: items) else (expect close; List.rev items) in
    if accept close then [] else more [ item () ]
  in
  let rec value depth =
    if depth > max_depth then fail "it is nested too deeply"
    else if accept '"' then Text (string [])
    else if accept '[' then List (sequence ']' (fun () -> value (depth + 1)))
    else if accept '{' then (
      let seen = Hashtbl.create 8 in
      Object (sequence '}' (fun () ->
        expect '"';
        let name = string [] in
        if Hashtbl.mem seen name then fail (quote name ^ " is given twice");
        Hashtbl.add seen name ();
        expect ':';
        (name, value (depth + 1)))))
    else
      match take (function 'a' .. 'z' | '0' .. '9' | 'E' | '+' | '-' | '.' -> true | _ -> false) with
      | "null" -> Null
      | "true" -> Bool true
      | "false" -> Bool false
      | word when word <> "" && (word.[0] = '-' || Number.is_digit word.[0]) -> Digits word
      | _ -> fail "expected a value"
  in
  let result = value 0 in
  skip_blanks ();
  if !k < String.length text then fail "text follows the end";
  result

let members = function Object members -> members | _ -> refuse "expected an object"
let list = function List items -> items | _ -> refuse "expected an array"
let text = function Text text -> text | _ -> refuse "expected a string"
let bool = function Bool value -> value | _ -> refuse "expected true or false"

(* A member that is null counts as absent. *)
let optional name read json =
  match List.assoc_opt name (members json) with
  | None | Some Null -> None
  | Some value -> Some (at name (fun () -> read value))

let default name read absent json = Option.value (optional name read json) ~default:absent
let required name read json = match optional name read json with Some x -> x | None -> refuse "%S is missing" name

let choice options json =
  match List.assoc_opt (text json) options with
  | Some x -> x
  | None -> refuse "%s is none of %s" (quote (text json)) (String.concat ", " (List.map fst options))

(* Format 2 refuses a member that it does not know. *)
let only ~version known json =
  let check (name, _) =
    if not (List.mem name known || String.starts_with ~prefix:"x-" name) then
      refuse "%s is not a member here" (quote name)
  in
  if version >= 2 then List.iter check (members json)

let number = function
  | Digits word | Text word -> (
      match Number.rational word with Some a -> a | None -> refuse "%s is not a number" (quote word))
  | _ -> refuse "expected a number"

let below limit = function
  | Digits word | Text word -> (
      match Number.integer word with
      | Some i when i >= 0 && i < limit -> i
      | _ -> refuse "%s is not a whole number from 0 to %d" (quote word) (limit - 1))
  | _ -> refuse "expected a whole number"

(* The listed entries of a vector of this length. *)
let vector length read = function
  | List items ->
      if List.length items <> length then refuse "it has %d entries, and needs %d" (List.length items) length;
      List.mapi (fun i item -> (i, read item)) items
  | Object members ->
      let entries = List.map (fun (name, item) -> (below length (Text name), read item)) members in
      if List.compare_lengths (List.sort_uniq Int.compare (List.map fst entries)) entries <> 0 then
        refuse "an index is given twice";
      entries
  | _ -> refuse "expected an array, or an object from index to entry"

let matrix height width read json =
  let entry = function
    | List [ i; j; a ] -> ((below height i, below width j), read a)
    | _ -> refuse "an entry is [row, column, value]"
  in
  List.map entry (list json)
