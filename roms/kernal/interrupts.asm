; The IRQ and NMI paths, and the jiffy clock.

JIFFIES_PER_DAY = 24 * 60 * 60 * 60

        .section irq_handler
; The default for IRQ_VECTOR. A handler of a program's own ends by jumping to one of these three.
        #at IRQ_DEFAULT
        jsr tick
        jsr scan_keyboard
        jmp IRQ_ACKNOWLEDGE

tick    .proc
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

        #at IRQ_ACKNOWLEDGE
        bit CIA1_INTERRUPTS
        #at IRQ_RETURN
        pla
        tay
        pla
        tax
        pla
ignore_nmi
        rti
        .send

        .section interrupt_entries
; Pushes A, X and Y, and goes through IRQ_VECTOR, or BRK_VECTOR after a BRK.
irq     .proc
BREAK_FLAG = $10
        pha
        txa
        pha
        tya
        pha
        tsx
        lda #BREAK_FLAG
        and $0100 + 4,x
        bne +
        jmp (IRQ_VECTOR)
+       jmp (BRK_VECTOR)
        .pend

nmi     .proc
        jmp (NMI_VECTOR)
        .pend
        .send
