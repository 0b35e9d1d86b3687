#include "phyabs/waveform/chain.h"
#include "phyabs/waveform/estimation_loss.h"
#include "support/testing.h"

typedef struct {
    hc_waveform_choice carrier; /* 5 MHz unless set */
    hc_allocation allocation;   /* the whole carrier unless set */
    hc_chain_config chain;      /* one antenna and no fading unless set */
    double snr_db;
    uint32_t trials;
} setup;

typedef struct {
    double disturbance; /* as the chain reports it */
    double error;       /* the mean of |y - gain x|^2, which is 1 if the gains are honest */
    double silent;      /* symbols of no gain, in each sub-frame */
} outcome;

static outcome carry(setup run) {
    hc_arena arena = {0};
    if (run.carrier.bandwidth_mhz == 0) run.carrier.bandwidth_mhz = 5;
    const hc_waveform_carrier carrier = hc_waveform_carrier_of(run.carrier);
    if (!run.allocation.window.count) run.allocation.window.count = carrier.blocks;
    if (!run.allocation.blocks.count) run.allocation.blocks = run.allocation.window;
    run.allocation.has_neighbours = true;
    const hc_subframe_plan plan = hc_plan_subframe(
        &carrier, run.allocation, HC_NEW(&arena, hc_element, hc_plan_elements(&carrier)));
    run.chain.plan = &plan;
    if (!run.chain.channel.profile) run.chain.channel.profile = hc_delay_profile_named("none");
    if (!run.chain.channel.antennas) run.chain.channel.antennas = 1;
    hc_chain *const chain = hc_chain_create(&run.chain, &arena);
    const size_t count = plan.data.count;
    const hc_symbols sent = {HC_NEW(&arena, float, count), HC_NEW(&arena, float, count), count};
    const hc_equalised got = {HC_NEW(&arena, float, count), HC_NEW(&arena, float, count),
                              HC_NEW(&arena, float, count)};
    require(!arena.failed);
    hc_random random = test_random(0);
    outcome mean = {0};
    for (uint32_t trial = 0; trial < run.trials; trial++) {
        for (size_t i = 0; i < count; i++) {
            const hc_complex x = hc_rotation((0.5 + hc_random_below(&random, 4)) / 4);
            sent.re[i] = (float)creal(x);
            sent.im[i] = (float)cimag(x);
        }
        hc_chain_draw(chain, (hc_random_origin){.seed = 7}, trial);
        mean.disturbance +=
            hc_chain_carry(chain, sent, 0, hc_from_db(run.snr_db), &random, got) / run.trials;
        for (size_t i = 0; i < count; i++) {
            mean.error += hc_power_of(got.re[i] + I * got.im[i] -
                                      got.gain[i] * (sent.re[i] + I * sent.im[i])) /
                          (double)count / run.trials;
            mean.silent += (got.gain[i] == 0) / (double)run.trials;
        }
    }
    hc_arena_free(&arena);
    return mean;
}

static double disturbance_db(setup run) { return hc_to_db(carry(run).disturbance); }

TEST(every_carrier_and_mapping_returns_its_symbols_with_only_the_noise) {
    static const double widths_mhz[] = {1.25, 2.5, 5, 10, 15, 20};
    for (size_t w = 0; w < HC_COUNT(widths_mhz); w++)
        for (int kind = 0; kind < 8; kind++) {
            const outcome got = carry((setup){
                .carrier = {.bandwidth_mhz = widths_mhz[w],
                            .is_uplink = kind & 1,
                            .is_reserved = kind & 2,
                            .window_samples = 1},
                .allocation = {.blocks = {0, w ? 3 : 1}, .is_distributed = kind & 4},
                .chain.channel = {.profile = hc_delay_profile_named("veh_a"), .antennas = 2},
                .snr_db = 50,
                .trials = w ? 2 : 6});
            assert_near(hc_to_db(got.disturbance), -50, 0.4);
            assert_near(got.error, 1, 0.15);
        }
}

/* A signal that is late by a share e of the symbol beyond the prefix keeps (1 - e)^2 of its power,
 * and the rest disturbs: here (77 - 36) / 512 in the symbols of data. Some of it leaves the band.
 */
TEST(a_delay_beyond_the_prefix_interferes_and_the_long_prefix_cures_it) {
    setup run = {.chain.channel.late_s = 10e-6, .snr_db = 60, .trials = 10};
    assert_near(disturbance_db(run), hc_to_db(1 - pow(1 - 41.0 / 512, 2)), 0.3);
    run.carrier.has_long_prefix = true;
    assert_near(disturbance_db(run), -60, 0.2);
}

TEST(a_window_uses_up_its_part_of_the_prefix) {
    setup run = {.carrier.window_samples = 21, .snr_db = 60, .trials = 4};
    run.chain.channel.late_s = 15 / 7.68e6;
    assert_near(disturbance_db(run), -60, 0.2);
    run.chain.channel.late_s = 30 / 7.68e6;
    require(disturbance_db(run) > -25);
}

/* (pi f T)^2 / 6 for Jakes's spectrum: Li and Cimini, 2001. */
TEST(doppler_makes_tones_leak_into_each_other) {
    const setup run = {
        .carrier.bandwidth_mhz = 2.5,
        .chain.channel = {.profile = hc_delay_profile_named("veh_a"), .doppler_hz = 600},
        .snr_db = 70,
        .trials = 150};
    assert_near(disturbance_db(run), hc_to_db(pow(HC_PI * 600 / 15e3, 2) / 6), 0.6);
}

