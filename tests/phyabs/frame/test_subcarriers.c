#include "phyabs/frame/subcarriers.h"
#include "support/testing.h"

/* Expected values are those of R1-061705, by bandwidth. */
enum { WIDTHS = 6, MOST_RESERVED = 15 };
static const double widths_mhz[WIDTHS] = {1.25, 2.5, 5, 10, 15, 20};

static uint32_t list_reserved(const hc_subcarriers *band, int32_t indices[MOST_RESERVED]) {
    uint32_t count = 0;
    for (int32_t index = band->lowest; index <= band->highest; index++)
        if (hc_subcarrier_is_reserved(band, index)) indices[count++] = index;
    return count;
}

/* Tables 1, 2, 7.1.1-1 and 9.1.1-1, and Nn from clause 7.1.1. */
TEST(reserved_carriers_have_the_tables_counts) {
    const uint32_t occupied[] = {76, 151, 303, 607, 911, 1215}, blocks[] = {3, 6, 12, 24, 36, 48};
    const uint32_t in_short_block[] = {38, 75, 151, 303, 455, 607};
    const uint32_t centre[] = {38, 76, 152, 304, 456, 608};
    for (size_t w = 0; w < WIDTHS; w++) {
        const hc_subcarriers band = hc_subcarriers_of(widths_mhz[w], true);
        assert_int_equal(band.occupied, occupied[w]);
        assert_int_equal(band.highest - band.lowest + 1, occupied[w]);
        assert_int_equal(band.blocks, blocks[w]);
        assert_int_equal(band.centre, centre[w]);
        assert_int_equal(hc_short_block_subcarriers(&band).occupied, in_short_block[w]);
    }
    assert_int_equal(hc_subcarriers_of(1.25, true).lowest, -38);
    assert_int_equal(hc_subcarriers_of(1.25, true).highest, 37);
    assert_int_equal(hc_subcarriers_of(1.4, true).occupied, 0);
}

/* Tables 7.1.1-2 and 9.1.1-2. From 5 MHz on, the latter's short blocks leave out the centre. */
TEST(the_baseline_reserves_only_its_centre) {
    const uint32_t occupied[] = {76, 151, 301, 601, 901, 1201};
    const uint32_t for_data[] = {75, 150, 300, 600, 900, 1200};
    const uint32_t in_short_block[] = {38, 75, 150 + 1, 300 + 1, 450 + 1, 600 + 1};
    for (size_t w = 0; w < WIDTHS; w++) {
        const hc_subcarriers band = hc_subcarriers_of(widths_mhz[w], false);
        int32_t reserved[MOST_RESERVED];
        assert_int_equal(band.occupied, occupied[w]);
        assert_int_equal(band.blocks * HC_BLOCK_SUBCARRIERS, for_data[w]);
        assert_int_equal(hc_short_block_subcarriers(&band).occupied, in_short_block[w]);
        assert_int_equal(list_reserved(&band, reserved), 1);
        assert_int_equal(reserved[0], 0);
    }
}

/* Each bandwidth has the middle of Table 1's longest list, and the start of clause 7.1.1's. */
TEST(reserved_indices_and_their_physical_numbers_are_the_tables) {
    const uint32_t counts[] = {1, 1, 3, 7, 11, 15};
    const int32_t indices[] = {-532, -456, -380, -304, -228, -152, -76, 0,
                               76,   152,  228,  304,  380,  456,  532};
    const uint32_t physical[] = {76,  152, 228, 304, 380, 456,  532, 608,
                                 684, 760, 836, 912, 988, 1064, 1140};
    for (size_t w = 0; w < WIDTHS; w++) {
        const hc_subcarriers band = hc_subcarriers_of(widths_mhz[w], true);
        const hc_subcarriers halved = hc_short_block_subcarriers(&band);
        int32_t found[MOST_RESERVED], in_short_block[MOST_RESERVED];
        require(list_reserved(&band, found) == counts[w]);
        require(list_reserved(&halved, in_short_block) == counts[w]);
        for (uint32_t i = 0; i < counts[w]; i++) {
            assert_int_equal(found[i], indices[7 - counts[w] / 2 + i]);
            assert_int_equal(2 * in_short_block[i], found[i]);
            assert_int_equal(found[i] + (int32_t)band.centre, w ? physical[i] : 38);
        }
        assert_false(hc_subcarrier_is_reserved(&band, found[counts[w] - 1] + 76));
    }
}

/* Table 1, which rounds to a tenth of a per cent. */
TEST(spectral_occupancy_grows_by_at_most_1_2_per_cent) {
    const double increase_percent[] = {0, 0, 0.7, 1, 1.1, 1.2};
    for (size_t w = 0; w < WIDTHS; w++) {
        const double ratio = (double)hc_subcarriers_of(widths_mhz[w], true).occupied /
                             hc_subcarriers_of(widths_mhz[w], false).occupied;
        assert_near(100 * (ratio - 1), increase_percent[w], 0.05);
    }
}

static void check_blocks_tile(const hc_subcarriers *band) {
    int32_t next = band->lowest;
    for (uint32_t block = 0; block < band->blocks; block++) {
        int32_t indices[HC_BLOCK_SUBCARRIERS];
        const uint32_t count = hc_block_subcarriers(band, block, indices);
        assert_near(count, 25.0 / band->stride, 0.5);
        for (uint32_t i = 0; i < count; i++) {
            assert_false(hc_subcarrier_is_reserved(band, indices[i]));
            if (hc_subcarrier_is_reserved(band, next)) {
                assert_true(i == 0 || band->blocks == 3);
                next++;
            }
            assert_int_equal(indices[i], next++);
        }
    }
    assert_int_equal(next, band->highest + 1);
}

TEST(blocks_hold_every_subcarrier_but_the_reserved_ones) {
    for (size_t w = 0; w < WIDTHS; w++)
        for (int reserved = 0; reserved < 2; reserved++) {
            const hc_subcarriers band = hc_subcarriers_of(widths_mhz[w], reserved);
            const hc_subcarriers halved = hc_short_block_subcarriers(&band);
            check_blocks_tile(&band);
            check_blocks_tile(&halved);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reserved_carriers_have_the_tables_counts),
        cmocka_unit_test(the_baseline_reserves_only_its_centre),
        cmocka_unit_test(reserved_indices_and_their_physical_numbers_are_the_tables),
        cmocka_unit_test(spectral_occupancy_grows_by_at_most_1_2_per_cent),
        cmocka_unit_test(blocks_hold_every_subcarrier_but_the_reserved_ones),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
