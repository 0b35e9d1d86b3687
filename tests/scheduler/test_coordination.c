#include "cell_bench.h"

enum { BLOCKS = 21, PER_REGION = 3 };

static hc_coordination_config whispering(hc_region_domain regions, double borrowing) {
    return (hc_coordination_config){.whispering = {.pattern = 7,
                                                   .regions = regions,
                                                   .offset_db = 6,
                                                   .limit_db = 0,
                                                   .concentration_db = 20,
                                                   .borrowing = borrowing}};
}

static cell_bench bench_of(const char *priority, const hc_coordination *scheme,
                           const hc_coordination_config *config, size_t ues) {
    const bool is_downlink = scheme == &hc_downlink_ffr || scheme == &hc_downlink_sfr;
    cell_bench cell = bench_create_with(
        priority, is_downlink ? &hc_access_ofdma : &hc_access_sc_fdma, ues, BLOCKS,
        hc_cpu_widest_path(), (bench_options){.scheme = scheme, .config = config});
    for (size_t ue = 0; ue < ues; ue++) {
        hc_know_power(cell.knowledge, ue, 1, HC_MAX_BLOCKS);
        bench_report_flat(&cell, ue, 10);
    }
    return cell;
}

/* With a power of 1, the gain to the neighbour is the interference over its noise. */
static void report_neighbour(const cell_bench *cell, size_t ue, uint32_t neighbour,
                             double gain_db) {
    hc_know_paths(cell->knowledge, ue,
                  &(hc_path_report){10, 1, {{neighbour, (float)hc_from_db(gain_db)}}});
}

static const hc_plan *plan_of(const cell_bench *cell, size_t ue) {
    return &cell->knowledge->ues[ue].plan;
}

TEST(a_plan_backs_off_to_the_limit_and_adds_the_offset) {
    const hc_coordination_config config = whispering(HC_REGIONS_IN_FREQUENCY, 0.5);
    cell_bench cell = bench_of("pf", &hc_whispering, &config, 3);
    report_neighbour(&cell, 0, 4, 8);
    report_neighbour(&cell, 1, 4, -4);
    report_neighbour(&cell, 2, 4, -10);
    for (size_t region = 0; region < 7; region++) {
        assert_near(hc_to_db(plan_of(&cell, 0)->power[region]), region == 4 ? 0 : -8, 1e-4);
        assert_near(plan_of(&cell, 0)->preference[region], region == 4 ? 1 : 0.5, 0);
        assert_near(hc_to_db(plan_of(&cell, 1)->power[region]), region == 0 ? 4 : 0, 1e-4);
        assert_near(plan_of(&cell, 1)->preference[region], region == 0 ? 0.5 : 1, 0);
        assert_near(hc_to_db(plan_of(&cell, 2)->power[region]), region == 0 ? 6 : 0, 1e-4);
        assert_near(plan_of(&cell, 2)->preference[region], 1, 0);
    }
    hc_arena_free(&cell.arena);
}

/* Six UEs each disturb another neighbour, and one disturbs none. */
TEST(each_ue_goes_where_its_victim_whispers) {
    for (size_t priority = 0; priority < 2; priority++)
        for (hc_region_domain domain = 0; domain < 2; domain++) {
            const hc_coordination_config config = whispering(domain, 0);
            cell_bench cell = bench_of(priority ? "rr" : "pf", &hc_whispering, &config, 7);
            for (uint32_t ue = 0; ue < 7; ue++)
                report_neighbour(&cell, ue, ue ? ue : 1, ue ? 8 : -20);
            double blocks[7] = {0};
            for (int i = 0; i < 2100; i++) {
                bench_schedule(&cell);
                for (const hc_grant *grant = cell.grants; grant < cell.grants + cell.grant_count;
                     grant++) {
                    const uint8_t *const region_of =
                        cell.coordinator->regions.of_block[grant->phase];
                    const hc_span run = hc_blocks_extent(&grant->blocks);
                    blocks[grant->ue] += grant->block_count / 2100.0;
                    if (grant->ue == 0) continue;
                    assert_int_equal(region_of[run.first], grant->ue);
                    assert_int_equal(region_of[run.first + run.count - 1], grant->ue);
                }
            }
            /* Round robin lets a UE get a quarter ahead. */
            for (size_t ue = 0; ue < 7; ue++) assert_near(blocks[ue], PER_REGION, ue ? 0.15 : 0.75);
            hc_arena_free(&cell.arena);
        }
}

