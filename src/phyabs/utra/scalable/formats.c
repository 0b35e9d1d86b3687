#include "phyabs/utra/scalable/formats.h"

#include <gsl/gsl_cdf.h>
#include <stdlib.h>

#include "base/units.h"

/* The output of bench_scalable_umts, which sends real blocks through link.c. */
const hc_hs_mcs hc_hs_mcs_table[HC_HS_MCS_COUNT] = {
    {{2, 0.1}, {{-6.79, -5.78}, {-6.74, -6.12}, {-6.72, -6.29}, {-6.70, -6.41}}},
    {{2, 0.2}, {{-3.70, -2.95}, {-3.53, -3.17}, {-3.58, -3.31}, {-3.58, -3.35}}},
    {{2, 0.333}, {{-1.49, -1.01}, {-1.51, -1.16}, {-1.49, -1.25}, {-1.48, -1.33}}},
    {{2, 0.42}, {{-0.17, 0.39}, {-0.17, 0.19}, {-0.15, 0.03}, {-0.07, 0.09}}},
    {{2, 0.5}, {{0.92, 1.31}, {0.89, 1.17}, {0.90, 1.08}, {0.97, 1.13}}},
    {{2, 0.6}, {{2.10, 2.64}, {2.14, 2.38}, {2.15, 2.30}, {2.18, 2.36}}},
    {{2, 0.7}, {{3.28, 3.92}, {3.38, 3.68}, {3.38, 3.57}, {3.47, 3.63}}},
    {{4, 0.4}, {{4.47, 4.90}, {4.53, 4.78}, {4.63, 4.81}, {4.66, 4.83}}},
    {{4, 0.47}, {{5.62, 6.03}, {5.68, 5.93}, {5.76, 5.94}, {5.79, 5.92}}},
    {{4, 0.55}, {{6.89, 7.26}, {6.93, 7.15}, {6.99, 7.20}, {7.07, 7.21}}},
    {{4, 0.63}, {{8.38, 8.71}, {8.26, 8.51}, {8.39, 8.55}, {8.44, 8.60}}},
    {{4, 0.71}, {{9.35, 9.70}, {9.40, 9.65}, {9.49, 9.70}, {9.56, 9.72}}},
    {{4, 0.8}, {{10.83, 11.19}, {10.84, 11.08}, {11.02, 11.24}, {11.04, 11.24}}},
    {{6, 0.58}, {{11.94, 12.31}, {11.96, 12.16}, {12.11, 12.28}, {12.15, 12.29}}},
    {{6, 0.65}, {{13.42, 13.72}, {13.55, 13.76}, {13.58, 13.78}, {13.64, 13.82}}},
    {{6, 0.72}, {{14.66, 14.97}, {14.76, 14.97}, {14.80, 15.01}, {14.92, 15.07}}},
    {{6, 0.8}, {{16.18, 16.55}, {16.30, 16.57}, {16.41, 16.64}, {16.48, 16.64}}},
    {{6, 0.88}, {{17.95, 18.34}, {18.15, 18.48}, {18.27, 18.60}, {18.39, 18.63}}},
};

hc_utra_transport hc_hs_transport(hc_hs_coding coding, uint32_t codes) {
    const uint32_t crc_bits = 24, coded_bits = codes * HC_HS_SYMBOLS * coding.bits_per_symbol;
    return (hc_utra_transport){(uint32_t)round(coding.rate * coded_bits) - crc_bits, crc_bits,
                               coded_bits};
}

double hc_hs_error_rate(const hc_hs_format *format, double chip_sinr) {
    return erfc((hc_to_db(chip_sinr) - format->median_db) / (sqrt(2) * format->deviation_db)) / 2;
}

/* Linear in log2(codes + 1), where the measured sizes are evenly spaced. */
static hc_hs_waterfall waterfall_of(const hc_hs_mcs *mcs, uint32_t codes) {
    const double place = log2(codes + 1) - 1, below = fmin(floor(place), HC_HS_MEASURED_SIZES - 2);
    const hc_hs_waterfall *const at = &mcs->measured[(size_t)below];
    return (hc_hs_waterfall){at[0].median_db +
                                 (place - below) * (at[1].median_db - at[0].median_db),
                             at[0].tenth_db + (place - below) * (at[1].tenth_db - at[0].tenth_db)};
}

static hc_hs_format format_of(const hc_scalable_plan *plan, uint32_t mcs, uint32_t codes,
                              double bler_target) {
    const hc_hs_waterfall waterfall = waterfall_of(&hc_hs_mcs_table[mcs], codes);
    const double sent_chips = HC_HS_FACTOR / (double)plan->dilation; /* in a symbol */
    const double median_db =
        waterfall.median_db - hc_to_db(sent_chips * hc_shared_power_share(plan) / codes);
    const double deviation_db =
        (waterfall.tenth_db - waterfall.median_db) / gsl_cdf_ugaussian_Qinv(0.1);
    return (hc_hs_format){
        .mcs = mcs,
        .codes = codes,
        .payload_bits = hc_hs_transport(hc_hs_mcs_table[mcs].coding, codes).payload_bits,
        .median_db = median_db,
        .deviation_db = deviation_db,
        .needed_sinr = hc_from_db(median_db + deviation_db * gsl_cdf_ugaussian_Qinv(bler_target))};
}

static int by_need(const void *left, const void *right) {
    const hc_hs_format *const a = left, *const b = right;
    if (a->needed_sinr != b->needed_sinr) return a->needed_sinr < b->needed_sinr ? -1 : 1;
    return (int)a->mcs - (int)b->mcs;
}

void hc_hs_ladder_init(hc_hs_ladder *ladder, const hc_scalable_plan *plan,
                       uint32_t max_bits_per_symbol, double bler_target) {
    size_t count = 0;
    for (uint32_t mcs = 0; mcs < HC_HS_MCS_COUNT; mcs++)
        for (uint32_t codes = 1; codes <= plan->codes; codes++)
            if (hc_hs_mcs_table[mcs].coding.bits_per_symbol <= max_bits_per_symbol)
                ladder->steps[count++] = format_of(plan, mcs, codes, bler_target);
    qsort(ladder->steps, count, sizeof *ladder->steps, by_need);
    ladder->count = 1;
    for (size_t i = 1; i < count; i++)
        if (ladder->steps[i].payload_bits > ladder->steps[ladder->count - 1].payload_bits)
            ladder->steps[ladder->count++] = ladder->steps[i];
}

const hc_hs_format *hc_hs_ladder_choose(const hc_hs_ladder *ladder, double chip_sinr) {
    size_t step = 0;
    while (step + 1 < ladder->count && ladder->steps[step + 1].needed_sinr <= chip_sinr) step++;
    return &ladder->steps[step];
}
