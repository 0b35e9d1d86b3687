#include "phyabs/frame/numerology.h"

#include <math.h>

#include "base/error.h"

enum { PILOT_SPACING = 6 };

/* TR 25.814 table 7.1.1.2.1-1, TS 36.101 table 5.6-1, and TS 38.101-1 table 5.3.2-1. */
static const hc_channel_width tr25814_widths[] = {{1.25, 3}, {2.5, 6}, {5, 12}, {10, 24},
                                                  {15, 36},  {20, 48}, {0, 0}};
static const hc_channel_width lte_widths[] = {{1.4, 6}, {3, 15},   {5, 25}, {10, 50},
                                              {15, 75}, {20, 100}, {0, 0}};
static const hc_channel_width nr_15_khz_widths[] = {
    {5, 25}, {10, 52}, {15, 79}, {20, 106}, {25, 133}, {30, 160}, {40, 216}, {50, 270}, {0, 0}};
static const hc_channel_width nr_30_khz_widths[] = {
    {5, 11},   {10, 24},  {15, 38},  {20, 51},  {25, 65},  {30, 78},   {40, 106},
    {50, 133}, {60, 162}, {70, 189}, {80, 217}, {90, 245}, {100, 273}, {0, 0}};

/* [frame][prefix]. The uplink's data symbols are its long blocks. */
static const hc_frame_symbols tr25814_symbols[2][2] = {
    {{7, 1, 0, {0x11, 0x2}, 6}, {6, 1, 0, {0x9, 0x2}, 6}},
    {{9, 1, 0, {0x21, 0x2}, 8}, {8, 1, 0, {0x11, 0x2}, 8}}};
/* TS 36.211 6.10.1.2. */
static const hc_frame_symbols lte_symbols[2][2] = {
    {{14, 3, 0, {0x891, 0x102}, 12}, {12, 3, 0, {0x249, 0x82}, 10}}};
/* Two symbols of control and one of DM-RS; in the uplink, one of DM-RS and one of sounding. */
static const hc_frame_symbols nr_symbols[2][2] = {{{14, 2, 1, {0, 0}, 12}}};

static const struct {
    const char *name;
    double subframe_s; /* at 15 kHz */
    uint32_t block_subcarriers;
    const hc_frame_symbols (*symbols)[2];
    const hc_channel_width *widths[2]; /* at 15 and 30 kHz */
    uint32_t camping_blocks, camping_subcarriers;
} families[] = {
    [HC_NUMEROLOGY_TR25814] = {"tr25814", 0.5e-3, 25, tr25814_symbols, {tr25814_widths}, 6, 150},
    [HC_NUMEROLOGY_LTE] = {"lte", 1e-3, 12, lte_symbols, {lte_widths}, 0, 0},
    [HC_NUMEROLOGY_RESERVED] = {"reserved", 0.5e-3, 25, tr25814_symbols, {tr25814_widths}, 6, 152},
    [HC_NUMEROLOGY_NR] = {"nr", 1e-3, 12, nr_symbols, {nr_15_khz_widths, nr_30_khz_widths}, 0, 0},
};

const char *hc_numerology_name(size_t index) {
    return index < HC_COUNT(families) ? families[index].name : NULL;
}

hc_numerology hc_numerology_of(const hc_carrier_config *carrier) {
    const size_t family = carrier->numerology;
    const bool is_wide = carrier->subcarrier_khz == 30, is_tdd = carrier->duplex == HC_TDD;
    const bool is_alternative = is_tdd && carrier->tdd.frame == HC_ALTERNATIVE_FRAME;
    const uint32_t tti = (uint32_t)carrier->tti_subframes;
    const uint32_t down = (uint32_t)carrier->tdd.downlink_subframes / tti,
                   up = (uint32_t)carrier->tdd.uplink_subframes / tti;
    return (hc_numerology){
        .name = families[family].name,
        .subframe_s = tti * (is_alternative ? 5e-3 / HC_ALTERNATIVE_TIMESLOTS
                                            : families[family].subframe_s / (1 + is_wide)),
        .subcarrier_hz = 1e3 * carrier->subcarrier_khz,
        .block_subcarriers = families[family].block_subcarriers,
        .tti_subframes = tti,
        .symbols = families[family].symbols[is_alternative][carrier->cyclic_prefix],
        .guard_symbols =
            is_tdd && !is_alternative && down ? (double)carrier->tdd.guard_symbols / down : 0,
        .widths = families[family].widths[is_wide],
        .downlink_turn = is_tdd ? (hc_turn){down + up, 0, down} : HC_ALWAYS,
        .uplink_turn = is_tdd ? (hc_turn){down + up, down, up} : HC_ALWAYS,
        .camping_blocks = families[family].camping_blocks,
        .camping_subcarriers = families[family].camping_subcarriers,
        .reserves_dc = family == HC_NUMEROLOGY_RESERVED};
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
    const hc_frame_symbols *const frame = &numerology->symbols;
    const uint32_t first = control_symbols < 0 ? frame->control : (uint32_t)control_symbols;
    const uint32_t width = numerology->block_subcarriers;
    uint32_t control = 0, all = 0;
    for (uint32_t symbol = 0; symbol + frame->whole_pilots < frame->downlink; symbol++) {
        uint32_t left = width;
        for (uint32_t antenna = 0; antenna < antennas; antenna++)
            left -= (frame->pilot_masks[antenna / 2] >> symbol & 1) * (width / PILOT_SPACING);
        control += symbol < first ? left : 0;
        all += left;
    }
    const double data = (double)all * numerology->tti_subframes - control -
                        round(numerology->guard_symbols * width);
    return (hc_block_symbols){control, (uint32_t)fmax(0, data)};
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
                   numerology->symbols.uplink_data * numerology->tti_subframes *
                       numerology->block_subcarriers);
}
