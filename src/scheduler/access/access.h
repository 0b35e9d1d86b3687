#ifndef HC_SCHEDULER_ACCESS_ACCESS_H
#define HC_SCHEDULER_ACCESS_ACCESS_H
#include "phyabs/frame/block_set.h"
#include "phyabs/receiver/receiver.h"
#include "scheduler/formats.h"

/* A multiple-access scheme: which sets of blocks a UE may have, and the SINR to expect on them. */

enum { HC_BLOCK_ROW = HC_MAX_BLOCKS + HC_MAX_LANES };

/* A UE that wants to start a transport block. */
typedef struct {
    const float *rate_bits, *sinr; /* per block, as reported, with the outer loop's offset */
    float weight;
    float full_power_blocks; /* on more blocks than this, the power per block falls */
    float ready_bits;        /* may be infinite */
    uint32_t ue;
    hc_block_set blocks; /* the outcome; empty at the start */
} hc_candidate;

/* The sum of rates that will carry the candidate's data. A small block carries less than the rate
 * curve says, because of its CRC, its shorter code and the steps between MCSs. */
static inline float hc_wanted_rate_bits(const hc_candidate *candidate) {
    return 1.15F * candidate->ready_bits + 32;
}

/* For each block, the highest weight x rate and the index of the first candidate that offers it.
 * Without candidates the value is 0. */
typedef struct {
    _Alignas(64) float value[HC_BLOCK_ROW];
    float candidate[HC_BLOCK_ROW];
} hc_best_offers;

typedef void hc_best_offers_fn(const hc_candidate *candidates, size_t count, size_t blocks,
                               hc_best_offers *best);
hc_best_offers_fn hc_best_offers_c, hc_best_offers_avx2, hc_best_offers_avx512;

typedef struct {
    const hc_formats *formats;
    hc_best_offers_fn *best_offers;
    const hc_receiver_kernels *receiver;
    size_t block_count;
} hc_access_context;

/* Shares the free blocks among one or more candidates, which it may reorder. None gets
 * more blocks than its data needs. */
typedef void hc_allocate_fn(const hc_access_context *context, hc_block_set free,
                            hc_candidate *candidates, size_t count);

typedef struct {
    hc_allocate_fn *allocate_by_channel, *allocate_blindly;
    /* The SINR to hold against the ladder, for the blocks listed. */
    float (*expected_sinr)(const hc_access_context *context, const hc_candidate *candidate,
                           const uint16_t *blocks, size_t block_count);
} hc_access;

/* Any set of blocks. Blindly, one UE has the whole band (TR 36.814 table A.2.2-1). */
extern const hc_access hc_access_ofdma;
/* One run of blocks per UE. Blindly, the UEs share the band equally (the same table). */
extern const hc_access hc_access_sc_fdma;
/* How many of these blocks would carry all the UE's data, at its mean rate on them; at most all. */
size_t hc_blocks_wanted(const hc_candidate *ue, hc_span among);
hc_allocate_fn hc_allocate_growing_runs, hc_allocate_equal_runs;

#endif
