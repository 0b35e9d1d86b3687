#ifndef HC_CLI_PRECISION_NOTES_H
#define HC_CLI_PRECISION_NOTES_H
#include "core/study/runner.h"

/* What `run` says on standard error about a study that seeks precision; nothing about any other. */

void hc_announce_precision(const hc_study *study);
void hc_warn_of_idle_shard(const hc_study *study, hc_shard shard);
/* A line for each run that has ended without it. */
void hc_warn_of_missed_precision(const hc_study *study, const hc_runner *runner);

#endif
