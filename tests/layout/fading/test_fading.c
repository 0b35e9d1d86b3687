#include <complex.h>

#include "base/units.h"
#include "layout/fading/fading.h"
#include "support/testing.h"

enum { LINKS = 40, TONES = 21, ANTENNAS = 2 };
#define STEP_S 0.5e-3
#define TONE_HZ 180e3

typedef struct {
    hc_arena arena;
    hc_fading *fading;
    hc_tone_matrix responses;
} bench;

static bench make_held_bench(const char *profile, double speed_kmh, hc_cpu_path path,
                             uint32_t holds_per_knot) {
    bench made = {0};
    const hc_fading_config config = {.profile = hc_delay_profile_named(profile),
                                     .ue_count = 1,
                                     .links_per_ue = LINKS,
                                     .rx_antennas = ANTENNAS,
                                     .tx_antennas = 1,
                                     .tone_count = TONES,
                                     .tone_spacing_hz = TONE_HZ,
                                     .step_s = STEP_S,
                                     .knots_per_cycle = 16,
                                     .holds_per_knot = holds_per_knot,
                                     .cpu_path = path};
    made.fading = hc_fading_create(&config, &made.arena);
    made.responses = hc_tone_matrix_alloc(&made.arena, LINKS, ANTENNAS, 1, TONES);
    require(!made.arena.failed);
    hc_fading_start_ue(made.fading, 0, hc_doppler_hz(speed_kmh, 2));
    for (uint32_t link = 0; link < LINKS; link++)
        hc_fading_set_link(made.fading, 0, link,
                           &(hc_fading_link){.cell = link, .random = test_random(link)});
    return made;
}

static bench make_bench(const char *profile, double speed_kmh, hc_cpu_path path) {
    return make_held_bench(profile, speed_kmh, path, 0);
}

static void go_to(const bench *at, uint32_t step) {
    hc_fading_advance(at->fading, 0, step);
    hc_fading_respond(at->fading, 0, (hc_span){0, LINKS}, (hc_span){0, TONES}, at->responses);
}

/* A path is one antenna of one link. */
static double complex response(const bench *at, size_t path, size_t tone) {
    return hc_tone_real(at->responses, path, 0)[tone] +
           I * hc_tone_imaginary(at->responses, path, 0)[tone];
}

static double power(double complex value) { return creal(value * conj(value)); }

/* The RMS delay spreads that ITU-R M.1225 and TS 36.101 state or imply. */
TEST(profiles_have_their_delay_spreads) {
    static const struct {
        const char *name;
        double rms_ns;
    } expected[] = {{"flat", 0},   {"ped_a", 46}, {"ped_b", 633}, {"veh_a", 370},
                    {"tu6", 1062}, {"epa", 43},   {"eva", 357},   {"etu", 991}};
    for (size_t i = 0; i < HC_COUNT(expected); i++) {
        const hc_delay_profile *const profile = hc_delay_profile_named(expected[i].name);
        double mean_ns = 0, mean_square = 0;
        for (size_t tap = 0; tap < profile->tap_count; tap++) {
            mean_ns += hc_delay_profile_share(profile, tap) * profile->delay_ns[tap];
            mean_square += hc_delay_profile_share(profile, tap) * pow(profile->delay_ns[tap], 2);
        }
        assert_near(sqrt(mean_square - mean_ns * mean_ns), expected[i].rms_ns, 0.5);
    }
}

/* Rayleigh: mean power 1, and P(power < 0.1) = 1 - exp(-0.1) = 9.5 %. The odd stride lands on and
 * between the knots alike. */
TEST(power_is_exponential) {
    static const char *const profiles[] = {"flat", "ped_a", "tu6"};
    for (size_t i = 0; i < HC_COUNT(profiles); i++) {
        bench at = make_bench(profiles[i], 3, hc_cpu_widest_path());
        double sum = 0, deep = 0, count = 0;
        for (uint32_t sample = 0; sample < 3000; sample++) {
            go_to(&at, sample * 1009);
            for (size_t path = 0; path < (size_t)LINKS * ANTENNAS; path++, count++) {
                sum += power(response(&at, path, 3));
                deep += power(response(&at, path, 3)) < 0.1;
            }
        }
        assert_near(sum / count, 1, 0.01);
        assert_near(deep / count, 0.095, 0.003);
        hc_arena_free(&at.arena);
    }
}

