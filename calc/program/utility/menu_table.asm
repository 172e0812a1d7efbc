; Lays the key table's sections out as the menus that the OS shows. An item's value is its key.

keys_in .function wanted
found   := []
        .for index in range(len(KEYS))
        .if KEYS[index].section == wanted
found   ..= [index]
        .endif
        .next
        .endf found

FIRST_ROW       = 2
LAST_ROW        = os.drop_down.COVERED_ROWS - 2

; Each section's keys, with those for bits in a group of their own.
groups_of .function sections
found   := []
        .for section in sections
        .for wants_bits in [0, 1]
members := []
        .for item in keys_in(section)
members ..= int(.is_bitwise in KEYS[item]) == wants_bits ? [item] : []
        .next
found   ..= len(members) > 0 ? [members] : []
        .next
        .next
        .endf found

; Lays sections out in columns, with `pitch` rows from one item to the next, and an empty place between
; groups. A group that a column can hold is not parted. Returns each column's (key, row) pairs.
flow    .function sections, pitch
columns := [[]]
next_row := FIRST_ROW
        .for members in groups_of(sections)
span    := pitch * (len(members) - 1)
        .if next_row + span > LAST_ROW && FIRST_ROW + span <= LAST_ROW
next_row := LAST_ROW + 1
        .endif
        .for item in members
        .if next_row > LAST_ROW
columns ..= [[]]
next_row := FIRST_ROW
        .endif
columns := columns[:-1] .. [columns[-1] .. [(item, next_row)]]
next_row += pitch
        .next
next_row += pitch
        .next
        .endf columns

; Each column holds a mark, its longest name and a blank.
widths_of .function columns
found   := []
        .for pairs in columns
longest := 0
        .for item in pairs[:, 0]
longest >?= len(KEYS[item].name)
        .next
found   ..= [longest + 2]
        .next
        .endf found

box_width .function columns
        .endf 2 + (... + widths_of(columns))

BAR     := ""
BOXES   := []
STACKS  := []
ITEMS   := []
        .for title, parts in MENUS
spaced  := flow(parts, 2)
laid    := box_width(spaced) <= COLUMNS ? spaced : flow(parts, 1)
wide    := box_width(laid)
        .cerror wide > COLUMNS, "the menu ", title, " is too full"
edge    := len(BAR) <? COLUMNS - wide
start   := len(ITEMS)
bottom  := 0
across  := edge + 1
        .for placed_items in laid
spread  := widths_of([placed_items])[0]
STACKS  ..= [(len(ITEMS), across, spread)]
        .for item_key, item_row in placed_items
ITEMS   ..= [(item_key, item_row)]
bottom  >?= item_row + 1
        .next
across  += spread
        .next
heading := (" " .. title .. " ")[:COLUMNS - len(BAR)]
        .cerror len(heading) <= len(title), "the bar has no room for ", title
BOXES   ..= [(len(BAR), len(BAR) + len(heading), edge, wide, bottom, start)]
BAR     ..= heading
        .next

MENU_COUNT      = len(MENUS)
COLUMN_COUNT    = len(STACKS)

        .section screen_tables
bar             .text BAR, " " x (COLUMNS - len(BAR))
title_left      .byte BOXES[:, 0]
title_end       .byte BOXES[:, 1]
left            .byte BOXES[:, 2]
width           .byte BOXES[:, 3]
height          .byte BOXES[:, 4]
first_item      .byte BOXES[:, 5], len(ITEMS)
value           .byte ITEMS[:, 0]
row             .byte ITEMS[:, 1]
column_first    .byte STACKS[:, 0]
column_left     .byte STACKS[:, 1]
column_width    .byte STACKS[:, 2]
        .send
