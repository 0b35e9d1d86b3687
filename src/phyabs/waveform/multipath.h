#ifndef HC_PHYABS_WAVEFORM_MULTIPATH_H
#define HC_PHYABS_WAVEFORM_MULTIPATH_H
#include "base/random.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/waveform/ofdm.h"

/* A tapped delay line to each receive antenna:  y[n] = sum over taps of g(n) x[n - delay].
 * Delays are rounded to whole samples. Gains fade as in layout/fading, and change from sample to
 * sample, so Doppler makes tones leak into each other. */
typedef struct hc_multipath hc_multipath;

typedef struct {
    const hc_delay_profile *profile; /* of fixed taps */
    double late_s;                   /* added to every delay */
    double doppler_hz;
    size_t antennas;
} hc_multipath_config;

/* NULL when memory runs out. */
hc_multipath *hc_multipath_create(const hc_multipath_config *config, const hc_ofdm_format *format,
                                  hc_arena *arena);
/* Tap t takes its fading from part `first_part` + t of the trial's stream. */
void hc_multipath_draw(hc_multipath *channel, hc_random_origin origin, uint32_t trial,
                       uint32_t first_part);
void hc_multipath_advance(hc_multipath *channel, uint32_t subframe);
/* Adds to `received` what reaches that antenna in the present sub-frame. */
void hc_multipath_add(const hc_multipath *channel, size_t antenna, const hc_complex *sent,
                      hc_complex *received);
/* What each element is multiplied by. The rest of what arrives on it is interference. */
void hc_multipath_respond(const hc_multipath *channel, size_t antenna, const hc_element *elements,
                          size_t count, hc_complex *response);

#endif
