#ifndef HC_PHYABS_FRAME_SUBCARRIERS_H
#define HC_PHYABS_FRAME_SUBCARRIERS_H
#include <stdbool.h>
#include <stdint.h>

/* The sub-carriers of a TR 25.814 carrier of 1.25, 2.5, 5, 10, 15 or 20 MHz, in both directions.
 * An index counts from the carrier's centre. A reserved sub-carrier carries no data: on the
 * baseline that is index 0 alone, and in R1-061705 (Tables 1 and 2) every multiple of 76. */

enum { HC_BLOCK_SUBCARRIERS = 25, HC_RESERVED_SPACING = 76 };

typedef struct {
    uint32_t occupied;         /* N, with the reserved ones */
    int32_t lowest, highest;   /* indices */
    uint32_t centre;           /* Nn: the physical number of index 0 */
    uint32_t reserved_spacing; /* 0 on the baseline */
    uint32_t blocks;
    uint32_t stride; /* the spacing over 15 kHz: 1, or 2 in an uplink short block */
} hc_subcarriers;

/* Of OFDM symbols and uplink long blocks. `occupied` is 0 for any other bandwidth. */
hc_subcarriers hc_subcarriers_of(double bandwidth_mhz, bool reserved);
/* A short block has every second one: its index k lies at index 2 k of the long block. */
hc_subcarriers hc_short_block_subcarriers(const hc_subcarriers *long_block);

/* False outside the band. */
bool hc_subcarrier_is_reserved(const hc_subcarriers *band, int32_t index);

/* Writes indices in rising order and returns their number: 25, or 12 or 13 in a short block. They
 * are adjacent, except that the middle block of 1.25 MHz lies on both sides of index 0. */
uint32_t hc_block_subcarriers(const hc_subcarriers *band, uint32_t block,
                              int32_t indices[HC_BLOCK_SUBCARRIERS]);

#endif
