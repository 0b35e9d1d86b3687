#ifndef HC_CORE_SCENARIO_STUDY_H
#define HC_CORE_SCENARIO_STUDY_H
#include <stddef.h>
#include <stdint.h>

#include "base/error.h"

/* A scenario with its `extends`, overrides and sweep resolved into valid runs (docs/scenarios.md).
 * A study is read-only, and owns everything that these functions return. */
typedef struct hc_study hc_study;

struct hc_scenario;
struct hc_link_table;

/* One resolved key. Equal values have equal text: "500", "0.8", "true", "pf", "auto". */
typedef struct {
    const char *key, *text;
} hc_study_param;

/* What an input file holds, however it was saved. */
typedef struct hc_study_input {
    const char *name; /* of its row in table `run_params`, as "sites_fingerprint" */
    uint64_t fingerprint;
    const struct hc_study_input *next;
} hc_study_input;

typedef struct {
    const struct hc_scenario *scenario;
    const struct hc_link_table *table; /* NULL for a link scenario */
    const char *label;      /* "downlink.scheduler=pf, seed=2"; the name when nothing is swept */
    const char *yaml;       /* without `sweep` or `extends`; loading it gives this run */
    uint64_t settings_hash; /* of the keys that affect a drop, and of the input files' contents */
    const hc_study_param *params;
    size_t param_count;
    const hc_study_input *inputs; /* other than the link table */
} hc_study_run;

/* Each override is "KEY=VALUE", as after --set. Validates every run. */
hc_study *hc_study_load(const char *file_or_preset, const char *const *overrides,
                        size_t override_count, hc_error *error);
void hc_study_destroy(hc_study *study); /* accepts NULL */

const char *hc_study_name(const hc_study *study);
/* NAME.db, changed where needed to be a plain file in the current folder. */
const char *hc_study_database_name(const hc_study *study);
/* Every key and the sweep; loading it gives this study. */
const char *hc_study_yaml(const hc_study *study);

/* At least 1. The first swept key varies slowest. */
size_t hc_study_run_count(const hc_study *study);
const hc_study_run *hc_study_run_at(const hc_study *study, size_t index);

/* Settings that are allowed but seldom meant. Each text comes once, with no final line break. */
size_t hc_study_warning_count(const hc_study *study);
const char *hc_study_warning_at(const hc_study *study, size_t index);

#endif
