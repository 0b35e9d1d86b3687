#include "algebra.h"
#include "base/units.h"
#include "phyabs/mimo/reporter.h"

enum { TONES = 21, SUBBANDS = 8 };
#define OVER_GAP hc_from_db(-2)

static const hc_span subbands[SUBBANDS] = {{0, 1}, {1, 1},  {2, 3},  {5, 4},
                                           {9, 5}, {14, 4}, {18, 2}, {20, 1}};

typedef struct {
    hc_arena arena;
    hc_mode_set modes;
    hc_tone_matrix channel;
    hc_stream_report reports[SUBBANDS];
    uint32_t bits;
} scene;

/* On every CPU path, and twice by each reporter, all with the same result. */
static void report(scene *s, bool is_fast, const hc_cqi_quantiser *cqi) {
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        hc_reporter *const reporter = hc_reporter_create(&s->modes, TONES, path, &s->arena);
        hc_stream_report again[SUBBANDS];
        require(reporter);
        s->bits = hc_report_streams(reporter, s->channel, subbands, SUBBANDS, is_fast, cqi,
                                    path == HC_CPU_C ? s->reports : again);
        hc_report_streams(reporter, s->channel, subbands, SUBBANDS, is_fast, cqi, again);
        for (size_t i = 0; i < SUBBANDS; i++) {
            assert_int_equal(again[i].mode, s->reports[i].mode);
            assert_memory_equal(again[i].order, s->reports[i].order, sizeof again->order);
            assert_memory_equal(again[i].sinr, s->reports[i].sinr, sizeof again->sinr);
        }
    }
    require(s->bits <= hc_most_report_bits(&s->modes, SUBBANDS, cqi ? cqi->bits : 0));
}

/* The same seed gives every scheme the same channel. */
static void start(scene *s, hc_mimo_config config, double snr_db) {
    hc_random random = test_random(0);
    hc_arena_free(&s->arena);
    s->arena = (hc_arena){0};
    hc_mode_set_init(&s->modes, &config);
    s->channel = draw_matrix(&s->arena, config.rx_antennas, config.tx_antennas, TONES,
                             hc_from_db(snr_db), &random);
    report(s, false, NULL);
}

static matrix precoded(const scene *s, size_t mode, size_t tone) {
    return product(on_tone(s->channel, tone), from_precoder(&s->modes.at[mode].precoder[tone % 2]));
}

static double stream_bits(const scene *s, size_t mode, hc_span tones, uint32_t present,
                          size_t stream) {
    double sum = 0;
    for (size_t tone = tones.first; tone < tones.first + tones.count; tone++)
        sum += log2(1 + mmse_sinr(precoded(s, mode, tone), present, stream));
    return sum / (double)tones.count;
}

static double mode_bits(const scene *s, size_t mode, hc_span tones, double gain) {
    double sum = 0;
    for (size_t tone = tones.first; tone < tones.first + tones.count; tone++)
        sum += capacity(columns_of(precoded(s, mode, tone), ALL_STREAMS, sqrt(gain)));
    return sum / (double)tones.count;
}

static double step_bits(const hc_stream_report *of, double gain) {
    double sum = 0;
    for (size_t step = 0; step < of->steps; step++) sum += log2(1 + gain * of->sinr[step]);
    return sum;
}

static void check_steps(const scene *s, const hc_stream_report *of, hc_span tones) {
    const hc_mode *const mode = &s->modes.at[of->mode];
    uint32_t left = (1U << mode->rank) - 1;
    assert_int_equal(of->steps, mode->rank);
    for (size_t step = 0; step < of->steps; step++) {
        const uint32_t present = mode->kind == HC_MODE_ANY ? ALL_STREAMS : left;
        const double bits = log2(1.0 + of->sinr[step]);
        require(left >> of->order[step] & 1);
        assert_near(bits, stream_bits(s, of->mode, tones, present, of->order[step]), 1e-3);
        left ^= 1U << of->order[step];
        for (size_t other = 0; other < mode->rank; other++)
            if (left >> other & 1)
                require(stream_bits(s, of->mode, tones, present, other) < bits + 1e-3);
    }
    if (mode->kind != HC_MODE_ANY)
        assert_near(step_bits(of, 1), mode_bits(s, of->mode, tones, 1), 1e-3);
}

