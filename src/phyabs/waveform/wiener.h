#ifndef HC_PHYABS_WAVEFORM_WIENER_H
#define HC_PHYABS_WAVEFORM_WIENER_H
#include "layout/fading/delay_profile.h"
#include "phyabs/waveform/ofdm.h"

/* A robust Wiener filter over frequency and time, from some pilots to any element near them:
 *     w = (R (1 + sectors) + I / snr)^-1 r,      R(df, dt) = sinc(df span) J0(2 pi doppler dt)
 * The receiver knows the span of the delays and the greatest Doppler shift, but neither the taps
 * nor the SNR: it takes the delays as evenly spread, and the SNR as 20 dB. The weights are real
 * once the middle of the span is turned to delay 0. */

enum { HC_MAX_FILTER_PILOTS = 32, HC_MAX_FILTER_TONES = 64 };

/* A sector's pilots turn by sector / 9 of a cycle from tone to tone, for sector 0, 1 or -1. The
 * sequences are orthogonal over three pilots that are three tones apart. */
enum { HC_SECTOR_PERIOD_TONES = 9 };

typedef struct {
    double middle_s;
    double over_tones[HC_MAX_FILTER_TONES], with_sectors[HC_MAX_FILTER_TONES];
    double over_symbols[HC_MAX_OFDM_SYMBOLS][HC_MAX_OFDM_SYMBOLS];
} hc_wiener_design;

/* `sector_power` is that of each other sector's pilots, over the wanted ones'. */
hc_wiener_design hc_wiener_design_for(const hc_ofdm_format *format, const hc_delay_profile *profile,
                                      double doppler_hz, double sector_power);

/* Fill in the pilots, then prepare. Pilots and targets span under HC_MAX_FILTER_TONES. */
typedef struct {
    hc_element pilots[HC_MAX_FILTER_PILOTS];
    size_t count;
    double factor[HC_MAX_FILTER_PILOTS * HC_MAX_FILTER_PILOTS]; /* Cholesky's */
} hc_wiener;

void hc_wiener_prepare(hc_wiener *filter, const hc_wiener_design *design);
/* Writes a weight for each pilot. */
void hc_wiener_weigh(const hc_wiener *filter, const hc_wiener_design *design, hc_element target,
                     double *weights);

/* The correlation of two elements, from its parts over frequency and over time. */
static inline double hc_wiener_correlation(const hc_wiener_design *design, const double *over_tones,
                                           hc_element a, hc_element b) {
    return over_tones[a.tone > b.tone ? a.tone - b.tone : b.tone - a.tone] *
           design->over_symbols[a.symbol][b.symbol];
}

#endif