/* 21 blocks at 2 dB carry more than 3 at 10 dB. */
TEST(a_lone_ue_borrows_the_idle_regions_unless_forbidden) {
    for (size_t priority = 0; hc_priority_name(priority); priority++)
        for (int may_borrow = 0; may_borrow < 2; may_borrow++) {
            const hc_coordination_config config =
                whispering(HC_REGIONS_IN_FREQUENCY, 0.5 * may_borrow);
            cell_bench cell = bench_of(hc_priority_name(priority), &hc_whispering, &config, 1);
            report_neighbour(&cell, 0, 4, 8);
            bench_schedule(&cell);
            assert_int_equal(cell.grants[0].block_count, may_borrow ? BLOCKS : PER_REGION);
            assert_near(hc_to_db(cell.grants[0].predicted_sinr), may_borrow ? 2 : 10, 1e-3);
            hc_arena_free(&cell.arena);
        }
}

TEST(link_adaptation_and_resends_follow_regions_in_time) {
    const hc_coordination_config config = whispering(HC_REGIONS_IN_TIME, 1e-3);
    cell_bench cell = bench_of("pf", &hc_whispering, &config, 1);
    float report[7][BLOCKS];
    for (size_t i = 0; i < (size_t)7 * BLOCKS; i++)
        report[i / BLOCKS][i % BLOCKS] = (float)(1 << i / BLOCKS);
    hc_know_channel(cell.knowledge, 0, report[0]);
    report_neighbour(&cell, 0, 4, 10);
    hc_grant in_region_4;
    for (int phase = 0; phase < 7; phase++) {
        bench_schedule(&cell);
        assert_near(cell.grants[0].predicted_sinr / (1 << phase), phase == 4 ? 1 : 0.1, 1e-4);
        if (phase == 4) in_region_4 = cell.grants[0];
    }
    cell.requests[0].resends[0] = &in_region_4;
    for (int phase = 0; phase < 7; phase++) {
        bench_schedule(&cell);
        assert_int_equal(cell.grants[0].is_resend, phase == 4);
    }
    hc_arena_free(&cell.arena);
}

static void report_at_random(const cell_bench *cell, size_t ue, hc_random *random) {
    hc_path_report paths = {.serving_gain = 10, .count = 3};
    for (size_t i = 0; i < paths.count; i++) {
        paths.neighbours[i].cell = hc_random_below(random, 7);
        paths.neighbours[i].gain = (float)hc_from_db(7 * hc_random_normal(random));
    }
    hc_know_paths(cell->knowledge, ue, &paths);
}

static void assert_within_limits(const cell_bench *cell, const hc_grant *grant) {
    const hc_known_ue *const ue = &cell->knowledge->ues[grant->ue];
    const uint8_t *const region_of = cell->coordinator->regions.of_block[grant->phase];
    const hc_span run = hc_blocks_extent(&grant->blocks);
    assert_int_equal(run.count, grant->block_count);
    const float power = hc_least_power(&ue->plan, region_of, run);
    for (size_t block = run.first; block < run.first + run.count; block++) {
        assert_true(ue->plan.preference[region_of[block]] > 0);
        for (size_t i = 0; i < ue->situation.paths.count; i++)
            if (ue->situation.paths.neighbours[i].cell != region_of[block])
                assert_true(power * ue->situation.paths.neighbours[i].gain < 1.0001);
    }
}

