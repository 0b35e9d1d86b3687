/* Repetition and the resource spaces in the engine. */
#include "base/text.h"
#include "core/engine/air/tone_map.h"
#include "plain_network.h"

/* Two UEs half-way between their sites, 1 dB nearer their own, and the noise 60 dB down. */
#define BORDER                                                                                     \
    PLAIN "uplink.enabled=false ues.positions_m=[[0,242.35],[0,257.65]] channel.penetration_db=0 " \
          "downlink.power_dbm=56.6 channel.fading=flat ues.speed_kmh=300 phy.harq=none "           \
          "duration_s=3 downlink.rx_antennas=1 downlink.csr.set1.share=0.24 "                      \
          "downlink.csr.set1.sir_db=50 downlink.csr.borrowing=0 downlink.csr.reserve_share=0 "     \
          "downlink.csr.set1.factor=2 downlink.csr.sector_codes=false "
#define BORDER_SNR_DB (56.6 - 16.99 - (128.1 - 23.145 - 14) + 112.447)

static hc_ue_kpi_record first_ue(const char *settings) {
    simulation done = simulate(settings);
    const hc_ue_kpi_record kpis = *ue_kpis(&done, HC_RECORD_DL, 0);
    simulation_free(&done);
    return kpis;
}

/* The mean of 1 - cos(phi) over the 128 units whose signatures the cells use. */
static double kept_after_nulling(void) {
    const hc_signature_plan plan = {HC_RANDOMIZER_8PSK, false, 2};
    double sum = 0;
    for (uint32_t unit = 0; unit < 128; unit++) {
        double phi = 0;
        for (uint32_t i = 0; i < 4; i++) {
            const hc_phasor turn = hc_signature(plan, i / 2 * 2, 0, unit, i % 2);
            phi += (i == 0 || i == 3 ? 1 : -1) * atan2((double)turn.im, turn.re);
        }
        sum += 1 - cos(phi);
    }
    return sum / 128;
}

/* In a flat channel, two copies at a random angle phi to the interferer's keep 1 - cos(phi) of one
 * copy's SNR after nulling. Without randomizers or alignment, nothing is nulled, and the ratio of
 * two Rayleigh powers has a mean level of 0 dB. */
TEST(only_aligned_copies_with_randomizers_null_a_neighbour) {
    const hc_ue_kpi_record csr = first_ue(BORDER "downlink.coordination=csr");
    const double nulled_db = BORDER_SNR_DB + hc_to_db(kept_after_nulling());
    assert_near(csr.sinr_db, nulled_db, 0.2);
    assert_near(csr.repeated_share, 1, 0);
    assert_near(csr.resource_share, 0.24, 1e-9);
    assert_near(
        first_ue(BORDER
                 "downlink.coordination=csr downlink.csr.detector=zf downlink.csr.detected_cells=2")
            .sinr_db,
        nulled_db, 0.2);
    assert_near(
        first_ue(BORDER "downlink.coordination=csr downlink.csr.randomizer=none").effective_sinr_db,
        1, 0.4);
    assert_near(first_ue(BORDER "downlink.coordination=repetition").effective_sinr_db,
                1 + hc_to_db(2), 0.4);
    assert_near(first_ue(BORDER "downlink.coordination=csr downlink.csr.detected_cells=1")
                    .effective_sinr_db,
                1 + hc_to_db(2), 0.4);
}

/* Alone in the network, G copies add up their SNRs, and carry a G-th of the symbols. */
TEST(repetition_trades_symbols_for_snr) {
#define ALONE                                                                                      \
    PLAIN "uplink.enabled=false downlink.rx_antennas=1 downlink.coordination=repetition "          \
          "downlink.csr.set1.sir_db=100 downlink.csr.set1.share=0.8 downlink.csr.set1.factor=4 "   \
          "downlink.csr.borrowing=0 downlink.csr.reserve_share=0.16 "
    const hc_ue_kpi_record kpis = first_ue(ALONE);
    assert_near(kpis.sinr_db, DOWNLINK_SNR_DB + hc_to_db(4), 0.005);
    assert_near(kpis.overflow_share, 8 / 48.0, 1e-9);
    assert_near(kpis.throughput_mbps, 5.5547 * 12 * 126 / 1e3, 0.2);
}

