#include "algebra.h"
#include "phyabs/mimo/codebook.h"
#include "support/reference_data.h"

static const hc_mode_set *modes_of(hc_mimo_config config) {
    static hc_mode_set set;
    hc_error error;
    assert_ok(hc_mimo_check(&config, &error), error);
    hc_mode_set_init(&set, &config);
    return &set;
}

static matrix codebook(uint32_t tx, uint32_t rank, uint32_t index) {
    const hc_precoder w = hc_codebook_precoder(tx, rank, index);
    return from_precoder(&w);
}

static double complex number_at(const reference_data *data, const char *re, const char *im) {
    return reference_number(data, re) + I * reference_number(data, im);
}

TEST(two_antenna_codebook_is_the_standards) {
    reference_data *const data = reference_open("link/codebook_2tx.csv");
    size_t rows = 0;
    for (; reference_next(data); rows++) {
        const matrix w = codebook(2, (uint32_t)reference_number(data, "rank"),
                                  (uint32_t)reference_number(data, "index"));
        const size_t antenna = (size_t)reference_number(data, "antenna");
        const size_t layer = (size_t)reference_number(data, "layer");
        assert_near(cabs(w.at[antenna][layer] - number_at(data, "re", "im")), 0, 1e-7);
    }
    assert_int_equal(rows, 2 * hc_codebook_size(2, 1) + 4 * hc_codebook_size(2, 2));
    reference_close(data);
}

TEST(four_antenna_codebook_is_the_standards) {
    static const char *const lists[] = {"columns_rank1", "columns_rank2", "columns_rank3",
                                        "columns_rank4"};
    reference_data *const data = reference_open("link/codebook_4tx.csv");
    uint32_t index = 0;
    for (; reference_next(data); index++) {
        const double complex u[] = {
            number_at(data, "u1_re", "u1_im"), number_at(data, "u2_re", "u2_im"),
            number_at(data, "u3_re", "u3_im"), number_at(data, "u4_re", "u4_im")};
        for (uint32_t rank = 1; rank <= SIZE; rank++) {
            matrix w = {0};
            for (size_t layer = 0; layer < rank; layer++) {
                const int column = reference_text(data, lists[rank - 1])[2 * layer] - '1';
                for (int row = 0; row < SIZE; row++)
                    w.at[row][layer] =
                        ((row == column) - u[row] * conj(u[column]) / 2) / sqrt(rank);
            }
            assert_near(distance(codebook(4, rank, index), w), 0, 1e-7);
        }
    }
    assert_int_equal(index, hc_codebook_size(4, 1));
    reference_close(data);
}

static void assert_orthogonal_at_whole_power(const hc_mode *mode) {
    matrix expected = {0};
    for (size_t i = 0; i < mode->rank; i++) expected.at[i][i] = 1.0 / mode->rank;
    for (size_t parity = 0; parity < 2; parity++)
        assert_near(distance(gram_of(from_precoder(&mode->precoder[parity])), expected), 0, 1e-6);
}

TEST(every_mode_has_orthogonal_streams_that_share_the_power) {
    for (hc_mimo_scheme scheme = HC_MIMO_STTD; hc_mimo_scheme_name(scheme); scheme++)
        for (uint32_t tx = 2; tx <= SIZE; tx *= 2)
            for (uint32_t rx = scheme == HC_MIMO_SM ? 2 : 1; rx <= SIZE; rx++) {
                const hc_mode_set *const set =
                    modes_of((hc_mimo_config){scheme, tx, rx, hc_most_precoders(tx), tx, true});
                assert_in_range(set->count, 1, HC_MAX_MODES);
                for (size_t i = 0; i < set->count; i++) {
                    assert_orthogonal_at_whole_power(&set->at[i]);
                    require(i == 0 || set->at[i].kind >= set->at[i - 1].kind);
                }
            }
}

