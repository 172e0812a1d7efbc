; Laying the images out. The sources are a row of parts, each of which one of these macros opens.
; A part with a public address is pinned there, and the assembler packs the rest into the gaps.
; Code may run on or branch into another part only if both are pinned.

HALT            = $02           ; the opcode that fills whatever is left
IMAGES          = ($a000, $e000)
IMAGE_SIZE      = $2000
KERNAL_START    = IMAGES[1]
CPU_VECTORS     = $fffa

; Kinds of part, in the order in which they get their places
ENTRY           = 0             ; pinned, for programs to call
DATA            = 1             ; pinned, for programs to read
FIXED           = 2             ; pinned, for our own reasons
IN_PAGE         = 3             ; where crossing a page would cost cycles
IN_KERNAL       = 4             ; needed while BASIC is mapped out
ANYWHERE        = 5

parts           := []           ; the (kind, start, size) of each that has ended
open_part       := ()

end_part .macro
        .if len(open_part) != 0
parts   ::= parts .. [open_part .. (int(*) - open_part[1],)]
        .endif
        .endm

at      .macro address, kind=ENTRY
        #end_part
*       = \address
open_part ::= (\kind, int(*))
        .endm

part    .macro kind=ANYWHERE
        #end_part
*       = PLACES[len(parts)]
open_part ::= (\kind, int(*))
        .endm

; Keeps an entry point of Commodore's that these images lack, so that calling it halts.
absent  .macro address
        #at \address, FIXED
        .byte HALT
        .endm

; The (size, start) of each stretch that no pinned part takes.
gaps_among .function pinned
_taken  := [(IMAGES[0] + IMAGE_SIZE, KERNAL_START - IMAGES[0] - IMAGE_SIZE), (CPU_VECTORS, 0)]
_gaps   := []
_free   := IMAGES[0]
        .for _start, _size in sort(_taken .. pinned)
        .cerror _start < _free, format("%d bytes too many before $%04x", _free - _start, _start)
_gaps   ..= _start > _free ? [(_start - _free, _free)] : []
_free   := _start + _size
        .next
        .endf _gaps

; A place for `length` bytes within one page, in the smallest gap that has one.
place_in_page .function gaps, length
        .for _room, _start in sort(gaps)
_place  := (_start & 255) + length <= 256 ? _start : (_start | 255) + 1
_fits   := _place + length <= _start + _room
        .breakif _fits
        .next
        .cerror !_fits, format("no page has room for a part of %d bytes", length)
        .endf _fits ? _place : 0

; Of the (size, index) of some parts, those that fill a gap best. Earlier ones are preferred.
; Bit n of _sums[i] says whether some of the last i parts come to n bytes.
best_filling .function candidates, gap_size
_sums   := [1]
        .for _size, _ in candidates[::-1]
_sums   ..= [(_sums[-1] | _sums[-1] << _size) & ((2 << gap_size) - 1)]
        .next
        .for _left := gap_size, (_sums[-1] >> _left) == 0, _left -= 1
        .next
_chosen := []
        .for _nth in range(len(candidates))
_size   := candidates[_nth][0]
        .if _size <= _left && (_sums[-2 - _nth] >> (_left - _size) & 1) != 0
_chosen ..= [candidates[_nth]]
_left   -= _size
        .endif
        .next
        .endf _chosen

; The (size, index) of each part of one kind that has no place yet, largest first.
waiting .function every, kind, places, largest=IMAGE_SIZE
_found  := []
        .for _index in range(len(every))
        .if every[_index][0] == kind && every[_index][2] <= largest && !(_index in places)
_found  ..= [(every[_index][2], _index)]
        .endif
        .next
        .endf sort(_found)[::-1]

; A dictionary from the index of each part that is not pinned to its address. The smallest gaps
; are filled first, while there is the most to choose from.
pack_parts .function every
_pinned := []
        .for _kind, _start, _size in every
_pinned ..= _kind <= FIXED ? [(_start, _size)] : []
        .next
_places := {}
        .for _size, _index in waiting(every, IN_PAGE, _places)
_place  := place_in_page(gaps_among(_pinned), _size)
_places ..= {_index: _place}
_pinned ..= [(_place, _size)]
        .next
        .for _room, _place in sort(gaps_among(_pinned))
_first  := _place >= KERNAL_START ? waiting(every, IN_KERNAL, _places, _room) : []
_others := waiting(every, ANYWHERE, _places, _room)
        .for _size, _index in best_filling(_first .. _others, _room)
_places ..= {_index: _place}
_place  += _size
        .next
        .next
_left_over := waiting(every, IN_KERNAL, _places) .. waiting(every, ANYWHERE, _places)
        .cerror len(_left_over) != 0, "no room for the parts of these sizes: ", _left_over[:, 0]
        .endf _places .. {: 0}
