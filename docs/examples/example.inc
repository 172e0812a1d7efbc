; What the examples share: a BASIC line that runs `main`, printing, and a stopwatch.

        .include "c64float.inc"

RETURN          = 13
TEXT_POINTER    = $fb
STOPWATCH       = $dd04         ; CIA 2's timer A
STOPWATCH_MODE  = $dd0e

*       = $0801
        .word +, 10
        .null $9e, format("%d", main)   ; 10 SYS main
+       .word 0

; Calls a routine that takes a pointer in A and Y.
call    .macro routine, pointer
        lda #<(\pointer)
        ldy #>(\pointer)
        jsr \routine
        .endm

; Stores FAC. Unlike the others, FACMEM takes its pointer in X and Y.
store   .macro pointer
        ldx #<(\pointer)
        ldy #>(\pointer)
        jsr FACMEM
        .endm

; FAC = a constant.
load    .macro value
        #call MEMFAC, constant
        jmp over
constant #float5 \value
over
        .endm

; Prints a string. Keeps FAC.
print   .macro string
        #call print_text, text
        jmp over
text    .null \string
over
        .endm

; Prints what a routine makes of a value in FAC, and its cycles (up to 65,535) from JSR to RTS.
timed   .macro title, routine, value
        #print \title
        #load \value
        sei
        lda #$ff
        sta STOPWATCH
        sta STOPWATCH + 1
        lda #%00010001          ; load and start
        sta STOPWATCH_MODE
        jsr \routine
        lda #0
        sta STOPWATCH_MODE
        cli
        jsr print_timing
        .endm

; Prints the text that A and Y point to, up to its 0.
; Changes A and Y.
print_text .proc
        sta TEXT_POINTER
        sty TEXT_POINTER + 1
        ldy #0
-       lda (TEXT_POINTER),y
        beq +
        jsr CHROUT
        iny
        bne -
+       rts
        .pend

; Prints FAC and ends the line.
; Changes A, X, Y, FAC and ARG.
print_line .proc
        jsr FACSTR
        jsr print_text
        lda #RETURN
        jmp CHROUT
        .pend

; Prints FAC and the stopwatch's cycles, and ends the line.
; Changes A, X, Y, FAC and ARG.
print_timing .proc
STOPPING = 6                    ; the cycles of the LDA and STA that stop it
        jsr FACSTR
        jsr print_text
        #print " IN "
        sec
        lda #<($ffff - STOPPING)
        sbc STOPWATCH
        tax
        lda #>($ffff - STOPPING)
        sbc STOPWATCH + 1
        jsr PRINT_UINT16
        #print " CYCLES"
        lda #RETURN
        jmp CHROUT
        .pend
