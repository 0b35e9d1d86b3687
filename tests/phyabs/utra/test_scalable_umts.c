/* Expected values are the contribution's examples, closed forms, and the figures of an independent
 * model with uncut filters. */
#include "base/units.h"
#include "phyabs/utra/chips/pulse.h"
#include "phyabs/utra/codes/spreading.h"
#include "phyabs/utra/scalable/link.h"
#include "phyabs/waveform/fourier.h"
#include "support/reference_data.h"
#include "support/testing.h"

enum { CHIPS = HC_HS_SUBFRAME_CHIPS, M = HC_SHAPED_SAMPLES_PER_CHIP };
static hc_arena arena;
static hc_scrambling_code scrambling;

static hc_symbols row_of(size_t count) { return hc_signal_alloc(&arena, count); }

static hc_symbols random_qpsk(size_t count, uint32_t stream) {
    hc_random random = test_random(stream);
    const hc_symbols row = row_of(count);
    for (size_t i = 0; i < count; i++) {
        row.re[i] = hc_random_below(&random, 2) ? 0.70710678F : -0.70710678F;
        row.im[i] = hc_random_below(&random, 2) ? 0.70710678F : -0.70710678F;
    }
    return row;
}

static hc_symbols ones(size_t count) {
    const hc_symbols row = row_of(count);
    for (size_t i = 0; i < count; i++) row.re[i] = 1;
    return row;
}

/* The energy of the difference, over that of the first; both without so many at each end. */
static double difference_db(hc_symbols a, hc_symbols b, size_t ends) {
    double energy = 0, difference = 1e-30;
    for (size_t i = ends; i < a.count - ends; i++) {
        energy += hc_energy_of(hc_signal_at(a, i));
        difference += hc_energy_of(hc_signal_at(a, i) - hc_signal_at(b, i));
    }
    return hc_to_db(difference / energy);
}

static hc_scalable_plan full_plan(size_t dilation) {
    return (hc_scalable_plan){.dilation = dilation,
                              .first_code = 1,
                              .codes = (uint32_t)(16 / dilation - 1),
                              .others = {{256, 1}, {128, 1}},
                              .other_count = 2,
                              .pilot_share = 0.1,
                              .other_share = 0.1};
}

static hc_symbols send_subframe(hc_scalable_plan plan) {
    hc_random random = test_random(1);
    const hc_symbols chips = row_of(CHIPS);
    hc_scalable_carrier_send(hc_scalable_carrier_create(&plan, hc_cpu_widest_path(), &arena), 3,
                             random_qpsk(CHIPS, 2), &random, chips);
    return chips;
}

static hc_symbols shape(hc_shaping_form form, size_t dilation, hc_symbols chips) {
    const hc_symbols samples = row_of(M * chips.count);
    hc_shape_chips(hc_cpu_widest_path(), form, dilation, chips, row_of(samples.count), samples);
    return samples;
}

static hc_symbols match(size_t dilation, hc_symbols samples) {
    const hc_symbols taps = hc_pulse_taps(M * dilation, 0, row_of(HC_MAX_FILTER_TAPS));
    const hc_symbols out = row_of(samples.count);
    hc_filter_add(hc_cpu_widest_path(), taps, (hc_comb){samples, (ptrdiff_t)taps.count / 2, 1},
                  (hc_comb){out, 0, 1}, out.count);
    return out;
}

TEST(masks_and_the_pair_are_those_of_the_contribution) {
    static const struct {
        size_t dilation, samples_per_chip;
        const char *mask;
    } masks[] = {{2, 1, "1010"},     {4, 1, "10001000"},         {2, 2, "11001100"},
                 {1, 2, "11111111"}, {2, 4, "1111000011110000"}, {4, 2, "1100000011000000"}};
    for (size_t m = 0; m < HC_COUNT(masks); m++) {
        const hc_symbols row = ones(strlen(masks[m].mask));
        hc_chip_mask(masks[m].dilation, masks[m].samples_per_chip, row);
        for (size_t s = 0; s < row.count; s++) require(row.re[s] == (masks[m].mask[s] == '1'));
    }
    const hc_symbols sum = row_of(4);
    hc_spread_paired_add((hc_ovsf_code){4, 0}, 2, 1, ones(1), sum);
    assert_memory_equal(sum.re, ((float[]){2, 0, 2, 0}), sizeof(float[4]));
}

