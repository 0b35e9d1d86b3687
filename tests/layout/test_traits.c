#include "base/units.h"
#include "preset_drop.h"

/* 20000 UEs around one site: a share has a standard error of 0.004 at most. */
#define CROWD "layout.sites=1", "layout.sectors=1", "ues.per_cell=20000"
enum { COUNT = 20000 };

/* The floor is uniform below 4 to 8, so the mean height is 1.5 + 3 (6 - 1) / 2. The less of two
 * uniform draws has the mean 1/3. */
TEST(tr38901_ues_are_on_floors) {
    hc_arena arena = {0};
    const hc_population *const population =
        drop_of(preset("38901-umi", SET(CROWD, "ues.high_loss_share=0.2")), 0, false, &arena);
    double indoors = 0, high_loss = 0, height_m = 0, highest_m = 0, depth = 0;
    for (const hc_ue_traits *ue = population->traits; ue < population->traits + COUNT; ue++) {
        if (!ue->is_indoor) {
            assert_near(ue->height_m, 1.5, 0);
            continue;
        }
        indoors++;
        high_loss += ue->is_high_loss;
        height_m += ue->height_m;
        highest_m = fmax(highest_m, ue->height_m);
        depth += ue->depth_share;
    }
    assert_near(indoors / COUNT, 0.8, 0.01);
    assert_near(high_loss / indoors, 0.2, 0.01);
    assert_near(height_m / indoors, 9, 0.15);
    assert_near(highest_m, 22.5, 0);
    assert_near(depth / indoors, 1 / 3.0, 0.01);
    hc_arena_free(&arena);
}

static void assert_penetration(const hc_scenario *scenario, double mean_db, double deviation_db) {
    hc_arena arena = {0};
    const hc_population *const population = drop_of(scenario, 0, false, &arena);
    double sum_db = 0, squares = 0;
    for (size_t ue = 0; ue < COUNT; ue++) {
        const hc_site_link link = hc_population_link(population, ue, 0);
        const double depth_db = link.is_indoor ? 12.5 * population->traits[ue].depth_share : 0;
        sum_db += link.penetration_db - depth_db;
        squares += pow(link.penetration_db - depth_db - mean_db, 2);
    }
    assert_near(sum_db / COUNT, mean_db, 0.15);
    assert_near(sqrt(squares / COUNT), deviation_db, 0.1);
    hc_arena_free(&arena);
}

TEST(cars_and_buildings_have_their_means_and_deviations) {
    assert_penetration(preset("itu-uma", SET(CROWD, "channel.penetration_db=3")), 9 + 3, 5);
    assert_penetration(
        preset("38901-uma", SET(CROWD, "ues.indoor_share=1", "ues.high_loss_share=0")), 13.40, 4.4);
    assert_penetration(
        preset("38901-uma", SET(CROWD, "ues.indoor_share=1", "ues.high_loss_share=1")), 30.69, 6.5);
}

TEST(speeds_follow_the_mix_and_headings_are_uniform) {
    hc_arena arena = {0};
    const hc_population *const population =
        drop_of(preset("itu-sma", SET(CROWD, "ues.speed_mix=[[5, 0], [30, 3], [120, 1], [9, 0]]")),
                0, false, &arena);
    double fast = 0, east = 0, north = 0;
    for (const hc_ue_traits *ue = population->traits; ue < population->traits + COUNT; ue++) {
        assert_int_equal(ue->is_in_car, !ue->is_indoor);
        assert_true(ue->is_indoor ? ue->speed_kmh == 3
                                  : ue->speed_kmh == 30 || ue->speed_kmh == 120);
        fast += ue->speed_kmh == 120;
        east += cos(hc_radians(ue->heading_deg));
        north += sin(hc_radians(ue->heading_deg));
    }
    assert_near(fast / COUNT, 0.5 * 0.25, 0.01);
    assert_near(hypot(east, north) / COUNT, 0, 0.02);
    assert_near(drop_of(preset("itu-sma", SET("ues.heading_deg=45")), 0, false, &arena)
                    ->traits[7]
                    .heading_deg,
                45, 0);
    hc_arena_free(&arena);
}

TEST(a_speed_mix_needs_a_share) {
    assert_contains(refusal_named("itu-uma", SET("ues.speed_mix=[[3, 0]]")), "every share");
    assert_contains(refusal_named("itu-uma", SET("ues.speed_mix=[[3, -1]]")), "0 to 1000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tr38901_ues_are_on_floors),
        cmocka_unit_test(cars_and_buildings_have_their_means_and_deviations),
        cmocka_unit_test(speeds_follow_the_mix_and_headings_are_uniform),
        cmocka_unit_test(a_speed_mix_needs_a_share),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
