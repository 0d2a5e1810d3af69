(* Reads grammars, one to a line, and judges each with the checker that Coq extracts.

     ALGORITHM FIRST_VARIABLE ; TEXT ; START ; RULE ; RULE ...

   Symbols are decimal numbers. The answer is a line of three numbers: 1 or 0 for whether the grammar
   is a run under the widest reading, the same for the narrow reading, and the size. *)
open Checker

let rec positive n =
  if n = 1 then XH else if n mod 2 = 0 then XO (positive (n / 2)) else XI (positive (n / 2))

let symbol word =
  match int_of_string_opt word with
  | Some 0 -> N0
  | Some n when n > 0 -> Npos (positive n)
  | _ -> failwith ("not a symbol: " ^ word)

let rec to_int = function O -> 0 | S n -> 1 + to_int n

let algorithm = function
  | "repair" -> RePair
  | "naive-mr-repair" -> Naive
  | "mr-repair" -> MRRePair
  | name -> failwith ("not an algorithm: " ^ name)

let words field = List.filter (( <> ) "") (String.split_on_char ' ' field)

let judge line =
  match List.map words (String.split_on_char ';' line) with
  | [ name; first ] :: text :: start :: rules ->
      let symbols = List.map symbol in
      let grammar =
        { first_variable = symbol first; rules = List.map symbols rules; start = symbols start }
      in
      let legal how = Bool.to_int (decide_run how (algorithm name) (symbols text) grammar) in
      Printf.printf "%d %d %d\n" (legal Widest) (legal Narrow) (to_int (size grammar))
  | _ -> failwith ("not a text and a grammar: " ^ line)

let () =
  try
    while true do
      judge (read_line ())
    done
  with End_of_file -> ()
