/* Several codewords per UE, in one cell. */
#include "cell_bench.h"

static cell_bench bench_of(const char *priority, const hc_mode_set *modes, size_t ues,
                           uint32_t blocks) {
    return bench_create_with(
        priority, &hc_access_ofdma, ues, blocks, hc_cpu_widest_path(),
        (bench_options){.modes = modes,
                        .search = blocks % 4 == 0 ? HC_ALLOCATE_GREEDILY : HC_ALLOCATE_EXACTLY});
}

static void report(const cell_bench *cell, size_t ue, const hc_stream_report *by_block) {
    float values[HC_MAX_BLOCKS * (1 + sizeof *by_block / sizeof(float))] = {0};
    memcpy(values + cell->block_count, by_block, cell->block_count * sizeof *by_block);
    hc_know_channel(cell->knowledge, ue, values);
}

/* The orders of 4.3.5, with streams counted from 0. UE 1 is best on its first two, and UE 0 on its
 * second, which it cannot have without its first. */
TEST(the_example_of_the_proposal_gets_a_codeword_and_an_mcs_per_stream) {
    hc_mode_set modes;
    hc_mode_set_init(&modes, &(hc_mimo_config){HC_MIMO_S_PUSRC, 4, 4, 1, 4, false});
    cell_bench cell = bench_of("max_ci", &modes, 3, 1);
    report(&cell, 0, &(hc_stream_report){0, 4, {2, 0, 3, 1}, {0.3F, 8, 0.3F, 0.3F}});
    report(&cell, 1, &(hc_stream_report){0, 4, {1, 2, 0, 3}, {20, 60, 0.5F, 0.3F}});
    report(&cell, 2, &(hc_stream_report){0, 4, {3, 1, 0, 2}, {10, 1, 1, 1}});
    bench_schedule(&cell);
    const hc_block_streams *const block = cell.scratch.streams;
    assert_int_equal(block->used, 0xf);
    assert_memory_equal(block->holder, ((uint32_t[]){1, 1, 1, 2}), sizeof block->holder);
    assert_memory_equal(block->codeword, ((uint8_t[]){2, 0, 1, 0}), sizeof block->codeword);
    assert_int_equal(cell.grant_count, 4);
    for (size_t i = 0; i < 4; i++) {
        assert_near(cell.grants[i].predicted_sinr, ((double[]){20, 60, 0.5, 10})[i], 1e-4);
        assert_int_equal(cell.grants[i].twelfths, 3);
    }
    assert_true(cell.grants[1].format->mcs > cell.grants[0].format->mcs);

    /* Its second codeword comes again as its first step; with one process left, one new one
     * follows. */
    const hc_grant failed = cell.grants[1];
    cell.requests[1].resends[0] = &failed;
    cell.requests[1].idle_processes = 1;
    cell.subframe = 1;
    bench_schedule(&cell);
    assert_true(cell.grants[0].is_resend && cell.grants[0].format == failed.format);
    assert_int_equal(block->used, 0xe);
    assert_true(block->codeword[1] == 0 && block->codeword[2] == 1);
    hc_arena_free(&cell.arena);
}

static hc_stream_report random_report(const hc_mode_set *modes, bool is_fast, uint8_t lone_mode,
                                      hc_random *random) {
    hc_stream_report made = {.mode = lone_mode, .steps = 1, .order = {0, 1, 2, 3}};
    const bool is_lone =
        modes->config.scheme <= HC_MIMO_SM || (modes->config.scheme == HC_MIMO_ADAPTIVE && is_fast);
    while (!is_lone && modes->at[made.mode = (uint8_t)hc_random_below(random, modes->count)].kind <
                           HC_MODE_ONE_UE)
        continue;
    for (size_t i = 0; i < HC_MAX_ANTENNAS; i++)
        made.sinr[i] = (float)hc_from_db(5 + 7 * hc_random_normal(random));
    if (is_lone) return made;
    const uint32_t rank = modes->at[made.mode].rank;
    made.steps = (uint8_t)(1 + hc_random_below(random, rank));
    for (uint32_t i = 0; i < rank; i++) {
        const uint32_t other = i + hc_random_below(random, rank - i);
        const uint8_t moved = made.order[other];
        made.order[other] = made.order[i];
        made.order[i] = moved;
    }
    return made;
}

/* Each grant has one stream on each of its blocks. A UE's codewords follow its steps, which under
 * cancellation are a prefix of its order. */
