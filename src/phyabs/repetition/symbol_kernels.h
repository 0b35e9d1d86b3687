#ifndef HC_PHYABS_REPETITION_SYMBOL_KERNELS_H
#define HC_PHYABS_REPETITION_SYMBOL_KERNELS_H
#include "base/lanes.h"
#include "phyabs/modulation/qam.h"
#include "phyabs/repetition/detector.h"

/* The detectors, on one symbol of each unit. Others call through virtual_link.h. Kernels work on
 * whole vectors, and so write past `count`. */

typedef struct {
    hc_tone_matrix channel, received; /* H as the receiver believes it, and the column y */
    const uint8_t *bits_per_symbol;   /* of each cell */
    size_t count;
} hc_observation;

/* The wanted symbol as gain x + n, with n of variance 1. */
typedef struct {
    float *re, *im, *gain;
} hc_equalised;

/* A soft canceller estimates cells in turn, and then equalises the wanted one. Each step subtracts
 * the other cells' means, and applies the MMSE filter for their variances. */
typedef struct {
    uint8_t cells[HC_MAX_VIRTUAL_CELLS];
    size_t count;
    bool is_parallel; /* no estimate is used before all are made */
} hc_cancelling_plan;

typedef struct {
    /* received += a column of the channel, times its cell's symbols. */
    void (*add_cell)(hc_tone_matrix channel, size_t cell, hc_symbols sent, hc_tone_matrix received);
    /* Writes the column w of nulling.h, and adds its s to `sinr`. */
    void (*design_filter)(hc_detector zf_or_mmse, hc_tone_matrix channel, size_t units,
                          hc_tone_matrix filter, float *sinr);
    void (*apply_filter)(const hc_observation *seen, hc_tone_matrix filter, const float *sinr,
                         hc_equalised result);
    void (*cancel)(const hc_observation *seen, const hc_cancelling_plan *plan, hc_equalised result);
    /* The wanted bits' exact LLRs, over all cells' symbols. Bit b goes to llr + b stride. */
    void (*search)(const hc_observation *seen, size_t stride, float *llr);
} hc_symbol_kernels;

extern const hc_symbol_kernels hc_symbol_kernels_c, hc_symbol_kernels_avx2,
    hc_symbol_kernels_avx512;

void HC_TWIN(hc_search_symbols)(const hc_observation *seen, size_t stride, float *llr);

#endif
