#include "calc/driver/routines.h"

#include "calc/driver/rom_symbols.h"

#include <strings.h>

#define NAMED(name) #name, ROM_##name

const Routine routines[] = {
    {NAMED(MEMFAC), {OPERAND_MEMORY}, OPERAND_FAC, "FAC = mem"},
    {NAMED(MEMARG), {OPERAND_MEMORY}, OPERAND_ARG, "ARG = mem"},
    {NAMED(FACMEM), {OPERAND_FAC}, OPERAND_FAC, "Rounds FAC and stores it where X and Y point"},
    {NAMED(FACARG), {OPERAND_FAC}, OPERAND_ARG, "ARG = FAC, rounded"},
    {NAMED(FACARG_UNROUNDED), {OPERAND_FAC}, OPERAND_ARG, "ARG = FAC, cut off"},
    {NAMED(ARGFAC), {OPERAND_ARG}, OPERAND_FAC, "FAC = ARG"},
    {NAMED(ROUND), {OPERAND_FAC}, OPERAND_FAC, "Rounds FAC to 32 bits"},
    {NAMED(PLUS), {OPERAND_MEMORY, OPERAND_FAC}, OPERAND_FAC, "FAC = mem + FAC"},
    {NAMED(MINUS), {OPERAND_MEMORY, OPERAND_FAC}, OPERAND_FAC, "FAC = mem - FAC"},
    {NAMED(MULT), {OPERAND_MEMORY, OPERAND_FAC}, OPERAND_FAC, "FAC = mem * FAC"},
    {NAMED(DIVID), {OPERAND_MEMORY, OPERAND_FAC}, OPERAND_FAC, "FAC = mem / FAC"},
    {NAMED(PLUS_ARG), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG + FAC"},
    {NAMED(MINUS_ARG), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG - FAC"},
    {NAMED(MULT_ARG), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG * FAC"},
    {NAMED(DIVID_ARG), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG / FAC"},
    {NAMED(POWER), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG ^ FAC"},
    {NAMED(MEMPOW), {OPERAND_ARG, OPERAND_MEMORY}, OPERAND_FAC, "FAC = ARG ^ mem"},
    {NAMED(OR_ARG), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG OR FAC, in 16 bits"},
    {NAMED(AND_ARG), {OPERAND_ARG, OPERAND_FAC}, OPERAND_FAC, "FAC = ARG AND FAC, in 16 bits"},
    {NAMED(NOT_FAC), {OPERAND_FAC}, OPERAND_FAC, "FAC = NOT FAC, in 16 bits"},
    {NAMED(MUL10), {OPERAND_FAC}, OPERAND_FAC, "FAC = FAC * 10"},
    {NAMED(DIV10), {OPERAND_FAC}, OPERAND_FAC, "FAC = |FAC| / 10"},
    {NAMED(ADDHALF), {OPERAND_FAC}, OPERAND_FAC, "FAC = FAC + 0.5"},
    {NAMED(NEG), {OPERAND_FAC}, OPERAND_FAC, "FAC = -FAC"},
    {NAMED(ABS), {OPERAND_FAC}, OPERAND_FAC, "FAC = |FAC|"},
    {NAMED(SGN), {OPERAND_FAC}, OPERAND_FAC, "FAC = 1, 0 or -1, by its sign"},
    {NAMED(INT), {OPERAND_FAC}, OPERAND_FAC, "Rounds FAC down to a whole number"},
    {NAMED(SQR), {OPERAND_FAC}, OPERAND_FAC, "FAC = the square root of FAC"},
    {NAMED(SQR_ARG), {OPERAND_ARG}, OPERAND_FAC, "FAC = the square root of ARG"},
    {NAMED(LOG), {OPERAND_FAC}, OPERAND_FAC, "FAC = ln FAC"},
    {NAMED(EXP), {OPERAND_FAC}, OPERAND_FAC, "FAC = e ^ FAC"},
    {NAMED(SIN), {OPERAND_FAC}, OPERAND_FAC, "FAC = sin FAC, in radians"},
    {NAMED(COS), {OPERAND_FAC}, OPERAND_FAC, "FAC = cos FAC, in radians"},
    {NAMED(TAN), {OPERAND_FAC}, OPERAND_FAC, "FAC = tan FAC, in radians"},
    {NAMED(ATN), {OPERAND_FAC}, OPERAND_FAC, "FAC = arctan FAC, in radians"},
    {NAMED(POLY), {OPERAND_FAC, OPERAND_POLYNOMIAL}, OPERAND_FAC, "FAC = p(FAC)"},
    {NAMED(POLYODD), {OPERAND_FAC, OPERAND_POLYNOMIAL}, OPERAND_FAC, "FAC = FAC * p(FAC ^ 2)"},
    {NAMED(RND), {OPERAND_FAC}, OPERAND_FAC, "FAC = a random number from 0 up to 1"},
    {NAMED(SIGN), {OPERAND_FAC}, OPERAND_INT8_A, "A = 1, 0 or -1, by FAC's sign"},
    {NAMED(COMPARE),
     {OPERAND_FAC, OPERAND_MEMORY},
     OPERAND_INT8_A,
     "A = 1, 0 or -1, by the sign of FAC - mem"},
    {NAMED(STRFAC), {OPERAND_TXTPTR}, OPERAND_FAC, "FAC = the number at TXTPTR"},
    {NAMED(FACSTR), {OPERAND_FAC}, OPERAND_STRING, "Writes FAC as text at $0100"},
    {NAMED(INT8FAC), {OPERAND_INT8_A}, OPERAND_FAC, "FAC = A, signed"},
    {NAMED(UINT8FAC), {OPERAND_UINT8_Y}, OPERAND_FAC, "FAC = Y, unsigned"},
    {NAMED(INT16FAC), {OPERAND_INT16_AY}, OPERAND_FAC, "FAC = A (high) and Y, signed"},
    {NAMED(INT16FAC_ALT), {OPERAND_INT16_AY}, OPERAND_FAC, "FAC = A (high) and Y, signed"},
    {NAMED(SIGNED_FAC), {OPERAND_INT16_MANTISSA}, OPERAND_FAC, "FAC = $62 (high) and $63, signed"},
    {NAMED(UNSIGNED_FAC),
     {OPERAND_UINT16_MANTISSA},
     OPERAND_FAC,
     "FAC = $62 (high) and $63, unsigned"},
    {NAMED(UINT24_LOAD), {OPERAND_UINT24_YXA}, OPERAND_INT32_MANTISSA, "$62-$65 = 0, Y, X and A"},
    {NAMED(UINT24FAC), {OPERAND_INT32_MANTISSA}, OPERAND_FAC, "FAC = what UINT24_LOAD loaded"},
    {NAMED(NORMALIZE),
     {OPERAND_INT32_MANTISSA},
     OPERAND_FAC,
     "Normalizes FAC, negated if carry is clear"},
    {NAMED(QINT), {OPERAND_FAC}, OPERAND_INT32_MANTISSA, "$62-$65 = FAC rounded down, signed"},
    {NAMED(FACINT16), {OPERAND_FAC}, OPERAND_INT16_AY, "A (high) and Y = FAC rounded down, signed"},
    {NAMED(FACUINT16),
     {OPERAND_FAC},
     OPERAND_UINT16_AY,
     "A (high) and Y = FAC rounded down, unsigned"},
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
