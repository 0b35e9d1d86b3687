#include <stdio.h>

#include "api/tiny_scenario.h"

/* The built-in pf and rr, with their rounding. */
static double fair(const hexcell_ue *ue, void *context) {
    (void)context;
    return 1 / ((float)ue->mean_bits + 0.01F);
}

static double in_turn(const hexcell_ue *ue, void *context) {
    (void)context;
    return 1 / ((float)ue->mean_blocks + 1e-6F);
}

static double constant(const hexcell_ue *ue, void *context) {
    (void)ue;
    return *(const double *)context;
}

static double urgent(const hexcell_ue *ue, void *context) {
    return 1 + *(const double *)context * ue->urgency;
}

/* Fails for UEs that occur, but are not among the made-up ones: those have powers of two. */
static double late_nan(const hexcell_ue *ue, void *context) {
    (void)context;
    return ue->mean_blocks > 2 && ue->mean_blocks < 4 ? NAN : 1 / (ue->mean_blocks + 1);
}

static hexcell_status add(const char *name, hexcell_weight_fn *weight, double *context) {
    return hexcell_register_scheduler(name, "v1", HEXCELL_WEIGHT_TIMES_RATE, weight, context);
}

static const char *ask(const char *sql) { return shell_ok("sqlite3 tiny.db \"%s\"", sql); }

TEST(copies_of_built_in_rules_give_their_results) {
    assert_done(add("my_pf", fair, NULL));
    assert_done(hexcell_register_scheduler("my_rr", "v1", HEXCELL_WEIGHT_ALONE, in_turn, NULL));
    static const char *const sweeps[][2] = {{"sweep.downlink.scheduler", "dl"},
                                            {"sweep.uplink.scheduler", "ul"}};
    for (size_t i = 0; i < HC_COUNT(sweeps); i++) {
        hexcell_scenario *const scenario = tiny_scenario();
        assert_done(hexcell_scenario_set(scenario, sweeps[i][0], "[pf, my_pf, rr, MY_RR]"));
        hexcell_results *const results = results_of(scenario, NULL);
        double mbps[4];
        for (size_t run = 0; run < 4; run++)
            mbps[run] = kpi_of(results, run, sweeps[i][1], "cell_throughput_mbps");
        assert_true(mbps[0] == mbps[1] && mbps[2] == mbps[3] && mbps[0] != mbps[2]);
        hexcell_results_destroy(results);
        hexcell_scenario_destroy(scenario);
    }
}

TEST(a_rule_that_heeds_urgency_shortens_delays_and_is_another_run) {
    static double gain;
    assert_done(add("my_urgent", urgent, &gain));
    hexcell_scenario *const scenario = tiny_scenario();
    assert_done(hexcell_scenario_set(scenario, "downlink.scheduler", "my_urgent"));
    assert_done(hexcell_scenario_set(scenario, "uplink.enabled", "false"));
    assert_done(hexcell_scenario_set(scenario, "ues.per_cell", "40"));
    assert_done(hexcell_scenario_set(scenario, "duration_s", "0.2"));
    assert_done(hexcell_scenario_set(scenario, "traffic",
                                     "{model: mixed, mix: {full_buffer: 3, voip: 1}}"));
    double delay_ms[3];
    for (size_t i = 0; i < 3; i++) {
        gain = i ? 1000 : 0;
        hexcell_results *const results = results_of(scenario, NULL);
        delay_ms[i] = kpi_of(results, 0, "dl", "packet_delay_ms");
        hexcell_results_destroy(results);
    }
    assert_true(delay_ms[1] < delay_ms[0] && delay_ms[2] == delay_ms[1]);
    assert_string_equal(ask("SELECT count(*) FROM runs"), "2\n");
    assert_string_equal(ask("SELECT count(DISTINCT value) FROM run_params WHERE key = "
                            "'downlink.scheduler_version' AND value LIKE 'v1+%'"),
                        "2\n");
    hexcell_scenario_destroy(scenario);
}

/* A name is registered once per process, so each version gets a process of its own. */
static const char *this_program;

static int run_version(const char *version) {
    hexcell_scenario *scenario = NULL;
    const bool failed =
        hexcell_register_scheduler("my_rule", version, HEXCELL_WEIGHT_TIMES_RATE, fair, NULL) ||
        hexcell_scenario_load("tiny.yaml", &scenario) ||
        hexcell_scenario_set(scenario, "uplink.scheduler", "my_rule") ||
        hexcell_run(scenario, NULL, 1, NULL);
    hexcell_scenario_destroy(scenario);
    return failed;
}

