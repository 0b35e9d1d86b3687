#include "core/traffic/flow.h"
#include "support/testing.h"

#define SUBFRAME_S 1e-3

typedef struct {
    hc_arena arena;
    hc_traffic_config config;
    hc_flow_context context;
    hc_flow flow;
} bench;

static void start(bench *at, hc_traffic_choice model, uint32_t first_measured, uint32_t stream) {
    *at = (bench){
        .config = {
            .model = model, .file_bytes = 1000, .queue_packets = 16, .files_per_ue_per_s = 20}};
    at->context = (hc_flow_context){
        &at->config,    HC_RECORD_DL, SUBFRAME_S,
        first_measured, 50,           hc_spool_create(sizeof(hc_file_record), &at->arena)};
    hc_flow_init(&at->flow, hc_traffic_of_ue(&at->config, 0, 1), &at->context, 0,
                 test_random(stream), &at->arena);
    require(!at->arena.failed);
}

/* Delivers up to `rate_bits` in each sub-frame. */
static hc_ue_kpi_record serve(bench *at, uint32_t rate_bits, uint32_t subframes) {
    for (uint32_t subframe = 0; subframe < subframes; subframe++) {
        if (hc_flow_update(&at->flow, &at->context, subframe).ready_bits == 0 || !rate_bits)
            continue;
        const hc_cargo cargo = hc_flow_load(&at->flow, &at->context, rate_bits, subframe);
        hc_flow_settle(&at->flow, &at->context, &cargo, HC_CARGO_DELIVERED, subframe);
    }
    hc_ue_kpi_record record = {0};
    hc_flow_finish(&at->flow, &at->context, subframes, &record);
    return record;
}

typedef struct {
    double files, finished, duration_s;
    int64_t size_bits, delivered_bits;
} file_totals;

static file_totals files_of(const bench *at) {
    file_totals sum = {0};
    hc_file_record file;
    hc_error error;
    for (size_t count = 0, i = 0;
         hc_spool_read(at->context.files, i, 1, &file, &count, &error) && count; i++) {
        sum.files++;
        sum.finished += strcmp(file.outcome, "finished") == 0;
        sum.duration_s += file.duration_s;
        sum.size_bits += file.size_bits;
        sum.delivered_bits += file.delivered_bits;
    }
    return sum;
}

/* An M/D/1 queue: 20 files a second, 25 ms each. The mean stay is 25 (1 + 0.5 / (2 x 0.5)) ms. */
TEST(files_wait_as_pollaczek_and_khinchine_say) {
    bench at;
    start(&at, HC_TRAFFIC_FTP, 0, 0);
    const hc_ue_kpi_record record = serve(&at, 320, 1000000);
    const file_totals files = files_of(&at);
    assert_near(record.offered_mbps, 20 * 8000 / 1e6, 0.003);
    assert_near(files.duration_s / files.files, 0.0375, 0.001);
    hc_arena_free(&at.arena);
}

/* Half of the time 40 bytes each 20 ms, and otherwise 15 bytes each 160 ms. */
TEST(speech_has_its_mean_rate) {
    bench at;
    start(&at, HC_TRAFFIC_VOIP, 0, 1);
    const hc_ue_kpi_record record = serve(&at, 160, 8000000);
    assert_near(record.offered_mbps * 1e6, (16000 + 750) / 2.0, 300);
    assert_near(record.packet_loss + record.outage, 0, 0);
    assert_near(record.packet_delay_p98_ms, 2, 0);
    assert_near(record.packet_delay_ms, (2 * 8 + 1) / 9.0, 0.02);
    hc_arena_free(&at.arena);
}

TEST(unserved_speech_expires_and_unserved_files_overflow) {
    bench voice, files;
    start(&voice, HC_TRAFFIC_VOIP, 0, 2);
    start(&files, HC_TRAFFIC_FTP, 0, 3);
    const hc_ue_kpi_record speech = serve(&voice, 0, 10000), data = serve(&files, 0, 10000);
    assert_near(speech.packet_loss + speech.outage, 2, 0);
    assert_in_range(speech.queued_bits, 0, 3 * 320);
    assert_int_equal(data.queued_bits, 16 * 8000);
    assert_int_equal(data.dropped_bits, 8000 * data.overflow_packets);
    assert_int_equal(files_of(&files).size_bits, data.offered_bits);
    hc_arena_free(&voice.arena);
    hc_arena_free(&files.arena);
}

/* Blocks of random size are delivered, lost or recalled, in any order. */
TEST(every_bit_is_accounted_for) {
    enum { IN_FLIGHT = 8, SUBFRAMES = 5000 };
    for (uint32_t trial = 0; trial < 30; trial++) {
        const hc_traffic_choice models[] = {HC_TRAFFIC_FULL_BUFFER, HC_TRAFFIC_FTP,
                                            HC_TRAFFIC_VOIP};
        hc_random random = test_random(100 + trial);
        hc_cargo cargoes[IN_FLIGHT] = {0};
        bool busy[IN_FLIGHT] = {0};
        int64_t delivered_bits = 0;
        bench at;
        start(&at, models[trial % 3], trial % 2 * 500, trial);
        for (uint32_t subframe = 0; subframe < SUBFRAMES; subframe++) {
            const uint32_t slot = hc_random_below(&random, IN_FLIGHT);
            const bool has_data = hc_flow_update(&at.flow, &at.context, subframe).ready_bits > 0;
            if (busy[slot])
                delivered_bits += hc_flow_settle(&at.flow, &at.context, &cargoes[slot],
                                                 hc_random_below(&random, 3), subframe);
            else if (has_data)
                cargoes[slot] = hc_flow_load(
                    &at.flow, &at.context, 1 + hc_random_below(&random, 40 << trial / 3), subframe);
            busy[slot] = !busy[slot] && has_data;
        }
        hc_ue_kpi_record record = {0};
        hc_flow_finish(&at.flow, &at.context, SUBFRAMES, &record);
        assert_true(record.offered_bits > 0);
        assert_int_equal(record.offered_bits,
                         record.delivered_bits + record.dropped_bits + record.queued_bits);
        if (trial % 2 == 0) assert_int_equal(record.delivered_bits, delivered_bits);
        if (at.config.model == HC_TRAFFIC_FTP) {
            assert_int_equal(files_of(&at).size_bits, record.offered_bits);
            assert_int_equal(files_of(&at).delivered_bits, record.delivered_bits);
            assert_int_equal(record.dropped_bits, 8000 * record.overflow_packets);
        }
        hc_arena_free(&at.arena);
    }
}

TEST(a_mix_is_met_to_the_ue) {
    const hc_traffic_config config = {HC_TRAFFIC_MIXED,
                                      {[HC_TRAFFIC_FTP] = 1, [HC_TRAFFIC_VOIP] = 3}};
    size_t voices = 0, files = 0;
    for (size_t ue = 0; ue < 100; ue++) {
        voices += strcmp(hc_traffic_of_ue(&config, ue, 100)->name, "voip") == 0;
        files += strcmp(hc_traffic_of_ue(&config, ue, 100)->name, "ftp") == 0;
    }
    assert_int_equal(voices, 75);
    assert_int_equal(files, 25);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(files_wait_as_pollaczek_and_khinchine_say),
        cmocka_unit_test(speech_has_its_mean_rate),
        cmocka_unit_test(unserved_speech_expires_and_unserved_files_overflow),
        cmocka_unit_test(every_bit_is_accounted_for),
        cmocka_unit_test(a_mix_is_met_to_the_ue),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
