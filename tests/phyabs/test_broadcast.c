#include <complex.h>

#include "base/statistics.h"
#include "base/units.h"
#include "phyabs/broadcast/channel.h"
#include "support/rayleigh.h"
#include "support/testing.h"

enum { SINGLE, SOFT, TWO_GROUPS, THREE_GROUPS, TWO_ANTENNAS, ROTATED, SCHEMES };
enum { PAIRS = 12, TONES = 2 * PAIRS };

static const hc_symbol_timing timing = {1 / 15e3, 0.25 / 15e3};

static hc_broadcast_channel_config config_of(size_t scheme, const char *profile, size_t cells) {
    return (hc_broadcast_channel_config){.scheme = hc_broadcast_scheme_at(scheme),
                                         .profile = hc_delay_profile_named(profile),
                                         .timing = timing,
                                         .cell_count = cells,
                                         .rx_antennas = 1,
                                         .subcarriers = TONES,
                                         .most_pairs = PAIRS,
                                         .cpu_path = hc_cpu_widest_path()};
}

/* [draw][tone] */
static float *draw(hc_broadcast_channel_config config, const hc_arrival *arrivals, size_t draws,
                   hc_arena *arena) {
    const size_t tones = hc_broadcast_tones(&config);
    hc_broadcast_channel *const channel = hc_broadcast_channel_create(&config, arena);
    float *const sinr = HC_NEW(arena, float, (draws * tones));
    require(channel && sinr);
    hc_broadcast_channel_tune(channel, arrivals, 0);
    hc_random random = test_random(0);
    for (size_t i = 0; i < draws; i++)
        hc_broadcast_channel_draw(channel, &random, sinr + i * tones);
    return sinr;
}

/* From an independent model: two equal cells, flat Rayleigh fading, 10 dB in all. */
TEST(a_border_has_the_known_mutual_information) {
    enum { DRAWS = 200000 };
    static const double percents[] = {1, 10, 50};
    static const double expected[][3] = {[SOFT] = {0.14, 1.04, 2.99},
                                         [TWO_GROUPS] = {0.80, 1.87, 3.23},
                                         [THREE_GROUPS] = {0.75, 1.76, 3.12}};
    for (size_t scheme = SOFT; scheme <= THREE_GROUPS; scheme++) {
        hc_arena arena = {0};
        const float *const sinr =
            draw(config_of(scheme, "flat", 2), (hc_arrival[]){{5, 0, 0}, {5, 0, 1}}, DRAWS, &arena);
        double *const bits = HC_NEW(&arena, double, DRAWS);
        require(bits);
        for (size_t i = 0; i < DRAWS; i++)
            bits[i] = hc_mean_information_bits(sinr + i * TONES, TONES);
        for (size_t i = 0; i < HC_COUNT(percents); i++) {
            const double found = hc_percentile(bits, DRAWS, percents[i]);
            assert_near(found, expected[scheme][i], 0.03);
        }
        hc_arena_free(&arena);
    }
}

/* 1 or 2: the closed form that the tone's share of fades 7 dB deep meets, within 4.5 deviations. */
static int diversity_order(const float *sinr, size_t draws, size_t tone, double mean_snr) {
    double faded = 0;
    for (size_t i = 0; i < draws; i++) faded += sinr[i * TONES + tone] < mean_snr / 5;
    const double first = rayleigh_mrc_cdf(mean_snr / 5, 1, mean_snr),
                 second = rayleigh_alamouti_cdf(mean_snr / 5, 1, mean_snr);
    const bool is_second = faded / (double)draws < (first + second) / 2;
    const double share = is_second ? second : first;
    assert_near(faded / (double)draws, share, 4.5 * sqrt(share * (1 - share) / (double)draws));
    return 1 + is_second;
}

