#include "scheduler/antennas/stream_allocator.h"

static void give(uint32_t set, int32_t offer, int32_t *owner) {
    for (; set; set &= set - 1) owner[__builtin_ctz(set)] = offer;
}

/* Two prefixes of one UE share its first stream, so disjoint sets always belong to different UEs.
 * In the best partition of a set, the lowest stream is unused or lies in one of its subsets. */
static float share_exactly(uint32_t free_streams, const hc_stream_bids *bids, int32_t *owner) {
    float total[HC_STREAM_SETS] = {0};
    uint8_t lowest_part[HC_STREAM_SETS] = {0};
    for (uint32_t set = 1; set <= free_streams; set++) {
        if (set & ~free_streams) continue;
        const uint32_t others = set & (set - 1);
        float most = total[others];
        uint32_t chosen = 0;
        for (uint32_t left = 0;; left = (left - others) & others) {
            const float worth = hc_bid_worth(bids->best[set ^ left]) + total[left];
            chosen = worth > most ? set ^ left : chosen;
            most = worth > most ? worth : most;
            if (left == others) break;
        }
        total[set] = most;
        lowest_part[set] = (uint8_t)chosen;
    }
    for (uint32_t set = free_streams; set;) {
        const uint32_t part = lowest_part[set];
        give(part, hc_bid_bidder(bids->best[part]), owner);
        set = part ? set ^ part : set & (set - 1);
    }
    return total[free_streams];
}

static float share_greedily(uint32_t free_streams, const hc_stream_offer *offers, size_t count,
                            int32_t *owner) {
    for (float total = 0;;) {
        float most = 0;
        int32_t winner = -1;
        uint32_t stream = 0;
        for (size_t i = 0; i < count; i++) {
            const hc_stream_offer *const offer = &offers[i];
            size_t step = 0;
            while (step < offer->steps && owner[offer->stream[step]] == (int32_t)i) step++;
            if (step == offer->steps || !(free_streams >> offer->stream[step] & 1) ||
                offer->worth[step] <= most)
                continue;
            most = offer->worth[step];
            winner = (int32_t)i;
            stream = offer->stream[step];
        }
        if (winner < 0) return total;
        owner[stream] = winner;
        free_streams ^= 1U << stream;
        total += most;
    }
}

static float give_to_one(uint32_t free_streams, const hc_stream_bids *bids, int32_t *owner) {
    uint32_t won = 0;
    for (uint32_t set = 1; set <= free_streams; set++)
        if (!(set & ~free_streams) && bids->best[set] > bids->best[won]) won = set;
    give(won, hc_bid_bidder(bids->best[won]), owner);
    return hc_bid_worth(bids->best[won]);
}

static void give_none(int32_t *owner) {
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++) owner[stream] = -1;
}

float hc_settle_bids(hc_mode_kind kind, uint32_t free_streams, const hc_stream_bids *bids,
                     int32_t owner[HC_MAX_ANTENNAS]) {
    give_none(owner);
    return (kind >= HC_MODE_ANY ? share_exactly : give_to_one)(free_streams % HC_STREAM_SETS, bids,
                                                               owner);
}

float hc_allocate_streams(hc_mode_kind kind, hc_stream_search search, uint32_t free_streams,
                          const hc_stream_offer *offers, size_t count,
                          int32_t owner[HC_MAX_ANTENNAS]) {
    if (kind == HC_MODE_PREFIXES && search == HC_ALLOCATE_GREEDILY) {
        give_none(owner);
        return share_greedily(free_streams, offers, count, owner);
    }
    hc_stream_bids bids = {0};
    for (size_t i = 0; i < count; i++) {
        hc_prefix prefix = {0};
        for (size_t step = 0; step < offers[i].steps; step++)
            hc_bid_step(&bids, kind, (int32_t)i, &prefix, offers[i].stream[step],
                        offers[i].worth[step]);
    }
    return hc_settle_bids(kind, free_streams, &bids, owner);
}
