#include "cli/results.h"

static const hc_option options[] = {
    {"cdf", 0, "COLUMN", "a numeric column of ue_kpis, ues or cell_kpis", false},
    {"waterfall", 0, "COLUMN", "error_rate, first_error_rate, ber, throughput or mean_sends",
     false},
    {"reference", 0, "FILE", "a CSV file with a curve to lay over the plot; may repeat", true},
    HC_PICTURE_OPTION,
    HC_RUNS_OPTION,
    {"direction", 0, "dl|ul", "only this direction", false},
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, const hc_plot_request *request,
                 hc_text *script, hc_error *error) {
    const bool is_cdf = hc_option_value(arguments, "cdf");
    hc_plot_request overlaid = *request;
    overlaid.references = hc_option_values(arguments, "reference", &overlaid.reference_count);
    return hc_apply_runs_option(results, arguments, error) &&
           (is_cdf ? hc_script_cdf : hc_script_waterfall)(results, &overlaid, script, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    const char *const cdf = hc_option_value(arguments, "cdf");
    const char *const waterfall = hc_option_value(arguments, "waterfall");
    if (cdf && waterfall) return hc_refuse(error, "give --cdf or --waterfall, not both");
    return hc_show_plot(arguments, cdf ? cdf : waterfall ? waterfall : "error_rate", make, error);
}

const hc_command hc_command_plot = {
    .name = "plot",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Plot a KPI's distribution, or a link's errors against SNR",
    .details = "Try --cdf throughput_mbps, sinr_db, geometry_db or cell_kpis.throughput_mbps.\n"
               "For link scenarios, the default is --waterfall error_rate. Needs gnuplot.",
    .options = options,
    .run = run,
};
