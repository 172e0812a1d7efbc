; A float routine with its own test. The exit status is 0, or the number of the case that failed.

        .include "example.inc"

EXIT    = $d7ff

; FAC = the sine of FAC degrees.
; Changes A, X, Y and ARG.
sine_degrees .proc
        #call MULT, degree
        jmp SIN

degree  .byte $7b, $0e, $fa, $35, $13 ; pi/180
        .pend

; Fails unless the routine's result is close to the one expected.
check   .macro routine, value, expected
        inc case_number
        #load \expected
        #store wanted
        #load \value
        jsr \routine
        jsr judge
        .endm

main    .proc
        #check sine_degrees, 0, 0
        #check sine_degrees, 30, 0.5
        #check sine_degrees, 45, sqrt(0.5)
        #check sine_degrees, -90, -1
        #print "ALL PASS" .. x"0d"
        rts
        .pend

; Returns if FAC is within the tolerance of `wanted`, and otherwise ends the run.
; Changes A, X, Y, FAC and ARG.
judge   .proc
        #call MINUS, wanted
        jsr ABS
        #call COMPARE, tolerance
        cmp #1
        beq fail
        rts

fail    #print "OFF BY"
        jsr print_line
        lda case_number
        sta EXIT
        jmp *                   ; a real C64 ignores that write

tolerance #float5 1e-9
        .pend

case_number .byte 0
wanted  .fill FLOAT_SIZE
