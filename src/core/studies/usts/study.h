#ifndef HC_CORE_STUDIES_USTS_STUDY_H
#define HC_CORE_STUDIES_USTS_STUDY_H
#include "core/link/experiment.h"
#include "core/scenario/keys/key.h"
#include "phyabs/utra/codes/ovsf.h"

extern const hc_study_kind hc_usts_study;
extern const hc_link_experiment hc_usts_leakage_experiment, hc_usts_tracking_experiment;
extern const hc_key_filter hc_usts_factors;

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_USTS_STUDIES &hc_usts_study,
#define HC_USTS_EXPERIMENTS &hc_usts_leakage_experiment, &hc_usts_tracking_experiment,

#endif
