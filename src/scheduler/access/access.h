#ifndef HC_SCHEDULER_ACCESS_ACCESS_H
#define HC_SCHEDULER_ACCESS_ACCESS_H
#include "phyabs/receiver/receiver.h"
#include "scheduler/grant.h"
#include "scheduler/knowledge.h"

/* A multiple-access scheme: which sets of blocks a UE may have, and the SINR to expect on them. */

enum { HC_BLOCK_ROW = HC_MAX_BLOCKS + HC_MAX_LANES };

/* A UE that wants to start a transport block. */
typedef struct {
    const float *sinr, *rate_bits, *worth_bits; /* hc_block_rows, for this sub-frame */
    const hc_known_ue *known;
    float weight;
    float ready_bits; /* may be infinite */
    uint32_t ue;
    bool has_deadline;
    /* The outcome; zero at the start. An allocator sets only the blocks. */

    hc_block_set blocks;
    uint16_t block_count, unit_count; /* a unit is a block, or a bundle with repetition */
    hc_streams streams;
    uint32_t partner;
    float expected_sinr;
} hc_candidate;

/* The sum of rates that will carry the candidate's data. A small block carries less than the rate
 * curve says, because of its CRC, its shorter code and the steps between MCSs. */
static inline float hc_wanted_rate_bits(const hc_candidate *candidate) {
    return 1.15F * candidate->ready_bits + 32;
}

/* For each block, the highest weight x worth and the index of the first candidate that offers it.
 * Where nobody may send, the value is 0. */
typedef struct {
    _Alignas(64) float value[HC_BLOCK_ROW];
    float candidate[HC_BLOCK_ROW];
} hc_best_offers;

typedef struct {
    void (*best_offers)(const hc_candidate *candidates, size_t count, size_t blocks,
                        hc_best_offers *best);
    /* The lowest of the open blocks with the highest offer, or HC_MAX_BLOCKS if none has one.
     * `is_open` is 1 or 0 by block, and 0 in its padding. */
    size_t (*best_open_block)(const hc_best_offers *offers, const float *is_open, size_t blocks);
    /* Sets each candidate's blocks to the free ones for which its offer is the best. */
    void (*award)(const hc_best_offers *offers, const hc_block_set *free, size_t blocks,
                  hc_candidate *candidates, size_t count);
} hc_offer_kernels;

extern const hc_offer_kernels hc_offer_kernels_c, hc_offer_kernels_avx2, hc_offer_kernels_avx512;

typedef struct {
    const hc_formats *formats;
    const hc_offer_kernels *offers;
    const hc_receiver_kernels *receiver;
    size_t block_count;
    const hc_regions *regions;
    bool has_preferences;
    const uint8_t *region_of; /* by block, in this sub-frame */
} hc_access_context;

/* An uplink UE's power on a run, over that of its reports: a part of its plan's, within its cap. */
static inline float hc_run_power(const hc_access_context *context, const hc_candidate *ue,
                                 hc_span run, float part) {
    const float planned = part * hc_least_power(&ue->known->plan, context->region_of, run);
    const float most = ue->known->full_power_blocks / (float)(int32_t)run.count;
    return planned < most ? planned : most;
}

/* Shares the free blocks among one or more candidates, which it may reorder. None gets
 * more blocks than its data needs, nor a block that is worth nothing to it. */
typedef void hc_allocate_fn(const hc_access_context *context, hc_block_set free,
                            hc_candidate *candidates, size_t count);

typedef struct {
    hc_allocate_fn *allocate_by_channel, *allocate_blindly;
    /* The SINR to hold against the ladder, for the first block of each unit. */
    float (*expected_sinr)(const hc_access_context *context, const hc_candidate *candidate,
                           const uint16_t *blocks, size_t block_count);

} hc_access;

/* Any set of blocks. Blindly, one UE has a whole region, or the band (TR 36.814 table A.2.2-1). */
extern const hc_access hc_access_ofdma;
/* `sinr` is a row of HC_BLOCK_ROW. */
float hc_ofdma_effective_sinr(const hc_formats *formats, const float *sinr, size_t block_count);
/* One run of blocks per UE. Blindly, the UEs share the band equally (the same table). */
extern const hc_access hc_access_sc_fdma;
/* How many of these blocks would carry all the UE's data, at its mean rate on them; at most all. */
size_t hc_blocks_wanted(const hc_candidate *ue, hc_span among);
hc_allocate_fn hc_allocate_growing_runs, hc_allocate_equal_runs, hc_allocate_claimed_runs;

#endif
