# Turns a Markdown page into a shell script that prints the page, but runs the commands in its
# console blocks where the page shows their output.

# No backslash in the replacement, since awks disagree on those.
function show(line) {
    gsub(/'/, "'\"'\"'", line)
    print "printf '%s\\n' '" line "'"
}

# Showing a command must not change $?, which the command may be about to print.
function replay_block(    i, command) {
    for (i = 1; i <= size; i++) {
        if (needs_roms && !has_roms) {
            show(block[i])
        } else if (block[i] ~ /^\$ /) {
            show(block[i])
            command = substr(block[i], 3)
            while (i < size && block[i + 1] ~ /^>( |$)/) {
                show(block[++i])
                command = command "\n" substr(block[i], 3)
            }
            print "(exit \"${last_status:-0}\")\n" command "\nlast_status=$?"
        }
    }
}

in_block && $0 != "```" {
    block[++size] = $0
    if ($0 ~ /^[$>] .*C64CALC_ROMS/) needs_roms = 1
    next
}

in_block { replay_block() }

{
    show($0)
    in_block = $0 == "```console"
    size = needs_roms = 0
}
