; BASIC's own arithmetic: a number is one float, and a key is the ROM's routine for it. A key that
; BASIC lacks uses its usual formula, and rounds the result to a float.

        .section variables
operand .fill FLOAT_SIZE
        .send

; Each formula that has a BASIC version, which leaves its answer in FAC: a routine here, or one of
; the ROM's on two operands, on one, or on an angle.
OWN     = [(parse, typed), (constant_pi, load_pi), (power, raised), (arc_tangent, angle_of)]
OF_TWO  = [(add, PLUS), (subtract, MINUS), (multiply, MULT), (divide, DIVID)]
OF_ONE  := [(negate, NEG), (absolute, ABS), (signum, SGN), (round_down, INT)]
OF_ONE  ..= [(square_root, SQR), (natural_log, LOG), (exponential, EXP)]
OF_ANGLE = [(sine, SIN), (cosine, COS), (tangent, TAN)]
STAND_INS = OWN .. OF_TWO .. OF_ONE .. OF_ANGLE

calculate .proc
        ldx #len(STAND_INS) - 1
-       lda formula
        cmp formula_low,x
        bne +
        lda formula + 1
        cmp formula_high,x
        beq found
+       dex
        bpl -
        jsr run_formula
        jsr demand_digit
        jsr to_float
        jmp from_float

found   cpx #len(OWN)
        bcs in_rom
        jsr call
        jmp from_float
in_rom  txa
        pha
        jsr load_for_rom
        pla
        tax
        #basic_in
        jsr call
        #basic_out
        jmp from_float

load_for_rom
        cpx #len(OWN .. OF_TWO)
        bcc load_both
        cpx #len(STAND_INS) - len(OF_ANGLE)
        bcs load_angle
        bcc load_right

call    lda stand_in_high,x
        pha
        lda stand_in_low,x
        pha
        lda #<operand
        ldy #>operand
        rts
        .pend

; FAC = right.
load_right .proc
        #load right
        jmp to_float
        .pend

; operand = left, and FAC = right.
load_both .proc
        #load left
        jsr to_float
        #rom.store operand
        jmp load_right
        .pend

; FAC = right, in radians.
load_angle .proc
        jsr load_right
        ldx angle_unit
        cpx #RADIANS
        beq +
        jsr choose_unit
        #basic_call MULT, unit.radians.high
+       rts
        .pend

angle_of .proc
        jsr load_right
        #basic_call ATN
        ldx angle_unit
        cpx #RADIANS
        beq +
        jsr choose_unit
        #basic_call MULT, unit.per_radian.high
+       rts
        .pend

raised  .proc
        jsr load_both
        #basic_call MEMARG, operand
        #basic_call POWER
        rts
        .pend

typed   .proc
        #with rom.parse, text
        rts
        .pend

load_pi .proc
        #rom.load FLOAT_PI
        rts
        .pend

formula_low     .byte <STAND_INS[:, 0]
formula_high    .byte >STAND_INS[:, 0]
stand_in_low    .byte <(STAND_INS[:, 1] - 1)    ; for RTS to go to
stand_in_high   .byte >(STAND_INS[:, 1] - 1)
