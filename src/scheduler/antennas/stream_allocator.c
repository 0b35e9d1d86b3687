#include "scheduler/antennas/stream_allocator.h"

enum { SETS = 1 << HC_MAX_ANTENNAS };

/* For each set of streams, the best offer that has it as a prefix. Worth 0 where there is none. */
typedef struct {
    float worth[SETS];
    int32_t offer[SETS];
} best_prefixes;

static void find_prefixes(uint32_t free_streams, const hc_stream_offer *offers, size_t count,
                          best_prefixes *best) {
    for (size_t i = 0; i < count; i++) {
        uint32_t set = 0;
        float worth = 0;
        for (size_t step = 0; step < offers[i].steps; step++) {
            set |= 1U << offers[i].stream[step];
            if (set & ~free_streams) break;
            if (offers[i].worth[step] == 0) continue;
            worth += offers[i].worth[step];
            best->offer[set] = worth > best->worth[set] ? (int32_t)i : best->offer[set];
            best->worth[set] = worth > best->worth[set] ? worth : best->worth[set];
        }
    }
}

static void give(uint32_t set, int32_t offer, int32_t *owner) {
    for (; set; set &= set - 1) owner[__builtin_ctz(set)] = offer;
}

/* Two prefixes of one UE share its first stream, so disjoint sets always belong to different UEs.
 * In the best partition of a set, the lowest stream is unused or lies in one of its subsets. */
static float share_exactly(uint32_t free_streams, const hc_stream_offer *offers, size_t count,
                           int32_t *owner) {
    best_prefixes best = {0};
    find_prefixes(free_streams, offers, count, &best);
    float total[SETS] = {0};
    uint32_t lowest_part[SETS] = {0};
    for (uint32_t set = 1; set <= free_streams; set++) {
        if (set & ~free_streams) continue;
        const uint32_t others = set & (set - 1);
        float most = total[others];
        uint32_t chosen = 0;
        for (uint32_t left = 0;; left = (left - others) & others) {
            const float worth = best.worth[set ^ left] + total[left];
            chosen = worth > most ? set ^ left : chosen;
            most = worth > most ? worth : most;
            if (left == others) break;
        }
        total[set] = most;
        lowest_part[set] = chosen;
    }
    for (uint32_t set = free_streams; set;) {
        const uint32_t part = lowest_part[set];
        give(part, best.offer[part], owner);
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

static float share_freely(uint32_t free_streams, const hc_stream_offer *offers, size_t count,
                          int32_t *owner) {
    float most[HC_MAX_ANTENNAS] = {0}, total = 0;
    for (size_t i = 0; i < count; i++)
        for (size_t step = 0; step < offers[i].steps; step++) {
            const uint8_t stream = offers[i].stream[step];
            if (!(free_streams >> stream & 1) || offers[i].worth[step] <= most[stream]) continue;
            most[stream] = offers[i].worth[step];
            owner[stream] = (int32_t)i;
        }
    for (size_t stream = 0; stream < HC_MAX_ANTENNAS; stream++) total += most[stream];
    return total;
}

static float give_to_one(uint32_t free_streams, const hc_stream_offer *offers, size_t count,
                         int32_t *owner) {
    best_prefixes best = {0};
    find_prefixes(free_streams, offers, count, &best);
    uint32_t won = 0;
    for (uint32_t set = 1; set <= free_streams; set++)
        if (best.worth[set] > best.worth[won] ||
            (best.worth[set] == best.worth[won] && best.offer[set] < best.offer[won]))
            won = set;
    give(won, best.offer[won], owner);
    return best.worth[won];
}

float hc_allocate_streams(hc_mode_kind kind, hc_stream_search search, uint32_t free_streams,
                          const hc_stream_offer *offers, size_t count,
                          int32_t owner[HC_MAX_ANTENNAS]) {
    give(SETS - 1, -1, owner);
    free_streams &= SETS - 1;
    if (kind == HC_MODE_ANY) return share_freely(free_streams, offers, count, owner);
    if (kind != HC_MODE_PREFIXES) return give_to_one(free_streams, offers, count, owner);
    return search == HC_ALLOCATE_EXACTLY ? share_exactly(free_streams, offers, count, owner)
                                         : share_greedily(free_streams, offers, count, owner);
}
