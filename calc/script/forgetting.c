// The rule for freeing the names of variables and functions.
#include "calc/script/grammar.h"
#include "calc/script/scan.h"

// forgetting = "forget" name { name }
void read_forgetting(Parser *parser) {
    const VariableNames *before = parser->variables;
    VariableNames after = *before;
    const Text first = peek(parser).source;
    do {
        const Text word = scan_name(&parser->rest);
        const Name name = name_of(word);
        const int variable = variable_lookup(before, name.text);
        const int function = function_lookup(before, name.text);
        if (variable != NO_VARIABLE) {
            add_step(parser, (Step){STEP_FORGET, variable, .source = word});
            after.names[variable] = (Name){{0}};
        } else if (function != NO_FUNCTION) {
            add_step(parser, (Step){STEP_FORGET_FUNCTION, function, .source = word});
            after.functions[function].name = (Name){{0}};
        } else {
            refuse(parser, word, "'forget' needs the names of variables or functions");
        }
    } while (peek(parser).kind != TOKEN_END);

    const int user = effect_on_functions(before, &after, NO_FUNCTION).function;
    if (user != NO_FUNCTION) {
        refuse(parser, first, "the function '%s' needs this; forget it too, or define it anew",
               before->functions[user].name.text);
    }
}
