#ifndef HC_SCHEDULER_SCHEDULER_H
#define HC_SCHEDULER_SCHEDULER_H
#include "scheduler/antennas/antenna_scheme.h"

/* One direction's scheduler: reports and HARQ state in, grants out. It never sees a true channel.
 * Retransmissions come first, on the blocks of their first send. A UE gets at most one grant per
 * sub-frame. Threads may work on different cells and their UEs at once. */
typedef struct hc_scheduler hc_scheduler;

typedef struct {
    const hc_priority *priority;
    const hc_access *access;
    const hc_antenna_scheme *antennas;
    hc_signature_shape signatures;
    hc_knowledge *knowledge;
    const hc_formats *distributed_formats; /* for grants without a localized block */
    double fairness, window_subframes;
    double bler_target, outer_loop_step_db;
    hc_cpu_path cpu_path;
} hc_scheduler_config;

/* What one UE could send now. */
typedef struct {
    const hc_grant *resend; /* or NULL */
    uint32_t ue;
    /* For a new block: 0 without data or a free HARQ process, and maybe infinite. */
    float ready_bits;
    float urgency;
    bool has_deadline;
} hc_request;

/* NULL when memory runs out. */
hc_scheduler *hc_scheduler_create(const hc_scheduler_config *config, hc_arena *arena);
/* The answer to a first send. */
void hc_scheduler_take_answer(hc_scheduler *scheduler, const hc_grant *grant, bool decoded);

/* Schedules one cell, given a request for each of its UEs, and returns the number of grants: at
 * most two per block. `scratch` has room for a candidate per request. */
size_t hc_schedule(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                   size_t request_count, hc_candidate *scratch, hc_grant *grants);

#endif
