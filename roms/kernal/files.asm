; Files and channels, on a machine whose only devices are the keyboard and the screen.
; A routine that fails returns carry set and one of these in A.

TOO_MANY_FILES  = 1
FILE_OPEN       = 2
FILE_NOT_OPEN   = 3
DEVICE_NOT_PRESENT = 5
NOT_INPUT_FILE  = 6
NOT_OUTPUT_FILE = 7
MISSING_FILE_NAME = 8
ILLEGAL_DEVICE  = 9

NO_DEVICE_STATUS = $80
TAPE            = 1
FIRST_SERIAL_DEVICE = 4

        #part IN_KERNAL
; SETLFS
set_file .proc
        sty secondary_address
        stx device
        sta file_number
        rts
        .pend

        #part IN_KERNAL
; SETNAM
set_name .proc
        sty file_name + 1
        stx file_name
        sta name_length
        rts
        .pend

        #part IN_KERNAL
set_message_mode .proc
        sta message_mode
        .pend
read_status .proc
        lda status
        rts
        .pend

        #part IN_KERNAL
set_timeout .proc
        sta serial_timeout
        rts
        .pend

        #part IN_KERNAL
; Every call to the serial bus.
no_answer .proc
        #fill_with NO_DEVICE_STATUS, status, 1
        clc
        rts
        .pend

        #part IN_KERNAL
; Looks for file A. Returns its index in X, and N set if it is not open. Clears the status.
find_file .proc
        ldx #0
        stx status
keeping_status
        ldx file_count
-       dex
        bmi done
        cmp file_numbers,x
        bne -
done    rts
        .pend

        #at $f34a
; OPEN. As with Commodore's, a serial device is missed only when there is both a name and a
; secondary address to send it, and the file is then open all the same.
open_file .proc
        ldy #NOT_INPUT_FILE
        lda file_number
        beq fail
        ldy #FILE_OPEN
        jsr find_file
        bpl fail
        ldy #TOO_MANY_FILES
        ldx file_count
        cpx #MOST_FILES
        bcs fail
        inc file_count
        sta file_numbers,x
        lda secondary_address
        ora #$60
        sta file_secondaries,x
        lda device
        sta file_devices,x
        beq succeed
        cmp #SCREEN
        beq succeed
        bcc missing_device
        lda name_length
        beq succeed
        bit secondary_address   ; from 128 on it means none
        bmi succeed
        .pend

missing_device .proc
        jsr no_answer
        ldy #DEVICE_NOT_PRESENT
        .pend

; Fails with the error Y.
fail    .proc
        jsr reset_channels
        tya
        sec
        rts
        .pend

; CHKIN, for file X
choose_input .proc
        jsr device_of_file
        bcs fail
        sta input_device
        rts
        .pend

; CHKOUT, for file X
choose_output .proc
        jsr device_of_file
        bcs fail
        ldy #NOT_OUTPUT_FILE
        tax
        beq fail
        sta output_device
        .pend

succeed .proc
        clc
        rts
        .pend

load_or_save .proc
        ldy #ILLEGAL_DEVICE
        lda device
        cmp #TAPE
        beq missing_device
        cmp #FIRST_SERIAL_DEVICE
        bcc fail
        ldy #MISSING_FILE_NAME
        lda name_length
        beq fail
        bne missing_device
        .pend

        #part IN_KERNAL
; Returns the device of file X in A, or carry set and an error in Y.
device_of_file .proc
        ldy #FILE_NOT_OPEN
        txa
        jsr find_file
        bmi failed
        lda file_devices,x
        sta device
        beq found
        cmp #SCREEN
        beq found
        jsr no_answer
        ldy #DEVICE_NOT_PRESENT
failed  sec
        rts
found   clc
        rts
        .pend

        #at $f291
; CLOSE, for file A. A serial device is missed if there is a secondary address to send it. The last
; file takes this one's place in the tables.
close_file .proc
        jsr find_file.keeping_status
        bmi done
        lda file_devices,x
        cmp #FIRST_SERIAL_DEVICE
        bcc +
        lda file_secondaries,x
        bmi +
        jsr no_answer
+       dec file_count
        ldy file_count
        .for table in (file_secondaries, file_devices, file_numbers)
        lda table,y
        sta table,x
        .next
done    clc
        rts
        .pend

        #at $f32f
; CLALL
forget_files .proc
        #fill_with 0, file_count, 1
        .pend

        #at $f333
; CLRCHN. Returns A = 0 and Z set, and keeps X and Y.
reset_channels .proc
        #fill_with SCREEN, output_device, 1
        #fill_with KEYBOARD, input_device, 1
        rts
        .pend

; No other device can be chosen, so these two need not ask.
        #at CHROUT_DEFAULT
        jmp SCREEN_PRINT
        #at CHRIN_DEFAULT
        jmp read_character
