#include <stdio.h>

#include "base/units.h"
#include "phyabs/link/channel.h"
#include "phyabs/utra/codes/spreading.h"
#include "phyabs/utra/turbo/encoder.h"
#include "phyabs/utra/turbo/rate_matching.h"
#include "phyabs/utra/turbo/transport.h"
#include "support/reference_bits.h"
#include "support/reference_data.h"
#include "support/sandbox.h"
#include "support/testing.h"

static hc_scrambling_code scrambling;
static uint16_t permutation[HC_TURBO_MAX_BITS];

TEST(ovsf_codes_match_the_vectors) {
    reference_data *const data = reference_open("utra/ovsf_vectors.csv");
    while (reference_next(data)) {
        const hc_ovsf_code code = {(uint32_t)reference_number(data, "sf"),
                                   (uint32_t)reference_number(data, "fdd_index")};
        float chips[HC_OVSF_MAX_FACTOR];
        hc_ovsf_chips(code, chips);
        for (size_t n = 0; n < code.factor; n++)
            require(chips[n] == (reference_text(data, "chips")[n] == '+' ? 1 : -1));
    }
    reference_close(data);
}

static hc_ovsf_code code_at(uint32_t node) {
    const uint32_t factor = 1U << (31 - __builtin_clz(node));
    return (hc_ovsf_code){factor, node - factor};
}

TEST(codes_are_refused_exactly_when_they_are_not_orthogonal) {
    for (uint32_t first = 1; first < 64; first++)
        for (uint32_t second = 1; second < 64; second++) {
            const hc_ovsf_code a = code_at(first), b = code_at(second);
            float x[32], y[32], sum = 0;
            hc_ovsf_chips(a, x);
            hc_ovsf_chips(b, y);
            for (size_t n = 0; n < a.factor && n < b.factor; n++) sum += x[n] * y[n];
            hc_ovsf_tree tree = {.root = HC_OVSF_WHOLE_TREE};
            hc_error error;
            assert_ok(hc_ovsf_take(&tree, a, &error), error);
            require(hc_ovsf_conflict(a, b) == (sum != 0));
            require(hc_ovsf_take(&tree, b, &error) == (sum == 0));
            hc_ovsf_release(&tree, a);
            if (sum != 0) assert_ok(hc_ovsf_take(&tree, b, &error), error);
        }
}

TEST(refusals_name_the_codes) {
    hc_ovsf_tree tree = {.root = {2, 0}};
    hc_error error;
    assert_ok(hc_ovsf_take(&tree, (hc_ovsf_code){16, 5}, &error), error);
    require(!hc_ovsf_take(&tree, (hc_ovsf_code){4, 1}, &error));
    assert_contains(error.text, "C(4,1) conflicts with C(16,5)");
    require(!hc_ovsf_take(&tree, (hc_ovsf_code){16, 8}, &error));
    assert_contains(error.text, "C(16,8) is outside");
    require(!hc_ovsf_take(&tree, (hc_ovsf_code){12, 0}, &error));
    assert_contains(error.text, "factor is 12");
    require(!hc_ovsf_take(&tree, (hc_ovsf_code){4, 4}, &error));
    assert_contains(error.text, "0 to 3");
    tree.first_number = 1;
    require(!hc_ovsf_take(&tree, (hc_ovsf_code){4, 1}, &error));
    assert_contains(error.text, "C(4,2) conflicts with C(16,6)");
}

/* SF 64 and SF 256 are 5/256 of the tree. */
TEST(a_tree_holds_51_speech_users_and_a_half_25) {
    for (uint32_t parts = 1; parts <= 2; parts++) {
        hc_ovsf_tree tree = {.root = HC_OVSF_WHOLE_TREE};
        const hc_ovsf_code part = {parts, parts - 1};
        hc_ovsf_code code;
        size_t users = 0;
        for (;
             hc_ovsf_take_any(&tree, 64, part, &code) && hc_ovsf_take_any(&tree, 256, part, &code);
             users++)
            require(hc_ovsf_is_under(code, part));
        assert_int_equal(users, 51 / parts);
    }
}

static void assert_sha256(FILE *file, const char *expected) {
    fclose(file);
    const char *const hash = shell_ok("sha256sum hashed");
    assert_contains(hash, expected);
}

