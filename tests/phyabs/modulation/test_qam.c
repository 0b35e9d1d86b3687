#include <complex.h>

#include "base/cpu.h"
#include "phyabs/modulation/qam.h"
#include "support/testing.h"

enum { MAX_SYMBOLS = 64, ROOM = 6 * MAX_SYMBOLS + 64 };

/* TS 38.211 5.1.3 to 5.1.5. Bit b of `label` is b(i + b). */
static double complex point(uint32_t bits_per_symbol, uint32_t label) {
    double s[6];
    for (int b = 0; b < 6; b++) s[b] = 1 - 2.0 * (label >> b & 1);
    if (bits_per_symbol == 2) return (s[0] + I * s[1]) / sqrt(2);
    if (bits_per_symbol == 4) return (s[0] * (2 - s[2]) + I * s[1] * (2 - s[3])) / sqrt(10);
    return (s[0] * (4 - s[2] * (2 - s[4])) + I * s[1] * (4 - s[3] * (2 - s[5]))) / sqrt(42);
}

TEST(every_path_gives_the_standards_points) {
    uint8_t bits[ROOM] = {0};
    float re[ROOM], im[ROOM];
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++)
        for (uint32_t planes = 2; planes <= 6; planes += 2) {
            const uint32_t count = 1U << planes;
            for (uint32_t i = 0; i < planes * count; i++) bits[i] = i % count >> i / count & 1;
            HC_TWIN_FOR(path, hc_qam)->modulate(planes, bits, (hc_symbols){re, im, count});
            for (uint32_t i = 0; i < count; i++)
                assert_near(cabs(re[i] + I * im[i] - point(planes, i)), 0, 2e-7);
        }
}

static double exact_llr(uint32_t bits_per_symbol, double complex y, double gain, size_t bit) {
    double likelihood[2] = {0, 0};
    for (uint32_t label = 0; label < 1U << bits_per_symbol; label++)
        likelihood[label >> bit & 1] +=
            exp(-pow(cabs(y - gain * point(bits_per_symbol, label)), 2));
    return log(likelihood[0] / likelihood[1]);
}

TEST(llrs_are_exact_and_alike_on_every_path) {
    float re[ROOM] = {0}, im[ROOM] = {0}, gain[ROOM] = {0}, llr[ROOM], twin[ROOM];
    hc_random random = test_random(0);
    for (uint32_t planes = 2; planes <= 6; planes += 2)
        for (size_t count = 1; count <= MAX_SYMBOLS; count++) {
            for (size_t i = 0; i < count; i++) {
                gain[i] = (float)(5 * hc_random_uniform(&random));
                re[i] = (float)(2 * hc_random_normal(&random));
                im[i] = (float)(2 * hc_random_normal(&random));
            }
            hc_qam_c.demap(planes, (hc_symbols){re, im, count}, gain, llr);
            for (size_t k = 0; k < planes * count; k++) {
                const size_t i = k % count;
                const double exact = exact_llr(planes, re[i] + I * im[i], gain[i], k / count);
                assert_near(fmax(fmin(llr[k], 70), -70), fmax(fmin(exact, 70), -70), 1e-3);
            }
            for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++) {
                HC_TWIN_FOR(path, hc_qam)->demap(planes, (hc_symbols){re, im, count}, gain, twin);
                assert_memory_equal(twin, llr, planes * count * sizeof *llr);
            }
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_path_gives_the_standards_points),
        cmocka_unit_test(llrs_are_exact_and_alike_on_every_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
