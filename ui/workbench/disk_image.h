// A 1541 disk with one program on it, as a D64 file: its 683 sectors in order.
#ifndef UI_WORKBENCH_DISK_IMAGE_H
#define UI_WORKBENCH_DISK_IMAGE_H

#include "calc/driver/builtin.h"

enum { DISK_SECTORS = 683, DISK_SECTOR_SIZE = 256 };

typedef struct {
    uint8_t sectors[DISK_SECTORS][DISK_SECTOR_SIZE];
} DiskImage;

// The disk and the file both get the name, of up to 16 capitals and digits. The PRG is not empty,
// and fits a C64's memory.
void disk_image_make(DiskImage *disk, const char *name, BuiltinFile prg);

#endif
