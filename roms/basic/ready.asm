; Where a program ends. There is no interpreter, so every way back to BASIC leads to `idle`.

        #at COLD_START_VECTOR, DATA
        .word COLD_START, WARM_START

        .for way_back in (READY, MAIN_DEFAULT, COLD_START, WARM_START, BRK_DEFAULT)
        #at way_back
        jmp idle
        .next

; What $0304-$030b point to: tokenize a line, list it, run a statement, and get a value.
INTERPRETER     = ($a57c, $a71a, $a7e4, $ae86)
        .for routine in INTERPRETER
        #absent routine
        .next
        #absent $a7ae           ; the interpreter's loop
        #absent $a871           ; RUN
        #absent $ad8a           ; evaluate a number
        #absent $ad9e           ; evaluate an expression
        #absent $aefd           ; expect a comma
        #absent $b08b           ; find a variable
        #absent $b79e           ; evaluate a byte

        #at ERROR_DEFAULT
        jmp report_error

        #part
; Prints the name of error X, if it is one that the math raises. From $80 up, X is no error.
report_error .proc
        txa
        bmi done
        #say start
        txa
        ldx #len(numbers)
-       dex
        bmi unnamed
        cmp known,x
        bne -
        lda names_low,x
        ldy names_high,x
        jsr PRINT_STRING
unnamed #say error
done    jmp idle

numbers = (SYNTAX, ILLEGAL_QUANTITY, OVERFLOW, DIVISION_BY_ZERO)
names   = (bad_syntax, illegal, too_large, by_zero)
        #part
known   .byte numbers
        #part
names_low .byte <names
        #part
names_high .byte >names
        #part
start   .null RETURN, "?"
        #part
bad_syntax .null "SYNTAX "
        #part
illegal .null "ILLEGAL QUANTITY "
        #part
too_large .null "OVERFLOW "
        #part
by_zero .null "DIVISION BY ZERO "
        #part
error   .null "ERROR", RETURN
        .pend
