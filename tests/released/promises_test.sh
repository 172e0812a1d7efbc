#!/usr/bin/env bash
# Builds a released commit, and holds this build to what programs and users of that one rely on.
# Usage: promises_test.sh C64CALC WORK_FOLDER COMMIT
# shellcheck source=tests/ui/cli/harness.sh
. "$(dirname "$0")/../ui/cli/harness.sh"

readonly RELEASED=$3
here=$source_root/tests/released
released=$(realpath "$2")/$RELEASED
old=$released/build/ui/c64calc
export LC_ALL=C.UTF-8

if ! git -C "$source_root" cat-file -e "$RELEASED^{commit}" 2>/dev/null; then
    echo "1..0 # SKIP the history has no commit $RELEASED"
    exit 0
fi
if [[ ! -f $released/is-built ]]; then
    rm -rf "$released"
    mkdir -p "$released"
    git -C "$source_root" archive "$RELEASED" | tar -x -C "$released" &&
        meson setup "$released/build" "$released" -Dgui=disabled -Dtests=disabled \
            -Doptimization=0 -Ddebug=false >/dev/null &&
        ninja -C "$released/build" >/dev/null &&
        touch "$released/is-built" || exit 1
fi

# Standard output through a filter, whether a mistake got a message, and the exit status.
outcome() {
    local filter=$1 status=0
    shift
    "$@" >output 2>errors </dev/null || status=$?
    "$filter" <output
    [[ ! -s errors ]] || ((status != 2)) || echo "a message"
    echo "status $status"
}

# agree FILTER ARGUMENT...
agree() {
    echo "c64calc ${*:2}"
    outcome "$1" "$old" "${@:2}" >before
    outcome "$1" c64calc "${@:2}" >now
    diff before now
}

needs_variables() {
    "$old" 'a = 1' &>/dev/null || skip "$RELEASED has no variables"
}

nothing() { :; }
shape() { perl -CS -nle 'print length'; }

# The members that the release has. The cycles and a message's words are free to change, and an error
# may gain a cause.
old_members() {
    perl -MJSON::PP -CO -nle '$o = decode_json($_);
        delete $o->{cause} unless exists $o->{column};
        print join " ", map { !exists $o->{$_} ? "-" : /cycles|cause|screen/ ? $_ : $o->{$_} // "null" }
            qw(input display bytes error cycles column cause screen)'
}

# A script holds what its release added, and later releases must agree on it too.
test_scripts_give_the_same_lines() {
    local script
    for script in "$here"/*.txt; do
        git -C "$source_root" merge-base --is-ancestor "$(basename "$script" .txt)" "$RELEASED" || continue
        agree cat -f "$script"
        (($(wc -l <now) > 90))
    done
    [[ -s now ]]
}

# Every word of today's key table, its aliases and the reader's own words.
todays_words() {
    {
        c64calc keys
        cat "$source_root"/calc/program/keys.asm "$source_root"/calc/script/{names,word}.c
    } | grep -oE '[A-Za-z][A-Za-z0-9_]*' | tr '[:upper:]' '[:lower:]' | sort -u
}

test_every_name_that_was_free_can_still_be_a_variable() {
    needs_variables
    todays_words | awk '{ print "ac"; print $1 " = 7"; print "forget " $1 }' >trial
    "$old" --json -f trial 2>/dev/null |
        sed -nE 's/^\{"input":"forget ([^"]*)".*"error":null.*/\1/p' >free || true
    (($(wc -l <free) > 200))
    awk '{
        print $1 " = 7"; print "2 " $1 " + " $1 "(3) - " $1 "^2"; print "sqrt(" $1 " + 2)"
        print $1 "2 = 5"; print $1 "2 * " $1; print "forget " $1 " " $1 "2"
    }' <(grep -vE '^(.{23}|.*[0-9])$' free) >uses
    agree cat -f uses
}

test_every_key_keeps_its_name_and_its_work() {
    "$old" keys | sed '/^Keypad/,$d' | awk 'NR > 1 && /^  / && $1 != "rnd" { print $1, ($2 == "N" ? 2 : "") }' >names
    (($(wc -l <names) > 70))
    while read -r key; do
        echo "fix 4 3 ms 5 sto 2 ac 0.75 $key = [?]"
        echo "fix 4 ac 4 $key 2 = [?]"
    done <names >all.keys
    displays() { "$1" test all.keys | grep '^# all' || true; }
    displays "$old" | grep -v 'reads \[?' >before # what was refused may now be answered
    (($(wc -l <before) > 140))
    displays c64calc | grep -cFxf before | diff <(wc -l <before) -
}

