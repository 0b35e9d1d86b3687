#include "phyabs/utra/scalable/receiver.h"

#include <math.h>

#include "phyabs/utra/receiver/equaliser.h"
#include "phyabs/utra/receiver/rake.h"
#include "phyabs/utra/scalable/carrier.h"

/* The equaliser reaches so many pulse periods beyond the longest delay, to each side. No weight is
 * as far out as the margin. */
enum {
    SPARE_PERIODS = 4,
    MARGIN_CHIPS = 64,
    WINDOW_CHIPS = HC_HS_SUBFRAME_CHIPS + 2 * MARGIN_CHIPS
};

struct hc_masked_receiver {
    hc_masked_receiver_config config;
    hc_cpu_path path;
    size_t reach_chips;
    /* The second has only the taps that the mask leaves, which is all that an SINR needs. */
    hc_chip_equaliser *equaliser, *sparse_equaliser;
    hc_symbols window, rows[HC_CHIP_MAX_ANTENNAS];
    hc_chip_taps estimate, seen, weights;
};

static hc_chip_format full_band(hc_chip_format format) {
    return (hc_chip_format){format.antennas, 1, 1};
}

static hc_chip_equaliser *create_equaliser(hc_chip_format format, size_t reach, hc_arena *arena) {
    const hc_chip_equaliser_config config = {full_band(format), -(ptrdiff_t)reach, 2 * reach + 1,
                                             1};
    return hc_chip_equaliser_create(&config, arena);
}

hc_masked_receiver *hc_masked_receiver_create(const hc_masked_receiver_config *config,
                                              hc_cpu_path path, hc_arena *arena) {
    const hc_chip_format format = config->channel.format;
    const hc_delay_profile *const profile = config->channel.profile;
    const double delay_chips = 1e-9 * profile->delay_ns[profile->tap_count - 1] * HC_CHIP_RATE_HZ;
    const size_t periods = SPARE_PERIODS + (size_t)ceil(delay_chips / (double)format.dilation);
    hc_masked_receiver *const receiver = HC_NEW(arena, hc_masked_receiver, 1);
    if (!receiver) return NULL;
    receiver->config = *config;
    receiver->path = path;
    receiver->reach_chips = periods * format.dilation;
    receiver->equaliser = create_equaliser(format, receiver->reach_chips, arena);
    receiver->sparse_equaliser = create_equaliser(format, periods, arena);
    receiver->window = hc_signal_alloc(arena, WINDOW_CHIPS * format.samples_per_chip);
    for (size_t antenna = 0; antenna < format.antennas; antenna++)
        receiver->rows[antenna] = hc_signal_alloc(arena, WINDOW_CHIPS);
    return arena->failed ? NULL : receiver;
}

/* Samples count from the response's first one. */
static double complex sample_of(const hc_chip_taps *response, size_t antenna, size_t sample) {
    const size_t phases = response->format.samples_per_chip;
    return hc_chip_tap(response, antenna * phases + sample % phases,
                       response->first_chip + (ptrdiff_t)(sample / phases));
}

static size_t strongest_sample(const hc_chip_taps *response) {
    size_t best = 0;
    double most = 0;
    for (size_t s = 0; s < response->span_chips * response->format.samples_per_chip; s++) {
        double energy = 0;
        for (size_t antenna = 0; antenna < response->format.antennas; antenna++)
            energy += hc_energy_of(sample_of(response, antenna, s));
        if (energy <= most) continue;
        most = energy;
        best = s;
    }
    return best;
}

/* Writes the response at every `step_chips`-th chip from its strongest sample, and returns that
 * sample's delay. */
static ptrdiff_t retime(const hc_chip_taps *response, size_t step_chips, hc_chip_taps *seen) {
    const size_t phases = response->format.samples_per_chip, step = step_chips * phases;
    const size_t peak = strongest_sample(response);
    seen->format = full_band(response->format);
    seen->first_chip = -(ptrdiff_t)(peak / step);
    seen->span_chips = (response->span_chips + step_chips - 1) / step_chips;
    for (size_t antenna = 0; antenna < seen->format.antennas; antenna++)
        for (size_t l = 0; l < seen->span_chips; l++)
            hc_signal_set(hc_chip_taps_row(seen, antenna), l,
                          sample_of(response, antenna, peak % step + l * step));
    return response->first_chip * (ptrdiff_t)phases + (ptrdiff_t)peak;
}

