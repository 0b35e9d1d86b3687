#ifndef HC_PHYABS_UTRA_SCALABLE_CARRIER_H
#define HC_PHYABS_UTRA_SCALABLE_CARRIER_H
#include "base/random.h"
#include "phyabs/utra/codes/scrambling.h"
#include "phyabs/utra/scalable/waveform.h"

/* The downlink of one cell, TS 25.213 5: the CPICH on C(256,0), the HS-PDSCH on consecutive codes
 * of SF 16, and other channels that carry random QPSK. Not modelled: the SCH. */

enum {
    HC_HS_SUBFRAME_CHIPS = 3 * HC_SLOT_CHIPS,
    HC_HS_FACTOR = 16,
    HC_HS_SYMBOLS = HC_HS_SUBFRAME_CHIPS / HC_HS_FACTOR, /* on each code */
    HC_MAX_OTHER_CODES = 64,
};
#define HC_HS_SUBFRAME_S (HC_HS_SUBFRAME_CHIPS / HC_CHIP_RATE_HZ)

typedef enum { HC_ZERO_BY_MASK, HC_ZERO_BY_PAIRING } hc_chip_zeroing;

typedef struct {
    size_t dilation;
    hc_chip_zeroing zeroing;
    uint32_t first_code, codes; /* of the HS-PDSCH */
    hc_ovsf_code others[HC_MAX_OTHER_CODES];
    size_t other_count;
    double pilot_share, other_share; /* of the power; the HS-PDSCH has the rest */
} hc_scalable_plan;

static inline double hc_shared_power_share(const hc_scalable_plan *plan) {
    return 1 - plan->pilot_share - plan->other_share;
}

/* Refuses a code that conflicts with another, or that the mask makes another, naming both. */
bool hc_scalable_plan_check(const hc_scalable_plan *plan, hc_error *error);

typedef struct hc_scalable_carrier hc_scalable_carrier;

/* For a checked plan. NULL if the arena fails. */
hc_scalable_carrier *hc_scalable_carrier_create(const hc_scalable_plan *plan, hc_cpu_path path,
                                                hc_arena *arena);
/* Writes a sub-frame's chips. Their mean energy is 1, and so that of the sent ones is N.
 * `symbols` holds those of each code of the HS-PDSCH in turn. */
void hc_scalable_carrier_send(hc_scalable_carrier *carrier, uint32_t subframe, hc_symbols symbols,
                              hc_random *random, hc_symbols chips);
/* What a receiver trains on in the last sub-frame, with no chip zeroed: the CPICH, and the channels
 * that share C(16,0) with it, as if it had decided their symbols without error. */
hc_symbols hc_scalable_carrier_pilot(const hc_scalable_carrier *carrier);
/* Descrambles the chips in place, and despreads all of them, as UMTS does. */
void hc_scalable_carrier_despread(const hc_scalable_carrier *carrier, uint32_t subframe,
                                  hc_symbols chips, hc_symbols symbols);

#endif
