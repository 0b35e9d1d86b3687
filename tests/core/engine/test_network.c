/* Whole networks of Case 1. */
#include "base/statistics.h"
#include "support/simulation.h"
#include "support/testing.h"

static void assert_percentiles(const char *settings, const double gain_db[5],
                               const double geometry_db[5]) {
    static const double percents[] = {5, 25, 50, 75, 95};
    simulation done = simulate(settings);
    const size_t count = done.rows.ue_count;
    double *const gains = malloc(2 * count * sizeof *gains);
    require(gains);
    double *const geometries = gains + count;
    for (size_t ue = 0; ue < count; ue++) {
        gains[ue] = done.rows.ues[ue].coupling_gain_db;
        geometries[ue] = done.rows.ues[ue].geometry_db;
    }
    for (size_t i = 0; i < HC_COUNT(percents); i++) {
        assert_near(hc_percentile(gains, count, percents[i]), gain_db[i], 0.5);
        assert_near(hc_percentile(geometries, count, percents[i]), geometry_db[i], 0.5);
    }
    assert_int_equal(done.rows.ue_kpi_count, 0);
    free(gains);
    simulation_free(&done);
}

/* From an independent implementation of TR 25.814 and TR 36.814 Case 1. */
TEST(case_1_has_the_reference_geometry) {
    assert_percentiles("duration_s=0 ues.per_cell=500 antenna.pattern=2d",
                       (double[]){-120.5, -112.9, -107.0, -100.3, -88.7},
                       (double[]){-3.8, -0.6, 3.0, 8.0, 14.6});
    assert_percentiles("duration_s=0 ues.per_cell=500",
                       (double[]){-128.0, -119.4, -112.4, -104.6, -93.6},
                       (double[]){-2.1, 1.7, 6.5, 12.5, 19.4});
}

static double unpinned_bler(const simulation *done, hc_record_direction direction) {
    double sum = 0, count = 0;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++) {
        const hc_ue_kpi_record *const kpis = ue_kpis(done, direction, ue);
        if (kpis->pinned_share < 0.5) sum += kpis->first_bler, count++;
    }
    assert_true(count >= 10);
    return sum / count;
}

static double worst_throughput_mbps(const simulation *done, hc_record_direction direction) {
    double worst = INFINITY;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++)
        worst = fmin(worst, ue_kpis(done, direction, ue)->throughput_mbps);
    return worst;
}

TEST(schedulers_rank_as_expected_and_meet_the_bler_target) {
#define SMALL "layout.sites=3 duration_s=1 "
    simulation rr = simulate(SMALL "downlink.scheduler=rr uplink.scheduler=rr"),
               pf = simulate(SMALL);
    simulation max_ci = simulate(SMALL "downlink.scheduler=max_ci uplink.scheduler=max_ci");
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++) {
        assert_near(unpinned_bler(&rr, way), 0.1, 0.02);
        assert_near(unpinned_bler(&pf, way), 0.1, 0.02);
        assert_true(total_throughput_mbps(&pf, way) > 1.05 * total_throughput_mbps(&rr, way));
        assert_true(total_throughput_mbps(&max_ci, way) > 1.05 * total_throughput_mbps(&pf, way));
        assert_true(worst_throughput_mbps(&max_ci, way) < worst_throughput_mbps(&pf, way));
        for (size_t ue = 0; ue < rr.rows.ue_count; ue++) {
            const hc_cell_kpi_record *const cell =
                cell_kpis(&rr, way, (size_t)rr.rows.ues[ue].cell_id);
            assert_near(ue_kpis(&rr, way, ue)->resource_share * (double)cell->ues, 1, 0.05);
        }
    }
    simulation_free(&rr);
    simulation_free(&pf);
    simulation_free(&max_ci);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_1_has_the_reference_geometry),
        cmocka_unit_test(schedulers_rank_as_expected_and_meet_the_bler_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
