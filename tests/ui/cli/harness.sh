# shellcheck shell=bash
# What the tests of the command line share. The first argument is c64calc, which goes on the PATH.

program=$(realpath "$1")
PATH=$(dirname "$program"):$PATH
source_root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
export program source_root
# shellcheck source=tests/support/tap.sh
. "$source_root/tests/support/tap.sh"

# ends_with STATUS COMMAND...: leaves what the command wrote for `printed` and `said`.
ends_with() {
    local expected=$1 status=0
    shift
    "$@" >"$scratch/printed" 2>"$scratch/said" || status=$?
    ((status == expected)) || {
        echo "$* ended with $status"
        head -n 20 "$scratch/printed" "$scratch/said"
        return 1
    }
}

# All lines of standard output.
printed() {
    diff <(for line; do printf '%s\n' "$line"; done) "$scratch/printed"
}

# A part of standard error.
said() {
    cat "$scratch/said"
    grep -qF -- "$1" "$scratch/said"
}

said_nothing() {
    diff /dev/null "$scratch/said"
}

# gives RESULT ARGUMENT...
gives() {
    ends_with 0 c64calc "${@:2}"
    printed "$1"
    said_nothing
}

# refuses MESSAGE ARGUMENT...
refuses() {
    ends_with 2 c64calc "${@:2}"
    said "$1"
}
