; Typing a number. The typed text is the only state, and is parsed when the number ends.

LONGEST = 30
text    = math.text

; Notations.
DECIMAL = 0
PREFIXED = 1
ANGLE   = 2

        .section utility_page
notation .byte ?
length  .byte ?
        .send

        .section variables
is_bare_sign .byte ?            ; not 0 if neg began the number, and no character has followed
        .send

in_notation .proc
        cmp #PREFIXED
        bne +
        jmp prefixed.digit
+       lda key_argument_low,x
        jmp angle_marks.character
        .pend

digit   .proc
        lda phase               ; most digits join a number that is too long to be 0 or -0
        cmp #TYPING
        bne start
        lda notation
        bne in_notation
        lda length
        cmp #len("-0") + 1
        bcs join
start   lda #"0"
        jsr start_with
        jsr is_lone_zero
        bne +
        dec length
+       ldx pressed
join    lda key_argument_low,x
        #fall_into append
        .pend

; Appends the character A, or refuses the key.
append  .proc
        ldx length
        cpx #LONGEST
        bcs refused
        #fall_into append_at
        .pend

; The same, with the length in X, and no limit.
append_at .proc
        sta text,x
        inx
        #fall_into cut
        .pend

; Ends the text after X characters.
cut     .proc
        stx length
        lda #0
        sta text,x
        sta is_bare_sign
        rts
        .pend

refused jmp refuse

decimal_point .proc
        lda #"0"
        jsr start_with
        ldx notation
        beq +
        cpx #ANGLE
        bne refused
        lda #"."
        jmp angle_marks.character
+       lda #"E"
        jsr find
        bcs refused
        lda #"."
        #fall_into append_once
        .pend

; Appends the character A, unless the text has one already.
append_once .proc
        jsr find
        bcc append
        bcs refused
        .pend

exponent .proc
        lda #"1"
        jsr start_with
        lda notation
        bne refused
        lda #"E"
        jmp append_once
        .pend

; Changes the sign of the exponent once there is one, and otherwise that of the number.
change_sign .proc
        lda phase
        cmp #SETTLED
        bcc begin
        cmp #TYPING
        beq in_text
        jmp functions.negate

begin   lda #"0"
        jsr start_with
        inc is_bare_sign
in_text ldx #0
        lda notation
        bne +
        lda #"E"
        jsr find
        inx
+       lda text,x
        cmp #"-"
        beq remove

        lda length
        cmp #LONGEST
        bcc +
        lda notation
        bne +
        jmp refuse
+       inc length
        ldy #"-"
-       lda text,x              ; carry each character one place along, the NUL last
        pha
        tya
        sta text,x
        inx
        pla
        tay
        bne -
        sta text,x
        rts

remove  lda text + 1,x
        sta text,x
        inx
        cpx length
        bne remove
        dec length
        rts
        .pend

; Deletes the last character. Returns with the carry set if a number is left.
delete  .proc
        ldx length
        dex
        jsr cut
        lda notation
        cmp #PREFIXED
        bne +
        lda text - 1,x          ; the prefix goes with the last digit
        jmp prefixed.is_digit
+       txa
        beq done
        jsr angle_marks.note_marks
        ldx length
        lda text
        cmp #"-"
        bne done
        dex
done    cpx #1
        rts
        .pend

; Chooses the formula that reads the text.
choose_parser .proc
PARSERS = {DECIMAL: math.parse, PREFIXED: math.parse_bits, ANGLE: math.parse_angle}[range(3)]
        ldx notation
        lda low,x
        sta math.formula
        lda high,x
        sta math.formula + 1
        rts

low     .byte <PARSERS
high    .byte >PARSERS
        .pend

; Starts a number with the digit A, unless one is being typed.
start_with .proc
        ldx phase
        cpx #TYPING
        bne +
        rts
+       pha
        lda #CLOSED
        jsr operands.begin
        #set phase, TYPING
        #set notation, DECIMAL
        pla
        sta text
        ldx #1
        jmp cut
        .pend

; Returns with Z set if a number is being typed, and ends in an exponent without digits.
awaits_exponent .proc
        lda phase
        cmp #TYPING
        bne done
        lda notation
        bne done
        ldx length
        lda text - 1,x
        cmp #"E"
        beq done
        cmp #"-"
done    rts
        .pend

; Returns with Z set if the text is 0 or -0.
is_lone_zero .proc
        ldx #0
        lda text
        cmp #"-"
        bne +
        inx
+       lda text,x
        eor #"0"
        ora text + 1,x
        rts
        .pend

; Looks for the character A. Returns its place in X with the carry set, or -1 with it clear.
find    .proc
        ldx length
-       dex
        bmi missing
        cmp text,x
        bne -
        rts
missing clc
        rts
        .pend
