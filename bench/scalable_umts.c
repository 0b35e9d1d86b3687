/* Measures the rows of hc_hs_mcs_table, with real blocks through the chips of UMTS in white noise.
 * A staircase finds each point: the SNR rises after a lost block and falls after a good one, by
 * steps in such a ratio that it settles at the wanted error rate. */
#include <stdio.h>

#include "base/units.h"
#include "phyabs/utra/scalable/link.h"

enum { SETTLING_BLOCKS = 40, MEASURED_BLOCKS = 300 };

static double snr_db_at(hc_scalable_link *link, double error_rate, double snr_db, double step_db,
                        uint32_t stream) {
    const double last_step_db = 0.05;
    double sum_db = 0;
    for (uint32_t trial = 0; trial < SETTLING_BLOCKS + MEASURED_BLOCKS; trial++) {
        const hc_scalable_block block =
            hc_scalable_link_try(link, (hc_random_origin){1, stream}, trial, hc_from_db(snr_db));
        if (trial >= SETTLING_BLOCKS) sum_db += snr_db;
        snr_db += step_db * (!block.delivered - error_rate);
        step_db = fmax(last_step_db, 0.93 * step_db);
    }
    return sum_db / MEASURED_BLOCKS;
}

static bool print_waterfall(hc_hs_coding coding, uint32_t codes, uint32_t stream) {
    const hc_scalable_link_config config = {
        .plan = {.dilation = 1, .first_code = 1, .codes = codes, .pilot_share = 0.1},
        .receiver = {.channel = {hc_delay_profile_named("none"), 0, {1, 1, 1}}},
        .coding = coding,
        .iterations = 8};
    const double shannon_db = hc_to_db(exp2(coding.bits_per_symbol * coding.rate) - 1);
    hc_arena arena = {0};
    hc_scalable_link *const link = hc_scalable_link_create(&config, hc_cpu_chosen_path(), &arena);
    if (link) {
        const double median_db = snr_db_at(link, 0.5, shannon_db + 2, 1, 2 * stream);
        const double tenth_db = snr_db_at(link, 0.1, median_db + 0.2, 0.3, 2 * stream + 1);
        printf("%s{%.2f, %.2f}", codes > 1 ? ", " : "", median_db, tenth_db);
    }
    hc_arena_free(&arena);
    return link != NULL;
}

int main(void) {
    uint32_t stream = 0;
    for (size_t mcs = 0; mcs < HC_HS_MCS_COUNT; mcs++) {
        const hc_hs_coding coding = hc_hs_mcs_table[mcs].coding;
        printf("    {{%u, %g}, {", coding.bits_per_symbol, coding.rate);
        for (uint32_t codes = 1; codes <= HC_HS_MAX_CODES; codes = 2 * codes + 1)
            if (!print_waterfall(coding, codes, stream++)) return 1;
        printf("}},\n");
    }
    return 0;
}
