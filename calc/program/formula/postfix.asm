; Assembles steps from postfix text, for formulas that the program itself holds. The words are:
;
;   a key's name        its step
;   0 to 255            that number
;   ->name              takes a value, which is then a local of that name; not between `if` and `then`
;   pair                takes a real and an imaginary part, and gives the value
;   if, else, then      `if` takes a value, and goes on unless that is 0
;   if_exact            the same, unless it has a bound
;   exit                ends the formula early

; Splits a text into words at its blanks.
words_in .function text
found   := []
start   := 0
        .for at in range(len(text) + 1)
        .if (text .. " ")[at] == " "
found   ..= at > start ? [text[start:at]] : []
start   := at + 1
        .endif
        .next
        .endf found

; The step that gives a whole number below 256.
literal_steps .function digits
value   := 0
        .for digit in digits
value   := 10 * value + digit - "0"
        .next
packed   = number.packed(value * number.UNIT)
rest    = packed[1] != 0 ? [%11] .. packed[:2] : value != 0 ? [%01, packed[0]] : [0]
        .endf value in [1, 2] ? [SMALL_WHOLE + value - 1] : [LITERAL] .. rest .. [0]

; The steps of some words, for the address `origin`. `names` are the locals, the innermost first.
steps_of .function words, names, origin
made    := []
locals  := names
links   := []                   ; the places in `made` of those that are still open
        .for term in words
        .if term in ["else", "then"]
made    ..= term == "else" ? [JUMP, 0, 0] : []
place   := links[-1]
made    := made[:place] .. [<(origin + len(made)), >(origin + len(made))] .. made[place + 2:]
links   := links[:-1] .. (term == "else" ? [len(made) - 2] : [])
        .elsif term in ["if", "if_exact"]
made    ..= [term == "if" ? BRANCH : BRANCH_ROUNDED, 0, 0]
links   ..= [len(made) - 2]
        .elsif term in ["pair", "exit"]
made    ..= [term == "pair" ? PAIR : LEAVE]
        .elsif term[:2] == "->"
made    ..= [BIND]
locals  := [term[2:]] .. locals
        .elsif term in locals
distance := ... + (range(len(locals)) * int(locals == term))
made    ..= NEAR_LOCAL + distance < SMALL_WHOLE ? [NEAR_LOCAL + distance] : [LOCAL, distance]
        .elsif term[0] >= "0" && term[0] <= "9"
made    ..= literal_steps(term)
        .else
made    ..= [utility.KEY[term == "from_radians" ? " rad" : term]]
        .endif
        .next
        .endf made .. [LEAVE]
