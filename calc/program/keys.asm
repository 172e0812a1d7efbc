; The key table. The keypad, the shortcuts, the script names and the help all come from here.
;
; name      what scripts call the key; " N" marks one that takes a digit, up to its argument
; shortcut  what is typed for it, on the host and on a C64; a pair gives a second choice; may be ""
; label     what its button shows
; place     its button with its pages and shifts, and its part of the menus; see utility/places.asm
; handler   the Utility's routine for it
; argument  which that looks up
; help      it must make sense alone, on the status bar
; traits    how it behaves in a formula, if that needs saying; utility/key_table.asm lists them
;
; The front ends keep ? : u y and q for themselves.

z = formulas.complex

        #group "Entry", DIGIT
        #key "0", "0", "0", large(4, 0), entry.digit, "0", "Digit 0"
        #key "1", "1", "1", large(3, 0), entry.digit, "1", "Digit 1"
        #key "2", "2", "2", large(3, 1), entry.digit, "2", "Digit 2"
        #key "3", "3", "3", large(3, 2), entry.digit, "3", "Digit 3"
        #key "4", "4", "4", large(2, 0), entry.digit, "4", "Digit 4"
        #key "5", "5", "5", large(2, 1), entry.digit, "5", "Digit 5"
        #key "6", "6", "6", large(2, 2), entry.digit, "6", "Digit 6"
        #key "7", "7", "7", large(1, 0), entry.digit, "7", "Digit 7"
        #key "8", "8", "8", large(1, 1), entry.digit, "8", "Digit 8"
        #key "9", "9", "9", large(1, 2), entry.digit, "9", "Digit 9"

        #group "Entry", ENTRY
        #key ".",   [".", ","], ".",  large(4, 1),                       entry.decimal_point, 0,           "Decimal point"
        #key "ee",  "e",        "EE", small(SCI_PAGE + STAT_PAGE, 5, 0), entry.exponent,      0,           "Times ten to the power of"
        #key "neg", "n",        "±",  large(4, 2),                       entry.change_sign,   math.negate, "Change the sign", runs_as(formulas.UNARY) .. complex(z.negate)

        #group "Entry", CLEAR
        #key "back", "Backspace", "←",  large(0, 2), clear.character,  0, "Delete the last character"
        #key "ce",   "Delete",    "CE", large(0, 1), clear.displayed,  0, "Clear the entry"
        #key "ac",   "Escape",    "AC", large(0, 0), clear.everything, 0, "Clear the calculation"

        #group "Operators", OPERATOR
        #key "+",    "+",        "+",   large(3, 3),                       operators.plus,  math.add,            "Add", binds(SUM) .. complex(z.add)
        #key "-",    "-",        "-",   large(2, 3),                       operators.minus, math.subtract,       "Subtract, or a leading minus", binds(SUM) .. complex(z.subtract)
        #key "*",    ["*", "x"], "×",   large(1, 3),                       operators.infix, math.multiply,       "Multiply", binds(PRODUCT) .. or_else("x") .. complex(z.multiply)
        #key "/",    "/",        "÷",   large(0, 3),                       operators.infix, math.divide,         "Divide", binds(PRODUCT) .. complex(z.divide)
        #key "mod",  "d",        "mod", small(ALL_PAGES, 5, 3),            operators.infix, math.modulo,         "Remainder, signed as divisor", binds(PRODUCT)
        #key "div",  "",         "div", small(BITS_PAGE, 4, 3),            operators.infix, math.whole_quotient, "Divide, and round down", binds(PRODUCT)
        #key "of",   "",         "",    NOWHERE,                           operators.infix, math.multiply,       "A percentage of: 15% of 80", binds(PORTION) .. complex(z.multiply)
        #key "ncr",  "B",        "nCr", small(SCI_PAGE + STAT_PAGE, 5, 2), operators.infix, math.combinations,   "Combinations: n choose r", binds(CHOICE) .. COUNTING
        #key "npr",  "P",        "nPr", small(SCI_PAGE, 5, 2) + SECOND,    operators.infix, math.permutations,   "Permutations of r out of n", binds(CHOICE) .. COUNTING
        #key "^",    "^",        "xʸ",  small(SCI_PAGE, 4, 3),             operators.infix, math.power,          "x to the power of y", binds(EXPONENT) .. also("**") .. complex(z.power)
        #key "root", "Y",        "ʸ√x", small(SCI_PAGE, 4, 3) + SECOND,    operators.infix, math.root,           "The y-th root of x", binds(EXPONENT) .. complex(z.root)

        #group "Operators", OTHER
        #key "(", "(",            "(", small(ALL_PAGES, 6, 0),            groups.open,   0,            "Open a parenthesis"
        #key ")", ")",            ")", small(ALL_PAGES, 6, 2),            groups.close,  0,            "Close a parenthesis"
        #key ";", "",             ";", small(ALL_PAGES, 6, 1),            calls.next,    0,            "The next operand of a call"
        #key "=", ["=", "Enter"], "=", large(4, 3),                       equals.press,  math.subtract, "Finish; again, to repeat", binds(COMPARISON)
        #key "%", "%",            "%", small(SCI_PAGE + STAT_PAGE, 5, 1), percent.press, math.percent, "Percent", runs_as(formulas.UNARY) .. complex(z.percent)

        #group "Trigonometry", FUNCTION
        #key "sin",   "s", "sin",   small(SCI_PAGE, 2, 0),          functions.prefix, math.sine,               "Sine", ODD .. inverse("asin") .. ANGULAR .. complex(z.sine)
        #key "cos",   "c", "cos",   small(SCI_PAGE, 3, 0),          functions.prefix, math.cosine,             "Cosine", inverse("acos") .. ANGULAR .. complex(z.cosine)
        #key "tan",   "t", "tan",   small(SCI_PAGE, 4, 0),          functions.prefix, math.tangent,            "Tangent", ODD .. inverse("atan") .. ANGULAR .. complex(z.tangent)
        #key "asin",  "S", "asin",  small(SCI_PAGE, 2, 0) + SECOND, functions.prefix, math.arc_sine,           "Inverse sine", ODD .. also("arcsin") .. ANGULAR .. complex(z.arc_sine)
        #key "acos",  "C", "acos",  small(SCI_PAGE, 3, 0) + SECOND, functions.prefix, math.arc_cosine,         "Inverse cosine", also("arccos") .. ANGULAR .. complex(z.arc_cosine)
        #key "atan",  "T", "atan",  small(SCI_PAGE, 4, 0) + SECOND, functions.prefix, math.arc_tangent,        "Inverse tangent", ODD .. PAIRED .. also("arctan atn") .. ANGULAR .. complex(z.arc_tangent)
        #key "sinh",  "j", "sinh",  small(SCI_PAGE, 2, 0) + HYP,    functions.prefix, math.hyperbolic_sine,    "Hyperbolic sine", ODD .. inverse("asinh") .. complex(z.hyperbolic_sine)
        #key "cosh",  "k", "cosh",  small(SCI_PAGE, 3, 0) + HYP,    functions.prefix, math.hyperbolic_cosine,  "Hyperbolic cosine", inverse("acosh") .. complex(z.hyperbolic_cosine)
        #key "tanh",  "v", "tanh",  small(SCI_PAGE, 4, 0) + HYP,    functions.prefix, math.hyperbolic_tangent, "Hyperbolic tangent", ODD .. inverse("atanh") .. complex(z.hyperbolic_tangent)
        #key "asinh", "J", "asinh", small(SCI_PAGE, 2, 0) + BOTH,   functions.prefix, math.area_sine,          "Inverse hyperbolic sine", ODD .. complex(z.area_sine)
        #key "acosh", "K", "acosh", small(SCI_PAGE, 3, 0) + BOTH,   functions.prefix, math.area_cosine,        "Inverse hyperbolic cosine", complex(z.area_cosine)
        #key "atanh", "V", "atanh", small(SCI_PAGE, 4, 0) + BOTH,   functions.prefix, math.area_tangent,       "Inverse hyperbolic tangent", ODD .. complex(z.area_tangent)

        #group "Powers and logarithms", FUNCTION
        #key "ln",    "l", "ln",  small(SCI_PAGE, 2, 1),             functions.prefix,  math.natural_log,  "Natural logarithm", complex(z.natural_log)
        #key "log",   "g", "log", small(SCI_PAGE, 3, 1),             functions.prefix,  math.common_log,   "Logarithm to base 10", PAIRED .. also("log10") .. complex(z.common_log)
        #key "log2",  "b", "",    NOWHERE,                           functions.prefix,  math.binary_log,   "Logarithm to base 2", complex(z.binary_log)
        #key "exp",   "L", "eˣ",  small(SCI_PAGE, 2, 1) + SECOND,    functions.prefix,  math.exponential,  "e to the power of x", complex(z.exponential)
        #key "exp10", "G", "10ˣ", small(SCI_PAGE, 3, 1) + SECOND,    functions.prefix,  math.power_of_ten, "10 to the power of x", complex(z.power_of_ten)
        #key "sq",    "@", "x²",  small(SCI_PAGE + STAT_PAGE, 2, 3), functions.prefix,  math.square,       "Square", SUFFIX .. complex(z.square)
        #key "cube",  "#", "x³",  small(SCI_PAGE, 2, 3) + SECOND,    functions.prefix,  math.cube,         "Cube", SUFFIX .. complex(z.cube)
        #key "sqrt",  "r", "√x",  small(SCI_PAGE + STAT_PAGE, 3, 3), functions.prefix,  math.square_root,  "Square root", also("sqr √") .. complex(z.square_root)
        #key "cbrt",  "R", "³√x", small(SCI_PAGE, 3, 3) + SECOND,    functions.prefix,  math.cube_root,    "Cube root", ODD .. also("∛") .. complex(z.cube_root)
        #key "inv",   "i", "1/x", small(SCI_PAGE, 4, 2),             functions.prefix,  math.reciprocal,   "Reciprocal", ODD .. complex(z.reciprocal)
        #key "!",     "!", "x!",  small(SCI_PAGE, 4, 1),             functions.postfix, math.factorial,    "Factorial", SUFFIX

        #group "Rounding", FUNCTION
        #key "floor", "[", "", NOWHERE, functions.prefix, math.round_down,    "Round down", also("int")
        #key "ceil",  "]", "", NOWHERE, functions.prefix, math.round_up,      "Round up"
        #key "round", "o", "", NOWHERE, functions.prefix, math.round_nearest, "Round, halves away from zero", ODD .. PAIRED
        #key "frac",  "F", "", NOWHERE, functions.prefix, math.fraction,      "The part after the point", ODD
        #key "abs",   "A", "", NOWHERE, functions.prefix, math.absolute,      "Absolute value", complex(z.absolute)
        #key "sgn",   "I", "", NOWHERE, functions.prefix, math.signum,        "Sign: -1, 0 or 1", ODD

        #group "Several operands", CALL
        #key "ncr(",   "", "", NOWHERE, calls.fold, math.combinations,     "Combinations: ncr(n; r)", takes(2, 2)
        #key "npr(",   "", "", NOWHERE, calls.fold, math.permutations,     "Permutations: npr(n; r)", takes(2, 2)
        #key "mod(",   "", "", NOWHERE, calls.fold, math.modulo,           "Remainder: mod(x; divisor)", takes(2, 2)
        #key "pow(",   "", "", NOWHERE, calls.fold, math.power,            "Power: pow(x; exponent)", takes(2, 2) .. complex(z.power)
        #key "root(",  "", "", NOWHERE, calls.fold, math.root,             "The n-th root: root(x; n)", takes(2, 2) .. complex(z.root)
        #key "log(",   "", "", NOWHERE, calls.fold, math.log_to_base,      "Logarithm: log(x; base)", takes(2, 2) .. complex(z.log_to_base)
        #key "round(", "", "", NOWHERE, calls.fold, math.round_to_places,  "Round: round(x; places)", takes(2, 2)
        #key "atan2(", "", "", NOWHERE, calls.fold, math.angle_of_point,   "A point's angle: atan2(y; x)", takes(2, 2) .. ANGULAR
        #key "hypot(", "", "", NOWHERE, calls.fold, math.hypotenuse,       "Root of the sum of squares", takes(2, ANY)
        #key "gcd(",   "", "", NOWHERE, calls.fold, math.greatest_divisor, "Greatest common divisor", takes(2, ANY)
        #key "lcm(",   "", "", NOWHERE, calls.fold, math.least_multiple,   "Least common multiple", takes(2, ANY)
        #key "min(",   "", "", NOWHERE, calls.fold, math.minimum,          "The least of its operands", takes(1, ANY) .. OUTRANKS
        #key "max(",   "", "", NOWHERE, calls.fold, math.maximum,          "The greatest of its operands", takes(1, ANY) .. OUTRANKS
        #key "sum(",   "", "", NOWHERE, calls.fold, math.add,              "The sum of its operands", takes(1, ANY) .. complex(z.add)
        #key "within(", "", "", NOWHERE, calls.fold, math.widened,         "x, give or take: within(x; b)", takes(2, 2) .. GIVES_WAY

        #group "Values", VALUE
        #key "pi",  "p", "π",   small(SCI_PAGE, 2, 2) + CONSTANTS, values.constant, math.constant_pi, "3.14159265", also("π")
        #key "e",   "E", "e",   small(SCI_PAGE, 3, 2) + CONSTANTS, values.constant, math.constant_e,  "2.71828183"
        #key "rnd", "z", "rnd", small(SCI_PAGE, 4, 1) + SECOND,    values.computed, math.random,      "Random, from 0 up to 1"
        #key "ans", "a", "ans", small(ALL_PAGES, 6, 3),            values.stored,   answer,           "The result of the last ="

        #group "Memory", VALUE
        #key "mr",    "m", "mr",  small(SCI_PAGE + STAT_PAGE, 0, 1), values.stored,      memory, "Recall memory"
        #key "rcl N", "W", "rcl", small(SCI_PAGE, 1, 3),             memory_keys.recall, 9,      "Recall register 0-9"

        #group "Memory", MEMORY
        #key "sto N", "w", "sto", small(SCI_PAGE, 1, 2),             memory_keys.to_register,   9,             "Store in register 0-9"
        #key "ms",    "M", "ms",  small(SCI_PAGE, 1, 2) + SECOND,    memory_keys.to_memory,     0,             "Store in memory"
        #key "m+",    ">", "m+",  small(SCI_PAGE + STAT_PAGE, 0, 2), memory_keys.change_memory, math.add,      "Add to memory", complex(z.add)
        #key "m-",    "<", "m-",  small(SCI_PAGE + STAT_PAGE, 0, 3), memory_keys.change_memory, math.subtract, "Subtract from memory", complex(z.subtract)
        #key "mc",    "Z", "mc",  small(SCI_PAGE + STAT_PAGE, 0, 0), memory_keys.clear_memory,  0,             "Clear memory", SETTING

        #group "Other bases", ENTRY
        #key "0x",  "", "0x", small(BITS_PAGE, 3, 0), prefixed.prefix, 4,   "Start a hex number"
        #key "0b",  "", "0b", small(BITS_PAGE, 3, 1), prefixed.prefix, 1,   "Start a binary number"
        #key "0o",  "", "0o", small(BITS_PAGE, 3, 2), prefixed.prefix, 3,   "Start an octal number"
        #key "0xa", "", "A",  small(BITS_PAGE, 4, 0), prefixed.letter, "A", "Hex digit A"
        #key "0xb", "", "B",  small(BITS_PAGE, 4, 1), prefixed.letter, "B", "Hex digit B"
        #key "0xc", "", "C",  small(BITS_PAGE, 4, 2), prefixed.letter, "C", "Hex digit C"
        #key "0xd", "", "D",  small(BITS_PAGE, 5, 0), prefixed.letter, "D", "Hex digit D"
        #key "0xe", "", "E",  small(BITS_PAGE, 5, 1), prefixed.letter, "E", "Hex digit E"
        #key "0xf", "", "F",  small(BITS_PAGE, 5, 2), prefixed.letter, "F", "Hex digit F"

        #group "Bits", OPERATOR
        #key "or",  "", "or",  small(BITS_PAGE, 1, 1), operators.infix, math.bitwise_or,   "Bits that are in either", binds(BIT_OR) .. BITWISE .. also("|")
        #key "xor", "", "xor", small(BITS_PAGE, 1, 2), operators.infix, math.bitwise_xor,  "Bits that are in just one", binds(BIT_XOR) .. BITWISE
        #key "and", "", "and", small(BITS_PAGE, 1, 0), operators.infix, math.bitwise_and,  "Bits that are in both", binds(BIT_AND) .. BITWISE .. also("&")
        #key "shl", "", "shl", small(BITS_PAGE, 2, 0), operators.infix, math.shift_left,   "Shift left", binds(SHIFT) .. BITWISE .. also("<<")
        #key "shr", "", "shr", small(BITS_PAGE, 2, 1), operators.infix, math.shift_right,  "Shift right, with zeros", binds(SHIFT) .. BITWISE .. also(">>")
        #key "rol", "", "rol", small(BITS_PAGE, 2, 2), operators.infix, math.rotate_left,  "Rotate the word left", binds(SHIFT) .. BITWISE
        #key "ror", "", "ror", small(BITS_PAGE, 2, 3), operators.infix, math.rotate_right, "Rotate the word right", binds(SHIFT) .. BITWISE

        #group "Bits", FUNCTION
        #key "not",    "", "not", small(BITS_PAGE, 1, 3), functions.prefix, math.bitwise_not, "Invert every bit of the word", BITWISE .. also("~")
        #key "signed", "", "2's", small(BITS_PAGE, 3, 3), functions.prefix, math.as_signed,   "Read as two's complement", BITWISE

        #group "Angles", ENTRY
        #key "arcdeg", "", "", NOWHERE, angle_marks.degrees, math.from_degrees, "Degrees, in any angle unit", runs_as(formulas.UNARY)
        #key "arcmin", "", "", NOWHERE, angle_marks.smaller, math.MINUTE_MARK,  "Minutes of a typed angle"
        #key "arcsec", "", "", NOWHERE, angle_marks.smaller, math.SECOND_MARK,  "Seconds of a typed angle"

        #group "Statistics", MEMORY
        #key "data",   "", "data", small(STAT_PAGE, 1, 0), data.change, math.statistics.add_value,    "Add the display to the data", PAIRED
        #key "undata", "", "drop", small(STAT_PAGE, 1, 2), data.change, math.statistics.remove_value, "Take a value out of the data", PAIRED
        #key "cdata",  "", "clr",  small(STAT_PAGE, 1, 3), data.erase,  0,                            "Clear the data", SETTING

        #group "Statistics", VALUE
        #key "count",     "", "n",     small(STAT_PAGE, 2, 0), values.constant, math.statistics.data_count,                "How many data there are"
        #key "sum",       "", "sum",   small(STAT_PAGE, 3, 0), values.constant, math.statistics.data_sum,                  "The sum of the data"
        #key "mean",      "", "mean",  small(STAT_PAGE, 3, 1), values.constant, math.statistics.data_mean,                 "The mean of the data"
        #key "sdev",      "", "sdev",  small(STAT_PAGE, 3, 2), values.constant, math.statistics.data_deviation,            "Deviation of a sample"
        #key "sdevp",     "", "σ",     small(STAT_PAGE, 4, 3), values.constant, math.statistics.data_population_deviation, "Deviation of a population"
        #key "min",       "", "min",   small(STAT_PAGE, 2, 1), values.constant, math.statistics.least,                     "The least of the data"
        #key "max",       "", "max",   small(STAT_PAGE, 2, 2), values.constant, math.statistics.greatest,                  "The greatest of the data"
        #key "slope",     "", "slope", small(STAT_PAGE, 4, 0), values.constant, math.statistics.slope,                     "Slope of the pairs' line"
        #key "intercept", "", "icpt",  small(STAT_PAGE, 4, 1), values.constant, math.statistics.intercept,                 "The pairs' line at x = 0"
        #key "corr",      "", "corr",  small(STAT_PAGE, 4, 2), values.constant, math.statistics.correlation,               "The pairs' correlation"
        #key "median",    "", "",      FUNCTIONS,              values.constant, math.statistics.order.median,              "The median of the data", GIVES_WAY
        #key "q1",        "", "",      FUNCTIONS,              values.constant, math.statistics.order.lower_quartile,      "The data's lower quartile", GIVES_WAY
        #key "q3",        "", "",      FUNCTIONS,              values.constant, math.statistics.order.upper_quartile,      "The data's upper quartile", GIVES_WAY

        #group "Statistics", CALL
        #key "data(",   "", "x;y", small(STAT_PAGE, 1, 1), data.change_by_call, data.ADDING,                                 "Add a pair: data(x; y)", takes(1, 2) .. STORES
        #key "undata(", "", "",    NOWHERE,                data.change_by_call, data.REMOVING,                               "Take a pair out of the data", takes(1, 2) .. STORES
        #key "mean(",   "", "",    NOWHERE,                quoting.gather,      math.statistics.column_mean,                 "The mean of its operands", takes(1, ANY) .. runs_as(formulas.LIST)
        #key "median(", "", "",    NOWHERE,                quoting.gather,      math.statistics.order.of_operands,           "The median of its operands", takes(1, ANY) .. runs_as(formulas.LIST) .. GIVES_WAY
        #key "sdev(",   "", "",    NOWHERE,                quoting.gather,      math.statistics.column_deviation,            "A list's sample deviation", takes(2, ANY) .. runs_as(formulas.LIST)
        #key "sdevp(",  "", "",    NOWHERE,                quoting.gather,      math.statistics.column_population_deviation, "A list's population deviation", takes(1, ANY) .. runs_as(formulas.LIST)

        #group "Formulas", CALL
        #key "solve(",    "", "", CALCULUS, quoting.method, methods.solve.run,      "solve(F = G; guess): a root", takes(1, 3) .. METHOD .. EQUATES .. GIVES_WAY
        #key "integral(", "", "", CALCULUS, quoting.method, methods.integral.run,   "integral(F; a; b)", takes(3, 3) .. METHOD .. GIVES_WAY .. also("integrate ∫")
        #key "deriv(",    "", "", CALCULUS, quoting.method, methods.derivative.run, "deriv(F; a): the slope at a", takes(2, 2) .. METHOD .. GIVES_WAY
        #key "sigma(",    "", "", CALCULUS, quoting.method, methods.series.sigma,   "sigma(F; a; b): F(a)+..+F(b)", takes(3, 3) .. METHOD .. GIVES_WAY .. also("Σ ∑")
        #key "product(",  "", "", CALCULUS, quoting.method, methods.series.product, "product(F; a; b)", takes(3, 3) .. METHOD .. GIVES_WAY .. also("Π ∏")
        #key "table(",    "", "", CALCULUS, quoting.method, methods.table.run,      "table(F; a; b; step)", takes(3, 4) .. METHOD .. SHOWS .. GIVES_WAY
        #key "plot(",     "", "", CALCULUS, quoting.method, methods.plot.run,       "plot(F; a; b), up to 3 curves", takes(3, 5) .. METHOD .. SHOWS .. CURVES .. GIVES_WAY
        #key "if(", "", "", CALCULUS, quoting.choice, 0, "if(condition; then; else)", takes(3, 3) .. QUOTING .. GIVES_WAY

        #group "Formulas", VALUE
        #key "inf", "", "", CALCULUS, values.constant, formulas.infinity, "Infinity, for an integral", GIVES_WAY

        #group "Complex numbers", VALUE
        #key "i", "", "", COMPLEX_KEYS, values.constant, 0, "The square root of -1", GIVES_WAY .. or_else("j") .. complex(z.unit)

        #group "Complex numbers", OPERATOR
        #key "angle", "", "", COMPLEX_KEYS, operators.infix, 0, "Size and angle: 5 angle 30", binds(CHOICE) .. GIVES_WAY .. also("∠") .. complex(z.from_polar)

        #group "Complex numbers", FUNCTION
        #key "re",   "", "", COMPLEX_KEYS, functions.prefix, 0, "The real part", ODD .. GIVES_WAY .. complex(z.real_part)
        #key "im",   "", "", COMPLEX_KEYS, functions.prefix, 0, "The imaginary part", ODD .. GIVES_WAY .. complex(z.imaginary_part)
        #key "conj", "", "", COMPLEX_KEYS, functions.prefix, 0, "The conjugate", ODD .. GIVES_WAY .. complex(z.conjugate)
        #key "arg",  "", "", COMPLEX_KEYS, functions.prefix, 0, "A complex value's angle", GIVES_WAY .. complex(z.argument)

        #group "RPN", OTHER
        #key "enter", "", "ent",  STACK_KEYS, rpn.stack_key, rpn.duplicate, "Copy the top of the stack", GIVES_WAY .. also("dup")
        #key "swap",  "", "swap", STACK_KEYS, rpn.stack_key, rpn.swap,      "Exchange the top two values", GIVES_WAY .. instead("(")
        #key "roll",  "", "roll", STACK_KEYS, rpn.stack_key, rpn.roll,      "Move the top to the bottom", GIVES_WAY .. instead(";")
        #key "drop",  "", "pop",  STACK_KEYS, rpn.stack_key, rpn.drop,      "Take the top off the stack", GIVES_WAY .. instead(")") .. also("pop")
        #key "lastx", "", "last", STACK_KEYS, rpn.stack_key, rpn.last_x,    "The last operand again", GIVES_WAY .. instead("ans")

        #group "Constants", VALUE
        #key "light",     "", "", NOWHERE, values.constant, math.light,          "Speed of light, m/s"
        #key "planck",    "", "", NOWHERE, values.constant, math.planck,         "Planck constant, J s"
        #key "hbar",      "", "", NOWHERE, values.constant, math.reduced_planck, "Planck over 2 pi, J s"
        #key "charge",    "", "", NOWHERE, values.constant, math.charge,         "Elementary charge, C"
        #key "boltzmann", "", "", NOWHERE, values.constant, math.boltzmann,      "Boltzmann constant, J/K"
        #key "avogadro",  "", "", NOWHERE, values.constant, math.avogadro,       "Avogadro constant, 1/mol"
        #key "gas",       "", "", NOWHERE, values.constant, math.gas,            "Molar gas constant, J/(mol K)"
        #key "gravity",   "", "", NOWHERE, values.constant, math.gravity,        "Standard gravity, m/s^2"
        #key "newton",    "", "", NOWHERE, values.constant, math.newton,         "Gravitation, m^3/(kg s^2)"
        #key "electron",  "", "", NOWHERE, values.constant, math.electron,       "Electron mass, kg"
        #key "proton",    "", "", NOWHERE, values.constant, math.proton,         "Proton mass, kg"
        #key "neutron",   "", "", NOWHERE, values.constant, math.neutron,        "Neutron mass, kg"
        #key "dalton",    "", "", NOWHERE, values.constant, math.dalton,         "Atomic mass constant, kg"
        #key "epsilon0",  "", "", NOWHERE, values.constant, math.permittivity,   "Vacuum permittivity, F/m"
        #key "mu0",       "", "", NOWHERE, values.constant, math.permeability,   "Vacuum permeability, N/A^2"

        #group "Modes", MODE
        #key "deg",     "D", "",    ANGLE_UNITS,                        modes.angles,       math.DEGREES, "Angles in degrees", ANGLE_UNIT
        #key "rad",     "U", "",    ANGLE_UNITS,                        modes.angles,       math.RADIANS, "Angles in radians", ANGLE_UNIT
        #key "grad",    "O", "",    ANGLE_UNITS,                        modes.angles,       math.GRADS,   "Angles in grads", ANGLE_UNIT
        #key "norm",    "N", "",    NOTATIONS,                          modes.plain,        NORM,         "Show up to nine digits"
        #key "raw",     "$", "",    NOTATIONS,                          modes.plain,        RAW,          "Show what BASIC would print"
        #key "fix N",   "f", "",    NOTATIONS,                          modes.fixed,        8,            "Show 0-8 decimals", sets(FIX)
        #key "sci N",   "X", "",    NOTATIONS,                          modes.scientific,   8,            "Scientific, 0-8 decimals", sets(SCI)
        #key "eng N",   "H", "",    NOTATIONS,                          modes.engineering,  8,            "Engineering, 0-8 more digits", sets(ENG)
        #key "hex",     "",  "hex", small(BITS_PAGE, 0, 0) + NOTATIONS, modes.plain,        HEX,          "Show whole numbers in hex", BITWISE
        #key "bin",     "",  "bin", small(BITS_PAGE, 0, 2) + NOTATIONS, modes.plain,        BIN,          "Show whole numbers in binary", BITWISE .. or_else("binary")
        #key "oct",     "",  "oct", small(BITS_PAGE, 0, 3) + NOTATIONS, modes.plain,        OCT,          "Show whole numbers in octal", BITWISE .. or_else("octal")
        #key "dec",     "",  "dec", small(BITS_PAGE, 0, 1) + NOTATIONS, modes.plain,        DEC,          "Show whole numbers in full", BITWISE .. or_else("decimal")
        #key "dms",     "",  "",    NOTATIONS,                          modes.plain,        DMS,          "Degrees, minutes and seconds"
        #key "ratio",   "",  "",    NOTATIONS,                          modes.plain,        RATIO,        "Show fractions, as 7/12"
        #key "group",   "",  "",    GROUPINGS,                          modes.digit_groups, GROUPED,      "Part the digits into groups"
        #key "nogroup", "",  "",    GROUPINGS,                          modes.digit_groups, UNGROUPED,    "Run the digits together"
        #key "long",    "",  "",    LENGTHS,                            modes.length,       LONG,         "Show up to 15 digits"
        #key "short",   "",  "",    LENGTHS,                            modes.length,       SHORT,        "Show up to nine digits again"
        #key "byte",    "",  "",    WORD_SIZES,                         modes.word_size,    math.BYTE,    "Words of 8 bits", BITWISE
        #key "word",    "",  "",    WORD_SIZES,                         modes.word_size,    math.WORD,    "Words of 16 bits", BITWISE
        #key "dword",   "",  "",    WORD_SIZES,                         modes.word_size,    math.DWORD,   "Words of 32 bits", BITWISE
        #key "qword",   "",  "",    WORD_SIZES,                         modes.word_size,    math.QWORD,   "Words of 64 bits", BITWISE
        #key "precise", "",  "",    ARITHMETICS,                        modes.arithmetic,   math.PRECISE, "Calculate with 19 digits"
        #key "basic",   "",  "",    ARITHMETICS,                        modes.arithmetic,   math.BASIC,   "Calculate as BASIC does"
        #key "real",    "", "", FIELDS, modes.field, formulas.REAL,      "Real operands stay real", GIVES_WAY
        #key "complex", "", "", FIELDS, modes.field, formulas.COMPLEX,   "Let sqrt(-4) be 2i", GIVES_WAY
        #key "rect",    "", "", FORMS,  modes.form,  complex_text.RECT,  "Show complex values as 3+4i", GIVES_WAY
        #key "polar",   "", "", FORMS,  modes.form,  complex_text.POLAR, "Show them as size and angle", GIVES_WAY
        #key "names",     "", "",   KEYBOARDS,                          modes.letters,      NAMES,        "Typed letters spell names", GIVES_WAY .. also("noshortcuts")
        #key "shortcuts", "", "",   KEYBOARDS,                          modes.letters,      SHORTCUTS,    "Each typed letter is a key", GIVES_WAY
        #key "algebraic", "", "",   ENTRY_ORDERS,                       rpn.switch_off,     rpn.OFF,      "Operators stand between: 3+4", GIVES_WAY
        #key "rpn",       "", "",   ENTRY_ORDERS,                       rpn.switch_on,      rpn.ON,       "Use a stack: 3 4 +", GIVES_WAY

        #group "Keypad", KEYPAD
        #key "scientific", "F3",    "",    PAGES,                 keypad.turn_page, SCIENTIFIC,  "Show the scientific keys"
        #key "programmer", "F5",    "",    PAGES,                 keypad.turn_page, PROGRAMMER,  "Show hex digits and bit keys"
        #key "statistics", "F7",    "",    PAGES,                 keypad.turn_page, STATISTICS,  "Show the statistics keys"
        #key "2nd",        ";",     "2nd", small(SCI_PAGE, 1, 0), keypad.shift,     SECOND,      "Shift to second functions"
        #key "hyp",        "h",     "hyp", small(SCI_PAGE, 1, 1), keypad.shift,     HYP,         "Shift to hyperbolic functions"
        #key "up",         "Up",    "",    NOWHERE,               keypad.move,      step(-1, 0), "Move the keypad's cursor up"
        #key "down",       "Down",  "",    NOWHERE,               keypad.move,      step(1, 0),  "Move it down"
        #key "left",       "Left",  "",    NOWHERE,               keypad.move,      step(0, -1), "Move it left"
        #key "right",      "Right", "",    NOWHERE,               keypad.move,      step(0, 1),  "Move it right"
        #key "push",       "Space", "",    NOWHERE,               keypad.push,      0,           "Press the button under it"

