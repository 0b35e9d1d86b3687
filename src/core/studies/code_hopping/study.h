#ifndef HC_CORE_STUDIES_CODE_HOPPING_STUDY_H
#define HC_CORE_STUDIES_CODE_HOPPING_STUDY_H
#include "core/link/experiment.h"

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_CODE_HOPPING_STUDIES
#define HC_CODE_HOPPING_EXPERIMENTS

#endif
