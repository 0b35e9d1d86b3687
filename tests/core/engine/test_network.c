/* Whole networks of Case 1. */
#include "base/statistics.h"
#include "base/text.h"
#include "support/simulation.h"
#include "support/testing.h"

static void assert_percentiles(const char *settings, const double gain_db[5],
                               const double geometry_db[5]) {
    static const double percents[] = {5, 25, 50, 75, 95};
    simulation done = simulate(settings);
    const size_t count = done.rows.ue_count;
    double *const gains = malloc(2 * count * sizeof *gains);
    require(gains);
    double *const geometries = gains + count;
    for (size_t ue = 0; ue < count; ue++) {
        gains[ue] = done.rows.ues[ue].coupling_gain_db;
        geometries[ue] = done.rows.ues[ue].geometry_db;
    }
    for (size_t i = 0; i < HC_COUNT(percents); i++) {
        assert_near(hc_percentile(gains, count, percents[i]), gain_db[i], 0.5);
        assert_near(hc_percentile(geometries, count, percents[i]), geometry_db[i], 0.5);
    }
    assert_int_equal(done.rows.ue_kpi_count, 0);
    free(gains);
    simulation_free(&done);
}

/* From an independent implementation of TR 25.814 and TR 36.814 Case 1. */
TEST(case_1_has_the_reference_geometry) {
    assert_percentiles("duration_s=0 ues.per_cell=500 antenna.pattern=2d",
                       (double[]){-120.5, -112.9, -107.0, -100.3, -88.7},
                       (double[]){-3.8, -0.6, 3.0, 8.0, 14.6});
    assert_percentiles("duration_s=0 ues.per_cell=500",
                       (double[]){-128.0, -119.4, -112.4, -104.6, -93.6},
                       (double[]){-2.1, 1.7, 6.5, 12.5, 19.4});
}

static double unpinned_bler(const simulation *done, hc_record_direction direction) {
    double sum = 0, count = 0;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++) {
        const hc_ue_kpi_record *const kpis = ue_kpis(done, direction, ue);
        if (kpis->pinned_share < 0.5) sum += kpis->first_bler, count++;
    }
    assert_true(count >= 10);
    return sum / count;
}

static double worst_throughput_mbps(const simulation *done, hc_record_direction direction) {
    double worst = INFINITY;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++)
        worst = fmin(worst, ue_kpis(done, direction, ue)->throughput_mbps);
    return worst;
}

TEST(schedulers_rank_as_expected_and_meet_the_bler_target) {
#define SMALL "layout.sites=3 duration_s=1 "
    simulation rr = simulate(SMALL "downlink.scheduler=rr uplink.scheduler=rr"),
               pf = simulate(SMALL);
    simulation max_ci = simulate(SMALL "downlink.scheduler=max_ci uplink.scheduler=max_ci");
    for (hc_record_direction way = 0; way < HC_RECORD_DIRECTIONS; way++) {
        assert_near(unpinned_bler(&rr, way), 0.1, 0.02);
        assert_near(unpinned_bler(&pf, way), 0.1, 0.02);
        assert_true(total_throughput_mbps(&pf, way) > 1.05 * total_throughput_mbps(&rr, way));
        assert_true(total_throughput_mbps(&max_ci, way) > 1.05 * total_throughput_mbps(&pf, way));
        assert_true(worst_throughput_mbps(&max_ci, way) < worst_throughput_mbps(&pf, way));
        for (size_t ue = 0; ue < rr.rows.ue_count; ue++) {
            const hc_cell_kpi_record *const cell =
                cell_kpis(&rr, way, (size_t)rr.rows.ues[ue].cell_id);
            assert_near(ue_kpis(&rr, way, ue)->resource_share * (double)cell->ues, 1, 0.05);
        }
    }
    simulation_free(&rr);
    simulation_free(&pf);
    simulation_free(&max_ci);
}

/* Picks one of the words between the bars. */
static void add_one_of(hc_text *settings, hc_random *random, const char *choices) {
    uint32_t count = 1;
    for (const char *bar = choices; (bar = strchr(bar, '|')); bar++) count++;
    for (uint32_t skip = hc_random_below(random, count); skip; skip--)
        choices = strchr(choices, '|') + 1;
    hc_text_append(settings, choices, strcspn(choices, "|"));
}

#define LOCALIZED " downlink.mapping=localized uplink.mapping=localized"
#define MMSE " downlink.receiver=mmse"
#define REPEATING " carrier.bandwidth_mhz=10 downlink.mimo=single" MMSE

