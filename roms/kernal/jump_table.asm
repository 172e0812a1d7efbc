; The KERNAL's jump table, and the vectors in RAM that some of it goes through.

; What the vectors from IRQ_VECTOR on hold at first. Programs also call these directly, so each is
; pinned where Commodore's is.
CHKIN_DEFAULT   = $f20e
CHKOUT_DEFAULT  = $f250
LOAD_DEFAULT    = $f4a5
SAVE_DEFAULT    = $f5ed
STOP_DEFAULT    = $f6ed
VECTORS := [IRQ_DEFAULT, BRK_DEFAULT, NMI_DEFAULT, open_file, close_file, CHKIN_DEFAULT]
VECTORS ..= [CHKOUT_DEFAULT, reset_channels, CHRIN_DEFAULT, CHROUT_DEFAULT, STOP_DEFAULT, get_key]
VECTORS ..= [forget_files, BRK_DEFAULT, LOAD_DEFAULT, SAVE_DEFAULT]

direct  .macro address, routine
        #at \address
        jmp \routine
        .endm

through .macro address, vector
        #at \address
        jmp (\vector)
        .endm

        #direct KERNAL_CINT, start_screen
        #direct KERNAL_IOINIT, start_chips
        #direct KERNAL_RAMTAS, clear_variables
        #direct KERNAL_RESTOR, restore_vectors
        #direct KERNAL_VECTOR, exchange_vectors
        #direct KERNAL_SETMSG, set_message_mode
        #direct KERNAL_SECOND, no_answer
        #direct KERNAL_TKSA, no_answer
        #direct KERNAL_MEMTOP, top_of_memory
        #direct KERNAL_MEMBOT, bottom_of_memory
        #direct KERNAL_SCNKEY, scan_keyboard
        #direct KERNAL_SETTMO, set_timeout
        #direct KERNAL_ACPTR, no_answer
        #direct KERNAL_CIOUT, no_answer
        #direct KERNAL_UNTLK, no_answer
        #direct KERNAL_UNLSN, no_answer
        #direct KERNAL_LISTEN, no_answer
        #direct KERNAL_TALK, no_answer
        #direct KERNAL_READST, read_status
        #direct KERNAL_SETLFS, set_file
        #direct KERNAL_SETNAM, set_name
        #through KERNAL_OPEN, $031a
        #through KERNAL_CLOSE, $031c
        #through KERNAL_CHKIN, $031e
        #through KERNAL_CHKOUT, $0320
        #through KERNAL_CLRCHN, $0322
        #through CHRIN, $0324
        #through CHROUT, $0326
        #through KERNAL_LOAD, $0330
        #through KERNAL_SAVE, $0332
        #direct KERNAL_SETTIM, set_clock
        #direct KERNAL_RDTIM, read_clock
        #through KERNAL_STOP, $0328
        #through GETIN, $032a
        #through KERNAL_CLALL, $032c
        #direct KERNAL_UDTIM, tick
        #direct KERNAL_SCREEN, screen_size
        #direct KERNAL_PLOT, plot
        #direct KERNAL_IOBASE, first_cia

        #direct CHKIN_DEFAULT, choose_input
        #direct CHKOUT_DEFAULT, choose_output
        #direct LOAD_DEFAULT, load_or_save
        #direct SAVE_DEFAULT, load_or_save
        #direct STOP_DEFAULT, check_stop

; Programs also call these where Commodore's table leads.
        #direct $ea87, scan_keyboard
        #direct $fd15, restore_vectors
        #direct $fd50, clear_variables
        #direct $fda3, start_chips
        #direct $ff5b, start_screen

        #part IN_KERNAL
first_vectors .word VECTORS

        #part IN_KERNAL
restore_vectors .proc
        ldx #<first_vectors
        ldy #>first_vectors
        clc
        .pend

; Sets the vectors from the table at X (low) and Y, or with carry set copies them there.
exchange_vectors .proc
        sty vector_table + 1
        stx vector_table
        ldy #size(first_vectors) - 1
next    bcs read
        lda (vector_table),y
        sta IRQ_VECTOR,y
        bcc moved
read    lda IRQ_VECTOR,y
        sta (vector_table),y
moved   dey
        bpl next
        rts
        .pend

; Sets a pointer to X (low) and Y, or with carry set returns it in them.
set_or_get .macro address
        bcs +
        sty \address + 1
        stx \address
+       ldy \address + 1
        ldx \address
        rts
        .endm

        #part IN_KERNAL
top_of_memory #set_or_get memory_top

        #part IN_KERNAL
bottom_of_memory #set_or_get memory_bottom

        #part IN_KERNAL
first_cia .proc
        ldy #>CIA1_COLUMNS
        ldx #<CIA1_COLUMNS
        rts
        .pend
