#include "phyabs/receiver/combiner.h"
#include "phyabs/repetition/nulling.h"

HC_INLINE void sinr_of_all(size_t rows, size_t cells, bool is_mmse, hc_tone_matrix channel,
                           size_t units, float *sinr) {
    for (size_t unit = 0; unit < units; unit += HC_LANES) {
        hc_columns h;
        hc_load_columns(rows, cells, channel, unit, &h);
        hc_vf_store(sinr + unit, hc_null_others(rows, cells, is_mmse, &h));
    }
}

HC_INLINE void mmse_sinr(size_t rows, hc_tone_matrix channel, size_t units, float *sinr) {
    if (channel.columns == 2)
        sinr_of_all(rows, 2, true, channel, units, sinr);
    else if (channel.columns == 3)
        sinr_of_all(rows, 3, true, channel, units, sinr);
    else
        sinr_of_all(rows, 4, true, channel, units, sinr);
}

/* The usual sizes are constants, so that their loops unroll. */
static void linear_sinr(hc_detector detector, hc_tone_matrix channel, size_t units, float *sinr) {
    const bool is_mmse = detector != HC_DETECTOR_ZF;
    const bool is_usual = is_mmse && channel.columns >= 2 && channel.columns <= 4;
    if (is_usual && channel.rows == 2)
        mmse_sinr(2, channel, units, sinr);
    else if (is_usual && channel.rows == 4)
        mmse_sinr(4, channel, units, sinr);
    else
        sinr_of_all(channel.rows, channel.columns, is_mmse, channel, units, sinr);
}

const hc_virtual_kernels HC_TWIN(hc_virtual_kernels) = {linear_sinr, HC_TWIN(hc_whiten)};
