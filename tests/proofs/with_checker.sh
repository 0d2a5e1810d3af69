#!/usr/bin/env bash
# Compiles the extracted checker with its driver, and runs a command with the result in CHECKER.
#   with_checker.sh BUILT_PROOFS COMMAND...
set -euo pipefail
command -v coqc >/dev/null || exit 77
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cp "$1"/checker.{mli,ml} "$(dirname "$0")/driver.ml" "$folder"
(cd "$folder" && ocamlfind ocamlopt -o checker checker.mli checker.ml driver.ml)
CHECKER=$folder/checker "${@:2}"
