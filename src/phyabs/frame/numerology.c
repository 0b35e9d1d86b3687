#include "phyabs/frame/numerology.h"

#include "base/error.h"

enum { PILOT_SPACING = 6 };

/* TR 25.814 table 7.1.1.2.1-1, and TS 36.101 table 5.6-1. */
static const hc_channel_width tr25814_widths[] = {{1.25, 3}, {2.5, 6}, {5, 12}, {10, 24},
                                                  {15, 36},  {20, 48}, {0, 0}};
static const hc_channel_width lte_widths[] = {{1.4, 6}, {3, 15},   {5, 25}, {10, 50},
                                              {15, 75}, {20, 100}, {0, 0}};

static const hc_numerology numerologies[] = {
    {.name = "tr25814",
     .subframe_s = 0.5e-3,
     .subcarrier_hz = 15e3,
     .block_subcarriers = 25,
     .downlink_symbols = 7,
     .control_symbols = 1,
     .pilot_symbol_masks = {1U << 0 | 1U << 4, 1U << 1},
     .uplink_data_symbols = 6, /* the long blocks */
     .widths = tr25814_widths},
    {.name = "lte",
     .subframe_s = 1e-3,
     .subcarrier_hz = 15e3,
     .block_subcarriers = 12,
     .downlink_symbols = 14,
     .control_symbols = 3,
     /* TS 36.211 6.10.1.2 */
     .pilot_symbol_masks = {1U << 0 | 1U << 4 | 1U << 7 | 1U << 11, 1U << 1 | 1U << 8},
     .uplink_data_symbols = 12,
     .widths = lte_widths},
};

const hc_numerology *hc_numerology_at(size_t index) {
    return index < HC_COUNT(numerologies) ? &numerologies[index] : NULL;
}

const char *hc_numerology_name(size_t index) {
    return index < HC_COUNT(numerologies) ? numerologies[index].name : NULL;
}

uint32_t hc_numerology_blocks(const hc_numerology *numerology, double bandwidth_mhz) {
    const hc_channel_width *width = numerology->widths;
    while (width->blocks && width->bandwidth_mhz != bandwidth_mhz) width++;
    return width->blocks;
}

static hc_resource_grid grid_of(const hc_numerology *numerology, uint32_t data_blocks,
                                uint32_t symbols_per_block) {
    return (hc_resource_grid){numerology->subframe_s,
                              numerology->subcarrier_hz * numerology->block_subcarriers,
                              data_blocks, symbols_per_block};
}

hc_block_symbols hc_downlink_symbols(const hc_numerology *numerology, int32_t control_symbols,
                                     uint32_t antennas) {
    const uint32_t first =
        control_symbols < 0 ? numerology->control_symbols : (uint32_t)control_symbols;
    const uint32_t width = numerology->block_subcarriers;
    hc_block_symbols symbols = {0};
    for (uint32_t symbol = 0; symbol < numerology->downlink_symbols; symbol++) {
        uint32_t left = width;
        for (uint32_t antenna = 0; antenna < antennas; antenna++)
            left -= (numerology->pilot_symbol_masks[antenna / 2] >> symbol & 1) *
                    (width / PILOT_SPACING);
        *(symbol < first ? &symbols.control_symbols : &symbols.data_symbols) += left;
    }
    return symbols;
}

hc_resource_grid hc_downlink_grid(const hc_numerology *numerology, double bandwidth_mhz,
                                  int32_t control_symbols) {
    return grid_of(numerology, hc_numerology_blocks(numerology, bandwidth_mhz),
                   hc_downlink_symbols(numerology, control_symbols, 1).data_symbols);
}

hc_resource_grid hc_uplink_grid(const hc_numerology *numerology, double bandwidth_mhz,
                                uint32_t control_blocks) {
    const uint32_t blocks = hc_numerology_blocks(numerology, bandwidth_mhz);
    return grid_of(numerology, control_blocks < blocks ? blocks - control_blocks : 0,
                   numerology->uplink_data_symbols * numerology->block_subcarriers);
}
