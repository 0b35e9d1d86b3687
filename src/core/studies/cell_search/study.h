#ifndef HC_CORE_STUDIES_CELL_SEARCH_STUDY_H
#define HC_CORE_STUDIES_CELL_SEARCH_STUDY_H
#include "core/link/experiment.h"
#include "phyabs/search/codebook.h"

extern const hc_study_kind hc_cell_search_study;
extern const hc_link_experiment hc_cell_search_experiment;

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_CELL_SEARCH_STUDIES &hc_cell_search_study,
#define HC_CELL_SEARCH_EXPERIMENTS &hc_cell_search_experiment,

#endif
