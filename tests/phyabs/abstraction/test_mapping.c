#include "phyabs/abstraction/mapping.h"
#include "phyabs/modulation/qam.h"
#include "table_fixture.h"

enum { MOST_TONES = 3000 };

static const hc_mapping_kernels *kernels_for(hc_cpu_path path, bool by_information) {
    return by_information ? HC_TWIN_FOR(path, hc_miesm_kernels)
                          : HC_TWIN_FOR(path, hc_eesm_kernels);
}

static void assert_eesm_db(double a_db, double b_db, float beta, double expected_db) {
    const float sinr[2 + HC_MAX_LANES] = {(float)hc_from_db(a_db), (float)hc_from_db(b_db)};
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        assert_near(
            hc_to_db(kernels_for(path, false)->effective((hc_mapping_fit){NULL, beta}, sinr, 2)),
            expected_db, 0.006);
}

/* -beta ln((exp(-a / beta) + exp(-b / beta)) / 2), which tends to the mean at low SINR. */
TEST(eesm_has_its_closed_form_at_both_ends) {
    assert_eesm_db(0, 10, 1.5F, 3.09);
    assert_eesm_db(60, 60, 1.5F, 60);
    assert_eesm_db(-30, -27, 5, -28.25);
    assert_eesm_db(-90, -87, 35, -88.25);
}

static double exact_eesm(double beta, const float *sinr, size_t count) {
    double least = INFINITY, mean = 0;
    for (size_t i = 0; i < count; i++) least = fmin(least, sinr[i]);
    for (size_t i = 0; i < count; i++) mean += expm1((least - sinr[i]) / beta) / (double)count;
    return least - beta * log1p(mean);
}

/* Fills `count` faded tones, and puts what must be ignored behind them. */
static void draw_tones(hc_random *random, float *sinr, size_t count) {
    static const float rubbish[] = {NAN, -INFINITY, INFINITY, -1e30F};
    const double mean = hc_from_db(100 * hc_random_uniform(random) - 50);
    for (size_t i = 0; i < count; i++) sinr[i] = (float)(-mean * log(hc_random_uniform(random)));
    for (size_t i = 0; i < HC_MAX_LANES; i++) sinr[count + i] = rubbish[i % HC_COUNT(rubbish)];
}

TEST(eesm_matches_double_precision_on_any_row) {
    hc_random random = test_random(0);
    static float sinr[MOST_TONES + HC_MAX_LANES];
    for (size_t round = 0; round < 2000; round++) {
        const size_t count = 1 + hc_random_below(&random, round % 10 ? 70 : MOST_TONES);
        const float beta = (float)(0.5 + 40 * hc_random_uniform(&random));
        draw_tones(&random, sinr, count);
        const float actual = hc_eesm_kernels_c.effective((hc_mapping_fit){NULL, beta}, sinr, count);
        assert_near(hc_to_db(actual), hc_to_db(exact_eesm(beta, sinr, count)), 0.005);
    }
}

static double information_at(uint32_t bits_per_symbol, double sinr) {
    const hc_information_curve *const curve = hc_information_curve_of(bits_per_symbol);
    const double point = 1 + curve->half_spacing_squared * sinr / HC_INFORMATION_OFFSET;
    const int octave = ilogb(point);
    const double place = HC_INFORMATION_CELLS_PER_OCTAVE * (octave + ldexp(point, -octave) - 1);
    if (place >= HC_INFORMATION_CELLS) return 1;
    const float *const cell = curve->deficit + (size_t)place;
    return 1 - (cell[0] + (place - floor(place)) * (cell[1] - cell[0]));
}

/* Antipodal signals carry rates 1/3, 1/2 and 3/4 from Eb/N0 = -0.495, 0.187 and 1.626 dB. */
TEST(qpsk_carries_the_binary_input_capacity) {
    static const double limits[][2] = {{1.0 / 3, -0.495}, {0.5, 0.187}, {0.75, 1.626}};
    for (size_t i = 0; i < HC_COUNT(limits); i++)
        assert_near(information_at(2, 2 * limits[i][0] * hc_from_db(limits[i][1])), limits[i][0],
                    3e-4);
}

