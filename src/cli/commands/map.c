#include "cli/results.h"
#include "core/survey.h"

static const hc_option options[] = {
    HC_PICTURE_OPTION,
    HC_SCRIPT_OPTION,
    {"color", 0, "COLUMN", "a column of ue_kpis, ues, cell_kpis or a study; geometry_db by default",
     false},
    {"area", 0, "coverage|sinr|cell",
     "colours every place instead: by received power, SINR or best cell", false},
    HC_ONE_RUN_OPTION,
    HC_DROP_OPTION,
    {"direction", 0, "dl|ul", "of the KPI; the first that has values by default", false},
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, const hc_plot_request *request,
                 hc_text *script, hc_error *error) {
    hc_drop_choice choice;
    size_t layer = 0;
    if (!hc_read_drop_options(arguments, &choice, error)) return false;
    if (!hc_option_value(arguments, "area"))
        return hc_script_map(results, request, choice, script, error);
    if (hc_option_value(arguments, "color") || request->direction)
        return hc_refuse(
            error,
            "--area shows the downlink's geometry and no UEs; leave out --color and --direction");
    return hc_option_choice(arguments, "area", hc_survey_layer_names, &layer, error) &&
           hc_script_survey(results, request, choice, (hc_survey_layer)layer, script, error);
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
    .summary = "Draw the network, with UEs coloured by a KPI, or its coverage",
    .details =
        "A column of cell_kpis gives each UE the colour of its cell.\n"
        "--color whispering_region tints each cell by the region in which it whispers, and\n"
        "--color main_region each UE by the region that it used most.\n"
        "Traced UEs show their tracks. --area has shadowing only with --drop. Needs gnuplot.",
    .options = options,
    .run = run,
};
