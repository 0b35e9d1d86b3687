#include <complex.h>

#include "layout/fading/fading.h"
#include "support/testing.h"

enum { LINKS = 50, SAMPLES = 600, MOST_PATHS = HC_MAX_ANTENNAS * HC_MAX_ANTENNAS };

/* The first rows of TS 36.101 table B.2.3.1-1. */
static double at_end(double parameter, size_t antennas, size_t first, size_t second) {
    const size_t apart = first > second ? first - second : second - first;
    const double of_four[] = {1, pow(parameter, 1.0 / 9), pow(parameter, 4.0 / 9), parameter};
    return of_four[antennas == 2 ? 3 * apart : apart];
}

static double complex path_of(hc_tone_matrix response, size_t path) {
    return hc_tone_real(response, 0, path)[0] + I * hc_tone_imaginary(response, 0, path)[0];
}

/* 30,000 samples leave a deviation of 0.006. */
static void assert_correlation(hc_fading_config config, double cell, double ue) {
    config.profile = hc_delay_profile_named("tu6");
    config.ue_count = config.tone_count = 1;
    config.links_per_ue = LINKS;
    config.step_s = 1e-3;
    config.knots_per_cycle = 16;
    config.cpu_path = hc_cpu_widest_path();
    const size_t rx = config.rx_antennas, tx = config.tx_antennas, paths = rx * tx;
    hc_arena arena = {0};
    hc_fading *const fading = hc_fading_create(&config, &arena);
    const hc_tone_matrix response = hc_tone_matrix_alloc(&arena, 1, rx, tx, 1);
    require(!arena.failed);
    hc_fading_start_ue(fading, 0, 10);
    for (uint32_t link = 0; link < LINKS; link++)
        hc_fading_set_link(fading, 0, link,
                           &(hc_fading_link){.cell = link, .random = test_random(link)});
    double complex sums[MOST_PATHS * MOST_PATHS] = {0};
    for (uint32_t sample = 0; sample < SAMPLES; sample++) {
        hc_fading_advance(fading, 0, sample * 1009);
        for (size_t link = 0; link < LINKS; link++) {
            hc_fading_respond(fading, 0, (hc_span){link, 1}, (hc_span){0, 1}, response);
            for (size_t i = 0; i < paths * paths; i++)
                sums[i] += path_of(response, i / paths) * conj(path_of(response, i % paths));
        }
    }
    for (size_t a = 0; a < paths; a++)
        for (size_t b = 0; b < paths; b++) {
            const double expected = at_end(config.is_uplink ? cell : ue, rx, a / tx, b / tx) *
                                    at_end(config.is_uplink ? ue : cell, tx, a % tx, b % tx);
            assert_near(cabs(sums[a * paths + b] / (LINKS * SAMPLES) - expected), 0, 0.025);
        }
    hc_arena_free(&arena);
}

TEST(each_level_has_its_matrix) {
    static const struct {
        hc_correlation level;
        bool is_uplink;
        size_t rx, tx;
        double cell, ue;
    } cases[] = {{HC_CORRELATION_LOW, false, 2, 2, 0, 0},
                 {HC_CORRELATION_MEDIUM, false, 2, 1, 0.3, 0.9},
                 {HC_CORRELATION_MEDIUM, false, 2, 4, 0.3, 0.9},
                 {HC_CORRELATION_MEDIUM, true, 4, 2, 0.9, 0.3},
                 {HC_CORRELATION_HIGH, false, 4, 4, 0.9, 0.9}};
    for (size_t i = 0; i < HC_COUNT(cases); i++)
        assert_correlation((hc_fading_config){.rx_antennas = cases[i].rx,
                                              .tx_antennas = cases[i].tx,
                                              .is_uplink = cases[i].is_uplink,
                                              .correlation = cases[i].level},
                           cases[i].cell, cases[i].ue);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_level_has_its_matrix)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
