#!/usr/bin/env bash
# Uses the window on an X server of its own.
# Usage: window_test.sh C64CALC LIST_BUTTONS
# shellcheck source=tests/ui/support/end_to_end.sh
. "$(dirname "$0")/../support/end_to_end.sh"

# SDL would talk to the desktop's bus and its input method.
export DBUS_SESSION_BUS_ADDRESS=unix:path=$scratch/no-bus
export DBUS_SYSTEM_BUS_ADDRESS=$DBUS_SESSION_BUS_ADDRESS
unset XMODIFIERS

start_server() {
    Xvfb -displayfd 3 -screen 0 1400x900x24 -nolisten tcp -noreset -fbdir "$scratch" \
        3>"$scratch/display" >/dev/null 2>&1 &
    server=$!
    eventually test -s "$scratch/display" || exit 1
    DISPLAY=:$(<"$scratch/display")
    export DISPLAY
}

after_all() {
    if [[ ${server:-} ]]; then
        kill "$server"
        wait "$server"
    fi
}

after_test() {
    setxkbmap us
    if [[ ${pid:-} ]] && kill "$pid"; then
        wait "$pid" || true
    fi
}

find_window() {
    window=$(xdotool search --onlyvisible --all --pid "$pid" --name '^c64calc$')
}

start() {
    "$c64calc" gui --scale 2 "$@" &
    pid=$!
    eventually find_window
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 0 0
    scale=2 left=32 top=38
}

quit() {
    press ctrl+q
    wait "$pid"
    pid=
}

press() { xdotool key --delay 0 "$@"; }
type_in() { xdotool type --delay 0 -- "$1"; }
enter() { type_in "$1" && press Return; }

# The middle of a cell, in the window.
place_of() {
    echo "$((left + ($2 * 8 + 4) * scale)) $((top + ($1 * 8 + 4) * scale))"
}

point_at() {
    xdotool - <<<"mousemove $(place_of "$@")"
}

click() {
    point_at "$@"
    xdotool click --delay 0 1
}

clipboard_is() { [[ $(timeout 5 xclip -selection clipboard -o) == "$1" ]]; }

set_clipboard() {
    printf %s "$1" | xclip -selection clipboard >/dev/null 2>&1
    eventually clipboard_is "$1"
}

# Each test's displays differ from one another, so an earlier copy cannot pass for this one.
see_display() {
    press ctrl+c
    eventually clipboard_is "$1"
}

# The blue, green and red of a pixel, from the file in which the server keeps its screen.
pixel_at() {
    local file=$scratch/Xvfb_screen0
    od -A n -t x1 -N 3 -j $(($(wc -c <"$file") - 4 * (1400 * (900 - $2) - $1))) "$file" | tr -d ' '
}

pixel_is() { [[ $(pixel_at "$1" "$2") == "$3" ]]; }

readonly WHITE=ffffff LIGHT_BLUE=ff989c LIGHT_GREEN=9cf0a8

test_typing() {
    start
    enter '2+3*4'
    see_display 14
    press 1 comma 5 9 BackSpace plus 7 Left Delete 2 Return
    see_display 3.5
    press 9 Escape KP_7 KP_Multiply KP_1 KP_Decimal KP_5 KP_Enter
    see_display 10.5
    enter 'sqrt(2)*sin(30)'
    see_display 0.707106781
    press 1 alt+shift+s alt+at Return # asin, and the square
    see_display 8100
    quit
}

# The numbers are the places of keys, since xdotool would find a way to type any character.
test_other_keyboard_layouts() {
    setxkbmap de
    start
    press Escape 11 49 10 19 shift+16 13 shift+19 ISO_Level3_Shift+94 10 Return # 2^10/4=|1
    see_display 257
    press KP_2 49 KP_3 Return # a dead ^ between digits of the pad
    see_display 8
    press 81 88 49 89 Return # 92^3 on the pad, with Num Lock off
    see_display 778688
    quit
    setxkbmap fr
    start
    press shift+10 58 shift+14 51 shift+13 21 # 1,5*4=
    see_display 6
    quit
    setxkbmap ru
    start
    press 16 17 Return 18 ctrl+52 ctrl+54 # 78, 9, Ctrl-Z, Ctrl-C
    eventually clipboard_is 78
    press 18 alt+27 Return ctrl+54 # 9, Alt-R
    eventually clipboard_is 3
}

# Prints xdotool commands that put each button into calculations, by the function given.
use_every_button() {
    local row column shifts shortcut
    while read -r row column _ shifts _ shortcut; do
        for calculation in '4:2' 'period 5:plus 2'; do
            echo "key --delay 0 Escape Escape ${calculation%:*}"
            "$1" "$row" "$column" "$shifts" "$shortcut"
            echo "key --delay 0 ${calculation#*:} Return"
        done
        echo 'key --delay 0 Escape m plus W 2 plus 3 0 s Return'
    done < <("$list_buttons" | grep -v ' $')
    echo 'key --delay 0 Escape N 9 8 7 plus 1 Return'
}

