/* Bad scenarios, and the stated limits. */
#include <stdio.h>
#include <sys/resource.h>

#include "base/csv/table.h"
#include "base/memory.h"
#include "base/text.h"
#include "core/study/needs.h"
#include "support/sandbox.h"
#include "support/study_files.h"
#include "support/testing.h"

typedef struct {
    const char *input, *message;
} mistake;

#define assert_refused(mistakes)                                                                   \
    for (size_t i = 0; i < HC_COUNT(mistakes); i++) {                                              \
        const char *const message = refusal_of((mistakes)[i].input, NULL);                         \
        assert_contains(message, (mistakes)[i].message);                                           \
    }

TEST(wrong_keys_get_the_nearest_name) {
    static const mistake mistakes[] = {
        {"\nlayout:\n  isd: 1",
         "study.yaml:3: unknown key 'layout.isd'; did you mean 'layout.isd_m'?"},
        {"layuot: {sites: 7}", "did you mean 'layout'?"},
        {"layout: {seed: 1}", "did you mean 'seed'?"},
        {"scheduler: rr", "did you mean 'downlink.scheduler' or 'uplink.scheduler'?"},
        {"extend: x", "did you mean 'extends'?"},
        {"sweep: {uplink.alfa: [1]}", "did you mean 'uplink.alpha'?"},
        {"uplink.flavour: 1", "see 'hexcell keys uplink'"},
        {"seed: 1\nseed: 1", ":2: duplicate key 'seed'; it is also on line 1"},
        {"layout: {sites: 7}\nlayout.sites: 7", ":2: duplicate key 'layout.sites'"},
        {"layout: {sites: 7}\nlayout: {isd_m: 900}", ":2: duplicate key 'layout'"},
        {"sweep: {seed: [1]}\nsweep.seed: [2]", ":2: duplicate key 'sweep.seed'"},
        {"layout: 7", "layout is '7', but it is a section"},
        {"[a]: 1", "a key is a list"},
    };
    assert_refused(mistakes);
}

TEST(wrong_values_get_what_is_allowed) {
    static const mistake mistakes[] = {
        {"\nuplink.alpha: 1.5", "study.yaml:2: uplink.alpha is '1.5'; allowed: 0 to 1"},
        {"uplink.alpha:", "uplink.alpha is empty; allowed: 0 to 1"},
        {"uplink.alpha: nan", "is 'nan'; allowed"},
        {"uplink.alpha: 0x1", "is '0x1'; allowed"},
        {"uplink.alpha: 0,8", "write 0.8 with a decimal point"},
        {"uplink: {alpha: 0,8}", "write numbers with a decimal point"},
        {"uplink.p0_dbm: −85", "not ASCII"},
        {"uplink.bler_target: 10%", "write a fraction: 0.1"},
        {"layout.isd_m: 1,732", "or 1732 with no comma"},
        {"layout.isd_m: 1.732,5", "a decimal point and no separator of thousands"},
        {"layout.isd_m: 500 m", "write 500 without the unit"},
        {"layout.isd_m: 1.5km", "one decimal number in m"},
        {"layout.isd_m: [500, 900]", "write 'sweep.layout.isd_m: [500, 900]'"},
        {"layout.sites: 20", "the nearest are 19 and 21"},
        {"layout.sectors: 2", "allowed: 1, 3"},
        {"layout.wrap_around: 2", "allowed: true, false"},
        {"drops: 2.5", "a whole number from 1 to 1000000"},
        {"drops: auto", "drops is 'auto'"},
        {"seed: 9007199254740993", "seed is '9007199254740993'"},
        {"antenna.pattern: omin", "allowed: omni, 2d, 3d, column; did you mean 'omni'?"},
        {"carrier.bandwidth_mhz: 7", "tr25814: 1.25, 2.5, 5, 10, 15, 20"},
        {"ues.positions_m: [1, 2]", "write pairs"},
        {"ues.positions_m:\n- [0, 0]\n- [1,5, 2]", ":3: point 2 of ues.positions_m has 3 numbers"},
        {"ues.positions_m: [[0, 2e8]]", "is '2e8'; allowed: -100000000 to 100000000"},
        {"name: {a: b}", "put it in quotes"},
        {"name: \"a\\0b\"", "\\0"},
    };
    assert_refused(mistakes);
}

