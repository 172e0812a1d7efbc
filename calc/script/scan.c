#include "calc/script/scan.h"

// Characters that are read as plain ones. A zero-width mark becomes a tab, which unlike a space
// never joins groups of digits.
static const struct {
    int32_t first, last, plain;
} lookalikes[] = {
    {0x00A0, 0x00A0, ' '},  // no-break space
    {0x2000, 0x200A, ' '},  // spaces of all widths
    {0x202F, 0x202F, ' '},  // narrow no-break space
    {0x3000, 0x3000, ' '},  // ideographic space
    {0x200B, 0x200F, '\t'}, // joiners and direction marks
    {0x202A, 0x202E, '\t'}, // more of them, as around numbers copied from Windows
    {0x2060, 0x2060, '\t'}, // word joiner
    {0xFEFF, 0xFEFF, '\t'}, // the byte-order mark of a file joined to another
    {0x2010, 0x2013, '-'},  // hyphens and short dashes
    {u'−', u'−', '-'},      // minus
    {u'×', u'×', '*'},      // times
    {u'·', u'·', '*'},      // middle dot
    {u'⋅', u'⋅', '*'},      // dot operator
    {u'∗', u'∗', '*'},      // asterisk operator
    {u'÷', u'÷', '/'},      // division sign
    {u'∕', u'∕', '/'},      // division slash
    {u'⁄', u'⁄', '/'},      // fraction slash
    {u'’', u'’', '\''},     // apostrophe, as in Swiss numbers
    {u'′', u'′', '\''},     // prime, for minutes
    {u'″', u'″', '"'},      // double prime, for seconds
    {u'“', u'”', '"'},      // quotation marks
    {u'º', u'º', u'°'},     // ordinal indicator
    {u'˚', u'˚', u'°'},     // ring
};

int32_t scan_take_unicode(Text *text) {
    const int32_t character = text_take(text);
    if (character >= u'Ａ' && character <= u'Ｚ') {
        return character - u'Ａ' + 'a';
    }
    if (character >= u'！' && character <= u'～') {
        return character - u'！' + '!';
    }
    if (character == NO_CHARACTER) {
        return character;
    }
    for (size_t i = 0; i < sizeof lookalikes / sizeof *lookalikes; i++) {
        if (character >= lookalikes[i].first && character <= lookalikes[i].last) {
            return lookalikes[i].plain;
        }
    }
    return character;
}

static inline size_t scan_while(Text *text, bool (*is_wanted)(int32_t)) {
    size_t count = 0;
    for (Text rest = *text; is_wanted(scan_take(&rest)); *text = rest) {
        count++;
    }
    return count;
}

size_t scan_digits(Text *text) {
    return scan_while(text, is_digit);
}

size_t scan_letters(Text *text) {
    return scan_while(text, is_letter);
}

static bool is_in_word(int32_t character) {
    return is_letter(character) || is_digit(character) || character == '_';
}

size_t scan_word(Text *text) {
    return scan_while(text, is_in_word);
}

static bool is_blank(int32_t character) {
    const int32_t dos_end_of_file = 0x1A;
    return character == ' ' || character == '\t' || character == '\f' || character == '\v' ||
           character == dos_end_of_file;
}

size_t scan_blanks(Text *text) {
    return scan_while(text, is_blank);
}

Text scan_name(Text *text) {
    scan_blanks(text);
    return is_letter(scan_peek(*text)) ? scan_span(text, scan_word)
                                       : (Text){text->start, text->start};
}

char superscript_lowered(int32_t character) {
    switch (character) {
    case u'⁻': return '-';
    case u'⁺': return '+';
    case u'⁽': return '(';
    case u'⁾': return ')';
    case u'⁰': return '0';
    case u'¹': return '1';
    case u'²': return '2';
    case u'³': return '3';
    default: return (char)(character >= u'⁴' && character <= u'⁹' ? character - u'⁴' + '4' : 0);
    }
}
