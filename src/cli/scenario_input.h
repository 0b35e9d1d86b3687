#ifndef HC_CLI_SCENARIO_INPUT_H
#define HC_CLI_SCENARIO_INPUT_H
#include "cli/command.h"
#include "core/scenario/study.h"

/* For commands whose first operand is SCENARIO, and whose options hold this one. */
#define HC_SET_OPTION                                                                              \
    { "set", 0, "KEY=VALUE", "Change a key; VALUE is YAML. May be repeated", true }

/* Loads the study, and prints its warnings to standard error. */
hc_study *hc_load_study_operand(const hc_arguments *arguments, hc_error *error);

#endif
