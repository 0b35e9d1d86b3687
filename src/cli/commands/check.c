#include <stdio.h>

#include "cli/scenario_input.h"

static bool check(const hc_arguments *arguments, hc_error *error) {
    hc_study *const study = hc_load_study_operand(arguments, error);
    if (!study) return false;
    const size_t runs = hc_study_run_count(study);
    fputs(hc_study_yaml(study), stdout);
    fflush(stdout);
    fprintf(stderr, "The scenario is valid: %zu run%s.\n", runs, runs == 1 ? "" : "s");
    hc_study_destroy(study);
    return true;
}

const hc_command hc_command_check = {
    .name = "check",
    .group = HC_GROUP_SCENARIOS,
    .operands = "SCENARIO",
    .min_operands = 1,
    .max_operands = 1,
    .summary = "Validate a scenario and print it with every key resolved",
    .details = "SCENARIO is a YAML file or a preset's name. The output is itself a scenario.\n"
               "A file needs only the keys that it changes:\n\n"
               "  extends: 3gpp-case1     # a preset, or a file relative to this one\n"
               "  layout:\n"
               "    isd_m: 1000\n"
               "  sweep:                  # every combination is one run\n"
               "    downlink.scheduler: [rr, pf]",
    .options = (const hc_option[]){HC_SET_OPTION, {0}},
    .run = check,
};
