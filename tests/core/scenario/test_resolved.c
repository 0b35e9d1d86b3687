/* The table of keys, and a run's YAML, identity, parameters and name. */
#include <stdio.h>

#include "core/scenario/keys/key.h"
#include "support/sandbox.h"
#include "support/study_files.h"
#include "support/testing.h"

TEST(keys_have_their_own_names_and_fields) {
    for (size_t i = 0; i < hc_key_count; i++) {
        const hc_key *const key = &hc_keys[i];
        assert_ptr_equal(hc_key_find(key->name), key);
        assert_false(hc_is_section(key->name));
        for (const hc_key *other = hc_keys; other < key; other++)
            if (key->offset < other->offset + other->size &&
                other->offset < key->offset + key->size)
                fail_test("%s and %s share a field", key->name, other->name);
    }
}

TEST(values_reach_their_fields) {
    const hc_scenario *const scenario = first_scenario(
        study_of("seed: 9007199254740992\nlayout.wrap_around: false\nuplink.sounding_delay_ms: 7\n"
                 "downlink: {max_modulation: 16qam, control_symbols: 2}",
                 NULL));
    assert_true(scenario->seed == INT64_C(1) << 53);
    assert_false(scenario->layout.wrap_around);
    assert_near(scenario->uplink.common.report_delay_ms, 7, 0);
    assert_near(scenario->downlink.common.report_delay_ms, 4, 0);
    assert_int_equal(scenario->downlink.common.max_modulation, 1);
    assert_int_equal(scenario->downlink.common.receiver, HC_COMBINER_MMSE);
    assert_int_equal(scenario->uplink.common.receiver, HC_COMBINER_MRC);
    assert_int_equal(scenario->downlink.control_symbols, 2);
    assert_int_equal(scenario->uplink.control_blocks, HC_AUTO);
    assert_true(isnan(scenario->antenna.front_to_back_db));
}

static const hc_study_param *param_of(const hc_study *study, const char *key) {
    const hc_study_run *const run = hc_study_run_at(study, 0);
    for (size_t i = 0; i < run->param_count; i++)
        if (strcmp(run->params[i].key, key) == 0) return &run->params[i];
    fail_test("the run has no %s", key);
}

TEST(parameters_are_canonical) {
    static const hc_study_param expected[] = {{"name", "42"},
                                              {"seed", "1000000000000000"},
                                              {"layout.isd_m", "500"},
                                              {"layout.wrap_around", "true"},
                                              {"antenna.tilt_deg", "0"},
                                              {"uplink.control_blocks", "auto"},
                                              {"antenna.pattern", "2d"}};
    const hc_study *const study =
        study_of("name: 42\nseed: 1e15\nlayout: {isd_m: 5e2, wrap_around: "
                 "Yes}\nantenna: {tilt_deg: -0.0, pattern: 2D}",
                 NULL);
    size_t system_keys = 0;
    for (size_t i = 0; i < hc_key_count; i++)
        system_keys += hc_keys[i].scope == HC_FOR_SYSTEM || hc_keys[i].scope == HC_FOR_BOTH;
    assert_int_equal(hc_study_run_at(study, 0)->param_count, system_keys);
    for (size_t i = 0; i < HC_COUNT(expected); i++) {
        const hc_study_param *const param = param_of(study, expected[i].key);
        assert_string_equal(param->key, expected[i].key);
        assert_string_equal(param->text, expected[i].text);
    }
}

static void add_random_value(hc_text *text, const hc_key *key, hc_random *random) {
    const double number = key->min + (key->max - key->min) * hc_random_uniform(random);
    size_t choices = 1;
    while (key->type == HC_KEY_CHOICE && hc_key_choice(key, choices)) choices++;
    if (key->allows_auto && hc_random_bits(random) % 4 == 0)
        hc_text_add(text, "auto");
    else if (key->type == HC_KEY_CHOICE)
        hc_text_add(text, hc_key_choice(key, hc_random_bits(random) % choices));
    else if (key->type == HC_KEY_BOOLEAN)
        hc_text_add(text, hc_random_bits(random) % 2 ? "on" : "off");
    else if (key->type == HC_KEY_POINTS)
        hc_text_printf(text, "[[%.17g, 0.1]]", number);
    else
        hc_text_printf(text, "%.17g", key->type == HC_KEY_WHOLE ? round(number) : number);
}

