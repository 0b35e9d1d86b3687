#ifndef HC_BASE_PROGRESS_H
#define HC_BASE_PROGRESS_H
#include <stdbool.h>

/* How long work reports to its caller. `report` is called by one thread at a time, with the share
 * done from 0 to 1, and returns false to stop the work with HC_INTERRUPTED. */
typedef struct {
    bool (*report)(void *context, double share_done);
    void *context;
} hc_progress;

static inline bool hc_progress_report(const hc_progress *progress, double share_done) {
    return !progress || !progress->report || progress->report(progress->context, share_done);
}

#endif
