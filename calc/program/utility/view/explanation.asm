; The status bar's text: what the menu's item does, or else the button under the pointer or the cursor.
; The cause of an error or a warning takes their place when it is new, and while there is neither.

        .section screen_variables
item_key        .byte ?         ; of the selected item, or NONE
explained       .byte ?         ; a key, or NONE; the host reads it
said_cause      .byte ?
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
chosen  lda notice.cause
        cmp said_cause
        beq +
        sta said_cause
        stx explained
        tax
        bne draw.say_cause
        beq draw
+       cpx explained
        bne +
        rts
+       stx explained
        #fall_into draw
        .pend

; A key's help follows its name.
draw    .proc
        ldx explained
        cpx #NONE
        beq no_key
        jsr line.find_name
        ldx #2
        jsr say_text
        lda os.status_bar.BAR + 1       ; scripts/pack_texts has changed a first letter's case
        cmp #"A"
        bcc +
        eor #"A" ^ "a"
        sta os.status_bar.BAR + 1
+       jmp end_shortcut
no_key  ldx said_cause
        bne say_cause
        #point source, usual
        jmp gates.say

; Shows the words of the cause X.
say_cause
        cpx #causes.ABOUT_ZERO
        bne +
        jsr +
        jmp add_bound
+       dex
        txa
        lsr a
        lsr a
        lsr a
        and #$fe
        tay
        lda causes.milestones,y
        sta source
        lda causes.milestones + 1,y
        sta source + 1
        txa
        and #15
        tax
        inx
say_text
        jsr os.status_bar.find_text
        jmp gates.say

        .section screen_tables  ; where the OS can see it
usual   .null "F1:menus   CRSR+SPACE:keypad"
        .send
        .pend

; The warning about a value that shows as 0 ends in the most that it can be.
add_bound .proc
PLACE   = os.status_bar.BAR + 2 + len(causes.CAUSES[causes.ABOUT_ZERO - 1][1])
        #copy_number operand, math.right
        #ask math.print_bound
        lda #1
        jsr formats.with_one_whole_digit
        ldx line.length
-       lda line.text - 1,x
        sta PLACE - 1,x
        dex
        bne -
        rts
        .pend

; Help ends in a bracket and the key's shortcut. This closes the bracket, or takes both away while
; letters spell names.
end_shortcut .proc
ROW_END = os.status_bar.BAR + COLUMNS - 256
        ldx #256 - COLUMNS
        lda #"["
-       cmp ROW_END,x
        beq found
        inx
        bne -
        rts
found   lda #" "
-       ldy letters_are
        bne +
        sta ROW_END,x
+       inx
        cmp ROW_END,x
        bne -
        tya
        beq done
        lda #"]"
        sta ROW_END,x
done    rts
        .pend
