; The BASIC and KERNAL images. The math runs across both, as it does in Commodore's.

        .include "c64float.inc"
        .include "workspace.inc"
        .include "placement.inc"
        .include "macros.inc"
        .include "kernal/hardware.inc"
        .include "kernal/variables.inc"
        .include "kernal/petscii.inc"

        .for image in IMAGES
*       = image
        .fill IMAGE_SIZE, HALT
        .next

        .include "float/constants.asm"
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
        .include "functions/root.asm"
        .include "functions/log.asm"
        .include "functions/exp.asm"
        .include "functions/power.asm"
        .include "functions/angles.asm"
        .include "functions/trig.asm"
        .include "functions/arctan.asm"
        .include "functions/series.asm"
        .include "functions/random.asm"
        .include "basic/print.asm"
        .include "basic/input.asm"
        .include "basic/time.asm"
        .include "basic/ready.asm"
        .include "kernal/jump_table.asm"
        .include "kernal/reset.asm"
        .include "kernal/interrupts.asm"
        .include "kernal/clock.asm"
        .include "kernal/keyboard.asm"
        .include "kernal/screen.asm"
        .include "kernal/editor.asm"
        .include "kernal/line_input.asm"
        .include "kernal/files.asm"
        #end_part

*       = CPU_VECTORS
        .word nmi, RESET, irq

PLACES  = pack_parts(parts)
