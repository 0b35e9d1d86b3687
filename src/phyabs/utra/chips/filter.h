#ifndef HC_PHYABS_UTRA_CHIPS_FILTER_H
#define HC_PHYABS_UTRA_CHIPS_FILTER_H
#include "base/cpu.h"
#include "phyabs/utra/chips/signal.h"

enum { HC_MAX_FILTER_TAPS = 320 };

/* Every `step`-th value of a row, with element 0 at `first`. Elements outside the row read as
 * zero, and what is written to them is lost. */
typedef struct {
    hc_symbols row;
    ptrdiff_t first, step;
} hc_comb;

/* Copies elements `from` onwards, as many as `to` holds. */
void hc_comb_read(hc_comb comb, ptrdiff_t from, hc_symbols to);

/* out[i] += sum over k of taps[k] in[i - k],  for i < count. Taps that are zero cost nothing. */
void hc_filter_add(hc_cpu_path path, hc_symbols taps, hc_comb in, hc_comb out, size_t count);

#endif
