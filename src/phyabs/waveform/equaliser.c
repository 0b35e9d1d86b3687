#include "phyabs/waveform/equaliser.h"

#include <string.h>

struct hc_equaliser {
    const hc_subframe_plan *plan;
    int32_t punctured_tone;
    hc_fourier *despreader;
    hc_complex *matched; /* the sum of conj(h) y */
    double *power;       /* the sum of |h|^2 */
    double disturbance, observations;
};

hc_equaliser *hc_equaliser_create(const hc_subframe_plan *plan, int32_t punctured_tone,
                                  hc_arena *arena) {
    const hc_equaliser parts = {.plan = plan,
                                .punctured_tone = punctured_tone,
                                .despreader = hc_fourier_create(hc_plan_tones(plan), arena),
                                .matched = HC_NEW(arena, hc_complex, plan->data.count),
                                .power = HC_NEW(arena, double, plan->data.count)};
    hc_equaliser *const equaliser = HC_NEW(arena, hc_equaliser, 1);
    if (arena->failed) return NULL;
    *equaliser = parts;
    return equaliser;
}

void hc_equaliser_add_antenna(hc_equaliser *equaliser, const hc_transmission *sent,
                              hc_tone_grid received, const hc_complex *response) {
    const hc_element_list data = equaliser->plan->data;
    for (size_t i = 0; i < data.count; i++) {
        if (data.at[i].tone == equaliser->punctured_tone) continue;
        const hc_complex y = *hc_tone_grid_at(received, data.at[i]);
        equaliser->matched[i] += conj(response[i]) * y;
        equaliser->power[i] += hc_power_of(response[i]);
        equaliser->disturbance +=
            hc_power_of(y - response[i] * *hc_tone_grid_at(sent->grid, data.at[i]));
        equaliser->observations++;
    }
}

/* Leaves what a flat channel of the same SINR would have. With m the mean of p / (p + noise), the
 * equaliser gives m x and a disturbance of power m (1 - m). */
static void despread(hc_equaliser *equaliser, size_t first, double noise) {
    const size_t tones = hc_plan_tones(equaliser->plan);
    hc_complex *const matched = equaliser->matched + first;
    double *const power = equaliser->power + first;
    double lost = 0; /* 1 - m */
    for (size_t k = 0; k < tones; k++) {
        matched[k] /= power[k] + noise;
        lost += noise / (power[k] + noise) / (double)tones;
    }
    hc_fourier_inverse(equaliser->despreader, matched);
    for (size_t k = 0; k < tones; k++) {
        matched[k] *= noise / lost;
        power[k] = noise * (1 - lost) / lost;
    }
}

double hc_equaliser_finish(hc_equaliser *equaliser, const hc_transmission *sent, size_t count,
                           hc_equalised symbols) {
    const hc_subframe_plan *const plan = equaliser->plan;
    const double noise = equaliser->disturbance / equaliser->observations;
    for (size_t first = 0; plan->carrier->is_uplink && first < count; first += hc_plan_tones(plan))
        despread(equaliser, first, noise);
    for (size_t i = 0; i < count; i++) {
        const double gain = equaliser->power[i] > 0 ? sqrt(equaliser->power[i] / noise) : 0;
        const hc_complex symbol =
            gain > 0 ? equaliser->matched[i] * conj(sent->scrambling[i]) / (gain * noise) : 0;
        symbols.re[i] = (float)creal(symbol);
        symbols.im[i] = (float)cimag(symbol);
        symbols.gain[i] = (float)gain;
    }
    memset(equaliser->matched, 0, plan->data.count * sizeof *equaliser->matched);
    memset(equaliser->power, 0, plan->data.count * sizeof *equaliser->power);
    equaliser->disturbance = equaliser->observations = 0;
    return noise;
}
