#include "support/sandbox.h"
#include "support/testing.h"

TEST(bad_input_is_refused_before_any_work) {
    static const char *const cases[][2] = {
        {"", "tables needs build"},
        {"bulid", "unknown action 'bulid'; allowed: build"},
        {"build --effort some", "--effort is 'some'; allowed: full, quick"},
        {"build --threads 0", "--threads is '0'"},
        {"build --seed -1", "--seed is '-1'"},
        {"build -o missing/x.table", "its folder does not exist"},
        {"build -o .", "it is a folder"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const shell_result result = shell("hexcell tables %s", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
    }
    assert_string_equal(shell_ok("ls -A"), "");
}

/* The handler is in place before the second thread starts. */
TEST(an_interrupted_build_leaves_the_old_file) {
    sandbox_write("ldpc.table", "old\n");
    const shell_result result =
        shell("hexcell tables build --threads 2 & "
              "while [ $(ls /proc/$!/task | wc -l) = 1 ]; do sleep 0.02; done; kill $!; wait $!");
    assert_int_equal(result.status, 130);
    assert_contains(result.err, "interrupted; no table was written");
    assert_string_equal(shell_ok("ls -A; cat ldpc.table"), "ldpc.table\nold\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(bad_input_is_refused_before_any_work),
        sandbox_test(an_interrupted_build_leaves_the_old_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
