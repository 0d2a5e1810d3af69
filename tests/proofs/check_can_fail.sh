#!/usr/bin/env bash
# Gives check.sh a tiny project with one fault at a time. It must name the fault.
#   check_can_fail.sh PATH/check.sh
set -euo pipefail
command -v coqc >/dev/null || exit 77
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT
cp "$1" "$project"
cd "$project"
printf '%s\n' '-Q . MRRePair' Statements.v Proofs.v >_CoqProject
echo 'Definition easy_statement := forall n : nat, n = n.' >Statements.v

# expect STATUS MESSAGE LIST PROOFS
expect() {
  local status=0
  printf '%s' "$3" >theorems.txt
  echo "$4" >Proofs.v
  rm -f built/Proofs.vo
  ./check.sh built >output 2>&1 || status=$?
  [[ $status == "$1" && $(<output) == *"$2"* ]] && return
  printf 'Expected status %s and "%s" for\n%s\nbut got status %s and\n%s\n' "$1" "$2" "$4" "$status" "$(<output)"
  exit 1
}

good='Theorem easy : forall n : nat, n = n. Proof. reflexivity. Qed.'
expect 0 'assumes nothing' 'claim easy # a comment' "$good"
expect 1 'lists no theorem' '# claim easy' "$good"
expect 1 'is not a claim and the name' 'easy' "$good"
expect 1 'do not compile' 'claim easy' 'Theorem easy : 0 = 1. Proof. reflexivity. Qed.'
expect 1 'is missing' 'claim easy' "${good/easy/other}"
expect 1 'as its type' 'claim easy' 'Theorem easy : 0 = 0. Proof. reflexivity. Qed.'
expect 1 'as its type' 'claim easy' 'Definition easy_statement := True. Definition easy := I.'
expect 1 'rests on an assumption' '- easy' 'Theorem easy : forall n : nat, n = n. Admitted.'
expect 1 'rests on an assumption' 'claim easy' \
  'Unset Guard Checking. Fixpoint easy (n : nat) : n = n := easy n.'
expect 1 'coqchk finds an assumption' 'claim easy' "$good Axiom unused : False."
touch Forgotten.v
expect 1 'Forgotten.v is not in _CoqProject' 'claim easy' "$good"
