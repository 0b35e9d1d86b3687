#include <complex.h>
#include <gsl/gsl_linalg.h>

#include "base/units.h"
#include "phyabs/receiver/cqi.h"
#include "phyabs/receiver/receiver.h"
#include "support/testing.h"

enum { TONES = 37, INTERFERERS = 5, ROW = 64 };
#define WANTED_POWER 20.0F

/* A wanted signal and interferers on random channels, with random powers on each tone. */
typedef struct {
    hc_arena arena;
    size_t antennas;
    hc_tone_matrix channels, covariance;
    float rows[1 + INTERFERERS][ROW]; /* the first is the flat interference */
    hc_power_row powers[INTERFERERS];
} scene;

static void make_scene(scene *made, size_t antennas, hc_random *random) {
    *made = (scene){.antennas = antennas};
    made->channels = hc_tone_matrix_alloc(&made->arena, 1 + INTERFERERS, antennas, 1, TONES);
    made->covariance = hc_tone_matrix_alloc(&made->arena, 1, antennas, antennas, TONES);
    require(!made->arena.failed);
    for (size_t i = 0; i < (1 + INTERFERERS) * antennas * 2 * made->channels.stride; i++)
        made->channels.values[i] = (float)(hc_random_normal(random) / sqrt(2));
    for (size_t i = 0; i <= INTERFERERS; i++)
        for (size_t tone = 0; tone < ROW; tone++)
            made->rows[i][tone] = (float)hc_from_db(5 * hc_random_normal(random));
    for (size_t i = 0; i < INTERFERERS; i++)
        made->powers[i] = (hc_power_row){made->rows[1 + i], 4.0F / (float)(1 + i)};
}

static void receive(const scene *of, hc_cpu_path path, hc_combiner combiner, size_t tones,
                    float *sinr) {
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(path);
    kernels->start_covariance(of->covariance, of->rows[0], TONES);
    kernels->add_interferers(of->covariance, hc_tone_matrix_at(of->channels, 1), of->powers,
                             INTERFERERS, tones);
    kernels->combine(combiner, of->channels, WANTED_POWER, of->covariance, TONES, sinr);
}

static double complex element(const scene *of, size_t source, size_t antenna, size_t tone) {
    const hc_tone_matrix channel = hc_tone_matrix_at(of->channels, source);
    return hc_tone_real(channel, antenna, 0)[tone] +
           I * hc_tone_imaginary(channel, antenna, 0)[tone];
}

/* From the definition: the powers that the weights w pick up from each source. */
static double sinr_of_weights(const scene *of, size_t tone, const double complex *w) {
    double signal = 0, disturbance = 0;
    for (size_t source = 0; source <= INTERFERERS; source++) {
        double complex sum = 0;
        for (size_t i = 0; i < of->antennas; i++) sum += conj(w[i]) * element(of, source, i, tone);
        if (source == 0)
            signal = WANTED_POWER * pow(cabs(sum), 2);
        else
            disturbance += of->powers[source - 1].gain * of->rows[source][tone] * pow(cabs(sum), 2);
    }
    for (size_t i = 0; i < of->antennas; i++)
        disturbance += (1 + of->rows[0][tone]) * pow(cabs(w[i]), 2);
    return signal / disturbance;
}

/* w becomes R^-1 w, by GSL in double precision. */
static void whiten(const scene *of, size_t tone, double complex *w) {
    const size_t n = of->antennas;
    double complex r[HC_MAX_ANTENNAS * HC_MAX_ANTENNAS];
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j < n; j++) {
            r[i * n + j] = i == j ? 1 + of->rows[0][tone] : 0;
            for (size_t source = 1; source <= INTERFERERS; source++)
                r[i * n + j] += of->powers[source - 1].gain * of->rows[source][tone] *
                                element(of, source, i, tone) * conj(element(of, source, j, tone));
        }
    gsl_matrix_complex_view matrix = gsl_matrix_complex_view_array((double *)r, n, n);
    gsl_vector_complex_view vector = gsl_vector_complex_view_array((double *)w, n);
    gsl_linalg_complex_cholesky_decomp(&matrix.matrix);
    gsl_linalg_complex_cholesky_svx(&matrix.matrix, &vector.vector);
}

TEST(combiners_match_their_definitions) {
    hc_random random = test_random(0);
    for (size_t antennas = 1; antennas <= HC_MAX_ANTENNAS; antennas++) {
        scene at;
        float mrc[ROW], mmse[ROW];
        make_scene(&at, antennas, &random);
        receive(&at, HC_CPU_C, HC_COMBINER_MRC, TONES, mrc);
        receive(&at, HC_CPU_C, HC_COMBINER_MMSE, TONES, mmse);
        for (size_t tone = 0; tone < TONES; tone++) {
            double complex w[HC_MAX_ANTENNAS];
            for (size_t i = 0; i < antennas; i++) w[i] = element(&at, 0, i, tone);
            assert_near(mrc[tone] / sinr_of_weights(&at, tone, w), 1, 1e-4);
            whiten(&at, tone, w);
            assert_near(mmse[tone] / sinr_of_weights(&at, tone, w), 1, 1e-4);
            assert_true(mmse[tone] >= mrc[tone] * (1 - 1e-4));
        }
        hc_arena_free(&at.arena);
    }
}

