; Trampolines from the Utility to the OS and the math routines. Mapping the KERNAL in hides the
; Utility, so they sit in ordinary RAM. A, X, Y and the carry pass both ways.

gate    .macro service
        jsr SEEKERIO
        jsr \service
        jmp SEERAM
        .endm

paint           #gate os.paint
paint_button    #gate os.paint_button
say             #gate os.status_bar.say
choose          #gate os.choose
divide          #gate os.divide
calculate       #gate math.calculate
run             #gate formulas.run
ask             #gate math.run_formula  ; for a routine that answers in the carry
prepare_to_show #gate math.prepare_to_show
print_nine      #gate math.print_nine
print_known     #gate math.print_known
quit            = launch.quit

; As `ask`, for the routine whose address follows the call. See #ask.
ask_inline .proc
        tsx
        jsr errors.read_inline
        sta math.formula
        jsr errors.read_inline
        sta math.formula + 1
        jmp ask
        .pend