static double complex time_correlation(double speed_kmh, uint32_t lag, uint32_t start) {
    bench at = make_bench("tu6", speed_kmh, hc_cpu_widest_path());
    double complex sum = 0, before[LINKS];
    const uint32_t samples = 2000;
    for (uint32_t sample = 0; sample < samples; sample++) {
        go_to(&at, start + sample * 1009);
        for (size_t link = 0; link < LINKS; link++) before[link] = response(&at, 2 * link, 0);
        go_to(&at, start + sample * 1009 + lag);
        for (size_t link = 0; link < LINKS; link++)
            sum += response(&at, 2 * link, 0) * conj(before[link]);
    }
    hc_arena_free(&at.arena);
    return sum / (samples * LINKS);
}

/* Clarke: J0(2 pi fD t), which is 0.371 at 55.6 Hz and 5 ms. */
TEST(time_correlation_is_bessel) {
    assert_near(hc_doppler_hz(30, 2), 55.6, 0.05);
    assert_near(cabs(time_correlation(30, 10, 0) - 0.371), 0, 0.015);
    assert_near(cabs(time_correlation(3, 100, 0) - 0.371), 0, 0.015);
    assert_near(cabs(time_correlation(30, 22, 0) + 0.403), 0, 0.015); /* J0's first minimum */
    assert_near(cabs(time_correlation(300, 1, 200000000) - 0.371), 0, 0.015); /* after a day */
}

/* Across frequency, the Fourier transform of the delay profile. Across antennas and links, none. */
TEST(frequency_correlation_follows_the_profile) {
    const hc_delay_profile *const profile = hc_delay_profile_named("tu6");
    bench at = make_bench("tu6", 120, hc_cpu_widest_path());
    double complex by_tone[TONES] = {0}, antennas = 0, links = 0;
    const double samples = 2000, count = samples * (LINKS - 1);
    for (uint32_t sample = 0; sample < samples; sample++) {
        go_to(&at, sample * 101);
        for (size_t path = 0; path < 2 * (size_t)(LINKS - 1); path += 2) {
            const double complex first = conj(response(&at, path, 0)) / count;
            for (size_t tone = 0; tone < TONES; tone++)
                by_tone[tone] += first * response(&at, path, tone);
            antennas += first * response(&at, path + 1, 0);
            links += first * response(&at, path + 2, 0);
        }
    }
    for (size_t tone = 0; tone < TONES; tone++) {
        double complex expected = 0;
        for (size_t tap = 0; tap < profile->tap_count; tap++)
            expected += hc_delay_profile_share(profile, tap) *
                        cexp(-2e-9 * I * HC_PI * TONE_HZ * (double)tone * profile->delay_ns[tap]);
        assert_near(cabs(by_tone[tone] - expected), 0, 0.015);
    }
    assert_near(cabs(antennas), 0, 0.015);
    assert_near(cabs(links), 0, 0.015);
    hc_arena_free(&at.arena);
}

TEST(no_fading_is_one_and_no_speed_is_frozen) {
    bench none = make_bench("none", 30, HC_CPU_C), still = make_bench("tu6", 0, HC_CPU_C);
    go_to(&still, 0);
    const double complex start = response(&still, 5, 5);
    go_to(&none, 777);
    go_to(&still, 7777777);
    assert_near(cabs(response(&none, 5, 5) - 1), 0, 1e-6);
    assert_near(cabs(response(&still, 5, 5) - start), 0, 1e-6);
    hc_arena_free(&none.arena);
    hc_arena_free(&still.arena);
}

TEST(a_link_keeps_its_fading_in_a_new_place) {
    bench moved = make_bench("tu6", 3, HC_CPU_C), kept = make_bench("tu6", 3, HC_CPU_C);
    uint32_t cells[LINKS] = {LINKS};
    for (uint32_t link = 1; link < LINKS; link++) cells[link] = link - 1;
    go_to(&moved, 100);
    hc_fading_reorder(moved.fading, 0, cells);
    go_to(&moved, 101);
    go_to(&kept, 101);
    for (size_t path = ANTENNAS; path < (size_t)LINKS * ANTENNAS; path++)
        assert_true(response(&moved, path, 4) == response(&kept, path - ANTENNAS, 4));
    hc_arena_free(&moved.arena);
    hc_arena_free(&kept.arena);
}

