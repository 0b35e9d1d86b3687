/* Traffic, handovers and traces: from the writer to summaries, plots and explanations. */
#include "support/made_up_study.h"
#include "support/sandbox.h"
#include "support/testing.h"

enum { TRAVELLER = 3, SAMPLES = 1500, FILES = 21 };

/* At 20 m/s along x from 0, sampled every 10 ms, wrapping from 200 m to -200 m after 10 s. */
static void add_journey(hc_drop_record *record) {
    for (int i = 1; i <= SAMPLES; i++) {
        const double time_s = i / 100.0, geometry_db = 8 + 10 * cos(time_s);
        for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++)
            hc_spool_add(record->traces,
                         &(hc_trace_record){TRAVELLER, way, time_s,
                                            20 * time_s - (i > 1000 ? 400 : 0), 50,
                                            i <= 400   ? 0
                                            : i <= 900 ? 2
                                            : i <= 950 ? -1
                                                       : 1,
                                            geometry_db, (geometry_db + 2) / (1 + way),
                                            i % 500 < 50 ? NAN : geometry_db + 3 - 7.0 * way,
                                            10 + geometry_db - 5.0 * way});
    }
    hc_spool_add(record->handovers, &(hc_handover_record){TRAVELLER, 9, 2, -1, "rlf", 1, 5});
    hc_spool_add(record->handovers, &(hc_handover_record){TRAVELLER, 4, 0, 2, "success", 3, NAN});
}

/* File i has i Mbit/s. File 0 is refused, and files 1 and 2 are unfinished. */
static void add_files(hc_drop_record *record) {
    for (int i = 0; i < FILES; i++)
        hc_spool_add(record->files,
                     &(hc_file_record){HC_RECORD_DL, i ? TRAVELLER : -1, i, i, 8, 8, 1, i,
                                       i == 0  ? "refused"
                                       : i < 3 ? "unfinished"
                                               : "finished"});
}

/* UE u is offered 100 bits and sends 100 packets, of which it loses u. */
static void add_rates(made_up_drop *drop, int64_t delivered_bits) {
    for (size_t i = 0; i < drop->record.ue_kpi_count; i++) {
        hc_ue_kpi_record *const kpis = &drop->ue_kpis[i];
        kpis->offered_mbps = 1;
        kpis->offered_bits = 100;
        kpis->delivered_bits = kpis->direction == HC_RECORD_UL ? delivered_bits : 100;
        kpis->queued_bits = 100 - kpis->delivered_bits;
        kpis->packets = 100;
        kpis->packet_loss = (double)kpis->ue_id / 100;
        kpis->outage = kpis->ue_id > 2;
        kpis->handovers_per_s = 0.4;
        kpis->ping_pongs_per_s = kpis->handover_failures_per_s = 0.1;
        kpis->resource_share = 0.25;
        kpis->sends = 198;
        kpis->tx_power_dbm = 10;
    }
}

static void write_journey(const char *path, int64_t uplink_bits) {
    const made_up_run run = {.drops = 1,
                             .settings = {{"downlink.power_dbm", "46"},
                                          {"uplink.p0_dbm", "-100"},
                                          {"uplink.alpha", "1"},
                                          {"uplink.noise_figure_db", "5"}}};
    /* Signal -57 dBm; noise, cell 1 and the rest are -67, -67 and -63.99 dBm. */
    static const hc_interferer_record interferer = {TRAVELLER, 1, 1, -113};
    hc_arena arena = {0};
    hc_error error;
    made_up_drop drop;
    made_up_fill(&drop, run, 0);
    drop.ues[TRAVELLER] = (hc_ue_record){.ue_id = TRAVELLER,
                                         .y_m = 50,
                                         .speed_kmh = 72,
                                         .antenna_gain_db = 12,
                                         .path_loss_db = 100,
                                         .penetration_db = 20,
                                         .shadowing_db = -5,
                                         .coupling_gain_db = -103,
                                         .snr_db = 10,
                                         .geometry_db = 10 * log10(2.5)};
    drop.record.interferers = &interferer;
    drop.record.interferer_count = 1;
    drop.record.traces = hc_spool_create(sizeof(hc_trace_record), &arena);
    drop.record.handovers = hc_spool_create(sizeof(hc_handover_record), &arena);
    drop.record.files = hc_spool_create(sizeof(hc_file_record), &arena);
    add_journey(&drop.record);
    add_files(&drop.record);
    add_rates(&drop, uplink_bits);
    hc_store *const store = made_up_open(path);
    assert_ok(hc_store_write_drop(store, made_up_add_run(store, run), &drop.record, &error), error);
    made_up_close(store);
    hc_arena_free(&arena);
}

#define METRIC(name)                                                                               \
    stored_number("a.db",                                                                          \
                  "SELECT value FROM summary WHERE direction = 'dl' AND metric = '" name "'")

TEST(spools_are_stored_and_summarised) {
    write_journey("a.db", 100);
    assert_near(stored_number("a.db", "SELECT count(*) FROM traces"), 2 * SAMPLES, 0);
    assert_string_equal(stored_text("a.db", "SELECT outcome FROM files WHERE ue_id IS NULL"),
                        "refused");
    assert_string_equal(stored_text("a.db", "SELECT traffic FROM ues"), "full_buffer");
    assert_near(METRIC("user_throughput_mbps"), 10, 1e-12);
    assert_near(METRIC("user_throughput_p5_mbps"), 1, 1e-12);
    assert_near(METRIC("unfinished_file_share"), 3.0 / FILES, 1e-12);
    assert_near(METRIC("packet_loss"), 0.1, 1e-12);
    assert_near(METRIC("voip_outage"), 18.0 / 21, 1e-12);
    assert_near(METRIC("ping_pong_rate"), 0.25, 1e-12);
    assert_near(METRIC("handover_failure_rate"), 0.2, 1e-12);
}

