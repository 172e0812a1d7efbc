#include "ui/session/table_text.h"

#include <stdio.h>
#include <stdlib.h>

#include "calc/driver/viewer.h"
#include "calc/driver/work.h"

typedef struct {
    Attendant attendant;
    int row, count;
} Progress;

static bool keeps_going(void *context, const Calculator *calculator) {
    (void)calculator;
    const Progress *progress = context;
    char words[64];
    snprintf(words, sizeof words, "working on row %d of %d", progress->row + 1, progress->count);
    return progress->attendant.keeps_going(progress->attendant.context, words);
}

char *table_text(const Calculator *calculator, Attendant attendant) {
    char *text = NULL;
    size_t length = 0;
    FILE *file = open_memstream(&text, &length);
    if (file == NULL) {
        return NULL;
    }
    Calculator copy = *calculator;
    Progress progress = {attendant, 0, table_row_count(calculator)};
    calculator_watch_work(&copy, keeps_going, &progress);
    TableRow row;
    for (; progress.row < progress.count && keeps_going(&progress, &copy) &&
           table_row(&copy, progress.row, &row);
         progress.row++) {
        fprintf(file, "%s\t%s\n", row.x.text, row.y.text);
    }
    if (fclose(file) != 0 || progress.row < progress.count) {
        free(text);
        return NULL;
    }
    return text;
}
