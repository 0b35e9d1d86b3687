#include <math.h>

#include "phyabs/abstraction/table/contents.h"

typedef struct {
    double rate_logit;
    hc_waterfall waterfall;
} rate_point;

static double logit(double rate) {
    const double held = fmin(rate, 0.99);
    return log(held / (1 - held));
}

static double mix(double from, double to, double share) { return from + share * (to - from); }

static double within(double value, double low, double high) { return fmin(fmax(value, low), high); }

static rate_point point_between(const hc_curve *small, const hc_curve *large, double share) {
    return (rate_point){mix(logit((double)small->block_bits / small->coded_bits),
                            logit((double)large->block_bits / large->coded_bits), share),
                        {mix(small->waterfall.median_db, large->waterfall.median_db, share),
                         mix(small->waterfall.spread_db, large->waterfall.spread_db, share)}};
}

hc_waterfall hc_curve_family_at(const hc_curve_family *family, uint32_t block_bits, double rate) {
    const hc_curve *const last = family->curves + family->curve_count - 2;
    const hc_curve *small = family->curves;
    while (small < last && small[2].block_bits <= block_bits) small += 2;
    const hc_curve *const large = small < last ? small + 2 : small;
    const double from = 1 / sqrt(small->block_bits), to = 1 / sqrt(large->block_bits);
    const double size_share =
        small == large ? 0 : within((1 / sqrt(block_bits) - from) / (to - from), 0, 1);

    const rate_point low = point_between(small, large, size_share);
    const rate_point high = point_between(small + 1, large + 1, size_share);
    const double share = (logit(rate) - low.rate_logit) / (high.rate_logit - low.rate_logit);
    return (hc_waterfall){
        mix(low.waterfall.median_db, high.waterfall.median_db, within(share, -2, 3)),
        mix(low.waterfall.spread_db, high.waterfall.spread_db, within(share, 0, 1))};
}
