#include <gsl/gsl_sf_bessel.h>

#include "base/units.h"
#include "phyabs/utra/chips/channel.h"
#include "phyabs/utra/chips/pulse.h"
#include "phyabs/utra/codes/spreading.h"
#include "phyabs/utra/receiver/cholesky.h"
#include "phyabs/utra/receiver/equaliser.h"
#include "phyabs/utra/receiver/rake.h"
#include "support/reference_data.h"
#include "support/testing.h"

static hc_arena arena;
static hc_chip_taps response, weights;

static hc_chip_channel *channel_of(const char *profile, double doppler_hz, hc_chip_format format,
                                   hc_cpu_path path) {
    const hc_chip_channel_config config = {hc_delay_profile_named(profile), doppler_hz, format};
    hc_error error;
    assert_ok(hc_chip_channel_check(&config, &error), error);
    hc_chip_channel *const channel = hc_chip_channel_create(&config, path, &arena);
    hc_random random = test_random(0);
    hc_chip_channel_draw(channel, &random);
    return channel;
}

static hc_symbols random_qpsk(size_t count, uint32_t stream) {
    hc_random random = test_random(stream);
    const hc_symbols symbols = hc_signal_alloc(&arena, count);
    for (size_t i = 0; i < count; i++)
        hc_signal_set(symbols, i, cexp(I * HC_PI / 2 * (0.5 + hc_random_below(&random, 4))));
    return symbols;
}

TEST(two_root_pulses_make_a_raised_cosine) {
    const double spots[][2] = {{0, 1.0601127},  {0.25, 0.9386147}, {0.5, 0.6251222},
                               {1, -0.0573235}, {2, 0.0495080},    {-1 / 0.88, -0.1571843}};
    for (size_t i = 0; i < HC_COUNT(spots); i++)
        assert_near(hc_root_raised_cosine(spots[i][0]), spots[i][1], 1e-7);
    assert_near(hc_raised_cosine(1 / 0.44), hc_raised_cosine(1 / 0.44 + 1e-5), 1e-5);
    const hc_symbols late = hc_pulse_taps(4, 0.3, hc_signal_alloc(&arena, HC_PULSE_TAPS(4)));
    const hc_symbols matched = hc_pulse_taps(4, 0, hc_signal_alloc(&arena, HC_PULSE_TAPS(4)));
    const hc_symbols both = hc_signal_alloc(&arena, 129);
    hc_filter_add(HC_CPU_C, matched, (hc_comb){late, 0, 1}, (hc_comb){both, 0, 1}, both.count);
    for (int i = 0; i < 129; i++) assert_near(both.re[i], hc_raised_cosine((i - 64.3) / 4), 6e-3);
}

TEST(a_timing_error_leaks_as_in_the_table) {
    reference_data *const data = reference_open("utra/usts_timing_error.csv");
    hc_chip_channel *const channel = channel_of("none", 0, (hc_chip_format){1, 1, 1}, HC_CPU_C);
    hc_chip_channel_respond(channel, 0, &response);
    hc_rake_weights(&response, 1, &weights);
    while (reference_next(data)) {
        hc_chip_channel_set_delay(channel, -reference_number(data, "timing_error_chips"));
        hc_chip_channel_respond(channel, 0, &response);
        const hc_weights_output output = hc_weights_assess(&weights, &response);
        assert_near(creal(output.gain), reference_number(data, "pulse_gain"), 1e-6);
        assert_near(output.interference, reference_number(data, "leakage"), 1e-4);
    }
    reference_close(data);
}

TEST(a_chip_arrives_as_a_delayed_and_dilated_pulse) {
    hc_chip_channel *const channel = channel_of("none", 0, (hc_chip_format){1, 4, 2}, HC_CPU_C);
    const hc_symbols sent = hc_signal_alloc(&arena, 2561), row = hc_signal_alloc(&arena, 10501);
    sent.im[2560] = 1;
    hc_chip_channel_set_delay(channel, -1.37);
    hc_chip_channel_add(channel, 0, sent, &row);
    for (size_t s = 0; s < row.count; s++)
        assert_near(
            cabs(hc_signal_at(row, s) - I * hc_raised_cosine(((double)s / 4 - 2558.63) / 2)), 0,
            4e-3);
}

TEST(fading_is_rayleigh_with_clarkes_correlation) {
    enum { DRAWS = 20000 };
    hc_chip_channel *const channel =
        channel_of("flat", 100, (hc_chip_format){2, 1, 1}, hc_cpu_widest_path());
    hc_random random = test_random(1);
    double power = 0, deep = 0, over_time = 0, over_antennas = 0;
    for (size_t draw = 0; draw < DRAWS; draw++) {
        hc_chip_channel_draw(channel, &random);
        hc_chip_channel_respond(channel, 0, &response);
        const double complex gain = hc_chip_tap(&response, 0, 0);
        power += hc_energy_of(gain);
        deep += hc_energy_of(gain) < 0.1;
        over_antennas += creal(gain * conj(hc_chip_tap(&response, 1, 0)));
        hc_chip_channel_respond(channel, 0.002 * HC_CHIP_RATE_HZ, &response);
        over_time += creal(gain * conj(hc_chip_tap(&response, 0, 0)));
    }
    assert_near(power / DRAWS, 1, 0.025);
    assert_near(deep / DRAWS, 1 - exp(-0.1), 0.007);
    assert_near(over_antennas / DRAWS, 0, 0.02);
    assert_near(over_time / DRAWS, gsl_sf_bessel_J0(2 * HC_PI * 0.2), 0.025);
}

