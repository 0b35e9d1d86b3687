#include "cli/results.h"
#include "output/analysis/study_tables.h"

static const hc_option options[] = {
    {"ue", 0, "N", "the UE, counted from 0", false},
    HC_ONE_RUN_OPTION,
    HC_DROP_OPTION,
    {0},
};

static bool make(hc_results *results, const hc_arguments *arguments, hc_format format, hc_text *out,
                 hc_error *error) {
    (void)format;
    hc_drop_choice choice;
    int64_t ue_id = 0;
    return hc_option_integer(arguments, "ue", 0, INT32_MAX, &ue_id, error) &&
           hc_read_drop_options(arguments, &choice, error) &&
           hc_write_explanation(results, choice, ue_id, out, error) &&
           hc_write_study_facts(results, choice, ue_id, out, error);
}

static bool run(const hc_arguments *arguments, hc_error *error) {
    if (!hc_option_value(arguments, "ue"))
        return hc_refuse(error, "give the UE to explain, such as --ue 0");
    return hc_show_text(arguments, make, error);
}

const hc_command hc_command_explain = {
    .name = "explain",
    .group = HC_GROUP_RESULTS,
    .operands = "DB",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Follow one UE from transmit power to throughput",
    .details = "In a study such as broadcast, what it found for the UE follows the link budget.\n"
               "To find the UEs that fare worst:\n"
               "  hexcell query DB \"SELECT run_id, drop_id, ue_id FROM ue_kpis ORDER BY "
               "throughput_mbps LIMIT 5\"",
    .options = options,
    .run = run,
};