/* Also: the chips that remain are those of C(SF / N, k mod SF / N). */
static void assert_pairing_masks(hc_ovsf_code code, const float *signs, uint32_t dilation) {
    float parts[4][HC_OVSF_MAX_FACTOR] = {0}, shorter[HC_OVSF_MAX_FACTOR];
    const hc_symbols paired = {parts[0], parts[1], code.factor};
    const hc_symbols masked = {parts[2], parts[3], code.factor};
    hc_spread_paired_add(code, dilation, 1, (hc_symbols){&(float){1}, &(float){0}, 1}, paired);
    for (size_t n = 0; n < code.factor; n++) masked.re[n] = (float)dilation * signs[n];
    hc_chip_mask(dilation, 1, masked);
    hc_ovsf_chips((hc_ovsf_code){code.factor / dilation, hc_masked_twin(code, dilation).index},
                  shorter);
    for (size_t n = 0; n < code.factor; n++) {
        require(paired.re[n] == masked.re[n]);
        require(n % dilation || signs[n] == shorter[n / dilation]);
    }
}

TEST(pairing_gives_exactly_the_masked_chips_of_every_code) {
    float signs[HC_OVSF_MAX_FACTOR];
    for (uint32_t factor = 4; factor <= HC_OVSF_MAX_FACTOR; factor *= 2)
        for (hc_ovsf_code code = {factor, 0}; code.index < factor; code.index++) {
            hc_ovsf_chips(code, signs);
            assert_pairing_masks(code, signs, 2);
            assert_pairing_masks(code, signs, 4);
        }
}

TEST(pairing_gives_the_masked_outside_vectors) {
    reference_data *const data = reference_open("utra/ovsf_vectors.csv");
    size_t rows = 0;
    for (; reference_next(data); rows++) {
        const hc_ovsf_code code = {(uint32_t)reference_number(data, "sf"),
                                   (uint32_t)reference_number(data, "fdd_index")};
        float signs[HC_OVSF_MAX_FACTOR] = {0};
        for (size_t n = 0; n < code.factor; n++)
            signs[n] = reference_text(data, "chips")[n] == '+' ? 1 : -1;
        for (uint32_t dilation = 2; dilation <= 4 && dilation <= code.factor; dilation *= 2)
            assert_pairing_masks(code, signs, dilation);
    }
    reference_close(data);
    assert_int_equal(rows, 107);
}

TEST(a_whole_carrier_has_the_same_chips_and_unit_power_both_ways) {
    for (size_t dilation = 1; dilation <= 4; dilation *= 2) {
        hc_scalable_plan plan = full_plan(dilation);
        const hc_symbols masked = send_subframe(plan);
        plan.zeroing = HC_ZERO_BY_PAIRING;
        require(difference_db(masked, send_subframe(plan), 0) < -130); /* rounding */
        double energy = 0;
        for (size_t n = 0; n < CHIPS; n++) energy += hc_energy_of(hc_signal_at(masked, n));
        assert_near(energy / CHIPS, 1, 1e-4);
    }
}

