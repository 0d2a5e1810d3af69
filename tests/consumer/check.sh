#!/usr/bin/env bash
# Packs the build in $1 as a .deb, and uses it from outside the checkout, as a user would. Then
# builds the same consumer project through FetchContent.
set -euo pipefail
build=$(readlink -f "$1")
root=$(dirname "$(readlink -f "$0")")/../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cpack --config "$build/CPackConfig.cmake" -B "$work/deb" >/dev/null
dpkg-deb --extract "$work"/deb/mrrepair_*.deb "$work/system"
mkdir "$work/project"
cp "$root/tests/consumer/CMakeLists.txt" "$root/docs/examples/variant.cpp" "$work/project"
commit=$(git -C "$root" rev-parse HEAD)
url=file://$(readlink -f "$root")
cd "$work"

system/usr/bin/mrrepair verify | tail -n 1
test -s system/usr/share/man/man1/mrrepair.1
printf '%s\0' system/usr/include/mrrepair/* | xargs -0 -P "$(nproc)" -I '{}' \
  c++ -std=c++20 -fsyntax-only -Isystem/usr/include -include '{}' -x c++ /dev/null

consume() {
  local folder=$1
  cmake -S project -B "$folder" "${@:2}" >/dev/null
  cmake --build "$folder" --parallel "$(nproc)" --target variant >/dev/null
  "$folder/variant" | tail -n 1 | grep -E 'PASSED.* [1-9][0-9]* tests'
}
consume installed -DCMAKE_PREFIX_PATH="$work/system/usr"
consume fetched -DMRREPAIR_GIT="$url" -DMRREPAIR_GIT_TAG="$commit"
test ! -e fetched/_deps/mrrepair-build/tests
