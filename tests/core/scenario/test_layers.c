/* Presets, extends, overrides and sweeps. */
#include <sys/stat.h>

#include "base/text.h"
#include "core/scenario/presets.h"
#include "phyabs/frame/numerology.h"
#include "support/sandbox.h"
#include "support/study_files.h"
#include "support/testing.h"

static void assert_labels(const hc_study *study, const char *expected) {
    hc_text labels = {0};
    for (size_t i = 0; i < hc_study_run_count(study); i++)
        hc_text_printf(&labels, "%s%s", i ? "|" : "", hc_study_run_at(study, i)->label);
    assert_string_equal(hc_text_string(&labels), expected);
    hc_text_free(&labels);
}

/* TR 25.814 tables A.2.1.1-1 and A.2.1.1-3. */
TEST(presets_are_the_3gpp_cases) {
    static const struct {
        const char *name;
        double frequency_ghz, isd_m, bandwidth_mhz, penetration_db, speed_kmh, power_dbm;
        hc_antenna_pattern pattern;
    } cases[] = {{"3gpp-case1", 2, 500, 10, 20, 3, 46, HC_PATTERN_3D},
                 {"3gpp-case2", 2, 500, 10, 10, 30, 46, HC_PATTERN_2D},
                 {"3gpp-case3", 2, 1732, 10, 20, 3, 46, HC_PATTERN_3D},
                 {"3gpp-case4", 0.9, 1000, 1.25, 10, 3, 43, HC_PATTERN_2D}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_study *const study = study_named(cases[i].name, NULL);
        const hc_scenario *const scenario = first_scenario(study);
        assert_labels(study, cases[i].name);
        assert_near(scenario->carrier.frequency_ghz, cases[i].frequency_ghz, 0);
        assert_near(scenario->layout.isd_m, cases[i].isd_m, 0);
        assert_near(scenario->carrier.bandwidth_mhz, cases[i].bandwidth_mhz, 0);
        assert_near(scenario->channel.propagation.penetration_db, cases[i].penetration_db, 0);
        assert_near(scenario->ues.population.speed_kmh, cases[i].speed_kmh, 0);
        assert_near(scenario->downlink.power_dbm, cases[i].power_dbm, 0);
        assert_int_equal(scenario->antenna.pattern, cases[i].pattern);
    }
    assert_near(first_scenario(study_named("3gpp-case3", NULL))->antenna.tilt_deg, 6, 0);
    const hc_scenario *const benchmark = first_scenario(study_named("benchmark", NULL));
    assert_string_equal(hc_numerology_name(benchmark->carrier.numerology), "lte");
}

TEST(every_preset_is_described_and_loads_without_warning) {
    for (const hc_embedded_file *preset = hc_preset_files; preset->name; preset++) {
        assert_memory_equal(preset->text, "# ", 2);
        assert_int_equal(hc_study_warning_count(study_named(preset->name, NULL)), 0);
    }
}

TEST(a_file_wins_over_a_preset_and_a_folder_does_not) {
    sandbox_write("3gpp-case1", "seed: 7");
    require(mkdir("benchmark", 0700) == 0);
    assert_int_equal(first_scenario(study_named("3gpp-case1", NULL))->seed, 7);
    assert_int_equal(first_scenario(study_of("extends: 3gpp-case1", NULL))->seed, 7);
    const hc_scenario *const benchmark = first_scenario(study_named("benchmark", NULL));
    assert_int_equal(benchmark->drops, 1);
    assert_int_equal(benchmark->seed, 1); /* it extends the preset, not the file */
}

