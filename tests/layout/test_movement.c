#include "base/units.h"
#include "layout/movement.h"
#include "support/testing.h"

static const hc_grid *make_grid(int32_t sites, double isd_m, bool wrap_around, hc_arena *arena) {
    const hc_grid *const grid =
        hc_grid_create(&(hc_grid_config){sites, 3, isd_m, wrap_around, 35}, arena);
    require(grid);
    return grid;
}

static double apart_m(const hc_grid *grid, hc_point a, hc_point b) {
    const hc_point way = hc_offset_from_site(grid, 0, (hc_point){a.x_m - b.x_m, a.y_m - b.y_m});
    return hypot(way.x_m, way.y_m);
}

/* Along a row of sites, the way closes after each of the seven has been passed once. */
TEST(a_straight_way_wraps_back_to_its_start) {
    hc_arena arena = {0};
    const hc_grid *const grid = make_grid(7, 500, true, &arena);
    const hc_movement_config config = {HC_MOBILITY_STRAIGHT, 50};
    hc_walker walker = hc_walker_start(&config, (hc_point){40, 10}, 90, test_random(0));
    for (int step = 0; step < 7 * 500; step++) {
        hc_walk(&walker, &config, grid, 1);
        assert_true(hc_grid_covers(grid, walker.position));
    }
    assert_near(walker.position.x_m, 40, 1e-6);
    assert_near(walker.position.y_m, 10, 1e-6);
    hc_arena_free(&arena);
}

/* Pearson's walk: after n whole legs the mean square distance is n legs squared. A first leg that
 * is a uniform part u, and so a last one of 1 - u, make that n - 1/3. */
TEST(a_random_walk_diffuses) {
    hc_arena arena = {0};
    const hc_grid *const grid = make_grid(1, 100000, true, &arena);
    const hc_movement_config config = {HC_MOBILITY_RANDOM_WALK, 50};
    double mean_square = 0;
    for (uint32_t ue = 0; ue < 5000; ue++) {
        hc_walker walker = hc_walker_start(&config, (hc_point){0, 0}, 0, test_random(ue));
        for (int step = 0; step < 25; step++) hc_walk(&walker, &config, grid, 20);
        mean_square += pow(apart_m(grid, walker.position, (hc_point){0, 0}) / 50, 2) / 5000;
    }
    assert_near(mean_square, 10 - 1.0 / 3, 0.4);
    hc_arena_free(&arena);
}

TEST(every_model_keeps_its_speed_stays_inside_and_visits_every_site) {
    for (hc_mobility mobility = HC_MOBILITY_STRAIGHT; hc_mobility_name(mobility); mobility++)
        for (int wrap_around = 0; wrap_around < 2; wrap_around++) {
            enum { STEPS = 40000 };
            hc_arena arena = {0};
            const hc_grid *const grid = make_grid(7, 200, wrap_around, &arena);
            const hc_movement_config config = {mobility, 200};
            hc_walker walker =
                hc_walker_start(&config, (hc_point){50, 0}, 17, test_random(mobility));
            double way_m = 0;
            uint32_t visited = 0;
            for (int step = 0; step < STEPS; step++) {
                const hc_point before = walker.position;
                hc_walk(&walker, &config, grid, 1);
                assert_true(hc_grid_covers(grid, walker.position));
                assert_true(apart_m(grid, walker.position, before) < 1 + 1e-6);
                way_m += apart_m(grid, walker.position, before);
                for (size_t site = 0; site < 7; site++)
                    visited |= (uint32_t)(apart_m(grid, walker.position, grid->sites[site]) < 80)
                               << site;
            }
            assert_near(way_m / STEPS, 1, 0.03);
            assert_int_equal(visited, 0x7f);
            hc_arena_free(&arena);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_straight_way_wraps_back_to_its_start),
        cmocka_unit_test(a_random_walk_diffuses),
        cmocka_unit_test(every_model_keeps_its_speed_stays_inside_and_visits_every_site),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
