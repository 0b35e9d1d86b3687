#include "phyabs/abstraction/measure/plan.h"

#include <math.h>

#include "phyabs/abstraction/block_model.h"

enum { MAX_SIZES = 256 };

/* A size that the MCS makes, and the true rates at which it does. */
typedef struct {
    hc_block_format format;
    double low_rate, high_rate;
} block_size;

typedef struct {
    size_t count;
    block_size sizes[MAX_SIZES];
} size_list;

static double bits_of(const block_size *size) { return size->format.shape.block_bits; }

static bool list_sizes(size_list *list, const hc_code *code, hc_mcs mcs, hc_error *error) {
    list->count = 0;
    for (uint32_t symbols = HC_MIN_BLOCK_SYMBOLS;; symbols += 1 + symbols / 512) {
        hc_block_format format;
        if (!hc_block_format_init(&format, code, mcs, symbols, error)) return false;
        if (format.shape.code_blocks > 1) return true;
        const double rate = hc_block_format_rate(&format);
        if (list->count && bits_of(&list->sizes[list->count - 1]) == format.shape.block_bits)
            list->sizes[list->count - 1].low_rate = rate;
        else if (list->count < MAX_SIZES)
            list->sizes[list->count++] = (block_size){format, rate, rate};
        else
            return hc_fail(error, "code %s has more than %d block sizes", code->name, MAX_SIZES);
    }
}

/* LDPC's base graphs have rates 1/5 and 1/3; within one, the rate steps by less than 1.25. */
static bool share_mother_code(const block_size *a, const block_size *b) {
    const double ratio =
        bits_of(a) * b->format.shape.buffer_bits / (bits_of(b) * a->format.shape.buffer_bits);
    return fabs(log(ratio)) < log(1.35);
}

/* A pair of curves that spans the rates of the sizes near `chosen`, and at least 2 % either way. */
static void add_pair(hc_mcs_plan *plan, const size_list *list, const block_size *chosen) {
    double low = INFINITY, high = 0;
    for (const block_size *size = list->sizes; size < list->sizes + list->count; size++) {
        if (fabs(log(bits_of(size) / bits_of(chosen))) > log(1.3)) continue;
        low = fmin(low, size->low_rate);
        high = fmax(high, size->high_rate);
    }
    const double middle = sqrt(low * high);
    high = fmin(fmax(high, 1.02 * middle), HC_MAX_CODE_RATE);
    low = fmin(low, high / 1.04);
    const double bits_per_symbol = chosen->format.bits_per_symbol;
    hc_block_format *const pair = plan->curves + plan->curve_count;
    pair[0] = pair[1] = chosen->format;
    pair[0].symbols = (uint32_t)ceil(bits_of(chosen) / (low * bits_per_symbol));
    pair[1].symbols = (uint32_t)ceil(bits_of(chosen) / (high * bits_per_symbol));
    plan->curve_count += 2;
}

/* Sizes from `first` to `last` of one mother code, evenly spaced in their logarithm. */
static bool add_run(hc_mcs_plan *plan, const size_list *list, const block_size *first,
                    const block_size *last, double size_ratio, hc_error *error) {
    const double span = bits_of(last) / bits_of(first);
    const double steps = fmax(1, round(log(span) / log(size_ratio)));
    size_t step = 0;
    for (const block_size *size = first; size <= last; size++) {
        if (size < last && bits_of(size) < bits_of(first) * pow(span, (double)step / steps))
            continue;
        if (plan->curve_count == HC_TABLE_MAX_CURVES)
            return hc_fail(error, "an MCS needs more than %d curves", HC_TABLE_MAX_CURVES);
        add_pair(plan, list, size);
        step++;
    }
    return true;
}

bool hc_mcs_plan_init(hc_mcs_plan *plan, const hc_code *code, hc_mcs mcs, double size_ratio,
                      hc_error *error) {
    size_list list;
    if (!list_sizes(&list, code, mcs, error)) return false;
    plan->curve_count = 0;
    const block_size *first = list.sizes, *const end = list.sizes + list.count;
    for (const block_size *size = first; size < end; size++) {
        if (size + 1 < end && share_mother_code(size, size + 1)) continue;
        if (!add_run(plan, &list, first, size, size_ratio, error)) return false;
        first = size + 1;
    }
    return true;
}
