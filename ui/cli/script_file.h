// Walks over the lines of a script that the command line names.
#ifndef UI_CLI_SCRIPT_FILE_H
#define UI_CLI_SCRIPT_FILE_H

#include "calc/script/diagnostic.h"

typedef struct {
    const char *file; // as messages name it
    size_t number;
    Text text;
    const Diagnostic *unreadable; // if not NULL, why the script ends here; there is then no text
} ScriptLine;

// A callback for each line. Returns false to stop.
typedef bool LineListener(void *context, const ScriptLine *line);

// The path "-" is standard input. Stops early once output is being lost. Returns false, after a
// message, if the file cannot be opened or read.
bool script_file_walk(const char *path, LineListener *listener, void *context);

#endif
