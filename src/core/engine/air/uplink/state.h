#ifndef HC_CORE_ENGINE_AIR_UPLINK_STATE_H
#define HC_CORE_ENGINE_AIR_UPLINK_STATE_H
#include "core/engine/air/air.h"
#include "scheduler/power_control.h"

/* Shared by the uplink's two halves: what the UEs send, and what the cells make of it. */

/* What a UE sends in this sub-frame. */
typedef struct {
    float power; /* on each block; 0 while the UE is silent */
    uint16_t first_block, end_block;
    uint32_t antennas; /* that share the power equally */
    float total_mw;
} hc_emission;

typedef struct {
    _Alignas(32) hc_ue_power power;
    float serving_gain, distant_gain;
    uint32_t place; /* in the network's served_ues */
} hc_sender;

typedef struct hc_interference hc_interference;

typedef struct {
    const hc_band *band;
    hc_sender *senders;     /* by UE */
    hc_emission *emissions; /* by place, so that a cell's lie together */
    hc_interference *interference;
} hc_uplink_air;

static inline hc_emission *hc_emission_of(const hc_uplink_air *air, size_t ue) {
    return &air->emissions[air->senders[ue].place];
}

static inline hc_span hc_emitted_tones(const hc_band *band, const hc_emission *sent) {
    return hc_tones_of(band,
                       (hc_span){sent->first_block, (size_t)(sent->end_block - sent->first_block)});
}

/* As in hc_air_interface. */
float hc_uplink_receive(void *self, hc_workspace *work, const hc_grant *grant,
                        hc_reception *reception);
hc_report_facts hc_uplink_measure(void *self, hc_workspace *work, size_t ue, float *report);

#endif
