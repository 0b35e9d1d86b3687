#ifndef HC_PHYABS_FRAME_BLOCK_SET_H
#define HC_PHYABS_FRAME_BLOCK_SET_H
#include <stdint.h>

#include "base/tone_matrix.h"

/* A set of resource blocks. Start from `hc_block_set set = {0}`. */

enum { HC_BLOCK_WORDS = 5, HC_MAX_BLOCKS = 64 * HC_BLOCK_WORDS };

typedef struct {
    uint64_t words[HC_BLOCK_WORDS];
} hc_block_set;

static inline void hc_blocks_add(hc_block_set *set, size_t block) {
    set->words[block / 64] |= UINT64_C(1) << block % 64;
}
static inline void hc_blocks_remove(hc_block_set *set, size_t block) {
    set->words[block / 64] &= ~(UINT64_C(1) << block % 64);
}
/* False for any number outside the band, such as 0 - 1. */
static inline bool hc_blocks_has(const hc_block_set *set, size_t block) {
    return block < HC_MAX_BLOCKS && (set->words[block / 64] >> block % 64 & 1);
}

static inline void hc_blocks_add_span(hc_block_set *set, hc_span span) {
    for (size_t first = span.first, end = first + span.count; first < end; first = (first | 63) + 1)
        set->words[first / 64] |= UINT64_MAX >> (end - first < 64 ? 64 - (end - first) : 0)
                                                    << first % 64;
}

static inline hc_block_set hc_blocks_of_span(hc_span span) {
    hc_block_set set = {0};
    hc_blocks_add_span(&set, span);
    return set;
}

static inline void hc_blocks_unite(hc_block_set *set, const hc_block_set *other) {
    for (size_t i = 0; i < HC_BLOCK_WORDS; i++) set->words[i] |= other->words[i];
}

/* Removes `part` if the set holds all of it, and says whether it did. */
static inline bool hc_blocks_take(hc_block_set *set, const hc_block_set *part) {
    for (size_t i = 0; i < HC_BLOCK_WORDS; i++)
        if (part->words[i] & ~set->words[i]) return false;
    for (size_t i = 0; i < HC_BLOCK_WORDS; i++) set->words[i] &= ~part->words[i];
    return true;
}

/* A loop over the members in rising order. Its body may not `break`. */
#define HC_FOR_BLOCKS(block, set)                                                                  \
    for (size_t hc_word = 0; hc_word < HC_BLOCK_WORDS; hc_word++)                                  \
        for (uint64_t hc_left = (set)->words[hc_word], block;                                      \
             hc_left && ((block) = 64 * hc_word + (uint32_t)__builtin_ctzll(hc_left), true);       \
             hc_left &= hc_left - 1)

/* Writes the members in rising order, and returns their number. */
static inline size_t hc_blocks_list(const hc_block_set *set, uint16_t members[HC_MAX_BLOCKS]) {
    size_t count = 0;
    HC_FOR_BLOCKS (block, set) members[count++] = (uint16_t)block;
    return count;
}

/* From the lowest member to the highest. Its count is 0 for an empty set. */
static inline hc_span hc_blocks_extent(const hc_block_set *set) {
    hc_span extent = {0, 0};
    for (size_t i = 0; i < HC_BLOCK_WORDS; i++) {
        if (!set->words[i]) continue;
        if (!extent.count) extent.first = 64 * i + (size_t)__builtin_ctzll(set->words[i]);
        extent.count = 64 * (i + 1) - (size_t)__builtin_clzll(set->words[i]) - extent.first;
    }
    return extent;
}

#endif
