#include "phyabs/search/air.h"
#include "phyabs/search/receiver.h"
#include "phyabs/search/threshold.h"
#include "support/testing.h"

enum { Q = HC_SEARCH_LETTERS, FRAME = HC_SEARCH_SUBFRAMES, SHORT_WINDOW = 5 };

/* Whether two different shifts of any of the words agree at all of these places. */
static bool two_agree(const hc_group_word *words, size_t groups, const size_t *places,
                      size_t count) {
    static bool seen[Q * Q * Q];
    memset(seen, 0, sizeof seen);
    for (size_t group = 0; group < groups; group++)
        for (size_t shift = 0; shift < FRAME; shift++) {
            size_t key = 0;
            for (size_t i = 0; i < count; i++)
                key = key * Q + words[group].letters[(places[i] + shift) % FRAME];
            if (seen[key]) return true;
            seen[key] = true;
        }
    return false;
}

/* The Singleton bound, 20 - k + 1: some two shifts agree at k - 1 places, and none at k. As all
 * shifts are taken, the first of the places may be 0. */
TEST(codebook_meets_the_singleton_bound_over_all_shifts) {
    static hc_group_word words[HC_SEARCH_MAX_GROUPS];
    for (uint32_t group = 0; group < HC_COUNT(words); group++)
        words[group] = hc_group_word_of(group);
    require(two_agree(words, 82, (size_t[]){0}, 1));
    require(two_agree(words, HC_COUNT(words), (size_t[]){0, 1}, 2));
    for (size_t a = 1; a < FRAME; a++) {
        require(!two_agree(words, 82, (size_t[]){0, a}, 2));
        for (size_t b = a + 1; b < FRAME; b++)
            require(!two_agree(words, HC_COUNT(words), (size_t[]){0, a, b}, 3));
    }
}

TEST(fourfold_product_is_the_basic_code_even_across_frames) {
    const hc_search_plan widest = {HC_SEARCH_MAX_GROUPS, 2, 6, false};
    const hc_pilot_run run = hc_pilots_within(&widest, 1.25);
    for (uint32_t cell = 0; cell < 2 * HC_SEARCH_MAX_GROUPS; cell += 37)
        for (uint32_t m = 0; m < FRAME; m++) {
            hc_complex now[13], next[13];
            require(run.count == HC_COUNT(now));
            hc_pilots_of(&widest, cell, cell % 3, m, run, now);
            hc_pilots_of(&widest, cell, cell % 3, (m + 1) % FRAME, run, next);
            const hc_group_word word = hc_group_word_of(cell / 2);
            for (uint32_t n = 0; n + 1 < run.count; n++) {
                const hc_complex code =
                    hc_rotation(word.letters[m] * 5.0 * hc_primitive_power(run.first + n) / Q);
                assert_near(cabs(now[n] * conj(now[n + 1] * next[n]) * next[n + 1] - code), 0,
                            1e-9);
            }
        }
}

/* Kluyver: N steps end within 1 of the start with probability 1 / (N + 1). Long walks have
 * P(length^2 > z N) = exp(-z) (1 + (2 z - z^2) / 4 N). */
TEST(threshold_matches_closed_forms) {
    assert_near(hc_random_walk_threshold(11, 11 / 12.0), 1, 1e-6);
    assert_near(hc_random_walk_threshold(99, 0.99), 1, 1e-6);
    assert_near(hc_random_walk_threshold(599, exp(-10) * (1 - 20 / 599.0)), sqrt(5990), 0.01);
    assert_near(hc_random_walk_threshold(599, exp(-25)), sqrt(25 * 599), 1);
}

typedef struct {
    hc_arena arena;
    hc_search_air *air;
    hc_search_receiver *receiver;
    hc_complex *samples; /* room for six windows */
} bench;

static bench bench_for(hc_search_receiver_config config, double cell_mhz, size_t cells) {
    const hc_search_air_config air = {
        .plan = config.plan,
        .bandwidth_mhz = cell_mhz,
        .ue_bandwidth_mhz = config.bandwidth_mhz,
        .channel = {.profile = hc_delay_profile_named("none"), .antennas = config.antennas},
        .frequency_offset_hz = -7000,
        .cell_count = cells};
    bench made = {0};
    config.pilots = hc_pilots_within(&config.plan, config.bandwidth_mhz).count;
    made.air = hc_search_air_create(&air, &made.arena);
    made.receiver = hc_search_receiver_create(&config, &made.arena);
    require(made.receiver);
    made.samples = HC_NEW(&made.arena, hc_complex, 6 * hc_search_window_samples(made.receiver));
    require(made.samples);
    return made;
}

