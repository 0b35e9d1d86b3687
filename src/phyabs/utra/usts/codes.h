#ifndef HC_PHYABS_UTRA_USTS_CODES_H
#define HC_PHYABS_UTRA_USTS_CODES_H
#include "phyabs/utra/codes/ovsf.h"
#include "phyabs/utra/codes/scrambling.h"
#include "phyabs/utra/usts/settings.h"

/* The codes of an uplink, with synchronous transmission (USTS) and without. */

typedef struct {
    hc_ovsf_code data, control; /* of the DPDCH and the DPCCH */
    uint32_t scrambling;        /* 0 is the cell's primary code, the others are secondary */
} hc_uplink_codes;

typedef struct {
    hc_half_rule rule;
    uint32_t tree_count;
    hc_ovsf_tree trees[HC_CELL_SCRAMBLING_CODES];
} hc_usts_codes;

void hc_usts_codes_init(hc_usts_codes *cell, hc_half_rule rule, uint32_t scrambling_codes);
/* Under the first scrambling code that has room for both channels. False if none has. */
bool hc_usts_codes_assign(hc_usts_codes *cell, uint32_t data_factor, hc_uplink_codes *codes);
/* Refuses codes that conflict or break the rule, naming both, and then takes neither. */
bool hc_usts_codes_take(hc_usts_codes *cell, hc_uplink_codes codes, hc_error *error);
void hc_usts_codes_release(hc_usts_codes *cell, hc_uplink_codes codes);

/* For hc_scrambling_downlink. There are 512 primary codes. */
static inline uint32_t hc_usts_scrambling_number(uint32_t cell, uint32_t scrambling) {
    return HC_CELL_SCRAMBLING_CODES * (cell % 512) + scrambling;
}

/* An ordinary UE's, TS 25.213 4.3.1.2.1. */
static inline hc_uplink_codes hc_ordinary_codes(uint32_t data_factor) {
    return (hc_uplink_codes){{data_factor, data_factor / 4}, {HC_CONTROL_FACTOR, 0}, 0};
}
/* An ordinary code from its 25 bits: 24 for the generator, under one that is 1 for a short code. */
void hc_ordinary_scrambling(uint32_t initial_value, hc_scrambling_code *code);

#endif
