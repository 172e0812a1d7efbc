; The Utility's ways out. Mapping the KERNAL in hides the Utility, so each call to the OS or to the
; math routines turns round here, in ordinary RAM. A, X, Y and the carry pass both ways.

        .section variables
        .align 2                ; JMP (pointer) misreads one that straddles a page
routine .addr ?
        .send

gate    .macro service
        jsr SEEKERIO
        jsr \service
        jmp SEERAM
        .endm

paint           #gate os.paint
multiply        #gate os.multiply
divide          #gate os.divide
print           #gate math.print
quit            = launch.quit

; math.result = what the math routine at `routine` gives.
calculate
        jsr SEEKERIO
        jsr +
        jsr math.store_result
        jmp SEERAM
+       jmp (routine)
