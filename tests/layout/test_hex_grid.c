#include "base/units.h"
#include "layout/hex_grid.h"
#include "support/testing.h"

#define ISD_M 500.0

/* The Loeschian numbers, OEIS A003136. */
static const int32_t cluster_sizes[] = {1,  3,  4,  7,  9,  12, 13, 16, 19, 21, 25, 27,
                                        28, 31, 36, 37, 39, 43, 48, 49, 52, 57, 61};

static const hc_grid *make_grid(int32_t sites, hc_arena *arena) {
    const hc_grid *const grid = hc_grid_create(&(hc_grid_config){sites, 3, ISD_M, true, 35}, arena);
    require(grid);
    return grid;
}

static double length_m(hc_point point) { return hypot(point.x_m, point.y_m); }

TEST(cluster_sizes_are_the_loeschian_numbers) {
    size_t next = 0;
    for (int32_t sites = -1; sites <= 61; sites++) {
        const bool listed = sites == cluster_sizes[next];
        assert_int_equal(hc_is_cluster_size(sites), listed);
        next += listed;
    }
}

TEST(each_sector_faces_a_site) {
    hc_arena arena = {0};
    const hc_grid *const grid = make_grid(19, &arena);
    assert_near(length_m(grid->sites[0]), 0, 0);
    for (size_t k = 0; k < 6; k++) {
        const double bearing_rad = hc_radians(30 + 60 * (double)k);
        assert_near(grid->sites[1 + k].x_m, ISD_M * cos(bearing_rad), 1e-9);
        assert_near(grid->sites[1 + k].y_m, ISD_M * sin(bearing_rad), 1e-9);
    }
    assert_int_equal(hc_cell_site(grid, 3 * 5 + 2), 5);
    assert_near(hc_cell_azimuth_deg(grid, 3 * 5 + 2), 270, 0);
    hc_arena_free(&arena);
}

/* On a torus every site has the same surroundings, and the sites' hexagons cover the plane. */
TEST(wrapped_clusters_tile_the_plane) {
    hc_random random = test_random(0);
    for (size_t size = 0; size < HC_COUNT(cluster_sizes); size++) {
        hc_arena arena = {0};
        const hc_grid *const grid = make_grid(cluster_sizes[size], &arena);
        for (size_t site = 0; site < grid->site_count; site++) {
            size_t neighbours = 0;
            for (size_t other = 0; other < grid->site_count; other++) {
                const double distance_m =
                    length_m(hc_offset_from_site(grid, site, grid->sites[other]));
                assert_true(other == site || distance_m > ISD_M - 1e-6);
                neighbours += fabs(distance_m - ISD_M) < 1e-6;
            }
            if (grid->site_count >= 7) assert_int_equal(neighbours, 6);
        }
        for (int trial = 0; trial < 100; trial++) {
            const hc_point point = {1e4 * hc_random_normal(&random),
                                    1e4 * hc_random_normal(&random)};
            double nearest_m = INFINITY;
            for (size_t site = 0; site < grid->site_count; site++)
                nearest_m = fmin(nearest_m, length_m(hc_offset_from_site(grid, site, point)));
            assert_true(nearest_m <= ISD_M / sqrt(3) + 1e-6);
        }
        hc_arena_free(&arena);
    }
}

TEST(the_image_taken_is_the_nearest) {
    hc_random random = test_random(1);
    hc_arena arena = {0};
    const hc_grid *const grid = make_grid(21, &arena);
    const hc_point a = grid->repeat[0], b = grid->repeat[1];
    for (int trial = 0; trial < 2000; trial++) {
        const hc_point point = hc_random_position(grid, &random);
        const size_t site = hc_random_below(&random, 21);
        double nearest_m = INFINITY;
        for (int i = -3; i <= 3; i++)
            for (int j = -3; j <= 3; j++)
                nearest_m = fmin(nearest_m,
                                 hypot(point.x_m - grid->sites[site].x_m - i * a.x_m - j * b.x_m,
                                       point.y_m - grid->sites[site].y_m - i * a.y_m - j * b.y_m));
        assert_near(length_m(hc_offset_from_site(grid, site, point)), nearest_m, 1e-6);
    }
    hc_arena_free(&arena);
}

/* The share inside a ring is its share of the hexagon's area, sqrt(3)/2 ISD^2, less the hole. */
TEST(positions_are_uniform_outside_the_minimum_distance) {
    hc_random random = test_random(2);
    hc_arena arena = {0};
    const hc_grid *const grid = make_grid(1, &arena);
    const int count = 100000;
    int inside = 0;
    for (int i = 0; i < count; i++) {
        const double distance_m = length_m(hc_random_position(grid, &random));
        assert_true(distance_m >= 35 && distance_m <= ISD_M / sqrt(3));
        inside += distance_m < 200;
    }
    const double hole = HC_PI * 35 * 35;
    assert_near((double)inside / count,
                (HC_PI * 200 * 200 - hole) / (sqrt(3) / 2 * ISD_M * ISD_M - hole), 0.005);
    hc_arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cluster_sizes_are_the_loeschian_numbers),
        cmocka_unit_test(each_sector_faces_a_site),
        cmocka_unit_test(wrapped_clusters_tile_the_plane),
        cmocka_unit_test(the_image_taken_is_the_nearest),
        cmocka_unit_test(positions_are_uniform_outside_the_minimum_distance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
