#include "phyabs/waveform/multipath.h"

#include "layout/fading/fading.h"

/* Gains are straight between knots: a fiftieth of a cycle apart at 350 km/h and 2 GHz. */
enum { STRETCHES = 16 };

struct hc_multipath {
    hc_multipath_config config;
    hc_ofdm_format format;
    hc_fading *fading; /* a flat link for each tap */
    hc_tone_matrix flat;
    hc_complex *turns; /* exp(-j 2 pi n / size) */
    uint32_t delay[HC_MAX_TAPS];
    double amplitude[HC_MAX_TAPS], kept[HC_MAX_OFDM_SYMBOLS][HC_MAX_TAPS];
    hc_complex knots[HC_MAX_ANTENNAS][HC_MAX_TAPS][STRETCHES + 1];
};

static void place_taps(hc_multipath *channel) {
    const hc_delay_profile *const profile = channel->config.profile;
    const hc_ofdm_format *const format = &channel->format;
    for (size_t tap = 0; tap < profile->tap_count; tap++) {
        const double delay_s = channel->config.late_s + 1e-9 * profile->delay_ns[tap];
        channel->delay[tap] = (uint32_t)lround(delay_s * format->size * HC_TONE_HZ);
        channel->amplitude[tap] = sqrt(hc_delay_profile_share(profile, tap));
        for (size_t s = 0; s < format->symbol_count; s++)
            channel->kept[s][tap] = hc_ofdm_kept_share(format, s, channel->delay[tap]);
    }
    for (size_t n = 0; n < format->size; n++)
        channel->turns[n] = hc_rotation(-(double)n / format->size);
}

hc_multipath *hc_multipath_create(const hc_multipath_config *config, const hc_ofdm_format *format,
                                  hc_arena *arena) {
    const size_t taps = config->profile->tap_count;
    const hc_fading_config flat = {
        .profile = hc_delay_profile_named(config->profile->fades ? "flat" : "none"),
        .ue_count = 1,
        .links_per_ue = taps,
        .rx_antennas = config->antennas,
        .tx_antennas = 1,
        .tone_count = 1,
        .tone_spacing_hz = HC_TONE_HZ,
        .step_s = format->samples / (format->size * HC_TONE_HZ) / STRETCHES,
        .knots_per_cycle = 1e9,
        .cpu_path = hc_cpu_chosen_path()};
    hc_multipath *const channel = HC_NEW(arena, hc_multipath, 1);
    if (!channel) return NULL;
    channel->config = *config;
    channel->format = *format;
    channel->fading = hc_fading_create(&flat, arena);
    channel->flat = hc_tone_matrix_alloc(arena, taps, config->antennas, 1, 1);
    channel->turns = HC_NEW(arena, hc_complex, format->size);
    if (arena->failed) return NULL;
    place_taps(channel);
    return channel;
}

void hc_multipath_draw(hc_multipath *channel, hc_random_origin origin, uint32_t trial,
                       uint32_t first_part) {
    hc_fading_start_ue(channel->fading, 0, channel->config.doppler_hz);
    for (uint32_t tap = 0; tap < channel->config.profile->tap_count; tap++) {
        const hc_fading_link source = {
            .cell = tap,
            .random = hc_random_stream(origin, HC_RANDOM_LINK_CHANNEL, trial, first_part + tap)};
        hc_fading_set_link(channel->fading, 0, tap, &source);
    }
}

void hc_multipath_advance(hc_multipath *channel, uint32_t subframe) {
    const size_t taps = channel->config.profile->tap_count;
    for (uint32_t knot = 0; knot <= STRETCHES; knot++) {
        hc_fading_advance(channel->fading, 0, subframe * STRETCHES + knot);
        hc_fading_respond(channel->fading, 0, (hc_span){0, taps}, (hc_span){0, 1}, channel->flat);
        for (size_t tap = 0; tap < taps; tap++) {
            const hc_tone_matrix gains = hc_tone_matrix_at(channel->flat, tap);
            for (size_t antenna = 0; antenna < channel->config.antennas; antenna++)
                channel->knots[antenna][tap][knot] =
                    channel->amplitude[tap] *
                    (*hc_tone_real(gains, antenna, 0) + I * *hc_tone_imaginary(gains, antenna, 0));
        }
    }
}

void hc_multipath_add(const hc_multipath *channel, size_t antenna, const hc_complex *sent,
                      hc_complex *received) {
    const size_t samples = channel->format.samples, length = samples / STRETCHES;
    for (size_t tap = 0; tap < channel->config.profile->tap_count; tap++) {
        const hc_complex *const knots = channel->knots[antenna][tap];
        size_t from = (samples - channel->delay[tap]) % samples;
        for (size_t stretch = 0; stretch < STRETCHES; stretch++) {
            const hc_complex slope = (knots[stretch + 1] - knots[stretch]) / (double)length;
            hc_complex gain = knots[stretch];
            for (size_t n = stretch * length; n < (stretch + 1) * length; n++) {
                received[n] += gain * sent[from];
                gain += slope;
                if (++from == samples) from = 0;
            }
        }
    }
}

/* The gain at the middle of a symbol stands for its mean over the symbol. */
static hc_complex gain_in(const hc_multipath *channel, size_t antenna, size_t tap, size_t symbol) {
    const hc_ofdm_symbol at = channel->format.symbols[symbol];
    const double place = (at.start + at.size / 2.0) * STRETCHES / channel->format.samples;
    const hc_complex *const knot = &channel->knots[antenna][tap][(size_t)place];
    return channel->kept[symbol][tap] * (knot[0] + (place - floor(place)) * (knot[1] - knot[0]));
}

void hc_multipath_respond(const hc_multipath *channel, size_t antenna, const hc_element *elements,
                          size_t count, hc_complex *response) {
    const uint32_t size = channel->format.size;
    for (size_t i = 0; i < count; i++) response[i] = 0;
    for (size_t tap = 0; tap < channel->config.profile->tap_count; tap++) {
        hc_complex gains[HC_MAX_OFDM_SYMBOLS];
        for (size_t s = 0; s < channel->format.symbol_count; s++)
            gains[s] = gain_in(channel, antenna, tap, s);
        for (size_t i = 0; i < count; i++) {
            const uint32_t bin = (uint32_t)hc_bin_of(elements[i].tone, size);
            response[i] +=
                gains[elements[i].symbol] * channel->turns[bin * channel->delay[tap] % size];
        }
    }
}
