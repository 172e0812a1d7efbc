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
    {NAMED(QINT16), {OPERAND_FAC}, OPERAND_INT32_MANTISSA, "QINT, for a signed 16-bit integer"},
    {NAMED(INT32FAC),
     {OPERAND_INT32_MANTISSA},
     OPERAND_FAC,
     "FAC = $62-$65, negated if carry is clear"},
    {NAMED(NORMALIZE_SIZE), {OPERAND_FAC}, OPERAND_FAC, "Normalizes FAC and keeps its sign"},
    {NAMED(PLUS_INT8), {OPERAND_FAC, OPERAND_INT8_A}, OPERAND_FAC, "FAC = FAC + A, signed"},
    {NAMED(MULT_NONZERO),
     {OPERAND_ARG, OPERAND_FAC},
     OPERAND_FAC,
     "FAC = ARG * FAC, if FAC is not 0"},
    {NAMED(DIVID_NONZERO),
     {OPERAND_ARG, OPERAND_FAC},
     OPERAND_FAC,
     "FAC = ARG / FAC, if FAC is not 0"},
    {NAMED(POINTER_FAC), {OPERAND_POINTED}, OPERAND_FAC, "FAC = the float at ($22)"},
    {NAMED(POINTER_ARG), {OPERAND_POINTED}, OPERAND_ARG, "ARG = the float at ($22)"},
    {NAMED(FACMEM_UNROUNDED),
     {OPERAND_FAC},
     OPERAND_FAC,
     "Stores FAC, cut off, where X and Y point"},
    {NAMED(FACMEM_TEMPORARY), {OPERAND_FAC}, OPERAND_FAC, "Rounds FAC and stores it at $57"},
    {NAMED(COUNTED_STRFAC), {OPERAND_COUNTED_TEXT}, OPERAND_FAC, "FAC = the A characters at ($22)"},
};

const size_t routine_count = sizeof routines / sizeof *routines;

const UsualName usual_names[] = {
    {"FADD", ROM_PLUS},
    {"FADDT", ROM_PLUS_ARG},
    {"FSUB", ROM_MINUS},
    {"FSUBT", ROM_MINUS_ARG},
    {"FMULT", ROM_MULT},
    {"FMULTT", ROM_MULT_ARG},
    {"FDIV", ROM_DIVID},
    {"FDIVT", ROM_DIVID_ARG},
    {"FPWR", ROM_MEMPOW},
    {"FPWRT", ROM_POWER},
    {"FADDH", ROM_ADDHALF},
    {"MOVFM", ROM_MEMFAC},
    {"MOVMF", ROM_FACMEM},
    {"MOV2F", ROM_FACMEM_TEMPORARY},
    {"CONUPK", ROM_MEMARG},
    {"MOVFA", ROM_ARGFAC},
    {"MOVAF", ROM_FACARG},
    {"MOVEF", ROM_FACARG_UNROUNDED},
    {"NEGOP", ROM_NEG},
    {"NOTOP", ROM_NOT_FAC},
    {"OROP", ROM_OR_ARG},
    {"ANDOP", ROM_AND_ARG},
    {"FCOMP", ROM_COMPARE},
    {"FIN", ROM_STRFAC},
    {"STRVAL", ROM_COUNTED_STRFAC},
    {"FINLOG", ROM_PLUS_INT8},
    {"FOUT", ROM_FACSTR},
    {"FLOAT", ROM_INT8FAC},
    {"FLOATS", ROM_SIGNED_FAC},
    {"FLOATC", ROM_UNSIGNED_FAC},
    {"FLOATB", ROM_INT32FAC},
    {"SNGFLT", ROM_UINT8FAC},
    {"GIVAYF", ROM_INT16FAC},
    {"FADFLT", ROM_NORMALIZE},
    {"NORMAL", ROM_NORMALIZE_SIZE},
    {"AYINT", ROM_QINT16},
    {"FACINX", ROM_FACINT16},
    {"GETADR", ROM_FACUINT16},
    {"POLY1", ROM_POLYODD},
    {"POLYX", ROM_POLYODD},
    {"POLY2", ROM_POLY},
};

const size_t usual_name_count = sizeof usual_names / sizeof *usual_names;

const Routine *routine_named(const char *name) {
    for (size_t i = 0; i < usual_name_count; i++) {
        if (strcasecmp(usual_names[i].name, name) == 0) {
            return routine_at(usual_names[i].address);
        }
    }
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
    static const char *const texts[] = {
        NULL,
        "?TOO MANY FILES",
        "?FILE OPEN",
        "?FILE NOT OPEN",
        "?FILE NOT FOUND",
        "?DEVICE NOT PRESENT",
        "?NOT INPUT FILE",
        "?NOT OUTPUT FILE",
        "?MISSING FILE NAME",
        "?ILLEGAL DEVICE NUMBER",
        "?NEXT WITHOUT FOR",
        "?SYNTAX",
        "?RETURN WITHOUT GOSUB",
        "?OUT OF DATA",
        "?ILLEGAL QUANTITY",
        "?OVERFLOW",
        "?OUT OF MEMORY",
        "?UNDEF'D STATEMENT",
        "?BAD SUBSCRIPT",
        "?REDIM'D ARRAY",
        "?DIVISION BY ZERO",
        "?ILLEGAL DIRECT",
        "?TYPE MISMATCH",
        "?STRING TOO LONG",
        "?FILE DATA",
        "?FORMULA TOO COMPLEX",
        "?CAN'T CONTINUE",
        "?UNDEF'D FUNCTION",
        "?VERIFY",
        "?LOAD",
        "?BREAK",
    };
    return number < sizeof texts / sizeof *texts ? texts[number] : NULL;
}
