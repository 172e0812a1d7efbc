#!/usr/bin/env bash
# Uses the terminal calculator inside a tmux of its own.
# Usage: terminal_test.sh C64CALC LIST_BUTTONS
# shellcheck source=tests/ui/support/end_to_end.sh
. "$(dirname "$0")/../support/end_to_end.sh"

tmux() {
    command tmux -u -f /dev/null -S "$XDG_STATE_HOME.socket" "$@"
}

after_all() {
    for socket in "$scratch"/*.socket; do
        command tmux -S "$socket" kill-server 2>/dev/null
    done
}

after_test() {
    screen || true
    tmux kill-server || true
}

screen() { tmux capture-pane -p "$@"; }
shows() { screen | grep -qF -- "$1"; }
see() { eventually shows "$1"; }
press() { tmux send-keys "$@"; }
type_in() { tmux send-keys -l -- "$1"; }
state_is() { [[ $(tmux display-message -p "$1") == "$2" ]]; }
resize() { tmux resize-window -x "$1" -y "$2"; }
clipboard_is() { [[ $(tmux show-buffer) == "$1" ]]; }

display_is() {
    local shown
    read -r shown _ < <(screen -S 6 -E 6)
    [[ $shown == "$1" ]]
}

see_display() {
    eventually display_is "$1"
}

# Counted from 0.
click() {
    local place="$(($2 + 1));$(($1 + 1))"
    type_in $'\e'"[<0;${place}M"$'\e'"[<0;${place}m"
}

paste() {
    printf %s "$1" | tmux load-buffer -
    tmux paste-buffer -p -d
}

open_shell() {
    tmux new-session -d -x 80 -y 24 'PS1="ready> " exec sh -i'
    see 'ready>'
}

# The arguments are settings for its environment. The shell then says how it ended.
launch() {
    echo "ulimit -c 0; echo \$\$ >'$scratch/pid'; exec env $* '$c64calc'" >"$scratch/launch"
    type_in $'clear\n'
    eventually not shows 'ended with'
    type_in "sh $scratch/launch; echo ended with \$?"$'\n'
    see 'q quit'
    pid=$(<"$scratch/pid")
}

start() {
    open_shell
    terminal=$(tmux display-message -p '#{pane_tty}')
    shell_settings=$(stty -g <"$terminal")
    launch "$@"
}

terminal_is_restored() {
    state_is '#{alternate_on} #{cursor_flag} #{mouse_any_flag}' '0 1 0' &&
        [[ $(stty -g <"$terminal") == "$shell_settings" ]]
}

test_typing() {
    start
    type_in '2+3*4'
    press Enter
    see_display 14
    type_in '1,59'
    press BSpace + 7 Left DC 2 Enter
    see_display 3.5
    press Escape
    see_display 0
    press KP7 'KP*' KP6 KPEnter F6 C-F9
    see_display 42
    type_in $'2)\n'
    see "Refused: ')'"
}

test_formulas_are_typed_as_they_are_written() {
    start
    type_in '1250+sq'
    see 'Tab sqrt'
    type_in $'rt(4)\n'
    see_display 1252
    type_in $'quota = 1,234.56*2\n'
    see_display 2469.12
    press Up BSpace 4 Enter
    see_display 4938.24
    press M-u C-y
    type_in $'QUOTA/4\n'
    see_display 1234.56
}

test_shortcuts_need_alt_or_the_setting() {
    start
    press 3 0 M-s Enter
    see_display 0.5
    press M-O # which is also how many keys' sequences start
    see ' grad '
    type_in $'shortcuts\n16rr'
    see_display 2
}

test_clicking_every_button() {
    start
    press Tab
    while read -r row column page shifts name _; do
        press F3 M-Down
        see 'Last key: down '
        press Escape # alone, since with a key after it that is Alt
        see 'Last key: ac '
        press M-4 "$page"
        if ((shifts & 1)); then press 'M-\;'; fi
        if ((shifts & 2)); then press M-h; fi
        press M-Down
        see 'Last key: down '
        click "$row" "$column"
        see "Last key: $name "
    done < <("$list_buttons")
}

test_f10_opens_the_menus() {
    start
    press F10 Left Left Down Down
    see 'Speed of light'
    press Enter
    see_display 299792458
    click 0 2
    click 4 4
    see '11DE784A'
}

test_the_tape_recalls_by_click_and_by_key() {
    start
    type_in $'6*7\n1+1\n100+'
    click 2 45
    press Enter
    see_display 142
    press PPage Up Enter
    see_display 2
}

test_help_and_mending_a_line() {
    start
    press '?'
    see 'Undo the last step'
    press NPage
    eventually not shows 'Undo the last step'
    press Escape
    see 'q quit'
    eventually not shows 'PgDn more'
    type_in $'sqrt(2)*sine(30)\n'
    see "'sin'"
    press Left Left Left Left BSpace Enter
    see_display 0.707106781
    press Up C-a 2 '*' Enter
    see_display 1.41421356
}

test_paste_copy_and_undo() {
    start
    tmux set-option -g set-clipboard on
    type_in '2*'
    paste $'q\003\032\e[31m'
    see 'Not pasted'
    paste '3 + 4.5'
    press Enter Escape
    see_display 0
    press M-u
    see_display 15
    for text in 1 12 123 -1234; do
        paste "$text"
        press Enter M-y Escape
        see_display 0
        eventually clipboard_is "$text"
    done
}

test_a_pasted_column_is_summed() {
    start
    paste "$(seq -f '%.2f' 1000001 1000500 | sed '1i Amount')"
    see_display 500125250
    see '500 numbers'
}

test_long_work_shows_its_progress_and_can_be_stopped() {
    start
    type_in $'f(n) = if(n<1; 1; f(n-1)+f(n-1)+f(n-1)+f(n-1))\n6*7\n'
    for key in Escape C-c; do
        type_in $'f(15)\n'
        see 'working '
        press "$key"
        see 'Nothing changed: ?BREAK'
        see_display 42
    done
}

test_resizing_keeps_everything() {
    start
    type_in $'1+1\n12+3'
    see Inspector
    resize 79 24
    eventually not shows Inspector
    see 'F1 help  Alt-q quit'
    resize 39 24
    see 'Too small'
    resize 2 2
    press 4
    resize 120 40
    see '1+1='
    click 21 36
    see "12+34="
    resize 60 12
    eventually not shows nCr
    see '1+1='
    resize 80 24
    see_display 46
}

test_suspending_keeps_everything() {
    start
    type_in '12+3'
    press C-z
    see 'ready>'
    eventually terminal_is_restored
    type_in $'fg\n'
    see 'q quit'
    press 4 Enter
    see_display 46
    state_is '#{mouse_any_flag}' 1
}

test_it_can_be_ended_while_suspended() {
    start
    press C-z
    see 'ready>'
    kill -s TERM "$pid"
    kill -s CONT "$pid"
    eventually has_ended "$pid"
    terminal_is_restored
}

test_every_exit_restores_the_terminal() {
    start
    for key in M-q C-c C-d C-q; do
        press "$key"
        see 'ended with 0'
        terminal_is_restored
        launch
    done
    for signal in HUP INT QUIT TERM USR1 ABRT RTMIN; do
        kill -s "$signal" "$pid"
        eventually has_ended "$pid"
        eventually terminal_is_restored
        launch
    done
}

test_a_hang_up_and_a_kill_lose_nothing() {
    start
    type_in $'6*7\nms fix 1\n'
    see_display 42.0
    kill -s KILL "$pid"
    tmux kill-server
    eventually not tmux has-session
    start
    type_in $'mr+1\n'
    see_display 43.0
    tmux kill-server
    eventually has_ended "$pid"
    eventually not tmux has-session
    start
    see '6*7='
    see '43.0'
}

test_poor_terminals_show_the_grid_and_work() {
    start TERM=screen-256color
    screen -e | grep -q '38;5;'
    for setting in TERM=screen TERM=vt100 NO_COLOR=1 LC_ALL=C; do
        press M-q
        see 'ended with 0'
        launch TERM=screen-256color "$setting"
        type_in $'6*7\n'
        see_display 42
        screen | grep -q '[│|]sin[│|][│|] ln'
        case $setting in
        TERM=screen) not grep -q '38;5;' <(screen -e) ;;
        LC_ALL=C) not grep -q '[^ -~]' <(screen) ;;
        *) not grep -q '[[;][34][0-8][;m]' <(screen -e) ;;
        esac
    done
}

test_an_unusable_terminal_is_named() {
    open_shell
    for name in dumb no-such-terminal; do
        type_in "clear; TERM=$name '$c64calc'; echo ended with \$?"$'\n'
        see "c64calc: TERM=$name"
        see 'ended with 2'
    done
}

test_idle_it_sleeps() {
    start
    press 7
    see_display 7
    eventually is_idle "$pid"
}

all_tests_need tmux
run_tests
