#ifndef HC_CORE_ENGINE_AIR_AIR_H
#define HC_CORE_ENGINE_AIR_AIR_H
#include "core/engine/air/estimation.h"
#include "layout/fading/fading.h"
#include "output/records.h"
#include "phyabs/model/link_model.h"
#include "phyabs/model/streams.h"
#include "scheduler/scheduler.h"

/* The air interface: all that differs between downlink and uplink. It turns what every cell
 * granted into what each receiver sees. Powers are in units of the receiver's noise on one block.
 */

/* What an antenna scheme asks of the engine. */
typedef struct {
    uint32_t tx_antennas;       /* that it uses */
    uint32_t layers, codewords; /* the most of one codeword, and of one UE */
    const hc_antenna_scheme *on_runs;
    hc_mimo_config modes; /* scheme `single` for none */
} hc_antenna_use;

/* One direction's radio resources. The channel is evaluated at a few tones in each block. */
typedef struct {
    const hc_network *network;
    const hc_direction_config *config;
    hc_resource_grid grid;
    hc_numerology numerology;
    hc_turn turn, opposite_turn;
    size_t first_block; /* of the carrier, for data */
    size_t tones_per_block, tone_count;
    uint16_t *tone_position; /* tone_map.h */
    size_t threads;
    bool has_narrow_ues;
    float dc_share; /* a DC offset's power, over the signal's on its block */
    float noise_mw; /* on one block */
    const hc_formats *formats, *distributed_formats;
    hc_block_model control_format; /* under a scheme with repetition */
    const hc_receiver_kernels *kernels;
    hc_fading *fading;
    hc_random_purpose fading_stream;
    hc_ue_estimation *estimation; /* by UE */
    hc_coordinator coordinator;
    hc_antenna_use antennas;
    const hc_mode_set *modes; /* or NULL */
    hc_signature_shape signatures;
    hc_knowledge *knowledge; /* the scheduler's: transmitters follow its plans */
} hc_band;

static inline hc_span hc_tones_of(const hc_band *band, hc_span blocks) {
    return (hc_span){blocks.first * band->tones_per_block, blocks.count * band->tones_per_block};
}

/* The data blocks in a UE's window. */
static inline hc_span hc_data_window(const hc_band *band, hc_camp camp) {
    const size_t low = camp.window.first, high = low + camp.window.count;
    const size_t first = low > band->first_block ? low - band->first_block : 0;
    const size_t end = high > band->first_block ? high - band->first_block : 0;
    const size_t last_end = end < band->grid.data_blocks ? end : band->grid.data_blocks;
    return last_end > first ? (hc_span){first, last_end - first} : (hc_span){0, 0};
}

/* The data block in which the UE's DC sub-carrier needs that treatment, or one outside the band. */
static inline size_t hc_dc_data_block(const hc_band *band, size_t ue, hc_dc_treatment treatment) {
    if (!band->has_narrow_ues) return SIZE_MAX;
    const hc_camp camp = band->network->camps[ue];
    const bool applies = hc_dc_meets_data(&band->numerology, camp) &&
                         band->network->scenario->ues.camping.dc == treatment;
    return applies ? hc_dc_block(camp) - band->first_block : SIZE_MAX;
}

/* Memory for one thread's work on one cell. */
typedef struct {
    hc_tone_matrix channels; /* one per link of a UE, and at least HC_MAX_LINK_PARTS */
    hc_tone_matrix covariance;
    float *tone_row;
    hc_power_row *sources; /* one per cell, and one more */
    uint32_t *chosen;      /* one per UE, and one more */
    /* From the survey: what distant links carry, and in the downlink since which sub-frame. */
    float *distant;
    uint32_t epoch;
    bool is_steady;       /* the epoch is older than this sub-frame */
    hc_request *requests; /* one per UE */
    hc_scheduler_scratch scheduling;
    hc_link_model *link_model;
    size_t thread;
} hc_workspace;

/* What else a UE's measurement shows. */
typedef struct {
    uint32_t bits;                   /* of feedback */
    float control_error_probability; /* or NaN */
} hc_report_facts;

typedef struct {
    hc_record_direction direction;
    const char *section; /* of its keys */
    hc_random_purpose fading_stream, decoding_stream;
    const hc_access *access;
    const hc_direction_config *(*config)(const hc_scenario *scenario);
    const hc_coordination *(*coordination_at)(size_t index);
    hc_antenna_use (*antennas)(const hc_scenario *scenario);
    hc_resource_grid (*grid)(const hc_scenario *scenario);
    hc_resource_grid (*distributed_grid)(
        const hc_scenario *scenario); /* for grants without a localized block */
    /* The widest, unless all blocks are localized: fewer tones would understate the diversity of
     * narrow grants. */
    double comb_tone_spacing_khz;
    /* The `air` of the calls below, or NULL when memory runs out. */
    void *(*create)(const hc_band *band, hc_arena *arena);

    /* Between sub-frames: for each UE whose gains or cells have changed; then once, unless NULL. */
    void (*follow)(void *air, size_t ue);
    void (*regroup)(void *air);
    /* After the regions have changed; NULL in a direction without resource spaces. */
    void (*repartition)(void *air);

    /* In each sub-frame, first for every cell: */
    void (*transmit)(void *air, const hc_workspace *work, size_t cell, const hc_grant *grants,
                     size_t grant_count);
    /* then in every thread, for what its cells need of the whole network: */
    void (*survey)(void *air, hc_workspace *work);
    /* then for every cell: once, returning log2((interference + noise) / noise) by block, or NULL;
     */
    const float *(*listen)(void *air, hc_workspace *work, size_t cell, size_t phase);
    /* for each of its grants, returning the transmit power in mW; */
    float (*receive)(void *air, hc_workspace *work, const hc_grant *grant, hc_reception *reception);
    /* or with modes for each UE's grants together, leaving the soft states to the caller; */
    float (*receive_streams)(void *air, hc_workspace *work, const hc_grant *grants, size_t count,
                             hc_stream_reception *reception);
    /* and for each of its UEs whose report is due, giving that report (knowledge.h). */
    hc_report_facts (*measure)(void *air, hc_workspace *work, size_t ue, float *report);
    /* A hint that the UE is about to be received. */
    void (*prefetch)(const void *air, size_t ue);
} hc_air_interface;

extern const hc_air_interface hc_downlink, hc_uplink;

static inline uint32_t hc_pilot_antennas(const hc_downlink_config *downlink) {
    return (uint32_t)(downlink->pilot_antennas == HC_AUTO ? downlink->common.tx_antennas
                                                          : downlink->pilot_antennas);
}
/* The most in one downlink report, if the band is one region. */
uint32_t hc_downlink_report_bits(const hc_scenario *scenario);

static inline const hc_coordination *hc_coordination_of(const hc_air_interface *interface,
                                                        const hc_scenario *scenario) {
    return interface->coordination_at(interface->config(scenario)->coordination);
}
static inline hc_reuse_pattern hc_pattern_of(const hc_air_interface *interface,
                                             const hc_scenario *scenario) {
    const hc_coordination *const scheme = hc_coordination_of(interface, scenario);
    return scheme->pattern ? scheme->pattern(&interface->config(scenario)->schemes)
                           : (hc_reuse_pattern){0, false};
}

#endif