static void assert_constraints(const cell_bench *cell, const hc_mode_set *modes) {
    size_t streams_granted = 0, streams_used = 0;
    for (size_t block = 0; block < cell->block_count; block++) {
        const hc_block_streams *const streams = &cell->scratch.streams[block];
        const hc_mode_kind kind = modes->at[streams->mode].kind;
        streams_used += hc_stream_count(streams->used);
        for (size_t i = 0, codeword = 0, step = 0; i < cell->grant_count; i++, codeword++) {
            const hc_grant *const grant = &cell->grants[i];
            if (i > 0 && grant->ue != grant[-1].ue) codeword = step = 0;
            if (!hc_blocks_has(&grant->blocks, block)) continue;
            const hc_stream_report *const said =
                (const hc_stream_report *)cell->knowledge->ues[grant->ue].details + block;
            while (kind == HC_MODE_ANY && step < said->steps &&
                   (!hc_has_stream(streams->used, said->order[step]) ||
                    streams->holder[said->order[step]] != grant->ue))
                step++;
            require(step < said->steps);
            const uint8_t stream = said->order[step++];
            assert_true(hc_has_stream(streams->used, stream) &&
                        streams->holder[stream] == grant->ue);
            assert_int_equal(streams->codeword[stream], codeword);
            assert_true(said->mode == streams->mode || (grant->is_resend && kind < HC_MODE_ONE_UE));
            assert_int_equal(grant->format->symbols,
                             144 * grant->block_count *
                                 (kind == HC_MODE_LAYERS ? modes->at[streams->mode].rank : 1));
            for (size_t other = 0; kind <= HC_MODE_ONE_UE && other < HC_MAX_ANTENNAS; other++)
                assert_true(!hc_has_stream(streams->used, other) ||
                            streams->holder[other] == grant->ue);
            streams_granted++;
        }
    }
    assert_int_equal(streams_granted, streams_used);
}

static void request_at_random(cell_bench *cell, const hc_mode_set *modes, hc_grant *failed,
                              hc_random *random) {
    for (uint32_t ue = 0; ue < cell->ue_count; ue++) {
        hc_stream_report reports[HC_MAX_BLOCKS];
        const uint8_t lone_mode = hc_first_mode(
            modes, modes->config.scheme == HC_MIMO_SM ||
                           (modes->config.scheme == HC_MIMO_ADAPTIVE && hc_random_below(random, 2))
                       ? HC_MODE_LAYERS
                       : HC_MODE_ALAMOUTI);
        for (size_t block = 0; block < cell->block_count; block++)
            reports[block] = random_report(modes, ue % 2, lone_mode, random);
        report(cell, ue, reports);
        cell->requests[ue] = (hc_request){
            .ue = ue,
            .idle_processes = 1 + hc_random_below(random, 5),
            .ready_bits = ((float[]){0, 100, 3000, INFINITY})[hc_random_below(random, 4)]};
    }
    memcpy(failed, cell->grants, sizeof cell->grants);
    for (size_t i = 0; i < cell->grant_count; i++) {
        const hc_grant **place = cell->requests[failed[i].ue].resends;
        while (*place) place++;
        if (hc_random_below(random, 3) == 0) *place = &failed[i];
    }
}

TEST(new_and_repeated_codewords_keep_the_constraints_under_every_scheme) {
    hc_random random = test_random(0);
    size_t resends = 0;
    for (uint32_t trial = 0; trial < 56; trial++) {
        const uint32_t antennas = trial / 7 % 2 ? 4 : 2;
        hc_mode_set modes;
        hc_mode_set_init(&modes, &(hc_mimo_config){HC_MIMO_STTD + trial % 7, antennas, antennas, 2,
                                                   antennas, true});
        cell_bench cell =
            bench_of(hc_priority_name(trial / 14), &modes, 1 + hc_random_below(&random, 8),
                     1 + hc_random_below(&random, 6));
        hc_grant failed[HC_COUNT(cell.grants)];
        for (int subframe = 0; subframe < 60; subframe++) {
            request_at_random(&cell, &modes, failed, &random);
            bench_schedule(&cell);
            assert_constraints(&cell, &modes);
            size_t new_grants[BENCH_MAX_UES] = {0};
            for (const hc_grant *grant = cell.grants; grant < cell.grants + cell.grant_count;
                 grant++) {
                resends += grant->is_resend;
                if (grant->is_resend) continue;
                assert_true(cell.requests[grant->ue].ready_bits > 0);
                assert_true(++new_grants[grant->ue] <= cell.requests[grant->ue].idle_processes);
            }
        }
        hc_arena_free(&cell.arena);
    }
    assert_true(resends > 1000);
}

/* At 10 dB a stream carries about 370 bits on a block. */
TEST(a_small_packet_takes_its_best_block_and_only_the_streams_that_it_needs) {
    hc_mode_set modes;
    hc_mode_set_init(&modes, &(hc_mimo_config){HC_MIMO_S_PUSRC, 2, 2, 1, 2, false});
    cell_bench cell = bench_of("pf", &modes, 1, 3);
    report(&cell, 0,
           (hc_stream_report[]){
               {0, 2, {0, 1}, {5, 5}}, {0, 2, {1, 0}, {10, 10}}, {0, 2, {0, 1}, {7, 7}}});
    for (size_t streams = 1; streams <= 2; streams++) {
        cell.requests[0].ready_bits = 270 * (float)streams;
        bench_schedule(&cell);
        assert_int_equal(cell.grant_count, streams);
        assert_int_equal(cell.grants[0].blocks.words[0], 0x2);
        assert_int_equal(cell.scratch.streams[1].used, streams == 1 ? 0x2 : 0x3);
    }
    hc_arena_free(&cell.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_example_of_the_proposal_gets_a_codeword_and_an_mcs_per_stream),
        cmocka_unit_test(new_and_repeated_codewords_keep_the_constraints_under_every_scheme),
        cmocka_unit_test(a_small_packet_takes_its_best_block_and_only_the_streams_that_it_needs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
