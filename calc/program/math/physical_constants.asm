; Physical constants in SI units: the CODATA 2022 recommended values, as NIST publishes them.

PLANCK          = 662607015             ; E-42
BOLTZMANN       = 1380649               ; E-29
AVOGADRO        = 602214076             ; E+15

; The body of a formula that gives a fixed-point value times a power of ten.
give    .macro value, exponent
        jsr load_inline
        #constant \value, \exponent
        .endm

; acc = the number after the call, and returns to the caller's caller.
load_inline .proc
        pla
        tax
        pla
        tay
        inx
        bne +
        iny
+       txa
        jmp load_from
        .pend

light           #give 299792458 * UNIT, 0
planck          #give PLANCK * UNIT, -42
reduced_planck  #give PLANCK * UNIT * UNIT / (2 * PI), -42
charge          #give 1602176634 * UNIT, -28
boltzmann       #give BOLTZMANN * UNIT, -29
avogadro        #give AVOGADRO * UNIT, 15
gas             #give AVOGADRO * BOLTZMANN * UNIT, 15 - 29
gravity         #give 980665 * UNIT, -5
newton          #give 667430 * UNIT, -16
electron        #give 91093837139 * UNIT, -41
proton          #give 167262192595 * UNIT, -38
neutron         #give 167492750056 * UNIT, -38
dalton          #give 166053906892 * UNIT, -38
permittivity    #give 88541878188 * UNIT, -22
permeability    #give 125663706127 * UNIT, -17
