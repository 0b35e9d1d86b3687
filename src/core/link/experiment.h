#ifndef HC_CORE_LINK_EXPERIMENT_H
#define HC_CORE_LINK_EXPERIMENT_H
#include "core/study/job.h"

/* The seam for what a link scenario measures at each of its points. */

typedef struct {
    const char *name; /* a value of link.experiment */
    bool sweeps_snr;  /* otherwise a run is one point */
    /* Refuses settings that it would not honour. */
    bool (*check)(const hc_scenario *scenario, hc_error *error);
    /* As in hc_study_kind, for one point. */
    double (*work)(const hc_scenario *scenario);
    double (*bytes)(const hc_scenario *scenario);
    bool (*compute)(hc_job *job, hc_arena *arena, hc_error *error);
    const char *const *keys; /* as in hc_study_kind; NULL for all keys of links */
} hc_link_experiment;

const hc_link_experiment *hc_link_experiment_at(size_t index);

extern const hc_link_experiment hc_coded_experiment, hc_sum_rate_experiment, hc_waveform_experiment,
    hc_spectrum_experiment, hc_papr_experiment;

#endif
