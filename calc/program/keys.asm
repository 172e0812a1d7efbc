; The key table. The keypad, the shortcuts, the script names and the help all come from here.
;
; name      what scripts call the key; " N" marks one that takes a digit, up to its argument
; shortcut  what is typed for it, on the host and on a C64; a pair gives a second choice; may be ""
; place     its button, and the shifts under which the button shows it
; handler   the Utility's routine for it, which looks the argument up
; traits    how it behaves in a formula, if that needs saying; utility/key_table.asm lists them
;
; The front ends keep ? : u y and q for themselves.

        #group "Entry", DIGIT, WHITE
;            name     shortcut        label    place              handler              argument                 help, traits
        #key "0",     "0",            "0",     at(7, 4),          entry.digit,         "0",                     "Digit 0"
        #key "1",     "1",            "1",     at(6, 4),          entry.digit,         "1",                     "Digit 1"
        #key "2",     "2",            "2",     at(6, 5),          entry.digit,         "2",                     "Digit 2"
        #key "3",     "3",            "3",     at(6, 6),          entry.digit,         "3",                     "Digit 3"
        #key "4",     "4",            "4",     at(5, 4),          entry.digit,         "4",                     "Digit 4"
        #key "5",     "5",            "5",     at(5, 5),          entry.digit,         "5",                     "Digit 5"
        #key "6",     "6",            "6",     at(5, 6),          entry.digit,         "6",                     "Digit 6"
        #key "7",     "7",            "7",     at(4, 4),          entry.digit,         "7",                     "Digit 7"
        #key "8",     "8",            "8",     at(4, 5),          entry.digit,         "8",                     "Digit 8"
        #key "9",     "9",            "9",     at(4, 6),          entry.digit,         "9",                     "Digit 9"

        #group "Entry", ENTRY, WHITE
        #key ".",     [".", ","],     ".",     at(7, 5),          entry.decimal_point, 0,                       "Decimal point"
        #key "ee",    "e",            "ee",    at(3, 6),          entry.exponent,      0,                       "Times ten to the power of"
        #key "neg",   "n",            "+/-",   at(7, 6),          entry.change_sign,   math.negate,             "Change the sign"

        #group "Entry", CLEAR, LIGHT_RED
        #key "back",  "Backspace",    "del",   at(2, 6),          clear.character,     0,                       "Delete the last character"
        #key "ce",    "Delete",       "ce",    at(2, 5),          clear.displayed,     0,                       "Clear the entry"
        #key "ac",    "Escape",       "ac",    at(2, 4),          clear.everything,    0,                       "Clear the calculation"

        #group "Operators", OPERATOR, YELLOW
        #key "+",     "+",            "+",     at(6, 7),          operators.plus,      math.add,                "Add", binds(SUM)
        #key "-",     "-",            "-",     at(5, 7),          operators.minus,     math.subtract,           "Subtract, or a leading minus", binds(SUM)
        #key "*",     ["*", "x"],     "*",     at(4, 7),          operators.infix,     math.multiply,           "Multiply", binds(PRODUCT) .. also("x")
        #key "/",     "/",            "/",     at(3, 7),          operators.infix,     math.divide,             "Divide", binds(PRODUCT)
        #key "mod",   "d",            "mod",   at(5, 3),          operators.infix,     math.modulo,             "Remainder, signed as divisor", binds(PRODUCT)
        #key "div",    "",            "",      NOWHERE,           operators.infix,     math.whole_quotient,     "Divide, and round down", binds(PRODUCT)
        #key "of",    "",             "",      NOWHERE,           operators.infix,     math.multiply,           "A percentage of: 15% of 80", binds(PORTION)
        #key "ncr",   "B",            "nCr",   at(5, 1),          operators.infix,     math.combinations,       "Combinations: n choose r", binds(CHOICE) .. COUNTING
        #key "npr",   "P",            "nPr",   at(5, 2),          operators.infix,     math.permutations,       "Permutations of r out of n", binds(CHOICE) .. COUNTING
        #key "^",     "^",            "x^y",   at(4, 0),          operators.infix,     math.power,              "x to the power of y", binds(EXPONENT) .. also("**")
        #key "root",  "Y",            "root",  at(4, 0) + SECOND, operators.infix,     math.root,               "The y-th root of x", binds(EXPONENT)

        #group "Operators", OTHER, YELLOW
        #key "(",     "(",            "(",     at(3, 4),          groups.open,         0,                       "Open a parenthesis"
        #key ")",     ")",            ")",     at(3, 5),          groups.close,        0,                       "Close a parenthesis"
        #key ";",     "",             ";",     at(7, 5) + SECOND, calls.next,          0,                       "The next operand of a call"
        #key "=",     ["=", "Enter"], "=",     at(7, 7),          equals.press,        0,                       "Finish; again, to repeat"
        #key "%",     "%",            "%",     at(2, 7),          percent.press,       math.percent,            "Percent"

        #group "Trigonometry", FUNCTION, CYAN
        #key "sin",   "s",            "sin",   at(2, 1),          functions.prefix,    math.sine,               "Sine", ODD .. inverse("asin")
        #key "cos",   "c",            "cos",   at(2, 2),          functions.prefix,    math.cosine,             "Cosine", inverse("acos")
        #key "tan",   "t",            "tan",   at(2, 3),          functions.prefix,    math.tangent,            "Tangent", ODD .. inverse("atan")
        #key "asin",  "S",            "asin",  at(2, 1) + SECOND, functions.prefix,    math.arc_sine,           "Inverse sine", ODD .. also("arcsin")
        #key "acos",  "C",            "acos",  at(2, 2) + SECOND, functions.prefix,    math.arc_cosine,         "Inverse cosine", also("arccos")
        #key "atan",  "T",            "atan",  at(2, 3) + SECOND, functions.prefix,    math.arc_tangent,        "Inverse tangent", ODD .. PAIRED .. also("arctan atn")
        #key "sinh",  "j",            "sinh",  at(2, 1) + HYP,    functions.prefix,    math.hyperbolic_sine,    "Hyperbolic sine", ODD .. inverse("asinh")
        #key "cosh",  "k",            "cosh",  at(2, 2) + HYP,    functions.prefix,    math.hyperbolic_cosine,  "Hyperbolic cosine", inverse("acosh")
        #key "tanh",  "v",            "tanh",  at(2, 3) + HYP,    functions.prefix,    math.hyperbolic_tangent, "Hyperbolic tangent", ODD .. inverse("atanh")
        #key "asinh", "J",            "asinh", at(2, 1) + BOTH,   functions.prefix,    math.area_sine,          "Inverse hyperbolic sine", ODD
        #key "acosh", "K",            "acosh", at(2, 2) + BOTH,   functions.prefix,    math.area_cosine,        "Inverse hyperbolic cosine"
        #key "atanh", "V",            "atanh", at(2, 3) + BOTH,   functions.prefix,    math.area_tangent,       "Inverse hyperbolic tangent", ODD

        #group "Powers and logarithms", FUNCTION, LIGHT_GREEN
        #key "ln",    "l",            "ln",    at(3, 1),          functions.prefix,    math.natural_log,        "Natural logarithm"
        #key "log",   "g",            "log",   at(3, 2),          functions.prefix,    math.common_log,         "Logarithm to base 10", PAIRED .. also("log10")
        #key "log2",  "b",            "log2",  at(3, 3),          functions.prefix,    math.binary_log,         "Logarithm to base 2"
        #key "exp",   "L",            "e^x",   at(3, 0),          functions.prefix,    math.exponential,        "e to the power of x"
        #key "exp10", "G",            "10^x",  at(3, 2) + SECOND, functions.prefix,    math.power_of_ten,       "10 to the power of x"
        #key "sq",    "@",            "x^2",   at(4, 1),          functions.prefix,    math.square,             "Square", SUFFIX
        #key "cube",  "#",            "x^3",   at(4, 1) + SECOND, functions.prefix,    math.cube,               "Cube", SUFFIX
        #key "sqrt",  "r",            "sqrt",  at(4, 2),          functions.prefix,    math.square_root,        "Square root", also("sqr √")
        #key "cbrt",  "R",            "cbrt",  at(4, 2) + SECOND, functions.prefix,    math.cube_root,          "Cube root", ODD .. also("∛")
        #key "inv",   "i",            "1/x",   at(4, 3),          functions.prefix,    math.reciprocal,         "Reciprocal", ODD
        #key "!",     "!",            "n!",    at(5, 0),          functions.postfix,   math.factorial,          "Factorial", SUFFIX

        #group "Rounding", FUNCTION, LIGHT_GREY
        #key "floor", "[",            "floor", at(6, 1),          functions.prefix,    math.round_down,         "Round down", also("int")
        #key "ceil",  "]",            "ceil",  at(6, 2),          functions.prefix,    math.round_up,           "Round up"
        #key "round", "o",            "round", at(6, 3),          functions.prefix,    math.round_nearest,      "Round, halves away from zero", ODD .. PAIRED
        #key "frac",  "F",            "frac",  at(6, 0),          functions.prefix,    math.fraction,           "The part after the point", ODD
        #key "abs",   "A",            "abs",   at(7, 0),          functions.prefix,    math.absolute,           "Absolute value"
        #key "sgn",   "I",            "sgn",   at(7, 0) + SECOND, functions.prefix,    math.signum,             "Sign: -1, 0 or 1", ODD

        #group "Several operands", CALL, LIGHT_GREEN
        #key "ncr(",  "",             "",      NOWHERE,           calls.fold,          math.combinations,       "Combinations: ncr(n; r)", takes(2, 2)
        #key "npr(",  "",             "",      NOWHERE,           calls.fold,          math.permutations,       "Permutations: npr(n; r)", takes(2, 2)
        #key "mod(",  "",             "",      NOWHERE,           calls.fold,          math.modulo,             "Remainder: mod(x; divisor)", takes(2, 2)
        #key "pow(",  "",             "",      NOWHERE,           calls.fold,          math.power,              "Power: pow(x; exponent)", takes(2, 2)
        #key "root(", "",             "",      NOWHERE,           calls.fold,          math.root,               "The n-th root: root(x; n)", takes(2, 2)
        #key "log(",  "",             "",      NOWHERE,           calls.fold,          math.log_to_base,        "Logarithm: log(x; base)", takes(2, 2)
        #key "round(", "",            "",      NOWHERE,           calls.fold,          math.round_to_places,    "Round: round(x; places)", takes(2, 2)
        #key "atan2(", "",            "",      NOWHERE,           calls.fold,          math.angle_of_point,     "A point's angle: atan2(y; x)", takes(2, 2)
        #key "hypot(", "",            "",      NOWHERE,           calls.fold,          math.hypotenuse,         "Root of the sum of squares", takes(2, ANY)
        #key "gcd(",  "",             "",      NOWHERE,           calls.fold,          math.greatest_divisor,   "Greatest common divisor", takes(2, ANY)
        #key "lcm(",  "",             "",      NOWHERE,           calls.fold,          math.least_multiple,     "Least common multiple", takes(2, ANY)
        #key "min(",  "",             "",      NOWHERE,           calls.fold,          math.minimum,            "The least of its operands", takes(1, ANY)
        #key "max(",  "",             "",      NOWHERE,           calls.fold,          math.maximum,            "The greatest of its operands", takes(1, ANY)
        #key "sum(",  "",             "",      NOWHERE,           calls.fold,          math.add,                "The sum of its operands", takes(1, ANY)

        #group "Values", VALUE, WHITE
        #key "pi",    "p",            "pi",    at(7, 1),          values.constant,     math.constant_pi,        "3.14159265", also("π")
        #key "e",     "E",            "e",     at(7, 2),          values.constant,     math.constant_e,         "2.71828183"
        #key "rnd",   "z",            "rnd",   at(7, 3),          values.computed,     math.random,             "Random, from 0 up to 1"
        #key "ans",   "a",            "ans",   at(1, 7),          values.stored,       answer,                  "The result of the last ="

        #group "Memory", VALUE, CYAN
        #key "mr",    "m",            "mr",    at(0, 5),          values.stored,       memory,                  "Recall memory"
        #key "rcl N", "W",            "rcl",   at(1, 6),          memory_keys.recall,        9,                       "Recall register 0-9"

        #group "Memory", MEMORY, CYAN
        #key "sto N", "w",            "sto",   at(1, 5),          memory_keys.to_register,   9,                       "Store in register 0-9"
        #key "ms",    "M",            "ms",    at(1, 4),          memory_keys.to_memory,     0,                       "Store in memory"
        #key "m+",    ">",            "m+",    at(0, 6),          memory_keys.change_memory, math.add,                "Add to memory"
        #key "m-",    "<",            "m-",    at(0, 7),          memory_keys.change_memory, math.subtract,           "Subtract from memory"
        #key "mc",    "Z",            "mc",    at(0, 4),          memory_keys.clear_memory,  0,                       "Clear memory", SETTING

        #group "Other bases", ENTRY, WHITE
        #key "0x",     "",            "",      NOWHERE,           prefixed.prefix,     4,                       "Start a hex number, after $"
        #key "0b",     "",            "",      NOWHERE,           prefixed.prefix,     1,                       "Start a binary one, after %"
        #key "0o",     "",            "",      NOWHERE,           prefixed.prefix,     3,                       "Start an octal one"
        #key "0xa",    "",            "",      NOWHERE,           prefixed.letter,     "A",                     "Hex digit A"
        #key "0xb",    "",            "",      NOWHERE,           prefixed.letter,     "B",                     "Hex digit B"
        #key "0xc",    "",            "",      NOWHERE,           prefixed.letter,     "C",                     "Hex digit C"
        #key "0xd",    "",            "",      NOWHERE,           prefixed.letter,     "D",                     "Hex digit D"
        #key "0xe",    "",            "",      NOWHERE,           prefixed.letter,     "E",                     "Hex digit E"
        #key "0xf",    "",            "",      NOWHERE,           prefixed.letter,     "F",                     "Hex digit F"

        #group "Bits", OPERATOR, YELLOW
        #key "or",     "",            "",      NOWHERE,           operators.infix,     math.bitwise_or,         "Bits that are in either", binds(BIT_OR) .. BITWISE .. also("|")
        #key "xor",    "",            "",      NOWHERE,           operators.infix,     math.bitwise_xor,        "Bits that are in just one", binds(BIT_XOR) .. BITWISE
        #key "and",    "",            "",      NOWHERE,           operators.infix,     math.bitwise_and,        "Bits that are in both", binds(BIT_AND) .. BITWISE .. also("&")
        #key "shl",    "",            "",      NOWHERE,           operators.infix,     math.shift_left,         "Shift left", binds(SHIFT) .. BITWISE .. also("<<")
        #key "shr",    "",            "",      NOWHERE,           operators.infix,     math.shift_right,        "Shift right, with zeros", binds(SHIFT) .. BITWISE .. also(">>")
        #key "rol",    "",            "",      NOWHERE,           operators.infix,     math.rotate_left,        "Rotate the word left", binds(SHIFT) .. BITWISE
        #key "ror",    "",            "",      NOWHERE,           operators.infix,     math.rotate_right,       "Rotate the word right", binds(SHIFT) .. BITWISE

        #group "Bits", FUNCTION, LIGHT_GREEN
        #key "not",    "",            "",      NOWHERE,           functions.prefix,    math.bitwise_not,        "Invert every bit of the word", BITWISE .. also("~")
        #key "signed", "",            "",      NOWHERE,           functions.prefix,    math.as_signed,          "Read as two's complement", BITWISE

        #group "Angles", ENTRY, CYAN
        #key "arcdeg", "",            "",      NOWHERE,           angle_marks.degrees, math.from_degrees,       "Degrees, in any angle unit"
        #key "arcmin", "",            "",      NOWHERE,           angle_marks.smaller, math.MINUTE_MARK,        "Minutes of a typed angle"
        #key "arcsec", "",            "",      NOWHERE,           angle_marks.smaller, math.SECOND_MARK,        "Seconds of a typed angle"

        #group "Statistics", MEMORY, CYAN
        #key "data",   "",            "",      NOWHERE,           data.change,         math.statistics.add_value, "Add the display to the data", PAIRED
        #key "undata", "",            "",      NOWHERE,           data.change,         math.statistics.remove_value, "Take it out of the data", PAIRED
        #key "cdata",  "",            "",      NOWHERE,           data.erase,          0,                       "Clear the data", SETTING

        #group "Statistics", VALUE, LIGHT_GREEN
        #key "count",  "",            "",      NOWHERE,           values.constant,     math.statistics.data_count, "How many data there are"
        #key "sum",    "",            "",      NOWHERE,           values.constant,     math.statistics.data_sum, "Their sum"
        #key "mean",   "",            "",      NOWHERE,           values.constant,     math.statistics.data_mean, "Their mean"
        #key "sdev",   "",            "",      NOWHERE,           values.constant,     math.statistics.data_deviation, "Deviation of a sample"
        #key "sdevp",  "",            "",      NOWHERE,           values.constant,     math.statistics.data_population_deviation, "Deviation of a population"
        #key "min",    "",            "",      NOWHERE,           values.constant,     math.statistics.least,   "The least of the data"
        #key "max",    "",            "",      NOWHERE,           values.constant,     math.statistics.greatest, "The greatest of the data"
        #key "slope",  "",            "",      NOWHERE,           values.constant,     math.statistics.slope,   "Slope of the pairs' line"
        #key "intercept", "",            "",      NOWHERE,           values.constant,     math.statistics.intercept, "Its value at x = 0"
        #key "corr",   "",            "",      NOWHERE,           values.constant,     math.statistics.correlation, "The pairs' correlation"

        #group "Statistics", CALL, LIGHT_GREEN
        #key "data(",  "",            "",      NOWHERE,           data.change_by_call, data.ADDING,             "Add a pair: data(x; y)", takes(1, 2)
        #key "undata(", "",            "",      NOWHERE,           data.change_by_call, data.REMOVING,           "Take a pair out again", takes(1, 2)
        #key "mean(",  "",            "",      NOWHERE,           data.measure,        math.statistics.column_mean, "The mean of its operands", takes(1, ANY)
        #key "sdev(",  "",            "",      NOWHERE,           data.measure,        math.statistics.column_deviation, "Their deviation, as a sample", takes(2, ANY)
        #key "sdevp(", "",            "",      NOWHERE,           data.measure,        math.statistics.column_population_deviation, "And as a population", takes(1, ANY)

        #group "Constants", VALUE, WHITE
        #key "light",  "",            "",      NOWHERE,           values.constant,     math.light,              "Speed of light, m/s"
        #key "planck", "",            "",      NOWHERE,           values.constant,     math.planck,             "Planck constant, J s"
        #key "hbar",   "",            "",      NOWHERE,           values.constant,     math.reduced_planck,     "That over 2 pi, J s"
        #key "charge", "",            "",      NOWHERE,           values.constant,     math.charge,             "Elementary charge, C"
        #key "boltzmann", "",            "",      NOWHERE,           values.constant,     math.boltzmann,          "Boltzmann constant, J/K"
        #key "avogadro", "",            "",      NOWHERE,           values.constant,     math.avogadro,           "Avogadro constant, 1/mol"
        #key "gas",    "",            "",      NOWHERE,           values.constant,     math.gas,                "Molar gas constant, J/(mol K)"
        #key "gravity", "",            "",      NOWHERE,           values.constant,     math.gravity,            "Standard gravity, m/s^2"
        #key "newton", "",            "",      NOWHERE,           values.constant,     math.newton,             "Gravitation, m^3/(kg s^2)"
        #key "electron", "",            "",      NOWHERE,           values.constant,     math.electron,           "Electron mass, kg"
        #key "proton", "",            "",      NOWHERE,           values.constant,     math.proton,             "Proton mass, kg"
        #key "neutron", "",            "",      NOWHERE,           values.constant,     math.neutron,            "Neutron mass, kg"
        #key "dalton", "",            "",      NOWHERE,           values.constant,     math.dalton,             "Atomic mass constant, kg"
        #key "epsilon0", "",            "",      NOWHERE,           values.constant,     math.permittivity,       "Vacuum permittivity, F/m"
        #key "mu0",    "",            "",      NOWHERE,           values.constant,     math.permeability,       "Vacuum permeability, N/A^2"

        #group "Modes", MODE, LIGHT_GREY
        #key "deg",   "D",            "deg",   at(1, 1),          modes.angles,        math.DEGREES,            "Angles in degrees", ANGLE_UNIT
        #key "rad",   "U",            "rad",   at(1, 2),          modes.angles,        math.RADIANS,            "Angles in radians", ANGLE_UNIT
        #key "grad",  "O",            "grad",  at(1, 3),          modes.angles,        math.GRADS,              "Angles in grads", ANGLE_UNIT
        #key "norm",  "N",            "norm",  at(0, 0),          modes.plain,         NORM,                    "Show up to nine digits"
        #key "raw",   "$",            "raw",   at(0, 0) + SECOND, modes.plain,         RAW,                     "Show what BASIC would print"
        #key "fix N", "f",            "fix",   at(0, 1),          modes.fixed,         8,                       "Show 0-8 decimals"
        #key "sci N", "X",            "sci",   at(0, 2),          modes.scientific,    8,                       "Scientific, 0-8 decimals"
        #key "eng N", "H",            "eng",   at(0, 3),          modes.engineering,   8,                       "Engineering, 0-8 more digits"
        #key "hex",    "",            "",      NOWHERE,           modes.plain,         HEX,                     "Show whole numbers in hex", BITWISE
        #key "bin",    "",            "",      NOWHERE,           modes.plain,         BIN,                     "Show them in binary", BITWISE
        #key "oct",    "",            "",      NOWHERE,           modes.plain,         OCT,                     "Show them in octal", BITWISE
        #key "dec",    "",            "",      NOWHERE,           modes.plain,         DEC,                     "Show all their digits", BITWISE
        #key "dms",    "",            "",      NOWHERE,           modes.plain,         DMS,                     "Degrees, minutes and seconds"
        #key "ratio",  "",            "",      NOWHERE,           modes.plain,         RATIO,                   "Show fractions, as 7/12"
        #key "group",  "",            "",      NOWHERE,           modes.digit_groups,  GROUPED,                 "Part the digits into groups"
        #key "nogroup", "",            "",      NOWHERE,           modes.digit_groups,  UNGROUPED,               "Run them together again"
        #key "long",  "",             "",      NOWHERE,           modes.length,        LONG,                    "Show up to 15 digits"
        #key "short", "",             "",      NOWHERE,           modes.length,        SHORT,                   "Show up to nine digits again"
        #key "byte",   "",            "",      NOWHERE,           modes.word_size,     math.BYTE,               "Words of 8 bits", BITWISE
        #key "word",   "",            "",      NOWHERE,           modes.word_size,     math.WORD,               "Words of 16 bits", BITWISE
        #key "dword",  "",            "",      NOWHERE,           modes.word_size,     math.DWORD,              "Words of 32 bits", BITWISE
        #key "qword",  "",            "",      NOWHERE,           modes.word_size,     math.QWORD,              "Words of 64 bits", BITWISE
        #key "precise", "",           "",      NOWHERE,           modes.arithmetic,    math.PRECISE,            "Calculate with 19 digits"
        #key "basic", "",             "",      NOWHERE,           modes.arithmetic,    math.BASIC,              "Calculate as BASIC does"

        #group "Keypad", KEYPAD, LIGHT_RED
        #key "2nd",   ";",            "2nd",   at(1, 0),          keypad.shift,        SECOND,                  "Shift to second functions"
        #key "hyp",   "h",            "hyp",   at(2, 0),          keypad.shift,        HYP,                     "Shift to hyperbolic functions"
        #key "up",    "Up",           "",      NOWHERE,           keypad.move,         step(-1, 0),             "Move the keypad's cursor up"
        #key "down",  "Down",         "",      NOWHERE,           keypad.move,         step(1, 0),              "Move it down"
        #key "left",  "Left",         "",      NOWHERE,           keypad.move,         step(0, -1),             "Move it left"
        #key "right", "Right",        "",      NOWHERE,           keypad.move,         step(0, 1),              "Move it right"
        #key "push",  "Space",        "",      NOWHERE,           keypad.push,         0,                       "Press the button under it"

; Groups without a heading are left out of the host's table.
        #group "", VALUE, WHITE
        #key "given", "",             "",      NOWHERE,           values.stored,       given,                   "A value that the host put in `given`"
        #key "variable", "",          "",      NOWHERE,           memory_keys.recall_variable, 0,               "The variable that the host chose"

        #group "", MEMORY, WHITE
        #key "assign", "",            "",      NOWHERE,           memory_keys.to_register, 0,                   "Store in that variable"

        #group "", KEYPAD, WHITE
        #key "quit",  "q",            "",      NOWHERE,           gates.quit,          0,                       "Back to BASIC"
