#ifndef HC_CORE_ENGINE_DIRECTION_DIRECTION_STATE_H
#define HC_CORE_ENGINE_DIRECTION_DIRECTION_STATE_H
#include "core/engine/direction/direction.h"
#include "core/engine/direction/report_queue.h"
#include "core/engine/direction/tally.h"
#include "core/traffic/flow.h"

/* Shared by the files of a direction: its set-up, its sub-frame, its UEs' changes and its results.
 */

typedef struct {
    _Alignas(64) hc_report_queue reports;
    hc_harq harq;
    hc_ue_tally tally;
    hc_link_random decoding;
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
    hc_report_timing report_timing;
    hc_flow_context traffic;
    hc_ue_state *ues;
    hc_flow_slot *flows;
    hc_cell_state *cells;
    hc_workspace *workspaces;
    size_t threads;
};

#endif
