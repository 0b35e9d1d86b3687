#include "base/file.h"
#include "phyabs/abstraction/table/records.h"
#include "support/sandbox.h"
#include "support/testing.h"

TEST(bad_input_is_refused_before_any_work) {
    static const char *const cases[][2] = {
        {"", "tables needs build"},
        {"bulid", "unknown action 'bulid'; allowed: build"},
        {"build --effort some", "--effort is 'some'; allowed: full, quick"},
        {"build --code polar", "--code is 'polar'; allowed: ldpc, ctc"},
        {"build --iterations 0", "--iterations is '0'"},
        {"build --mcs 29", "--mcs is '29'; allowed: numbers and rising ranges from 0 to 28"},
        {"build --mcs 9-3", "--mcs is '9-3'"},
        {"build --mcs 1,", "--mcs is '1,'"},
        {"build --mcs 1-2-3", "--mcs is '1-2-3'"},
        {"build --mcs ''", "--mcs is ''"},
        {"build my.table", "name the file with -o"},
        {"verify --code ctc", "--code is for build"},
        {"verify missing.table", "missing.table"},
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

TEST(a_table_has_the_users_code_iterations_and_list) {
    shell_ok("hexcell tables build --code ctc --iterations 2 --mcs 14,8-9 --effort quick");
    assert_string_equal(shell_ok("grep -E '^(code|mcs) ' ctc.table | cut -d ' ' -f 2-3"),
                        "name=ctc max_iterations=2\nindex=8 bits_per_symbol=2\n"
                        "index=9 bits_per_symbol=2\nindex=14 bits_per_symbol=4\n");
}

/* Applies a sed script to ldpc.table, and gives the result a true checksum. */
static shell_result verify_doctored(const char *script) {
    shell_ok("sed -E '$d; %s' ldpc.table > body", script);
    hc_text text = {0};
    hc_error error;
    assert_ok(hc_file_read("body", 1 << 20, &text, &error), error);
    hc_records_end(&text);
    sandbox_write("doctored.table", text.data);
    hc_text_free(&text);
    return shell("hexcell tables verify doctored.table");
}

TEST(verify_tells_a_true_table_from_a_drifted_and_a_damaged_one) {
    shell_ok("hexcell tables build --mcs 13 --effort quick");
    const char *const report = shell_ok("hexcell tables verify ldpc.table");
    assert_contains(report, "ldpc.table: code ldpc, 12 iterations, 1 MCSs");
    assert_contains(report, "table and kernels agree");

    static const char *const drifts[][2] = {
        {"s/max_iterations=12/max_iterations=4/", "drift in 4 curves"},
        {"s/=miesm beta=[0-9.]+/=miesm beta=30/", "miesm has an RMS error"}};
    for (size_t i = 0; i < HC_COUNT(drifts); i++) {
        const shell_result result = verify_doctored(drifts[i][0]);
        assert_int_equal(result.status, 1);
        assert_contains(result.out, drifts[i][1]);
        assert_contains(result.err, "doctored.table: table and kernels have drifted apart");
    }

    const shell_result damaged =
        shell("head -n 40 ldpc.table > cut.table; hexcell tables verify ldpc.table cut.table");
    assert_int_equal(damaged.status, 2);
    assert_contains(damaged.err, "cut.table: damaged");
    assert_string_equal(damaged.out, "");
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
        sandbox_test(a_table_has_the_users_code_iterations_and_list),
        sandbox_test(verify_tells_a_true_table_from_a_drifted_and_a_damaged_one),
        sandbox_test(an_interrupted_build_leaves_the_old_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