TEST(the_mask_makes_n_copies_of_a_tone) {
    enum { SIZE = 64, TONE = 3 };
    for (size_t dilation = 2; dilation <= 4; dilation *= 2) {
        const hc_symbols row = row_of(SIZE);
        hc_complex lines[SIZE];
        for (size_t n = 0; n < SIZE; n++)
            hc_signal_set(row, n, hc_rotation((double)n * TONE / SIZE));
        hc_chip_mask(dilation, 1, row);
        for (size_t n = 0; n < SIZE; n++) lines[n] = hc_signal_at(row, n) / sqrt(SIZE);
        hc_fourier_forward(hc_fourier_create(SIZE, &arena), lines);
        for (size_t k = 0; k < SIZE; k++)
            assert_near(cabs(lines[k]), (k % (SIZE / dilation) == TONE) / (double)dilation, 1e-6);
    }
}

TEST(the_usable_tree_has_15_7_and_3_shared_codes) {
    const double mbps[] = {[1] = 14.4, [2] = 6.72, [4] = 2.88};
    hc_error error;
    for (size_t dilation = 1; dilation <= 4; dilation *= 2) {
        hc_scalable_plan plan = full_plan(dilation);
        assert_ok(hc_scalable_plan_check(&plan, &error), error);
        assert_near(hc_hs_transport((hc_hs_coding){4, 0.5}, plan.codes).coded_bits / 2e3,
                    mbps[dilation], 1e-9);
        plan.codes++;
        require(!hc_scalable_plan_check(&plan, &error) && error.status == HC_BAD_INPUT);
    }
    assert_contains(error.text, "C(16,4) the chips of C(16,0)");
    const hc_scalable_plan lower = {.dilation = 2, .others = {{256, 129}}, .other_count = 1};
    require(!hc_scalable_plan_check(&lower, &error));
    assert_contains(error.text, "C(256,129) the chips of C(256,1)");
    /* Of the uplink's standard codes, these merge. */
    assert_int_equal(hc_masked_twin((hc_ovsf_code){64, 16}, 2).index, 16);
    assert_int_equal(hc_masked_twin((hc_ovsf_code){4, 3}, 2).index, 1);
    assert_int_equal(hc_masked_twin((hc_ovsf_code){4, 2}, 2).index, 0);
    assert_int_equal(hc_masked_twin((hc_ovsf_code){64, 16}, 4).index, 0);
}

/* The interpolator cannot restore what the cut pulse leaks far out of its band. */
TEST(the_three_filters_agree) {
    for (size_t dilation = 1; dilation <= 4; dilation *= 2) {
        const hc_symbols chips = send_subframe(full_plan(dilation));
        const hc_symbols direct = shape(HC_SHAPE_DIRECT, dilation, chips);
        const hc_symbols decimated = shape(HC_SHAPE_DECIMATED, dilation, chips);
        const double polyphase_db =
            difference_db(direct, shape(HC_SHAPE_POLYPHASE, dilation, chips), 0);
        const double decimated_db = difference_db(direct, decimated, 2 * dilation * M);
        const hc_symbols own[] = {row_of(M * chips.count / dilation),
                                  row_of(M * chips.count / dilation)};
        hc_comb_read((hc_comb){direct, 0, (ptrdiff_t)dilation}, 0, own[0]);
        hc_comb_read((hc_comb){decimated, 0, (ptrdiff_t)dilation}, 0, own[1]);
        const double own_db = difference_db(own[0], own[1], 0);
        print_message("N = %zu, against direct: polyphase %.0f dB, decimated %.0f dB (%.0f dB on "
                      "its own samples)\n",
                      dilation, polyphase_db, decimated_db, own_db);
        require(polyphase_db < -130 && decimated_db < -50 && own_db < -90);
        assert_int_equal(HC_PULSE_TAPS(M * dilation), 64 * dilation + 1);
    }
}

/* The link's channel has both filters built in. Cutting them at 8 periods leaves about -43 dB. */
TEST(the_filter_and_its_match_are_the_links_channel) {
    for (size_t dilation = 2; dilation <= 4; dilation *= 2) {
        const hc_symbols chips = send_subframe(full_plan(dilation)),
                         heard = row_of(M * chips.count);
        const hc_chip_channel_config config = {hc_delay_profile_named("none"), 0, {1, M, dilation}};
        hc_chip_channel_add(hc_chip_channel_create(&config, HC_CPU_C, &arena), 0, chips, &heard);
        require(difference_db(heard, match(dilation, shape(HC_SHAPE_POLYPHASE, dilation, chips)),
                              256) < -40);
    }
}