static void check_choice(const scene *s, const hc_stream_report *of, hc_span tones) {
    const double rate = mode_bits(s, of->mode, tones, OVER_GAP), first = log2(1.0 + of->sinr[0]);
    for (size_t mode = 0; mode < s->modes.count; mode++) {
        if (s->modes.at[mode].kind == HC_MODE_ONE_UE)
            require(mode_bits(s, mode, tones, OVER_GAP) < rate + 1e-3);
        else
            for (size_t stream = 0; stream < s->modes.at[mode].rank; stream++)
                require(stream_bits(s, mode, tones, ALL_STREAMS, stream) < first + 1e-3);
    }
}

static void for_every_size(hc_mimo_scheme scheme, void (*check)(scene *)) {
    scene s = {0};
    for (uint32_t tx = 2; tx <= SIZE; tx *= 2)
        for (uint32_t rx = scheme == HC_MIMO_SM ? 2 : 1; rx <= SIZE; rx *= 2)
            for (int snr_db = -10; snr_db <= 20; snr_db += 15) {
                const uint32_t precoders = snr_db < 0 ? 1 : hc_most_precoders(tx);
                start(&s, (hc_mimo_config){scheme, tx, rx, precoders, tx, true}, snr_db);
                check(&s);
            }
    hc_arena_free(&s.arena);
}

static void check_closed_loop(scene *s) {
    for (size_t i = 0; i < SUBBANDS; i++) {
        check_steps(s, &s->reports[i], subbands[i]);
        check_choice(s, &s->reports[i], subbands[i]);
    }
}

TEST(steps_are_best_first_on_the_best_mode_and_add_up_to_the_capacity) {
    for (hc_mimo_scheme scheme = HC_MIMO_PRECODING; scheme <= HC_MIMO_S_PUSRC; scheme++)
        for_every_size(scheme, check_closed_loop);
}

/* Alamouti's code gathers the power of all its paths. */
static double codeword_bits(const scene *s, size_t mode, hc_span tones) {
    const size_t rank = s->modes.at[mode].rank;
    double sum = 0;
    if (s->modes.at[mode].kind == HC_MODE_LAYERS) {
        for (size_t i = 0; i < rank; i++) sum += stream_bits(s, mode, tones, ALL_STREAMS, i);
        return sum / (double)rank;
    }
    for (size_t tone = tones.first; tone < tones.first + tones.count; tone++) {
        const matrix g = gram_of(precoded(s, mode, tone));
        sum += log2(1 + creal(g.at[0][0] + g.at[1][1]));
    }
    return sum / (double)tones.count;
}

static void check_open_loop(scene *s) {
    for (size_t i = 0; i < SUBBANDS; i++) {
        assert_int_equal(s->reports[i].mode, s->reports->mode);
        assert_int_equal(s->reports[i].steps, 1);
        assert_near(step_bits(&s->reports[i], 1), codeword_bits(s, s->reports->mode, subbands[i]),
                    1e-3);
    }
}

TEST(open_loop_modes_report_their_one_codeword) {
    for_every_size(HC_MIMO_STTD, check_open_loop);
    for_every_size(HC_MIMO_SM, check_open_loop);
}

TEST(a_fast_ue_takes_diversity_when_weak_and_layers_when_strong) {
    scene s = {0};
    for (int snr_db = -10; snr_db <= 30; snr_db += 40) {
        start(&s, (hc_mimo_config){HC_MIMO_ADAPTIVE, 2, 2, 1, 2}, snr_db);
        report(&s, true, NULL);
        check_open_loop(&s);
        assert_int_equal(s.modes.at[s.reports->mode].kind,
                         snr_db < 0 ? HC_MODE_ALAMOUTI : HC_MODE_LAYERS);
    }
    hc_arena_free(&s.arena);
}

