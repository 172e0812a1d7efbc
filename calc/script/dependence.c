// Finds the functions whose meaning would change if a name were added or removed. They are stored
// as text, and parsed with the current names.
#include "calc/script/grammar.h"

static bool have_same_steps(const Reading *one, const Reading *other) {
    bool are_same = one->count == other->count;
    for (size_t i = 0; are_same && i < one->count; i++) {
        const Step *a = &one->steps[i];
        const Step *b = &other->steps[i];
        are_same = a->kind == b->kind && a->key == b->key && a->variable == b->variable;
    }
    return are_same;
}

Effect effect_on_functions(const VariableNames *before, const VariableNames *after, int except) {
    Effect effect = {NO_FUNCTION, false};
    for (int place = 0; place < FUNCTION_COUNT && !effect.is_broken; place++) {
        if (place == except || after->functions[place].name.text[0] == '\0') {
            continue;
        }
        Reading was;
        Reading is;
        script_read_function(before, place, &was);
        script_read_function(after, place, &is);
        if (!was.has_mistake && (is.has_mistake || !have_same_steps(&was, &is))) {
            effect = (Effect){place, is.has_mistake};
        }
        reading_free(&was);
        reading_free(&is);
    }
    return effect;
}

void warn_of_effect(Parser *parser, Text name, Effect effect) {
    if (effect.function != NO_FUNCTION) {
        warn(parser, name, "the function '%s' uses this name, and now %s",
             parser->variables->functions[effect.function].name.text,
             effect.is_broken ? "cannot be read" : "means something else");
    }
}
