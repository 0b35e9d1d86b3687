#include "cli/results.h"

static const hc_option options[] = {
    {"cdf", 0, "COLUMN", "a column of ue_kpis, ues, cell_kpis, region_kpis or another table",
     false},
    {"waterfall", 0, "COLUMN",
     "error_rate, first_error_rate, ber, uncoded_ber, throughput or mean_sends", false},
    {"frontier", 0, "KEY", "cell-edge against mean throughput, a line per value of KEY; or auto",
     false},
    {"trace", 0, "UE", "a UE of trace.ues against time, in one run and drop", false},
    {"reference", 0, "FILE", "a CSV file with a curve to lay over the plot; may repeat", true},
    HC_PICTURE_OPTION,
    HC_RUNS_OPTION,
    HC_DROP_OPTION,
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

static bool make_trace(hc_results *results, const hc_arguments *arguments,
                       const hc_plot_request *request, hc_text *script, hc_error *error) {
    hc_drop_choice choice;
    int64_t ue_id = 0;
    return hc_option_integer(arguments, "trace", 0, INT32_MAX, &ue_id, error) &&
           hc_read_drop_options(arguments, &choice, error) &&
           hc_script_trace(results, request, choice, ue_id, script, error);
}

static bool make_frontier(hc_results *results, const hc_arguments *arguments,
                          const hc_plot_request *request, hc_text *script, hc_error *error) {
    return hc_apply_runs_option(results, arguments, error) &&
           hc_script_frontier(results, request, hc_option_value(arguments, "frontier"), script,
                              error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    const char *const cdf = hc_option_value(arguments, "cdf");
    const char *const waterfall = hc_option_value(arguments, "waterfall");
    const bool is_trace = hc_option_value(arguments, "trace");
    const bool is_frontier = hc_option_value(arguments, "frontier");
    if (is_frontier && (cdf || waterfall || is_trace || hc_option_value(arguments, "reference")))
        return hc_refuse(error,
                         "--frontier does not go with --cdf, --waterfall, --trace or --reference");
    if (cdf && waterfall) return hc_refuse(error, "give --cdf or --waterfall, not both");
    if (is_trace && (cdf || waterfall || hc_option_value(arguments, "reference")))
        return hc_refuse(error, "--trace does not go with --cdf, --waterfall or --reference");
    if (is_trace) return hc_show_plot(arguments, NULL, make_trace, error);
    if (hc_option_value(arguments, "drop"))
        return hc_refuse(error, "--drop goes only with --trace; other plots pool all drops");
    if (is_frontier) return hc_show_plot(arguments, NULL, make_frontier, error);
    return hc_show_plot(arguments, cdf ? cdf : waterfall ? waterfall : "error_rate", make, error);
}

const hc_command hc_command_plot = {
    .name = "plot",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Plot a KPI's distribution, a sweep's frontier, a UE's trace or a link's errors",
    .details = "Try --cdf throughput_mbps, sinr_db, geometry_db or cell_kpis.throughput_mbps.\n"
               "--cdf iot_levels.iot_db shows the uplink interference on single blocks.\n"
               "--frontier auto draws a line per value of the swept keys that take words.\n"
               "For link scenarios, the default is --waterfall error_rate. Needs gnuplot.",
    .options = options,
    .run = run,
};
