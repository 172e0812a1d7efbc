; The status bar's text: what the menu's item does, or else the button under the pointer or the cursor.

        .section screen_variables
item_key        .byte ?         ; of the selected item, or NONE
explained       .byte ?         ; a key, or NONE; the host reads it
        .send

; The item of the key numbered X was selected.
follow_menu .proc
        stx item_key
        #fall_into update
        .pend

update  .proc
        ldx item_key
        cpx #NONE
        bne chosen
        lda keypad.marks.hovered
        bpl +
        lda keypad.marks.cursor
        bmi chosen
+       jsr keypad.key_on
chosen  cpx explained
        bne +
        rts
+       stx explained
        #fall_into draw
        .pend

; A key's help follows its name.
draw    .proc
        #point source, usual
        ldx explained
        cpx #NONE
        beq say
        jsr line.find_name
        ldy #$ff
-       iny
        lda (source),y
        bne -
        tya
        sec
        adc source
        sta source
        bcc say
        inc source + 1
say     jmp gates.say

        .section screen_tables  ; where the OS can see it
usual   .null "F1:menus   CRSR+SPACE:keypad   Q:quit"
        .send
        .pend
