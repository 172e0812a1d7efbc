; Lays the key table's sections out as the menus that the OS shows. An item's value is its key.

keys_in .function wanted
found   := []
        .for index in range(KEY["given"])
        .if KEYS[index].section == wanted
found   ..= [index]
        .endif
        .next
        .endf found

BAR     := ""
BOXES   := []
ITEMS   := []
        .for title, stacks in MENUS
wide    := len(stacks) * os.drop_down.ITEM_WIDTH + 2
edge    := len(BAR) + wide <= COLUMNS ? len(BAR) : COLUMNS - wide
start   := len(ITEMS)
bottom  := 0
        .for place in range(len(stacks))
next_row := 2
        .for section in stacks[place]
        .for item in keys_in(section)
        .cerror len(KEYS[item].name) >= os.drop_down.ITEM_WIDTH, KEYS[item].name, ": too long"
ITEMS   ..= [(item, next_row, edge + 1 + place * os.drop_down.ITEM_WIDTH)]
bottom  >?= next_row + 1
next_row += 1
        .next
next_row += 1
        .next
        .next
        .cerror bottom >= os.drop_down.COVERED_ROWS, "the menu ", title, " is too tall"
BOXES   ..= [(len(BAR), len(BAR) + len(title) + 2, edge, wide, bottom, start)]
BAR     ..= " " .. title .. " "
        .next

MENU_COUNT      = len(MENUS)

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
column          .byte ITEMS[:, 2]
        .send
