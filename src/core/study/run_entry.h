#ifndef HC_CORE_STUDY_RUN_ENTRY_H
#define HC_CORE_STUDY_RUN_ENTRY_H
#include "core/scenario/study.h"
#include "output/store.h"

/* Finds the run in the database, or adds it with its keys and cells. Two runs are the same when
 * their settings, model version, link table and the versions of any added schedulers are. */
bool hc_enter_run(hc_store *store, const hc_study_run *run, int64_t *run_id, hc_error *error);

#endif
