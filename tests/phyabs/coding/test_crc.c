#include "phyabs/coding/crc.h"
#include "support/reference_bits.h"
#include "support/reference_data.h"
#include "support/testing.h"

TEST(outside_vectors_are_reproduced) {
    reference_data *const row = reference_open("link/crc_vectors.csv");
    int vectors = 0;
    for (; reference_next(row); vectors++) {
        const char *const name = reference_text(row, "crc");
        hc_crc crc;
        hc_crc_init(&crc, !strcmp(name, "CRC16")    ? HC_CRC16
                          : !strcmp(name, "CRC24A") ? HC_CRC24A
                                                    : HC_CRC24B);
        uint8_t bits[1000];
        const size_t count = (size_t)reference_number(row, "input_bits");
        require(count <= sizeof bits);
        for (size_t i = 0; i < count; i++) bits[i] = hex_bit(reference_text(row, "input_hex"), i);
        assert_int_equal(hc_crc_parity(&crc, bits, count),
                         strtoul(reference_text(row, "crc_hex"), NULL, 16));
    }
    reference_close(row);
    assert_true(vectors >= 24);
}

/* The definition in TS 38.212 5.1: the bits and their parity leave no remainder. */
TEST(long_division_leaves_nothing) {
    static const hc_crc_kind kinds[] = {HC_CRC16, HC_CRC24A, HC_CRC24B};
    hc_random random = test_random(0);
    for (size_t k = 0; k < HC_COUNT(kinds); k++) {
        hc_crc crc;
        hc_crc_init(&crc, kinds[k]);
        for (size_t count = 1; count <= 200; count++) {
            uint8_t bits[200 + 24] = {0};
            for (size_t i = 0; i < count; i++) bits[i] = hc_random_bits(&random) & 1;
            hc_crc_write(&crc, bits, count, bits + count);
            uint32_t remainder = 0;
            for (size_t i = 0; i < count + crc.length_bits; i++) {
                remainder = remainder << 1 | bits[i];
                if (remainder >> crc.length_bits) remainder ^= kinds[k];
            }
            assert_int_equal(remainder, 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(outside_vectors_are_reproduced),
        cmocka_unit_test(long_division_leaves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
