/* Clustered fading as a network meets it. */
#include "support/simulation.h"
#include "support/testing.h"

#define CLUSTERED "channel.fading=clustered channel.model=itu_uma layout.sites=7 ues.per_cell=2 "

TEST(moving_ues_give_the_same_rows_on_any_number_of_threads) {
    const char *const settings =
        CLUSTERED "ues.mobility=straight ues.speed_kmh=250 warmup_s=0 duration_s=0.15";
    simulation alone = simulate(settings), shared = simulate_in_slices(settings, 2, 7);
    assert_true(total_throughput_mbps(&alone, HC_RECORD_DL) > 0);
    assert_true(total_throughput_mbps(&alone, HC_RECORD_UL) > 0);
    for (size_t i = 0; i < alone.rows.ue_kpi_count; i++)
        assert_true(alone.rows.ue_kpis[i].throughput_mbps ==
                    shared.rows.ue_kpis[i].throughput_mbps);
    simulation_free(&alone);
    simulation_free(&shared);
}

TEST(clusters_need_a_model_that_has_them) {
    const char *const setting = "channel.fading=clustered";
    hc_error error;
    assert_null(hc_study_load("3gpp-case1", &setting, 1, &error));
    assert_contains(error.text, "set channel.model");
    assert_null(hc_study_load("link-awgn", &setting, 1, &error));
    assert_contains(error.text, "choose a delay profile");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(moving_ues_give_the_same_rows_on_any_number_of_threads),
        cmocka_unit_test(clusters_need_a_model_that_has_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
