; The Utility's side of a plot or a table, which takes the keypad's place: the display, a row of
; buttons under it, and the keys that act on it. Any other key brings the keypad back.
; A plot borrows the glyphs of the large characters, so the display has small ones during any view.

; Kinds.
NOTHING         = 0
PLOT            = 1
TABLE           = 2

; Actions. The key `view` carries out the one in `action`.
LEFT            = 1
RIGHT           = 2
UP              = 3
DOWN            = 4
PAN_LEFT        = 5
PAN_RIGHT       = 6
ZOOM_OUT        = 7
ZOOM_IN         = 8
ROOT            = 9
TURN            = 10
POINT           = 11            ; at the pointer's cell
READ_ROW        = 12            ; the host's, for table.row

LAYOUT          = PAGE_COUNT    ; stands for a page in `shown_page`
DISPLAY_ROW     = 1             ; the upper of its two, in the panel
BUTTON_ROW      = KEYPAD_TOP - 2
FIRST_ROW       = BUTTON_ROW + 1
BUTTON_COLOUR   = GREEN
POINT_ROW       = cell(PANEL_TOP + DISPLAY_ROW + 1, 0)

; What the buttons say and do: an action, or 128 plus a key.
BUTTONS := [(" < ", PAN_LEFT), (" > ", PAN_RIGHT), (" - ", ZOOM_OUT), (" + ", ZOOM_IN), ("curve ", DOWN)]
BUTTONS ..= [("/root ", ROOT), ("^turn ", TURN), ("take ", 128 + KEY["="]), ("close", 128 + KEY["ac"])]
PLOTS_ONLY      = range(6, 30)  ; their columns

kind            #page_byte
        .section variables
action          .byte ?
is_pinned       .byte ?         ; not 0 once a click has stopped the cursor from following the pointer
is_traced       .byte ?         ; not 0 once the display has shown a point
has_value       .byte ?         ; not 0 while that point has a y
        .send

; Starts to show the kind X.
open    .proc
        stx kind
        lda #0
        sta is_pinned
        sta is_traced
        sta notice.cause
        #set shown_page, LAYOUT
        jsr panel.lay_out
        #paint cell(BUTTON_ROW, 0), COLUMNS, 1, BUTTON_COLOUR
        ldx #COLUMNS - 1
-       lda kind
        cmp #PLOT
        beq +
        cpx #PLOTS_ONLY[0]
        bcc +
        cpx #PLOTS_ONLY[-1] + 1
        bcc skip
+       lda labels,x
        sta cell(BUTTON_ROW, 0),x
skip    dex
        bpl -
        #fall_into update
        .pend

; In place of the rest of `on_draw`.
update  .proc
        jsr status.update
        jsr panel.draw_expression
        lda #PANEL_COLOUR
        jsr panel.light
        lda is_traced
        bne +
        lda errors.warning
        sta notice.cause
        #point source, names
        ldx kind
        jsr os.status_bar.find_text
        jsr line.erase
        jsr line.add_text
        jsr panel.update.show_line
+       jmp explanation.update

names   .null "plot"
        .null "table"
        .pend

; Shows the point's x at the left of the display's row, and in the display its y, or the error with
; the cause A. Leaves x in `line`.
show_point .proc
        sta error
        tax
        beq +
        jsr notice.describe_error
        jmp show
+       #zero_number operand.imaginary  ; which would be shown in its place
        #copy_number methods.viewing.point_y, math.right
        jsr notice.describe_value
show    jsr panel.update.show_line
        #set error, 0

        #copy_number methods.viewing.point_x, math.right
        lda display_length
        pha
        lda math.right.bound    ; an exact x shows in full, or close rows would read alike
        bne +
        #set display_length, LONG
+       jsr formats.in_norm
        pla
        sta display_length
        ldx line.length
-       lda line.text - 1,x
        sta POINT_ROW + len(" x=") - 1,x
        dex
        bne -
        #set POINT_ROW + 1, "x"
        #set POINT_ROW + 2, "="
        rts
        .pend

; Copies the display's row to `target`, without the x=.
copy_point .proc
        ldy #COLUMNS - 1
-       lda POINT_ROW,y
        sta (target),y
        dey
        cpy #len(" x=")
        bcs -
        rts
        .pend

; The code X was typed. If it stands for an action, this sets the carry, with the key for that in X.
on_code .proc
        txa
        ldy #size(codes)
-       cmp codes - 1,y
        beq found
        dey
        bne -
        cmp #RETURN
        beq +
        cmp #"="
        beq +
        sty kind
+       clc
        rts
found   sty action
        ldx #KEY["view"]
        sec
        rts

CODES   := {LEFT: CURSOR_LEFT, RIGHT: CURSOR_RIGHT, UP: CURSOR_UP, DOWN: CURSOR_DOWN, PAN_LEFT: "<", PAN_RIGHT: ">"}
CODES   ..= {ZOOM_OUT: "-", ZOOM_IN: "+", ROOT: "/", TURN: "^"}
codes   .byte CODES[range(1, POINT)]
        .pend

; The key numbered X is about to be pressed. The = that ends the call's own line leaves it on show.
; Keeps X.
notice_key .proc
        cpx #KEY["view"]
        beq done
        cpx #KEY["="]
        bne close
        lda previous
        cmp #KEY[")"]
        beq done
close   #set kind, NOTHING
done    rts
        .pend

; Without a point that has a value, a view's result is the last one, so that = changes nothing.
keep_answer .proc
        lda kind
        beq done
        lda has_value
        bne done
        #copy_value answer, operand
done    rts
        .pend

; The key `view`.
act     .proc
        lda kind
        bne +
        jmp refuse
+       sta is_traced
        jsr recorder.run
        #set errors.warning, 0
        rts
        .pend

; The cursor follows the pointer, and after a click only while its button is down.
on_pointer .proc
        lda os.pointer.half_row
        lsr a
        cmp #BUTTON_ROW
        bcc done
        beq on_buttons
        cmp #KEYPAD_END
        bcs done
        lda os.pointer.is_down
        bne pin
        lda kind
        eor #PLOT
        ora is_pinned
        bne done
pin     sta is_pinned
        lda #POINT
        bne choose              ; always

on_buttons
        bit os.pointer.change
        bpl done
        ldx os.pointer.column
        cpx #COLUMNS
        bcs done
        ldy #len(BUTTONS)
-       dey
        txa
        cmp starts,y
        bcc -
        lda kind
        cmp #PLOT
        beq +
        lda cell(BUTTON_ROW, 0),x
        cmp #" "
        beq done
+       lda meanings,y
        bpl choose
        and #127
        jmp gates.choose
choose  sta action
        lda #KEY["view"]
        jmp gates.choose
done    rts
        .pend

start_columns .function
found   := [0]
        .for words in BUTTONS[:, 0]
found   ..= [found[-1] + len(words)]
        .next
        .cerror found[-1] != COLUMNS, "the buttons must fill their row"
        .endf found[:-1]

labels          .text ... .. BUTTONS[:, 0]
starts          .byte start_columns()
meanings        .byte BUTTONS[:, 1]
