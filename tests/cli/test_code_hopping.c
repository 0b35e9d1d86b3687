#include <stdio.h>

#include "base/units.h"
#include "core/studies/code_hopping/files.h"
#include "core/studies/code_hopping/link_plan.h"
#include "support/sandbox.h"
#include "support/small_study.h"
#include "support/study_files.h"
#include "support/testing.h"

#define LINK                                                                                       \
    "kind: link\nlink: {experiment: code_hopping, min_errors: 1000, max_trials: 4, snr_to_db: "    \
    "0}\n"
#define SYSTEM                                                                                     \
    "study: code_hopping\ndrops: 1\nduration_s: 0.1\nwarmup_s: 0\nues: {per_cell: 3}\n"            \
    "layout: {sites: 1, wrap_around: false}\nchannel: {fading: ped_a}\n"                           \
    "code_hopping: {codes: [[16, 0], [16, 0]], edch_slots: [3, 4]}\n"
#define RUN "hexcell run study.yaml -q -o "
#define TYPE_2_CODE "5D253744435A24EF0ECC21F43AA5B8144FBDB348C746080C"

static double number(const char *database, const char *sql) {
    return strtod(sql_answer(database, sql), NULL);
}

static hc_tdd_link_plan plan_of(const char *const *overrides) {
    hc_tdd_link_plan plan;
    hc_error error;
    assert_ok(hc_tdd_link_plan_of(first_scenario(study_of(LINK, overrides)), &plan, &error), error);
    return plan;
}

