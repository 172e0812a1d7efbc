// c64calc without a command: keys from the arguments, a file or a pipe, or else the terminal.
#include <stdlib.h>
#include <unistd.h>

#include "ui/cli/answer.h"
#include "ui/cli/front_end.h"
#include "ui/cli/launch.h"
#include "ui/cli/script_file.h"
#include "ui/command/command.h"

typedef struct {
    Calculator calculator;
    AnswerStyle style;
    bool is_strict;
    int status;
} Job;

static bool calculate_line(void *context, const ScriptLine *line) {
    Job *job = context;
    Diagnostic diagnostic;
    Reading reading;
    Answer answer = {line->text, LINE_MISTAKE, line->unreadable, 0, NULL};
    if (line->unreadable == NULL) {
        const uint64_t start = calculator_cycles(&job->calculator);
        ScriptContext script = script_context(&job->calculator, SCRIPT_CALCULATION);
        script.is_strict = job->is_strict;
        script_read(line->text, &script, &reading);
        answer.outcome = script_play(&job->calculator, &reading, NULL, &diagnostic);
        reading_free(&reading);
        answer.defined = reading.defined.text[0] != '\0' ? reading.defined.text : NULL;
        answer.diagnostic = &diagnostic;
        answer.cycles = calculator_cycles(&job->calculator) - start;
    }
    job->status = status_after(job->status, answer.outcome);

    if (answer.outcome == LINE_BROKE_DOWN) {
        report("%s:%zu: %s", line->file, line->number, job->calculator.failure.text);
        return false;
    }
    if (answer.outcome == LINE_MISTAKE || answer.outcome == LINE_CHECK_FAILED) {
        report_diagnostic(line->file, line->number, answer.diagnostic);
    } else if (answer.diagnostic->cause[0] != '\0' && answer.outcome == LINE_DONE) {
        report_warning(line->file, line->number, answer.diagnostic);
    } else if (answer.diagnostic->cause[0] != '\0' && answer.outcome == LINE_ERROR) {
        Diagnostic error;
        diagnostic_set(&error, line->text, line->text.start + diagnostic.offset, "%s: %s",
                       calculator_display(&job->calculator).text, diagnostic.cause);
        report_diagnostic(line->file, line->number, &error);
    }
    if (answer.outcome != LINE_BLANK) {
        answer_print(&answer, &job->calculator, job->style);
    }
    return true;
}

// Adds a hint if the arguments look like a * that the shell has expanded into file names.
static void hint_at_files(const Job *job, Arguments arguments) {
    const ScriptContext context = script_context(&job->calculator, SCRIPT_EXACT);
    for (int i = 0; i < arguments.count; i++) {
        const char *argument = arguments.items[i];
        Reading reading;
        script_read(text_of(argument), &context, &reading);
        reading_free(&reading);
        if (reading.has_mistake && access(argument, F_OK) == 0) {
            report("%s is a file: to run it, use -f; to multiply, quote the * or write x",
                   argument);
            return;
        }
    }
}

static int calculate_arguments(Job *job, Arguments arguments) {
    char *line = NULL;
    size_t length = 0;
    FILE *joined = open_memstream(&line, &length);
    for (int i = 0; joined != NULL && i < arguments.count; i++) {
        fprintf(joined, i > 0 ? " %s" : "%s", arguments.items[i]);
    }
    if (joined == NULL || fclose(joined) != 0) {
        return report("out of memory");
    }
    calculate_line(job, &(ScriptLine){ARGUMENTS_NAME, 1, {line, line + length}, NULL});
    free(line);
    if (job->status == STATUS_BAD_INPUT) {
        hint_at_files(job, arguments);
    }
    return job->status;
}

static int calculate(Arguments arguments) {
    static Job job;
    LaunchOptions options = {0};
    const char *path = NULL;
    bool no_state = false;
    bool shortcuts = false;
    const Option table[] = {
        LAUNCH_OPTIONS(&options),
        {"-f", .value = &path},
        {"--json", .flag = &job.style.json},
        {"--screen", .flag = &job.style.screen},
        {"--strict", .flag = &job.is_strict},
        {"--no-state", .flag = &no_state},
        {"--shortcuts", .flag = &shortcuts},
        {0},
    };
    Problem problem;
    if (!arguments_parse(&arguments, table, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (path != NULL && arguments.count > 0) {
        return report_usage("give either -f FILE or keys, not both");
    }

    const bool wants_text =
        path != NULL || job.style.json || job.style.screen || job.is_strict || options.trace;
    if (arguments.count == 0 && !wants_text && isatty(STDIN_FILENO)) {
        return front_end_start(TERMINAL_PROGRAM, table, arguments);
    }
    if (!launch(&job.calculator, &options, &problem)) {
        return report("%s", problem.text);
    }
    if (arguments.count > 0) {
        return calculate_arguments(&job, arguments);
    }
    return script_file_walk(path != NULL ? path : "-", calculate_line, &job) ? job.status
                                                                             : STATUS_BAD_INPUT;
}

const Command calculate_command = {
    .options =
        "  -f FILE          run a script, one result a line (- is standard input)\n"
        "  --strict         refuse every line that would get a warning\n"
        "  --json           print a JSON object a line\n"
        "  --screen         print the whole screen in place of the display\n" TRACE_HELP SEED_HELP
            NO_STATE_HELP SHORTCUTS_HELP,
    .takes_roms = true,
    .run = calculate,
};
