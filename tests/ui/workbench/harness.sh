# shellcheck shell=bash
# What the workbench's tests add to the command line's harness.
# shellcheck source=tests/ui/cli/harness.sh
. "$(dirname "${BASH_SOURCE[0]}")/../cli/harness.sh"

needs_commodore() {
    [[ -n ${C64CALC_ROMS:-} ]] || skip "C64CALC_ROMS is not set"
}

# Assembles standard input as test.prg.
assemble() {
    cat >test.asm
    64tass --quiet --case-sensitive -I "$source_root/roms" -I "$source_root/docs/examples" \
        -o test.prg test.asm
}

# shows TITLE TEXT: what was printed has this row.
shows() {
    cat "$scratch/printed"
    sed 's/^ *//; s/   */ /g' "$scratch/printed" | grep -qxF -- "$1 $2"
}

# patch_rom FILE OFFSET BYTES: the bytes are as printf's %b reads them.
patch_rom() {
    printf '%b' "$3" | dd of="$1" bs=1 seek=$(($2)) conv=notrunc status=none
}
