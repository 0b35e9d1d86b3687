#ifndef HC_API_SCHEDULERS_H
#define HC_API_SCHEDULERS_H
#include "core/scenario/study.h"
#include "scheduler/priority.h"

/* Notices when a registered scheduler that a study uses returns a weight that is not allowed. */
typedef struct {
    bool is_used[HC_MAX_ADDED_PRIORITIES];
    uint64_t earlier_faults[HC_MAX_ADDED_PRIORITIES];
} hc_weight_watch;

/* Also tries the schedulers on made-up UEs, so that most faults show before any work. */
void hc_weight_watch_start(hc_weight_watch *watch, const hc_study *study);
/* Refuses once there has been a fault since the start. */
bool hc_weight_watch_check(const hc_weight_watch *watch, hc_error *error);

#endif
