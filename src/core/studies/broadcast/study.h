#ifndef HC_CORE_STUDIES_BROADCAST_STUDY_H
#define HC_CORE_STUDIES_BROADCAST_STUDY_H
#include "core/link/experiment.h"
#include "phyabs/broadcast/scheme.h"

extern const hc_study_kind hc_broadcast_study;
extern const hc_link_experiment hc_broadcast_experiment;

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_BROADCAST_STUDIES &hc_broadcast_study,
#define HC_BROADCAST_EXPERIMENTS &hc_broadcast_experiment,

#endif
