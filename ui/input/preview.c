#include "ui/input/preview.h"

#include "calc/driver/work.h"
#include "ui/input/completion.h"
#include "ui/input/meaning.h"

enum { MOST_CYCLES = 8000000 }; // a few hundredths of a second on the host

static bool waits_for_enter(const Step *step) {
    return step->kind == STEP_DEFINE || (step->key != NULL && step->key->is_quoting);
}

// Stops a preview that runs too long, as a user's function may.
static bool stop_work(void *context, const Calculator *calculator) {
    (void)context, (void)calculator;
    return false;
}

// Leaves out the keys that would close the line, and a last word that may be half of a name.
static size_t steps_to_show(const Reading *reading, const VariableNames *variables) {
    const Completions completions = completions_of(reading->line, variables);
    const char *end = completions.count > 0 ? completions.word.start : reading->line.end;
    size_t count = 0;
    while (count < reading->count && !step_closes_line(reading, count) &&
           reading->steps[count].source.start < end && !waits_for_enter(&reading->steps[count])) {
        count++;
    }
    return count;
}

typedef struct {
    const Calculator *calculator;
    uint64_t last_cycle;
    Reading part;
    size_t begun;
} Playing;

static void notice_step(void *context, const Step *step) {
    (void)step;
    Playing *playing = context;
    playing->begun++;
    if (calculator_cycles(playing->calculator) > playing->last_cycle) {
        playing->part.count = playing->begun;
    }
}

// Plays the line up to the key that fails, if one does. An error waits for Enter, since 1/0 may yet
// become 1/0.5.
static void play(const Meant *meant, const Calculator *real, Calculator *copy) {
    Playing playing = {copy, calculator_cycles(real) + MOST_CYCLES, meant->reading, 0};
    playing.part.has_mistake = false;
    playing.part.count = steps_to_show(&meant->reading, &real->variables);
    for (;;) {
        *copy = *real;
        calculator_watch_work(copy, stop_work, NULL);
        if (playing.part.count <= 1) {
            return; // the first key only clears
        }
        Diagnostic unheeded;
        playing.begun = 0;
        meaning_prepare(meant, copy);
        if (script_play(copy, &playing.part, &(StepObserver){notice_step, &playing}, &unheeded) ==
            LINE_DONE) {
            return;
        }
        playing.part.count = playing.begun > 0 ? playing.begun - 1 : 0;
    }
}

void preview_update(App *app) {
    const Calculator *real = &app->session.calculator;
    const InputLine *line = &app->session.line;
    Preview *preview = &app->preview;
    if (preview->is_current) {
        return;
    }
    preview->is_current = true;
    preview->is_shown = !line_is_empty(line) && !line->is_selected && !calculator_awaiting(real);
    preview->goes_on = false;
    if (preview->is_shown) {
        Meant meant;
        meaning_read(line, real, &meant);
        play(&meant, real, &preview->calculator);
        reading_free(&meant.reading);
        preview->goes_on = meant.added > 0;

        // Keep the real settings in the status line: memory and modes change only at Enter.
        Settings settings = settings_read(real);
        const Settings played = settings_read(&preview->calculator);
        settings.entry_order = played.entry_order; // but the stack is part of the display
        settings.stack = played.stack;
        calculator_put_cursor(&preview->calculator, calculator_cursor(real));
        settings_write(&preview->calculator, &settings);
        app_light_key(app);
    }
    app_point_again(app);
}
