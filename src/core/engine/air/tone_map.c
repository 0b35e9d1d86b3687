#include "core/engine/air/tone_map.h"

static size_t common_divisor(size_t a, size_t b) {
    while (b) {
        const size_t rest = a % b;
        a = b, b = rest;
    }
    return a;
}

/* Near the golden section, so that any run of combs is itself well spread. */
static size_t comb_stride(size_t combs) {
    size_t stride = (382 * combs + 500) / 1000;
    while (common_divisor(stride, combs) != 1) stride++;
    return stride;
}

static bool is_distributed(const hc_regions *regions, size_t block) {
    return regions->at[regions->of_block[0][block]].is_distributed;
}

void hc_map_tones(const hc_regions *regions, size_t tones_per_block, uint16_t *position) {
    const size_t blocks = regions->block_count;
    size_t combs = 0, chunks[2][HC_MAX_BLOCKS], counts[2] = {0}; /* localized, distributed */
    for (size_t block = 0; block < blocks; block++) combs += is_distributed(regions, block);
    for (size_t chunk = 0; chunk < blocks; chunk++) {
        const bool is_due = 2 * (chunk + 1) * combs > (2 * counts[1] + 1) * blocks;
        chunks[is_due][counts[is_due]++] = chunk;
    }

    const size_t stride = comb_stride(combs);
    size_t placed[2] = {0};
    for (size_t block = 0; block < blocks; block++) {
        const bool is_comb = combs && is_distributed(regions, block);
        const size_t number = placed[is_comb]++;
        for (size_t tone = 0; tone < tones_per_block; tone++) {
            const size_t place =
                is_comb ? tone * combs + number * stride % combs : number * tones_per_block + tone;
            *position++ = (uint16_t)(chunks[is_comb][place / tones_per_block] * tones_per_block +
                                     place % tones_per_block);
        }
    }
}
