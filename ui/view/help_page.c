#include <string.h>

#include "calc/driver/conversions.h"
#include "calc/script/prelude/prelude.h"
#include "ui/view/pages.h"
#include "ui/view/styles.h"

enum { NAME_COLUMN = 3, HELP_COLUMN = 9, WIDEST_VARIABLE = 52 };

static const struct {
    const char *keys, *help;
} commands[] = {
    {"Enter", "Work out what you typed"},
    {"r = 5", "Set a variable; forget r ends it"},
    {"f(x) =", "Define a function"},
    {"to", "Convert, as in 6 ft 2 in to cm; c64calc units lists the units"},
    {"Tab", "Complete a name; otherwise the data list or the inspector, and back"},
    {"Up", "Earlier lines"},
    {"F10", "The menus: modes, functions, constants"},
    {"Alt-u", "Undo the last step"},
    {"Ctrl-Y", "Redo"},
    {"Alt-y", "Copy the display"},
    {"Paste", "Enter a number or formula, or sum a column"},
    {"PageUp", "Pick a result from the tape, or a datum from the list"},
    {"Alt-Down", "The keypad's cursor; Space presses"},
    {"? F1", "Open or close this help"},
};

static void write_heading(Sheet *sheet, const char *heading) {
    sheet_row(sheet, STYLE_TEXT);
    pen_print(sheet_row(sheet, STYLE_HEADING), "%s", heading);
}

// Writes a key's help, which after a long name starts further right, or on a row of its own.
static void write_meaning(Sheet *sheet, const char *help) {
    const int used = sheet->pen.column - sheet->left;
    if (used >= HELP_COLUMN && used + 1 + (int)strlen(help) > sheet->width) {
        sheet_row(sheet, STYLE_TEXT);
    } else if (used >= HELP_COLUMN) {
        pen_put(&sheet->pen, ' ');
    }
    sheet_tab(sheet, HELP_COLUMN, STYLE_TEXT);
    sheet_wrap(sheet, HELP_COLUMN, help);
}

// Its shortcuts, then its name in a formula unless that is the same.
static void write_key(Sheet *sheet, const Key *key) {
    Pen *pen = sheet_row(sheet, STYLE_VALUE);
    pen_print(pen, "%s", key->shortcuts[0]);
    if (key->shortcuts[1]) {
        pen_print(pen, " %s", key->shortcuts[1]);
    }
    if (strcmp(key->name, key->shortcuts[0]) != 0 &&
        (key->kind != KIND_KEYPAD || key->button >= 0)) {
        if (pen->column >= sheet->left + NAME_COLUMN) {
            pen = sheet_row(sheet, STYLE_VALUE);
        }
        sheet_tab(sheet, NAME_COLUMN, STYLE_NAME);
        pen_print(pen, "%s%s", key->name, key->digits ? " N" : "");
    }
    write_meaning(sheet, key->help);
}

static Pen *start_own_name(Sheet *sheet) {
    if (sheet->row_count == 0) {
        pen_print(sheet_row(sheet, STYLE_HEADING), "Variables and functions");
    }
    return sheet_row(sheet, STYLE_NAME);
}

static void write_variables(Sheet *sheet, const Calculator *calculator) {
    const Settings settings = settings_read(calculator);
    for (int place = 0; place < VARIABLE_COUNT; place++) {
        const char *name = calculator->variables.names[place].text;
        if (name[0] == '\0') {
            continue;
        }
        pen_print(start_own_name(sheet), "%s", name);
        sheet_end_row_with(sheet, STYLE_VALUE,
                           complex_text(calculator, settings.variables[place]).text);
    }
}

static void write_functions(Sheet *sheet, const Definition functions[FUNCTION_COUNT]) {
    for (const Definition *function = functions; function < functions + FUNCTION_COUNT;
         function++) {
        if (function->name.text[0] != '\0') {
            start_own_name(sheet);
            sheet_wrap(sheet, NAME_COLUMN, function->text);
        }
    }
}

static void write_prelude(Sheet *sheet) {
    for (const PreludeRow *row = prelude; row < prelude + prelude_count; row++) {
        if (row == prelude || strcmp(row->group, row[-1].group) != 0) {
            write_heading(sheet, row->group);
        }
        if (row->help[0] != '\0') {
            Pen *pen = sheet_row(sheet, STYLE_NAME);
            sheet_tab(sheet, NAME_COLUMN, STYLE_NAME);
            pen_print(pen, "%s", prelude_label(row).text);
            write_meaning(sheet, row->help);
        }
    }
}

void write_help(Sheet *sheet, const App *app) {
    const int full_width = sheet->width;
    sheet->width = clamp(full_width, 0, WIDEST_VARIABLE); // so that a value stays near its name
    write_variables(sheet, &app->session.calculator);
    sheet->width = full_width;
    write_functions(sheet, app->session.calculator.variables.functions);
    if (sheet->row_count > 0) {
        sheet_row(sheet, STYLE_TEXT);
    }
    pen_print(sheet_row(sheet, STYLE_HEADING), "Commands");
    for (size_t i = 0; i < sizeof commands / sizeof commands[0]; i++) {
        pen_print(sheet_row(sheet, STYLE_VALUE), "%s", commands[i].keys);
        write_meaning(sheet, commands[i].help);
    }
    if (!app->cannot_quit) {
        pen_print(sheet_row(sheet, STYLE_VALUE), "Alt-q");
        write_meaning(sheet, "Quit");
    }
    sheet_row(sheet, STYLE_TEXT);
    sheet_row(sheet, STYLE_TEXT);
    sheet_wrap(sheet, 0,
               "Below, each key's shortcut comes first, then its name in a formula. A shortcut "
               "needs Alt, unless the mode shortcuts is on.");

    for (size_t i = 0; i < key_count; i++) {
        const Key *key = &keys[i];
        if (i == 0 || strcmp(key->group, keys[i - 1].group) != 0) {
            if (key->kind == KIND_KEYPAD) {
                write_prelude(sheet);
            }
            write_heading(sheet, key->group);
        }
        if (key->kind != KIND_DIGIT) {
            write_key(sheet, key);
        } else if (key == key_named("0")) {
            pen_print(sheet_row(sheet, STYLE_VALUE), "0-9");
            write_meaning(sheet, "Digits");
        }
    }
}
