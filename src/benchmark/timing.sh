#!/usr/bin/env bash
# What the timed benchmarks share. The script that sources it sets root, the checkout, and shared, the reference material.
: "${root:?}" "${shared:?}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C.UTF-8
# These two settings hold OpenBLAS to an older kernel, which would slow the programs that Upwell is timed against.
unset OPENBLAS_CORETYPE OPENBLAS_L2_SIZE

median() { sort -g | awk '{ v[NR] = $1 } END { print (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'; }
column() { awk -v n="$2" '{ print $n }' "$work/$1.times" | median; }
ratio() { awk -v a="$1" -v b="$2" -v decimals="${3:-1}" 'BEGIN { printf "%." decimals "f", a / b }'; }
peak() { awk '$2 > most { most = $2 } END { printf "%.0f MB", most / 1000 }' "$work/$1.times"; }
row() { printf '| %s | %s | %s |\n' "$@"; }

unpack() {
    mkdir "$work/semi"
    cp "$shared"/data/semi/semi.{4,fpt} "$work/semi"
    gzip -dc "$shared/data/semi/semi.6p.gz" >"$work/semi/semi.6p"
    gzip -dc "$shared"/data/synthetic/*.csv.gz >"$work/record.csv"
}

study() {
    cat >"$work/$1.groovy" <<STUDY
site { hindcast '$2' }
platform { rao '$3'; heading 202.5; deck rectangle(length: 84, width: 82); airgap 17.5 }
analysis pot(threshold: 7, mode: allSteps)
STUDY
}

# Appends wall seconds and peak resident kB.
timed() {
    local name=$1
    shift
    /usr/bin/time -a -o "$work/$name.times" -f '%e %M' "$@" >>"$work/$name.out" 2>>"$work/$name.err" ||
        { cat "$work/$name.err" >&2 && exit 1; }
}

cold() {
    rm -rf "$work/out"
    timed "$1" "$root/upwell" run "$work/$1.groovy" --out "$work/out"
}

baseline() {
    timed baseline /usr/bin/python3 "$shared/baseline/pot_baseline.py" "$work/record.csv" "$work/semi" 7
}