static hc_text random_settings(hc_random *random) {
    static const char *const keys[][2] = {
        {"layout.sites", "1|3|4|7"},
        {"layout.sectors", "1|3"},
        {"layout.isd_m", "100|500|20000"},
        {"ues.per_cell", "0.3|3|8"},
        {"ues.speed_kmh", "0|3|350"},
        {"carrier.numerology", "lte|tr25814|lte carrier.bandwidth_mhz=1.4|"
                               "lte carrier.bandwidth_mhz=20|tr25814 carrier.bandwidth_mhz=1.25"},
        {"channel.fading", "none|flat|ped_a|tu6|etu"},
        {"channel.faded_interferers", "0|3|100"},
        {"channel.penetration_db", "0|20|100"},
        {"channel.tone_spacing_khz", "100|200|400"},
        {"downlink.power_dbm", "-30|46|80"},
        {"downlink.rx_antennas", "1|2|3|4"},
        {"downlink.receiver", "mrc|mmse"},
        {"downlink.scheduler", "rr|pf|max_ci"},
        {"downlink.fairness", "0|1|4"},
        {"downlink.cqi_bits", "1|4|8"},
        {"downlink.cqi_subband_khz", "15|1000|100000"},
        {"downlink.cqi_delay_ms", "0|4|11"},
        {"uplink.rx_antennas", "1|2|4"},
        {"uplink.receiver", "mrc|mmse"},
        {"uplink.scheduler", "rr|pf|max_ci"},
        {"uplink.p0_dbm", "-140|-85|30"},
        {"uplink.max_modulation", "qpsk|64qam"},
        {"uplink.tx_antennas", "2"},
        {"uplink.mimo",
         "single|stbc|adaptive|sm uplink.rx_antennas=2|mu_mimo uplink.rx_antennas=3"},
        {"uplink.mapping", "localized|localized|distributed"},

        {"uplink.coordination",
         "none|ffr carrier.bandwidth_mhz=5|whispering carrier.bandwidth_mhz=10|whispering "
         "uplink.whispering.regions=time"},
        {"uplink.whispering.pattern", "3|4|7"},
        {"uplink.whispering.colours", "site|sector"},
        {"uplink.whispering.borrowing", "0|0.5|1"},
        {"uplink.whispering.limit_db", "-30|3|80"},
        {"uplink.pfch.period_ms", "1|7|200"},
        {"uplink.pfch.delay_ms", "0|3"},
        {"downlink.tx_antennas", "2|4"},
        {"downlink.antenna_selection", "true"},
        {"downlink.precoders", "1|3"},
        {"downlink.reported_streams", "auto|1"},
        {"downlink.stream_search", "exact|greedy"},
        {"downlink.mimo", "single|sttd" MMSE "|sm downlink.rx_antennas=3" MMSE "|precoding" MMSE
                          "|parc" MMSE "|pu2rc" MMSE "|s_pusrc" MMSE "|adaptive" MMSE},
        {"downlink.coordination",
         "none|none|none|sfr|ffr carrier.bandwidth_mhz=10|repetition" REPEATING "|csr" REPEATING
         "|csr" REPEATING},
        {"downlink.mapping", "localized|distributed|by_speed"},
        {"ues.speed_mix", "[]|[[3,1],[100,1]]"},
        {"downlink.pilot_antennas", "auto|4"},
        {"downlink.spaces.period_ms", "10|100"},
        {"downlink.csr.set1.factor", "2|3|4"},
        {"downlink.csr.set2.factor", "0|4"},
        {"downlink.csr.set1.share", "auto|0.3"},
        {"downlink.csr.borrowing", "0|0.7"},
        {"downlink.csr.detector", "mmse|zf downlink.csr.detected_cells=2"},
        {"downlink.ffr.borrowing", "0|1"},
        {"carrier.duplex",
         "fdd|fdd|tdd|tdd carrier.tdd.uplink_subframes=1|tdd carrier.numerology=reserved "
         "carrier.bandwidth_mhz=10 carrier.tdd.frame=alternative|fdd carrier.tti_subframes=2"},
        {"ues.camping", "centre|random|balanced|quality"},
        {"ues.camping_period_ms", "10|200"},
        {"ues.dc", "punctured|disturbed"},
        {"ues.bandwidth_mhz",
         "auto|auto|5" LOCALIZED "|auto ues.bandwidth_mix=[[5,2],[20,1]]" LOCALIZED},
        {"phy.harq", "none|chase|ir|type3|partial"},
        {"phy.mode", "eesm|miesm"},
        {"phy.code", "ldpc|ctc"},
        {"phy.harq_processes", "1|8|32"},
        {"phy.harq_round_trip_subframes", "1|8"},
        {"phy.harq_max_sends", "1|4|8"}};
    hc_text settings = {0};
    hc_text_add(&settings, "warmup_s=0.01 duration_s=0.03");
    for (size_t i = 0; i < HC_COUNT(keys); i++) {
        hc_text_printf(&settings, " %s=", keys[i][0]);
        add_one_of(&settings, random, keys[i][1]);
    }
    return settings;
}

