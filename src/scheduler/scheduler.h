#ifndef HC_SCHEDULER_SCHEDULER_H
#define HC_SCHEDULER_SCHEDULER_H
#include "scheduler/antennas/antenna_scheme.h"
#include "scheduler/antennas/stream_allocator.h"

/* One direction's scheduler: reports and HARQ state in, grants out. It never sees a true channel.
 * Retransmissions come first, on the blocks of their first send. A UE gets one grant per sub-frame,
 * or with modes one per stream, side by side in decoding order. Threads may work on different cells
 * and their UEs at once. */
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
    const hc_mode_set *modes; /* or NULL. With modes, `access` and `antennas` are not used */
    hc_stream_search stream_search;
} hc_scheduler_config;

/* What one UE could send now. */
typedef struct {
    const hc_grant *resends[HC_MAX_ANTENNAS]; /* oldest first, then NULL */
    uint32_t ue, idle_processes;
    /* For a new block: 0 without data or a free HARQ process, and maybe infinite. */
    float ready_bits;
    float urgency;
    bool has_deadline;
} hc_request;

/* One thread's. */
typedef struct {
    hc_candidate *candidates;
    struct hc_bidder *bidders;
    hc_stream_bids *bids;
    hc_block_streams *streams; /* with modes: by block, of the grants just made */
} hc_scheduler_scratch;

/* For cells of up to so many UEs. On failure, `arena->failed` is set. */
hc_scheduler_scratch hc_scheduler_scratch_create(const hc_scheduler_config *config, size_t ue_count,
                                                 hc_arena *arena);
/* NULL when memory runs out. */
hc_scheduler *hc_scheduler_create(const hc_scheduler_config *config, hc_arena *arena);
void hc_scheduler_take_answer(hc_scheduler *scheduler, size_t ue, hc_answer answer);

/* Schedules one cell, given a request for each of its UEs, and returns the number of grants: at
 * most HC_MAX_ANTENNAS per block. */
size_t hc_schedule(hc_scheduler *scheduler, uint32_t subframe, const hc_request *requests,
                   size_t request_count, const hc_scheduler_scratch *scratch, hc_grant *grants);

#endif