/* The reference jumps to each time and takes everything; the twin steps there and takes a part. */
TEST(every_path_and_every_part_gives_the_same_bits) {
    hc_random random = test_random(99);
    for (size_t profile = 0; hc_delay_profile_at(profile)->tap_count; profile++)
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            bench whole = make_bench(hc_delay_profile_name(profile), 10, HC_CPU_C);
            bench part = make_bench(hc_delay_profile_name(profile), 10, path);
            for (uint32_t step = 0; step < 60; step++) {
                hc_fading_advance(part.fading, 0, step);
                if (step % 13) continue;
                go_to(&whole, step);
                const size_t link = hc_random_below(&random, LINKS);
                const size_t tone = hc_random_below(&random, TONES);
                hc_fading_respond(part.fading, 0, (hc_span){link, LINKS - link},
                                  (hc_span){tone, TONES - tone}, part.responses);
                for (size_t i = 0; i < (LINKS - link) * ANTENNAS; i++)
                    for (size_t k = 0; k < TONES - tone; k++)
                        assert_true(response(&part, i, k) ==
                                    response(&whole, link * ANTENNAS + i, tone + k));
            }
            hc_arena_free(&whole.arena);
            hc_arena_free(&part.arena);
        }
}

/* At 3 km/h a cycle takes 360 steps: 22 to a knot, and 5 to a hold. */
TEST(a_hold_has_the_response_of_its_middle_step) {
    bench held = make_held_bench("tu6", 3, HC_CPU_C, 4), moving = make_bench("tu6", 3, HC_CPU_C);
    for (uint32_t step = 0; step < 60; step++) {
        go_to(&held, step);
        go_to(&moving, step / 5 * 5 + 2);
        assert_true(response(&held, 3, 4) == response(&moving, 3, 4));
        assert_int_equal(hc_fading_hold(held.fading, 0), step / 5 * 5 + 2);
        assert_int_equal(hc_fading_hold(moving.fading, 0), 0);
    }
    hc_arena_free(&held.arena);
    hc_arena_free(&moving.arena);
}

TEST(parts_of_several_links_are_those_of_the_whole) {
    hc_random random = test_random(98);
    for (size_t profile = 0; hc_delay_profile_at(profile)->tap_count; profile++)
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            bench whole = make_bench(hc_delay_profile_name(profile), 10, path);
            bench each = make_bench(hc_delay_profile_name(profile), 10, path);
            hc_link_part parts[HC_MAX_LINK_PARTS];
            for (size_t i = 0; i < HC_MAX_LINK_PARTS; i++) {
                const uint32_t first = hc_random_below(&random, TONES);
                parts[i] = (hc_link_part){0, hc_random_below(&random, LINKS), first, TONES - first};
            }
            go_to(&whole, 7);
            hc_fading_advance(each.fading, 0, 7);
            hc_fading_respond_each(each.fading, parts, HC_MAX_LINK_PARTS, each.responses);
            for (size_t i = 0; i < (size_t)HC_MAX_LINK_PARTS * ANTENNAS; i++) {
                const hc_link_part part = parts[i / ANTENNAS];
                for (size_t k = 0; k < part.tone_count; k++)
                    assert_true(response(&each, i, k) ==
                                response(&whole, (size_t)part.link * ANTENNAS + i % ANTENNAS,
                                         part.first_tone + k));
            }
            hc_arena_free(&whole.arena);
            hc_arena_free(&each.arena);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(profiles_have_their_delay_spreads),
        cmocka_unit_test(power_is_exponential),
        cmocka_unit_test(a_hold_has_the_response_of_its_middle_step),
        cmocka_unit_test(time_correlation_is_bessel),
        cmocka_unit_test(frequency_correlation_follows_the_profile),
        cmocka_unit_test(no_fading_is_one_and_no_speed_is_frozen),
        cmocka_unit_test(a_link_keeps_its_fading_in_a_new_place),
        cmocka_unit_test(every_path_and_every_part_gives_the_same_bits),
        cmocka_unit_test(parts_of_several_links_are_those_of_the_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
