; BASIC's own arithmetic: a number is one float, and a key is the ROM's routine for it. A key that
; BASIC lacks uses its usual formula, and rounds the result to a float.

        .section variables
operand .fill FLOAT_SIZE
        .send

; Each formula that has a stand-in here, which leaves its answer in FAC.
STAND_INS := [(parse, typed), (constant_pi, load_pi), (power, raised)]
STAND_INS ..= [(add, sum), (subtract, difference), (multiply, product), (divide, quotient)]
STAND_INS ..= [(negate, opposite), (absolute, size_of), (signum, sign_alone), (round_down, whole_part)]
STAND_INS ..= [(square_root, root_alone), (natural_log, logarithm), (exponential, power_of_e)]
STAND_INS ..= [(sine, sine_of), (cosine, cosine_of), (tangent, tangent_of), (arc_tangent, angle_of)]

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

found   jsr +
        jmp from_float
+       lda stand_in_high,x
        pha
        lda stand_in_low,x
        pha
        rts

formula_low     .byte <STAND_INS[:, 0]
formula_high    .byte >STAND_INS[:, 0]
stand_in_low    .byte <(STAND_INS[:, 1] - 1)    ; for RTS to go to
stand_in_high   .byte >(STAND_INS[:, 1] - 1)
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

operator .macro routine
        jsr load_both
        #basic_call \routine, operand
        rts
        .endm

function .macro routine, loader=load_right
        jsr \loader
        #rom.only \routine
        .endm

sum             #operator PLUS
difference      #operator MINUS
product         #operator MULT
quotient        #operator DIVID
opposite        #function NEG
size_of         #function ABS
sign_alone      #function SGN
whole_part      #function INT
root_alone      #function SQR
logarithm       #function LOG
power_of_e      #function EXP
sine_of         #function SIN, load_angle
cosine_of       #function COS, load_angle
tangent_of      #function TAN, load_angle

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
