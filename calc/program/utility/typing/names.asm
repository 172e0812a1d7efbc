; Finds a key by its name or an alias.

; (name, key) for all that is spelled otherwise than as a listed key's name. They are tried first.
list_others .function
found   := [(",", KEY[";"]), ("$", KEY["0x"]), ("x", KEY["x"])]
        .for index in range(len(KEYS))
row     := KEYS[index]
        .if index >= KEY["given"] && row.kind == OPERATOR && row.name != "=="
found   ..= [(row.name, index)]
        .endif
alias   := ""
        .for character in row.aliases .. " " .. row.late_aliases .. " "
        .if character != " "
alias   ..= character
        .elsif alias != ""
        .if alias[0] < 128
found   ..= [(row.kind == CALL && alias[-1] != "(" ? alias .. "(" : alias, index)]
        .endif
alias   := ""
        .endif
        .next
        .next
        .endf found

OTHERS  = list_others()

        .section screen_variables
span    .byte ?
suffix  .byte ?
        .send

; Each of these looks for the characters from `start` up to tokens.end, and returns the key in X, or
; NONE with Z set.

; With the character A before them.
find_after .proc
        ldx start
        sta text - 1,x
        lda #0
        beq search              ; always
        .pend

find    .proc
        lda #0
        #fall_into find_before
        .pend

; With the character A after them.
find_before .proc
        ldx start
        inx
        #fall_into search
        .pend

; X is the first character's place, counted from `before`.
search  .proc
        sta suffix
        txa
        clc
        adc #<before
        sta target
        lda #>before
        adc #0
        sta target + 1
        txa
        eor #$ff
        sec
        adc tokens.end
        sta span
        inc span

        #point source, spellings
        lda #0
-       pha
        jsr matches
        beq other
        ldx #2
        jsr os.status_bar.find_text
        pla
        clc
        adc #1
        cmp #len(OTHERS)
        bcc -

        ldx #0
-       jsr line.find_name
        jsr matches
        beq done
        inx
        cpx #KEY["given"]
        bcc -
        ldx #NONE
        bcs done                ; always

other   pla
        tax
        lda numbers,x
        tax
done    cpx #NONE
        rts

numbers .byte OTHERS[:, 1]
spellings .for spelled in OTHERS[:, 0]
        .null spelled
        .next
        .pend

; Sets Z if the name at `source` is the one sought. Keeps X.
matches .proc
        ldy #0
-       lda (source),y
        cpy span
        beq +
        cmp (target),y
        bne done
        iny
        bne -                   ; always
+       cmp suffix
done    rts
        .pend
