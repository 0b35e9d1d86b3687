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

static void share_gap(gap shared, hc_candidate *ues) {
    size_t next = shared.span.first;
    for (size_t i = 0; i < shared.ue_count; i++) {
        size_t rank = 0;
        for (size_t k = 0; k < shared.ue_count; k++)
            rank += k != i && by_falling_weight(&ues[k], &ues[i]) < 0;
        const size_t length =
            shared.span.count / shared.ue_count + (rank < shared.span.count % shared.ue_count);
        ues[i].blocks = hc_blocks_of_span((hc_span){next, length});
        next += length;
    }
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
