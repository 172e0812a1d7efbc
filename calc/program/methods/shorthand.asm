; The methods' arithmetic, at one byte a step where number/vocabulary.asm takes four:
;
;       #do load(high), minus(low), halve, store(radius)
;       beq is_empty
;
; Afterwards the flags give the sign of acc, as number.test_sign does. A step's number must be in the
; frame or in SHARED. Steps do not nest, so none can run F. A BRK leads them, which is two bytes less than
; a JSR, so they need the resting map.

SHARED          = [one, half, beyond, spare]

FRAME_NUMBERS   = formulas.SCRATCH_SIZE / number.SIZE
NUMBERS         = (formulas.scratch + number.SIZE * range(FRAME_NUMBERS)) .. SHARED
RADIX           = len(NUMBERS)

; A step on a number is (2 + its routine) * RADIX + the number's place. The codes below those are for
; plain steps, which take none: twice the routine, plus 1 if it is the last step. The last is most often
; a store, so that has a second routine for the purpose.
AT_POINTER      = [number.load_from.at_pointer, number.take_from.at_pointer, number.store_at.at_pointer]
ON_OTHER        = [number.add_other, number.subtract_other, number.multiply_by_other, number.divide_by_other]
NUMBERED        = ON_OTHER .. AT_POINTER .. AT_POINTER[-1:]
ROUTINES        := NUMBERED
ARGUMENT        = 256                   ; marks a byte that is no step

encode  .function routine, operand
_index  := -ARGUMENT
        .for _candidate in range(RADIX)
_index  := NUMBERS[_candidate] == operand ? _candidate : _index
        .next
        .endf [(2 + routine) * RADIX + _index]

plus            .sfunction _n, encode(0, _n)
minus           .sfunction _n, encode(1, _n)
times           .sfunction _n, encode(2, _n)
divide_by       .sfunction _n, encode(3, _n)
load            .sfunction _n, encode(4, _n)
take            .sfunction _n, encode(5, _n)
store           .sfunction _n, encode(6, _n)

; Makes its label the step that calls a routine.
plain_step .segment routine
ROUTINES ..= [\routine]
        .endm [2 * (len(ROUTINES) - len(NUMBERED) - 1)]

no_step         #plain_step steps.call.done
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
push            #plain_step formulas.values.push_real
pop             #plain_step formulas.values.pop
power_of_ten    #plain_step steps.power_of_ten
less_midpoint   #plain_step number.midpoint_difference_sign
less_size       #plain_step steps.less_size
if_opposite     #plain_step steps.if_opposite
halve           #plain_step steps.halve_it
double          #plain_step steps.double_it
shift_tens      #plain_step steps.shift_tens
shift_twos      #plain_step steps.shift_twos

        .cerror len(ROUTINES) - len(NUMBERED) > RADIX || (2 + len(NUMBERED)) * RADIX > 256, "too many kinds of step"

tens            .sfunction _power, shift_tens .. [ARGUMENT + (_power & $ff)]    ; acc * 10^power
twos            .sfunction _power, shift_twos .. [ARGUMENT + (_power & $ff)]    ; acc * 2^power
move            .sfunction _from, _to, load(_from) .. store(_to)
exchange        .sfunction _m, _n, take(_m) .. move(_n, _m) .. swap .. store(_n)
widen_by        .sfunction _n, take(_n) .. widen
versus          .sfunction _n, take(_n) .. less_midpoint                ; N if acc's midpoint is lower
size_versus     .sfunction _n, take(_n) .. less_size                    ; N if it is nearer to 0
opposite_to     .sfunction _n, take(_n) .. if_opposite                  ; Z unless the signs differ

; The bytes of a list of steps, with the last marked.
assemble .function list_of_steps
_codes  := []
        .for _step in list_of_steps
_codes  ..= _step
        .next
_is_store = _codes[-1] / RADIX == store(NUMBERS[0])[0] / RADIX
_codes  ..= _is_store || _codes[-1] < 2 * RADIX || _codes[-1] >= ARGUMENT ? [] : no_step
_last   = len(_codes) - (_codes[-1] >= ARGUMENT ? 2 : 1)
_codes  := _codes[:_last] .. [_codes[_last] + (_is_store ? RADIX : 1)] .. _codes[_last + 1:]
        .endf _codes

do      .macro
        brk
        .cerror any(assemble([\@]) < 0), "a step's number is neither in the frame nor shared"
        .byte assemble([\@]) & $ff
        .endm

steps   .block

; Runs the steps that follow a BRK, and returns past them. The KERNAL has pushed A, X and Y.
run     .proc
        pla
        pla
        pla
        plp
        pla
        sec
        sbc #2
        sta position
        pla
        sbc #0
        sta position + 1
-       jsr next_byte
        jsr decode
        php
        jsr call
        plp
        bcc -
        lda position + 1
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

; X = the routine of the step A, and `number.pointer` its number. Sets the carry if it is the last.
decode  .proc
        ldx #-3
        tay
        sec
-       inx
        sbc #RADIX
        bcs -
        cpx #-2
        bcs plain
        tay
        lda number_low - (256 - RADIX),y
        sta number.pointer
        lda number_high - (256 - RADIX),y
        sta number.pointer + 1
        cpx #len(NUMBERED) - 1
        rts

plain   tya
        adc #2 * len(NUMBERED) - 1      ; the carry is set
        lsr a
        tax
        rts

number_low      .byte <NUMBERS
number_high     .byte >NUMBERS
        .pend

call    .proc
        lda routine_high,x
        pha
        lda routine_low,x
        pha
        cpx #len(ON_OTHER)
        bcs done
        jmp number.take_from.at_pointer
done    rts

routine_low     .byte <(ROUTINES - 1)   ; for RTS to go to
routine_high    .byte >(ROUTINES - 1)
        .pend

shift_tens .proc
        jsr next_byte
        jmp number.times_ten_to
        .pend

halve_it
        lda #-1
        bne by_twos                     ; always
double_it
        lda #1
        bne by_twos                     ; always
shift_twos
        jsr next_byte
by_twos jsr number.times_two_to
        jmp number.recentre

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
        jsr +
        jsr +
        jmp number.midpoint_difference_sign
+       jsr number.swap
        jmp number.drop_sign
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
