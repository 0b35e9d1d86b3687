#include "phyabs/utra/receiver/weights.h"

#include "phyabs/utra/chips/pulse.h"

void hc_weights_apply(hc_cpu_path path, const hc_chip_taps *weights, const hc_symbols *antennas,
                      size_t first_chip, hc_symbols chips) {
    const size_t span = weights->span_chips;
    const ptrdiff_t last_chip = (ptrdiff_t)(first_chip + span) + weights->first_chip - 1;
    float re[HC_MAX_SPAN_CHIPS], im[HC_MAX_SPAN_CHIPS];
    hc_signal_clear(chips);
    for (size_t branch = 0; branch < hc_branch_count(weights->format); branch++) {
        for (size_t l = 0; l < span; l++) {
            re[span - 1 - l] = weights->re[branch][l];
            im[span - 1 - l] = -weights->im[branch][l];
        }
        hc_filter_add(path, (hc_symbols){re, im, span},
                      hc_branch(weights->format, antennas, branch, last_chip),
                      (hc_comb){chips, 0, 1}, chips.count);
    }
}

double hc_noise_correlation(hc_chip_format format, size_t branch, size_t other,
                            ptrdiff_t lag_chips) {
    if (branch / format.samples_per_chip != other / format.samples_per_chip) return 0;
    const double phases = ((double)branch - (double)other) / (double)format.samples_per_chip;
    return hc_raised_cosine(((double)lag_chips + phases) / (double)format.dilation);
}

/* The sum over l of other[l + lag] conj(weights[l]), with l a lag in chips. */
static double complex overlap(const hc_chip_taps *weights, size_t branch, const hc_chip_taps *other,
                              size_t other_branch, ptrdiff_t lag_chips) {
    double complex sum = 0;
    for (ptrdiff_t l = weights->first_chip;
         l < weights->first_chip + (ptrdiff_t)weights->span_chips; l++)
        sum += hc_times_conjugate(hc_chip_tap(other, other_branch, l + lag_chips),
                                  hc_chip_tap(weights, branch, l));
    return sum;
}

static double noise_of(const hc_chip_taps *weights) {
    const size_t branches = hc_branch_count(weights->format);
    double noise = 0;
    for (size_t a = 0; a < branches; a++)
        for (size_t b = 0; b < branches; b++)
            for (ptrdiff_t lag = 0; lag < (ptrdiff_t)weights->span_chips; lag++) {
                const double correlation = hc_noise_correlation(weights->format, a, b, lag);
                if (correlation != 0)
                    noise +=
                        (lag ? 2 : 1) * correlation * creal(overlap(weights, b, weights, a, lag));
            }
    return noise;
}

hc_weights_output hc_weights_assess(const hc_chip_taps *weights, const hc_chip_taps *response) {
    hc_weights_output output = {.noise = noise_of(weights)};
    const ptrdiff_t shift = response->first_chip - weights->first_chip;
    for (ptrdiff_t lag = shift + 1 - (ptrdiff_t)weights->span_chips;
         lag < shift + (ptrdiff_t)response->span_chips; lag++) {
        if (lag % (ptrdiff_t)response->format.dilation) continue;
        double complex sum = 0;
        for (size_t branch = 0; branch < hc_branch_count(weights->format); branch++)
            sum += overlap(weights, branch, response, branch, lag);
        if (lag == 0)
            output.gain = sum;
        else
            output.interference += hc_energy_of(sum);
    }
    return output;
}
