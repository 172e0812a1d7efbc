#include "ui/shared/archive.h"

#include "ui/shared/changes.h"

bool archive_open(Archive *archive, const char *folder, Calculator *calculator) {
    archive->store = store_in(folder);
    archive->in_file = settings_read(calculator);
    archive->tape.count = 0;

    Finding finding = store_begin_turn(&archive->store, &archive->scratch);
    if (finding != FOUND_NOTHING) {
        archive->in_file = archive->scratch.settings;
        archive->tape = archive->scratch.tape;
    }
    archive->own_saved = archive->in_file;
    archive->is_due = finding == FOUND_REMAINS;
    bool is_running = settings_write(calculator, &archive->in_file);
    archive_end_turn(archive, calculator);
    return is_running;
}

static void take_up_tape(Archive *archive, Tape *saved) {
    for (int i = 0; i < archive->tape.count; i++) {
        if (!archive->tape.lines[i].is_saved) {
            tape_add(saved, &archive->tape.lines[i]);
        }
    }
    archive->tape = *saved;
}

void archive_begin_turn(Archive *archive, Calculator *calculator) {
    State *found = &archive->scratch;
    Finding finding = store_begin_turn(&archive->store, found);
    if (finding != FOUND_STATE) {
        // What this calculator remembers is better than the remains of a file.
        archive->is_due = archive->is_due || finding == FOUND_REMAINS;
        return;
    }
    take_up_tape(archive, &found->tape);

    Settings own = settings_read(calculator);
    if (carry_memory_changes(&own, &archive->in_file, &found->settings)) {
        Calculator updated = *calculator; // other ROMs may fail as they draw
        if (settings_write(&updated, &own)) {
            *calculator = updated;
            carry_memory_changes(&archive->own_saved, &archive->in_file, &found->settings);
        }
    }
    archive->in_file = found->settings;
}

static void save_changes(Archive *archive, const Settings *own) {
    State *state = &archive->scratch;
    state->settings = archive->in_file;
    if (!carry_all_changes(&state->settings, &archive->own_saved, own) && !archive->is_due) {
        return;
    }
    state->tape = archive->tape;
    archive->is_due = !store_save(&archive->store, state);
    if (archive->is_due) {
        return;
    }
    archive->in_file = state->settings;
    archive->own_saved = *own;
    for (int i = 0; i < archive->tape.count; i++) {
        archive->tape.lines[i].is_saved = true;
    }
}

void archive_end_turn(Archive *archive, const Calculator *calculator) {
    Settings own = settings_read(calculator);
    save_changes(archive, &own);
    store_end_turn(&archive->store);
}

void archive_add_line(Archive *archive, const TapeLine *line) {
    tape_add(&archive->tape, line);
    archive->is_due = true;
}

void archive_remove_line(Archive *archive, const TapeLine *line) {
    tape_remove(&archive->tape, line);
    archive->is_due = true;
}
