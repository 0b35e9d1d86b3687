#ifndef HC_PHYABS_FRAME_NUMEROLOGY_H
#define HC_PHYABS_FRAME_NUMEROLOGY_H
#include <stddef.h>
#include <stdint.h>

/* How a carrier divides into sub-frames and resource blocks, and what pilots and control take. */

typedef struct {
    double bandwidth_mhz; /* 0 ends a list */
    uint32_t blocks;
} hc_channel_width;

typedef struct {
    const char *name;
    double subframe_s, subcarrier_hz;
    uint32_t block_subcarriers;
    uint32_t downlink_symbols;
    uint32_t control_symbols; /* by default; they open the downlink sub-frame */
    /* Downlink symbols in which antennas 0 and 1, and 2 and 3, each have a pilot on every sixth
     * sub-carrier. */
    uint32_t pilot_symbol_masks[2];
    uint32_t uplink_data_symbols; /* the rest carry pilots */
    const hc_channel_width *widths;
} hc_numerology;

/* Each is NULL past the end. */
const hc_numerology *hc_numerology_at(size_t index);
const char *hc_numerology_name(size_t index);
/* Blocks in the carrier, or 0 for a bandwidth that the numerology does not have. */
uint32_t hc_numerology_blocks(const hc_numerology *numerology, double bandwidth_mhz);

/* What one direction has for data. */
typedef struct {
    double subframe_s, block_hz;
    uint32_t data_blocks;
    uint32_t symbols_per_block; /* modulation symbols in one sub-frame */
} hc_resource_grid;

/* What the pilots of so many antennas leave of one block. A negative `control_symbols` stands for
 * the numerology's own. */
typedef struct {
    uint32_t control_symbols, data_symbols;
} hc_block_symbols;

hc_block_symbols hc_downlink_symbols(const hc_numerology *numerology, int32_t control_symbols,
                                     uint32_t antennas);
/* For one antenna. */
hc_resource_grid hc_downlink_grid(const hc_numerology *numerology, double bandwidth_mhz,
                                  int32_t control_symbols);
/* Control takes whole blocks at the band's edges. No data block is left if it takes them all. */
hc_resource_grid hc_uplink_grid(const hc_numerology *numerology, double bandwidth_mhz,
                                uint32_t control_blocks);

#endif
