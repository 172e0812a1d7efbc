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

; Levels of precedence. An operator carries out the waiting ones of its level and above.
PARENTHESIS     = 0
COMPARISON      = 1
BIT_OR          = 2
BIT_XOR         = 3
BIT_AND         = 4
SHIFT           = 5
SUM             = 6
PRODUCT         = 7
PORTION         = 8
CHOICE          = 9
NEGATION        = 10
EXPONENT        = 11            ; carries out nothing, so that powers go from right to left
APPLICATION     = 12            ; of a function that waits for its operand

; Traits, which `..` joins.
ODD             = {.is_odd: true}               ; f(-x) is -f(x), so -30 sin has one reading
SUFFIX          = {.is_suffix: true}            ; it is written after its operand, as in 5!
PAIRED          = {.is_paired: true}            ; people also give it two operands, as in log(8,2)
COUNTING        = {.is_counting: true}          ; its operands are whole, so (5,2) is two
SETTING         = {.is_setting: true}           ; like a mode key, it has no use for the display
ANGLE_UNIT      = {.is_angle_unit: true}
BITWISE         = {.is_bitwise: true}           ; in a line with it, $100 is hex and not money
GIVES_WAY       = {.gives_way: true}            ; a user's variable or function may take its name
ANGULAR         = {.is_angular: true}           ; its slope depends on the angle unit
STORES          = {.stores: true}               ; like a memory key, it changes what is kept
QUOTING         = {.is_quoting: true}           ; a call whose operands are recorded, not calculated
EQUATES         = {.equates: true}              ; its first operand may be an equation
CURVES          = {.has_curves: true}           ; all its operands but the last two are formulas
SHOWS           = {.shows: true}                ; a call that gives a plot or a table, and no number
OUTRANKS        = {.outranks: true}             ; in RPN, its name means this call and not the data's value
ANY             = NONE

binds   .function level                         ; an operator's precedence
        .endf {.level: level}
takes   .function least, most                   ; how many operands a call has
        .endf {.least: least, .most: most}
inverse .function name                          ; what sin^-1 stands for
        .endf {.inverse: name}
sets    .function value                         ; a mode key's value, if its argument is not that
        .endf {.value: value}
runs_as .function kind                          ; its kind of step, where its kind of key misleads
        .endf {.step: kind}
complex .function formula                       ; its formula for complex operands
        .endf {.complex: formula}
instead .function name                          ; the key whose button it has in RPN
        .endf {.replaces: name}
also    .function names                         ; its other names, separated by blanks
        .endf {.aliases: names}
or_else .function names                         ; more of them, which a variable may shadow
        .endf {.late_aliases: names}

FLAGS   := [.is_odd, .is_suffix, .is_paired, .is_counting, .is_setting, .is_angle_unit, .is_bitwise]
FLAGS   ..= [.gives_way, .is_quoting, .is_angular, .equates, .has_curves, .shows, .outranks]
PLAIN   = binds(PARENTHESIS) .. takes(0, 0) .. inverse("") .. also("") .. or_else("")
METHOD  = QUOTING .. runs_as(formulas.METHOD)

; A key's byte in `key_step`: its kind of step, and a bit for each trait that the 6502 looks at.
QUOTING_BIT     = $80
ANGULAR_BIT     = $40
STORES_BIT      = $20
EQUATES_BIT     = $10

step_byte .function row
usual   = {FUNCTION: formulas.UNARY, VALUE: formulas.CONSTANT, :formulas.BINARY}
traits  := (.is_quoting in row ? QUOTING_BIT : 0) + (.is_angular in row ? ANGULAR_BIT : 0)
traits  += (.stores in row || row.kind == MEMORY ? STORES_BIT : 0) + (.equates in row ? EQUATES_BIT : 0)
        .endf traits + (.step in row ? row[.step] : usual[row.kind])

        .include "places.asm"

; The argument of a cursor key.
step    .function down, right
        .endf (down & $ff) * 256 + (right & $ff)

; On a C64, Delete is HOME and Escape is CLR.
NAMED_CODES := {"Enter": RETURN, "Backspace": 20, "Delete": 19, "Escape": CLR, "Space": 32}
NAMED_CODES ..= {"Up": CURSOR_UP, "Down": CURSOR_DOWN, "Left": CURSOR_LEFT, "Right": CURSOR_RIGHT}
NAMED_CODES ..= {"F3": F1 + 1, "F5": F1 + 2, "F7": F1 + 3}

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

group   .segment heading, kind
GROUP := {.heading: \heading, .kind: \kind}
        .endm

