#ifndef HC_PHYABS_REPETITION_SIGNATURE_H
#define HC_PHYABS_REPETITION_SIGNATURE_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A cell turns each copy of a symbol by a phase of its own, so that cells differ in the receiver's
 * eyes even where the channel is the same on all copies. No phase depends on a scenario's seed. */

typedef enum {
    HC_RANDOMIZER_NONE,
    HC_RANDOMIZER_8PSK,       /* each sector's own, unless there are sector codes */
    HC_RANDOMIZER_SCRAMBLING, /* the QPSK scrambling code, which a site's sectors share */
} hc_randomizer;

/* NULL past the end. */
const char *hc_randomizer_name(size_t index);

typedef struct {
    hc_randomizer randomizer;
    /* A site's sectors share its randomizer, and sector s adds exp(2 pi j s copy / G). These codes
     * are orthogonal for G sectors; further sectors get frequencies in between. */
    bool sector_codes;
    uint32_t factor; /* G */
} hc_signature_plan;

typedef struct {
    float re, im;
} hc_phasor;

/* Of modulus 1. For filling tables: too slow for a hot loop. `unit` is below 2^21. */
hc_phasor hc_signature(hc_signature_plan plan, uint32_t site, uint32_t sector, uint32_t unit,
                       uint32_t copy);

#endif
