#ifndef HC_PHYABS_BROADCAST_SCHEME_H
#define HC_PHYABS_BROADCAST_SCHEME_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* How synchronised cells share the two streams of Alamouti's code. On a pair of sub-carriers,
 * stream 0 is (x1, x2) and stream 1 is (-x2*, x1*). A block's resources divide into equal parts,
 * and in each an antenna sends one stream. A cell's antennas share its power equally. */

enum { HC_BROADCAST_GROUPS = 3, HC_BROADCAST_ANTENNAS = 2, HC_BROADCAST_PARTS = 4 };

typedef struct {
    const char *name;
    bool combines; /* otherwise the other cells send other data */
    uint32_t groups, antennas, parts;
    uint8_t stream[HC_BROADCAST_PARTS][HC_BROADCAST_GROUPS][HC_BROADCAST_ANTENNAS];
} hc_broadcast_scheme;

/* Each is NULL past the end. */
const hc_broadcast_scheme *hc_broadcast_scheme_at(size_t index);
const char *hc_broadcast_scheme_name(size_t index);

/* 1 or 2. Each stream has pilots of its own. */
uint32_t hc_broadcast_streams(const hc_broadcast_scheme *scheme);

/* From a cell's colour in a plan of three. Two groups are colour 0 and the rest, which parts 2/3 of
 * a hexagonal lattice's borders. No plan parts more: of three cells at a corner, two must share. */
static inline uint32_t hc_broadcast_group(const hc_broadcast_scheme *scheme, uint32_t colour) {
    return colour < scheme->groups ? colour : scheme->groups - 1;
}

#endif
