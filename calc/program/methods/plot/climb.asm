; Finds the top of a peak, or the bottom of a trough, by trying both sides of `here` at a reach that
; halves each time. It stays inside the window.

; Senses. The score is y for the one, and -y for the other.
HIGHEST         = 0
LOWEST          = 1

        .section view_space
sense           .byte ?
way             .char ?         ; to the better side, or 0
side            .char ?         ; the current one
        .send

; spot = the score of y = acc. The flags give its sign against `best`.
judge   .proc
        lda sense
        beq +
        #do negate
+       #do store(spot), minus(best)
        rts
        .pend

; Climbs for A rounds.
for_rounds .proc
next    pha
        #do load(reach), halve, store(reach)
        jsr look
        lda way
        beq +
        jsr go_aside
        #do store(here)
+       pla
        sec
        sbc #1
        bne next
        rts
        .pend

; Raises `best` to the score at `reach` on either side, if that is higher.
look    .proc
        lda #0
        sta way
        lda #1
        jsr try_side
        lda #-1
try_side
        sta side
        jsr go_aside
        #do store(spot), minus(centre), size_versus(radius)
        bpl done
        #do load(spot)
        jsr viewing.value_at
        bcs done
        jsr judge
        bmi done
        beq done
        #do move(spot, best)
        lda side
        sta way
done    rts
        .pend

; acc = here + reach, or minus it if A is negative.
go_aside .proc
        pha
        #do load(reach)
        pla
        jsr number.change_sign_if
        #do plus(here), midpoint
        rts
        .pend
