# shellcheck shell=bash
# What the tests of the real front ends share. They wait for conditions rather than for time to
# pass. The arguments are c64calc and list_buttons.
# shellcheck source=tests/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../support/tap.sh"

readonly PATIENCE_SECONDS=40

c64calc=$(realpath "$1")
list_buttons=$(realpath "$2")
export c64calc list_buttons LC_ALL=C.UTF-8
unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER XDG_RUNTIME_DIR TMUX NO_COLOR LINES COLUMNS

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
