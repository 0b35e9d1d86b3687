#include "phyabs/utra/kernels.h"

#include "base/lanes_complex.h"
#include "base/lanes_octets.h"
#include "phyabs/coding/ctc/trellis.h"
#include "phyabs/utra/turbo/trellis.h"

static void filter(const hc_filter_tap *taps, size_t tap_count, hc_symbols in, hc_symbols out) {
    enum { VECTORS = HC_FILTER_GROUP / HC_MAX_LANES };
    for (size_t i = 0; i < out.count; i += (size_t)VECTORS * HC_LANES) {
        hc_vc sums[VECTORS] = {0};
        for (const hc_filter_tap *tap = taps; tap < taps + tap_count; tap++) {
            const hc_vc weight = {hc_vf_set(tap->re), hc_vf_set(tap->im)};
#pragma GCC unroll 4
            for (size_t v = 0; v < VECTORS; v++) {
                const size_t at = i + v * HC_LANES + tap->offset;
                const hc_vc value = {hc_vf_load(in.re + at), hc_vf_load(in.im + at)};
                sums[v] = hc_vc_add_product(sums[v], weight, value);
            }
        }
#pragma GCC unroll 4
        for (size_t v = 0; v < VECTORS; v++) {
            hc_vf_store(out.re + i + v * HC_LANES, sums[v].re);
            hc_vf_store(out.im + i + v * HC_LANES, sums[v].im);
        }
    }
}

/* Three steps lead from any state to any other, so alpha and beta each span six branches. */
_Static_assert(13 * HC_TRELLIS_MAX_BRANCH <= INT16_MAX, "no sum overflows");

#define BY_STATE(f, u) HC_OCTET(HC_CTC_EACH_STATE(f, u))
#define PARITY_SIGN(s, u) (1 - 2 * HC_TURBO_PARITY(s, u))

HC_INLINE hc_vo known_of(hc_vo input) {
    return hc_vo_add(hc_vo_spread(input, HC_STEP_SYSTEMATIC), hc_vo_spread(input, HC_STEP_PRIOR));
}

/* The metric of the branch that leaves each state with input 0; with input 1 it is negated. A bit
 * adds or subtracts its whole LLR, so differences of metrics are twice LLRs. */
HC_INLINE hc_vo branch_of(hc_vo input) {
    return hc_vo_add(known_of(input), hc_vo_mul(hc_vo_spread(input, HC_STEP_PARITY),
                                                hc_vo_set(BY_STATE(PARITY_SIGN, 0))));
}

HC_INLINE hc_vo better_of(hc_vo zero, hc_vo one) {
    const hc_vo best = hc_vo_max(zero, one);
    return hc_vo_sub(best, hc_vo_spread(best, 0));
}

/* From the paths through each state with input 0, and with input 1. */
HC_INLINE hc_vo output_of(hc_vo zero, hc_vo one, hc_vo known) {
    enum { HALF = 1 << 14, THREE_QUARTERS = 3 << 13, MOST = HC_TRELLIS_MAX_EXTRINSIC };
    hc_vo best = hc_vo_max(hc_vo_weave(zero, one, 0), hc_vo_weave(zero, one, 1));
    best = hc_vo_max(best, hc_vo_pick(best, HC_OCTET(4, 5, 6, 7, 0, 1, 2, 3)));
    best = hc_vo_max(best, hc_vo_pick(best, HC_OCTET(2, 3, 0, 1, 6, 7, 4, 5)));
    const hc_vo twice = hc_vo_sub(best, hc_vo_pick(best, HC_OCTET(1, 0, 3, 2, 5, 4, 7, 6)));
    const hc_vo news =
        hc_vo_sub(hc_vo_scale(twice, hc_vo_all(HALF)), hc_vo_mul(known, hc_vo_set(HC_OCTET(1))));
    const hc_vo scaled = hc_vo_scale(news, hc_vo_all(THREE_QUARTERS));
    return hc_vo_min(hc_vo_max(scaled, hc_vo_all(-MOST)), hc_vo_all(MOST));
}

/* Alpha waits in the outputs until the backward run replaces it. */
static void run_trellis(hc_trellis *trellis) {
    const hc_trellis_octet *const inputs = trellis->inputs;
    hc_trellis_octet *const outputs = trellis->outputs;
    const size_t steps = trellis->steps;
    for (size_t window = 0; window < HC_TRELLIS_WINDOWS; window += HC_OCTETS) {
        hc_vo alpha = hc_vo_load(trellis->alpha + window),
              beta = hc_vo_load(trellis->beta + window);
        for (size_t i = window; i < steps; i += HC_TRELLIS_WINDOWS) {
            const hc_vo branch = branch_of(hc_vo_load(inputs + i));
            hc_vo_store(outputs + i, alpha);
            alpha = better_of(hc_vo_pick(hc_vo_add(alpha, branch), BY_STATE(HC_TURBO_PREVIOUS, 0)),
                              hc_vo_pick(hc_vo_sub(alpha, branch), BY_STATE(HC_TURBO_PREVIOUS, 1)));
        }
        for (size_t i = steps + window; i >= HC_TRELLIS_WINDOWS;) {
            i -= HC_TRELLIS_WINDOWS;
            const hc_vo input = hc_vo_load(inputs + i), before = hc_vo_load(outputs + i);
            const hc_vo branch = branch_of(input);
            const hc_vo zero = hc_vo_add(hc_vo_pick(beta, BY_STATE(HC_TURBO_NEXT, 0)), branch);
            const hc_vo one = hc_vo_sub(hc_vo_pick(beta, BY_STATE(HC_TURBO_NEXT, 1)), branch);
            beta = better_of(zero, one);
            hc_vo_store(outputs + i, output_of(hc_vo_add(before, zero), hc_vo_add(before, one),
                                               known_of(input)));
        }
        hc_vo_store(trellis->alpha + window, alpha);
        hc_vo_store(trellis->beta + window, beta);
    }
}

const hc_utra_kernels HC_TWIN(hc_utra_kernels) = {filter, run_trellis};
