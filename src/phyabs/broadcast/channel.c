#include "phyabs/broadcast/channel.h"

#include <complex.h>
#include <string.h>

#include "base/units.h"
#include "phyabs/broadcast/pair_kernel.h"
#include "phyabs/link/channel.h"

/* A factor is complete when no tone lacks more than this share of the useful power. */
#define NEGLECTED_SHARE 1e-4

struct hc_broadcast_channel {
    hc_broadcast_channel_config config;
    size_t pairs, tones, most_rank;
    double tap_shares[HC_MAX_TAPS];
    size_t *subcarrier; /* by tone: each pair's first, then each pair's second */
    hc_echo *echoes;
    double complex *correlation; /* by distance in sub-carriers */
    double complex *factor;      /* [shape][tone] */
    double *unexplained;         /* power, by tone */
    hc_pair_source sources[HC_BROADCAST_GROUPS * HC_BROADCAST_ANTENNAS]; /* [group][antenna] */
    hc_symbols weights;
    float *first, *second;
};

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

size_t hc_broadcast_tones(const hc_broadcast_channel_config *config) {
    const size_t pairs = smaller(config->subcarriers / 2, config->most_pairs);
    return 2 * (pairs - pairs % HC_BROADCAST_STRIPS);
}

static size_t most_rank(const hc_broadcast_channel_config *config) {
    return smaller(hc_broadcast_tones(config), config->cell_count * config->profile->tap_count);
}

double hc_broadcast_channel_bytes(const hc_broadcast_channel_config *config) {
    return (double)(most_rank(config) * hc_broadcast_tones(config) *
                        (sizeof(double complex) + config->scheme->groups * sizeof(float complex)) +
                    config->cell_count * config->profile->tap_count * sizeof(hc_echo));
}

static void place_pairs(hc_broadcast_channel *channel) {
    const size_t pairs = channel->pairs, per_strip = pairs / HC_BROADCAST_STRIPS;
    for (size_t pair = 0; pair < pairs; pair++) {
        const size_t place = pair % HC_BROADCAST_STRIPS * per_strip + pair / HC_BROADCAST_STRIPS;
        channel->subcarrier[pair] = 2 * (place * (channel->config.subcarriers / 2) / pairs);
        channel->subcarrier[pairs + pair] = channel->subcarrier[pair] + 1;
    }
}

static float *streams_of(const hc_broadcast_scheme *scheme, size_t group, size_t antenna,
                         size_t pairs, hc_arena *arena) {
    float *const streams = HC_NEW(arena, float, hc_tone_stride(pairs));
    for (size_t pair = 0; streams && pair < pairs; pair++)
        streams[pair] = scheme->stream[pair % scheme->parts][group][antenna];
    return streams;
}

hc_broadcast_channel *hc_broadcast_channel_create(const hc_broadcast_channel_config *config,
                                                  hc_arena *arena) {
    const hc_broadcast_scheme *const scheme = config->scheme;
    const size_t tones = hc_broadcast_tones(config), pairs = tones / 2, rank = most_rank(config);
    const size_t weights =
        hc_tone_stride(config->rx_antennas * scheme->groups * scheme->antennas * rank);
    hc_broadcast_channel parts = {
        .config = *config,
        .pairs = pairs,
        .tones = tones,
        .most_rank = rank,
        .subcarrier = HC_NEW(arena, size_t, tones),
        .echoes = HC_NEW(arena, hc_echo, config->cell_count * config->profile->tap_count),
        .correlation = HC_NEW(arena, double complex, config->subcarriers),
        .factor = HC_NEW(arena, double complex, (rank * tones)),
        .unexplained = HC_NEW(arena, double, tones),
        .weights = {HC_NEW(arena, float, weights), HC_NEW(arena, float, weights), 0},
        .first = HC_NEW(arena, float, hc_tone_stride(pairs)),
        .second = HC_NEW(arena, float, hc_tone_stride(pairs))};
    for (size_t tap = 0; tap < config->profile->tap_count; tap++)
        parts.tap_shares[tap] = hc_delay_profile_share(config->profile, tap);
    for (size_t group = 0; group < scheme->groups; group++) {
        const hc_tone_matrix shapes = hc_tone_matrix_alloc(arena, rank, 2, 1, pairs);
        for (size_t antenna = 0; antenna < scheme->antennas; antenna++)
            parts.sources[group * scheme->antennas + antenna] =
                (hc_pair_source){shapes, 0, streams_of(scheme, group, antenna, pairs, arena)};
    }
    hc_broadcast_channel *const channel = HC_NEW(arena, hc_broadcast_channel, 1);
    if (arena->failed) return NULL;
    *channel = parts;
    place_pairs(channel);
    return channel;
}

