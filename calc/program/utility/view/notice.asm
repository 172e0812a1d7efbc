; What the display says besides a number: an error, or the mark of a warning.

        .section utility_page
cause   .byte ?                 ; of what is on show, or 0; the host reads it
        .send

; Puts the operand's text in `line`, from math.right if it is real, after the mark if it has a warning.
; One about its digits comes before one about the calculation. 64 grouped bits leave no room for the mark.
describe_value .proc
        #set errors.of_digits, 0
        #test_real operand
        beq +
        #set panel.shows_operand, 0     ; so that it is never taken to be up to date
        jsr complex_text.describe
        jmp laid_out
+       jsr formats.as_displayed
laid_out
        lda errors.of_digits
        beq +
        #set explanation.said_cause, 0  ; its words give the bound, which may be another
        lda errors.of_digits
        bne found
+       lda errors.warning
found   sta cause
        beq done
        ldx line.length
        cpx #LONGEST_DISPLAY
        bcs done
-       lda line.text,x
        sta line.text + 1,x
        dex
        bpl -
        inc line.length
        #set line.text, ROUGHLY
done    rts
        .pend

; Puts the name of the error in `line`.
describe_error .proc
        ldx error
        stx cause
        lda causes.error_of,x
        #fall_into name_error
        .pend

; The same for the error A.
name_error .proc
        tax
        #point source, names
        jsr os.status_bar.find_text
        jsr line.erase
        lda #"?"
        jsr line.add
        jmp line.add_text

names   .for name in causes.ERROR_NAMES[1:]
        .null name
        .next
        .pend
