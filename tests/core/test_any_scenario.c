/* Random scenarios across all seams, against what must hold for any.
 * Usage: test_core_any_scenario [ROUNDS [SEED]]. A round starts from each preset, and
 * several times from those of the unicast study. Extra trials follow while some entry of a
 * seam has not been met. */
#include <stdio.h>

#include "core/scenario/presets.h"
#include "core/study/runner.h"
#include "output/database/connection.h"
#include "output/database/rows.h"
#include "output/store.h"
#include "phyabs/model/link_model.h"
#include "support/grant_watch.h"
#include "support/random_scenario.h"
#include "support/sandbox.h"
#include "support/testing.h"

enum { UNICAST_TRIALS = 2, EXTRA_ROUNDS = 20 };

/* cmocka's tests take no arguments. */
static struct {
    const char *preset;
    hc_random random;
    bool is_extra;       /* it is run only if it has a choice that is new */
    bool calls_for_more; /* afterwards: an extra one was run, or another was of the unicast study */
} in_hand;
static scenario_history history;

/* Each holds in every row. A comparison with NULL is no fault. */
static const char *const row_rules[][2] = {
    {"ue_kpis", "offered_bits = delivered_bits + dropped_bits + queued_bits"},
    {"ue_kpis", "min(delivered_bits, dropped_bits, queued_bits, throughput_mbps) >= 0"},
    {"ue_kpis", "first_errors <= first_sends AND max(first_sends, finished_blocks) <= sends"},
    {"ue_kpis", "lost_blocks <= finished_blocks AND resource_share BETWEEN 0 AND 1"},
    {"ue_kpis", "(sinr_db IS NULL) = (sends = 0) AND (tx_power_dbm IS NULL) = (sends = 0)"},
    {"ue_kpis", "(effective_sinr_db IS NULL) = (first_sends = 0)"},
    {"cell_kpis", "load BETWEEN 0 AND 1"},
    {"cell_kpis", "load = 0 OR (iot_db IS NULL) = (direction = 'dl')"},
    {"cell_kpis", "iot_db >= -1e-6"},
    {"files", "delivered_bits BETWEEN 0 AND size_bits"},
    {"files", "outcome != 'finished' OR delivered_bits = size_bits"},
    {"link_points", "errors <= trials AND error_rate BETWEEN error_rate_low AND error_rate_high"}};

/* While each UE keeps its cell. */
#define UES_ADD_UP(cell_column, ue_column)                                                         \
    "abs(" cell_column " - (SELECT total(" ue_column ") FROM ue_kpis k JOIN ues USING (ue_id) "    \
    "WHERE cell_id = cell_kpis.cell_id AND k.direction = cell_kpis.direction)) < 1e-9"

static void assert_holds(hc_database *db, const char *table, const char *rule) {
    const int64_t faults =
        hc_sql_integer(db, "SELECT count(*) FROM %s WHERE NOT (%s)", table, rule);
    assert_ok(!db->fault.status, db->fault);
    if (faults) fail_test("%d rows of %s break: %s", (int)faults, table, rule);
}

/* NaN is stored as NULL, which a column that must have a value refuses. */
static void assert_finite(hc_database *db, const hc_table *table) {
    for (const hc_column *column = table->columns; column < table->columns + table->column_count;
         column++) {
        if (column->type != HC_COLUMN_REAL && column->type != HC_COLUMN_REAL_OR_NULL) continue;
        char rule[128];
        snprintf(rule, sizeof rule, "abs(%s) < 1e300", column->name);
        assert_holds(db, table->name, rule);
    }
}

/* Both yield their rows in the order of the primary key. */
static void assert_same_rows(hc_database *one, hc_database *other, const char *table) {
    sqlite3_stmt *const a = hc_sql_prepare(one, "SELECT * FROM %s", table);
    sqlite3_stmt *const b = hc_sql_prepare(other, "SELECT * FROM %s", table);
    for (bool more = true; more;) {
        more = hc_sql_next(one, a);
        if (more != hc_sql_next(other, b)) fail_test("%s differs in length", table);
        for (int i = 0; more && i < sqlite3_column_count(a); i++)
            if (sqlite3_column_double(a, i) != sqlite3_column_double(b, i) ||
                strcmp(hc_sql_text_at(a, i), hc_sql_text_at(b, i)) != 0)
                fail_test("%s.%s is %s or %s", table, sqlite3_column_name(a, i),
                          hc_sql_text_at(a, i), hc_sql_text_at(b, i));
    }
    assert_ok(!one->fault.status, one->fault);
    assert_ok(!other->fault.status, other->fault);
}

typedef struct {
    hc_job job; /* first, so that `pack` finds the rest */
    hc_text image;
} packing_job;

static bool go_on(hc_job *job, double share_done) {
    (void)job;
    return share_done <= 1;
}

static bool pack(hc_job *job, const hc_drop_record *rows, hc_error *error) {
    return hc_pack_drop(rows, &((packing_job *)job)->image, error);
}

/* The image of a database. */
static hc_text compute_alone(const hc_study_run *run) {
    const hc_study_kind *const kind = hc_kind_of(run->scenario);
    packing_job packing = {.job = {run->scenario, run->table, 0, 1, go_on, pack}};
    hc_error error;
    assert_ok((kind == &hc_unicast_study ? compute_watching_grants : hc_compute_part)(&packing.job,
                                                                                      &error),
              error);
    require(packing.image.length);
    return packing.image;
}

static void run_on_threads(const hc_study *study, const char *path, size_t threads) {
    hc_error error;
    remove(path);
    hc_runner *const runner = hc_runner_open(study, path, threads, &error);
    assert_ok(runner, error);
    assert_ok(hc_runner_run(runner, NULL, &error), error);
    assert_ok(hc_runner_close(runner, &error), error);
}

