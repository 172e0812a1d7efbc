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

# program ADDRESS LINE...: an indented line is an instruction.
program() {
    printf '%s\n' ' .include "c64float.inc"' "* = $1" "${@:2}" | assemble
}

images=()

# run_test OPTION...: runs the program at $C000.
run_test() {
    c64calc run test.prg --start 0xC000 "${images[@]}" "$@"
}

# prints LINE: that program does, and ends normally.
prints() {
    ends_with 0 run_test
    printed "$1"
}

# fails MESSAGE OPTION...: that program does.
fails() {
    ends_with 1 run_test "${@:2}"
    said "$1"
}

# Makes two tests of each check_* function.
on_both_images() {
    local check
    for check in $(compgen -A function check_); do
        eval "test_${check#check_}() { $check; }
            test_${check#check_}_on_commodores_images() {
                needs_commodore
                images=(--roms \"\$C64CALC_ROMS\")
                $check
            }"
    done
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
