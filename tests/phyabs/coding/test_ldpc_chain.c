#include "phyabs/coding/ldpc/ldpc.h"
#include "phyabs/coding/ldpc/segmentation.h"
#include "support/reference_data.h"
#include "support/testing.h"

static uint32_t filler_bits(const hc_ldpc_segmentation *parts) {
    return parts->base->info_columns * parts->zc - parts->shape.block_bits;
}

static uint32_t whole(const reference_data *row, const char *column) {
    return (uint32_t)reference_number(row, column);
}

TEST(codes_are_found_by_name) {
    assert_ptr_equal(hc_code_find("ldpc"), &hc_ldpc_code);
    assert_null(hc_code_find("polar"));
    for (size_t i = 0; hc_code_name(i); i++) assert_non_null(hc_code_find(hc_code_name(i)));
}

TEST(segmentation_matches_the_outside_vectors) {
    reference_data *const row = reference_open("link/ldpc_vectors.csv");
    while (reference_next(row)) {
        const hc_ldpc_segmentation parts = hc_ldpc_segment(
            (hc_transport){whole(row, "tb_size"), whole(row, "target_rate_x1024") / 1024.0});
        assert_int_equal(parts.split.transport_crc_bits, whole(row, "tb_crc_bits"));
        assert_int_equal(parts.base->number, whole(row, "base_graph"));
        assert_int_equal(parts.zc, whole(row, "zc"));
        assert_int_equal(parts.shape.code_blocks, whole(row, "code_blocks"));
        assert_int_equal(filler_bits(&parts), whole(row, "fillers_per_block"));
    }
    reference_close(row);
}

/* By hand from TS 38.212 5.2.2: 568 bits in 9 columns need Zc = 64, and K = 640. */
TEST(a_block_of_552_bits_has_72_fillers_and_sends_none) {
    enum { ZC = 64, BUFFER_BITS = 50 * ZC - 72, SYSTEMATIC_BITS = 568 - 2 * ZC };
    const hc_transport transport = {552, 0.5};
    const hc_ldpc_segmentation parts = hc_ldpc_segment(transport);
    assert_int_equal(parts.base->number, 2);
    assert_int_equal(parts.split.transport_crc_bits, 16);
    assert_int_equal(parts.zc, ZC);
    assert_int_equal(filler_bits(&parts), 72);
    assert_int_equal(parts.shape.buffer_bits, BUFFER_BITS);

    static uint8_t payload[552 + 64], coded[2 * BUFFER_BITS + 64];
    hc_random random = test_random(0);
    for (size_t i = 0; i < 552; i++) payload[i] = hc_random_bits(&random) & 1;
    hc_codec *const codec = hc_ldpc_code.create(hc_cpu_widest_path());
    hc_ldpc_code.encode(codec, transport, (hc_send){2 * BUFFER_BITS, 2, 1, 0}, payload, coded);
    hc_ldpc_code.destroy(codec);
    assert_memory_equal(coded, payload + (size_t)2 * ZC, SYSTEMATIC_BITS - 16);
    assert_non_null(memchr(coded + SYSTEMATIC_BITS, 1, 72)); /* fillers would be zeros */
    assert_memory_equal(coded, coded + BUFFER_BITS, BUFFER_BITS);
}

/* Table 5.4.2.1-2, less the fillers before each start. */
TEST(versions_start_where_the_standard_says) {
    static const struct {
        hc_transport transport;
        uint32_t start[HC_REDUNDANCY_VERSIONS];
    } cases[] = {
        {{8424, 0.5}, {0, 17 * 384, 33 * 384, 56 * 384}},
        {{552, 0.5}, {0, 13 * 64 - 72, 25 * 64 - 72, 43 * 64 - 72}},
        /* Zc = 15: the fillers fill 280 to 299, after the second start. */
        {{294, 0.8}, {0, 17 * 15, 33 * 15 - 20, 56 * 15 - 20}},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_block_shape shape;
        hc_error error;
        assert_ok(hc_ldpc_code.shape(cases[i].transport, &shape, &error), error);
        assert_memory_equal(shape.version_start, cases[i].start, sizeof cases[i].start);
    }
}

TEST(a_fitted_payload_is_the_largest_that_splits_evenly) {
    hc_random random = test_random(1);
    hc_block_shape shape;
    hc_error error;
    for (int trial = 0; trial < 2000; trial++) {
        hc_transport transport = {1 + hc_random_below(&random, 100000), hc_random_uniform(&random)};
        const uint32_t fitted = hc_ldpc_code.fit_payload_bits(transport);
        for (; transport.payload_bits > fitted; transport.payload_bits--)
            assert_false(hc_ldpc_code.shape(transport, &shape, &error));
        assert_ok(hc_ldpc_code.shape(transport, &shape, &error), error);
        assert_int_equal(transport.payload_bits, fitted);
        assert_in_range(shape.block_bits, 17, 8448);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(codes_are_found_by_name),
        cmocka_unit_test(segmentation_matches_the_outside_vectors),
        cmocka_unit_test(a_block_of_552_bits_has_72_fillers_and_sends_none),
        cmocka_unit_test(versions_start_where_the_standard_says),
        cmocka_unit_test(a_fitted_payload_is_the_largest_that_splits_evenly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
