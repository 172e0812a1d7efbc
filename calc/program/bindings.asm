; Writes program.h, which tells the host the program's addresses and keys. The assembler does it,
; so that C repeats neither.

        .virtual
        .include "c64calc.asm"
        .endv

        * = 0

define  .macro name, value
        .text format("#define PROGRAM_%s %d", \name, \value), 10
        .endm

; Writes a C enumeration of a scope's constants.
enumerate .macro type, prefix, scope, names
        .text "typedef enum {", 10
        .for index in range(len(\names))
        .text format("    %s%s = %d,", \prefix, repr(\names[index])[1:], \scope.\names[index]), 10
        .next
        .text "} ", \type, ";", 10
        .endm

quoted  .function text
        .endf '"' .. text .. '"'

        .text "#pragma once", 10
        #enumerate "Phase", "PHASE_", utility, [.OPERAND_DUE, .OPERATOR_HELD, .FUNCTION_HELD, .SETTLED, .COMPUTED, .TYPING, .CLOSED]
        #enumerate "AngleUnit", "ANGLE_", math, [.DEGREES, .RADIANS, .GRADS]
        #enumerate "DisplayFormat", "FORMAT_", utility, [.NORM, .RAW, .FIX, .SCI, .ENG, .HEX, .BIN, .OCT, .DEC, .DMS, .RATIO]
        #enumerate "DisplayLength", "LENGTH_", utility, [.SHORT, .LONG]
        #enumerate "Grouping", "DIGITS_", utility, [.UNGROUPED, .GROUPED]
        #enumerate "WordSize", "SIZE_", math, [.QWORD, .DWORD, .WORD, .BYTE]
        #enumerate "Field", "FIELD_", formulas, [.REAL, .COMPLEX]
        #enumerate "ComplexForm", "FORM_", utility.complex_text, [.RECT, .POLAR]
        #enumerate "Arithmetic", "ARITHMETIC_", math, [.PRECISE, .BASIC]

        #define "REGISTER_COUNT", utility.REGISTER_COUNT
        #define "VARIABLE_COUNT", utility.VARIABLE_COUNT
        #define "LONGEST_NAME", utility.LONGEST_NAME
        #define "MOST_DECIMALS", utility.KEYS[utility.KEY["fix"]].argument
        #define "LONGEST_NUMBER", utility.entry.LONGEST
        #define "SEED_GIVEN", math.SEED_GIVEN

        #define "START", launch.start
        #define "NEXT_EVENT", os.next_event
        #define "NEEDS_DRAWING", os.needs_drawing
        #define "PRESSED", utility.pressed
        #define "WAS_REFUSED", utility.was_refused
        #define "ERROR", utility.error
        #define "OPERAND", utility.operand
        #define "GIVEN", utility.given
        #define "GIVEN_NAME", utility.given_name
        #define "AWAITING", utility.awaiting
        #define "AWAITED_DIGIT", utility.awaited_digit
        #define "PREVIOUS", utility.previous
        #define "PHASE", utility.phase
        #define "DEPTH", utility.stack.depth
        #define "CURSOR", utility.keypad.marks.cursor
        #define "GIVEN_KEY", utility.KEY["given"]
        #define "BY_NUMBER", utility.BY_NUMBER
        #define "NUMBERED_KEY", utility.numbered_key
        #define "TIMER", interrupts.timer
        #define "NONE", utility.NONE
        #define "EXPRESSION", utility.expression.text
        #define "EXPRESSION_LENGTH", utility.expression.marks.length
        #define "KEEP_VALUE", utility.expression.keep_value
        #define "ENDS_VALUE", utility.expression.ENDS_VALUE

        #define "MEMORY", utility.memory
        #define "ANSWER", utility.answer
        #define "REGISTERS", utility.registers
        #define "DISPLAY_FORMAT", utility.display_format
        #define "DECIMALS", utility.decimals
        #define "DISPLAY_LENGTH", utility.display_length
        #define "ARITHMETIC", math.arithmetic
        #define "FIELD", formulas.field
        #define "FORM", utility.complex_text.form
        #define "ENTRY_ORDER", utility.rpn.mode
        #define "STACK_CEILING", utility.rpn.ceiling
        #define "STACK_BOTTOM", utility.rpn.BOTTOM
        #define "STACK_LAST_X", utility.rpn.LAST_X
        #define "STACK_CAPACITY", utility.rpn.MOST_VALUES
        #define "STACK_SHOWN_SLOT", utility.rpn.levels.shown_slot
        #define "TAKING", utility.rpn.taking
        #define "OPENS", utility.rpn.OPENS
        #define "SLOTS", formulas.values.slots
        #define "SLOT_FLAGS", formulas.values.slot_flags
        #define "TWIN_SLOT", formulas.values.TWIN
        #define "IS_COMPLEX", formulas.values.IS_COMPLEX
        #define "GROUPING", utility.grouping
        #define "WORD_SIZE", math.word_size
        #define "DATA", math.statistics.saved
        #define "DATA_NUMBERS", size(math.statistics.saved) / number.SIZE
        #define "DATA_REVISION", math.statistics.revision
        #define "LIST", math.statistics.listed.packed_data
        #define "LIST_COUNT", math.statistics.listed.count
        #define "LIST_ROOM", math.statistics.listed.ROOM
        #define "LIST_LENGTH_BITS", math.statistics.listed.LENGTH_BITS
        #define "LIST_Y_FOLLOWS", math.statistics.listed.Y_FOLLOWS
        #define "MOST_LISTED", math.statistics.listed.MOST
        .text "#define PROGRAM_LIST_PACKING"
        .for place in math.statistics.listed.PACKING
        .text format(" %d,", place)
        .next
        .text 10
        #define "ANGLE_UNIT", math.angle_unit
        #define "RANDOM_SEED", math.random_seed
        #define "RANDOM_SOURCE", math.random_source

        #define "NUMBER_SIZE", number.SIZE
        #define "NUMBER_EXPONENT", number.Number.exponent
        #define "NUMBER_BOUND", number.Number.bound
        #define "LEAST_BOUND", number.POINT
        #define "ABOUT_ZERO", causes.ABOUT_ZERO
        #define "RIGHT", math.right
        #define "RESULT", math.result
        #define "NEAREST_FLOAT", math.round_to_float
        #define "PRINT_CARRIED", math.print_carried
        #define "PRINT_BOUND", math.print_bound
        #define "DIGITS", number.decimal.digits
        #define "DIGIT_COUNT", number.decimal.LENGTH
        #define "DIGITS_EXPONENT", number.decimal.exponent
        #define "DIGITS_ARE_NEGATIVE", number.decimal.is_negative

        #define "STORE", formulas.steps
        #define "STORE_SIZE", formulas.STORE_SIZE
        #define "NEXT_STEP", formulas.position
        #define "STORE_LOADED", formulas.loaded
        #define "FUNCTION_PLACES", formulas.FUNCTION_PLACES
        #define "FUNCTIONS_LOW", formulas.functions.low
        #define "FUNCTIONS_HIGH", formulas.functions.high
        #define "RECORD_END", utility.recorder.mark
        #define "PROGRESS", formulas.progress.text
        #define "PROGRESS_LENGTH", size(formulas.progress.text)
        #define "IS_STOPPED", formulas.progress.is_stopped

        #define "MULTIPLY", os.multiply
        #define "MULTIPLIER", os.multiplier
        #define "MULTIPLICAND", os.multiplicand
        #define "PRODUCT", os.product
        #define "DIVIDE", os.divide
        #define "DIVIDEND", os.dividend
        #define "DIVISOR", os.divisor
        #define "QUOTIENT", os.quotient
        #define "REMAINDER", os.remainder
        #define "OS", os
        #define "UTILITY", utility
        #define "END", PROGRAM_END

        .include "screen_bindings.asm"
        .include "cause_bindings.asm"
        .include "key_bindings.asm"