TEST(channels_out_of_range_are_refused) {
    const hc_delay_profile *const flat = hc_delay_profile_named("flat");
    const hc_chip_channel_config bad[] = {{hc_delay_profile_named("clustered"), 0, {1, 1, 1}},
                                          {flat, 0, {4, 1, 1}},
                                          {flat, 0, {1, 3, 1}},
                                          {flat, 0, {1, 1, 8}}};
    const char *const causes[] = {"clustered", "4 receive", "3 samples", "dilation is 8"};
    for (size_t i = 0; i < HC_COUNT(bad); i++) {
        hc_error error;
        require(!hc_chip_channel_check(&bad[i], &error));
        assert_contains(error.text, causes[i]);
    }
}

/* For paths a and b one chip apart, with P = |a|^2 + |b|^2 and noise s:
 *     rake       SINR = P^2 / (2 |a b|^2 + s P)
 *     equaliser  1 + SINR = sqrt((P + s)^2 - 4 |a b|^2) / s,  when it is infinitely long */
TEST(two_paths_give_the_closed_forms) {
    const hc_chip_format format = {1, 1, 1};
    response = (hc_chip_taps){format, 3, 2, .re = {{0.8F, 0}}, .im = {{0, 0.6F}}};
    hc_rake_weights(&response, 4, &weights);
    assert_near(hc_weights_sinr(hc_weights_assess(&weights, &response), 0.1),
                1 / (2 * 0.2304 + 0.1), 1e-5);
    hc_rake_weights(&response, 1, &weights);
    assert_near(hc_weights_sinr(hc_weights_assess(&weights, &response), 0.1), 0.64 / 0.46, 1e-5);
    const hc_chip_equaliser_config config = {format, -20, 48, 1};
    hc_chip_equaliser_solve(hc_chip_equaliser_create(&config, &arena), &response, 0.1, &weights);
    assert_near(hc_weights_sinr(hc_weights_assess(&weights, &response), 0.1),
                sqrt(1.21 - 4 * 0.2304) / 0.1 - 1, 1e-4);
}

enum { CHIPS = 38400 };

/* A full SF 16 tree, with code 0 as the pilot, on every N-th chip. Kept chips have unit energy. */
static void send_frame(size_t dilation, hc_symbols *sent, hc_symbols *pilot) {
    static hc_scrambling_code code;
    hc_scrambling_downlink(0, &code);
    *sent = hc_signal_alloc(&arena, CHIPS);
    *pilot = hc_signal_alloc(&arena, CHIPS);
    const uint32_t codes = 16 / dilation;
    for (uint32_t k = 0; k < codes; k++) {
        const hc_symbols symbols = random_qpsk(CHIPS / 16, k);
        hc_spread_add((hc_ovsf_code){16, k}, 1 / sqrtf((float)codes), symbols, *sent);
        if (k == 0) hc_spread_add((hc_ovsf_code){16, 0}, 1 / sqrtf((float)codes), symbols, *pilot);
    }
    for (size_t n = 0; n < CHIPS; n++)
        if (n % dilation) sent->re[n] = sent->im[n] = pilot->re[n] = pilot->im[n] = 0;
    hc_scramble(&code, 0, *sent);
    hc_scramble(&code, 0, *pilot);
}

/* Checks the weights' predicted SINR against their output, and returns it. */
static double checked_sinr_db(const hc_symbols *antennas, hc_symbols sent, double noise) {
    const hc_weights_output output = hc_weights_assess(&weights, &response);
    const hc_symbols got = hc_signal_alloc(&arena, CHIPS - 200);
    hc_weights_apply(hc_cpu_widest_path(), &weights, antennas, 100, got);
    double error = 0, count = 0;
    for (size_t n = 0; n < got.count; n += response.format.dilation, count++)
        error += hc_energy_of(hc_signal_at(got, n) - output.gain * hc_signal_at(sent, 100 + n));
    const double sinr_db = hc_to_db(hc_weights_sinr(output, noise));
    assert_near(hc_to_db(hc_energy_of(output.gain) * count / error), sinr_db, 0.2);
    return sinr_db;
}

