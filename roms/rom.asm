; The BASIC and KERNAL images: their sources, and where each part goes.
;
; A public entry point pins itself with #at. The other sections fill the gaps, and whatever is left
; holds an opcode that halts. The math runs across both images, as it does in Commodore's.
;
; If a section outgrows its gap, the build says by how much. Move it, or a neighbour, to another.

        .include "c64float.inc"
        .include "workspace.inc"
        .include "macros.inc"
        .include "kernal/hardware.inc"

constant .macro address, value
        #at \address
        #float5 \value
        .endm

*       = $a000
        #absent $a000
        .dsection multiply
        .dsection sine_curve
        #at $a200
        .dsection times_ten_tables
        .dsection horner
        .dsection errors
        #absent $a474                   ; READY
        .dsection cosine_curve
        .dsection cotangent_curve
        #absent $a7ae                   ; the interpreter's loop
        .dsection wide_divide
        #absent $a871                   ; RUN
        .dsection exact
        .dsection scale_digits
        .dsection short_number
        #absent $aad7                   ; print a new line
        .dsection compare_sizes
        .dsection print_string
        .dsection log_slope_curve
        #absent $ad8a                   ; evaluate a number
        #absent $ad9e                   ; evaluate an expression
        .dsection root
        #constant FLOAT_PI, pi
        .dsection logic_not
        #absent $aefd                   ; expect a comma
        .dsection exponential
        .dsection from_uint24
        .dsection power
        .dsection logic
        .dsection wide_moves
        #absent $b08b                   ; find a variable
        .dsection curves
        .dsection to_int16
        .dsection move_helpers
        .dsection wide_align
        .dsection log
        .dsection from_int16
        .dsection divide
        .dsection add
        .dsection worths
        .dsection read_digits
        #absent $b79e                   ; evaluate a byte
        .dsection curve_start
        .dsection to_uint16
        .dsection integers
        .dsection add_entries
        .dsection normalize
        .dsection log_near_one
        #constant FLOAT_ONE, 1
        #constant FLOAT_SQRT_HALF, sqrt(0.5)
        #constant FLOAT_SQRT_TWO, sqrt(2)
        #constant FLOAT_MINUS_HALF, -0.5
        #constant FLOAT_LN_TWO, log(2)
        .dsection log_entry
        .dsection exp
        .dsection multiply_entries
        .dsection memarg
        .dsection tens
        .dsection divide_entries
        .dsection wide_multiply
        .dsection moves
        .dsection sign
        .dsection sgn
        .dsection from_int8
        .dsection compare
        .dsection floor
        .dsection strfac
        .dsection print_uint16
        .dsection facstr
        .dsection wide_normalize
        #constant FLOAT_HALF, 0.5
        .dsection wide
        .dsection root_entries
        .dsection power_entries
        .dsection negate
        #constant FLOAT_LOG2_E, 1 / log(2)
        .dsection exp_entry
        #at $c000

*       = $e000
        .dsection series
        .dsection random
        .dsection rows
        .dsection trig_entries
        #constant FLOAT_HALF_PI, pi / 2
        #constant FLOAT_TWO_PI, 2 * pi
        #constant FLOAT_QUARTER, 0.25
        .dsection arctan
        .dsection find_digits
        .dsection screen
        .dsection log_curve
        .dsection irq_handler
        .dsection reset
        .dsection getin
        .dsection interrupt_entries
        .dsection angles
        #constant FLOAT_ZERO, 0
        .dsection powers_of_ten
        .dsection trig
        #at $f000
        .dsection squares
        .dsection keyboard
        .dsection tangent
        .dsection exp_curve
        .dsection arctan_curve

        ; The jump table, from $ff81, has only these two.
        #absent $ff81
        #at CHROUT
        jmp put_character
        #at GETIN
        jmp get_key
        #at $fffa
        .word nmi, reset, irq

        .include "float/errors.asm"
        .include "float/moves.asm"
        .include "float/sign.asm"
        .include "float/add.asm"
        .include "float/multiply.asm"
        .include "float/divide.asm"
        .include "float/integers.asm"
        .include "float/logic.asm"
        .include "wide/rows.asm"
        .include "wide/wide.asm"
        .include "wide/shift.asm"
        .include "wide/multiply.asm"
        .include "wide/divide.asm"
        .include "wide/curves.asm"
        .include "text/tables.asm"
        .include "text/exact.asm"
        .include "text/parse.asm"
        .include "text/short.asm"
        .include "text/scale.asm"
        .include "text/format.asm"
        .include "text/print.asm"
        .include "functions/root.asm"
        .include "functions/log.asm"
        .include "functions/exp.asm"
        .include "functions/power.asm"
        .include "functions/angles.asm"
        .include "functions/trig.asm"
        .include "functions/arctan.asm"
        .include "functions/series.asm"
        .include "functions/random.asm"
        .include "kernal/reset.asm"
        .include "kernal/interrupts.asm"
        .include "kernal/keyboard.asm"
        .include "kernal/screen.asm"

; Programs call the KERNAL's services, and take interrupts, with BASIC mapped out.
KERNAL_CODE = [reset, irq, nmi, get_key, scan_keyboard, put_character]
        .cerror any(KERNAL_CODE < $e000), "KERNAL code has landed in the BASIC image"
