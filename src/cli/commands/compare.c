#include "cli/results.h"

static const hc_option options[] = {
    HC_BASELINE_OPTION,
    {"frontier", 0, "KEY", "compare the frontiers of KEY's values, not single runs; or auto",
     false},
    HC_RUNS_OPTION,
    HC_FORMAT_OPTION,
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, hc_format format, hc_text *out,
                 hc_error *error) {
    const char *const baseline = hc_option_value(arguments, "baseline");
    const char *const key = hc_option_value(arguments, "frontier");
    if (!hc_apply_runs_option(results, arguments, error)) return false;
    return key ? hc_write_frontier_gains(results, key, baseline, format, out, error)
               : hc_write_comparison(results, baseline, format, out, error);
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
    .details =
        "Runs of one seed see the same UEs and fading, so they are paired drop by drop.\n"
        "Runs of different seeds get unpaired intervals, which are wider.\n"
        "--frontier gives the gain in cell-edge throughput at equal mean throughput, over the\n"
        "best runs that share the baseline's value of KEY.",
    .options = options,
    .run = run,
};