test_json_keeps_its_members() {
    printf '%s\n' 138.375 0.1 -2^10 1/0 2+ '2 [3]' >lines
    agree old_members --json -f lines
    agree old_members --json --screen -f lines
}

test_the_screen_keeps_its_size() {
    agree shape --screen 6x7
}

row_of_result() { grep -nE '^ +-?1234\.5 $'; }

# The first release had its display in another row.
test_the_display_keeps_its_row() {
    [[ $RELEASED != e0b4c63 ]] || skip "74145c8 sets the row"
    agree row_of_result --screen '2469 / 2'
    agree row_of_result --screen '-2469 / 2'
    grep -q 1234.5 now
}

test_flags_and_exit_statuses_stay() {
    "$old" export images >/dev/null
    echo '6 * 7 = [42]' >good.keys
    echo '6 * 7 = [41]' >bad.keys
    agree cat -3+5
    agree cat -- --3
    agree cat 1/0
    agree cat 2+
    agree cat --no-state 6x7
    agree cat --trace 6x7
    agree cat --seed 7 rnd
    agree cat --seed -1 rnd
    agree cat --nonsense
    agree cat -f missing
    agree cat --roms images 'sqrt(2)*sin(30)'
    agree cat --basic images/basic.bin --kernal images/kernal.bin 6x7
    agree cat test good.keys
    agree cat test bad.keys
    agree nothing --help
    agree nothing --version
}

test_the_released_images_give_the_same_digits() {
    "$old" export images >/dev/null
    C64CALC_ROMS=images "$source_root/tests/keys/lines" c64calc "$source_root/tests/keys/numbers.lines" >both
    (($(grep -c '^ok' both) > 150))
    sed -n '/^not ok/p' both | diff /dev/null -
}

without_cycles() { sed -E 's/[0-9,]+ cycles/N cycles/; /^cycles/d'; }

test_the_workbench_keeps_its_output() {
    agree cat float 138.375 0.1 -1e10
    agree cat float --format c 0.1
    agree cat float 1e39
    agree without_cycles call MULT 6 7
    agree without_cycles call LOG 0
}

test_the_rom_keeps_its_entry_points() {
    constants() { sed -nE 's/^([A-Z0-9_]+) *= *([^;]*[^; ]).*/\1 \2/p' "$1" | sort; }
    comm -23 <(constants "$released/roms/c64float.inc") <(constants "$source_root/roms/c64float.inc") |
        diff /dev/null -
}

test_a_client_of_the_old_library_runs_on_the_new() {
    "${CC:-cc}" -I "$released" "$here/client.c" -L "$released/build/calc" -lc64calc -o client
    LD_LIBRARY_PATH=$released/build/calc ./client >before
    LD_LIBRARY_PATH=$(dirname "$program")/../calc ./client >now
    diff before now
    grep -qF 0.707106781 now
}

tmux() { command tmux -u -f /dev/null -S "$XDG_STATE_HOME.socket" "$@"; }
after_test() { tmux kill-server 2>/dev/null || true; }

see() {
    local deadline=$((SECONDS + 40))
    until tmux capture-pane -p | grep -qF -- "$1"; do
        ((SECONDS < deadline)) || { tmux capture-pane -p && return 1; }
        sleep 0.05
    done
}

# enter LINE RESULT
enter() {
    tmux send-keys -l ":$1"$'\n'
    see "$2"
}

test_the_state_that_the_old_terminal_saved_opens_whole() {
    needs tmux
    tmux new-session -d -x 80 -y 24 "'$old'; echo ended; read -r _; '$program'"
    see 'deg norm'
    local name names=() count=0
    ! "$old" 'a = 1' &>/dev/null || names=(i x rate sec sigma in)
    for name in "${names[@]}"; do
        enter "$name = $((++count)) * 1111" $((count * 1111))
    done
    enter '19.99 ms 0.1 sto 3 ac -1e30 sto 9 rad fix 2 2+3*4' 14.00
    tmux send-keys C-q
    see ended
    tmux send-keys Enter
    see 'rad fix 2'
    see '2+3*4'
    enter 'ans * 3' 42.00
    enter 'norm mr * 2' 39.98
    enter 'rcl 3 * 7' 0.7
    enter 'rcl 9 * 2' -2E+30
    ((count == 0)) || enter 'i + x + rate + sec + sigma + 2in' 29997
}

run_tests
