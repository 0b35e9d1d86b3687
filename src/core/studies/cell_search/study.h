#ifndef HC_CORE_STUDIES_CELL_SEARCH_STUDY_H
#define HC_CORE_STUDIES_CELL_SEARCH_STUDY_H
#include "core/link/experiment.h"

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_CELL_SEARCH_STUDIES
#define HC_CELL_SEARCH_EXPERIMENTS

#endif
