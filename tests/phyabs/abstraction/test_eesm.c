#include "phyabs/abstraction/eesm.h"
#include "table_fixture.h"

enum { MOST_TONES = 3000 };

static const hc_eesm_kernels *kernels_for(hc_cpu_path path) {
    return HC_TWIN_FOR(path, hc_eesm_kernels);
}

static void assert_eesm_db(double a_db, double b_db, float beta, double expected_db) {
    const float sinr[2 + HC_MAX_LANES] = {(float)hc_from_db(a_db), (float)hc_from_db(b_db)};
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        assert_near(hc_to_db(kernels_for(path)->effective(beta, sinr, 2)), expected_db, 0.006);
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
        const float actual = hc_eesm_kernels_c.effective(beta, sinr, count);
        assert_near(hc_to_db(actual), hc_to_db(exact_eesm(beta, sinr, count)), 0.005);
    }
}

TEST(every_twin_gives_the_bits_of_the_reference) {
    hc_random random = test_random(1);
    float sinr[70 + HC_MAX_LANES];
    for (size_t round = 0; round < 3000; round++) {
        hc_block_model model =
            model_of(round % 29, 72 + hc_random_below(&random, 9000), (hc_harq_kind)(round % 3));
        hc_harq_memory memory[HC_CPU_PATHS] = {0};
        for (size_t send = 0; send < HC_MAX_SENDS; send++) {
            const size_t count = 1 + hc_random_below(&random, 70);
            draw_tones(&random, sinr, count);
            const float scale = (float)hc_from_db(fmin(threshold_db(&model), 20) - 4) / sinr[0];
            for (size_t i = 0; round % 2 && i < count; i++) sinr[i] *= scale;
            for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
                model.kernels = kernels_for(path);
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
        cmocka_unit_test(every_twin_gives_the_bits_of_the_reference),
    };
    return cmocka_run_group_tests(tests, open_shipped, close_shipped);
}
