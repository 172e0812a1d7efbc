; Rounding to whole numbers. These keys act on the digits shown: 0.29 * 100 is a last bit short of
; 29, but it shows 29, and so its floor is 29.

; FAC = the nine digits shown of right, or all of it if it is whole.
load_as_shown .proc
        #load right
        jsr as_shown
        #store right
        rts
        .pend

; FAC = the greatest whole number not above right.
round_down .proc
        jsr load_as_shown
        jmp rom_floor
        .pend

; FAC = the least whole number not below right.
round_up .proc
        jsr load_as_shown
        jsr rom_negate
        jsr rom_floor
        jmp rom_negate
        .pend

; FAC = the whole number nearest right, halves going away from zero.
round_nearest .proc
        jsr load_as_shown
        jmp nearest_whole
        .pend

; FAC = what right has after the point, with its sign.
fraction .proc
        jsr load_as_shown
        jsr load_magnitude
        #store left
        jsr rom_floor
        #store right
        jsr subtract
        jmp restore_sign
        .pend
