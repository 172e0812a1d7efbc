#!/usr/bin/env bash
# Compares every spelling of every unit and prefix with GNU units, and prints TAP.
# Usage: gnu_units_test.sh C64CALC UNITS.TXT
set -u
export LC_ALL=C.UTF-8

c64calc=$(readlink -f "$1")
table=$(readlink -f "$2")
here=$(dirname "$(readlink -f "$0")")
# shellcheck source=tests/support/tap.sh
. "$here/../../support/tap.sh"
all_tests_need units

# Spellings that GNU units lacks or defines otherwise: ours | the same in its terms | why it differs.
# A row needs one spelling that is compared. A reason that no longer holds fails the test.
exceptions() {
    cat <<'END'
" | inch | an arc second there
' | foot | an arc minute there
pica | computerpica | the printer's older pica there, though its point is 1/72 inch too
pc parsec | 648000 au / pi | au / tan(arcsec) there, and its small-angle form here
kilo | kg | only the prefix there
h | hour | Planck's constant there
yr yrs year | julianyear | the tropical year there
decade | 10 julianyear | tropical years there
century centuries | 100 julianyear | tropical years there
millennium millennia | 1000 julianyear | tropical years there
kmh kmph | km / hour | k is a prefix there
kt kts | knot | a kilotonne there
therm | 1e5 btu | the US therm there, which rests on another Btu
PS | metrichorsepower | a petasiemens there
C | degC | a coulomb there
centigrade | degC | a hundredth of the angle grade there
F | degF | a farad there
R | degR | the gas constant there
rad | radian | a dose of radiation there
rpm | 1 / minute | always 2 pi radians there, and here only beside an angle
rps | 1 / second | the same
b | bit | a barn there
light_second | lightsecond
sqm | m^2
sqkm | km^2
sqin | inch^2
sqft | ft^2
sqyd | yard^2
sqmi | mile^2
us_gal | usgallon
us_quart | usquart
us_pint | uspint
us_cup | uscup
us_gill | usgallon / 32
us_fl_oz | usfloz
uk_gal | brgallon
uk_quart | brquart
uk_pint | brpint
uk_cup | brcup
uk_gill | brgill
uk_fl_oz | brfloz
metric_cup | metriccup
board_foot | boardfoot
acre_foot | acrefoot
us_ton | shortton
uk_ton | longton
us_cwt | shorthundredweight
uk_cwt | brhundredweight
troy_pound | troypound
julian_year | julianyear
common_year | commonyear
leap_year | leapyear
gregorian_year | gregorianyear
lightspeed | c
gn | gravity
gf | gram force
tf | tonne force
ozf | ounce force
psf | lbf / ft^2
technical_atmosphere | technicalatmosphere
cmHg | cm Hg
cmH2O | cm water
Nm | N m
Ws | W s
calIT | cal_IT
ftlb | ft lbf
inlb | inch lbf
tTNT | 1e9 cal_th
electric_horsepower | electrichorsepower
refrigeration_ton | tonrefrigeration
deltaC | degC
deltaF | degF
cycle | turn
bpm | 1 / minute
KB | kB
Kb | kbit
Kbps | kbit / s
Bps | byte / s
RJ | 1e27 J
QJ | 1e30 J
rJ | 1e-27 J
qJ | 1e-30 J
END
}

rows() {
    "$here/../../../scripts/tabulate" "$1" "$2" |
        sed 's/^{"//; s/"},$//; s/", "/|/g; s/\\"/"/g'
}

# Prints a case for each spelling: its row, the spelling, what divides it, and its base units.
# Temperatures are differences here, as in K/s.
list_cases() {
    local kind symbols names definition zero spelling first
    while IFS='|' read -r kind symbols names definition _ zero _; do
        [[ $definition == none ]] && continue
        read -r first _ <<<"$symbols $names"
        for spelling in $symbols $names; do
            echo "$first|$spelling|${zero:+/s}|${base_of[$kind]}"
        done
    done < <(rows 6 "$table")
    while IFS='|' read -r kind symbols names _; do
        for spelling in $symbols; do
            [[ $kind == SI* ]] && echo "$names-|${spelling}J||J" || echo "$names-|${spelling}B||bit"
        done
        for spelling in $names; do
            [[ $kind == SI* ]] && echo "$names-|${spelling}joule||J" || echo "$names-|${spelling}byte||bit"
        done
    done < <(rows 4 "${table%/*}/prefixes.txt")
}