typedef struct {
    size_t mask_period;  /* 0 is the dilation */
    const char *samples; /* which of a chip's four are added */
    double sir_db[2][2]; /* N = 2, 4; dilated filter, that of UMTS */
} plain_receiver;

static double plain_sir_db(const plain_receiver *receiver, size_t dilation, hc_symbols samples,
                           const hc_symbols *symbols) {
    const hc_symbols chips = row_of(samples.count / M), got = row_of(symbols->count);
    for (ptrdiff_t s = 0; s < M; s++)
        if (receiver->samples[s] == '1')
            hc_filter_add(HC_CPU_C, ones(1), (hc_comb){samples, s, M}, (hc_comb){chips, 0, 1},
                          chips.count);
    hc_chip_mask(receiver->mask_period ? receiver->mask_period : dilation, 1, chips);
    hc_descramble(&scrambling, 0, chips);
    double complex product = 0;
    double energy = 0, count = 0;
    for (hc_ovsf_code code = {16, 0}; code.index < 16 / dilation; code.index++) {
        hc_despread(code, chips, got);
        for (size_t s = 4; s < got.count - 4; s++, count++) {
            product += hc_signal_at(got, s) * conj(hc_signal_at(symbols[code.index], s));
            energy += hc_energy_of(hc_signal_at(got, s));
        }
    }
    const double useful = hc_energy_of(product) / count;
    return hc_to_db(useful / (energy - useful));
}

TEST(despreading_without_an_equaliser_has_the_known_sirs) {
    static const plain_receiver receivers[] = {
        {0, "1000", {{43, 18.4}, {43, 18.5}}},     /* the right mask; 43 dB is from the cut */
        {1, "1000", {{0.6, 1.2}, {-4.3, -4.0}}},   /* none */
        {2, "1000", {{43, 18.4}, {0.6, 1.2}}},     /* 1010, whatever N is */
        {0, "0100", {{14.3, 14.2}, {20.4, 17.0}}}, /* late by 1/4 chip */
        {0, "0010", {{7.6, 8.7}, {14.2, 14.1}}},   /* and by 1/2 */
        {0, "1010", {{14.1, 14.6}, {20.3, 17.3}}}, /* all that pass a mask at chip x 2 */
        {0, "1111", {{10.4, 11.4}, {16.8, 15.9}}}, /* and at chip x 4 */
    };
    hc_scrambling_downlink(0, &scrambling);
    for (size_t dilation = 2; dilation <= 4; dilation *= 2) {
        const hc_symbols chips = row_of(HC_FRAME_CHIPS);
        hc_symbols symbols[8];
        for (hc_ovsf_code code = {16, 0}; code.index < 16 / dilation; code.index++) {
            symbols[code.index] = random_qpsk(HC_FRAME_CHIPS / 16, code.index);
            hc_spread_paired_add(code, dilation, 1, symbols[code.index], chips);
        }
        hc_scramble(&scrambling, 0, chips);
        const hc_symbols sent = shape(HC_SHAPE_POLYPHASE, dilation, chips);
        const hc_symbols heard[] = {match(dilation, sent), match(1, sent)};
        for (size_t filter = 0; filter < 2; filter++) {
            for (size_t r = 0; r < HC_COUNT(receivers); r++) {
                const double expected_db = receivers[r].sir_db[dilation / 4][filter];
                assert_near(plain_sir_db(&receivers[r], dilation, heard[filter], symbols),
                            expected_db, expected_db > 40 ? 1.5 : 0.3);
            }
            /* A mask that is one chip out of phase leaves no signal. */
            hc_chip_mask(dilation, M, hc_signal_part(heard[filter], M, heard[filter].count - M));
            require(plain_sir_db(&receivers[1], dilation, heard[filter], symbols) < -25);
        }
    }
}

