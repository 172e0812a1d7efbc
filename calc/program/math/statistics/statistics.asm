; Statistics. Most measures come from totals, so there is no limit on the count of data. Only those of
; order.asm need the data one by one.

EXTREMES = 3

; The totals of one column. They are of the distances from its first value's midpoint, so that an
; offset which all values share costs no digits.
Moments .struct
count           .dstruct Number
origin          .dstruct Number
sum             .dstruct Number
squares         .dstruct Number
        .ends

Totals  .struct
across          .dstruct Moments        ; of x
up              .dstruct Moments        ; of y, in the data that are pairs
products        .dstruct Number         ; of their distances
lowest          .fill EXTREMES * SIZE   ; see extremes.asm
highest         .fill EXTREMES * SIZE
        .ends

        .section variables
saved   .block                          ; numbers only, which the host keeps as they are
totals          .dstruct Totals
; Before the newest datum, so that it can be taken out without rounding error.
earlier         .dstruct Totals
newest_x        .dstruct Number
newest_y        .dstruct Number
newest_parts    .dstruct Number         ; 1, 2 for a pair, or 0 if `earlier` is of no use
        .bend
revision        .byte ?                 ; changes with the data
        .send

        .section measure_variables
column          .dstruct Moments        ; the current one; only these formulas run while a call fills it
        .send

totals  = saved.totals

; Copies up to 255 bytes. Changes A and X.
copy_block .macro from, to
        ldx #size(\from)
-       lda \from - 1,x
        sta \to - 1,x
        dex
        bne -
        .endm

        .include "collecting.asm"
        .include "extremes.asm"
        .include "measures.asm"
listed  .binclude "list.asm"
order   .binclude "order.asm"
