#ifndef HC_SCHEDULER_KNOWLEDGE_H
#define HC_SCHEDULER_KNOWLEDGE_H
#include "scheduler/coordination/coordinator.h"
#include "scheduler/formats.h"
#include "scheduler/priority.h"

/* What a scheduler knows of its UEs, and the plans and rates that follow from it. */

/* A channel report is a linear SINR for each phase and block, at the power that the UE has without
 * coordination. Details follow, if the antenna scheme needs them. With modes, they are an
 * hc_stream_report per block. In the uplink they are signatures: [tone][tx][rx][re, im], scaled so
 * that a column's squared norm times its block's SINR is that antenna's SINR on the tone. */
typedef struct {
    uint32_t tones_per_block, tx_antennas, rx_antennas; /* all 0 without signatures */
} hc_signature_shape;

static inline size_t hc_signature_floats(hc_signature_shape shape, size_t blocks) {
    return 2 * blocks * shape.tones_per_block * shape.tx_antennas * shape.rx_antennas;
}

typedef struct {
    _Alignas(64) float *rows;
    float offset, offset_at_report; /* of the outer loop; the rows hold the second */
    float two_stream_offset;        /* on top of it, for sends that share their blocks */
    float full_power_blocks;
    hc_service service;
    uint32_t waiting_subframes; /* with data, since the demand was last taken */
    bool has_reported;
    void *details;
    hc_span usable; /* the whole bundles of its window */
    hc_plan plan;
    hc_span window; /* the blocks that it is tuned to */
    hc_situation situation;
} hc_known_ue;

typedef struct {
    const hc_coordinator *coordinator;
    const hc_formats *formats;
    size_t detail_floats;
    size_t stride, rows_per_phase;
    hc_known_ue *ues;
    float *rows; /* of all UEs */
} hc_knowledge;

static inline size_t hc_report_floats(const hc_knowledge *knowledge) {
    const hc_regions *const regions = &knowledge->coordinator->regions;
    return (size_t)regions->phases * regions->block_count + knowledge->detail_floats;
}

static inline float hc_preference_on(const hc_known_ue *ue, const uint8_t *region_of,
                                     size_t block) {
    return block - ue->usable.first < ue->usable.count ? ue->plan.preference[region_of[block]] : 0;
}

/* Whether UEs may differ in the blocks that they can have. */
static inline bool hc_has_preferences(const hc_knowledge *knowledge) {
    return knowledge->rows_per_phase > 2;
}

/* One value per block. */
typedef struct {
    float *sinr;       /* as reported, with the outer loop's offset */
    float *rate_bits;  /* at the planned power and repetition */
    float *worth_bits; /* times the preference; the same row if that is always 1 */
} hc_block_rows;

static inline hc_block_rows hc_rows_of(const hc_knowledge *knowledge, const hc_known_ue *ue,
                                       size_t phase) {
    const size_t stride = knowledge->stride, rows = knowledge->rows_per_phase;
    float *const first = ue->rows + phase * rows * stride;
    return (hc_block_rows){first, first + stride, first + (rows - 1) * stride};
}

/* NULL when memory runs out. Every UE starts in cell 0, with power for all blocks. */
hc_knowledge *hc_knowledge_create(const hc_coordinator *coordinator, const hc_formats *formats,
                                  size_t detail_floats, bool has_windows, size_t ue_count,
                                  hc_arena *arena);

/* For a UE that is new to its cell: forgets its reports and offsets, so that it is served at the
 * lowest MCS. Its service goes with it, or every handover would earn it a burst; that is forgotten
 * only for a new user. */
void hc_know_cell(hc_knowledge *knowledge, size_t ue, uint32_t cell, double speed_kmh);
void hc_forget_service(hc_knowledge *knowledge, size_t ue);
/* An uplink UE's power per block, over a cell's noise, and the blocks for which it suffices. */
void hc_know_power(hc_knowledge *knowledge, size_t ue, float block_power, float full_power_blocks);
void hc_know_paths(hc_knowledge *knowledge, size_t ue, const hc_path_report *paths);
void hc_know_channel(hc_knowledge *knowledge, size_t ue, const float *report);

/* Forgets the UE's channel. A UE whose window holds none of its own regions owns the best that it
 * does. */
void hc_know_window(hc_knowledge *knowledge, size_t ue, hc_span window);
/* Whether its cell could send to it, or hear it, on some block of the window. */
bool hc_window_is_usable(const hc_knowledge *knowledge, size_t ue, hc_span window);
/* After the regions have changed. */
void hc_know_regions(hc_knowledge *knowledge, size_t ue);
/* Adds a cell's demand since the last call. Its UEs share it by the time for which they had data.
 */
void hc_take_demand(hc_knowledge *knowledge, const uint32_t *ues, size_t count, uint32_t subframes,
                    hc_class_demand *sum);

/* A hint that the UE is about to be scheduled. */
void hc_knowledge_prefetch(const hc_knowledge *knowledge, size_t ue, size_t phase);

#endif
