#include <stdio.h>

#include "cli/command.h"
#include "core/scenario/presets.h"

static bool list_presets(const hc_arguments *arguments, hc_error *error) {
    (void)arguments, (void)error;
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++) {
        int length = 0;
        const char *const description = hc_preset_description(preset, &length);
        printf("%-13s %.*s\n", preset->name, length, description);
    }
    return true;
}

const hc_command hc_command_presets = {
    .name = "presets",
    .group = HC_GROUP_SCENARIOS,
    .operands = "",
    .summary = "List the built-in scenarios",
    .details = "A preset's name stands wherever a scenario file can, and after 'extends:'.\n"
               "'hexcell check NAME' prints its keys.",
    .run = list_presets,
};
