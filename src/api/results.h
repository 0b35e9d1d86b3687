#ifndef HC_API_RESULTS_H
#define HC_API_RESULTS_H
#include "core/scenario/study.h"
#include "hexcell/hexcell.h"

/* Reads the KPIs of the study's runs, which have these ids. On success it owns the study. */
hexcell_results *hc_read_results(hc_study *study, const char *database, const int64_t *run_ids,
                                 hc_error *error);

#endif
