; The chips that the KERNAL uses.

CPU_DIRECTION   = $00

VIC             = $d000
VIC_CONTROL_1   = VIC + $11
VIC_CONTROL_2   = VIC + $16
VIC_MEMORY      = VIC + $18
VIC_BORDER      = VIC + $20
VIC_BACKGROUND  = VIC + $21
COLOUR_MEMORY   = $d800

CIA1_COLUMNS    = $dc00
RESTING_COLUMNS = $7f           ; the column of RUN/STOP, and the pots of port 1
CIA1_ROWS       = $dc01
CIA1_COLUMNS_DIRECTION = $dc02
CIA1_TIMER_A    = $dc04
CIA1_INTERRUPTS = $dc0d
CIA1_CONTROL_A  = $dc0e
CIA1_CONTROL_B  = $dc0f
CIA2_PORT_A     = $dd00
CIA2_DIRECTION_A = $dd02
CIA2_INTERRUPTS = $dd0d
CIA2_CONTROL_A  = $dd0e
CIA2_CONTROL_B  = $dd0f

COLUMNS         = 40
ROWS            = 25
BLUE            = 6
LIGHT_BLUE      = 14