key     .segment name, shortcut, label, place, handler, argument, help, traits={}
ROW := GROUP .. PLAIN .. sets(\argument) .. \traits .. placed(\place, GROUP)
ROW ..= {.label: \label, .handler: \handler, .argument: \argument, .help: \help}
ROW ..= {.shortcuts: type(\shortcut) == list ? [\shortcut][0] : [\shortcut]}
        .if \name[-2:] == " N"
ROW ..= {.name: \name[:-2], .digits: ROW.argument + 1}
        .else
ROW ..= {.name: \name, .digits: 0}
        .endif
KEYS ..= [ROW .. {.step_byte: step_byte(ROW)}]
        .endm

        .include "../keys.asm"

; Returns each key's number by its name and by its codes.
index_keys .function
by_name := {}
by_code := {:NONE}
        .for index in range(len(KEYS))
row     := KEYS[index]
by_name ..= {row.name: index}
        .for typed in row.shortcuts
        .cerror typed != "" && by_code[petscii(typed)] != NONE, "two keys have the shortcut ", typed
by_code ..= {petscii(typed): index}
        .next
        .next
        .endf (by_name, by_code)

INDEXES  = index_keys()
KEY      = INDEXES[0]           ; KEY["*"] is that key's number
BY_CODE  = INDEXES[1]
        .cerror len(KEYS) > formulas.NEAR_LOCAL, "the keys' numbers run into the short steps"
        .cerror KEY["0"] != 0 || KEY["9"] != 9, "a digit key's number must be its value"

; Keys that agree in these columns are of one class, and share a row of them.
SHARED  = [KEYS.handler, KEYS.digits, KEYS.level | KEYS.least, KEYS.most]

; Returns the rows of the classes, and each key's class.
classify .function
rows    := []
numbers := {}
of_keys := []
        .for index in range(len(KEYS))
row     := SHARED[:, index]
whole   := ... + (row << [24, 16, 8, 0])
        .if !(whole in numbers)
numbers ..= {whole: len(rows)}
rows    ..= [row]
        .endif
of_keys ..= [numbers[whole]]
        .next
        .endf (rows, of_keys)

CLASSIFIED = classify()
CLASSES = CLASSIFIED[0]

class_handler_low       .byte <(CLASSES[:, 0] - 1)      ; for RTS to go to
class_handler_high      .byte >(CLASSES[:, 0] - 1)
class_digits    .byte CLASSES[:, 1]
class_level                                             ; of an operator
class_least     .byte CLASSES[:, 2]                     ; of a call
class_most      .byte CLASSES[:, 3]
        .cerror any(KEYS.level * KEYS.least != 0), "a key cannot be both"
key_class       .byte CLASSIFIED[1]
key_button      .byte KEYS.button

; The OS and recorded formulas read some of these.
        .section tables
key_by_code     .byte BY_CODE[range($60) .. range($c0, $e0) .. range($80, $a0)]  ; see on_shortcut
key_kind        .byte KEYS.kind
key_step        .byte KEYS.step_byte
key_argument_low        .byte <KEYS.argument
key_argument_high       .byte >KEYS.argument
key_name_low            .byte <key_texts.name

; In place of the names' high bytes: how many begin before the end of each page that they are on.
names_by_page .for _high in (>KEY_TEXTS) + range((KEY_TEXTS_END - KEY_TEXTS) / 256 + 2)
        .byte ... + int((>key_texts.name) <= _high)
        .next

; The keys that have a complex formula.
keys_with_formulas .function
found   := []
        .for index in range(len(KEYS))
found   ..= .complex in KEYS[index] ? [index] : []
        .next
        .endf found

WITH_FORMULAS   = keys_with_formulas()
complex_keys    .byte WITH_FORMULAS
complex_low     .byte <KEYS[WITH_FORMULAS].complex
complex_high    .byte >KEYS[WITH_FORMULAS].complex

; A key's name has its button's glyphs before it, and after it the help for the status bar.
KEY_TEXTS .byte 0               ; where the first label begins
key_texts .bfor each in KEYS
        .if each.label != ""
        .byte glyphs.label_of(each)
        .endif
name    .null each.name
        .if each.button != NONE || each.section != NOWHERE
shortcut = each.shortcuts[0]
is_worth_saying = len(shortcut) in [1, 2] && shortcut != each.name     ; longer ones are the host's
        .cerror len(each.help) > 29, "the help for ", each.name, " is too long"
        .null PACKED_TEXTS[each.help], is_worth_saying ? PACKED_TEXTS["  ["] .. bytes(shortcut) : ""
        .endif
        .next
KEY_TEXTS_END
        .send
