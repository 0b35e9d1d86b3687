#ifndef HC_PHYABS_BROADCAST_CHANNEL_H
#define HC_PHYABS_BROADCAST_CHANNEL_H
#include "base/arena.h"
#include "base/cpu.h"
#include "base/random.h"
#include "layout/fading/delay_profile.h"
#include "phyabs/broadcast/scheme.h"
#include "phyabs/broadcast/window.h"

/* What one receiver gets from cells that broadcast. Every tap of every cell and antenna pair is
 * independent Rayleigh, and constant over a block. The receiver knows the channel. What falls
 * outside the prefix, and cells that send other data, are white noise of their mean power.
 *
 * A group's taps add up to one Gaussian process over frequency. It is drawn from a factor of its
 * covariance, so a draw costs what the band resolves, however many cells there are. */
typedef struct hc_broadcast_channel hc_broadcast_channel;

/* The band divides into strips. Symbol i lies in strip i mod 12, and so in part i mod parts. */
enum { HC_BROADCAST_STRIPS = 12 };

typedef struct {
    const hc_broadcast_scheme *scheme;
    const hc_delay_profile *profile; /* with taps that fade */
    hc_symbol_timing timing;
    size_t cell_count, rx_antennas;
    size_t subcarriers; /* at least two for each strip */
    size_t most_pairs;  /* that are computed, evenly spread; at least one for each strip */
    hc_cpu_path cpu_path;
} hc_broadcast_channel_config;

typedef struct {
    double snr; /* mean, at one receive antenna, of the cell's whole power */
    double delay_s;
    uint32_t colour;
} hc_arrival;

/* Mean powers over the noise. */
typedef struct {
    double useful, outside_prefix, other_data;
} hc_broadcast_powers;

/* The SINRs of a draw: two for each computed pair. */
size_t hc_broadcast_tones(const hc_broadcast_channel_config *config);
double hc_broadcast_channel_bytes(const hc_broadcast_channel_config *config);

/* NULL when memory runs out. */
hc_broadcast_channel *hc_broadcast_channel_create(const hc_broadcast_channel_config *config,
                                                  hc_arena *arena);
/* Takes an arrival for each cell, and places the receiver's window. */
hc_broadcast_powers hc_broadcast_channel_tune(hc_broadcast_channel *channel,
                                              const hc_arrival *arrivals, size_t serving_cell);
/* Draws all fading afresh. A block's symbol i meets sinr[i mod tones]. */
void hc_broadcast_channel_draw(hc_broadcast_channel *channel, hc_random *random, float *sinr);

/* The mean of log2(1 + SINR). */
double hc_mean_information_bits(const float *sinr, size_t count);

#endif
