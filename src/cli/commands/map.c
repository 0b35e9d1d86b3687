#include "cli/results.h"

static const hc_option options[] = {
    HC_PICTURE_OPTION,
    {"color", 0, "COLUMN", "a column of ue_kpis, ues or cell_kpis; geometry_db by default", false},
    {"run", 0, "RUN", "its id, label, name or a KEY=VALUE; the first run by default", false},
    {"drop", 0, "N", "counted from 0; the first by default", false},
    {"direction", 0, "dl|ul", "of the KPI; the first that has values by default", false},
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, const hc_plot_request *request,
                 hc_text *script, hc_error *error) {
    int64_t drop_id = -1;
    return hc_option_integer(arguments, "drop", 0, INT32_MAX, &drop_id, error) &&
           hc_script_map(results, request, hc_option_value(arguments, "run"), drop_id, script,
                         error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    const char *const column = hc_option_value(arguments, "color");
    return hc_show_plot(arguments, column ? column : "geometry_db", make, error);
}

const hc_command hc_command_map = {
    .name = "map",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Draw sites, sectors and UEs coloured by a KPI",
    .details = "A column of cell_kpis gives each UE the colour of its cell. Needs gnuplot.",
    .options = options,
    .run = run,
};
