#!/bin/sh
# Usage: list-classes.sh JAVA CLASS_PATH LIST. Writes the classes that typical runs load into LIST, for a class archive.
java=$1 class_path=$2 list=$3
examples=${0%/*}/../../../../examples/licensure
work=$(mktemp -d "$list.XXXXXX") || exit
trap 'rm -rf "$work"' EXIT

train() {
  "$java" "@${0%/*}/jvm.options" -XX:+UseSerialGC -Xshare:off "-XX:DumpLoadedClassList=$work/loaded" \
    --enable-native-access=ALL-UNNAMED -cp "$class_path" dev.ata.cli.Main \
    "$@" --out "$(mktemp -d "$work/out.XXXXXX")" --time-limit 5 >/dev/null 2>&1
  # Each run numbers its classes from 0, and the numbers are optional.
  sed -e '/ source: /d' -e 's/ id: .*//' "$work/loaded" >>"$work/all"
}

train assemble "$examples/three-points.yaml"
train revise "$examples/../year/this-year.yaml" "$examples/../year/draft.csv" --drop "@$examples/../year/rejected.csv"
# This run is infeasible, so it also loads a backend and the diagnosis.
train assemble "$examples/short-of-items.yaml" --strategy direct
awk '!seen[$0]++' "$work/all" >"$list"
