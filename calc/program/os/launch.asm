; Taking the machine over from BASIC, and handing it back.

; What the program changes and BASIC needs back: first those that it sets, then those that it uses.
SETTINGS := [(ERROR_VECTOR, <errors.from_rom), (ERROR_VECTOR + 1, >errors.from_rom)]
SETTINGS ..= [(IRQ_VECTOR, <interrupts.irq_by_kernal), (IRQ_VECTOR + 1, >interrupts.irq_by_kernal)]
SETTINGS ..= [(NMI_VECTOR, <interrupts.nmi), (NMI_VECTOR + 1, >interrupts.nmi)]
SETTINGS ..= [(VIC_BANK, %10010100 | 3 - (SCREEN >> 14))]
SETTINGS ..= [(VIC_POINTERS, (SCREEN >> 6) & $f0 | (CHARACTER_SET >> 10) & $0e)]
SETTINGS ..= [(VIC_BORDER, os.BORDER_COLOUR), (VIC_BACKGROUND, BLACK)]
SETTINGS ..= [(SPRITES_ON, 0), (CASE_LOCK, $80)]
BORROWED = SETTINGS[:, 0] .. [source, source + 1]

        .section variables
saved           .fill len(BORROWED)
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
        .for index in range(len(BORROWED))
        lda BORROWED[index]
        sta saved + index
        .next
        lda IRQ_VECTOR
        sta interrupts.kernal_handler
        lda IRQ_VECTOR + 1
        sta interrupts.kernal_handler + 1

        sei                     ; an IRQ must not find half a vector
        .for place, value in SETTINGS
        lda #value
        sta place
        .next
        cli
        rts
        .pend

; Returns from the SYS, from any map and any depth of calls. BASIC gets the variables' memory, with a
; program in it that starts the calculator again.
quit    .proc
        lda #BASIC_MAP
        sta CPU_PORT
        sei
        .for index in range(len(BORROWED))
        lda saved + index
        sta BORROWED[index]
        .next
        cli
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
