/* A link scenario: one experiment, one SNR point at a time. */
#include "core/link/experiment.h"
#include "core/link/link_config.h"
#include "core/link/link_rules.h"

static const hc_link_experiment *experiment_of(const hc_scenario *scenario) {
    return hc_link_experiment_at(scenario->link.experiment);
}

bool hc_link_experiment_suits(const hc_scenario *scenario, hc_error *error) {
    return experiment_of(scenario)->check(scenario, error);
}

static uint32_t point_count(const hc_scenario *scenario) {
    return experiment_of(scenario)->sweeps_snr ? (uint32_t)hc_link_point_count(&scenario->link) : 1;
}

static double work(const hc_scenario *scenario) { return experiment_of(scenario)->work(scenario); }
static double bytes(const hc_scenario *scenario) {
    return experiment_of(scenario)->bytes(scenario);
}

static bool compute(hc_job *job, hc_arena *arena, hc_error *error) {
    return experiment_of(job->scenario)->compute(job, arena, error);
}

const hc_study_kind hc_link_study = {"SNR point", point_count, work, bytes, NULL,
                                     compute,     NULL,        NULL, NULL};
