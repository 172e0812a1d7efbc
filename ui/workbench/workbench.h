// The commands for 6502 programmers, which docs/workbench.md describes.
#ifndef UI_WORKBENCH_WORKBENCH_H
#define UI_WORKBENCH_WORKBENCH_H

#include "ui/command/command.h"

extern const Command float_command;
extern const Command call_command;
extern const Command run_command;
extern const Command export_command;

#endif
