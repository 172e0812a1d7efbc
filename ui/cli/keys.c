// c64calc keys: the key table and the prelude.
#include <string.h>

#include "calc/driver/keys.h"
#include "calc/script/prelude/prelude.h"
#include "ui/command/command.h"

static void print_row(const char *name, const char *shortcuts, const char *meaning) {
    char start[64]; // a long name takes some of the shortcut's room
    snprintf(start, sizeof start, "%-7s %s", name, shortcuts);
    printf("  %-19s%s\n", start, meaning);
}

static void print_key(const Key *key) {
    char name[16];
    char shortcuts[32];
    snprintf(name, sizeof name, "%s%s", key->name, key->digits > 0 ? " N" : "");
    snprintf(shortcuts, sizeof shortcuts, "%s %s", key->shortcuts[0],
             key->shortcuts[1] != NULL ? key->shortcuts[1] : "");
    print_row(name, shortcuts, key->help);
}

static void print_prelude(void) {
    for (const PreludeRow *row = prelude; row < prelude + prelude_count; row++) {
        if (row == prelude || strcmp(row->group, row[-1].group) != 0) {
            printf("\n%s\n", row->group);
        }
        if (row->help[0] != '\0') {
            print_row(prelude_label(row).text, "", row->help);
        }
    }
}

static int list_keys(Arguments arguments) {
    Problem problem;
    if (!arguments_parse(&arguments, (Option[]){{0}}, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (arguments.count > 0) {
        return report_usage("keys takes no arguments");
    }

    print_row("Name", "Shortcut", "Meaning");
    for (size_t i = 0; i < key_count; i++) {
        if (i == 0 || strcmp(keys[i].group, keys[i - 1].group) != 0) {
            if (keys[i].kind == KIND_KEYPAD) {
                print_prelude();
            }
            printf("\n%s%s\n", keys[i].group,
                   keys[i].kind == KIND_KEYPAD ? " (not in scripts)" : "");
        }
        print_key(&keys[i]);
    }
    return STATUS_OK;
}

const Command keys_command = {
    .name = "keys",
    .synopsis = "",
    .summary = "List every key with its shortcut and meaning",
    .run = list_keys,
};
