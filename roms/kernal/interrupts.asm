; The IRQ and NMI paths.

; The default for IRQ_VECTOR. A handler of a program's own ends by jumping to one of these three.
        #at IRQ_DEFAULT
        jsr tick
        jsr scan_keyboard
        jmp IRQ_ACKNOWLEDGE

        #at IRQ_ACKNOWLEDGE
        bit CIA1_INTERRUPTS
        #at IRQ_RETURN
        #pull_registers
        rti

        #at NMI_DEFAULT
        rti

        #at NMI_RETURN
        jmp IRQ_RETURN

        #at $ff48
; Pushes A, X and Y, and goes through IRQ_VECTOR, or BRK_VECTOR after a BRK.
irq     .proc
BREAK_FLAG = $10
        #push_registers
        tsx
        lda #BREAK_FLAG
        and $0100 + 4,x
        bne +
        jmp (IRQ_VECTOR)
+       jmp (BRK_VECTOR)
        .pend

        #at $fe43
nmi     .proc
        jmp (NMI_VECTOR)
        .pend
