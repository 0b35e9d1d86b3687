#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/testing.h"

#define RUN "hexcell run many.yaml --quiet --threads 2 -o "

static void run_undisturbed(void) {
    write_small_studies();
    shell_ok(RUN "whole.db");
}

/* The drops that `query` has seen were finished, and must outlast the kill that follows at once. */
TEST(a_study_killed_again_and_again_ends_with_the_same_rows) {
    run_undisturbed();
    for (int seen = 1; seen < 60; seen += 16) {
        shell(RUN "cut.db & " AWAIT_DROPS("%d") "kill -9 $!; wait $!", seen);
        shell_ok("hexcell summary cut.db");
        assert_string_equal(sql_answer("cut.db", "PRAGMA integrity_check"), "ok\n");
        require(stored_number("cut.db", "SELECT count(*) FROM drops") >= seen);
    }
    shell_ok(RUN "cut.db");
    assert_same_databases("whole.db", "cut.db");
    assert_false(sandbox_has("cut.db-journal"));
}

/* The process is held between the signals, so it is still setting up when the second comes. */
TEST(a_second_signal_ends_a_step_that_cannot_stop) {
    const shell_result ended =
        shell("hexcell run benchmark -q --threads 2 --set layout.sites=1008 -o cut.db & "
              "while kill -0 $! && [ $(awk '/^RssAnon/ { print $2 }' /proc/$!/status) -lt 40000 ]; "
              "do sleep 0.05; done; "
              "kill $!; sleep 0.1; kill -STOP $!; sleep 2; kill $!; kill -CONT $!; wait $!");
    assert_int_equal(ended.status, 128 + 15);
    assert_null(strstr(ended.err, "stopped"));
    assert_string_equal(sql_answer("cut.db", "PRAGMA integrity_check"), "ok\n");
}

/* The limits, in blocks of 512 bytes, strike while the tables are made, early, and late. */
TEST(a_full_disk_loses_no_stored_drop) {
    static const int limits[] = {40, 500, 1200};
    run_undisturbed();
    double stored = 0;
    for (size_t i = 0; i < HC_COUNT(limits); i++) {
        const shell_result full = shell("ulimit -f %d; " RUN "cut.db", limits[i]);
        assert_int_equal(full.status, 1);
        assert_contains(full.err, "cannot write 'cut.db'");
        const char *const reported = strstr(full.err, "stopped with ");
        if (reported) stored = strtod(reported + strlen("stopped with "), NULL);
        assert_string_equal(sql_answer("cut.db", "PRAGMA integrity_check"), "ok\n");
        if (stored) assert_near(stored_number("cut.db", "SELECT count(*) FROM drops"), stored, 0);
    }
    require(stored > 0);
    shell_ok(RUN "cut.db");
    assert_same_databases("whole.db", "cut.db");
}

TEST(a_merge_onto_a_full_disk_can_be_repeated) {
    run_undisturbed();
    assert_int_equal(shell("ulimit -f 500; hexcell merge cut.db whole.db").status, 1);
    assert_string_equal(sql_answer("cut.db", "PRAGMA integrity_check"), "ok\n");
    shell_ok("hexcell merge cut.db whole.db");
    assert_same_databases("whole.db", "cut.db");
}

TEST(two_writers_finish_while_queries_see_whole_drops) {
    static const char *const pairs[][2] = {{"--shard 1/2", "--shard 2/2"}, {"", ""}};
    run_undisturbed();
    for (size_t i = 0; i < HC_COUNT(pairs); i++) {
        shell_ok("rm -f cut.db; " RUN "cut.db %s & first=$!; " RUN "cut.db %s & " AWAIT_DROPS(
                     "1") "for i in 1 2 3 4 5 6; do hexcell query cut.db --format csv 'SELECT "
                          "count(*) - 90 * (SELECT count(*) FROM drops) AS n FROM ues' | "
                          "grep -q ^0 || bad=1; done; wait $first && wait $! && test -z \"$bad\"",
                 pairs[i][0], pairs[i][1]);
        assert_same_databases("whole.db", "cut.db");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(a_study_killed_again_and_again_ends_with_the_same_rows),
        sandbox_test(a_second_signal_ends_a_step_that_cannot_stop),
        sandbox_test(a_full_disk_loses_no_stored_drop),
        sandbox_test(a_merge_onto_a_full_disk_can_be_repeated),
        sandbox_test(two_writers_finish_while_queries_see_whole_drops),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