TEST(extends_is_relative_to_the_file_and_keeps_no_name) {
    require(mkdir("parts", 0700) == 0);
    sandbox_write("base.yaml", "seed: 9");
    sandbox_write("parts/base.yaml", "extends: 3gpp-case3\nname: base\nseed: 2\ndrops: 2");
    sandbox_write("parts/middle.yaml", "drops: 3\nextends: base.yaml");
    const hc_scenario *const scenario =
        first_scenario(study_of("extends: parts/middle.yaml\nlayout: {sites: 7}", NULL));
    assert_string_equal(scenario->name, "study");
    assert_int_equal(scenario->seed, 2);
    assert_int_equal(scenario->drops, 3);
    assert_int_equal(scenario->layout.sites, 7);
    assert_near(scenario->layout.isd_m, 1732, 0);
}

TEST(the_first_swept_key_varies_slowest) {
    const hc_study *const study =
        study_of("sweep:\n  downlink: {scheduler: [RR, pf]}\n  seed: [3, 1e0, '2']", NULL);
    assert_labels(study, "downlink.scheduler=rr, seed=3|downlink.scheduler=rr, seed=1|"
                         "downlink.scheduler=rr, seed=2|downlink.scheduler=pf, seed=3|"
                         "downlink.scheduler=pf, seed=1|downlink.scheduler=pf, seed=2");
    assert_int_equal(hc_study_run_at(study, 5)->scenario->seed, 2);
}

TEST(later_layers_replace_or_add_to_a_sweep) {
    sandbox_write("base.yaml", "seed: 5\nsweep: {seed: [1, 2], uplink.alpha: [1]}");
    assert_labels(study_of("extends: base.yaml", NULL),
                  "seed=1, uplink.alpha=1|seed=2, uplink.alpha=1");
    assert_labels(study_of("extends: base.yaml\nseed: 3", NULL), "uplink.alpha=1");
    assert_labels(study_of("extends: base.yaml\nsweep: {warmup_s: [0], seed: [4]}", NULL),
                  "seed=4, uplink.alpha=1, warmup_s=0");
    const hc_study *const study = study_named("base.yaml", SET("seed=8", "uplink.alpha=0.5"));
    assert_labels(study, "base");
    assert_int_equal(first_scenario(study)->seed, 8);
    assert_labels(study_named("base.yaml", SET("sweep.seed=[7]", "sweep={warmup_s: [0, 1]}")),
                  "seed=7, uplink.alpha=1, warmup_s=0|seed=7, uplink.alpha=1, warmup_s=1");
}

TEST(overrides_are_yaml_and_the_last_wins) {
    const hc_scenario *const scenario = first_scenario(study_named(
        "3gpp-case4", SET("downlink={rx_antennas: 1, cqi_bits: 6}", "seed=2", "seed = 3",
                          "ues.positions_m=[[1, -2.5], [3e2, 4]]", "name=a=b")));
    assert_int_equal(scenario->downlink.common.rx_antennas, 1);
    assert_int_equal(scenario->uplink.common.rx_antennas, 2);
    assert_int_equal(scenario->downlink.cqi_bits, 6);
    assert_near(scenario->downlink.power_dbm, 43, 0);
    assert_int_equal(scenario->seed, 3);
    assert_string_equal(scenario->name, "a=b");
    const hc_point_list positions = scenario->ues.population.positions_m;
    assert_int_equal(positions.count, 2);
    assert_near(positions.points[0].y_m, -2.5, 0);
    assert_near(positions.points[1].x_m, 300, 0);
}

TEST(a_long_swept_value_is_labelled_by_its_place) {
    assert_labels(study_of("sweep.ues.positions_m: [[[1, 2]], "
                           "[[1000, 2000], [3000, 4000], [5000, 6000]]]",
                           NULL),
                  "ues.positions_m=[[1, 2]]|ues.positions_m=#2");
}

