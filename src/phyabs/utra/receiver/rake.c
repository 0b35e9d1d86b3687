#include "phyabs/utra/receiver/rake.h"

void hc_rake_weights(const hc_chip_taps *response, size_t max_fingers, hc_chip_taps *weights) {
    const hc_chip_format format = response->format;
    const size_t phases = format.samples_per_chip, samples = phases * response->span_chips;
    const size_t period = phases * format.dilation;
    double power[HC_MAX_SAMPLES_PER_CHIP * HC_MAX_SPAN_CHIPS] = {0};
    for (size_t s = 0; s < samples; s++)
        for (size_t antenna = 0; antenna < format.antennas; antenna++)
            power[s] += hc_energy_of(hc_chip_tap(response, antenna * phases + s % phases,
                                                 response->first_chip + (ptrdiff_t)(s / phases)));
    *weights = (hc_chip_taps){
        .format = format, .first_chip = response->first_chip, .span_chips = response->span_chips};
    for (size_t finger = 0; finger < max_fingers; finger++) {
        size_t best = 0;
        for (size_t s = 1; s < samples; s++)
            if (power[s] > power[best]) best = s;
        if (power[best] == 0) return;
        const size_t l = best / phases;
        for (size_t antenna = 0; antenna < format.antennas; antenna++) {
            const size_t branch = antenna * phases + best % phases;
            weights->re[branch][l] = response->re[branch][l];
            weights->im[branch][l] = response->im[branch][l];
        }
        for (size_t s = best < period ? 0 : best - period + 1; s < samples && s < best + period;
             s++)
            power[s] = 0;
    }
}

double complex hc_pilot_correlate(hc_comb comb, ptrdiff_t from, hc_symbols pilot) {
    enum { BLOCK = 256 };
    float re[BLOCK], im[BLOCK];
    double complex total = 0;
    for (size_t done = 0; done < pilot.count; done += BLOCK) {
        const size_t count = pilot.count - done < BLOCK ? pilot.count - done : BLOCK;
        hc_comb_read(comb, from + (ptrdiff_t)done, (hc_symbols){re, im, count});
        float sum_re = 0, sum_im = 0;
        for (size_t n = 0; n < count; n++) {
            sum_re += re[n] * pilot.re[done + n] + im[n] * pilot.im[done + n];
            sum_im += im[n] * pilot.re[done + n] - re[n] * pilot.im[done + n];
        }
        total += hc_complex_of(sum_re, sum_im);
    }
    return total;
}

void hc_response_estimate(const hc_symbols *antennas, size_t first_chip, hc_symbols pilot,
                          hc_chip_taps *response) {
    const double energy = creal(hc_pilot_correlate((hc_comb){pilot, 0, 1}, 0, pilot));
    for (size_t branch = 0; branch < hc_branch_count(response->format); branch++) {
        const hc_comb comb = hc_branch(response->format, antennas, branch,
                                       (ptrdiff_t)first_chip + response->first_chip);
        for (size_t l = 0; l < response->span_chips; l++)
            hc_signal_set(hc_chip_taps_row(response, branch), l,
                          hc_pilot_correlate(comb, (ptrdiff_t)l, pilot) / energy);
    }
}
