/* The partition of 4.1.2, and the resource spaces of 2.2, in one cell of 24 blocks. */
#include "cell_bench.h"

enum { BLOCKS = 24 };

/* Set 1: 2 copies below 3 dB. Set 2: 4 copies below -3 dB. A11: 4 blocks. */
static hc_coordination_config two_sets(hc_block_mapping mapping) {
    return (hc_coordination_config){.spaces = {mapping, .fast_kmh = 15, .fast_centre_share = NAN,
                                               .fast_edge_share = NAN, .borrowing = 0.5},
                                    .csr = {.data = {{2, 3, NAN}, {4, -3, NAN}},
                                            .control = {{1, 100}, {2, 6}},
                                            .reserve_share = 1 / 6.0,
                                            .hysteresis_db = 1}};
}

static cell_bench bench_of(const char *priority, const hc_coordination_config *config, size_t ues,
                           hc_class_demand demand) {
    cell_bench cell =
        bench_create_with(priority, &hc_access_ofdma, ues, BLOCKS, hc_cpu_widest_path(),
                          (bench_options){.scheme = &hc_csr, .config = config, .demand = demand});
    for (size_t ue = 0; ue < ues; ue++) bench_report_flat(&cell, ue, 10);
    return cell;
}

static const hc_plan *report_sir(const cell_bench *cell, size_t ue, double sir_db) {
    hc_know_paths(cell->knowledge, ue,
                  &(hc_path_report){(float)hc_from_db(sir_db), 2, {{1, 0.75F}, {2, 0.25F}}});
    return &cell->knowledge->ues[ue].plan;
}

TEST(classes_follow_the_sir_with_hysteresis) {
    static const struct {
        double sir_db;
        int data_set, control_set;
    } steps[] = {{200, 0, 1},  {5.5, 0, 1},  {2.5, 0, 2}, {1.9, 1, 2}, {3.9, 1, 2}, {-3.9, 1, 2},
                 {-4.1, 2, 2}, {-2.1, 2, 2}, {3.5, 1, 2}, {4.1, 0, 2}, {6.9, 0, 2}, {7.1, 0, 1}};
    hc_coordination_config config = two_sets(HC_LOCALIZED);
    cell_bench cell = bench_of("pf", &config, 1, (hc_class_demand){0});
    for (size_t i = 0; i < HC_COUNT(steps); i++) {
        assert_int_equal(report_sir(&cell, 0, steps[i].sir_db)->edge_class, steps[i].data_set);
        assert_int_equal(report_sir(&cell, 0, steps[i].sir_db)->control_set, steps[i].control_set);
    }
    config.csr.slow_offset_db = -10;
    assert_int_equal(report_sir(&cell, 0, -5)->edge_class, 0);
    hc_know_cell(cell.knowledge, 0, 0, 120);
    assert_int_equal(report_sir(&cell, 0, -5)->edge_class, 2);
    hc_arena_free(&cell.arena);
}

static void assert_sizes(hc_coordinator *coordinator, hc_class_demand demand,
                         const uint8_t blocks[HC_MAX_REGIONS]) {
    hc_error error;
    assert_ok(hc_coordinator_divide(coordinator, BLOCKS, &demand, "downlink", &error), error);
    assert_int_equal(coordinator->regions.block_count, BLOCKS);
    for (size_t i = 0; i < HC_MAX_REGIONS; i++)
        assert_int_equal(coordinator->regions.at[i].blocks, blocks[i]);
}

/* The regions are A1, A11, A2-1, A2-2 and A2-3, each for fast and then for slow UEs. */
TEST(sizes_follow_the_demand_or_the_hand) {
    hc_coordination_config config = two_sets(HC_BY_SPEED);
    hc_coordinator coordinator = {.scheme = &hc_csr, .config = &config};
    assert_sizes(&coordinator, (hc_class_demand){{{0.75F, 0.25F}}},
                 (uint8_t[HC_MAX_REGIONS]){6, 18});
    assert_sizes(&coordinator, (hc_class_demand){{{0.25F, 0.25F}, {0.17F, 0.17F}, {0, 0.16F}}},
                 (uint8_t[HC_MAX_REGIONS]){4, 4, 2, 2, 4, 4, 4});
    /* 9.1 blocks would round to 10, but are not clearly more than 8. */
    assert_sizes(&coordinator, (hc_class_demand){{{0.23F, 0.23F}, {0.19F, 0.19F}, {0, 0.16F}}},
                 (uint8_t[HC_MAX_REGIONS]){4, 4, 2, 2, 4, 4, 4});
    assert_sizes(&coordinator, (hc_class_demand){{{0, 0}, {1, 0}}},
                 (uint8_t[HC_MAX_REGIONS]){0, 2, 0, 4, 0, 18});
    config.csr.data[0].share = 0.25;
    config.spaces.fast_edge_share = 1;
    config.spaces.fast_centre_share = 0;
    assert_sizes(&coordinator, (hc_class_demand){{{0, 1}}},
                 (uint8_t[HC_MAX_REGIONS]){0, 14, 0, 4, 6});
}

/* A1 has 12 blocks, A11 4, and the sets 4 each. */
static const hc_class_demand sixths = {{{0.67F, 0}, {0.165F, 0}, {0.165F, 0}}};

