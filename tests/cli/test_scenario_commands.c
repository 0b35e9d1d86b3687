#include "support/sandbox.h"
#include "support/testing.h"

TEST(check_prints_a_scenario_and_counts_its_runs) {
    const shell_result result =
        shell("hexcell check 3gpp-case3 --set 'sweep.seed=[1,2]' --set layout.sectors=1");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "layout:\n  sites: 19\n  sectors: 1\n  isd_m: 1732\n");
    assert_contains(result.out, "sweep:\n  seed: [1, 2]\n");
    assert_contains(result.err, "warning: layout.sectors is 1");
    assert_contains(result.err, "2 runs");
    sandbox_write("resolved.yaml", result.out);
    shell_ok("cat resolved.yaml | hexcell check /dev/stdin | cmp - resolved.yaml");
}

TEST(bad_input_exits_2_with_no_output) {
    const shell_result result = shell("hexcell check benchmrak");
    assert_int_equal(result.status, 2);
    assert_string_equal(result.out, "");
    assert_contains(result.err, "did you mean the preset 'benchmark'?");
}

TEST(control_characters_from_files_and_their_names_are_not_printed) {
    sandbox_write("sites.csv", "x_m,y_m,\"a\033[2Jb\nc\"\n0,0,1\n500,0,1\n");
    assert_contains(shell("hexcell check 3gpp-case1 --set layout.sites_file=sites.csv").err,
                    "'a [2Jb c'");
    assert_contains(shell("hexcell summary 'a\033[2Jb\nc.db'").err, "a [2Jb c.db");
    assert_contains(shell("hexcell run 3gpp-case1 --set duration_s=0 -o 'a\ab.db'").err,
                    "into a b.db\n");
    assert_contains(shell("hexcell merge 'c\rd.db' 'a\ab.db'").err, "to c d.db,");
    assert_contains(shell("hexcell check 3gpp-case1 --set layout.isd_m=10").err,
                    "\n  layout.isd_m comes from");
}

TEST(keys_lists_those_with_the_prefix) {
    const char *const listed = shell_ok("hexcell keys layout");
    assert_contains(listed, "layout.isd_m (m)  default: 500; allowed: 10 to 100000\n    Distance");
    assert_null(strstr(listed, "uplink"));
    const shell_result result = shell("hexcell keys isd");
    assert_int_equal(result.status, 2);
    assert_contains(result.err, "did you mean 'layout.isd_m'?");
}

TEST(presets_are_described) {
    assert_contains(shell_ok("hexcell presets"), "3gpp-case3    TR 25.814 Case 3");
}

TEST(the_page_of_keys_is_current) {
    if (shell("hexcell keys --markdown | cmp - '%s/docs/keys.md'", HC_SOURCE_DIR).status != 0)
        fail_test("docs/keys.md is stale; run: build/hexcell keys --markdown > docs/keys.md");
}

TEST(the_examples_in_the_manual_load) {
    assert_string_equal(
        shell_ok("awk '/^```$/ {f = 0} f {print > (n \".yaml\")} /^```yaml/ {f = 1; "
                 "n++}' '%s/docs/scenarios.md' && for f in *.yaml; do "
                 "hexcell check $f 2>&1 >/dev/null | head -n 1; done",
                 HC_SOURCE_DIR),
        "The scenario is valid: 6 runs.\nThe scenario is valid: 2 runs.\nThe scenario is valid: 1 "
        "run.\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(check_prints_a_scenario_and_counts_its_runs),
        sandbox_test(bad_input_exits_2_with_no_output),
        sandbox_test(control_characters_from_files_and_their_names_are_not_printed),
        sandbox_test(keys_lists_those_with_the_prefix),
        sandbox_test(presets_are_described),
        sandbox_test(the_page_of_keys_is_current),
        sandbox_test(the_examples_in_the_manual_load),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
