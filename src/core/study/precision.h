#ifndef HC_CORE_STUDY_PRECISION_H
#define HC_CORE_STUDY_PRECISION_H
#include "core/scenario/scenario.h"
#include "core/study/precision_outcome.h"
#include "output/store.h"

/* When a run that seeks precision stops. It grows in stages. With drops 0 to n - 1 stored and an
 * interval of half-width h(n), the next stage ends at the least m > n for which
 *     h(n) t(m - 1) / t(n - 1) sqrt(n / m)
 * meets the target, but at 2 n at most; t is Student's 97.5 % point. So the stages follow from the
 * drops' results alone, and no drop is computed that the run may not keep. */

typedef struct hc_precision hc_precision;

/* A summary covers every stored drop, so the run does not stop below `stored_end`, the end of those
 * that earlier commands left. NULL if the arena fails. */
hc_precision *hc_precision_create(const hc_scenario *scenario, int64_t run_id, uint32_t stored_end,
                                  hc_arena *arena);
/* With the first `*drops` drops stored, raises that number or reaches a verdict. */
bool hc_precision_judge(hc_precision *precision, hc_store *store, uint32_t *drops, hc_error *error);
hc_precision_outcome hc_precision_outcome_of(const hc_precision *precision);

#endif
