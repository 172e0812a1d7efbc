; The jiffy clock.

JIFFIES_PER_DAY = 24 * 60 * 60 * 60

        #part IN_KERNAL
; Counts a jiffy, and notes whether RUN/STOP is down. Changes A.
tick    .proc
        #copy CIA1_ROWS, stop_column, 1
        inc JIFFY_CLOCK + 2
        bne done
        inc JIFFY_CLOCK + 1
        bne +
        inc JIFFY_CLOCK
+       .cerror JIFFIES_PER_DAY % 256 != 0, "midnight must fall on a carry"
        lda JIFFY_CLOCK + 1
        cmp #>JIFFIES_PER_DAY
        lda JIFFY_CLOCK
        sbc #`JIFFIES_PER_DAY
        bcc done
        #fill_with 0, JIFFY_CLOCK, 2
done    rts
        .pend

        #part IN_KERNAL
; Returns the clock in Y (high), X and A. Keeps the flags.
read_clock .proc
        php
        sei
        ldy JIFFY_CLOCK
        ldx JIFFY_CLOCK + 1
        lda JIFFY_CLOCK + 2
        plp
        rts
        .pend

        #part IN_KERNAL
; Sets the clock from the same registers.
set_clock .proc
        php
        sei
        sty JIFFY_CLOCK
        stx JIFFY_CLOCK + 1
        sta JIFFY_CLOCK + 2
        plp
        rts
        .pend
