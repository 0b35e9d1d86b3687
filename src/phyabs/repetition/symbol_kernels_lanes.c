#include "phyabs/repetition/symbol_kernels.h"

#include "phyabs/repetition/constellation.h"
#include "phyabs/repetition/nulling.h"

static void add_cell(hc_tone_matrix channel, size_t cell, hc_symbols sent,
                     hc_tone_matrix received) {
    for (size_t unit = 0; unit < sent.count; unit += HC_LANES) {
        const hc_vc x = {hc_vf_load(sent.re + unit), hc_vf_load(sent.im + unit)};
        for (size_t row = 0; row < channel.rows; row++)
            hc_vc_store(received, row, 0, unit,
                        hc_vc_add_product(hc_vc_load(received, row, 0, unit),
                                          hc_vc_load(channel, row, cell, unit), x));
    }
}

static void design_filter(hc_detector detector, hc_tone_matrix channel, size_t units,
                          hc_tone_matrix filter, float *sinr) {
    const size_t rows = channel.rows, cells = channel.columns;
    for (size_t unit = 0; unit < units; unit += HC_LANES) {
        hc_columns h;
        hc_load_columns(rows, cells, channel, unit, &h);
        const hc_vf gained = hc_null_others(rows, cells, detector != HC_DETECTOR_ZF, &h);
        hc_vf_store(sinr + unit, hc_vf_load(sinr + unit) + gained);
        for (size_t row = 0; row < rows; row++) hc_vc_store(filter, row, 0, unit, h.at[0][row]);
    }
}

/* gain x + n, with n of variance 1. */
typedef struct {
    hc_vc value;
    hc_vf gain;
} equalised;

static inline equalised normalise(hc_vc filtered, hc_vf sinr) {
    const hc_vf gain = hc_vf_sqrt(sinr);
    return (equalised){hc_vc_scale(filtered, 1.0F / (gain + 1e-15F)), gain};
}

static inline void store(hc_equalised result, size_t unit, equalised symbol) {
    hc_vf_store(result.re + unit, symbol.value.re);
    hc_vf_store(result.im + unit, symbol.value.im);
    hc_vf_store(result.gain + unit, symbol.gain);
}

static void apply_filter(const hc_observation *seen, hc_tone_matrix filter, const float *sinr,
                         hc_equalised result) {
    for (size_t unit = 0; unit < seen->count; unit += HC_LANES) {
        hc_vc sum = hc_vc_zero();
        for (size_t row = 0; row < filter.rows; row++)
            sum = hc_vc_add_conjugate_product(sum, hc_vc_load(seen->received, row, 0, unit),
                                              hc_vc_load(filter, row, 0, unit));
        store(result, unit, normalise(sum, hc_vf_load(sinr + unit)));
    }
}

/* What is known of each cell's symbol. */
typedef struct {
    hc_vc mean[HC_MAX_VIRTUAL_CELLS];
    hc_vf variance[HC_MAX_VIRTUAL_CELLS];
} beliefs;

static equalised equalise(const hc_observation *seen, size_t unit, const beliefs *known,
                          size_t cell) {
    const size_t rows = seen->channel.rows, cells = seen->channel.columns;
    hc_columns h;
    hc_vc rest[HC_MAX_VIRTUAL_ROWS];
    for (size_t row = 0; row < rows; row++) {
        rest[row] = hc_vc_load(seen->received, row, 0, unit);
        h.at[0][row] = hc_vc_load(seen->channel, row, cell, unit);
    }
    for (size_t column = 1; column < cells; column++) {
        const size_t other = (cell + column) % cells;
        const hc_vc negated_mean = hc_vc_scale(known->mean[other], hc_vf_set(-1));
        const hc_vf deviation = hc_vf_sqrt(known->variance[other]);
        for (size_t row = 0; row < rows; row++) {
            const hc_vc element = hc_vc_load(seen->channel, row, other, unit);
            rest[row] = hc_vc_add_product(rest[row], element, negated_mean);
            h.at[column][row] = hc_vc_scale(element, deviation);
        }
    }
    const hc_vf sinr = hc_null_others(rows, cells, true, &h);
    return normalise(hc_inner_product(rows, h.at[0], rest), sinr);
}

/* The mean of one axis of x, given gain x + n. Adds its variance to `variance`. */
static hc_vf axis_mean(uint32_t axis_bits, hc_vf value, hc_vf gain, hc_vf *variance) {
    const uint32_t points = 1U << axis_bits;
    hc_vf weight[1 << HC_MAX_AXIS_BITS], nearest = hc_vf_set(INFINITY);
    for (uint32_t p = 0; p < points; p++) {
        const hc_vf offset = value - gain * hc_qam_level(axis_bits, p);
        weight[p] = offset * offset;
        nearest = hc_vf_min(nearest, weight[p]);
    }
    hc_vf total = hc_vf_set(0), mean = total, spread = total;
    for (uint32_t p = 0; p < points; p++) {
        weight[p] = hc_likelihood(weight[p] - nearest);
        total += weight[p];
        mean += weight[p] * hc_qam_level(axis_bits, p);
    }
    mean /= total;
    for (uint32_t p = 0; p < points; p++) {
        const hc_vf offset = mean - hc_qam_level(axis_bits, p);
        spread += weight[p] * (offset * offset + 1e-12F);
    }
    *variance += spread / total;
    return mean;
}

static void believe(beliefs *known, size_t cell, uint32_t bits_per_symbol, equalised symbol) {
    hc_vf *const variance = &known->variance[cell];
    *variance = hc_vf_set(0);
    known->mean[cell].re = axis_mean(bits_per_symbol / 2, symbol.value.re, symbol.gain, variance);
    known->mean[cell].im = axis_mean(bits_per_symbol / 2, symbol.value.im, symbol.gain, variance);
}

static void cancel(const hc_observation *seen, const hc_cancelling_plan *plan,
                   hc_equalised result) {
    beliefs prior = {0};
    for (size_t cell = 0; cell < seen->channel.columns; cell++) prior.variance[cell] = hc_vf_set(1);
    for (size_t unit = 0; unit < seen->count; unit += HC_LANES) {
        beliefs known = prior;
        for (size_t step = 0; step < plan->count; step++) {
            const size_t cell = plan->cells[step];
            believe(&known, cell, seen->bits_per_symbol[cell],
                    equalise(seen, unit, plan->is_parallel ? &prior : &known, cell));
        }
        store(result, unit, equalise(seen, unit, &known, 0));
    }
}

const hc_symbol_kernels HC_TWIN(hc_symbol_kernels) = {add_cell, design_filter, apply_filter, cancel,
                                                      HC_TWIN(hc_search_symbols)};
