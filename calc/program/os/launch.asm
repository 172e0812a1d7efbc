; Taking the machine over from BASIC, and handing it back.

        .word +, 10             ; 10 SYS start
        .null $9e, format("%d", start)
+       .word 0

; What the program changes and BASIC needs back: first those that it sets, then those that it uses.
SETTINGS := [(ERROR_VECTOR, <interrupts.rom_error), (ERROR_VECTOR + 1, >interrupts.rom_error)]
SETTINGS ..= [(IRQ_VECTOR, <interrupts.irq_by_kernal), (IRQ_VECTOR + 1, >interrupts.irq_by_kernal)]
SETTINGS ..= [(NMI_VECTOR, <interrupts.nmi), (NMI_VECTOR + 1, >interrupts.nmi)]
SETTINGS ..= [(VIC_BANK, %10010100 | 3 - (SCREEN >> 14))]
SETTINGS ..= [(VIC_POINTERS, (SCREEN >> 6) & $f0 | (CHARACTER_SET >> 10) & $0e)]
SETTINGS ..= [(VIC_BORDER, os.BORDER_COLOUR), (VIC_BACKGROUND, BLACK)]
SETTINGS ..= [(SPRITES_ON, 0), (CASE_LOCK, $80)]
BORROWED = SETTINGS[:, 0] .. [TXTPTR, TXTPTR + 1, source, source + 1]

        .section variables
saved           .fill len(BORROWED)
basic_stack     .byte ?
        .send

; Copies whole pages, all in one loop, which takes half the cycles of a loop over pointers.
copy_pages .macro from, to, bytes
        ldx #0
-
        .for page in range(0, \bytes, 256)
        lda \from + page,x
        sta \to + page,x
        .next
        inx
        beq +
        jmp -
+
        .endm

start   .proc
        lda #0
        tax
-
        .for first in range(VARIABLES, VARIABLES_END, 256)
        sta first,x
        .next
        .for first in range(SCREEN_VARIABLES, SCREEN_VARIABLES_END, 256)
        sta first,x
        .next
        inx
        bne -
        tsx
        stx basic_stack

        ; A write under a ROM lands in RAM, so the map can stay as it is.
        #copy_pages utility_image, UTILITY_HOME, size(utility)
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

; Returns from the SYS, from any map and any depth of calls.
quit    .proc
        lda #BASIC_MAP
        sta CPU_PORT
        sei
        .for index in range(len(BORROWED))
        lda saved + index
        sta BORROWED[index]
        .next
        cli
        .for pointer in BASIC_VARIABLES + [0, 2, 4]     ; LOAD left them past the end of BASIC's memory
        #point pointer, LOW_END
        .next
        ldx basic_stack
        txs
        lda #CLR
        jmp CHROUT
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
