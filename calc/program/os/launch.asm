; Taking the machine over from BASIC, and handing it back.

; The bytes that the program changes, and restores for BASIC.
SETTINGS := [(ERROR_VECTOR, <errors.from_rom), (ERROR_VECTOR + 1, >errors.from_rom)]
SETTINGS ..= [(IRQ_VECTOR, <interrupts.irq_by_kernal), (IRQ_VECTOR + 1, >interrupts.irq_by_kernal)]
SETTINGS ..= [(BRK_VECTOR, <methods.steps.run), (BRK_VECTOR + 1, >methods.steps.run)]
SETTINGS ..= [(NMI_VECTOR, <interrupts.nmi), (NMI_VECTOR + 1, >interrupts.nmi)]
SETTINGS ..= [(VIC_BANK, %10010100 | 3 - (SCREEN >> 14))]
SETTINGS ..= [(VIC_POINTERS, (SCREEN >> 6) & $f0 | (CHARACTER_SET >> 10) & $0e)]
SETTINGS ..= [(VIC_BORDER, os.BORDER_COLOUR), (VIC_BACKGROUND, BLACK)]
SETTINGS ..= [(SPRITES_ON, 0), (CASE_LOCK, $80)]

; Their old values and the borrowed zero page are saved in two idle places: BASIC's input buffer,
; and the bytes after SEEKERIO.
SETTINGS_KEPT   = SEEKERIO + 5
BORROWED_KEPT   = SETTINGS_KEPT + len(SETTINGS)         ; what the input buffer cannot hold
BORROWED        = ZERO_PAGES[:, ::2] .. SCRAPS .. [(source, target + 2)]
ROOM            = INPUT_BUFFER_END - INPUT_BUFFER + ERROR_VECTOR - BORROWED_KEPT
        .cerror ... + (BORROWED[:, 1] - BORROWED[:, 0]) > ROOM, "no room to keep BASIC's zero page"

        .section variables
basic_stack     .byte ?
        .send

; Clears the byte X of each page from `first`. The last page overlaps the one before, to stop at `end`.
clear_pages .macro first, end
        .for page in range(\first, \end - 256, 256) .. [\end - 256]
        sta page,x
        .next
        .endm

; The image's first byte.
start   .proc
        lda #0
        tax
-       #clear_pages VARIABLES, VARIABLES_END
        #clear_pages SCREEN_VARIABLES, SCREEN_VARIABLES_END >? SCREEN_VARIABLES + 256
        inx
        bne -
        tsx
        stx basic_stack

        ldx #size(map_switches) - 1
-       lda map_switches,x
        sta SEERAM,x
        dex
        bpl -
        #point CPU_IRQ, interrupts.irq_by_cpu
        #point CPU_NMI, interrupts.nmi
        jsr take_over

        lda #RESTING_MAP
        sta CPU_PORT
        jmp os.run
        .pend

take_over .proc
        lda IRQ_VECTOR
        sta interrupts.kernal_handler
        lda IRQ_VECTOR + 1
        sta interrupts.kernal_handler + 1
        ldx #len(SETTINGS) - 1
-       lda swap_settings.values,x
        sta SETTINGS_KEPT,x
        dex
        bpl -

        lda #0
        jsr swap_zero_page
        #fall_into swap_settings
        .pend

; Exchanges the settings with those that are kept.
swap_settings .proc
        sei                     ; an IRQ must not find half a vector
        ldx #len(SETTINGS) - 1
-       lda low,x
        sta FLOAT_POINTER
        lda high,x
        sta FLOAT_POINTER + 1
        ldy #0
        lda (FLOAT_POINTER),y
        pha
        lda SETTINGS_KEPT,x
        sta (FLOAT_POINTER),y
        pla
        sta SETTINGS_KEPT,x
        dex
        bpl -
        cli
        rts

low     .byte <SETTINGS[:, 0]
high    .byte >SETTINGS[:, 0]
values  .byte SETTINGS[:, 1]
        .pend

; Exchanges the borrowed parts of the zero page with those that are kept, of which it takes the bits in A.
swap_zero_page .proc
        .virtual FAC_EXPONENT
taken   .byte ?
part    .byte ?
end     .byte ?
        .endv

        sta taken
        ldy #0
        ldx #len(BORROWED)
next    stx part
        lda ends - 1,x
        sta end
        lda firsts - 1,x
        tax
-       lda 0,x
        pha
        lda INPUT_BUFFER,y
        and taken
        sta 0,x
        pla
        sta INPUT_BUFFER,y
        iny
        cpy #INPUT_BUFFER_END - INPUT_BUFFER
        bne +
        ldy #BORROWED_KEPT - INPUT_BUFFER
+       inx
        cpx end
        bne -
        ldx part
        dex
        bne next
        rts

firsts  .byte BORROWED[:, 0]
ends    .byte BORROWED[:, 1]
        .pend

; Returns from the SYS, from any map and any depth of calls. BASIC gets the variables' memory, with a
; program in it that starts the calculator again.
quit    .proc
        lda #BASIC_MAP
        sta CPU_PORT
        jsr swap_settings
        lda #$ff
        jsr swap_zero_page
        ldx basic_stack
        txs

        ldx #size(program) - 1
-       lda program,x
        sta BASIC_PROGRAM,x
        dex
        bpl -
END     = BASIC_PROGRAM + size(program)
        #point TXTPTR, END - 3  ; BASIC goes on at the end of the line
        lda #<END
        ldx #>END
        .for pointer in BASIC_VARIABLES + [0, 2, 4]
        sta pointer
        stx pointer + 1
        .next
        lda #0
        ldx #>VARIABLES_END
        sta BASIC_PROGRAM - 1   ; RUN expects the end of a line there
        .for pointer in [BASIC_STRINGS, BASIC_TOP]
        sta pointer
        stx pointer + 1
        .next
        lda #CLR
        jmp CHROUT

program .block
        #basic_line start
        .bend
        .pend

; SEERAM and SEEKERIO. They step between $36 and $34, and keep the registers and the carry.
map_switches .block
        .logical SEERAM
        dec CPU_PORT
        dec CPU_PORT
        rts
        .cerror * != SEEKERIO
        inc CPU_PORT
        inc CPU_PORT
        rts
        .here
        .bend
