#include "calc/routines.h"

#include "calc/rom_symbols.h"

#include <strings.h>

#define NAMED(name) #name, ROM_##name

const Routine routines[] = {
    {NAMED(MEMFAC), {PLACE_MEMORY}, PLACE_FAC, "FAC = mem"},
    {NAMED(MEMARG), {PLACE_MEMORY}, PLACE_ARG, "ARG = mem"},
    {NAMED(FACMEM), {PLACE_FAC}, PLACE_FAC, "Rounds FAC and stores it where X and Y point"},
    {NAMED(FACARG), {PLACE_FAC}, PLACE_ARG, "ARG = FAC, rounded"},
    {NAMED(FACARG_UNROUNDED), {PLACE_FAC}, PLACE_ARG, "ARG = FAC, cut off"},
    {NAMED(ARGFAC), {PLACE_ARG}, PLACE_FAC, "FAC = ARG"},
    {NAMED(ROUND), {PLACE_FAC}, PLACE_FAC, "Rounds FAC to 32 bits"},
    {NAMED(PLUS), {PLACE_MEMORY, PLACE_FAC}, PLACE_FAC, "FAC = mem + FAC"},
    {NAMED(MINUS), {PLACE_MEMORY, PLACE_FAC}, PLACE_FAC, "FAC = mem - FAC"},
    {NAMED(MULT), {PLACE_MEMORY, PLACE_FAC}, PLACE_FAC, "FAC = mem * FAC"},
    {NAMED(DIVID), {PLACE_MEMORY, PLACE_FAC}, PLACE_FAC, "FAC = mem / FAC"},
    {NAMED(PLUS_ARG), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG + FAC"},
    {NAMED(MINUS_ARG), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG - FAC"},
    {NAMED(MULT_ARG), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG * FAC"},
    {NAMED(DIVID_ARG), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG / FAC"},
    {NAMED(POWER), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG ^ FAC"},
    {NAMED(MEMPOW), {PLACE_ARG, PLACE_MEMORY}, PLACE_FAC, "FAC = ARG ^ mem"},
    {NAMED(OR_ARG), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG OR FAC, in 16 bits"},
    {NAMED(AND_ARG), {PLACE_ARG, PLACE_FAC}, PLACE_FAC, "FAC = ARG AND FAC, in 16 bits"},
    {NAMED(NOT_FAC), {PLACE_FAC}, PLACE_FAC, "FAC = NOT FAC, in 16 bits"},
    {NAMED(MUL10), {PLACE_FAC}, PLACE_FAC, "FAC = FAC * 10"},
    {NAMED(DIV10), {PLACE_FAC}, PLACE_FAC, "FAC = |FAC| / 10"},
    {NAMED(ADDHALF), {PLACE_FAC}, PLACE_FAC, "FAC = FAC + 0.5"},
    {NAMED(NEG), {PLACE_FAC}, PLACE_FAC, "FAC = -FAC"},
    {NAMED(ABS), {PLACE_FAC}, PLACE_FAC, "FAC = |FAC|"},
    {NAMED(SGN), {PLACE_FAC}, PLACE_FAC, "FAC = 1, 0 or -1, by its sign"},
    {NAMED(INT), {PLACE_FAC}, PLACE_FAC, "Rounds FAC down to a whole number"},
    {NAMED(SQR), {PLACE_FAC}, PLACE_FAC, "FAC = the square root of FAC"},
    {NAMED(SQR_ARG), {PLACE_ARG}, PLACE_FAC, "FAC = the square root of ARG"},
    {NAMED(LOG), {PLACE_FAC}, PLACE_FAC, "FAC = ln FAC"},
    {NAMED(EXP), {PLACE_FAC}, PLACE_FAC, "FAC = e ^ FAC"},
    {NAMED(SIN), {PLACE_FAC}, PLACE_FAC, "FAC = sin FAC, in radians"},
    {NAMED(COS), {PLACE_FAC}, PLACE_FAC, "FAC = cos FAC, in radians"},
    {NAMED(TAN), {PLACE_FAC}, PLACE_FAC, "FAC = tan FAC, in radians"},
    {NAMED(ATN), {PLACE_FAC}, PLACE_FAC, "FAC = arctan FAC, in radians"},
    {NAMED(POLY), {PLACE_FAC, PLACE_POLYNOMIAL}, PLACE_FAC, "FAC = p(FAC)"},
    {NAMED(POLYODD), {PLACE_FAC, PLACE_POLYNOMIAL}, PLACE_FAC, "FAC = FAC * p(FAC ^ 2)"},
    {NAMED(RND), {PLACE_FAC}, PLACE_FAC, "FAC = a random number from 0 up to 1"},
    {NAMED(SIGN), {PLACE_FAC}, PLACE_INT8_A, "A = 1, 0 or -1, by FAC's sign"},
    {NAMED(COMPARE),
     {PLACE_FAC, PLACE_MEMORY},
     PLACE_INT8_A,
     "A = 1, 0 or -1, by the sign of FAC - mem"},
    {NAMED(STRFAC), {PLACE_TXTPTR}, PLACE_FAC, "FAC = the number at TXTPTR"},
    {NAMED(FACSTR), {PLACE_FAC}, PLACE_STRING, "Writes FAC as text at $0100"},
    {NAMED(INT8FAC), {PLACE_INT8_A}, PLACE_FAC, "FAC = A, signed"},
    {NAMED(UINT8FAC), {PLACE_UINT8_Y}, PLACE_FAC, "FAC = Y, unsigned"},
    {NAMED(INT16FAC), {PLACE_INT16_AY}, PLACE_FAC, "FAC = A (high) and Y, signed"},
    {NAMED(INT16FAC_ALT), {PLACE_INT16_AY}, PLACE_FAC, "FAC = A (high) and Y, signed"},
    {NAMED(SIGNED_FAC), {PLACE_INT16_MANTISSA}, PLACE_FAC, "FAC = $62 (high) and $63, signed"},
    {NAMED(UNSIGNED_FAC), {PLACE_UINT16_MANTISSA}, PLACE_FAC, "FAC = $62 (high) and $63, unsigned"},
    {NAMED(UINT24_LOAD), {PLACE_UINT24_YXA}, PLACE_INT32_MANTISSA, "$62-$65 = 0, Y, X and A"},
    {NAMED(UINT24FAC), {PLACE_INT32_MANTISSA}, PLACE_FAC, "FAC = what UINT24_LOAD loaded"},
    {NAMED(NORMALIZE),
     {PLACE_INT32_MANTISSA},
     PLACE_FAC,
     "Normalizes FAC, negated if carry is clear"},
    {NAMED(QINT), {PLACE_FAC}, PLACE_INT32_MANTISSA, "$62-$65 = FAC rounded down, signed"},
    {NAMED(FACINT16), {PLACE_FAC}, PLACE_INT16_AY, "A (high) and Y = FAC rounded down, signed"},
    {NAMED(FACUINT16), {PLACE_FAC}, PLACE_UINT16_AY, "A (high) and Y = FAC rounded down, unsigned"},
};

const size_t routine_count = sizeof routines / sizeof *routines;

const Routine *routine_named(const char *name) {
    for (size_t i = 0; i < routine_count; i++) {
        if (strcasecmp(routines[i].name, name) == 0) {
            return &routines[i];
        }
    }
    return NULL;
}

const Routine *routine_at(uint16_t address) {
    for (size_t i = 0; i < routine_count; i++) {
        if (routines[i].address == address) {
            return &routines[i];
        }
    }
    return NULL;
}

const char *rom_error_text(uint8_t number) {
    switch (number) {
    case ROM_ILLEGAL_QUANTITY: return "?ILLEGAL QUANTITY";
    case ROM_OVERFLOW: return "?OVERFLOW";
    case ROM_DIVISION_BY_ZERO: return "?DIVISION BY ZERO";
    default: return NULL;
    }
}
