#include <Random123/threefry.h>

#include "base/cpu.h"
#include "base/units.h"
#include "phyabs/coding/soft_bits.h"
#include "phyabs/link/channel.h"
#include "support/testing.h"

enum { SYMBOLS = 1 << 18, BITS = 6 * SYMBOLS };

static uint8_t bits[BITS + 64];
static float re[SYMBOLS + 16], im[SYMBOLS + 16], gain[SYMBOLS + 16], llr[BITS + 16];
static const hc_symbols symbols = {re, im, SYMBOLS};
static const hc_bulk_key key = {{0x243f6a88, 0x85a308d3}};

static double gaussian_tail(double x) { return erfc(x / sqrt(2)) / 2; }

static void assert_share(double hits, double trials, double probability) {
    assert_near(hits / trials, probability, 4 * sqrt(probability / trials));
}

TEST(bits_are_those_of_the_threefry_library) {
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        HC_TWIN_FOR(path, hc_link_channel)->draw_bits(key, 5000, bits);
        for (uint32_t i = 0; i < 5000; i++) {
            const threefry2x32_ctr_t counter = {{i / HC_BULK_BITS * 16 + i % 64 / 4, 0}};
            const threefry2x32_ctr_t block =
                threefry2x32_R(13, counter, (threefry2x32_key_t){{key.words[0], key.words[1]}});
            assert_int_equal(bits[i], block.v[i / 512 % 2] >> (8 * (i % 4) + i / 64 % 8) & 1);
        }
    }
}

static void draw_noise(hc_cpu_path path) {
    memset(gain, 0, sizeof gain);
    HC_TWIN_FOR(path, hc_link_channel)->add_noise(key, gain, symbols);
}

TEST(noise_is_gaussian_and_alike_on_every_path) {
    draw_noise(HC_CPU_C);
    for (int deviations = -3; deviations <= 4; deviations++) {
        const double level = deviations / sqrt(2);
        int above = 0;
        for (size_t i = 0; i < SYMBOLS; i++) above += (re[i] > level) + (im[i] > level);
        assert_share(above, 2.0 * SYMBOLS, gaussian_tail(deviations));
    }
    memcpy(llr, re, sizeof re);
    memcpy(llr + SYMBOLS, im, sizeof im);
    for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++) {
        draw_noise(path);
        assert_memory_equal(re, llr, SYMBOLS * sizeof *re);
        assert_memory_equal(im, llr + SYMBOLS, SYMBOLS * sizeof *im);
    }
}

/* Gray square QAM (Cho and Yoon, 2002): weights of Q(d), Q(3d), ..., d^2 = 3 Es/N0 / (M - 1). */
TEST(uncoded_error_rates_follow_the_closed_forms) {
    static const struct {
        uint32_t bits_per_symbol;
        double snr_db, weights[7], divisor;
    } cases[] = {{2, 0, {1}, 1},
                 {2, 9, {1}, 1},
                 {4, 10, {3, 2, -1}, 4},
                 {4, 16, {3, 2, -1}, 4},
                 {6, 16, {7, 6, -1, 0, 1, 0, -1}, 12},
                 {6, 22, {7, 6, -1, 0, 1, 0, -1}, 12}};
    const hc_link_channel *const channel = HC_TWIN_FOR(hc_cpu_widest_path(), hc_link_channel);
    const hc_qam *const qam = HC_TWIN_FOR(hc_cpu_widest_path(), hc_qam);
    hc_random random = test_random(0);
    for (size_t c = 0; c < HC_COUNT(cases); c++) {
        const uint32_t planes = cases[c].bits_per_symbol, count = planes * SYMBOLS;
        const double snr = hc_from_db(cases[c].snr_db), d = sqrt(3 * snr / ((1 << planes) - 1));
        for (size_t i = 0; i < SYMBOLS; i++) gain[i] = (float)sqrt(snr);
        channel->draw_bits(hc_bulk_key_draw(&random), count, bits);
        qam->modulate(planes, bits, symbols);
        channel->add_noise(hc_bulk_key_draw(&random), gain, symbols);
        qam->demap(planes, symbols, gain, llr);
        double errors = 0, expected = 0;
        for (size_t i = 0; i < count; i++) errors += (llr[i] < 0) != bits[i];
        for (int k = 0; k < 7; k++)
            expected += cases[c].weights[k] * gaussian_tail((2 * k + 1) * d);
        assert_share(errors, count, expected / cases[c].divisor);
    }
}

TEST(soft_bits_round_saturate_and_stay_in_bounds) {
    static const float added[5 + 16] = {1, -0.26F, 1e9F, -1e9F, 0.004F, 7, 7, 7};
    static const int16_t expected[5 + 32] = {2 * 96, 2 * -25, INT16_MAX, -INT16_MAX, 0};
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        int16_t soft[HC_COUNT(expected)] = {0};
        for (int send = 0; send < 2; send++) HC_TWIN_FOR(path, hc_soft_add)(soft, added, 5);
        assert_memory_equal(soft, expected, sizeof soft);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bits_are_those_of_the_threefry_library),
        cmocka_unit_test(noise_is_gaussian_and_alike_on_every_path),
        cmocka_unit_test(uncoded_error_rates_follow_the_closed_forms),
        cmocka_unit_test(soft_bits_round_saturate_and_stay_in_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