static void assert_finds(hc_search_finding found, hc_heard_cell cell, double elapsed_s) {
    require(found.is_found);
    assert_int_equal(found.identity, cell.identity);
    assert_int_equal(found.sector, cell.sector);
    assert_near(remainder(elapsed_s + found.frame_start_s - cell.frame_start_s, 10e-3), 0, 1.1e-6);
    assert_near(found.frequency_offset_hz, -7000, 250);
}

/* With the fewest pilots and the shortest window, from any sample of a sub-frame. */
static void every_cell_is_found_from_every_subframe(void **cells_per_group) {
    const hc_search_plan plan = {64, *(const uint32_t *)*cells_per_group, 6, false};
    bench at = bench_for(
        (hc_search_receiver_config){plan, 1.25, 1, SHORT_WINDOW, 0, 1, 1e-3, false}, 1.25, 1);
    hc_random random = test_random(0);
    for (uint32_t identity = 0; identity < plan.groups * plan.cells_per_group; identity++) {
        const hc_heard_cell cell = {identity, identity % 3, 1, 10e-3 * hc_random_uniform(&random)};
        hc_search_air_start(at.air, &cell, 0, (hc_random_origin){0}, identity);
        hc_search_air_listen(at.air, FRAME + SHORT_WINDOW, at.samples);
        for (uint32_t start = 0; start < FRAME; start++)
            assert_finds(hc_search_window(at.receiver, at.samples + (size_t)start * 960), cell,
                         start * 0.5e-3);
    }
    hc_arena_free(&at.arena);
}

TEST(narrow_ues_find_the_stronger_of_two_wide_cells) {
    static const double widths_mhz[][2] = {{20, 2.5}, {15, 5}, {20, 15}, {10, 10}};
    for (uint32_t i = 0; i < HC_COUNT(widths_mhz); i++) {
        const hc_search_plan widest = {HC_SEARCH_MAX_GROUPS, 3, 2 + i, i % 2};
        bench at = bench_for(
            (hc_search_receiver_config){widest, widths_mhz[i][1], 2, 25, 0, 8, 1e-3, true},
            widths_mhz[i][0], 2);
        const hc_heard_cell cells[] = {{7, 0, 0.2, 1e-3},
                                       {10085 - i, i % 3, 1, 2.345e-3 * (i + 1)}};
        hc_search_air_start(at.air, cells, 0.5, (hc_random_origin){0}, i);
        hc_search_air_listen(at.air, 25, at.samples);
        assert_finds(hc_search_window(at.receiver, at.samples), cells[1], 0);
        hc_arena_free(&at.arena);
    }
}

/* Within 3.5 deviations of the binomial count. */
TEST(noise_raises_false_alarms_at_the_set_rate) {
    const hc_search_plan few = {4, 8, 6, false};
    const hc_search_receiver_config configs[] = {{few, 1.25, 1, SHORT_WINDOW, 0, 1, 0.05, false},
                                                 {few, 2.5, 2, SHORT_WINDOW, 0, 8, 0.2, true}};
    for (uint32_t i = 0; i < HC_COUNT(configs); i++) {
        const double rate = configs[i].false_alarm, windows = 150 / rate;
        bench at = bench_for(configs[i], configs[i].bandwidth_mhz, 0);
        hc_search_air_start(at.air, NULL, i ? 1e6 : 1, (hc_random_origin){0}, i);
        int alarms = 0;
        for (int window = 0; window < (int)windows; window++) {
            hc_search_air_listen(at.air, SHORT_WINDOW, at.samples);
            alarms += hc_search_window(at.receiver, at.samples).is_found;
        }
        assert_near(alarms, 150, 3.5 * sqrt(150 * (1 - rate)));
        hc_arena_free(&at.arena);
    }
}

/* With any argument, all 512 cells of the default plan are searched for. */
int main(int argc, char **argv __attribute__((unused))) {
    uint32_t cells_per_group = argc > 1 ? 8 : 2;
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(codebook_meets_the_singleton_bound_over_all_shifts),
        cmocka_unit_test(fourfold_product_is_the_basic_code_even_across_frames),
        cmocka_unit_test(threshold_matches_closed_forms),
        cmocka_unit_test_prestate(every_cell_is_found_from_every_subframe, &cells_per_group),
        cmocka_unit_test(narrow_ues_find_the_stronger_of_two_wide_cells),
        cmocka_unit_test(noise_raises_false_alarms_at_the_set_rate)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