declare -A base_of=(
    [Length]=m [Area]=m^2 [Volume]=m^3 [Mass]=kg [Time]=s [Speed]=m/s [Acceleration]=m/s^2
    [Force]='kg m/s^2' [Pressure]='kg/m s^2' [Energy]='kg m^2/s^2' [Power]='kg m^2/s^3'
    [Temperature]=K [Angle]=radian [Frequency]=1/s [Data]=bit ['Data rate']=bit/s [Flow]=m^3/s
    ['Fuel economy']=1/m^2 [Current]=A [Charge]='A s' [Voltage]='kg m^2/A s^3'
    [Resistance]='kg m^2/A^2 s^3'
)

# Reads expressions, and prints for each its plain number, `other` for another dimension, or - if
# it is unknown.
ask_gnu() {
    sed 's/$/\n\nno_such_unit\n/' | units --quiet --terse --digits 15 |
        awk '/no_such_unit/ { print (answer ~ /^[-+.e0-9]+$/ ? answer : answer ~ /^Unknown|rror/ ? "-" : "other"); answer = ""; next }
             { answer = answer $0 }'
}

ask_c64calc() {
    "$c64calc" --json -f - 2>/dev/null | sed 's/.*"value":"\([^"]*\)".*/\1/; s/^{.*/-/'
}

test_every_spelling_agrees_or_has_its_reason() {
    exceptions >listed
    list_cases | awk -F '|' -v OFS='|' '
        NR == FNR {
            split($0, cells, / *\| */)
            for (n = split(cells[1], spellings, " "); n > 0; n--) {
                gnu[spellings[n]] = cells[2]
                why[spellings[n]] = cells[3]
            }
            next
        }
        { print $0, gnu[$2], why[$2] }' listed - >cases
    awk -F '|' '{ print "1 " $2 $3 " to " $4 $3 }' cases | ask_c64calc >ours
    awk -F '|' '{ print "(" $2 ") / (" $4 ")" }' cases | ask_gnu >theirs
    awk -F '|' '{ print "(" ($5 == "" ? "unasked" : $5) ") / (" $4 ")" }' cases | ask_gnu >translated
    paste -d '|' cases ours theirs translated | awk -F '|' '
        function near(a, b) { return a + 0 != 0 && b + 0 != 0 && (a / b - 1) ^ 2 < 1e-26 }
        function fail(why) { print $2 ": " why " (ours " $7 ", theirs " $8 ", as " $9 ")"; failed = 1 }
        $7 == "-" { fail("refused"); next }
        $1 in value && !near($7, value[$1]) { fail("its row has another value") }
        { value[$1] = $7 }
        near($7, $8) { is_compared[$1] = 1; if ($6 != "") fail("it no longer differs"); next }
        $8 != "-" && $6 == "" { fail("it differs without a reason"); next }
        $5 != "" { if (near($7, $9)) is_compared[$1] = 1; else fail("its translation differs") }
        END {
            for (row in value)
                if (!(row in is_compared)) { print row ": no spelling was compared"; failed = 1 }
            exit failed || NR < 400
        }'
}

test_readings_of_temperature_agree() {
    local from to degrees ours theirs
    for from in C F K R; do
        for to in C F K R; do
            for degrees in 0.5 451; do
                ours=$("$c64calc" "sci 8 $degrees $from to $to")
                theirs=$(units --terse --digits 15 "temp$from($degrees)" "temp$to")
                [[ $ours == "$(printf '%.8E' "$theirs")" ]]
            done
        done
    done
}

run_tests
