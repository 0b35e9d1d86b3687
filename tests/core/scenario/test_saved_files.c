/* Scenarios as people type and save them. */
#include "base/file.h"
#include "support/sandbox.h"
#include "support/study_files.h"
#include "support/testing.h"

static const char clean[] = "layout:\n  isd_m: 1000\n  wrap_around: false\n"
                            "downlink:\n  scheduler: rr\nuplink:\n  scheduler: rr\nseed: 1000\n";

TEST(other_spellings_give_the_same_run) {
    static const char *const forms[] = {
        "\xEF\xBB\xBFlayout:\r\n  isd_m: 1000\r\n  wrap_around: false\r\n"
        "downlink.scheduler: rr\r\nuplink.scheduler: rr\r\nseed: 1000",
        "layout:\r  isd_m: 1000.0\r  wrap_around: NO\rdownlink.scheduler: RR\r"
        "uplink.scheduler: Rr\rseed: 1e3\r",
        "# \xC9tude \x96 20\xB0 \x81\nlayout: {isd_m: '1000', wrap_around: \"Off\"}\n"
        "downlink: &both {scheduler: ' rr '}\nuplink: *both\nseed: \"1000\"",
        "%YAML 1.1\n---\nlayout.isd_m: &n +1E3\nlayout: {wrap_around: False}\nseed: *n\n"
        "downlink: &both\n  scheduler: rr\nuplink:\n  <<: *both\n...\n---\n",
        "{\"layout\": {\"isd_m\": 1000, \"wrap_around\": false}, \"seed\": 1000,\n"
        "\t\"downlink\": {\"scheduler\": \"rr\"}, \"uplink\": {\"scheduler\": \"rr\"}}",
        "layout:\n\t\n\t# spacing\n\xC2\xA0 isd_m:\t1000\t# m\n  wrap_around:\xC2\xA0no\n"
        "antenna:\nphy: ~\nues: {}\nsweep:\nseed: !!int 01000\n"
        "downlink: {<<: [{scheduler: rr}, {scheduler: pf}]}\n"
        "uplink: {<<: {scheduler: pf}, scheduler: rr}",
    };
    const uint64_t expected = first_hash(study_of(clean, NULL));
    for (size_t i = 0; i < HC_COUNT(forms); i++)
        if (first_hash(study_of(forms[i], NULL)) != expected) fail_test("differs: %s", forms[i]);
}

TEST(an_empty_file_gives_the_defaults_which_are_case_1) {
    /* The preset spells out the two values that `auto` stands for in its model. */
    const uint64_t expected = first_hash(
        study_of("extends: 3gpp-case1\nchannel.shadowing_db: auto\nues.height_m: auto", NULL));
    static const char *const files[] = {"", "\n", "# nothing\n", "---\n", "\xEF\xBB\xBF", "{}"};
    for (size_t i = 0; i < HC_COUNT(files); i++)
        assert_int_equal(first_hash(study_of(files[i], NULL)), expected);
}

static void save(const hc_text *contents) {
    hc_error error;
    assert_ok(hc_file_replace("saved.yaml", hc_text_string(contents), contents->length, &error),
              error);
}

TEST(wide_encodings_are_read_with_or_without_a_mark) {
    static const uint32_t codes[] = {0xFEFF, 'n', 'a', 'm', 'e', ':', ' ', 0x3A9, '\r', '\n'};
    for (size_t form = 0; form < 8; form++) {
        const size_t width = form & 1 ? 4 : 2;
        const bool is_big_endian = form & 2;
        hc_text contents = {0};
        for (size_t i = form / 4; i < HC_COUNT(codes); i++)
            for (size_t b = 0; b < width; b++) {
                const char byte = (char)(codes[i] >> 8 * (is_big_endian ? width - 1 - b : b));
                hc_text_append(&contents, &byte, 1);
            }
        save(&contents);
        assert_string_equal(hc_study_name(study_named("saved.yaml", NULL)), "Ω");
        hc_text_free(&contents);
    }
}

TEST(windows_1252_is_read_beside_utf8) {
    assert_string_equal(hc_study_name(study_of("name: caf\xE9 \x80", NULL)), "café €");
    assert_string_equal(hc_study_name(study_of("# \xE9\nname: café", NULL)), "café");
    assert_string_equal(hc_study_name(study_of("name: \x81 \xE2\x82", NULL)), "\uFFFD â‚");
    sandbox_write("caf\xE9.yaml", "");
    assert_string_equal(hc_study_name(study_named("caf\xE9.yaml", NULL)), "café");
}

TEST(a_folder_of_any_name_is_kept_or_refused) {
    shell_ok("for f in 'a\xC2\xA0z' 'caf\xE9'; do mkdir \"$f\" && cd \"$f\" && "
             "printf 'x_m,y_m\\n0,0\\n500,0' >a.csv && echo 'layout.sites_file: a.csv' >a.yaml && "
             "cd ..; done");
    sandbox_write("resolved.yaml", hc_study_yaml(study_named("a\xC2\xA0z/a.yaml", NULL)));
    assert_contains(first_scenario(study_named("resolved.yaml", NULL))->layout.sites_file,
                    "a\xC2\xA0z");
    assert_contains(refusal_named("caf\xE9/a.yaml", NULL), "is not UTF-8");
}

TEST(a_damaged_file_loads_or_is_refused_with_its_line) {
    static const char original[] =
        "name: \"a b\"\nlayout: {isd_m: 1e3, sites: 7}\ndownlink: &d\n  scheduler: rr # c\n"
        "uplink:\n  <<: *d\nues.positions_m: [[1, 2], [3, 4]]\nsweep:\n  seed:\n  - 1\n  - 2\n";
    static const char symbols[] = " \t\n\r:,-[]{}&*!|>'\"#%?<.\\0e\xFF\xC2";
    hc_random random = test_random(0);
    size_t loaded = 0;
    const size_t trials = 800;
    for (size_t trial = 0; trial < trials; trial++) {
        hc_text contents = {0};
        hc_text_add(&contents, original);
        for (size_t edit = 0; edit <= trial % 3; edit++)
            contents.data[hc_random_bits(&random) % contents.length] =
                symbols[hc_random_bits(&random) % sizeof symbols];
        save(&contents);
        hc_error error;
        hc_study *const study = hc_study_load("saved.yaml", NULL, 0, &error);
        if (study) {
            loaded++;
            assert_string_equal(hc_study_yaml(study_of(hc_study_yaml(study), NULL)),
                                hc_study_yaml(study));
        } else {
            assert_int_equal(error.status, HC_BAD_INPUT);
            assert_memory_equal(error.text, "saved.yaml:", strlen("saved.yaml:"));
        }
        hc_study_destroy(study);
        hc_text_free(&contents);
    }
    assert_in_range(loaded, 1, trials - 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(other_spellings_give_the_same_run),
        sandbox_test(an_empty_file_gives_the_defaults_which_are_case_1),
        sandbox_test(wide_encodings_are_read_with_or_without_a_mark),
        sandbox_test(windows_1252_is_read_beside_utf8),
        sandbox_test(a_folder_of_any_name_is_kept_or_refused),
        sandbox_test(a_damaged_file_loads_or_is_refused_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
