; The Utility: the calculator's keys and its screen. It runs with all RAM mapped in, and leaves
; every sum to the math routines.

                .include "globals.asm"
                .include "key_table.asm"
                .include "keypad_table.asm"
menu_table      .binclude "menu_table.asm"
                .include "dispatch.asm"

; The keys' handlers.
entry           .binclude "keys/entry.asm"
prefixed        .binclude "keys/prefixed.asm"
angle_marks     .binclude "keys/angle_marks.asm"
clear           .binclude "keys/clear.asm"
operators       .binclude "keys/operators.asm"
groups          .binclude "keys/groups.asm"
equals          .binclude "keys/equals.asm"
functions       .binclude "keys/functions.asm"
percent         .binclude "keys/percent.asm"
calls           .binclude "keys/calls.asm"
values          .binclude "keys/values.asm"
memory_keys     .binclude "keys/memory.asm"
data            .binclude "keys/data.asm"
modes           .binclude "keys/modes.asm"
keypad          .binclude "keys/keypad.asm"

; The calculation.
operands        .binclude "operands.asm"
stack           .binclude "stack.asm"
expression      .binclude "expression.asm"
recorder        .binclude "../formula/recorder.asm"
quoting         .binclude "../formula/quoting.asm"
settings        .binclude "settings.asm"

; The screen.
                .include "view/draw.asm"
                .include "view/progress.asm"
line            .binclude "view/line.asm"
rounding        .binclude "view/rounding.asm"
formats         .binclude "view/formats.asm"
notations       .binclude "view/notations.asm"
glyphs          .binclude "view/glyphs.asm"
status          .binclude "view/status.asm"
panel           .binclude "view/panel.asm"
display         .binclude "view/display.asm"
notice          .binclude "view/notice.asm"
readout         .binclude "view/readout.asm"
buttons         .binclude "view/buttons.asm"
explanation     .binclude "view/explanation.asm"
