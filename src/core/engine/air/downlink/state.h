#ifndef HC_CORE_ENGINE_AIR_DOWNLINK_STATE_H
#define HC_CORE_ENGINE_AIR_DOWNLINK_STATE_H
#include "core/engine/air/air.h"
#include "phyabs/receiver/cqi.h"

/* Shared by the downlink's two halves: what the cells send, and what the UEs make of it. */

/* What a cell sends in this sub-frame. */
typedef struct {
    _Alignas(64) uint32_t subframes; /* so far */
    uint32_t changed_at;             /* that count, when its powers last changed */
    hc_block_set repeated;
    float power[HC_MAX_BLOCKS]; /* over an even share */
    uint8_t bits_per_symbol[HC_MAX_BLOCKS];
} hc_cell_activity;

/* What a UE's rows were computed for; 0 for nothing. An epoch lasts until any cell's powers change.
 */
typedef struct {
    uint32_t flat_epoch, look_epoch, look_hold;
    float distant_gain;
} hc_ue_view;

typedef struct {
    const hc_band *band;
    float block_mw, even_share; /* the second over the noise */
    size_t stride;
    /* A sub-band holds whole bundles of one region. A distributed region is one sub-band. */
    size_t subband_count;
    hc_span subband_blocks[HC_MAX_BLOCKS];
    uint16_t subband_of[HC_MAX_BLOCKS]; /* by block */
    hc_cell_activity *activity;
    float *sent;              /* [cell][tone] */
    hc_power_row *mean_terms; /* by cell: for the mean of those rows */
    float *link_gain;         /* [ue][tracked] */
    hc_ue_view *views;
    float *flat, *sinr; /* [ue][tone]: of hc_flat_interference, and at an even share */
    hc_cqi_quantiser cqi;
    struct hc_virtual_mimo *virtual_mimo; /* NULL without repetition */
    struct hc_stream_air *streams;        /* NULL without modes */
} hc_downlink_air;

/* Of so many even shares, at the cell. */
static inline float hc_power_to_mw(const hc_downlink_air *air, size_t cell, float shares) {
    return air->block_mw * shares * air->band->network->population->relative_power[cell];
}

/* In the order of hc_link_cells. */
static inline const float *hc_link_gains(const hc_downlink_air *air, size_t ue) {
    return air->link_gain + ue * air->band->network->tracked_per_ue;
}

/* While a UE's fading is held and no cell's powers change, one look at the whole band serves for
 * all sub-frames. The caller of a stale one takes that look, and keeps it. */
typedef enum { HC_LOOK_FLEETING, HC_LOOK_STALE, HC_LOOK_KEPT } hc_look;
hc_look hc_look_of(const hc_downlink_air *air, const hc_workspace *work, size_t ue);

/* The parts of the sub-bands that lie in the UE's window, and their number. */
size_t hc_subbands_of(const hc_downlink_air *air, size_t ue, hc_span *blocks);
/* The symbols of a grant that a punctured DC sub-carrier takes. Repeated ones have other copies. */
uint32_t hc_erased_symbols(const hc_band *band, const hc_grant *grant);
/* By tone: the power of the cells whose link to the UE does not fade, of the error of its channel
 * estimate, and of a DC offset. */
const float *hc_flat_interference(const hc_downlink_air *air, hc_workspace *work, size_t ue);

/* As in hc_air_interface. */
float hc_downlink_receive(void *self, hc_workspace *work, const hc_grant *grant,
                          hc_reception *reception);
float hc_downlink_receive_streams(void *self, hc_workspace *work, const hc_grant *grants,
                                  size_t count, hc_stream_reception *reception);
hc_report_facts hc_downlink_measure(void *self, hc_workspace *work, size_t ue, float *report);

#endif