static size_t symbols_of_order_two(size_t scheme, uint32_t colour, uint32_t other) {
    enum { DRAWS = 4000 };
    hc_arena arena = {0};
    const float *const sinr = draw(config_of(scheme, "flat", 2),
                                   (hc_arrival[]){{5, 0, colour}, {5, 0, other}}, DRAWS, &arena);
    size_t count = 0;
    for (size_t tone = 0; tone < TONES; tone++)
        count += diversity_order(sinr, DRAWS, tone, 10) == 2;
    hc_arena_free(&arena);
    return count;
}

/* The closed forms also show that every scheme spends the same power. */
TEST(any_border_of_three_groups_has_order_two_on_two_thirds_of_the_symbols) {
    for (uint32_t a = 0; a < HC_BROADCAST_GROUPS; a++)
        for (uint32_t b = 0; b <= a; b++) {
            assert_int_equal(symbols_of_order_two(THREE_GROUPS, a, b), a == b ? 0 : TONES * 2 / 3);
            assert_int_equal(symbols_of_order_two(TWO_GROUPS, a, b), a && !b ? TONES : 0);
            assert_int_equal(symbols_of_order_two(SOFT, a, b), 0);
            assert_int_equal(symbols_of_order_two(TWO_ANTENNAS, a, b), TONES);
            assert_int_equal(symbols_of_order_two(ROTATED, a, b), TONES);
        }
}

TEST(rotated_antennas_give_any_border_two_channels_in_equal_shares) {
    for (uint32_t colour = 0; colour < HC_BROADCAST_GROUPS; colour++) {
        hc_arena arena = {0};
        const hc_arrival arrivals[] = {{5, 0, colour}, {5, 0, (colour + 1) % HC_BROADCAST_GROUPS}};
        const float *const sinr = draw(config_of(ROTATED, "flat", 2), arrivals, 1, &arena);
        size_t like_first = 0;
        for (size_t tone = 0; tone < TONES; tone++)
            like_first += fabsf(sinr[tone] - sinr[0]) < 1e-3;
        assert_int_equal(like_first, TONES / 2);
        hc_arena_free(&arena);
    }
}

/* A sub-carrier's gain is the share of the window that its own symbol fills. */
TEST(the_useful_share_is_that_of_a_sampled_symbol) {
    enum { SIZE = 128, PREFIX = 32 };
    for (int delay = -150; delay < 200; delay += 7) {
        double filled = 0;
        for (int n = PREFIX; n < PREFIX + SIZE; n++)
            filled += n - delay >= 0 && n - delay < PREFIX + SIZE;
        assert_near(hc_useful_share(timing, delay * timing.symbol_s / SIZE),
                    filled * filled / SIZE / SIZE, 1e-12);
    }
}

static hc_broadcast_powers powers_of(size_t scheme, hc_arrival first, hc_arrival second) {
    hc_arena arena = {0};
    const hc_broadcast_channel_config config = config_of(scheme, "flat", 2);
    hc_broadcast_channel *const channel = hc_broadcast_channel_create(&config, &arena);
    require(channel);
    const hc_broadcast_powers powers =
        hc_broadcast_channel_tune(channel, (hc_arrival[]){first, second}, 0);
    hc_arena_free(&arena);
    return powers;
}

TEST(the_window_favours_the_stronger_cell_whether_early_or_late) {
    const hc_arrival strong = {8, 1e-3, 0};
    for (int side = -1; side <= 1; side += 2) {
        const hc_arrival within = {4, 1e-3 + side * timing.prefix_s, 1},
                         beyond = {4, 1e-3 + side * (timing.prefix_s + timing.symbol_s / 2), 1};
        assert_near(powers_of(SOFT, strong, within).useful, 12, 1e-9);
        assert_near(powers_of(SOFT, strong, beyond).useful, 8 + 4 * 0.25, 1e-9);
        assert_near(powers_of(SOFT, strong, beyond).outside_prefix, 4 * 0.75, 1e-9);
        assert_near(powers_of(SINGLE, strong, within).useful, 8, 1e-9);
        assert_near(powers_of(SINGLE, strong, within).other_data, 4, 1e-9);
    }
}