TEST(wrong_yaml_gets_what_to_write) {
    static const mistake mistakes[] = {
        {"layout:\n\tsites: 7", ":2: this line is indented with a tab; indent with spaces"},
        {"layout:\r\n  sites: 7\r\n\tisd_m: 900", ":3: this line is indented with a tab"},
        {"seed: 1\ndrops:2\nwarmup_s: 0", ":2: cannot read 'drops:2'"},
        {"seed=1", "write lines of 'key: value'"},
        {"name: \"open\nseed: 1\n", ":1: cannot read 'name: \"open'"},
        {"sweep.seed: [1, 2\ndrops: 1\n", "write a list as [a, b]"},
        {"seed: 1\n---\nseed: 2", ":2: a second YAML document"},
        {"```yaml\nseed: 1\n```", "Markdown"},
        {"seed: 1\n\x01", ":2: character U+0001"},
        {"layout: &a {sites: *a}", "alias '*a'"},
        {"layout: {<<: 1}", "<< is '1'"},
        {"layout: !include x.yaml", "unknown tag '!include'"},
    };
    assert_refused(mistakes);
}

TEST(wrong_sweeps_and_parents_are_refused) {
    static const mistake mistakes[] = {
        {"sweep.seed: []", "the sweep of seed is empty"},
        {"sweep.seed: 3", "allowed: a list of values"},
        {"sweep.layout.isd_m: [500, 900, 5e2]", "holds '500' twice"},
        {"sweep.ues.speed_kmh: [2,5, 30]", "write '2.5' for one value, or '2, 5' for two"},
        {"sweep.uplink.alpha:\n- 1\n- 2", ":3: uplink.alpha is '2'"},
        {"sweep.uplink.alpha: [0,8]", "allowed: 0 to 1; if '0,8' is one value, write 0.8"},
        {"sweep.drops: [1, 2]", "drops cannot be swept"},
        {"sweep.name: [a, b]", "name cannot be swept"},
        {"sweep: [seed]", "write keys with a list each"},
        {"extends: 3gpp-cas2", ":1: extends: no file or preset is named '3gpp-cas2'; did you mean "
                               "the preset '3gpp-case2'?"},
        {"extends: study", "did you mean 'study.yaml'?"},
        {"extends: [a, b]", "allowed: one preset or file"},
        {"extends: .", "it is a folder"},
        {"extends: other.yaml", "study.yaml -> other.yaml -> ./study.yaml"},
    };
    sandbox_write("other.yaml", "extends: ./study.yaml");
    assert_refused(mistakes);
    assert_int_equal(hc_study_run_count(study_of("sweep.ues.speed_kmh: [2,5,30]", NULL)), 3);
}

