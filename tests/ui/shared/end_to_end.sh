# shellcheck shell=bash
# What the tests of the real front ends share. They print TAP, keep all their files in $scratch,
# and wait for conditions rather than for time to pass.

readonly PATIENCE_SECONDS=40

scratch=$(mktemp -d)
export HOME=$scratch LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XDG_RUNTIME_DIR TMUX NO_COLOR LINES COLUMNS
trap 'stop_all; rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT TERM

needs() {
    for tool in "$@"; do
        if ! command -v "$tool" >/dev/null; then
            echo "1..0 # SKIP $tool is not installed"
            exit 0
        fi
    done
}

# Repeats a command until it succeeds.
eventually() {
    local deadline=$((SECONDS + PATIENCE_SECONDS))
    until "$@"; do
        if ((SECONDS > deadline)); then
            echo "never came true: $*"
            return 1
        fi
        sleep 0.02
    done
}

not() {
    ! "$@"
}

has_ended() {
    ! grep -qs '^State:.[^Z]' "/proc/$1/status"
}

is_saved() {
    grep -qsF -- "$1" "$XDG_STATE_HOME/c64calc/state"
}

# Whether the process stays asleep for half a second. One that polls never does.
is_idle() {
    local before
    before=$(grep ctxt_switches "/proc/$1/status")
    sleep 0.5
    grep -q '^State:.S' "/proc/$1/status" &&
        [[ $before == "$(grep ctxt_switches "/proc/$1/status")" ]]
}

# Runs a command that must fail with status 2 and say this.
fails_saying() {
    local message=$1 status=0
    shift
    "$@" 2>"$scratch/said" || status=$?
    cat "$scratch/said"
    ((status == 2)) && grep -qF -- "$message" "$scratch/said"
}

# Runs each function whose name starts with test_ and $ONLY. The first command to fail ends a test.
run_tests() {
    local names number=0 status
    mapfile -t names < <(compgen -A function "test_${ONLY:-}")
    echo "1..${#names[@]}"
    for name in "${names[@]}"; do
        export XDG_STATE_HOME=$scratch/$name
        (
            set -eE
            trap 'echo "failed at line $LINENO: $BASH_COMMAND"' ERR
            trap after_test EXIT
            "$name"
        ) >"$scratch/log" 2>&1
        status=$?
        name=${name#test_}
        if ((status == 0)); then
            echo "ok $((++number)) - ${name//_/ }"
        else
            echo "not ok $((++number)) - ${name//_/ }"
            sed 's/^/# /' "$scratch/log"
        fi
    done
}