TEST(scrambling_codes_match_the_vectors) {
    reference_data *const data = reference_open("utra/fdd_scrambling_vectors.csv");
    while (reference_next(data)) {
        const char *const family = reference_text(data, "family");
        (strcmp(family, "downlink") == 0      ? hc_scrambling_downlink
         : strcmp(family, "uplink_long") == 0 ? hc_scrambling_uplink_long
                                              : hc_scrambling_uplink_short)(
            (uint32_t)reference_number(data, "code_number"), &scrambling);
        FILE *const file = fopen("hashed", "wb");
        require(file);
        for (size_t n = 0; n < HC_FRAME_CHIPS; n++) {
            fputc(scrambling.i[n], file);
            fputc(scrambling.q[n], file);
        }
        assert_sha256(file, reference_text(data, "sha256_frame"));
    }
    reference_close(data);
}

TEST(uplink_codes_turn_by_a_quarter_within_each_pair_of_chips) {
    for (int is_short = 0; is_short < 2; is_short++) {
        (is_short ? hc_scrambling_uplink_short : hc_scrambling_uplink_long)(0xabcdef, &scrambling);
        for (size_t n = 0; n < HC_FRAME_CHIPS; n += 2)
            require(scrambling.i[n] * scrambling.i[n + 1] ==
                    -scrambling.q[n] * scrambling.q[n + 1]);
    }
    assert_memory_equal(scrambling.q, scrambling.q + 256, HC_FRAME_CHIPS - 256);
}

TEST(despreading_separates_scrambled_codes_across_the_end_of_a_frame) {
    hc_arena arena = {0};
    hc_random random = test_random(0);
    const hc_ovsf_code codes[] = {{2, 1}, {16, 3}, {256, 0}};
    const hc_symbols chips = hc_signal_alloc(&arena, 512), sent = hc_signal_alloc(&arena, 256);
    for (size_t s = 0; s < sent.count; s++)
        hc_signal_set(sent, s, cexp(I * 7 * hc_random_uniform(&random)));
    for (size_t c = 0; c < 3; c++)
        hc_spread_add(codes[c], 2, hc_signal_part(sent, 0, 512 / codes[c].factor), chips);
    hc_scrambling_downlink(16, &scrambling);
    const double complex plain = hc_signal_at(chips, 256);
    hc_scramble(&scrambling, HC_FRAME_CHIPS - 256, chips);
    assert_near(
        cabs(hc_signal_at(chips, 256) * sqrt(2) - plain * (scrambling.i[0] + I * scrambling.q[0])),
        0, 1e-5);
    hc_descramble(&scrambling, HC_FRAME_CHIPS - 256, chips);
    for (size_t c = 0; c < 3; c++) {
        const hc_symbols got = hc_signal_alloc(&arena, 512 / codes[c].factor);
        hc_despread(codes[c], chips, got);
        for (size_t s = 0; s < got.count; s++)
            assert_near(cabs(hc_signal_at(got, s) - 2 * hc_signal_at(sent, s)), 0, 1e-5);
    }
    hc_arena_free(&arena);
}

TEST(turbo_words_match_the_vectors) {
    reference_data *const data = reference_open("link/umts_turbo_vectors.csv");
    while (reference_next(data)) {
        static uint8_t block[HC_TURBO_MAX_BITS], word[3 * HC_TURBO_MAX_BITS + 12];
        const size_t bits = (uint32_t)reference_number(data, "k");
        const char *const input = reference_text(data, "input_hex");
        for (size_t i = 0; i < bits; i++) block[i] = hex_bit(input, i);
        hc_turbo_permutation(bits, permutation);
        hc_turbo_encode(bits, permutation, block, word);
        const char *const output = reference_text(data, "output_hex");
        for (size_t i = 0; i < hc_turbo_word_bits(bits); i++)
            require(word[i] == hex_bit(output, i));
    }
    reference_close(data);
}

