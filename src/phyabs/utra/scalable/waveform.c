#include "phyabs/utra/scalable/waveform.h"

#include <gsl/gsl_sf_trig.h>

#include "base/units.h"
#include "phyabs/utra/chips/filter.h"
#include "phyabs/utra/chips/pulse.h"
#include "phyabs/utra/codes/spreading.h"

enum { SAMPLES = HC_SHAPED_SAMPLES_PER_CHIP, REACH = HC_PULSE_REACH_PERIODS };

void hc_chip_mask(size_t dilation, size_t samples_per_chip, hc_symbols samples) {
    const size_t period = dilation * samples_per_chip;
    for (size_t phase = samples_per_chip; phase < period; phase++)
        for (size_t s = phase; s < samples.count; s += period) samples.re[s] = samples.im[s] = 0;
}

void hc_spread_paired_add(hc_ovsf_code code, size_t dilation, float gain, hc_symbols symbols,
                          hc_symbols chips) {
    for (uint32_t part = 0; part < code.factor; part += code.factor / (uint32_t)dilation)
        hc_spread_add((hc_ovsf_code){code.factor, code.index ^ part}, gain, symbols, chips);
}

/* Raises the rate of every `step`-th input by `factor`, with a short filter for each phase of the
 * output. The taps reach REACH inputs to each side. */
static void upsample(hc_cpu_path path, hc_symbols taps, size_t factor, hc_symbols in, size_t step,
                     hc_symbols out) {
    float re[2 * REACH + 1], im[2 * REACH + 1];
    const hc_symbols branch = {re, im, HC_COUNT(re)};
    const hc_comb ahead = {in, (ptrdiff_t)(REACH * step), (ptrdiff_t)step};
    hc_signal_clear(out);
    for (ptrdiff_t phase = 0; phase < (ptrdiff_t)factor; phase++) {
        hc_comb_read((hc_comb){taps, phase, (ptrdiff_t)factor}, 0, branch);
        hc_filter_add(path, branch, ahead, (hc_comb){out, phase, (ptrdiff_t)factor},
                      (out.count + factor - 1) / factor);
    }
}

/* A sinc under a Blackman window, which keeps the energy of a narrow signal. */
static hc_symbols interpolator_taps(size_t factor, hc_symbols taps) {
    taps.count = HC_PULSE_TAPS(factor);
    for (size_t k = 0; k < taps.count; k++) {
        const double inputs = (double)k / (double)factor - REACH, angle = HC_PI * inputs / REACH;
        const double window = 0.42 + 0.5 * cos(angle) + 0.08 * cos(2 * angle);
        hc_signal_set(taps, k, window * gsl_sf_sinc(inputs) / sqrt((double)factor));
    }
    return taps;
}

void hc_shape_chips(hc_cpu_path path, hc_shaping_form form, size_t dilation, hc_symbols chips,
                    hc_symbols scratch, hc_symbols samples) {
    float re[HC_MAX_FILTER_TAPS], im[HC_MAX_FILTER_TAPS];
    const hc_symbols room = {re, im, HC_MAX_FILTER_TAPS};
    const size_t period = SAMPLES * dilation;
    switch (form) {
    case HC_SHAPE_DIRECT:
        hc_signal_clear(scratch);
        hc_signal_clear(samples);
        for (size_t n = 0; n < chips.count; n++)
            hc_signal_set(scratch, SAMPLES * n, hc_signal_at(chips, n));
        hc_filter_add(path, hc_pulse_taps(period, 0, room),
                      (hc_comb){scratch, (ptrdiff_t)(REACH * period), 1}, (hc_comb){samples, 0, 1},
                      samples.count);
        break;
    case HC_SHAPE_POLYPHASE:
        upsample(path, hc_pulse_taps(period, 0, room), period, chips, dilation, samples);
        break;
    case HC_SHAPE_DECIMATED:
        scratch.count /= dilation;
        upsample(path, hc_pulse_taps(SAMPLES, 0, room), SAMPLES, chips, dilation, scratch);
        upsample(path, interpolator_taps(dilation, room), dilation, scratch, 1, samples);
        break;
    }
}
