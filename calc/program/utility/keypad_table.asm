; Which key each button has, on each page and under the shifts.

; Each key's number by its page, button and shifts.
index_places .function
found   := {:NONE}
        .for index in range(len(KEYS))
        .for page in range(PAGE_COUNT)
        .if (KEYS[index].pages >> page) & 1 != 0
place   := page * 256 + KEYS[index].shifts + KEYS[index].button
        .cerror found[place] != NONE, KEYS[index].name, " is in another key's place"
found   ..= {place: index}
        .endif
        .next
        .next
        .endf found

BY_PLACE = index_places()
ALL_BUTTONS = range(PAGE_COUNT * BUTTON_COUNT)
UNSHIFTED = BY_PLACE[ALL_BUTTONS / BUTTON_COUNT * 256 + ALL_BUTTONS % BUTTON_COUNT]

; The keys that the shifts turn into others, the double shift first: (shifts, from, to, button).
list_shiftings .function
found   := []
        .for shifts in [BOTH, SECOND, HYP]
        .for index in range(len(KEYS))
        .if KEYS[index].shifts == shifts
found   ..= [(shifts, BY_PLACE[SCIENTIFIC * 256 + KEYS[index].button], index, KEYS[index].button)]
        .endif
        .next
        .next
        .endf found

distinct .function numbers
found   := []
        .for value in numbers
        .if !(value in found)
found   ..= [value]
        .endif
        .next
        .endf found

; (from, to) for the keys whose buttons others take while keys act on the RPN stack.
list_stack_buttons .function
found   := []
        .for index in range(len(KEYS))
        .if .replaces in KEYS[index]
found   ..= [(KEY[KEYS[index][.replaces]], index)]
        .endif
        .next
        .endf found

ON_STACK = list_stack_buttons()
SHIFTINGS = list_shiftings()
SHIFTING_BUTTONS = distinct(SHIFTINGS[:, 3])

        .section screen_tables
key_by_button   .byte UNSHIFTED
page_start      .byte range(PAGE_COUNT) * BUTTON_COUNT
shiftings       .block
needed          .byte SHIFTINGS[:, 0]
from            .byte SHIFTINGS[:, 1]
to              .byte SHIFTINGS[:, 2]
                .bend
stack_buttons   .block
from            .byte ON_STACK[:, 0]
to              .byte ON_STACK[:, 1]
                .bend
        .send
        .cerror NONE in UNSHIFTED, "a button has no key"
