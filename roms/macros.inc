; Idioms shared by the ROM's sources.

; A public constant.
constant .macro address, value
        #at \address, DATA
        #float5 \value
        .endm

; Jumps if the zero flag is set, however far.
jeq     .macro target
        bne * + 5
        jmp \target
        .endm

; The same if it is clear.
jne     .macro target
        beq * + 5
        jmp \target
        .endm

push_registers .macro
        pha
        txa
        pha
        tya
        pha
        .endm

pull_registers .macro
        pla
        tay
        pla
        tax
        pla
        .endm

; An integer as a list of `length` bytes, high byte first.
big_endian .function value, length
        .endf (value >> (8 * range(length - 1, -1, -1))) & 255

; The integer nearest to a real number.
nearest .function value
        .endf int(floor(value + 0.5))

; The macros below work on numbers of `size` bytes, stored high byte first. They change A.

copy    .macro source, target, size
        .for nth := 0, nth < \size, nth += 1
        lda \source + nth
        sta \target + nth
        .next
        .endm

fill_with .macro value, target, size
        lda #\value
        .for nth := 0, nth < \size, nth += 1
        sta \target + nth
        .next
        .endm

load_constant .macro value, target, size
        .for nth := 0, nth < \size, nth += 1
        lda #big_endian(\value, \size)[nth]
        sta \target + nth
        .next
        .endm

; target = left + right + carry
add     .macro left, right, target, size
        .for nth := \size - 1, nth >= 0, nth -= 1
        lda \left + nth
        adc \right + nth
        sta \target + nth
        .next
        .endm

; target = left - right - borrow
subtract .macro left, right, target, size
        .for nth := \size - 1, nth >= 0, nth -= 1
        lda \left + nth
        sbc \right + nth
        sta \target + nth
        .next
        .endm

; These two pass the carry through the number, and keep A.

rotate_left .macro number, size
        .for nth := \size - 1, nth >= 0, nth -= 1
        rol \number + nth
        .next
        .endm

rotate_right .macro number, size
        .for nth := 0, nth < \size, nth += 1
        ror \number + nth
        .next
        .endm

; number = 10 * number + A + carry. What overflows is A + carry. Changes X.
times_ten .macro number, size
        .for nth := \size - 1, nth >= 0, nth -= 1
        ldx \number + nth
        adc times_ten_low,x
        sta \number + nth
        lda times_ten_high,x
        .next
        .endm
