; Physical constants in SI units: the CODATA 2022 recommended values, as NIST publishes them.

PLANCK          = 662607015             ; E-42
BOLTZMANN       = 1380649               ; E-29
AVOGADRO        = 602214076             ; E+15

; The body of a formula that gives a whole number times a power of ten. The pair's last zero bytes are
; left out.
give    .macro coefficient, exponent
_bytes  := pair_bytes((\coefficient) * UNIT)
        .while _bytes[-1] == 0
_bytes  := _bytes[:-1]
        .endwhile
        jsr load_inline
        .char \exponent
        .byte len(_bytes) + 2, _bytes
        .endm

; acc = the number after the call, and returns to the caller's caller.
load_inline .proc
        pla
        sta pointer
        pla
        sta pointer + 1
        jsr clear
        ldy #2
        lda (pointer),y
        tay
-       lda (pointer),y
        sta acc - 3,y
        dey
        cpy #2
        bne -
        dey
        lda (pointer),y
        jmp times_ten_to
        .pend

reduced_planck .proc
        #load value
        rts

value   #constant PLANCK * UNIT * UNIT / (2 * PI), -42
        .pend

light           #give 299792458, 0
planck          #give PLANCK, -42
charge          #give 1602176634, -28
boltzmann       #give BOLTZMANN, -29
avogadro        #give AVOGADRO, 15
gas             #give AVOGADRO * BOLTZMANN, 15 - 29
gravity         #give 980665, -5
newton          #give 667430, -16
electron        #give 91093837139, -41
proton          #give 167262192595, -38
neutron         #give 167492750056, -38
dalton          #give 166053906892, -38
permittivity    #give 88541878188, -22
permeability    #give 125663706127, -17
