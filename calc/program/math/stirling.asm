; Stirling's formula: x! = sqrt(2 pi x) e^(x (ln x - 1) + S(x)).

STIRLING_FROM = 16                      ; from here, eight terms of S are within 1E-20

two_pi  #constant 2 * PI

; acc = S(acc), which is about 1 / 12x.
stirling_series .proc
        .section counting_variables
inverse .dstruct Number
        .send

        #bounded 256, 0, at_most_one, no_digit
        #divide_into one
        #store inverse
        jsr times_itself
        #series terms
        #times inverse
        rts

; Bernoulli's B(2k) / (2k (2k - 1)).
FRACTIONS := [(1, 12), (-1, 360), (1, 1260), (-1, 1680), (1, 1188), (-691, 360360), (1, 156)]
FRACTIONS ..= [(-3617, 122400)]
terms   .for top, bottom in FRACTIONS
        .byte pair_bytes(UNIT * top / bottom)
        .next
        .byte 0
        .pend

; acc = acc!, from STIRLING_FROM up. It knows only midpoints.
large_factorial .proc
        .section counting_variables
operand         .dstruct Number
part            .dstruct Number
        .send

        #store operand
        jsr stirling_series
        #store part
        #load operand
        jsr ln
        #minus one
        #times operand
        #plus part
        jsr e_to_the
        #store part
        #load operand
        jsr root_of_two_pi_times
        #times part
        rts
        .pend

root_of_two_pi_times .proc
        #times two_pi
        jmp root_of
        .pend
