; The interrupt handlers. They can be entered in any map, and so sit in ordinary RAM.

TIMER_DUE = 1
BREAK_BIT = $10

        .section os_page
timer           .byte ?         ; jiffies, which the IRQ counts down to TIMER_DUE; 0 is off
        .send

        .section variables
        .align 2                ; JMP (pointer) misreads one that straddles a page
kernal_handler  .addr ?
        .send

; With the KERNAL out, the CPU comes straight here, so save what the KERNAL would have.
irq_by_cpu
        pha
        txa
        pha
        tya
        pha

; Runs the KERNAL's handler in the resting map, then restores the map that was interrupted.
irq_by_kernal
        cld
        lda CPU_PORT
        pha
        lda #RESTING_MAP
        sta CPU_PORT

        lda timer
        cmp #TIMER_DUE + 1
        bcc +
        dec timer
+       jsr os.ports.before_scan
        lda #>_resume           ; that handler pulls Y, X and A and ends in RTI: give it a frame
        pha
        lda #<_resume
        pha
        php
        pha
        pha
        pha
        jmp (kernal_handler)

_resume jsr os.ports.after_scan
        pla
        sta CPU_PORT
leave   pla
        tay
        pla
        tax
        pla
        rti

; RESTORE does nothing, so RUN/STOP-RESTORE cannot reset the screen. But an NMI during a BRK takes
; that BRK's place, and only the pushed flags show it.
nmi     pha
        txa
        pha
        tya
        pha
        tsx
        lda $0104,x
        and #BREAK_BIT
        beq leave
        jmp (BRK_VECTOR)
