#include <complex.h>

#include "stream_rig.h"

static const layout layouts[] = {{2, 2, HC_MODE_ONE_UE, 1, {0x7f, 0x7f}},
                                 {1, 2, HC_MODE_ANY, 1, {0x14}},
                                 {2, 4, HC_MODE_PREFIXES, 1, {0x3c, 0x66}},
                                 {4, 4, HC_MODE_PREFIXES, 1, {0x7a, 0x3c, 0x2d, 0x48}},
                                 {2, 2, HC_MODE_LAYERS, 2, {0x5a}},
                                 {4, 4, HC_MODE_LAYERS, 3, {0x36}},
                                 {2, 2, HC_MODE_ALAMOUTI, 1, {0x4c}}};

static double complex element(const rig *with, size_t row, size_t column, size_t tone) {
    return hc_tone_real(with->reception.channel, row, column)[tone] +
           I * hc_tone_imaginary(with->reception.channel, row, column)[tone];
}

static bool uses(const rig *with, size_t codeword, size_t tone) {
    return hc_blocks_has(&with->reception.codewords[codeword].blocks,
                         FIRST_BLOCK + tone / BLOCK_TONES);
}

/* h* (I + B B*)^-1 h, by Gaussian elimination. */
static double expected_sinr(const rig *with, size_t step, size_t column, size_t tone) {
    const size_t rows = with->reception.channel.rows;
    double complex r[HC_MAX_ANTENNAS][HC_MAX_ANTENNAS] = {{0}}, h[HC_MAX_ANTENNAS];
    for (size_t i = 0; i < rows; i++) r[i][i] = 1, h[i] = element(with, i, column, tone);
    for (size_t other = 0; other < with->reception.channel.columns; other++) {
        if (other == column || with->reception.kind == HC_MODE_ALAMOUTI) continue;
        if (other < step && decoded(with, other) && uses(with, other, tone)) continue;
        for (size_t i = 0; i < rows; i++)
            for (size_t j = 0; j < rows; j++)
                r[i][j] += element(with, i, other, tone) * conj(element(with, j, other, tone));
    }
    double sinr = 0;
    for (size_t k = 0; k < rows; k++) {
        sinr += creal(h[k] * conj(h[k]) / r[k][k]);
        for (size_t i = k + 1; i < rows; i++) {
            const double complex factor = r[i][k] / r[k][k];
            h[i] -= factor * h[k];
            for (size_t j = k; j < rows; j++) r[i][j] -= factor * r[k][j];
        }
    }
    return sinr;
}

static void check_step(const rig *with, size_t step) {
    float sinr[HC_MAX_ANTENNAS * TONES + HC_MAX_LANES] = {0};
    size_t count = 0;
    double sum = 0;
    for (size_t layer = 0; layer < with->reception.layers; layer++)
        for (size_t tone = 0; tone < TONES; tone++) {
            if (!uses(with, step, tone)) continue;
            double value = expected_sinr(with, step, step + layer, tone);
            if (with->reception.kind == HC_MODE_ALAMOUTI) value += expected_sinr(with, 0, 1, tone);
            sinr[count++] = (float)value;
            sum += value;
        }
    const double effective = hc_block_effective_sinr(&with->formats[step], sinr, count);
    assert_near(with->verdicts[step].mean_sinr * (double)count / sum, 1, 1e-3);
    assert_near(with->verdicts[step].verdict.effective_sinr / effective, 1, 1e-3);
}

TEST(each_step_has_the_sinr_of_the_streams_still_present) {
    for (size_t i = 0; i < HC_COUNT(layouts); i++) {
        rig with;
        set_up(&with, &layouts[i], (settings){.mode = MIESM, .path = hc_cpu_widest_path()});
        for (size_t failing = 0; failing < 16; failing++) {
            for (size_t step = 0; step < with.reception.count; step++)
                set_mcs(&with, step, failing >> step & 1 ? 27 : 0);
            fade(&with, 6);
            send_new(&with);
            for (size_t step = 0; step < with.reception.count; step++) check_step(&with, step);
        }
        hc_arena_free(&with.arena);
    }
}

/* One antenna hears two streams: the first at `first_db` over the second, which is at 20 dB. */
static void stack(rig *with, double first_db) {
    const hc_tone_matrix channel = with->reception.channel;
    for (size_t tone = 0; tone < TONES; tone++) {
        const double amplitudes[2] = {10 * sqrt(hc_from_db(first_db)), 10};
        for (size_t column = 0; column < 2; column++) {
            const double angle = 2 * HC_PI * hc_random_uniform(&with->fading);
            hc_tone_real(channel, 0, column)[tone] = (float)(amplitudes[column] * cos(angle));
            hc_tone_imaginary(channel, 0, column)[tone] = (float)(amplitudes[column] * sin(angle));
        }
    }
}

static const layout stacked = {1, 2, HC_MODE_ONE_UE, 1, {0x7f, 0x7f}};

