# Bash completion for c64calc. Commands, options, key names and units come from the program itself.
# shellcheck shell=bash

_c64calc_keys() {
    "$1" keys 2>/dev/null | sed -n '/not in scripts/q; s/^  \([a-z][^ (]*\).*/\1/p' | sort -u
}

_c64calc_units() {
    "$1" units 2>/dev/null | sed -n '/prefixes$/q; s/^  \(.*\)  .*/\1/p' |
        grep -ow '[A-Za-z][A-Za-z0-9_]*' | sort -u
}

_c64calc() {
    local program=$1 word=$2 previous=$3
    local commands command='' typed choices
    commands=$("$program" --help 2>/dev/null | sed -n '/^Commands/,/^$/s/^  \([a-z]*\).*/\1/p')
    for typed in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -z $command && $'\n'$commands$'\n' == *$'\n'$typed$'\n'* ]]; then
            command=$typed
        fi
    done

    # With no reply, bash offers the names of files.
    COMPREPLY=()
    case $previous in
    -f | --roms | --basic | --kernal | --seed) return 0 ;;
    esac
    if [[ $word == -* ]]; then
        choices=$("$program" ${command:+"$command"} --help 2>/dev/null |
            sed -n 's/^  \(-h, \)\{0,1\}\(-[-a-z]*\).*/\2/p')
    elif [[ -z $command ]]; then
        choices="$commands $(_c64calc_keys "$program")"
        # After a number, keys come first.
        if [[ $previous =~ ^(to|in|as)$ ||
            ($previous == *[0-9] && -z $(compgen -W "$choices" -- "$word")) ]]; then
            choices+=" $(_c64calc_units "$program")"
        fi
    else
        return 0
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _c64calc c64calc
