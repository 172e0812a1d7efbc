; Which mode keys are in force. The status line names them, and the menus mark them.

; The variable that the keys of a section set. All but the page show on the status line, in this order.
VARIABLES_OF := [(ANGLE_UNITS, math.angle_unit), (NOTATIONS, display_format), (LENGTHS, display_length)]
VARIABLES_OF ..= [(ARITHMETICS, math.arithmetic), (GROUPINGS, grouping)]
VARIABLES_OF ..= [(FIELDS, formulas.field), (FORMS, complex_text.form)]
VARIABLES_OF ..= [(WORD_SIZES, math.word_size), (KEYBOARDS, letters_are), (ENTRY_ORDERS, rpn.mode), (PAGES, keypad.page)]
COUNT   = len(VARIABLES_OF)
ON_STATUS_LINE = COUNT - 1

; A section's keys, in the order of the values that they set.
keys_by_value .function section
found   := {}
        .for index in menu_table.keys_in(section)
found   ..= {KEYS[index].value: index}
        .next
        .endf found[range(len(found))]

; X = the key that is in force for the setting Y, and A = its value.
; Changes `source`.
key_in_force .proc
        lda variable_low,y
        sta source
        lda variable_high,y
        sta source + 1
        ldx #0
        lda (source,x)
        pha
        clc
        adc first_choice,y
        tax
        lda choices[0].keys,x
        tax
        pla
        rts
        .pend

; Sets the carry if the key numbered X is in force.
is_in_force .proc
        .section screen_variables
asked   .byte ?
        .send

        stx asked
        ldy #COUNT - 1
-       jsr key_in_force
        cpx asked
        beq done
        dey
        bpl -
        clc
done    rts
        .pend

variable_low    .byte <VARIABLES_OF[:, 1]
variable_high   .byte >VARIABLES_OF[:, 1]
first_choice    .byte choices.keys - choices[0].keys
choices         .bfor section in VARIABLES_OF[:, 0]
keys            .byte keys_by_value(section)
                .next