TEST(impossible_combinations_are_refused_in_any_run) {
    static const mistake mistakes[] = {
        {"sweep.layout.isd_m:\n- 500\n- 50", ":3: layout.min_distance_m is 35; allowed with "
                                             "layout.isd_m 50: up to 22.5"},
        {"duration_s: 0.0005\ncarrier.numerology: lte", "at least one sub-frame of 0.001"},
        {"downlink.enabled: no\nuplink.enabled: no", "both false"},
        {"uplink.control_blocks: 24", "0 to 23"},
        {"uplink.coordination: whispering\ncarrier.bandwidth_mhz: 2.5",
         "pattern is 7 and needs as many data blocks, but the carrier has 5; set "
         "uplink.whispering.regions to time, lower the pattern, or widen"},
        {"uplink.whispering.pattern: 5", "3, 4, 7"},
        {"downlink.coordination: ffr\ncarrier.bandwidth_mhz: 1.25", "needs 4 data blocks"},
        {"downlink.coordination: whispering", "none, ffr, sfr"},
        {"downlink: {coordination: csr, csr.set1.share: 0.9}",
         "take 24 blocks in whole bundles; the carrier has 24"},
        {"downlink: {coordination: csr, csr.set1.share: 0.02}",
         "raise downlink.csr.set1.share to 0.125"},
        {"downlink.coordination: repetition\ncarrier.bandwidth_mhz: 1.25",
         "set1.factor is 3, and needs as many blocks"},
        {"downlink: {coordination: csr, rx_antennas: 1, csr.detector: zf}",
         "lower downlink.csr.detected_cells to 3, or use mmse"},
        {"downlink: {coordination: csr, rx_antennas: 4, csr.set1.factor: 8}",
         "with 4 receive antennas: up to 4"},
        {"downlink: {coordination: csr, control_symbols: 0}",
         "needs 240 resources, and a sub-frame has 0"},
        {"downlink.tx_antennas: 3", "1, 2, 4"},
        {"downlink.mimo: s_pusrc", "allowed with downlink.mimo s_pusrc: 2, 4"},
        {"downlink: {mimo: sttd, tx_antennas: 4, pilot_antennas: 2}",
         "sends from 4; set it to auto"},
        {"downlink: {mimo: sttd, tx_antennas: 2, coordination: csr}", "set that to single"},
        {"carrier.bandwidth_mhz: 20\nues: {bandwidth_mhz: 10, camping_subcarrier: 152}",
         "off the grid; allowed for a UE of 10 MHz in 20 MHz on tr25814: -300, -150, 0, 150, 300"},
        {"carrier: {bandwidth_mhz: 20, numerology: reserved}\nues: {bandwidth_mhz: 15, "
         "camping_subcarrier: -304}",
         "would leave the band; allowed for a UE of 15 MHz in 20 MHz on reserved: -152, 0, 152"},
        {"ues.bandwidth_mhz: 7", "allowed with carrier.numerology tr25814: 1.25"},
        {"ues.bandwidth_mhz: 5\nuplink.mapping: distributed", "set it to localized"},
        {"carrier: {numerology: nr, cyclic_prefix: long}", "use short"},
        {"carrier.subcarrier_khz: 30", "30 on nr"},
        {"carrier.tti_subframes: 3", "a divisor of the 20 sub-frames"},
        {"carrier: {duplex: tdd, tdd: {frame: alternative, uplink_subframes: 4}}",
         "has 7 timeslots"},
        {"uplink.mimo: stbc", "uplink.tx_antennas is 1; set that to 2"},
        {"uplink: {mimo: mu_mimo, rx_antennas: 1}", "allowed for two streams: 2 to 4"},
        {"layout.sites: 1008\nues.per_cell: 1000", "the limit is 1000000000"},
    };
    assert_refused(mistakes);
    assert_string_equal(refusal_of("\ncarrier.bandwidth_mhz: 2.5", SET("carrier.numerology=lte")),
                        "--set carrier.numerology=lte: carrier.bandwidth_mhz is 2.5; allowed with "
                        "carrier.numerology lte: 1.4, 3, 5, 10, 15, 20\n"
                        "  carrier.bandwidth_mhz comes from study.yaml:2\n"
                        "  carrier.numerology comes from --set carrier.numerology=lte");
    study_of("downlink.enabled: no\nuplink.enabled: no\nduration_s: 0", NULL);
    study_of("duration_s: 0.0005\nuplink.control_blocks: 23\nlayout.min_distance_m: 225", NULL);
}

TEST(a_wrong_override_is_named) {
    static const mistake mistakes[] = {
        {"layout.isd=1", "--set layout.isd=1: unknown key 'layout.isd'; did you mean"},
        {"drops=0", "--set drops=0: drops is '0'; allowed"},
        {"seed=[1,2]", "--set 'sweep.seed=[1, 2]'"},
        {"seed=[1", "--set seed=[1: cannot read"},
        {"seed", "write KEY=VALUE"},
        {" =1", "write KEY=VALUE"},
        {"extends=benchmark", "extends belongs in a file"},
    };
    for (size_t i = 0; i < HC_COUNT(mistakes); i++)
        assert_contains(refusal_named("3gpp-case1", SET(mistakes[i].input)), mistakes[i].message);
}