/* In any study; the unicast one is also watched in each sub-frame. */
static void assert_mean_powers_within_limits(hc_database *db, const hc_scenario *scenario) {
    const double rounding_db = 1e-3, ue_dbm = scenario->uplink.max_power_dbm + rounding_db;
    char rule[160];
    snprintf(rule, sizeof rule,
             "tx_power_dbm <= iif(direction = 'ul', %.9g, (SELECT max(power_dbm) FROM cells) + %g)",
             ue_dbm, rounding_db);
    assert_holds(db, "ue_kpis", rule);
    snprintf(rule, sizeof rule, "speech_power_dbm <= %.9g", ue_dbm);
    assert_holds(db, hc_tables[HC_TABLE_USTS_UES].name, rule);
}

static void assert_sound(hc_database *db, const hc_scenario *scenario) {
    for (size_t i = 0; i < HC_COUNT(row_rules); i++)
        assert_holds(db, row_rules[i][0], row_rules[i][1]);
    for (const hc_table *table = hc_tables; table < hc_tables + HC_TABLES; table++)
        if (hc_sql_integer(db, "SELECT 1 FROM %s LIMIT 1", table->name)) assert_finite(db, table);
    assert_mean_powers_within_limits(db, scenario);
    if (scenario->ues.movement.mobility || scenario->traffic.model == HC_TRAFFIC_FTP1 ||
        scenario->traffic.model == HC_TRAFFIC_MIXED)
        return;
    assert_holds(db, "cell_kpis", UES_ADD_UP("throughput_mbps", "k.throughput_mbps"));
    assert_holds(db, "cell_kpis", UES_ADD_UP("load", "resource_share"));
}

static bool is_unicast(const hc_study *study) {
    return hc_kind_of(hc_study_run_at(study, 0)->scenario) == &hc_unicast_study;
}

static void check_study(const hc_study *study, hc_random *random) {
    assert_int_equal(hc_study_run_count(study), 1);
    const hc_study_run *const run = hc_study_run_at(study, 0);
    unsetenv("HEXCELL_CPU");
    hc_text image = compute_alone(run);
    const bool is_quick = is_unicast(study) && run->scenario->phy.audit_fraction == 0 &&
                          !hc_link_mode_at(run->scenario->phy.mode)->bits_decide;
    setenv("HEXCELL_CPU", is_quick && !hc_random_below(random, 4) ? "c" : "avx2", 1);
    run_on_threads(study, "trial.db", 2 + hc_random_below(random, 2));

    hc_error error;
    hc_database alone = {0}, shared = {0};
    hc_database_open_image(&alone, image.data, image.length);
    assert_ok(hc_database_open_to_read(&shared, "trial.db", &error), error);
    assert_sound(&shared, run->scenario);
    for (hc_table_id table = 0; table < HC_TABLES; table++)
        if (hc_rows_have(table, HC_COLUMN_DROP_ID))
            assert_same_rows(&alone, &shared, hc_tables[table].name);
    hc_database_close(&alone);
    hc_database_close(&shared);
    hc_text_free(&image);
}

TEST(any_scenario_is_sound_and_the_same_on_any_threads_and_cpu_path) {
    const scenario_history before = history;
    hc_study *const study = random_scenario(in_hand.preset, &in_hand.random, &history);
    const bool is_run = !in_hand.is_extra || memcmp(&before, &history, sizeof history) != 0;
    if (is_run) check_study(study, &in_hand.random);
    in_hand.calls_for_more = in_hand.is_extra ? is_run : is_unicast(study);
    hc_study_destroy(study);
}

static const hc_key *key_with_unseen_entry(void) {
    for (const hc_key *key = hc_keys; key < hc_keys + hc_key_count; key++)
        if (unseen_entry(&history, key)) return key;
    return NULL;
}

TEST(the_trials_met_every_entry_of_every_seam) {
    const hc_key *const key = key_with_unseen_entry();
    if (key) fail_test("%s was never %s", key->name, unseen_entry(&history, key));
    print_message("%zu grants were watched\n", watched_grant_count());
    assert_true(watched_grant_count() > 5000);
}

/* Each trial is a test, so that a failure does not hide later ones. Returns the failures. */
static int try_preset(hc_random_origin origin, uint32_t round, uint32_t preset, bool is_extra) {
    const struct CMUnitTest trial[] = {
        sandbox_test(any_scenario_is_sound_and_the_same_on_any_threads_and_cpu_path)};
    in_hand.preset = hc_preset_files[preset].name;
    in_hand.random = hc_random_stream(origin, HC_RANDOM_PAYLOAD, round, preset);
    in_hand.is_extra = is_extra;
    int failures = 0;
    for (uint32_t i = 0; is_extra ? key_with_unseen_entry() != NULL : i < UNICAST_TRIALS; i++) {
        in_hand.calls_for_more = false;
        failures += cmocka_run_group_tests(trial, NULL, NULL);
        if (!in_hand.calls_for_more) break;
    }
    return failures;
}

int main(int count, char **words) {
    const unsigned long rounds = count > 1 ? strtoul(words[1], NULL, 10) : 1;
    const hc_random_origin origin = {.seed = count > 2 ? strtoul(words[2], NULL, 10) : 3};
    int failures = 0;
    for (uint32_t round = 0; round < rounds + EXTRA_ROUNDS; round++)
        for (uint32_t preset = 0; hc_preset_files[preset].name; preset++)
            failures += try_preset(origin, round, preset, round >= rounds);
    const struct CMUnitTest coverage[] = {
        cmocka_unit_test(the_trials_met_every_entry_of_every_seam)};
    return failures + cmocka_run_group_tests(coverage, NULL, NULL) > 0;
}
