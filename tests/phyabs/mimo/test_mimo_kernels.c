#include "algebra.h"
#include "phyabs/mimo/kernels.h"
#include "phyabs/receiver/receiver.h"

enum { TONES = 19, ROW = 48 };
#define GAIN 0.6F

/* Every kernel's inputs and results. The channel interferes with itself on all tones but the last.
 */
typedef struct {
    hc_arena arena;
    hc_mode mode;
    hc_tone_matrix channel, precoders, precoded, covariance, whitened, gram, mode_gram;
    float present[SIZE][ROW], sinr[SIZE][ROW], sinr_of_all[SIZE][ROW], rate[ROW];
} scene;

typedef struct {
    size_t rx, tx, streams;
    double power;
} shape;

static void draw_scene(scene *s, shape of) {
    hc_random random = test_random(0);
    *s = (scene){.mode = {.kind = HC_MODE_LAYERS, .rank = (uint32_t)of.streams}};
    s->channel = draw_matrix(&s->arena, of.rx, of.tx, TONES, of.power, &random);
    s->precoders = draw_matrix(&s->arena, of.tx, of.tx, TONES, 1.0 / (double)of.tx, &random);
    s->precoded = draw_matrix(&s->arena, of.rx, of.streams, TONES, 1, &random);
    s->whitened = draw_matrix(&s->arena, of.rx, of.tx, TONES, 1, &random);
    s->covariance = draw_matrix(&s->arena, of.rx, of.rx, TONES, 0, &random);
    s->gram = draw_matrix(&s->arena, of.streams, of.streams, TONES, 1, &random);
    s->mode_gram = draw_matrix(&s->arena, of.streams, of.streams, TONES, 1, &random);
    for (size_t j = 0; j < of.streams; j++) {
        for (size_t tone = 0; tone < ROW; tone++) s->present[j][tone] = (float)(tone >> j & 1);
        for (size_t i = 0; i < 2 * of.tx; i++) {
            s->mode.precoder[i % 2].re[i / 2][j] = (float)hc_random_normal(&random) / 2;
            s->mode.precoder[i % 2].im[i / 2][j] = (float)hc_random_normal(&random) / 2;
        }
    }
}

static void run(scene *s, hc_cpu_path path) {
    const hc_mimo_kernels *const kernels = hc_mimo_kernels_for(path);
    const float *present[SIZE];
    float *sinr[SIZE], *sinr_of_all[SIZE];
    for (size_t i = 0; i < SIZE; i++)
        present[i] = s->present[i], sinr[i] = s->sinr[i], sinr_of_all[i] = s->sinr_of_all[i];
    hc_receiver_kernels_for(path)->start_covariance(s->covariance, (float[ROW]){0}, TONES);
    kernels->add_precoded(s->covariance, s->channel, s->precoders, s->mode.rank, GAIN * GAIN,
                          TONES - 1);
    kernels->whiten(s->covariance, s->whitened, TONES);
    kernels->precode(s->channel, s->precoders, GAIN, TONES, s->precoded);
    kernels->gram(s->precoded, TONES, s->gram);
    kernels->stream_sinrs(s->gram, present, TONES, sinr);
    kernels->stream_sinrs(s->gram, NULL, TONES, sinr_of_all);
    if (s->channel.columns == 1) return;
    kernels->mode_gram(s->channel, &s->mode, TONES, s->mode_gram);
    kernels->mode_rate(s->channel, &s->mode, GAIN * GAIN, TONES, s->rate);
}

static void for_every_shape(double power, void (*check)(shape)) {
    for (size_t rx = 1; rx <= SIZE; rx++)
        for (size_t tx = 1; tx <= SIZE; tx *= 2)
            for (size_t streams = 1; streams <= tx; streams++)
                check((shape){rx, tx, streams, power});
}

