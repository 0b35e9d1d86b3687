#ifndef HC_PHYABS_UTRA_KERNELS_H
#define HC_PHYABS_UTRA_KERNELS_H
#include "phyabs/modulation/qam.h"

/* The two hot loops of the UTRA chain, private to chips/filter.c and turbo/decoder.c. */

typedef struct {
    float re, im;
    size_t offset;
} hc_filter_tap;

/* Metrics are in steps of the LLRs that they come from, which stay within these. */
enum {
    HC_TRELLIS_WINDOWS = 4,
    HC_TRELLIS_MAX_LLR = 511,
    HC_TRELLIS_MAX_EXTRINSIC = 1279,
    HC_TRELLIS_MAX_BRANCH = 2 * HC_TRELLIS_MAX_LLR + HC_TRELLIS_MAX_EXTRINSIC,
};

/* The places of an octet that holds a trellis step's input, and of one that holds its output. */
enum { HC_STEP_SYSTEMATIC, HC_STEP_PARITY, HC_STEP_PRIOR };
enum { HC_STEP_EXTRINSIC, HC_STEP_NEGATED_POSTERIOR };

typedef struct {
    _Alignas(16) int16_t at[8];
} hc_trellis_octet;

/* One constituent code, cut into windows. Step i of window w is at HC_TRELLIS_WINDOWS i + w. */
typedef struct {
    size_t steps;
    hc_trellis_octet *inputs, *outputs;
    /* Each window's metrics by state: at its start before a pass, and at its end afterwards. */
    hc_trellis_octet alpha[HC_TRELLIS_WINDOWS], beta[HC_TRELLIS_WINDOWS];
} hc_trellis;

typedef struct {
    /* out[i] = sum of tap x in[i + offset]. Both rows have room for whole groups of
     * HC_FILTER_GROUP outputs. */
    void (*filter)(const hc_filter_tap *taps, size_t tap_count, hc_symbols in, hc_symbols out);
    /* One max-log-MAP pass, with extrinsic LLRs scaled by 3/4. */
    void (*run_trellis)(hc_trellis *trellis);
} hc_utra_kernels;

enum { HC_FILTER_GROUP = 64 };

extern const hc_utra_kernels hc_utra_kernels_c, hc_utra_kernels_avx2, hc_utra_kernels_avx512;

#endif
