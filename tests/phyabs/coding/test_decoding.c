/* What every code's decoder must do, over antipodal signalling. */
#include "base/arena.h"
#include "base/units.h"
#include "phyabs/coding/code.h"
#include "support/reference_data.h"
#include "support/testing.h"

typedef struct {
    const hc_code *code;
    hc_codec *codec;
    hc_random random;
    hc_arena arena;
    hc_transport transport;
    hc_block_shape shape;
    uint8_t *payload, *decoded;
    int16_t *soft;
} rig;

static rig rig_create(const char *name, hc_cpu_path path) {
    const hc_code *const code = hc_code_find(name);
    require(code);
    return (rig){.code = code, .codec = code->create(path), .random = test_random(0)};
}

static void rig_destroy(rig *used) {
    used->code->destroy(used->codec);
    hc_arena_free(&used->arena);
}

static void start(rig *with, uint32_t payload_bits, double rate) {
    hc_error error;
    with->transport =
        (hc_transport){with->code->fit_payload_bits((hc_transport){payload_bits, rate}), rate};
    assert_ok(with->code->shape(with->transport, &with->shape, &error), error);
    hc_arena_free(&with->arena);
    with->payload = HC_NEW(&with->arena, uint8_t, with->transport.payload_bits);
    with->decoded = HC_NEW(&with->arena, uint8_t, with->transport.payload_bits);
    with->soft =
        HC_NEW(&with->arena, int16_t, (size_t)with->shape.code_blocks * with->shape.buffer_bits);
    for (size_t i = 0; i < with->transport.payload_bits; i++)
        with->payload[i] = hc_random_bits(&with->random) & 1;
}

/* `bits` of each code block from `start_bit`, at the Es/N0 of QPSK. Every `gap`-th bit is lost. */
static void send_with_gaps(rig *with, uint32_t start_bit, uint32_t bits, double snr_db,
                           size_t gap) {
    const hc_send send = {.coded_bits = (bits + bits % 2) * with->shape.code_blocks,
                          .bits_per_symbol = 2,
                          .layers = 1,
                          .is_placed = true,
                          .start_bit = start_bit};
    uint8_t *const coded = HC_NEW(&with->arena, uint8_t, send.coded_bits);
    float *const llr = HC_NEW(&with->arena, float, send.coded_bits);
    const double gain = sqrt(hc_from_db(snr_db));
    with->code->encode(with->codec, with->transport, send, with->payload, coded);
    for (size_t i = 0; i < send.coded_bits; i++)
        if (i % gap != gap - 1)
            llr[i] =
                (float)(2 * gain * ((coded[i] ? -gain : gain) + hc_random_normal(&with->random)));
    with->code->combine(with->codec, with->transport, send, llr, with->soft);
}

static void send(rig *with, uint32_t start_bit, uint32_t bits, double snr_db) {
    send_with_gaps(with, start_bit, bits, snr_db, SIZE_MAX);
}

static hc_decoding decode(rig *with) {
    return with->code->decode(with->codec, with->transport, with->soft,
                              with->code->default_iterations, with->decoded);
}

static bool arrives(rig *with) {
    return decode(with).passed &&
           memcmp(with->payload, with->decoded, with->transport.payload_bits) == 0;
}

/* From `least` bits to about 16000 more, most of them short. */
static void start_any(rig *with, uint32_t least) {
    const uint32_t range = 8U << hc_random_below(&with->random, 12);
    const uint32_t payload_bits = least + hc_random_below(&with->random, range);
    start(with, payload_bits, 0.1 + 0.85 * hc_random_uniform(&with->random));
}

static void for_each_code(int blocks, void (*check)(rig *)) {
    for (size_t i = 0; hc_code_name(i); i++) {
        rig with = rig_create(hc_code_name(i), hc_cpu_widest_path());
        for (int block = 0; block < blocks; block++) check(&with);
        rig_destroy(&with);
    }
}

static void check_head(rig *with) {
    start_any(with, 1);
    send(with, 0, with->shape.decodable_bits, 30);
    assert_true(arrives(with));
}
TEST(the_decodable_head_decodes) { for_each_code(600, check_head); }

static void check_largest(rig *with) {
    start(with, HC_MAX_PAYLOAD_BITS, 0.9);
    send(with, 0, with->shape.decodable_bits, 30);
    assert_true(arrives(with));
}
TEST(the_largest_payload_arrives) { for_each_code(1, check_largest); }

static void check_silence(rig *with) {
    start_any(with, 1);
    const hc_decoding result = decode(with);
    assert_false(result.passed);
    assert_int_equal(result.iterations, with->shape.code_blocks * with->code->default_iterations);
}
TEST(silence_never_passes) { for_each_code(100, check_silence); }