/* The second UE is at its cell's centre, and uses A11 without repetition. */
TEST(a_neighbour_that_does_not_repeat_is_not_cancelled) {
#define A11_ONLY                                                                                   \
    BORDER "downlink.coordination=csr downlink.csr.set1.share=0.04 "                               \
           "downlink.csr.reserve_share=0.92 "
    const double both_mbps = first_ue(A11_ONLY).throughput_mbps;
    const double one_mbps =
        first_ue(A11_ONLY "ues.positions_m=[[0,242.35],[0,500]] downlink.csr.set1.sir_db=10")
            .throughput_mbps;
    assert_true(one_mbps < 0.3 * both_mbps);
}

/* Antennas 2 and 3 take 4 more resources of a localized block, and none of a distributed one. */
TEST(pilots_take_their_resources) {
#define PEAK PLAIN "uplink.enabled=false downlink.mapping=by_speed downlink.max_modulation=qpsk "
    const double one_mbps = first_ue(PEAK).throughput_mbps,
                 two_mbps = first_ue(PEAK "downlink.pilot_antennas=2").throughput_mbps;
    const double four_mbps = first_ue(PEAK "downlink.pilot_antennas=4").throughput_mbps;
    /* Sizes of transport blocks go in steps of 1.6 % here. */
    assert_near(two_mbps / one_mbps, 120 / 126.0, 0.016);
    assert_near(four_mbps / one_mbps, 116 / 126.0, 0.016);
    assert_true(four_mbps < two_mbps);
    assert_near(first_ue(PEAK "downlink.pilot_antennas=4 ues.speed_kmh=100").throughput_mbps,
                two_mbps, 0);
}

TEST(distributed_and_localized_blocks_share_the_band_without_overlap) {
    hc_random random = test_random(0);
    for (int trial = 0; trial < 300; trial++) {
        hc_regions regions = {0};
        size_t combs = 0;
        for (uint32_t count = 1 + hc_random_below(&random, HC_MAX_REGIONS); count--;) {
            const hc_region region = {.blocks = (uint8_t)hc_random_below(&random, 12),
                                      .bundle = 1,
                                      .is_distributed = hc_random_below(&random, 2)};
            hc_regions_append(&regions, region);
            combs += region.is_distributed ? region.blocks : 0;
        }
        const size_t tones = 2 + hc_random_below(&random, 7), blocks = regions.block_count;
        uint16_t position[8 * HC_MAX_BLOCKS];
        uint8_t uses[8 * HC_MAX_BLOCKS] = {0};
        hc_map_tones(&regions, tones, position);
        for (size_t tone = 0; tone < tones * blocks; tone++) {
            assert_true(position[tone] < tones * blocks && uses[position[tone]]++ == 0);
            if (tone % tones == 0) continue;
            /* A comb's teeth are a band's width over their number apart, give or take a chunk's
             * spacing. */
            const int step = position[tone] - position[tone - 1];
            if (!regions.at[regions.of_block[0][tone / tones]].is_distributed)
                assert_int_equal(step, 1);
            else
                assert_near(step, (double)blocks,
                            (double)(tones * blocks) / (double)combs + (double)tones);
        }
    }
}

#define CASE_1 "uplink.enabled=false layout.sites=7 downlink.rx_antennas=1 "

static double mean_of(const simulation *done, size_t offset) {
    double sum = 0;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++)
        sum += *(const double *)((const char *)ue_kpis(done, HC_RECORD_DL, ue) + offset);
    return sum / (double)done->rows.ue_count;
}
#define MEAN_OF(done, column) mean_of(&(done), offsetof(hc_ue_kpi_record, column))

