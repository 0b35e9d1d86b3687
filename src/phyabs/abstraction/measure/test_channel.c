#include "phyabs/abstraction/measure/test_channel.h"

#include <complex.h>

#include "base/units.h"

const char hc_test_channel_text[] =
    "3, 6, 12, 24, 30 or 40 tones 180 kHz apart, or for retransmissions 1, 4, 8, 24 or 40; 1 or 2 "
    "antennas (MRC); with or without a faded interferer as strong as the noise; later sends on the "
    "same fading or on new, each send at a mean SINR uniform within 3 dB either way";

static const double tone_spacing_hz = 180e3, send_range_db = 3;

typedef struct {
    double complex tone[2][HC_TEST_MAX_TONES]; /* per antenna */
} response;

hc_test_channel hc_test_channel_awgn(size_t sends) {
    hc_test_channel channel = {.sends = sends, .tones = 1};
    for (size_t send = 0; send < sends; send++) channel.sinr[send][0] = 1;
    return channel;
}

static response draw_response(const hc_delay_profile *profile, size_t tones, hc_random *random) {
    response drawn = {0};
    for (size_t antenna = 0; antenna < 2; antenna++)
        for (size_t tap = 0; tap < profile->tap_count; tap++) {
            const double re = hc_random_normal(random), im = hc_random_normal(random);
            const double complex gain =
                sqrt(hc_delay_profile_share(profile, tap) / 2) * (re + I * im);
            const double step_rad = -2 * HC_PI * tone_spacing_hz * profile->delay_ns[tap] * 1e-9;
            for (size_t i = 0; i < tones; i++)
                drawn.tone[antenna][i] += gain * cexp(I * step_rad * (double)i);
        }
    return drawn;
}

/* MRC: |h|^4 / (|h|^2 + |h^H g|^2), with g the interferer. Scaled to a mean of 1 over the tones. */
static void draw_sinrs(const hc_delay_profile *profile, size_t tones, size_t antennas,
                       bool interfered, hc_random *random, double *sinr) {
    const response wanted = draw_response(profile, tones, random);
    const response other = draw_response(profile, tones, random);
    double mean = 0;
    for (size_t i = 0; i < tones; i++) {
        double complex power = 0, leak = 0;
        for (size_t antenna = 0; antenna < antennas; antenna++) {
            power += conj(wanted.tone[antenna][i]) * wanted.tone[antenna][i];
            if (interfered) leak += conj(wanted.tone[antenna][i]) * other.tone[antenna][i];
        }
        sinr[i] = creal(power * power) / creal(power + conj(leak) * leak);
        mean += sinr[i] / (double)tones;
    }
    for (size_t i = 0; i < tones; i++) sinr[i] /= mean;
}

hc_test_channel hc_test_channel_single(const hc_delay_profile *profile, size_t tones,
                                       size_t antennas, bool interfered, hc_random *random) {
    hc_test_channel channel = {.sends = 1, .tones = tones};
    double sinr[HC_TEST_MAX_TONES] = {0};
    draw_sinrs(profile, tones, antennas, interfered, random, sinr);
    for (size_t i = 0; i < tones; i++) channel.sinr[0][i] = (float)sinr[i];
    return channel;
}

hc_test_channel hc_test_channel_faded(const hc_delay_profile *profile, size_t kind, size_t sends,
                                      hc_random *random) {
    /* Were most counts to divide the length of a circular buffer, bits that a low rate repeats
     * would return to their own tones far more often than in a cell. */
    static const size_t first_tones[] = {3, 24, 6, 40, 12, 30}, later_tones[] = {4, 8, 24, 40, 1};
    hc_test_channel channel = {.sends = sends,
                               .tones = sends == 1 ? first_tones[kind / 4 % HC_COUNT(first_tones)]
                                                   : later_tones[kind / 4 % HC_COUNT(later_tones)]};
    double sinr[HC_TEST_MAX_TONES] = {0};
    for (size_t send = 0; send < sends; send++) {
        if (send == 0 || hc_random_below(random, 2))
            draw_sinrs(profile, channel.tones, 1 + kind % 2, kind / 2 % 2, random, sinr);
        const double mean = hc_from_db(send_range_db * (2 * hc_random_uniform(random) - 1));
        for (size_t i = 0; i < channel.tones; i++) channel.sinr[send][i] = (float)(mean * sinr[i]);
    }
    return channel;
}

hc_test_channel hc_test_channel_scaled(const hc_test_channel *channel, double gain_db) {
    hc_test_channel scaled = *channel;
    const float gain = (float)hc_from_db(gain_db);
    for (size_t send = 0; send < channel->sends; send++)
        for (size_t i = 0; i < channel->tones; i++) scaled.sinr[send][i] *= gain;
    return scaled;
}

static float error_probability(const hc_test_channel *channel, const hc_block_model *model) {
    hc_harq_memory memory = {0};
    for (size_t send = 0; send < channel->sends; send++)
        hc_block_receive(model, &memory, channel->sinr[send], channel->tones);
    return memory.error_probability;
}

double hc_test_channel_predict_db(const hc_test_channel *channel, const hc_block_model *model,
                                  double bler) {
    double gain_db = 10, step_db = 20;
    for (int halving = 0; halving < 15; halving++) {
        const hc_test_channel scaled = hc_test_channel_scaled(channel, gain_db);
        gain_db += error_probability(&scaled, model) > bler ? step_db : -step_db;
        step_db /= 2;
    }
    return gain_db;
}
