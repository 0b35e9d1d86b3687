#include "phyabs/utra/chips/channel.h"

#include "base/units.h"
#include "layout/fading/tapped/tap_kernels.h"
#include "phyabs/link/channel.h"
#include "phyabs/utra/chips/pulse.h"
#include "phyabs/utra/codes/scrambling.h"

enum { SINUSOIDS = 32, MAX_PROCESSES = HC_PAD_TO_LANES(2 * HC_CHIP_MAX_ANTENNAS * HC_MAX_TAPS) };

struct hc_chip_channel {
    hc_chip_channel_config config;
    hc_cpu_path path;
    size_t hold_chips, span_chips;
    ptrdiff_t first_chip;
    uint32_t seeds[MAX_PROCESSES]; /* [antenna][path][real, imaginary] */
    /* Each path's pulse at its mean amplitude, by phase and lag. */
    float pulses[HC_MAX_TAPS][HC_MAX_SAMPLES_PER_CHIP][HC_MAX_SPAN_CHIPS];
};

static bool is_1_2_or_4(size_t value) { return value == 1 || value == 2 || value == 4; }

bool hc_chip_channel_check(const hc_chip_channel_config *config, hc_error *error) {
    const hc_chip_format format = config->format;
    if (config->profile->tap_count == 0)
        return hc_refuse(error, "the fading is \"%s\"; allowed at chip level: one with fixed taps",
                         config->profile->name);
    if (format.antennas < 1 || format.antennas > HC_CHIP_MAX_ANTENNAS)
        return hc_refuse(error, "there are %zu receive antennas; allowed at chip level: 1, 2",
                         format.antennas);
    if (!is_1_2_or_4(format.samples_per_chip))
        return hc_refuse(error, "there are %zu samples per chip; allowed: 1, 2, 4",
                         format.samples_per_chip);
    if (!is_1_2_or_4(format.dilation))
        return hc_refuse(error, "the pulse's dilation is %zu; allowed: 1, 2, 4", format.dilation);
    return true;
}

static size_t hold_chips_for(const hc_chip_channel_config *config) {
    size_t chips = HC_SLOT_CHIPS;
    while (chips > HC_SLOT_CHIPS / 64 && (double)chips * config->doppler_hz > HC_CHIP_RATE_HZ / 100)
        chips /= 2;
    return chips;
}

hc_chip_channel *hc_chip_channel_create(const hc_chip_channel_config *config, hc_cpu_path path,
                                        hc_arena *arena) {
    hc_chip_channel *const channel = HC_NEW(arena, hc_chip_channel, 1);
    if (!channel) return NULL;
    channel->config = *config;
    channel->path = path;
    channel->hold_chips = hold_chips_for(config);
    hc_chip_channel_set_delay(channel, 0);
    return channel;
}

void hc_chip_channel_draw(hc_chip_channel *channel, hc_random *random) {
    for (size_t i = 0; i < MAX_PROCESSES; i++) channel->seeds[i] = hc_random_bits(random);
}

static double path_delay_chips(const hc_delay_profile *profile, size_t path) {
    return profile->delay_ns[path] * 1e-9 * HC_CHIP_RATE_HZ;
}

void hc_chip_channel_set_delay(hc_chip_channel *channel, double delay_chips) {
    const hc_delay_profile *const profile = channel->config.profile;
    const hc_chip_format format = channel->config.format;
    const double reach_chips = (double)(HC_PULSE_REACH_PERIODS * format.dilation);
    const double first = floor(delay_chips - reach_chips);
    const double last =
        delay_chips + path_delay_chips(profile, profile->tap_count - 1) + reach_chips;
    channel->first_chip = (ptrdiff_t)first;
    channel->span_chips = (size_t)fmin(last - first + 1, HC_MAX_SPAN_CHIPS);
    for (size_t path = 0; path < profile->tap_count; path++) {
        const double amplitude = sqrt(hc_delay_profile_share(profile, path));
        const double start = first - delay_chips - path_delay_chips(profile, path);
        for (size_t phase = 0; phase < format.samples_per_chip; phase++)
            for (size_t l = 0; l < channel->span_chips; l++) {
                const double t =
                    start + (double)l + (double)phase / (double)format.samples_per_chip;
                channel->pulses[path][phase][l] =
                    fabs(t) > reach_chips
                        ? 0
                        : (float)(amplitude * hc_raised_cosine(t / (double)format.dilation));
            }
    }
}