TEST(receivers_reach_their_predicted_sinr_in_every_format) {
    const hc_chip_format formats[] = {{1, 1, 1}, {2, 2, 1}, {1, 4, 1}, {2, 1, 2}, {1, 2, 4}};
    const hc_cpu_path path = hc_cpu_widest_path();
    const double noise = 0.05;
    for (size_t f = 0; f < HC_COUNT(formats); f++) {
        const hc_chip_format format = formats[f];
        hc_symbols sent, pilot, antennas[2];
        send_frame(format.dilation, &sent, &pilot);
        for (size_t a = 0; a < 2; a++)
            antennas[a] = hc_signal_alloc(&arena, CHIPS * format.samples_per_chip);
        hc_chip_channel *const channel = channel_of("veh_a", 0, format, path);
        hc_random random = test_random(99);
        hc_chip_channel_add(channel, 0, sent, antennas);
        hc_chip_noise_add(path, format, noise, &random, antennas);
        hc_chip_channel_respond(channel, 0, &response);
        hc_rake_weights(&response, 6, &weights);
        const double rake_db = checked_sinr_db(antennas, sent, noise);
        hc_chip_taps estimate = {format, -4, 20};
        hc_response_estimate(antennas, 0, pilot, &estimate);
        for (size_t branch = 0; branch < hc_branch_count(format); branch++)
            for (ptrdiff_t lag = -4; lag < 16; lag++)
                assert_near(
                    cabs(hc_chip_tap(&estimate, branch, lag) - hc_chip_tap(&response, branch, lag)),
                    0, 0.1);
        const hc_chip_equaliser_config config = {format, -8, 24, format.dilation};
        hc_chip_equaliser *const equaliser = hc_chip_equaliser_create(&config, &arena);
        hc_chip_equaliser_solve(equaliser, &response, noise, &weights);
        const double mmse_db = checked_sinr_db(antennas, sent, noise);
        require(mmse_db > rake_db);
        hc_chip_equaliser_train(equaliser, antennas, 0, pilot, 16, &weights);
        assert_near(checked_sinr_db(antennas, sent, noise), mmse_db - 0.25, 0.25);
    }
}

TEST(every_path_gives_the_same_samples) {
    const hc_chip_format format = {1, 2, 1};
    const hc_symbols sent = random_qpsk(1500, 0);
    hc_symbols rows[HC_CPU_PATHS];
    for (hc_cpu_path path = HC_CPU_C; path <= hc_cpu_widest_path(); path++) {
        hc_random random = test_random(1);
        rows[path] = hc_signal_alloc(&arena, 3033);
        hc_chip_channel_add(channel_of("ped_b", 200, format, path), 1e6, sent, &rows[path]);
        hc_chip_noise_add(path, format, 0.1, &random, &rows[path]);
        assert_memory_equal(rows[path].re, rows[0].re, 3033 * sizeof(float));
        assert_memory_equal(rows[path].im, rows[0].im, 3033 * sizeof(float));
    }
}

TEST(cholesky_solves_and_inverts_a_band) {
    enum { SIZE = 12 };
    for (size_t band = 0; band < SIZE; band++) {
        const hc_band_matrix matrix = hc_band_alloc(&arena, SIZE, band),
                             inverse = hc_band_alloc(&arena, SIZE, band);
        const hc_symbols values = random_qpsk((size_t)SIZE * SIZE, band);
        double complex full[SIZE][SIZE] = {0};
        for (size_t i = 0; i < SIZE; i++)
            for (size_t j = hc_band_first(matrix, i); j <= i; j++) {
                full[i][j] = hc_band_row(matrix, i)[j] =
                    i == j ? SIZE : hc_signal_at(values, i * SIZE + j);
                full[j][i] = conj(full[i][j]);
            }
        require(hc_cholesky_factor(matrix));
        hc_cholesky_invert(matrix, inverse);
        for (size_t j = 0; j < SIZE; j++) {
            double complex column[SIZE] = {0};
            column[j] = 1;
            hc_cholesky_solve(matrix, column);
            for (size_t i = 0; i < SIZE; i++) {
                double complex product = 0;
                for (size_t k = 0; k < SIZE; k++) product += full[i][k] * column[k];
                assert_near(cabs(product - (i == j)), 0, 1e-12);
                if (i >= j && i - j <= band)
                    assert_near(cabs(hc_band_row(inverse, i)[j] - column[i]), 0, 1e-12);
            }
        }
        hc_band_clear(matrix);
        require(!hc_cholesky_factor(matrix));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_root_pulses_make_a_raised_cosine),
        cmocka_unit_test(a_timing_error_leaks_as_in_the_table),
        cmocka_unit_test(a_chip_arrives_as_a_delayed_and_dilated_pulse),
        cmocka_unit_test(fading_is_rayleigh_with_clarkes_correlation),
        cmocka_unit_test(channels_out_of_range_are_refused),
        cmocka_unit_test(two_paths_give_the_closed_forms),
        cmocka_unit_test(receivers_reach_their_predicted_sinr_in_every_format),
        cmocka_unit_test(every_path_gives_the_same_samples),
        cmocka_unit_test(cholesky_solves_and_inverts_a_band),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    hc_arena_free(&arena);
    return failures;
}