/* R(k) = sum of power exp(-j 2 pi k delay / symbol) over the group's paths. */
static void correlate(hc_broadcast_channel *channel, size_t echo_count, uint32_t group) {
    const size_t distances = channel->config.subcarriers;
    memset(channel->correlation, 0, distances * sizeof *channel->correlation);
    for (const hc_echo *echo = channel->echoes; echo < channel->echoes + echo_count; echo++) {
        if (echo->group != group || echo->power == 0) continue;
        const double angle = -2 * HC_PI * echo->delay_s / channel->config.timing.symbol_s;
        const double complex turn = cos(angle) + I * sin(angle);
        double complex term = echo->power;
        for (size_t k = 0; k < distances; k++, term *= turn) channel->correlation[k] += term;
    }
}

static double complex covariance(const hc_broadcast_channel *channel, size_t tone, size_t other) {
    const size_t a = channel->subcarrier[tone], b = channel->subcarrier[other];
    return a >= b ? channel->correlation[a - b] : conj(channel->correlation[b - a]);
}

/* By parts, since C's complex product checks for infinities and is not vectorised. */
static void subtract_multiple(double *restrict from, const double *restrict other,
                              double complex weight, size_t count) {
    const double re = creal(weight), im = cimag(weight);
    for (size_t i = 0; i < 2 * count; i += 2) {
        from[i] -= re * other[i] + -im * other[i + 1];
        from[i + 1] -= re * other[i + 1] + im * other[i];
    }
}

/* One column of Cholesky's factor. */
static void add_shape(hc_broadcast_channel *channel, size_t rank, size_t pivot) {
    const size_t tones = channel->tones;
    double complex *const shape = channel->factor + rank * tones;
    for (size_t tone = 0; tone < tones; tone++) shape[tone] = covariance(channel, tone, pivot);
    for (const double complex *earlier = channel->factor; earlier < shape; earlier += tones)
        subtract_multiple((double *)shape, (const double *)earlier, conj(earlier[pivot]), tones);
    const double scale = 1 / sqrt(channel->unexplained[pivot]);
    for (size_t tone = 0; tone < tones; tone++) {
        shape[tone] *= scale;
        channel->unexplained[tone] -= creal(shape[tone] * conj(shape[tone]));
    }
}

/* Pivots on the tone that is least explained so far. Returns the rank. */
static size_t factorise(hc_broadcast_channel *channel, double neglected_power) {
    double *const unexplained = channel->unexplained;
    for (size_t tone = 0; tone < channel->tones; tone++)
        unexplained[tone] = creal(channel->correlation[0]);
    size_t rank = 0;
    for (; rank < channel->most_rank; rank++) {
        size_t pivot = 0;
        for (size_t tone = 1; tone < channel->tones; tone++)
            if (unexplained[tone] > unexplained[pivot]) pivot = tone;
        if (unexplained[pivot] <= neglected_power) break;
        add_shape(channel, rank, pivot);
    }
    return rank;
}

static void keep_shapes(const hc_broadcast_channel *channel, hc_tone_matrix shapes, size_t rank,
                        double amplitude) {
    const double complex *value = channel->factor;
    for (size_t row = 0; row < 2 * rank; row++)
        for (size_t pair = 0; pair < channel->pairs; pair++, value++) {
            hc_tone_real(shapes, row, 0)[pair] = (float)(amplitude * creal(*value));
            hc_tone_imaginary(shapes, row, 0)[pair] = (float)(amplitude * cimag(*value));
        }
}

