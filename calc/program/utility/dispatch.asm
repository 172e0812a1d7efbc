; From a key code to the key's handler.
;
; A handler starts with its key's number in X and in `pressed`. It may raise an error, or jump to
; `refuse` before it has changed anything.

        .section utility_page
pressed         .byte ?         ; the key being handled
awaiting        .byte ?         ; a key such as sto that waits for its digit, or NONE
awaited_digit   .byte ?
was_refused     .byte ?         ; 1 or 0; the host reads it after each key
        .send

        .section utility_page
previous        .byte ?         ; the last key that the calculation took
        .send

        .section variables
numbered_key    .byte ?         ; the key that the code BY_NUMBER stands for
        .send

on_start .proc
        lda #NONE
        sta pressed
        sta previous
        sta awaiting
        sta keypad.lit_key
        ldx #size(keypad.marks) - 1
-       sta keypad.marks,x
        sta buttons.shown_marks,x
        dex
        bpl -
        sta explanation.item_key
        sta explanation.explained
        jmp draw_first
        .pend

; The key numbered X was clicked, or chosen from a menu.
on_choice .proc
        stx numbered_key
        ldx #BY_NUMBER
        #fall_into on_key
        .pend

; The key with the code X was typed.
on_key  .proc
        #set was_refused, 0
        cpx #BY_NUMBER
        bne +
        ldx numbered_key
        bcs on_number           ; always
+       lda viewer.kind
        beq +
        jsr viewer.on_code
        bcs on_number
+       lda letters_are
        bne +
        jmp typing.on_code
+       jsr prefixed.find_letter
        bcc on_number
        #fall_into on_shortcut
        .pend

; The code X is to be taken as a key's shortcut.
on_shortcut .proc
        cpx #$a0
        bcc +
        txa                     ; the shifted letters take the place of codes that no key gives
        eor #$c0 ^ $60
        tax
        cmp #$60
        bcs +
no_key  jmp refuse
+       lda key_by_code,x
        tax
        #fall_into on_number
        .pend

; The key numbered X was typed or chosen.
on_number .proc
        cpx #len(KEYS)
        bcs on_shortcut.no_key
        lda typing.length
        beq +
        jmp typing.on_chosen
+       lda key_kind,x          ; typed, rather than pushed, a key also puts the cursor away
        cmp #KEYPAD
        beq +
        #set keypad.marks.cursor, NONE
+       lda keypad.shifts
        beq press
        jsr keypad.apply_shifts
        #fall_into press
        .pend

; Acts on the key numbered X.
press   .proc
        stx pressed
        stx keypad.lit_key
        lda viewer.kind
        beq +
        jsr viewer.notice_key
+       ldy key_kind,x
        cpy #KEYPAD
        beq run_handler
        lda error
        beq +
        jmp after_error
+       cpy #CLEAR
        beq take
sound   lda recorder.quotes
        beq +
        lda key_step,x
        and #STORES_BIT
        bne refuse
+       ldy key_class,x
        lda class_digits,y
        bne await_digit
        ldy awaiting
        cpy #NONE
        beq take

        txa                     ; no key but a digit has a number so low
        ldx key_class,y
        cmp class_digits,x
        bcs refuse
        sta awaited_digit
        sty pressed
        ldx pressed
        #set awaiting, NONE

take    jsr run_in_mode
        lda was_refused
        bne done
        lda pressed
        sta previous
unshift #set keypad.shifts, 0
done    rts

await_digit
        stx awaiting
        jmp unshift
        .pend

refuse  #set was_refused, 1
        rts

; Handles the key numbered X, of the kind Y, while an error shows. Only a key that clears ends the error.
; In RPN the stack is intact, so any key does, except the RETURN that would end the failed line.
after_error .proc
        lda rpn.mode
        bne +
        cpy #CLEAR
        beq press.take
        bne refuse              ; always
+       cpx #KEY["="]
        beq refuse
        #set error, 0
        cpy #CLEAR
        bne press.sound
        rts
        .pend

; Makes RTS go to the handler of the class Y.
push_handler .macro
        lda class_handler_high,y
        pha
        lda class_handler_low,y
        pha
        .endm

run_in_mode
        lda rpn.mode
        beq run_key
        jmp rpn.press

; A call's key only opens it. The handler in its row is for its operands.
run_key lda key_kind,x
        cmp #CALL
        beq open_call
run_handler
        ldy key_class,x
        #push_handler
        rts
open_call
        jmp calls.open

; The error with the cause A ended a key's handling.
on_error .proc
        ldx #0
        stx keypad.shifts
        stx viewer.kind
        ldy functions.is_previewing
        stx functions.is_previewing
        bne go_on
        ldx rpn.mode
        beq +
        pha
        jsr rpn.rest
        pla
+       sta error
        jmp typing.erase
go_on   jmp typing.read
        .pend