TEST(the_same_version_resumes_and_another_does_not_and_nothing_is_printed) {
    hexcell_scenario_destroy(tiny_scenario());
    assert_string_equal(shell_ok("for v in 1.1 1.1 1.10; do '%s' $v 2>&1 || exit; sqlite3 tiny.db "
                                 "'SELECT count(*) FROM drops'; done",
                                 this_program),
                        "2\n2\n4\n");
}

TEST(weights_from_zero_to_infinity_are_allowed_and_others_store_no_drop) {
    static double weight;
    assert_done(add("my_constant", constant, &weight));
    assert_done(add("my_late_nan", late_nan, NULL));
    hexcell_scenario *const scenario = tiny_scenario();
    assert_done(hexcell_scenario_set(scenario, "downlink.scheduler", "my_constant"));
    assert_done(hexcell_scenario_set(scenario, "uplink.scheduler", "my_constant"));
    weight = -2;
    assert_refused(hexcell_run(scenario, NULL, 2, NULL), "'my_constant' returned the weight -2");
    assert_false(sandbox_has("tiny.db"));

    /* Equal weights are max C/I, whatever their size, but for rounding. */
    static const double sizes[] = {1, 0, INFINITY};
    double mbps[HC_COUNT(sizes)][2];
    for (size_t i = 0; i < HC_COUNT(sizes); i++) {
        weight = sizes[i];
        hexcell_results *const results = results_of(scenario, "equal.db");
        for (size_t d = 0; d < 2; d++) {
            mbps[i][d] = kpi_of(results, 0, d ? "ul" : "dl", "cell_throughput_mbps");
            assert_near(mbps[i][d] / mbps[0][d], 1, 0.1);
        }
        hexcell_results_destroy(results);
    }

    assert_done(hexcell_scenario_set(scenario, "downlink.scheduler", "my_late_nan"));
    assert_refused(hexcell_run(scenario, NULL, 2, NULL), "'my_late_nan' returned the weight nan");
    assert_string_equal(ask("SELECT count(*) FROM drops"), "0\n");
    hexcell_scenario_destroy(scenario);
}

TEST(bad_registrations_are_refused) {
    assert_refused(add("pf", fair, NULL), "'pf' is built in");
    assert_done(add("my_twice", fair, NULL));
    assert_refused(add("my_twice", in_turn, NULL), "already registered");
    static const char *const names[] = {
        "", "PF", "1st", "_a", "a b", "a,b", "a23456789012345678901234567890123"};
    for (size_t i = 0; i < HC_COUNT(names); i++)
        assert_refused(add(names[i], fair, NULL), "allowed: a letter");
    assert_refused(add("my_none", NULL, NULL), "'weight' is NULL");
    assert_refused(hexcell_register_scheduler("my_new", "", HEXCELL_WEIGHT_ALONE, fair, NULL),
                   "has 0 bytes");
    assert_refused(hexcell_register_scheduler("my_new", "1", (hexcell_ranking)7, fair, NULL),
                   "the ranking is 7");
}

TEST(each_scheduler_up_to_the_limit_has_its_own_context) {
    static double weights[65];
    char name[32];
    size_t count = 0;
    do {
        weights[count] = -1 - (double)count;
        snprintf(name, sizeof name, "my_%zu", count);
    } while (add(name, constant, &weights[count]) == HEXCELL_OK && ++count < HC_COUNT(weights));
    assert_contains(hexcell_error(), "the limit of 64");
    hexcell_scenario *const scenario = tiny_scenario();
    for (size_t i = 0; i < count; i++) {
        char words[48];
        snprintf(name, sizeof name, "my_%zu", i);
        snprintf(words, sizeof words, "the weight -%zu for", i + 1);
        assert_done(hexcell_scenario_set(scenario, "uplink.scheduler", name));
        assert_refused(hexcell_run(scenario, NULL, 1, NULL), words);
    }
    hexcell_scenario_destroy(scenario);
}

int main(int count, char **words) {
    if (count > 1) return run_version(words[1]);
    static char path[4096];
    this_program = realpath(words[0], path);
    const struct CMUnitTest tests[] = {
        sandbox_test(copies_of_built_in_rules_give_their_results),
        sandbox_test(a_rule_that_heeds_urgency_shortens_delays_and_is_another_run),
        sandbox_test(the_same_version_resumes_and_another_does_not_and_nothing_is_printed),
        sandbox_test(weights_from_zero_to_infinity_are_allowed_and_others_store_no_drop),
        sandbox_test(bad_registrations_are_refused),
        sandbox_test(each_scheduler_up_to_the_limit_has_its_own_context),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
