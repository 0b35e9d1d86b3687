#ifndef HC_CORE_STUDIES_SCALABLE_UMTS_STUDY_H
#define HC_CORE_STUDIES_SCALABLE_UMTS_STUDY_H
#include "core/link/experiment.h"

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_SCALABLE_UMTS_STUDIES
#define HC_SCALABLE_UMTS_EXPERIMENTS

#endif
