#ifndef HC_SCHEDULER_SCHEDULER_H
#define HC_SCHEDULER_SCHEDULER_H
#include "scheduler/access/access.h"
#include "scheduler/grant.h"
#include "scheduler/priority.h"

/* One direction's scheduler: reports and HARQ state in, grants out. It never sees a true channel.
 * Retransmissions come first, on the blocks of their first send. A UE gets at most one grant per
 * sub-frame. Threads may work on different cells and their UEs at once. */
typedef struct hc_scheduler hc_scheduler;

typedef struct {
    const hc_priority *priority;
    const hc_access *access;
    const hc_formats *formats;
    size_t ue_count, block_count;
    double fairness, window_subframes;
    double bler_target, outer_loop_step_db;
    hc_cpu_path cpu_path;
} hc_scheduler_config;

/* What one UE could send now. */
typedef struct {
    const hc_grant *resend; /* or NULL */
    uint32_t ue;
    float
        ready_bits; /* for a new block: 0 without data or a free HARQ process, and maybe infinite */
    float urgency;
} hc_request;

/* NULL when memory runs out. Until its first report, a UE is served at the lowest MCS. */
hc_scheduler *hc_scheduler_create(const hc_scheduler_config *config, hc_arena *arena);
/* The UE's power suffices for this many blocks at the reported SINR; by default, for all. */
void hc_scheduler_set_headroom(hc_scheduler *scheduler, size_t ue, float full_power_blocks);
/* For a UE that is new to its cell: forgets its reports and offset. Its service goes with it, or
 * every handover would earn it a burst; that is forgotten only for a new user. */
void hc_scheduler_forget_channel(hc_scheduler *scheduler, size_t ue);
void hc_scheduler_forget_service(hc_scheduler *scheduler, size_t ue);
/* One linear SINR per block. */
void hc_scheduler_take_report(hc_scheduler *scheduler, size_t ue, const float *sinr);
/* The answer to a first send. */
void hc_scheduler_take_answer(hc_scheduler *scheduler, const hc_grant *grant, bool decoded);

/* A hint that the UE is about to be scheduled. */
void hc_scheduler_prefetch(const hc_scheduler *scheduler, size_t ue);
/* Schedules one cell, given a request for each of its UEs, and returns the number of grants: at
 * most one per block. `scratch` has room for a candidate per request. */
size_t hc_schedule(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                   size_t request_count, hc_candidate *scratch, hc_grant *grants);

#endif