/* A random walk through valid scenarios, one key at a time. */
TEST(resolved_yaml_gives_the_same_run_and_identity_follows_each_key) {
    hc_random random = test_random(0);
    hc_study *before = hc_study_load("3gpp-case1", NULL, 0, &(hc_error){0});
    size_t changes = 0;
    for (size_t step = 0; step < 4 * hc_key_count; step++) {
        require(before);
        const hc_key *const key = &hc_keys[step % hc_key_count];
        /* These change the set of keys. */
        if (strcmp(key->name, "kind") == 0 || strcmp(key->name, "study") == 0) continue;
        const char *const yaml = hc_study_run_at(before, 0)->yaml;
        const hc_study *const reloaded = study_of(yaml, NULL);
        assert_string_equal(hc_study_run_at(reloaded, 0)->yaml, yaml);
        assert_int_equal(first_hash(reloaded), first_hash(before));

        hc_text change = {0};
        hc_text_printf(&change, "%s=", key->name);
        add_random_value(&change, key, &random);
        hc_study *const after = hc_study_load("study.yaml", SET(change.data), 1, &(hc_error){0});
        if (after) {
            const char *const text = param_of(after, key->name)->text;
            const bool differs = strcmp(param_of(before, key->name)->text, text) != 0;
            const bool counts = strcmp(key->name, "name") != 0 && strcmp(key->name, "drops") != 0 &&
                                strncmp(key->name, "precision.", 10) != 0;
            assert_int_equal(first_hash(after) != first_hash(before), differs && counts);
            double number;
            if (hc_parse_number(text, &number))
                assert_near(number, strtod(strchr(change.data, '=') + 1, NULL), 0);
            changes += differs;
            hc_study_destroy(before);
            before = after;
        }
        hc_text_free(&change);
    }
    hc_study_destroy(before);
    assert_true(changes > 2 * hc_key_count);
}

TEST(a_sweep_and_each_of_its_runs_load_again) {
    hc_error error;
    hc_study *const study = hc_study_load(
        "3gpp-case3", SET("sweep={uplink.alpha: [1, 0.6], ues.positions_m: [[], [[1, 2]]]}"), 1,
        &error);
    assert_ok(study, error);
    for (size_t i = 0; i < 4; i++) {
        const hc_study_run *const run = hc_study_run_at(study, i);
        const hc_study *again = study_of(hc_study_yaml(study), NULL);
        assert_string_equal(hc_study_run_at(again, i)->label, run->label);
        assert_string_equal(hc_study_run_at(again, i)->yaml, run->yaml);
        again = study_of(run->yaml, NULL);
        assert_int_equal(hc_study_run_count(again), 1);
        assert_int_equal(first_hash(again), run->settings_hash);
    }
    hc_study_destroy(study);
}

TEST(names_stay_text_and_give_a_plain_file) {
    static const struct {
        const char *yaml, *name, *printed, *database;
    } cases[] = {
        {"my-study", "my-study", "my-study", "my-study.db"},
        {"no", "no", "\"no\"", "no.db"},
        {"null", "null", "\"null\"", "null.db"},
        {"1.50", "1.50", "\"1.50\"", "1.50.db"},
        {"Zürich 2", "Zürich 2", "\"Zürich 2\"", "Zürich 2.db"},
        {"../up/x", "../up/x", "\"../up/x\"", "_._up_x.db"},
        {"'-o: #'", "-o: #", "\"-o: #\"", "_o_ #.db"},
        {"\"a\\n`b`\\\\'\\\"\"", "a\n`b`\\'\"", "\"a\\n`b`\\\\'\\\"\"", "a__b____.db"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        char line[64];
        snprintf(line, sizeof line, "name: %s\n", cases[i].yaml);
        const hc_study *const study = study_of(line, NULL);
        assert_string_equal(hc_study_name(study), cases[i].name);
        assert_string_equal(hc_study_database_name(study), cases[i].database);
        snprintf(line, sizeof line, "name: %s\nkind:", cases[i].printed);
        assert_contains(hc_study_yaml(study), line);
        assert_string_equal(hc_study_name(study_of(hc_study_yaml(study), NULL)), cases[i].name);
    }
}

TEST(a_long_name_is_cut_between_characters) {
    hc_text yaml = {0};
    hc_text_add(&yaml, "name: x");
    for (int i = 0; i < 300; i++) hc_text_add(&yaml, "é");
    const char *const database = hc_study_database_name(study_of(yaml.data, NULL));
    assert_int_equal(strlen(database), 199 + strlen(".db"));
    hc_text_free(&yaml);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_have_their_own_names_and_fields),
        sandbox_test(values_reach_their_fields),
        sandbox_test(parameters_are_canonical),
        sandbox_test(resolved_yaml_gives_the_same_run_and_identity_follows_each_key),
        sandbox_test(a_sweep_and_each_of_its_runs_load_again),
        sandbox_test(names_stay_text_and_give_a_plain_file),
        sandbox_test(a_long_name_is_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