TEST(an_overloaded_direction_is_named) {
    write_journey("a.db", 90);
    assert_null(strstr(shell_ok("hexcell summary a.db"), "overloaded"));
    write_journey("b.db", 89);
    const char *const text = shell_ok("hexcell summary b.db");
    assert_contains(text, "Uplink overloaded. At a load of 1.00, it served 89.0 %");
    assert_null(strstr(text, "Downlink overloaded"));
    stored_text("b.db", "UPDATE cell_kpis SET load = 0.75");
    assert_null(strstr(shell_ok("hexcell summary b.db"), "overloaded"));
    stored_text("b.db", "UPDATE ue_kpis SET overflow_packets = 2 WHERE direction = 'dl'");
    assert_contains(shell_ok("hexcell summary b.db"), "users: 42.");
}

TEST(an_explanation_adds_up) {
    write_journey("a.db", 100);
    const char *const text = shell_ok("hexcell explain a.db --ue 3 | tr -s ' '");
    static const char *const lines[] = {"It moved",
                                        "Shadowing +5.00 dB -57.00 dBm",
                                        "(the SNR) -67.00 dBm 10.00 dB",
                                        "cell 1 -67.00 dBm 6.99 dB",
                                        "other cells -63.99 dBm 3.98 dB",
                                        "32.000 Mbit/s",
                                        "x 0.5000 16.000",
                                        "Resource share x 0.2500 4.000",
                                        "18 finished, 2 unfinished, 0 refused",
                                        "power control -7.00 dB -100.00 dBm",
                                        "its cell -6.00 dB 10.45 dB",
                                        "9 2 rlf 5"};
    for (size_t i = 0; i < HC_COUNT(lines); i++) assert_contains(text, lines[i]);
    assert_contains(shell_ok("hexcell explain a.db --ue 0"), "never scheduled");
    stored_text("a.db", "UPDATE ues SET traffic = 'ftp1'");
    assert_contains(shell_ok("hexcell explain a.db --ue 3"), "took turns");
}

TEST(geometry_alone_is_explained_as_far_as_it_goes) {
    shell_ok(
        "hexcell run 3gpp-case1 --set duration_s=0 --set drops=1 --set layout.sites=7 -o a.db");
    const char *const text = shell_ok("hexcell explain a.db --ue 5");
    assert_contains(text, "Geometry");
    assert_true(!strstr(text, "Uplink") && !strstr(text, "nan"));
}

TEST(traces_and_references_are_drawn) {
    if (shell("command -v gnuplot").status != 0) skip();
    write_journey("a.db", 100);
    const char *svg =
        shell_ok("hexcell plot a.db --trace 3 --direction ul -o p.svg && grep -F '<text>' p.svg");
    assert_true(strstr(svg, "Radio link failure") && strstr(svg, "Uplink") && strstr(svg, "MCS"));
    assert_true(!strstr(svg, "Ping-pong") && !strstr(svg, "Downlink"));
    assert_contains(shell_ok("hexcell plot a.db --trace 3"), "H Handover");
    assert_contains(shell_ok("hexcell map a.db -o p.svg && cat p.svg"), "UE 3");
    sandbox_write("r.csv", "cdf,Trial\n0.1,2\n0.9,30\n");
    svg = shell_ok("hexcell plot a.db --cdf user_throughput_mbps --reference r.csv");
    assert_true(strstr(svg, "User-perceived throughput") && strstr(svg, "o Trial"));
}

TEST(a_track_breaks_only_at_the_wrap_around) {
    write_journey("a.db", 100);
    sandbox_write("gnuplot", "#!/bin/sh\nexec cat\n");
    shell_ok("chmod +x gnuplot; PATH=$PWD:$PATH hexcell map a.db -o p.svg");
    assert_string_equal(shell_ok("grep -B1 '^$' p.svg | grep ' 50.00$'"), "200.00 50.00\n");
}

TEST(mistakes_are_refused) {
    write_journey("a.db", 100);
    assert_refused(shell("hexcell explain a.db"), "--ue 0");
    assert_refused(shell("hexcell explain a.db --ue 21"), "UEs 0 to 20");
    assert_refused(shell("hexcell plot a.db --trace 2"), "traced: 3");
    assert_refused(shell("hexcell plot a.db --trace 3 --run 1 --run 1"), "one run");
    assert_refused(shell("hexcell plot a.db --trace 3 --cdf load"), "does not go with");
    assert_refused(shell("hexcell plot a.db --cdf load --drop 0"), "only with --trace");
    assert_refused(shell("hexcell plot a.db --cdf load --reference no.csv"),
                   "cannot read 'no.csv'");
    assert_refused(shell("hexcell plot a.db --cdf user_throughput"),
                   "sinr_db mcs throughput_mbps\n");
    assert_refused(shell("hexcell map a.db --color stay_s"), "unknown column");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        sandbox_test(spools_are_stored_and_summarised),
        sandbox_test(an_overloaded_direction_is_named),
        sandbox_test(an_explanation_adds_up),
        sandbox_test(geometry_alone_is_explained_as_far_as_it_goes),
        sandbox_test(traces_and_references_are_drawn),
        sandbox_test(a_track_breaks_only_at_the_wrap_around),
        sandbox_test(mistakes_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
