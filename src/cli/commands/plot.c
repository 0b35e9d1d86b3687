#include "cli/results.h"

static const hc_option options[] = {
    {"cdf", 0, "COLUMN", "a column of ue_kpis, ues, cell_kpis, region_kpis or another table",
     false},
    {"waterfall", 0, "COLUMN",
     "error_rate, first_error_rate, ber, uncoded_ber, throughput, mean_sends, sum_rate, "
     "exceedance, or a curve of a study",
     false},
    {"spectrum", 0, NULL, "the power spectra of a link's signals", false},
    {"frontier", 0, "KEY", "cell-edge against mean throughput, a line per value of KEY; or auto",
     false},
    {"metric", 0, "METRIC", "a metric of the summary, with a point per run", false},
    {"against", 0, "KEY|METRIC", "the x axis of --metric: a swept key, or a metric", false},
    {"trace", 0, "UE", "a UE of trace.ues against time, in one run and drop", false},
    {"partition", 0, NULL, "how the band is divided against time, in one run and drop", false},
    {"camping", 0, NULL, "the UEs' windows and positions in the band, in one run and drop", false},
    {"reference", 0, "FILE", "a CSV file with a curve to lay over the plot; may repeat", true},
    HC_PICTURE_OPTION,
    HC_SCRIPT_OPTION,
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

static bool make_metric(hc_results *results, const hc_arguments *arguments,
                        const hc_plot_request *request, hc_text *script, hc_error *error) {
    return hc_apply_runs_option(results, arguments, error) &&
           hc_script_metric(results, request, hc_option_value(arguments, "metric"),
                            hc_option_value(arguments, "against"), script, error);
}

static bool make_spectrum(hc_results *results, const hc_arguments *arguments,
                          const hc_plot_request *request, hc_text *script, hc_error *error) {
    return hc_apply_runs_option(results, arguments, error) &&
           hc_script_spectrum(results, request, script, error);
}

static bool make_partition(hc_results *results, const hc_arguments *arguments,
                           const hc_plot_request *request, hc_text *script, hc_error *error) {
    hc_drop_choice choice;
    return hc_read_drop_options(arguments, &choice, error) &&
           hc_script_partition(results, request, choice, script, error);
}

static bool make_camping(hc_results *results, const hc_arguments *arguments,
                         const hc_plot_request *request, hc_text *script, hc_error *error) {
    hc_drop_choice choice;
    return hc_read_drop_options(arguments, &choice, error) &&
           hc_script_camping(results, request, choice, script, error);
}

typedef struct {
    const char *option;
    hc_script_maker *make;
    bool is_of_column, is_of_one_drop;
} plot_kind;

/* The first is the default. */
static const plot_kind kinds[] = {
    {"waterfall", make, true, false},          {"cdf", make, true, false},
    {"frontier", make_frontier, false, false}, {"metric", make_metric, false, false},
    {"trace", make_trace, false, true},        {"partition", make_partition, false, true},
    {"camping", make_camping, false, true},    {"spectrum", make_spectrum, false, false}};

static bool run(const hc_arguments *arguments, hc_error *error) {
    const plot_kind *kind = kinds;
    const char *value = NULL;
    for (const plot_kind *other = kinds; other < kinds + HC_COUNT(kinds); other++) {
        if (!hc_option_value(arguments, other->option)) continue;
        if (value)
            return hc_refuse(error, "--%s does not go with --%s; give one, not both", other->option,
                             kind->option);
        kind = other;
        value = hc_option_value(arguments, kind->option);
    }
    if (!hc_option_value(arguments, "metric") != !hc_option_value(arguments, "against"))
        return hc_refuse(error, "--metric and --against go together, as in --metric "
                                "cell_throughput_mbps --against ues.per_cell");
    if (!kind->is_of_column && hc_option_value(arguments, "reference"))
        return hc_refuse(error, "--%s does not go with --reference", kind->option);
    if (!kind->is_of_one_drop && hc_option_value(arguments, "drop"))
        return hc_refuse(
            error,
            "--drop goes only with --trace, --partition or --camping; other plots pool all drops");
    return hc_show_plot(arguments, kind->is_of_column ? value : NULL, kind->make, error);
}

const hc_command hc_command_plot = {
    .name = "plot",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Plot a CDF, a sweep, a frontier, a trace, the band's use or link errors",
    .details = "Try --cdf throughput_mbps, sinr_db, geometry_db or cell_kpis.throughput_mbps.\n"
               "--cdf iot_levels.iot_db shows the uplink interference on single blocks.\n"
               "For a sweep, try --metric cell_throughput_mbps --against ues.per_cell.\n"
               "--frontier auto draws a line per value of the swept keys that take words.\n"
               "The default is the CDF of a network's main result, or what a link measured.\n"
               "Needs gnuplot.",
    .options = options,
    .run = run,
};
