#include "calc/script/units/factors.h"

#include "calc/script/scan.h"

void press_number(Parser *parser, Text number, Text source) {
    if (text_is(number, "pi")) {
        press_for(parser, key_named("pi"), source);
        return;
    }
    for (const char *place = number.start; place < number.end; place++) {
        if (*place != '-') {
            press_for(parser,
                      *place == '.'   ? KEY_POINT
                      : *place == 'e' ? KEY_EE
                                      : key_for_digit(digit_value(*place)),
                      source);
        }
    }
    if (text_holds(number, '-')) {
        press_for(parser, KEY_NEG, source);
    }
}

void press_factors(Parser *parser, const Powers *size, int sign, const Key *operator, Text source) {
    if (size->has_overflowed) {
        refuse(parser, source, "these units are too many, or their powers too high");
    }
    for (const Power *power = size->items; power < size->items + size->count; power++) {
        for (int done = 0; done < power->exponent * sign; done++) {
            press_for(parser, operator, source);
            press_number(parser, power->word, source);
        }
    }
}
