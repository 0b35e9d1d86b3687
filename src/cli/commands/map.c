#include "cli/results.h"

static const hc_option options[] = {
    HC_PICTURE_OPTION,
    {"color", 0, "COLUMN", "a column of ue_kpis, ues or cell_kpis; geometry_db by default", false},
    HC_ONE_RUN_OPTION,
    HC_DROP_OPTION,
    {"direction", 0, "dl|ul", "of the KPI; the first that has values by default", false},
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, const hc_plot_request *request,
                 hc_text *script, hc_error *error) {
    hc_drop_choice choice;
    return hc_read_drop_options(arguments, &choice, error) &&
           hc_script_map(results, request, choice, script, error);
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
    .details = "A column of cell_kpis gives each UE the colour of its cell.\n"
               "--color whispering_region tints each cell by the region in which it whispers, and\n"
               "--color main_region each UE by the region that it used most.\n"
               "Traced UEs show their tracks. Needs gnuplot.",
    .options = options,
    .run = run,
};
