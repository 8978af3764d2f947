(* The text of a file, and how to refuse it. *)

exception Refused of string

let refuse format = Printf.ksprintf (fun cause -> raise (Refused cause)) format

(* Puts a place in front of any refusal from [work]. *)
let at place work = try work () with Refused cause -> refuse "%s: %s" place cause
let quote text = Printf.sprintf "%S" (if String.length text > 40 then String.sub text 0 40 ^ "..." else text)
let max_bytes = 1 lsl 30

let read_all channel =
  let text = Buffer.create 65536 in
  (try
     while Buffer.length text <= max_bytes do
       Buffer.add_channel text channel 65536
     done;
     refuse "it holds more than 1 GiB"
   with End_of_file -> ());
  Buffer.contents text

let gunzip path =
  let channel = Unix.open_process_args_in "gzip" [| "gzip"; "-dc"; "--"; path |] in
  let text = read_all channel in
  if Unix.close_process_in channel <> Unix.WEXITED 0 then refuse "gzip cannot unpack it";
  text

let read path =
  try
    let channel = open_in_bin path in
    let bytes = Fun.protect ~finally:(fun () -> close_in channel) (fun () -> read_all channel) in
    let text = if String.starts_with ~prefix:"\x1f\x8b" bytes then gunzip path else bytes in
    if String.starts_with ~prefix:"\xef\xbb\xbf" text then Number.after text 3 else text
  with
  | Sys_error cause -> refuse "it cannot be read (%s)" cause
  | Unix.Unix_error (error, _, _) -> refuse "gzip cannot be run (%s)" (Unix.error_message error)
