// Notices when standard output is lost, to a full disk or a closed pipe.
#ifndef UI_CLI_OUTPUT_H
#define UI_CLI_OUTPUT_H

#include <stdbool.h>

// Call it soon after printing, while errno still holds the reason for a failure.
bool output_is_arriving(void);

// Returns output_is_arriving().
bool output_flush(void);

// Returns the exit status, which is a worse one if output was lost.
int output_finish(int status);

#endif
