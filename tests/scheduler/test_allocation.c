#include "cell_bench.h"

static const hc_access *const accesses[] = {&hc_access_ofdma, &hc_access_sc_fdma};

static double rayleigh_power(hc_random *random) { return -log(hc_random_uniform(random)); }

/* Each takes its turn at its peaks: the mean of the best of 10 exponentials is 1 + 1/2 + ... +
 * 1/10. */
TEST(proportional_fair_rides_the_peaks) {
    enum { UES = 10, SUBFRAMES = 30000 };
    for (size_t access = 0; access < HC_COUNT(accesses); access++) {
        cell_bench cell = bench_create("pf", accesses[access], UES, 1, hc_cpu_widest_path());
        hc_random random = test_random(0);
        double share[UES] = {0}, mean_scheduled = 0;
        for (int i = 0; i < SUBFRAMES; i++) {
            double fade[UES];
            for (size_t ue = 0; ue < UES; ue++)
                bench_report_flat(&cell, ue, 3 * (fade[ue] = rayleigh_power(&random)));
            bench_schedule(&cell);
            share[cell.grants[0].ue] += 1.0 / SUBFRAMES;
            mean_scheduled += fade[cell.grants[0].ue] / SUBFRAMES;
        }
        for (size_t ue = 0; ue < UES; ue++) assert_near(share[ue], 0.1, 0.005);
        assert_near(mean_scheduled, 2.93, 0.04);
        hc_arena_free(&cell.arena);
    }
}

static void assert_equal_shares(cell_bench *cell, double tolerance) {
    enum { SUBFRAMES = 3000 };
    double share[BENCH_MAX_UES] = {0};
    for (size_t ue = 0; ue < cell->ue_count; ue++)
        bench_report_flat(cell, ue, hc_from_db((double)(ue % 7) * 3));
    for (int i = 0; i < SUBFRAMES; i++) {
        bench_schedule(cell);
        size_t used = 0;
        for (const hc_grant *grant = cell->grants; grant < cell->grants + cell->grant_count;
             grant++) {
            share[grant->ue] += grant->block_count / (double)(SUBFRAMES * cell->block_count);
            used += grant->block_count;
        }
        assert_int_equal(used, cell->block_count);
    }
    for (size_t ue = 0; ue < cell->ue_count; ue++)
        assert_near(share[ue] * (double)cell->ue_count, 1, tolerance);
    hc_arena_free(&cell->arena);
}

TEST(round_robin_shares_equally_and_idles_nothing) {
    static const uint32_t cases[][2] = {{1, 22}, {7, 22}, {10, 46}, {30, 6}, {23, 22}};
    for (size_t access = 0; access < HC_COUNT(accesses); access++)
        for (size_t i = 0; i < HC_COUNT(cases); i++) {
            cell_bench cell =
                bench_create("rr", accesses[access], cases[i][0], cases[i][1], HC_CPU_C);
            assert_equal_shares(&cell, 0.01);
        }
}

/* On channels that do not change, maximising the sum of log rates gives equal shares. */
TEST(proportional_fair_shares_a_still_channel_equally) {
    for (size_t access = 0; access < HC_COUNT(accesses); access++) {
        cell_bench cell = bench_create("pf", accesses[access], 7, 24, HC_CPU_C);
        assert_equal_shares(&cell, 0.1);
    }
}

TEST(max_ci_gives_each_block_to_its_best_ue) {
    for (size_t access = 0; access < HC_COUNT(accesses); access++) {
        cell_bench cell = bench_create("max_ci", accesses[access], 3, 6, hc_cpu_widest_path());
        hc_know_channel(cell.knowledge, 0, (float[]){9, 8, 1, 1, 1, 1});
        hc_know_channel(cell.knowledge, 1, (float[]){2, 2, 2, 2, 2, 2});
        hc_know_channel(cell.knowledge, 2, (float[]){1, 1, 4, 5, 6, 3});
        bench_schedule(&cell);
        assert_int_equal(cell.grant_count, 2);
        for (size_t i = 0; i < 2; i++)
            assert_int_equal(cell.grants[i].blocks.words[0], cell.grants[i].ue == 0 ? 0x03 : 0x3c);
        hc_arena_free(&cell.arena);
    }
}