static int by_value(const void *a, const void *b) {
    return (*(const float *)a > *(const float *)b) - (*(const float *)a < *(const float *)b);
}

/* Speech on SF 64 with gains of 11/15. The mask keeps one chip of each pair of HPSK. */
TEST(the_mask_raises_the_uplinks_peaks) {
    const double expected_db[] = {[1] = 3.1, [2] = 4.4, [4] = 4.5};
    const hc_symbols data = random_qpsk(HC_FRAME_CHIPS / 64, 0);
    const hc_symbols control = random_qpsk(HC_FRAME_CHIPS / 256, 1);
    memset(data.im, 0, data.count * sizeof(float));
    memset(control.re, 0, control.count * sizeof(float));
    hc_scrambling_uplink_long(1, &scrambling);
    for (size_t dilation = 1; dilation <= 4; dilation *= 2) {
        const hc_symbols chips = row_of(HC_FRAME_CHIPS);
        hc_spread_add((hc_ovsf_code){64, 16}, 15, data, chips);
        hc_spread_add((hc_ovsf_code){256, 0}, 11, control, chips);
        hc_scramble(&scrambling, 0, chips);
        hc_chip_mask(dilation, 1, chips);
        const hc_symbols samples = shape(HC_SHAPE_POLYPHASE, dilation, chips);
        double mean = 0;
        for (size_t s = 0; s < samples.count; s++) {
            samples.re[s] = (float)hc_energy_of(hc_signal_at(samples, s));
            mean += samples.re[s] / (double)samples.count;
        }
        qsort(samples.re, samples.count, sizeof(float), by_value);
        assert_near(hc_to_db(samples.re[samples.count * 999 / 1000] / mean), expected_db[dilation],
                    0.2);
    }
}

static hc_scalable_link_config link_config(const char *fading, hc_chip_format format) {
    return (hc_scalable_link_config){
        .plan = full_plan(format.dilation),
        .receiver = {{hc_delay_profile_named(fading), 0, format}, HC_CHIP_EQUALISER, 6, true},
        .coding = {2, 0.333},
        .iterations = 1};
}

static hc_scalable_link *link_of(hc_scalable_link_config config) {
    return hc_scalable_link_create(&config, hc_cpu_widest_path(), &arena);
}

static double measured_sinr_db(hc_scalable_link_config config, double snr_db) {
    const hc_scalable_block block =
        hc_scalable_link_try(link_of(config), (hc_random_origin){7, 0}, 0, hc_from_db(snr_db));
    return hc_to_db((block.sinr[0] + block.sinr[1] + block.sinr[2]) / 3);
}

/* Without the mask, N - 1 chips of interference come with each that was sent. */
TEST(the_mask_makes_both_receivers_ideal_on_one_path) {
    for (size_t dilation = 2; dilation <= 4; dilation *= 2)
        for (size_t samples = 1; samples <= 4; samples *= 2)
            for (hc_chip_combiner kind = HC_CHIP_EQUALISER; kind <= HC_CHIP_RAKE; kind++) {
                hc_scalable_link_config config =
                    link_config("none", (hc_chip_format){1, samples, dilation});
                config.receiver.combiner = kind;
                config.delay_chips = 1 / (double)samples;
                assert_near(measured_sinr_db(config, 25), 25, 0.35);
                config.receiver.masks = false;
                require(measured_sinr_db(config, 25) < 3);
            }
}

/* The network relies on this. Training on 480 groups loses about the weights' share of them. The
 * rake is no optimum, so an estimate that moves its timing can also help it. */