TEST(bad_settings_are_refused_with_their_cause) {
    static const char *const cases[][3] = {
        {"codes=[[4, 1], [16, 3]]", "enabled=true", "code C(16,3) conflicts with C(4,1)"},
        {"codes=[[4, 2], [4, 2]]", "enabled=false", "code C(4,2) conflicts with C(4,2)"},
        {"codes=[[4, 1], [4, 3], [2, 0]]", "enabled=true", "no code of spreading factor 2 is free"},
        {"codes=[[3, 1]]", "enabled=true", "spreading factor is 3"},
        {"codes=[[4, 5]]", "enabled=true", "the code is 5"},
        {"codes=[]", "enabled=true", "code_hopping.codes has 0 grants"},
        {"edch_slots=[]", "enabled=true", "edch_slots is empty"},
        {"granted_slots=[2]", "enabled=true", "granted_slots holds 2"},
        {"backoff_factor=6", "enabled=true", "backoff_factor is 6"},
        {"midambles=8", "burst_type=2", "8 midambles of burst type 2"},
        {"codes=[[16, 0], [16, 0]]", "midambles=8", "C(16,1) and C(16,2) can share"},
        {"midambles=16", "timing_error_chips=12", "need a window of 34 chips"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        char settings[2][64];
        for (size_t k = 0; k < 2; k++)
            snprintf(settings[k], sizeof settings[k], "code_hopping.%s", cases[i][k]);
        assert_contains(refusal_of(LINK, SET(settings[0], settings[1])), cases[i][2]);
    }
    assert_contains(refusal_of(LINK, SET("link.modulation=64qam")), "allowed on the E-PUCH");
    assert_contains(refusal_of(LINK, SET("link.rx_antennas=4")), "4 receive antennas");
    assert_contains(refusal_of(LINK, SET("link.code_rate=0.05", "code_hopping.codes=[[16, 1]]",
                                         "code_hopping.edch_slots=[0]")),
                    "the transport block has 0 bits");
    assert_contains(refusal_of(SYSTEM, SET("code_hopping.codes=[[8, 4], [2, 1]]")),
                    "code C(2,1) conflicts with C(8,4)");
}

TEST(the_keys_give_the_example_and_only_default_midambles_hop) {
#define EXAMPLE                                                                                    \
    "code_hopping.edch_slots=[8, 9, 10, 11, 12]", "code_hopping.granted_slots=[10, 11, 12]",       \
        "code_hopping.codes=[[4, 3], [16, 1]]", "code_hopping.midambles=16"
    const uint32_t codes[] = {15, 2, 10}, midambles[] = {8, 9, 13};
    for (size_t slot = 0; slot < 3; slot++) {
        hc_tdd_link_plan plan = plan_of(SET(EXAMPLE));
        const hc_tdd_burst_codes sent =
            hc_tdd_burst_codes_of(&plan, 1, plan.common.codes[1], slot, 5);
        assert_int_equal(sent.code.sent.index + 1, codes[slot]);
        assert_int_equal(sent.midamble, midambles[slot]);
        plan = plan_of(SET(EXAMPLE, "code_hopping.midamble_allocation=ue_specific"));
        assert_int_equal(hc_tdd_burst_codes_of(&plan, 1, plan.common.codes[1], slot, 5).midamble,
                         2);
    }
}

TEST(drawn_codes_fill_the_tree_without_conflict) {
    const hc_tdd_link_plan plan =
        plan_of(SET("code_hopping.codes=[[16, 0], [8, 0], [16, 7], [4, 0], [2, 0]]",
                    "code_hopping.midambles=16"));
    hc_random random = test_random(0);
    for (size_t draw = 0; draw < 100; draw++) {
        hc_ovsf_code codes[5];
        hc_ovsf_tree tree = {.root = HC_OVSF_WHOLE_TREE};
        hc_error error;
        hc_tdd_allocate(&plan.common, &random, codes);
        for (size_t i = 0; i < 5; i++) assert_ok(hc_ovsf_take(&tree, codes[i], &error), error);
        assert_int_equal(codes[2].index + 1, 7);
    }
}

/* With aligned users and no fading, every format has the bit errors of one user on white noise. */
TEST(aligned_users_reach_the_closed_form) {
    const double qpsk_at_4_db = erfc(sqrt(hc_from_db(4) / 2)) / 2, x = sqrt(hc_from_db(10) / 10);
    const struct {
        const char *settings;
        int snr_db;
        double ber;
    } cases[] = {{"codes: [[1, 1]], estimation: ideal", 4, qpsk_at_4_db},
                 {"codes: [[2, 0], [4, 0], [8, 0]], burst_type: 2, detector: zf, estimation: ideal",
                  4, qpsk_at_4_db},
                 {"codes: [[2, 0], [2, 0]], backoff_factor: 4, midamble_allocation: ue_specific", 4,
                  qpsk_at_4_db},
                 {"codes: [[4, 0], [16, 0], [8, 0]], power_control: true", 10,
                  (3 * erfc(x) + 2 * erfc(3 * x)) / 8}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        shell_ok("rm -f a.db; echo '" LINK
                 "code_hopping: {timing_error_chips: 0, %s}' >study.yaml; " RUN
                 "a.db --set link.snr_from_db=%d --set link.snr_to_db=%d --set link.modulation=%s "
                 "--set link.max_trials=8",
                 cases[i].settings, cases[i].snr_db, cases[i].snr_db,
                 cases[i].snr_db == 4 ? "qpsk" : "16qam");
        assert_near(number("a.db", "SELECT uncoded_ber FROM link_points"), cases[i].ber,
                    0.1 * cases[i].ber);
        assert_near(number("a.db", "SELECT sinr_p50_db FROM link_points"), cases[i].snr_db, 0.3);
        assert_near(number("a.db", "SELECT errors FROM link_points"), 0, 0);
    }
}

TEST(hopping_changes_nothing_for_aligned_users_in_flat_fading) {
    sandbox_write("study.yaml",
                  LINK "channel: {fading: flat}\nsweep: {code_hopping.enabled: [false, true]}\n"
                       "code_hopping: {timing_error_chips: 0, estimation: ideal}\n");
    shell_ok(RUN "a.db");
    assert_near(
        number("a.db",
               "SELECT count(DISTINCT sinr_p10_db) + count(DISTINCT sinr_p50_db) FROM link_points"),
        2, 0);
}

TEST(the_system_model_predicts_the_errors_of_real_chips) {
    sandbox_write("study.yaml",
                  LINK "channel: {fading: ped_a}\n"
                       "code_hopping: {audit: true, estimation: ideal, edch_slots: [1, 2]}\n");
    shell_ok(RUN
             "a.db --set link.max_trials=200 --set link.code_rate=0.75 --set link.snr_from_db=9 "
             "--set link.snr_to_db=9");
    const double actual = number("a.db", "SELECT actual_errors FROM hopping_audit");
    assert_in_range(actual, 40, 120);
    assert_near(number("a.db", "SELECT predicted_errors FROM hopping_audit"), actual, 6);
}

/* A table in which no code moves. */
static void write_still_table(const char *path, const char *heading, const char *row_format) {
    FILE *const file = fopen(path, "w");
    require(file);
    fputs(heading, file);
    for (unsigned factor = 2; factor <= 16; factor *= 2)
        for (unsigned i = 0; i < 16 * factor; i++)
            fprintf(file, row_format, factor, i / 16 + 1, i % 16, i / 16 + 1);
    fclose(file);
}

TEST(a_hop_table_is_read_as_saved_and_known_by_its_contents) {
    write_still_table("a.csv", "sf,code,h,hopped_code\n", "%u,%u,%u,%u\n");
    write_still_table("b.csv", "\xEF\xBB\xBFMy hops\r\n\r\nSF;Code;H;Hopped code;\r\n",
                      "%u;\"%u\";%u,0; %u;\r\n");
    const char *const *const from_a = SET("code_hopping.hop_table_file=a.csv");
    const uint64_t still = first_hash(study_of(LINK, from_a));
    assert_true(still == first_hash(study_of(LINK, SET("code_hopping.hop_table_file=b.csv"))));
    assert_true(still != first_hash(study_of(LINK, NULL)));
    shell_ok(RUN "a.db --set code_hopping.enabled=false && " RUN
                 "a.db --set code_hopping.hop_table_file=a.csv && " RUN "a.db");
    assert_string_equal(
        sql_answer("a.db",
                   "SELECT count(*) FROM link_points GROUP BY uncoded_ber ORDER BY min(run_id)"),
        "2\n1\n");
    assert_near(
        number(
            "a.db",
            "SELECT run_id FROM run_params WHERE key = 'code_hopping.hop_table_file_fingerprint'"),
        2, 0);

    shell_ok("sed -i 's/^16,1,3,1$/16,1,3,2/' a.csv");
    assert_contains(refusal_of(LINK, from_a),
                    "at h = 3, codes C(16,1) and C(16,2) hop to C(16,2) and C(16,2)");
    shell_ok("sed -i 's/^16,2,3,2$/16,2,3,1/' a.csv");
    assert_true(still != first_hash(study_of(LINK, from_a)));
    shell_ok("sed -i '/^8,5,9,/d' a.csv");
    assert_contains(refusal_of(LINK, from_a), "no row for sf 8, code 5 and h 9");
}

TEST(bad_files_are_refused_at_their_line) {
    static const char *const cases[][3] = {
        {"hop_table", "", "has no column sf"},
        {"hop_table", "sf,code,h\n2,1,0\n", "has no column hopped_code"},
        {"hop_table", "sf,code,h,hopped_code\n4,1,0,5\n", "f.csv:2: hopped_code is 5"},
        {"hop_table", "sf,code,h,hopped_code\n4,1,x,1\n", "f.csv:2: h: 'x' is not a number"},
        {"hop_table", "sf,code,h,hopped_code\n4,1,0,1\n4,1,0,2\n", "f.csv:3: an earlier row"},
        {"basic_midambles", "burst_type,basic_code_hex\n1," TYPE_2_CODE "\n", "has 48 digits"},
        {"basic_midambles", "burst_type,basic_code_hex\n1,8.5E+113\n", "digit 2 of the basic code"},
        {"basic_midambles", "burst_type,basic_code_hex\n2," TYPE_2_CODE "\n",
         "no code for burst type 1"},
        {"basic_midambles",
         "burst_type,basic_code_hex\n2,FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF\n",
         "by more than 20 dB"},
        {"default_midambles", "burst_type,k_cell,sf,code,midamble\n1,4,1,1,2\n", "an odd one"},
        {"default_midambles", "burst_type,k_cell,sf,code,midamble\n1,8,1,1,2\n",
         "sf 2 and code 1"}};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        char setting[64];
        snprintf(setting, sizeof setting, "code_hopping.%s_file=f.csv", cases[i][0]);
        sandbox_write("f.csv", cases[i][1]);
        assert_contains(refusal_of(LINK, SET(setting)), cases[i][2]);
    }
    shell_ok("seq 10001 >f.csv");
    assert_contains(refusal_of(LINK, SET("code_hopping.hop_table_file=f.csv")), "10000 lines");
}