/* With power for one block at 0 dB, four blocks are at -6 dB: the end of the MCS table. */
TEST(a_ue_at_its_power_cap_takes_few_blocks) {
    cell_bench cell = bench_create("pf", &hc_access_sc_fdma, 1, 46, HC_CPU_C);
    hc_know_power(cell.knowledge, 0, 1, 1);
    bench_report_flat(&cell, 0, 1);
    bench_schedule(&cell);
    assert_in_range(cell.grants[0].block_count, 2, 5);
    hc_arena_free(&cell.arena);
}

/* Rate grows with bandwidth at a fixed total power, so long as the SINR stays inside the table. */
TEST(a_lone_ue_at_its_power_cap_still_takes_the_band) {
    for (int sinr_db = 20; sinr_db <= 30; sinr_db++) {
        cell_bench cell = bench_create("pf", &hc_access_sc_fdma, 1, 92, HC_CPU_C);
        hc_know_power(cell.knowledge, 0, 1, 1);
        bench_report_flat(&cell, 0, hc_from_db(sinr_db));
        bench_schedule(&cell);
        assert_int_equal(cell.grants[0].block_count, 92);
        hc_arena_free(&cell.arena);
    }
}

/* At 10 dB a block carries about 370 bits, so each packet of 500 takes two. */
TEST(small_packets_take_only_the_blocks_that_they_need) {
    for (size_t access = 0; access < HC_COUNT(accesses); access++)
        for (size_t priority = 0; hc_priority_name(priority); priority++) {
            cell_bench cell =
                bench_create(hc_priority_name(priority), accesses[access], 6, 24, HC_CPU_C);
            for (size_t ue = 0; ue < 6; ue++) {
                bench_report_flat(&cell, ue, 10);
                cell.requests[ue].ready_bits = 500;
            }
            bench_schedule(&cell);
            assert_int_equal(cell.grant_count, 6);
            for (size_t i = 0; i < 6; i++) {
                assert_int_equal(cell.grants[i].block_count, 2);
                assert_in_range(cell.grants[i].format->payload_bits, 500, 580);
            }
            hc_arena_free(&cell.arena);
        }
}

TEST(a_packet_near_its_deadline_beats_a_better_channel) {
    static const char *const priorities[] = {"pf", "delay"};
    for (uint32_t winner = 0; winner < 2; winner++) {
        cell_bench cell = bench_create(priorities[winner], &hc_access_ofdma, 2, 1, HC_CPU_C);
        bench_report_flat(&cell, 0, 100);
        bench_report_flat(&cell, 1, 1);
        cell.requests[1].urgency = 0.8F;
        bench_schedule(&cell);
        assert_int_equal(cell.grants[0].ue, winner);
        hc_arena_free(&cell.arena);
    }
}

static void assert_valid(const cell_bench *cell, bool contiguous) {
    hc_block_set free = hc_blocks_of_span((hc_span){0, cell->block_count});
    uint64_t served = 0;
    for (const hc_grant *grant = cell->grants; grant < cell->grants + cell->grant_count; grant++) {
        const hc_request *const request = &cell->requests[grant->ue];
        uint16_t blocks[HC_MAX_BLOCKS];
        assert_true(hc_blocks_take(&free, &grant->blocks));
        assert_int_equal(hc_blocks_list(&grant->blocks, blocks), grant->block_count);
        assert_int_equal(grant->format->symbols, 144 * grant->block_count);
        if (contiguous)
            assert_int_equal(hc_blocks_extent(&grant->blocks).count, grant->block_count);
        assert_false(served >> grant->ue & 1);
        served |= UINT64_C(1) << grant->ue;
        assert_int_equal(grant->is_resend, request->resends[0] != NULL);
        if (request->resends[0]) assert_ptr_equal(grant->format, request->resends[0]->format);
        assert_true(request->resends[0] || request->ready_bits > 0);
    }
    for (size_t ue = 0; ue < cell->ue_count; ue++)
        assert_true(!cell->requests[ue].resends[0] || served >> ue & 1);
}

