#include "calc/driver/builtin.h"

const RomSet builtin_roms = {
    {
#include "calc/driver/basic.bin.bytes"
    },
    {
#include "calc/driver/kernal.bin.bytes"
    },
};

static const uint8_t image[] = {
#include "calc/driver/c64calc.image.bytes"
};
const BuiltinFile builtin_image = {image, sizeof image};

static const uint8_t program[] = {
#include "calc/driver/c64calc.prg.bytes"
};
const BuiltinFile builtin_program = {program, sizeof program};

static const uint8_t include[] = {
#include "calc/driver/c64float.inc.bytes"
};
const BuiltinFile builtin_include = {include, sizeof include};
