#ifndef HC_TESTS_SUPPORT_GRANT_WATCH_H
#define HC_TESTS_SUPPORT_GRANT_WATCH_H
#include "core/study/job.h"

/* Computes a drop of the unicast study, as its `compute` would on one thread. It fails the test if
 * a cell's grants or powers break a rule in any sub-frame, or the rows disagree with the grants. */
bool compute_watching_grants(hc_job *job, hc_error *error);
/* In all calls so far. */
size_t watched_grant_count(void);

#endif
