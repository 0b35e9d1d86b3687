#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <stdio.h>

#include "api/tiny_scenario.h"

static void assert_same_databases(const char *a, const char *b) {
    shell_ok(
        "sqlite3 %s .dump | sort > a && sqlite3 %s .dump | sort | cmp - a && grep -q ue_kpis a", a,
        b);
}

TEST(a_sweep_gives_the_rows_and_the_summary_of_the_program) {
    hexcell_scenario *const scenario = tiny_scenario();
    assert_done(hexcell_scenario_set(scenario, "sweep.uplink.alpha", "[0.6, 1]"));
    hexcell_results *const results = results_of(scenario, NULL);
    hexcell_scenario_destroy(scenario);
    shell_ok("hexcell run tiny.yaml --set 'sweep.uplink.alpha=[0.6, 1]' -q -o program.db");
    assert_same_databases("tiny.db", "program.db");

    assert_int_equal(hexcell_results_run_count(results), 2);
    assert_string_equal(hexcell_results_value(results, 1, "uplink.alpha"), "1");
    assert_null(hexcell_results_value(results, 2, "uplink.alpha"));
    assert_null(hexcell_results_value(results, 0, "alpha"));
    double value = 0, ci95 = 0;
    assert_done(hexcell_results_kpi(results, 1, "ul", "cell_throughput_mbps", &value, &ci95));
    char *rest = NULL;
    assert_near(
        value,
        strtod(shell_ok("sqlite3 -separator ' ' program.db \"SELECT value, ci95 FROM summary "
                        "WHERE run_id = 2 AND direction = 'ul' AND metric = "
                        "'cell_throughput_mbps'\""),
               &rest),
        1e-12);
    assert_near(ci95, strtod(rest, NULL), 1e-12);
    assert_true(isnan(kpi_of(results, 0, "dl", "iot_db")));
    assert_true(kpi_of(results, 0, NULL, "coupling_gain_p50_db") < -50);
    hexcell_results_destroy(results);
}

TEST(keys_that_conflict_are_refused_by_the_run_and_can_be_mended) {
    hexcell_scenario *const scenario = tiny_scenario();
    assert_done(hexcell_scenario_set(scenario, "layout.isd_m", "50"));
    hexcell_results *results = NULL;
    assert_refused(hexcell_run(scenario, NULL, 1, &results), "layout.min_distance_m is 35");
    assert_null(results);
    assert_false(sandbox_has("tiny.db"));

    assert_done(hexcell_scenario_set(scenario, "layout.min_distance_m", "10"));
    assert_done(hexcell_scenario_set(scenario, "layout.min_distance_m", "20"));
    assert_refused(hexcell_scenario_set(scenario, "layout.min_distance_m", "-1"), "allowed: 1 to");
    assert_done(hexcell_scenario_set(scenario, "layout.sectors", "1"));
    results = results_of(scenario, NULL);
    assert_string_equal(hexcell_results_value(results, 0, "layout.min_distance_m"), "20");
    assert_contains(hexcell_results_warning(results, 0), "layout.sectors is 1");
    assert_null(hexcell_results_warning(results, 99));
    hexcell_results_destroy(results);
    hexcell_scenario_destroy(scenario);
}

TEST(bad_arguments_are_refused_with_the_cause) {
    hexcell_scenario *const scenario = tiny_scenario(), *missing = scenario;
    assert_refused(hexcell_scenario_load("benchmrak", &missing), "the preset 'benchmark'?");
    assert_null(missing);
    assert_refused(hexcell_scenario_load(NULL, &missing), "'file_or_preset' is NULL");
    assert_refused(hexcell_scenario_set(missing, "seed", "2"), "'scenario' is NULL");
    assert_refused(hexcell_scenario_set(scenario, "layout.isd", "2"), "'layout.isd_m'?");
    assert_refused(hexcell_scenario_set(scenario, "seed=2", ""), "the next argument");
    assert_refused(hexcell_run(scenario, "tiny.yaml", 1, NULL), "not a hexcell database");
    assert_refused(hexcell_run(scenario, NULL, SIZE_MAX, NULL), "allowed: 0 to 1024");

    hexcell_results *const results = results_of(scenario, NULL);
    double value = 0;
    assert_refused(hexcell_results_kpi(results, 1, "dl", "load", &value, NULL), "allowed: 0 to 0");
    assert_true(isnan(value));
    assert_refused(hexcell_results_kpi(results, 0, "dl", "first_bleer", &value, NULL),
                   "'first_bler'?");
    assert_refused(hexcell_results_kpi(results, 0, NULL, "load", &value, NULL), "allowed: dl, ul");
    assert_refused(hexcell_results_kpi(results, 0, "dl", "geometry_p5_db", &value, NULL),
                   "allowed: NULL");
    hexcell_results_destroy(results);
    hexcell_scenario_destroy(scenario);
}

/* Turkish has a decimal comma, and its I is not the capital of i. */
TEST(the_locale_and_rounding_of_the_host_change_nothing_and_are_kept) {
    if (shell("localedef -i tr_TR -f ISO-8859-9 ./tr_TR").status != 0) skip();
    char folder[1024];
    require(realpath(".", folder) && setenv("LOCPATH", folder, 1) == 0);
    require(setlocale(LC_ALL, "tr_TR") && unsetenv("LOCPATH") == 0);
    fesetround(FE_UPWARD);

    hexcell_scenario *const scenario = tiny_scenario();
    assert_done(hexcell_scenario_set(scenario, "uplink", "{alpha: 0.7, scheduler: MAX_CI}"));
    assert_done(hexcell_run(scenario, NULL, 2, NULL));
    hexcell_scenario_destroy(scenario);

    char half[8];
    snprintf(half, sizeof half, "%g", 0.5);
    const int rounding = fegetround();
    setlocale(LC_ALL, "C");
    fesetround(FE_TONEAREST);
    assert_string_equal(half, "0,5");
    assert_int_equal(rounding, FE_UPWARD);
    shell_ok("hexcell run tiny.yaml --set 'uplink={alpha: 0.7, scheduler: max_ci}' -q -o c.db");
    assert_same_databases("tiny.db", "c.db");
}

static void *run_into_other(void *scenario) {
    return hexcell_run(scenario, "other.db", 1, NULL) == HEXCELL_OK ? scenario : NULL;
}

TEST(two_threads_run_one_scenario_at_once) {
    hexcell_scenario *const scenario = tiny_scenario();
    pthread_t other;
    void *outcome = NULL;
    require(pthread_create(&other, NULL, run_into_other, scenario) == 0);
    assert_done(hexcell_run(scenario, NULL, 1, NULL));
    require(pthread_join(other, &outcome) == 0 && outcome);
    assert_same_databases("tiny.db", "other.db");
    hexcell_scenario_destroy(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_sweep_gives_the_rows_and_the_summary_of_the_program),
        sandbox_test(keys_that_conflict_are_refused_by_the_run_and_can_be_mended),
        sandbox_test(bad_arguments_are_refused_with_the_cause),
        sandbox_test(the_locale_and_rounding_of_the_host_change_nothing_and_are_kept),
        sandbox_test(two_threads_run_one_scenario_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
