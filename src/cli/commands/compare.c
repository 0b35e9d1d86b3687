#include "cli/results.h"

static const hc_option options[] = {
    {"baseline", 0, "RUN", "its id, label, name or a KEY=VALUE; the first run by default", false},
    HC_FORMAT_OPTION,
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, hc_format format, hc_text *out,
                 hc_error *error) {
    return hc_write_comparison(results, hc_option_value(arguments, "baseline"), format, out, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    return hc_show_text(arguments, make, error);
}

const hc_command hc_command_compare = {
    .name = "compare",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Show how each run differs from a baseline, with 95 % intervals",
    .details = "Runs of one seed see the same UEs and fading, so they are paired drop by drop.\n"
               "Runs of different seeds get unpaired intervals, which are wider.",
    .options = options,
    .run = run,
};