TEST(midambles_come_from_files) {
    sandbox_write("basic.csv", "Burst type\tCell parameter\tBasic code hex\n2\t6\t" TYPE_2_CODE "\n"
                               "2\t7\t0c5d2537 44435a24 ef0ecc21 f43aa5b8 144fbdb3 48c74608\n");
    shell_ok(
        "{ echo burst_type,k_cell,sf,code,midamble; for f in 1 2 4 8 16; do for k in $(seq $f); "
        "do echo 2,6,$f,$k,$((6 - k %% 6)); done; done; } >default.csv");
#define FILES                                                                                      \
    "code_hopping.burst_type=2", "code_hopping.basic_midambles_file=basic.csv",                    \
        "code_hopping.default_midambles_file=default.csv"
    assert_contains(refusal_of(LINK, SET(FILES)), "cell parameter 0");
    const hc_tdd_link_plan plan = plan_of(SET(FILES, "code_hopping.cell_parameter=7"));
    assert_memory_equal(hc_tdd_basic_midamble(&plan, 7)->signs,
                        ((int8_t[]){-1, -1, -1, -1, 1, 1, -1, -1}), 8);
    assert_memory_equal(hc_tdd_basic_midamble(&plan, 6), &plan.builtin_basic,
                        sizeof plan.builtin_basic);
    assert_int_equal(hc_tdd_burst_codes_of(&plan, 0, (hc_ovsf_code){4, 0}, 0, 0).midamble, 5);
}

