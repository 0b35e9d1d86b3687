#include <stdio.h>

#include "cli/command.h"
#include "core/scenario/keys/reference.h"

static bool list_keys(const hc_arguments *arguments, hc_error *error) {
    const char *const prefix = hc_operand(arguments, 0);
    const hc_reference_format format =
        hc_option_value(arguments, "markdown") ? HC_REFERENCE_MARKDOWN : HC_REFERENCE_PLAIN;
    hc_text text = {0};
    const bool done = hc_key_reference(prefix ? prefix : "", format, &text, error);
    if (done) fputs(hc_text_string(&text), stdout);
    hc_text_free(&text);
    return done;
}

const hc_command hc_command_keys = {
    .name = "keys",
    .group = HC_GROUP_SCENARIOS,
    .operands = "[PREFIX]",
    .max_operands = 1,
    .summary = "List scenario keys with unit, range, default and meaning",
    .details = "With PREFIX, such as 'uplink', lists the keys whose names start with it.",
    .options = (const hc_option[]){{.name = "markdown", .help = "Write a page of tables"}, {0}},
    .run = list_keys,
};
