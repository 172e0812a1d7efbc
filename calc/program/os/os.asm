; The OS's services. They live under BASIC, and are called in the resting map.
;
; It owns the top row of the screen, the bottom one and the pointer. A Utility supplies the tables
; of its menus (see menus.asm), and these handlers:
;
;   on_start
;   on_key      the key with the code X was typed
;   on_choice   it is to act on the value X of an item or a button
;   on_pointer  the pointer has moved or changed its button, with no menu open
;   on_label    wants `source` at the text of the item with the value X, and the carry set to mark it
;   on_explain  the item with the value X is selected, or NO_ITEM
;   on_uncover  a menu has left the keypad's rows
;   on_draw     no more keys are waiting
;   on_timer
;   on_error    nothing caught the error with the cause A

BORDER_COLOUR   = BLUE
BAR_COLOUR      = LIGHT_GREY
MENU_COLOUR     = WHITE
FOCUS_COLOUR    = LIGHT_BLUE    ; of what the pointer or a cursor is on

; Calls into the Utility, which the KERNAL would hide. A, X, Y and the carry pass both ways.
to_utility .macro handler
        jsr SEERAM
        jsr \handler
        jsr SEEKERIO
        .endm

                .include "events.asm"
pointer         .binclude "pointer.asm"
arrow           .binclude "arrow.asm"
ports           .binclude "ports.asm"
menus           .binclude "menus.asm"
drop_down       .binclude "drop_down.asm"
status_bar      .binclude "status_bar.asm"
                .include "video.asm"
                .include "integers.asm"
