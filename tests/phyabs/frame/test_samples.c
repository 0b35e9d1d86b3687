#include "phyabs/frame/samples.h"
#include "support/testing.h"

/* Expected values are those of R1-061705, by bandwidth. */
enum { WIDTHS = 6 };
static const double widths_mhz[WIDTHS] = {1.25, 2.5, 5, 10, 15, 20};
static const double sampling_mhz[WIDTHS] = {1.92, 3.84, 7.68, 15.36, 23.04, 30.72};
static const uint32_t fft_sizes[WIDTHS] = {128, 256, 512, 1024, 1536, 2048};
/* Table 9.1.1-1. Table 2 misprints the last two. */
static const uint32_t short_fft_sizes[WIDTHS] = {64, 128, 256, 512, 768, 1024};

typedef struct {
    double duration_ms;
    uint32_t symbols, short_blocks;
    uint32_t first_prefix[WIDTHS], other_prefix[WIDTHS], interval[WIDTHS];
} table;

static void check(hc_slot_samples slot, size_t w, const table *expected) {
    assert_near(slot.sampling_hz, 1e6 * sampling_mhz[w], 1e-3);
    assert_int_equal(slot.fft_size, fft_sizes[w]);
    assert_int_equal(slot.symbol_count, expected->symbols);
    assert_int_equal(slot.interval_samples, expected->interval[w]);
    for (uint32_t i = 0; i < slot.symbol_count; i++) {
        const bool is_short = expected->short_blocks >> i & 1;
        assert_int_equal(slot.symbols[i].short_block, is_short);
        assert_int_equal(slot.symbols[i].fft_size, is_short ? short_fft_sizes[w] : fft_sizes[w]);
        assert_int_equal(slot.symbols[i].prefix_samples,
                         i ? expected->other_prefix[w] : expected->first_prefix[w]);
    }
    uint32_t samples = slot.interval_samples;
    for (uint32_t i = 0; i < slot.symbol_count; i++)
        samples += slot.symbols[i].prefix_samples + slot.symbols[i].fft_size;
    assert_near(samples, 1e3 * expected->duration_ms * sampling_mhz[w], 1e-6);
}

TEST(downlink_subframes_follow_table_7_1_1_1) {
    const table short_prefix = {0.5, 7, 0, {10, 20, 40, 80, 120, 160}, {9, 18, 36, 72, 108, 144},
                                {0}};
    const table long_prefix = {
        0.5, 6, 0, {32, 64, 128, 256, 384, 512}, {32, 64, 128, 256, 384, 512}, {0}};
    for (size_t w = 0; w < WIDTHS; w++) {
        check(hc_downlink_samples(widths_mhz[w], false, false), w, &short_prefix);
        check(hc_downlink_samples(widths_mhz[w], true, false), w, &long_prefix);
    }
}

TEST(downlink_timeslots_follow_table_7_1_1_2) {
    const table short_prefix = {0.675,
                                9,
                                0,
                                {14, 28, 56, 112, 168, 224},
                                {14, 28, 56, 112, 168, 224},
                                {18, 36, 72, 144, 216, 288}};
    const table long_prefix = {0.675,
                               8,
                               0,
                               {32, 64, 128, 256, 384, 512},
                               {32, 64, 128, 256, 384, 512},
                               {16, 32, 64, 128, 192, 256}};
    for (size_t w = 0; w < WIDTHS; w++) {
        check(hc_downlink_samples(widths_mhz[w], false, true), w, &short_prefix);
        check(hc_downlink_samples(widths_mhz[w], true, true), w, &long_prefix);
    }
}

TEST(the_uplink_follows_tables_9_1_1_1_and_9_1_1_2) {
    const table subframe = {
        0.5, 8, 1 << 1 | 1 << 6, {15, 23, 39, 71, 103, 135}, {7, 15, 31, 63, 95, 127}, {0}};
    const table timeslot = {0.675,
                            10,
                            1 << 1 | 1 << 8,
                            {20, 33, 59, 111, 164, 214},
                            {12, 25, 51, 103, 156, 206},
                            {16, 30, 58, 114, 160, 236}};
    for (size_t w = 0; w < WIDTHS; w++) {
        check(hc_uplink_samples(widths_mhz[w], false), w, &subframe);
        check(hc_uplink_samples(widths_mhz[w], true), w, &timeslot);
    }
}

TEST(other_bandwidths_have_no_symbols) {
    assert_int_equal(hc_downlink_samples(1.4, false, false).symbol_count, 0);
    assert_int_equal(hc_uplink_samples(40, true).symbol_count, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(downlink_subframes_follow_table_7_1_1_1),
        cmocka_unit_test(downlink_timeslots_follow_table_7_1_1_2),
        cmocka_unit_test(the_uplink_follows_tables_9_1_1_1_and_9_1_1_2),
        cmocka_unit_test(other_bandwidths_have_no_symbols),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
