#include "ui/state/state_sync.h"

#include "ui/state/merge.h"

bool state_sync_open(StateSync *sync, const char *folder, Calculator *calculator) {
    sync->folder = state_folder_in(folder);
    sync->in_file = settings_read(calculator);
    sync->tape.count = 0;

    Finding finding = state_folder_begin_turn(&sync->folder, &sync->scratch);
    if (finding != FOUND_NOTHING) {
        sync->in_file = sync->scratch.settings;
        sync->tape = sync->scratch.tape;
        sync->history = sync->scratch.history;
    }
    sync->own_saved = sync->in_file;
    sync->is_due = finding == FOUND_REMAINS;
    bool is_running = settings_write(calculator, &sync->in_file);
    state_sync_end_turn(sync, calculator);
    return is_running;
}

static void take_up_tape(StateSync *sync, Tape *saved) {
    for (int i = 0; i < sync->tape.count; i++) {
        if (!sync->tape.lines[i].is_saved) {
            tape_add(saved, &sync->tape.lines[i]);
        }
    }
    sync->tape = *saved;
}

static void take_up_history(StateSync *sync, History *saved) {
    for (int i = 0; i < sync->history.count; i++) {
        if (!sync->history.lines[i].is_saved) {
            history_add(saved, sync->history.lines[i].text);
        }
    }
    sync->history = *saved;
}

void state_sync_begin_turn(StateSync *sync, Calculator *calculator) {
    SavedState *found = &sync->scratch;
    Finding finding = state_folder_begin_turn(&sync->folder, found);
    if (finding != FOUND_STATE) {
        // Rewrite a damaged file from what this calculator has, which is more complete.
        sync->is_due = sync->is_due || finding == FOUND_REMAINS;
        return;
    }
    take_up_tape(sync, &found->tape);
    take_up_history(sync, &found->history);

    Settings own = settings_read(calculator);
    if (merge_memory_changes(&own, &sync->in_file, &found->settings)) {
        Calculator updated = *calculator; // other ROMs may fail as they draw
        if (settings_write(&updated, &own)) {
            *calculator = updated;
            merge_memory_changes(&sync->own_saved, &sync->in_file, &found->settings);
        }
    }
    sync->in_file = found->settings;
}

static void save_changes(StateSync *sync, const Settings *own) {
    SavedState *state = &sync->scratch;
    state->settings = sync->in_file;
    if (!merge_all_changes(&state->settings, &sync->own_saved, own) && !sync->is_due) {
        return;
    }
    state->tape = sync->tape;
    state->history = sync->history;
    sync->is_due = !state_folder_save(&sync->folder, state);
    if (sync->is_due) {
        return;
    }
    sync->in_file = state->settings;
    sync->own_saved = *own;
    for (int i = 0; i < sync->tape.count; i++) {
        sync->tape.lines[i].is_saved = true;
    }
    for (int i = 0; i < sync->history.count; i++) {
        sync->history.lines[i].is_saved = true;
    }
}

void state_sync_end_turn(StateSync *sync, const Calculator *calculator) {
    Settings own = settings_read(calculator);
    save_changes(sync, &own);
    state_folder_end_turn(&sync->folder);
}

void state_sync_replace_lines(StateSync *sync, const Tape *removed, const Tape *added) {
    int same = 0;
    while (same < removed->count && same < added->count &&
           tape_lines_match(&removed->lines[same], &added->lines[same])) {
        same++;
    }
    for (int i = same; i < removed->count; i++) {
        tape_remove(&sync->tape, &removed->lines[i]);
    }
    for (int i = same; i < added->count; i++) {
        tape_add(&sync->tape, &added->lines[i]);
    }
    sync->is_due |= same < removed->count || same < added->count;
}

void state_sync_remember(StateSync *sync, const char *line) {
    sync->is_due |= history_add(&sync->history, line) != NULL;
}
