// c64calc test: each line of the files is a test case, reported in TAP.
#include <string.h>

#include "ui/cli/launch.h"
#include "ui/cli/script_file.h"
#include "ui/command/command.h"

typedef struct {
    Calculator at_power_on;
    Calculator calculator;
    size_t count;
    int status;
} Suite;

// Prints a test's description without any #, which would start a TAP directive such as TODO. Not
// every harness knows TAP's \#.
static void print_description(Text text) {
    for (const char *hash; (hash = memchr(text.start, '#', text_length(text))) != NULL;) {
        print_safely(stdout, (Text){text.start, hash});
        fputs("\\x23", stdout);
        text.start = hash + 1;
    }
    print_safely(stdout, text);
}

// The line without its comment and outer blanks.
static Text keys_of(Text line) {
    const char *comment = memchr(line.start, '#', text_length(line));
    Text bare = {line.start, comment != NULL ? comment : line.end};
    while (bare.start < bare.end && bare.end[-1] == ' ') {
        bare.end--;
    }
    while (bare.start < bare.end && bare.start[0] == ' ') {
        bare.start++;
    }
    return bare;
}

static void begin_result(Suite *suite, bool is_ok, const char *file) {
    printf("%s %zu - ", is_ok ? "ok" : "not ok", ++suite->count);
    print_description(text_of(file));
}

static bool holds_check(const Reading *reading) {
    for (size_t i = 0; i < reading->count; i++) {
        if (reading->steps[i].kind == STEP_CHECK) {
            return true;
        }
    }
    return false;
}

static LineOutcome run_case(Suite *suite, Text line, Diagnostic *diagnostic) {
    suite->calculator = suite->at_power_on;
    const ScriptContext context = script_context(&suite->calculator, SCRIPT_EXACT);
    Reading reading;
    script_read(line, &context, &reading);
    const bool has_check = holds_check(&reading);
    const LineOutcome outcome = script_play(&suite->calculator, &reading, NULL, diagnostic);
    reading_free(&reading);
    if (outcome == LINE_DONE && !has_check) {
        diagnostic_set(diagnostic, line, keys_of(line).end,
                       "a test case needs a check, such as [%s]",
                       calculator_display(&suite->calculator).text);
        return LINE_MISTAKE;
    }
    return outcome;
}

static bool test_line(void *context, const ScriptLine *line) {
    Suite *suite = context;
    Diagnostic diagnostic;
    LineOutcome outcome = LINE_MISTAKE;
    if (line->unreadable == NULL) {
        outcome = run_case(suite, line->text, &diagnostic);
    } else {
        diagnostic = *line->unreadable;
    }
    suite->status = status_after(suite->status, outcome);
    if (outcome == LINE_BLANK) {
        return true;
    }
    if (outcome == LINE_BROKE_DOWN) {
        report("%s:%zu: %s", line->file, line->number, suite->calculator.failure.text);
        return false;
    }

    begin_result(suite, outcome == LINE_DONE, line->file);
    printf(":%zu: ", line->number);
    print_description(keys_of(line->text));
    putchar('\n');
    if (outcome != LINE_DONE) {
        fputs("# ", stdout);
        print_diagnostic(stdout, line->file, line->number, &diagnostic);
    }
    if (outcome == LINE_MISTAKE) {
        report_diagnostic(line->file, line->number, &diagnostic);
    }
    return true;
}

static int test(Arguments arguments) {
    static Suite suite;
    LaunchOptions options = {0};
    Problem problem;
    if (!arguments_parse(&arguments, (Option[]){LAUNCH_OPTIONS(&options), {0}}, &problem)) {
        return report_usage("%s", problem.text);
    }
    if (arguments.count == 0) {
        return report_usage("test needs a file, or - for standard input");
    }
    if (!launch(&suite.at_power_on, &options, &problem)) {
        return report("%s", problem.text);
    }

    puts("TAP version 13");
    for (int i = 0; i < arguments.count; i++) {
        if (!script_file_walk(arguments.items[i], test_line, &suite)) {
            begin_result(&suite, false, arguments.items[i]);
            puts(" cannot be read");
            suite.status = STATUS_BAD_INPUT;
        }
        if (suite.calculator.has_failed) {
            puts("Bail out! The ROMs do not work.");
            return suite.status;
        }
    }
    printf("1..%zu%s\n", suite.count, suite.count == 0 ? " # SKIP no test cases" : "");
    return suite.status;
}

const Command test_command = {
    .name = "test",
    .synopsis = "FILE...",
    .summary = "Run each line as a test case, and print TAP",
    .options = TRACE_HELP SEED_HELP,
    .takes_roms = true,
    .run = test,
};
