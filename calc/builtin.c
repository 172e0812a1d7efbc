#include "calc/builtin.h"

const RomSet builtin_roms = {
    {
#include "calc/basic.bin.bytes"
    },
    {
#include "calc/kernal.bin.bytes"
    },
};

static const uint8_t program[] = {
#include "calc/c64calc.prg.bytes"
};
const BuiltinFile builtin_program = {program, sizeof program};

static const uint8_t include[] = {
#include "calc/c64float.inc.bytes"
};
const BuiltinFile builtin_include = {include, sizeof include};
