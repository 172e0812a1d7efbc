; The ends of the range.

beyond_range    #exact 1, 1000
smallest        #exact 1, -999

; Raises OVERFLOW from 1E+1000 up. Below 1E-999, acc becomes 0 with a bound.
keep_in_range .proc
kept    = widen.extra                   ; which only a 0 with a bound needs

        ldx acc.exponent + 1            ; most numbers are nowhere near
        inx
        cpx #2
        bcc done
        lda acc.high
        beq of_zero
        jsr find_decade
        tay
        bmi small
        cpx #<999
        sbc #>999
        bcc done
        #take beyond_range
        jsr compare_size
        bmi done
        jmp overflow

small   cpx #<-998
        sbc #>-998
        bcs done
        #take smallest
        jsr compare_size
        bpl done
        jsr collapse

of_zero lda acc.bound                   ; which only has to stay near the range
        beq done
        lda acc.exponent + 1
        bmi +
        cmp #>1024
        bcc done
        jmp no_digit
+       cmp #>-2048
        bcs done
        lda #>-2048
        sta acc.exponent + 1
done    rts

compare_size
        #store kept
        jsr drop_sign
        jsr difference_sign
        php
        #load kept
        plp
        rts
        .pend