/* One UE, whose power control makes up its whole loss: P0 over the noise of 180 kHz is its Es/N0.
 */
TEST(a_lone_ue_has_the_snr_of_its_power_control_and_only_measured_cells_count) {
    sandbox_write("sites.csv", "x_m,y_m,measured\n0,0,1\n20000,0,0\n");
    sandbox_write("study.yaml",
                  "study: code_hopping\ndrops: 1\nduration_s: 0.5\nwarmup_s: 0\n"
                  "layout: {sites_file: sites.csv, sectors: 1}\nantenna: {pattern: omni}\n"
                  "channel: {fading: none, shadowing_db: 0}\nues: {positions_m: [[100, 0]]}\n"
                  "uplink: {alpha: 1, p0_dbm: -100, noise_figure_db: 5, rx_antennas: 1}\n"
                  "code_hopping: {codes: [[16, 0]], timing_error_chips: 0}\n");
    shell_ok(RUN "a.db");
    assert_near(number("a.db", "SELECT sinr_db FROM ue_kpis"), -100 - hc_noise_dbm(180e3, 5), 0.01);
    /* 488 symbols of 16QAM at rate 0.85, less the CRC, in every frame. */
    assert_near(number("a.db", "SELECT avg(throughput_mbps) * count(*) FROM cell_kpis"), 0.1635,
                1e-9);
    assert_near(number("a.db", "SELECT load FROM cell_kpis"), 1 / 16.0, 1e-9);
}

TEST(a_network_has_the_same_rows_on_any_threads) {
    sandbox_write("study.yaml", SYSTEM);
    shell_ok(RUN "a.db --threads 1 && " RUN "b.db --threads 2");
    assert_same_databases("a.db", "b.db");
    assert_true(number("a.db", "SELECT min(iot_db) * max(throughput_mbps) FROM cell_kpis") > 0);
    assert_near(number("a.db", "SELECT sum(sends) FROM ue_kpis"),
                number("a.db", "SELECT 10 * sum(min(ues, 2)) FROM cell_kpis"), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(bad_settings_are_refused_with_their_cause),
        sandbox_test(the_keys_give_the_example_and_only_default_midambles_hop),
        sandbox_test(drawn_codes_fill_the_tree_without_conflict),
        sandbox_test(aligned_users_reach_the_closed_form),
        sandbox_test(hopping_changes_nothing_for_aligned_users_in_flat_fading),
        sandbox_test(the_system_model_predicts_the_errors_of_real_chips),
        sandbox_test(a_hop_table_is_read_as_saved_and_known_by_its_contents),
        sandbox_test(bad_files_are_refused_at_their_line),
        sandbox_test(midambles_come_from_files),
        sandbox_test(a_lone_ue_has_the_snr_of_its_power_control_and_only_measured_cells_count),
        sandbox_test(a_network_has_the_same_rows_on_any_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
