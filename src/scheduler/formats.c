#include "scheduler/formats.h"

#include "phyabs/abstraction/mcs.h"

#include <math.h>

/* A format that needs more than this (60 dB) never decodes. */
#define UNREACHABLE_SINR 1e6F

_Static_assert((int)HC_STANDARD_MCS_COUNT <= (int)HC_LADDER_PLACES, "a ladder holds a whole table");

static bool build_ladder(const hc_formats_config *config, const hc_link_table *table,
                         uint32_t blocks, hc_arena *arena, hc_ladder *ladder, hc_error *error) {
    const size_t mcs_count = hc_link_table_mcs_count(table);
    hc_block_model *const formats = HC_NEW(arena, hc_block_model, mcs_count);
    if (arena->failed) return hc_out_of_memory(error);
    float *const thresholds = ladder->threshold_sinr, *const payloads = ladder->payload_bits;

    size_t count = 0;
    for (size_t mcs = 0; mcs < mcs_count; mcs++) {
        hc_block_model format;
        if (!hc_block_model_init(&format, table, mcs, blocks * config->grid.symbols_per_block,
                                 config->harq, config->mapping, error))
            return false;
        const float threshold = hc_block_threshold_sinr(&format, config->bler_target);
        const float payload = (float)format.payload_bits;
        if (format.bits_per_symbol > config->max_bits_per_symbol || threshold > UNREACHABLE_SINR ||
            (count && payload <= payloads[count - 1]))
            continue;
        while (count && thresholds[count - 1] >= threshold) count--;
        formats[count] = format;
        thresholds[count] = threshold;
        payloads[count++] = payload;
    }
    for (size_t place = count; place < HC_LADDER_PLACES; place++)
        thresholds[place] = payloads[place] = NAN;
    ladder->count = count;
    ladder->formats = formats;
    return count || hc_refuse(error, "the link table has no usable MCS for %u blocks", blocks);
}

/* Straight lines against log SINR, from rung to rung. */
static double smooth_payload_bits(const hc_ladder *ladder, float sinr) {
    const float *const threshold = ladder->threshold_sinr, *const payload = ladder->payload_bits;
    const size_t rung = hc_ladder_find(threshold, sinr);
    if (sinr < threshold[0]) return payload[0] * sinr / threshold[0];
    if (rung + 1 == ladder->count) return payload[rung];
    const double share =
        log((double)sinr / threshold[rung]) / log((double)threshold[rung + 1] / threshold[rung]);
    return payload[rung] + share * (payload[rung + 1] - payload[rung]);
}

const hc_formats *hc_formats_create(const hc_formats_config *config, const hc_link_table *table,
                                    hc_arena *arena, hc_error *error) {
    hc_formats *const formats = HC_NEW(arena, hc_formats, 1);
    const uint32_t most_blocks = config->grid.data_blocks * config->max_layers;
    hc_ladder *const ladders = HC_NEW(arena, hc_ladder, most_blocks + 1);
    if (arena->failed) {
        hc_out_of_memory(error);
        return NULL;
    }
    for (uint32_t blocks = 1; blocks <= most_blocks; blocks++)
        if (!build_ladder(config, table, blocks, arena, &ladders[blocks], error)) return NULL;

    const uint32_t typical_blocks = (config->grid.data_blocks + 3) / 4;
    const hc_ladder *const typical = &ladders[typical_blocks];
    formats->block_rates_bits = HC_TWIN_FOR(hc_cpu_chosen_path(), hc_block_rates_bits);
    formats->ladders = ladders;
    formats->layers = config->max_layers;
    formats->lowest_sinr = typical->threshold_sinr[0];
    formats->highest_sinr = typical->threshold_sinr[typical->count - 1];
    for (uint32_t point = 0; point < HC_RATE_POINTS; point++) {
        const uint32_t middle = (2 * (HC_RATE_FIRST + point) + 1) << (HC_RATE_SHIFT - 1);
        float sinr;
        memcpy(&sinr, &middle, sizeof sinr);
        formats->block_rate_bits[point] =
            (float)(smooth_payload_bits(typical, sinr) / typical_blocks);
    }
    return formats;
}
