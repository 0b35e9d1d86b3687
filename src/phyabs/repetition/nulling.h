#ifndef HC_PHYABS_REPETITION_NULLING_H
#define HC_PHYABS_REPETITION_NULLING_H
#include "base/lanes_complex.h"
#include "phyabs/repetition/detector.h"

/* The linear filters, for vector sources. Modified Gram-Schmidt takes from column h its parts along
 * the other columns B. What is left is the ZF filter w; with [h; 0] and [B; I] it is the MMSE
 * filter. Either way its squared length s is the SINR, and w* y = s x + noise of variance s.
 * Unlike H* H, this keeps its precision when strong columns nearly align. */

typedef struct {
    hc_vc at[HC_MAX_VIRTUAL_CELLS][HC_MAX_VIRTUAL_ROWS + HC_MAX_VIRTUAL_CELLS]; /* [column][row] */
} hc_columns;

HC_INLINE hc_vc hc_vc_zero(void) { return (hc_vc){hc_vf_set(0), hc_vf_set(0)}; }

HC_INLINE void hc_load_columns(size_t rows, size_t cells, hc_tone_matrix channel, size_t unit,
                               hc_columns *h) {
#pragma GCC unroll 4
    for (size_t cell = 0; cell < cells; cell++)
#pragma GCC unroll 4
        for (size_t row = 0; row < rows; row++)
            h->at[cell][row] = hc_vc_load(channel, row, cell, unit);
}

HC_INLINE hc_vf hc_squared_length(size_t rows, const hc_vc *a) {
    hc_vf sum = hc_vf_set(0);
#pragma GCC unroll 4
    for (size_t row = 0; row < rows; row++) sum += hc_vc_norm(a[row]);
    return sum;
}

/* w* a */
HC_INLINE hc_vc hc_inner_product(size_t rows, const hc_vc *w, const hc_vc *a) {
    hc_vc sum = hc_vc_zero();
#pragma GCC unroll 4
    for (size_t row = 0; row < rows; row++) sum = hc_vc_add_conjugate_product(sum, a[row], w[row]);
    return sum;
}

/* a += factor b */
HC_INLINE void hc_add_multiple(size_t rows, hc_vc *a, hc_vc factor, const hc_vc *b) {
#pragma GCC unroll 4
    for (size_t row = 0; row < rows; row++) a[row] = hc_vc_add_product(a[row], factor, b[row]);
}

/* Leaves w in column 0, spoils the others, and returns s. */
HC_INLINE hc_vf hc_null_others(size_t rows, size_t cells, bool is_mmse, hc_columns *h) {
    if (cells == 0) __builtin_unreachable();
    /* ZF passes over a column of which only rounding is left: it lies in the span of the others. */
    hc_vf rounding[HC_MAX_VIRTUAL_CELLS];
#pragma GCC unroll 4
    for (size_t cell = 1; !is_mmse && cell < cells; cell++)
        rounding[cell] = 1e-10F * hc_squared_length(rows, h->at[cell]) + 1e-20F;
#pragma GCC unroll 4
    for (size_t done = 0; done < cells - 1; done++) {
        const size_t pivot = cells - 1 - done, height = is_mmse ? rows + done : rows;
        const hc_vf length = hc_squared_length(height, h->at[pivot]);
        /* The pivot's 1 from I lies in row `height`, where the other columns are still 0. */
        const hc_vf scale = is_mmse ? -1.0F / (length + 1.0F)
                                    : hc_vf_if_less(rounding[pivot], length,
                                                    -1.0F / (length + 1e-30F), hc_vf_set(0));
#pragma GCC unroll 4
        for (size_t cell = 0; cell < pivot; cell++) {
            const hc_vc factor =
                hc_vc_scale(hc_inner_product(height, h->at[pivot], h->at[cell]), scale);
            hc_add_multiple(height, h->at[cell], factor, h->at[pivot]);
            if (is_mmse) h->at[cell][height] = factor;
        }
    }
    return hc_squared_length(is_mmse ? rows + cells - 1 : rows, h->at[0]);
}

#endif
