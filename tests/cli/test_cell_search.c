#include "support/sandbox.h"
#include "support/testing.h"

#define LINK "hexcell run link-search -q -o out.db --set ues.speed_kmh=3 "
#define NETWORK                                                                                    \
    "hexcell run cell-search -q --set drops=2 --set layout.sites=7 --set ues.per_cell=1 "          \
    "--set carrier.bandwidth_mhz=2.5 --set cell_search.pilot_spacing=2 --set "                     \
    "cell_search.frames=0.25 "                                                                     \
    "--set cell_search.time_limit_ms=5 --set cell_search.synchronised=true "

static double ask(const char *sql) {
    return strtod(shell_ok("hexcell query out.db --format csv '%s' | tail -n 1", sql), NULL);
}

TEST(link_counts_failures_past_the_limit) {
    shell_ok(LINK
             "--set carrier.bandwidth_mhz=5 --set link.max_trials=8 --set link.snr_from_db=-30 "
             "--set link.snr_to_db=20 --set link.snr_step_db=50 --set cell_search.frames=0.35 "
             "--set cell_search.pilot_spacing=3");
    assert_near(ask("SELECT detection FROM search_points WHERE snr_db = 20"), 1, 0);
    assert_near(ask("SELECT failure_rate FROM search_points WHERE snr_db = -30"), 1, 0);
    /* Five windows of 3.5 ms fit in 20 ms. */
    assert_near(ask("SELECT min(search_time_ms) FROM search_trials WHERE drop_id = 0"), 21, 0);
    assert_near(ask("SELECT max(search_time_ms) FROM search_trials WHERE drop_id = 1"), 3.5, 0);

    const char *const summary = shell_ok("hexcell summary out.db");
    assert_contains(summary, "Share of failed searches");
    assert_contains(summary, "6.8e-01 to 1.0e+00"); /* Wilson, for 8 of 8 */
    require(!strstr(summary, "BLER") && !strstr(summary, "Es/N0") && !strstr(summary, "False"));
    const char *const script = shell_ok("hexcell plot out.db -o a.svg --script && cat a.gp");
    assert_contains(script, "Share of failed searches");
    assert_contains(script, "set logscale y");
    assert_contains(shell_ok("hexcell plot out.db --cdf search_time_ms"), "Search time");
    assert_contains(shell("hexcell plot out.db --waterfall ber").err, "--waterfall failure_rate");
    assert_contains(shell("hexcell plot out.db --cdf sinr_db").err, "--waterfall failure_rate");
    assert_contains(shell_ok("hexcell report out.db -o a.html && cat a.html"),
                    "--waterfall detection");
}

TEST(noise_gives_false_alarms_and_no_detections) {
    shell_ok(LINK
             "--set carrier.bandwidth_mhz=1.25 --set link.max_trials=100 "
             "--set link.min_errors=100 --set link.snr_from_db=0 --set cell_search.frames=0.25 "
             "--set cell_search.noise_only=true --set cell_search.false_alarm=0.3");
    /* Three deviations, over some 300 windows. */
    assert_near(ask("SELECT false_alarm_rate FROM search_points"), 0.3, 0.08);
    require(!strstr(shell_ok("hexcell summary out.db"), "Detection"));
    assert_contains(shell_ok("hexcell plot out.db"), "False alarms per window");
}

TEST(reading_commands_speak_of_the_study) {
    shell_ok(NETWORK "-o out.db --set drops=1 --set cell_search.heard_cells=1");
    shell_ok(NETWORK "-o out.db --set drops=1 --set cell_search.heard_cells=2 "
                     "--set cell_search.candidates=1 --set cell_search.far_pairs=false");
    const char *const comparison = shell_ok("hexcell compare out.db");
    assert_contains(comparison, "Run 2: candidates=1, far_pairs=false, heard_cells=2 (");
    require(!strstr(comparison, "Geometry"));
    const char *const explanation = shell_ok("hexcell explain out.db --ue 3");
    assert_contains(explanation, "Search time");
    require(!strstr(explanation, "duration_s"));
    assert_contains(shell_ok("hexcell plot out.db"), "Search time");
    assert_contains(shell("hexcell plot out.db --waterfall ber").err,
                    "--cdf searches.search_time_ms");
    assert_contains(shell("hexcell map out.db --color sinr_db").err, "try searches.search_time_ms");
    const char *const refusal = shell("hexcell plot out.db --cdf nothing").err;
    assert_contains(refusal, "FROM columns'\n");
    require(strstr(refusal, "searches:") && !strstr(refusal, "ue_kpis:"));
    const char *const page = shell_ok("hexcell report out.db -o a.html && cat a.html");
    assert_contains(page, "--cdf searches.search_time_ms");
    assert_contains(page, "--color searches.search_time_ms");
}

TEST(network_finds_strong_cells_on_any_number_of_threads) {
    static const char digest[] = "SELECT total(frequency_error_hz * ue_id) FROM searches";
    shell_ok(NETWORK "-o out.db --threads 1");
    assert_near(ask("SELECT count(*) FROM searches"), 42, 0);
    require(ask("SELECT avg(detected AND shortfall_db = 0) FROM searches JOIN ues USING (drop_id, "
                "ue_id) WHERE geometry_db > 8") > 0.7);
    assert_contains(shell_ok("hexcell summary out.db"), "Wrong-cell rate");
    const double alone = ask(digest);
    shell_ok("rm out.db && " NETWORK "-o out.db --threads 3");
    assert_near(ask(digest), alone, 1e-6);
}

TEST(bad_settings_are_refused_with_the_limit) {
    static const char *const cases[][2] = {
        {LINK "--set cell_search.groups=3363", "3362"},
        {LINK "--set cell_search.pilots=101", "12 to 100"},
        {LINK "--set link.ue_bandwidth_mhz=20", "up to the carrier's 10"},
        {LINK "--set cell_search.frames=3", "at least the 30 ms"},
        {LINK "--set link.max_trials=1000001", "1 to 1000000"},
        {NETWORK "-o out.db --set ues.bandwidth_mhz=2", "ues.bandwidth_mhz is 2"},
        {NETWORK "-o out.db --set cell_search.groups=2 --set cell_search.cells_per_group=3",
         "at least 7"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result result = shell("%s", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
        require(!sandbox_has("out.db"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(link_counts_failures_past_the_limit),
        sandbox_test(noise_gives_false_alarms_and_no_detections),
        sandbox_test(reading_commands_speak_of_the_study),
        sandbox_test(network_finds_strong_cells_on_any_number_of_threads),
        sandbox_test(bad_settings_are_refused_with_the_limit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
