#include <complex.h>
#include <gsl/gsl_linalg.h>
#include <gsl/gsl_sort_float.h>

#include "phyabs/receiver/receiver.h"
#include "support/rayleigh.h"
#include "support/testing.h"

enum { TONES = 37, ROW = 64, MANY_TONES = 20000, INTERFERERS = 3 };

/* The wanted and the other stream are the columns of one matrix, and interferers those of another.
 */
typedef struct {
    hc_arena arena;
    size_t antennas, tones;
    hc_stream wanted, other;
    hc_tone_matrix interferers, covariance;
} scene;

static hc_tone_matrix draw_channel(scene *in, size_t columns, hc_random *random) {
    const hc_tone_matrix made =
        hc_tone_matrix_alloc(&in->arena, 1, in->antennas, columns, in->tones);
    require(made.values);
    for (size_t i = 0; i < in->antennas * columns * 2 * made.stride; i++)
        made.values[i] = (float)(hc_random_normal(random) / sqrt(2));
    return made;
}

/* R starts as the noise. */
static scene make_scene(size_t antennas, size_t tones, size_t interferers) {
    hc_random random = test_random((uint32_t)(antennas + HC_MAX_ANTENNAS * tones));
    scene made = {.antennas = antennas, .tones = tones};
    made.wanted = (hc_stream){draw_channel(&made, 2, &random), 1, 20};
    made.other = (hc_stream){made.wanted.channel, 0, 50};
    made.interferers = draw_channel(&made, interferers, &random);
    made.covariance = hc_tone_matrix_alloc(&made.arena, 1, antennas, antennas, tones);
    const float *const none = HC_NEW(&made.arena, float, hc_tone_stride(tones));
    require(!made.arena.failed);
    hc_receiver_kernels_for(HC_CPU_C)->start_covariance(made.covariance, none, tones);
    return made;
}

static hc_stream interferer(const scene *of, size_t index) {
    return (hc_stream){of->interferers, index, 6.0F / (float)(1 + index)};
}

static void interfere(const scene *in, const hc_receiver_kernels *kernels, size_t tones) {
    for (size_t i = 0; i < in->interferers.columns; i++) {
        const hc_stream stream = interferer(in, i);
        kernels->add_stream(in->covariance, &stream, tones);
    }
}

typedef struct {
    double complex at[HC_MAX_ANTENNAS];
} vector;

static vector column_of(hc_stream stream, size_t tone) {
    vector h = {0};
    for (size_t i = 0; i < stream.channel.rows; i++)
        h.at[i] = hc_tone_real(stream.channel, i, stream.column)[tone] +
                  I * hc_tone_imaginary(stream.channel, i, stream.column)[tone];
    return h;
}

/* a* b */
static double complex dot(vector a, vector b) {
    double complex sum = 0;
    for (size_t i = 0; i < HC_MAX_ANTENNAS; i++) sum += conj(a.at[i]) * b.at[i];
    return sum;
}

static double power_through(vector w, hc_stream stream, size_t tone) {
    return stream.power * pow(cabs(dot(w, column_of(stream, tone))), 2);
}

/* w* R w, source by source. */
static double disturbance(const scene *of, size_t tone, vector w) {
    double sum = creal(dot(w, w));
    for (size_t i = 0; i < of->interferers.columns; i++)
        sum += power_through(w, interferer(of, i), tone);
    return sum;
}

/* h* (R + the other stream at `other_power`)^-1 h, by GSL in double precision. */
static double whitened_norm(const scene *of, size_t tone, vector h, double other_power) {
    const size_t n = of->antennas, count = of->interferers.columns;
    double complex r[HC_MAX_ANTENNAS * HC_MAX_ANTENNAS] = {0};
    for (size_t i = 0; i < n; i++) r[i * n + i] = 1;
    for (size_t source = 0; source <= count; source++) {
        const vector g = column_of(source < count ? interferer(of, source) : of->other, tone);
        const double power = source < count ? interferer(of, source).power : other_power;
        for (size_t i = 0; i < n * n; i++) r[i] += power * g.at[i / n] * conj(g.at[i % n]);
    }
    vector w = h;
    gsl_matrix_complex_view matrix = gsl_matrix_complex_view_array((double *)r, n, n);
    gsl_vector_complex_view solution = gsl_vector_complex_view_array((double *)w.at, n);
    gsl_linalg_complex_cholesky_decomp(&matrix.matrix);
    gsl_linalg_complex_cholesky_svx(&matrix.matrix, &solution.vector);
    return creal(dot(h, w));
}