static void assert_sound(const simulation *done, hc_record_direction way, double max_power_dbm) {
    double share[21] = {0}, throughput_mbps[21] = {0};

    size_t cells = done->rows.cell_kpi_count / HC_RECORD_DIRECTIONS;
    for (size_t ue = 0; ue < done->rows.ue_count; ue++) {
        const hc_ue_kpi_record *const kpis = ue_kpis(done, way, ue);
        share[done->rows.ues[ue].cell_id] += kpis->resource_share;
        throughput_mbps[done->rows.ues[ue].cell_id] += kpis->throughput_mbps;
        assert_int_equal(isfinite(kpis->sinr_db) != 0, kpis->sends > 0);
        assert_int_equal(isfinite(kpis->effective_sinr_db) != 0, kpis->first_sends > 0);

        assert_false(kpis->tx_power_dbm > max_power_dbm + 1e-4);
    }
    for (size_t cell = 0; cell < cells; cell++) {
        const hc_cell_kpi_record *const kpis = cell_kpis(done, way, cell);
        assert_true(kpis->load <= 1);
        assert_near(kpis->load, share[cell], 1e-9);
        assert_near(kpis->throughput_mbps, throughput_mbps[cell], 1e-9);
        assert_int_equal(isfinite(kpis->iot_db) != 0, way == HC_RECORD_UL);
    }
}

static bool same_value(double a, double b) { return a == b || (isnan(a) && isnan(b)); }

static void assert_same_rows(const hc_drop_record *a, const hc_drop_record *b) {
    for (size_t i = 0; i < a->ue_kpi_count; i++) {
        assert_true(a->ue_kpis[i].throughput_mbps == b->ue_kpis[i].throughput_mbps);
        assert_true(same_value(a->ue_kpis[i].sinr_db, b->ue_kpis[i].sinr_db));
        assert_true(same_value(a->ue_kpis[i].effective_sinr_db, b->ue_kpis[i].effective_sinr_db));
    }
    for (size_t i = 0; i < a->cell_kpi_count; i++)
        assert_true(same_value(a->cell_kpis[i].iot_db, b->cell_kpis[i].iot_db));
    assert_int_equal(a->iot_level_count, b->iot_level_count);
    assert_memory_equal(a->iot_levels, b->iot_levels, a->iot_level_count * sizeof *a->iot_levels);
    assert_memory_equal(a->region_kpis, b->region_kpis,
                        a->region_kpi_count * sizeof *a->region_kpis);
}

TEST(any_scenario_is_sound_and_the_same_on_any_threads_and_cpu_path) {
    hc_random random = test_random(0);
    for (uint32_t trial = 0; trial < 40; trial++) {
        hc_text settings = random_settings(&random);
        print_message("%s\n", settings.data);
        unsetenv("HEXCELL_CPU");
        simulation first = simulate(settings.data);
        setenv("HEXCELL_CPU", trial % 4 ? "avx2" : "c", 1);
        simulation second = simulate_in_slices(settings.data, 1 + trial % 3, 7);
        const hc_scenario *const scenario = hc_study_run_at(first.study, 0)->scenario;
        assert_sound(&first, HC_RECORD_DL, scenario->downlink.power_dbm);
        assert_sound(&first, HC_RECORD_UL, scenario->uplink.max_power_dbm);
        assert_same_rows(&first.rows, &second.rows);
        simulation_free(&first);
        simulation_free(&second);
        hc_text_free(&settings);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_1_has_the_reference_geometry),
        cmocka_unit_test(schedulers_rank_as_expected_and_meet_the_bler_target),
        cmocka_unit_test(any_scenario_is_sound_and_the_same_on_any_threads_and_cpu_path),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
