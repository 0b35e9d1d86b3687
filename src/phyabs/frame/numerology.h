#ifndef HC_PHYABS_FRAME_NUMEROLOGY_H
#define HC_PHYABS_FRAME_NUMEROLOGY_H
#include "phyabs/frame/turn.h"

/* How a carrier divides into sub-frames and resource blocks, and what pilots and control take. */

typedef enum {
    HC_NUMEROLOGY_TR25814,
    HC_NUMEROLOGY_LTE,
    HC_NUMEROLOGY_RESERVED,
    HC_NUMEROLOGY_NR
} hc_numerology_family;
typedef enum { HC_SHORT_PREFIX, HC_LONG_PREFIX } hc_cyclic_prefix;
typedef enum { HC_FDD, HC_TDD } hc_duplex;
typedef enum { HC_GENERIC_FRAME, HC_ALTERNATIVE_FRAME } hc_tdd_frame;

enum { HC_ALTERNATIVE_TIMESLOTS = 7 }; /* of 0.675 ms, in 5 ms */

typedef struct {
    double frequency_ghz, bandwidth_mhz;
    hc_numerology_family numerology;
    int32_t subcarrier_khz, tti_subframes;
    hc_cyclic_prefix cyclic_prefix;
    hc_duplex duplex;
    struct {
        hc_tdd_frame frame;
        int32_t downlink_subframes, uplink_subframes, guard_symbols;
    } tdd;
} hc_carrier_config;

typedef struct {
    double bandwidth_mhz; /* 0 ends a list */
    uint32_t blocks;
} hc_channel_width;

/* The symbols of one sub-frame. */
typedef struct {
    uint32_t downlink;
    uint32_t control;      /* by default; they open the downlink's TTI */
    uint32_t whole_pilots; /* downlink symbols that hold the pilots of all antennas */
    /* Those in which antennas 0 and 1, and 2 and 3, each have a pilot on every sixth sub-carrier.
     */
    uint32_t pilot_masks[2];
    uint32_t uplink_data; /* the rest carry pilots */
} hc_frame_symbols;

typedef struct {
    const char *name;
    /* The engine's step: a TTI. On the alternative frame, a timeslot with its share of the guard.
     */
    double subframe_s;
    double subcarrier_hz;
    uint32_t block_subcarriers, tti_subframes;
    hc_frame_symbols symbols;
    double guard_symbols; /* of the downlink, per step on average */
    const hc_channel_width *widths;
    hc_turn downlink_turn, uplink_turn;
    /* Narrow UEs camp at multiples of so many blocks from the centre, which span so many
     * sub-carriers; or with 0, on any run of blocks. */
    uint32_t camping_blocks, camping_subcarriers;
    bool reserves_dc; /* at every position */
} hc_numerology;

/* NULL past the end. */
const char *hc_numerology_name(size_t index);
/* Without symbols or widths where the family lacks the prefix, the frame or the spacing. */
hc_numerology hc_numerology_of(const hc_carrier_config *carrier);
/* Blocks in the carrier, or 0 for a bandwidth that the numerology does not have. */
uint32_t hc_numerology_blocks(const hc_numerology *numerology, double bandwidth_mhz);

/* What one direction has for data. */
typedef struct {
    double subframe_s, block_hz;
    uint32_t data_blocks;
    uint32_t symbols_per_block; /* modulation symbols in one step */
} hc_resource_grid;

typedef struct {
    uint32_t control_symbols, data_symbols;
} hc_block_symbols;

/* What the pilots of so many antennas leave of one block. A negative `control_symbols` stands for
 * the numerology's own. */
hc_block_symbols hc_downlink_symbols(const hc_numerology *numerology, int32_t control_symbols,
                                     uint32_t antennas);
/* For one antenna. */
hc_resource_grid hc_downlink_grid(const hc_numerology *numerology, double bandwidth_mhz,
                                  int32_t control_symbols);
/* Control takes whole blocks at the band's edges. No data block is left if it takes them all. */
hc_resource_grid hc_uplink_grid(const hc_numerology *numerology, double bandwidth_mhz,
                                uint32_t control_blocks);

#endif
