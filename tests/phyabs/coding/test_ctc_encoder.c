#include "phyabs/coding/circular_buffer.h"
#include "phyabs/coding/code_blocks.h"
#include "phyabs/coding/ctc/ctc.h"
#include "phyabs/coding/ctc/encoder.h"
#include "phyabs/coding/ctc/trellis.h"
#include "support/reference_bits.h"
#include "support/reference_data.h"
#include "support/testing.h"

static hc_ctc_layout layout;
static uint8_t input[HC_CTC_MAX_BITS + 64], word[3 * HC_CTC_MAX_BITS];

static void encode_input(void) {
    for (size_t couple = 0; couple < layout.couples; couple++) {
        word[layout.places[0][couple].a] = input[2 * couple];
        word[layout.places[0][couple].b] = input[2 * couple + 1];
    }
    hc_ctc_encode(&layout, word);
}

static void draw_bits(hc_random *random, size_t count, uint8_t *bits) {
    for (size_t i = 0; i < count; i++) bits[i] = hc_random_bits(random) & 1;
}

TEST(codewords_match_the_outside_vectors) {
    static const char *const streams[2][2] = {{"y1_hex", "w1_hex"}, {"y2_hex", "w2_hex"}};
    reference_data *const row = reference_open("link/ctc_vectors.csv");
    size_t size = 0;
    for (; reference_next(row); size++) {
        const size_t couples = (size_t)reference_number(row, "n_couples");
        assert_int_equal(hc_ctc_size_for((uint32_t)(2 * couples)), size);
        hc_ctc_lay_out(size, &layout);
        for (size_t i = 0; i < 2 * couples; i++)
            input[i] = hex_bit(reference_text(row, "input_hex"), i);
        encode_input();
        for (size_t i = 0; i < 6 * couples; i++)
            assert_int_equal(word[i], hex_bit(reference_text(row, "codeword_hex"), i));
        for (size_t encoder = 0; encoder < 2; encoder++)
            for (size_t i = 0; i < couples; i++) {
                const hc_ctc_places at = layout.places[encoder][i];
                assert_int_equal(word[at.y], hex_bit(reference_text(row, streams[encoder][0]), i));
                assert_int_equal(word[at.w], hex_bit(reference_text(row, streams[encoder][1]), i));
            }
    }
    reference_close(row);
    assert_int_equal(size, HC_CTC_SIZES);
}

/* The standard's shift register. True if it gives the word's parity and ends where it began. */
static bool circulates_from(unsigned start, const hc_ctc_places *at) {
    unsigned s1 = start >> 2, s2 = start >> 1 & 1, s3 = start & 1;
    for (size_t step = 0; step < layout.couples; step++, at++) {
        const unsigned b = word[at->b], feedback = word[at->a] ^ b ^ s1 ^ s3;
        if (word[at->y] != (feedback ^ s2 ^ s3) || word[at->w] != (feedback ^ s3)) return false;
        s3 = s2 ^ b;
        s2 = s1 ^ b;
        s1 = feedback;
    }
    return 4 * s1 + 2 * s2 + s3 == start;
}

TEST(both_encoders_read_every_bit_and_bite_their_tails) {
    hc_random random = test_random(0);
    for (size_t size = 0; size < HC_CTC_SIZES; size++) {
        hc_ctc_lay_out(size, &layout);
        draw_bits(&random, 2 * (size_t)layout.couples, input);
        encode_input();
        uint8_t uses[HC_COUNT(word)] = {0};
        for (size_t encoder = 0; encoder < 2; encoder++) {
            const hc_ctc_places *at = layout.places[encoder];
            int circles = 0;
            for (unsigned start = 0; start < 8; start++) circles += circulates_from(start, at);
            assert_int_equal(circles, 1);
            for (size_t step = 0; step < layout.couples; step++, at++)
                uses[at->a]++, uses[at->b]++, uses[at->y] += 2, uses[at->w] += 2;
        }
        for (size_t i = 0; i < 6 * (size_t)layout.couples; i++) assert_int_equal(uses[i], 2);
    }
}

