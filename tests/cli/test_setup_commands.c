#include "support/sandbox.h"
#include "support/testing.h"

static const char *completed(const char *words) {
    return shell_ok("hexcell complete -- %s", words);
}

TEST(completion_follows_the_declarations) {
    assert_string_equal(completed("su"), "summary\n");
    assert_string_equal(completed("help su"), "summary\n");
    assert_string_equal(completed("--v"), "--version\n");
    assert_string_equal(completed("run --thr"), "--threads\n");
    assert_string_equal(completed("run -q --threads 2 bench"), "benchmark\n:files\n");
    assert_string_equal(completed("run benchmark -qo x"), ":files\n");
    assert_string_equal(completed("run --threads ''"), "");
    assert_contains(completed("run benchmark ''"), "--set\n");
    assert_string_equal(completed("check a.yaml --set layout.is"), "layout.isd_m=\n");
    assert_string_equal(completed("check --set sweep.see"), "sweep.seed=\n");
    assert_string_equal(completed("check --set sweep.dro"), "");
    assert_string_equal(completed("check --set uplink.scheduler=m"), "uplink.scheduler=max_ci\n");
    assert_string_equal(completed("plot a.db --direction ''"), "dl\nul\n");
    assert_string_equal(completed("plot a.db --against jain"), "jain_fairness\n");
    assert_string_equal(completed("plot a.db --cdf cell_kpis.lo"), "cell_kpis.load\n");
    assert_string_equal(completed("summary a.db --format j"), "json\n");
    assert_string_equal(completed("query a.db ''"), "");
    assert_string_equal(completed("tables ''"), "build\nverify\n");
    assert_string_equal(completed("tables verify a b ''"), ":files\n");
    assert_string_equal(completed("nonsense ''"), "");
}

/* `word` is what bash passes as the word to replace. */
static const char *bash_reply(const char *line, const char *word) {
    return shell_ok("COMP_LINE='%s' bash -c '. \"$0\"; COMP_POINT=${#COMP_LINE}; _hexcell hexcell "
                    "\"$1\"; echo \"${COMPREPLY[@]}\"' '%s/packaging/hexcell.bash' '%s'",
                    line, HC_SOURCE_DIR, word);
}

TEST(bash_gets_words_files_and_values) {
    sandbox_write("bench two.yaml", "");
    assert_string_equal(bash_reply("hexcell run ben", "ben"), "benchmark bench two.yaml\n");
    assert_string_equal(bash_reply("hexcell summary ", ""), "bench two.yaml\n");
    assert_string_equal(bash_reply("hexcell run a\\ b --set uplink.scheduler=m", "m"), "max_ci\n");
    assert_string_equal(bash_reply("hexcell run --set uplink.enabled=", ""), "false true\n");
}

TEST(the_man_page_has_every_command_and_option) {
    assert_string_equal(
        shell_ok("hexcell manual | tr -d '\\\\' > page; for c in $(hexcell complete -- ''); do "
                 "sed -n \"/^.SS hexcell $c/,/^.S[SH]/p\" page > part; test -s part || echo $c; "
                 "for o in $(hexcell $c --help | sed -n 's/^  .... *\\(--[a-z-]*\\).*/\\1/p'); do "
                 "grep -q -e \"^.B .*$o\" part || echo $c $o; echo $o >> seen; done; done; "
                 "grep -m1 -x -e --baseline seen"),
        "--baseline\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(completion_follows_the_declarations),
        sandbox_test(bash_gets_words_files_and_values),
        sandbox_test(the_man_page_has_every_command_and_option),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
