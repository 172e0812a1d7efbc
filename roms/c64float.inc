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

; What compilers' libraries and compiled BASIC also use. A program may have names like these of its
; own, which then win.

        .weak
SYNTAX                  = 11
STRING_TOO_LONG         = 23
RAISE_SYNTAX            = $af08
RAISE_ILLEGAL_QUANTITY  = $b248

FLOAT_POINTER   = $22
FLOAT_TEMPORARY = $57
POINTER_FAC     = $bba6         ; MEMFAC, through FLOAT_POINTER
POINTER_ARG     = $ba90         ; MEMARG, likewise
FACMEM_UNROUNDED = $bbd7
FACMEM_TEMPORARY = $bbca
MULT_NONZERO    = $ba30         ; MULT_ARG, for a FAC that is not 0, with any flags
DIVID_NONZERO   = $bb14         ; DIVID_ARG, likewise
PLUS_INT8       = $bd7e         ; A
INT32FAC        = $bc4f         ; $62-$65 with the exponent X, and A = 0; carry clear negates
NORMALIZE_SIZE  = $b8d7
QINT16          = $b1bf
COUNTED_STRFAC  = $b7b5         ; A characters at FLOAT_POINTER
FACSTR_AT       = $bddf         ; to $ff + Y

FLOAT_BELOW_1E8         = $bdb3
FLOAT_BELOW_1E9         = $bdb8
FLOAT_1E9               = $bdbd
FLOAT_TWO_PI_ALT        = $e309

BASIC_FILE      = $13           ; the file that PRINT and INPUT use, or 0
LINE_BUFFER     = $0200
PRINT_FAC       = $aabc
PRINT_RETURN    = $aad7
PRINT_COUNTED   = $ab24         ; A characters at FLOAT_POINTER
PRINT_COUNTED_X = $ab25
PRINT_RIGHT     = $ab3b
PRINT_CHARACTER = $ab47
PRINT_EXTRA_IGNORED = $acf4
INPUT_LINE      = $a560

CLOCK_LOAD      = $af84
TEXT_TO_CLOCK   = $a9e7         ; HHMMSS at FLOAT_POINTER
CLOCK_TO_TEXT   = $be68         ; after CLOCK_LOAD, with Y = CLOCK_DIGITS
CLOCK_DIGITS    = $24
CLOCK_TEXT_AT   = $71

; The ways back to BASIC, and what some vectors hold at first

COLD_START_VECTOR = $a000
WARM_START_VECTOR = $a002
READY           = $a474
MAIN_DEFAULT    = $a483
WARM_START      = $e37b
ERROR_DEFAULT   = $e38b
COLD_START      = $e394
RESET           = $fce2
NMI_DEFAULT     = $fe47
BRK_DEFAULT     = $fe66
NMI_RETURN      = $febc         ; like IRQ_RETURN
CHRIN_DEFAULT   = $f157
CHROUT_DEFAULT  = $f1ca

; The screen editor

CURSOR_COLUMN   = $d3           ; up to 79, in a line of two rows
CURSOR_ROW      = $d6
CURSOR_HOME     = $e566
PLACE_CURSOR    = $e56c         ; at CURSOR_ROW and CURSOR_COLUMN
TAKE_KEY        = $e5b4         ; from a buffer that is not empty
SCREEN_PRINT    = $e716
CLEAR_ROW       = $e9ff         ; X
POINT_AT_COLOURS = $ea24
ROW_ADDRESSES   = $ecf0         ; the low byte of each

; The rest of the KERNAL's jump table

KERNAL_CINT     = $ff81
KERNAL_IOINIT   = $ff84
KERNAL_RAMTAS   = $ff87
KERNAL_RESTOR   = $ff8a
KERNAL_VECTOR   = $ff8d
KERNAL_SETMSG   = $ff90
KERNAL_SECOND   = $ff93
KERNAL_TKSA     = $ff96
KERNAL_MEMTOP   = $ff99
KERNAL_MEMBOT   = $ff9c
KERNAL_SCNKEY   = $ff9f
KERNAL_SETTMO   = $ffa2
KERNAL_ACPTR    = $ffa5
KERNAL_CIOUT    = $ffa8
KERNAL_UNTLK    = $ffab
KERNAL_UNLSN    = $ffae
KERNAL_LISTEN   = $ffb1
KERNAL_TALK     = $ffb4
KERNAL_READST   = $ffb7
KERNAL_SETLFS   = $ffba
KERNAL_SETNAM   = $ffbd
KERNAL_OPEN     = $ffc0
KERNAL_CLOSE    = $ffc3
KERNAL_CHKIN    = $ffc6
KERNAL_CHKOUT   = $ffc9
KERNAL_CLRCHN   = $ffcc
CHRIN           = $ffcf
KERNAL_LOAD     = $ffd5
KERNAL_SAVE     = $ffd8
KERNAL_SETTIM   = $ffdb
KERNAL_RDTIM    = $ffde
KERNAL_STOP     = $ffe1
KERNAL_CLALL    = $ffe7
KERNAL_UDTIM    = $ffea
KERNAL_SCREEN   = $ffed
KERNAL_PLOT     = $fff0
KERNAL_IOBASE   = $fff3
        .endweak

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
        .if \routine in (FACMEM, FACMEM_UNROUNDED)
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
