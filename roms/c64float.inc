; The C64's floating-point routines, for 64tass. docs/rom.md describes each one.

CPU_PORT        = $01

FAC_EXPONENT    = $61
FAC_MANTISSA    = $62           ; four bytes, high first
FAC_SIGN        = $66
ARG_EXPONENT    = $69
ARG_MANTISSA    = $6a
ARG_SIGN        = $6e
SIGNS_DIFFER    = $6f
FAC_GUARD       = $70
CHRGET          = $73
CHRGOT          = $79
TXTPTR          = $7a
RND_SEED        = $8b
FACSTR_TEXT     = $0100

ERROR_VECTOR            = $0300
ILLEGAL_QUANTITY        = 14
OVERFLOW                = 15
DIVISION_BY_ZERO        = 20

MEMFAC          = $bba2
MEMARG          = $ba8c
FACMEM          = $bbd4
FACARG          = $bc0c
ARGFAC          = $bbfc
ROUND           = $bc1b
PLUS            = $b867
MINUS           = $b850
MULT            = $ba28
DIVID           = $bb0f
PLUS_ARG        = PLUS + 3
MINUS_ARG       = MINUS + 3
MULT_ARG        = MULT + 3
DIVID_ARG       = DIVID + 3
POWER           = $bf7b
MEMPOW          = $bf78
MUL10           = $bae2
DIV10           = $bafe
ADDHALF         = $b849
NEG             = $bfb4
ABS             = $bc58
SGN             = $bc39
INT             = $bccc
SIGN            = $bc2b
COMPARE         = $bc5b
SQR             = $bf71
LOG             = $b9ea
EXP             = $bfed
SIN             = $e26b
COS             = $e264
TAN             = $e2b4
ATN             = $e30e
POLY            = $e059
POLYODD         = $e043
RND             = $e097
STRFAC          = $bcf3
FACSTR          = $bddd
INT8FAC         = $bc3c
UINT8FAC        = $b3a2
INT16FAC        = $b391
NORMALIZE       = $b8d2
QINT            = $bc9b
FACINT16        = $b1aa
FACUINT16       = $b7f7

GETIN           = $ffe4
CHROUT          = $ffd2

; Maps BASIC in, from the map with only the KERNAL and I/O in ($36). Changes N and Z.
basic_in .macro
        inc CPU_PORT
        .endm

; Maps BASIC out again. Changes N and Z.
basic_out .macro
        dec CPU_PORT
        .endm