TEST(only_a_decoded_codeword_is_cancelled) {
    for (size_t mode = MIESM; mode <= EXACT; mode++)
        for (size_t fails = 0; fails < 2; fails++) {
            rig with;
            set_up(&with, &stacked, (settings){.mode = mode, .path = hc_cpu_widest_path()});
            set_mcs(&with, 0, fails ? 24 : 4);
            set_mcs(&with, 1, 20);
            stack(&with, 6);
            send_new(&with);
            assert_int_equal(decoded(&with, 0), !fails);
            assert_int_equal(decoded(&with, 1), !fails);
            assert_near(with.verdicts[1].mean_sinr, fails ? 100 / 399.1 : 100, 0.01);
            hc_arena_free(&with.arena);
        }
}

/* MCS 7 carries 1.03 bits, above the capacity of one send at -1 dB. The second codeword is always
 * new, and needs the symbols of the very send that completes the first. */
TEST(a_retransmission_is_cancelled_once_it_decodes) {
    for (size_t mode = MIESM; mode <= EXACT; mode++)
        for (hc_harq_kind harq = HC_HARQ_NONE; hc_harq_name(harq); harq++) {
            rig with;
            set_up(&with, &stacked, (settings){mode, 0, harq, hc_cpu_widest_path()});
            set_mcs(&with, 0, 7);
            set_mcs(&with, 1, 20);
            while (!decoded(&with, 0) && with.states[0].memory.sends < MAX_SENDS) {
                stack(&with, -1);
                renew(&with, 1);
                send_again(&with);
                assert_int_equal(decoded(&with, 1), decoded(&with, 0));
            }
            assert_true(with.states[0].memory.sends > 1);
            assert_int_equal(decoded(&with, 0), harq != HC_HARQ_NONE);
            hc_arena_free(&with.arena);
        }
}

/* Returns the second rig's audited first sends, as a share of all the sends. */
static double expect_same_verdicts(const layout *shape, settings one, settings other, int sends) {
    rig rigs[2];
    set_up(&rigs[0], shape, one);
    set_up(&rigs[1], shape, other);
    const size_t count = rigs[0].reception.count;
    for (size_t i = 0; i < 2 * count; i++) set_mcs(&rigs[i % 2], i / 2, 11);
    for (int send = 0; send < sends; send++) {
        for (size_t i = 0; i < 2; i++) fade(&rigs[i], 2 + send % 6), send_next(&rigs[i]);
        for (size_t i = 0; i < count; i++) {
            const hc_stream_verdict *const a = &rigs[0].verdicts[i], *b = &rigs[1].verdicts[i];
            assert_int_equal(a->verdict.decoded, b->verdict.decoded);
            assert_near(a->verdict.effective_sinr, b->verdict.effective_sinr, 0);
            assert_near(a->mean_sinr, b->mean_sinr, 0);
        }
    }
    const hc_audit_count audited = total_of(hc_link_model_audit(rigs[1].model)->first);
    for (size_t i = 0; i < 2; i++) hc_arena_free(&rigs[i].arena);
    return (double)audited.sends / (double)count / sends;
}

TEST(an_audit_changes_no_verdict) {
    const settings plain = {MIESM, 0, HC_HARQ_IR, hc_cpu_widest_path()};
    const settings audited = {MIESM, 0.5, HC_HARQ_IR, hc_cpu_widest_path()};
    for (size_t i = 0; i < HC_COUNT(layouts); i++) {
        const double share = expect_same_verdicts(&layouts[i], plain, audited, 60);
        assert_true(share > 0 && share < 0.75);
    }
}

TEST(every_cpu_path_gives_the_same_verdicts) {
    for (size_t i = 0; i < HC_COUNT(layouts); i++)
        for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++)
            expect_same_verdicts(&layouts[i], (settings){EXACT, 0, HC_HARQ_CHASE, HC_CPU_C},
                                 (settings){EXACT, 0, HC_HARQ_CHASE, path}, 6);
}

static void expect_refusal(rig *with, const char *reason) {
    fade(with, 20);
    hc_link_model_decode_streams(with->model, &with->reception, &with->random, with->verdicts);
    assert_false(decoded(with, 0) || hc_link_model_ok(with->model, &error));
    assert_contains(error.text, reason);
    hc_arena_free(&with->arena);
}

TEST(a_reception_that_does_not_fit_is_refused) {
    rig with;
    set_up(&with, layouts, (settings){.mode = EXACT});
    with.reception.symbols_per_block = 100;
    expect_refusal(&with, "896 symbols for 700 resources");
    set_up(&with, layouts, (settings){.mode = EXACT});
    with.reception.blocks.count--;
    expect_refusal(&with, "codeword 0 lies outside");
    set_up(&with, layouts, (settings){.mode = EXACT});
    with.reception.blocks.count++;
    expect_refusal(&with, "24 tones; allowed: 1 to 21");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_step_has_the_sinr_of_the_streams_still_present),
        cmocka_unit_test(only_a_decoded_codeword_is_cancelled),
        cmocka_unit_test(a_retransmission_is_cancelled_once_it_decodes),
        cmocka_unit_test(an_audit_changes_no_verdict),
        cmocka_unit_test(every_cpu_path_gives_the_same_verdicts),
        cmocka_unit_test(a_reception_that_does_not_fit_is_refused)};
    return cmocka_run_group_tests(tests, load_table, free_table);
}
