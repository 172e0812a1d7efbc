// Reads a small binary file whole.
#ifndef EMU_FILE_H
#define EMU_FILE_H

#include "emu/problem.h"

#include <stddef.h>
#include <stdint.h>

// Reads at most `capacity` bytes, and gives the file's whole size, which may be more. Refuses
// devices and pipes, since reading one might never end.
bool file_read(const char *path, uint8_t *bytes, size_t capacity, size_t *size, Problem *problem);

#endif
