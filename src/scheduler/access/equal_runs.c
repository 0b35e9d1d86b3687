/* Contiguous allocation blind to the channel: the gaps that retransmissions leave are cut into
 * runs as equal as they can be. The higher weights get the longer runs, and are the ones served
 * when blocks are short. UEs keep their order in the band, so neighbours see steady interference.
 */
#include <stdlib.h>

#include "scheduler/access/access.h"

typedef struct {
    hc_span span;
    size_t ue_count;
} gap;

static size_t find_gaps(const hc_block_set *free, size_t block_count, gap *gaps) {
    size_t count = 0;
    for (size_t block = 0; block < block_count; block++) {
        if (!hc_blocks_has(free, block)) continue;
        if (count == 0 || !hc_blocks_has(free, block - 1)) gaps[count++] = (gap){{block, 0}, 0};
        gaps[count - 1].span.count++;
    }
    return count;
}

/* An empty gap comes before any other, so that no block idles; then the most blocks per UE. */
static size_t claim(const gap *of) {
    if (of->ue_count == of->span.count) return 0;
    const size_t unit = 1024, above_all = HC_MAX_BLOCKS * unit;
    return unit * of->span.count / (of->ue_count + 1) + (of->ue_count ? 0 : above_all);
}

static int by_falling_weight(const void *left, const void *right) {
    const hc_candidate *const a = left, *const b = right;
    if (a->weight != b->weight) return a->weight < b->weight ? 1 : -1;
    return a->ue < b->ue ? -1 : 1;
}

static int by_ue(const void *left, const void *right) {
    return ((const hc_candidate *)left)->ue < ((const hc_candidate *)right)->ue ? -1 : 1;
}

/* Deals the blocks round by round, to the higher weights first, until each UE has enough. */
static void share_gap(gap shared, hc_candidate *ues) {
    size_t wanted[HC_MAX_BLOCKS], length[HC_MAX_BLOCKS] = {0}, by_rank[HC_MAX_BLOCKS];
    for (size_t i = 0; i < shared.ue_count; i++) {
        wanted[i] = hc_blocks_wanted(&ues[i], shared.span);
        size_t rank = i;
        for (; rank > 0 && by_falling_weight(&ues[i], &ues[by_rank[rank - 1]]) < 0; rank--)
            by_rank[rank] = by_rank[rank - 1];
        by_rank[rank] = i;
    }
    for (size_t left = shared.span.count, before = 0; left != before;) {
        before = left;
        for (size_t rank = 0; left && rank < shared.ue_count; rank++)
            if (length[by_rank[rank]] < wanted[by_rank[rank]]) length[by_rank[rank]]++, left--;
    }
    for (size_t i = 0, next = shared.span.first; i < shared.ue_count; next += length[i++])
        ues[i].blocks = hc_blocks_of_span((hc_span){next, length[i]});
}

void hc_allocate_equal_runs(const hc_access_context *context, hc_block_set free,
                            hc_candidate *candidates, size_t count) {
    gap gaps[HC_MAX_BLOCKS];
    const size_t gap_count = find_gaps(&free, context->block_count, gaps);
    size_t served = 0;
    for (; gap_count && served < count; served++) {
        gap *neediest = gaps;
        for (size_t i = 1; i < gap_count; i++)
            if (claim(&gaps[i]) > claim(neediest)) neediest = &gaps[i];
        if (claim(neediest) == 0) break;
        neediest->ue_count++;
    }

    if (served < count) qsort(candidates, count, sizeof *candidates, by_falling_weight);
    qsort(candidates, served, sizeof *candidates, by_ue);
    for (size_t i = 0; i < gap_count; candidates += gaps[i++].ue_count)
        share_gap(gaps[i], candidates);
}