/* Without fading, the other pilots come as strong as the wanted ones, 30 dB over the noise. */
TEST(another_sectors_pilots_leave_the_estimate_alone_and_another_cells_do_not) {
    for (int is_uplink = 0; is_uplink < 2; is_uplink++) {
        setup run = {.carrier.is_uplink = is_uplink,
                     .chain = {.estimates = true, .other_power = 1},
                     .snr_db = 30,
                     .trials = 10};
        const double alone_db = disturbance_db(run);
        run.chain.other_pilots = HC_PILOTS_OF_A_SECTOR;
        assert_near(disturbance_db(run), alone_db, 0.1);
        run.chain.other_pilots = HC_PILOTS_OF_A_CELL;
        require(disturbance_db(run) > alone_db + 10);
    }
}

/* A 10 MHz UE at the second position up, with the block below it. The offset is 10 times a tone's
 * power, and meets 6 of the block's 146 symbols. */
TEST(a_dc_offset_hits_one_tone_of_the_baseline_and_none_of_reserved) {
    setup run = {.carrier.bandwidth_mhz = 20,
                 .allocation = {.window = {24, 24}, .blocks = {35, 1}},
                 .chain = {.receiver_size = 1024, .centre = 300, .dc_power = 10},
                 .snr_db = 30,
                 .trials = 8};
    assert_near(disturbance_db(run), hc_to_db(1e-3 + 10 * 6 / 146.0), 0.1);
    run.chain.punctures_dc = true;
    const outcome punctured = carry(run);
    assert_near(hc_to_db(punctured.disturbance), -30, 0.5);
    assert_near(punctured.silent, 6, 1e-9);
    run.carrier.is_reserved = true;
    run.chain.centre = 304;
    run.allocation.blocks = run.allocation.window;
    for (int punctures = 0; punctures < 2; punctures++) {
        run.chain.punctures_dc = punctures;
        const outcome reserved = carry(run);
        assert_near(hc_to_db(reserved.disturbance), -30, 0.2);
        assert_near(reserved.error, 1, 0.03);
        assert_near(reserved.silent, 0, 0);
    }
}

/* The same trials with and without estimation, so leakage from Doppler counts as noise. The
 * model is of blocks with two neighbours. */
TEST(the_loss_model_gives_the_estimators_error) {
    static const struct {
        const char *profile;
        double doppler_hz, snr_db;
    } cases[] = {{"ped_a", 5.6, 0}, {"tu6", 5.6, 10}, {"eva", 222, 25}, {"etu", 55, 25}};
    for (size_t i = 0; i < 2 * HC_COUNT(cases); i++) {
        const hc_delay_profile *const profile = hc_delay_profile_named(cases[i / 2].profile);
        setup run = {.carrier.is_uplink = i % 2,
                     .allocation.blocks = {1, 10},
                     .chain.channel = {profile, 0, cases[i / 2].doppler_hz, 1},
                     .snr_db = cases[i / 2].snr_db,
                     .trials = 100};
        const double noise = carry(run).disturbance;
        const hc_estimation_loss loss =
            hc_estimation_loss_of(i % 2, profile, cases[i / 2].doppler_hz);
        run.chain.estimates = true;
        assert_near(disturbance_db(run), hc_to_db(noise * (1 + loss.noise_share) + loss.self_noise),
                    0.25);
    }
}

/* On a flat and still channel the filter is the mean of its pilots: 8 of the block's own and 8 of
 * its neighbours', or 13 in each short block. */
TEST(the_loss_without_fading_is_that_of_a_mean) {
    const hc_delay_profile *const none = hc_delay_profile_named("none");
    assert_near(hc_estimation_loss_of(false, none, 100).noise_share, 1.0 / 16, 1e-3);
    assert_near(hc_estimation_loss_of(true, none, 100).noise_share, 1.0 / 26, 3e-3);
    assert_near(hc_estimation_loss_of(false, none, 100).self_noise, 0, 1e-5);
    for (size_t i = 0; hc_delay_profile_at(i); i++)
        for (int doppler_hz = 0; doppler_hz < 50000; doppler_hz += 20 + doppler_hz) {
            const hc_estimation_loss loss =
                hc_estimation_loss_of(doppler_hz % 3, hc_delay_profile_at(i), doppler_hz);
            require(loss.noise_share > 0 && loss.noise_share < 2);
            require(loss.self_noise >= 0 && loss.self_noise < 1.2F);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_carrier_and_mapping_returns_its_symbols_with_only_the_noise),
        cmocka_unit_test(a_delay_beyond_the_prefix_interferes_and_the_long_prefix_cures_it),
        cmocka_unit_test(a_window_uses_up_its_part_of_the_prefix),
        cmocka_unit_test(doppler_makes_tones_leak_into_each_other),
        cmocka_unit_test(another_sectors_pilots_leave_the_estimate_alone_and_another_cells_do_not),
        cmocka_unit_test(a_dc_offset_hits_one_tone_of_the_baseline_and_none_of_reserved),
        cmocka_unit_test(the_loss_model_gives_the_estimators_error),
        cmocka_unit_test(the_loss_without_fading_is_that_of_a_mean)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
