#ifndef HC_PHYABS_UTRA_CHIPS_CHANNEL_H
#define HC_PHYABS_UTRA_CHIPS_CHANNEL_H
#include "base/random.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/utra/chips/taps.h"

/* From one transmitter's chips x to the samples after the receiver's matched filter:
 *     y(t) = sum over n and paths of x[n] a(t) g((t - n - path's delay - delay) / N)
 * with t in chips and g the raised cosine. Delays are not rounded. The gains a have unit mean
 * power in all, and fade as in layout/fading, independently on each antenna. They are held for at
 * most a slot or a hundredth of a Doppler cycle. */
typedef struct hc_chip_channel hc_chip_channel;

typedef struct {
    const hc_delay_profile *profile;
    double doppler_hz;
    hc_chip_format format;
} hc_chip_channel_config;

/* Refuses a format that is out of range, and a profile without fixed taps. */
bool hc_chip_channel_check(const hc_chip_channel_config *config, hc_error *error);
/* For a checked configuration. NULL if the arena fails. */
hc_chip_channel *hc_chip_channel_create(const hc_chip_channel_config *config, hc_cpu_path path,
                                        hc_arena *arena);
/* Draws the fading for all time. Needed before the first use. */
void hc_chip_channel_draw(hc_chip_channel *channel, hc_random *random);
/* A timing error of either sign, added to every path. It starts as 0. */
void hc_chip_channel_set_delay(hc_chip_channel *channel, double delay_chips);
void hc_chip_channel_respond(const hc_chip_channel *channel, double time_chips,
                             hc_chip_taps *response);
/* Adds to each antenna's row, over its whole length. Chip 0 leaves at `time_chips`, and there is
 * silence around `sent`. What arrives before sample 0 is lost. */
void hc_chip_channel_add(const hc_chip_channel *channel, double time_chips, hc_symbols sent,
                         const hc_symbols *antennas);

/* Adds white noise as it leaves the matched filter: with this variance N0 in each sample, and the
 * correlation g(t / N). A sent chip x has Ec / N0 = |x|^2 / variance on each antenna. */
void hc_chip_noise_add(hc_cpu_path path, hc_chip_format format, double variance, hc_random *random,
                       const hc_symbols *antennas);

#endif
