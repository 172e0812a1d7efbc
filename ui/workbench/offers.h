// What the built-in images offer to programs. Anywhere else that Commodore's have a routine or a
// table, they hold something unrelated, or an opcode that halts.
#ifndef UI_WORKBENCH_OFFERS_H
#define UI_WORKBENCH_OFFERS_H

#include <stdbool.h>
#include <stdint.h>

bool offers_routine(uint16_t address);
bool offers_data(uint16_t address, unsigned size);

#endif
