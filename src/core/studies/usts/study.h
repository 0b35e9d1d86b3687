#ifndef HC_CORE_STUDIES_USTS_STUDY_H
#define HC_CORE_STUDIES_USTS_STUDY_H
#include "core/link/experiment.h"

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_USTS_STUDIES
#define HC_USTS_EXPERIMENTS

#endif
