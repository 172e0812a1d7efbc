; The key table's part of program.h.

        #enumerate "KeyKind", "KIND_", utility, [.DIGIT, .ENTRY, .CLEAR, .OPERATOR, .OTHER, .FUNCTION, .VALUE, .MEMORY, .MODE, .KEYPAD, .CALL]
        #define "LEVEL_PRODUCT", utility.PRODUCT
        #define "LEVEL_EXPONENT", utility.EXPONENT
        #define "ANY_OPERANDS", utility.ANY
        #define "LISTED_KEYS", utility.KEY["given"]

; The numbers of the keys that the script language's grammar names.
TERMINALS := [("POINT", "."), ("EE", "ee"), ("NEG", "neg"), ("BACK", "back"), ("CE", "ce"), ("AC", "ac")]
TERMINALS ..= [("PLUS", "+"), ("MINUS", "-"), ("TIMES", "*"), ("OVER", "/"), ("OF", "of"), ("POWER", "^")]
TERMINALS ..= [("OPEN", "("), ("CLOSE", ")"), ("NEXT", ";"), ("EQUALS", "="), ("PERCENT", "%")]
TERMINALS ..= [("SQUARE", "sq"), ("CUBE", "cube"), ("FACTORIAL", "!"), ("ABS", "abs"), ("E", "e")]
TERMINALS ..= [("ANS", "ans"), ("VARIABLE", "variable"), ("ASSIGN", "assign")]
TERMINALS ..= [("HEX_PREFIX", "0x"), ("BINARY_PREFIX", "0b"), ("OCTAL_PREFIX", "0o"), ("HEX_A", "0xa")]
TERMINALS ..= [("ARCDEG", "arcdeg"), ("ARCMIN", "arcmin"), ("ARCSEC", "arcsec")]
TERMINALS ..= [("FROM_RADIANS", " rad"), ("FROM_GRADS", " grad"), ("SHIFT_RIGHT", "shr")]
TERMINALS ..= [("DATA", "data"), ("UNDATA", "undata"), ("DATA_CALL", "data("), ("UNDATA_CALL", "undata("), ("CDATA", "cdata")]
TERMINALS ..= [("LESS", "<"), ("AT_MOST", "<="), ("GREATER", ">"), ("AT_LEAST", ">="), ("EQUAL", "=="), ("UNEQUAL", "<>")]
TERMINALS ..= [("IF", "if("), ("INFINITY", "inf"), ("LOCAL", "local"), ("NAMING", "naming"), ("X", "x")]
TERMINALS ..= [("DEFINE", "define("), ("FUNCTION", "function")]
TERMINALS ..= [("RPN", "rpn"), ("ALGEBRAIC", "algebraic"), ("BLANK", "push"), ("STORE", "sto")]
TERMINALS ..= [("ENTER", "enter"), ("SWAP", "swap"), ("ROLL", "roll"), ("DROP", "drop"), ("LAST_X", "lastx")]
TERMINALS ..= [("I", "i"), ("ANGLE", "angle")]
TERMINALS ..= [("FIRST_PAGE", "scientific"), ("QUIT", "quit"), ("FLIP", "flip"), ("VIEW", "view")]
        .bfor symbol, name in TERMINALS
        .text format("#define KEY_%s (&keys[%d])", symbol, utility.KEY[name]), 10
        .next

; Writes one member of the host's Key.
member  .macro name, value
        .text ".", \name, " = ", \value, ", "
        .endm

        .text "#define PROGRAM_KEYS"
        .bfor key in utility.KEYS
has_button = key.pages != 0
second  = len(key.shortcuts) > 1 ? quoted(key.shortcuts[-1]) : "NULL"
        .text " \", 10, "{"
        #member "name", quoted(key.name)
        #member "aliases", quoted(key.aliases)
        #member "late_aliases", quoted(key.late_aliases)
        #member "shortcuts", "{" .. quoted(key.shortcuts[0]) .. ", " .. second .. "}"
        #member "label", quoted(key.label)
        #member "group", quoted(key.heading)
        #member "help", quoted(key.help)
        #member "kind", repr(key.kind)
        #member "code", format("%d", utility.petscii(key.shortcuts[0]))
        #member "digits", repr(key.digits)
        #member "button", has_button ? format("%d", key.button) : "-1"
        #member "pages", format("%d", key.pages)
        #member "shifts", format("%d", key.shifts)
        #member "level", repr(key.level)
        #member "least_operands", repr(key.least)
        #member "most_operands", format("%d", key.most)
        #member "inverse", quoted(key.inverse)
        .if key.kind == utility.CALL && (key.handler == utility.calls.fold || .stores in key)
        #member "takes_two_off_stack", "true"
        .endif
        .for flag in utility.FLAGS
        .if flag in key
        #member repr(flag)[1:], "true"
        .endif
        .next
        .text "},"
        .next
        .text 10
