; The stack of values, which the evaluator and the interpreter share. Operands grow from the first
; slot upwards. Locals, which are parameters and methods' variables, grow from the last downwards.
; A slot holds a real part. An imaginary part goes in its twin, which is half the stack away, so
; once there is a complex value, only half of the slots can be used.
; The current value is acc, `imaginary` and `flags`.

SLOTS           = 128
SLOT_SIZE       = 16
TWIN            = SLOTS / 2

; A value's flags.
IS_COMPLEX      = $80
VARIES          = $01           ; it depends on a method's variable

        .cerror SIZE > SLOT_SIZE, "a number must fit a slot"

        .section work_space
slots           .fill SLOTS * SLOT_SIZE
slot_flags      .fill SLOTS
imaginary       .dstruct Number
        .send

top             #page_byte      ; the first free slot
locals          #page_byte      ; the innermost's slot
flags           #page_byte
        .section screen_variables
reserved        .byte ?         ; how many slots are kept for twins
        .send

; Empties the stack down to A slots.
cut     .proc
        sta top
        tax
        lda #SLOTS
        sta locals
        lda #0
-       dex
        bmi +
        ora slot_flags,x
        jmp -
+       and #IS_COMPLEX
        .cerror TWIN != IS_COMPLEX / 2
        lsr a
        sta reserved
        rts
        .pend

; As `locate`, for the twin of the slot X.
locate_twin .proc
        txa
        eor #TWIN
        bpl locate.by_number    ; always
        .pend

; Points `pointer` to the slot X, and Y to its number's last byte. Keeps X.
locate  .proc
        txa
by_number
        tay
        asl a
        asl a
        asl a
        asl a
        clc
        adc #<slots
        sta pointer
        php
        tya
        lsr a
        lsr a
        lsr a
        lsr a
        plp
        adc #>slots
        sta pointer + 1
        ldy #SIZE - 1
        rts
        .pend

; These two copy between a number and the place that was located.
read    .macro number
-       lda (pointer),y
        sta \number,y
        dey
        bpl -
        .endm

put     .macro number
-       lda \number,y
        sta (pointer),y
        dey
        bpl -
        .endm

; math.left = the real part in the slot X. Keeps X.
fetch_left .proc
        jsr locate
        #read math.left
        rts
        .pend

; math.right = the value in the slot X, which must be real. Keeps X.
fetch_right .proc
        jsr demand_real
        jsr locate
        #read math.right
        rts
        .pend

pop     .proc
        jsr drop
        #fall_into fetch
        .pend

; The current value = the slot X. Keeps X.
fetch   .proc
        jsr locate
        #read acc
        lda slot_flags,x
        sta flags
        bpl +
        jsr locate_twin
        #read imaginary
+       rts
        .pend

; acc = the top value, which must be real.
pop_real .proc
        jsr drop
        jsr demand_real
        jmp fetch
        .pend

; Returns the slot that this frees in X.
drop    .proc
        dec top
        ldx top
        rts
        .pend

; Raises an error unless the slot X is real, as far as its bound can tell. Keeps X.
demand_real .proc
        lda slot_flags,x
        bpl done
        jsr locate_twin
        ldy #Number.high
        lda (pointer),y
as_imaginary                    ; A is the first byte of an imaginary part that is not exactly 0
        bne +
        #warn causes.TAKEN_AS_REAL
done    rts
+       #raise causes.NOT_REAL
        .pend

; The current value = the Value at `pointer`.
take    .proc
        ldy #SIZE - 1
        #read acc
        ldy #size(Value) - 1
-       lda (pointer),y
        sta imaginary - SIZE,y
        dey
        cpy #SIZE
        bcs -
        lda #0
        #fall_into flag_imaginary
        .pend

; flags = A, with IS_COMPLEX unless `imaginary` is exactly 0.
flag_imaginary .proc
        and #~IS_COMPLEX
        ldx imaginary.high
        bne +
        ldx imaginary.bound
        beq ++
+       ora #IS_COMPLEX
+       sta flags
        rts
        .pend

; Makes the current value the innermost local.
bind    .proc
        dec locals
        ldx locals
        bpl write               ; always
        .pend

; Pushes acc, as a real value that does not vary.
push_real .proc
        lda #0
        sta flags
        #fall_into push
        .pend

push    .proc
        ldx top
        inc top
        #fall_into write
        .pend

; The slot X = the current value.
write   .proc
        lda flags
        bpl +
        lda #TWIN
        sta reserved
+       jsr check_room
        jsr locate
        #put acc
        lda flags
        sta slot_flags,x
        bpl +
        jsr locate_twin
        #put imaginary
+       rts
        .pend

check_room .proc
        lda top
        clc
        adc reserved
        cmp locals
        beq +
        bcs too_deep
+       rts
        .pend

too_deep .proc
        #raise causes.TOO_DEEP
        .pend
