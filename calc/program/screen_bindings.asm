; The part of program.h that describes the screen, the keypad, the menus and the pointer.

        #enumerate "KeypadPage", "KEYPAD_", utility, [.SCIENTIFIC, .PROGRAMMER, .STATISTICS, .PAGE_COUNT]
        #enumerate "Letters", "LETTERS_", utility, [.NAMES, .SHORTCUTS]
        #define "LETTERS", utility.letters_are
        #define "PAGE", utility.keypad.page
        #define "SHOWN_PAGE", utility.shown_page
        #define "SHIFT_SECOND", utility.SECOND
        #define "SHIFT_HYP", utility.HYP
        #define "BUTTON_COUNT", BUTTON_COUNT
        #define "BUTTON_WIDTH", BUTTON_WIDTH
        #define "EXPLAINED", utility.explanation.explained

        #define "COLUMNS", COLUMNS
        #define "PANEL_TOP", PANEL_TOP
        #define "KEYPAD_TOP", KEYPAD_TOP
        #define "KEYPAD_END", KEYPAD_END
        #define "EXPRESSION_ROW", utility.panel.expression_row
        #define "DISPLAY_ROW", utility.panel.display_row
        #define "DISPLAY_TEXT", utility.display.text
        #define "FOCUS_COLOUR", os.FOCUS_COLOUR
        #define "LIT_COLOUR", LIT_COLOUR
        #define "MENU_COLOUR", os.MENU_COLOUR
        #define "SMALL_EDGES", SMALL_TOP
        #define "SMALL_EDGES_END", SMALL_BOTTOM + 3
        #define "DEGREE_SIGN", DEGREE_SIGN
        #define "FIRST_FREE_CODE", FIRST_FREE_CODE
        #define "LARGE_TEXT", utility.glyphs.LARGE_TEXT

        #define "CLICKED_BIT", utility.flip.clicked
        #define "QUIT", launch.quit
        #enumerate "ViewKind", "VIEW_", utility.viewer, [.NOTHING, .PLOT, .TABLE]
        #enumerate "ViewAction", "VIEW_", utility.viewer, [.LEFT, .RIGHT, .UP, .DOWN, .PAN_LEFT, .PAN_RIGHT, .ZOOM_OUT, .ZOOM_IN, .ROOT, .TURN, .POINT, .READ_ROW]
        #define "VIEW_KIND", utility.viewer.kind
        #define "VIEW_IS_TRACED", utility.viewer.is_traced
        #define "VIEW_ACTION", utility.viewer.action
        #define "VIEW_LAYOUT", utility.viewer.LAYOUT
        #define "TRACED_X", utility.line.text
        #define "TABLE_ROW", methods.table.row
        #define "TABLE_LAST_ROW", methods.table.last_row
        #define "PLOT_TOP", utility.viewer.FIRST_ROW
        #define "PLOT_MARGIN", methods.plot.margin
        #define "PLOT_COLUMNS", methods.plot.CELLS_ACROSS
        #define "PLOT_ROWS", methods.plot.CELLS_DOWN
        #define "PLOT_SKETCH_CODE", methods.plot.tiles.SPARE
        #define "CURSOR_COLOUR", WHITE
        .text format("#define PROGRAM_CURVE_COLOURS %d, %d, %d", *methods.plot.CURVE_COLOURS), 10
        #define "AXIS_COLOUR", methods.plot.tiles.AXIS_COLOUR
        #define "RUNS", formulas.runs

        #define "HAS_CHOICE", os.has_choice
        #define "CHOICE", os.choice
        #define "MENU_IS_OPEN", os.menus.is_open
        #define "MENU_ITEM", os.menus.selected
        #define "MENU_ROWS", utility.menu_table.row
        #define "MENU_KEY", os.menus.HOT_KEY
        #define "QUEUE_SIZE", os.pointer.QUEUE_SIZE
        #define "QUEUE_FIRST", os.pointer.queue.first
        #define "QUEUE_END", os.pointer.queue.end
        #define "QUEUE_COLUMNS", os.pointer.queue.columns
        #define "QUEUE_HALF_ROWS", os.pointer.queue.half_rows
        #define "QUEUE_BUTTONS", os.pointer.queue.buttons

        .text "#define PROGRAM_BUTTONS"
        .for button in range(BUTTON_COUNT)
        .text format(" {%d, %d},", LABEL_ROWS[button], LABEL_COLUMNS[button])
        .next

        .text 10, "#define PROGRAM_SYMBOLS"
        .for plain, block, ascii in SYMBOLS
        .text " {", quoted(plain), ", ", quoted(block), ", U'", plain, "', '", ascii, "'},"
        .next

; For each page, the codes that the Utility's own glyphs read as.
        .text 10, "#define PROGRAM_READINGS"
        .for characters in utility.glyphs.ON_PAGE
        .text " {"
        .for tile in characters.tiles[FIRST_FREE_CODE:]
        .text format("%d,", tile / utility.glyphs.READS)
        .next
        .text "},"
        .next
        .text 10
