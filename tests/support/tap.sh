# shellcheck shell=bash
# Runs a script's test_* functions and prints TAP. Each runs in an empty folder with its own saved
# state, and ends at the first command that fails. A script may redefine after_test and after_all.

readonly SKIPPED=77

scratch=$(mktemp -d)
export HOME=$scratch
trap 'after_all; rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

after_test() { :; }
after_all() { :; }

skip() {
    echo "$1"
    exit $SKIPPED
}

needs() {
    command -v "$1" >/dev/null || skip "$1 is not installed"
}

all_tests_need() {
    local tool reason
    for tool; do
        reason=$(needs "$tool") || {
            echo "1..0 # SKIP $reason"
            exit 0
        }
    done
}

# ONLY=word runs the tests whose names start with test_word.
run_tests() {
    local names name title status number=0
    mapfile -t names < <(compgen -A function "test_${ONLY:-}")
    echo "1..${#names[@]}"
    for name in "${names[@]}"; do
        export XDG_STATE_HOME=$scratch/state-$((++number))
        (
            set -eE
            trap 'echo "failed at line $LINENO: $BASH_COMMAND"' ERR
            trap after_test EXIT
            mkdir "$scratch/$name"
            cd "$scratch/$name"
            "$name"
        ) </dev/null >"$scratch/log" 2>&1
        status=$?
        title=${name#test_}
        title="$number - ${title//_/ }"
        case $status in
        0) echo "ok $title" ;;
        "$SKIPPED") echo "ok $title # SKIP $(tail -n 1 "$scratch/log")" ;;
        *) echo "not ok $title" && sed 's/^/# /' "$scratch/log" ;;
        esac
    done
}
