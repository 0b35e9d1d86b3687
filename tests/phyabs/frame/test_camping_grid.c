#include "phyabs/frame/camping_grid.h"
#include "support/testing.h"

static size_t positions(hc_numerology_family family, int32_t spacing_khz, double cell_mhz,
                        double ue_mhz, hc_camp *camps) {
    const hc_numerology numerology = hc_numerology_of(&(hc_carrier_config){
        .numerology = family, .subcarrier_khz = spacing_khz, .tti_subframes = 1});
    return hc_camping_positions(&numerology, hc_numerology_blocks(&numerology, cell_mhz),
                                hc_numerology_blocks(&numerology, ue_mhz), camps);
}

/* R1-061705 table 1, and the same positions without the reserved sub-carriers. */
TEST(positions_are_those_of_the_contribution) {
    static const struct {
        double cell_mhz, ue_mhz;
        int32_t most_steps;
    } cases[] = {{20, 10, 2}, {20, 15, 1}, {20, 20, 0}, {15, 10, 1},  {15, 15, 0},
                 {15, 20, 0}, {10, 10, 0}, {5, 10, 0},  {2.5, 10, 0}, {1.25, 10, 0}};
    for (size_t i = 0; i < 2 * HC_COUNT(cases); i++) {
        hc_camp camps[HC_MAX_BLOCKS];
        const int32_t most = cases[i / 2].most_steps;
        assert_int_equal(positions(i % 2 ? HC_NUMEROLOGY_RESERVED : HC_NUMEROLOGY_TR25814, 15,
                                   cases[i / 2].cell_mhz, cases[i / 2].ue_mhz, camps),
                         2 * most + 1);
        for (int32_t step = -most; step <= most; step++) {
            assert_int_equal(camps[step + most].subcarrier, step * (i % 2 ? 152 : 150));
            assert_int_equal(camps[step + most].window.first, 6 * (step + most));
        }
    }
}

/* A reduced-capability UE has 51 of 273 blocks at 30 kHz (TS 38.101-1 table 5.3.2-1). */
TEST(on_lte_and_nr_a_window_is_any_run_of_blocks) {
    hc_camp camps[HC_MAX_BLOCKS];
    assert_int_equal(positions(HC_NUMEROLOGY_NR, 30, 100, 20, camps), 273 - 51 + 1);
    assert_true(camps[0].subcarrier == -111 * 12 && camps[111].subcarrier == 0 &&
                camps[222].window.first + camps[222].window.count == 273);
    assert_int_equal(positions(HC_NUMEROLOGY_LTE, 15, 10, 5, camps), 26);
    assert_int_equal(camps[12].subcarrier, -6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(positions_are_those_of_the_contribution),
        cmocka_unit_test(on_lte_and_nr_a_window_is_any_run_of_blocks)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
