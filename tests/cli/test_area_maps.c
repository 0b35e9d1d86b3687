#include "core/survey.h"
#include "support/sandbox.h"
#include "support/testing.h"

/* Calls `check` with each pixel inside the network, and returns their number. */
static size_t survey(hc_survey_layer layer, void (*check)(double x_m, double y_m, double value)) {
    hc_error error;
    hc_results *const results = hc_results_open("two.db", &error);
    assert_ok(results, error);
    hc_text script = {0};
    assert_ok(hc_script_survey(results, &(hc_plot_request){.medium = HC_MEDIUM_PNG},
                               (hc_drop_choice){NULL, -1}, layer, &script, &error),
              error);
    size_t count = 0;
    char *next = strchr(strstr(script.data, "with image"), '\n');
    while (next[1] != 'e') {
        const double x_m = strtod(next, &next), y_m = strtod(next, &next),
                     value = strtod(next, &next);
        if (!isnan(value)) check(x_m, y_m, value), count++;
    }
    hc_text_free(&script);
    hc_results_close(results);
    return count;
}

/* TR 25.814: 14 dBi, 20 dB of penetration, and 128.1 + 37.6 log10(km) from 35 m on. */
static double level_dbm(double power_dbm, double x_m, double y_m) {
    return power_dbm - 6 - 128.1 - 37.6 * log10(fmax(hypot(x_m, y_m), 35) / 1e3);
}

static void check_coverage(double x_m, double y_m, double value) {
    assert_near(value, fmax(level_dbm(40, x_m, y_m), level_dbm(46, x_m - 600, y_m)), 0.06);
}

/* The noise of 9 MHz with a figure of 9 dB is -95.46 dBm. */
static void check_sinr(double x_m, double y_m, double value) {
    const double a = level_dbm(40, x_m, y_m), b = level_dbm(46, x_m - 600, y_m);
    assert_near(value, fmax(a, b) - 10 * log10(pow(10, fmin(a, b) / 10) + pow(10, -9.546)), 0.02);
}

static void check_cell(double x_m, double y_m, double value) {
    assert_near(value, level_dbm(46, x_m - 600, y_m) > level_dbm(40, x_m, y_m), 0);
}

TEST(the_area_maps_follow_the_link_budget_with_the_file_gone) {
    sandbox_write("sites.csv", "x,y,azimuth,power\n0,0,omni,40\n600,0,omni,\n");
    shell_ok("hexcell run 3gpp-case1 -o two.db --set layout.sites_file=sites.csv --set drops=1 "
             "--set duration_s=0 --set antenna.pattern=2d && rm sites.csv");
    assert_true(survey(HC_SURVEY_COVERAGE, check_coverage) > 10000);
    assert_true(survey(HC_SURVEY_SINR, check_sinr) > 10000);
    assert_true(survey(HC_SURVEY_CELL, check_cell) > 10000);
    assert_contains(shell_ok("hexcell map two.db --area sinr --drop 0"), "SINR (dB): from 0 at");
    shell_ok("hexcell map two.db --area coverage -o map.png");
    assert_true(sandbox_has("map.png"));
    assert_contains(shell("hexcell map two.db --area rsrp").err, "coverage");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(the_area_maps_follow_the_link_budget_with_the_file_gone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