/* Random reports, headroom, stalls and retransmissions. Returns a digest of all grants. */
static uint64_t run_at_random(cell_bench *cell, bool contiguous, hc_random random) {
    uint64_t digest = 0;
    hc_grant failed[HC_MAX_BLOCKS];
    for (int subframe = 0; subframe < 40; subframe++) {
        for (uint32_t ue = 0; ue < cell->ue_count; ue++) {
            float report[HC_MAX_BLOCKS];
            const double mean = hc_from_db(15 * hc_random_normal(&random));
            for (size_t i = 0; i < cell->block_count; i++)
                report[i] = (float)(mean * rayleigh_power(&random));
            hc_know_channel(cell->knowledge, ue, report);
            hc_know_power(cell->knowledge, ue, 1, (float)(1 + 9 * rayleigh_power(&random)));
            const float ready_bits[] = {0, 100, 3000, INFINITY, INFINITY};
            cell->requests[ue] = (hc_request){{NULL},
                                              ue,
                                              1,
                                              ready_bits[hc_random_below(&random, 5)],
                                              (float)hc_random_uniform(&random),
                                              false};
        }
        memcpy(failed, cell->grants, sizeof failed);
        for (size_t i = 0; i < cell->grant_count; i++)
            if (hc_random_below(&random, 3) == 0)
                cell->requests[failed[i].ue].resends[0] = &failed[i];
        bench_schedule(cell);
        assert_valid(cell, contiguous);
        for (const hc_grant *grant = cell->grants; grant < cell->grants + cell->grant_count;
             grant++)
            digest = digest * 31 + grant->blocks.words[0] + grant->ue + grant->format->mcs;
    }
    hc_arena_free(&cell->arena);
    return digest;
}

TEST(grants_are_valid_and_the_same_on_every_path) {
    hc_random random = test_random(1);
    for (uint32_t trial = 0; trial < 24; trial++) {
        const size_t ues = 1 + hc_random_below(&random, BENCH_MAX_UES), access = trial % 2;
        const uint32_t blocks = 1 + hc_random_below(&random, 100);
        uint64_t digests[HC_CPU_PATHS] = {0};
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            cell_bench cell =
                bench_create(hc_priority_name(trial / 2 % 4), accesses[access], ues, blocks, path);
            digests[path] = run_at_random(&cell, access == 1, test_random(2 + trial));
            assert_int_equal(digests[path], digests[HC_CPU_C]);
        }
    }
}

/* The first grow in one step, and the second block by block. */
TEST(endless_data_gets_the_runs_of_very_much_data) {
    enum { UES = 9, BLOCKS = 70 };
    hc_random random = test_random(30);
    cell_bench cells[] = {bench_create("pf", &hc_access_sc_fdma, UES, BLOCKS, HC_CPU_C),
                          bench_create("pf", &hc_access_sc_fdma, UES, BLOCKS, HC_CPU_C)};
    for (int subframe = 0; subframe < 200; subframe++) {
        for (size_t ue = 0; ue < UES; ue++) {
            float report[BLOCKS];
            for (size_t i = 0; i < BLOCKS; i++)
                report[i] = i % 4 ? report[i - 1] : (float)(5 * rayleigh_power(&random));
            const float full_power_blocks = (float)(20 * rayleigh_power(&random));
            cells[1].requests[ue].ready_bits = 1e9F;
            for (size_t i = 0; i < 2; i++) {
                hc_know_channel(cells[i].knowledge, ue, report);
                hc_know_power(cells[i].knowledge, ue, 1, 1 + full_power_blocks);
            }
        }
        for (size_t i = 0; i < 2; i++) bench_schedule(&cells[i]);
        assert_int_equal(cells[0].grant_count, cells[1].grant_count);
        for (size_t i = 0; i < cells[0].grant_count; i++) {
            assert_int_equal(cells[0].grants[i].ue, cells[1].grants[i].ue);
            assert_memory_equal(&cells[0].grants[i].blocks, &cells[1].grants[i].blocks,
                                sizeof(hc_block_set));
        }
    }
    for (size_t i = 0; i < 2; i++) hc_arena_free(&cells[i].arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(proportional_fair_rides_the_peaks),
        cmocka_unit_test(round_robin_shares_equally_and_idles_nothing),
        cmocka_unit_test(proportional_fair_shares_a_still_channel_equally),
        cmocka_unit_test(max_ci_gives_each_block_to_its_best_ue),
        cmocka_unit_test(a_ue_at_its_power_cap_takes_few_blocks),
        cmocka_unit_test(a_lone_ue_at_its_power_cap_still_takes_the_band),
        cmocka_unit_test(small_packets_take_only_the_blocks_that_they_need),
        cmocka_unit_test(a_packet_near_its_deadline_beats_a_better_channel),
        cmocka_unit_test(grants_are_valid_and_the_same_on_every_path),
        cmocka_unit_test(endless_data_gets_the_runs_of_very_much_data),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
