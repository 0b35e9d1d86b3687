#ifndef HC_TESTS_SUPPORT_STUDY_FILES_H
#define HC_TESTS_SUPPORT_STUDY_FILES_H
#include "core/scenario/scenario.h"
#include "core/scenario/study.h"

/* For tests in a sandbox. A list of overrides ends with NULL, or is NULL. */
#define SET(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Fails the test unless it loads. The study lasts until the next call of any of these. */
const hc_study *study_named(const char *file_or_preset, const char *const *overrides);
/* The same for `yaml`, saved as study.yaml. */
const hc_study *study_of(const char *yaml, const char *const *overrides);
/* The message, failing the test unless it is for bad input. */
const char *refusal_named(const char *file_or_preset, const char *const *overrides);
const char *refusal_of(const char *yaml, const char *const *overrides);

static inline const hc_scenario *first_scenario(const hc_study *study) {
    return hc_study_run_at(study, 0)->scenario;
}
static inline uint64_t first_hash(const hc_study *study) {
    return hc_study_run_at(study, 0)->settings_hash;
}

#endif