static double alamouti_sinr(const scene *of, hc_combiner combiner, size_t tone) {
    const vector h1 = column_of(of->wanted, tone), h2 = column_of(of->other, tone);
    const double half = of->wanted.power / 2.0;
    if (combiner == HC_COMBINER_MMSE)
        return half * (whitened_norm(of, tone, h1, 0) + whitened_norm(of, tone, h2, 0));
    return half * pow(creal(dot(h1, h1) + dot(h2, h2)), 2) /
           (disturbance(of, tone, h1) + disturbance(of, tone, h2));
}

static double separated_sinr(const scene *of, hc_combiner combiner, size_t tone) {
    const vector h1 = column_of(of->wanted, tone), h2 = column_of(of->other, tone);
    const double p2 = of->other.power;
    if (combiner == HC_COMBINER_MMSE) return of->wanted.power * whitened_norm(of, tone, h1, p2);
    double level = 0;
    for (size_t i = 0; i < of->antennas; i++) {
        vector one_antenna = {0};
        one_antenna.at[i] = 1;
        level += disturbance(of, tone, one_antenna) / (double)of->antennas;
    }
    vector w = h1;
    for (size_t i = 0; i < of->antennas; i++)
        w.at[i] -= h2.at[i] * p2 * dot(h2, h1) / (level + p2 * dot(h2, h2));
    return power_through(w, of->wanted, tone) /
           (power_through(w, of->other, tone) + disturbance(of, tone, w));
}

static void assert_definitions(const scene *at) {
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(HC_CPU_C);
    for (hc_combiner combiner = 0; hc_combiner_name(combiner); combiner++) {
        float coded[ROW], separated[ROW];
        kernels->separate(combiner, &at->wanted, &at->other, at->covariance, TONES, separated);
        kernels->combine_alamouti(combiner, at->wanted.channel, at->wanted.power, at->covariance,
                                  TONES, coded);
        for (size_t tone = 0; tone < TONES; tone++) {
            assert_near(separated[tone] / separated_sinr(at, combiner, tone), 1, 1e-4);
            if (at->wanted.column != at->other.column)
                assert_near(coded[tone] / alamouti_sinr(at, combiner, tone), 1, 1e-4);
        }
    }
}

/* Also with the other stream silent, 60 dB above the noise, and on the wanted stream's column. */
TEST(kernels_match_their_definitions) {
    static const float other_powers[] = {0, 50, 1e6F};
    for (size_t antennas = 1; antennas <= HC_MAX_ANTENNAS; antennas++) {
        scene at = make_scene(antennas, TONES, INTERFERERS);
        interfere(&at, hc_receiver_kernels_for(HC_CPU_C), TONES);
        for (size_t i = 0; i < 2 * HC_COUNT(other_powers); i++) {
            at.other.column = i % 2;
            at.other.power = other_powers[i / 2];
            assert_definitions(&at);
        }
        hc_arena_free(&at.arena);
    }
}

/* The first tone has no wanted channel, and the second no channel at all. */
TEST(nulls_and_overwhelming_powers_leave_a_finite_sinr) {
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(hc_cpu_widest_path());
    for (size_t i = 0; i < (size_t)4 * HC_MAX_ANTENNAS; i++) {
        scene at = make_scene(1 + i / 4, TONES, 1);
        for (size_t row = 0; row < at.antennas * 4; row++) {
            float *const parts = at.wanted.channel.values + row * at.wanted.channel.stride;
            parts[1] = 0;
            if (row / 2 % 2 == at.wanted.column) parts[0] = 0;
        }
        at.other = (hc_stream){at.other.channel, i & 1, 1e12F};
        kernels->add_stream(at.covariance, &(hc_stream){at.interferers, 0, i & 2 ? 1e12F : 0},
                            TONES);
        for (hc_combiner combiner = 0; hc_combiner_name(combiner); combiner++) {
            float sinr[2][ROW];
            kernels->separate(combiner, &at.wanted, &at.other, at.covariance, TONES, sinr[0]);
            kernels->combine_alamouti(combiner, at.wanted.channel, at.wanted.power, at.covariance,
                                      TONES, sinr[1]);
            assert_true(sinr[0][0] == 0 && sinr[0][1] == 0 && sinr[1][1] < 1e-9);
            for (size_t k = 0; k < (size_t)2 * TONES; k++)
                assert_true(sinr[k % 2][k / 2] >= 0 && sinr[k % 2][k / 2] < 100 * at.wanted.power);
        }
        hc_arena_free(&at.arena);
    }
}

