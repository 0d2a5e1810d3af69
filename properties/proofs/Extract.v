(** Writes the checker as OCaml, for tests/proofs. Numbers stay Coq's own, so none can overflow. *)
From Coq Require Import ExtrOcamlBasic.
From MRRePair Require Import Checker.

Extraction "checker.ml" decide_run size.