TEST(runs_are_contiguous_keep_the_limit_and_starve_nobody) {
    hc_random random = test_random(0);
    for (uint32_t trial = 0; trial < 48; trial++) {
        const hc_coordination_config config = whispering(trial % 2, 0.5 * (trial / 2 % 3));
        const size_t ues = 1 + hc_random_below(&random, 30);
        cell_bench cell = bench_of(trial / 6 % 2 ? "rr" : "pf", &hc_whispering, &config, ues);
        for (size_t ue = 0; ue < ues; ue++) report_at_random(&cell, ue, &random);
        double blocks[BENCH_MAX_UES] = {0};
        for (int i = 0; i < 700; i++) {
            hc_block_set free = hc_blocks_of_span((hc_span){0, BLOCKS});
            bench_schedule(&cell);
            for (const hc_grant *grant = cell.grants; grant < cell.grants + cell.grant_count;
                 grant++) {
                assert_true(hc_blocks_take(&free, &grant->blocks));
                assert_within_limits(&cell, grant);
                blocks[grant->ue] += grant->block_count / 700.0;
            }
        }
        /* At worst, all UEs share one region. */
        for (size_t ue = 0; ue < ues; ue++)
            assert_true(blocks[ue] > 0.5 * PER_REGION / (double)ues);
        hc_arena_free(&cell.arena);
    }
}

/* Edge bands of 3 blocks and a common one of 12: the cell's power is on 15 of 21. */
TEST(ffr_keeps_the_classes_apart_and_leaves_the_other_edge_bands_idle) {
    const hc_coordination_config config = {.ffr = {.edge_share = 0.43, .edge_sir_db = 3}};
    for (size_t variant = 0; variant < 4; variant++) {
        const bool is_downlink = variant % 2;
        cell_bench cell = bench_of(variant / 2 ? "rr" : "pf",
                                   is_downlink ? &hc_downlink_ffr : &hc_uplink_ffr, &config, 2);
        report_neighbour(&cell, 0, 1, 8);
        report_neighbour(&cell, 1, 1, 6);
        bench_schedule(&cell);
        assert_int_equal(cell.grant_count, 2);
        for (const hc_grant *grant = cell.grants; grant < cell.grants + 2; grant++) {
            assert_int_equal(grant->blocks.words[0], grant->ue == 0 ? 0x7 : 0x1ffe00);
            assert_near(grant->predicted_sinr, is_downlink ? 10 * 21 / 15.0 : 10, 0.05);
        }
        hc_arena_free(&cell.arena);
    }
}

/* A third of the band at 4 times the power of the rest: 2 and 1/2 of an even share. */
TEST(sfr_moves_power_into_the_edge_band) {
    const hc_coordination_config config = {.sfr = {.edge_sir_db = 3, .boost_db = hc_to_db(4)}};
    cell_bench cell = bench_of("pf", &hc_downlink_sfr, &config, 2);
    report_neighbour(&cell, 0, 1, 8);
    report_neighbour(&cell, 1, 1, 6);
    bench_schedule(&cell);
    assert_int_equal(cell.grant_count, 2);
    for (const hc_grant *grant = cell.grants; grant < cell.grants + 2; grant++) {
        assert_int_equal(grant->blocks.words[0], grant->ue == 0 ? 0x7f : 0x1fff80);
        assert_near(grant->predicted_sinr, grant->ue == 0 ? 20 : 5, 0.05);
    }
    hc_arena_free(&cell.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plan_backs_off_to_the_limit_and_adds_the_offset),
        cmocka_unit_test(each_ue_goes_where_its_victim_whispers),
        cmocka_unit_test(a_lone_ue_borrows_the_idle_regions_unless_forbidden),
        cmocka_unit_test(link_adaptation_and_resends_follow_regions_in_time),
        cmocka_unit_test(runs_are_contiguous_keep_the_limit_and_starve_nobody),
        cmocka_unit_test(ffr_keeps_the_classes_apart_and_leaves_the_other_edge_bands_idle),
        cmocka_unit_test(sfr_moves_power_into_the_edge_band),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
