#ifndef HC_PHYABS_ABSTRACTION_MEASURE_PROBE_H
#define HC_PHYABS_ABSTRACTION_MEASURE_PROBE_H
#include "phyabs/abstraction/measure/test_channel.h"
#include "phyabs/abstraction/measure/waterfall_fit.h"
#include "phyabs/link/link.h"

/* Measures error rates with the link kernel. One per thread. */
typedef struct {
    const hc_code *code;
    uint32_t iterations;
    hc_link *link;
    hc_soft_buffer *buffer;
    hc_random payload_random, noise_random;
} hc_probe;

/* Close it even when this fails. */
bool hc_probe_open(hc_probe *probe, const hc_code *code, uint32_t iterations, hc_error *error);
void hc_probe_close(hc_probe *probe);
/* What follows depends on these two alone. */
void hc_probe_seed(hc_probe *probe, uint64_t seed, uint32_t task);

/* Finds the gain at which the block starts to decode after the channel's sends, then spends
 * `trials` blocks between about 90 % and 1 % of errors. */
bool hc_probe_measure(hc_probe *probe, const hc_block_format *format, hc_harq_kind harq,
                      const hc_test_channel *channel, uint32_t trials, hc_error_counts *counts,
                      hc_error *error);

#endif
