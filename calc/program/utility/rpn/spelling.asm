; What RPN changes on a C64's keyboard, while letters spell names. typing/ calls these.

        .section screen_variables
may_be_sign     .byte ?         ; not 0 if the last token was a minus that began a word
        .send

; A minus subtracts at once. But if it began a word and a number follows straight on, it was that number's
; sign, and the subtraction is taken back. X is the token's key, and becomes the one to press.
read_sign .proc
        jsr is_at_stack
        bne done
        ldy may_be_sign
        sta may_be_sign
        cpx #KEY["x"]
        bne +
        ldx #KEY["*"]
+       cpx #KEY["i"]           ; 4i is one value
        bne +
        lda phase
        cmp #TYPING
        bne done
        jsr utility.press
        ldx #KEY["*"]
+       cpx #KEY["-"]
        beq minus
        tya
        beq done
        lda key_kind,x
        cmp #CLEAR
        bcs done
        jsr follows_token
        bne done
        txa
        pha
        ldx #SPARE
        ldy #LAST_X
        jsr move
        ldx #SPARE + 1
        ldy ceiling
        dey
        jsr move
        inc ceiling               ; the old top still lies there
        jsr rest
        jsr entry.change_sign
        pla
        tax
done    rts

minus   lda phase
        bne done
        jsr follows_token
        beq done
        lda ceiling
        cmp #BOTTOM + 2
        bcs +
        lda #"0"                ; with nothing to subtract, it can only be a sign
        jsr entry.start_with
        inc entry.is_bare_sign
        ldx #KEY["neg"]
        rts
+       inc may_be_sign
        ldx #LAST_X
        ldy #SPARE
        jsr move
        ldx ceiling
        dex
        dex
        ldy #SPARE + 1
        jsr move
        ldx #KEY["-"]
        rts

; Sets Z if no blank or other key has come since the last token.
follows_token
        lda previous
        eor typing.tokens.last_key
        ora typing.tokens.is_apart
        rts
        .pend

; X = the key of a word that no parenthesis follows, or NONE with Z set. A call takes its operands off the
; stack, so it needs none.
look_up .proc
        jsr typing.names.find
        beq call
        .for index in range(len(KEYS))
        .if .outranks in KEYS[index]
        cpx #KEY[KEYS[index].name[:-1]]
        beq call
        .endif
        .next
        cpx #NONE
        rts
call    lda #"("
        jmp typing.names.find_before
        .pend
