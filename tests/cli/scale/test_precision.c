#include "core/study/precision.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/study_files.h"
#include "support/testing.h"

#define GEOMETRY "hexcell run many.yaml --set drops=2 --set precision.metric=geometry_p50_db "
#define PRECISE GEOMETRY "--set precision.ci95=0.6 "

/* Made-up drop d has a downlink cell throughput of a + 7 d, so n drops deviate by
 * 7 sqrt(n (n + 1) / 12). With t(3) = 3.182, four have a half-width of 14.38. At that deviation,
 * t(m - 1) / sqrt(m) gives 11.22 for five drops, 9.48 for six and 8.36 for seven. */
TEST(a_stage_ends_where_the_target_is_foreseen) {
    static const struct {
        const char *target;
        uint32_t next;
    } cases[] = {{"precision.ci95=14.4", 4},
                 {"precision.ci95=14.3", 5},
                 {"precision.ci95=9.5", 6},
                 {"precision.ci95=9.4", 7},
                 {"precision.ci95=1", 8},
                 {"precision={ci95: 1, max_drops: 5}", 5},
                 {"precision={ci95: 7.2, direction: ul}", 4},
                 {"precision={ci95: 9.5, relative_ci95: 1}", 6}};
    made_up_write("a.db", (made_up_run){0});
    hc_store *const store = made_up_open("a.db");
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_arena arena = {0};
        hc_error error;
        uint32_t drops = 4;
        const hc_scenario *const scenario =
            first_scenario(study_of("drops: 4", SET(cases[i].target)));
        hc_precision *const precision = hc_precision_create(scenario, 1, 0, &arena);
        assert_ok(hc_precision_judge(precision, store, &drops, &error), error);
        assert_int_equal(drops, cases[i].next);
        assert_int_equal(hc_precision_outcome_of(precision).verdict,
                         drops == 4 ? HC_PRECISION_REACHED : HC_PRECISION_OPEN);
        hc_arena_free(&arena);
    }
    made_up_close(store);
}

TEST(the_summary_meets_the_target_and_the_stored_scenario_reproduces_it) {
    write_small_studies();
    shell_ok("hexcell run small.yaml --set downlink.scheduler=pf --set drops=1 "
             "--set precision.relative_ci95=0.2");
    assert_string_equal(sql_answer("small.db", "SELECT ci95 <= 0.2 * value FROM summary WHERE "
                                               "metric = 'cell_throughput_mbps'"),
                        "1\n1\n");
    assert_string_equal(sql_answer("small.db", "SELECT drops > 2, status, drops = (SELECT count(*) "
                                               "FROM drops) FROM runs"),
                        "1|complete|1\n");
    shell_ok("sqlite3 small.db 'SELECT scenario_yaml FROM runs' > stored.yaml && "
             "hexcell run stored.yaml -o again.db");
    assert_same_databases("small.db", "again.db");
}

TEST(threads_shards_and_kills_do_not_change_the_drops) {
    write_small_studies();
    shell_ok(PRECISE "-o one.db --threads 1 && " PRECISE "-o three.db --threads 3");
    require(stored_number("one.db", "SELECT min(drops) FROM runs") > 8);
    assert_same_databases("one.db", "three.db");

    shell_ok(PRECISE "--shard 1/3 && " PRECISE "--shard 2/3");
    assert_contains(shell(PRECISE "--shard 3/3").err, "shard 3 has no work");
    shell_ok("hexcell merge merged.db many.shard-*.db");
    assert_same_databases("one.db", "merged.db");

    for (int seen = 3; seen < 12; seen += 8)
        shell(PRECISE "-o cut.db & " AWAIT_DROPS("%d") "kill -9 $!; wait $!", seen);
    shell_ok(PRECISE "-o cut.db");
    assert_same_databases("one.db", "cut.db");
    assert_contains(shell(PRECISE "-o cut.db").err, "Computed 0 drops");
}

TEST(drops_of_earlier_commands_count) {
    write_small_studies();
    shell_ok(PRECISE "-o fresh.db && " GEOMETRY "-o grown.db && " PRECISE "-o grown.db");
    assert_same_databases("fresh.db", "grown.db");
    /* Two drops would do, but the summary covers all that are stored: so the gaps are filled. */
    shell_ok("hexcell run many.yaml --set drops=6 --set seed=1 --shard 2/2 -o gaps.db && " GEOMETRY
             "--set seed=1 --set precision.ci95=1000 -o gaps.db");
    assert_string_equal(sql_answer("gaps.db", "SELECT status, count(*) FROM runs, drops"),
                        "complete|6\n");
}

TEST(a_run_that_ends_without_its_precision_says_so) {
    write_small_studies();
    const shell_result limited = shell(GEOMETRY "-q --set 'precision={ci95: 0.001, max_drops: 5}'");
    assert_int_equal(limited.status, 0);
    assert_contains(limited.err, "seed=2: stopped at precision.max_drops, 5: geometry_p50_db has");
    assert_string_equal(sql_answer("many.db", "SELECT DISTINCT drops, status FROM runs"),
                        "5|complete\n");
    assert_contains(
        shell(
            "hexcell run small.yaml --set drops=1 --set 'precision={metric: voip_outage, ci95: 1}'")
            .err,
        "since it has no voip_outage");
    assert_string_equal(sql_answer("small.db", "SELECT count(*) FROM drops"), "2\n");
}

TEST(a_precision_that_cannot_be_sought_is_refused) {
    static const char *const cases[][2] = {
        {"precision.metric: cell_throughput", "did you mean 'cell_throughput_mbps'?"},
        {"precision.metric: x", "allowed: cell_spectral_efficiency, "},
        {"precision.metric: mean_sum_rate", "study.yaml:1: precision.metric is 'mean_sum_rate'"},
        {"{precision.ci95: 1, drops: 200}", "allowed with drops 200: 200 or more"},
        {"{precision: {ci95: 1, max_drops: 1}, drops: 1}", "2 or more"},
        {"{precision.ci95: 1, duration_s: 0}", "a metric of geometry"},
        {"{precision: {ci95: 1, direction: ul}, uplink.enabled: false}", "uplink.enabled is false"},
        {"precision: {ci95: 1, direction: dl, metric: geometry_p5_db}", "has no direction"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++)
        assert_contains(refusal_of(cases[i][0], NULL), cases[i][1]);
    assert_refused(shell("hexcell check 3gpp-case1 --set precision.metric=jain_farness"),
                   "did you mean 'jain_fairness'?");
}

TEST(check_estimates_the_study) {
    write_small_studies();
    assert_contains(shell("hexcell check link.yaml").err, "2 runs.\nWork: 8 SNR points.\nMemory: ");
    assert_contains(shell("hexcell check small.yaml --set precision.ci95=1").err,
                    "Work: 6 drops, and up to 200 to reach the precision.");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_stage_ends_where_the_target_is_foreseen),
        sandbox_test(the_summary_meets_the_target_and_the_stored_scenario_reproduces_it),
        sandbox_test(threads_shards_and_kills_do_not_change_the_drops),
        sandbox_test(drops_of_earlier_commands_count),
        sandbox_test(a_run_that_ends_without_its_precision_says_so),
        sandbox_test(a_precision_that_cannot_be_sought_is_refused),
        sandbox_test(check_estimates_the_study),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
