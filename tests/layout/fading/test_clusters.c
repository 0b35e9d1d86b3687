/* Expected values are those of ITU-R M.2135-1. */
#include <gsl/gsl_statistics_double.h>

#include "base/units.h"
#include "layout/fading/clustered/clusters.h"
#include "support/testing.h"

enum { DRAWS = 4000 };

static const hc_cluster_parameters *column(const char *model, hc_cluster_state link_state) {
    return hc_cluster_environment_of(model)->by_state[link_state];
}

static void assert_law(const double *values, double mean, double deviation) {
    assert_near(gsl_stats_mean(values, 1, DRAWS), mean, 0.06 * deviation);
    assert_near(gsl_stats_sd(values, 1, DRAWS), deviation, 0.05 * deviation);
}

TEST(spreads_are_jointly_normal_with_the_shadowing) {
    static double sf[DRAWS], ds[DRAWS], asd[DRAWS], asa[DRAWS], k[DRAWS];
    hc_random random = test_random(0);
    for (size_t i = 0; i < DRAWS; i++) {
        sf[i] = hc_random_normal(&random);
        const hc_spreads drawn =
            hc_spreads_draw(column("itu_umi", HC_CLUSTERS_LOS), sf[i], &random);
        ds[i] = log10(drawn.delay_s), k[i] = drawn.k_db;
        asd[i] = log10(drawn.departure_deg), asa[i] = log10(drawn.arrival_deg);
    }
    assert_law(ds, -7.19, 0.40);
    assert_law(asd, 1.20, 0.42); /* 0.43, less what the cap takes */
    assert_law(k, 9, 5);
    assert_near(gsl_stats_max(asa, 1, DRAWS), log10(104), 1e-12);
    const struct {
        const double *first, *second;
        double expected;
    } pairs[] = {{asd, ds, 0.5},  {asa, ds, 0.8}, {asa, sf, -0.4}, {asd, sf, -0.5}, {ds, sf, -0.4},
                 {asd, asa, 0.4}, {asd, k, -0.2}, {asa, k, -0.3},  {ds, k, -0.7},   {sf, k, 0.5}};
    for (size_t i = 0; i < HC_COUNT(pairs); i++)
        assert_near(gsl_stats_correlation(pairs[i].first, 1, pairs[i].second, 1, DRAWS),
                    pairs[i].expected, 0.05);
    assert_near(gsl_stats_median(asa, 1, DRAWS), 1.75, 0.015);
}

/* The direct ray lies at delay 0 and angle 0. */
static hc_spreads rms_spreads(const hc_clusters *clusters) {
    double mean[3] = {0}, square[3] = {0}, total = clusters->direct_power;
    for (const hc_cluster *at = clusters->at; at < clusters->at + clusters->count; at++) {
        const double values[3] = {at->delay_s, at->departure_deg, at->arrival_deg};
        total += at->power;
        for (size_t i = 0; i < 3; i++)
            mean[i] += at->power * values[i], square[i] += at->power * values[i] * values[i];
    }
    assert_near(total, 1, 1e-9);
    return (hc_spreads){sqrt(square[0] - mean[0] * mean[0]), sqrt(square[1] - mean[1] * mean[1]),
                        sqrt(square[2] - mean[2] * mean[2]), 0};
}

/* The standard's scaling constants are fits, so a link has the spreads that it drew only roughly.
 */
static void assert_spreads_are_realised(const hc_cluster_parameters *parameters) {
    static double delay[DRAWS], departure[DRAWS], arrival[DRAWS];
    hc_random random = test_random(1);
    for (size_t i = 0; i < DRAWS; i++) {
        const hc_spreads drawn = hc_spreads_draw(parameters, hc_random_normal(&random), &random);
        const hc_clusters clusters = hc_clusters_draw(parameters, &drawn, &random);
        const hc_spreads realised = rms_spreads(&clusters);
        delay[i] = realised.delay_s / drawn.delay_s;
        departure[i] = realised.departure_deg / drawn.departure_deg;
        arrival[i] = realised.arrival_deg / drawn.arrival_deg;
    }
    assert_near(gsl_stats_median(delay, 1, DRAWS), 1, 0.1);
    assert_near(gsl_stats_median(departure, 1, DRAWS), 1, 0.1);
    assert_near(gsl_stats_median(arrival, 1, DRAWS), 1, 0.1);
}

TEST(clusters_have_the_spreads_that_were_drawn) {
    static const char *const models[] = {"itu_umi", "itu_uma", "itu_sma", "itu_rma"};
    for (size_t i = 0; i < HC_COUNT(models); i++)
        for (hc_cluster_state link_state = 0; link_state < HC_CLUSTER_STATES; link_state++)
            if (column(models[i], link_state))
                assert_spreads_are_realised(column(models[i], link_state));
}

TEST(only_the_micro_cell_has_an_indoor_column) {
    assert_int_equal(hc_cluster_state_in(hc_cluster_environment_of("itu_umi"), true, true),
                     HC_CLUSTERS_INDOOR);
    assert_int_equal(hc_cluster_state_in(hc_cluster_environment_of("itu_sma"), true, true),
                     HC_CLUSTERS_LOS);
    assert_null(hc_cluster_environment_of("tr25814"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spreads_are_jointly_normal_with_the_shadowing),
        cmocka_unit_test(clusters_have_the_spreads_that_were_drawn),
        cmocka_unit_test(only_the_micro_cell_has_an_indoor_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