/* Of unit mean power, in the order of the seeds. */
static void fade(const hc_chip_channel *channel, double time_chips, float gains[MAX_PROCESSES]) {
    const hc_chip_channel_config *const config = &channel->config;
    uint32_t knots[MAX_PROCESSES] = {0};
    HC_TWIN_FOR(channel->path, hc_tap_kernels)
        ->push_knot(channel->seeds,
                    HC_PAD_TO_LANES(2 * config->format.antennas * config->profile->tap_count),
                    SINUSOIDS, time_chips / HC_CHIP_RATE_HZ * config->doppler_hz, knots);
    for (size_t i = 0; i < MAX_PROCESSES; i++)
        gains[i] = config->profile->fades ? HC_KNOT_UNIT * (float)(int16_t)(knots[i] >> 16)
                                          : (float)(i % 2 == 0);
}

void hc_chip_channel_respond(const hc_chip_channel *channel, double time_chips,
                             hc_chip_taps *response) {
    const hc_chip_format format = channel->config.format;
    const size_t paths = channel->config.profile->tap_count;
    float gains[MAX_PROCESSES];
    fade(channel, time_chips, gains);
    response->format = format;
    response->first_chip = channel->first_chip;
    response->span_chips = channel->span_chips;
    for (size_t branch = 0; branch < hc_branch_count(format); branch++) {
        const hc_symbols row = hc_chip_taps_row(response, branch);
        hc_signal_clear(row);
        for (size_t path = 0; path < paths; path++) {
            const float *const gain = gains + 2 * (branch / format.samples_per_chip * paths + path);
            const float *const pulse = channel->pulses[path][branch % format.samples_per_chip];
            for (size_t l = 0; l < row.count; l++) {
                row.re[l] += gain[0] * pulse[l];
                row.im[l] += gain[1] * pulse[l];
            }
        }
    }
}

void hc_chip_channel_add(const hc_chip_channel *channel, double time_chips, hc_symbols sent,
                         const hc_symbols *antennas) {
    const hc_chip_format format = channel->config.format;
    const size_t chips =
        (antennas[0].count + format.samples_per_chip - 1) / format.samples_per_chip;
    hc_chip_taps response;
    for (size_t done = 0; done < chips; done += channel->hold_chips) {
        const size_t count =
            chips - done < channel->hold_chips ? chips - done : channel->hold_chips;
        hc_chip_channel_respond(channel, time_chips + (double)done + (double)count / 2, &response);
        const hc_comb in = {sent, (ptrdiff_t)done - response.first_chip, 1};
        for (size_t branch = 0; branch < hc_branch_count(format); branch++)
            hc_filter_add(channel->path, hc_chip_taps_row(&response, branch), in,
                          hc_branch(format, antennas, branch, (ptrdiff_t)done), count);
    }
}

/* Filters white noise of unit variance into the row. It is drawn in blocks, each of which keeps the
 * end of the one before as the filter's memory. */
static void add_shaped_noise(hc_cpu_path path, hc_symbols taps, hc_random *random, hc_symbols row) {
    enum { BLOCK = 1024, MEMORY = HC_MAX_FILTER_TAPS };
    static const float no_gain[BLOCK];
    const hc_link_channel *const source = HC_TWIN_FOR(path, hc_link_channel);
    _Alignas(64) float parts[2][MEMORY + BLOCK] = {0};
    const hc_symbols white = {parts[0], parts[1], MEMORY + BLOCK};
    source->add_noise(hc_bulk_key_draw(random), no_gain, hc_signal_part(white, BLOCK, MEMORY));
    for (size_t done = 0; done < row.count; done += BLOCK) {
        const size_t count = row.count - done < BLOCK ? row.count - done : BLOCK;
        for (size_t p = 0; p < 2; p++) memcpy(parts[p], parts[p] + BLOCK, MEMORY * sizeof(float));
        source->add_noise(hc_bulk_key_draw(random), no_gain, hc_signal_part(white, MEMORY, BLOCK));
        hc_filter_add(path, taps, (hc_comb){white, MEMORY, 1}, (hc_comb){row, (ptrdiff_t)done, 1},
                      count);
    }
}

void hc_chip_noise_add(hc_cpu_path path, hc_chip_format format, double variance, hc_random *random,
                       const hc_symbols *antennas) {
    const size_t samples_per_period = format.samples_per_chip * format.dilation;
    float re[HC_MAX_FILTER_TAPS] = {1}, im[HC_MAX_FILTER_TAPS] = {0};
    hc_symbols taps = {re, im, 1}; /* samples a whole period apart are independent */
    if (samples_per_period > 1) taps = hc_pulse_taps(samples_per_period, 0, taps);
    for (size_t k = 0; k < taps.count; k++) re[k] *= (float)sqrt(variance);
    for (size_t antenna = 0; antenna < format.antennas; antenna++)
        add_shaped_noise(path, taps, random, antennas[antenna]);
}
