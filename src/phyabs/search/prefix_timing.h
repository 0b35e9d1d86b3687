#ifndef HC_PHYABS_SEARCH_PREFIX_TIMING_H
#define HC_PHYABS_SEARCH_PREFIX_TIMING_H
#include "phyabs/waveform/ofdm.h"

/* Symbol timing and frequency offset, from the likeness of each prefix to the end of its symbol:
 * r[n] conj(r[n + size]), summed over all prefixes of all sub-frames and antennas. */
typedef struct hc_prefix_timer hc_prefix_timer;

typedef struct {
    /* Prefixes hardly tell which symbol is the first. For each choice, where a sub-frame starts. */
    uint32_t starts[HC_MAX_OFDM_SYMBOLS];
    double offset_tones; /* from -0.5 to 0.5 */
} hc_prefix_timing;

/* NULL when memory runs out. */
hc_prefix_timer *hc_prefix_timer_create(const hc_ofdm_format *format, hc_arena *arena);
/* `samples` is [antenna][count]. */
hc_prefix_timing hc_prefix_timing_of(hc_prefix_timer *timer, const hc_complex *samples,
                                     size_t antennas, size_t count);

#endif