TEST(chips_reach_the_predicted_sinr_in_multipath) {
    static hc_chip_taps response;
    const hc_chip_format formats[] = {{1, 2, 1}, {1, 1, 2}, {2, 2, 2}, {1, 4, 4}, {2, 1, 4}};
    const double snr_db = 12;
    for (size_t f = 0; f < 2 * HC_COUNT(formats); f++) {
        hc_scalable_link_config config = link_config("veh_a", formats[f / 2]);
        config.receiver.combiner = f % 2 ? HC_CHIP_RAKE : HC_CHIP_EQUALISER;
        hc_chip_channel *const channel =
            hc_chip_channel_create(&config.receiver.channel, HC_CPU_C, &arena);
        hc_random fading = hc_random_stream((hc_random_origin){7, 0}, HC_RANDOM_LINK_CHANNEL, 0, 0);
        hc_chip_channel_draw(channel, &fading);
        hc_chip_channel_respond(channel, 0, &response);
        const double spreading = 16 / (double)config.plan.dilation * 0.8 / config.plan.codes;
        const double sinr =
            hc_masked_receiver_sinr(hc_masked_receiver_create(&config.receiver, HC_CPU_C, &arena),
                                    &response, spreading / hc_from_db(snr_db));
        const double known_db = measured_sinr_db(config, snr_db);
        assert_near(known_db, hc_to_db(spreading * sinr), 0.35);
        config.is_trained = true;
        assert_near(measured_sinr_db(config, snr_db), known_db - (f % 2 ? 0 : 0.5),
                    f % 2 ? 1 : 0.5);
    }
}

/* On another dilation and with other seeds than it was measured with, and between its sizes. */
TEST(the_table_of_error_rates_matches_real_blocks) {
    enum { BLOCKS = 100 };
    static hc_hs_ladder ladder;
    hc_scalable_link_config config = link_config("none", (hc_chip_format){1, 1, 4});
    hc_hs_ladder_init(&ladder, &config.plan, 6, 0.1);
    config.iterations = 8;
    for (size_t step = 0; step < ladder.count; step += 4) {
        const hc_hs_format *const format = &ladder.steps[step];
        require(hc_hs_ladder_choose(&ladder, format->needed_sinr) == format);
        assert_near(hc_hs_error_rate(format, format->needed_sinr), 0.1, 1e-9);
        config.plan.codes = format->codes;
        config.coding = hc_hs_mcs_table[format->mcs].coding;
        hc_scalable_link *const link = link_of(config);
        const double median = hc_from_db(format->median_db) * 4 * 0.8 / format->codes;
        int lost[2] = {0};
        for (uint32_t trial = 0; trial < 2 * BLOCKS; trial++)
            lost[trial % 2] += !hc_scalable_link_try(link, (hc_random_origin){9, 0}, trial,
                                                     median * hc_from_db(trial % 2 ? 0.2 : -0.2))
                                    .delivered;
        require(lost[0] > BLOCKS / 2 && lost[1] < BLOCKS / 2);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(masks_and_the_pair_are_those_of_the_contribution),
        cmocka_unit_test(pairing_gives_exactly_the_masked_chips_of_every_code),
        cmocka_unit_test(pairing_gives_the_masked_outside_vectors),
        cmocka_unit_test(a_whole_carrier_has_the_same_chips_and_unit_power_both_ways),
        cmocka_unit_test(the_mask_makes_n_copies_of_a_tone),
        cmocka_unit_test(the_usable_tree_has_15_7_and_3_shared_codes),
        cmocka_unit_test(the_three_filters_agree),
        cmocka_unit_test(the_filter_and_its_match_are_the_links_channel),
        cmocka_unit_test(despreading_without_an_equaliser_has_the_known_sirs),
        cmocka_unit_test(the_mask_raises_the_uplinks_peaks),
        cmocka_unit_test(the_mask_makes_both_receivers_ideal_on_one_path),
        cmocka_unit_test(chips_reach_the_predicted_sinr_in_multipath),
        cmocka_unit_test(the_table_of_error_rates_matches_real_blocks),
    };
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    hc_arena_free(&arena);
    return failures;
}