by_click() {
    if (($3 & 1)); then echo "mousemove $(place_of 11 2) click --delay 0 1"; fi
    if (($3 & 2)); then echo "mousemove $(place_of 11 7) click --delay 0 1"; fi
    echo "mousemove $(place_of "$1" "$2") click --delay 0 1"
}

by_shortcut() {
    case $4 in
    Backspace) echo 'key BackSpace' ;;
    ?) printf 'key --delay 0 0x%x\n' "'$4" ;;
    *) echo "key $4" ;;
    esac
}

test_clicking_every_button_does_what_its_shortcut_does() {
    for way in by_click by_shortcut; do
        XDG_STATE_HOME=$scratch/$way
        start --seed 1 --shortcuts
        use_every_button "$way" | xdotool -
        eventually is_saved '987+1='
        quit
    done
    is_saved 'atanh(0.5)+2='
    diff "$scratch"/by_{click,shortcut}/c64calc/state
}

test_a_button_lights_under_the_mouse_and_fires_on_release() {
    start
    local corner=($((left + 20 * 16 + 6)) $((top + 11 * 16 + 6))) # of the 7's face
    eventually pixel_is "${corner[@]}" $WHITE
    xdotool mousemove "${corner[@]}"
    eventually pixel_is "${corner[@]}" $LIGHT_BLUE
    xdotool mousedown 1
    eventually pixel_is "${corner[@]}" $LIGHT_GREEN
    see_display 0
    xdotool mouseup 1
    see_display 7
    xdotool mousedown 1 mousemove 0 0 mouseup 1 key 1
    see_display 71
    eventually pixel_is "${corner[@]}" $WHITE
    quit
}

test_paste_and_undo() {
    start
    set_clipboard '3 + 4'
    press 2 asterisk ctrl+v Return
    eventually is_saved '2*(3+4)='
    press Escape ctrl+z alt+u
    see_display 0
    not is_saved '2*(3+4)='
    set_clipboard '5'
    press End plus shift+Insert Return
    see_display 19
    quit
}

test_escape_stops_long_work() {
    start
    enter 'f(n) = if(n<1; 1; f(n-1)+f(n-1)+f(n-1)+f(n-1))'
    enter 'f(15)'
    press Escape
    eventually is_idle "$pid"
    enter '6*7'
    see_display 42
    quit
}

test_the_menus_work_by_keyboard_and_by_mouse() {
    start
    press F10 Left Left Down Down Return
    see_display 299792458
    press F10 Right h Return
    see_display "\$11DE784A"
    click 0 8
    click 12 9
    see_display 0o2167474112
    quit
}

test_resizing_scales_by_whole_numbers() {
    start
    type_in '12+3'
    xdotool windowsize --sync "$window" 1001 701
    scale=3 left=20 top=56
    eventually pixel_is "$left" $((top + 52 * scale)) $LIGHT_GREEN
    not pixel_is $((left - 1)) $((top + 52 * scale)) $LIGHT_GREEN
    click 21 36
    see_display 15
    quit
}

test_a_restart_keeps_memory_and_the_tape() {
    start
    enter '6*7'
    press 5 alt+shift+m
    see_display 5
    kill -s KILL "$pid"
    wait "$pid" || true
    start
    press alt+m plus
    xdotool mousemove 800 88 click 1
    press Return
    see_display 47
    quit
}

test_a_screenshot_needs_no_display() {
    env -u DISPLAY "$c64calc" gui --scale 3 --screenshot "$scratch/shot.png"
    # The header holds 1944 and 702.
    [[ $(od -A n -t x1 -j 16 -N 8 "$scratch/shot.png") == ' 00 00 07 98 00 00 02 be' ]]
    fails_saying 'cannot write' "$c64calc" gui --screenshot "$scratch/missing/shot.png"
}

test_a_screenshot_runs_its_lines_first_and_saves_no_state() {
    "$c64calc" gui --screenshot line.png 'a = 1' 'plot(a x; 0; 1)'
    "$c64calc" gui --screenshot same.png 'a = 1' 'plot(a x; 0; 1)'
    "$c64calc" gui --screenshot other.png 'a = -1' 'plot(a x; 0; 1)'
    cmp line.png same.png
    not cmp line.png other.png
    [[ ! -e $XDG_STATE_HOME ]]
    fails_saying 'line 2: ?DIVISION BY ZERO' "$c64calc" gui --screenshot none.png 1 1/0
    fails_saying 'only options' "$c64calc" gui 1
}

test_mistakes_are_explained() {
    fails_saying 'in this terminal' env -u DISPLAY "$c64calc" gui
    fails_saying 'no display' env -u DISPLAY SDL_VIDEODRIVER= "$c64calc" gui
    fails_saying 'nonesuch not available' env SDL_VIDEODRIVER=nonesuch "$c64calc" gui
    fails_saying --scale "$c64calc" gui --scale 0
}

test_idle_it_sleeps() {
    start
    press 8
    see_display 8
    eventually is_idle "$pid"
    quit
}

all_tests_need Xvfb setxkbmap xdotool xclip
start_server
run_tests
