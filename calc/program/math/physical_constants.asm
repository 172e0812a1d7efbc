; Physical constants in SI units: the CODATA 2022 recommended values, as NIST publishes them.

PLANCK          = 662607015             ; E-42
BOLTZMANN       = 1380649               ; E-29
AVOGADRO        = 602214076             ; E+15

; The body of a formula that gives a whole number times a power of ten.
give    .macro coefficient, exponent
        jsr load_inline
        .byte pair_bytes((\coefficient) * UNIT)
        .char \exponent
        .endm

; acc = the number after the call, and returns to the caller's caller.
load_inline .proc
        pla
        sta pointer
        pla
        sta pointer + 1
        jsr clear
        ldy #PAIR_SIZE
-       lda (pointer),y
        sta acc - 1,y
        dey
        bne -
        ldy #PAIR_SIZE + 1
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
