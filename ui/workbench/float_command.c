// c64calc float: numbers and formulas as five bytes, and the other way.
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "ui/workbench/decimal.h"
#include "ui/workbench/value.h"
#include "ui/workbench/workbench.h"

typedef struct {
    const char *name;
    const char *before, *hex_prefix, *after; // around the bytes
    const char *comment;
} Format;

static const Format formats[] = {
    {"64tass", "        .byte ", "$", "", ";"}, {"ca65", "        .byte ", "$", "", ";"},
    {"acme", "        !byte ", "$", "", ";"},   {"kickass", "        .byte ", "$", "", "//"},
    {"c", "    {", "0x", "},", "//"},
};

typedef struct {
    bool takes_bytes, explains;
    const Format *format; // NULL for the plain one
} Request;

static const Format *format_named(const char *name) {
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (strcasecmp(formats[i].name, name) == 0) {
            return &formats[i];
        }
    }
    return NULL;
}

// In C, and in ca65 with line continuations, a backslash would pull the next line into the comment.
// C also reads ??/ as one.
static void print_comment(Text text) {
    for (const char *at = text.start; at < text.end; at++) {
        bool ends_trigraph = *at == '/' && at - text.start >= 2 && strncmp(at - 2, "??", 2) == 0;
        if (*at == '\\' || ends_trigraph) {
            print_safely(stdout, (Text){text.start, at});
            printf("\\x%02X", *at);
            text.start = at + 1;
        }
    }
    print_safely(stdout, text);
}

// The label stops short of a script's comment, which may hold anything.
static void print_source(const Format *format, Float value, const char *label) {
    fputs(format->before, stdout);
    for (int i = 0; i < FLOAT_SIZE; i++) {
        printf("%s%s%02x", i ? ", " : "", format->hex_prefix, value.bytes[i]);
    }
    printf("%s %s ", format->after, format->comment);
    print_comment((Text){label, label + strcspn(label, "#")});
    putchar('\n');
}

// One line of an explanation. In source code, it is a comment.
__attribute__((format(printf, 3, 4))) static void row(const Format *format, const char *title,
                                                      const char *text, ...) {
    printf("%s%s  %-9s ", format ? "        " : "", format ? format->comment : "", title);
    va_list arguments;
    va_start(arguments, text);
    vprintf(text, arguments);
    va_end(arguments);
    putchar('\n');
}

static void explain_error(const Format *format, const Value *value, double last_bit) {
    DecimalText error = decimal_error(value->value, value->plain);
    if (strcmp(error.text, "0") == 0) {
        row(format, "error", "0");
    } else {
        row(format, "error", "%s, about %.2G of the last bit", error.text,
            strtod(error.text, NULL) / last_bit);
    }
}

static void explain(const Request *request, const Value *value) {
    const Format *format = request->format;
    const uint8_t *bytes = value->value.bytes;
    FloatParts parts = float_parts(value->value);
    if (parts.mantissa == 0) {
        row(format, "exponent", "$00: zero, whatever follows");
        row(format, "stored", "0");
        return;
    }
    Float scaled = {{0x81, bytes[1] & 0x7F, bytes[2], bytes[3], bytes[4]}};
    row(format, "sign", "%c", parts.is_negative ? '-' : '+');
    row(format, "exponent", "$%02X: 2^%d", bytes[0], parts.power + 31);
    row(format, "mantissa", "$%08" PRIX32 ": %s", parts.mantissa, decimal_of_float(scaled).text);
    row(format, "in FAC", "%02X %02X %02X %02X %02X %02X", bytes[0], bytes[1] | 0x80, bytes[2],
        bytes[3], bytes[4], parts.is_negative ? 0xFF : 0x00);
    row(format, "stored", "%s", decimal_of_float(value->value).text);
    double last_bit = float_to_double(value->value) / parts.mantissa * (parts.is_negative ? -1 : 1);
    row(format, "last bit", "2^%d, about %.3G", parts.power, last_bit);
    if (value->plain) {
        explain_error(format, value, last_bit);
    } else if (!request->takes_bytes) {
        row(format, "error", "not known: a formula rounds at each step");
    }
}

// Takes the next value off the arguments, and prints its line.
static int convert(ValueReader *reader, const Request *request, Arguments *arguments) {
    const char *label = arguments->items[0];
    Value value =
        request->takes_bytes ? value_take_bytes(arguments) : value_take(reader, arguments);
    if (value.status != STATUS_OK) {
        puts(value.failure); // Keeps the lines in step, and stops an assembler.
        return value.status;
    }
    RomOperandText digits;
    if (request->takes_bytes) {
        digits = value_digits(reader, value.value);
        label = digits.text;
    }
    if (request->format) {
        print_source(request->format, value.value, label);
    } else {
        puts(request->takes_bytes ? label : float_hex(value.value).text);
    }
    if (request->explains) {
        explain(request, &value);
    }
    return STATUS_OK;
}

static int run(Arguments arguments) {
    Request request = {0};
    const char *format_name = NULL;
    RomOptions rom_options = {0};
    const Option options[] = {
        {"--bytes", .flag = &request.takes_bytes},
        {"--explain", .flag = &request.explains},
        {"--format", .value = &format_name},
        ROM_OPTIONS(&rom_options),
        {0},
    };
    Problem problem;
    if (!arguments_parse(&arguments, options, &problem)) {
        return report_usage("%s", problem.text);
    }
    request.format = format_name ? format_named(format_name) : NULL;
    if (format_name && !request.format) {
        return report_usage("--format takes 64tass, ca65, acme, kickass or c, not '%s'",
                            format_name);
    }
    if (arguments.count == 0) {
        return report_usage("float needs a value, such as 138.375 or pi/180");
    }
    static RomSet roms;
    static ValueReader reader;
    if (!rom_options_load(&rom_options, &roms, &problem) ||
        !value_reader_start(&reader, &roms, &problem)) {
        return report("%s", problem.text);
    }
    int worst = STATUS_OK;
    while (arguments.count > 0) {
        int status = convert(&reader, &request, &arguments);
        worst = status > worst ? status : worst;
    }
    return worst;
}

const Command float_command = {
    .name = "float",
    .synopsis = "VALUE...",
    .summary = "A number or formula as a five-byte float",
    .options = "  --bytes          the other way: each value is five hex bytes\n"
               "  --explain        add the float's parts, its exact value and its error\n"
               "  --format NAME    print source lines for 64tass, ca65, acme, kickass or c\n",
    .takes_roms = true,
    .run = run,
};