/* Interferers cover only the first tones, so a write past their end shows too. */
static void run_all(hc_cpu_path path, size_t antennas, size_t tones, float sinr[4][ROW]) {
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(path);
    scene at = make_scene(antennas, TONES, INTERFERERS);
    interfere(&at, kernels, tones);
    for (hc_combiner combiner = 0; hc_combiner_name(combiner); combiner++) {
        kernels->separate(combiner, &at.wanted, &at.other, at.covariance, TONES, sinr[combiner]);
        kernels->combine_alamouti(combiner, at.wanted.channel, at.wanted.power, at.covariance,
                                  TONES, sinr[2 + combiner]);
    }
    hc_arena_free(&at.arena);
}

TEST(twins_give_the_bits_of_the_reference) {
    for (size_t antennas = 1; antennas <= HC_MAX_ANTENNAS; antennas++)
        for (size_t tones = 1; tones <= TONES; tones++) {
            float want[4][ROW], got[4][ROW];
            run_all(HC_CPU_C, antennas, tones, want);
            for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++) {
                run_all(path, antennas, tones, got);
                for (size_t i = 0; i < 4; i++)
                    assert_memory_equal(got[i], want[i], TONES * sizeof(float));
            }
        }
}

typedef double closed_form(const scene *of, double sinr);

static double mrc_form(const scene *of, double sinr) {
    return rayleigh_mrc_cdf(sinr, of->antennas, of->wanted.power);
}
static double alamouti_form(const scene *of, double sinr) {
    return rayleigh_alamouti_cdf(sinr, of->antennas, of->wanted.power);
}
static double mmse_form(const scene *of, double sinr) {
    return rayleigh_mmse_cdf(sinr, of->antennas, of->wanted.power, of->other.power);
}

/* At each percentile. By Kolmogorov, chance exceeds 2.2 / sqrt(n) about once in 8,000 times. */
static void assert_distribution(const scene *of, float *sinr, closed_form *cdf) {
    gsl_sort_float(sinr, 1, MANY_TONES);
    for (size_t rank = MANY_TONES / 100; rank < MANY_TONES; rank += MANY_TONES / 100)
        assert_near(cdf(of, sinr[rank]), (double)rank / MANY_TONES, 2.2 / sqrt(MANY_TONES));
}

/* In white noise the two combiners are one receiver. */
TEST(sinr_in_rayleigh_fading_has_its_closed_form) {
    static const float other_powers[] = {2, 20, 2000};
    static float sinr[MANY_TONES + HC_MAX_LANES];
    const hc_receiver_kernels *const kernels = hc_receiver_kernels_for(hc_cpu_widest_path());
    for (size_t antennas = 1; antennas <= HC_MAX_ANTENNAS; antennas++) {
        scene at = make_scene(antennas, MANY_TONES, 1);
        const hc_stream wanted = at.wanted;
        for (hc_combiner combiner = 0; hc_combiner_name(combiner); combiner++) {
            kernels->combine(combiner, wanted.channel, wanted.power, at.covariance, at.tones, sinr);
            assert_distribution(&at, sinr, mrc_form);
            kernels->combine_alamouti(combiner, wanted.channel, wanted.power, at.covariance,
                                      at.tones, sinr);
            assert_distribution(&at, sinr, alamouti_form);
            for (size_t i = 0; i < HC_COUNT(other_powers); i++) {
                at.other.power = other_powers[i];
                kernels->separate(combiner, &wanted, &at.other, at.covariance, at.tones, sinr);
                assert_distribution(&at, sinr, mmse_form);
            }
        }
        hc_arena_free(&at.arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kernels_match_their_definitions),
        cmocka_unit_test(nulls_and_overwhelming_powers_leave_a_finite_sinr),
        cmocka_unit_test(twins_give_the_bits_of_the_reference),
        cmocka_unit_test(sinr_in_rayleigh_fading_has_its_closed_form),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
