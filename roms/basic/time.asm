; The clock as TI$ shows it: six digits, HHMMSS.

TIME_DIGITS     = 6
time            = FAC_MANTISSA + 1      ; three bytes of jiffies

; Byte n of each digit's worth in jiffies stands in column n.
digit_jiffies   = 60 * [36000, 3600, 600, 60, 10, 1]
        #part
time_worths .for low_bit := 16, low_bit >= 0, low_bit -= 8
        .byte (digit_jiffies >> low_bit) & 255
        .next

; Adds the worth of digit Y to `time` with ADC, or takes it away with SBC.
step_time .macro instruction
        .for index := 2, index >= 0, index -= 1
        lda time + index
        \instruction time_worths + index * TIME_DIGITS,y
        sta time + index
        .next
        .endm

        #part
add_worth .proc
        clc
        #step_time adc
        rts
        .pend

; Sets the clock from the digits at `pointer`. Changes FAC.
        #at TEXT_TO_CLOCK
        .block
        jsr return_zero
        ldy #TIME_DIGITS - 1
digit   lda (pointer),y
        and #$0f
        tax
        beq added
-       jsr add_worth
        dex
        bne -
added   dey
        bpl digit
        ldy time
        ldx time + 1
        lda time + 2
        jmp set_clock
        .bend

; Writes the time that CLOCK_LOAD loaded, and a NUL, from one place after $ff + CLOCK_TEXT_AT.
; Returns as FACSTR does. With any other Y than CLOCK_DIGITS, Commodore's routine writes other
; digits, and this one halts.
        #at CLOCK_TO_TEXT
        .block
        cpy #CLOCK_DIGITS
        beq +
        .byte HALT
+       ldx CLOCK_TEXT_AT
        ldy #0
digit   inx
        lda #"0" - 1
        sta @w FACSTR_TEXT - 1,x
        sec
-       inc @w FACSTR_TEXT - 1,x
        #step_time sbc
        bcs -
        jsr add_worth
        iny
        cpy #TIME_DIGITS
        bne digit
        txa
        tay
        jmp end_text
        .bend
