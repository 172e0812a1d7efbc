; Working the menus, by keyboard and by pointer. drop_down.asm draws them.
;
; The Utility's `menu_table` holds:
;
;   bar                             the text of the top row
;   MENU_COUNT
;   title_left, title_end           for each menu: its columns on the bar,
;   left, width, height             its box,
;   first_item                      and its items; one more entry ends the last menu
;   value, row                      for each item, down one column after another
;   COLUMN_COUNT
;   column_first, column_left, column_width     for each column of items

HOT_KEY = F1
NO_ITEM = $ff
table   = utility.menu_table

        .section os_page
is_open         .byte ?         ; in bit 7
current         .byte ?         ; a menu
selected        .byte ?         ; an item, or NO_ITEM
item_width      .byte ?
        .send

; The key with the code X is HOT_KEY, or came while a menu is open.
on_key  .proc
        bit is_open
        bmi +
        ldx #0
        jmp open_at_top
+       txa
        ldx #size(codes) - 1
-       cmp codes,x
        beq +
        dex
        bpl -
        jmp seek_initial
+       lda high,x
        pha
        lda low,x
        pha
        rts

ACTIONS := [(HOT_KEY, close), (RUN_STOP, close), (CLR, close)]
ACTIONS ..= [(RETURN, choose_selected), (" ", choose_selected)]
ACTIONS ..= [(CURSOR_UP, step_up), (CURSOR_DOWN, step_down)]
ACTIONS ..= [(CURSOR_LEFT, step_left), (CURSOR_RIGHT, step_right)]
codes   .byte ACTIONS[:, 0]
low     .byte <(ACTIONS[:, 1] - 1)      ; for RTS to go to
high    .byte >(ACTIONS[:, 1] - 1)
        .pend

step_up .proc
        ldx current
        lda selected
        cmp #NO_ITEM
        beq wrap
        cmp table.first_item,x
        bne +
wrap    lda table.first_item + 1,x
+       tax
        dex
        jmp select
        .pend

step_down .proc
        ldx selected
        jsr item_after
        jmp select
        .pend

; X = the item after X, round the open menu. NO_ITEM leads to the first.
item_after .proc
        ldy current
        inx
        beq wrap
        txa
        cmp table.first_item + 1,y
        bcc done
wrap    ldx table.first_item,y
done    rts
        .pend

step_left .proc
        lda #<-1
        jsr step_across
        bcs done
        ldx current
        bne +
        ldx #table.MENU_COUNT
+       dex
        jmp open_at_top
done    rts
        .pend

step_right .proc
        ldx selected
        jsr measure_item
        lda item_width
        jsr step_across
        bcs done
        ldx current
        inx
        cpx #table.MENU_COUNT
        bcc open_at_top
        ldx #0
        beq open_at_top
done    rts
        .pend

; Selects the item that is A columns to the side, or clears the carry if the menu ends there.
step_across .proc
        .section screen_variables
across  .byte ?
        .send

        ldx selected
        cpx #NO_ITEM
        clc
        beq done
        sta across
        jsr measure_item
        clc
        adc across
        ldy table.row,x
        jsr item_near
        bcc done
        jsr select
        sec
done    rts
        .pend

; Selects the next item that begins with the letter A, if there is one.
seek_initial .proc
        .section screen_variables
initial .byte ?
tried   .byte ?
tries   .byte ?
        .send

        and #$7f
        ora #"a" - "A"
        sta initial
        ldx selected
        lda #ROWS * 2
        sta tries
-       jsr item_after
        stx tried
        jsr drop_down.find_label
        ldx tried
        ldy #0
        lda (source),y
        cmp initial
        beq select
        dec tries
        bne -
        rts
        .pend

open_at_top .proc
        jsr open
        ldy current
        ldx table.first_item,y
        #fall_into select
        .pend

; Selects the item X, which may be NO_ITEM.
select  .proc
        cpx selected
        beq done
        txa
        pha
        lda #MENU_COLOUR
        jsr drop_down.paint_selected
        pla
        sta selected
        lda #FOCUS_COLOUR
        jsr drop_down.paint_selected
        ldx selected
        cpx #NO_ITEM
        beq +
        lda table.value,x
        tax
+       #to_utility utility.on_explain
done    rts
        .pend

; Opens the menu X, in place of any other.
open    .proc
        txa
        pha
        jsr close
        pla
        sta current
        lda #NO_ITEM
        sta selected
        sta is_open
        jmp drop_down.lower
        .pend

choose_selected .proc
        ldx selected
        cpx #NO_ITEM
        beq close
        lda table.value,x
        jsr choose
        #fall_into close
        .pend

close   .proc
        bit is_open
        bpl done
        ldx #NO_ITEM
        jsr select
        jsr drop_down.lift
        lda #0
        sta is_open
done    rts
        .pend

; A press on a title opens its menu, and a release on an item chooses that, so both a click and a
; drag work. A press anywhere else closes it.
on_pointer .proc
        lda pointer.half_row
        lsr a
        tay
        beq on_bar
        bit is_open
        bpl done
        lda pointer.column
        jsr item_near
        bcc on_nothing
        tya
        cmp table.row,x
        bne on_nothing
        jsr select
        lda pointer.change
        bmi choose_selected
done    rts

on_bar  ldx #table.MENU_COUNT - 1
        lda pointer.column
-       cmp table.title_left,x
        bcs +
        dex
        bpl -
+       cmp table.title_end,x
        bcs past_titles
        bit is_open
        bmi +
        lda pointer.change
        cmp #1
        beq open
        rts
+       cpx current
        bne open
past_titles
        bit is_open
        bpl done

on_nothing
        ldx #NO_ITEM
        jsr select
        lda pointer.change
        cmp #1
        beq close
        rts
        .pend

; X = the open menu's item that covers the column A, on the row Y or the nearest above it. Clears the
; carry if there is none. Keeps Y.
item_near .proc
        .section screen_variables
wanted  .byte ?
first   .byte ?
        .send

        sta wanted
        ldx current
        lda table.first_item,x
        sta first
        lda table.first_item + 1,x
        tax
next    cpx first
        clc
        beq done
        dex
        jsr measure_item
        eor #$ff
        sec
        adc wanted
        cmp item_width
        bcs next
        tya
        cmp table.row,x
        bcc next
done    rts
        .pend

; A = the first screen column of the item X, and item_width = how many it takes. Keeps X and Y.
measure_item .proc
        txa
        pha
        ldx #table.COLUMN_COUNT
-       dex
        cmp table.column_first,x
        bcc -
        lda table.column_width,x
        sta item_width
        lda table.column_left,x
        sta _left + 1
        pla
        tax
_left   lda #0
        rts
        .pend