TEST(schemes_have_their_modes) {
    assert_int_equal(modes_of((hc_mimo_config){HC_MIMO_PARC, 4, 4})->count, 1);
    assert_int_equal(modes_of((hc_mimo_config){HC_MIMO_PARC, 4, 2, 1, 1, true})->count, 4 + 6);
    assert_int_equal(modes_of((hc_mimo_config){HC_MIMO_PRECODING, 2, 2})->count, 4 + 1);
    assert_int_equal(modes_of((hc_mimo_config){HC_MIMO_PRECODING, 4, 4})->count, 3 * 16 + 1);
    const hc_mode_set *set = modes_of((hc_mimo_config){HC_MIMO_ADAPTIVE, 2, 2, 3, 2});
    assert_int_equal(hc_first_mode(set, HC_MODE_ONE_UE), 2);
    assert_int_equal(hc_first_mode(set, HC_MODE_PREFIXES), 2 + 4);
    assert_int_equal(hc_first_mode(set, HC_MODE_ANY), 2 + 4 + 3);
    for (hc_mimo_scheme scheme = HC_MIMO_STTD; scheme <= HC_MIMO_SM; scheme++) {
        const hc_precoder *const w = modes_of((hc_mimo_config){scheme, 4, 2})->at->precoder;
        require(w[0].re[0][0] > 0.7 && w[0].re[2][1] > 0.7);
        require(w[1].re[1][0] > 0.7 && w[1].re[3][1] > 0.7);
    }
}

/* Between mutually unbiased bases, every pair of unit columns has |a* b|^2 = 1 / antennas. */
TEST(unitary_precoders_share_no_column_and_the_first_are_unbiased) {
    for (uint32_t tx = 2; tx <= SIZE; tx *= 2)
        for (uint32_t a = 0; a < hc_most_precoders(tx); a++)
            for (uint32_t b = 0; b < a; b++) {
                const hc_precoder w[] = {hc_unitary_precoder(tx, a), hc_unitary_precoder(tx, b)};
                const matrix inner = product(adjoint(from_precoder(w)), from_precoder(w + 1));
                for (uint32_t i = 0; i < tx * tx; i++) {
                    const double overlap = pow(tx * cabs(inner.at[i / tx][i % tx]), 2);
                    require(overlap < 0.9);
                    if (a <= tx) assert_near(overlap, 1.0 / tx, 1e-6);
                }
            }
}

TEST(unusable_counts_are_refused_with_the_usable_ones) {
    static const struct {
        hc_mimo_config config;
        const char *message;
    } cases[] = {
        {{HC_MIMO_SINGLE, 2, 2}, "downlink.tx_antennas is 2; allowed with downlink.mimo single: 1"},
        {{HC_MIMO_STTD, 1, 2}, "downlink.tx_antennas is 1; allowed with downlink.mimo sttd: 2, 4"},
        {{HC_MIMO_S_PUSRC, 3, 4, 1}, "s_pusrc: 2, 4"},
        {{HC_MIMO_SM, 2, 1}, "downlink.rx_antennas is 1; allowed with downlink.mimo sm: 2 to 4"},
        {{HC_MIMO_PARC, 4, 2}, "antennas: 4, or any with downlink.antenna_selection true"},
        {{HC_MIMO_PU2RC, 2, 2, 5}, "precoders is 5; allowed with downlink.tx_antennas 2: 1 to 4"},
        {{HC_MIMO_ADAPTIVE, 4, 2, 17}, "1 to 16"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_error error;
        require(!hc_mimo_check(&cases[i].config, &error) && error.status == HC_BAD_INPUT);
        assert_contains(error.text, cases[i].message);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_antenna_codebook_is_the_standards),
        cmocka_unit_test(four_antenna_codebook_is_the_standards),
        cmocka_unit_test(every_mode_has_orthogonal_streams_that_share_the_power),
        cmocka_unit_test(schemes_have_their_modes),
        cmocka_unit_test(unitary_precoders_share_no_column_and_the_first_are_unbiased),
        cmocka_unit_test(unusable_counts_are_refused_with_the_usable_ones)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
