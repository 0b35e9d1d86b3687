#ifndef HC_CORE_STUDIES_CODE_HOPPING_UPLINK_H
#define HC_CORE_STUDIES_CODE_HOPPING_UPLINK_H
#include "core/engine/network.h"
#include "core/studies/code_hopping/ladder.h"
#include "scheduler/priority.h"

/* The scheduled E-PUCH of a network, frame by frame. */

typedef struct {
    uint32_t ue;
    hc_ovsf_code code;
    const hc_tdd_rung *rung;
    bool may_raise, may_lower; /* as in hc_grant */
    double power_mw, delay_chips;
} hc_tdd_send;

typedef struct {
    hc_service service;
    float offset;       /* of the outer loop */
    double sinr_per_mw; /* per chip, as last measured */
    /* Sums over the measured frames. */
    int64_t sends, errors, delivered_bits;
    double tree_share, power_mw, sinr, effective_sinr_db;
} hc_tdd_ue;

typedef struct {
    uint32_t parameter, cfn_offset;
    hc_tdd_send sends[HC_TDD_MAX_USERS];
    size_t send_count;
    double interference; /* from other cells, over the noise; averaged */
    double iot_db;       /* summed over the measured frames */
} hc_tdd_cell;

typedef struct {
    const hc_network *network;
    hc_tdd_plan plan;
    const hc_tdd_ladder *ladders[HC_TDD_MAX_FACTOR + 1]; /* by the granted spreading factor */
    double noise_mw;
    uint32_t first_measured_frame;
    hc_tdd_ue *ues;
    hc_tdd_cell *cells;
} hc_tdd_uplink;

/* One thread's working memory. Threads may take different cells, if all cells are scheduled before
 * any receives. NULL if the arena fails. */
typedef struct hc_tdd_receiver hc_tdd_receiver;
hc_tdd_receiver *hc_tdd_receiver_create(const hc_tdd_uplink *uplink, hc_arena *arena);

void hc_tdd_schedule(const hc_tdd_uplink *uplink, size_t cell, uint32_t frame);
/* Decides the cell's blocks, and measures all its UEs for the next frame. */
void hc_tdd_receive(hc_tdd_receiver *receiver, size_t cell, uint32_t frame);
/* The measurement alone, which the first frame needs. */
void hc_tdd_sound(hc_tdd_receiver *receiver, size_t cell, uint32_t frame);

/* The weight of a new value in an exponential average that starts as a plain mean. */
static inline double hc_tdd_averaging_gain(uint32_t frame, double window_ms) {
    const double window_frames = window_ms < 10 ? 1 : window_ms / 10;
    return 1 / (frame + 1 < window_frames ? frame + 1 : window_frames);
}

#endif