/* The hash is that of the permutations of IT++ and of the Coded Modulation Library. */
TEST(all_5075_interleavers_are_right) {
    static char names[HC_TURBO_MAX_BITS][8], line[5 * HC_TURBO_MAX_BITS + 8];
    static int lengths[HC_TURBO_MAX_BITS];
    for (int i = 0; i < HC_TURBO_MAX_BITS; i++) lengths[i] = sprintf(names[i], "%d ", i);
    FILE *const file = fopen("hashed", "wb");
    require(file);
    for (size_t bits = HC_TURBO_MIN_BITS; bits <= HC_TURBO_MAX_BITS; bits++) {
        hc_turbo_permutation(bits, permutation);
        size_t length = 0;
        for (size_t i = 0; i < bits; length += lengths[permutation[i++]])
            memcpy(line + length, names[permutation[i]], 8);
        line[length - 1] = '\n';
        fwrite(line, 1, length, file);
    }
    assert_sha256(file, "b0b0e3655d044278887c38c6da6c0de098d10d9631a924c752a3880f86c2504f");
}

/* Worked from 4.2.7.5. Puncturing 3 of 12: e = 4 falls by 4 and rises by 8 in the first parity
 * stream, and falls by 1 in the second. Repeating 2 of 6: e = 1 falls by 4 and rises by 12. */
TEST(rate_matching_follows_the_pattern) {
    uint32_t got[400], interleaved[32];
    hc_rate_match(12, 9, got);
    assert_memory_equal(got, ((uint32_t[]){0, 2, 3, 4, 5, 6, 8, 9, 10}), 9 * sizeof *got);
    hc_rate_match(6, 8, got);
    assert_memory_equal(got, ((uint32_t[]){0, 0, 1, 2, 3, 3, 4, 5}), 8 * sizeof *got);
    for (size_t sent = 44; sent < 400; sent++) {
        size_t copies[132] = {0};
        memset(got, 0xff, sizeof got);
        hc_rate_match(132, sent, got);
        require(got[sent - 1] < 132 && got[sent] == UINT32_MAX);
        for (size_t i = 0; i < sent; i++) copies[got[i]]++;
        for (size_t i = 0; i < 132; i++)
            require(copies[i] - sent / 132 <= 1 && (i % 3 || copies[i]));
    }
    hc_rate_match(132, 132, got);
    hc_second_interleave(32, got, interleaved);
    assert_memory_equal(interleaved, ((uint32_t[]){0, 30, 20, 10, 5, 15}), 6 * sizeof *got);
}

/* A lone 1 leaves the remainder D^12 + D^5 + 1, which is attached lowest power first. */
TEST(fillers_lead_and_the_crc_is_reversed) {
    hc_arena arena = {0};
    uint8_t coded[132], word[132];
    uint32_t order[132], positions[132];
    hc_utra_encode(hc_utra_codec_create((hc_utra_transport){1, 16, 132}, HC_CPU_C, &arena),
                   (const uint8_t[]){1}, coded);
    hc_rate_match(132, 132, order);
    hc_second_interleave(132, order, positions);
    for (size_t i = 0; i < 132; i++) word[positions[i]] = coded[i];
    for (size_t i = 0; i < 40; i++)
        require(word[3 * i] == (i == 23 || i == 24 || i == 24 + 5 || i == 24 + 12));
    hc_arena_free(&arena);
}

typedef struct {
    size_t errors, iterations;
} tally;

/* Antipodal bits in white noise. Eb counts the CRC as information. */
static tally send_blocks(hc_utra_transport transport, double eb_n0_db, size_t blocks,
                         hc_cpu_path path) {
    hc_arena arena = {0};
    hc_error error;
    hc_random random = test_random(1);
    assert_ok(hc_utra_transport_check(transport, &error), error);
    hc_utra_codec *const codec = hc_utra_codec_create(transport, path, &arena);
    const hc_link_channel *const source = HC_TWIN_FOR(hc_cpu_widest_path(), hc_link_channel);
    const size_t count = transport.coded_bits;
    uint8_t *const payload = HC_NEW(&arena, uint8_t, count + HC_BULK_BITS);
    uint8_t *const coded = HC_NEW(&arena, uint8_t, count), *const got =
                                                               HC_NEW(&arena, uint8_t, count);
    const hc_symbols llr = hc_signal_alloc(&arena, count);
    float *const gain = HC_NEW(&arena, float, count);
    for (size_t i = 0; i < count; i++)
        gain[i] = (float)sqrt(hc_from_db(eb_n0_db) * (transport.payload_bits + transport.crc_bits) /
                              (double)count);
    tally total = {0};
    for (size_t block = 0; block < blocks; block++) {
        source->draw_bits(hc_bulk_key_draw(&random), transport.payload_bits, payload);
        hc_utra_encode(codec, payload, coded);
        for (size_t i = 0; i < count; i++) llr.re[i] = (float)(1 - 2 * coded[i]), llr.im[i] = 0;
        source->add_noise(hc_bulk_key_draw(&random), gain, llr);
        const hc_decoding result = hc_utra_decode(codec, llr.re, 8, got);
        require(!result.passed || memcmp(got, payload, transport.payload_bits) == 0);
        total.errors += !result.passed;
        total.iterations += result.iterations;
    }
    hc_signal_clear(llr);
    require(!hc_utra_decode(codec, llr.re, 2, got).passed);
    hc_arena_free(&arena);
    return total;
}

