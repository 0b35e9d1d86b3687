#ifndef HC_CORE_STUDIES_SCALABLE_UMTS_STUDY_H
#define HC_CORE_STUDIES_SCALABLE_UMTS_STUDY_H
#include "core/link/experiment.h"
#include "phyabs/utra/scalable/carrier.h"
#include "phyabs/utra/scalable/receiver.h"

extern const hc_study_kind hc_scalable_umts_study;
extern const hc_link_experiment hc_scalable_umts_experiment, hc_scalable_spectrum_experiment;

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_SCALABLE_UMTS_STUDIES &hc_scalable_umts_study,
#define HC_SCALABLE_UMTS_EXPERIMENTS &hc_scalable_umts_experiment, &hc_scalable_spectrum_experiment,

#endif
