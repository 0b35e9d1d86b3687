#ifndef HC_CORE_STUDIES_CODE_HOPPING_STUDY_H
#define HC_CORE_STUDIES_CODE_HOPPING_STUDY_H
#include "core/link/experiment.h"
#include "core/studies/code_hopping/files.h"
#include "phyabs/utra/tdd/detector.h"

enum { HC_MAX_CODED_INTERFERERS = 32 };

extern const hc_study_kind hc_code_hopping_study;
extern const hc_link_experiment hc_code_hopping_experiment;

/* Its entries among the studies and the link experiments, each followed by a comma. */
#define HC_CODE_HOPPING_STUDIES &hc_code_hopping_study,
#define HC_CODE_HOPPING_EXPERIMENTS &hc_code_hopping_experiment,

#endif
