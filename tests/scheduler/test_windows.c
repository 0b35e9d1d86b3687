#include "cell_bench.h"

enum { BLOCKS = 48 };

static const hc_coordination_config schemes = {
    .spaces = {.fast_kmh = 15},
    .whispering = {.pattern = 7, .offset_db = 6, .concentration_db = 20},
    .ffr = {.edge_share = 0.5, .edge_sir_db = 3},
    .sfr = {.edge_sir_db = 3, .boost_db = 6},
    .csr = {.data = {{4, 3, 0.25}}, .reserve_share = 0.17}};

static void tune_at_random(const cell_bench *cell, size_t ue, hc_span *window, hc_random *random) {
    const hc_path_report paths = {(float)hc_from_db(5 + 8 * hc_random_normal(random)),
                                  1,
                                  {{1 + hc_random_below(random, 6), 3}}};
    hc_know_power(cell->knowledge, ue, 1, HC_MAX_BLOCKS);
    hc_know_paths(cell->knowledge, ue, &paths);
    do {
        window->count = 3 + hc_random_below(random, BLOCKS - 2);
        window->first = hc_random_below(random, (uint32_t)(BLOCKS - window->count + 1));
    } while (!hc_window_is_usable(cell->knowledge, ue, *window));
    hc_know_window(cell->knowledge, ue, *window);
    if (!cell->knowledge->detail_floats) bench_report_flat(cell, ue, 10);
}

/* No scheme here lets UEs borrow, so many windows hold none of their UE's own regions. */
TEST(no_grant_leaves_its_window_and_every_ue_is_served) {
    static const hc_coordination *const coordinations[] = {
        &hc_no_coordination, &hc_whispering,   &hc_uplink_ffr, &hc_no_coordination,
        &hc_downlink_ffr,    &hc_downlink_sfr, &hc_csr,        &hc_downlink_sfr};
    hc_mode_set modes;
    hc_mode_set_init(&modes, &(hc_mimo_config){HC_MIMO_S_PUSRC, 2, 2, 1, 2, false});
    hc_random random = test_random(0);
    for (uint32_t trial = 0; trial < 96; trial++) {
        const size_t kind = trial % 8, ues = 1 + hc_random_below(&random, 12);
        cell_bench cell = bench_create_with(trial / 8 % 2 ? "rr" : "pf",
                                            kind < 3 ? &hc_access_sc_fdma : &hc_access_ofdma, ues,
                                            BLOCKS, hc_cpu_widest_path(),
                                            (bench_options){.scheme = coordinations[kind],
                                                            .config = &schemes,
                                                            .has_windows = true,
                                                            .modes = kind == 7 ? &modes : NULL});
        hc_span windows[BENCH_MAX_UES];
        size_t grants[BENCH_MAX_UES] = {0};
        for (size_t ue = 0; ue < ues; ue++) tune_at_random(&cell, ue, &windows[ue], &random);
        for (int i = 0; i < 200; i++) {
            bench_schedule(&cell);
            for (const hc_grant *grant = cell.grants; grant < cell.grants + cell.grant_count;
                 grant++) {
                hc_block_set window = hc_blocks_of_span(windows[grant->ue]);
                assert_true(hc_blocks_take(&window, &grant->blocks));
                if (kind < 3)
                    assert_int_equal(hc_blocks_extent(&grant->blocks).count, grant->block_count);
                grants[grant->ue]++;
            }
        }
        for (size_t ue = 0; ue < ues; ue++) assert_true(grants[ue] >= 5);
        hc_arena_free(&cell.arena);
    }
}

/* Two UEs on the lower half, one on the upper, and one that reaches both. */
TEST(round_robin_shares_equally_where_the_windows_allow) {
    for (size_t access = 0; access < 2; access++) {
        cell_bench cell = bench_create_with("rr", access ? &hc_access_sc_fdma : &hc_access_ofdma, 4,
                                            BLOCKS, HC_CPU_C, (bench_options){.has_windows = true});
        for (size_t ue = 0; ue < 3; ue++)
            hc_know_window(cell.knowledge, ue, (hc_span){ue / 2 * 24, 24});
        double blocks[4] = {0};
        for (int i = 0; i < 2000; i++) {
            bench_schedule(&cell);
            for (size_t k = 0; k < cell.grant_count; k++)
                blocks[cell.grants[k].ue] += cell.grants[k].block_count / 2000.0;
        }
        assert_near(blocks[0] + blocks[1] + blocks[2] + blocks[3], BLOCKS, 1e-6);
        for (size_t ue = 0; ue < 4; ue++) assert_near(blocks[ue], 12, 2);
        hc_arena_free(&cell.arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_grant_leaves_its_window_and_every_ue_is_served),
        cmocka_unit_test(round_robin_shares_equally_where_the_windows_allow)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