/* An exact LLR carries 1 - mean(log2(1 + exp(-LLR))), with its sign towards the bit sent. */
TEST(the_curves_hold_the_information_of_the_demapper) {
    enum { SYMBOLS = 20000 };
    static uint8_t bits[6 * SYMBOLS + 64];
    static float re[SYMBOLS + 16], im[SYMBOLS + 16], gain[SYMBOLS + 16], llr[6 * SYMBOLS + 16];
    const hc_symbols symbols = {re, im, SYMBOLS};
    hc_random random = test_random(2);
    for (uint32_t round = 0; round < 12; round++) {
        const uint32_t bits_per_symbol = 2 + 2 * (round % 3), count = bits_per_symbol * SYMBOLS;
        const double sinr = hc_from_db(2.0 * round - 5);
        for (size_t i = 0; i < count; i++) bits[i] = hc_random_bits(&random) & 1;
        hc_qam_c.modulate(bits_per_symbol, bits, symbols);
        for (size_t i = 0; i < SYMBOLS; i++) {
            gain[i] = (float)sqrt(sinr);
            re[i] = gain[i] * re[i] + (float)(hc_random_normal(&random) / sqrt(2));
            im[i] = gain[i] * im[i] + (float)(hc_random_normal(&random) / sqrt(2));
        }
        hc_qam_c.demap(bits_per_symbol, symbols, gain, llr);
        double deficit = 0;
        for (size_t i = 0; i < count; i++)
            deficit += log2(1 + exp((bits[i] ? 1.0 : -1.0) * llr[i])) / count;
        assert_near(information_at(bits_per_symbol, sinr), 1 - deficit, 0.01);
    }
}

TEST(miesm_keeps_the_mean_information_on_any_row) {
    hc_random random = test_random(3);
    static float sinr[MOST_TONES + HC_MAX_LANES];
    for (uint32_t round = 0; round < 2000; round++) {
        const size_t count = 1 + hc_random_below(&random, round % 10 ? 70 : MOST_TONES);
        const uint32_t bits_per_symbol = 2 + 2 * (round % 3);
        const hc_mapping_fit fit = {hc_information_curve_of(bits_per_symbol),
                                    (float)(0.3 + 2 * hc_random_uniform(&random))};
        draw_tones(&random, sinr, count);
        double mean = 0, least = INFINITY, most = 0;
        for (size_t i = 0; i < count; i++) {
            mean += information_at(bits_per_symbol, sinr[i] / fit.beta) / (double)count;
            least = fmin(least, sinr[i]);
            most = fmax(most, sinr[i]);
        }
        const float actual = hc_miesm_kernels_c.effective(fit, sinr, count);
        assert_near(information_at(bits_per_symbol, actual / fit.beta), mean, 1e-5);
        assert_true(actual >= 0.99 * least && actual <= 1.01 * most);
    }
}

TEST(every_twin_gives_the_bits_of_the_reference) {
    hc_random random = test_random(1);
    float sinr[70 + HC_MAX_LANES];
    for (size_t round = 0; round < 3000; round++) {
        hc_block_model model = model_in_turn(round, 72 + hc_random_below(&random, 9000));
        hc_harq_memory memory[HC_CPU_PATHS] = {0};
        for (size_t send = 0; send < HC_MAX_SENDS; send++) {
            const size_t count = 1 + hc_random_below(&random, 70);
            draw_tones(&random, sinr, count);
            const float scale = (float)hc_from_db(fmin(threshold_db(&model), 20) - 4) / sinr[0];
            for (size_t i = 0; round % 2 && i < count; i++) sinr[i] *= scale;
            for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
                model.kernels = kernels_for(path, model.information);
                hc_block_receive(&model, &memory[path], sinr, count);
                assert_memory_equal(&memory[path], &memory[HC_CPU_C], sizeof *memory);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eesm_has_its_closed_form_at_both_ends),
        cmocka_unit_test(eesm_matches_double_precision_on_any_row),
        cmocka_unit_test(qpsk_carries_the_binary_input_capacity),
        cmocka_unit_test(the_curves_hold_the_information_of_the_demapper),
        cmocka_unit_test(miesm_keeps_the_mean_information_on_any_row),
        cmocka_unit_test(every_twin_gives_the_bits_of_the_reference),
    };
    return cmocka_run_group_tests(tests, open_shipped, close_shipped);
}
