; The key table's part of program.h.

        #enumerate "KeyKind", "KIND_", utility, [.DIGIT, .ENTRY, .CLEAR, .OPERATOR, .OTHER, .FUNCTION, .VALUE, .MEMORY, .MODE, .KEYPAD]

; The members in the order of the host's Key.
        .text "#define PROGRAM_KEYS"
        .bfor key in utility.KEYS
        .if key.heading != ""
has_button = key.place != utility.NOWHERE
second  = len(key.shortcuts) > 1 ? quoted(key.shortcuts[-1]) : "NULL"
        .text " \", 10, "{", quoted(key.name), ", {", quoted(key.shortcuts[0]), ", ", second, "}, "
        .text quoted(key.label), ", ", quoted(key.heading), ", ", quoted(key.help), ", "
        .text format("%d, %d, %d, ", key.kind, utility.petscii(key.shortcuts[0]), key.digits)
        .text has_button ? format("%d, %d},", key.button, key.place / utility.BUTTON_COUNT) : "-1, 0},"
        .endif
        .next
        .text 10
