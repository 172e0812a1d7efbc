; The Utility's ways out. Mapping the KERNAL in hides the Utility, so each call to the OS or to the
; math routines turns round here, in ordinary RAM. A, X, Y and the carry pass both ways.

gate    .macro service
        jsr SEEKERIO
        jsr \service
        jmp SEERAM
        .endm

paint           #gate os.paint
multiply        #gate os.multiply
divide          #gate os.divide
calculate       #gate math.calculate
print_nine      #gate math.print_nine
print_known     #gate math.print_known
quit            = launch.quit
