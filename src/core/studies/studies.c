/* The registers of system studies and of link experiments. */
#include "core/link/link_config.h"
#include "core/studies/broadcast/study.h"
#include "core/studies/cell_search/study.h"
#include "core/studies/code_hopping/study.h"
#include "core/studies/scalable_umts/study.h"
#include "core/studies/usts/study.h"

static const hc_study_kind *const studies[] = {
    &hc_unicast_study, HC_BROADCAST_STUDIES HC_CELL_SEARCH_STUDIES HC_USTS_STUDIES
                           HC_SCALABLE_UMTS_STUDIES HC_CODE_HOPPING_STUDIES};

static const hc_link_experiment *const experiments[] = {
    &hc_coded_experiment,
    &hc_sum_rate_experiment,
    &hc_waveform_experiment,
    &hc_spectrum_experiment,
    &hc_papr_experiment,
    HC_BROADCAST_EXPERIMENTS HC_CELL_SEARCH_EXPERIMENTS HC_USTS_EXPERIMENTS
        HC_SCALABLE_UMTS_EXPERIMENTS HC_CODE_HOPPING_EXPERIMENTS};

const char *hc_system_study_name(size_t index) {
    return index < HC_COUNT(studies) ? studies[index]->name : NULL;
}

const hc_study_kind *hc_system_study_at(size_t index) { return studies[index]; }

const char *hc_link_experiment_name(size_t index) {
    return index < HC_COUNT(experiments) ? experiments[index]->name : NULL;
}

const hc_link_experiment *hc_link_experiment_at(size_t index) { return experiments[index]; }
