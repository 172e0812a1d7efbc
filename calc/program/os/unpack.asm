; c64calc.prg: the memory image packed by lz4, and the code that unpacks and starts it.
;
; The packed bytes move to the top of memory, and the image then grows up towards them. It ends a
; kilobyte short of the top, and lz4 never needs more than a byte in 255 to stay ahead.

        .include "c64float.inc"
        .include "hardware.asm"

START   = int(binary("c64calc.image", 0, 1)) + 256 * int(binary("c64calc.image", 1, 1))
HOME    = $0334                 ; of the unpacking, in the cassette buffer
MARKS   = 8                     ; of lz4's legacy format, before its one block
SHORTEST_MATCH = 4

; BASIC's scratch pointers and FAC, which hold nothing between statements.
packed  = $22
unpacked = $24
match   = $61
length  = $63

        * = BASIC_PROGRAM
        #basic_line begin

begin   sei
        lda #ALL_RAM_MAP
        sta CPU_PORT
        ldx #size(mover)
-       lda mover - 1,x
        sta HOME - 1,x
        dex
        bne -
        #point CPU_NMI, mover.ignore
        jmp HOME

mover   .block
        .logical HOME
PAGES   = (size(block) + 255) / 256
        #point packed, block + size(block) - 256
        #point unpacked, CPU_NMI - 256
        ldx #PAGES
        ldy #0
-       dey                     ; downwards, since the two places overlap
        lda (packed),y
        sta (unpacked),y
        tya
        bne -
        dec packed + 1
        dec unpacked + 1
        dex
        bne -
        #point packed, CPU_NMI - size(block)
        #point unpacked, START - 2      ; the image begins with its address

; A sequence is a byte of two lengths, literal bytes, and how far back a match begins.
sequence
        jsr next_byte
        pha
        lsr a
        lsr a
        lsr a
        lsr a
        ldx #0
        jsr read_length
        ldx #packed
        jsr copy
        lda packed
        cmp #<CPU_NMI
        lda packed + 1
        sbc #>CPU_NMI
        bcs finish              ; the last sequence has no match
        jsr next_byte
        eor #$ff
        sec
        adc unpacked
        sta match
        jsr next_byte
        eor #$ff
        adc unpacked + 1
        sta match + 1
        pla
        and #15
        ldx #SHORTEST_MATCH
        jsr read_length
        ldx #match
        jsr copy
        jmp sequence

finish  pla
        lda #BASIC_MAP
        sta CPU_PORT
        cli
        jmp START

; length = X + A. If A is 15, bytes follow that add to it, up to the first that is not 255.
read_length
        stx length
        sty length + 1
        cmp #15
_add    php
        clc
        adc length
        sta length
        bcc +
        inc length + 1
+       plp
        bne return
        jsr next_byte
        cmp #255
        jmp _add

; Appends `length` bytes from the pointer at X, and moves that past them.
copy    stx _read + 1
_more   cpy length
        bne _read
        dec length + 1
        bmi _done
_read   lda (0),y
        sta (unpacked),y
        iny
        bne _more
        inc 1,x
        inc unpacked + 1
        bne _more
_done   jsr advance
        ldx #unpacked
        jsr advance
        ldy #0
        rts

; Adds Y to the pointer at X.
advance tya
        clc
        adc 0,x
        sta 0,x
        bcc return
        inc 1,x
        rts

; Keeps the carry. Y is 0 between copies.
next_byte
        lda (packed),y
        inc packed
        bne return
        inc packed + 1
return  rts

ignore  rti                     ; RESTORE
        .here
        .bend

block   .binary "c64calc.lz4", MARKS
        .cerror * > IO_AREA, "LOAD would write over I/O"
