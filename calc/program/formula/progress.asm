; Long work shows how far it has come, and RUN/STOP ends it.
; The counts are kept as digits in the progress text, and incremented there. The host reads that
; text too: while it changes, the machine has not hung.

BEGINNING       = "working" .. " " x 16 .. " runs"
PERCENT_SIGN    = len("working 100")
RUNS_END        = len(BEGINNING) - len(" runs")
JIFFIES         = 20            ; between drawings
STOP_COLUMN     = $91           ; as the KERNAL last read it; images without STOP leave it 0
STOP_IS_DOWN    = $7f

        .section screen_variables
is_stopped      .byte ?         ; the host's RUN/STOP
text            .fill len(BEGINNING)
expected        .fill 3         ; runs of the outermost method
due             .fill 3         ; hundredths of a run until the next percent
        .send

beginning       .text BEGINNING

start   .proc
        #copy beginning, text, size(text)
        lda #0
        sta is_stopped
        #fall_into wait
        .pend

wait    .proc
        lda #JIFFIES
        sta interrupts.timer
        rts
        .pend

; Counts a run of a formula or a call of a function. Raises BREAK if RUN/STOP is down or was typed.
; Keeps acc.
count_run .proc
        ldx #RUNS_END - 1
        jsr turn
        lda is_stopped
        bne stop
        lda STOP_COLUMN
        cmp #STOP_IS_DOWN
        beq stop
        ldx KEY_COUNT
        beq go_on
-       lda KEY_BUFFER - 1,x
        cmp #RUN_STOP
        beq stop
        dex
        bne -

go_on   lda interrupts.timer
        cmp #interrupts.TIMER_DUE
        bne done
        #os.to_utility utility.on_work
        jmp wait
done    rts

stop    lda #0                  ; drop keys that were typed ahead, which expected a result
        sta KEY_COUNT
        #raise causes.STOPPED
        .pend

; Adds 1 to the count that ends at X. A blank is a 0.
turn    .proc
-       lda text,x
        ora #"0"
        tay
        iny
        tya
        cmp #"9" + 1
        bcc +
        lda #"0"
+       sta text,x
        dex
        bcs -
        rts
        .pend

; Declares that the outermost method will run its formula integer.value times, from 1 to 2^23.
expect  .proc
        #copy integer.value, expected, size(expected)
        #copy integer.value, due, size(due)
        lda #"0"
        sta text + PERCENT_SIGN - 1
        lda #"%"
        sta text + PERCENT_SIGN
        rts
        .pend

; Counts one of those runs as done. Keeps acc.
advance .proc
        lda text + PERCENT_SIGN
        cmp #"%"
        bne done
        lda due
        sbc #100                ; the carry is set
        sta due
        .for index in [1, 2]
        lda due + index
        sbc #0
        sta due + index
        .next
        bcs done

-       ldx #PERCENT_SIGN - 1
        jsr turn
        clc
        .for index in range(3)
        lda due + index
        adc expected + index
        sta due + index
        .next
        bcc -
done    rts
        .pend
