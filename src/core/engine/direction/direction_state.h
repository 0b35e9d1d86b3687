#ifndef HC_CORE_ENGINE_DIRECTION_DIRECTION_STATE_H
#define HC_CORE_ENGINE_DIRECTION_DIRECTION_STATE_H
#include "core/engine/direction/direction.h"
#include "core/engine/direction/harq.h"
#include "core/engine/direction/region_tally.h"
#include "core/engine/direction/report_queue.h"
#include "core/engine/direction/tally.h"
#include "core/traffic/flow.h"

/* Shared by the files of a direction: its set-up, its sub-frame, its UEs' changes and its results.
 */

typedef struct {
    _Alignas(64) hc_harq harq;
    hc_report_queue reports, path_reports;
    uint32_t tuned_subframe; /* the end of its retuning gap */
    hc_link_random decoding;
    hc_ue_tally tally;
} hc_ue_state;

typedef struct {
    _Alignas(64) hc_grant *grants; /* of this sub-frame */
    size_t grant_count;
    hc_cell_tally tally;
} hc_cell_state;

typedef struct {
    _Alignas(64) hc_flow flow;
} hc_flow_slot;

struct hc_direction {
    const hc_air_interface *interface;
    hc_band band;
    void *air;
    hc_scheduler *scheduler;
    hc_report_timing report_timing, path_timing;
    hc_harq_config harq;
    hc_harq_answer *answers; /* all UEs' */
    hc_region_tally *region_tally;
    uint32_t partition_subframes; /* 0 where the regions are fixed */
    bool is_partition_recorded;
    hc_spool *partitions;
    hc_flow_context traffic;
    hc_ue_state *ues;
    hc_flow_slot *flows;
    hc_cell_state *cells;
    hc_workspace *workspaces;
};

/* Puts the UE's unfinished data back into its queue, and drops its channel reports on their way. It
 * measures again after `wait_subframes`. */
void hc_direction_restart(hc_direction *direction, size_t thread, size_t ue, uint32_t subframe,
                          uint32_t wait_subframes);

static inline void hc_direction_introduce(const hc_direction *direction, size_t ue) {
    const hc_population *const population = direction->band.network->population;
    hc_know_cell(direction->band.knowledge, ue, population->serving_cell[ue],
                 population->traits[ue].speed_kmh);
}

/* Its first measurement is due at once; or never, under a scheme that needs none. */
static inline hc_report_queue hc_path_queue_from(const hc_direction *direction, uint32_t subframe,
                                                 float *storage) {
    return hc_report_queue_from(
        direction->band.coordinator.scheme->needs_paths ? subframe : HC_NEVER, storage);
}

#endif
