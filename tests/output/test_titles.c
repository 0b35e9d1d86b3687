#include "output/analysis/runs.h"
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

static void add(made_up_run run) {
    hc_store *const store = made_up_open("a.db");
    made_up_add_run(store, run);
    made_up_close(store);
}

/* `expected` has each title followed by "|". */
static void assert_titles(const char *word, const char *expected) {
    hc_error error;
    hc_results *const results = hc_results_open("a.db", &error);
    assert_ok(results && hc_results_keep_named(results, &word, word != NULL, &error), error);
    hc_text titles = {0};
    for (size_t i = 0; i < results->run_count; i++)
        hc_text_printf(&titles, "%s|", results->runs[i].title);
    assert_string_equal(hc_text_string(&titles), expected);
    hc_text_free(&titles);
    hc_results_close(results);
}

TEST(titles_are_the_settings_that_differ) {
    add((made_up_run){.settings = {{"scheduler", "rr"}, {"alpha", "0.8"}}});
    assert_titles(NULL, "study|");
    add((made_up_run){
        .name = "b", .drops = 9, .settings = {{"scheduler", "pf"}, {"alpha", "0.80"}}});
    assert_titles(NULL, "scheduler=rr|scheduler=pf|");
    add((made_up_run){.label = "third", .settings = {{"scheduler", "pf"}, {"alpha", "1"}}});
    assert_titles(NULL, "alpha=0.8, scheduler=rr|alpha=0.8, scheduler=pf|alpha=1, scheduler=pf|");

    assert_titles("scheduler=pf", "alpha=0.8|alpha=1|");
    assert_titles("alpha=0.80", "scheduler=rr|scheduler=pf|");
    assert_titles("alpha=0.8, scheduler=pf", "alpha=0.8, scheduler=pf|");
    assert_titles("b", "alpha=0.8, scheduler=pf|");
    assert_titles("third", "alpha=1, scheduler=pf|");
    assert_titles("1", "alpha=0.8, scheduler=rr|");
}

TEST(many_differences_fall_back_to_names_and_labels) {
    add((made_up_run){.name = "x", .settings = {{"a", "1"}, {"b", "1"}, {"c", "1"}, {"d", "1"}}});
    add((made_up_run){.name = "x", .settings = {{"a", "2"}, {"b", "1"}, {"c", "1"}, {"d", "1"}}});
    add((made_up_run){.name = "y\n", .label = "l\x1b", .settings = {{"e", "1"}}});
    assert_titles(NULL, "x: a=1|x: a=2|y : l |");
}

TEST(runs_that_change_one_key_each_name_that_key) {
    add((made_up_run){.settings = {{"a", "1"}, {"b", "1"}, {"c", "1"}, {"d", "1"}}});
    add((made_up_run){.settings = {{"a", "2"}, {"b", "1"}, {"c", "1"}, {"d", "1"}}});
    add((made_up_run){.settings = {{"a", "1"}, {"b", "2"}, {"c", "1"}, {"d", "1"}}});
    add((made_up_run){.settings = {{"a", "1"}, {"b", "1"}, {"c", "2"}, {"d", "2"}}});
    assert_titles(NULL, "study|study: a=2|study: b=2|study: c=2, d=2|");
}

TEST(equal_titles_get_the_id) {
    add((made_up_run){.gain = 1});
    add((made_up_run){.gain = 2});
    assert_titles(NULL, "study (run 1)|study (run 2)|");
}

TEST(long_values_and_names_are_not_shown_whole) {
    char text[301] = "";
    for (size_t i = 0; i < 150; i++) memcpy(text + 2 * i, "é", 3);
    add((made_up_run){.name = "short", .settings = {{"positions", text}}});
    add((made_up_run){.name = text, .settings = {{"positions", "[]"}}});
    assert_titles("1", "short|");
    memcpy(text + (size_t)2 * 87, "...|", 5);
    assert_titles("2", text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(titles_are_the_settings_that_differ),
        sandbox_test(many_differences_fall_back_to_names_and_labels),
        sandbox_test(runs_that_change_one_key_each_name_that_key),
        sandbox_test(equal_titles_get_the_id),
        sandbox_test(long_values_and_names_are_not_shown_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
