#include "cli/results.h"

static const hc_option options[] = {HC_RUNS_OPTION, HC_FORMAT_OPTION, {0}};

static bool make(hc_results *results, const hc_arguments *arguments, hc_format format, hc_text *out,
                 hc_error *error) {
    return hc_apply_runs_option(results, arguments, error) &&
           hc_write_summary(results, format, out, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    return hc_show_text(arguments, make, error);
}

const hc_command hc_command_summary = {
    .name = "summary",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Show each run's headline KPIs with 95 % intervals",
    .details = "Covers the drops that are finished, so it also works while a study is running.",
    .options = options,
    .run = run,
};