TEST(an_overwhelming_interferer_leaves_a_finite_sinr) {
    hc_random random = test_random(1);
    scene at;
    make_scene(&at, 4, &random);
    at.powers[0].gain = 1e15F;
    for (hc_combiner combiner = 0; hc_combiner_name(combiner); combiner++) {
        float sinr[ROW];
        receive(&at, HC_CPU_C, combiner, TONES, sinr);
        for (size_t tone = 0; tone < TONES; tone++)
            assert_true(sinr[tone] > 0 && sinr[tone] < 100 * WANTED_POWER);
    }
    hc_arena_free(&at.arena);
}

/* 1 / mean(1/2, 1/4) - 1 = 5/3. Equal tones lose nothing, however weak or strong. */
TEST(equaliser_gives_the_harmonic_mean) {
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(hc_cpu_widest_path());
    assert_near(kernels->despread((float[ROW]){1, 3, NAN}, 2), 5.0 / 3, 1e-6);
    assert_near(kernels->despread((float[ROW]){1e-9F, 1e-9F}, 2), 1e-9, 1e-15);
    assert_near(kernels->despread((float[ROW]){1e9F, 1e9F}, 2), 1e9, 1e3);
}

typedef struct {
    float sinr[2][ROW], sum[ROW], sounded[ROW], logarithm[ROW], despread;
} outputs;

static outputs run_all(const scene *of, hc_cpu_path path, size_t tones) {
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(path);
    outputs out = {.despread = kernels->despread(of->rows[0], tones)};
    receive(of, path, HC_COMBINER_MRC, tones, out.sinr[0]);
    receive(of, path, HC_COMBINER_MMSE, tones, out.sinr[1]);
    kernels->sum_powers(of->powers, tones % (INTERFERERS + 1), TONES, out.sum);
    kernels->sound(of->channels, 1, of->rows[0], TONES, out.sounded);
    kernels->log2_one_plus(of->rows[1], TONES, out.logarithm);
    return out;
}

/* Interferers cover only the first tones, so a write past their end shows too. */
TEST(twins_give_the_bits_of_the_reference) {
    hc_random random = test_random(2);
    for (size_t tones = 1; tones <= TONES; tones++) {
        scene at;
        make_scene(&at, 1 + tones % HC_MAX_ANTENNAS, &random);
        const outputs want = run_all(&at, HC_CPU_C, tones);
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            const outputs got = run_all(&at, path, tones);
            assert_true(got.despread == want.despread);
            assert_memory_equal(got.sinr[0], want.sinr[0], TONES * sizeof(float));
            assert_memory_equal(got.sinr[1], want.sinr[1], TONES * sizeof(float));
            assert_memory_equal(got.sum, want.sum, TONES * sizeof(float));
            assert_memory_equal(got.sounded, want.sounded, TONES * sizeof(float));
            assert_memory_equal(got.logarithm, want.logarithm, TONES * sizeof(float));
        }
        hc_arena_free(&at.arena);
    }
}

/* 16 levels 2 dB apart. */
TEST(cqi_is_the_nearest_level_of_the_sub_band) {
    hc_cqi_quantiser quantiser;
    hc_cqi_init(&quantiser, &(hc_cqi_config){4, -8, 22});
    for (int quarter_db = -161; quarter_db < 160; quarter_db += 2) {
        const double sinr_db = quarter_db / 4.0;
        const float bits = (float)log2(1 + hc_from_db(sinr_db));
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_chosen_path(); path++) {
            float row[HC_MAX_LANES] = {0};
            hc_receiver_kernels_for(path)->add_level(row, bits, 3);
            assert_true(row[3] == 0);
            hc_receiver_kernels_for(path)->quantise(&quantiser, 3, row);
            assert_near(hc_to_db(row[2]), fmin(fmax(2 * round(sinr_db / 2), -8), 22), 1e-4);
        }
    }
}

TEST(a_narrow_source_is_one_without_power_elsewhere) {
    enum { FIRST = 5, COUNT = 19 };
    hc_random random = test_random(40);
    for (size_t antennas = 1; antennas <= HC_MAX_ANTENNAS; antennas++)
        for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
            const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(path);
            scene at;
            make_scene(&at, antennas, &random);
            hc_narrow_source sources[INTERFERERS];
            for (size_t i = 0; i < INTERFERERS; i++) {
                sources[i] = (hc_narrow_source){at.powers[i].gain, 1, FIRST, COUNT};
                for (size_t tone = 0; tone < ROW; tone++)
                    at.rows[1 + i][tone] = (float)(tone - FIRST < COUNT);
            }
            float expected[ROW], sinr[ROW];
            receive(&at, path, HC_COMBINER_MMSE, TONES, expected);
            kernels->start_covariance(at.covariance, at.rows[0], TONES);
            kernels->add_narrow(at.covariance,
                                hc_tone_matrix_from(hc_tone_matrix_at(at.channels, 1), FIRST),
                                sources, INTERFERERS);
            kernels->combine(HC_COMBINER_MMSE, at.channels, WANTED_POWER, at.covariance, TONES,
                             sinr);
            assert_memory_equal(sinr, expected, TONES * sizeof *sinr);
            hc_arena_free(&at.arena);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(combiners_match_their_definitions),
        cmocka_unit_test(an_overwhelming_interferer_leaves_a_finite_sinr),
        cmocka_unit_test(equaliser_gives_the_harmonic_mean),
        cmocka_unit_test(twins_give_the_bits_of_the_reference),
        cmocka_unit_test(cqi_is_the_nearest_level_of_the_sub_band),
        cmocka_unit_test(a_narrow_source_is_one_without_power_elsewhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
