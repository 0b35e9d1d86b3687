#include "core/engine/air/downlink/copy_places.h"

hc_copy_map hc_copy_map_create(const hc_band *band, hc_arena *arena) {
    return (hc_copy_map){.of_bundle = HC_NEW(arena, hc_copy_places, band->grid.data_blocks),
                         .tone_at = HC_NEW(arena, uint16_t, band->tone_count),
                         .pool = HC_NEW(arena, uint16_t, band->tone_count),
                         .pattern =
                             HC_NEW(arena, uint32_t, (size_t)HC_SAMPLED_UNITS * HC_MAX_REPETITION)};
}

/* The pattern is laid over the pool's tones, in the order of frequency. A cluster's copies are
 * neighbouring sub-carriers, which meet the same tone. */
static hc_copy_places place(const hc_copy_map *map, size_t pool_size, hc_repetition_pattern pattern,
                            uint32_t factor) {
    hc_copy_places places = {.factor = factor};
    const size_t resources = (size_t)HC_SAMPLED_UNITS * factor;
    hc_repetition_positions(pattern, HC_SAMPLED_UNITS, factor, map->pattern);
    for (size_t unit = 0; unit < HC_SAMPLED_UNITS; unit++)
        for (size_t copy = 0; copy < factor; copy++) {
            const size_t resource =
                map->pattern[unit * factor + (pattern == HC_REPETITION_CLUSTER ? 0 : copy)];
            places.tone[copy * HC_SAMPLED_UNITS + unit] =
                map->pool[(2 * resource + 1) * pool_size / (2 * resources)];
        }
    size_t first = SIZE_MAX, last = 0;
    for (size_t i = 0; i < resources; i++) {
        first = places.tone[i] < first ? places.tone[i] : first;
        last = places.tone[i] > last ? places.tone[i] : last;
    }
    places.tones = (hc_span){first, last + 1 - first};
    return places;
}

/* A distributed bundle is scattered over all distributed chunks; a localized one has its own. */
static size_t pool_of_bundle(const hc_copy_map *map, const hc_band *band, const hc_region *region,
                             size_t first_block) {
    const hc_regions *const regions = &band->coordinator.regions;
    size_t size = 0;
    for (size_t position = 0; position < band->tone_count; position++) {
        const size_t block = map->tone_at[position] / band->tones_per_block;
        if (region->is_distributed ? regions->at[regions->of_block[0][block]].is_distributed
                                   : block >= first_block && block < first_block + region->bundle)
            map->pool[size++] = map->tone_at[position];
    }
    return size;
}

void hc_copy_map_fill(hc_copy_map *map, const hc_band *band) {
    const hc_regions *const regions = &band->coordinator.regions;
    const hc_csr_config *const config = &band->config->schemes.csr;
    for (size_t tone = 0; tone < band->tone_count; tone++)
        map->tone_at[band->tone_position[tone]] = map->pool[band->tone_position[tone]] =
            (uint16_t)tone;
    for (size_t set = 0; set < HC_REPETITION_SETS; set++)
        if (config->control[set].factor)
            map->of_control[set] =
                place(map, band->tone_count, HC_REPETITION_COMB + config->control_pattern,
                      (uint32_t)config->control[set].factor);
    for (const hc_region *region = regions->at; region < regions->at + regions->count; region++)
        for (size_t block = region->first;
             region->bundle > 1 && block < (size_t)region->first + region->blocks;
             block += region->bundle)
            map->of_bundle[block] = place(map, pool_of_bundle(map, band, region, block),
                                          region->is_distributed ? config->distributed_pattern
                                                                 : config->localized_pattern,
                                          region->bundle);
}