/* For a Gaussian channel of unit power, E |h1|^2 |h2|^2 = 1 + |correlation|^2. */
TEST(tones_correlate_as_the_delays_say) {
    enum { DRAWS = 40000 };
    const hc_arrival arrivals[] = {{0.7, 0, 0}, {0.3, 6e-6, 1}};
    const hc_broadcast_channel_config config = config_of(SOFT, "tu6", 2);
    hc_arena arena = {0};
    const float *const sinr = draw(config, arrivals, DRAWS, &arena);
    for (size_t pair = 1; pair < PAIRS; pair++) {
        double complex correlation = 0;
        for (size_t cell = 0; cell < 2; cell++)
            for (size_t tap = 0; tap < config.profile->tap_count; tap++)
                correlation +=
                    arrivals[cell].snr * hc_delay_profile_share(config.profile, tap) *
                    cexp(I * 2 * HC_PI * 30e3 * (double)pair *
                         (arrivals[cell].delay_s + 1e-9 * config.profile->delay_ns[tap]));
        double product = 0;
        for (size_t i = 0; i < DRAWS; i++) product += sinr[i * TONES] * sinr[i * TONES + pair];
        assert_near(product / DRAWS, 1 + pow(cabs(correlation), 2), 0.08);
    }
    hc_arena_free(&arena);
}

/* With a quarter turn from one sub-carrier to the next, |x|^2 = 2 |a|^2 |b|^2. Without noise, the
 * SINR is then (|a|^4 + |b|^4) / (|a|^2 + |b|^2), whose mean is 2/3 of the orthogonal code's. */
TEST(a_delay_between_the_streams_spoils_their_orthogonality) {
    enum { DRAWS = 20000 };
    hc_arena arena = {0};
    const float *const sinr =
        draw(config_of(TWO_GROUPS, "flat", 2),
             (hc_arrival[]){{5e3, 0, 0}, {5e3, timing.symbol_s / 4, 1}}, DRAWS, &arena);
    double sum = 0;
    for (size_t i = 0; i < (size_t)DRAWS * TONES; i++) sum += sinr[i];
    assert_near(sum / DRAWS / TONES / 1e4, 2.0 / 3, 0.015);
    hc_arena_free(&arena);
}

TEST(every_cpu_path_gives_the_same_bits) {
    const hc_arrival arrivals[] = {{9, 0, 0}, {3, 4e-6, 1}, {2, 30e-6, 2}, {1, -2e-6, 0}};
    for (size_t scheme = 0; scheme < SCHEMES; scheme++) {
        hc_arena arena = {0};
        hc_broadcast_channel_config config = config_of(scheme, "etu", HC_COUNT(arrivals));
        config.rx_antennas = 3;
        config.subcarriers = 75;
        config.most_pairs = SIZE_MAX;
        const float *const widest = draw(config, arrivals, 5, &arena);
        for (config.cpu_path = HC_CPU_C; config.cpu_path < hc_cpu_widest_path(); config.cpu_path++)
            assert_memory_equal(draw(config, arrivals, 5, &arena), widest, sizeof(float) * 5 * 72);
        hc_arena_free(&arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_border_has_the_known_mutual_information),
        cmocka_unit_test(any_border_of_three_groups_has_order_two_on_two_thirds_of_the_symbols),
        cmocka_unit_test(rotated_antennas_give_any_border_two_channels_in_equal_shares),
        cmocka_unit_test(the_useful_share_is_that_of_a_sampled_symbol),
        cmocka_unit_test(the_window_favours_the_stronger_cell_whether_early_or_late),
        cmocka_unit_test(tones_correlate_as_the_delays_say),
        cmocka_unit_test(a_delay_between_the_streams_spoils_their_orthogonality),
        cmocka_unit_test(every_cpu_path_gives_the_same_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
