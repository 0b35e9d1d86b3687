#include "phyabs/frame/block_set.h"
#include "phyabs/frame/numerology.h"
#include "support/testing.h"

static const hc_numerology *named(const char *name) {
    static hc_numerology found;
    hc_carrier_config carrier = {.subcarrier_khz = 15, .tti_subframes = 1};
    while (strcmp(hc_numerology_name(carrier.numerology), name) != 0) carrier.numerology++;
    found = hc_numerology_of(&carrier);
    return &found;
}

/* TR 36.814's calibration: 126 downlink and 144 uplink data elements, and 46 uplink blocks. */
TEST(lte_has_the_overhead_of_the_calibration) {
    const hc_resource_grid down = hc_downlink_grid(named("lte"), 10, -1);
    const hc_resource_grid up = hc_uplink_grid(named("lte"), 10, 4);
    assert_int_equal(down.data_blocks, 50);
    assert_int_equal(down.symbols_per_block, 126);
    assert_int_equal(up.data_blocks, 46);
    assert_int_equal(up.symbols_per_block, 144);
    assert_int_equal(hc_downlink_grid(named("lte"), 10, 0).symbols_per_block, 168 - 8);
    /* TS 36.211 figure 6.10.1.2-1: outside 3 control symbols, 6 pilots for each of antennas 0 and
     * 1, and 2 for each of the others. */
    assert_int_equal(hc_downlink_symbols(named("lte"), 3, 2).data_symbols, 120);
    assert_int_equal(hc_downlink_symbols(named("lte"), 3, 4).data_symbols, 116);
    assert_int_equal(hc_downlink_symbols(named("lte"), 3, 4).control_symbols, 36 - 8);
    assert_int_equal(hc_uplink_grid(named("lte"), 1.4, 6).data_blocks, 0);
}

/* TR 25.814: 600 sub-carriers in 10 MHz, 7 downlink symbols and 6 long uplink blocks in 0.5 ms. */
TEST(tr25814_has_blocks_of_375_khz) {
    const hc_resource_grid down = hc_downlink_grid(named("tr25814"), 10, -1);
    assert_near(down.block_hz, 375e3, 0);
    assert_near(down.subframe_s, 0.5e-3, 0);
    assert_int_equal(down.data_blocks, 600 / 25);
    assert_int_equal(down.symbols_per_block, 6 * 25 - 4);
    assert_int_equal(hc_uplink_grid(named("tr25814"), 10, 2).symbols_per_block, 6 * 25);
    assert_int_equal(hc_numerology_blocks(named("tr25814"), 1.4), 0);
}

TEST(every_carrier_fits_its_bandwidth_and_a_block_set) {
    for (size_t i = 0; hc_numerology_name(i); i++) {
        const hc_numerology *const numerology = named(hc_numerology_name(i));
        for (const hc_channel_width *width = numerology->widths; width->blocks; width++) {
            const hc_resource_grid grid = hc_downlink_grid(numerology, width->bandwidth_mhz, -1);
            assert_true(grid.data_blocks * grid.block_hz <=
                        (i == HC_NUMEROLOGY_NR ? 0.98e6 : 0.9e6) * width->bandwidth_mhz + 1);
            assert_in_range(grid.data_blocks, 1, HC_MAX_BLOCKS);
        }
    }
}

TEST(block_sets_agree_with_plain_arrays) {
    hc_random random = test_random(0);
    for (uint32_t trial = 0; trial < 500; trial++) {
        hc_block_set set = {0}, band = hc_blocks_of_span((hc_span){0, HC_MAX_BLOCKS});
        uint16_t expected[HC_MAX_BLOCKS] = {0}, listed[HC_MAX_BLOCKS];
        size_t count = 0;
        for (size_t block = 0; block < HC_MAX_BLOCKS; block++) {
            if (hc_random_below(&random, 1 + trial % 60)) continue;
            hc_blocks_add(&set, block);
            expected[count++] = (uint16_t)block;
        }
        assert_int_equal(hc_blocks_list(&set, listed), count);
        assert_memory_equal(listed, expected, count * sizeof *listed);
        assert_int_equal(hc_blocks_extent(&set).first, expected[0]);
        assert_int_equal(hc_blocks_extent(&set).count,
                         count ? expected[count - 1] + 1 - expected[0] : 0);
        assert_true(hc_blocks_take(&band, &set));
        assert_int_equal(hc_blocks_take(&band, &set), count == 0);
        assert_int_equal(hc_blocks_list(&band, listed), HC_MAX_BLOCKS - count);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lte_has_the_overhead_of_the_calibration),
        cmocka_unit_test(tr25814_has_blocks_of_375_khz),
        cmocka_unit_test(every_carrier_fits_its_bandwidth_and_a_block_set),
        cmocka_unit_test(block_sets_agree_with_plain_arrays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