TEST(a_bundle_carries_the_symbols_of_one_block) {
    const hc_coordination_config config = two_sets(HC_LOCALIZED);
    cell_bench cell = bench_of("max_ci", &config, 3, sixths);
    report_sir(&cell, 0, 10), report_sir(&cell, 1, 0), report_sir(&cell, 2, -10);
    bench_schedule(&cell);
    assert_int_equal(cell.grant_count, 3);
    for (const hc_grant *grant = cell.grants; grant < cell.grants + 3; grant++) {
        assert_int_equal(grant->blocks.words[0],
                         ((uint64_t[]){0xffff, 0xf0000, 0xf00000})[grant->ue]);
        assert_int_equal(grant->format->symbols, 144 * ((uint32_t[]){16, 2, 1})[grant->ue]);
    }
    hc_arena_free(&cell.arena);
}

/* Without borrowing, two UEs of a set have its 4 blocks and, of A11, what fairness gives them. */
TEST(edge_ues_overflow_into_a11_when_their_set_is_full) {
    const hc_coordination_config config = two_sets(HC_LOCALIZED);
    for (size_t run = 0; run < 4; run++) {
        const bool is_busy = run % 2;
        cell_bench cell = bench_of(run / 2 ? "rr" : "pf", &config, 3, sixths);
        report_sir(&cell, 0, 10), report_sir(&cell, 1, 0), report_sir(&cell, 2, 0);
        cell.requests[1].ready_bits = cell.requests[2].ready_bits = is_busy ? INFINITY : 100;
        cell.requests[0].ready_bits = is_busy ? INFINITY : 0;
        double overflow_blocks = 0;
        for (int i = 0; i < 500; i++) {
            bench_schedule(&cell);
            for (const hc_grant *grant = cell.grants; grant < cell.grants + cell.grant_count;
                 grant++) {
                assert_int_equal(grant->blocks.words[0] & (grant->ue ? 0xf00fff : 0xff0000), 0);
                if (grant->ue)
                    overflow_blocks +=
                        __builtin_popcountll(grant->blocks.words[0] & 0xf000) / 500.0;
            }
        }
        assert_near(overflow_blocks, is_busy ? 4 : 0, 0.1);
        hc_arena_free(&cell.arena);
    }
}

TEST(a_ue_whose_set_is_empty_joins_the_nearest) {
    const hc_coordination_config config = two_sets(HC_LOCALIZED);
    cell_bench cell =
        bench_of("pf", &config, 1, (hc_class_demand){{{0.82F, 0}, {0.17F, 0}, {0.01F, 0}}});
    report_sir(&cell, 0, -10);
    bench_schedule(&cell);
    assert_int_equal(cell.grants[0].blocks.words[0], 0xff0000);
    hc_arena_free(&cell.arena);
}

TEST(grants_hold_whole_bundles_and_never_overlap) {
    hc_random random = test_random(0);
    for (uint32_t trial = 0; trial < 60; trial++) {
        hc_coordination_config config = two_sets(trial % 3);
        config.csr.borrowing = 0.5 * hc_random_below(&random, 3);
        config.csr.data[0].factor = 2 + (int32_t)hc_random_below(&random, 4);
        hc_class_demand demand = {0};
        for (size_t i = 0; i < 6; i++)
            demand.share[i / 2][i % 2] = (float)hc_random_uniform(&random) / 3;
        cell_bench cell = bench_of(hc_priority_name(trial / 3 % 4), &config,
                                   1 + hc_random_below(&random, 12), demand);
        const hc_regions *const regions = &cell.coordinator->regions;
        for (size_t ue = 0; ue < cell.ue_count; ue++) {
            float report[BLOCKS];
            for (size_t i = 0; i < BLOCKS; i++)
                report[i] = (float)hc_from_db(5 + 5 * hc_random_normal(&random));
            hc_know_cell(cell.knowledge, ue, 0, 30 * hc_random_uniform(&random));
            report_sir(&cell, ue, 6 * hc_random_normal(&random));
            hc_know_channel(cell.knowledge, ue, report);
            cell.requests[ue].ready_bits = ue % 2 ? 900 : INFINITY;
        }
        for (int i = 0; i < 30; i++) {
            hc_block_set free = hc_blocks_of_span((hc_span){0, BLOCKS});
            bench_schedule(&cell);
            for (const hc_grant *grant = cell.grants; grant < cell.grants + cell.grant_count;
                 grant++) {
                assert_true(hc_blocks_take(&free, &grant->blocks));
                double symbols = 0;
                for (size_t block = 0; block < BLOCKS; block++) {
                    const uint8_t index = regions->of_block[0][block];
                    const bool has = hc_blocks_has(&grant->blocks, block);
                    assert_int_equal(has,
                                     hc_blocks_has(&grant->blocks,
                                                   hc_bundle_of(&regions->at[index], block).first));
                    if (has)
                        symbols +=
                            144.0 /
                            (hc_repeats_in(grant->repeats, index) ? regions->at[index].bundle : 1);
                }
                assert_near(grant->format->symbols, symbols, 1e-6);
            }
        }
        hc_arena_free(&cell.arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(classes_follow_the_sir_with_hysteresis),
        cmocka_unit_test(sizes_follow_the_demand_or_the_hand),
        cmocka_unit_test(a_bundle_carries_the_symbols_of_one_block),
        cmocka_unit_test(edge_ues_overflow_into_a11_when_their_set_is_full),
        cmocka_unit_test(a_ue_whose_set_is_empty_joins_the_nearest),
        cmocka_unit_test(grants_hold_whole_bundles_and_never_overlap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