/* Leaves the useful part of each path in `echoes`, and returns their number. */
static size_t receive_echoes(hc_broadcast_channel *channel, const hc_arrival *arrivals,
                             size_t serving_cell, hc_broadcast_powers *powers) {
    const hc_broadcast_channel_config *const config = &channel->config;
    size_t count = 0;
    for (size_t cell = 0; cell < config->cell_count; cell++) {
        const hc_arrival arrival = arrivals[cell];
        if (!config->scheme->combines && cell != serving_cell) {
            powers->other_data += arrival.snr;
            continue;
        }
        for (size_t tap = 0; tap < config->profile->tap_count; tap++)
            channel->echoes[count++] =
                (hc_echo){arrival.snr * channel->tap_shares[tap],
                          arrival.delay_s + 1e-9 * config->profile->delay_ns[tap],
                          hc_broadcast_group(config->scheme, arrival.colour)};
    }
    const double start_s = hc_best_window_start_s(config->timing, channel->echoes, count);
    for (hc_echo *echo = channel->echoes; echo < channel->echoes + count; echo++) {
        echo->delay_s -= start_s;
        const double share = hc_useful_share(config->timing, echo->delay_s);
        powers->outside_prefix += (1 - share) * echo->power;
        echo->power *= share;
        powers->useful += echo->power;
    }
    return count;
}

hc_broadcast_powers hc_broadcast_channel_tune(hc_broadcast_channel *channel,
                                              const hc_arrival *arrivals, size_t serving_cell) {
    const hc_broadcast_scheme *const scheme = channel->config.scheme;
    hc_broadcast_powers powers = {0};
    const size_t echo_count = receive_echoes(channel, arrivals, serving_cell, &powers);
    const double disturbance = 1 + powers.outside_prefix + powers.other_data;
    channel->weights.count = 0;
    for (uint32_t group = 0; group < scheme->groups; group++) {
        hc_pair_source *const sources = channel->sources + (size_t)group * scheme->antennas;
        correlate(channel, echo_count, group);
        const size_t rank = factorise(channel, NEGLECTED_SHARE * powers.useful);
        keep_shapes(channel, sources->shapes, rank, 1 / sqrt(disturbance * scheme->antennas));
        for (size_t antenna = 0; antenna < scheme->antennas; antenna++)
            sources[antenna].rank = rank;
        channel->weights.count += channel->config.rx_antennas * scheme->antennas * rank;
    }
    return powers;
}

void hc_broadcast_channel_draw(hc_broadcast_channel *channel, hc_random *random, float *sinr) {
    const hc_broadcast_channel_config *const config = &channel->config;
    const hc_symbols weights = channel->weights;
    memset(weights.re, 0, hc_tone_stride(weights.count) * sizeof *weights.re);
    memset(weights.im, 0, hc_tone_stride(weights.count) * sizeof *weights.im);
    HC_TWIN_FOR(config->cpu_path, hc_link_channel)
        ->add_noise(hc_bulk_key_draw(random), weights.re, weights);
    HC_TWIN_FOR(config->cpu_path, hc_pair_kernel)
        ->sinrs(channel->sources, (size_t)config->scheme->groups * config->scheme->antennas,
                config->rx_antennas, weights, channel->pairs, channel->first, channel->second);
    memcpy(sinr, channel->first, channel->pairs * sizeof *sinr);
    memcpy(sinr + channel->pairs, channel->second, channel->pairs * sizeof *sinr);
}

/* One logarithm serves eight factors, whose product a double holds. */
double hc_mean_information_bits(const float *sinr, size_t count) {
    double bits = 0;
    for (size_t first = 0; first < count; first += 8) {
        double product = 1;
        for (size_t i = first; i < smaller(first + 8, count); i++) product *= 1.0 + sinr[i];
        bits += log2(product);
    }
    return bits / (double)count;
}
