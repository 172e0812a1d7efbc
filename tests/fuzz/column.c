// Any bytes, as a pasted column. One that is accepted must give a script that reads without remark.
#include <stdlib.h>

#include "calc/script/reader.h"
#include "ui/input/column.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const VariableNames no_variables;
    const Text text = {(const char *)data, (const char *)data + size};
    Column column;
    Problem why;
    if (column_read(text, &column, &why)) {
        Reading reading;
        script_read(text_of(column.script),
                    &(ScriptContext){SCRIPT_CALCULATION, .variables = &no_variables}, &reading);
        if (reading.remark.cause[0] != '\0') {
            abort();
        }
        reading_free(&reading);
    }
    column_free(&column);
    return 0;
}
