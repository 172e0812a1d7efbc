; The key table. The keypad, the shortcuts, the script names and the help all come from here.
;
; name      what scripts call the key; " N" marks one that takes a digit, up to its argument
; shortcut  what is typed for it, on the host and on a C64; a pair gives a second choice
; place     its button, and the shifts under which the button shows it
; handler   the Utility's routine, which finds the argument in `argument`
;
; The front ends keep ? : u y and q for themselves.

        #group "Entry", "DIGIT", WHITE
;            name     shortcut        label    place              handler              argument                 help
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

        #group "Entry", "ENTRY", WHITE
        #key ".",     [".", ","],     ".",     at(7, 5),          entry.point,         0,                       "Decimal point"
        #key "ee",    "e",            "ee",    at(3, 6),          entry.exponent,      0,                       "Times ten to the power of"
        #key "neg",   "n",            "+/-",   at(7, 6),          entry.change_sign,   math.negate,             "Change the sign"

        #group "Entry", "CLEAR", LIGHT_RED
        #key "back",  "Backspace",    "del",   at(2, 6),          clear.character,     0,                       "Delete the last character"
        #key "ce",    "Delete",       "ce",    at(2, 5),          clear.operand,       0,                       "Clear the entry"
        #key "ac",    "Escape",       "ac",    at(2, 4),          clear.all,           0,                       "Clear the calculation"

        #group "Operators", "OPERATOR", YELLOW
        #key "+",     "+",            "+",     at(6, 7),          operator.sum,        math.add,                "Add"
        #key "-",     "-",            "-",     at(5, 7),          operator.minus,      math.subtract,           "Subtract, or a leading minus"
        #key "*",     ["*", "x"],     "*",     at(4, 7),          operator.product,    math.multiply,           "Multiply"
        #key "/",     "/",            "/",     at(3, 7),          operator.product,    math.divide,             "Divide"
        #key "mod",   "d",            "mod",   at(5, 3),          operator.product,    math.modulo,             "Remainder, signed as divisor"
        #key "ncr",   "B",            "nCr",   at(5, 1),          operator.choice,     math.combinations,       "Combinations: n choose r"
        #key "npr",   "P",            "nPr",   at(5, 2),          operator.choice,     math.permutations,       "Permutations of r out of n"
        #key "^",     "^",            "x^y",   at(4, 0),          operator.power,      math.power,              "x to the power of y"
        #key "root",  "Y",            "root",  at(4, 0) + SECOND, operator.power,      math.root,               "The y-th root of x"

        #group "Operators", "OTHER", YELLOW
        #key "(",     "(",            "(",     at(3, 4),          parenthesis.open,    0,                       "Open a parenthesis"
        #key ")",     ")",            ")",     at(3, 5),          parenthesis.close,   0,                       "Close a parenthesis"
        #key "=",     ["=", "Enter"], "=",     at(7, 7),          equals,              0,                       "Finish; again, to repeat"
        #key "%",     "%",            "%",     at(2, 7),          percent,             0,                       "Percent"

        #group "Trigonometry", "FUNCTION", CYAN
        #key "sin",   "s",            "sin",   at(2, 1),          function.prefix,     math.sine,               "Sine"
        #key "cos",   "c",            "cos",   at(2, 2),          function.prefix,     math.cosine,             "Cosine"
        #key "tan",   "t",            "tan",   at(2, 3),          function.prefix,     math.tangent,            "Tangent"
        #key "asin",  "S",            "asin",  at(2, 1) + SECOND, function.prefix,     math.arc_sine,           "Inverse sine"
        #key "acos",  "C",            "acos",  at(2, 2) + SECOND, function.prefix,     math.arc_cosine,         "Inverse cosine"
        #key "atan",  "T",            "atan",  at(2, 3) + SECOND, function.prefix,     math.arc_tangent,        "Inverse tangent"
        #key "sinh",  "j",            "sinh",  at(2, 1) + HYP,    function.prefix,     math.hyperbolic_sine,    "Hyperbolic sine"
        #key "cosh",  "k",            "cosh",  at(2, 2) + HYP,    function.prefix,     math.hyperbolic_cosine,  "Hyperbolic cosine"
        #key "tanh",  "v",            "tanh",  at(2, 3) + HYP,    function.prefix,     math.hyperbolic_tangent, "Hyperbolic tangent"
        #key "asinh", "J",            "asinh", at(2, 1) + BOTH,   function.prefix,     math.area_sine,          "Inverse hyperbolic sine"
        #key "acosh", "K",            "acosh", at(2, 2) + BOTH,   function.prefix,     math.area_cosine,        "Inverse hyperbolic cosine"
        #key "atanh", "V",            "atanh", at(2, 3) + BOTH,   function.prefix,     math.area_tangent,       "Inverse hyperbolic tangent"

        #group "Powers and logarithms", "FUNCTION", LIGHT_GREEN
        #key "ln",    "l",            "ln",    at(3, 1),          function.prefix,     math.natural_log,        "Natural logarithm"
        #key "log",   "g",            "log",   at(3, 2),          function.prefix,     math.common_log,         "Logarithm to base 10"
        #key "log2",  "b",            "log2",  at(3, 3),          function.prefix,     math.binary_log,         "Logarithm to base 2"
        #key "exp",   "L",            "e^x",   at(3, 0),          function.prefix,     math.exponential,        "e to the power of x"
        #key "exp10", "G",            "10^x",  at(3, 2) + SECOND, function.prefix,     math.power_of_ten,       "10 to the power of x"
        #key "sq",    "@",            "x^2",   at(4, 1),          function.prefix,     math.square,             "Square"
        #key "cube",  "#",            "x^3",   at(4, 1) + SECOND, function.prefix,     math.cube,               "Cube"
        #key "sqrt",  "r",            "sqrt",  at(4, 2),          function.prefix,     math.square_root,        "Square root"
        #key "cbrt",  "R",            "cbrt",  at(4, 2) + SECOND, function.prefix,     math.cube_root,          "Cube root"
        #key "inv",   "i",            "1/x",   at(4, 3),          function.prefix,     math.reciprocal,         "Reciprocal"
        #key "!",     "!",            "n!",    at(5, 0),          function.postfix,    math.factorial,          "Factorial"

        #group "Rounding", "FUNCTION", LIGHT_GREY
        #key "floor", "[",            "floor", at(6, 1),          function.prefix,     math.round_down,         "Round down"
        #key "ceil",  "]",            "ceil",  at(6, 2),          function.prefix,     math.round_up,           "Round up"
        #key "round", "o",            "round", at(6, 3),          function.prefix,     math.round_nearest,      "Round, halves away from zero"
        #key "frac",  "F",            "frac",  at(6, 0),          function.prefix,     math.fraction,           "The part after the point"
        #key "abs",   "A",            "abs",   at(7, 0),          function.prefix,     math.absolute,           "Absolute value"
        #key "sgn",   "I",            "sgn",   at(7, 0) + SECOND, function.prefix,     math.signum,             "Sign: -1, 0 or 1"

        #group "Values", "VALUE", WHITE
        #key "pi",    "p",            "pi",    at(7, 1),          value.constant,      math.constant_pi,        "3.14159265"
        #key "e",     "E",            "e",     at(7, 2),          value.constant,      math.constant_e,         "2.71828183"
        #key "rnd",   "z",            "rnd",   at(7, 3),          value.computed,      math.random,             "Random, from 0 up to 1"
        #key "ans",   "a",            "ans",   at(1, 7),          value.stored,        answer,                  "The result of the last ="

        #group "Memory", "VALUE", CYAN
        #key "mr",    "m",            "mr",    at(0, 5),          value.stored,        memory,                  "Recall memory"
        #key "rcl N", "W",            "rcl",   at(1, 6),          register.recall,     9,                       "Recall register 0-9"

        #group "Memory", "MEMORY", CYAN
        #key "sto N", "w",            "sto",   at(1, 5),          register.store,      9,                       "Store in register 0-9"
        #key "ms",    "M",            "ms",    at(1, 4),          memory_key.store,    0,                       "Store in memory"
        #key "m+",    ">",            "m+",    at(0, 6),          memory_key.change,   math.add,                "Add to memory"
        #key "m-",    "<",            "m-",    at(0, 7),          memory_key.change,   math.subtract,           "Subtract from memory"
        #key "mc",    "Z",            "mc",    at(0, 4),          memory_key.erase,    0,                       "Clear memory"

        #group "Modes", "MODE", LIGHT_GREY
        #key "deg",   "D",            "deg",   at(1, 1),          mode.angles,         math.DEGREES,            "Angles in degrees"
        #key "rad",   "U",            "rad",   at(1, 2),          mode.angles,         math.RADIANS,            "Angles in radians"
        #key "grad",  "O",            "grad",  at(1, 3),          mode.angles,         math.GRADS,              "Angles in grads"
        #key "norm",  "N",            "norm",  at(0, 0),          mode.plain,          NORM,                    "Show up to nine digits"
        #key "raw",   "$",            "raw",   at(0, 0) + SECOND, mode.plain,          RAW,                     "Show what BASIC would print"
        #key "fix N", "f",            "fix",   at(0, 1),          mode.fixed,          8,                       "Show 0-8 decimals"
        #key "sci N", "X",            "sci",   at(0, 2),          mode.scientific,     8,                       "Scientific, 0-8 decimals"
        #key "eng N", "H",            "eng",   at(0, 3),          mode.engineering,    8,                       "Engineering, 0-8 more digits"

        #group "Keypad", "KEYPAD", LIGHT_RED
        #key "2nd",   ";",            "2nd",   at(1, 0),          keypad.shift,        SECOND,                  "Shift to second functions"
        #key "hyp",   "h",            "hyp",   at(2, 0),          keypad.shift,        HYP,                     "Shift to hyperbolic functions"
        #key "up",    "Up",           "",      NOWHERE,           keypad.move,         (-1, 0),                 "Move the keypad's cursor up"
        #key "down",  "Down",         "",      NOWHERE,           keypad.move,         (1, 0),                  "Move it down"
        #key "left",  "Left",         "",      NOWHERE,           keypad.move,         (0, -1),                 "Move it left"
        #key "right", "Right",        "",      NOWHERE,           keypad.move,         (0, 1),                  "Move it right"
        #key "push",  "Space",        "",      NOWHERE,           keypad.push,         0,                       "Press the button under it"

; The host does not list these.
        #group "", "HIDDEN", WHITE
        #key "given", "Given",        "",      NOWHERE,           value.stored,        given,                   "A value that the host put in `given`"
        #key "quit",  "q",            "",      NOWHERE,           quit,                0,                       "Back to BASIC"
