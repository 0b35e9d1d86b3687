#ifndef HC_SCHEDULER_SCHEDULER_STATE_H
#define HC_SCHEDULER_SCHEDULER_STATE_H
#include "scheduler/outer_loop.h"
#include "scheduler/scheduler.h"

/* Shared by the two ways to fill a sub-frame: with one codeword per UE, and with one per stream. */

struct hc_scheduler {
    hc_scheduler_config config;
    hc_access_context context;
    hc_outer_loop outer_loop;
    hc_block_set band;
    hc_known_ue *ues;
};

/* One cell's sub-frame. The first of equal offers wins, so the first place goes round. */
typedef struct {
    const hc_request *requests;
    size_t count, first;
    uint8_t phase;
} hc_round;

static inline const hc_request *hc_request_at(const hc_round *round, size_t place) {
    const size_t index = round->first + place;
    return &round->requests[index < round->count ? index : index - round->count];
}

/* Each returns the number of grants. */
typedef size_t hc_fill_fn(hc_scheduler *scheduler, const hc_round *round,
                          const hc_scheduler_scratch *scratch, hc_grant *grants);
hc_fill_fn hc_grant_blocks, hc_grant_streams;

void hc_make_candidate(hc_scheduler *scheduler, const hc_request *request, uint8_t phase,
                       hc_candidate *candidate);
/* Link adaptation: the highest MCS whose threshold the expected SINR reaches, or a lower one that
 * still carries all the data. */
void hc_make_grant(const hc_scheduler *scheduler, const hc_candidate *candidate, uint8_t phase,
                   hc_grant *grant);

#endif