TEST(a_conflict_starts_with_the_setting_that_caused_it) {
    static const char *const cases[][2] = {{"usts", "usts.bit_rate_kbps=900"},
                                           {"broadcast", "broadcast.bler_target=0.0001"},
                                           {"cell-search", "cell_search.time_limit_ms=2.5"},
                                           {"code-hopping", "code_hopping.codes=[[1, 1], [2, 0]]"},
                                           {"link-sum-rate", "channel.fading=tu6"},
                                           {"csr", "downlink.csr.set1.share=0.95"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        char start[128];
        snprintf(start, sizeof start, "--set %s: ", cases[i][1]);
        const char *const message = refusal_named(cases[i][0], SET(cases[i][1], "seed=7"));
        if (strstr(message, start) != message || strstr(message, "seed")) fail_test("%s", message);
    }
    study_named("link-usts-tracking", SET("link.experiment=coded")); /* which has no warmup_s */
    assert_contains(refusal_of("study: usts\nusts.bit_rate_kbps: 900", SET("seed=7")),
                    "study.yaml:2: usts.bit_rate_kbps is 900");
    assert_contains(refusal_named("usts", SET("sweep.usts.bit_rate_kbps=[8, 900]")),
                    "--set sweep.usts.bit_rate_kbps=[8, 900]: usts.bit_rate_kbps is 900");
}

/* `item` may hold one %d for its number. */
static void add_repeated(hc_text *text, const char *before, const char *item, int count,
                         const char *after) {
    hc_text_add(text, before);
    for (int i = 0; i < count; i++) hc_text_printf(text, item, i);
    hc_text_add(text, after);
}

static void assert_past_limit(hc_text *yaml, const char *limit) {
    assert_contains(refusal_of(hc_text_string(yaml), NULL), limit);
    hc_text_free(yaml);
}

TEST(limits_on_the_file_hold) {
    hc_text yaml = {0};
    add_repeated(&yaml, "", "#%1023d", 8 * 1024, "\n");
    assert_past_limit(&yaml, "larger than the limit of 8 MiB");
    add_repeated(&yaml, "seed: ", "[", 100000, "");
    assert_past_limit(&yaml, "limit of 32 levels");
    add_repeated(&yaml, "- &a 1\n", "- &a [*a]\n", 40, "");
    assert_past_limit(&yaml, "limit of 32 levels");
    add_repeated(&yaml, "- &a 1\n", "- &a [*a, *a, *a, *a, *a, *a, *a, *a]\n", 20, "");
    assert_past_limit(&yaml, "limit of 500000 values");
    add_repeated(&yaml, "name: &a ", "x", 1 << 20, "\n");
    add_repeated(&yaml, "trace.ues: [", "*a, ", 8, "]");
    assert_past_limit(&yaml, "limit of 8 MiB of text");
    add_repeated(&yaml, "", "- &a%d 1\n", 257, "");
    assert_past_limit(&yaml, "limit of 256 anchors");
    add_repeated(&yaml, "", "%%TAG !t%d! x\n", 257, "---\n");
    assert_past_limit(&yaml, "limit of 256 %TAG directives");
    add_repeated(&yaml, "ues.positions_m: [&p [1, 2]", ", *p", 100000, "]");
    assert_past_limit(&yaml, "up to 100000 pairs");
}

TEST(limits_on_the_study_hold) {
    hc_text yaml = {0};
    add_repeated(&yaml, "sweep.seed: [", "%d, ", 101, "]\n");
    add_repeated(&yaml, "sweep.warmup_s: [", "%d, ", 100, "]\n");
    assert_past_limit(&yaml, "10100 runs; the limit is 10000");
    add_repeated(&yaml, "sweep.seed: [", "%d, ", 5000, "]\n");
    add_repeated(&yaml, "ues.positions_m: [", "[%d, 0], ", 10000, "]\n");
    assert_past_limit(&yaml, "limit of 256 MiB");
    add_repeated(&yaml, "drops: 1e6\nsweep.seed: [", "%d, ", 11, "]\n");
    assert_past_limit(&yaml, "limit of 10000000 drops");

    sandbox_write("0.yaml", "seed: 5");
    for (int i = 1; i <= 17; i++) {
        char path[32], text[32];
        snprintf(path, sizeof path, "%d.yaml", i);
        snprintf(text, sizeof text, "extends: %d.yaml", i - 1);
        sandbox_write(path, text);
    }
    assert_int_equal(first_scenario(study_named("16.yaml", NULL))->seed, 5);
    assert_contains(refusal_named("17.yaml", NULL), "limit of 16 steps");
}

static void save_as(const char *path, hc_text *text) {
    sandbox_write(path, hc_text_string(text));
    hc_text_free(text);
}

TEST(a_file_shares_its_limits_with_those_that_it_extends) {
    static const struct {
        const char *before, *item;
        int count;
        const char *after, *limit;
    } halves[] = {{"", "#%1023d", 5 * 1024, "", "extend it are larger than the limit of 8 MiB"},
                  {"ues.positions_m: [&p [1, 2]", ", *p", 90000, "]", "limit of 500000 values"}};
    for (size_t i = 0; i < HC_COUNT(halves); i++) {
        hc_text yaml = {0};
        add_repeated(&yaml, halves[i].before, halves[i].item, halves[i].count, halves[i].after);
        sandbox_write("parent.yaml", yaml.data);
        hc_text_add(&yaml, "\nextends: parent.yaml");
        assert_past_limit(&yaml, halves[i].limit);
    }
}

TEST(limits_on_the_files_that_a_scenario_names_hold) {
    const char *const sites = "layout.sites_file: a.csv";
    shell_ok("truncate -s 33M a.csv && truncate -s 17M a.table");
    assert_contains(refusal_of(sites, NULL), "limit of 32 MiB");
    assert_contains(refusal_of("phy.tables: a.table", NULL), "limit of 16 MiB");
    hc_text csv = {0};
    add_repeated(&csv, "x_m,y_m", "\r", 50001, "1,2");
    save_as("a.csv", &csv);
    assert_contains(refusal_of(sites, NULL), "limit of 50000 lines");
    shell_ok("head -c 4000001 /dev/zero | tr '\\0' ';' >a.csv");
    assert_contains(refusal_of(sites, NULL), "limit of 4000000 cells");
    add_repeated(&csv, "x_m,y_m", ",", 2000, "\n");
    add_repeated(&csv, "", "%d,0\n", 2000, "");
    save_as("a.csv", &csv);
    assert_contains(refusal_of(sites, NULL), "limit of 4000000 cells");
    shell_ok("seq 1100001 >a.csv");
    hc_error error;
    require(!hc_csv_read("a.csv", &(hc_arena){0}, &(hc_csv_table){0}, &error));
    assert_contains(error.text, "limit of 1100000 lines");
}

TEST(a_drop_must_fit_the_machine_the_job_and_the_process) {
    hc_capacity capacity;
    hc_error error;
    require(!hc_capacity_for((hc_needs){"drop", .part_bytes = 1e18}, 1, 1, &capacity, &error));
    assert_int_equal(error.status, HC_BAD_INPUT);
    assert_contains(error.text, "GB of memory");

    shell_ok("mkdir -p job/step memory/old && echo 3000 >job/memory.max && "
             "echo max >job/step/memory.max && echo 2000 >memory/old/memory.limit_in_bytes");
    assert_true(hc_control_group_bytes("0::/job/step\n", ".") == 3000);
    assert_true(hc_control_group_bytes("4:memory:/old\n3:cpu:/job\n0::/\n", ".") == 2000);
    assert_true(isinf(hc_control_group_bytes("0::/\n", ".")));

    struct rlimit before;
    require(getrlimit(RLIMIT_AS, &before) == 0);
    const rlim_t lower = before.rlim_cur / 2;
    require(setrlimit(RLIMIT_AS, &(struct rlimit){lower, before.rlim_max}) == 0);
    const double allowed_bytes = hc_process_memory_bytes();
    require(setrlimit(RLIMIT_AS, &before) == 0);
    assert_true(allowed_bytes <= (double)lower);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(wrong_keys_get_the_nearest_name),
        sandbox_test(wrong_values_get_what_is_allowed),
        sandbox_test(wrong_yaml_gets_what_to_write),
        sandbox_test(wrong_sweeps_and_parents_are_refused),
        sandbox_test(impossible_combinations_are_refused_in_any_run),
        sandbox_test(a_wrong_override_is_named),
        sandbox_test(a_conflict_starts_with_the_setting_that_caused_it),
        sandbox_test(limits_on_the_file_hold),
        sandbox_test(limits_on_the_study_hold),
        sandbox_test(a_file_shares_its_limits_with_those_that_it_extends),
        sandbox_test(limits_on_the_files_that_a_scenario_names_hold),
        sandbox_test(a_drop_must_fit_the_machine_the_job_and_the_process),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