/* A mask of 1 passes everything. */
static size_t mask_period(const hc_masked_receiver *receiver) {
    return receiver->config.masks ? receiver->config.channel.format.dilation : 1;
}

/* Fills the rows with what the combiner is given, and `seen` with the response in them. */
static void mask_and_sample(hc_masked_receiver *receiver, const hc_symbols *antennas,
                            size_t first_chip, size_t chips, const hc_chip_taps *response) {
    const size_t phases = response->format.samples_per_chip, period = mask_period(receiver);
    const size_t count = chips + (size_t)2 * MARGIN_CHIPS;
    hc_chip_taps *const seen = &receiver->seen;
    const ptrdiff_t start =
        ((ptrdiff_t)first_chip - MARGIN_CHIPS) * (ptrdiff_t)phases + retime(response, 1, seen);
    const hc_symbols window = hc_signal_part(receiver->window, 0, count * phases);
    for (size_t antenna = 0; antenna < seen->format.antennas; antenna++) {
        hc_comb_read((hc_comb){antennas[antenna], start, 1}, 0, window);
        hc_chip_mask(period, phases, window);
        receiver->rows[antenna].count = count;
        hc_comb_read((hc_comb){window, 0, (ptrdiff_t)phases}, 0, receiver->rows[antenna]);
        for (size_t l = 0; l < seen->span_chips; l++)
            if ((seen->first_chip + (ptrdiff_t)l) % (ptrdiff_t)period)
                hc_signal_set(hc_chip_taps_row(seen, antenna), l, 0);
    }
}

static void solve(hc_masked_receiver *receiver, hc_chip_equaliser *equaliser, double noise_ratio) {
    if (receiver->config.combiner == HC_CHIP_RAKE)
        hc_rake_weights(&receiver->seen, receiver->config.fingers, &receiver->weights);
    else
        hc_chip_equaliser_solve(equaliser, &receiver->seen, noise_ratio, &receiver->weights);
}

void hc_masked_receive_known(hc_masked_receiver *receiver, const hc_symbols *antennas,
                             size_t first_chip, const hc_chip_taps *response, double noise_ratio,
                             hc_symbols chips) {
    /* Without the mask, the response has a gain of N in the signal's band. The equaliser expects
     * white noise, and is told the level that gives it the true SNR there. */
    const double gain = (double)response->format.dilation / (double)mask_period(receiver);
    mask_and_sample(receiver, antennas, first_chip, chips.count, response);
    solve(receiver, receiver->equaliser, gain * gain * noise_ratio);
    hc_weights_apply(receiver->path, &receiver->weights, receiver->rows, MARGIN_CHIPS, chips);
}

void hc_masked_receive_trained(hc_masked_receiver *receiver, const hc_symbols *antennas,
                               size_t first_chip, hc_symbols pilot, hc_symbols chips) {
    hc_chip_taps *const estimate = &receiver->estimate;
    estimate->format = receiver->config.channel.format;
    estimate->first_chip = -(ptrdiff_t)(SPARE_PERIODS * estimate->format.dilation);
    estimate->span_chips = receiver->reach_chips + (size_t)-estimate->first_chip + 1;
    hc_chip_mask(mask_period(receiver), 1, pilot);
    hc_response_estimate(antennas, first_chip, pilot, estimate);
    mask_and_sample(receiver, antennas, first_chip, chips.count, estimate);
    if (receiver->config.combiner == HC_CHIP_RAKE)
        hc_rake_weights(&receiver->seen, receiver->config.fingers, &receiver->weights);
    else
        hc_chip_equaliser_train(receiver->equaliser, receiver->rows, MARGIN_CHIPS, pilot,
                                HC_HS_FACTOR, &receiver->weights);
    hc_weights_apply(receiver->path, &receiver->weights, receiver->rows, MARGIN_CHIPS, chips);
}

/* The samples that pass are those of plain CDMA at 1/N of the chip rate, with white noise. */
double hc_masked_receiver_sinr(hc_masked_receiver *receiver, const hc_chip_taps *response,
                               double noise_ratio) {
    retime(response, response->format.dilation, &receiver->seen);
    solve(receiver, receiver->sparse_equaliser, noise_ratio);
    const hc_weights_output output = hc_weights_assess(&receiver->weights, &receiver->seen);
    return output.noise > 0 ? hc_weights_sinr(output, noise_ratio) : 0;
}