TEST(coordination_beats_the_same_repetition_without_it) {
    simulation own = simulate(CASE_1 "duration_s=0.3 downlink.coordination=repetition");
    simulation csr = simulate(CASE_1 "duration_s=0.3 downlink.coordination=csr");
    double own_mbps = 0, csr_mbps = 0;
    for (size_t ue = 0; ue < csr.rows.ue_count; ue++) {
        if (csr.rows.ues[ue].geometry_db > 0) continue;
        own_mbps += ue_kpis(&own, HC_RECORD_DL, ue)->throughput_mbps;
        csr_mbps += ue_kpis(&csr, HC_RECORD_DL, ue)->throughput_mbps;
    }
    assert_true(csr_mbps > 1.1 * own_mbps);
    assert_true(MEAN_OF(csr, control_error_rate) < 0.8 * MEAN_OF(own, control_error_rate));
    assert_true(MEAN_OF(csr, control_outage) < MEAN_OF(own, control_outage));
    simulation_free(&own);
    simulation_free(&csr);
}

/* Every unfinished block goes back into its queue when the sizes change. */
TEST(sizes_adapt_to_moving_ues_and_no_data_is_lost) {
    simulation done = simulate(
        CASE_1 "layout.sites=3 ues.per_cell=3 duration_s=3 downlink.coordination=csr "
               "downlink.mapping=by_speed ues.speed_mix=[[3,1],[120,1]] ues.mobility=straight "
               "traffic.model=ftp traffic.file_bytes=100000 traffic.files_per_ue_per_s=1");
    hc_partition_record rows[400];
    size_t count = 0, changes = 0;
    hc_error error;
    assert_ok(hc_spool_read(done.rows.partitions, 0, HC_COUNT(rows), rows, &count, &error), error);
    for (size_t first = 0, end = 0; first < count; first = end, changes++) {
        int64_t blocks = 0;
        for (; end < count && rows[end].time_s == rows[first].time_s; end++)
            blocks += rows[end].blocks;
        assert_int_equal(blocks, 24);
    }
    assert_true(changes > 5);
    for (size_t ue = 0; ue < done.rows.ue_count; ue++) {
        const hc_ue_kpi_record *const kpis = ue_kpis(&done, HC_RECORD_DL, ue);
        assert_int_equal(kpis->dropped_bits, 0);
        assert_int_equal(kpis->offered_bits, kpis->delivered_bits + kpis->queued_bits);
    }
    simulation_free(&done);
}

/* Real symbols of all detected cells pass through the matrices, the detector and the decoder. */
TEST(each_detector_s_abstraction_predicts_real_errors) {
    static const char *const detectors[] = {"mmse", "zf downlink.csr.detected_cells=2"};
    for (size_t i = 0; i < HC_COUNT(detectors); i++) {
        hc_text words = {0};
        hc_text_printf(
            &words,
            CASE_1 "layout.sites=3 ues.per_cell=4 warmup_s=0.02 duration_s=0.2 phy.mode=exact "
                   "downlink.coordination=csr downlink.csr.set1.share=0.75 "
                   "downlink.csr.set1.sir_db=50 downlink.csr.borrowing=0.3 "
                   "downlink.bler_target=0.3 downlink.mapping=distributed downlink.csr.detector=%s",
            detectors[i]);
        simulation done = simulate(words.data);
        double predicted = 0, actual = 0;
        for (size_t row = 0; row < done.rows.audit_count; row++) {
            predicted += done.rows.audit[row].predicted_errors;
            actual += (double)done.rows.audit[row].actual_errors;
        }
        assert_true(actual > 300 && MEAN_OF(done, repeated_share) > 0.7);
        assert_near(actual / predicted, 1, 0.15);
        simulation_free(&done);
        hc_text_free(&words);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_aligned_copies_with_randomizers_null_a_neighbour),
        cmocka_unit_test(repetition_trades_symbols_for_snr),
        cmocka_unit_test(a_neighbour_that_does_not_repeat_is_not_cancelled),
        cmocka_unit_test(pilots_take_their_resources),
        cmocka_unit_test(distributed_and_localized_blocks_share_the_band_without_overlap),
        cmocka_unit_test(coordination_beats_the_same_repetition_without_it),
        cmocka_unit_test(sizes_adapt_to_moving_ues_and_no_data_is_lost),
        cmocka_unit_test(each_detector_s_abstraction_predicts_real_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
