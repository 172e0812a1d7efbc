; The pointer's events. The control ports' driver queues them, and so does the host.
;
; Small buttons share the row between them, so heights are counted in half rows.

QUEUE_SIZE = 8

        .section screen_variables
queue   .block                  ; a ring
first           .byte ?
end             .byte ?
columns         .fill QUEUE_SIZE
half_rows       .fill QUEUE_SIZE
buttons         .fill QUEUE_SIZE
        .bend
        .send

; The event being handled. The place may be off the screen.
column          #page_byte
half_row        #page_byte
is_down         #page_byte      ; 1 or 0
change          #page_byte      ; 1 if the button went down, -1 if it came up, or 0

; Returns with the carry clear if there is none.
take_event .proc
        ldx queue.first
        cpx queue.end
        clc
        beq done
        lda queue.columns,x
        sta column
        lda queue.half_rows,x
        sta half_row
        lda queue.buttons,x
        tay
        sec
        sbc is_down
        sta change
        sty is_down
        jsr place_after
        sta queue.first
        sec
done    rts
        .pend

; A = the queue's place after X.
place_after .proc
        inx
        txa
        and #QUEUE_SIZE - 1
        rts
        .pend
