; The angle unit, the display's format and the other modes. Each first ends a typed number, which
; may be an error.

; A handler that puts the key's argument in a variable.
choose  .macro setting
        jsr find_choice
        sta \setting
        rts
        .endm

find_choice .proc
        jsr operands.settle
        ldx pressed
        lda key_argument_low,x
        rts
        .pend

angles          #choose math.angle_unit
length          #choose display_length
arithmetic      #choose math.arithmetic
word_size       #choose math.word_size
digit_groups    #choose grouping
field           #choose formulas.field
form            #choose complex_text.form
letters         #choose letters_are

; The argument is a format that takes no digit.
plain   #set awaited_digit, 0
        lda key_argument_low,x
        jmp set_format

fixed           lda #FIX
                bne set_format
scientific      lda #SCI
                bne set_format
engineering     lda #ENG

set_format .proc
        pha
        jsr operands.settle
        pla
        sta display_format
        lda awaited_digit
        sta decimals
        rts
        .pend
