; How errors.asm is used.

; Ends the calculation with an error, or returns from the innermost #catch.
raise   .macro cause
        .cerror causes.ERRORS[\cause - 1] == causes.WARNING, "that cause has no error"
        jsr errors.raise_inline
        .byte \cause
        .endm

; Gives the calculation a warning, unless it has one. Keeps the registers and the flags.
warn    .macro cause
        jsr errors.warn_inline
        .byte \cause
        .endm

; Calls a routine, and clears the carry. If that raises an error, it sets the carry instead, with the
; cause in A and the map as it was. Only A comes back from the routine, and no register goes in.
catch   .macro routine
        ldx #<(\routine - 1)
        ldy #>(\routine - 1)
        jsr errors.catching
        .endm
