; Long work shows its progress in the display's place.

on_work .proc
        #set panel.shows_operand, 0
        #point source, formulas.progress.text
        ldy #size(formulas.progress.text)
        jmp display.show
        .pend
