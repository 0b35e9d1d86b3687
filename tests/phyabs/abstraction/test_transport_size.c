#include "phyabs/abstraction/mcs.h"
#include "support/reference_data.h"
#include "support/testing.h"

/* From the steps of TS 38.214 5.1.3.2; the comments give N_info and N'_info. */
TEST(sizes_follow_the_standards_steps) {
    static const struct {
        uint32_t mcs, symbols, bits;
    } cases[] = {
        {0, 72, 24},        /* 16.9, raised to 24 */
        {0, 126, 24},       /* 29.5, 24 */
        {9, 156, 208},      /* 206.9, 200: the next in the table */
        {16, 1000, 2600},   /* 2570.3, 2560 */
        {9, 2883, 3824},    /* 3823.4, 3808 */
        {9, 2884, 3840},    /* 3824.7, raised to 3840 */
        {0, 20000, 4616},   /* 4687.5, 4608: 2 code blocks of graph 2 */
        {28, 7800, 43032},  /* 43326.6, 43008: 6 code blocks */
        {28, 42588, 237776} /* 236563.0, 237568: 29 code blocks */
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++)
        assert_int_equal(hc_transport_block_bits(hc_standard_mcs[cases[i].mcs], cases[i].symbols),
                         cases[i].bits);
}

/* The standard chose its sizes so that they split into equal code blocks. */
TEST(every_size_fits_the_code_and_stays_near_its_rate) {
    const hc_code *const code = hc_code_find("ldpc");
    for (size_t mcs = 0; mcs < HC_STANDARD_MCS_COUNT; mcs++) {
        const hc_mcs entry = hc_standard_mcs[mcs];
        uint32_t before = 0;
        for (uint32_t symbols = 72; symbols < 60000; symbols += 1 + symbols / 200) {
            hc_block_format format;
            hc_error error;
            assert_ok(hc_block_format_init(&format, code, entry, symbols, &error), error);
            const uint32_t bits = hc_transport_block_bits(entry, symbols);
            const double info_bits = symbols * entry.bits_per_symbol * (entry.rate_x1024 / 1024.0);
            assert_int_equal(format.transport.payload_bits, bits);
            assert_true(bits >= before && bits % 8 == 0);
            assert_near(bits, info_bits, 8 + 0.06 * info_bits);
            before = bits;
        }
    }
}

TEST(the_mcs_table_equals_the_outside_copy) {
    reference_data *const row = reference_open("link/mcs_table.csv");
    size_t mcs = 0;
    for (; reference_next(row); mcs++) {
        require(mcs < HC_STANDARD_MCS_COUNT);
        assert_int_equal(hc_standard_mcs[mcs].bits_per_symbol, reference_number(row, "qm"));
        assert_int_equal(hc_standard_mcs[mcs].rate_x1024, reference_number(row, "rate_x1024"));
    }
    reference_close(row);
    assert_int_equal(mcs, HC_STANDARD_MCS_COUNT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sizes_follow_the_standards_steps),
        cmocka_unit_test(every_size_fits_the_code_and_stays_near_its_rate),
        cmocka_unit_test(the_mcs_table_equals_the_outside_copy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
