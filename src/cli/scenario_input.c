#include "cli/scenario_input.h"
#include "cli/notes.h"

hc_study *hc_load_study_operand(const hc_arguments *arguments, hc_error *error) {
    size_t count = 0;
    const char *const *const overrides = hc_option_values(arguments, "set", &count);
    hc_study *const study = hc_study_load(hc_operand(arguments, 0), overrides, count, error);
    for (size_t i = 0; study && i < hc_study_warning_count(study); i++)
        hc_warn("%s", hc_study_warning_at(study, i));
    return study;
}
