#ifndef HC_CORE_ENGINE_AIR_UPLINK_STATE_H
#define HC_CORE_ENGINE_AIR_UPLINK_STATE_H
#include "core/engine/air/air.h"
#include "scheduler/power_control.h"

/* Shared by the uplink's two halves: what the UEs send, and what the cells make of it. */

/* What a UE sends in this sub-frame. */
typedef struct {
    uint16_t first_tone, tone_count; /* none while the UE is silent */
    uint32_t antennas;               /* that share the power equally */
    float power;                     /* on each block */
    float total_mw;

} hc_emission;

/* A faded link from a UE of another cell. */
typedef struct {
    uint32_t ue, link;
    float gain;
} hc_incoming_link;

typedef struct {
    _Alignas(64) hc_incoming_link *incoming;
    size_t incoming_count;
    hc_power_row *senders;    /* [slot][block]: the sender's row of `gains`, and its power */
    float *mean_interference; /* [phase][tone], per antenna, averaged over time */
    float averaged_subframes[HC_MAX_PHASES]; /* by phase */
} hc_uplink_cell;

typedef struct {
    const hc_band *band;
    hc_ue_power *power; /* by UE */
    hc_emission *emissions;
    hc_uplink_cell *cells;
    hc_incoming_link *incoming; /* all cells' lists */
    size_t slots;               /* the most UEs of a cell on one block */
    /* Rows of two halves, each indexed by cell: first for the links that do not fade, then for
     * all links into other cells than the UE's own. */
    size_t half;
    float *gains;           /* [ue][2][cell] */
    float *arriving;        /* [block][2][cell]: mean power */
    float window_subframes; /* of one phase */
} hc_uplink_air;

/* As in hc_air_interface. */
const float *hc_uplink_listen(void *self, hc_workspace *work, size_t cell, size_t phase);
float hc_uplink_receive(void *self, hc_workspace *work, const hc_grant *grant,
                        hc_reception *reception);
hc_report_facts hc_uplink_measure(void *self, hc_workspace *work, size_t ue, float *report);

#endif