TEST(the_previous_state_undoes_the_next) {
    for (int s = 0; s < 8; s++)
        for (int u = 0; u < 4; u++) assert_int_equal(HC_CTC_PREVIOUS(HC_CTC_NEXT(s, u), u), s);
}

/* With its CRC, a payload of 464 bits is a standard block. One of 284 leaves 60 of 360 to fillers.
 */
TEST(a_send_is_the_standard_codeword_without_fillers) {
    static const size_t payloads[] = {464, 284, 1};
    static hc_crc crc;
    hc_crc_init(&crc, HC_CRC16);
    hc_random random = test_random(1);
    hc_codec *const codec = hc_ctc_code.create(hc_cpu_widest_path());
    for (size_t p = 0; p < HC_COUNT(payloads); p++) {
        const size_t bits = payloads[p] + 16;
        uint8_t block[480 + 64], coded[6 * 480 + 64];
        draw_bits(&random, payloads[p], block);
        const hc_send twice = {.coded_bits = 6 * (uint32_t)bits, .bits_per_symbol = 2, .layers = 1};
        hc_ctc_code.encode(codec, (hc_transport){(uint32_t)payloads[p], 0.5}, twice, block, coded);

        hc_crc_write(&crc, block, payloads[p], block + payloads[p]);
        hc_ctc_lay_out(hc_ctc_size_for((uint32_t)bits), &layout);
        for (size_t i = 0, next = 0; i < 2 * (size_t)layout.couples; i++) {
            const hc_ctc_places at = layout.places[0][i / 2];
            input[i] = (i % 2 ? at.b : at.a) < bits ? block[next++] : 0;
        }
        encode_input();
        memmove(word + bits, word + 2 * (size_t)layout.couples, 2 * bits);
        static hc_symbol_shuffle shuffle;
        const hc_block_shape shape = {.code_blocks = 1, .buffer_bits = 3 * (uint32_t)bits};
        uint8_t expected[HC_COUNT(coded)];
        hc_circular_select(&shape, twice, 0, &shuffle, word, expected);
        assert_memory_equal(coded, expected, twice.coded_bits);
    }
    hc_ctc_code.destroy(codec);
}

/* By hand: 75000 + 24 bits need 16 shares of at most 4776, so 4689 each. */
TEST(any_payload_goes_into_the_fewest_equal_blocks) {
    static const uint32_t cases[][3] = {
        {24, 1, 40}, {3824, 1, 3840}, {4776, 1, 4800}, {4777, 2, 2425}, {75000, 16, 4713}};
    hc_block_shape shape;
    hc_error error;
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        const hc_transport transport = {cases[i][0], 0.5};
        assert_int_equal(hc_ctc_code.fit_payload_bits(transport), transport.payload_bits);
        assert_ok(hc_ctc_code.shape(transport, &shape, &error), error);
        assert_int_equal(shape.code_blocks, cases[i][1]);
        assert_int_equal(shape.block_bits, cases[i][2]);
        assert_int_equal(shape.buffer_bits, 3 * cases[i][2]);
        assert_int_equal(shape.version_start[2], 3 * cases[i][2] / 2);
    }
    assert_false(hc_ctc_code.shape((hc_transport){0, 0.5}, &shape, &error));
    assert_false(hc_ctc_code.shape((hc_transport){HC_MAX_PAYLOAD_BITS + 1, 0.5}, &shape, &error));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(codewords_match_the_outside_vectors),
        cmocka_unit_test(both_encoders_read_every_bit_and_bite_their_tails),
        cmocka_unit_test(the_previous_state_undoes_the_next),
        cmocka_unit_test(a_send_is_the_standard_codeword_without_fillers),
        cmocka_unit_test(any_payload_goes_into_the_fewest_equal_blocks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