TEST(a_slow_ue_takes_precoding_where_it_beats_s_pusrc) {
    scene adaptive = {0}, plain = {0};
    size_t precoded_count = 0;
    start(&adaptive, (hc_mimo_config){HC_MIMO_ADAPTIVE, 2, 2, 2, 2}, 5);
    start(&plain, (hc_mimo_config){HC_MIMO_S_PUSRC, 2, 2, 2, 2}, 5);
    for (size_t i = 0; i < SUBBANDS; i++) {
        const hc_stream_report *const chosen = &adaptive.reports[i];
        const double gain = step_bits(chosen, OVER_GAP) - step_bits(&plain.reports[i], OVER_GAP);
        const bool is_precoded = adaptive.modes.at[chosen->mode].kind == HC_MODE_ONE_UE;
        check_steps(&adaptive, chosen, subbands[i]);
        require(is_precoded ? gain > 0 : gain == 0);
        precoded_count += is_precoded;
    }
    assert_in_range(precoded_count, 1, SUBBANDS - 1);
    hc_arena_free(&adaptive.arena);
    hc_arena_free(&plain.arena);
}

/* 16 levels 2 dB apart. */
TEST(a_cut_and_quantised_report_has_the_first_steps_at_their_nearest_levels) {
    hc_cqi_quantiser cqi;
    hc_cqi_init(&cqi, &(hc_cqi_config){4, -8, 22});
    scene whole = {0}, cut = {0};
    start(&whole, (hc_mimo_config){HC_MIMO_S_PUSRC, 4, 4, 4, 4}, 10);
    start(&cut, (hc_mimo_config){HC_MIMO_S_PUSRC, 4, 4, 4, 2}, 10);
    report(&cut, false, &cqi);
    for (size_t i = 0; i < SUBBANDS; i++) {
        assert_int_equal(cut.reports[i].steps, 2);
        assert_memory_equal(cut.reports[i].order, whole.reports[i].order, 2);
        for (size_t step = 0; step < 2; step++)
            assert_near(hc_to_db(cut.reports[i].sinr[step]),
                        2 * round(hc_to_db(whole.reports[i].sinr[step]) / 2), 1e-4);
    }
    hc_arena_free(&whole.arena);
    hc_arena_free(&cut.arena);
}

/* Mode, then streams (24 orders of four, 12 of two, 6 sets of two), then 4 bits for each SINR. */
TEST(a_report_costs_only_the_fields_that_its_scheme_needs) {
    static const struct {
        hc_mimo_config config;
        bool is_fast;
        uint32_t bits;
    } cases[] = {{{HC_MIMO_STTD, 4, 2}, false, SUBBANDS * 4},
                 {{HC_MIMO_SM, 4, 4}, false, SUBBANDS * 4},
                 {{HC_MIMO_PRECODING, 4, 1}, false, SUBBANDS * (4 + 0 + 4)},
                 {{HC_MIMO_PARC, 2, 2}, false, SUBBANDS * (0 + 1 + 8)},
                 {{HC_MIMO_PU2RC, 4, 4, 1, 4}, false, SUBBANDS * (0 + 0 + 16)},
                 {{HC_MIMO_PU2RC, 4, 4, 2, 2}, false, SUBBANDS * (1 + 3 + 8)},
                 {{HC_MIMO_S_PUSRC, 4, 4, 1, 4}, false, SUBBANDS * (0 + 5 + 16)},
                 {{HC_MIMO_S_PUSRC, 4, 4, 16, 2}, false, SUBBANDS * (4 + 4 + 8)},
                 {{HC_MIMO_ADAPTIVE, 2, 2, 1, 2}, true, 2 + SUBBANDS * 4}};
    hc_cqi_quantiser cqi;
    hc_cqi_init(&cqi, &(hc_cqi_config){4, -8, 22});
    scene s = {0};
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        start(&s, cases[i].config, 10);
        report(&s, cases[i].is_fast, &cqi);
        assert_int_equal(s.bits, cases[i].bits);
        assert_int_equal(hc_most_report_bits(&s.modes, SUBBANDS, 4),
                         cases[i].is_fast ? 1 + SUBBANDS * (3 + 1 + 8) : s.bits);
    }
    hc_arena_free(&s.arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_are_best_first_on_the_best_mode_and_add_up_to_the_capacity),
        cmocka_unit_test(open_loop_modes_report_their_one_codeword),
        cmocka_unit_test(a_fast_ue_takes_diversity_when_weak_and_layers_when_strong),
        cmocka_unit_test(a_slow_ue_takes_precoding_where_it_beats_s_pusrc),
        cmocka_unit_test(a_cut_and_quantised_report_has_the_first_steps_at_their_nearest_levels),
        cmocka_unit_test(a_report_costs_only_the_fields_that_its_scheme_needs)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
