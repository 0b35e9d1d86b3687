/* CPU time of the UTRA kernels on one sub-frame of 7680 chips, in Vehicular A at 30 km/h. */
#include <stdio.h>
#include <time.h>

#include "base/units.h"
#include "phyabs/utra/chips/channel.h"
#include "phyabs/utra/codes/spreading.h"
#include "phyabs/utra/receiver/equaliser.h"
#include "phyabs/utra/receiver/rake.h"
#include "phyabs/utra/turbo/transport.h"

enum { CHIPS = 3 * HC_SLOT_CHIPS };

#define TIME(name, call)                                                                           \
    do {                                                                                           \
        const clock_t start = clock();                                                             \
        double calls = 0;                                                                          \
        for (; clock() - start < CLOCKS_PER_SEC / 50; calls++) (call);                             \
        printf("  %-24s %8.1f us\n", name,                                                         \
               1e6 * (double)(clock() - start) / CLOCKS_PER_SEC / calls);                          \
    } while (0)

static void time_receivers(hc_chip_format format, hc_symbols sent, hc_random *random,
                           hc_arena *arena) {
    static hc_chip_taps response, weights;
    const hc_cpu_path path = hc_cpu_chosen_path();
    const hc_chip_channel_config config = {hc_delay_profile_named("veh_a"), hc_doppler_hz(30, 2),
                                           format};
    const hc_chip_equaliser_config window = {format, -8, 24, format.dilation};
    hc_chip_channel *const channel = hc_chip_channel_create(&config, path, arena);
    hc_chip_equaliser *const equaliser = hc_chip_equaliser_create(&window, arena);
    const hc_symbols got = hc_signal_alloc(arena, CHIPS);
    const hc_symbols rows[2] = {hc_signal_alloc(arena, CHIPS * format.samples_per_chip),
                                hc_signal_alloc(arena, CHIPS * format.samples_per_chip)};
    if (arena->failed) return;
    printf("%zu antennas, %zu samples per chip, N = %zu\n", format.antennas,
           format.samples_per_chip, format.dilation);
    hc_chip_channel_draw(channel, random);
    hc_chip_channel_respond(channel, 0, &response);
    TIME("channel", hc_chip_channel_add(channel, 0, sent, rows));
    TIME("noise", hc_chip_noise_add(path, format, 1, random, rows));
    TIME("train 24 taps", hc_chip_equaliser_train(equaliser, rows, 0, sent, 16, &weights));
    TIME("solve 24 taps", hc_chip_equaliser_solve(equaliser, &response, 0.1, &weights));
    TIME("assess", hc_weights_assess(&weights, &response));
    TIME("equalise", hc_weights_apply(path, &weights, rows, 0, got));
    hc_rake_weights(&response, 4, &weights);
    TIME("rake of 4 fingers", hc_weights_apply(path, &weights, rows, 0, got));
}

/* The LLRs are noise, so that every iteration runs. */
static void time_codes(hc_symbols noise, hc_arena *arena) {
    static hc_scrambling_code code;
    static uint8_t payload[CHIPS], coded[CHIPS];
    const hc_symbols symbols = hc_signal_alloc(arena, CHIPS / 16),
                     chips = hc_signal_alloc(arena, CHIPS);
    hc_utra_codec *const codec =
        hc_utra_codec_create((hc_utra_transport){2536, 24, CHIPS}, hc_cpu_chosen_path(), arena);
    if (arena->failed) return;
    TIME("make a scrambling code", hc_scrambling_uplink_long(1, &code));
    TIME("spread at SF 16", hc_spread_add((hc_ovsf_code){16, 1}, 1, symbols, chips));
    TIME("scramble", hc_scramble(&code, 0, chips));
    TIME("despread at SF 16", hc_despread((hc_ovsf_code){16, 1}, chips, symbols));
    TIME("encode 2560 bits", hc_utra_encode(codec, payload, coded));
    TIME("decode, 1 iteration", hc_utra_decode(codec, noise.re, 1, payload));
    TIME("decode, 8 iterations", hc_utra_decode(codec, noise.re, 8, payload));
}

int main(void) {
    const hc_chip_format formats[] = {{1, 1, 1}, {2, 2, 1}, {1, 4, 4}};
    hc_arena arena = {0};
    hc_random random = hc_random_stream((hc_random_origin){0}, HC_RANDOM_NOISE, 0, 0);
    const hc_symbols noise = hc_signal_alloc(&arena, CHIPS);
    if (arena.failed) return 1;
    hc_chip_noise_add(hc_cpu_chosen_path(), formats[0], 1, &random, &noise);
    time_codes(noise, &arena);
    for (size_t i = 0; i < HC_COUNT(formats); i++)
        time_receivers(formats[i], noise, &random, &arena);
    const bool failed = arena.failed;
    hc_arena_free(&arena);
    return failed;
}
