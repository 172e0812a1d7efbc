#include "ui/session/line_kind.h"

#include "calc/script/names.h"
#include "calc/script/reader.h"

typedef struct {
    int key_count;
    const Key *awaits_digit;
    bool has_strayed; // from what is allowed
    Text stray;
} Survey;

static bool allow(Survey *survey, const Step *step, bool is_allowed) {
    survey->key_count++;
    survey->has_strayed = !is_allowed;
    survey->stray = step->source;
    return is_allowed;
}

bool key_only_sets(const Key *key) {
    return key->kind == KIND_MODE || key->kind == KIND_MEMORY;
}

static bool allow_setting(void *context, const Step *step) {
    Survey *survey = context;
    const Key *key = step->key;
    const Key *waiting = survey->awaits_digit;
    bool is_allowed = key && (waiting ? key_takes_digit(waiting, key) : key_only_sets(key));
    survey->awaits_digit = key && key->digits > 0 ? key : NULL;
    return allow(survey, step, is_allowed);
}

bool line_only_sets(Text line) {
    Survey survey = {0};
    Diagnostic mistake;
    return script_read(line, SCRIPT_EXACT, allow_setting, &survey, &mistake) &&
           survey.key_count > 0 && !survey.has_strayed && !survey.awaits_digit;
}

static bool allow_formula(void *context, const Step *step) {
    const Key *key = step->key;
    return allow(context, step, key && !key_only_sets(key) && key->kind != KIND_CLEAR);
}

bool line_is_operand(Text line, Diagnostic *mistake) {
    Survey survey = {0};
    if (!script_read(line, SCRIPT_OPERAND, allow_formula, &survey, mistake)) {
        return false;
    }
    if (survey.has_strayed) {
        return diagnostic_set(mistake, line, survey.stray.start, "'%s' has no place in a formula",
                              text_excerpt(survey.stray).text);
    }
    return survey.key_count > 0 || diagnostic_set(mistake, line, line.start, "it holds no number");
}
