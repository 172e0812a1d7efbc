#include "calc/script/survey.h"

#include "calc/script/scan.h"

// The digits that an operand ends in, with the currency sign or the point that they follow.
static Text end_of(Text operand) {
    Text head = operand;
    for (Text rest = operand; rest.start < rest.end;) {
        const char *place = rest.start;
        const int32_t character = scan_take(&rest);
        if (!is_digit(character)) {
            head.start = is_currency_sign(character) || character == '.' ? place : rest.start;
        }
    }
    return head;
}

static void note_comma_in_number(Survey *survey, Text head, Text tail) {
    enum { GROUP = 3 };
    Text number = head;
    const int32_t sign = is_currency_sign(scan_peek(head)) ? scan_take(&head) : 0;
    const bool starts_with_zero = scan_peek(head) == '0';
    const size_t before = scan_digits(&head);
    const size_t after = scan_digits(&tail);
    const bool groups = before <= GROUP && after == GROUP && !starts_with_zero;
    const bool has_decimals = scan_sees_digit_after(tail, '.');
    number.end = tail.start;
    scan_blanks(&tail);
    if (before == 0 || after == 0) {
        return;
    }
    survey->between_digits = number;
    if (sign == '$' ? groups : sign != 0 || is_currency_sign(scan_peek(tail))) {
        survey->in_money = number;
    } else if (groups && has_decimals) {
        survey->before_decimals = number;
    } else if (groups && before < GROUP) {
        survey->before_thousands = number;
    }
}

static void note_comma(Survey *survey, Text comma, Text rest) {
    const Text operand = {survey->operand, comma.start};
    survey->operand = comma.end;
    Text digits = rest;
    if (scan_blanks(&digits) > 0) {
        survey->has_spaced_comma = true;
        return;
    }
    if (survey->bare_commas++ == 0) {
        survey->first_comma = comma;
    }
    note_comma_in_number(survey, end_of(operand), rest);
    if (scan_peek(digits) == '0' && scan_digits(&digits) > 1) {
        survey->padded = (Text){rest.start, digits.start};
    }
}

Survey survey_operands(const Parser *parser) {
    Text rest = parser->rest;
    look(parser, &rest);
    const bool is_quoting = parser->token.call != NULL && parser->token.call->is_quoting;
    Survey survey = {.inside = rest, .operand = rest.start};
    for (size_t depth = 1; depth > 0 && rest.start < rest.end && !survey.has_semicolon;) {
        const char *start = rest.start;
        switch (scan_take(&rest)) {
        case u'⌊':
        case u'⌈':
        case '(': depth++; break;
        case u'⌋':
        case u'⌉':
        case ')': depth--; break;
        case '#': depth = 0; break;
        case '=': depth = depth > 1 || is_quoting ? depth : 0; break;
        case ';': survey.has_semicolon = depth == 1; break;
        case ',':
            if (depth == 1) {
                note_comma(&survey, (Text){start, rest.start}, rest);
            }
            break;
        default: break;
        }
    }
    return survey;
}
