#include "base/units.h"
#include "preset_drop.h"
#include "support/reference_data.h"

enum { DROPS = 100, UES_PER_DROP = 570, UES = DROPS * UES_PER_DROP };

typedef struct {
    const char *file, *sinr_metric, *feeder_setting;
    double gain_tolerance_db, sinr_tolerance_db;
} source;

/* WINNER+, "Calibration for IMT-Advanced Evaluations", and the companies' mean in R1-165974. */
static const source winner = {"calibration/winner_cdfs.csv", "wideband_sinr_db",
                              "antenna.feeder_loss_db=2", 1, 0.5};
static const source tr38901 = {"calibration/tr38901_cdfs.csv", "geometry_sinr_db",
                               "antenna.feeder_loss_db=0", 1.5, 1};

static const double cited_percents[] = {5, 50, 95};
static const struct {
    const char *preset, *environment;
    const source *source;
    double gain_db[3], sinr_db[3];
} cases[] = {
    {"itu-uma", "UMa", &winner, {-116.21, -99.51, -73.85}, {-3.02, 4.68, 15.22}},
    {"itu-umi", "UMi", &winner, {-117.09, -88.29, -59.79}, {-3.01, 5.57, 15.33}},
    {"itu-rma", "RMa", &winner, {-109.00, -87.84, -71.64}, {-2.40, 6.02, 15.66}},
    {"38901-uma", "UMa_6GHz", &tr38901, {-150.27, -120.34, -86.06}, {-9.36, 5.84, 24.70}},
    {"38901-umi", "UMi_6GHz", &tr38901, {-142.31, -112.30, -74.81}, {-6.98, 5.51, 23.93}},
};

/* Indexed by the percent. */
static struct { double gain_db[100], sinr_db[100]; } curves[HC_COUNT(cases)];

static int by_value(const void *left, const void *right) {
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static void take_percentiles(double *values, double *curve) {
    qsort(values, UES, sizeof *values, by_value);
    for (size_t percent = 0; percent < 100; percent++) curve[percent] = values[percent * UES / 100];
}

static void measure(size_t index) {
    static double gains_db[UES], sinrs_db[UES];
    const hc_scenario *const scenario =
        preset(cases[index].preset, SET(cases[index].source->feeder_setting));
    assert_int_equal(scenario->downlink.geometry_noise_band, HC_NOISE_BAND_NOMINAL);
    const double noise_dbm = hc_noise_dbm(scenario->carrier.bandwidth_mhz * 1e6,
                                          scenario->downlink.common.noise_figure_db);
    const double power_over_noise = hc_from_db(scenario->downlink.power_dbm - noise_dbm);
    for (size_t drop = 0; drop < DROPS; drop++) {
        hc_arena arena = {0};
        const hc_population *const population = drop_of(scenario, (uint32_t)drop, false, &arena);
        require(population->ue_count == UES_PER_DROP);
        for (size_t ue = 0; ue < UES_PER_DROP; ue++) {
            gains_db[drop * UES_PER_DROP + ue] = hc_to_db(hc_serving_gain(population, ue));
            sinrs_db[drop * UES_PER_DROP + ue] =
                hc_to_db(hc_geometry(population, ue, power_over_noise));
        }
        hc_arena_free(&arena);
    }
    take_percentiles(gains_db, curves[index].gain_db);
    take_percentiles(sinrs_db, curves[index].sinr_db);
}

static int measure_all(void **state) {
    (void)state;
    for (size_t i = 0; i < HC_COUNT(cases); i++) measure(i);
    return 0;
}

TEST(presets_meet_the_cited_percentiles) {
    for (size_t i = 0; i < HC_COUNT(cases); i++)
        for (size_t k = 0; k < HC_COUNT(cited_percents); k++) {
            const size_t percent = (size_t)cited_percents[k];
            assert_near(curves[i].gain_db[percent], cases[i].gain_db[k],
                        cases[i].source->gain_tolerance_db);
            assert_near(curves[i].sinr_db[percent], cases[i].sinr_db[k],
                        cases[i].source->sinr_tolerance_db);
        }
}

static void assert_follows(size_t index, const char *metric, const double *curve,
                           double tolerance_db) {
    reference_data *const data = reference_open(cases[index].source->file);
    size_t points = 0;
    while (reference_next(data)) {
        const size_t percent = (size_t)reference_number(data, "percentile");
        if (strcmp(reference_text(data, "environment"), cases[index].environment) != 0 ||
            strcmp(reference_text(data, "metric"), metric) != 0 || percent < 5 || percent > 95)
            continue;
        const double gap_db = curve[percent] - reference_number(data, "value");
        if (!(fabs(gap_db) <= tolerance_db))
            fail_test("%s: %s is %.2f dB off at %zu %%", cases[index].preset, metric, gap_db,
                      percent);
        points++;
    }
    reference_close(data);
    assert_int_equal(points, 91);
}

TEST(presets_follow_the_published_curves) {
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const source *const from = cases[i].source;
        assert_follows(i, "coupling_gain_db", curves[i].gain_db, from->gain_tolerance_db);
        assert_follows(i, from->sinr_metric, curves[i].sinr_db, from->sinr_tolerance_db);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(presets_meet_the_cited_percentiles),
        cmocka_unit_test(presets_follow_the_published_curves),
    };
    return cmocka_run_group_tests(tests, measure_all, NULL);
}
