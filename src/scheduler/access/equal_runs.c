/* Contiguous allocation blind to the channel: the gaps that retransmissions leave are cut into
 * runs as equal as they can be, and the longer runs go to the higher weights. */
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

static int by_falling_length(const void *left, const void *right) {
    const hc_span *const a = left, *const b = right;
    if (a->count != b->count) return a->count < b->count ? 1 : -1;
    return a->first < b->first ? -1 : 1;
}

void hc_allocate_equal_runs(const hc_access_context *context, hc_block_set free,
                            hc_candidate *candidates, size_t count) {
    gap gaps[HC_MAX_BLOCKS];
    const size_t gap_count = find_gaps(&free, context->block_count, gaps);
    for (size_t ue = 0; gap_count && ue < count; ue++) {
        gap *neediest = gaps;
        for (size_t i = 1; i < gap_count; i++)
            if (claim(&gaps[i]) > claim(neediest)) neediest = &gaps[i];
        if (claim(neediest) == 0) break;
        neediest->ue_count++;
    }

    hc_span runs[HC_MAX_BLOCKS];
    size_t run_count = 0;
    for (size_t i = 0; i < gap_count; i++) {
        hc_span rest = gaps[i].span;
        for (size_t left = gaps[i].ue_count; left > 0; left--) {
            const size_t length = rest.count / left;
            runs[run_count++] = (hc_span){rest.first, length};
            rest = (hc_span){rest.first + length, rest.count - length};
        }
    }
    qsort(runs, run_count, sizeof *runs, by_falling_length);
    qsort(candidates, count, sizeof *candidates, by_falling_weight);
    for (size_t i = 0; i < run_count; i++) candidates[i].blocks = hc_blocks_of_span(runs[i]);
}
