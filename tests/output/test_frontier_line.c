#include "output/analysis/frontier/line.h"
#include "support/testing.h"

TEST(the_edge_is_linear_between_points_and_level_below_them) {
    hc_frontier_point points[] = {{2, 5, 0}, {6, 1, 1}, {3, 2, 2}, {4, 4, 3}, {4, 4, 4}, {1, 5, 5}};
    const size_t count = hc_frontier_trace(points, HC_COUNT(points));
    assert_int_equal(count, 3);
    assert_true(points[0].run == 1 && points[1].run == 3 && points[2].run == 0);
    assert_near(hc_frontier_edge_mbps(points, count, 0.5), 5, 0);
    assert_near(hc_frontier_edge_mbps(points, count, 3), 4.5, 1e-12);
    assert_near(hc_frontier_edge_mbps(points, count, 5.5), 1.75, 1e-12);
    assert_near(hc_frontier_edge_mbps(points, count, 6), 1, 0);
    assert_true(isnan(hc_frontier_edge_mbps(points, count, 6.001)));
    assert_true(isnan(hc_frontier_edge_mbps(points, 0, 1)));
}

static bool beats(hc_frontier_point a, hc_frontier_point b) {
    if (a.mean_mbps == b.mean_mbps && a.edge_mbps == b.edge_mbps) return a.run < b.run;
    return a.mean_mbps >= b.mean_mbps && a.edge_mbps >= b.edge_mbps;
}

/* A coarse grid makes ties common. */
TEST(a_frontier_holds_exactly_the_unbeaten_points) {
    enum { POINTS = 12, GRID = 6 };
    hc_random random = test_random(0);
    for (int trial = 0; trial < 200; trial++) {
        hc_frontier_point points[POINTS];
        for (size_t i = 0; i < POINTS; i++) {
            points[i] = (hc_frontier_point){floor(GRID * hc_random_uniform(&random)), 0, i};
            points[i].edge_mbps = floor(GRID * hc_random_uniform(&random));
        }
        const size_t count = hc_frontier_trace(points, POINTS);
        unsigned runs_seen = 0;
        for (size_t i = 0; i < POINTS; i++) {
            bool is_beaten = false;
            for (size_t k = 0; k < POINTS; k++)
                is_beaten = is_beaten || beats(points[k], points[i]);
            assert_int_equal(is_beaten, i >= count);
            assert_true(hc_frontier_edge_mbps(points, count, points[i].mean_mbps) >=
                        points[i].edge_mbps);
            runs_seen |= 1u << points[i].run;
        }
        assert_int_equal(runs_seen, (1u << POINTS) - 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_edge_is_linear_between_points_and_level_below_them),
        cmocka_unit_test(a_frontier_holds_exactly_the_unbeaten_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