/* In the turbo code's own order, these losses would fall in bursts that no decoder can mend. */
static void check_strong_signal(rig *with) {
    start(with, 200 + hc_random_below(&with->random, 3000), 0.5);
    send_with_gaps(with, 0, 2 * with->shape.block_bits, 15 + 80 * hc_random_uniform(&with->random),
                   5);
    assert_true(arrives(with));
}
TEST(strong_signals_survive_faded_bits) { for_each_code(300, check_strong_signal); }

/* The strong send is too short to decode, and the weak one too noisy. */
static void check_unequal_sends(rig *with) {
    start(with, 2000, 0.8);
    send(with, 0, 2300, 2);
    assert_false(arrives(with));
    send(with, 2300, 1500, 42);
    assert_true(arrives(with));
}
TEST(sends_40_db_apart_add_up) { for_each_code(100, check_unequal_sends); }

/* Binary signalling at rate 0.93 needs 6.5 dB at the least. */
static void check_high_rate(rig *with) {
    start_any(with, 400);
    send(with, 0, (uint32_t)fmax(with->shape.block_bits / 0.93, with->shape.decodable_bits), 13);
    assert_true(arrives(with));
}
TEST(rate_0_93_corrects_errors) { for_each_code(200, check_high_rate); }

/* Failed blocks show any difference best. Every third is strong and corrupt, to reach the limits.
 */
static void check_twins(const char *name, hc_cpu_path path) {
    rig plain = rig_create(name, HC_CPU_C), twin = rig_create(name, path);
    for (int block = 0; block < 60; block++) {
        rig *const both[] = {&plain, &twin};
        hc_decoding result[2];
        for (size_t i = 0; i < 2; i++) {
            start_any(both[i], 1);
            send(both[i], 0, 2 * both[i]->shape.block_bits, block % 3 ? 1 : 40);
            for (size_t at = 0; block % 3 == 0 && at < both[i]->shape.buffer_bits; at += 13)
                both[i]->soft[at] = (int16_t)-both[i]->soft[at];
            result[i] = decode(both[i]);
        }
        assert_int_equal(result[0].passed, result[1].passed);
        assert_int_equal(result[0].iterations, result[1].iterations);
        assert_memory_equal(plain.decoded, twin.decoded, plain.transport.payload_bits);
    }
    rig_destroy(&plain);
    rig_destroy(&twin);
}
TEST(every_path_gives_the_same_bits) {
    if (hc_cpu_widest_path() == HC_CPU_C) skip();
    for (size_t i = 0; hc_code_name(i); i++)
        for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++)
            check_twins(hc_code_name(i), path);
}

static double error_rate(rig *with, uint32_t k, uint32_t n, double snr_db, int blocks) {
    int errors = 0;
    for (int block = 0; block < blocks; block++) {
        start(with, k - (k > 3840 ? 24 : 16), (double)k / n);
        send(with, 0, n, snr_db);
        errors += !arrives(with);
    }
    return (double)errors / blocks;
}

/* Each log-MAP point from 4 % to 20 % must lie between ours 0.3 dB to either side. */
TEST(turbo_error_rates_match_the_outside_curves) {
    reference_data *const row = reference_open("link/bler_reference.csv");
    rig with = rig_create("ctc", hc_cpu_widest_path());
    int points = 0;
    while (reference_next(row)) {
        const double bler = reference_number(row, "bler");
        if (strcmp(reference_text(row, "code"), "wimax_ctc") != 0 ||
            strcmp(reference_text(row, "decoder"), "linear-log-MAP") != 0 || bler < 0.04 ||
            bler > 0.2)
            continue;
        const uint32_t k = (uint32_t)reference_number(row, "k"),
                       n = (uint32_t)reference_number(row, "n");
        const double snr_db = reference_number(row, "snr_db") + hc_to_db(2.0 * k / n);
        const int blocks = (int)((k > 1000 ? 5 : 80) / bler);
        assert_true(error_rate(&with, k, n, snr_db + 0.3, blocks) < bler);
        assert_true(error_rate(&with, k, n, snr_db - 0.3, blocks / 4) > bler);
        points++;
    }
    rig_destroy(&with);
    reference_close(row);
    assert_int_equal(points, 7);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_decodable_head_decodes),
        cmocka_unit_test(the_largest_payload_arrives),
        cmocka_unit_test(silence_never_passes),
        cmocka_unit_test(strong_signals_survive_faded_bits),
        cmocka_unit_test(sends_40_db_apart_add_up),
        cmocka_unit_test(rate_0_93_corrects_errors),
        cmocka_unit_test(every_path_gives_the_same_bits),
        cmocka_unit_test(turbo_error_rates_match_the_outside_curves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
