#ifndef HC_CORE_MOBILITY_HANDOVER_H
#define HC_CORE_MOBILITY_HANDOVER_H
#include "core/mobility/link_monitor.h"
#include "core/mobility/measurements.h"

/* One UE's handovers and link failures, TR 36.839 5.2. Event A3 holds while
 *     neighbour - hysteresis > serving + offset
 * State 1 lasts until it does; state 2 through the time to trigger and the preparation; state 3
 * from the command until the handover is complete. After any failure the UE recovers on the
 * strongest cell. */

typedef enum {
    HC_PHASE_STEADY,
    HC_PHASE_TRIGGERING,
    HC_PHASE_PREPARING,
    HC_PHASE_EXECUTING, /* on the target, but not yet served */
    HC_PHASE_RECOVERING /* likewise */
} hc_handover_phase;

typedef enum {
    HC_EVENT_NONE,
    HC_EVENT_SUCCESS,
    HC_EVENT_PING_PONG, /* a success, back to the cell before, after a short stay */
    HC_EVENT_FAILURE,
    HC_EVENT_LINK_FAILURE /* in state 1; in state 2 it is a handover failure as well */
} hc_handover_outcome;

typedef struct {
    hc_handover_outcome outcome;
    bool link_failed; /* T310 expired */
    uint32_t state, from_cell, to_cell;
    double stay_s; /* of a success: since the last one into `from_cell`, or NaN */
} hc_handover_event;

typedef struct {
    const hc_handover_config *config;
    double noise; /* as a gain: noise over a cell's power */
    hc_measurements measurements;
    hc_link_monitor monitor;
    hc_handover_phase phase;
    uint32_t phase_ticks;
    uint32_t serving, target, source;
    uint32_t stay_ticks, cell_before; /* of the last success */
    bool came_by_handover;
} hc_handover;

/* On failure, `arena->failed` is set. */
void hc_handover_init(hc_handover *handover, const hc_handover_config *config, size_t cell_count,
                      double power_over_noise, hc_arena *arena);
/* `gains` are linear, one per cell. */
void hc_handover_start(hc_handover *handover, uint32_t serving, const float *gains,
                       hc_random random);
/* Once per tick. It may change `serving`. */
hc_handover_event hc_handover_tick(hc_handover *handover, const float *gains);

static inline bool hc_handover_interrupts(const hc_handover *handover) {
    return handover->phase >= HC_PHASE_EXECUTING;
}

#endif