; Groups without a heading are left out of the host's table.
        #group "", VALUE
        #key "given",    "", "", NOWHERE, values.from_host,            given, "A value that the host put in `given`"
        #key "variable", "", "", NOWHERE, memory_keys.recall_variable, 0,     "The variable that the host chose"
        #key "local",    "", "", NOWHERE, values.local,                0,     "The local that the host chose"
        #key "x",        "", "", CALCULUS, values.variable_x,          0,     "The variable of a method"

        #group "", OPERATOR
        #key "<",  "", "", NOWHERE, operators.infix, formulas.less,     "1 if less, or else 0", binds(COMPARISON)
        #key "<=", "", "", NOWHERE, operators.infix, formulas.at_most,  "1 if not greater", binds(COMPARISON)
        #key ">",  "", "", NOWHERE, operators.infix, formulas.greater,  "1 if greater", binds(COMPARISON)
        #key ">=", "", "", NOWHERE, operators.infix, formulas.at_least, "1 if not less", binds(COMPARISON)
        #key "==", "", "", NOWHERE, operators.infix, formulas.equal,    "1 if equal", binds(COMPARISON)
        #key "<>", "", "", NOWHERE, operators.infix, formulas.unequal,  "1 if not equal", binds(COMPARISON)

        #group "", CALL
        #key "invoke(", "", "", NOWHERE, quoting.invoke, 0, "A call of a function", takes(1, ANY)
        #key "define(", "", "", NOWHERE, quoting.body,   0, "The body of a function", takes(1, 1) .. QUOTING

        #group "", OTHER
        #key "function", "", "", NOWHERE, quoting.open_function, 0, "Open a call of the function that the host chose"
        #key "naming",   "", "", NOWHERE, quoting.name_variable, 0, "Write the name of a method's variable"
        #key "view",     "", "", NOWHERE, viewer.act,    0,           "Act on the plot or the table"
        #key "flip",     "", "", NOWHERE, flip.press,    flip.change, "Flip the bit that was clicked", STORES .. runs_as(formulas.UNARY)

; The blank sets an angle's own unit apart in the expression.
        #group "", FUNCTION
        #key " rad",  "", "", NOWHERE, functions.postfix, math.from_radians, "Radians, in any angle unit"
        #key " grad", "", "", NOWHERE, functions.postfix, math.from_grads,   "Grads, in any angle unit"

        #group "", MEMORY
        #key "assign", "", "", NOWHERE, memory_keys.to_register, 0, "Store in that variable"

        #group "", KEYPAD
        #key "quit", "", "", LEAVING, gates.quit, 0, "Leave the calculator"
