#include <stdio.h>

#include "cli/command.h"
#include "core/scenario/keys/json_schema.h"

static bool print_schema(const hc_arguments *arguments, hc_error *error) {
    (void)arguments;
    hc_text text = {0};
    const bool done = hc_key_json_schema(&text, error);
    if (done) fputs(hc_text_string(&text), stdout);
    hc_text_free(&text);
    return done;
}

const hc_command hc_command_schema = {
    .name = "schema",
    .group = HC_GROUP_SETUP,
    .operands = "",
    .summary = "Print a JSON Schema of scenario files, for editors",
    .details = "Save it, and start a scenario with this line:\n\n"
               "  # yaml-language-server: $schema=PATH",
    .run = print_schema,
};
