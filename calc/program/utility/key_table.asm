; Turns the rows of keys.asm into the tables that the Utility looks keys up in. A key's number is
; its row's.

; Kinds of key.
DIGIT           = 0
ENTRY           = 1             ; . ee neg
CLEAR           = 2             ; back ce ac
OPERATOR        = 3
OTHER           = 4             ; ( ) = %
FUNCTION        = 5
VALUE           = 6
MEMORY          = 7
MODE            = 8
KEYPAD          = 9             ; the shifts and the cursor, which only pick other keys
CALL            = 10            ; opens the parenthesis of a function of several operands

; Levels of precedence. An operator sets off the waiting ones of its level and above.
PARENTHESIS     = 0
BIT_OR          = 1
BIT_XOR         = 2
BIT_AND         = 3
SHIFT           = 4
SUM             = 5
PRODUCT         = 6
PORTION         = 7
CHOICE          = 8
NEGATION        = 9
EXPONENT        = 10            ; sets off nothing, so that powers go from right to left
APPLICATION     = 11            ; of a function that waits for its operand

; Traits, which `..` joins.
ODD             = {.is_odd: true}               ; f(-x) is -f(x), so -30 sin has one reading
SUFFIX          = {.is_suffix: true}            ; it is written after its operand, as in 5!
PAIRED          = {.is_paired: true}            ; people also give it two operands, as in log(8,2)
COUNTING        = {.is_counting: true}          ; its operands are whole, so (5,2) is two
SETTING         = {.is_setting: true}           ; like a mode key, it has no use for the display
ANGLE_UNIT      = {.is_angle_unit: true}
BITWISE         = {.is_bitwise: true}           ; with it about, $100 is hex and not money
ANY             = NONE

binds   .function level                         ; an operator's precedence
        .endf {.level: level}
takes   .function least, most                   ; how many operands a call has
        .endf {.least: least, .most: most}
inverse .function name                          ; what sin^-1 stands for
        .endf {.inverse: name}
also    .function names                         ; its other names, parted by blanks
        .endf {.aliases: names}

FLAGS   = [.is_odd, .is_suffix, .is_paired, .is_counting, .is_setting, .is_angle_unit, .is_bitwise]
PLAIN   = binds(PARENTHESIS) .. takes(0, 0) .. inverse("") .. also("")

; A place is a button's number plus the shifts.
BUTTON_COUNT    = 64
SECOND          = 1 * BUTTON_COUNT
HYP             = 2 * BUTTON_COUNT
BOTH            = SECOND + HYP
NOWHERE         = -1

at      .function row, column
        .endf row * 8 + column

step    .function down, right
        .endf at(down & 7, 0) * 256 + at(0, right & 7)

; On a C64, Delete is HOME and Escape is CLR.
NAMED_CODES := {"Enter": 13, "Backspace": 20, "Delete": 19, "Escape": CLR, "Space": 32}
NAMED_CODES ..= {"Up": 145, "Down": 17, "Left": 157, "Right": 29}

; No keyboard gives this code. The host types it for a key without a shortcut, after naming the key
; in `numbered_key`.
BY_NUMBER = 96

petscii .function shortcut
        .if shortcut == ""
result  = BY_NUMBER
        .elsif len(shortcut) > 1
result  = NAMED_CODES[shortcut]
        .elsif shortcut >= "a" && shortcut <= "z"
result  = shortcut - "a" + $41
        .elsif shortcut >= "A" && shortcut <= "Z"
result  = shortcut - "A" + $c1
        .else
result  = shortcut + 0
        .endif
        .endf result

KEYS := []

group   .segment heading, kind, colour
GROUP := {.heading: \heading, .kind: \kind, .colour: \colour}
        .endm

key     .segment name, shortcut, label, place, handler, argument, help, traits={}
ROW := GROUP .. PLAIN .. \traits
ROW ..= {.label: \label, .place: \place, .handler: \handler, .argument: \argument, .help: \help}
ROW ..= {.shortcuts: type(\shortcut) == list ? [\shortcut][0] : [\shortcut]}
ROW ..= {.button: ROW.place == NOWHERE ? NONE : ROW.place % BUTTON_COUNT}
        .if \name[-2:] == " N"
ROW ..= {.name: \name[:-2], .digits: ROW.argument + 1}
        .else
ROW ..= {.name: \name, .digits: 0}
        .endif
KEYS ..= [ROW]
        .endm

        .include "../keys.asm"

; Returns each key's number by its name, by its codes and by its place.
index_keys .function
by_name := {}
by_code := {:NONE}
by_place := {}
        .for index in range(len(KEYS))
row     := KEYS[index]
by_name ..= {row.name: index}
        .for typed in row.shortcuts
        .cerror typed != "" && by_code[petscii(typed)] != NONE, "two keys have the shortcut ", typed
by_code ..= {petscii(typed): index}
        .next
        .if row.place != NOWHERE
        .cerror row.place in by_place, row.name, " is in another key's place"
by_place ..= {row.place: index}
        .endif
        .next
        .endf (by_name, by_code, by_place)

INDEXES  = index_keys()
KEY      = INDEXES[0]           ; KEY["*"] is that key's number
BY_CODE  = INDEXES[1]
BY_PLACE = INDEXES[2]
        .cerror len(KEYS) > NONE, "a key's number must fit a byte"
        .cerror KEY["0"] != 0 || KEY["9"] != 9, "a digit key's number must be its value"

; The key on a button under some shifts. A shift that the button has no use for is ignored.
shown_at .function place
choices = [place, place & ~HYP, place & ~BOTH]
        .endf BY_PLACE[choices[choices[0] in BY_PLACE ? 0 : choices[1] in BY_PLACE ? 1 : 2]]

; The Utility has no room for them, and sees all RAM.
        .section tables
key_by_code     .byte BY_CODE[range(256)]
key_by_place    .block
                .for place in range(256)
                .byte shown_at(place)
                .next
                .bend

key_kind        .byte KEYS.kind
key_digits      .byte KEYS.digits
key_level       .byte KEYS.level
key_least       .byte KEYS.least
key_most        .byte KEYS.most
key_button      .byte KEYS.button
key_colour      .byte KEYS.colour
key_handler_low         .byte <(KEYS.handler - 1)       ; for RTS to go to
key_handler_high        .byte >(KEYS.handler - 1)
key_argument_low        .byte <KEYS.argument
key_argument_high       .byte >KEYS.argument
key_name_low            .byte <key_texts.name
key_name_high           .byte >key_texts.name
key_label_low           .byte <key_texts.label
key_label_high          .byte >key_texts.label

; A label is centred on its button and fills it.
key_texts .bfor each in KEYS
name    .null each.name
label
        .if each.button != NONE
margin  = BUTTON_WIDTHS[each.button % 8] - len(each.label)
        .cerror margin < 0, each.label, " is too wide for its button"
        .text " " x (margin / 2), each.label, " " x (margin - margin / 2)
        .endif
        .next
        .send
