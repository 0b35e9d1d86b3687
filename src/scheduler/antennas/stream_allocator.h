#ifndef HC_SCHEDULER_ANTENNAS_STREAM_ALLOCATOR_H
#define HC_SCHEDULER_ANTENNAS_STREAM_ALLOCATOR_H
#include <string.h>

#include "phyabs/mimo/modes.h"

/* Shares out the streams of one mode on one block (the E-UTRA proposal, 4.3.5).
 *     HC_MODE_PREFIXES   a stream has one owner, who also owns the steps before it
 *     HC_MODE_ANY        each stream goes to its best offer
 *     other kinds        the best offer takes its steps, as far as their streams are free
 * Streams may stay unused. The first of equal offers wins, and no UE ends on a step of worth 0. */

/* A UE's steps that are still to be had, in its order. Worth is weighted rate, and not negative. */
typedef struct {
    uint8_t steps;
    uint8_t stream[HC_MAX_ANTENNAS];
    float worth[HC_MAX_ANTENNAS];
} hc_stream_offer;

/* For prefixes: the highest total worth, or the best next step again and again.
 */
typedef enum { HC_ALLOCATE_EXACTLY, HC_ALLOCATE_GREEDILY } hc_stream_search;

enum { HC_STREAM_SETS = 1 << HC_MAX_ANTENNAS };

/* All that matters of the offers: for each set of streams, the best one. Start from zero. A bid is
 * the bits of its worth above those of its negated bidder, so the greatest is the one that wins. */
typedef struct {
    uint64_t best[HC_STREAM_SETS];
} hc_stream_bids;

static inline float hc_bid_worth(uint64_t bid) {
    const uint32_t bits = (uint32_t)(bid >> 32);
    float worth;
    memcpy(&worth, &bits, sizeof worth);
    return worth;
}
static inline int32_t hc_bid_bidder(uint64_t bid) { return (int32_t) ~(uint32_t)bid; }

/* An offer's steps so far. Start from zero. */
typedef struct {
    uint32_t set;
    float worth;
} hc_prefix;

/* Enters an offer's next step. */
static inline void hc_bid_step(hc_stream_bids *bids, hc_mode_kind kind, int32_t bidder,
                               hc_prefix *prefix, uint8_t stream, float worth) {
    prefix->set = (kind == HC_MODE_ANY ? 0 : prefix->set) | 1U << stream;
    prefix->worth = (kind == HC_MODE_ANY ? 0 : prefix->worth) + worth;
    if (!(worth > 0)) return;
    uint32_t bits;
    memcpy(&bits, &prefix->worth, sizeof bits);
    const uint64_t bid = (uint64_t)bits << 32 | ~(uint32_t)bidder, best = bids->best[prefix->set];
    bids->best[prefix->set] = bid > best ? bid : best;
}

/* Exactly. `free_streams` is a bit mask. `owner` gets each stream's bidder, or -1. Returns the
 * total worth.
 */
float hc_settle_bids(hc_mode_kind kind, uint32_t free_streams, const hc_stream_bids *bids,
                     int32_t owner[HC_MAX_ANTENNAS]);
/* The same from whole offers, and with either search. */
float hc_allocate_streams(hc_mode_kind kind, hc_stream_search search, uint32_t free_streams,
                          const hc_stream_offer *offers, size_t count,
                          int32_t owner[HC_MAX_ANTENNAS]);

#endif
