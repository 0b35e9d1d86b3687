#include "cli/results.h"

static const hc_option options[] = {
    {"cdf", 0, "COLUMN", "a numeric column of ue_kpis, ues or cell_kpis", false},
    HC_PICTURE_OPTION,
    HC_RUNS_OPTION,
    {"direction", 0, "dl|ul", "only this direction", false},
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, const hc_plot_request *request,
                 hc_text *script, hc_error *error) {
    return hc_apply_runs_option(results, arguments, error) &&
           hc_script_cdf(results, request, script, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    const char *const column = hc_option_value(arguments, "cdf");
    if (!column) return hc_refuse(error, "plot needs --cdf COLUMN, such as --cdf throughput_mbps");
    return hc_show_plot(arguments, column, make, error);
}

const hc_command hc_command_plot = {
    .name = "plot",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Plot the distribution of a KPI, one curve per run",
    .details = "Try --cdf throughput_mbps, sinr_db, geometry_db or cell_kpis.throughput_mbps.\n"
               "Needs gnuplot.",
    .options = options,
    .run = run,
};
