#!/usr/bin/env bash
# Builds the proofs that stand beside this script, and checks them against theorems.txt.
#   check.sh FOLDER           builds into FOLDER, and checks
#   check.sh FOLDER build     only builds
# Exits with 0 if all is well, with 77 if Coq is missing, and otherwise with 1.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)

fail() {
  echo "proofs: $*" >&2
  exit 1
}

# Shows a command's output only if it fails.
quietly() {
  "$@" >last.log 2>&1 || {
    tail -n 40 last.log >&2
    return 1
  }
}

# Coq writes beside its sources, so it gets links to them.
build() {
  local source
  for source in "$here"/*.v; do
    grep -qx "${source##*/}" "$here/_CoqProject" || fail "${source##*/} is not in _CoqProject"
  done
  # The compiled form of a file that has left the project must not stand in for it.
  cmp -s "$here/_CoqProject" _CoqProject || rm -f ./*.v ./*.vo
  cp "$here/_CoqProject" .
  ln -sf "$here"/*.v .
  quietly coq_makefile -f _CoqProject -o Makefile || fail "coq_makefile failed"
  quietly make --jobs "$(nproc)" || fail "the proofs do not compile"
}

# Restates each listed theorem, with its statement as its type, in the module Listed.
restate_theorems() {
  local claim theorem extra
  echo "From MRRePair Require ${modules[*]}."
  echo "Import ${modules[*]}."
  while read -r claim theorem extra; do
    [[ -n $claim ]] || continue
    [[ $theorem =~ ^[A-Za-z][A-Za-z0-9_]*$ && -z $extra ]] ||
      fail "theorems.txt: '$claim $theorem $extra' is not a claim and the name of a theorem"
    theorems+=("$theorem")
    claims+=("$claim")
    echo "Definition listed_$theorem : MRRePair.Statements.${theorem}_statement := $theorem."
  done < <(sed -e 's/#.*//' -e "\$a\\" "$here/theorems.txt")
  ((${#theorems[@]} > 0)) || fail "theorems.txt lists no theorem"
  # One term that uses them all, since each Print Assumptions walks the libraries anew.
  echo "Definition listed := (tt$(printf ', listed_%s' "${theorems[@]}"))."
  echo "Print Assumptions listed."
}

check() {
  local modules theorems=() claims=() i
  mapfile -t modules < <(sed -n 's/\.v$//p' _CoqProject)
  restate_theorems >Listed.v
  quietly coqc -Q . MRRePair Listed.v ||
    fail "a theorem of theorems.txt is missing, or does not have its statement as its type"
  [[ $(<last.log) == "Closed under the global context" ]] ||
    fail "a theorem of theorems.txt rests on an assumption: $(<last.log)"

  # The second kernel also reports what any other lemma assumes.
  quietly coqchk -silent -o -Q . MRRePair MRRePair.Listed || fail "coqchk rejects the proofs"
  if grep '^\* ' last.log | grep -qv -e '^\* Theory: Set is predicative' -e ': <none> *$' ||
    ! grep -q '^\* Axioms: <none>' last.log; then
    fail "coqchk finds an assumption: $(<last.log)"
  fi

  for i in "${!theorems[@]}"; do printf '%-22s %s\n' "${claims[i]}" "${theorems[i]}"; done
  echo "Each theorem above has its statement as its type, assumes nothing, and passes coqchk."
}

[[ $# == 1 || ($# == 2 && $2 == build) ]] || fail "usage: check.sh FOLDER [build]"
for tool in coqc coqchk coq_makefile; do
  command -v "$tool" >/dev/null || {
    echo "proofs: $tool is missing. Install Coq 8.16." >&2
    exit 77
  }
done
mkdir -p "$1"
cd "$1"
# The build deletes sources that it takes for its own links.
[[ -e .proofs || -z $(ls -A) ]] || fail "$1 holds other files. Name a new or empty folder."
touch .proofs
build
[[ ${2-} == build ]] || check
