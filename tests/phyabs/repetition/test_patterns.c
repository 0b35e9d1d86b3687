#include <complex.h>

#include "phyabs/repetition/pattern.h"
#include "phyabs/repetition/signature.h"
#include "support/testing.h"

enum { MAX_UNITS = 75 };

TEST(every_pattern_uses_each_resource_once_and_is_the_same_in_all_cells) {
    for (size_t pattern = 0; hc_repetition_pattern_name(pattern); pattern++)
        for (uint32_t factor = 1; factor <= HC_MAX_REPETITION; factor++)
            for (uint32_t units = 1; units <= MAX_UNITS; units++) {
                uint32_t cells[2][MAX_UNITS * HC_MAX_REPETITION];
                bool used[MAX_UNITS * HC_MAX_REPETITION] = {0};
                for (size_t cell = 0; cell < 2; cell++)
                    hc_repetition_positions(pattern, units, factor, cells[cell]);
                for (uint32_t i = 0; i < units * factor; i++) {
                    require(cells[0][i] < units * factor && !used[cells[0][i]]);
                    used[cells[0][i]] = true;
                    assert_int_equal(cells[0][i], cells[1][i]);
                }
            }
}

TEST(copies_are_neighbours_or_lie_one_in_each_part_of_the_band) {
    uint32_t position[2 * MAX_UNITS];
    hc_repetition_positions(HC_REPETITION_CLUSTER, 3, 2, position);
    assert_memory_equal(position, ((uint32_t[]){0, 1, 2, 3, 4, 5}), 6 * sizeof *position);
    hc_repetition_positions(HC_REPETITION_COMB, 3, 2, position);
    assert_memory_equal(position, ((uint32_t[]){0, 3, 1, 4, 2, 5}), 6 * sizeof *position);
    hc_repetition_positions(HC_REPETITION_RANDOM, MAX_UNITS, 2, position);
    size_t as_in_a_comb = 0;
    for (size_t unit = 0; unit < MAX_UNITS; unit++) {
        require(position[2 * unit] < MAX_UNITS && position[2 * unit + 1] >= MAX_UNITS);
        as_in_a_comb += position[2 * unit + 1] - position[2 * unit] == MAX_UNITS;
    }
    assert_in_range(as_in_a_comb, 0, 5); /* Poisson, with mean 1 */
}

/* The mean of |a* b|^2 / G^2 between sector 0 of site 0 and another cell. */
static double likeness(hc_signature_plan plan, uint32_t site, uint32_t sector) {
    enum { UNITS = 2000 };
    double sum = 0;
    for (uint32_t unit = 0; unit < UNITS; unit++) {
        double complex product = 0;
        for (uint32_t copy = 0; copy < plan.factor; copy++) {
            const hc_phasor a = hc_signature(plan, 0, 0, unit, copy);
            const hc_phasor b = hc_signature(plan, site, sector, unit, copy);
            assert_near(hypotf(b.re, b.im), 1, 1e-6);
            product += (a.re - I * a.im) * (b.re + I * b.im);
        }
        sum += pow(cabs(product) / plan.factor, 2);
    }
    return sum / UNITS;
}

/* Independent phases give 1 / G, with a standard error below 0.006. */
TEST(randomizers_tell_cells_apart) {
    const hc_signature_plan none = {HC_RANDOMIZER_NONE, false, 4},
                            psk = {HC_RANDOMIZER_8PSK, false, 4},
                            scrambling = {HC_RANDOMIZER_SCRAMBLING, false, 4};
    assert_near(likeness(none, 1, 1), 1, 1e-6);
    assert_near(likeness(psk, 1, 0), 0.25, 0.02);
    assert_near(likeness(psk, 0, 1), 0.25, 0.02);
    assert_near(likeness(scrambling, 1, 0), 0.25, 0.02);
    assert_near(likeness(scrambling, 0, 1), 1, 1e-6);
}

TEST(sector_codes_are_orthogonal_as_far_as_the_factor_allows) {
    for (size_t randomizer = 0; hc_randomizer_name(randomizer); randomizer++)
        for (uint32_t factor = 2; factor <= 4; factor++)
            for (uint32_t sector = 1; sector < 3; sector++)
                assert_near(likeness((hc_signature_plan){randomizer, true, factor}, 0, sector),
                            sector < factor ? 0 : 0.5, 1e-6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pattern_uses_each_resource_once_and_is_the_same_in_all_cells),
        cmocka_unit_test(copies_are_neighbours_or_lie_one_in_each_part_of_the_band),
        cmocka_unit_test(randomizers_tell_cells_apart),
        cmocka_unit_test(sector_codes_are_orthogonal_as_far_as_the_factor_allows)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
