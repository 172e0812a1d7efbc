; The tokenizer: finds the key that the waiting characters begin with. A word is known to end only
; at the character after it, and that also tells max( from max, and 2sin(30) from 2 sin.

end             #page_byte      ; of the token
meant           #page_byte      ; the token's key
        .section screen_variables
is_apart        .byte ?         ; not 0 if a blank came before it
last_key        .byte ?         ; that a token pressed
follower        .byte ?         ; the first character after a word and any blanks
        .send

; Looks at the token that starts with the character A, at X. Clears the carry if it needs more
; characters. Otherwise Z is set and X is its key, or A is a fault.
find    .proc
        inx
        stx end
        jsr is_letter
        bcc +
        jmp find_word
+       cmp #PI_SIGN
        bne find_symbol
        ldx #KEY["pi"]
        jmp make_way
        .pend

; An operator replaces the one that is held, so ** and <= need not wait for their second character.
find_symbol .proc
        lda phase
        cmp #OPERATOR_HELD
        bne single
        ldx previous
        jsr line.find_name
        ldy #0
        lda (source),y
        jsr names.find_after
        bne found

single  jsr names.find
        beq misplaced
        stx meant
        cpx #KEY["%"]
        bne +
        lda phase
        cmp #SETTLED
        bcs +
        jsr rpn.is_at_stack
        beq +
        ldx #KEY["0b"]
+       lda key_kind,x
        cmp #ENTRY + 1
        bcs in_call

        lda phase               ; a number would discard what was just typed, as in pi2
        cmp #COMPUTED
        bne found
        lda awaiting
        cmp #NONE
        bne found
        lda previous
        cmp last_key
        bne found
        #fall_into misplaced
        .pend

misplaced
        lda #faults.misplaced - faults
        sec
        rts

; Two symbols depend on the innermost parenthesis: = compares in if(, and ; makes log( a call.
in_call .proc
        jsr calls.find_opener
        bcc found_key
        lda stack.keys,x
        ldy meant
        cpy #KEY["="]
        bne +
        cmp #KEY["if("]
        bne found_key
        ldx #KEY["=="]
        bne found               ; always

+       cpy #KEY[";"]
        bne found_key
        ldy #len(TWINS)
-       dey
        bmi found_key
        cmp plain,y
        bne -
        lda calling,y
        sta stack.keys,x
        #fall_into found_key
        .pend

found_key
        ldx meant
found   lda #0
        sec
        rts

find_word .proc
        ldy is_apart
        bne whole
        ldy phase
        cpy #TYPING
        bne whole

        eor #"a" - "A"          ; straight after a digit: a hex digit, the x of 0x, or an exponent
        tax
        jsr prefixed.find_letter
        bcc found
        jsr entry.is_lone_zero
        bne +
        lda #"0"
        jsr names.find_after
        bne found
+       ldx start
        lda text,x
        cmp #"e"
        bne whole
        lda text + 1,x
        cmp #"+"
        beq +
        cmp #"-"
        bne signless
+       inx
signless
        lda text + 1,x
        beq incomplete
        ldx #KEY["ee"]
        jsr is_digit
        bcs found

whole   ldx start
-       inx
        lda text,x
        jsr is_letter
        bcs -
        txa
        pha
        dex
-       inx
        lda text,x
        jsr is_digit
        bcs -
        tay
        jsr end_word
        beq wait
        cpy #"."                ; log10 is a name, but log10.5 and log100 are log and a number
        beq letters
        jsr look_up
        beq letters
        pla
        jmp make_way

letters pla
        tax
        jsr end_word
        jsr look_up
        bne make_way
        inc end                 ; m+
        jsr names.find
        bne make_way
        lda #faults.unknown - faults
        sec
        rts

wait    pla
incomplete
        clc
        rts
        .pend

; A function or a value that follows an operand multiplies it, as in a script, unless the function
; has no operand of its own. X is the key.
make_way .proc
        stx meant
        jsr rpn.is_at_stack
        beq done
        lda awaiting
        cmp #NONE
        bne done
        ldy phase
        cpy #SETTLED
        bcc done
        lda key_kind,x
        cmp #FUNCTION
        beq function
        cmp #VALUE
        bne done
        cpy #COMPUTED
        bne done
        ldx previous            ; 2 sin pi has two readings
        lda key_kind,x
        cmp #FUNCTION
        bne begin
        jmp misplaced

function
        cpy #SETTLED
        beq begin
        lda follower
        jsr starts_number
        bcc done
begin   lda #COMPUTED
        jsr operands.begin
done    jmp found_key
        .pend

; Ends the word at X. A = `follower`, with its place in X. Sets Z if there is none yet. Keeps Y.
end_word .proc
        stx end
        dex
-       inx
        lda text,x
        sta follower
        jsr rpn.is_at_stack     ; where a blank ends the word for good
        beq +
        lda follower
        cmp #" "
        beq -
+       lda follower
        rts
        .pend

; X = the word's key, or NONE with Z set. Before a parenthesis that is the call of its name, unless a
; function has the name too, or an operator whose left side is there.
look_up .proc
        jsr rpn.is_at_stack
        bne in_formula
        lda follower
        cmp #"("
        beq +
        jmp rpn.spelling.look_up
+       #set rpn.taking, rpn.OPENS
in_formula
        jsr names.find
        stx meant
        beq try_call
        lda key_kind,x
        cmp #FUNCTION
        beq done
        cmp #OPERATOR
        bne try_call
        lda #SETTLED
        cmp phase
        bcc done

try_call
        lda follower
        cmp #"("
        bne done
        jsr names.find_before
        beq done
        stx meant
        ldx end
        jsr end_word
        inx
        stx end
done    ldx meant
        cpx #NONE
        rts
        .pend

; Each of these sets the carry if the character A is such, and keeps all registers.

starts_operand .proc
        cmp #"-"
        beq yes
        jsr is_letter
        bcs yes
        #fall_into starts_number
        .pend

starts_number .proc
        .for character in ["(", ".", "$", PI_SIGN]
        cmp #character
        beq yes
        .next
        #fall_into is_digit
        .pend

is_digit .proc
        cmp #"9" + 1
        bcs no
        cmp #"0"
        rts
        .pend

is_letter .proc
        cmp #"z" + 1
        bcs no
        cmp #"a"
        rts
        .pend

no      clc
yes     rts

; (function, call) for the names that are both.
list_twins .function
pairs   := []
        .for index in range(len(KEYS))
        .if KEYS[index].kind == FUNCTION && (KEYS[index].name .. "(") in KEY
pairs   ..= [(index, KEY[KEYS[index].name .. "("])]
        .endif
        .next
        .endf pairs

TWINS   = list_twins()
plain   .byte TWINS[:, 0]
calling .byte TWINS[:, 1]
