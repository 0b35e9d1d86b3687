#include "output/database/rows.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/testing.h"

static void run_three_shards(const char *name) {
    write_small_studies();
    shell_ok("for i in 1 2 3; do hexcell run %s.yaml --shard $i/3 --threads 1 || exit; done", name);
}

TEST(threads_and_merged_shards_give_the_same_rows) {
    static const char *const names[] = {"small", "link"};
    for (size_t i = 0; i < HC_COUNT(names); i++) {
        run_three_shards(names[i]);
        shell_ok("hexcell run %s.yaml -o one.db --threads 1", names[i]);
        shell_ok("hexcell run %s.yaml -o two.db --threads 2", names[i]);
        shell_ok("hexcell merge merged.db $(ls -r *.shard-?-of-3.db)");
        assert_same_databases("one.db", "two.db");
        assert_same_databases("one.db", "merged.db");
        shell_ok("rm *.db");
    }
}

TEST(shards_are_even_and_keep_their_drops_when_the_study_grows) {
    write_small_studies();
    for (int shard = 1; shard <= 2; shard++) {
        shell_ok("hexcell run many.yaml --shard %d/2 -o %d.db --set drops=4", shard, shard);
        assert_contains(
            shell("hexcell run many.yaml --shard %d/2 -o %d.db --set drops=6", shard, shard).err,
            "which already holds 4");
    }
    assert_string_equal(sql_answer("1.db", "SELECT count(*) FROM drops GROUP BY run_id"), "3\n3\n");
    assert_contains(shell("hexcell merge 1.db 2.db").err, "Added 6 drops to 1.db, which holds 12");
}

TEST(merging_again_changes_nothing) {
    run_three_shards("small");
    assert_contains(shell("hexcell merge all.db small.shard-[12]-of-3.db").err, "lacks 2 drops");
    assert_string_equal(sql_answer("all.db", "SELECT max(status) FROM runs"), "partial\n");
    shell_ok("hexcell merge all.db small.shard-*.db && cksum *.db > ../before");
    assert_string_equal(sql_answer("all.db", "SELECT DISTINCT status FROM runs"), "complete\n");
    assert_contains(shell("hexcell merge all.db *.db").err, "Added 0 drops");
    shell_ok("cksum *.db | cmp - ../before");
}

TEST(runs_are_matched_by_identity_and_want_the_most_drops) {
    write_small_studies();
    shell_ok("hexcell run small.yaml -o whole.db --set drops=2 && hexcell run small.yaml -o a.db "
             "--set drops=1 && hexcell run small.yaml -o b.db --set drops=2 "
             "--set sweep.downlink.scheduler=[pf,rr] && hexcell merge a.db b.db");
    assert_same_databases("whole.db", "a.db");
}

/* A table without a run would be left out of every merge. */
TEST(every_table_of_results_belongs_to_a_run) {
    for (hc_table_id table = 0; table < HC_TABLES; table++)
        assert_int_equal(hc_rows_have(table, HC_COLUMN_RUN_ID), table != HC_TABLE_COLUMNS);
}

TEST(a_refused_merge_changes_no_file) {
    static const char *const cases[][2] = {
        {"new.db a.db old.db", "'old.db' of hexcell 0.0.1+model.0"},
        {"a.db b.db old.db", "'b.db' has runs of hexcell 0."},
        {"old.db a.db", "different model versions"},
        {"new.db a.db missing.db", "missing.db"},
        {"a.db b.db many.yaml", "not a hexcell database"},
        {"a.db b.db cut.db", "'cut.db' is damaged"},
        {"many.yaml a.db", "not a hexcell database"},
        {"nowhere/new.db a.db", "nowhere"},
        {"new.db", "OUT.db IN.db"}};
    write_small_studies();
    shell_ok("hexcell run many.yaml --set drops=2 --shard 1/2 -o a.db && hexcell run many.yaml "
             "--set drops=2 --shard 2/2 -o b.db && cp b.db old.db && head -c 50000 b.db > cut.db");
    sql_answer("old.db", "UPDATE runs SET version = '0.0.1+model.0'");
    shell_ok("cksum * > ../before");
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        assert_refused(shell("hexcell merge %s", cases[i][0]), cases[i][1]);
        shell_ok("cksum * | cmp - ../before");
    }
    sql_answer("b.db", "UPDATE runs SET version = '1' || version"); /* a release, not a model */
    shell_ok("hexcell merge a.db b.db");
}

TEST(a_bad_shard_is_refused) {
    static const char *const words[] = {"0/3", "4/3",  "1",    "1/", "/3",
                                        "1/0", "-1/3", "1/3x", "a/b"};
    write_small_studies();
    for (size_t i = 0; i < HC_COUNT(words); i++)
        assert_refused(shell("hexcell run many.yaml --shard=%s", words[i]), "I from 1 to N");
    assert_string_equal(shell_ok("ls"), "link.yaml\nmany.yaml\nsmall.yaml\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(threads_and_merged_shards_give_the_same_rows),
        sandbox_test(shards_are_even_and_keep_their_drops_when_the_study_grows),
        sandbox_test(merging_again_changes_nothing),
        sandbox_test(runs_are_matched_by_identity_and_want_the_most_drops),
        cmocka_unit_test(every_table_of_results_belongs_to_a_run),
        sandbox_test(a_refused_merge_changes_no_file),
        sandbox_test(a_bad_shard_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
