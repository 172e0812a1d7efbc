// Loads a PRG and makes the machine ready to start it, as LOAD and SYS would.
#ifndef UI_WORKBENCH_PROGRAM_H
#define UI_WORKBENCH_PROGRAM_H

#include "emu/prg.h"
#include "ui/workbench/monitor.h"

// `start` comes in as an address, or as NO_ADDRESS for the one on the program's SYS line.
bool program_load(Monitor *monitor, const uint8_t *bytes, size_t size, int32_t *start,
                  Problem *problem);

#endif
