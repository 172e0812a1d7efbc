# shellcheck shell=bash
# What the tests of the command line share. The first argument is c64calc, which goes on the PATH.
# Each function named test_* runs in an empty folder, and ends at the first command that fails.

program=$(realpath "$1")
PATH=$(dirname "$program"):$PATH
source_root=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../../..")
scratch=$(mktemp -d)
export program source_root HOME=$scratch XDG_STATE_HOME=$scratch/state
trap 'rm -rf "$scratch"' EXIT

readonly SKIPPED=77

needs() {
    command -v "$1" >/dev/null || {
        echo "$1 is not installed"
        exit $SKIPPED
    }
}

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

run_tests() {
    local names name title number=0
    mapfile -t names < <(compgen -A function test_)
    echo "1..${#names[@]}"
    for name in "${names[@]}"; do
        (
            set -eE
            trap 'echo "failed at line $LINENO: $BASH_COMMAND"' ERR
            mkdir "$scratch/$name"
            cd "$scratch/$name"
            "$name"
        ) </dev/null >"$scratch/log" 2>&1
        local status=$?
        title=${name#test_}
        title="$((++number)) - ${title//_/ }"
        case $status in
        0) echo "ok $title" ;;
        "$SKIPPED") echo "ok $title # SKIP $(tail -n 1 "$scratch/log")" ;;
        *) echo "not ok $title" && sed 's/^/# /' "$scratch/log" ;;
        esac
    done
}
