/* For weights w, the pilots' true correlation R, and their true correlation r with the target:
 *     noise_share = w'w,      self_noise = 1 - 2 w'r + w'R w
 * Both are means over a sample of a block's data. */
#include "phyabs/waveform/estimation_loss.h"

#include "phyabs/waveform/estimator.h"

/* Block 1 of this carrier has a neighbour on each side, and no gap. */
#define BANDWIDTH_MHZ 2.5
enum { CARRIER_BLOCKS = 6, BLOCK = 1 };
/* Shares no factor with the tones of a symbol or the pilots' spacing. */
enum { SAMPLE_STEP = 11 };

/* Only the real part counts, since the weights are real. */
static void correlate_tones(const hc_delay_profile *profile, double middle_s, double *over_tones) {
    for (size_t tap = 0; tap < profile->tap_count; tap++) {
        const hc_complex step =
            hc_rotation(HC_TONE_HZ * (1e-9 * profile->delay_ns[tap] - middle_s));
        hc_complex term = hc_delay_profile_share(profile, tap);
        for (size_t apart = 0; apart < HC_MAX_FILTER_TONES; apart++, term *= step)
            over_tones[apart] += creal(term);
    }
}

static double self_noise_at(const hc_wiener *filter, const hc_wiener_design *design,
                            const double *over_tones, hc_element target, const double *weights) {
    double error = 1;
    for (size_t a = 0; a < filter->count; a++) {
        const hc_element pilot = filter->pilots[a];
        double sum = weights[a] / 2 - hc_wiener_correlation(design, over_tones, target, pilot);
        for (size_t b = 0; b < a; b++)
            sum += weights[b] * hc_wiener_correlation(design, over_tones, pilot, filter->pilots[b]);
        error += 2 * weights[a] * sum;
    }
    return error;
}

static hc_estimation_loss mean_loss(const hc_subframe_plan *plan, const hc_wiener_design *design,
                                    const double *over_tones) {
    hc_wiener filter;
    uint32_t indices[HC_MAX_FILTER_PILOTS];
    hc_estimator_filter(plan, design, BLOCK, &filter, indices);
    double noise_share = 0, self_noise = 0, count = 0;
    for (size_t i = SAMPLE_STEP / 2; i < plan->data.count; i += SAMPLE_STEP) {
        double weights[HC_MAX_FILTER_PILOTS];
        hc_wiener_weigh(&filter, design, plan->data.at[i], weights);
        for (size_t p = 0; p < filter.count; p++) noise_share += weights[p] * weights[p];
        self_noise += self_noise_at(&filter, design, over_tones, plan->data.at[i], weights);
        count++;
    }
    return (hc_estimation_loss){(float)(noise_share / count), (float)(self_noise / count)};
}

hc_estimation_loss hc_estimation_loss_of(bool is_uplink, const hc_delay_profile *profile,
                                         double doppler_hz) {
    if (profile->tap_count == 0) profile = hc_delay_profile_named("eva");
    const hc_waveform_carrier carrier = hc_waveform_carrier_of(
        (hc_waveform_choice){.bandwidth_mhz = BANDWIDTH_MHZ, .is_uplink = is_uplink});
    const hc_allocation allocation = {.window = {0, CARRIER_BLOCKS}, .blocks = {BLOCK, 1}};
    hc_element storage[CARRIER_BLOCKS * HC_BLOCK_SUBCARRIERS * HC_MAX_OFDM_SYMBOLS];
    const hc_subframe_plan plan = hc_plan_subframe(&carrier, allocation, storage);
    const hc_wiener_design design = hc_wiener_design_for(&carrier.format, profile, doppler_hz, 0);
    double over_tones[HC_MAX_FILTER_TONES] = {0};
    correlate_tones(profile, design.middle_s, over_tones);
    return mean_loss(&plan, &design, over_tones);
}
