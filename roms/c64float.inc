; The C64's floating-point routines, for 64tass. docs/rom.md describes each one.
;
; Including this file emits no bytes. Without --case-sensitive, names such as ABS, INT and LOG
; hide the assembler's own functions, so nothing here uses those.

CPU_PORT        = $01

; The two accumulators, and what the routines keep beside them

FAC_EXPONENT    = $61
FAC_MANTISSA    = $62           ; four bytes, high first
FAC_SIGN        = $66
ARG_EXPONENT    = $69
ARG_MANTISSA    = $6a
ARG_SIGN        = $6e
SIGNS_DIFFER    = $6f
FAC_GUARD       = $70
UINT16_RESULT   = $14           ; low byte first
CHRGET          = $73
CHRGOT          = $79
TXTPTR          = $7a
RND_SEED        = $8b
FACSTR_TEXT     = $0100

; An error jumps through this vector with its number in X.

ERROR_VECTOR            = $0300
ILLEGAL_QUANTITY        = 14
OVERFLOW                = 15
DIVISION_BY_ZERO        = 20
RAISE_ERROR             = $a437

; Moves. "mem" is the float that A (low) and Y (high) point to.

MEMFAC          = $bba2
MEMARG          = $ba8c
FACMEM          = $bbd4         ; the pointer is in X and Y
FACARG          = $bc0c
FACARG_UNROUNDED = $bc0f
ARGFAC          = $bbfc
ROUND           = $bc1b

; FAC = mem op FAC, or FAC = ARG op FAC straight after LDA FAC_EXPONENT

PLUS            = $b867
MINUS           = $b850
MULT            = $ba28
DIVID           = $bb0f
PLUS_ARG        = PLUS + 3
MINUS_ARG       = MINUS + 3
MULT_ARG        = MULT + 3
DIVID_ARG       = DIVID + 3
POWER           = $bf7b
MEMPOW          = $bf78         ; FAC = ARG ^ mem
OR_ARG          = $afe6
AND_ARG         = $afe9

; FAC = f(FAC)

MUL10           = $bae2
DIV10           = $bafe         ; drops the sign
ADDHALF         = $b849
NEG             = $bfb4
ABS             = $bc58
SGN             = $bc39
INT             = $bccc
NOT_FAC         = $aed4
SQR             = $bf71
SQR_ARG         = $bf74
LOG             = $b9ea
EXP             = $bfed
SIN             = $e26b
COS             = $e264
TAN             = $e2b4
ATN             = $e30e
POLY            = $e059
POLYODD         = $e043
RND             = $e097

; A and the flags = 1, 0 or $ff

SIGN            = $bc2b
COMPARE         = $bc5b

; Text

STRFAC          = $bcf3         ; straight after JSR CHRGOT
FACSTR          = $bddd
PRINT_STRING    = $ab1e         ; A low, Y high
PRINT_UINT16    = $bdcd         ; A high, X low

; Integers

INT8FAC         = $bc3c         ; A
UINT8FAC        = $b3a2         ; Y
INT16FAC        = $b391         ; A high, Y low
INT16FAC_ALT    = $b395
SIGNED_FAC      = $bc44         ; $62 high, $63 low, with X = $90
UNSIGNED_FAC    = $bc49         ; likewise, with carry set
UINT24_LOAD     = $af87         ; Y high, X, A low; then UINT24FAC with carry set
UINT24FAC       = $af7e
NORMALIZE       = $b8d2
QINT            = $bc9b
FACINT16        = $b1aa         ; A high, Y low
FACUINT16       = $b7f7

; Constants

FLOAT_PI                = $aea8
FLOAT_MINUS_32768       = $b1a5
FLOAT_ONE               = $b9bc
FLOAT_SQRT_HALF         = $b9d6
FLOAT_SQRT_TWO          = $b9db
FLOAT_MINUS_HALF        = $b9e0
FLOAT_LN_TWO            = $b9e5
FLOAT_TEN               = $baf9
FLOAT_HALF              = $bf11
FLOAT_LOG2_E            = $bfbf
FLOAT_HALF_PI           = $e2e0
FLOAT_TWO_PI            = $e2e5
FLOAT_QUARTER           = $e2ea
FLOAT_ZERO              = $ecb9
FLOAT_SIZE              = 5

; The KERNAL

JIFFY_CLOCK     = $a0           ; three bytes, high first
KEY_COUNT       = $c6
KEY_BUFFER      = $0277
IRQ_VECTOR      = $0314
BRK_VECTOR      = $0316
NMI_VECTOR      = $0318
CLEAR_SCREEN    = $e544
IRQ_DEFAULT     = $ea31         ; keeps the clock, reads the keyboard and goes on to...
IRQ_ACKNOWLEDGE = $ea7e         ; ...which silences the timer and goes on to...
IRQ_RETURN      = $ea81         ; ...which restores Y, X and A
CHROUT          = $ffd2
GETIN           = $ffe4

; Maps BASIC in, from the map with only the KERNAL and I/O in ($36). Changes N and Z.
basic_in .macro
        inc CPU_PORT
        .endm

; Maps BASIC out again. Changes N and Z.
basic_out .macro
        dec CPU_PORT
        .endm

; Calls a routine with BASIC mapped in, passing it the address of a float if one is given.
; A, X, Y and carry come back from the routine; N and Z do not.
;
;       #basic_call MULT, price
basic_call .macro routine, operand=()
        #basic_in
        .if type(\operand) != tuple
        .if \routine == FACMEM
        ldx #<(\operand)
        .else
        lda #<(\operand)
        .endif
        ldy #>(\operand)
        .elsif \routine in (PLUS_ARG, MINUS_ARG, MULT_ARG, DIVID_ARG, POWER)
        lda FAC_EXPONENT
        .endif
        jsr \routine
        #basic_out
        .endm

; The five bytes nearest to a number, ties away from zero, as a tuple. A number too small for the
; format gives zero. One too large gives an exponent over 255.
float_bytes .function value
_size   := value < 0 ? -value : value
_whole  := type(0)(_size * 2 ** 161)    ; exact, even for integers beyond a double's 53 bits
_power  := -1
        .for _step := 256, _step > 0, _step >>= 1
        .if _whole >> _step >= 2 ** 32
_whole  >>= _step
_power  += _step
        .endif
        .next
_bits   := (_whole + 1) >> 1
_power  += 1 + _bits / 2 ** 32
_bits   := _bits % 2 ** 31 + (value < 0 ? 2 ** 31 : 0)
_five   := (_power,) .. ((_bits >> (24, 16, 8, 0)) & 255)
        .endf _power < 1 || _whole < 2 ** 32 ? (0, 0, 0, 0, 0) : _five

; Assembles a number as five bytes. (The assembler has taken the name "float".)
;
; degree #float5 pi / 180
float5  .macro value
        .cerror float_bytes(\value)[0] > 255, "too large for a float: ", \value
        .byte float_bytes(\value) & 255
        .endm

; Assembles the floats 0 to 9. Digit n is at offset n * FLOAT_SIZE.
float_digits .macro
        .for float_digit := 0, float_digit < 10, float_digit += 1
        #float5 float_digit
        .next
        .endm
