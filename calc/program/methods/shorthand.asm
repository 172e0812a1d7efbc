; The methods' arithmetic, at one byte a step where number/vocabulary.asm takes five:
;
;       #do load(high), minus(low), halve, store(radius)
;       beq is_empty
;
; Afterwards the flags give the sign of acc, as number.test_sign does. A step's number must be in the
; frame or in SHARED. Steps do not nest, so none can run F.

SHARED          = [one, half, beyond, spare]

; A step's upper three bits choose one of these routines, and the other five a number. The eighth
; choice leaves the five to choose a routine that takes no number.
AT_POINTER      = [number.load_from.at_pointer, number.store_at.at_pointer, number.take_from.at_pointer]
ON_OTHER        = [number.add_other, number.subtract_other, number.multiply_by_other, number.divide_by_other]
ROUTINES        := AT_POINTER .. ON_OTHER
PLAIN_STEP      = 7
LAST_STEP       = $ff

FRAME_NUMBERS   = formulas.SCRATCH_SIZE / number.SIZE
NUMBERS         = (formulas.scratch + number.SIZE * range(FRAME_NUMBERS)) .. SHARED

encode  .function choice, operand
_index  := -1
        .for _candidate in range(len(NUMBERS))
_index  := NUMBERS[_candidate] == operand ? _candidate : _index
        .next
        .endf [_index < 0 ? _index : choice * 32 + _index]

load            .sfunction _n, encode(0, _n)
store           .sfunction _n, encode(1, _n)
take            .sfunction _n, encode(2, _n)
plus            .sfunction _n, encode(3, _n)
minus           .sfunction _n, encode(4, _n)
times           .sfunction _n, encode(5, _n)
divide_by       .sfunction _n, encode(6, _n)

; Makes its label the step that calls a routine.
plain_step .segment routine
ROUTINES ..= [\routine]
        .endm [PLAIN_STEP * 32 + len(ROUTINES) - 1 - PLAIN_STEP]

zero            #plain_step number.clear
swap            #plain_step number.swap
negate          #plain_step number.change_sign
magnitude       #plain_step number.drop_sign
square          #plain_step number.times_itself
square_root     #plain_step math.root_of
nearest_whole   #plain_step number.nearest_whole
keep_in_range   #plain_step number.keep_in_range
midpoint        #plain_step number.drop_bound
its_bound       #plain_step number.to_radius
its_reach       #plain_step number.to_reach
collapse        #plain_step number.collapse
widen           #plain_step number.widen
push            #plain_step formulas.push
pop             #plain_step formulas.pop
power_of_ten    #plain_step steps.power_of_ten
less_midpoint   #plain_step number.midpoint_difference_sign
less_size       #plain_step steps.less_size
if_opposite     #plain_step steps.if_opposite
shift_tens      #plain_step steps.shift_tens
shift_twos      #plain_step steps.shift_twos

        .cerror len(NUMBERS) > 32 || len(ROUTINES) > PLAIN_STEP + 31, "a step has only five bits for its number or routine"

tens            .sfunction _power, shift_tens .. [<_power]              ; acc * 10^power
twos            .sfunction _power, shift_twos .. [<_power]              ; acc * 2^power
halve           = twos(-1)
move            .sfunction _from, _to, load(_from) .. store(_to)
exchange        .sfunction _m, _n, take(_m) .. move(_n, _m) .. swap .. store(_n)
widen_by        .sfunction _n, take(_n) .. widen
versus          .sfunction _n, take(_n) .. less_midpoint                ; N if acc's midpoint is lower
size_versus     .sfunction _n, take(_n) .. less_size                    ; N if it is nearer to 0
opposite_to     .sfunction _n, take(_n) .. if_opposite                  ; Z unless the signs differ

do      .macro
        jsr steps.run
        .byte \@, LAST_STEP
        .endm

steps   .block

; Runs the steps that follow its call, and returns past them.
run     .proc
        pla
        sta position
        pla
        sta position + 1
-       jsr next_byte
        cmp #LAST_STEP
        beq +
        jsr one_step
        jmp -
+       lda position + 1
        pha
        lda position
        pha
        jmp number.test_sign
        .pend

next_byte
        inc position
        bne +
        inc position + 1
+
position = * + 1
        lda @w 0
        rts

one_step .proc
        tax
        and #31
        tay
        txa
        .rept 5
        lsr a
        .next
        tax
        cpx #PLAIN_STEP
        bne +
        tya
        adc #PLAIN_STEP - 1             ; the carry is set
        tax
+       lda routine_high,x
        pha
        lda routine_low,x
        pha
        cpx #PLAIN_STEP
        bcs call
        lda number_low,y
        sta number.pointer
        lda number_high,y
        sta number.pointer + 1
        cpx #len(AT_POINTER)
        bcc call
        jmp number.take_from.at_pointer
call    rts

routine_low     .byte <(ROUTINES - 1)   ; for RTS to go to
routine_high    .byte >(ROUTINES - 1)
number_low      .byte <NUMBERS
number_high     .byte >NUMBERS
        .pend

shift_tens .proc
        jsr next_byte
        jmp number.times_ten_to
        .pend

shift_twos .proc
        jsr next_byte
        jsr number.times_two_to
        jmp number.recentre
        .pend

; acc = a power of ten, at most 100 times less than |acc|.
power_of_ten .proc
        jsr number.find_decade
        pha
        lda #<one
        ldy #>one
        jsr number.load_from
        pla
        stx acc.exponent
        sta acc.exponent + 1
        rts
        .pend

; acc = |acc| - |other|, of their midpoints.
less_size .proc
        jsr number.swap
        jsr number.drop_sign
        jsr number.swap
        jsr number.drop_sign
        jmp number.midpoint_difference_sign
        .pend

; acc = 0, unless it and other have opposite signs. `beyond` has neither.
if_opposite .proc
        #is_beyond acc
        beq no
        #is_beyond number.other
        beq no
        lda number.other.high
        beq no
        lda number.other.high + 1
        eor acc.high + 1
        bpl no
        rts
no      jmp number.clear
        .pend

        .bend
