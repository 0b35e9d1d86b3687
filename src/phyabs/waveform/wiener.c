#include "phyabs/waveform/wiener.h"

#include <gsl/gsl_linalg.h>
#include <gsl/gsl_sf_bessel.h>
#include <gsl/gsl_sf_trig.h>

#define DESIGN_SNR 100.0

hc_wiener_design hc_wiener_design_for(const hc_ofdm_format *format, const hc_delay_profile *profile,
                                      double doppler_hz, double sector_power) {
    const double span_s = 1e-9 * profile->delay_ns[profile->tap_count - 1];
    const double radians_per_s = profile->fades ? 2 * HC_PI * doppler_hz : 0;
    hc_wiener_design design = {.middle_s = span_s / 2};
    for (int apart = 0; apart < HC_MAX_FILTER_TONES; apart++) {
        const double sectors = 2 * sector_power * cos(2 * HC_PI * apart / HC_SECTOR_PERIOD_TONES);
        design.over_tones[apart] = gsl_sf_sinc(apart * HC_TONE_HZ * span_s);
        design.with_sectors[apart] = design.over_tones[apart] * (1 + sectors);
    }
    for (size_t a = 0; a < format->symbol_count; a++)
        for (size_t b = 0; b <= a; b++)
            design.over_symbols[a][b] = design.over_symbols[b][a] = gsl_sf_bessel_J0(
                radians_per_s * (hc_ofdm_time_s(format, a) - hc_ofdm_time_s(format, b)));
    return design;
}

void hc_wiener_prepare(hc_wiener *filter, const hc_wiener_design *design) {
    const size_t count = filter->count;
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < count; b++)
            filter->factor[a * count + b] =
                hc_wiener_correlation(design, design->with_sectors, filter->pilots[a],
                                      filter->pilots[b]) +
                (a == b) / DESIGN_SNR;
    gsl_matrix_view matrix = gsl_matrix_view_array(filter->factor, count, count);
    gsl_linalg_cholesky_decomp1(&matrix.matrix);
}

void hc_wiener_weigh(const hc_wiener *filter, const hc_wiener_design *design, hc_element target,
                     double *weights) {
    const size_t count = filter->count;
    for (size_t p = 0; p < count; p++)
        weights[p] = hc_wiener_correlation(design, design->over_tones, target, filter->pilots[p]);
    const gsl_matrix_const_view matrix = gsl_matrix_const_view_array(filter->factor, count, count);
    gsl_vector_view vector = gsl_vector_view_array(weights, count);
    gsl_linalg_cholesky_svx(&matrix.matrix, &vector.vector);
}
