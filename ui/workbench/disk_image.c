#include "ui/workbench/disk_image.h"

#include <stdbool.h>
#include <string.h>

enum { TRACKS = 35, DIRECTORY_TRACK = 18, MAP_SECTOR = 0, DIRECTORY_SECTOR = 1 };

// A sector begins with the track and number of the next. The last has 0 and its last byte's place.
enum { LINK_SIZE = 2, PAYLOAD = DISK_SECTOR_SIZE - LINK_SIZE };

// The drive's own distance from one sector of a file to the next. It shares no factor with the 21
// sectors of the tracks before the directory, and those hold more than a C64 does.
enum { INTERLEAVE = 10 };

enum { NAME_SIZE = 16, PADDING = 0xA0, CLOSED_PRG = 0x82 };

static int sectors_on(int track) {
    return 17 + (track <= 30) + (track <= 24) + 2 * (track <= 17);
}

static uint8_t *sector_at(DiskImage *disk, int track, int number) {
    for (int before = 1; before < track; before++) {
        number += sectors_on(before);
    }
    return disk->sectors[number];
}

// A track's entry in the block availability map is a count, and then a bit for each free sector.
static void mark(DiskImage *disk, int track, int number, bool is_free) {
    uint8_t *entry = sector_at(disk, DIRECTORY_TRACK, MAP_SECTOR) + (ptrdiff_t)4 * track;
    entry[0] = (uint8_t)(entry[0] + (is_free ? 1 : -1));
    entry[1 + number / 8] ^= (uint8_t)(1 << number % 8);
}

// Takes a sector, and makes the link point to it.
static uint8_t *append(DiskImage *disk, uint8_t *link, int track, int number) {
    mark(disk, track, number, false);
    link[0] = (uint8_t)track;
    link[1] = (uint8_t)number;
    return sector_at(disk, track, number);
}

static void write_padded(uint8_t *field, size_t size, const char *text) {
    for (size_t at = 0; at < size; at++) {
        field[at] = *text != '\0' ? (uint8_t)*text++ : PADDING;
    }
}

// Returns the empty directory.
static uint8_t *format(DiskImage *disk, const char *name) {
    enum { DOS_VERSION = 2, DISK_NAME = 0x90, DISK_ID = 0xA2, HEADER_END = 0xAB };
    memset(disk, 0, sizeof *disk);
    for (int track = 1; track <= TRACKS; track++) {
        for (int number = 0; number < sectors_on(track); number++) {
            mark(disk, track, number, true);
        }
    }
    uint8_t *map = sector_at(disk, DIRECTORY_TRACK, MAP_SECTOR);
    mark(disk, DIRECTORY_TRACK, MAP_SECTOR, false);
    map[DOS_VERSION] = 'A';
    write_padded(map + DISK_NAME, DISK_ID - DISK_NAME, name);
    write_padded(map + DISK_ID, HEADER_END - DISK_ID, "00 2A");
    uint8_t *directory = append(disk, map, DIRECTORY_TRACK, DIRECTORY_SECTOR);
    directory[1] = DISK_SECTOR_SIZE - 1;
    return directory;
}

void disk_image_make(DiskImage *disk, const char *name, BuiltinFile prg) {
    enum { FILE_TYPE = 2, FILE_START = 3, FILE_NAME = 5, FILE_SECTORS = 30 };
    uint8_t *directory = format(disk, name);
    directory[FILE_TYPE] = CLOSED_PRG;
    write_padded(directory + FILE_NAME, NAME_SIZE, name);

    uint8_t *link = directory + FILE_START;
    int count = 0;
    for (size_t done = 0; done < prg.size; done += PAYLOAD, count++) {
        link = append(disk, link, 1 + count / sectors_on(1), count * INTERLEAVE % sectors_on(1));
        const size_t size = prg.size - done < PAYLOAD ? prg.size - done : PAYLOAD;
        memcpy(link + LINK_SIZE, prg.bytes + done, size);
        link[1] = (uint8_t)(LINK_SIZE + size - 1);
    }
    directory[FILE_SECTORS] = (uint8_t)count;
    directory[FILE_SECTORS + 1] = (uint8_t)(count >> 8);
}
