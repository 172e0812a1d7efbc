; Raising and catching errors, and raising warnings. Each has a cause, from ../causes.asm. Any code
; may use these, in any map.

        .section utility_page
warning         .byte ?         ; the first of this calculation, or 0
        .send

of_digits       #page_byte      ; a warning about the digits that were last printed
        .section variables
catcher         .byte ?         ; the stack pointer of the innermost catch, or 0
        .send

; See #raise.
raise_inline .proc
        tsx
        jsr read_inline
        #fall_into raise_cause
        .pend

; Raises an error with the cause A, such as one that was caught.
raise_cause .proc
        ldx #0
        stx number.midpoints_only
        ldx catcher
        beq uncaught
        txs
        sec
        bcs catching.leave

; This abandons every call under way, and with them the DEC that would have mapped BASIC out.
uncaught
        ldx #RESTING_MAP
        stx CPU_PORT
        jmp os.report_error
        .pend

; The ROM comes here through ERROR_VECTOR, with the error's number in X. Others may raise numbers that
; ours does not.
from_rom .proc
NUMBERS = [ILLEGAL_QUANTITY, OVERFLOW, DIVISION_BY_ZERO]
        txa
        ldx #len(NUMBERS)
-       cmp numbers - 1,x
        beq +
        dex
        bne -
+       lda as_causes,x
        jmp raise_cause

numbers .byte NUMBERS
as_causes .byte causes.ROM_ERROR, causes.OUTSIDE_DOMAIN, causes.TOO_LARGE, causes.ZERO_DIVISOR
        .pend

; See #catch. The routine's address, less one, is in X (low) and Y.
catching .proc
        lda catcher
        pha
        lda CPU_PORT
        pha
        txa
        tsx
        stx catcher
        jsr call
        clc
leave   tax
        pla
        sta CPU_PORT
        pla
        sta catcher
        txa
        rts

call    tax
        tya
        pha
        txa
        pha
        rts
        .pend

; See #warn.
warn_inline .proc
        php
        pha
        txa
        pha
        tsx
        inx
        inx
        inx
        jsr read_inline
        ldx warning
        bne +
        ldx utility.functions.is_previewing
        bne +
        sta warning
+       pla
        tax
        pla
        plp
        rts
        .pend

; A = the byte after the call whose return address is on the stack above X. It will return past that.
read_inline .proc
        inc $0101,x
        bne +
        inc $0102,x
+       lda $0101,x
        sta _read + 1
        lda $0102,x
        sta _read + 2
_read   lda $ffff
        rts
        .pend
