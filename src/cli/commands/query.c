#include "cli/results.h"

static const hc_option options[] = {HC_FORMAT_OPTION, {0}};

static bool make(hc_results *results, const hc_arguments *arguments, hc_format format, hc_text *out,
                 hc_error *error) {
    return hc_write_query(results, hc_operand(arguments, 1), format, out, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    return hc_show_text(arguments, make, error);
}

const hc_command hc_command_query = {
    .name = "query",
    .group = HC_GROUP_RESULTS,
    .operands = "DB SQL",
    .min_operands = 2,
    .max_operands = 2,
    .summary = "Run a read-only SQL query",
    .details =
        "Adds the aggregate percentile(x, p), with p from 0 to 100. To list tables and columns:\n\n"
        "  hexcell query DB \"SELECT * FROM columns\"",
    .options = options,
    .run = run,
};
