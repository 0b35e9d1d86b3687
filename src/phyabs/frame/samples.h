#ifndef HC_PHYABS_FRAME_SAMPLES_H
#define HC_PHYABS_FRAME_SAMPLES_H
#include <stdbool.h>
#include <stdint.h>

/* The samples of one 0.5 ms sub-frame, or of one 0.675 ms timeslot of the alternative TDD frame,
 * for 1.25, 2.5, 5, 10, 15 or 20 MHz: TR 25.814 Tables 7.1.1-1, 7.1.1-2, 9.1.1-1 and 9.1.1-2, as
 * R1-061705 gives them. Where one prefix is longer than the others, it comes first. */

enum { HC_MAX_SLOT_SYMBOLS = 10 };

typedef struct {
    uint32_t prefix_samples;
    uint32_t fft_size;
    bool short_block; /* uplink: half as long, for pilots */
} hc_symbol_samples;

typedef struct {
    double sampling_hz;
    uint32_t fft_size;     /* of an OFDM symbol or a long block */
    uint32_t symbol_count; /* 0 for any other bandwidth */
    hc_symbol_samples symbols[HC_MAX_SLOT_SYMBOLS];
    uint32_t interval_samples; /* the idle end of a 0.675 ms timeslot */
} hc_slot_samples;

hc_slot_samples hc_downlink_samples(double bandwidth_mhz, bool long_prefix, bool alternative_frame);
/* The short blocks are the second and the last but one. */
hc_slot_samples hc_uplink_samples(double bandwidth_mhz, bool alternative_frame);

#endif