static void check_tone(const scene *s, shape of, matrix unwhitened, size_t tone) {
    const matrix h = on_tone(s->channel, tone);
    const matrix a =
        columns_of(product(h, on_tone(s->precoders, tone)), (1U << of.streams) - 1, GAIN);
    assert_near(distance(on_tone(s->precoded, tone), a), 0, 1e-5 * sqrt(of.power));
    assert_near(distance(on_tone(s->gram, tone), gram_of(a)), 0, 1e-5 * of.power);
    for (size_t i = 0; i < of.streams; i++) {
        const double some = mmse_sinr(a, tone & ALL_STREAMS, i), all = mmse_sinr(a, ALL_STREAMS, i);
        assert_near(s->sinr[i][tone], some, 1e-3 * some);
        assert_near(s->sinr_of_all[i][tone], all, 1e-3 * all);
    }
    /* (L^-1 B)* (L^-1 B) = B* R^-1 B */
    const matrix inverse = error_covariance(adjoint(columns_of(a, ALL_STREAMS, tone < TONES - 1)));
    assert_near(distance(gram_of(on_tone(s->whitened, tone)),
                         product(adjoint(unwhitened), product(inverse, unwhitened))),
                0, 1e-3);
    if (of.tx == 1) return;
    const matrix of_mode = product(h, from_precoder(&s->mode.precoder[tone % 2]));
    assert_near(distance(on_tone(s->mode_gram, tone), gram_of(of_mode)), 0, 1e-4 * of.power);
    assert_near(s->rate[tone], capacity(columns_of(of_mode, ALL_STREAMS, GAIN)), 1e-3);
}

static void check_definitions(shape of) {
    scene before, after;
    draw_scene(&before, of);
    draw_scene(&after, of);
    run(&after, HC_CPU_C);
    for (size_t tone = 0; tone < TONES; tone++)
        check_tone(&after, of, on_tone(before.whitened, tone), tone);
    hc_arena_free(&before.arena);
    hc_arena_free(&after.arena);
}

TEST(kernels_match_their_definitions) {
    for_every_shape(1e-6, check_definitions);
    for_every_shape(1, check_definitions);
    for_every_shape(100, check_definitions);
}

static void assert_same_bits(hc_tone_matrix a, hc_tone_matrix b) {
    for (size_t row = 0; row < (size_t)2 * a.rows * a.columns; row++)
        assert_memory_equal(a.values + row * a.stride, b.values + row * b.stride,
                            TONES * sizeof(float));
}

static void check_twins(shape of) {
    scene want, got;
    draw_scene(&want, of);
    run(&want, HC_CPU_C);
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        draw_scene(&got, of);
        run(&got, path);
        assert_same_bits(got.precoded, want.precoded);
        assert_same_bits(got.covariance, want.covariance);
        assert_same_bits(got.whitened, want.whitened);
        assert_same_bits(got.gram, want.gram);
        assert_same_bits(got.mode_gram, want.mode_gram);
        assert_memory_equal(got.rate, want.rate, TONES * sizeof(float));
        for (size_t i = 0; i < of.streams; i++)
            assert_memory_equal(got.sinr[i], want.sinr[i], TONES * sizeof(float));
        hc_arena_free(&got.arena);
    }
    hc_arena_free(&want.arena);
}

TEST(twins_give_the_bits_of_the_reference) {
    for_every_shape(10, check_twins);
    for_every_shape(1e7, check_twins);
}

/* No receiver beats the matched filter without interference, whose SINR is G's diagonal. */
static void check_bounds(shape of) {
    scene s;
    draw_scene(&s, of);
    run(&s, hc_cpu_widest_path());
    for (size_t tone = 0; tone < TONES; tone++) {
        require(s.rate[tone] >= 0 && s.rate[tone] <= 128);
        for (size_t i = 0; i < of.streams; i++)
            require(s.sinr_of_all[i][tone] >= 0 &&
                    s.sinr_of_all[i][tone] <= hc_tone_real(s.gram, i, i)[tone]);
    }
    hc_arena_free(&s.arena);
}

TEST(sinrs_stay_in_bounds_at_any_rank_and_power) {
    for_every_shape(0, check_bounds);
    for_every_shape(1e6, check_bounds);
    for_every_shape(1e12, check_bounds);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kernels_match_their_definitions),
        cmocka_unit_test(twins_give_the_bits_of_the_reference),
        cmocka_unit_test(sinrs_stay_in_bounds_at_any_rank_and_power)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
