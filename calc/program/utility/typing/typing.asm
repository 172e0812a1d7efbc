; Typing on a C64's own keyboard, while letters spell names. Characters wait in `text` until they
; make a token, which is then pressed as a key. A token that is refused stays, and blocks all input
; but the keys that delete, so that the rest of the line cannot give a wrong number.

CAPACITY        = 24
CHOSEN          = 1             ; in the text, a key that came by a click or as a control code
PETSCII_PI      = $de
PI_SIGN         = codes_of("π")[0]

start           #page_byte      ; of the next token
fault           #page_byte      ; 0, or why that was refused: a place in `faults`
length          #page_byte
        .section screen_variables
before          .byte ?         ; a character to try in front of the first
text            .fill CAPACITY + 1      ; NUL-ended
chosen          .byte ?
has_entered     .byte ?         ; not 0 if RETURN has followed the last character
        .send

faults  .block
        .byte 0
unknown .null "?UNKNOWN NAME: "
misplaced .null "?UNEXPECTED: "
        .bend

; The key with the code X was typed.
on_code .proc
        txa
        cmp #PETSCII_PI
        bne +
        lda #PI_SIGN
        bne on_character
+       and #$7f
        cmp #" "
        bcc control
        bne +
        bit keypad.marks.cursor ; while that shows, the space bar presses its button
        bpl control
+       ora #"a" - "A"
        jsr tokens.is_letter
        bcs on_character
        txa
        bpl on_character

control cpx #RETURN
        bne +
        stx has_entered
+       jmp on_shortcut
        .pend

; The character A was typed. After a line that failed, an operand starts the next one.
on_character .proc
        ldx #NONE
        stx keypad.marks.cursor
        ldx has_entered
        ldy #0
        sty has_entered
        tay
        lda error
        ora fault
        beq go_on
        txa
        beq barred
        tya
        ldx rpn.mode
        bne +
        jsr tokens.starts_operand
        bcc barred
+       pha
        jsr clear_calculation
        pla
        tay
go_on   tya
        #fall_into append
        .pend

append  .proc
        ldx length
        sta text,x
        inx
        jsr cut
        cpx #CAPACITY
        bcs +
        jmp read
+       lda #faults.unknown - faults
        #fall_into fail
        .pend

; Refuses the next token, for the reason A.
fail    .proc
        sta fault
        ldx length
        lda text - 1,x
        cmp #CHOSEN
        bne +
        dex
        jsr cut
+       jsr drop_read
        #fall_into barred
        .pend

barred  jmp refuse

; The key numbered X was chosen while characters wait. It edits them, or else ends them and follows.
on_chosen .proc
        lda key_kind,x
        cmp #CLEAR
        beq edit
        lda fault
        bne barred
        stx chosen
        lda #CHOSEN
        bne append

edit    cpx #KEY["ac"]
        beq clear_calculation
        cpx #KEY["back"]
        bne erase
        #set fault, 0
        ldx length
        dex
        bpl cut                 ; always
        .pend

clear_calculation .proc
        jsr erase
        jsr rpn.find_clearing_key
        jmp press
        .pend

erase   .proc
        ldx #0
        stx start
        stx fault
        #fall_into cut
        .pend

; Ends the text after X characters.
cut     .proc
        stx length
        lda #0
        sta text,x
        rts
        .pend

; Presses the tokens that are complete. Each counts as read before its key is pressed, since an error
; in a function's preview abandons this routine, and `on_error` then calls it again.
read    .proc
        .section screen_variables
begun   .byte ?
        .send

next    ldx start
        stx begun
        lda text,x
        beq erase
        inc start
        cmp #" "
        beq blank
        cmp #CHOSEN
        beq not_spelled
        stx start
        jsr tokens.find
        bcc drop_read
        bne refused

        lda tokens.end
        sta start
        jsr rpn.spelling.read_sign
        #set tokens.is_apart, 0
        jsr press
        lda previous
        sta tokens.last_key
        lda was_refused
        beq next
        lda begun
        sta start
        lda #faults.misplaced - faults
refused jmp fail

blank   sta tokens.is_apart
        jsr rpn.end_number
        jmp next

not_spelled
        jsr erase
        ldx chosen
        cpx #KEY["="]           ; in RPN it has ended a name, and must not copy the top as well
        bne +
        jsr rpn.is_at_stack
        bne +
        stx tokens.is_apart
        jmp rpn.end_number
+       jmp on_number
        .pend

; Moves what is still to be read to the front.
drop_read .proc
        ldy start
        ldx #0
        stx start
-       lda text,y
        beq cut
        sta text,x
        iny
        inx
        bne -                   ; always
        .pend

; Puts what the display shows meanwhile in `line`.
describe .proc
        jsr line.erase
        ldy fault
        beq typed
-       lda faults,y
        beq add_waiting
        jsr line.add
        iny
        bne -                   ; always

typed   lda phase
        cmp #TYPING
        bne +
        #point source, entry.text
        jsr line.add_text
+       jsr add_waiting
        lda #"_"
        jmp line.add

add_waiting
        #point source, text
        jmp line.add_text
        .pend

tokens  .binclude "tokens.asm"
names   .binclude "names.asm"