TEST(blocks_of_every_shape_decode_alike_on_every_path) {
    const hc_utra_transport shapes[] = {{1, 16, 132},      {25, 16, 100},     {244, 16, 2400},
                                        {1440, 24, 1952},  {5090, 24, 10001}, {5091, 24, 9600},
                                        {12001, 24, 16000}};
    for (size_t i = 0; i < HC_COUNT(shapes); i++) {
        assert_int_equal(send_blocks(shapes[i], 60, 2, hc_cpu_widest_path()).errors, 0);
        assert_int_equal(send_blocks(shapes[i], 6, 5, hc_cpu_widest_path()).errors, 0);
        const tally plain = send_blocks(shapes[i], 1.5, 3, HC_CPU_C);
        for (hc_cpu_path path = HC_CPU_AVX2; path <= hc_cpu_widest_path(); path++) {
            const tally twin = send_blocks(shapes[i], 1.5, 3, path);
            assert_memory_equal(&twin, &plain, sizeof plain);
        }
    }
    hc_error error;
    require(!hc_utra_transport_check((hc_utra_transport){100, 24, 127}, &error));
    assert_contains(error.text, "allowed: 128 to");
    require(!hc_utra_transport_check((hc_utra_transport){100, 12, 400}, &error));
    require(!hc_utra_transport_check((hc_utra_transport){0, 16, 400}, &error));
}

/* IT++ 4.3.1 with 8 iterations, at the same Eb/N0 and at 0.2 dB less (0.25 dB for K = 320). */
TEST(the_error_rate_is_near_that_of_an_outside_log_map_decoder) {
    const struct {
        uint32_t bits, blocks;
        double eb_n0_db, log_map, log_map_a_little_earlier;
    } points[] = {{320, 4000, 0.75, 0.08237, 0.2033},
                  {1000, 2000, 0.6, 0.0345, 0.1592},
                  {5114, 400, 0.4, 0.02, 0.3378}};
    for (size_t i = 0; i < HC_COUNT(points); i++) {
        const hc_utra_transport transport = {points[i].bits - 24, 24, 3 * points[i].bits + 12};
        const tally total =
            send_blocks(transport, points[i].eb_n0_db, points[i].blocks, hc_cpu_widest_path());
        const double bler = (double)total.errors / points[i].blocks;
        print_message("K = %u at %g dB: BLER %.3f\n", points[i].bits, points[i].eb_n0_db, bler);
        require(bler > points[i].log_map && bler < points[i].log_map_a_little_earlier);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ovsf_codes_match_the_vectors),
        cmocka_unit_test(codes_are_refused_exactly_when_they_are_not_orthogonal),
        cmocka_unit_test(refusals_name_the_codes),
        cmocka_unit_test(a_tree_holds_51_speech_users_and_a_half_25),
        sandbox_test(scrambling_codes_match_the_vectors),
        cmocka_unit_test(uplink_codes_turn_by_a_quarter_within_each_pair_of_chips),
        cmocka_unit_test(despreading_separates_scrambled_codes_across_the_end_of_a_frame),
        cmocka_unit_test(turbo_words_match_the_vectors),
        sandbox_test(all_5075_interleavers_are_right),
        cmocka_unit_test(rate_matching_follows_the_pattern),
        cmocka_unit_test(fillers_lead_and_the_crc_is_reversed),
        cmocka_unit_test(blocks_of_every_shape_decode_alike_on_every_path),
        cmocka_unit_test(the_error_rate_is_near_that_of_an_outside_log_map_decoder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
