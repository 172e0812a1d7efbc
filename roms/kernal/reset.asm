; Start-up: the state that a machine-language program expects to find.

PAL_CYCLES_PER_SECOND = 985248
JIFFY_CYCLES    = PAL_CYCLES_PER_SECOND / 60
SCREEN_MEMORY   = $0400
BASIC_MEMORY    = $0800
BASIC_MEMORY_END = $a000
JMP_OPCODE      = $4c

        #at RESET
        jmp power_on

        #part IN_KERNAL
power_on .proc
        sei
        cld
        ldx #$ff
        txs
        jsr start_chips
        jsr clear_variables
        jsr restore_vectors
        jsr start_screen
        ldx #settings.for_basic
        jsr apply_settings
        ldx #size(read_text) - 1
-       lda read_text_image,x
        sta CHRGET,x
        dex
        bpl -
        .pend

; Waits for keys, and echoes them. There is no interpreter to hand them to.
idle    .proc
        ldx #$ff
        txs
        cli
wait    jsr GETIN
        beq wait
        jsr CHROUT
        jmp wait
        .pend

        #part IN_KERNAL
start_screen .proc
        ldx #settings.for_screen
        jsr apply_settings
        jmp CLEAR_SCREEN
        .pend

        #part IN_KERNAL
; Clears the zero page but for the port, and pages 2 and 3.
clear_variables .proc
        lda #0
        tax
-       sta $0200,x
        sta $0300,x
        cpx #CPU_PORT + 1
        bcc +
        sta 0,x
+       inx
        bne -
        ldx #settings.for_memory
        bne apply_settings
        .pend

start_chips .proc
        ldx #settings.for_chips
        .pend

; Carries out the list that starts at offset X of `settings`.
apply_settings .proc
        ldy #0
next    lda settings + 1,x
        sta vector_table + 1
        lda settings + 2,x
        sta vector_table
        lda settings,x
        sta (vector_table),y
        inx
        inx
        inx
        lda settings + 1,x
        cmp #END_OF_SETTINGS
        bne next
        rts
        .pend

END_OF_SETTINGS = $ff           ; in place of an address's high byte

setting .macro address, value
        .byte \value, >(\address), <(\address)
        .endm

wide_setting .macro address, value
        #setting \address, <(\value)
        #setting \address + 1, >(\value)
        .endm

        #part IN_KERNAL
settings .block
for_chips = * - settings
        #setting CPU_PORT, $37
        #setting CPU_DIRECTION, $2f
        #setting CIA2_PORT_A, $17       ; the VIC sees the first 16 KiB, and the serial bus rests
        #setting CIA2_DIRECTION_A, $3f
        #setting CIA2_INTERRUPTS, $7f
        #setting CIA1_COLUMNS, RESTING_COLUMNS
        #setting CIA1_COLUMNS_DIRECTION, $ff
        #setting CIA1_INTERRUPTS, $7f
        #wide_setting CIA1_TIMER_A, JIFFY_CYCLES
        #setting CIA1_INTERRUPTS, $81   ; timer A interrupts
        #setting CIA1_CONTROL_A, $11    ; load it and run
        .for control in (CIA1_CONTROL_B, CIA2_CONTROL_A, CIA2_CONTROL_B)
        #setting control, $08           ; stopped, and set to run once
        .next
        .byte 0, END_OF_SETTINGS

for_memory = * - settings
        #setting memory_bottom + 1, >BASIC_MEMORY
        #setting memory_top + 1, >BASIC_MEMORY_END
        #setting screen_page, >SCREEN_MEMORY
        #wide_setting tape_buffer, $033c
        .byte 0, END_OF_SETTINGS

for_screen = * - settings
        #setting input_device, KEYBOARD
        #setting output_device, SCREEN
        #setting held_key, NO_KEY
        #setting pressed_key, NO_KEY
        #setting most_keys, KEY_BUFFER_SIZE
        #setting text_colour, LIGHT_BLUE
        #wide_setting KEYBOARD_VECTOR, KEY_DECODER
        #setting is_pal, 1
        #setting VIC_CONTROL_1, $1b     ; text, 25 rows, display on
        #setting VIC_CONTROL_2, $c8     ; 40 columns
        #setting VIC_MEMORY, $14        ; SCREEN_MEMORY and the upper-case characters
        #setting VIC_BORDER, LIGHT_BLUE
        #setting VIC_BACKGROUND, BLUE
        .byte 0, END_OF_SETTINGS

for_basic = * - settings
        #wide_setting ERROR_VECTOR, ERROR_DEFAULT
        #wide_setting ERROR_VECTOR + 2, MAIN_DEFAULT
        .for nth in range(len(INTERPRETER))
        #wide_setting ERROR_VECTOR + 4 + 2 * nth, INTERPRETER[nth]
        .next
        #setting USR_JUMP, JMP_OPCODE
        #wide_setting USR_JUMP + 1, RAISE_ILLEGAL_QUANTITY
        #wide_setting to_integer_vector, FACINT16
        #wide_setting from_integer_vector, INT16FAC
        #wide_setting basic_start, BASIC_MEMORY + 1
        #setting string_bottom + 1, >BASIC_MEMORY_END
        #setting basic_top + 1, >BASIC_MEMORY_END
        #setting RND_SEED, $80
        .byte 0, END_OF_SETTINGS
        .bend
        .cerror size(settings) > 256, "X cannot reach all the settings"

        #part IN_KERNAL
; CHRGET steps TXTPTR and CHRGOT does not. Both skip blanks and return the character in A, with
; carry clear for a digit and Z set for a NUL or a colon. Both keep X and Y.
read_text_image
        .logical CHRGET
read_text .block
        inc TXTPTR
        bne fetch
        inc TXTPTR + 1
fetch   lda @w 0                ; whose operand is TXTPTR
        .cerror fetch != CHRGOT, "CHRGOT has moved"
        cmp #" "
        beq read_text
        cmp #"0"
        bcc +
        cmp #":"
        rts
+       cmp #0
        rts
        .bend
        .here
