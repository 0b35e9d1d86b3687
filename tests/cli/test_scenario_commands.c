#include <ctype.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>

#include "base/file.h"
#include "core/scenario/keys/key.h"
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

enum { LONGEST = 512 };

static hc_text read_source(const char *path) {
    hc_text text = {0};
    hc_error error;
    assert_ok(hc_file_read(path, SIZE_MAX, &text, &error), error);
    return text;
}

/* Copies the next text between `open` and `close`, and returns what follows; NULL at the end. */
static const char *next_between(const char *at, const char *open, char close, char *found) {
    at = strstr(at, open);
    const char *const end = at ? strchr(at += strlen(open), close) : NULL;
    if (!end) return NULL;
    snprintf(found, LONGEST, "%.*s", (int)(end - at), at);
    return end + 1;
}

static bool matches(const char *word, const char *pattern) { return !fnmatch(pattern, word, 0); }

static void assert_has_case(const char *path, const char *name) {
    char heading[LONGEST + 8];
    snprintf(heading, sizeof heading, "TEST(%s)", name);
    hc_text source = read_source(path);
    if (!strstr(source.data, heading)) fail_test("%s has no %s", path, heading);
    hc_text_free(&source);
}

TEST(the_contributions_name_real_keys_sources_and_tests) {
    enum { KEYS = 2, SOURCES, TESTS };
    hc_text page = read_source(HC_SOURCE_DIR "/docs/contributions.md");
    char word[LONGEST], path[2 * LONGEST] = "";
    size_t column = 0, cases = 0;
    for (const char *at = hc_text_string(&page); *at; at++) {
        column = *at == '\n' ? 0 : column + (*at == '|');
        if (*at != '`') continue;
        at = next_between(at, "`", '`', word);
        require(at);
        at--;
        if (column == KEYS && !hc_key_find(word)) fail_test("no key %s", word);
        if (column != SOURCES && column != TESTS) continue;
        if (column == TESTS && !matches(word, "*.c")) {
            assert_has_case(path, word);
            cases++;
            continue;
        }
        snprintf(path, sizeof path, HC_SOURCE_DIR "/%s/%s", column == TESTS ? "tests" : "src",
                 word);
        if (!sandbox_has(path)) fail_test("no file %s", path);
    }
    assert_true(cases > 50);
    hc_text_free(&page);
}

/* An anchor is a heading in lower case, with hyphens for its spaces and no other punctuation. */
static bool has_heading(const char *path, const char *anchor) {
    hc_text page = read_source(path);
    char heading[LONGEST];
    bool found = false;
    for (const char *at = page.data; !found && (at = next_between(at, "# ", '\n', heading));) {
        char *end = heading;
        for (const unsigned char *c = (unsigned char *)heading; *c; c++)
            if (isalnum(*c) || strchr(" -_", *c)) *end++ = (char)(*c == ' ' ? '-' : tolower(*c));
        *end = '\0';
        found = strcmp(heading, anchor) == 0;
    }
    hc_text_free(&page);
    return found;
}

static void assert_links_resolve(const char *path, const char *page) {
    const int folder_length = (int)(strrchr(path, '/') - path);
    char link[LONGEST], target[2 * LONGEST];
    while ((page = next_between(page, "](", ')', link))) {
        if (strstr(link, "://")) continue;
        char *anchor = strchr(link, '#');
        if (anchor) *anchor++ = '\0';
        snprintf(target, sizeof target, "%.*s/%s", folder_length, path, link);
        if (!sandbox_has(target)) fail_test("%s links to %s, which is missing", path, link);
        if (anchor && !has_heading(*link ? target : path, anchor))
            fail_test("%s links to %s#%s, which is no heading", path, link, anchor);
    }
}

/* A page may leave out a source's leading folders. Capitals mark a placeholder. */
static void assert_sources_exist(const char *path, const char *page, const char *tree) {
    char word[LONGEST], line_end[LONGEST + 2];
    while ((page = next_between(page, "`", '`', word))) {
        const bool is_source = matches(word, "*.[ch]") || matches(word, "*.inc") ||
                               matches(word, "src/*") || matches(word, "tests/*") ||
                               matches(word, "scripts/*") || matches(word, "bench/*");
        if (!is_source || matches(word, "*[!a-z0-9_./-]*")) continue;
        snprintf(line_end, sizeof line_end, "/%s\n", word);
        if (!strstr(tree, line_end)) fail_test("%s names %s, which is missing", path, word);
    }
}

TEST(the_manuals_links_and_source_paths_resolve) {
    const char *const tree = shell_ok("cd '%s' && find ./bench ./examples ./fuzz ./include "
                                      "./scripts ./src ./tests | sed 'p; s|$|/|'",
                                      HC_SOURCE_DIR);
    glob_t pages;
    assert_int_equal(glob(HC_SOURCE_DIR "/README.md", 0, NULL, &pages), 0);
    assert_int_equal(glob(HC_SOURCE_DIR "/docs/*.md", GLOB_APPEND, NULL, &pages), 0);
    assert_int_equal(glob(HC_SOURCE_DIR "/docs/*/*.md", GLOB_APPEND, NULL, &pages), 0);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        hc_text page = read_source(pages.gl_pathv[i]);
        assert_links_resolve(pages.gl_pathv[i], page.data);
        assert_sources_exist(pages.gl_pathv[i], page.data, tree);
        hc_text_free(&page);
    }
    globfree(&pages);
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
        sandbox_test(the_contributions_name_real_keys_sources_and_tests),
        sandbox_test(the_manuals_links_and_source_paths_resolve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
