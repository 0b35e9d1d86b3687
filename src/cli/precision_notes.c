#include "cli/precision_notes.h"
#include "cli/notes.h"

#include <math.h>
#include <stdio.h>

#include "base/text.h"
#include "cli/plural.h"
#include "core/study/needs.h"

void hc_announce_precision(const hc_study *study) {
    const hc_needs needs = hc_needs_of(study);
    if (needs.precision_metric)
        fprintf(stderr, "Adding drops until %s is precise, up to %zu per run\n",
                needs.precision_metric, needs.most_parts / hc_study_run_count(study));
}

void hc_warn_of_idle_shard(const hc_study *study, hc_shard shard) {
    const size_t runs = hc_study_run_count(study);
    if (hc_needs_of(study).precision_metric && shard.index >= runs)
        hc_warn("shard %u has no work: a run that seeks precision stays in one "
                "shard, and the study has %zu run%s",
                shard.index + 1, runs, hc_plural(runs));
}

static void warn_of_limit(const char *label, const char *metric, hc_precision_outcome outcome) {
    hc_text state = {0};
    if (outcome.direction) hc_text_printf(&state, "%s ", outcome.direction);
    if (isnan(outcome.ci95))
        hc_text_printf(&state, "%s is defined in one drop only", metric);
    else
        hc_text_printf(&state, "%s has ci95 %.3g, and the target is %.3g", metric, outcome.ci95,
                       outcome.target_ci95);
    hc_warn("%s: stopped at precision.max_drops, %u: %s", label, outcome.drops,
            hc_text_string(&state));
    hc_text_free(&state);
}

void hc_warn_of_missed_precision(const hc_study *study, const hc_runner *runner) {
    const char *const metric = hc_needs_of(study).precision_metric;
    for (size_t run = 0; run < hc_study_run_count(study); run++) {
        const char *const label = hc_study_run_at(study, run)->label;
        const hc_precision_outcome outcome = hc_runner_precision_of(runner, run);
        if (outcome.verdict == HC_PRECISION_AT_LIMIT) warn_of_limit(label, metric, outcome);
        if (outcome.verdict == HC_PRECISION_NO_METRIC)
            hc_warn("%s: no drops were added, since it has no %s", label, metric);
    }
}
