; The steps that are keys. Real operands go to the key's math routine. A complex one goes to its formula
; in complex.asm, and in the mode `complex` so does a real one that has no real result.

REAL    = 0
COMPLEX = 1

complex_depth   #page_byte      ; the `call_depth` of the outermost complex formula under way, or 0
        .section screen_variables
field           .byte ?         ; the mode: real or complex
        .send

; Turns a b into a a b, and multiplies.
share   .proc
        ldx values.top
        dex
        jsr values.fetch
        jsr values.push
        dex
        dex
        jsr values.fetch
        inx
        jsr values.write
        lda #utility.KEY["*"]
        sta key
        #fall_into binary_step
        .pend

binary_step     lda #2
                bne apply
unary_step      lda #1
                bne apply
constant_step   lda #0

; Applies `key` to A values.
apply   .proc
        sta count
        tay
        ldx values.top
        lda #0
-       dey
        bmi +
        dex
        ora values.slot_flags,x
        jmp -
+       sta values.flags
        jsr notice_degrees

        ldx key
        lda utility.key_argument_high,x
        beq by_formula
        lda values.flags
        bmi by_formula
        lda field
        ora complex_depth
        beq by_routine

        lda values.top
        pha
        #catch by_routine
        tax
        pla
        bcc done
        sta values.top
        txa
        cmp #causes.FIRST_UNREAL
        bcc pass
        cmp #causes.LAST_UNREAL + 1
        bcs pass
        jsr find_formula
        bcs call_formula
        txa
pass    jmp errors.raise_cause
done    rts

by_formula
        jsr find_formula
        bcs call_formula
        #fall_into by_routine
        .pend

by_routine .proc
        lda count
        beq calculate
        jsr values.drop
        jsr values.fetch_right
        lda count
        lsr a
        beq calculate
        jsr values.drop
        jsr values.demand_real
        jsr values.fetch_left

calculate
        ldx key
        jsr choose_routine
        asl values.flags
        lsr values.flags
        lda complex_depth
        bne unranged
        jsr math.calculate
        jmp values.push
unranged
        jsr math.run_with_warnings
        jsr math.tidy
        jmp values.push
        .pend

; Calls the complex formula numbered Y, with its operands' parts as locals.
call_formula .proc
        tya
        pha
        jsr push_return
        lda complex_depth
        bne next
        lda call_depth
        sta complex_depth

next    dec count
        bmi start
        jsr values.pop
        asl values.flags
        php
        lsr values.flags
        jsr values.bind
        jsr clear
        plp
        bcc +
        #load values.imaginary
+       jsr values.bind
        jmp next

start   pla
        tay
        ldx utility.complex_low,y
        lda utility.complex_high,y
        jmp go_to
        .pend

; Y = the number of the complex formula of `key`. Clears the carry if it has none. Keeps X.
find_formula .proc
        ldy #size(utility.complex_keys)
        lda key
-       dey
        clc
        bmi done
        cmp utility.complex_keys,y
        bne -
done    rts
        .pend

; The outermost complex formula has ended, and its result must now be in the range.
leave_complex .proc
        lda #0
        sta complex_depth
        jsr values.pop
        jsr in_range
        bit values.flags
        bpl +
        #store math.left
        #load values.imaginary
        jsr in_range
        #store values.imaginary
        #load math.left
+       jmp values.push

in_range
        jsr keep_in_range
        jmp math.tidy
        .pend

; Makes a value of a real part and an imaginary part.
pair_step .proc
        jsr values.pop_real
        #store math.left
        lda values.flags
        pha
        jsr values.pop_real
        #copy math.left, values.imaginary
        pla
        ora values.flags
        jsr values.flag_imaginary
        jmp values.push
        .pend

; Notes an angle that varies and is not in radians. A slope or an area by degrees is seldom what was
; meant, so the method will warn of it.
notice_degrees .proc
        .cerror values.VARIES != 1
        lsr a
        bcc done
        lda complex_depth
        bne done
        lda math.angle_unit
        cmp #math.RADIANS
        beq done
        ldx key
        lda utility.key_step,x
        and #utility.ANGULAR_BIT
        beq done
        sta is_by_degrees
done    rts
        .pend

; math.formula = the argument of the key numbered X.
choose_routine .proc
        lda utility.key_argument_low,x
        sta math.formula
        lda utility.key_argument_high,x
        sta math.formula + 1
        rts
        .pend

; Runs a key that takes a list: its routine is a statistic of the values.
list_step .proc
        jsr next_byte
        sta count
        lda values.top
        sec
        sbc count
        sta values.top
        tax
        #point math.formula, math.statistics.start_column
-       txa
        pha
        jsr values.fetch_right
        jsr math.calculate
        #point math.formula, math.statistics.add_to_column
        pla
        tax
        inx
        dec count
        bne -
        jmp constant_step
        .pend
