#include "phyabs/utra/chips/filter.h"

#include "phyabs/utra/kernels.h"

enum { BLOCK = 16 * HC_FILTER_GROUP };

/* Of `count` elements from `from` on, those that lie inside the row. */
typedef struct {
    size_t skipped, count;
    float *re, *im;
} inner_part;

static inner_part inside(hc_comb comb, ptrdiff_t from, size_t count) {
    const ptrdiff_t start = comb.first + from * comb.step;
    const ptrdiff_t skipped = start < 0 ? (comb.step - 1 - start) / comb.step : 0;
    ptrdiff_t end = ((ptrdiff_t)comb.row.count - start + comb.step - 1) / comb.step;
    if (end > (ptrdiff_t)count) end = (ptrdiff_t)count;
    if (end <= skipped) return (inner_part){0, 0, comb.row.re, comb.row.im};
    const ptrdiff_t at = start + skipped * comb.step;
    return (inner_part){(size_t)skipped, (size_t)(end - skipped), comb.row.re + at,
                        comb.row.im + at};
}

void hc_comb_read(hc_comb comb, ptrdiff_t from, hc_symbols to) {
    const inner_part part = inside(comb, from, to.count);
    if (part.count < to.count) hc_signal_clear(to);
    float *restrict const re = to.re + part.skipped, *restrict const im = to.im + part.skipped;
    for (size_t i = 0; i < part.count; i++) {
        re[i] = part.re[i * (size_t)comb.step];
        im[i] = part.im[i * (size_t)comb.step];
    }
}

static void comb_add(hc_comb comb, ptrdiff_t from, hc_symbols values) {
    const inner_part part = inside(comb, from, values.count);
    for (size_t i = 0; i < part.count; i++) {
        part.re[i * (size_t)comb.step] += values.re[part.skipped + i];
        part.im[i * (size_t)comb.step] += values.im[part.skipped + i];
    }
}

void hc_filter_add(hc_cpu_path path, hc_symbols taps, hc_comb in, hc_comb out, size_t count) {
    hc_filter_tap live[HC_MAX_FILTER_TAPS];
    size_t live_count = 0;
    for (size_t k = 0; k < taps.count; k++)
        if (taps.re[k] != 0 || taps.im[k] != 0)
            live[live_count++] = (hc_filter_tap){taps.re[k], taps.im[k], taps.count - 1 - k};
    if (live_count == 0) return;
    _Alignas(64) float window[2][BLOCK + HC_MAX_FILTER_TAPS], sums[2][BLOCK];
    for (size_t done = 0; done < count; done += BLOCK) {
        const hc_symbols block = {sums[0], sums[1], count - done < BLOCK ? count - done : BLOCK};
        const size_t groups = (block.count + HC_FILTER_GROUP - 1) / HC_FILTER_GROUP;
        const hc_symbols read = {window[0], window[1], groups * HC_FILTER_GROUP + taps.count - 1};
        hc_comb_read(in, (ptrdiff_t)done + 1 - (ptrdiff_t)taps.count, read);
        HC_TWIN_FOR(path, hc_utra_kernels)->filter(live, live_count, read, block);
        comb_add(out, (ptrdiff_t)done, block);
    }
}
