; The Clenshaw-Curtis rule on -1 to 1: the nodes are cos(k pi / ORDER), for k from 0 to ORDER.

ORDER      = 24
ENTRY_SIZE = 8                          ; bytes of a fixed-point value...
ENTRY_BITS = 63                         ; ...and its bits after the point

; acc = the node's place.
load_node .proc
        lda #places - tables
        jsr load_entry
        lda #ORDER / 2
        sec
        sbc node
        jmp number.change_sign_if
        .pend

load_weight .proc
        lda #weights - tables
        #fall_into load_entry
        .pend

; acc = the node's entry in the table at A. The rule is symmetric, so a table holds only its first half.
load_entry .proc
        sta number.pointer
        lda #ORDER
        sec
        sbc node
        cmp node
        bcc +
        lda node
+       asl a
        asl a
        asl a
        adc number.pointer
        tay
        ldx #0
        stx number.integer.value + ENTRY_SIZE
-       lda tables,y
        sta number.integer.value,x
        iny
        inx
        cpx #ENTRY_SIZE
        bne -
        jsr number.from_bits
        lda #-ENTRY_BITS
        jmp number.times_two_to
        .pend

; cos(k pi / ORDER) in fixed point, by its power series.
fixed_cosine .function k
_angle  = number.PI * k / ORDER
_sum    := 0
_term   := number.UNIT
        .for _order := 2, abs(_term) > number.UNIT >> 90, _order += 2
_sum    += _term
_term   := -_term * _angle / number.UNIT * _angle / number.UNIT / (_order * (_order - 1))
        .next
        .endf 2 * k == ORDER ? 0 : _sum

COSINES := []
        .for _k in range(ORDER + 1)
COSINES ..= [fixed_cosine(_k)]
        .next

; The integral of the polynomial that is 1 at the node k and 0 at the others.
fixed_weight .function k
_sum    := number.UNIT
        .for _j in range(1, ORDER / 2 + 1)
_cosine := COSINES[ORDER - abs(2 * _j * k % (2 * ORDER) - ORDER)]
_sum    -= _cosine * (2 * _j == ORDER ? 1 : 2) / (4 * _j * _j - 1)
        .next
        .endf _sum * (k == 0 ? 1 : 2) / ORDER

entry_bytes .function value
_rounded = ((value >> (number.UNIT_BITS - ENTRY_BITS - 1)) + 1) >> 1
        .endf (_rounded >> 8 * range(ENTRY_SIZE)) & $ff

tables
places  .for _k in range(ORDER / 2 + 1)
        .byte entry_bytes(COSINES[_k])
        .next

weights .for _k in range(ORDER / 2 + 1)
        .byte entry_bytes(fixed_weight(_k))
        .next
