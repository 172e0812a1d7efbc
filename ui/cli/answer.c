#include "ui/cli/answer.h"

#include <inttypes.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/driver/settings.h"
#include "calc/driver/viewer.h"

static void print_json_string(Text text) {
    putchar('"');
    while (text.start < text.end) {
        const char *start = text.start;
        const int32_t character = text_take(&text);
        if (character == '"' || character == '\\') {
            printf("\\%c", character);
        } else if (character == '\n') {
            fputs("\\n", stdout);
        } else if (character_is_printable(character)) {
            fwrite(start, 1, (size_t)(text.start - start), stdout);
        } else {
            printf("\\u%04x", character == BROKEN_CHARACTER ? 0xFFFDU : (unsigned)character);
        }
    }
    putchar('"');
}

// Any member but the first.
static void print_member(const char *name, const char *value) {
    printf(",\"%s\":", name);
    if (value == NULL) {
        fputs("null", stdout);
    } else {
        print_json_string(text_of(value));
    }
}

static const char *error_of(const Answer *answer, const char *display) {
    switch (answer->outcome) {
    case LINE_DONE: return NULL;
    case LINE_CHECK_FAILED: return "?CHECK";
    default: return display;
    }
}

static ViewKind view_of(const Answer *answer, const Calculator *calculator) {
    return answer->outcome == LINE_DONE ? viewer_kind(calculator) : VIEW_NOTHING;
}

// Each row is printed as soon as the C64 has worked it out.
static void print_rows(const Calculator *calculator, bool is_json) {
    static Calculator copy;
    copy = *calculator;
    TableRow row;
    for (int i = 0; i < table_row_count(calculator) && table_row(&copy, i, &row); i++) {
        if (is_json) {
            fputs(i > 0 ? ",[" : "[", stdout);
            print_json_string(text_of(row.x.text));
            putchar(',');
            print_json_string(text_of(row.y.text));
            putchar(']');
        } else {
            printf("%s\t%s\n", row.x.text, row.y.text);
        }
    }
}

static bool locale_is_utf8(void) {
    const locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (locale == (locale_t)0) {
        return false;
    }
    const bool is_utf8 = strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
    freelocale(locale);
    return is_utf8;
}

static void print_json(const Answer *answer, const Calculator *calculator, const char *display,
                       bool with_screen) {
    const bool is_mistake = answer->outcome == LINE_MISTAKE;
    const bool has_value = !is_mistake && answer->outcome != LINE_ERROR &&
                           answer->defined == NULL && view_of(answer, calculator) == VIEW_NOTHING;
    const Complex value = calculator_value(calculator);
    Float nearest;
    const bool has_bytes = has_value && !complex_has_imaginary(value) &&
                           number_to_float(calculator, value.real, &nearest);

    fputs("{\"input\":", stdout);
    print_json_string(answer->input);
    print_member("display", display);
    print_member("bytes", has_bytes ? float_hex(nearest).text : NULL);
    print_member("error", error_of(answer, display));
    printf(",\"cycles\":%" PRIu64, answer->cycles);
    if (is_mistake || answer->outcome == LINE_CHECK_FAILED) {
        printf(",\"column\":%zu", answer->diagnostic->column);
        print_member("cause", answer->diagnostic->cause);
    } else if (answer->diagnostic->cause[0] != '\0') {
        print_member(answer->outcome == LINE_ERROR ? "cause" : "warning",
                     answer->diagnostic->cause);
    }
    print_member("value", has_value ? number_text(calculator, value.real).text : NULL);
    const bool has_bound = has_value && settings_read(calculator).arithmetic != ARITHMETIC_BASIC;
    print_member("bound", has_bound ? number_bound_text(calculator, value.real).text : NULL);
    const bool has_imaginary = has_value && complex_has_imaginary(value);
    print_member("imaginary", has_imaginary ? number_text(calculator, value.imaginary).text : NULL);
    if (has_value && !complex_is_exactly_real(value)) {
        print_member("imaginary_bound", number_bound_text(calculator, value.imaginary).text);
    }
    if (view_of(answer, calculator) == VIEW_TABLE) {
        fputs(",\"rows\":[", stdout);
        print_rows(calculator, true);
        putchar(']');
    } else if (view_of(answer, calculator) == VIEW_PLOT) {
        print_member("plot", plot_text(calculator, false).text);
    }
    if (with_screen) {
        const ScreenText screen = screen_text(calculator);
        print_member("screen", is_mistake ? NULL : screen.text);
    }
    puts("}");
}

void answer_print(const Answer *answer, const Calculator *calculator, AnswerStyle style) {
    const bool is_mistake = answer->outcome == LINE_MISTAKE;
    const DisplayText display = calculator_display(calculator);
    const char *text = is_mistake                ? SCRIPT_MISTAKE_TEXT
                       : answer->defined != NULL ? answer->defined
                                                 : display.text;
    if (style.json) {
        print_json(answer, calculator, text, style.screen);
    } else if (style.screen && !is_mistake) {
        fputs(screen_text(calculator).text, stdout);
    } else if (view_of(answer, calculator) == VIEW_TABLE) {
        print_rows(calculator, false);
    } else if (view_of(answer, calculator) == VIEW_PLOT) {
        fputs(plot_text(calculator, !locale_is_utf8()).text, stdout);
    } else {
        puts(text);
    }
}