TEST(each_warning_comes_once_from_any_run) {
    const hc_study *const study = study_of("sweep: {layout.sectors: [3, 1], antenna.pattern: [2d, "
                                           "3d, omni], carrier.frequency_ghz: [2, 0.6, 3.5]}",
                                           NULL);
    assert_int_equal(hc_study_warning_count(study), 3);
    assert_contains(hc_study_warning_at(study, 0), "layout.sectors is 1");
    assert_contains(hc_study_warning_at(study, 1), "layout.sectors is 3");
    assert_contains(hc_study_warning_at(study, 2), "0.7 to 2.7");
    const char *const quiet = "layout.sectors: 1\nantenna.pattern: omni\n"
                              "sweep.carrier.frequency_ghz: [0.7, 2.7]";
    assert_int_equal(hc_study_warning_count(study_of(quiet, NULL)), 0);
}

TEST(a_warning_is_only_for_studies_that_have_its_key) {
#define CROWDED "ues.per_cell: 500\n"
    assert_contains(hc_study_warning_at(study_of(CROWDED, NULL), 0), "control channels");
    assert_int_equal(hc_study_warning_count(study_of(CROWDED "study: usts\n", NULL)), 0);
    assert_int_equal(hc_study_warning_count(study_of("layout.sites: 1\nstudy: usts\n", NULL)), 1);
}

TEST(a_key_that_is_given_in_vain_warns) {
    static const char *const pairs[][2] = {{"ues.bandwidth_mhz=5", "ues.bandwidth_mix=[[5, 1]]"},
                                           {"ues.speed_kmh=3", "ues.speed_mix=[[3, 1], [30, 1]]"},
                                           {"ues.per_cell=2", "ues.positions_m=[[100, 0]]"},
                                           {"ues.camping=centre", "ues.camping_subcarrier=0"},
                                           {"layout.isd_m=900", "layout.sites_file=a.csv"}};
    sandbox_write("a.csv", "x_m,y_m\n0,0\n500,0\n");
    for (size_t i = 0; i < HC_COUNT(pairs); i++) {
        const char *const loser = pairs[i][0], *const winner = pairs[i][1];
        assert_int_equal(hc_study_warning_count(study_of("", SET(loser, winner))), 0);
        const hc_study *const study = study_of("", SET(winner, loser));
        assert_int_equal(hc_study_warning_count(study), 1);
        assert_memory_equal(hc_study_warning_at(study, 0), loser, strcspn(loser, "="));
        assert_contains(hc_study_warning_at(study, 0), winner);
    }
    assert_string_equal(
        hc_study_warning_at(study_of("kind: link\nlink: {mcs: 3, modulation: 16qam}", NULL), 0),
        "link.modulation has no effect, since link.mcs from study.yaml:2 takes its place; set "
        "that to auto");
    const char *const mix = "ues.speed_mix=[[3, 1]]";
    assert_int_equal(hc_study_warning_count(study_of("sweep.ues.speed_kmh: [3, 30]", SET(mix))), 1);
    sandbox_write("resolved.yaml", hc_study_yaml(study_of("", SET(mix))));
    assert_int_equal(hc_study_warning_count(study_named("resolved.yaml", NULL)), 0);
    const char *const in_some_runs = "ues.speed_kmh: 30\nsweep.ues.speed_mix: [[], [[3, 1]]]";
    assert_int_equal(hc_study_warning_count(study_of(in_some_runs, NULL)), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(presets_are_the_3gpp_cases),
        sandbox_test(every_preset_is_described_and_loads_without_warning),
        sandbox_test(a_file_wins_over_a_preset_and_a_folder_does_not),
        sandbox_test(extends_is_relative_to_the_file_and_keeps_no_name),
        sandbox_test(the_first_swept_key_varies_slowest),
        sandbox_test(later_layers_replace_or_add_to_a_sweep),
        sandbox_test(overrides_are_yaml_and_the_last_wins),
        sandbox_test(a_long_swept_value_is_labelled_by_its_place),
        sandbox_test(each_warning_comes_once_from_any_run),
        sandbox_test(a_warning_is_only_for_studies_that_have_its_key),
        sandbox_test(a_key_that_is_given_in_vain_warns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
