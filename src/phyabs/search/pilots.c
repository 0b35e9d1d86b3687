#include "phyabs/search/pilots.h"

#include "base/error.h"
#include "base/random.h"
#include "phyabs/frame/subcarriers.h"

hc_pilot_run hc_pilots_within(const hc_search_plan *plan, double bandwidth_mhz) {
    const hc_subcarriers band = hc_subcarriers_of(bandwidth_mhz, false);
    const uint32_t below = (uint32_t)(1 - band.lowest) / plan->pilot_spacing,
                   above = (uint32_t)(band.highest - 1) / plan->pilot_spacing;
    return (hc_pilot_run){HC_SEARCH_MAX_PILOTS / 2 - below, below + 1 + above};
}

/* The codes belong to the air interface, so no scenario's seed changes them. */
hc_pilot_code hc_pilot_code_of(uint32_t identity) {
    hc_random random = hc_random_stream((hc_random_origin){0}, HC_RANDOM_SIGNATURE, identity, 0);
    hc_pilot_code code;
    for (size_t i = 0; i < HC_COUNT(code.words); i++) code.words[i] = hc_random_bits(&random);
    return code;
}

hc_group_word hc_running_sums(const hc_group_word *word) {
    hc_group_word sums = {{0}};
    for (size_t m = 1; m < HC_SEARCH_SUBFRAMES; m++)
        sums.letters[m] =
            (uint8_t)((sums.letters[m - 1] + word->letters[m - 1]) % HC_SEARCH_LETTERS);
    return sums;
}

void hc_pilots_of(const hc_search_plan *plan, uint32_t identity, uint32_t sector, uint32_t subframe,
                  hc_pilot_run run, hc_complex *pilots) {
    const hc_group_word word = hc_group_word_of(identity / plan->cells_per_group);
    const uint32_t sum = hc_running_sums(&word).letters[subframe % HC_SEARCH_SUBFRAMES];
    const hc_pilot_code code = hc_pilot_code_of(identity);
    for (uint32_t i = 0, n = run.first; i < run.count; i++, n++) {
        const uint32_t of_sector = n * sector % HC_SEARCH_SECTORS,
                       of_group = sum * hc_primitive_power(n) % HC_SEARCH_LETTERS;
        pilots[i] = hc_rotation(hc_scrambling_turns(&code, n) / 4.0 +
                                (double)of_sector / HC_SEARCH_SECTORS +
                                (double)of_group / HC_SEARCH_LETTERS);
    }
}
