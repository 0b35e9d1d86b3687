#include "phyabs/utra/usts/dedicated.h"

#include "base/statistics.h"
#include "base/units.h"
#include "phyabs/utra/codes/spreading.h"
#include "phyabs/utra/receiver/weights.h"

enum {
    MARGIN_CHIPS = HC_OVSF_MAX_FACTOR, /* around a slot: whole symbols, and more than any echo */
    BURST_CHIPS = HC_SLOT_CHIPS + 2 * MARGIN_CHIPS,
    OVERSAMPLING = 4,
    FRAME_SAMPLES = OVERSAMPLING * HC_FRAME_CHIPS
};

struct hc_dedicated_meter {
    hc_rake_pair *pair;
    hc_symbols symbols, chips, antennas[HC_CHIP_MAX_ANTENNAS], impulses, samples;
    double *powers;
};

hc_dedicated_meter *hc_dedicated_meter_create(const hc_rake_config *config, hc_arena *arena) {
    hc_dedicated_meter *const meter = HC_NEW(arena, hc_dedicated_meter, 1);
    if (!meter) return NULL;
    meter->pair = hc_rake_pair_create(config, arena);
    meter->symbols = hc_signal_alloc(arena, HC_FRAME_CHIPS);
    meter->chips = hc_signal_alloc(arena, HC_FRAME_CHIPS);
    for (size_t i = 0; i < config->antennas; i++)
        meter->antennas[i] = hc_signal_alloc(arena, BURST_CHIPS);
    meter->impulses = hc_signal_alloc(arena, FRAME_SAMPLES);
    meter->samples = hc_signal_alloc(arena, FRAME_SAMPLES);
    meter->powers = HC_NEW(arena, double, FRAME_SAMPLES);
    return arena->failed ? NULL : meter;
}

static void add_channel(const hc_dedicated_meter *meter, hc_ovsf_code code, double complex gain,
                        hc_random *random, hc_symbols chips) {
    const hc_symbols symbols = hc_signal_part(meter->symbols, 0, chips.count / code.factor);
    for (size_t i = 0; i < symbols.count; i++)
        hc_signal_set(symbols, i, hc_random_below(random, 2) ? -gain : gain);
    hc_spread_add(code, 1, symbols, chips);
}

static hc_symbols send_chips(const hc_dedicated_meter *meter, const hc_dedicated_channels *channels,
                             size_t first_chip, size_t count, hc_random *random) {
    const hc_symbols chips = hc_signal_part(meter->chips, 0, count);
    hc_signal_clear(chips);
    add_channel(meter, channels->codes.data, sqrt(1 - HC_CONTROL_POWER_SHARE), random, chips);
    add_channel(meter, channels->codes.control, hc_complex_of(0, sqrt(HC_CONTROL_POWER_SHARE)),
                random, chips);
    hc_scramble(channels->scrambling, first_chip, chips);
    return chips;
}

static double mean_power(hc_symbols signal) {
    double sum = 0;
    for (size_t i = 0; i < signal.count; i++) sum += hc_energy_of(hc_signal_at(signal, i));
    return sum / (double)signal.count;
}

double hc_dedicated_leakage(hc_dedicated_meter *meter, const hc_dedicated_channels *wanted,
                            const hc_dedicated_channels *other, double delay_chips,
                            hc_random *random) {
    hc_rake_pair *const pair = meter->pair;
    const size_t first_chip = (size_t)HC_SLOT_CHIPS * hc_random_below(random, HC_FRAME_SLOTS);
    hc_rake_pair_draw(pair, random);
    hc_rake_pair_delay(pair, delay_chips);
    for (size_t i = 0; i < pair->config.antennas; i++) hc_signal_clear(meter->antennas[i]);
    hc_chip_channel_add(
        pair->other, 0,
        send_chips(meter, other, first_chip + HC_FRAME_CHIPS - MARGIN_CHIPS, BURST_CHIPS, random),
        meter->antennas);

    const hc_ovsf_code code = wanted->codes.data;
    const hc_symbols chips = hc_signal_part(meter->chips, 0, HC_SLOT_CHIPS);
    const hc_symbols symbols = hc_signal_part(meter->symbols, 0, HC_SLOT_CHIPS / code.factor);
    hc_weights_apply(pair->config.path, &pair->weights, meter->antennas, MARGIN_CHIPS, chips);
    hc_descramble(wanted->scrambling, first_chip, chips);
    hc_despread(code, chips, symbols);
    return mean_power(symbols) * code.factor / pair->asynchronous_power;
}

double hc_dedicated_peak_db(hc_dedicated_meter *meter, const hc_dedicated_channels *channels,
                            hc_random *random) {
    float re[HC_PULSE_TAPS(OVERSAMPLING)], im[HC_PULSE_TAPS(OVERSAMPLING)];
    const hc_symbols taps = hc_pulse_taps(OVERSAMPLING, 0, (hc_symbols){re, im, 0});
    const hc_symbols chips = send_chips(meter, channels, 0, HC_FRAME_CHIPS, random);
    for (size_t n = 0; n < HC_FRAME_CHIPS; n++)
        hc_signal_set(meter->impulses, OVERSAMPLING * n, hc_signal_at(chips, n));
    hc_signal_clear(meter->samples);
    hc_filter_add(meter->pair->config.path, taps, (hc_comb){meter->impulses, 0, 1},
                  (hc_comb){meter->samples, 0, 1}, FRAME_SAMPLES);
    for (size_t i = 0; i < FRAME_SAMPLES; i++)
        meter->powers[i] = hc_energy_of(hc_signal_at(meter->samples, i));
    return hc_to_db(hc_percentile(meter->powers, FRAME_SAMPLES, 99.9) / mean_power(meter->samples));
}
