; Powers.

three   #float5 3
ten     #float5 10

; FAC = left ^ right. Raises ILLEGAL_QUANTITY for a fractional power of a negative number.
power   .proc
        lda right
        bne +
        jmp load_one
+       lda left
        beq power_of_zero
        #load left
        #compare constant_e.value       ; a power would multiply the error of that float
        bne +
        jmp exponential
+       bit left + 1
        bpl +
        jsr load_as_shown               ; -2 ^ (0.1 * 30) is a whole power
+       #load right
        jsr is_whole
        bne fractional
        jsr decimal_power
        bcc rom_power
        rts
fractional
        jsr take_exact_root
        bcs rom_power
        jsr rom_power
        jmp prefer_round
        .pend

; FAC = 0 ^ right. Commodore's POWER would give 0 for a negative power too.
power_of_zero .proc
        bit right + 1
        bmi +
        jmp load_zero
+       jmp division_by_zero
        .pend

; FAC = left ^ right, by the ROM alone.
rom_power .proc
        #basic_call MEMARG, left
        #basic_call MEMPOW, right
        rts
        .pend

; FAC = 10 ^ right.
power_of_ten .proc
        #copy ten, left
        jmp power
        .pend

; FAC = right ^ 2.
square  .proc
        #copy right, left
        #copy two, right
        jsr decimal_power
        bcs done
        #load left
        #times left
done    rts
        .pend

; FAC = right ^ 3.
cube    .proc
        #copy right, left
        #copy three, right
        jmp power
        .pend
